"""What has been overruled or ignored, counted by reason, so that no doubt is silent."""

from __future__ import annotations

from typing import NamedTuple


class Reason(NamedTuple):
    """Why something was not believed."""

    code: str  # English, and the same in every release: it is what a program reads
    words: str  # for the user


class Doubt(NamedTuple):
    """How often one reason has held, and when and for which vessel it last did."""

    reason: Reason
    times: int
    last: float | None
    mmsi: int | None


class Doubts:
    """A count for each reason. The reasons are few, so it never grows large."""

    def __init__(self) -> None:
        self._doubts: dict[str, Doubt] = {}

    def count(self, reason: Reason, time: float | None, mmsi: int | None = None, times: int = 1) -> None:
        before = self._doubts.get(reason.code)
        self._doubts[reason.code] = Doubt(reason, times + (before.times if before else 0), time or None, mmsi)

    def listed(self) -> list[Doubt]:
        """The latest first."""
        return sorted(self._doubts.values(), key=lambda doubt: (-(doubt.last or 0.0), doubt.reason.code))
