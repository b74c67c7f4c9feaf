"""What can be seen on a map: of a layer, and of all that a page is about."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsRenderContext,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.geodesy import Bounds, LonLat
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import wkb_of
from inland_ecdis.portrayal.layer_period import periods_of
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.projection import wgs84
from inland_ecdis.portrayal.view.viewport import Viewport


def seen_features(layer: QgsVectorLayer, ground: BaseGeometry, scale: float) -> Iterator[tuple[QgsFeature, set[str]]]:
    """The features that the layer draws on the ground, in WGS 84, each with the keys of its legend entries."""
    if layer.renderer() is None or not layer.isInScaleRange(scale):
        return
    of_the_map = QgsExpressionContextScope()
    of_the_map.setVariable("map_scale", scale)
    variables = QgsExpressionContext()
    variables.appendScope(of_the_map)
    variables.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context = QgsRenderContext()
    context.setExpressionContext(variables)
    context.setRendererScale(scale)
    outline = QgsGeometry.fromWkt(ground.wkt)
    engine = QgsGeometry.createGeometryEngine(outline.constGet())
    engine.prepareGeometry()
    request = QgsFeatureRequest(outline.boundingBox()).setDestinationCrs(wgs84(), layer.transformContext())
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    try:
        for feature in layer.getFeatures(request):
            context.expressionContext().setFeature(feature)
            shape = feature.geometry()
            if not (renderer.willRenderFeature(feature, context) and engine.intersects(shape.constGet())):
                continue
            is_hollow = all(map(_is_hollow, renderer.originalSymbolsForFeature(feature, context)))
            if not (is_hollow and shape.contains(outline)):  # or its edge lies all around the map
                yield feature, renderer.legendKeysForFeature(feature, context)
    finally:
        renderer.stopRender(context)


def _is_hollow(symbol: QgsSymbol) -> bool:
    """Whether it draws only the edge of an area."""
    return all(
        part.type() == symbol.SymbolType.Line
        or (part.layerType() == "SimpleFill" and part.brushStyle() == Qt.BrushStyle.NoBrush)
        for part in symbol.symbolLayers()
    )


def bounds_of(layer: QgsMapLayer) -> Bounds | None:
    """The layer's extent in WGS 84, unless it is empty or not on the earth."""
    if isinstance(layer, QgsVectorLayer) and not layer.featureCount():
        return None
    try:
        transform = QgsCoordinateTransform(layer.crs(), wgs84(), layer.transformContext())
        box = transform.transformBoundingBox(layer.extent())
    except QgsCsException:
        return None
    bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return bounds if all(abs(degrees) <= 360 for degrees in bounds) else None


def reach_in(view: Viewport, subject: Subject) -> list[LonLat]:
    """Places around what matters in a view: the results, or else the charted water, or else the vessels."""
    ground = view.outline()
    layers = [layer for layer in subject.stack if isinstance(layer, QgsVectorLayer) and periods_of(layer)]
    results = (feature.geometry() for layer in layers for feature, _ in seen_features(layer, ground, view.scale))
    places = subject.snapshot.places() if subject.snapshot else []
    vessels = (QgsGeometry.fromPointXY(QgsPointXY(*place)) for place in places)
    outline = QgsGeometry.fromWkt(ground.wkt)
    for shapes in (results, _water(subject.library, ground.bounds), vessels):
        hulls = (shape.intersection(outline).convexHull() for shape in shapes)
        if corners := [(corner.x(), corner.y()) for hull in hulls for corner in hull.vertices()]:
            return corners
    return []


def _water(library: Library | None, bounds: Bounds) -> Iterator[QgsGeometry]:
    near = "SELECT id FROM rtree_areas_geom WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
    query = f"SELECT geom FROM areas WHERE style = 'depth' AND rowid IN ({near})"
    for (blob,) in library.query(query, *bounds) if library else ():
        shape = QgsGeometry()
        shape.fromWkb(wkb_of(blob))
        yield shape
