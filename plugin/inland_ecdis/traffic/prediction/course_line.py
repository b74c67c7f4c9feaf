"""What lies straight ahead of a vessel that follows no waterway's axis, as in a harbour or on a lake."""

from __future__ import annotations

from inland_ecdis.base.geodesy import LocalPlane, towards, wrap_180
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.axis import Piece, line_points
from inland_ecdis.chart.waterways.landmarks import Landmarks, Obstacles
from inland_ecdis.traffic.prediction.passage import Passage, River
from inland_ecdis.traffic.vessels.vessel import Fix

_LENGTH_M = 995.0  # with _BEHIND_M, two blocks of depths
_BEHIND_M = 4.0
_USED_M = 200.0  # after this much of it, a new line is laid
_TURN_DEG = 4.0
_SOONEST_S = 5.0  # laying a line reads the chart, so a yawing vessel must not ask for one at each fix


class CourseLine:
    """A straight line along the course, which stands in for an axis until she has left it."""

    def __init__(self) -> None:
        self._laid: tuple[Fix, Obstacles, River | None] | None = None

    def passage(self, obstacles: Obstacles, fix: Fix, age_s: float) -> Passage | None:
        """None where there is no chart. The fix must be under way."""
        if self._laid is None or self._laid[1] is not obstacles or _has_left(self._laid[0], fix):
            self._laid = fix, obstacles, _line(obstacles, fix)
        river = self._laid[2]
        passage = Passage(river, fix, age_s) if river else None
        return passage if passage and passage.start else None


def _has_left(start: Fix, fix: Fix) -> bool:
    if LocalPlane(start.lon, start.lat).distance_m(fix.lon, fix.lat) > _USED_M:
        return True
    has_turned = abs(wrap_180((fix.cog_deg or 0.0) - (start.cog_deg or 0.0))) > _TURN_DEG
    return has_turned and fix.time - start.time >= _SOONEST_S


def _line(obstacles: Obstacles, fix: Fix) -> River | None:
    plane = LocalPlane(fix.lon, fix.lat)
    bounds = plane.bounds(_LENGTH_M)
    if not obstacles.covers(bounds):
        return None
    ends = plane.places(towards(fix.cog_deg or 0.0, metres) for metres in (-_BEHIND_M, _LENGTH_M))
    line = Waterways([Piece(None, line_points(ends))])
    return River(line, Landmarks.along_line(line, obstacles, bounds))
