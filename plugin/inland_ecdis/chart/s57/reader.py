"""Read one cell and its updates with GDAL.

GDAL loads its S-57 catalogue once per process and drops whatever that catalogue does not list. So this runs in another
process (see worker.py), and writes a catalogue of all known classes and those of the process's first cell.

GDAL gives the shapes and the links. The attributes come from the records themselves, since GDAL passes over an
update's national attributes without a word.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from inland_ecdis.chart import problems
from inland_ecdis.chart.measures import measure
from inland_ecdis.chart.s57 import catalogue, cell_file
from inland_ecdis.chart.s57.cell_file import CellHeader, FeatureRecord
from inland_ecdis.chart.s57.iso8211 import DamagedCell

_SOUNDINGS = 129  # GDAL knows this class by its acronym
_OPTIONS = [
    "UPDATES=APPLY",
    "LNAM_REFS=ON",
    "RETURN_LINKAGES=ON",
    "RETURN_PRIMITIVES=ON",
    "RECODE_BY_DSSI=OFF",
    "SPLIT_MULTIPOINT=OFF",
    "PRESERVE_EMPTY_NUMBERS=OFF",
]
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")
_WHOLE_NUMBER = re.compile(r"[-+]?[0-9]{1,18}")
_METRES_OR_NOT_STATED = _LON_LAT_OR_NOT_STATED = (1, None, 0, 255)  # values of DUNI and HUNI; of COUN
_ASTRAY_DEG = 0.01
_REVERSED = 2  # a value of ORNT
_CUT_BY_LIMIT = 3  # of USAG
_MASKED = 1  # of MASK
# The words in which GDAL's S-57 and ISO 8211 readers warn of lost data. Their other warnings are advice.
_DAMAGE = re.compile(
    r"fail|unable|can't|cannot|couldn't|didn't|missing|incomplete|corrupt|invalid|illegal|mismatch|not match|"
    r"short|not enough|undefined|unrecogni[sz]ed|unexpected|instead of|non closed|formats than|skipping update",
    re.IGNORECASE,
)
_ABOUT_ATTRIBUTES = re.compile("attribute id|expected schema")  # we read those ourselves

Points = list[tuple[float, float]]


@cache
def _spellings(attribute: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys((attribute, attribute.upper(), attribute.lower())))


@dataclass
class Feature:
    """An object of a cell, after all updates."""

    record_id: int
    acronym: str
    kind: str  # P, L, A, or N without geometry
    geometry: ogr.Geometry  # None if it has none, or a damaged one
    attributes: catalogue.Attributes
    long_name: str = ""
    links: list[str] = field(default_factory=list)  # the long names of related features
    edges: list[int] = field(default_factory=list)  # of an area, in order; negative where run backwards
    hidden_edges: set[int] = field(default_factory=set)

    def value(self, attribute: str) -> Any:
        """An attribute's value in either spelling, since Inland ENC copies many under a lower-case name."""
        for spelling in _spellings(attribute):
            if (found := self.attributes.get(spelling)) is not None:
                return found
        return None

    def number(self, attribute: str) -> float | None:
        """None also for a clearance, a width or a depth that cannot be true."""
        return measure(attribute, self.value(attribute))

    def codes(self, attribute: str) -> list[Any]:
        found = self.value(attribute)
        return [] if found is None else catalogue.as_list(found)


@dataclass
class Cell:
    """A cell as it is after all its updates."""

    header: CellHeader  # of the last file applied
    scale: int
    features: list[Feature]
    problems: list[str]
    dataset: gdal.Dataset
    datums: dict[str, int | None]  # VDAT of its heights and SDAT of its depths, as codes of VERDAT

    def edge_points(self, wanted: Container[int]) -> dict[int, Points]:
        """The points of these edges, from node to node."""
        found = []
        # By name, the bindings search all fields for each value.
        column_of = self.dataset.GetLayerByName("Edge").GetLayerDefn().GetFieldIndex
        start, end = column_of("NAME_RCID_0"), column_of("NAME_RCID_1")
        for number, edge in self._numbered("Edge", wanted):
            line = edge.GetGeometryRef()
            # GetPoints of an empty line releases a reference to None that it does not hold, and Python aborts.
            between = line.GetPoints(2) if line and line.GetPointCount() else ()
            found.append((number, edge.GetFieldAsInteger(start), between, edge.GetFieldAsInteger(end)))
        ends = {node for _, first, _, last in found for node in (first, last)}
        nodes = {number: node.GetGeometryRef().GetPoint_2D() for number, node in self._numbered("ConnectedNode", ends)}
        return {
            number: [nodes[first], *between, nodes[last]]
            for number, first, between, last in found
            if first in nodes and last in nodes
        }

    def _numbered(self, layer_name: str, wanted: Container[int]) -> Iterator[tuple[int, ogr.Feature]]:
        layer = self.dataset.GetLayerByName(layer_name)
        column = layer.GetLayerDefn().GetFieldIndex("RCID")
        for primitive in layer:
            if (number := primitive.GetFieldAsInteger(column)) in wanted:
                yield number, primitive


