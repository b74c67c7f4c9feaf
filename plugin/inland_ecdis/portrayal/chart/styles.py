"""Renderers and labels for the library's tables. A row's `style` is the rule's own words, such as `dash 0.3 CHMGD`."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRenderer,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleLineCallout,
    QgsSingleSymbolRenderer,
    QgsSVGFillSymbolLayer,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt

from inland_ecdis.base.bundled import table
from inland_ecdis.base.language import tr
from inland_ecdis.chart.schema import (
    BESIDE_THE_WATERWAY,
    CONTOUR_STYLE,
    DENSITIES,
    DRAWN_TABLES,
    HIDDEN,
    OVERVIEW_SCALE,
    WATERWAY_STYLE,
)
from inland_ecdis.portrayal.chart.overview_styles import (
    PLACES,
    place_names,
    place_symbol,
    waterway_names,
    waterway_symbol,
)
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.renderers import by_rules, ordered_by, rule
from inland_ecdis.portrayal.symbols import Brushes, along, area, driven, line, marker, text_format

_FULL_DETAIL_SCALE = 5000
_FULL_DETAIL_UPTO = 1_000_000
DEEP_MARGIN_M = 2.0
DEPTH_FILLS = ("fill DEPDW", "fill DEPMD", "fill DEPMS", "fill DEPVS", "fill DEPIT")
_BANKS = ("CSTLN", "DEPSC")  # in the standard's night colour a canal is lost in an overview
_THIN_MM = 0.4  # round joins are slow, and nobody sees them on such a line
_UNKNOWN_MARK = "chart/unknown"
_KEYS = QgsPalLayerSettings.Property
_AROUND_A_MARK = "R,BR,L,BL,B,TR,TL"  # not above, where a buoy's body and topmark are
# The places for a label, by the direction of the waterway on the screen in steps of 45 degrees.
_ACROSS_THE_WATERWAY = (
    "array('R,L,TR,BL,BR,TL', 'TL,BR,L,R', 'T,B,TR,BL,BR,TL', 'TR,BL,R,L')"
    '[round(("angle" + @map_rotation + 360) / 45) % 4]'
)
_TO_THE_BANK_M = 65


def shown_rows(table_name: str, display: Display) -> str:
    """The SQL filter for a table: its density, and the contours and dangers that matter at the safety depth."""
    if table_name == "cells":
        return "kind = 'base'"
    shown = f"covered <> {HIDDEN} AND density <= {DENSITIES.index(display.density)}"
    if table_name in ("lines", "points"):
        safe = display.safe_charted_depth_m
        shown += f" AND (deep_m IS NULL OR (shallow_m < {safe} AND deep_m >= {safe}))"
    return shown


def overview_scale(display: Display) -> float:
    """The scale beyond which the overview takes the place of the detailed chart."""
    return _FULL_DETAIL_UPTO if display.full_detail else OVERVIEW_SCALE


def _scale(display: Display) -> str:
    return f"min(@map_scale, {_FULL_DETAIL_SCALE})" if display.full_detail else "@map_scale"


def in_scale_of(display: Display) -> str:
    return f'{_scale(display)} <= "max_scale" AND {_scale(display)} > "min_scale"'


def _depth_shade(display: Display) -> str:
    """An expression for a depth area's style. It is safe only if its least depth is; DEPMS may or may not be."""
    safe = display.safe_charted_depth_m
    dry = -display.water_level_m
    return (
        f"CASE WHEN \"shallow_m\" >= {safe + DEEP_MARGIN_M} THEN 'fill DEPDW' "
        f"WHEN \"shallow_m\" >= {safe} THEN 'fill DEPMD' "
        f'WHEN "deep_m" <= {dry} AND coalesce("shallow_m" < {dry}, TRUE) THEN \'fill DEPIT\' '
        f"WHEN \"deep_m\" <= {safe} THEN 'fill DEPVS' ELSE 'fill DEPMS' END"
    )


