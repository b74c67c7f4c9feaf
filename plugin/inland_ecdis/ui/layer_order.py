"""Keeps the order background, chart, results, traffic as layers are added. QGIS puts one beside the selected layer."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsLayerTreeLayer, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from inland_ecdis.portrayal.background.basemap import is_tiled
from inland_ecdis.ui import project


class LayerOrder(QObject):
    """Moves each new layer to its place, once. Where the user drags it afterwards, it stays."""

    settled = pyqtSignal()  # the layers have changed, and no project is half read

    def __init__(self) -> None:
        super().__init__()
        self._new_ids: list[str] = []
        self._is_reading = False
        self._timer = QTimer(self, singleShot=True, interval=0)  # a layer gets its node after it is added
        self._timer.timeout.connect(self._place_new_layers)
        present = QgsProject.instance()
        self._connections = (
            (present.layersAdded, self._note),
            (present.layerLoaded, self._begin_reading),
            (present.readProject, self._end_reading),
            (present.cleared, self._end_reading),
            (present.layersRemoved, self._look_soon),
            (present.layerTreeRoot().visibilityChanged, self._look_soon),
            (present.layerTreeRoot().removedChildren, self._look_soon),
        )
        for signal, slot in self._connections:
            signal.connect(slot)

    def close(self) -> None:
        self._timer.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def _note(self, layers: Sequence[QgsMapLayer]) -> None:
        if not self._is_reading:
            self._new_ids += [layer.id() for layer in layers]
        self._look_soon()

    def _begin_reading(self, *_: object) -> None:
        self._is_reading = True

    def _end_reading(self, *_: object) -> None:
        self._is_reading = False
        self._look_soon()

    def _look_soon(self, *_: object) -> None:
        self._timer.start()

    def _place_new_layers(self) -> None:
        if self._is_reading:
            return
        new_ids, self._new_ids = self._new_ids, []
        for layer_id in new_ids:
            node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
            if node is not None and node.layer() is not None and not project.kind_of(node.layer()):
                place(node)
        self.settled.emit()


def place(node: QgsLayerTreeLayer) -> None:
    """Moves tiles into the background, and any other layer between chart and traffic: points over lines over areas.

    Only our results are taken out of a group of the user's, and only if that lies in the wrong place.
    """
    root, layer = QgsProject.instance().layerTreeRoot(), node.layer()
    rows = root.children()
    first = project.row_below(project.TRAFFIC, project.MARKS)
    lower = project.groups_of(project.CHART) + project.groups_of(project.BACKGROUND)
    end = next((row for row, child in enumerate(rows) if child in lower), None)
    if end is None:
        return
    is_between = any(layer.id() in project.ids_in(child) for child in rows[first:end])
    is_in_users_group = node.parent() != root and not project.kind_of(node.parent())
    if is_in_users_group and (is_between or not project.is_result(layer)):
        return
    if is_tiled(layer) and (backgrounds := project.groups_of(project.BACKGROUND)):
        project.move(node, backgrounds[0], 0)
    elif project.is_result(layer) or not is_between:
        above = [row + 1 for row in range(first, end) if _height(rows[row]) > _height(node)]
        project.move(node, root, max(above, default=min(first, end)))


def _height(node: object) -> int:
    """Points belong highest, then lines, then areas, and then all else."""
    layer = node.layer() if isinstance(node, QgsLayerTreeLayer) else None
    return 3 - int(layer.geometryType()) if isinstance(layer, QgsVectorLayer) and layer.isSpatial() else 0
