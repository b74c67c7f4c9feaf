"""The cell being drawn, which takes geometries in the plane's metres."""

from __future__ import annotations

from typing import Any

from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from tools.demo.plane import geographic, parts
from tools.demo.river import LIMIT
from tools.s57 import Cell

#: Values of SCAMIN. The widest wheelhouse range, 4000 m, is about 1:35 000 on a screen.
CLOSE, NEAR, FAR, OVERVIEW = 12_000, 22_000, 45_000, 90_000


class Sheet:
    def __init__(self, cell: Cell) -> None:
        self._cell = cell

    def add(self, object_class: str, geometry: BaseGeometry, **attributes: Any) -> None:
        """Add one feature for each part of the geometry that lies in the cell."""
        if not LIMIT.covers(geometry):
            geometry = geometry.intersection(LIMIT)
        if geometry.geom_type == "MultiLineString":
            geometry = linemerge(geometry)
        kinds = ("Polygon", "LineString", "Point")
        shapes = [geometry] if object_class == "SOUNDG" else [part for kind in kinds for part in parts(geometry, kind)]
        for shape in shapes:
            self._cell.add(object_class, geographic(shape), **attributes)