def apply_style(
    layer: QgsVectorLayer, table_name: str, styles: list[str], display: Display, *, still: bool = False
) -> None:
    """Gives a table's layer its renderer and its labels. `styles` are those that the table's rows name.

    A `still` map is drawn once, so it can afford a category for each mark, for its legend, and a halo for each name.
    """
    layer.setScaleBasedVisibility(True)
    if table_name in DRAWN_TABLES:
        layer.setMinimumScale(overview_scale(display))
        _style_details(layer, table_name, styles, display, still=still)
    else:
        _style_overview(layer, table_name, styles, display)
        layer.setMinimumScale(0)
        layer.setMaximumScale(overview_scale(display))
    layer.setLabelsEnabled(layer.labeling() is not None)


def _style_details(layer: QgsVectorLayer, table_name: str, styles: list[str], display: Display, *, still: bool) -> None:
    in_scale = in_scale_of(display)
    if table_name == "areas":
        layer.setRenderer(_shaded(styles, _fill, display, in_scale))
    elif table_name == "lines":
        layer.setRenderer(_by_style(styles, _stroke, "dash 0.3 CHMGD", display, in_scale))
    elif table_name == "points":
        marks = _by_style(styles, _mark, _UNKNOWN_MARK, display, in_scale) if still else _marks_in_one(styles, display)
        layer.setRenderer(marks)
        layer.setLabeling(obstacles())
    else:
        layer.setRenderer(QgsNullSymbolRenderer())
        layer.setLabeling(_labels(display, still=still))


def _style_overview(layer: QgsVectorLayer, table_name: str, styles: list[str], display: Display) -> None:
    in_scale = f'@map_scale >= {overview_scale(display)} AND @map_scale <= "max_scale"'
    if table_name == "overview_areas":
        layer.setRenderer(_shaded(styles, _far_fill, display, in_scale))
    elif table_name == "overview_lines":
        layer.setRenderer(_by_style([WATERWAY_STYLE], waterway_symbol, WATERWAY_STYLE, display, in_scale))
        layer.setLabeling(waterway_names(display))
    elif table_name == "overview_points":
        layer.setRenderer(_by_style(PLACES, place_symbol, "water", display, in_scale))
        layer.setLabeling(place_names(display, in_scale))
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(area(Brushes(display.palette).stroke("solid", 0.1, "FAR_LIMIT"))))


def _shaded(
    styles: list[str], make: Callable[[str, Display], QgsSymbol], display: Display, in_scale: str
) -> QgsFeatureRenderer:
    fills = sorted({*styles, *DEPTH_FILLS} - {"depth"})
    shade = f'CASE WHEN "style" = \'depth\' THEN {_depth_shade(display)} ELSE "style" END'
    return _by_style(fills, make, "fill CHMGF 0.2", display, in_scale, shade)


def _by_style(
    styles: Iterable[str],
    make: Callable[[str, Display], QgsSymbol],
    unknown: str,
    display: Display,
    in_scale: str,
    row_style: str = '"style"',
) -> QgsFeatureRenderer:
    """A category for each style. `row_style` is the expression that gives a row's style."""
    categories = [QgsRendererCategory(style, make(style, display), style) for style in styles]
    categories.append(QgsRendererCategory("-", make(unknown, display), tr("Not at this scale"), False))
    # A saved project may meet cells that were imported after it was styled.
    categories.append(QgsRendererCategory("", make(unknown, display), tr("Not styled yet")))
    chosen = f"CASE WHEN {in_scale} THEN {row_style} ELSE '-' END"
    return ordered_by("priority", QgsCategorizedSymbolRenderer(chosen, categories))


def _mark_size(display: Display) -> str:
    """An expression for the factor by which marks shrink in an overview, where they would crowd."""
    return f"(CASE WHEN {_scale(display)} > 45000 THEN 0.65 WHEN {_scale(display)} > 25000 THEN 0.8 ELSE 1 END)"


