"""Ask the library what is at a place, and what it is called."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.geodesy import Bounds, LocalPlane
from inland_ecdis.base.language import folded, tr
from inland_ecdis.chart.absent import DatedObjects
from inland_ecdis.chart.geometry import from_blob, in_metres, parts_of
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.measures import SOUNDING, is_measure, measure
from inland_ecdis.chart.overlap import DANGER_CLASSES, DEPTH_CLASSES, covered_area, tells_depth
from inland_ecdis.chart.s57 import catalogue
from inland_ecdis.chart.schema import LINK_ATTRIBUTES, envelope_of

_AREA = 2
_DIMENSIONS = {"Point": 0, "MultiPoint": 0, "LineString": 1, "MultiLineString": 1}  # any other shape is an area
_SHORTEST_ISRS_SEARCH = 5  # country and place
_UNITS = {
    **dict.fromkeys(("DRVAL1", "DRVAL2", "VALSOU", "VALDCO", "VERCLR", "VERCCL", "VERCOP", "VERCSA", "HORCLR"), " m"),
    **dict.fromkeys(("HORLEN", "HORWID", "HEIGHT", "ELEVAT", "horcll", "horclw", "higwat", "lowwat", "meawat"), " m"),
    **dict.fromkeys(("disipu", "disipd", "disbk1", "disbk2", "lg_bme", "lg_lgs", "lg_drt"), " m"),
    **dict.fromkeys(("ORIENT", "SECTR1", "SECTR2"), "°"),
    "SIGPER": " s",
    "lg_spd": " km/h",
}
_DATES = ("SORDAT", "DATSTA", "DATEND", "SURSTA", "SUREND", "RECDAT")


class ChartObject(NamedTuple):
    """An object of the chart, as the pick report and the search show it."""

    cell: str
    acronym: str
    attributes: catalogue.Attributes
    long_name: str
    links: list[str]
    geometry: bytes | None
    record: int
    absent_on: date | None = None  # the day that was asked for, if it does not exist then

    @property
    def class_name(self) -> str:
        return catalogue.class_name(self.acronym)

    @property
    def name(self) -> str | None:
        return catalogue.name_of(self.attributes)

    @property
    def linked_files(self) -> list[str]:
        return list(dict.fromkeys(str(self.attributes[key]) for key in LINK_ATTRIBUTES if self.attributes.get(key)))

    def in_words(self) -> list[tuple[str, str]]:
        """The name and the value of each attribute that tells a user something."""
        rows = []
        for acronym, value in self.attributes.items():
            words = catalogue.value_in_words(acronym, value)
            kind = SOUNDING if (self.acronym, acronym) == ("SOUNDG", "VALSOU") else acronym
            if value is not None and is_measure(kind) and measure(kind, value) is None:
                words = tr("unknown (the chart says {value})").format(value=words)
            elif isinstance(value, float):
                words += _UNITS.get(acronym, "")
            elif acronym in _DATES and re.fullmatch(r"\d{8}", words):
                words = f"{words[:4]}-{words[4:6]}-{words[6:]}"
            if acronym not in ("SCAMIN", *LINK_ATTRIBUTES):
                rows.append((catalogue.attribute_name(acronym), words))
        return rows


class _Hit(NamedTuple):
    """An object at the place that was picked."""

    item: ChartObject
    dimension: int
    size_or_distance: float  # an area's square metres, or the metres to a point or a line

    @property
    def is_meta(self) -> bool:
        return self.item.acronym.upper().startswith("M_")


class _UpperCell(NamedTuple):
    """A cell that lies on another, near the place that was picked."""

    is_better: bool  # else it is bathymetry
    coverage: BaseGeometry
    sounded: list[BaseGeometry]

    def hides(self, item: ChartObject, place: Point) -> bool:
        """Whether it hides an object of the lower cell there, as on the map."""
        acronym = item.acronym.upper()
        if acronym in DEPTH_CLASSES or (self.is_better and acronym in DANGER_CLASSES):
            return any(area.intersects(place) for area in self.sounded)
        return self.is_better and self.coverage.intersects(place)


def _objects(library: Library, clauses: str, *parameters: object) -> list[ChartObject]:
    rows = library.query(
        f"SELECT cell, acronym, attributes, long_name, links, geom, record FROM {clauses}", *parameters
    )
    return [
        ChartObject(cell, acronym, json.loads(attributes), long_name, links.split(), geometry, record)
        for cell, acronym, attributes, long_name, links, geometry, record in rows
    ]


def objects_at(library: Library, lon: float, lat: float, reach_m: float, day: date | None = None) -> list[ChartObject]:
    """Points and lines within reach and the areas around the place: the most particular first, then their groups.

    Those that do not exist on the day follow those that do.
    """
    absent = DatedObjects(library).absent_on(day) if day else {}
    hits = sorted(_hits(library, LocalPlane(lon, lat), reach_m), key=lambda hit: (hit.dimension, hit.size_or_distance))
    things = [hit.item for hit in hits if not hit.is_meta]
    things = [item._replace(absent_on=day) if item.record in absent.get(item.cell, ()) else item for item in things]
    things.sort(key=lambda item: item.absent_on is not None)
    return things + _groups_of(library, things) + [hit.item for hit in hits if hit.is_meta]


def _hits(library: Library, plane: LocalPlane, reach_m: float) -> Iterator[_Hit]:
    in_bounds = (
        "rtree_features_geom JOIN features ON fid = id WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
    )
    moved = _moved_symbols(library, plane, reach_m)
    items = _objects(library, in_bounds, *plane.bounds(reach_m))
    for cell, record in sorted(moved.keys() - {(item.cell, item.record) for item in items}):
        items += _objects(library, "features WHERE cell = ? AND record = ?", cell, record)
    above = _cells_above(library, items)
    for item in items:
        shape = from_blob(item.geometry) if item.geometry else None
        if shape is None:
            continue
        if item.acronym == "SOUNDG" and (soundings := parts_of(shape, "Point")):
            shape = min(soundings, key=lambda sounding: plane.distance_m(sounding.x, sounding.y))
            item.attributes["VALSOU"] = shape.z if shape.has_z else None
        place = shape if shape.geom_type == "Point" else Point(plane.lon, plane.lat)
        shape = in_metres(shape, plane)
        dimension = _DIMENSIONS.get(shape.geom_type, _AREA)
        away_m = shape.distance(Point(0, 0))
        if (symbol_m := moved.get((item.cell, item.record))) is not None and away_m > reach_m:
            dimension, shape, away_m = _DIMENSIONS["Point"], Point(0, 0), symbol_m
        # An area that is narrower than the cursor, such as a gate, could otherwise never be hit.
        is_narrow = dimension < _AREA or shape.area < shape.length * reach_m / 2
        if away_m <= (reach_m if is_narrow else 0) and not any(upper.hides(item, place) for upper in above[item.cell]):
            yield _Hit(item, dimension, shape.area or away_m)


def _moved_symbols(library: Library, plane: LocalPlane, reach_m: float) -> dict[tuple[str, int], float]:
    """By cell and record, the metres to each symbol within reach. One on the bank stands away from its object."""
    query = (
        "SELECT cell, record, minx, miny FROM rtree_points_geom JOIN points ON fid = id "
        "WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ? AND NOT covered"
    )
    rows = library.query(query, *plane.bounds(reach_m))
    found = sorted(((plane.distance_m(lon, lat), cell, record) for cell, record, lon, lat in rows), reverse=True)
    return {(cell, record): away_m for away_m, cell, record in found if away_m <= reach_m}


def _cells_above(library: Library, items: list[ChartObject]) -> dict[str, list[_UpperCell]]:
    """For the cell of each object, the better cells and the bathymetry that lie on it."""
    cells = {name: rest for name, *rest in library.query("SELECT cell, kind, covered_by, geom FROM cells")}
    above: dict[str, list[_UpperCell]] = defaultdict(list)
    for name in {item.cell for item in items} & cells.keys():
        own_kind, covered_by, _ = cells[name]
        for entry in (covered_by or "").split():
            upper = entry.rpartition(":")[0]
            kind, _, coverage = cells[upper]
            sounded = [
                covered_area(item.geometry)
                for item in items
                if item.cell == upper and item.geometry and tells_depth(item.acronym, item.attributes)
            ]
            above[name].append(_UpperCell(kind == own_kind, covered_area(coverage), sounded))
    return above


def _groups_of(library: Library, members: list[ChartObject]) -> list[ChartObject]:
    """The objects without a shape that these belong to. Such a group has a lock's or a bridge's name and schedule."""
    found: list[ChartObject] = []
    for cell in dict.fromkeys(member.cell for member in members):
        groups = _objects(library, "features WHERE cell = ? AND geom IS NULL", cell)
        own = [member for member in members if member.cell == cell]
        linked = {name for member in own for name in member.links}
        names = {member.long_name for member in own} | (linked & {group.long_name for group in groups})
        while wider := {group.long_name for group in groups if not names.isdisjoint(group.links)} - names:
            names |= wider
        above = [group for group in groups if group.long_name in names]
        # Only one step down, and never up from there: two locks may share one schedule and not another.
        below = {name for group in above for name in group.links} - names
        found += above + [group for group in groups if group.long_name in below and group.acronym != "C_AGGR"]
    return [group for group in found if group.attributes]


def objects_named(library: Library, text: str, most: int = 30) -> list[tuple[ChartObject, Bounds]]:
    """Objects whose name holds all the words, whatever their case and accents, or whose ISRS code starts so."""
    words = folded(text).split()
    code = "".join(text.split()).upper()
    if not words:
        return []
    matches = []
    query = (
        "SELECT fid, name, json_extract(attributes, '$.NOBJNM'), isrs, acronym FROM features "
        "WHERE name NOT NULL OR isrs NOT NULL"
    )
    for fid, name, national, isrs, acronym in library.query(query):
        names = folded(f"{name or ''} {national or ''}")
        by_code = len(code) >= _SHORTEST_ISRS_SEARCH and (isrs or "").upper().startswith(code)
        # Each hectometre mark may bear its waterway's name.
        if by_code or (acronym != "dismar" and all(word in names for word in words)):
            matches.append((not by_code, not names.startswith(words[0]), len(name or ""), fid))
    found: dict[tuple[object, ...], tuple[ChartObject, Bounds]] = {}
    for *_, fid in sorted(matches):
        item = _objects(library, "features WHERE fid = ?", fid)[0]
        if bounds := _bounds(library, item):
            found.setdefault((item.cell, item.acronym, item.name, item.attributes.get("unlocd")), (item, bounds))
        if len(found) == most:
            break
    return list(found.values())


def _bounds(library: Library, item: ChartObject) -> Bounds | None:
    """The bounds of an object, or of its members if it is a group."""
    shapes = [item.geometry]
    if item.geometry is None:
        query = "SELECT geom FROM features WHERE cell = ? AND long_name IN (SELECT value FROM json_each(?))"
        shapes = [geometry for (geometry,) in library.query(query, item.cell, json.dumps(item.links))]
    envelopes = [envelope_of(shape) for shape in shapes if shape]
    if not envelopes:
        return None
    west, east, south, north = zip(*envelopes)
    return min(west), min(south), max(east), max(north)
