"""Read one cell and its updates with GDAL.

GDAL loads its S-57 catalogue once per process and drops whatever that catalogue does not list. So this runs in a
process of its own (see worker.py), and writes a catalogue of exactly the classes and attributes in the cell.

GDAL gives the shapes and the links. The attributes' values come from the records themselves, since GDAL passes over
an update's national attributes without a word.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from inland_ecdis.chart import catalogue
from inland_ecdis.chart.cell_file import DELETE, INSERT, REMOVED, FeatureRecord, Header, feature_records, read_header
from inland_ecdis.chart.iso8211 import Damaged

SOUNDINGS = 129  # GDAL knows this class by its acronym
_OPTIONS = [
    "UPDATES=APPLY",
    "LNAM_REFS=ON",
    "RETURN_LINKAGES=ON",
    "RETURN_PRIMITIVES=ON",
    "RECODE_BY_DSSI=OFF",
    "SPLIT_MULTIPOINT=OFF",
    "PRESERVE_EMPTY_NUMBERS=OFF",
]
_GEOMETRY = {1: "P", 2: "L", 3: "A"}
_NUMBER = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")
_WHOLE_NUMBER = re.compile(r"[-+]?[0-9]{1,18}")
_METRES, _LON_LAT, _NOT_STATED = 1, 1, (None, 0, 255)
_ASTRAY_DEG = 0.01
_MASKED, _CUT_BY_LIMIT = 1, 3

Points = list[tuple[float, float]]


@dataclass
class Feature:
    record_id: int
    acronym: str
    kind: str  # P, L, A, or N without geometry
    geometry: Any
    attributes: dict[str, Any]
    long_name: str = ""
    links: list[str] = field(default_factory=list)  # the long names of related features
    edges: list[int] = field(default_factory=list)  # of an area, in order; negative where run backwards
    hidden_edges: set[int] = field(default_factory=set)

    def value(self, attribute: str) -> Any:
        """Inland ENC copies many attributes under a lower-case name; either spelling answers for both."""
        for spelling in (attribute, attribute.upper(), attribute.lower()):
            if (found := self.attributes.get(spelling)) is not None:
                return found
        return None

    def number(self, attribute: str) -> float | None:
        found = self.value(attribute)
        return found if isinstance(found, (int, float)) else None

    def codes(self, attribute: str) -> list[Any]:
        found = self.value(attribute)
        return found if isinstance(found, list) else [] if found is None else [found]


@dataclass
class Cell:
    header: Header  # of the last file applied
    scale: int
    features: list[Feature]
    problems: list[str]
    dataset: Any

    def edge_points(self, wanted: Container[int]) -> dict[int, Points]:
        found = []
        for number, edge in self._numbered("Edge", wanted):
            line = edge.GetGeometryRef()
            # GetPoints of an empty line releases a reference to None that it does not hold, and Python aborts.
            between = line.GetPoints(2) if line and line.GetPointCount() else ()
            found.append((number, edge.GetField("NAME_RCID_0"), between, edge.GetField("NAME_RCID_1")))
        ends = {node for _, first, _, last in found for node in (first, last)}
        nodes = {number: node.GetGeometryRef().GetPoint_2D() for number, node in self._numbered("ConnectedNode", ends)}
        return {
            number: [nodes[first], *between, nodes[last]]
            for number, first, between, last in found
            if first in nodes and last in nodes
        }

    def _numbered(self, layer_name: str, wanted: Container[int]) -> Iterator[tuple[int, Any]]:
        layer = self.dataset.GetLayerByName(layer_name)
        column = layer.GetLayerDefn().GetFieldIndex("RCID")
        for primitive in layer:
            if (number := primitive.GetFieldAsInteger(column)) in wanted:
                yield number, primitive


def read_cell(name: str, files: Sequence[Path], scratch: Path) -> Cell:
    """`files` are the base cell and its updates in order. Raises Damaged unless all of them are read whole."""
    headers: list[Header] = []
    records: dict[int, FeatureRecord] = {}
    used: dict[int, set[int]] = defaultdict(set)  # attribute codes by class
    for number, path in enumerate(files):
        data = path.read_bytes()
        headers.append(header := read_header(data))
        if header.name not in (name, headers[0].name, ""):
            raise Damaged(f"an update for another cell, {header.name}")
        for record in feature_records(data, header):
            used[record.class_code].update(record.attributes)
            _apply(record, records)
        (scratch / f"cell.{number:03}").write_bytes(data)  # GDAL looks for .001 first, also after a re-issue
    _write_catalogue(used, scratch)
    return _read(scratch / "cell.000", headers[-1], records)


def _apply(record: FeatureRecord, records: dict[int, FeatureRecord]) -> None:
    if record.instruction == INSERT:
        if records.setdefault(record.record_id, record) is not record:
            raise Damaged(f"adds feature {record.record_id}, which the cell already has")
    elif record.record_id not in records:
        raise Damaged(f"changes feature {record.record_id}, which the cell does not have")
    elif record.instruction == DELETE:
        del records[record.record_id]
    else:
        records[record.record_id].attributes.update(record.attributes)


def _layer_name(class_code: int) -> str:
    return "SOUNDG" if class_code == SOUNDINGS else f"C{class_code}"


def _write_catalogue(attributes: dict[int, set[int]], folder: Path) -> None:
    """Names are made of the codes, since OGR ignores case and `catlam` is not `CATLAM`."""
    classes = ['"Code","ObjectClass","Acronym","Attribute_A","Attribute_B","Attribute_C","Class","Primitives"']
    for code, used in attributes.items():
        classes.append(f"{code},-,{_layer_name(code)},{''.join(f'A{each};' for each in used)},,,G,Point;Line;Area;")
    names = ['"Code","Attribute","Acronym","Attributetype","Class"']
    names += [f"{code},-,A{code},S,F" for code in sorted(set().union(*attributes.values()))]
    (folder / "s57objectclasses.csv").write_text("\n".join(classes) + "\n")
    (folder / "s57attributes.csv").write_text("\n".join(names) + "\n")
    gdal.SetConfigOption("S57_CSV", str(folder))
    gdal.SetConfigOption("S57_PROFILE", "")
    gdal.SetConfigOption("OGR_S57_OPTIONS", "")


def _read(path: Path, header: Header, records: Mapping[int, FeatureRecord]) -> Cell:
    by_class: dict[int, dict[int, FeatureRecord]] = defaultdict(dict)
    for record in records.values():
        by_class[record.class_code][record.record_id] = record
    complaints: list[str] = []

    def note(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Warning and not re.search("attribute id|expected schema", str(text)):
            complaints.append(" ".join(str(text).replace(str(path.parent), "").split()))

    gdal.DontUseExceptions()
    ogr.DontUseExceptions()
    gdal.PushErrorHandler(note)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["S57"], _OPTIONS)
        identity = dataset.GetLayerByName("DSID").GetNextFeature() if dataset else None
        if identity is None or complaints:
            raise Damaged(f"GDAL cannot read it: {complaints[0]}" if complaints else "GDAL cannot open it")
        if identity.GetFieldAsInteger("DSID_UPDN") != header.update:
            raise Damaged("GDAL skips it")
        _check_units(identity)
        features = []
        for code, expected in by_class.items():
            found = list(_features(dataset.GetLayerByName(_layer_name(code)), code, expected))
            if sorted(each.record_id for each in found) != sorted(expected):
                acronym = catalogue.object_class(code).acronym
                raise Damaged(f"GDAL reads {len(found)} of its {len(expected)} {acronym} features")
            features += found
    except (SystemError, UnicodeError):  # the bindings fail on a complaint that quotes bytes which are no text
        raise Damaged("GDAL cannot read it: it has garbled bytes") from None
    finally:
        gdal.PopErrorHandler()
    return Cell(header, identity.GetField("DSPM_CSCL") or 0, features, _problems(features, complaints), dataset)


def _check_units(identity: Any) -> None:
    """The product specification allows no others, and a depth in feet must not pass for one in metres."""
    if not identity.GetField("DSPM_COMF") or not identity.GetField("DSPM_SOMF"):
        raise Damaged("does not say how its positions and depths are scaled")
    if identity.GetField("DSPM_COUN") not in (_LON_LAT, *_NOT_STATED):
        raise Damaged("its positions are not in longitude and latitude")
    if any(identity.GetField(unit) not in (_METRES, *_NOT_STATED) for unit in ("DSPM_DUNI", "DSPM_HUNI")):
        raise Damaged("its depths or heights are not in metres")


def _problems(features: list[Feature], complaints: list[str]) -> list[str]:
    problems = []
    if broken := sum(feature.kind != "N" and feature.geometry is None for feature in features):
        problems.append(f"features that have a damaged shape and are not drawn: {broken}")
    if complaints:
        problems.append(f"some shapes may be incomplete: {complaints[0]}")
    boxes = [(each.acronym, each.geometry.GetEnvelope()) for each in features if each.geometry]
    if any(max(-box[0], box[1]) > 360 or max(-box[2], box[3]) > 90 for _, box in boxes):
        raise Damaged("has positions that are not on the earth")
    if limits := [box for acronym, box in boxes if acronym == "M_COVR"]:
        west, east, south, north = (pick(side) for pick, side in zip((min, max, min, max), zip(*limits)))
        outside = (max(west - box[0], box[1] - east, south - box[2], box[3] - north) for _, box in boxes)
        if astray := sum(each > _ASTRAY_DEG for each in outside):
            problems.append(f"features that lie far outside the cell and may be damaged: {astray}")
    return problems


def _features(layer: Any, class_code: int, records: Mapping[int, FeatureRecord]) -> Iterator[Feature]:
    if layer is None:
        return
    acronym = catalogue.object_class(class_code).acronym
    index = layer.GetLayerDefn().GetFieldIndex
    record_id, primitive, long_name, links = (index(name) for name in ("RCID", "PRIM", "LNAM", "LNAM_REFS"))
    pointers = [index(name) for name in ("NAME_RCID", "ORNT", "USAG", "MASK")]
    for source in layer:
        if (record := records.get(source.GetFieldAsInteger(record_id) % 2**32)) is None:
            raise Damaged(f"GDAL reads a {acronym} feature that is not in it")
        geometry = source.GetGeometryRef()
        feature = Feature(
            record.record_id,
            acronym,
            _GEOMETRY.get(source.GetFieldAsInteger(primitive), "N"),
            geometry.Clone() if geometry and not geometry.IsEmpty() else None,
            {
                (entry := catalogue.attribute(code)).acronym: _value(text, entry.type)
                for code, text in sorted(record.attributes.items())
                if text != REMOVED
            },
            source.GetFieldAsString(long_name),
            source.GetFieldAsStringList(links) or [],
        )
        if feature.kind == "A":
            if feature.geometry:
                feature.geometry.CloseRings()  # GEOS refuses an open one
            for edge, direction, usage, mask in zip(*(source.GetFieldAsIntegerList(each) for each in pointers)):
                feature.edges.append(-edge if direction == 2 else edge)
                if usage == _CUT_BY_LIMIT or mask == _MASKED:
                    feature.hidden_edges.add(edge)
        yield feature


def _value(text: str, value_type: str) -> Any:
    """None is the producer's "unknown". What is not the number it should be stays text."""
    text = text.strip().strip("\0")
    if not text:
        return None
    if value_type == "L":
        items = [each.strip() for each in text.split(",") if each.strip()]
        if all(map(_WHOLE_NUMBER.fullmatch, items)):
            return [int(each) for each in items] or None
    elif value_type in ("E", "I") and _WHOLE_NUMBER.fullmatch(text):
        return int(text)
    elif value_type == "F" and _NUMBER.fullmatch(text) and math.isfinite(number := float(text.replace(",", "."))):
        return number
    return text
