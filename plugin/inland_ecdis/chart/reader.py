"""Read one cell and its updates with GDAL.

GDAL loads its S-57 catalogue once per process and drops whatever that catalogue does not list. So this runs in a
process of its own (see worker.py), and writes a catalogue of exactly the classes and attributes in the cell.
"""

from __future__ import annotations

import math
import shutil
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from inland_ecdis.chart import catalogue
from inland_ecdis.chart.cell_file import DELETE, INSERT, Header, feature_records, out_of_date, read_header
from inland_ecdis.chart.iso8211 import Damaged

SOUNDINGS = 129  # GDAL knows this class by its acronym
_OPTIONS = [
    "UPDATES=APPLY",
    "LNAM_REFS=ON",
    "RETURN_LINKAGES=ON",
    "RETURN_PRIMITIVES=ON",
    "RECODE_BY_DSSI=ON",
    "SPLIT_MULTIPOINT=OFF",
    "PRESERVE_EMPTY_NUMBERS=OFF",
]
_GEOMETRY = {1: "P", 2: "L", 3: "A"}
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


def read_cell(files: Sequence[Path], scratch: Path) -> Cell:
    """`files` are the base cell and its updates in order. Raises Damaged if the base cell cannot be read whole."""
    headers: list[Header] = []
    expected: list[Counter[int]] = []  # features by class after each file, counted without GDAL
    class_of: dict[int, int] = {}
    attributes: dict[int, set[int]] = defaultdict(set)
    problems = []
    for path in files:
        try:
            headers.append(_survey(path.read_bytes(), class_of, attributes))
        except Damaged as cause:
            if not headers:
                raise
            problems = [out_of_date(headers[-1].update, str(cause))]
            break
        expected.append(Counter(class_of.values()))
    _write_catalogue(attributes, scratch)

    for count in range(len(headers), 0, -1):
        try:
            cell = _read(files[:count], headers[count - 1], expected[count - 1], attributes, scratch / str(count))
        except Damaged as cause:
            if count == 1:
                raise
            problems = [out_of_date(headers[count - 2].update, str(cause))]
        else:
            cell.problems += problems
            return cell
    raise Damaged("no file")


def _survey(data: bytes, class_of: dict[int, int], attributes: dict[int, set[int]]) -> Header:
    header = read_header(data)
    found = list(feature_records(data, header))
    if not header.is_update and (not found or len(found) < header.feature_count):
        raise Damaged(f"cut short: has {len(found)} of its {header.feature_count} features")
    for record in found:
        if record.instruction == DELETE:
            class_of.pop(record.record_id, None)
            continue
        if record.instruction == INSERT or not header.is_update:
            class_of[record.record_id] = record.class_code
        attributes[class_of.get(record.record_id, record.class_code)].update(record.attribute_codes)
    return header


def _layer_name(class_code: int) -> str:
    return "SOUNDG" if class_code == SOUNDINGS else f"C{class_code}"


def _write_catalogue(attributes: dict[int, set[int]], folder: Path) -> None:
    """Names are made of the codes, since OGR ignores case and `catlam` is not `CATLAM`. All values come as text."""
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


def _read(
    files: Sequence[Path], header: Header, expected: Counter[int], attributes: dict[int, set[int]], folder: Path
) -> Cell:
    folder.mkdir()
    for number, path in enumerate(files):  # GDAL looks for .001 first, also after a re-issue
        shutil.copyfile(path, folder / f"cell.{number:03}")
    complaints: list[str] = []
    gdal.DontUseExceptions()
    ogr.DontUseExceptions()
    gdal.PushErrorHandler(lambda level, _, text: complaints.append(text) if level >= gdal.CE_Warning else None)
    try:
        dataset = gdal.OpenEx(str(folder / "cell.000"), gdal.OF_VECTOR, ["S57"], _OPTIONS)
        identity = dataset.GetLayerByName("DSID").GetNextFeature() if dataset else None
        if identity is None or complaints:
            raise Damaged(" ".join(complaints[0].split()) if complaints else "GDAL cannot open it")
        features = []
        for code, count in expected.items():
            found = list(_features(dataset.GetLayerByName(_layer_name(code)), code, attributes[code]))
            if len(found) != count:
                raise Damaged(f"GDAL reads {len(found)} of {count} {catalogue.object_class(code).acronym} features")
            features += found
    finally:
        gdal.PopErrorHandler()
    if int(identity.GetField("DSID_UPDN") or 0) != header.update:
        raise Damaged("GDAL skips it")
    broken = sum(feature.kind != "N" and feature.geometry is None for feature in features)
    problems = [f"{broken} features have a damaged geometry and cannot be drawn"] if broken else []
    if complaints and not broken:
        problems.append(f"some shapes may be incomplete: {' '.join(complaints[0].split())}")
    return Cell(header, identity.GetField("DSPM_CSCL") or 0, features, problems, dataset)


def _features(layer: Any, class_code: int, attribute_codes: set[int]) -> Iterator[Feature]:
    if layer is None:
        return
    acronym = catalogue.object_class(class_code).acronym
    index = layer.GetLayerDefn().GetFieldIndex
    columns = [(index(f"A{code}"), catalogue.attribute(code)) for code in sorted(attribute_codes)]
    record_id, primitive, long_name, links = (index(name) for name in ("RCID", "PRIM", "LNAM", "LNAM_REFS"))
    pointers = [index(name) for name in ("NAME_RCID", "ORNT", "USAG", "MASK")]
    for source in layer:
        geometry = source.GetGeometryRef()
        feature = Feature(
            source.GetFieldAsInteger(record_id),
            acronym,
            _GEOMETRY.get(source.GetFieldAsInteger(primitive), "N"),
            geometry.Clone() if geometry and not geometry.IsEmpty() else None,
            {
                entry.acronym: _value(source.GetFieldAsString(column), entry.type)
                for column, entry in columns
                if source.IsFieldSet(column)
            },
            source.GetFieldAsString(long_name),
            source.GetFieldAsStringList(links) or [],
        )
        if feature.kind == "A":
            for edge, direction, usage, mask in zip(*(source.GetFieldAsIntegerList(each) for each in pointers)):
                feature.edges.append(-edge if direction == 2 else edge)
                if usage == _CUT_BY_LIMIT or mask == _MASKED:
                    feature.hidden_edges.add(edge)
        yield feature


def _value(text: str, value_type: str) -> Any:
    """None is the producer's "unknown". What is not the number it should be stays text."""
    text = text.strip()
    if text in ("", "\x7f"):
        return None
    try:
        if value_type == "L":
            return [int(each) for each in text.split(",") if each.strip()] or None
        if value_type in ("E", "I"):
            return int(text)
        if value_type == "F" and math.isfinite(number := float(text.replace(",", "."))):
            return number
    except ValueError:
        pass
    try:  # many producers write UTF-8 into fields that are declared as Latin-1
        return text.encode("latin-1", "surrogateescape").decode("utf-8")
    except UnicodeError:
        return "".join(chr(ord(each) - 0xDC00) if "\udc80" <= each <= "\udcff" else each for each in text)
