"""Make overlapping cells read as one chart: what lies under a better cell is cut away from the drawn tables."""

from __future__ import annotations

import json
import math
import sqlite3
from collections.abc import Mapping, Sequence
from functools import cache

from shapely.geometry import MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from inland_ecdis.chart import schema
from inland_ecdis.chart.geometry import from_blob, parts_of, to_blob, valid
from inland_ecdis.chart.measures import depth_range, is_sounded
from inland_ecdis.chart.schema import HIDDEN, REMAINDER, WHOLE, CellInfo

_SLIVER_DEG = 1e-5  # neighbours overlap by a rounding error; about a metre
DEPTH_CLASSES = ("DEPARE", "DRGARE", "DEPCNT", "SOUNDG")
DANGER_CLASSES = ("WRECKS", "OBSTRN", "UWTROC")
_IS_DEPTH = f"upper(acronym) IN {DEPTH_CLASSES}"
_IS_DANGER = f"upper(acronym) IN {DANGER_CLASSES}"
_WATER = ("DEPARE", "DRGARE", "UNSARE")
_SKIN = (*_WATER, "depare", "LNDARE", "FLODOC", "HULKES", "PONTON")  # the areas that fill a cell without overlap


def _lies_on(upper: CellInfo, lower: CellInfo) -> bool:
    if upper.kind == "overlay" or lower.kind == "overlay":
        return False
    west, south, east, north = upper.bbox
    left, bottom, right, top = lower.bbox
    if west >= right or left >= east or south >= top or bottom >= north:
        return False
    goes_first = upper.merit > lower.merit if upper.kind == lower.kind else upper.kind == "bathymetric"
    if not goes_first:
        return False
    return not covered_area(upper.coverage).intersection(covered_area(lower.coverage)).buffer(-_SLIVER_DEG / 2).is_empty


def covered_area(coverage: bytes) -> BaseGeometry:
    return _polygonal(from_blob(coverage))


def _polygonal(shape: BaseGeometry | None) -> BaseGeometry:
    """The valid area of a shape. It is mended part by part: as a whole, what two parts share would become a hole."""
    return unary_union([mended for part in parts_of(shape, "Polygon") for mended in parts_of(valid(part), "Polygon")])


def settle_overlaps(database: sqlite3.Connection, cells: Sequence[CellInfo]) -> None:
    """Cut anew each cell on which other cells lie than before."""
    before = dict(database.execute("SELECT cell, covered_by FROM cells"))
    by_name = {cell.name: cell for cell in cells}
    sounded = cache(lambda name: _sounded_area(database, by_name[name]))
    for cell in cells:
        above = [upper for upper in cells if _lies_on(upper, cell)]
        covered_by = " ".join(sorted(f"{upper.name}:{upper.fingerprint}" for upper in above))
        if covered_by == (before[cell.name] or ""):
            continue
        for table in schema.DRAWN_TABLES:
            database.execute(f"DELETE FROM {table} WHERE cell = ? AND covered = ?", (cell.name, REMAINDER))
            database.execute(f"UPDATE {table} SET covered = ? WHERE cell = ? AND covered", (WHOLE, cell.name))
        better = [covered_area(upper.coverage) for upper in above if upper.kind == cell.kind]
        # Depths and dangers give way only where the upper cell has a depth of its own, or land.
        resounded = [sounded(upper.name) for upper in above if upper.kind == cell.kind]
        bathymetric = [sounded(upper.name) for upper in above if upper.kind != cell.kind]
        for table in schema.DRAWN_TABLES:
            # Bathymetry replaces only depths. Its areas are simply drawn over those of the base cell.
            _cut(database, table, cell.name, _IS_DEPTH, resounded if table == "areas" else resounded + bathymetric)
            _cut(database, table, cell.name, _IS_DANGER, resounded)
            _cut(database, table, cell.name, f"NOT ({_IS_DEPTH} OR {_IS_DANGER})", better)
        database.execute("UPDATE cells SET covered_by = ? WHERE cell = ?", (covered_by, cell.name))


def tells_depth(acronym: str, attributes: Mapping[str, object]) -> bool:
    """Whether an area says how deep the water is, or that there is none."""
    return is_sounded(*depth_range(attributes)) if acronym.upper() in _WATER else acronym in _SKIN


def _sounded_area(database: sqlite3.Connection, cell: CellInfo) -> BaseGeometry:
    """The part of a cell that is not water without a depth."""
    sounded: list[BaseGeometry] = []
    blank: list[BaseGeometry] = []
    query = f"SELECT acronym, attributes, geom FROM features WHERE cell = ? AND acronym IN {_SKIN} AND geom NOT NULL"
    for acronym, attributes, blob in database.execute(query, (cell.name,)):
        areas = sounded if tells_depth(acronym, json.loads(attributes)) else blank
        areas += parts_of(from_blob(blob), "Polygon")
    coverage = covered_area(cell.coverage)
    # In a sound cell these areas leave no gap. That saves joining thousands of them, which takes a second.
    if math.isclose(sum(area.area for area in sounded + blank), coverage.area, rel_tol=1e-6):
        return _polygonal(coverage.difference(_polygonal(MultiPolygon(blank))))
    return _polygonal(coverage.intersection(_polygonal(MultiPolygon(sounded))))


def _cut(database: sqlite3.Connection, table: str, cell: str, condition: str, covers: list[BaseGeometry]) -> None:
    """Hide a cell's rows that meet the SQL condition and touch the covers, and add what is left of them."""
    cover = unary_union(covers)
    if cover.is_empty:
        return
    prepared_cover = prep(cover)
    columns = ", ".join(("cell", *schema.Drawn._fields[1:]))
    left, bottom, right, top = cover.bounds
    query = (
        f"SELECT fid, geom FROM {table} JOIN rtree_{table}_geom ON fid = id "
        f"WHERE cell = ? AND {condition} AND maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?"
    )
    for fid, blob in database.execute(query, (cell, left, right, bottom, top)).fetchall():
        shape = from_blob(blob)
        if table == "areas" and shape is not None and not shape.is_valid:
            shape = _polygonal(shape)
        if shape is None or not prepared_cover.intersects(shape):
            continue
        database.execute(f"UPDATE {table} SET covered = ? WHERE fid = ?", (HIDDEN, fid))
        if prepared_cover.covers(shape):
            continue
        kind, collect = ("Polygon", MultiPolygon) if table == "areas" else ("LineString", MultiLineString)
        if parts := parts_of(shape.difference(cover), kind):
            database.execute(
                f"INSERT INTO {table} (geom, covered, {columns}) SELECT ?, ?, {columns} FROM {table} WHERE fid = ?",
                (to_blob(collect(parts)), REMAINDER, fid),
            )
