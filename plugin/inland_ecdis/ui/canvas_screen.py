"""QGIS's canvas as a screen for the traffic."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsMapLayer
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRectF, Qt, QTimer
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import QApplication

from inland_ecdis.feeds.tracker import Update
from inland_ecdis.portrayal.captions.ground import ChartSource
from inland_ecdis.portrayal.captions.labels import label_boxes, pixel_finder
from inland_ecdis.portrayal.captions.lettering import LETTERED_VARIABLE, Lettering
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.traffic.captions import Backdrop
from inland_ecdis.portrayal.traffic.marks_layer import mark_wishes
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import project

_PATIENCE_S = 2.5  # how long a repaint waits for the canvas to finish drawing
_WAIT_FOR_MAP_MS = 300


def backdrop_of(shown: Iterable[QgsMapLayer], *, with_texts: bool) -> Backdrop:
    """The backdrop of a map that shows these layers of the project."""
    ours, drawn = project.layers_by_kind(), set(shown)
    chart = {name: layer for name, layer in ours[project.CHART] if layer in drawn}
    hidden = {name for name, layer in ours[project.TRAFFIC] if layer not in drawn}
    marks = [wish for _, layer in ours[project.MARKS] if layer in drawn for wish in mark_wishes(layer)]
    return Backdrop(ChartSource.of(chart, with_texts=with_texts), hidden=hidden, marks=marks)


class _LetteringItem(QgsMapCanvasItem):
    """Paints the captions over the canvas."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.lettering = Lettering()
        self._canvas = canvas
        self._area = QRectF(canvas.rect())

    def boundingRect(self) -> QRectF:
        return self._area

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self._area = QRectF(self._canvas.rect())
        self.setPos(0, 0)

    def paint(self, painter: QPainter, *_: object) -> None:
        settings = self._canvas.mapSettings()
        view, pixel_of = Viewport.of(settings), pixel_finder(settings)
        self.lettering.paint_under(painter, view, pixel_of)
        self.lettering.paint_captions(painter, view, pixel_of)


class CanvasScreen:
    """Tells `ShownTraffic` what the canvas shows, and when it may be repainted."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.shown: Update | None = None
        self._canvas = canvas
        self._item: _LetteringItem | None = None
        self._labels: list[CaptionBox] = []
        self._labels_are_for: tuple[Viewport, int] | None = None  # the view, and its number of labels
        self._previews = False  # the canvas's own choice, while we overrule it
        self._repaint = QTimer(singleShot=True)
        self._repaint.timeout.connect(self._repaint_captions)

    def prepare(self, *, for_traffic: bool) -> None:
        canvas = self._canvas
        if for_traffic and self._item is None:
            # After each repaint QGIS would draw the whole chart eight more times, around the view.
            self._previews = canvas.previewJobsEnabled()
            canvas.setPreviewJobsEnabled(False)
            canvas.setCachingEnabled(True)
            canvas.mapCanvasRefreshed.connect(self._map_drawn)
            canvas.expressionContextScope().setVariable(LETTERED_VARIABLE, True)
            self._item = _LetteringItem(canvas)
        elif not for_traffic and self._item is not None:
            canvas.mapCanvasRefreshed.disconnect(self._map_drawn)
            canvas.setPreviewJobsEnabled(self._previews)
            canvas.expressionContextScope().removeVariable(LETTERED_VARIABLE)
            sip.delete(self._item)
            self._item = None
        else:
            return
        for _, layer in project.layers_of(project.MARKS):
            layer.triggerRepaint()

    def view_for(self, snapshot: Snapshot) -> Viewport:
        return Viewport.of(self._canvas.mapSettings())

    def backdrop(self) -> Backdrop:
        return backdrop_of(self._canvas.layers(), with_texts=False)._replace(covered=self._labels)

    def is_free(self, waited_s: float) -> bool:
        """Whether to repaint now. That cancels the drawing under way, so a slow chart must get its time."""
        dragged = self._canvas.underMouse() and QApplication.mouseButtons() != Qt.MouseButton.NoButton
        return not dragged and (waited_s >= _PATIENCE_S or not self._canvas.isDrawing())

    def show_traffic(self, update: Update | None, lettering: Lettering | None = None) -> None:
        if update is None:
            self._canvas.refresh()
        if update is None or (self._canvas.renderFlag() and not self._canvas.isDrawing()):
            self.shown = update
        if self._item and (update is None or self._canvas.renderFlag()):
            self._item.lettering = lettering or Lettering()
            self._repaint.start(_WAIT_FOR_MAP_MS)

    def _map_drawn(self) -> None:
        self._repaint_captions()
        self._find_labels()

    def _repaint_captions(self) -> None:
        """With the new map if one comes soon, since the whole canvas is painted for it."""
        self._repaint.stop()
        if self._item:
            self._item.update()

    def _find_labels(self) -> None:
        """Reads where the chart's labels are, unless this map differs from the last only in its traffic."""
        results, settings = self._canvas.labelingResults(), self._canvas.mapSettings()
        count = len(results.labelsWithinRect(settings.visibleExtent())) if results else 0
        present = (Viewport.of(settings), count)
        if present != self._labels_are_for:
            self._labels = label_boxes(results, settings)
            self._labels_are_for = present
