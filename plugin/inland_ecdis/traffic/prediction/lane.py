"""Where across the water the reference will be, if she keeps to the lane that she is in."""

from __future__ import annotations

import numpy as np

from inland_ecdis.base.earth_centred import to_lon_lat, to_points
from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.chart.waterways.depths import Bed
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.traffic.prediction.passage import Passage
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures

NEAR_M = 300.0  # from the bow: so far she is taken to hold her line, whatever lies there
LANE_M = 2000.0  # farther on, where she is now says nothing about where she will be
_EARLY = 0.6  # of the warning's distance: until then she may calmly choose another span or chamber


class Lane:
    """Distances across count to starboard of the axis, and those along the way from her antenna."""

    def __init__(self, passage: Passage, ship: ShipFigures) -> None:
        self.passage = passage
        self.ship = ship
        settings = ship.settings
        self.warning_m = max(settings.warning_m, settings.warning_s * passage.speed_ms)  # from the bow
        self.choosing_m = _EARLY * self.warning_m
        self.way = passage.way(max(LANE_M, ship.hull.bow + self.warning_m))
        self.offset_m = passage.start.starboard_m if passage.start else 0.0
        self.bow_offset_m = self._bow_offset_m()

    def _bow_offset_m(self) -> float:
        """Her bow shows sooner than her antenna which opening she is heading for."""
        fix, start = self.passage.fix, self.passage.start
        towards_deg = fix.cog_deg if fix.heading_deg is None else fix.heading_deg
        if start is None or towards_deg is None:
            return self.offset_m
        waterways = self.passage.river.waterways
        bow = to_points(*WGS84.fwd(fix.lon, fix.lat, towards_deg, self.ship.hull.bow)[:2])
        leg = Way(waterways.network, start, self.ship.hull.bow).legs[-1]
        return leg.sense * waterways.axis.right_of_m(bow, leg.to_m)

    def from_bow_m(self, distance_m: float) -> float:
        return max(distance_m - self.ship.hull.bow, 0.0)

    def in_s(self, distance_m: float) -> float | None:
        """The time to make a distance at the present speed."""
        return distance_m / self.passage.speed_ms if self.passage.fix.under_way else None

    def offsets_m(self, bed: Bed) -> np.ndarray:
        """Her antenna's place in each section. Beyond NEAR_M she moves towards the axis where the fairway narrows."""
        hull, offset_m = self.ship.hull, self.offset_m
        side = 1 if offset_m > 0 else -1
        room_m = bed.fairway_starboard_m - hull.starboard if side > 0 else -bed.fairway_port_m - hull.port
        offsets_m = np.full(len(room_m), abs(offset_m))
        if len(room_m) and not np.isnan(room_m[0]):
            outside_m = max(abs(offset_m) - room_m[0], 0.0)
            far = bed.distance_m > hull.bow + NEAR_M
            offsets_m[far] = np.maximum(np.fmin(offsets_m, room_m + outside_m), 0.0)[far]
        return side * offsets_m

    def place(self, distance_m: float, offset_m: float) -> LonLat:
        axis = self.passage.river.waterways.axis
        at_m = self.way.place_at(distance_m)
        point = axis.point_at(at_m)
        right = np.cross(axis.direction_at(at_m), point / np.linalg.norm(point))
        return to_lon_lat(point + right * offset_m * self.way.leg_at(distance_m).sense)
