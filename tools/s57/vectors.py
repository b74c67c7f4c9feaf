"""The vector records of a data set, and the pointers from its features to them (S-57 part 3, 4.7 and 5.1)."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from itertools import groupby

from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from tools.s57 import topology
from tools.s57.iso8211 import Field
from tools.s57.topology import Chain, Vertex

COORDINATE_FACTOR = 10_000_000
SOUNDING_FACTOR = 10
ISOLATED_NODE, CONNECTED_NODE, EDGE = 110, 120, 130
EXTERIOR, INTERIOR, TRUNCATED = 1, 2, 3
NULL = 255
PRIMITIVES = {"Point": 1, "MultiPoint": 1, "LineString": 2, "LinearRing": 2, "Polygon": 3}


def primitive(geometry: BaseGeometry | None) -> int:
    if geometry is None:
        return NULL
    if geometry.geom_type not in PRIMITIVES or geometry.is_empty:
        raise ValueError(f"S-57 has no primitive for {geometry.wkt[:40]}")
    return PRIMITIVES[geometry.geom_type]


class Vectors:
    """Nodes and edges for all geometries. `coverage` lists those among them that are the limit of the data."""

    def __init__(self, geometries: Sequence[BaseGeometry | None], coverage: Iterable[int], first_id: int) -> None:
        self._first_id = first_id
        self._records: dict[int, dict[Field, int]] = {ISOLATED_NODE: {}, CONNECTED_NODE: {}}

        paths = [_paths(geometry) for geometry in geometries]
        self._edges, flat = topology.build([path for own in paths for path in own])
        remaining = iter(flat)
        uses = [[next(remaining) for _ in own] for own in paths]
        self._limit = {use.edge for index in coverage for ring in uses[index] for use in ring}

        #: The content of each geometry's FSPT field.
        self.pointers = [self._pointers(geometry, own) for geometry, own in zip(geometries, uses)]
        self.edges = [self._edge_record(number, edge) for number, edge in enumerate(self._edges)]
        self.isolated_nodes = self._node_records(ISOLATED_NODE)
        self.connected_nodes = self._node_records(CONNECTED_NODE)

    def _pointers(self, geometry: BaseGeometry | None, paths: list[list[topology.EdgeUse]]) -> bytes:
        if geometry is None:
            return b""
        if not paths:
            return self._node(ISOLATED_NODE, _position_field(geometry)) + bytes([NULL, NULL, NULL])
        data = b""
        for ring, uses in enumerate(paths):
            for edge, forward in uses:
                if geometry.geom_type != "Polygon":
                    usage = NULL
                elif ring:
                    usage = INTERIOR
                else:
                    usage = TRUNCATED if edge in self._limit else EXTERIOR
                data += _name(EDGE, self._first_id + edge) + bytes([1 if forward else 2, usage, NULL])
        return data

    def _node(self, kind: int, position: Field) -> bytes:
        known = self._records[kind]
        return _name(kind, known.setdefault(position, self._first_id + len(known)))

    def _node_records(self, kind: int) -> list[list[Field]]:
        # ENC product specification 6.1.1: soundings come before other isolated nodes.
        nodes = sorted(self._records[kind].items(), key=lambda node: node[0].tag != "SG3D")
        return [[_identifier(kind, record_id), position] for position, record_id in nodes]

    def _edge_record(self, number: int, edge: Chain) -> list[Field]:
        ends = b"".join(
            self._node(CONNECTED_NODE, _coordinates([vertex])) + bytes([NULL, NULL, which, NULL])
            for which, vertex in ((1, edge[0]), (2, edge[-1]))
        )
        between = [_coordinates(edge[1:-1])] if len(edge) > 2 else []
        return [_identifier(EDGE, self._first_id + number), Field("VRPT", ends), *between]


def _paths(geometry: BaseGeometry | None) -> list[Chain]:
    if geometry is None or primitive(geometry) == 1:
        return []
    lines = [geometry]
    if geometry.geom_type == "Polygon":
        # 4.7.3.2: outer boundaries run clockwise, inner ones the other way.
        clockwise = orient(geometry, sign=-1)
        lines = [clockwise.exterior, *clockwise.interiors]
    paths = [tuple(vertex for vertex, _ in groupby(map(_vertex, line.coords))) for line in lines]
    if min(map(len, paths)) < 2:
        raise ValueError(f"too small for the cell's resolution: {geometry.wkt[:60]}")
    return paths


def _vertex(position: Sequence[float]) -> Vertex:
    return round(position[0] * COORDINATE_FACTOR), round(position[1] * COORDINATE_FACTOR)


def _position_field(geometry: BaseGeometry) -> Field:
    if geometry.geom_type == "Point":
        return _coordinates([_vertex(geometry.coords[0])])
    soundings = [(*_vertex(point.coords[0]), round(point.z * SOUNDING_FACTOR)) for point in geometry.geoms]
    return Field("SG3D", b"".join(struct.pack("<3i", y, x, depth) for x, y, depth in soundings))


def _coordinates(vertices: Iterable[Vertex]) -> Field:
    return Field("SG2D", b"".join(struct.pack("<2i", y, x) for x, y in vertices))


def _name(kind: int, record_id: int) -> bytes:
    return struct.pack("<BI", kind, record_id)


def _identifier(kind: int, record_id: int) -> Field:
    return Field("VRID", _name(kind, record_id) + struct.pack("<HB", 1, 1))
