"""What QGIS says of a map that it draws: where its labels are, and where a place is."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsLabelingResults,
    QgsMapRendererJob,
    QgsMapSettings,
    QgsPointXY,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF

from inland_ecdis.portrayal.captions.lettering import PixelOf
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.view.projection import wgs84
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH


def label_boxes(labelling_results: QgsLabelingResults | None, map_settings: QgsMapSettings) -> list[CaptionBox]:
    if labelling_results is None:
        return []
    size = map_settings.outputSize()
    dots_per_mm = map_settings.outputDpi() / MM_PER_INCH
    to_screen = map_settings.mapToPixel().transform
    boxes = []
    for label in labelling_results.labelsWithinRect(map_settings.visibleExtent()):
        # By its corners, because its rectangle lies along the map's axes, which are not the screen's on a turned map.
        if corners := [to_screen(corner) for corner in label.cornerPoints]:
            xs = [(corner.x() - size.width() / 2) / dots_per_mm for corner in corners]
            ys = [(corner.y() - size.height() / 2) / dots_per_mm for corner in corners]
            half_width, half_height = (max(xs) - min(xs)) / 2, (max(ys) - min(ys)) / 2
            boxes.append(CaptionBox(min(xs) + half_width, min(ys) + half_height, half_width, half_height))
    return boxes


def take_label_boxes(job: QgsMapRendererJob) -> list[CaptionBox]:
    """Where a finished job has put its labels. It can be asked only once."""
    results = job.takeLabelingResults()
    if results is not None:
        sip.transferback(results)  # the binding leaves them without an owner, and 20 kB would stay with each map
    return label_boxes(results, job.mapSettings())


def pixel_finder(settings: QgsMapSettings) -> PixelOf:
    """A place that the map's projection does not have is far outside the map."""
    to_map = QgsCoordinateTransform(wgs84(), settings.destinationCrs(), settings.transformContext())
    to_pixel = settings.mapToPixel().transform

    def pixel_of(lon: float, lat: float) -> QPointF:
        try:
            return to_pixel(to_map.transform(QgsPointXY(lon, lat))).toQPointF()
        except QgsCsException:
            return QPointF(-1e6, -1e6)

    return pixel_of
