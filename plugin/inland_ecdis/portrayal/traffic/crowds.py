"""Finds the vessels that lie still in a crowd. They are drawn small, so that the water and the moving ones show."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.traffic.vessels.vessel import LOST

CROWDED_SIZE = 0.55  # of the usual symbol
_CLOSE_MM = 12  # two and a half symbols
_ALL_CROWDED_FROM = 20


def crowded(targets: Sequence[Target], view: Viewport, exempt: Collection[int | None]) -> frozenset[int | None]:
    """The keys of the vessels that lie still near another such, or among many.

    Passing vessels do not count, or the moored ones would shrink and grow as they go by.
    """
    still = [target for target in targets if target.fix.stopped]
    is_crowded = np.ones(len(still), bool)
    if len(still) < _ALL_CROWDED_FROM:
        x, y = view.to_mm(*np.array([(target.fix.lon, target.fix.lat) for target in still]).reshape(-1, 2).T)
        spots = x + 1j * y
        is_crowded = (abs(spots[:, None] - spots) < _CLOSE_MM).sum(axis=1) > 1
    return frozenset(
        target.vessel.key
        for target, is_close in zip(still, is_crowded.tolist())
        if is_close and target.state != LOST and not target.vessel.position_doubts
    ).difference(exempt)
