"""Where the wheelhouse's map takes its layers from."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from inland_ecdis.portrayal.captions.ground import ChartSource
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.traffic.captions import Backdrop
from inland_ecdis.ui import project
from inland_ecdis.ui.canvas_screen import backdrop_of
from inland_ecdis.ui.charts import shown_basemap


class MapLayers(QObject):
    """Layers that never change, as for one picture. The top one is first."""

    changed = pyqtSignal()
    will_be_removed = pyqtSignal()

    def __init__(
        self,
        chart: ChartLayers | None = None,
        traffic: Sequence[QgsMapLayer] = (),
        background: Sequence[QgsMapLayer] = (),
        credit: str = "",
    ) -> None:
        super().__init__()
        self.credit = credit  # of a background that the user has chosen
        self._chart, self._traffic, self._background = chart, list(traffic), list(background)

    def background(self) -> list[QgsMapLayer]:
        return self._background

    def chart(self) -> list[QgsMapLayer]:
        """All between background and traffic, but for the chart's texts, which are captions here."""
        if self._chart is None:
            return []
        return [layer for layer in self._chart.in_order() if layer is not self._chart.layers["texts"]]

    def backdrop(self) -> Backdrop:
        return Backdrop(ChartSource.of(self._chart.layers if self._chart else {}, with_texts=True))

    def traffic(self) -> list[QgsMapLayer]:
        return self._traffic


class CanvasLayers(MapLayers):
    """The layers that QGIS's canvas has at the moment, the user's own included."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self.credit = shown_basemap.present().credit
        canvas.layersChanged.connect(self._follow_canvas)
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self.will_be_removed)

    def _follow_canvas(self) -> None:
        self.credit = shown_basemap.present().credit
        self.changed.emit()

    def background(self) -> list[QgsMapLayer]:
        above = project.above_background(self._canvas.layers())
        return [layer for layer in self._canvas.layers() if layer not in above]

    def chart(self) -> list[QgsMapLayer]:
        texts = dict(project.layers_of(project.CHART)).get("texts")
        layers = project.above_background(self._canvas.layers())
        return [layer for layer in layers if project.kind_of(layer) != project.TRAFFIC and layer is not texts]

    def backdrop(self) -> Backdrop:
        return backdrop_of(self._canvas.layers(), with_texts=True)

    def traffic(self) -> list[QgsMapLayer]:
        return [layer for layer in self._canvas.layers() if project.kind_of(layer) == project.TRAFFIC]
