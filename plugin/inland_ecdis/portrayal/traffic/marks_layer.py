"""The skipper's own marks as a layer."""

from __future__ import annotations

from collections.abc import Sequence
from textwrap import shorten

from qgis.core import QgsSimpleMarkerSymbolLayer, QgsSingleSymbolRenderer, QgsVectorLayer

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import iso
from inland_ecdis.portrayal.captions.wishes import REST, CaptionLine, Face, Wish
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.portrayal.symbols import Brushes, marker
from inland_ecdis.portrayal.traffic.layer_kind import unless_lettered
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, LiveLayer, fields
from inland_ecdis.traffic.own_marks import OwnMark

_CAPTION_CHARACTERS = 32
_STAR_MM = 2.8


def mark_wishes(layer: QgsVectorLayer) -> list[Wish]:
    """The captions of a `MarksLayer`'s layer."""
    wishes = []
    for feature in layer.getFeatures():
        if caption := feature["caption"]:
            point = feature.geometry().asPoint()
            face = Face((CaptionLine(caption),))
            wishes.append(Wish(("marks", feature.id()), REST, (point.x(), point.y()), face, radius_mm=_STAR_MM))
    return wishes


class MarksLayer:
    """A star with the start of its note for each mark."""

    def __init__(self, palette: str) -> None:
        self._live = LiveLayer(tr("Own marks"), "Point", fields(string="note made caption"))
        self.layer = self._live.layer
        self.layer.setDisplayExpression('"note"')
        self.restyle(palette)

    def restyle(self, palette: str) -> None:
        brushes = Brushes(palette)
        star = QgsSimpleMarkerSymbolLayer.create({"name": "star", "size": "5.5", "outline_width": "0.3"})
        star.setColor(brushes.colour("SELECTION"))
        star.setStrokeColor(brushes.colour("HALO"))
        caption = unless_lettered(*brushes.caption('"caption"', "'0,4.8'"))
        retire_style(self.layer)
        self.layer.setRenderer(QgsSingleSymbolRenderer(marker(star, *caption)))
        self.layer.triggerRepaint()

    def show(self, marks: Sequence[OwnMark]) -> None:
        def row(mark: OwnMark) -> FeatureRow:
            caption = shorten(mark.note, _CAPTION_CHARACTERS, placeholder=" …")
            return FeatureRow([(mark.lon, mark.lat)], {"note": mark.note, "made": iso(mark.made), "caption": caption})

        write = self._live.plan_only({mark.key: row(mark) for mark in marks})
        write()
        self._live.repaint()
