"""A cell's land and water, generalised."""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Iterable, Iterator

from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from inland_ecdis.chart.geometry import from_blob, parts_of, to_blob, valid
from inland_ecdis.chart.overlap import covered_area
from inland_ecdis.chart.schema import ANY_SCALE, HIDDEN, WATER_EDGE_STYLE, CellInfo, Drawn

_TOLERANCE_DEG = 0.0002  # about 20 m, which is a pixel where the overview begins
_LEAST_HOLE_DEG2 = (4 * _TOLERANCE_DEG) ** 2
_LEAST_PATCH_DEG2 = (12 * _TOLERANCE_DEG) ** 2
_PATCH_SCALE = 1_000_000
_MANY = 100
_MITRE = 2  # a join style of shapely
_WATER = ("DEPARE", "DRGARE", "EXCNST", "UNSARE", "DOCARE", "LOKBSN")
_PATCHES = {"BUAARE": "fill TOWN", "LAKARE": "fill DEPMS", "RIVERS": "fill DEPMS", "CANALS": "fill DEPMS"}
# The priorities. All edges lie under all water, so that none shows between two cells.
_LAND, _PATCH, _EDGE, _SURFACE, _DEPTHS = range(5)


def ground_rows(database: sqlite3.Connection, cell: CellInfo) -> Iterator[Drawn]:
    """All land and all navigable water as one shape each, and on them the towns, lakes and depths that are large."""
    land, water = [], []
    query = (
        "SELECT geom, record, acronym, name, style, priority, shallow_m, deep_m FROM areas WHERE cell = ? "
        f"AND covered <> {HIDDEN} AND style NOT LIKE 'pattern%' AND upper(acronym) IN {('LNDARE', *_WATER, *_PATCHES)}"
    )
    for blob, record, acronym, name, style, priority, shallow_m, deep_m in database.execute(
        query, (cell.name,)
    ).fetchall():
        parts = parts_of(from_blob(blob), "Polygon")
        if acronym == "LNDARE":
            land += parts
            continue
        is_navigable = acronym.upper() in _WATER
        if is_navigable:
            water += parts
        large = [part for part in parts if part.area > max(_LEAST_PATCH_DEG2, part.length * _TOLERANCE_DEG)]
        if geom := _generalised(large):
            style, priority = (style, _DEPTHS + priority) if is_navigable else (_PATCHES[acronym.upper()], _PATCH)
            yield Drawn(geom, record, acronym, name, style, priority, 0, 0, _PATCH_SCALE, None, None, shallow_m, deep_m)
    if geom := _generalised(_joined(land)):
        yield Drawn(geom, 0, "LNDARE", None, "fill FAR_LAND", _LAND, 0, 0, ANY_SCALE)
    if geom := _generalised(_joined(_between(land, cell, water) or water)):
        yield Drawn(geom, 0, "DEPARE", None, WATER_EDGE_STYLE, _EDGE, 0, 0, ANY_SCALE)
        yield Drawn(geom, 0, "DEPARE", None, "fill DEPMS", _SURFACE, 0, 0, ANY_SCALE)


def _between(land: list[Polygon], cell: CellInfo, water: list[Polygon]) -> list[BaseGeometry]:
    """What the land leaves of the cell, if that is its water. This saves joining thousands of depth areas."""
    if len(water) < _MANY:
        return []
    rest = covered_area(cell.coverage).difference(unary_union([valid(part) for part in land]))
    return parts_of(rest, "Polygon") if math.isclose(rest.area, sum(part.area for part in water), rel_tol=0.01) else []


def _joined(parts: Iterable[Polygon]) -> list[BaseGeometry]:
    """Joins neighbours. Thinning their points first is many times quicker, and swelling them closes the gaps."""
    thinned = (part.simplify(_TOLERANCE_DEG / 4, preserve_topology=False) for part in parts)
    swollen = [part.buffer(_TOLERANCE_DEG / 2, join_style=_MITRE, mitre_limit=1.5) for part in thinned]
    return parts_of(unary_union([part for part in swollen if not part.is_empty]), "Polygon")


def _generalised(parts: Iterable[Polygon]) -> bytes | None:
    kept = []
    for part in parts:
        holes = [ring for ring in part.interiors if Polygon(ring).area > _LEAST_HOLE_DEG2]
        kept += parts_of(Polygon(part.exterior, holes).simplify(_TOLERANCE_DEG), "Polygon")
    return to_blob(MultiPolygon(kept)) if kept else None