def _marks_in_one(styles: list[str], display: Display) -> QgsFeatureRenderer:
    """Draws all marks with two symbols, one upright and one turned, which look up each row's drawing.

    At every redraw QGIS copies each category's symbol several times, on the window's thread, and parses its SVG
    for each copy. A library has hundreds.
    """
    brushes = Brushes(display.palette)
    # A saved project may meet cells that were imported after it was styled.
    unknown, unknown_width = brushes.embedded(_UNKNOWN_MARK)

    def marks(title: str, where: str, *, turned: bool) -> QgsRuleBasedRenderer.Rule:
        chosen = [style for style in styles if style.endswith(" turned") == turned]
        drawings = [(QgsExpression.quotedString(style), *brushes.embedded(style.split()[0])) for style in chosen]
        paths = ", ".join(f"{style}, '{path}'" for style, path, _ in drawings)
        widths = ", ".join(f"{style}, {width:g}" for style, _, width in drawings)
        drawing = driven(
            brushes.drawing(_UNKNOWN_MARK, turn='"angle"' if turned else ""),
            Name=f"coalesce(map_get(map({paths}), \"style\"), '{unknown}')",
            Width=f'coalesce(map_get(map({widths}), "style"), {unknown_width:g}) * {_mark_size(display)}',
        )
        return rule(title, f"{in_scale_of(display)} AND {where}", marker(drawing))

    upright = marks(tr("Upright marks"), '"angle" IS NULL', turned=False)
    return ordered_by("priority", by_rules(upright, marks(tr("Turned marks"), '"angle" IS NOT NULL', turned=True)))


def _mark(style: str, display: Display) -> QgsSymbol:
    """The symbol for `DRAWING [turned]`."""
    symbol, *flags = style.split()
    drawing = Brushes(display.palette).drawing(symbol, turn='"angle"' if "turned" in flags else "")
    return marker(driven(drawing, Width=f"{drawing.size():g} * {_mark_size(display)}"))


def _fill(style: str, display: Display) -> QgsSymbol:
    """The symbol for `fill COLOUR [OPACITY]`, `edge COLOUR WIDTH` or `pattern DRAWING`."""
    brushes = Brushes(display.palette)
    kind, name, *figures = style.split()
    if kind == "fill":
        return area(brushes.fill(name, *map(float, figures)))
    if kind == "edge":
        return area(brushes.stroke("solid", float(figures[0]), name))
    pattern = QgsSVGFillSymbolLayer(*brushes.embedded(name))
    pattern.setSubSymbol(line(brushes.stroke("solid", 0, "NODTA", 0)))
    return area(pattern)


def _far_fill(style: str, display: Display) -> QgsSymbol:
    """Drying ground is paler from afar, where it would outshout the waterways."""
    return _fill(style.replace("DEPIT", "FAR_DRY"), display)


def _stroke(style: str, display: Display) -> QgsSymbol:
    """The symbol for `DASHES WIDTH COLOUR [DRAWING INTERVAL]`. With the dashes `none`, only the drawings are left."""
    brushes = Brushes(display.palette)
    dashes, width_mm, token, *ornament = style.split()
    layers = []
    if dashes != "none":
        pen = brushes.stroke(dashes, float(width_mm), "BANK" if token in _BANKS else token)
        if float(width_mm) <= _THIN_MM:
            pen.setPenJoinStyle(Qt.PenJoinStyle.BevelJoin)
        if style == CONTOUR_STYLE:  # its pieces meet at any angle
            pen.setPenCapStyle(Qt.PenCapStyle.SquareCap)
        # In an overview the two banks would swallow a canal.
        thinner = f"(CASE WHEN {_scale(display)} > 45000 THEN 0.35 WHEN {_scale(display)} > 12000 THEN 0.7 ELSE 1 END)"
        layers.append(driven(pen, StrokeWidth=f"{width_mm} * {thinner}"))
    if ornament:
        drawing, interval_mm = ornament
        layers.append(along(marker(brushes.drawing(drawing)), float(interval_mm)))
    return line(*layers)


