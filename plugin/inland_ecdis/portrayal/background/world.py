"""The world map that every QGIS carries, in quiet colours."""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsInvertedPolygonRenderer,
    QgsMapLayer,
    QgsSimpleFillSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.display import colours
from inland_ecdis.portrayal.symbols import area, driven

# Its coast can be kilometres off. Between these scales it fades into the colour of "no chart".
WHOLE_SCALE, GONE_SCALE = 120_000, 50_000


def world_layers(palette: str, *, fades: bool = True) -> dict[str, QgsVectorLayer]:
    """The land with its borders, and the sea beneath it. Nothing if this QGIS was packaged without the map."""
    source = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
    land = QgsVectorLayer(source, tr("Land and borders"), "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    if not land.isValid():
        return {}
    land.setReadOnly(True)
    land.setFlags(QgsMapLayer.LayerFlag.Removable)
    land_colour, sea_colour, border_colour = (colours(palette)[f"WORLD_{part}"] for part in ("LAND", "SEA", "BORDER"))

    def fill(colour: str, edge: str) -> QgsSymbolLayer:
        part = QgsSimpleFillSymbolLayer(QColor(colour), strokeColor=QColor(edge), strokeWidth=0.25)
        return driven(part, FillColor=_fading(colour, palette), StrokeColor=_fading(edge, palette)) if fades else part

    land.setRenderer(QgsSingleSymbolRenderer(area(fill(land_colour, border_colour))))
    layers = {"land": land, "sea": everywhere(tr("Sea"), fill(sea_colour, sea_colour))}
    for layer in layers.values():
        layer.setMaximumScale(GONE_SCALE)
        layer.setMinimumScale(0)
        layer.setScaleBasedVisibility(fades)
    return layers


def everywhere(title: str, *fills: QgsSymbolLayer) -> QgsVectorLayer:
    """A layer that fills the whole map, in any projection: the outside of no polygon."""
    layer = QgsVectorLayer("Polygon?crs=EPSG:4326", title, "memory")
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setReadOnly(True)
    layer.setFlags(QgsMapLayer.LayerFlag.Removable)
    layer.setRenderer(QgsInvertedPolygonRenderer(QgsSingleSymbolRenderer(area(*fills))))
    return layer


def _fading(colour: str, palette: str) -> str:
    """An expression for a colour at the map's scale. It stays opaque, so that no hatching shows through."""
    ramp = f"create_ramp(map(0, '{colours(palette)['NODTA']}', 1, '{colour}'))"
    return f"ramp_color({ramp}, scale_linear(ln(@map_scale), ln({GONE_SCALE}), ln({WHOLE_SCALE}), 0, 1))"
