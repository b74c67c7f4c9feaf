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
from qgis.PyQt.QtGui import QPainter

from inland_ecdis.chart.library import Library
from inland_ecdis.errors import InputError
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.chart_layers import ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.frame import Frame
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic_layers import TrafficLayers
from inland_ecdis.portrayal.view import View, chart_crs, extent_around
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
    settings.setExpressionContext(QgsExpressionContext([QgsExpressionContextUtils.mapSettingsScope(settings)]))
    return settings


def draw(settings: Any) -> Any:
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def render(
    frame: Frame,
    display: Display,
    library: Library | None,
    snapshot: Snapshot | None,
    notices: Sequence[str] = (),
    selected: int | None = None,
) -> Any:
    """`notices` are what the reader of the picture must be told."""
    chart = ChartLayers(library, display) if library and library.exists else None
    traffic = TrafficLayers(display)
    settings = map_settings(frame, [*traffic.in_order(), *(chart.in_order() if chart else ())], display)
    view = View.of(settings)
    if snapshot:
        traffic.show(snapshot, view, selected)
        if chart:
            chart.yield_to(snapshot.signal_places())
    image = draw(settings)
    painter = QPainter(image)
    try:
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
