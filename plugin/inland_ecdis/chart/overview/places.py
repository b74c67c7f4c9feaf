"""What a cell has that a reader finds a place by from afar: locks, towns, waters, bridges and round kilometres."""

from __future__ import annotations

import json
import math
import re
import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.chart.drawing.locks import LOCK_CLASSES, Chamber, whole_locks
from inland_ecdis.chart.geometry import from_blob, in_metres, parts_of, to_blob, valid
from inland_ecdis.chart.schema import DENSITIES, HIDDEN, OVERVIEW_SCALE, Drawn

_LOCK_SCALE, _TOWN_SCALE, _VILLAGE_SCALE, _BRIDGE_SCALE = 1_000_000, 1_500_000, 250_000, 200_000
_TOWN_CATEGORIES = (4, 5)  # CATBUA
_TOWN_M2, _VILLAGE_M2 = 1e6, 2e5  # a built-up area that is smaller and has no category is often one firm
_WATER_NAME_MM = 18  # a water is named while it is this long on the map
_KM_STEPS = (100, 50, 10, 5)
_KM_APART_MM = 28
_SAME_BRIDGE_M, _SAME_NAME_M = 100, 10_000
_STANDARD = DENSITIES.index("standard")


class _Named(NamedTuple):
    """A row of the table `features`."""

    record: int
    acronym: str
    name: str | None
    attributes: str
    shape: BaseGeometry


def place_rows(database: sqlite3.Connection, cell: str) -> Iterator[Drawn]:
    """A row's style is one of text-styles.csv, or `bridge`. A place that the cell repeats is given once."""
    axes = _features(database, cell, "wtwaxs")
    found = [*_locks(database, cell), *_names(database, cell, axes), *_bridges(database, cell, axes)]
    kept: dict[str | None, list[Point]] = {}
    for place, row in sorted([*found, *_kilometres(database, cell)], key=lambda item: -item[1].max_scale):
        plane, same = LocalPlane(place.x, place.y), kept.setdefault(row.text, [])
        apart_m = _SAME_NAME_M if row.text else _SAME_BRIDGE_M
        if row.max_scale > OVERVIEW_SCALE and all(plane.distance_m(other.x, other.y) > apart_m for other in same):
            same.append(place)
            yield row


def _features(database: sqlite3.Connection, cell: str, *acronyms: str) -> list[_Named]:
    query = (
        "SELECT record, acronym, name, attributes, geom FROM features "
        "WHERE cell = ? AND geom NOT NULL AND +acronym IN (SELECT value FROM json_each(?))"
    )
    rows = ((row, from_blob(blob)) for *row, blob in database.execute(query, (cell, json.dumps(acronyms))))
    return [_Named._make((*row, valid(shape))) for row, shape in rows if shape is not None and not shape.is_empty]


def _row(
    place: Point, acronym: str, style: str, text: str | None, upto: float, **columns: float
) -> tuple[Point, Drawn]:
    priority, density = (1, 0) if style == "lock" else (0, _STANDARD)
    row = Drawn(to_blob(place), 0, acronym, text, style, priority, density, 0, upto, columns.get("angle"), text)
    return place, row


def _locks(database: sqlite3.Connection, cell: str) -> Iterator[tuple[Point, Drawn]]:
    basins = _features(database, cell, *LOCK_CLASSES)
    chambers = [Chamber(basin.shape.centroid.coords[0][:2], basin.name, basin.record) for basin in basins]
    for lock in whole_locks(chambers):
        yield _row(Point(lock.place), "lokbsn", "lock", lock.name, _LOCK_SCALE)


def _names(database: sqlite3.Connection, cell: str, axes: list[_Named]) -> Iterator[tuple[Point, Drawn]]:
    """Towns, villages, and the waters that no axis names."""
    named_by_axis = {axis.name for axis in axes}
    for area in _features(database, cell, "BUAARE", "SEAARE"):
        if not area.name:
            continue
        place = area.shape.representative_point()
        in_plane = in_metres(area.shape, LocalPlane(place.x, place.y))
        category = json.loads(area.attributes).get("CATBUA")
        if area.acronym == "SEAARE":
            length_m = math.dist(in_plane.bounds[:2], in_plane.bounds[2:])
            if area.name not in named_by_axis:
                yield _row(place, area.acronym, "water", area.name, length_m * 1000 / _WATER_NAME_MM)
        elif category in _TOWN_CATEGORIES or in_plane.area > _TOWN_M2:
            yield _row(place, area.acronym, "town", area.name, _TOWN_SCALE)
        elif category or in_plane.area > _VILLAGE_M2:
            yield _row(place, area.acronym, "village", area.name, _VILLAGE_SCALE)


def _bridges(database: sqlite3.Connection, cell: str, axes: list[_Named]) -> Iterator[tuple[Point, Drawn]]:
    """Where an axis passes under a bridge, with its direction there."""
    for bridge in _features(database, cell, "bridge", "BRIDGE"):
        for axis in axes:
            for under in parts_of(axis.shape.intersection(bridge.shape), "LineString"):
                start, end = under.coords[0][:2], under.coords[-1][:2]
                angle = math.degrees(math.atan2(*LocalPlane(*start).to_metres(*end)))
                yield _row(Point(start), "bridge", "bridge", None, _BRIDGE_SCALE, angle=angle)


def _kilometres(database: sqlite3.Connection, cell: str) -> Iterator[tuple[Point, Drawn]]:
    """The rounder the figure, the further out it is shown. Zero is the end of every side canal, and is left out."""
    query = f"SELECT geom, text FROM texts WHERE cell = ? AND +style = 'kilometre' AND covered <> {HIDDEN}"
    for blob, text in database.execute(query, (cell,)).fetchall():
        figure = re.match(r"[1-9]\d*", text)
        step = next((step for step in _KM_STEPS if figure and int(figure[0]) % step == 0), None)
        if step and (place := from_blob(blob)):
            yield _row(
                place, "dismar", "kilometre", f"km {text}" if text.isdecimal() else text, step * 1e6 / _KM_APART_MM
            )
