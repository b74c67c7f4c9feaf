"""An Inland ENC cell and its updates (S-57 part 3, clauses 7 and 8)."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from tools.s57.attributes import attribute_fields, by_code, class_code
from tools.s57.fields import cell_fields
from tools.s57.iso8211 import Field, file_content, text
from tools.s57.vectors import COORDINATE_FACTOR, SOUNDING_FACTOR, Vectors, primitive

INSERT, DELETE, MODIFY = 1, 2, 3
AGENCY = 65535
INLAND_ENC = 10
#: The areas that cover a cell without gap or overlap: group 1 of the product specification.
SKIN_OF_THE_EARTH = ("DEPARE", "DRGARE", "FLODOC", "HULKES", "LNDARE", "PONTON", "UNSARE", "depare")
CATCOV, NO_COVERAGE = 18, 2
#: Each update numbers its nodes and edges in a block of its own, so it can be written without its cell.
VECTOR_IDS_PER_FILE = 1_000_000


@dataclass
class Feature:
    """What an update needs to name a feature. Altering it changes later updates, not records already made."""

    record_id: int
    version: int
    class_code: int
    primitive: int


class _FeatureRecord(NamedTuple):
    class_code: int
    fields: list[Field]
    geometry: BaseGeometry | None
    is_coverage: bool


class _DataSet:
    """What a cell and an update have in common."""

    def __init__(self, cell: Cell, edition: int, number: int, issued: str) -> None:
        self._cell = cell
        self._features: list[_FeatureRecord] = []
        self.edition = edition
        self.number = number
        self.issued = issued

    def add(
        self,
        object_class: str | int,
        geometry: BaseGeometry | None,
        extra: Mapping[int, object] | None = None,
        **attributes: object,
    ) -> Feature:
        """Add a feature in lon/lat. A value of None is "unknown"; bytes are written as they are."""
        code, values = class_code(object_class), by_code(attributes, extra)
        feature = Feature(next(self._cell.record_ids), 1, code, primitive(geometry))
        self._append(feature, INSERT, values, geometry)
        return feature

    def write(self, folder: Path | str) -> Path:
        """Write the file into the folder, which is made if need be."""
        is_base = self is self._cell
        path = Path(folder) / f"{self._cell.name}.{0 if is_base else self.number:03}"
        vectors = Vectors(
            [feature.geometry for feature in self._features],
            coverage=[index for index, feature in enumerate(self._features) if feature.is_coverage],
            first_id=1 + (0 if is_base else self.number * VECTOR_IDS_PER_FILE),
        )
        records = [[self._identification(path.name, is_base), self._structure(vectors)]]
        if is_base:
            records.append([self._parameters()])
        records += vectors.isolated_nodes + vectors.connected_nodes + vectors.edges
        for feature, pointers in zip(self._features, vectors.pointers):
            records.append([*feature.fields, Field("FSPT", pointers)] if pointers else feature.fields)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(file_content(cell_fields(self._cell.national_level), records))
        return path

    def _append(
        self, feature: Feature, instruction: int, values: Mapping[int, object], geometry: BaseGeometry | None = None
    ) -> None:
        code = feature.class_code
        group = 1 if feature.primitive == 3 and code in map(class_code, SKIN_OF_THE_EARTH) else 2
        identifier = (100, feature.record_id, feature.primitive, group, code, feature.version, instruction)
        fields = [
            Field("FRID", struct.pack("<BIBBHHB", *identifier)),
            Field("FOID", struct.pack("<HIH", AGENCY, feature.record_id, 1)),
            *attribute_fields(values, self._cell.national_level),
        ]
        is_coverage = code == class_code("M_COVR") and values.get(CATCOV) != NO_COVERAGE
        self._features.append(_FeatureRecord(code, fields, geometry, is_coverage))

    def _identification(self, file_name: str, is_base: bool) -> Field:
        purpose = 1 if is_base else 2
        applied = self.issued if is_base else ""
        return Field(
            "DSID",
            struct.pack("<BIBB", 10, 1, purpose, self._cell.usage)
            + text(file_name, str(self.edition), str(self.number))
            + f"{applied:8.8}{self.issued:8.8}03.1".encode("ascii")
            + bytes([INLAND_ENC])
            + text("", "2.4")
            + struct.pack("<BH", purpose, AGENCY)
            + text(self._cell.comment),
        )

    def _structure(self, vectors: Vectors) -> Field:
        meta, collections, cartographic = (
            sum(first <= feature.class_code < first + 100 for feature in self._features) for first in (300, 400, 500)
        )
        geo = len(self._features) - meta - collections - cartographic
        spatial = len(vectors.isolated_nodes), len(vectors.connected_nodes), len(vectors.edges), 0
        chain_node, latin_1 = 2, 1
        levels = chain_node, latin_1, self._cell.national_level
        return Field("DSSI", struct.pack("<3B8I", *levels, meta, cartographic, geo, collections, *spatial))

    def _parameters(self) -> Field:
        wgs_84, local_datum, metres, lon_lat = 2, 24, 1, 1
        datums = struct.pack("<BI3BI", 20, 1, wgs_84, local_datum, local_datum, self._cell.scale)
        units = struct.pack("<4B2I", metres, metres, metres, lon_lat, COORDINATE_FACTOR, SOUNDING_FACTOR)
        return Field("DSPM", datums + units + text(""))


class Update(_DataSet):
    """One update file. Made by `Cell.next_update`."""

    def delete(self, feature: Feature) -> None:
        feature.version += 1
        self._append(feature, DELETE, {})

    def change(self, feature: Feature, extra: Mapping[int, object] | None = None, **attributes: object) -> None:
        """Set attributes; the value `REMOVED` takes one away."""
        feature.version += 1
        self._append(feature, MODIFY, by_code(attributes, extra))


class Cell(_DataSet):
    """A base cell. With `update` above 0 it is a re-issue that already holds the updates up to that number."""

    def __init__(
        self,
        name: str,
        edition: int = 1,
        update: int = 0,
        issued: str = "20260101",
        scale: int = 10000,
        usage: int = 7,
        national_level: int = 1,
        comment: str = "",
    ) -> None:
        super().__init__(self, edition, update, issued)
        self.name = name
        self.scale = scale
        self.usage = usage
        self.national_level = national_level
        self.comment = comment
        self.record_ids = count(1)
        self._update_numbers = count(update + 1)

    def next_update(self, issued: str | None = None) -> Update:
        return Update(self, self.edition, next(self._update_numbers), issued or self.issued)

    def cancellation(self, issued: str | None = None) -> Update:
        """The update that withdraws the cell: edition 0 (ENC product specification 5.7)."""
        return Update(self, 0, next(self._update_numbers), issued or self.issued)
