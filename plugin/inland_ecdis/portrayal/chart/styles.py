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
    QgsSingleSymbolRenderer,
    QgsSVGFillSymbolLayer,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt

from inland_ecdis.base.bundled import table
from inland_ecdis.base.language import tr
from inland_ecdis.chart.schema import DENSITIES, HIDDEN
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.renderers import by_rules, ordered_by, rule
from inland_ecdis.portrayal.symbols import Brushes, along, area, driven, line, marker, text_format

_FULL_DETAIL_SCALE = 5000
_FINDING_SCALE = 400_000  # beyond this a cell is a speck, and gets a bright outline
DEEP_MARGIN_M = 2.0
DEPTH_FILLS = ("fill DEPDW", "fill DEPMD", "fill DEPMS", "fill DEPVS", "fill DEPIT")
_BANKS = ("CSTLN", "DEPSC")  # in the standard's night colour a canal is lost in an overview
_THIN_MM = 0.4  # round joins are slow, and nobody sees them on such a line
_UNKNOWN_MARK = "chart/unknown"


def shown_rows(table_name: str, display: Display) -> str:
    """The SQL filter for a table: its density, and the contours and dangers that matter at the safety depth."""
    if table_name == "cells":
        return "kind = 'base'"
    shown = f"covered <> {HIDDEN} AND density <= {DENSITIES.index(display.density)}"
    if table_name in ("lines", "points"):
        safe = display.safe_charted_depth_m
        shown += f" AND (deep_m IS NULL OR (shallow_m < {safe} AND deep_m >= {safe}))"
    return shown


def _scale(display: Display) -> str:
    return f"min(@map_scale, {_FULL_DETAIL_SCALE})" if display.full_detail else "@map_scale"


def _in_scale(display: Display) -> str:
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
    if table_name == "cells":
        layer.setRenderer(_limits(display))
    elif table_name == "areas":
        fills = sorted({*styles, *DEPTH_FILLS} - {"depth"})
        shaded = f'CASE WHEN "style" = \'depth\' THEN {_depth_shade(display)} ELSE "style" END'
        layer.setRenderer(_by_style(fills, _fill, "fill CHMGF 0.2", display, shaded))
    elif table_name == "lines":
        layer.setRenderer(_by_style(styles, _stroke, "dash 0.3 CHMGD", display))
    elif table_name == "points":
        layer.setRenderer(_by_style(styles, _mark, _UNKNOWN_MARK, display) if still else _marks_in_one(styles, display))
        layer.setLabeling(obstacles())
    else:
        layer.setRenderer(QgsNullSymbolRenderer())
        layer.setLabeling(_labels(display, still=still))
    if table_name in ("texts", "points"):
        layer.setLabelsEnabled(True)


def _by_style(
    styles: Iterable[str],
    make: Callable[[str, Display], QgsSymbol],
    unknown: str,
    display: Display,
    row_style: str = '"style"',
) -> QgsFeatureRenderer:
    """A category for each style. `row_style` is the expression that gives a row's style."""
    categories = [QgsRendererCategory(style, make(style, display), style) for style in styles]
    categories.append(QgsRendererCategory("-", make(unknown, display), tr("Not at this scale"), False))
    # A saved project may meet cells that were imported after it was styled.
    categories.append(QgsRendererCategory("", make(unknown, display), tr("Not styled yet")))
    chosen = f"CASE WHEN {_in_scale(display)} THEN {row_style} ELSE '-' END"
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
        return rule(title, f"{_in_scale(display)} AND {where}", marker(drawing))

    upright = marks(tr("Upright marks"), '"angle" IS NULL', turned=False)
    return ordered_by("priority", by_rules(upright, marks(tr("Turned marks"), '"angle" IS NOT NULL', turned=True)))


def _mark(style: str, display: Display) -> QgsSymbol:
    """The symbol for `DRAWING [turned]`."""
    symbol, *flags = style.split()
    drawing = Brushes(display.palette).drawing(symbol, turn='"angle"' if "turned" in flags else "")
    return marker(driven(drawing, Width=f"{drawing.size():g} * {_mark_size(display)}"))


def _fill(style: str, display: Display) -> QgsSymbol:
    """The symbol for `fill COLOUR [OPACITY]` or `pattern DRAWING`."""
    brushes = Brushes(display.palette)
    kind, name, *opacity = style.split()
    if kind == "fill":
        return area(brushes.fill(name, *map(float, opacity)))
    pattern = QgsSVGFillSymbolLayer(*brushes.embedded(name))
    pattern.setSubSymbol(line(brushes.stroke("solid", 0, "NODTA", 0)))
    return area(pattern)


def _stroke(style: str, display: Display) -> QgsSymbol:
    """The symbol for `DASHES WIDTH COLOUR [DRAWING INTERVAL]`. With the dashes `none`, only the drawings are left."""
    brushes = Brushes(display.palette)
    dashes, width_mm, token, *ornament = style.split()
    layers = []
    if dashes != "none":
        pen = brushes.stroke(dashes, float(width_mm), "BANK" if token in _BANKS else token)
        if float(width_mm) <= _THIN_MM:
            pen.setPenJoinStyle(Qt.PenJoinStyle.BevelJoin)
        # In an overview the two banks would swallow a canal.
        thinner = f"(CASE WHEN {_scale(display)} > 45000 THEN 0.35 WHEN {_scale(display)} > 12000 THEN 0.7 ELSE 1 END)"
        layers.append(driven(pen, StrokeWidth=f"{width_mm} * {thinner}"))
    if ornament:
        drawing, interval_mm = ornament
        layers.append(along(marker(brushes.drawing(drawing)), float(interval_mm)))
    return line(*layers)


def _limits(display: Display) -> QgsFeatureRenderer:
    limit = Brushes(display.palette).stroke("solid", 1.2, "CHMGD")
    return QgsSingleSymbolRenderer(area(driven(limit, LayerEnabled=f"@map_scale > {_FINDING_SCALE}")))


def _labels(display: Display, *, still: bool) -> QgsRuleBasedLabeling:
    brushes = Brushes(display.palette)
    root = QgsRuleBasedLabeling.Rule(None)
    in_scale = QgsRuleBasedLabeling.Rule(None, 0, 0, _in_scale(display), tr("At this scale"))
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
        label.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, lowest_first)
    if style["placement"] == "beside":
        label.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
        label.dist = 1.2 if style["style"] in ("hectometre", "kilometre") else 2.6
        order = QgsProperty.fromValue("R,BR,L,BL,B,TR,TL")  # not above, where a buoy's body and topmark are
        label.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.PredefinedPositionOrder, order)
    else:
        label.placement = QgsPalLayerSettings.Placement.OverPoint
    return label
