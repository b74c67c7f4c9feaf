"""The traffic's captions on a page, as two layers: words and boards, and their leaders.

The pass places them for each sheet. The words are labels, so they are text in a PDF and never pile at another scale.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSimpleLineCallout,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsTextBackgroundSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF, QSizeF
from qgis.PyQt.QtGui import QColor
from shapely.geometry import LineString, Point

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.captions.faces import PAPER_TEXT_MM, ink, parts_of, width_of
from inland_ecdis.portrayal.captions.lettering import LETTERED_VARIABLE, Lettering, side_of
from inland_ecdis.portrayal.captions.wishes import Caption, CaptionLine, Sign
from inland_ecdis.portrayal.chart.styles import obstacles
from inland_ecdis.portrayal.layout.geopackage import open_table, write_rows
from inland_ecdis.portrayal.layout.page.items import INK, MM_PER_PT, SMALL_PT
from inland_ecdis.portrayal.layout.paper import REDUCTION
from inland_ecdis.portrayal.layout.paper_styles import ON_THIS_SHEET
from inland_ecdis.portrayal.render import backdrop_for
from inland_ecdis.portrayal.renderers import by_rules, rule
from inland_ecdis.portrayal.subject import TRAFFIC, Subject
from inland_ecdis.portrayal.symbols import Brushes, driven, line, marker, text_format
from inland_ecdis.portrayal.traffic.crowds import crowded
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot

_LEADER_MM = 0.15
_DISC_MM = 3.2
_NO_PART = {"text": "", "bold": 0, "symbol": "", "true_deg": -1.0}
_Row = tuple[str, Mapping[str, object]]


def letter_sheets(
    subject: Subject, sheets: Sequence[Viewport], copies: Mapping[str, QgsVectorLayer], new_file: Callable[[], Path]
) -> dict[str, QgsVectorLayer]:
    """Writes the layers into a new GeoPackage and returns them by role. The traffic's copies lose their captions."""
    if subject.snapshot is None:
        return {}
    traffic = TrafficLayers(subject.display)
    traffic.backdrop = backdrop_for(subject)._replace(is_paper=True)
    traffic.mark_dangerous(subject.dangerous)
    parts: list[_Row] = []
    lines: list[_Row] = []
    for number, view in enumerate(map(_before_reduction, sheets), 1):
        lettering = traffic.letter(subject.snapshot, view, subject.selected)
        parts += [(shape, {"sheet": number, **values}) for shape, values in _parts(lettering, view)]
        lines += [(shape, {"sheet": number, **values}) for shape, values in _lines(lettering, view)]
    for role, copy in copies.items():
        if role.startswith(TRAFFIC):
            QgsExpressionContextUtils.setLayerVariable(copy, LETTERED_VARIABLE, 1)
            copy.setLabeling(obstacles(factor=1.0) if role.endswith(("vessels", "outlines", "stations")) else None)
            copy.setLabelsEnabled(copy.labeling() is not None)
    if not (parts or lines):
        return {}
    path = new_file()
    write_rows(path, "captions", "Point", parts)
    write_rows(path, "leaders", "LineString", lines)
    layers, brushes = {}, Brushes(subject.display.palette)
    if parts:
        layers[f"{TRAFFIC}/captions"] = captions = open_table(path, "captions", tr("Captions"))
        _style_parts(captions, brushes, sorted({str(values["symbol"]) for _, values in parts} - {""}))
    if lines:
        layers[f"{TRAFFIC}/leaders"] = leaders = open_table(path, "leaders", tr("Leaders"))
        pen = driven(brushes.stroke("solid", _LEADER_MM, "TARGET"), StrokeColor='"colour"', StrokeWidth='"width_mm"')
        leaders.setRenderer(by_rules(rule("", ON_THIS_SHEET, line(pen))))
    return layers


def mark_crowd(
    vessels: QgsVectorLayer, snapshot: Snapshot, sheets: Sequence[Viewport], exempt: Collection[int]
) -> None:
    """Says which vessels of a copy are drawn small on these sheets, as the pass takes them to be."""
    keys: set[int | None] = set()
    for view in map(_before_reduction, sheets):
        in_view = np.flatnonzero(view.shows(snapshot.lon, snapshot.lat)).tolist()
        keys |= crowded([snapshot.target(index) for index in in_view], view, exempt)
    field = vessels.fields().lookupField("crowded")
    changes = {vessel.id(): {field: vessel["vessel_key"] in keys} for vessel in vessels.getFeatures()}
    vessels.dataProvider().changeAttributeValues(changes)


def _before_reduction(sheet: Viewport) -> Viewport:
    return sheet._replace(dpi=sheet.dpi * REDUCTION)


