"""The styles of the analyses' layers. Shape or width repeats what colour says, for those who cannot see it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import product

import numpy as np
from qgis.core import (
    QgsConditionalStyle,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layout import paper_styles
from inland_ecdis.portrayal.margins import round_length
from inland_ecdis.portrayal.renderers import by_rules, ordered_by, rule
from inland_ecdis.portrayal.symbols import along, driven, text_format

Style = Callable[[QgsVectorLayer], None]

# They differ in lightness too, for grey print and for the colour-blind.
BLUE, ORANGE, PURPLE, GREY, INK = "#14589c", "#e8820c", "#8a3ca0", "#7b858c", "#10181c"
_RED, _TEAL, _BROWN, _PALE_BLUE = "#c2263b", "#2b9468", "#6b4a1e", "#8fb4d6"
_SIGN_BLUE = "#1673f0"
_RAMP = ("#fde9a6", "#fbc15e", "#f28c3c", "#d9532f", "#a52547", "#58144f")
_DIRECTION_COLOURS = (BLUE, ORANGE, PURPLE, _TEAL, _RED, _BROWN, "#3fb3c9", GREY)
DIRECTIONS = {
    "upstream": tr("Upstream"),
    "downstream": tr("Downstream"),
    "km rising": tr("With rising km"),
    "km falling": tr("With falling km"),
    "north": tr("Northbound"),
    "south": tr("Southbound"),
    "east": tr("Eastbound"),
    "west": tr("Westbound"),
}
_BOTH_NAMES = 'coalesce("name_a", "mmsi_a") || \' – \' || coalesce("name_b", "mmsi_b")'
_FEW_TRIPS = 12  # so many can be told apart
_WIDEST_FLOW_MM = 4.0


def encounters(layer: QgsVectorLayer) -> None:
    """The shape tells the kind and the side, and a meeting's colour the blue sign. The legend has only what occurs."""
    rules = [
        rule(title, where, symbol)
        for title, where, symbol in _encounter_classes()
        if any(layer.getFeatures(QgsFeatureRequest().setFilterExpression(where).setLimit(1)))
    ]
    _apply(layer, rules, _BOTH_NAMES)
    ordered_by('if("uncertain", 0, if("blue_sign", 2, 1))', layer.renderer())
    table = layer.attributeTableConfig()
    table.setSortExpression('"distance_m" + if("uncertain", 10000, 0)')
    layer.setAttributeTableConfig(table)
    greyed = QgsConditionalStyle('"uncertain"')
    greyed.setTextColor(QColor(GREY))
    layer.conditionalStyles().setRowStyles([greyed])


def _encounter_classes() -> Iterator[tuple[str, str, QgsMarkerSymbol]]:
    """The side of an uncertain encounter is a guess, so it is not shown."""

    def certain(kind: str, side: str) -> str:
        return f'NOT "uncertain" AND "kind" = \'{kind}\' AND "side" = \'{side}\''

    meetings = (
        ("port", tr("Meeting port to port"), "circle", 2.2),
        ("starboard", tr("Meeting starboard to starboard"), "diamond", 2.8),
    )
    signs = (
        (tr("{meeting}, blue sign shown"), '"blue_sign"', _SIGN_BLUE, 1.4),
        (tr("{meeting}, no blue sign"), 'NOT "blue_sign"', INK, 1),
        (tr("{meeting}, blue sign unknown"), '"blue_sign" IS NULL', GREY, 1),
    )
    for (side, meeting, shape, size_mm), (title, where, colour, larger) in product(meetings, signs):
        symbol = _marker(shape, size_mm * larger, colour)
        yield title.format(meeting=meeting), f"{certain('meeting', side)} AND {where}", symbol
    for side, title, angle in (
        ("starboard", tr("Overtaking on the slower vessel's port side"), 0),
        ("port", tr("Overtaking on the slower vessel's starboard side"), 180),
    ):
        symbol = _marker("equilateral_triangle", 3.4, ORANGE)
        symbol.setAngle(angle)
        yield title, certain("overtaking", side), symbol
    yield tr("Crossing"), 'NOT "uncertain" AND "kind" = \'crossing\'', _marker("cross_fill", 3.0, PURPLE)
    title = tr("Uncertain: reports over 60 s apart")
    yield title, '"uncertain"', _marker("circle", 1.9, GREY, hollow=True)


