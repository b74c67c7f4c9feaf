"""Where a map looks while it follows the own ship. It turns only when it must, and then gently."""

from __future__ import annotations

import math
from typing import NamedTuple

from inland_ecdis.base.geodesy import towards, wrap_180
from inland_ecdis.chart.waterways.structures import LOCK
from inland_ecdis.portrayal.display import COURSE, HEADING, NORTH, WATERWAY
from inland_ecdis.portrayal.view.viewport import Viewport, on_the_map
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels.hull import extent_m
from inland_ecdis.traffic.vessels.vessel import LOST

ROOM_AHEAD = 0.55  # how far the own ship is from the middle towards the edge astern
_STERN_AT_MOST = 0.76  # the same for its stern, which must stay clear of the alarm bar
LOCK_IN_SIGHT_M = 105.0  # from the bow
_INTO_LOCK_M = 25.0
_MOST_AHEAD = 1.3  # of the way from the middle to the edge, so that the bow stays in sight
_DEAD_BAND_DEG = 5.0  # a ship yaws, and a course over ground is noisy
_SHARE_PER_STEP = 0.35
_LEAST_STEP_DEG = 0.75
_TRUSTED_COURSE_KN = 1.0


def usable_own(snapshot: Snapshot) -> Target | None:
    return snapshot.own if snapshot.own and snapshot.own.state != LOST else None


def with_room_ahead(viewport: Viewport, own: Target, ahead_deg: float | None, lock_m: float | None = None) -> Viewport:
    """The viewport at the own ship, with more room ahead than astern, and with the whole hull in sight if it fits.

    A lock that is `lock_m` before the bow matters more than the stern. Its mouth stays at the edge while she closes.
    """
    viewport = viewport._replace(lon=own.fix.lon, lat=on_the_map(own.fix.lat))
    if ahead_deg is None:
        return viewport
    right, up = towards(ahead_deg - viewport.up_deg, 0.5)
    right, up = right * viewport.width, up * viewport.height
    extent = extent_m(own.vessel.particulars)
    bow_m, stern_m = (extent.bow, extent.stern) if extent else (0.0, 0.0)
    to_edge_m = math.hypot(right, up) * viewport.metres_per_pixel
    share = max(min(ROOM_AHEAD, _STERN_AT_MOST - stern_m / to_edge_m), -ROOM_AHEAD)
    if lock_m is not None:
        wanted_m = LOCK_IN_SIGHT_M - abs(lock_m - LOCK_IN_SIGHT_M) + _INTO_LOCK_M  # without a jump at either end
        share = max(share, (bow_m + min(wanted_m, _MOST_AHEAD * to_edge_m)) / to_edge_m - 1)
    return viewport.moved(right * share, -up * share)


def next_lock_m(snapshot: Snapshot) -> float | None:
    """How far the next lock is from the bow; 0 while she is in it."""
    entries = snapshot.way_ahead.entries if snapshot.way_ahead else []
    return next((entry.bow_distance_m for entry in entries if entry.kind == LOCK), None)


class SteadyDirection:
    """A direction that ignores small changes, and follows large ones in steps."""

    def __init__(self) -> None:
        self.degrees: float | None = None
        self._turning = False

    def step_towards(self, wanted_deg: float | None) -> float | None:
        """Takes one step and returns the direction. Without a direction to follow, it stays as it is."""
        if wanted_deg is None:
            return self.degrees
        if self.degrees is None:
            self.degrees = wanted_deg % 360
        turn = wrap_180(wanted_deg - self.degrees)
        if self._turning or abs(turn) > _DEAD_BAND_DEG:
            step = max(abs(turn) * _SHARE_PER_STEP, _LEAST_STEP_DEG)
            self._turning = step < abs(turn)
            self.degrees = (self.degrees + max(-step, min(step, turn))) % 360
        return self.degrees


class Aim(NamedTuple):
    """How a map that follows the own ship is turned."""

    up_deg: float = 0.0  # the true direction at the top of the map
    ahead_deg: float | None = None  # the true direction in which to leave more room
    up_from: str | None = NORTH  # which may not be the one that was asked for; None while the map is only held


class Follower:
    """Turns a map to the chosen orientation or, while that direction is unknown, to the next best."""

    def __init__(self, orientation: str) -> None:
        self.orientation = orientation
        self._up, self._ahead = SteadyDirection(), SteadyDirection()

    def aim(self, own: Target | None, waterway_deg: float | None) -> Aim:
        """Takes one step, for a new picture. `own` is None if its position is unknown or lost."""
        directions: dict[str, float | None] = {}
        if own:
            course_deg = own.fix.cog_deg if (own.fix.sog_kn or 0) >= _TRUSTED_COURSE_KN else None
            directions = {HEADING: own.fix.heading_deg, COURSE: course_deg, WATERWAY: waterway_deg}
        sources = (COURSE, HEADING) if self.orientation == NORTH else (self.orientation, HEADING, COURSE)
        source = next((name for name in sources if directions.get(name) is not None), None)
        wanted_deg = directions[source] if source else None
        if self.orientation == NORTH:
            return Aim(0.0, self._ahead.step_towards(wanted_deg))
        up_deg = self._up.step_towards(wanted_deg)
        return Aim() if up_deg is None else Aim(up_deg, up_deg, source)
