"""The choice of a background, its layers and its credit."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerServerProperties,
    QgsPointPatternFillSymbolLayer,
    QgsSVGFillSymbolLayer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.background.world import GONE_SCALE, everywhere, world_layers
from inland_ecdis.portrayal.symbols import Brushes, line, marker

_HATCHING = "coverage/no-data"
_DIMMING = {"dusk": 0.8, "night": 0.92}  # so that even white is darker than the chart's land


class Basemap(NamedTuple):
    """What lies under the chart: the world map, other layers in its place, or nothing."""

    has_world: bool = True
    others: Sequence[QgsMapLayer] = ()  # the top one first

    @property
    def credit(self) -> str:
        """What every map with this background must say. The world map is in the public domain, and needs none."""
        names = dict.fromkeys(credit_of(layer) or layer.name() for layer in self.others)
        return tr("Background: {credit}").format(credit=", ".join(names)) if names else ""

    def layers(self, palette: str, *, hatched: bool, still: bool = False) -> list[QgsMapLayer]:
        """New layers for one map, the top one first. A `still` map has its hatching as vectors."""
        over, under = self.own_layers(palette, hatched=hatched, still=still)
        return [*over.values(), *(layer.clone() for layer in self.others), *under.values()]

    def own_layers(
        self, palette: str, *, hatched: bool, still: bool = False
    ) -> tuple[dict[str, QgsVectorLayer], dict[str, QgsVectorLayer]]:
        """What we draw over the other layers, and what under them.

        The hatching of "no chart" is lowest of all: the chart and any background cover it, and it covers nothing.
        """
        brushes = Brushes(palette)
        over = {}
        if self.others and palette in _DIMMING:
            over["dimming"] = everywhere(tr("Dimming"), brushes.fill("NODTA", _DIMMING[palette]))
        world = world_layers(palette) if self.has_world else {}
        hatching = [_hatching(brushes, still=still)] if hatched and not self.others else []
        no_data = everywhere(tr("No chart data"), brushes.fill("NODTA"), *hatching)
        no_data.setMinimumScale(GONE_SCALE)
        no_data.setMaximumScale(0)
        no_data.setScaleBasedVisibility(bool(world))
        return over, {**world, "no_data": no_data}


def credit_of(layer: QgsMapLayer) -> str:
    """The attribution in a layer's properties, or else the rights in its metadata, as one line."""
    return _one_line([_attributed(layer).attribution()]) or _one_line(layer.metadata().rights())


def set_credit(layer: QgsMapLayer, credit: str) -> None:
    _attributed(layer).setAttribution(credit)


def _attributed(layer: QgsMapLayer) -> QgsMapLayer | QgsMapLayerServerProperties:
    """What holds the attribution, which newer versions of QGIS have moved."""
    return layer.serverProperties() if hasattr(QgsMapLayerServerProperties, "attribution") else layer


def is_tiled(layer: QgsMapLayer) -> bool:
    """Whether it is a web map of raster or vector tiles."""
    return "type=xyz" in layer.source()


def _one_line(texts: Iterable[str]) -> str:
    return " ".join(" ".join(texts).split())


def _hatching(brushes: Brushes, *, still: bool) -> QgsSymbolLayer:
    path, width_mm = brushes.embedded(_HATCHING)
    if still:  # QGIS makes a raster of an SVG fill, also in a PDF
        rows = QgsPointPatternFillSymbolLayer()
        rows.setDistanceX(width_mm)
        rows.setDistanceY(width_mm)
        rows.setSubSymbol(marker(brushes.drawing(_HATCHING)))
        return rows
    tiles = QgsSVGFillSymbolLayer(path, width_mm)
    tiles.setSubSymbol(line(brushes.stroke("solid", 0, "NODTA", 0)))
    return tiles
