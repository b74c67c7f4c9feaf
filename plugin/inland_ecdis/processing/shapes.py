"""The user's lines and areas, from a layer in any coordinate system."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import count

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsRectangle,
)
from shapely.ops import linemerge

from inland_ecdis.archive.analyses.figures import Figure
from inland_ecdis.archive.analyses.stretch import ChartedStretch, LineStretch, Stretch
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.portrayal.view.projection import wgs84
from inland_ecdis.processing.job import Job, is_null

_STRAIGHT_DEG = 0.005  # straight in a projection is not straight in degrees
_LONGEST_DEG = 100
_WORLD = QgsRectangle(-180, -90, 180, 90)


def figures(job: Job, name: str) -> tuple[list[str], list[Figure]]:
    """Each feature's name, or else its id, and its shape."""
    field, margin_m = job.text("NAME_FIELD"), job.number("MARGIN_M")
    source = _source(job, name)
    if field and source.fields().lookupField(field) < 0:
        raise InputError(tr("{layer}: has no field {field}").format(layer=source.sourceName(), field=field))
    found = list(_geometries(job, source))
    ids = [feature.id() for feature, _ in found]
    unsaved = sorted((each for each in ids if each < 0), reverse=True)  # QGIS counts down while a layer is edited
    numbers = dict(zip(unsaved, count(max([0, *ids]) + 1)))
    names, shapes = [], []
    for feature, geometry in found:
        label = feature[field] if field else None
        names.append(str(numbers.get(feature.id(), feature.id()) if is_null(label) else label))
        shapes.append(Figure(_lines_of(geometry), margin_m))
    return names, shapes


def refuse_trips(job: Job, name: str) -> None:
    """A dialog offers the active layer, which is that of the trips once they are made."""
    source = _source(job, name)
    if {"mmsi", "way_km"} <= set(source.fields().names()) and source.featureCount() > 1:
        text = tr("{layer}: holds the trips of vessels. Choose a layer with a line across the river.")
        raise InputError(text.format(layer=source.sourceName()))


def stretch(job: Job) -> Stretch:
    within_m = job.number("WITHIN_M")
    if not job.given("AXIS"):
        return ChartedStretch(Waterways.from_library(job.library()), job.text("WATERWAY"), within_m)
    source = _source(job, "AXIS")
    parts = [line for _, geometry in _geometries(job, source) for line in _lines_of(geometry)]
    return LineStretch(job.text("WATERWAY"), _joined(parts, source.sourceName()), job.number("AXIS_START_KM"), within_m)


def km_range(job: Job) -> tuple[float, float]:
    low = job.number("FROM_KM") if job.given("FROM_KM") else -math.inf
    high = job.number("TO_KM") if job.given("TO_KM") else math.inf
    if low == high:
        raise InputError(tr("The stretch must end at another km than it starts."))
    return min(low, high), max(low, high)


def _joined(parts: list[list[LonLat]], layer: str) -> list[LonLat]:
    """The pieces as one line, which runs the way that the first is drawn."""
    whole = linemerge(parts)
    if whole.geom_type != "LineString":
        text = tr("{layer}: the axis must be one line, without branches or gaps. Select one, or join the pieces.")
        raise InputError(text.format(layer=layer))
    line = list(whole.coords)
    first_side = next((start, end) for start, end in zip(parts[0], parts[0][1:]) if start != end)
    return line if first_side in zip(line, line[1:]) else line[::-1]


def _source(job: Job, name: str) -> QgsProcessingFeatureSource:
    source = job.read("Source", name)
    if source is None:
        raise InputError(tr("The layer given as {name} cannot be opened.").format(name=name))
    if not source.sourceCrs().isValid():
        raise InputError(tr("{layer}: has no coordinate system. Assign it one.").format(layer=source.sourceName()))
    return source


def _geometries(job: Job, source: QgsProcessingFeatureSource) -> Iterator[tuple[QgsFeature, QgsGeometry]]:
    """Each feature with its geometry in WGS 84."""
    to_wgs84 = QgsCoordinateTransform(source.sourceCrs(), wgs84(), job.context.transformContext())
    layer = source.sourceName()
    found = False
    valid_or_not = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), valid_or_not):
        if not feature.hasGeometry() or not feature.geometry().length() > 0:
            job.warn(tr("{layer}: feature {id} has no extent, and is left out").format(layer=layer, id=feature.id()))
            continue
        straight = QgsGeometry(feature.geometry().constGet().segmentize())
        length_deg = _transformed(straight, to_wgs84, layer).length()
        found = True
        dense = straight.densifyByDistance(straight.length() * _STRAIGHT_DEG / length_deg)
        yield feature, _transformed(dense, to_wgs84, layer)
    if not found:
        raise InputError(tr("{layer}: has no feature to work with").format(layer=layer))


def _transformed(geometry: QgsGeometry, to_wgs84: QgsCoordinateTransform, layer: str) -> QgsGeometry:
    copy = QgsGeometry(geometry)
    with suppress(QgsCsException):
        copy.transform(to_wgs84)
        if _WORLD.contains(copy.boundingBox()) and 0 < copy.length() < _LONGEST_DEG:
            return copy
    raise InputError(tr("{layer}: its coordinates do not fit its coordinate system").format(layer=layer))


def _lines_of(geometry: QgsGeometry) -> list[list[LonLat]]:
    """The lines of a geometry, or the rings of an area, without those that are a single point."""
    rings = (ring for part in geometry.constGet().coordinateSequence() for ring in part)
    lines = ([(point.x(), point.y()) for point in ring] for ring in rings)
    return [line for line in lines if len(set(line)) > 1]
