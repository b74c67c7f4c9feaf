"""A stretch of the axis laid straight, as a grid: a row for each cross section, a column for each metre across."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.earth_centred import to_lon_lat, to_points
from inland_ecdis.base.geodesy import Bounds, LocalPlane
from inland_ecdis.chart.geometry import in_metres, parts_of
from inland_ecdis.chart.waterways.axis import Axis

STEP_M = 2.0  # from one section to the next
HALF_WIDTH_M = 280  # column 0 begins so far to the left of the axis, looking up the scale
_TURN_M = 10.0  # a section is square to the axis over this length each way, so that the sections fan out at a corner
_GROWN_M = 1.2  # a line or a thin area is widened, so that it cannot slip between two sections
_FEW_CORNERS = 40
_POINT_M = 1.5  # half the width of a point

Cells = tuple[int, slice]  # a row, and columns in it


class CrossSections:
    """Says which cells of the grid a shape covers."""

    def __init__(self, axis: Axis, from_m: float, to_m: float, reach_m: float) -> None:
        """`bounds` holds all within `reach_m` of the axis. Cells outside it are not to be trusted."""
        self.count = max(math.ceil((to_m - from_m) / STEP_M), 1)
        at_m = np.minimum(from_m + STEP_M * (np.arange(self.count) + 0.5), to_m)
        self._plane = LocalPlane(*to_lon_lat(axis.point_at((from_m + to_m) / 2)))
        origin, east, north = (to_points(*self._plane.to_lon_lat(*step)) for step in ((0, 0), (1, 0), (0, 1)))
        to_plane = np.array([east - origin, north - origin]).T
        start_m, end_m = axis.on_piece(from_m, -_TURN_M), axis.on_piece(to_m, _TURN_M)
        before, after = (axis.points_at(np.clip(at_m + by_m, start_m, end_m)) for by_m in (-_TURN_M, _TURN_M))
        self._middles = (axis.points_at(at_m) - origin) @ to_plane
        self._along = (after - before) @ to_plane
        self._along /= np.maximum(np.linalg.norm(self._along, axis=1), 1e-9)[:, None]
        self._right = self._along[:, ::-1] * (1, -1)
        ends = np.concatenate([self._middles + side * reach_m * self._right for side in (-1, 1)])
        self._least, self._most = ends.min(axis=0) - STEP_M, ends.max(axis=0) + STEP_M
        self.bounds: Bounds = (*self._plane.to_lon_lat(*self._least), *self._plane.to_lon_lat(*self._most))

    def under_area(self, shape: BaseGeometry) -> Iterator[Cells]:
        """The cells whose middle lies in an area."""
        for polygon in parts_of(shape, "Polygon"):
            rings = (np.array(ring.coords)[:, :2].T for ring in (polygon.exterior, *polygon.interiors))
            yield from self._within([np.column_stack(self._plane.to_metres(*ring)) for ring in rings])

    def under_object(self, shape: BaseGeometry) -> Iterator[Cells]:
        """The cells that a shape of any kind touches."""
        if points := parts_of(shape, "Point"):
            for point in points:
                yield from self.under_point(point.x, point.y)
            return
        for polygon in parts_of(in_metres(shape, self._plane).buffer(_GROWN_M, 2), "Polygon"):
            yield from self._within([np.array(ring.coords)[:, :2] for ring in (polygon.exterior, *polygon.interiors)])

    def under_point(self, lon: float, lat: float) -> Iterator[Cells]:
        offsets = np.array(self._plane.to_metres(lon, lat)) - self._middles
        ahead_m = (offsets * self._along).sum(axis=1)
        right_m = (offsets * self._right).sum(axis=1)
        # Outside a bend the sections lie farther apart.
        reach_m = STEP_M * 0.55 + np.abs(right_m) * STEP_M / (2 * _TURN_M)
        row = int(np.abs(ahead_m).argmin())
        if abs(ahead_m[row]) <= reach_m[row]:
            yield row, slice(*columns(right_m[row] + np.array([-_POINT_M, _POINT_M])).tolist())

    def _within(self, rings: list[np.ndarray]) -> Iterator[Cells]:
        """Each section enters and leaves the polygon in turn, where it crosses the rings."""
        rows, crossings_m = [], []
        for ring in map(self._cut_short, rings):
            ahead_m = self._along @ ring.T - (self._along * self._middles).sum(axis=1)[:, None]
            is_ahead = ahead_m > 0
            row, corner = np.nonzero(is_ahead[:, 1:] != is_ahead[:, :-1])
            share = ahead_m[row, corner] / (ahead_m[row, corner] - ahead_m[row, corner + 1])
            points = ring[corner] + share[:, None] * (ring[corner + 1] - ring[corner])
            rows.append(row)
            crossings_m.append(((points - self._middles[row]) * self._right[row]).sum(axis=1))
        row, right_m = np.concatenate(rows), np.concatenate(crossings_m)
        order = np.lexsort((right_m, row))
        for number, (first, stop) in zip(row[order][::2].tolist(), columns(right_m[order]).reshape(-1, 2).tolist()):
            if stop > first:
                yield number, slice(first, stop)

    def _cut_short(self, ring: np.ndarray) -> np.ndarray:
        """The same ring within the bounds, without the many corners that a large area has outside them."""
        for side in range(4 if len(ring) > _FEW_CORNERS else 0):
            values = ring[:, side % 2]
            is_outside = values < self._least[side] if side < 2 else values > self._most[side - 2]
            ring = ring[np.concatenate([[True], ~(is_outside[:-2] & is_outside[1:-1] & is_outside[2:]), [True]])]
        return ring


def columns(right_m: np.ndarray) -> np.ndarray:
    """For each distance to the right of the axis, the first column whose middle lies beyond it."""
    return np.clip(np.floor(right_m + HALF_WIDTH_M + 0.5), 0, 2 * HALF_WIDTH_M).astype(int)
