"""Whether a clearance or a sill is measured from another water level than the depths around it."""

from __future__ import annotations

import json
from collections import defaultdict
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from inland_ecdis.chart.geometry import from_blob, valid
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.s57.catalogue import Attributes

HIGHER, LOWER, UNRELATED = "higher", "lower", "unrelated"
_LOW, _MEAN, _HIGH = range(3)
_HEIGHTS = {  # by the code of verdat; the others are local or fixed on land
    **dict.fromkeys((1, 2, *range(4, 16), 22, 23, 27, 31, 34, 36, 38, 42, 45), _LOW),
    **dict.fromkeys((3, 19, 26, 33), _MEAN),
    **dict.fromkeys((16, 17, 18, 20, 21, 28, 29, 30, 32, 35, 37, 43), _HIGH),
}
_OF_CLEARANCES, _OF_DEPTHS = "VDAT", "SDAT"
_DEPTH_AREAS = (
    "SELECT attributes FROM rtree_features_geom CROSS JOIN features ON fid = id "
    "WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ? AND cell = ? AND upper(acronym) = 'DEPARE'"
)


class Level(NamedTuple):
    """A reference level, as a value of one of the chart's attributes."""

    attribute: str  # verdat or reflev
    code: int


class OtherLevel(NamedTuple):
    """A level that is not that of the depths, and how it lies to theirs. The chart does not say by how much."""

    level: Level
    relation: str


class ReferenceLevels:
    """An object's own attribute goes before an area of m_vdat or m_sdat, and that before the cell's header."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._headers = library.datums()
        self._areas: dict[tuple[str, str], list[tuple[BaseGeometry, Level]]] = defaultdict(list)
        for cell, acronym, attributes, blob in library.query(
            "SELECT cell, upper(acronym), attributes, geom FROM features "
            "WHERE acronym IN ('m_vdat', 'M_VDAT', 'm_sdat', 'M_SDAT') AND geom NOT NULL "
            "AND +cell IN (SELECT value FROM json_each(?))",
            json.dumps([cell.name for cell in library.cells()]),
        ):
            if (shape := from_blob(blob)) and (level := _stated(json.loads(attributes))):
                self._areas[cell, acronym.removeprefix("M_")].append((valid(shape), level))

    def of_clearance(self, cell: str, shape: BaseGeometry, attributes: Attributes) -> OtherLevel | None:
        return self._compared(_stated(attributes) or self._around(cell, shape, _OF_CLEARANCES), cell, shape)

    def of_depth(self, cell: str, shape: BaseGeometry, attributes: Attributes) -> OtherLevel | None:
        return self._compared(_stated(attributes), cell, shape)

    def _around(self, cell: str, shape: BaseGeometry, what: str) -> Level | None:
        for area, level in self._areas.get((cell, what), ()):
            if area.contains(shape.centroid):
                return level
        code = self._headers.get(cell, {}).get(what)
        return Level("verdat", code) if code else None

    def _compared(self, level: Level | None, cell: str, shape: BaseGeometry) -> OtherLevel | None:
        of_depths = self._around(cell, shape, _OF_DEPTHS)
        if level is None or level == of_depths:
            return None
        areas = self._library.query(_DEPTH_AREAS, *shape.bounds, cell)
        of_depths = next(filter(None, (_stated(json.loads(text)) for (text,) in areas)), of_depths)
        if level == of_depths:
            return None
        own, theirs = _height(level), _height(of_depths)
        if own is not None and theirs is not None and own != theirs:
            return OtherLevel(level, HIGHER if own > theirs else LOWER)
        return OtherLevel(level, HIGHER if own == _HIGH and theirs is None else UNRELATED)


def _stated(attributes: Attributes) -> Level | None:
    for attribute in ("verdat", "VERDAT", "reflev"):
        if isinstance(code := attributes.get(attribute), int):
            return Level(attribute.lower(), code)
    return None


def _height(level: Level | None) -> int | None:
    return _HEIGHTS.get(level.code) if level and level.attribute == "verdat" else None