def read_cell(name: str, files: Sequence[Path], scratch: Path) -> Cell:
    """Read a base cell and its updates, given in order. Raises DamagedCell unless all of them are read whole."""
    headers: list[CellHeader] = []
    records: dict[int, FeatureRecord] = {}
    class_codes = set(catalogue.class_codes())
    for number, path in enumerate(files):
        data = path.read_bytes()
        header = cell_file.read_header(data)
        headers.append(header)
        if header.name not in (name, headers[0].name, ""):
            raise DamagedCell(problems.OTHER_CELL.format(cell=header.name))
        for record in cell_file.feature_records(data, header):
            class_codes.add(record.class_code)
            _apply(record, records)
        (scratch / f"cell.{number:03}").write_bytes(data)  # GDAL looks for .001 first, also after a re-issue
    _write_catalogue(class_codes, scratch)
    return _read(scratch / "cell.000", headers[-1], records)


def _apply(record: FeatureRecord, records: dict[int, FeatureRecord]) -> None:
    if record.instruction == cell_file.INSERT:
        if records.setdefault(record.record_id, record) is not record:
            raise DamagedCell(problems.ADDS_AGAIN.format(record=record.record_id))
    elif record.record_id not in records:
        raise DamagedCell(problems.CHANGES_NOTHING.format(record=record.record_id))
    elif record.instruction == cell_file.DELETE:
        del records[record.record_id]
    else:
        records[record.record_id].attributes.update(record.attributes)


def _layer_name(class_code: int) -> str:
    return "SOUNDG" if class_code == _SOUNDINGS else f"C{class_code}"


def _write_catalogue(class_codes: set[int], folder: Path) -> None:
    """Give GDAL its catalogue. The names are made of the codes, since OGR ignores case and `depare` is not `DEPARE`."""
    classes = ['"Code","ObjectClass","Acronym","Attribute_A","Attribute_B","Attribute_C","Class","Primitives"']
    classes += [f"{code},-,{_layer_name(code)},,,,G,Point;Line;Area;" for code in sorted(class_codes)]
    names = ['"Code","Attribute","Acronym","Attributetype","Class"']
    (folder / "s57objectclasses.csv").write_text("\n".join(classes) + "\n")
    (folder / "s57attributes.csv").write_text("\n".join(names) + "\n")
    gdal.SetConfigOption("S57_CSV", str(folder))
    gdal.SetConfigOption("S57_PROFILE", "")
    gdal.SetConfigOption("OGR_S57_OPTIONS", "")


def means_damage(level: int, message: str) -> bool:
    """Whether a message of GDAL's says that part of a cell is lost, and not merely that it is slow to read, say."""
    if _ABOUT_ATTRIBUTES.search(message):
        return False
    return level >= gdal.CE_Failure or (level == gdal.CE_Warning and _DAMAGE.search(message) is not None)


def _read(path: Path, header: CellHeader, records: Mapping[int, FeatureRecord]) -> Cell:
    by_class: dict[int, dict[int, FeatureRecord]] = defaultdict(dict)
    for record in records.values():
        by_class[record.class_code][record.record_id] = record
    damage: list[str] = []

    def note_damage(level: int, _: int, text: str | bytes) -> None:
        message = " ".join(str(text).replace(str(path.parent), "").split())
        if means_damage(level, message):
            damage.append(message)

    gdal.DontUseExceptions()
    ogr.DontUseExceptions()
    gdal.PushErrorHandler(note_damage)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["S57"], _OPTIONS)
        identity = dataset.GetLayerByName("DSID").GetNextFeature() if dataset else None
        if damage:
            raise DamagedCell(problems.GDAL_FAILS.format(words=damage[0]))
        if identity is None:
            raise DamagedCell(problems.GDAL_CANNOT_OPEN)
        _check_identity(identity, header)
        features = []
        for code, expected in by_class.items():
            acronym = catalogue.object_class(code).acronym
            layer = dataset.GetLayerByName(_layer_name(code))
            found = [] if layer is None else list(_features(layer, acronym, expected))
            if sorted(feature.record_id for feature in found) != sorted(expected):
                raise DamagedCell(problems.GDAL_LOSES.format(found=len(found), count=len(expected), acronym=acronym))
            features += found
    except (SystemError, UnicodeError):  # the bindings fail on a message that quotes bytes which are no text
        raise DamagedCell(problems.GARBLED) from None
    finally:
        gdal.PopErrorHandler()
    scale = identity.GetField("DSPM_CSCL") or 0
    datums = {name: identity.GetField(f"DSPM_{name}") or None for name in ("VDAT", "SDAT")}
    return Cell(header, scale, features, _shape_problems(features, damage), dataset, datums)


