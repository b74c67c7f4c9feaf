"""Where the wheelhouse's map takes its layers from."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from inland_ecdis.ui import project


class MapLayers(QObject):
    """Layers that never change, as for one picture. The top one is first."""

    changed = pyqtSignal()
    will_be_removed = pyqtSignal()

    def __init__(self, chart: Sequence[QgsMapLayer] = (), traffic: Sequence[QgsMapLayer] = ()) -> None:
        super().__init__()
        self._chart, self._traffic = list(chart), list(traffic)

    def chart(self) -> list[QgsMapLayer]:
        """All that lies under the traffic."""
        return self._chart

    def traffic(self) -> list[QgsMapLayer]:
        return self._traffic


class CanvasLayers(MapLayers):
    """The layers that QGIS's canvas has at the moment, the user's own included."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        canvas.layersChanged.connect(self.changed)
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self.will_be_removed)

    def chart(self) -> list[QgsMapLayer]:
        return [layer for layer in self._canvas.layers() if project.kind_of(layer) != project.TRAFFIC]

    def traffic(self) -> list[QgsMapLayer]:
        return [layer for layer in self._canvas.layers() if project.kind_of(layer) == project.TRAFFIC]
