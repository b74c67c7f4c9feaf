"""The background in the window: a group at the bottom of the layer tree, and the menu that chooses what it holds."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtWidgets import QMenu, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.background.basemap import Basemap, is_tiled
from inland_ecdis.portrayal.background.sources import NONE, OPENSTREETMAP, WORLD, take_credit_from_file, tile_layer
from inland_ecdis.ui import layer_order, project
from inland_ecdis.ui.project import BACKGROUND

_OSM = "osm"
_CHOICE = "inland_ecdis", "background"  # the project's entry; it has none until it gets its first background
_STYLED_FOR = "inland_ecdis/styled_for"
_STYLE_VERSION = 1
_THREADS_WITH_TILES = 6  # a drawing that waits for a server holds one of QGIS's, and the chart needs its own


def present() -> Basemap:
    """The background as the map shows it now."""
    shown = [node.layer() for node in _nodes() if node.isVisible()]
    others = [layer for layer in shown if project.name_of(layer) in ("", _OSM)]
    return Basemap(any(project.name_of(layer) == "land" for layer in shown), others)


class ShownBasemap:
    """Gives a project its background with the first chart or traffic. A group that the user removes stays away."""

    def __init__(self, window: QWidget, palette: str) -> None:
        self.menu = QMenu(window)
        self.menu.aboutToShow.connect(self._fill_menu)
        self.credit = ""
        self._palette = palette

    def set_palette(self, palette: str) -> None:
        self._palette = palette
        self.refresh()

    def choose(self, choice: str | QgsMapLayer) -> None:
        """Shows one of `settings.BACKGROUND`'s, which new projects then get too, or a layer of the user's."""
        for node in _nodes():
            if not project.kind_of(node.layer()):
                node.setItemVisibilityChecked(False)
        project.remove_layers(BACKGROUND)
        group = self._set_up(choice if isinstance(choice, str) else NONE)
        if isinstance(choice, str):
            settings.BACKGROUND.set(choice)
        elif node := QgsProject.instance().layerTreeRoot().findLayer(choice.id()):
            take_credit_from_file(choice)
            project.move(node, group, 0).setItemVisibilityCheckedParentRecursive(True)
        self.refresh()

    def refresh(self) -> None:
        if not _choice() and any(map(project.layers_of, (project.CHART, project.TRAFFIC))):
            self._set_up_first()
        shown = present()
        self.credit = shown.credit
        if any(map(is_tiled, shown.others)):
            threads = QThreadPool.globalInstance()
            threads.setMaxThreadCount(max(threads.maxThreadCount(), _THREADS_WITH_TILES))
        for group in project.groups_of(BACKGROUND)[:1]:
            self._restyle(group, shown._replace(has_world=_choice() == WORLD))

    def _set_up(self, choice: str) -> QgsLayerTreeGroup:
        QgsProject.instance().writeEntry(*_CHOICE, choice)
        group = next(iter(project.groups_of(BACKGROUND)), None) or project.add_group(BACKGROUND, {})
        group.removeCustomProperty(_STYLED_FOR)
        group.setItemVisibilityCheckedParentRecursive(True)
        if choice == _OSM:
            project.add_layers(group, {_OSM: tile_layer(OPENSTREETMAP)})
        return group

    def _set_up_first(self) -> None:
        """Also takes in the tiles at the bottom of the project, and lifts the results that the chart covers."""
        root = QgsProject.instance().layerTreeRoot()
        lowest = root.children()[-1] if root.children() else None
        has_tiles = isinstance(lowest, QgsLayerTreeLayer) and lowest.layer() and is_tiled(lowest.layer())
        group = self._set_up(WORLD if has_tiles else settings.BACKGROUND.get())
        group.setExpanded(bool(has_tiles))
        if has_tiles:
            project.move(lowest, group, 0)
        for node in reversed(root.findLayers()):
            if node.layer() is not None and project.is_result(node.layer()):
                layer_order.place(node)

    def _restyle(self, group: QgsLayerTreeGroup, basemap: Basemap) -> None:
        """Replaces the layers that we draw ourselves, if they no longer fit. What was unticked stays so."""
        hatched = bool(project.layers_of(project.CHART))
        others = [layer.id() for layer in basemap.others]
        styled_for = repr((_STYLE_VERSION, self._palette, basemap.has_world, others, hatched))
        if group.customProperty(_STYLED_FOR) == styled_for:
            return
        group.setCustomProperty(_STYLED_FOR, styled_for)
        old = [node for node in _nodes() if project.name_of(node.layer()) not in ("", _OSM)]
        unticked = {project.name_of(node.layer()) for node in old if not node.itemVisibilityChecked()}
        old_ids = [node.layerId() for node in old]
        over, under = basemap.own_layers(self._palette, hatched=hatched)
        project.add_layers(group, under)
        project.add_layers(group, over, row=0)
        QgsProject.instance().removeMapLayers(old_ids)
        for node in _nodes():
            if project.name_of(node.layer()) in unticked:
                node.setItemVisibilityChecked(False)

    def _fill_menu(self) -> None:
        shown = present()

        def offer(text: str, choice: str | QgsMapLayer, is_shown: bool) -> None:
            action = self.menu.addAction(text.replace("&", "&&"), partial(self.choose, choice))
            action.setCheckable(True)
            action.setChecked(is_shown)

        self.menu.clear()
        offer(tr("World Map"), WORLD, shown.has_world)
        offer(tr("OpenStreetMap, from the Internet"), _OSM, any(map(project.kind_of, shown.others)))
        offer(tr("No Background"), NONE, not (shown.has_world or shown.others))
        self.menu.addSeparator()
        for layer in QgsProject.instance().layerTreeRoot().layerOrder():
            if not (project.kind_of(layer) or project.is_result(layer)):
                offer(layer.name(), layer, layer in shown.others)


def _choice() -> str:
    return str(QgsProject.instance().readEntry(*_CHOICE)[0])


def _nodes() -> list[QgsLayerTreeLayer]:
    return [node for group in project.groups_of(BACKGROUND) for node in group.findLayers() if node.layer() is not None]
