"""How a traffic layer is declared: its fields, its rows and its style."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from qgis.core import QgsCategorizedSymbolRenderer, QgsFeatureRenderer, QgsRendererCategory, QgsSymbol, QgsSymbolLayer

from inland_ecdis.portrayal.captions.lettering import LETTERED_VARIABLE
from inland_ecdis.portrayal.captions.wishes import Wish
from inland_ecdis.portrayal.renderers import ordered_by
from inland_ecdis.portrayal.symbols import PROPERTY, Brushes, driven
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, fields
from inland_ecdis.traffic.snapshot import Snapshot

# For the rules of styles
IS_LIVE = "\"state\" = 'live'"
IS_OLD = "\"state\" <> 'live'"
NOT_LETTERED = f"@{LETTERED_VARIABLE} IS NULL"
HAS_CAPTION = f'"caption_offset" IS NOT NULL AND {NOT_LETTERED}'
SYMBOL_FIELD = "symbol"
IDENTITY_FIELDS = fields(integer="mmsi", string="name state")


def unless_lettered(*parts: QgsSymbolLayer) -> list[QgsSymbolLayer]:
    """Makes parts of a symbol show only on a map without our captions, such as a user's own layout."""
    for part in parts:
        condition = part.dataDefinedProperties().property(PROPERTY.PropertyLayerEnabled).expressionString()
        driven(part, LayerEnabled=f"{NOT_LETTERED} AND ({condition})" if condition else NOT_LETTERED)
    return list(parts)


class BySymbol(NamedTuple):
    """The style of a layer whose rows name their own symbol. It has a category for each symbol that occurs."""

    draw: Callable[[Brushes, str], QgsSymbol]
    title: Callable[[str], str]  # for the legend
    order: str = ""  # an expression; the row with the highest value is on top

    def renderer(self, brushes: Brushes, symbols: Iterable[str]) -> QgsFeatureRenderer:
        categories = [QgsRendererCategory(symbol, self.draw(brushes, symbol), self.title(symbol)) for symbol in symbols]
        renderer = QgsCategorizedSymbolRenderer(SYMBOL_FIELD, categories)
        return ordered_by(self.order, renderer) if self.order else renderer


class LayerKind(NamedTuple):
    """The declaration of one traffic layer."""

    title: str
    geometry: str  # Point, LineString or Polygon
    fields: dict[str, str]
    style: Callable[[Brushes], QgsFeatureRenderer] | BySymbol
    # None if the rows depend on the view or the selection too. `TrafficLayers.plan` then has to ask for them.
    rows: Callable[[Snapshot], Rows] | None = None
    # A row's caption, or None if it has none. The pass gives it its key.
    wish: Callable[[FeatureRow], Wish | None] | None = None
    is_board: bool = False  # its drawing stands in its caption, so the layer draws that only `unless_lettered`
    captioned_to_scale: float = math.inf  # a map that shows more has no captions of this layer
