"""The tables of the chart library, format 1. docs/reference/charts.md describes them."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from typing import NamedTuple

from inland_ecdis.chart import problems

FORMAT = 1
DENSITIES = ("base", "standard", "all")
ANY_SCALE = 1e9
OVERVIEW_SCALE = 80_000  # beyond this, the overview takes the place of the drawn tables
BESIDE_THE_WATERWAY = ("lock", "structure", "clearance", "kilometre", "water")  # styles of texts
WATERWAY_STYLE, WATER_EDGE_STYLE = "solid 0.7 WATERWAY", "edge WATERWAY 0.6"  # in the overview
CONTOUR_STYLE = "solid 0.4 DEPSC"
FIRST_OVERLAY_USAGE = 200  # added to the usage of an overlay or a bathymetric cell
LINK_ATTRIBUTES = ("TXTDSC", "NTXTDS", "PICREP", "schref", "aptref")  # these name a file
UNKNOWN_DEPTH_M = -99.0  # on the shallow side of a safety contour or a danger, so that unknown counts as unsafe


@dataclass(frozen=True)
class CellInfo:
    """A row of the table `cells`: what the library knows about a cell."""

    name: str
    coverage: bytes
    kind: str  # base, overlay or bathymetric
    edition: int
    update: int
    issued: str | None
    producer: int
    usage: int
    scale: int
    classes: dict[str, int]  # how many features it has of each
    unportrayed: int  # how many features no rule draws
    problems: list[str]
    linked: list[str]  # the names of the texts and pictures that it refers to
    fingerprint: str  # of the files it was made from
    drawing: str  # the version of the rules it was drawn by

    @property
    def bbox(self) -> tuple[float, float, float, float]:
        west, east, south, north = envelope_of(self.coverage)
        return west, south, east, north

    @property
    def merit(self) -> tuple[bool, int, float, str, str]:
        """Of two cells of one kind, the one with the greater merit is on top."""
        in_force = problems.WITHDRAWN not in self.problems
        return in_force, self.usage % FIRST_OVERLAY_USAGE, -(self.scale or ANY_SCALE), self.issued or "", self.name


class Drawn(NamedTuple):
    """A row of a table that QGIS draws."""

    geom: bytes
    record: int
    acronym: str
    name: str | None
    style: str
    priority: int
    density: int
    min_scale: float
    max_scale: float
    angle: float | None = None
    text: str | None = None
    shallow_m: float | None = None
    deep_m: float | None = None


class StoredFeature(NamedTuple):
    """A row of the table `features`, which holds every object of a cell with all its attributes."""

    geom: bytes | None
    record: int
    acronym: str
    name: str | None
    isrs: str | None
    attributes: str
    long_name: str
    links: str


DRAWN_TABLES = {"areas": "MULTIPOLYGON", "lines": "MULTILINESTRING", "points": "POINT", "texts": "POINT"}
# Each has the columns of a drawn table.
OVERVIEW_TABLES = {"overview_areas": "areas", "overview_lines": "lines", "overview_points": "points"}
# The columns that the worker fills; the library adds `cell`.
CONTENT = {**dict.fromkeys(DRAWN_TABLES, Drawn._fields), "features": StoredFeature._fields}

# Where a better cell lies over a row, the row is hidden, and a copy of what is left of it is added.
WHOLE, HIDDEN, REMAINDER = 0, 1, 2
SEAM = 3  # a piece of safety contour between two cells

_DRAWN_COLUMNS = (
    "cell TEXT, record INTEGER, acronym TEXT, name TEXT, style TEXT, priority INTEGER, density INTEGER, "
    "min_scale REAL, max_scale REAL, angle REAL, text TEXT, shallow_m REAL, deep_m REAL, "
    f"covered INTEGER NOT NULL DEFAULT {WHOLE}"
)
SPATIAL_TABLES = {
    "cells": (
        "MULTIPOLYGON",
        "cell TEXT, kind TEXT, edition INTEGER, update_number INTEGER, issued TEXT, producer INTEGER, usage INTEGER, "
        "scale INTEGER, classes TEXT, unportrayed INTEGER, problems TEXT, linked TEXT, fingerprint TEXT, "
        "drawing TEXT, covered_by TEXT",
    ),
    "features": (
        "GEOMETRY",
        "cell TEXT, record INTEGER, acronym TEXT, name TEXT, isrs TEXT, attributes TEXT, long_name TEXT, links TEXT",
    ),
    **{name: (geometry, _DRAWN_COLUMNS) for name, geometry in DRAWN_TABLES.items()},
}

# Of the table `features`, which has an index of these few rows. A date that is unknown is null, without the quote.
IS_DATED = " OR ".join(f"""instr(attributes, '"{acronym}": "')""" for acronym in ("DATSTA", "DATEND", "PERSTA"))

_HEADER = struct.Struct("<2sBBi4d")
HEADER_BYTES = _HEADER.size
_WITH_ENVELOPE = 0b11  # the header's flags: little-endian, with an envelope in x and y
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)  # by bits 1 to 3 of the flags


def insert_drawn(table: str) -> str:
    """The statement that takes a cell's name, the value of `covered`, and the fields of a `Drawn`."""
    return f"INSERT INTO {table} (cell, covered, {', '.join(Drawn._fields)}) VALUES (?, ?{', ?' * len(Drawn._fields)})"


def to_blob(wkb: bytes, west: float, east: float, south: float, north: float) -> bytes:
    """A GeoPackage geometry in WGS 84, always with an envelope."""
    return _HEADER.pack(b"GP", 0, _WITH_ENVELOPE, 4326, west, east, south, north) + wkb


def wkb_of(blob: bytes) -> bytes:
    flags = blob[3]
    return blob[8 + _ENVELOPE_BYTES[flags >> 1 & 0b111] :]


def envelope_of(blob: bytes) -> tuple[float, float, float, float]:
    """West, east, south, north."""
    return _HEADER.unpack_from(blob)[4:]
