"""One picture of the chart and the traffic, as an image."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsLabelingEngineSettings,
    QgsMapLayer,
    QgsMapRendererParallelJob,
    QgsMapSettings,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from inland_ecdis.chart.library import Library
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.background.basemap import Basemap
from inland_ecdis.portrayal.captions.ground import ChartSource
from inland_ecdis.portrayal.captions.labels import pixel_finder, take_label_boxes
from inland_ecdis.portrayal.captions.lettering import LETTERED_VARIABLE
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.chart.layers import TITLES, ChartLayers
from inland_ecdis.portrayal.chart.styles import shown_rows
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.subject import TRAFFIC, Subject
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic.captions import Backdrop
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH, SCREEN_DPI, Viewport
from inland_ecdis.traffic.snapshot import Snapshot

_BAND_PIXELS = 8


def map_settings(viewport: Viewport, layers: Sequence[QgsMapLayer], display: Display) -> QgsMapSettings:
    settings = QgsMapSettings()
    viewport.apply_to(settings)
    settings.setBackgroundColor(Brushes(display.palette).colour("NODTA"))
    settings.setLayers(list(layers))
    labelling = settings.labelingEngineSettings()
    labelling.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labelling)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    return settings


def draw(settings: QgsMapSettings) -> tuple[QImage, list[CaptionBox]]:
    """Draws the layers of the settings. Returns the image, and where its labels are."""
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage(), take_label_boxes(job)


def render(
    viewport: Viewport,
    display: Display,
    library: Library,
    snapshot: Snapshot | None,
    notices: Sequence[str] = (),
    selected: int | None = None,
    basemap: Basemap | None = None,
) -> QImage:
    """Draws the chart, the traffic and the margins. `notices` are what the reader of the picture must know."""
    subject = Subject(library, snapshot, display, selected, notices, basemap=basemap or Basemap())
    ground = ChartedMap(viewport, subject)
    if snapshot:
        ground.yield_to(snapshot)
    image, labels = draw(ground.settings)
    return with_traffic(image, labels, ground.settings, subject, TrafficLayers(display), ground.source)


class ChartedMap:
    """Map settings with a subject's chart and background. It keeps their layers alive, which the settings do not."""

    def __init__(self, viewport: Viewport, subject: Subject) -> None:
        library = subject.library
        self._chart = ChartLayers(library, subject.display) if library and library.exists else None
        self._by_table = {name: self._chart.layers[name] for name in TITLES} if self._chart else {}
        self._background = subject.background_layers()
        drawn = [layer for name, layer in self._by_table.items() if name != "texts"]
        self.settings = map_settings(viewport, [*drawn, *self._background], subject.display)

    @property
    def source(self) -> ChartSource | None:
        """Where the captions take the chart's texts from."""
        return ChartSource.of(self._by_table, with_texts=True)

    def yield_to(self, snapshot: Snapshot) -> None:
        if self._chart:
            self._chart.yield_to(snapshot)


def is_blank(viewport: Viewport, layers: Sequence[QgsMapLayer]) -> bool:
    """Whether the layers draw nothing there. QGIS reports neither a tile that has not come nor a file of elsewhere."""
    settings = map_settings(viewport, layers, Display())
    settings.setBackgroundColor(QColor(0, 0, 0, 0))
    image, _ = draw(settings)
    return not image.constBits().asstring(image.sizeInBytes()).strip(b"\0")


def with_traffic(
    image: QImage,
    labels: Sequence[CaptionBox],
    settings: QgsMapSettings,
    subject: Subject,
    traffic: TrafficLayers,
    chart: ChartSource | None,
) -> QImage:
    """Paints the traffic, the captions and the margins over what `draw` gave for the settings. It changes those.

    Without `chart`, the chart's texts are left to the layers of the settings.
    """
    view = Viewport.of(settings)
    traffic.backdrop = backdrop_for(subject, [*labels, *_margin_boxes(settings, subject)], chart)
    traffic.mark_dangerous(subject.dangerous)
    traffic.show(subject.snapshot or Snapshot(), view, subject.selected)
    context, ours = QgsExpressionContext(settings.expressionContext()), QgsExpressionContextScope()
    ours.setVariable(LETTERED_VARIABLE, True)
    context.appendScope(ours)
    settings.setExpressionContext(context)
    shown = [layer for name, layer in traffic.layers.items() if name not in traffic.backdrop.hidden]
    settings.setLayers([layer for layer in shown if layer.featureCount()])
    settings.setBackgroundColor(QColor(0, 0, 0, 0))
    above, _ = draw(settings)
    pixel_of = pixel_finder(settings)
    with QPainter(image) as painter:
        traffic.lettering.paint_under(painter, view, pixel_of)
        painter.drawImage(0, 0, above)
        traffic.lettering.paint_captions(painter, view, pixel_of)
    paint_margins(image, settings, subject)
    return image


def backdrop_for(subject: Subject, covered: Sequence[CaptionBox] = (), chart: ChartSource | None = None) -> Backdrop:
    if chart is None and subject.library and subject.library.exists:
        chart = ChartSource(subject.library.path, marks=shown_rows("points", subject.display))
    hidden = {role.partition("/")[2] for role in subject.hidden if role.startswith(TRAFFIC)}
    return Backdrop(chart, covered, hidden)


def paint_margins(image: QImage, settings: QgsMapSettings, subject: Subject) -> None:
    view = Viewport.of(settings)
    cautions = subject.cautions([cell for cell in subject.cells() if view.touches(cell.bbox)])
    footer = subject.footer()
    zoom = settings.outputDpi() / SCREEN_DPI  # the margins are laid out in the pixels of a screen
    area = QRectF(0, 0, image.width() / zoom, image.height() / zoom)
    with QPainter(image) as painter:
        painter.scale(zoom, zoom)
        margins.paint(painter, area, view, subject.display, cautions, footer)


def _margin_boxes(settings: QgsMapSettings, subject: Subject) -> list[CaptionBox]:
    """What the margins will cover, band by band. Only painting them tells."""
    image = QImage(settings.outputSize(), QImage.Format.Format_Alpha8)
    image.fill(0)
    paint_margins(image, settings, subject)
    height, per_mm = image.height(), settings.outputDpi() / MM_PER_INCH
    dots = np.frombuffer(image.constBits().asstring(height * image.bytesPerLine()), np.uint8).reshape(height, -1)
    boxes = []
    for top in range(0, height, _BAND_PIXELS):
        if len(inked := np.flatnonzero(dots[top : top + _BAND_PIXELS].any(axis=0))):
            left, right = int(inked[0]), int(inked[-1]) + 1
            doubled = (left + right - image.width(), 2 * top + _BAND_PIXELS - height, right - left, _BAND_PIXELS)
            boxes.append(CaptionBox(*(pixels / 2 / per_mm for pixels in doubled)))
    return boxes