def _place(caption: Caption, view: Viewport, x: float, y: float) -> LonLat:
    """The place of a spot near a caption."""
    aside = (QPointF(x, y) - QPointF(*caption.spot)) * view.pixels_per_mm
    return view.place_at(view.pixel_of(*caption.wish.place) + aside)


def _parts(lettering: Lettering, view: Viewport) -> Iterator[_Row]:
    for caption in (*lettering.small_marks, *lettering.captions):
        x, y = caption.box.x, caption.box.y
        words: list[tuple[CaptionLine, QPointF]] = []
        for part, at in parts_of(caption.face, side_of(caption)):
            if isinstance(part, Sign):
                turn = -1.0 if part.true_deg is None else float(part.true_deg)
                sized = "+".join(f"{drawing}:size={part.size:g}" for drawing in part.symbol.split("+"))
                values = {**_NO_PART, "symbol": sized, "true_deg": turn}
                yield Point(_place(caption, view, x + at.x(), y + at.y())).wkt, values
            else:
                words.append((part, at))
        if words:
            widest, start = max(words, key=lambda found: width_of(found[0]))
            values = {**_NO_PART, "text": "\n".join(part.text for part, _ in words), "bold": int(words[0][0].bold)}
            yield Point(_place(caption, view, x + start.x() + width_of(widest) / 2, y)).wkt, values


def _lines(lettering: Lettering, view: Viewport) -> Iterator[_Row]:
    for stripe in lettering.stripes:
        colour = ink(stripe.token, lettering.palette).name()
        yield LineString(stripe.places).wkt, {"colour": colour, "width_mm": stripe.width_mm}
    for caption in lettering.captions:
        if caption.leader:
            leader = LineString([_place(caption, view, *spot) for spot in caption.leader])
            yield leader.wkt, {"colour": ink("TARGET", lettering.palette).name(), "width_mm": _LEADER_MM}


def _style_parts(layer: QgsVectorLayer, brushes: Brushes, symbols: Sequence[str]) -> None:
    rules = [rule("", f"{ON_THIS_SHEET} AND \"text\" <> ''", _unseen())]
    for symbol in symbols:
        drawing = brushes.drawing(symbol, turn='"true_deg"' if "arrow" in symbol else "")
        rules.append(rule("", f"{ON_THIS_SHEET} AND \"symbol\" = '{symbol}'", marker(drawing)))
    layer.setRenderer(by_rules(*rules))
    label = QgsPalLayerSettings()
    label.setFormat(text_format(PAPER_TEXT_MM, brushes.colour("TARGET"), halo=brushes.colour("HALO", 0.85)))
    label.fieldName, label.priority = "text", 10
    label.placement = QgsPalLayerSettings.Placement.OverPoint
    label.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    label.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Bold, QgsProperty.fromField("bold"))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
    layer.setLabelsEnabled(True)


def style_numbers(layer: QgsVectorLayer, field: str) -> None:
    """Writes the number of each of a table's rows beside its place: in a disc, or it would pass for a km."""
    layer.setRenderer(by_rules(rule("", ON_THIS_SHEET, _unseen())))
    label = QgsPalLayerSettings()
    look, disc = text_format(SMALL_PT * MM_PER_PT, QColor(INK), bold=True), QgsTextBackgroundSettings()
    disc.setEnabled(True)
    disc.setType(QgsTextBackgroundSettings.ShapeType.ShapeCircle)
    disc.setSizeType(QgsTextBackgroundSettings.SizeType.SizeFixed)
    disc.setSize(QSizeF(_DISC_MM, _DISC_MM))
    disc.setFillSymbol(QgsFillSymbol.createSimple({"color": "white", "outline_color": INK, "outline_width": "0.15"}))
    look.setBackground(disc)
    look.setLineHeight(0.4)
    label.setFormat(look)
    blank = "\N{NO-BREAK SPACE}" * 7  # over and under the figure: QGIS keeps texts apart, but not their discs
    label.fieldName = f"'{blank}\\n' || \"{field}\" || '\\n{blank}'"
    label.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    label.isExpression, label.priority, label.dist, label.displayAll = True, 10, 4.5, True
    label.placement = QgsPalLayerSettings.Placement.AroundPoint
    leader = QgsSimpleLineCallout()
    leader.setEnabled(True)
    leader.setLineSymbol(QgsLineSymbol.createSimple({"color": INK, "width": str(_LEADER_MM)}))
    leader.setOffsetFromAnchor(1.2)
    leader.setLabelAnchorPoint(QgsSimpleLineCallout.LabelAnchorPoint.LabelCentroid)
    label.setCallout(leader)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
    layer.setLabelsEnabled(True)


def _unseen() -> QgsSymbol:
    """QGIS labels only what has a symbol."""
    return marker(QgsSimpleMarkerSymbolLayer.create({"size": "0", "style": "no", "outline_style": "no"}))
