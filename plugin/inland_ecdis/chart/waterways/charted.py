"""What the library holds of the waterways: the axis, its marks, and other objects with their place along it."""

from __future__ import annotations

import json
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from inland_ecdis.base.earth_centred import is_position, to_lon_lat, to_points
from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.chart import dates
from inland_ecdis.chart.geometry import from_blob, in_metres, parts_of, valid
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.measures import measure
from inland_ecdis.chart.overlap import DANGER_CLASSES, covered_area
from inland_ecdis.chart.s57.catalogue import Attributes, as_list
from inland_ecdis.chart.schema import DRAWN_TABLES, HIDDEN, CellInfo, envelope_of
from inland_ecdis.chart.waterways.axis import Axis, Piece, line_points
from inland_ecdis.chart.waterways.distance_marks import DistanceMark, read_marks, read_structure

_GRAZING_M = 0.05  # an edge that is drawn on the axis wavers across it, and must count in its whole length
BANK_M = 250.0  # how far from the axis a sign, a signal or a gauge may stand
UPSTREAM_TRAFFIC, DOWNSTREAM_TRAFFIC = 1, 2  # values of dirimp
_BY_FIXED_MARKS = 1  # a value of CATTRK
_NAMED_FROM_AFAR = ("buaare", "termnl", "hrbare", "lokbsn", "wtwgag")  # destinations, and published gauges
_WITH_KM = ("bridge", "cblohd", "pipohd", "convyr", "tunnel", "gatcon", "lokbsn", "excnst", "wtwgag", "wtwprf")


class LibraryPart(Library):
    """A library that lists only some of its cells, so that only their waterways and landmarks are worked out."""

    def __init__(self, library: Library, cells: Sequence[CellInfo]) -> None:
        super().__init__(library.path)
        self._cells = list(cells)

    def cells(self) -> list[CellInfo]:
        return list(self._cells)


class Charted(NamedTuple):
    """An object of the chart that has a shape."""

    cell: str
    name: str | None
    isrs: str | None
    attributes: Attributes
    long_name: str
    shape: BaseGeometry  # in longitude and latitude
    acronym: str
    record: int

    @property
    def place(self) -> LonLat:
        centre = self.shape.centroid
        return centre.x, centre.y

    def number(self, acronym: str) -> float | None:
        """None also for a clearance, a width or a depth that cannot be true."""
        return measure(acronym, self.attributes.get(acronym))

    def in_force(self, day: date) -> bool:
        return dates.in_force(self.attributes, day)

    def codes(self, acronym: str) -> set[int]:
        """The codes of an attribute, in its maritime and its inland spelling."""
        values = as_list(self.attributes.get(acronym.lower())) + as_list(self.attributes.get(acronym.upper()))
        return {value for value in values if isinstance(value, int)}


class Abreast(NamedTuple):
    """A stretch of the scale that lies under a shape, or beside it."""

    from_m: float
    to_m: float  # never the smaller
    off_m: float


def _is_on_earth(blob: bytes) -> bool:
    west, east, south, north = envelope_of(blob)
    return is_position(west, south) and is_position(east, north)


def feature_rows(
    library: Library, columns: str, acronyms: Sequence[str] = (), condition: str = "geom NOT NULL"
) -> list[Any]:
    """Columns of the features of these classes, maritime and inland, or of all; in the order of cell and record."""
    spellings = [spelling for wanted in acronyms for spelling in (wanted.lower(), wanted.upper())]
    source, parameters = "features", []
    if acronyms:
        condition += f" AND acronym IN ({', '.join('?' * len(spellings))})"
    if isinstance(library, LibraryPart):
        # A cell's rows lie together, so the index of classes can skip those of all other cells.
        first, last = (f"(SELECT {end}(fid) FROM features WHERE cell = part.value)" for end in ("min", "max"))
        source = f"json_each(?) AS part CROSS JOIN features INDEXED BY features_{'acronym' if acronyms else 'cell'}"
        condition += f" AND cell = part.value AND fid BETWEEN {first} AND {last}"
        parameters = [_names(library)]
    return library.query(
        f"SELECT {columns} FROM {source} WHERE {condition} ORDER BY cell, record", *parameters, *spellings
    )


def coded_rows(library: Library) -> list[tuple[str, str | None, str, bytes]]:
    """The ISRS code, name, class and shape of each object with a code. Beyond a part, only of some classes."""
    columns, condition = "isrs, name, acronym, geom", "isrs NOT NULL AND geom NOT NULL"
    rows = feature_rows(library, columns, condition=condition)
    if isinstance(library, LibraryPart):
        rows = feature_rows(Library(library.path), columns, _NAMED_FROM_AFAR, condition) + rows
    return rows


def cells_along(library: Library, is_wanted: Callable[[str], bool]) -> list[CellInfo]:
    """The cells with an axis of a wanted name."""
    axes = feature_rows(library, "cell, name", ("wtwaxs", "rectrc"), "name NOT NULL")
    names = {cell for cell, name in axes if is_wanted(name.strip())}
    return [cell for cell in library.cells() if cell.name in names]


