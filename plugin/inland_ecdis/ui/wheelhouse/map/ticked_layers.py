"""Keeps our layers in sight, since the wheelhouse has no layer tree in which to tick them."""

from __future__ import annotations

from qgis.core import QgsLayerTreeNode, QgsProject

from inland_ecdis.ui import project


class TickedLayers:
    """Ticks all our layers but the background, and the groups that hold them, until `restore`."""

    def __init__(self) -> None:
        self._ticked: list[tuple[str, int]] = []  # a layer's id, and how many levels above it the ticked node is
        for leaf in QgsProject.instance().layerTreeRoot().findLayers():
            if leaf.layer() is None or project.kind_of(leaf.layer()) in ("", project.BACKGROUND):
                continue
            for level, node in enumerate(_with_groups(leaf)):
                if not node.itemVisibilityChecked():
                    node.setItemVisibilityChecked(True)
                    self._ticked.append((leaf.layerId(), level))

    def restore(self) -> None:
        for layer_id, level in self._ticked:
            nodes = _with_groups(QgsProject.instance().layerTreeRoot().findLayer(layer_id))
            if level < len(nodes):  # the layer may be gone
                nodes[level].setItemVisibilityChecked(False)


def _with_groups(node: QgsLayerTreeNode | None) -> list[QgsLayerTreeNode]:
    """The node and the groups above it, without the root, which has no tick."""
    return [] if node is None or node.parent() is None else [node, *_with_groups(node.parent())]
