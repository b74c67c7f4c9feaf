"""The legend: QGIS's own item, with only the chosen entries, in columns that each start with a heading."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, groupby
from typing import NamedTuple

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import QSizeF

from inland_ecdis.portrayal.layout.page import items, swatches
from inland_ecdis.portrayal.layout.page.legend_entries import LegendEntry, LegendSection
from inland_ecdis.portrayal.layout.paper import LEGEND_COLUMN_MM

_BREAK = "|"
_TEXT_MM = LEGEND_COLUMN_MM - swatches.WIDTH_MM - 3.5
_HEADING_PT = 7.5
_MOST_LINES = 3
_WHOLE_LEGEND_LINES = 6  # a guess, for a raster's
_SHORT_SECTION_LINES = 9  # it is not split between columns
_STYLE = QgsLegendStyle.Style


class _Item(NamedTuple):
    """An entry under its heading. Without an entry, it is the whole legend of the layer."""

    section: int
    heading: str
    layer: QgsMapLayer
    entry: LegendEntry | None

    @property
    def lines(self) -> float:
        return 1 + 0.7 * _lines(self.entry.words).count(_BREAK) if self.entry else _WHOLE_LEGEND_LINES


def new_legend(layout: QgsPrintLayout) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.setTitle("")
    legend.setWrapString(_BREAK)
    legend.setEqualColumnWidth(True)
    legend.setBoxSpace(0)
    legend.setColumnSpace(2)
    legend.setSymbolWidth(swatches.WIDTH_MM)
    legend.setSymbolHeight(swatches.HEIGHT_MM)
    legend.setBackgroundEnabled(False)
    legend.setStyleFont(_STYLE.Group, items.font(_HEADING_PT, bold=True))
    legend.setStyleFont(_STYLE.SymbolLabel, items.font(items.SMALL_PT))
    legend.setLineSpacing(0.2)  # after the fonts, from which a newer QGIS works out the lines' height
    legend.setStyleMargin(_STYLE.Group, QgsLegendStyle.Side.Top, 3)
    legend.setStyleMargin(_STYLE.Symbol, QgsLegendStyle.Side.Top, 1.15)
    legend.setStyleMargin(_STYLE.SymbolLabel, QgsLegendStyle.Side.Left, 1.5)
    layout.addLayoutItem(legend)
    return legend


def fill(legend: QgsLayoutItemLegend, sections: Sequence[LegendSection], most_columns: int) -> QSizeF:
    """Sets the sections in columns that are as short as they can be. Returns the legend's size in millimetres."""
    by_section = [list(_items(number, section)) for number, section in enumerate(sections)]
    least = int(sum(item.lines for section in by_section for item in section) / most_columns)
    columns = next(found for lines in count(least) if len(found := _columns(by_section, lines)) <= most_columns)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for column in columns:
        for (_, heading), under_it in groupby(column, key=lambda item: (item.section, item.heading)):
            group, chosen = root.addGroup(heading), list(under_it)
            group.setCustomProperty("legend/column-break", int(chosen[0] is column[0] and column is not columns[0]))
            for layer, of_layer in groupby(chosen, key=lambda item: item.layer):
                _add(legend, group, layer, [item.entry for item in of_layer if item.entry])
    legend.setColumnCount(len(columns))
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()


def _items(number: int, section: LegendSection) -> Iterator[_Item]:
    heading = _heading(section)
    for layer, entries in section.layers:
        if entries is None:
            yield _Item(number, heading, layer, None)
        yield from (_Item(number, heading, layer, entry) for entry in entries or ())


def _columns(sections: Sequence[Sequence[_Item]], most_lines: int) -> list[list[_Item]]:
    """A section that goes on in the next column has its heading there again."""
    columns: list[list[_Item]] = [[]]
    lines = 0.0
    for section in sections:
        heading = 1.5 + section[0].heading.count(_BREAK)
        is_short = sum(item.lines for item in section) <= _SHORT_SECTION_LINES
        for number, item in enumerate(section):
            if number == 0:
                needed = heading + sum(kept.lines for kept in (section if is_short else section[:2]))
            else:
                needed = 0 if is_short else item.lines
            if needed and columns[-1] and lines + needed > most_lines:
                columns.append([])
                lines = 0
            lines += item.lines + (heading if number == 0 or not columns[-1] else 0)
            columns[-1].append(item)
    return columns


def _add(legend: QgsLayoutItemLegend, group: QgsLayerTreeGroup, layer: QgsMapLayer, entries: list[LegendEntry]) -> None:
    node = group.addLayer(layer)
    QgsLegendRenderer.setNodeLegendStyle(node, _STYLE.Hidden)
    if entries:
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, [entry.number for entry in entries])
    for entry in entries:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, entry.number, _lines(entry.words))
        node.setCustomProperty("legend/title-label", _lines(entry.words))  # QGIS takes this for a layer of one symbol
        if entry.symbol:
            QgsMapLayerLegendUtils.setLegendNodeCustomSymbol(node, entry.number, entry.symbol)
            if (pen := entry.symbol.symbolLayer(0)).layerType() == "SimpleLine":  # QGIS makes no room for a wide one
                size = QSizeF(swatches.WIDTH_MM, max(swatches.HEIGHT_MM, pen.width()))
                QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, entry.number, size)
    legend.model().refreshLayerLegend(node)


def _heading(section: LegendSection) -> str:
    parts = filter(None, (section.title, section.period))
    return _BREAK.join(_lines(part, LEGEND_COLUMN_MM - 3, _HEADING_PT, bold=True) for part in parts)


def _lines(words: str, room_mm: float = _TEXT_MM, points: float = items.SMALL_PT, *, bold: bool = False) -> str:
    lines = items.wrapped(words.replace(_BREAK, "/"), room_mm, points, bold=bold)
    # A legend evaluates [% %] like a label, and the categories of a user's layer may be names from the air.
    return _BREAK.join(lines[:_MOST_LINES]).replace("[%", "[ %") + (" …" if lines[_MOST_LINES:] else "")