def closest(layer: QgsVectorLayer) -> None:
    """A ring around each encounter's own symbol, with its distance."""
    ring = {"name": "circle", "size": "5.2", "color": "0,0,0,0", "outline_color": INK, "outline_width": "0.3"}
    _apply(layer, [rule(tr("Among the closest"), "", QgsMarkerSymbol.createSimple(ring))], _BOTH_NAMES)
    label = QgsPalLayerSettings()
    label.fieldName, label.isExpression = "round(\"distance_m\") || ' m'", True
    label.dist = 2.8
    label.setFormat(text_format(2.8, QColor(INK), halo=QColor("white")))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
    layer.setLabelsEnabled(True)


def passages(layer: QgsVectorLayer) -> None:
    present = layer.uniqueValues(layer.fields().lookupField("direction"))
    rules = []
    for direction, colour in zip((name for name in DIRECTIONS if name in present), _DIRECTION_COLOURS):
        arrow = _marker("arrow", 4.5, colour)
        arrow.setDataDefinedAngle(QgsProperty.fromField("cog_deg"))
        rules.append(rule(DIRECTIONS[direction], f"\"direction\" = '{direction}'", arrow))
    _apply(layer, rules)


def trips(layer: QgsVectorLayer) -> None:
    """The more trips there are, the thinner and fainter each is, so that the lanes show and what lies on them."""
    courses = [trip["course_deg"] for trip in layer.getFeatures()]
    weight = min(1.0, math.sqrt(_FEW_TRIPS / max(len(courses), 1)))

    def stroke(colour: str) -> QgsLineSymbol:
        look = {"color": colour, "width": f"{max(0.35 * weight, 0.12):.2f}", "joinstyle": "round"}
        symbol = QgsLineSymbol.createSimple(look)
        if len(courses) <= _FEW_TRIPS:
            head = {"name": "filled_arrowhead", "color": colour, "size": "2.2", "outline_style": "no"}
            symbol.appendSymbolLayer(along(QgsMarkerSymbol.createSimple(head), 60))
        symbol.setOpacity(max(0.8 * weight, 0.08))
        return symbol

    if sum(math.cos(2 * math.radians(course)) for course in courses) > 0:
        one, other, where = tr("Northbound"), tr("Southbound"), '("course_deg" + 90) % 360 < 180'
    else:
        one, other, where = tr("Eastbound"), tr("Westbound"), '"course_deg" < 180'
    _apply(layer, [rule(one, where, stroke(BLUE)), rule(other, f"NOT ({where})", stroke(_TEAL))])


