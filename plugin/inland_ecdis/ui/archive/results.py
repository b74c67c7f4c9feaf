"""The encounters, passages and stays in the project, each of which stands for a moment in an archive."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapToolIdentify
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from inland_ecdis.portrayal.layer_archive import archive_of
from inland_ecdis.portrayal.layer_period import periods_of, unix_s


class ArchiveMoment(NamedTuple):
    """An instant of an archive, and how it is looked at."""

    archive: str  # as `place_of` takes it; empty if it is not known
    time: float | None = None  # None is the archive's start
    seen_from: int | None = None
    other: int | None = None  # the vessel that is met
    place: tuple[float, float] | None = None


class ResultWatch(QObject):
    """Signals when one feature of a result is selected, in its table or on the map."""

    chosen = pyqtSignal(object)  # an ArchiveMoment

    def __init__(self) -> None:
        super().__init__()
        QgsProject.instance().layersAdded.connect(self._watch)
        self._watch(QgsProject.instance().mapLayers().values())

    @pyqtSlot("QList<QgsMapLayer*>")
    def _watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in filter(_has_moments, layers):
            layer.selectionChanged.connect(self._take_selection)

    @pyqtSlot()
    def _take_selection(self) -> None:
        layer = self.sender()
        features = layer.selectedFeatures() if layer.selectedFeatureCount() == 1 else []
        if features and (moment := _moment_of(layer, features[0])):
            self.chosen.emit(moment)


def select_result_at(canvas: QgsMapCanvas, lon: float, lat: float) -> bool:
    """Selects the nearest result that is drawn at a click. A selected one lets the click through, to its vessels."""
    layers = [layer for layer in canvas.layers() if _has_moments(layer) and not _holds_trips(layer)]
    if not layers:
        return False
    settings = canvas.mapSettings()
    point = _to_wgs_84(settings.destinationCrs()).transform(lon, lat, Qgis.TransformDirection.Reverse)
    pixel = settings.mapToPixel().transform(point)
    tool = QgsMapToolIdentify(canvas)
    mode = QgsMapToolIdentify.IdentifyMode.TopDownStopAtFirst
    found = tool.identify(round(pixel.x()), round(pixel.y()), layers, mode)
    tool.deleteLater()
    if not found:
        return False
    layer = found[0].mLayer
    near = settings.mapToLayerCoordinates(layer, point)
    nearest = min((hit.mFeature for hit in found), key=lambda feature: _first_point(feature).distance(near))
    if layer.selectedFeatureIds() == [nearest.id()]:
        return False
    layer.selectByIds([nearest.id()])
    return True


def _has_moments(layer: QgsMapLayer) -> bool:
    if not (isinstance(layer, QgsVectorLayer) and periods_of(layer)):
        return False
    names = set(layer.fields().names())
    return bool(names & {"mmsi", "mmsi_a"} and names & {"time", "start"})


def _holds_trips(layer: QgsVectorLayer) -> bool:
    """Trips cover the whole water, so a click on the map leaves them alone."""
    return "way_km" in layer.fields().names()


def _moment_of(layer: QgsVectorLayer, feature: QgsFeature) -> ArchiveMoment | None:
    """A stay or a stop is shown at its middle, when the vessel lies there, and a trip at its start."""
    values = dict(zip(layer.fields().names(), feature.attributes()))
    time = unix_s(values.get("time") or values.get("start"))
    if time is None or not feature.hasGeometry():
        return None
    if not _holds_trips(layer) and (end := unix_s(values.get("end"))):
        time = (time + end) // 2
    point = _to_wgs_84(layer.crs()).transform(_first_point(feature))
    seen_from, other = values.get("mmsi_a") or values.get("mmsi") or None, values.get("mmsi_b") or None
    return ArchiveMoment(archive_of(layer), time, seen_from, other, (point.x(), point.y()))


def _to_wgs_84(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
    """`view.projection` is not used, since QGIS's start would have to load pyproj for it."""
    return QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())


def _first_point(feature: QgsFeature) -> QgsPointXY:
    return QgsPointXY(feature.geometry().vertexAt(0))