def _labels(display: Display, *, still: bool) -> QgsRuleBasedLabeling:
    brushes = Brushes(display.palette)
    root = QgsRuleBasedLabeling.Rule(None)
    in_scale = QgsRuleBasedLabeling.Rule(None, 0, 0, in_scale_of(display), tr("At this scale"))
    root.appendChild(in_scale)

    def add(style: dict[str, str], text: str, where: str) -> None:
        in_scale.appendChild(QgsRuleBasedLabeling.Rule(_label(style, text, brushes), 0, 0, where, style["style"]))

    for style in table("portrayal/text-styles.csv"):
        add({**style, "halo": "1"} if still else style, '"text"', f"\"style\" = '{style['style']}'")
    # A depth is never rounded up.
    depth = f'format_number(floor(("shallow_m" + {display.water_level_m}) * 10 + 0.000001) / 10, 1)'
    sounding = {"style": "sounding", "size_mm": "2.6", "bold": "0", "italic": "1", "placement": "over", "halo": "0"}
    safe = display.safe_charted_depth_m
    shoal = {**sounding, "token": "FIGURES", "priority": "8", "halo": "1"}
    add(shoal, depth, f'"style" = \'sounding\' AND "shallow_m" < {safe}')
    add({**sounding, "token": "SNDG1", "priority": "0"}, depth, f'"style" = \'sounding\' AND "shallow_m" >= {safe}')
    add({**shoal, "style": "least_depth", "placement": "beside"}, f"{depth} || ' m'", "\"style\" = 'least_depth'")
    return QgsRuleBasedLabeling(root)


def obstacles(factor: float = 0.1) -> QgsVectorLayerSimpleLabeling:
    """A labelling that draws no labels, but keeps those of other layers clear of this layer's symbols.

    A heavy obstacle does not only move names: it suppresses those that find no other place.
    """
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.obstacleSettings().setIsObstacle(True)
    settings.obstacleSettings().setFactor(factor)
    return QgsVectorLayerSimpleLabeling(settings)


def _label(style: dict[str, str], text: str, brushes: Brushes) -> QgsPalLayerSettings:
    """The settings for a row of text-styles.csv. `text` is an expression."""
    look = text_format(
        float(style["size_mm"]),
        brushes.colour(style["token"]),
        bold=style["bold"] == "1",
        italic=style["italic"] == "1",
        halo=brushes.colour("HALO", 0.5) if style["halo"] == "1" else None,
    )
    label = QgsPalLayerSettings()
    label.setFormat(look)
    label.fieldName, label.isExpression = text, True
    label.priority = int(style["priority"])
    label.autoWrapLength = 28
    label.obstacleSettings().setIsObstacle(False)
    if style["style"] == "clearance":  # where there is room for only one, it must be the lowest
        lowest_first = QgsProperty.fromExpression("10 - min(to_real(regexp_substr(\"text\", '([0-9.]+)')), 30) / 10")
        label.dataDefinedProperties().setProperty(_KEYS.Priority, lowest_first)
    if style["placement"] == "over" and style["style"] not in BESIDE_THE_WATERWAY:
        label.placement = QgsPalLayerSettings.Placement.OverPoint
        return label
    label.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    label.dist = 1.2 if style["style"] in ("hectometre", "kilometre", "water") else 2.6
    order = f"'{_AROUND_A_MARK}'"
    if style["style"] in BESIDE_THE_WATERWAY:
        order = f"coalesce({_ACROSS_THE_WATERWAY}, {order})"
        ashore_mm = f'if("angle" IS NULL, {label.dist}, min(2 + {_TO_THE_BANK_M * 1000} / @map_scale, 16))'
        label.dataDefinedProperties().setProperty(_KEYS.LabelDistance, QgsProperty.fromExpression(ashore_mm))
        if style["style"] != "water":
            label.setCallout(_leader(brushes))
    label.dataDefinedProperties().setProperty(_KEYS.PredefinedPositionOrder, QgsProperty.fromExpression(order))
    return label


def _leader(brushes: Brushes) -> QgsSimpleLineCallout:
    leader = QgsSimpleLineCallout()
    leader.setEnabled(True)
    leader.setLineSymbol(line(brushes.stroke("solid", 0.15, "NAMES")))
    leader.setMinimumLength(4.5)
    return leader
