"""From afar, the chambers of a lock are one lock with one name."""

from __future__ import annotations

from collections.abc import Iterable
from statistics import fmean
from typing import NamedTuple

from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.chart.part_names import shared_name

LOCK_CLASSES = ("lokbsn", "LOKBSN", "lokare")
_SAME_LOCK_M = 400


class Chamber(NamedTuple):
    """A lock's basin, or several taken together."""

    place: LonLat
    name: str | None
    record: int


def whole_locks(chambers: Iterable[Chamber]) -> list[Chamber]:
    """One for each group of neighbours, in their middle and with the record of the first."""
    groups: list[list[Chamber]] = []
    for chamber in chambers:
        plane = LocalPlane(*chamber.place)
        near = (group for group in groups if any(plane.distance_m(*other.place) < _SAME_LOCK_M for other in group))
        if group := next(near, None):
            group.append(chamber)
        else:
            groups.append([chamber])
    return [
        Chamber(
            (fmean(part.place[0] for part in group), fmean(part.place[1] for part in group)),
            shared_name([part.name for part in group if part.name]),
            group[0].record,
        )
        for group in groups
    ]
