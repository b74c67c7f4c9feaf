"""The range that suits the place and the speed."""

from __future__ import annotations

from inland_ecdis.portrayal.view.following import usable_own
from inland_ecdis.traffic.snapshot import Snapshot


class AutoRange:
    """Chooses one of the ranges, picture after picture."""

    def __init__(self, range_m: int) -> None:
        self._range_m = range_m

    def step(self, snapshot: Snapshot) -> int:
        if own := usable_own(snapshot):
            self._range_m = 200 if (own.fix.sog_kmh or 0.0) < 8 else 500
        return self._range_m
