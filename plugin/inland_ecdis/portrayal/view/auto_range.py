"""The range that suits the place and the speed. It changes seldom, since each change makes the skipper look twice."""

from __future__ import annotations

import math

from inland_ecdis.base.units import KMH_PER_MS
from inland_ecdis.chart.waterways.structures import LOCK
from inland_ecdis.portrayal.view.following import LOCK_IN_SIGHT_M, ROOM_AHEAD, usable_own
from inland_ecdis.traffic.prediction.way_ahead import Ahead
from inland_ecdis.traffic.snapshot import Snapshot, Target

_CHAMBER_RANGE_M, _CLOSE_RANGE_M, _BRIDGE_RANGE_M = 100, 200, 300
_OPEN_RANGES_M = (200, 500, 800, 1200, 2000)  # with gaps, so that slowing down takes few steps
_SEEN_AHEAD_S = 200.0  # the open range shows at least this much of the way
_SLOWER = 0.75  # a shorter open range is taken only if the speed is this far below its limit
_LOCK_M, _BRIDGE_M = 300.0, 350.0  # from the bow
_LONGEST_AT_CLOSEST_M = 140.0  # a longer hull would leave no water ahead on the screen
_NARROW_BEAMS = 3.0
_CLOSING_IN_S, _OPENING_OUT_S = 3.0, 15.0  # for how long another range must have been wanted
_SAME_WAY_S, _BACK_S = 15.0, 45.0  # the least time between two changes, and between two in opposite directions
_BREAK_S = 60.0  # a longer step in time is a jump in a replay


class AutoRange:
    """Closes in at a lock, a narrow bridge or a berth, and opens out with speed."""

    def __init__(self, range_m: int) -> None:
        self._range_m = range_m
        self._open_range_m = _OPEN_RANGES_M[0]
        self._last_time = -math.inf
        self._changed_at = -math.inf
        self._closed_in = False  # by the last change
        self._wish: tuple[bool, float] | None = None  # whether a closer range is wanted, and since when

    def step(self, snapshot: Snapshot) -> int:
        """Takes a new picture, and returns the range. Without an own position it stays."""
        own, now = usable_own(snapshot), snapshot.time or 0.0
        if own is None:
            return self._range_m
        wanted_m = self._wanted_m(snapshot, own)
        is_first = snapshot.time is None or not -1.0 <= now - self._last_time <= _BREAK_S
        self._last_time = now
        if is_first:
            self._range_m, self._changed_at, self._wish = wanted_m, now, None
        elif wanted_m == self._range_m:
            self._wish = None
        else:
            self._change_when_due(wanted_m, now)
        return self._range_m

    def _change_when_due(self, wanted_m: int, now: float) -> None:
        closes_in = wanted_m < self._range_m
        if self._wish is None or self._wish[0] != closes_in:
            self._wish = (closes_in, now)
        _, wanted_since = self._wish
        is_steady = now - wanted_since >= (_CLOSING_IN_S if closes_in else _OPENING_OUT_S)
        if is_steady and now - self._changed_at >= (_SAME_WAY_S if closes_in == self._closed_in else _BACK_S):
            self._range_m, self._changed_at, self._closed_in, self._wish = wanted_m, now, closes_in, None

    def _wanted_m(self, snapshot: Snapshot, own: Target) -> int:
        if own.fix.sog_kmh is not None:
            way_m = own.fix.sog_kmh / KMH_PER_MS * _SEEN_AHEAD_S
            self._open_range_m = min(max(self._open_range_m, _showing(way_m)), _showing(way_m / _SLOWER))
        entries = snapshot.way_ahead.entries if snapshot.way_ahead else []
        near = [entry for entry in entries if entry.bow_distance_m <= _BRIDGE_M]
        return min([self._open_range_m, *filter(None, map(_range_at, near))])


def _showing(way_m: float) -> int:
    """The shortest open range that shows so much of the way ahead."""
    return next((metres for metres in _OPEN_RANGES_M if metres * (1 + ROOM_AHEAD) >= way_m), _OPEN_RANGES_M[-1])


def _range_at(entry: Ahead) -> int | None:
    """The range for steering into a lock or through a narrow opening, if this is one."""
    ship = entry.ship
    if entry.kind == LOCK:
        if entry.bow_distance_m <= LOCK_IN_SIGHT_M and (ship.length_m or 0.0) <= _LONGEST_AT_CLOSEST_M:
            return _CHAMBER_RANGE_M
        return _CLOSE_RANGE_M if entry.bow_distance_m <= _LOCK_M else None
    if entry.choice is None:
        return None
    width_m = entry.choice.taken.width_m
    return _BRIDGE_RANGE_M if width_m and width_m < _NARROW_BEAMS * (ship.hull.port + ship.hull.starboard) else None
