"""The least depth under the reference's lane, and each place there that she may not get over."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.units import KMH_PER_MS
from inland_ecdis.chart.waterways.barriers import DAM, HULK, LAND, PIER, PONTOON, WALL
from inland_ecdis.chart.waterways.cross_sections import STEP_M
from inland_ecdis.chart.waterways.depths import AREA, SOUNDING, Bed, Bottom, UnderLane
from inland_ecdis.traffic.prediction.clearances import CLEAR, TOO_LITTLE, UNKNOWN, Margin, under_keel
from inland_ecdis.traffic.prediction.lane import NEAR_M, Lane
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures

UNSOUNDED_M = 20.0  # less of the way than this without a depth is a seam between two areas
ONE_SHOAL_M = 100.0  # shallow places with less deep water between them are one
_AROUND = round(150 / STEP_M)  # the sections before and after a barrier in which a way past it is looked for
_SLACK_M = 4.0  # by which the grid may narrow a passage between two walls
_WALLS_M = 150.0  # a lock's walls reach so far beyond its chamber
_WEIR_M = 300.0  # the axis may lead over a weir this far from its lock
_DEAD_END_M = 50.0  # what stands this near to the axis's end is the head of a basin
_MOORING_KMH, _RUN_INTO_S = 8.0, 45.0  # nobody who is faster, so soon before it, is going to moor


class Shoal(NamedTuple):
    """A stretch of the lane, with the shallowest that lies there."""

    bottom: Bottom
    margin: Margin
    distance_m: float  # from the antenna to where it begins
    length_m: float
    bow_distance_m: float
    bow_in_s: float | None
    lon: float
    lat: float
    starboard_m: float  # of the axis: where her lane lies there
    is_run_into: bool = False  # a hulk, pontoon or pier that she nears too fast to be mooring

    @property
    def is_object(self) -> bool:
        return self.bottom.kind not in (AREA, SOUNDING)


class LeastDepth(NamedTuple):
    """The depth under the lane as a whole."""

    least: Shoal | None  # where the least charted depth begins
    margin: Margin
    unknown_m: float  # how much of the way has no charted depth under some of the hull
    length_m: float  # of the way that was looked at
    shoals: tuple[Shoal, ...] = ()  # with less than the margin, objects of unknown depth, barriers; the nearest first


def least_depth(lane: Lane, bed: Bed, offsets_m: np.ndarray, locks_m: Sequence[tuple[float, float]]) -> LeastDepth:
    """What is known of only a part of the way can show that there is too little, but never that there is enough."""
    hull = lane.ship.hull
    under = bed.under(offsets_m - hull.port, offsets_m + hull.starboard)

    def shoal(bottom: Bottom, first: int, last: int) -> Shoal:
        distance_m, offset_m = float(bed.distance_m[first]), float(offsets_m[first])
        length_m = float(bed.distance_m[last] + bed.length_m[last]) - distance_m
        margin = under_keel(bottom.depth_m, lane.ship)
        if bottom.is_at_most and not margin.is_short:
            margin = Margin(UNKNOWN)
        bow_m = lane.from_bow_m(distance_m)
        place = lane.place(distance_m, offset_m)
        return Shoal(bottom, margin, distance_m, length_m, bow_m, lane.in_s(bow_m), *place, offset_m)

    least = None
    if len(under.depth_m):
        section = int(under.depth_m.argmin())
        if bottom := under.bottoms[section]:
            least = shoal(bottom, section, section)
    stretches = [*_too_shallow(lane, bed, under), *_joined(bed, under.unsounded_objects)]
    shoals = [shoal(*stretch) for stretch in stretches]
    closure = _closure(lane, bed, under.barriers, locks_m)
    if closure:
        shoals.append(shoal(*closure)._replace(margin=Margin(TOO_LITTLE)))
    in_lane = (shoal(*stretch) for stretch in _in_lane(lane, bed, under.barriers, locks_m, closure))
    shoals += [found._replace(is_run_into=_is_run_into(found, lane, locks_m)) for found in in_lane]
    shoals.sort(key=lambda found: found.distance_m)
    unknown_m = float(bed.length_m[~under.is_sounded].sum())
    margin = least.margin if least else Margin(UNKNOWN)
    if closure:
        margin = Margin(TOO_LITTLE)
    if margin.state != TOO_LITTLE and (unknown_m > UNSOUNDED_M or any(each.bottom.depth_m is None for each in shoals)):
        margin = Margin(UNKNOWN)
    return LeastDepth(least, margin, unknown_m, lane.way.length_m, tuple(shoals))


_Stretch = tuple[Bottom, int, int]  # the shallowest bottom, and the first and the last section


def _closure(
    lane: Lane, bed: Bed, barriers: dict[int, Bottom], locks_m: Sequence[tuple[float, float]]
) -> _Stretch | None:
    """The first barrier in her lane that leaves her no way past, and is not the lock's or the basin's own."""
    hull = lane.ship.hull
    needed_m = max(hull.port + hull.starboard - _SLACK_M, 1.0)
    for _, first, last in _joined(bed, barriers):
        closed = bed.closed_at(max(first - _AROUND, 0), last + _AROUND, needed_m)
        if closed is None:
            continue
        nearest = min(barriers, key=lambda section: abs(section - closed))
        near = [section for section in barriers if abs(section - nearest) <= _AROUND // 3]
        dams = [section for section in near if barriers[section].kind == DAM]
        bottom = barriers[dams[0] if dams else nearest]
        sections = [section for section in near if barriers[section] == bottom]
        distance_m = float(bed.distance_m[sections[0]])
        if _is_at_lock(distance_m, locks_m, _WEIR_M):
            if not dams or lane.from_bow_m(distance_m) > NEAR_M:
                continue
        elif not dams and bed.distance_m[closed] > lane.way.length_m - _DEAD_END_M:
            continue
        return bottom, sections[0], sections[-1]
    return None


def _in_lane(
    lane: Lane, bed: Bed, barriers: dict[int, Bottom], locks_m: Sequence[tuple[float, float]], closure: _Stretch | None
) -> list[_Stretch]:
    """The barriers that she has to steer round. The bank counts only as far as she is taken to hold her line."""
    bow_m = lane.ship.hull.bow
    ahead, shore_ends, ends = np.searchsorted(bed.distance_m, (bow_m, bow_m + NEAR_M, bow_m + lane.warning_m)).tolist()
    if closure:
        ends = min(ends, closure[1] - _AROUND // 10)
    shore, others = {}, {}
    for section, bottom in barriers.items():
        if not ahead <= section < ends:
            continue
        if bottom.kind not in (LAND, WALL):
            others[section] = bottom
        elif section < shore_ends and not _is_at_lock(bed.distance_m[section], locks_m, _WALLS_M):
            shore[section] = bottom
    return [*_joined(bed, others), *_joined(bed, shore)]


def _is_run_into(barrier: Shoal, lane: Lane, locks_m: Sequence[tuple[float, float]]) -> bool:
    is_soon = barrier.bow_in_s is not None and barrier.bow_in_s <= _RUN_INTO_S
    return (
        barrier.bottom.kind in (HULK, PONTOON, PIER)
        and is_soon
        and lane.passage.speed_ms * KMH_PER_MS > _MOORING_KMH
        and not _is_at_lock(barrier.distance_m, locks_m, _WEIR_M)
    )


def _is_at_lock(distance_m: float, locks_m: Sequence[tuple[float, float]], within_m: float) -> bool:
    return any(from_m - within_m <= distance_m <= to_m + within_m for from_m, to_m in locks_m)


def _too_shallow(lane: Lane, bed: Bed, under: UnderLane) -> Iterator[_Stretch]:
    """Each object is a stretch of its own, and water with too little is apart from water with little to spare."""
    ship = lane.ship
    if not ship.draught_m:
        return
    needed_m = ship.draught_m + ship.settings.depth_margin_m - ship.level_m
    alike: dict[object, dict[int, Bottom]] = {}  # for each kind of stretch, its bottoms by section
    kinds: dict[Bottom, dict[int, Bottom] | None] = {}  # which of those a bottom goes to, if any
    for section in np.flatnonzero(under.depth_m <= needed_m + 0.01).tolist():
        bottom = under.bottoms[section]
        if bottom is None:
            continue
        if bottom not in kinds:
            margin = under_keel(bottom.depth_m, ship)
            key = (margin.state, may_float(bottom, ship)) if bottom.kind in (AREA, SOUNDING) else bottom
            kinds[bottom] = alike.setdefault(key, {}) if margin.is_short else None
        if (sections := kinds[bottom]) is not None:
            sections[section] = bottom
    for sections in alike.values():
        yield from _joined(bed, sections)


def may_float(bottom: Bottom, ship: ShipFigures) -> bool:
    """Whether an area runs from 0 m to a depth that would do. Such a range says little about any one place."""
    return bottom.depth_m == 0 and under_keel(bottom.deep_m, ship).state == CLEAR


def _joined(bed: Bed, bottoms: dict[int, Bottom]) -> list[_Stretch]:
    stretches: list[_Stretch] = []
    end_m = -math.inf
    for section, bottom in bottoms.items():
        distance_m = float(bed.distance_m[section])
        if distance_m - end_m > ONE_SHOAL_M:
            stretches.append((bottom, section, section))
        else:
            least, first, _ = stretches[-1]
            stretches[-1] = bottom if (bottom.depth_m or 0) < (least.depth_m or 0) else least, first, section
        end_m = distance_m
    return stretches
