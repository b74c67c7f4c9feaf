"""The geometries that a feature is drawn with: its outline, the place of its symbol, the edges between depths."""

from __future__ import annotations

import struct
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain

from osgeo import ogr

from inland_ecdis.chart.measures import depth_range
from inland_ecdis.chart.s57.reader import Cell, Feature, Points
from inland_ecdis.chart.schema import UNKNOWN_DEPTH_M, to_blob

_NAME_EVERY_DEG = 0.01
_NO_COVERAGE = 2  # a value of CATCOV


def blob(geometry: ogr.Geometry) -> bytes:
    return to_blob(bytes(geometry.ExportToIsoWkb(ogr.wkbNDR)), *geometry.GetEnvelope())


def point_blob(lon: float, lat: float) -> bytes:
    return to_blob(struct.pack("<BIdd", 1, ogr.wkbPoint, lon, lat), lon, lon, lat, lat)


def lines_blob(lines: list[Points]) -> bytes:
    wkb = [struct.pack("<BII", 1, ogr.wkbMultiLineString, len(lines))]
    for line in lines:
        wkb.append(struct.pack(f"<BII{2 * len(line)}d", 1, ogr.wkbLineString, len(line), *chain(*line)))
    lons, lats = zip(*chain(*lines))
    return to_blob(b"".join(wkb), min(lons), max(lons), min(lats), max(lats))


def anchor(feature: Feature) -> tuple[float, float]:
    """Where a feature's symbol and text go: the point, the middle of the line, or well inside the area."""
    geometry = feature.geometry
    if feature.kind == "L":
        if geometry.GetGeometryCount():
            geometry = max(geometry, key=lambda part: part.Length())
        point = geometry.Value(geometry.Length() / 2)
    elif feature.kind == "A":
        point = geometry.Centroid()
        if not (point and geometry.Contains(point)):
            point = geometry.PointOnSurface()
    else:
        point = geometry.GetGeometryRef(0) if geometry.GetGeometryCount() else geometry
    if point is None or point.IsEmpty():  # GEOS gives up on a ring that is not valid
        west, east, south, north = geometry.GetEnvelope()
        return (west + east) / 2, (south + north) / 2
    return point.GetX(), point.GetY()


def anchor_blob(feature: Feature) -> bytes:
    return point_blob(*anchor(feature))


def places_along(feature: Feature) -> list[tuple[float, float]]:
    """Where a name goes that must be seen wherever one looks at a long line."""
    if feature.kind != "L" or feature.geometry.Length() < 2 * _NAME_EVERY_DEG:
        return [anchor(feature)]
    lines = ogr.ForceToMultiLineString(feature.geometry)
    return [
        line.Value((step + 0.5) * _NAME_EVERY_DEG).GetPoint_2D()
        for line in lines
        for step in range(int(line.Length() / _NAME_EVERY_DEG))
    ]


def coverage(cell: Cell) -> ogr.Geometry:
    """Where the cell has data. A cell that does not say covers the hull of its features."""
    features = [feature for feature in cell.features if feature.geometry]
    covered = ogr.Geometry(ogr.wkbMultiPolygon)
    for feature in features:
        if feature.acronym == "M_COVR" and feature.kind == "A" and feature.value("CATCOV") != _NO_COVERAGE:
            for polygon in ogr.ForceToMultiPolygon(feature.geometry):
                covered.AddGeometry(polygon)
    if covered.IsEmpty():
        everything = ogr.Geometry(ogr.wkbGeometryCollection)
        for feature in features:
            everything.AddGeometry(feature.geometry)
        covered = ogr.ForceToMultiPolygon(everything.ConvexHull().Buffer(1e-6, 1))
        covered.FlattenTo2D()
    return covered


class Edges:
    """The shared edges of a cell's areas."""

    def __init__(
        self, cell: Cell, outlined: Iterable[Feature], depth_areas: list[Feature], basins: list[Feature]
    ) -> None:
        self._limit = {abs(edge) for feature in cell.features if feature.acronym == "M_COVR" for edge in feature.edges}
        self._depths: dict[int, list[float]] = defaultdict(list)
        for area in depth_areas:
            depth = least_depth(area)
            for edge in area.edges:
                self._depths[abs(edge)].append(depth)
        for land in (feature for feature in cell.features if feature.acronym in ("LNDARE", "UNSARE")):
            for edge in land.edges:
                if abs(edge) in self._depths:
                    self._depths[abs(edge)].append(UNKNOWN_DEPTH_M)
        wanted = {edge for edge, depths in self._depths.items() if len(depths) == 1 or min(depths) < max(depths)}
        wanted.update(abs(edge) for feature in outlined if self._is_cut(feature) for edge in feature.edges)
        self._walls = {abs(edge) for basin in basins for edge in basin.edges}
        if self._walls:
            self._walls &= {abs(edge) for land in cell.features if land.acronym == "LNDARE" for edge in land.edges}
            self._walls -= self._limit
        wanted |= self._walls
        self._points = cell.edge_points(wanted) if wanted else {}

    def outline(self, area: Feature) -> bytes | None:
        """A line as it is, or an area's boundary without the cell's limit, which would show as a seam."""
        if not self._is_cut(area):
            return blob(ogr.ForceToMultiLineString(area.geometry))
        lines = self._join(edge for edge in area.edges if not self._is_hidden(area, abs(edge)))
        return lines_blob(lines) if lines else None

    def walls_of(self, basin: Feature) -> bytes | None:
        """The edges that a basin shares with the land. Its ends lie across the water, and are no walls."""
        lines = self._join(edge for edge in basin.edges if abs(edge) in self._walls)
        return lines_blob(lines) if lines else None

    def steps_down_to(self, area: Feature) -> Iterator[tuple[float, bytes]]:
        """The edges between a depth area and its shallower neighbours, with the neighbours' depth.

        Its rim, where this cell has no neighbour for it, comes with the area's own depth.
        """
        depth = least_depth(area)
        by_depth = defaultdict(list)
        for edge in area.edges:
            depths = self._depths[abs(edge)]
            if len(depths) == 1 or min(depths) < depth:
                by_depth[min(depths)].append(edge)
        for shallower, edges in by_depth.items():
            if lines := self._join(edges):
                yield shallower, lines_blob(lines)

    def _is_hidden(self, area: Feature, edge: int) -> bool:
        return edge in area.hidden_edges or (edge in self._limit and area.acronym != "M_COVR")

    def _is_cut(self, area: Feature) -> bool:
        return bool(area.hidden_edges) or (
            area.acronym != "M_COVR" and not self._limit.isdisjoint(map(abs, area.edges))
        )

    def _join(self, edges: Iterable[int]) -> list[Points]:
        lines: list[Points] = []
        for edge in edges:
            points = self._points.get(abs(edge), [])[:: 1 if edge > 0 else -1]  # a copy, in the area's direction
            if points and lines and lines[-1][-1] == points[0]:
                lines[-1] += points[1:]
            elif points:
                lines.append(points)
        return lines


def least_depth(area: Feature) -> float:
    depth_m, _ = depth_range(area.attributes)
    return UNKNOWN_DEPTH_M if depth_m is None else depth_m
