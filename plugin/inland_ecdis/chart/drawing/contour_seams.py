"""Carries the safety contour along the rim of a cell's depths, where it depends on the cell beside or beneath it.

A cell's own drawing leaves each rim as a row of `lines` with one depth on both sides, which is never shown.
"""

from __future__ import annotations

import math
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from shapely.geometry import Point
from shapely.prepared import PreparedGeometry, prep

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.chart.drawing.shapes import lines_blob
from inland_ecdis.chart.geometry import from_blob, parts_of
from inland_ecdis.chart.schema import ANY_SCALE, CONTOUR_STYLE, HIDDEN, SEAM, UNKNOWN_DEPTH_M, Drawn, insert_drawn

_ASIDE_DEG = 1e-5  # about a metre, by which neighbours may miss each other
_STEP_DEG = 5e-5
_PRIORITY = 40  # that of the contour inside a cell
_RIMS = f"+style = '{CONTOUR_STYLE}' AND shallow_m = deep_m AND deep_m > {UNKNOWN_DEPTH_M} AND covered <> {HIDDEN}"
_GROUND = (
    "SELECT fid, cell, priority, shallow_m, minx, miny, maxx, maxy FROM rtree_areas_geom CROSS JOIN areas ON fid = id "
    f"WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ? AND covered <> {HIDDEN} "
    "AND (style = 'depth' OR acronym IN ('LNDARE', 'UNSARE')) ORDER BY priority DESC, cell = ? DESC"
)


class _Ground(NamedTuple):
    """An area of water or land, as a row of `areas`."""

    fid: int
    cell: str
    priority: int
    depth_m: float | None
    west: float
    south: float
    east: float
    north: float


class Seams:
    """Finds what lies beyond the rims, in one state of the library."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._shape = cache(self._read_shape)

    def draw(self, cell: str) -> None:
        """Adds a row for each step in depth between this cell and another."""
        rims = self._database.execute(f"SELECT geom, deep_m FROM lines WHERE cell = ? AND {_RIMS}", (cell,))
        steps: dict[tuple[float, float], list[list[LonLat]]] = defaultdict(list)  # by the depths on both sides
        for blob, own_m in rims.fetchall():
            for rim in parts_of(from_blob(blob), "LineString"):
                for beyond_m, (start, end) in self._depths_beyond(list(rim.coords), cell):
                    lines = steps[min(own_m, beyond_m), max(own_m, beyond_m)]
                    if lines and lines[-1][-1] == start:
                        lines[-1].append(end)
                    else:
                        lines.append([start, end])
        for (shallow_m, deep_m), lines in steps.items():
            if shallow_m < deep_m:
                row = Drawn(lines_blob(lines), 0, "DEPARE", None, CONTOUR_STYLE, _PRIORITY, 0, 0, ANY_SCALE)
                self._database.execute(
                    insert_drawn("lines"), (cell, SEAM, *row._replace(shallow_m=shallow_m, deep_m=deep_m))
                )

    def _depths_beyond(self, rim: list[LonLat], cell: str) -> Iterator[tuple[float, tuple[LonLat, LonLat]]]:
        """Short pieces of a rim, each with the least depth that another cell shows beside it."""
        lons, lats = zip(*rim)
        around = min(lons) - _ASIDE_DEG, min(lats) - _ASIDE_DEG, max(lons) + _ASIDE_DEG, max(lats) + _ASIDE_DEG
        near = [_Ground(*row) for row in self._database.execute(_GROUND, (*around, cell))]
        if all(ground.cell == cell for ground in near):
            return
        for start, end in _in_steps(rim):
            lon, lat, share = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, _ASIDE_DEG / math.dist(start, end)
            right, up = (end[1] - start[1]) * share, (start[0] - end[0]) * share
            sides = (self._topmost(near, lon + side * right, lat + side * up) for side in (1, -1))
            if depths := [ground.depth_m for ground in sides if ground and ground.cell != cell]:
                yield min(UNKNOWN_DEPTH_M if depth is None else depth for depth in depths), (start, end)

    def _topmost(self, near: list[_Ground], lon: float, lat: float) -> _Ground | None:
        point = Point(lon, lat)
        for ground in near:
            is_in_bounds = ground.west <= lon <= ground.east and ground.south <= lat <= ground.north
            if is_in_bounds and self._shape(ground.fid).intersects(point):
                return ground
        return None

    def _read_shape(self, fid: int) -> PreparedGeometry:
        (blob,) = self._database.execute("SELECT geom FROM areas WHERE fid = ?", (fid,)).fetchone()
        return prep(from_blob(blob) or Point())


def _in_steps(corners: list[LonLat]) -> Iterator[tuple[LonLat, LonLat]]:
    for start, end in zip(corners, corners[1:]):
        count = math.ceil(math.dist(start, end) / _STEP_DEG)
        shares = [step / count for step in range(count)]
        points = [(start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share) for share in shares]
        yield from zip(points, [*points[1:], end])
