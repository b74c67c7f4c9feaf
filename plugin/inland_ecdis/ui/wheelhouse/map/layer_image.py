"""Some layers as an image that is drawn off the window's thread."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsLabelingEngineSettings,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QTransform

from inland_ecdis.portrayal.captions.labels import take_label_boxes
from inland_ecdis.portrayal.captions.lettering import LETTERED_VARIABLE
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.symbols import NORTH_VARIABLE
from inland_ecdis.portrayal.view.viewport import Viewport


class LayerImage(QObject):
    """The last whole image, and the job that draws the next. A half-drawn image is never shown."""

    drawn = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.viewport: Viewport | None = None
        self._image: QImage | None = None
        self._labels: list[CaptionBox] = []
        self._job: QgsMapRendererSequentialJob | None = None
        self._job_viewport: Viewport | None = None

    @property
    def busy(self) -> bool:
        return self._job is not None

    def draw(self, viewport: Viewport, layers: Sequence[QgsMapLayer], background: QColor, pixel_ratio: float) -> None:
        """Starts to draw a new image. It must not be called while busy."""
        settings = QgsMapSettings()
        settings.setDevicePixelRatio(pixel_ratio)
        settings.setTransformContext(QgsProject.instance().transformContext())
        settings.setBackgroundColor(background)
        viewport.apply_to(settings)
        settings.setLayers(list(layers))
        labelling = settings.labelingEngineSettings()
        labelling.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)
        settings.setLabelingEngineSettings(labelling)
        context, ours = QgsExpressionContext(), QgsExpressionContextScope()
        ours.setVariable(NORTH_VARIABLE, 0)  # whatever the project's own projection is
        ours.setVariable(LETTERED_VARIABLE, True)
        context.appendScope(QgsExpressionContextUtils.projectScope(QgsProject.instance()))
        context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
        context.appendScope(ours)
        settings.setExpressionContext(context)
        # A parallel job would give each layer an image of its own, and merge them on the window's thread.
        self._job = QgsMapRendererSequentialJob(settings)
        self._job_viewport = viewport
        self._job.finished.connect(self._take, Qt.ConnectionType.QueuedConnection)  # it must outlive its own signal
        self._job.start()

    def cancel(self) -> None:
        job, self._job = self._job, None
        if job is not None:
            job.cancel()

    def clear(self) -> None:
        self.cancel()
        self.viewport, self._image, self._labels = None, None, []

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if self.viewport is None:
            return
        transform = self.viewport.into(viewport)
        if self.viewport.up_deg == viewport.up_deg and abs(transform.m11() - 1) < 1e-3:  # whole pixels keep it sharp
            centre = QPointF(self.viewport.width / 2, self.viewport.height / 2)
            shift = transform.map(centre) - centre
            transform = QTransform.fromTranslate(round(shift.x()), round(shift.y()))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setTransform(transform, True)
        painter.drawImage(0, 0, self._image)
        painter.restore()

    def labels_in(self, viewport: Viewport) -> list[CaptionBox]:
        """Where the labels of the user's own layers are."""
        if self.viewport is None:
            return []
        transform, per_mm = self.viewport.into(viewport), viewport.pixels_per_mm
        boxes = []
        for box in self._labels:
            x, y = transform.map(self.viewport.width / 2 + box.x * per_mm, self.viewport.height / 2 + box.y * per_mm)
            boxes.append(box._replace(x=(x - viewport.width / 2) / per_mm, y=(y - viewport.height / 2) / per_mm))
        return boxes

    def _take(self) -> None:
        if self._job is not None and not self._job.isActive():
            job, self._job = self._job, None
            self.viewport = self._job_viewport
            self._image = job.renderedImage()
            self._labels = take_label_boxes(job)
            self.drawn.emit()