def _names(library: Library) -> str:
    return json.dumps([cell.name for cell in library.cells()])


def read_library(library: Library) -> tuple[list[Piece], list[DistanceMark]]:
    """The pieces of axis and the distance marks of all cells, and the kilometres that their structures state."""
    cells = sorted(library.cells(), key=lambda cell: (cell.kind == "base", cell.merit), reverse=True)
    # An import may come between two queries, and bring a cell that has no rank yet.
    ranks = defaultdict(lambda: len(cells), {cell.name: rank for rank, cell in enumerate(cells)})
    pieces = [
        Piece((name or "").strip() or None, line_points(list(line.coords)), ranks[cell])
        for cell, name, shape in _axes(library, cells)
        for line in parts_of(shape, "LineString")
    ]
    by_rank = defaultdict(list)
    for cell, attributes, blob in feature_rows(library, "cell, attributes, geom", ["dismar"]):
        west, east, south, north = envelope_of(blob)
        if (west, south) == (east, north) and is_position(west, south):
            by_rank[ranks[cell]].append((to_points(west, south), json.loads(attributes)))
    marks = [mark for rank, features in by_rank.items() for mark in read_marks(features, rank)]
    for structure in charted(library, *_WITH_KM):
        if mark := read_structure(to_points(*structure.place), structure.attributes, ranks[structure.cell]):
            marks.append(mark)
    return pieces, marks


def _axes(library: Library, cells: list[CellInfo]) -> Iterator[tuple[str, str | None, BaseGeometry]]:
    """The cell, name and shape of each axis, and of each recommended track outside the cells that have an axis."""
    axes = charted(library, "wtwaxs")
    yield from ((axis.cell, axis.name, axis.shape) for axis in axes)
    with_axis = {axis.cell for axis in axes}
    # A leading line is no waterway: it runs straight over open water, and vessels leave it anywhere.
    tracks = [
        track
        for track in charted(library, "rectrc")
        if track.cell not in with_axis and (track.name or _BY_FIXED_MARKS not in track.codes("cattrk"))
    ]
    if tracks:
        served = unary_union([covered_area(cell.coverage) for cell in cells if cell.name in with_axis])
        for track in tracks:
            yield (
                track.cell,
                track.name,
                track.shape.difference(served) if served.intersects(track.shape) else track.shape,
            )


def charted(library: Library, *acronyms: str) -> list[Charted]:
    """The objects of these classes, maritime and inland, that have a shape."""
    found = []
    columns = "cell, name, isrs, attributes, long_name, geom, acronym, record"
    for cell, name, isrs, attributes, long_name, blob, acronym, record in feature_rows(library, columns, acronyms):
        shape = from_blob(blob)
        if shape is not None and not shape.is_empty and _is_on_earth(blob):
            found.append(Charted(cell, name, isrs, json.loads(attributes), long_name, valid(shape), acronym, record))
    return found


def dangers(library: Library) -> list[Charted]:
    """The wrecks, obstructions and rocks, but for those that a better cell with depths of its own covers."""
    covered = "SELECT cell FROM cells WHERE covered_by != '' AND cell IN (SELECT value FROM json_each(?1))"
    rows = " UNION ALL ".join(
        f"SELECT cell, record, covered FROM {table} WHERE cell IN ({covered}) AND upper(acronym) IN {DANGER_CLASSES}"
        for table in DRAWN_TABLES
    )
    query = f"SELECT cell, record FROM ({rows}) GROUP BY 1, 2 HAVING min(covered = {HIDDEN})"
    hidden = set(library.query(query, _names(library)))
    return [danger for danger in charted(library, *DANGER_CLASSES) if (danger.cell, danger.record) not in hidden]


def line_between(axis: Axis, from_m: float, to_m: float) -> LineString:
    return LineString([to_lon_lat(point) for point in axis.points_between(from_m, to_m)])


def abreast(axis: Axis, thing: Charted, within_m: float) -> Iterator[Abreast]:
    """On each piece of axis within reach, the stretches that lie under an object, or else the one beside it."""
    plane = LocalPlane(*thing.place)
    shape = in_metres(thing.shape, plane)
    west, south, east, north = shape.bounds
    radius_m = math.hypot(max(-west, east), max(-south, north)) + within_m
    for foot in axis.feet(to_points(plane.lon, plane.lat)[None], radius_m)[0]:
        # Within that circle a winding axis is longer than its diameter.
        from_m, to_m = (axis.on_piece(foot.at_m, sense * 3 * radius_m) for sense in (-1, 1))
        line = in_metres(line_between(axis, from_m, to_m), plane)
        off_m = line.distance(shape)
        if off_m > within_m or not line.length:
            continue
        under = line.intersection(shape.buffer(_GRAZING_M, 1) if shape.area else shape)
        for part in parts_of(under, "LineString") + parts_of(under, "Point") or [shape.convex_hull]:
            corners = part.exterior.coords if part.geom_type == "Polygon" else part.coords
            feet_m = [from_m + (to_m - from_m) * line.project(Point(corner), normalized=True) for corner in corners]
            yield Abreast(min(feet_m), max(feet_m), off_m)
