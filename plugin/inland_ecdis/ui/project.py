"""Our layers in the QGIS project. Each carries its role, such as chart/areas, by which it is known again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsMapLayerLegendUtils, QgsProject
from qgis.utils import iface

from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.settings import ROLE_PROPERTY

TRAFFIC, MARKS, CHART = _FROM_THE_TOP = ("traffic", "marks", "chart")
_TITLES = {CHART: tr("Inland chart"), TRAFFIC: tr("Inland traffic"), MARKS: tr("Own marks")}


def layers_of(kind: str) -> list[tuple[str, QgsMapLayer]]:
    """Our layers of one kind, each with its name: "areas" for the role chart/areas."""
    return layers_by_kind()[kind]


def layers_by_kind() -> defaultdict[str, list[tuple[str, QgsMapLayer]]]:
    found = defaultdict(list)
    for layer in QgsProject.instance().mapLayers().values():
        kind, _, name = _role_of(layer).partition("/")
        found[kind].append((name, layer))
    return found


def kind_of(layer: QgsMapLayer) -> str:
    """The first part of a layer's role. It is empty for a layer of the user's own."""
    return _role_of(layer).partition("/")[0]


def hidden_roles(kind: str) -> set[str]:
    return {_role_of(layer) for _, layer in layers_of(kind) if not is_shown(layer)}


def has_foreign_layers() -> bool:
    return not all(kind_of(layer) for layer in QgsProject.instance().mapLayers().values())


def add_group(kind: str, layers: Mapping[str, QgsMapLayer]) -> None:
    """Adds the layers as a group, the first on top, below our groups of the higher kinds."""
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    above = [group for higher in _FROM_THE_TOP[: _FROM_THE_TOP.index(kind)] for group in _groups(higher)]
    row = max((row + 1 for row, child in enumerate(root.children()) if child in above), default=0)
    group = root.insertGroup(row, _TITLES[kind])
    group.setCustomProperty(ROLE_PROPERTY, kind)
    for name, layer in layers.items():
        layer.setCustomProperty(ROLE_PROPERTY, f"{kind}/{name}")
        project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setExpanded(False)
        # QGIS draws every legend symbol anew at each zoom, and there are hundreds.
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, [])
        layer.legendChanged.emit()
    # QGIS gives an empty project the projection and extent of its first layer, a moment later. Have that over now.
    crs, extent = project.crs(), iface.mapCanvas().extent()
    iface.layerTreeCanvasBridge().setCanvasLayers()
    if crs.isValid() and not crs.isGeographic() and crs != project.crs():
        project.setCrs(crs)
        iface.mapCanvas().setExtent(extent)


def remove_group(kind: str) -> None:
    QgsProject.instance().removeMapLayers([layer.id() for _, layer in layers_of(kind)])
    for group in _groups(kind):
        if not group.children():  # the user may have put layers of their own into it
            group.parent().removeChildNode(group)


def before_removal(layer_id: str) -> None:
    layer = QgsProject.instance().mapLayer(layer_id)
    if layer is not None and kind_of(layer):
        retire_style(layer)


def is_shown(layer: QgsMapLayer) -> bool:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return node is not None and node.isVisible()


def _role_of(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(ROLE_PROPERTY, ""))


def _groups(kind: str) -> list[QgsLayerTreeGroup]:
    """Our groups of one kind, however deep the user has put them."""
    groups = QgsProject.instance().layerTreeRoot().findGroups(True)
    return [group for group in groups if group.customProperty(ROLE_PROPERTY) == kind]
