"""Our layers in the QGIS project. Each carries its role, such as chart/areas, by which it is known again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import takewhile

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.utils import iface

from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.settings import ROLE_PROPERTY

TRAFFIC, MARKS, CHART, BACKGROUND = _FROM_THE_TOP = ("traffic", "marks", "chart", "background")
_TITLES = {
    CHART: tr("Inland chart"),
    TRAFFIC: tr("Inland traffic"),
    MARKS: tr("Own marks"),
    BACKGROUND: tr("Background"),
}


def layers_of(kind: str) -> list[tuple[str, QgsMapLayer]]:
    """Our layers of one kind, each with its name: "areas" for the role chart/areas."""
    return layers_by_kind()[kind]


def layers_by_kind() -> defaultdict[str, list[tuple[str, QgsMapLayer]]]:
    found = defaultdict(list)
    for layer in QgsProject.instance().mapLayers().values():
        kind, _, name = _role_of(layer).partition("/")
        found[kind].append((name, layer))
    return found


def kind_of(layer: QgsMapLayer | QgsLayerTreeNode) -> str:
    """The first part of a layer's or a group's role. It is empty for one of the user's own."""
    return _role_of(layer).partition("/")[0]


def name_of(layer: QgsMapLayer) -> str:
    return _role_of(layer).partition("/")[2]


def hidden_roles(kind: str) -> set[str]:
    return {_role_of(layer) for _, layer in layers_of(kind) if not is_shown(layer)}


def has_foreign_layers() -> bool:
    return not all(kind_of(layer) for layer in QgsProject.instance().mapLayers().values())


def is_result(layer: QgsMapLayer) -> bool:
    """Whether one of our algorithms has made it. Such a layer is the user's own, and has no role."""
    return not kind_of(layer) and any(key.startswith("inland_ecdis/") for key in layer.customPropertyKeys())


def above_background(layers: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    below = {layer_id for group in groups_of(BACKGROUND) for layer_id in ids_in(group)}
    return [layer for layer in layers if layer.id() not in below and kind_of(layer) != BACKGROUND]


def ids_in(node: QgsLayerTreeNode) -> list[str]:
    return node.findLayerIds() if isinstance(node, QgsLayerTreeGroup) else [node.layerId()]


def row_below(*kinds: str) -> int:
    """The first row of the layer tree under all our groups of these kinds."""
    rows = enumerate(QgsProject.instance().layerTreeRoot().children())
    return max((row + 1 for row, child in rows if kind_of(child) in kinds), default=0)


def move(node: QgsLayerTreeLayer, group: QgsLayerTreeGroup, row: int) -> QgsLayerTreeLayer:
    """Returns the node in its new place. The copy comes first, since a layer goes with its last node."""
    copy, was_current = node.clone(), iface.activeLayer() is node.layer()
    group.insertChildNode(row, copy)
    node.parent().removeChildNode(node)
    if was_current:
        iface.setActiveLayer(copy.layer())
    return copy


def add_group(kind: str, layers: Mapping[str, QgsMapLayer]) -> QgsLayerTreeGroup:
    """Adds the layers as a group below all that belongs above it. The background is lowest of all."""
    root = QgsProject.instance().layerTreeRoot()
    row = row_below(*_FROM_THE_TOP[: _FROM_THE_TOP.index(kind)])
    if kind == CHART:
        results = {layer.id() for _, layer in layers_of("") if is_result(layer)}
        rows = takewhile(lambda child: kind_of(child) != BACKGROUND, root.children())
        row = max([row, *(at + 1 for at, child in enumerate(rows) if results.intersection(ids_in(child)))])
    group = root.insertGroup(-1 if kind == BACKGROUND else row, _TITLES[kind])
    group.setCustomProperty(ROLE_PROPERTY, kind)
    add_layers(group, layers)
    return group


def add_layers(group: QgsLayerTreeGroup, layers: Mapping[str, QgsMapLayer], row: int = -1) -> None:
    """Adds layers to one of our groups, by default at its end."""
    project = QgsProject.instance()
    for name, layer in layers.items():
        layer.setCustomProperty(ROLE_PROPERTY, f"{kind_of(group)}/{name}")
        project.addMapLayer(layer, False)
        node = group.insertLayer(row, layer)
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


def remove_layers(kind: str) -> None:
    QgsProject.instance().removeMapLayers([layer.id() for _, layer in layers_of(kind)])


def remove_group(kind: str) -> None:
    remove_layers(kind)
    for group in groups_of(kind):
        if not group.children():  # the user may have put layers of their own into it
            group.parent().removeChildNode(group)


def before_removal(layer_id: str) -> None:
    layer = QgsProject.instance().mapLayer(layer_id)
    if isinstance(layer, QgsVectorLayer) and kind_of(layer):
        retire_style(layer)


def is_shown(layer: QgsMapLayer) -> bool:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return node is not None and node.isVisible()


def _role_of(layer: QgsMapLayer | QgsLayerTreeNode) -> str:
    return str(layer.customProperty(ROLE_PROPERTY, ""))


def groups_of(kind: str) -> list[QgsLayerTreeGroup]:
    """Our groups of one kind, however deep the user has put them."""
    groups = QgsProject.instance().layerTreeRoot().findGroups(True)
    return [group for group in groups if group.customProperty(ROLE_PROPERTY) == kind]
