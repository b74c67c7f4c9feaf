"""Run an algorithm as QGIS does, and read its layers."""

import re
from datetime import datetime

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime, Qt, QVariant

from tests.support.sentences import T0


class Run:
    def __init__(self, name, feedback=None, **parameters):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"inland_ecdis:{name}")
        self.context, self.feedback = QgsProcessingContext(), feedback or QgsProcessingFeedback()
        parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
        self.ok, why_not = algorithm.checkParameterValues(parameters, self.context)
        if self.ok:
            self.results, self.ok = algorithm.run(parameters, self.context, self.feedback)
        self.log = why_not + self.feedback.textLog()

    def __getitem__(self, name):
        assert self.ok, self.log
        return self.results[name]

    def layer(self, name="OUTPUT"):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def rows(self, fields, name="OUTPUT"):
        """Times are seconds after T0."""
        return [tuple(_plain(each[field]) for field in fields.split()) for each in self.layer(name).getFeatures()]


def _plain(value):
    if isinstance(value, QDateTime):  # GDAL makes one of the text in GeoJSON
        value = f"{value.toString(Qt.DateFormat.ISODate)[:19]}Z"
    if isinstance(value, str) and re.fullmatch(r"[\d-]{10}T[\d:]{8}(Z|[+-][\d:]{5})", value):
        return datetime.fromisoformat(value.replace("Z", "+00:00")).timestamp() - T0
    return None if isinstance(value, QVariant) else value


def legend_of(layer):
    """For each feature, the legend's words for the symbols that draw it."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    words = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        found.append(" + ".join(sorted(words[key] for key in keys if key in words)))
    renderer.stopRender(context)
    return found


def layer_of(kind, crs="EPSG:25832", **shapes):
    layer = QgsVectorLayer(f"{kind}?crs={crs}&field=title:string", "mine", "memory")
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    for title, points in shapes.items():
        text = ",".join(f"{lon} {lat}" for lon, lat in points)
        geometry = QgsGeometry.fromWkt(f"Polygon(({text}))" if kind == "Polygon" else f"LineString({text})")
        geometry.transform(QgsCoordinateTransform(degrees, layer.crs(), QgsCoordinateTransformContext()))
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        feature["title"] = title
        layer.dataProvider().addFeatures([feature])
    return layer
