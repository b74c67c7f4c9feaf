"""One picture of the chart and the traffic, as an image."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLabelingEngineSettings,
    QgsMapRendererParallelJob,
    QgsMapSettings,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QColor, QPainter

from inland_ecdis.chart.library import Library
from inland_ecdis.errors import InputError
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.captions import Box, label_boxes
from inland_ecdis.portrayal.chart_layers import ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.frame import Frame
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic_layers import TrafficLayers
from inland_ecdis.portrayal.view import View, chart_crs, extent_around
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot

DPI = 96
FORMATS = (".png", ".jpg", ".jpeg")


def map_settings(frame: Frame, layers: Sequence[Any], display: Display) -> Any:
    settings = QgsMapSettings()
    crs = chart_crs(frame.lat)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(frame.width, frame.height))
    settings.setOutputDpi(DPI)
    settings.setExtent(extent_around(frame.lon, frame.lat, frame.range_m, crs))
    settings.setBackgroundColor(Brushes(display.palette).colour("NODTA"))
    settings.setLayers(list(layers))
    labelling = settings.labelingEngineSettings()
    labelling.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labelling)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    return settings


def draw(settings: Any) -> tuple[Any, list[Box]]:
    """The image, and where its labels are."""
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage(), label_boxes(job.takeLabelingResults(), settings)


def render(
    frame: Frame,
    display: Display,
    library: Library,
    snapshot: Snapshot | None,
    notices: Sequence[str] = (),
    selected: int | None = None,
) -> Any:
    """`notices` are what the reader of the picture must be told."""
    chart = ChartLayers(library, display) if library.exists else None
    if chart and snapshot:
        chart.yield_to(snapshot)
    settings = map_settings(frame, chart.in_order() if chart else [], display)
    view = View.of(settings)
    in_view = [cell for cell in library.cells() if view.touches(cell.bbox)]
    notices = [*notices, *wording.cautions(snapshot), *margins.chart_cautions(in_view)]
    image, labels = draw(settings)
    painter = QPainter(image)
    try:
        if snapshot:  # in a pass of its own, since QGIS draws the chart's labels over all layers
            traffic = TrafficLayers(display)
            traffic.keep_clear_of(labels)
            traffic.show(snapshot, view, selected)
            settings.setLayers(traffic.in_order())
            settings.setBackgroundColor(QColor(0, 0, 0, 0))
            painter.drawImage(0, 0, draw(settings)[0])
        margins.paint(painter, image.rect(), view, display, notices, margins.footer(display, snapshot))
    finally:
        painter.end()
    return image


def check_output(path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"{path}: cannot write this format; use one of {', '.join(FORMATS)}")
    if not path.parent.is_dir():
        raise InputError(f"{path}: no such folder")


def save(image: Any, path: Path) -> None:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, path.suffix[1:].upper(), 92 if path.suffix.lower() != ".png" else -1)
    try:
        path.write_bytes(bytes(buffer.data()))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