def flow(layer: QgsVectorLayer) -> None:
    """A link is as wide as its count. The classes are only there for the legend, each at the width of its bound."""
    most = max(layer.uniqueValues(layer.fields().lookupField("trips")), default=1)
    step = max(round_length(most / 2), 1)
    mm_per_trip = _WIDEST_FLOW_MM / max(most, _FEW_TRIPS)
    bounds = sorted({math.ceil(step / 5), *range(int(step), most - int(step) // 2, int(step)), most})
    rules = []
    for low, high in zip([0, *bounds], bounds):
        look = {"color": _PALE_BLUE, "width": f"{high * mm_per_trip:.2f}", "capstyle": "round"}
        symbol = QgsLineSymbol.createSimple(look)
        driven(symbol.symbolLayer(0), StrokeWidth=f'max("trips" * {mm_per_trip:.4g}, 0.1)')
        rules.append(rule(tr("Trips: {count}").format(count=high), f'"trips" > {low} AND "trips" <= {high}', symbol))
    _apply(layer, rules[::-1], '"trips"')


def stays(layer: QgsVectorLayer) -> None:
    classes = (
        (tr("Under 15 min"), tr("Length unknown"), 0, 15 * 60, 1.4),
        (tr("15 min to 1 h"), tr("At least 15 min"), 15 * 60, HOUR_S, 2.0),
        (tr("1 h to 6 h"), tr("At least 1 h"), HOUR_S, 6 * HOUR_S, 2.8),
        (tr("6 h or more"), tr("At least 6 h, not seen whole"), 6 * HOUR_S, 1e12, 3.8),
    )
    rules = []
    for title, cut_title, from_s, to_s, size_mm in classes:
        where = f'"duration_s" >= {from_s} AND "duration_s" < {to_s}'
        rules.append(rule(title, f'{where} AND "cut" IS NULL', _marker("square", size_mm, _BROWN)))
        rules.append(rule(cut_title, f'{where} AND "cut" IS NOT NULL', _marker("square", size_mm, _BROWN, hollow=True)))
    _apply(layer, rules)
    ordered_by("duration_s", layer.renderer(), ascending=False)


def cells(layer: QgsVectorLayer) -> None:
    def outline(colour: str, dashes: str) -> QgsFillSymbol:
        return QgsFillSymbol.createSimple(
            {"style": "no", "outline_color": colour, "outline_width": "0.4", "outline_style": dashes}
        )

    sound = rule(tr("Cell"), '"problems" IS NULL', outline(BLUE, "solid"))
    _apply(layer, [sound, rule(tr("Cell with a problem"), '"problems" IS NOT NULL', outline(ORANGE, "dash"))], '"cell"')
    label = QgsPalLayerSettings()
    label.fieldName = "cell"
    layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
    layer.setLabelsEnabled(True)


def density(field: str) -> Style:
    def in_words(value: float) -> str:
        return {"hours": duration(value * HOUR_S), "way_km": f"{value:g} km", "speed_kmh": f"{value:g} km/h"}[field]

    def style(layer: QgsVectorLayer) -> None:
        values = [feature[field] for feature in layer.getFeatures() if isinstance(feature[field], float)]
        bounds = _round_bounds(values, 3 if field == "speed_kmh" else 2) if values else []
        ranges = []
        for number, (low, high) in enumerate(zip(bounds, bounds[1:])):
            rank = round(number * (len(_RAMP) - 1) / max(len(bounds) - 2, 1))
            colour = _RAMP[rank]
            if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
                look = {"color": colour, "width": str(1.2 + 0.5 * rank), "capstyle": "flat", "joinstyle": "round"}
                symbol = QgsLineSymbol.createSimple({**look, "color": GREY, "width": str(1.5 + 0.5 * rank)})
                symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer.create(look))
            else:
                symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": colour, "outline_width": "0"})
            ranges.append(QgsRendererRange(low, high, symbol, f"{in_words(low)} – {in_words(high)}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return style


def as_live(renderer: QgsFeatureRenderer, name: str) -> Style:
    """The style of a traffic layer of the live display, for a copy of that layer."""
    return lambda layer: paper_styles.style_traffic(layer, name, renderer, Display())


def _round_bounds(values: list[float], figures: int) -> list[float]:
    """The bounds of classes that hold about as many values each, rounded to so many significant figures."""

    def rounded(value: float, way: Callable[[float], int]) -> float:
        step = 10.0 ** (math.floor(math.log10(value)) + 1 - figures) if value > 0 else 1
        return float(f"{way(value / step) * step:.6g}")

    low, *inner, high = np.quantile(values, np.linspace(0, 1, len(_RAMP) + 1)).tolist()
    bounds = sorted({rounded(low, math.floor), *(rounded(bound, round) for bound in inner), rounded(high, math.ceil)})
    return bounds if len(bounds) > 1 else bounds * 2


def _marker(shape: str, size_mm: float, colour: str, *, hollow: bool = False) -> QgsMarkerSymbol:
    fill, edge, width_mm = ("255,255,255,170", colour, 0.35) if hollow else (colour, "white", 0.25)
    look = {"name": shape, "size": size_mm, "color": fill, "outline_color": edge, "outline_width": width_mm}
    return QgsMarkerSymbol.createSimple({key: str(value) for key, value in look.items()})


def _apply(
    layer: QgsVectorLayer, rules: Iterable[QgsRuleBasedRenderer.Rule], feature_title: str = 'coalesce("name", "mmsi")'
) -> None:
    layer.setRenderer(by_rules(*rules))
    layer.setDisplayExpression(feature_title)
