"""The small map that says where a page lies: among the countries or, in an atlas, among the sheets."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsPrintLayout,
    QgsRuleBasedLabeling,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from inland_ecdis.portrayal.background.world import world_layers
from inland_ecdis.portrayal.chart.styles import obstacles
from inland_ecdis.portrayal.display import PAPER
from inland_ecdis.portrayal.layout.page import items
from inland_ecdis.portrayal.layout.paper import Box
from inland_ecdis.portrayal.layout.paper_styles import ON_THIS_SHEET
from inland_ecdis.portrayal.layout.sheets import around, scale_for
from inland_ecdis.portrayal.renderers import by_rules, rule
from inland_ecdis.portrayal.symbols import Brushes, area, text_format
from inland_ecdis.portrayal.view.viewport import Viewport

_COUNTRY_SCALE = 16_000_000
_LARGEST_SHARE = 0.25  # of the locator's width, that one sheet may take
_DOT_MM = 2.0
_NAME_MM = 2.1


def add_locator(
    layout: QgsPrintLayout,
    box: Box,
    sheets: Sequence[Viewport],
    outlines: QgsVectorLayer,
    adopt: Callable[[QgsVectorLayer], object],
) -> None:
    """`outlines` is the layer of the sheets. `adopt` gets each new layer."""
    brushes, size_mm = Brushes(PAPER), (box.width, box.height)
    whole = around([corner for sheet in sheets for corner in sheet.outline().exterior.coords])
    scale = scale_for(whole, size_mm)
    this = area(brushes.fill("CARGO", 0.3), brushes.stroke("solid", 0.25, "CARGO"))
    if len(sheets) > 1:
        layers = []
        _label(outlines, "sheet")
    else:
        scale = max(_COUNTRY_SCALE, scale / _LARGEST_SHARE)
        layers = list(world_layers(PAPER, fades=False).values())
        for land in layers[:1]:
            _label(land, "NAME", always=_country_at(land, whole))
        outlines.setLabeling(obstacles(factor=2.0))
        outlines.setLabelsEnabled(True)
        if max(whole.size_m) * 1000 / scale < _DOT_MM:
            dot = QgsCentroidFillSymbolLayer()
            look = {"size": str(_DOT_MM), "color": brushes.colour("CARGO").name(), "outline_color": "white"}
            dot.setSubSymbol(QgsMarkerSymbol.createSimple(look))
            this = area(dot)
    outlines.setRenderer(
        by_rules(rule("", "", area(brushes.stroke("solid", 0.12, "CHGRD"))), rule("", ON_THIS_SHEET, this))
    )
    for layer in layers:
        adopt(layer)
    viewport = Viewport.on_paper(whole.lon, whole.lat, scale, size_mm, 0)
    items.framed_map(layout, "locator", box, viewport, [outlines, *layers])


def _country_at(land: QgsVectorLayer, view: Viewport) -> int:
    """The id of the nearest country, since a port may lie off this map's coast. On the high seas it is -1."""
    centre = QgsGeometry.fromPointXY(QgsPointXY(view.lon, view.lat))
    near = land.getFeatures(centre.boundingBox().buffered(1))
    return int(min(((country.geometry().distance(centre), country.id()) for country in near), default=(0, -1))[1])


def _label(layer: QgsVectorLayer, field: str, always: int = -1) -> None:
    """Names the areas that have room for it, and the one whose id is `always`."""
    root = QgsRuleBasedLabeling.Rule(None)
    for must_fit in (True, False):
        label = QgsPalLayerSettings()
        label.setFormat(text_format(_NAME_MM, QColor("#5c6468"), halo=None if must_fit else QColor("white")))
        label.fieldName, label.fitInPolygonOnly, label.priority = field, must_fit, 5 if must_fit else 10
        label.placement = QgsPalLayerSettings.Placement.Horizontal
        label.obstacleSettings().setIsObstacle(False)
        root.appendChild(QgsRuleBasedLabeling.Rule(label, 0, 0, f"$id {'<>' if must_fit else '='} {always}"))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