def _check_identity(identity: ogr.Feature, header: CellHeader) -> None:
    """Refuse a cell that GDAL has not brought up to date, or whose units the product specification does not allow."""
    if identity.GetFieldAsInteger("DSID_UPDN") != header.update:
        raise DamagedCell(problems.GDAL_SKIPS)
    if not identity.GetField("DSPM_COMF") or not identity.GetField("DSPM_SOMF"):
        raise DamagedCell(problems.NO_SCALING)
    if identity.GetField("DSPM_COUN") not in _LON_LAT_OR_NOT_STATED:
        raise DamagedCell(problems.NOT_LON_LAT)
    if any(identity.GetField(unit) not in _METRES_OR_NOT_STATED for unit in ("DSPM_DUNI", "DSPM_HUNI")):
        raise DamagedCell(problems.NOT_METRES)


def _shape_problems(features: list[Feature], damage: list[str]) -> list[str]:
    found = []
    if broken := sum(feature.kind != "N" and feature.geometry is None for feature in features):
        found.append(problems.SHAPES_DAMAGED.format(count=broken))
    if damage:
        found.append(problems.SHAPES_INCOMPLETE.format(words=damage[0]))
    envelopes = [feature.geometry.GetEnvelope() for feature in features if feature.geometry]
    if any(max(-west, east) > 360 or max(-south, north) > 90 for west, east, south, north in envelopes):
        raise DamagedCell(problems.OFF_THE_EARTH)
    limits = [area.geometry.GetEnvelope() for area in features if area.acronym == "M_COVR" and area.geometry]
    if limits:
        wests, easts, souths, norths = zip(*limits)
        left, right, bottom, top = min(wests), max(easts), min(souths), max(norths)
        outside_deg = (
            max(left - west, east - right, bottom - south, north - top) for west, east, south, north in envelopes
        )
        if astray := sum(degrees > _ASTRAY_DEG for degrees in outside_deg):
            found.append(problems.SHAPES_ASTRAY.format(count=astray))
    return found


def _features(layer: ogr.Layer, acronym: str, records: Mapping[int, FeatureRecord]) -> Iterator[Feature]:
    column_of = layer.GetLayerDefn().GetFieldIndex
    record_id, primitive, long_name, links = map(column_of, ("RCID", "PRIM", "LNAM", "LNAM_REFS"))
    edge_columns = [column_of(name) for name in ("NAME_RCID", "ORNT", "USAG", "MASK")]
    for source in layer:
        record = records.get(source.GetFieldAsInteger(record_id) % 2**32)  # GDAL reads it as signed
        if record is None:
            raise DamagedCell(problems.GDAL_INVENTS.format(acronym=acronym))
        geometry = source.GetGeometryRef()
        feature = Feature(
            record.record_id,
            acronym,
            cell_file.PRIMITIVES.get(source.GetFieldAsInteger(primitive), "N"),
            geometry.Clone() if geometry and not geometry.IsEmpty() else None,
            {},
            source.GetFieldAsString(long_name),
            source.GetFieldAsStringList(links) or [],
        )
        for code, text in sorted(record.attributes.items()):
            if text != cell_file.REMOVED:
                attribute = catalogue.attribute(code)
                feature.attributes[attribute.acronym] = _value(text, attribute.type)
        if feature.kind == "A":
            if feature.geometry:
                feature.geometry.CloseRings()  # GEOS refuses an open one
            for edge, direction, usage, mask in zip(*map(source.GetFieldAsIntegerList, edge_columns)):
                feature.edges.append(-edge if direction == _REVERSED else edge)
                if usage == _CUT_BY_LIMIT or mask == _MASKED:
                    feature.hidden_edges.add(edge)
        yield feature


def _value(text: str, value_type: str) -> str | float | list[int] | None:
    """Convert an attribute's text. None is the producer's "unknown". What is not the number it should be stays text."""
    text = text.strip().strip("\0")
    if not text:
        return None
    if value_type == "L":
        items = [item.strip() for item in text.split(",") if item.strip()]
        if all(map(_WHOLE_NUMBER.fullmatch, items)):
            return [int(item) for item in items] or None
    elif value_type in ("E", "I") and _WHOLE_NUMBER.fullmatch(text):
        return int(text)
    elif value_type == "F" and _NUMBER.fullmatch(text):
        number = float(text.replace(",", "."))
        return number if math.isfinite(number) else text
    return text
