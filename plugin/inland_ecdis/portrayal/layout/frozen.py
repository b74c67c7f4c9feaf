"""Copies of the chart and the traffic that no feed and no import will change."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsFeature, QgsFeatureRequest, QgsRectangle, QgsVectorLayer, QgsWkbTypes

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import Bounds
from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import DRAWN_TABLES
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.layout import paper_styles
from inland_ecdis.portrayal.layout.geopackage import open_table, write_table
from inland_ecdis.portrayal.subject import CHART, TRAFFIC, Subject
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import Viewport

MOST_CHART_ROWS = 300_000


def freeze(subject: Subject, path: Path, bounds: Bounds, *, all_traffic: bool = False) -> dict[str, QgsVectorLayer]:
    """Copies our layers into a new GeoPackage, and styles the copies for paper.

    Returns them by role, such as chart/areas, the top one first. Empty and hidden ones are left out.
    """
    originals = {**_traffic(subject), **_chart(subject, bounds)}
    region = QgsRectangle(*bounds)
    written = {}
    for role, layer in originals.items():
        if role in subject.hidden:
            continue
        if role.startswith(CHART):
            features = _cut_to(region, layer)
        else:
            features = layer.getFeatures() if all_traffic else layer.getFeatures(QgsFeatureRequest(region))
        table = role.replace("/", "_")
        if write_table(path, table, layer, features):
            written[role] = table
    copies = {role: open_table(path, table, originals[role].name()) for role, table in written.items()}
    for role, copy in copies.items():
        kind, name = role.split("/")
        original = originals[role]
        if kind == CHART:
            paper_styles.style_chart(copy, name, subject.display)
        else:
            paper_styles.style_traffic(copy, name, original.renderer(), subject.display)
        copy.setDisplayExpression(original.displayExpression())
    return copies


def _traffic(subject: Subject) -> dict[str, QgsVectorLayer]:
    if subject.snapshot is None:
        return {}
    traffic = TrafficLayers(subject.display)
    traffic.mark_dangerous(subject.dangerous)
    traffic.show(subject.snapshot, Viewport(), subject.selected)
    return {f"{TRAFFIC}/{name}": layer for name, layer in traffic.layers.items()}


def _chart(subject: Subject, bounds: Bounds) -> dict[str, QgsVectorLayer]:
    if subject.library is None or not subject.library.exists:
        return {}
    if _rows_within(subject.library, bounds) > MOST_CHART_ROWS:
        raise InputError(tr("This map would hold too much of the chart library. Choose a smaller area"))
    chart = ChartLayers(subject.library, subject.display)
    if subject.snapshot:
        chart.yield_to(subject.snapshot)
    for layer in chart.in_order():
        layer.wal_lock = chart.wal_lock  # for as long as the layer reads the library
    return {f"{CHART}/{name}": layer for name, layer in chart.layers.items()}


def _rows_within(library: Library, bounds: Bounds) -> int:
    query = "SELECT count(*) FROM rtree_{}_geom WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
    return sum(library.query(query.format(table), *bounds)[0][0] for table in DRAWN_TABLES)


def _cut_to(region: QgsRectangle, layer: QgsVectorLayer) -> Iterator[QgsFeature]:
    """The layer's features, clipped. Land that reached beyond the region would be drawn there without its waters."""
    for feature in layer.getFeatures(QgsFeatureRequest(region)):
        if not region.contains(feature.geometry().boundingBox()):
            shape = feature.geometry().clipped(region)
            if QgsWkbTypes.flatType(shape.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
                shape.convertGeometryCollectionToSubclass(layer.geometryType())
            if shape.isEmpty() or shape.type() != layer.geometryType():
                continue
            shape.convertToMultiType()
            feature.setGeometry(shape)
        yield feature
