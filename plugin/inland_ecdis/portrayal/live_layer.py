"""A memory layer that is kept up to date by writing only what has changed."""

from __future__ import annotations

import struct
from collections.abc import Collection, Hashable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from inland_ecdis.chart.geodesy import LonLat


class Row(NamedTuple):
    points: Sequence[LonLat]
    values: Mapping[str, Any]  # by field; other keys are ignored


def fields(**by_type: str) -> dict[str, str]:
    """Field names and types, out of `double="lon lat"` and the like."""
    return {name: kind for kind, names in by_type.items() for name in names.split()}


class LiveLayer:
    def __init__(self, title: str, geometry: str, field_types: Mapping[str, str]) -> None:
        self._geometry = geometry
        self._names = list(field_types)
        columns = "".join(f"&field={name}:{kind}" for name, kind in field_types.items())
        self.layer = QgsVectorLayer(f"{geometry}?crs=EPSG:4326{columns}", title, "memory")
        self.layer.setCustomProperty("skipMemoryLayersCheck", 1)  # there is nothing to save when the project closes
        self.layer.setReadOnly(True)
        self._written: dict[Hashable, tuple[int, Sequence[LonLat], list[Any]]] = {}
        self._changed = False
        self._usual_listeners = self.layer.receivers(self.layer.attributeValueChanged)

    def write(self, rows: Mapping[Any, Row | None]) -> None:
        """None removes a row. Rows that are not named stay."""
        moved, altered, gone = {}, {}, []
        added: list[tuple[Hashable, Sequence[LonLat], list[Any]]] = []
        for key, row in rows.items():
            before = self._written.get(key)
            if row is None:
                if before:
                    gone.append(self._written.pop(key)[0])
                continue
            values = [row.values[name] for name in self._names]
            if before is None:
                added.append((key, row.points, values))
                continue
            fid, old_points, old_values = before
            if row.points != old_points:
                moved[fid] = self._shape(row.points)
            if values != old_values:
                altered[fid] = {at: new for at, (new, old) in enumerate(zip(values, old_values)) if new != old}
            self._written[key] = (fid, row.points, values)

        provider = self.layer.dataProvider()
        if gone:
            provider.deleteFeatures(gone)
        if moved:
            provider.changeGeometryValues(moved)
        if altered:
            provider.changeAttributeValues(altered)
        if added:
            _, features = provider.addFeatures([self._feature(points, values) for _, points, values in added])
            for (key, points, values), feature in zip(added, features):
                self._written[key] = (feature.id(), points, values)
        self._announce(gone, altered, [self._written[key][0] for key, _, _ in added])
        self._changed |= bool(gone or moved or altered or added)

    def keep_only(self, keys: Collection[Any]) -> None:
        self.write(dict.fromkeys(self._written.keys() - keys))

    def replace(self, rows: Mapping[Any, Row]) -> None:
        self.keep_only(rows.keys())
        self.write(rows)

    def repaint(self) -> None:
        if self._changed:
            self._changed = False
            self.layer.triggerRepaint()

    def _announce(self, gone: list[int], altered: Mapping[int, Mapping[int, Any]], added: list[int]) -> None:
        """An open attribute table does not notice what is written past the layer's edit buffer."""
        if self.layer.receivers(self.layer.attributeValueChanged) <= self._usual_listeners:
            return
        for fid in gone:
            self.layer.featureDeleted.emit(fid)
        if gone:
            self.layer.featuresDeleted.emit(gone)
        for fid, values in altered.items():
            for column, value in values.items():
                self.layer.attributeValueChanged.emit(fid, column, value)
        for fid in added:
            self.layer.featureAdded.emit(fid)

    def _feature(self, points: Sequence[LonLat], values: list[Any]) -> Any:
        feature = QgsFeature()
        feature.setGeometry(self._shape(points))
        feature.setAttributes(values)
        return feature

    def _shape(self, points: Sequence[LonLat]) -> Any:
        if self._geometry == "Point":
            header = struct.pack("<BI", 1, 1)
        elif self._geometry == "LineString":
            header = struct.pack("<BII", 1, 2, len(points))
        else:
            points = [*points, points[0]]
            header = struct.pack("<BIII", 1, 3, 1, len(points))
        shape = QgsGeometry()
        shape.fromWkb(header + struct.pack(f"<{2 * len(points)}d", *chain(*points)))
        return shape
