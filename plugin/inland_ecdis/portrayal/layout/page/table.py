"""The table on a page: its rows as plain words, and its item in the layout."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemMap,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLayoutTableStyle,
    QgsPrintLayout,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from inland_ecdis.portrayal.layout.page.items import MM_PER_PT, SMALL_PT, lettering, metrics_at_100, place
from inland_ecdis.portrayal.layout.paper import ROW_MM, Box
from inland_ecdis.portrayal.layout.paper_styles import ON_THIS_SHEET

DASH = "–"
_TABLE_PT = 7.2  # the font size for which the columns state their widths
_CELL_MARGIN_MM = 0.7
_RULE_MM = 0.1
_MOST_GROWTH = 1.8  # of the columns; across wider gaps the eye loses its row


class PageColumn(NamedTuple):
    """A column of the table. Figures are aligned to the right."""

    field: str
    heading: str
    width_mm: float  # before the table is fitted to its page
    is_figure: bool = True


class PageRow(NamedTuple):
    """A row's place on the map, and its cells by field."""

    lon: float
    lat: float
    cells: dict[str, str]
    sheet: int = 0  # the only sheet that lists it; with 0, each sheet that shows it does


class PageTable(NamedTuple):
    """The table of all sheets. Each sheet has its number of rows, and its caption."""

    columns: Sequence[PageColumn]
    rows: Sequence[PageRow]
    counts: Sequence[int]
    captions: Sequence[str]


def cut_to_columns(cells: Mapping[str, str], columns: Sequence[PageColumn], width_mm: float) -> dict[str, str]:
    """Ends each text that is too long for its column with an ellipsis. QGIS would cut it without a sign."""
    share, points = _fitted(columns, width_mm)
    metrics = metrics_at_100(bold=False)
    per_mm = 100 * share / (points * MM_PER_PT)
    return {
        column.field: metrics.elidedText(cells[column.field], Qt.TextElideMode.ElideRight, column.width_mm * per_mm)
        for column in columns
    }


def add_table(
    layout: QgsPrintLayout,
    map_item: QgsLayoutItemMap,
    layer: QgsVectorLayer,
    columns: Sequence[PageColumn],
    frames: Sequence[tuple[int, Box]],
) -> None:
    """Adds a table of the rows that the map shows, also after the user has moved it. Its cells are never evaluated."""
    item = QgsLayoutItemAttributeTable(layout)
    layout.addMultiFrame(item)
    item.setVectorLayer(layer)
    item.setMap(map_item)
    item.setDisplayOnlyVisibleFeatures(True)
    item.setFeatureFilter(f'"sheet" = 0 OR {ON_THIS_SHEET}')
    item.setFilterFeatures(True)
    item.setMaximumNumberOfFeatures(99_999)
    _, first_box = frames[0]
    share, points = _fitted(columns, first_box.width)
    item.setColumns([_column(column, share) for column in columns])
    item.refreshAttributes()  # or QGIS measures the old cells against the new columns, and crashes
    item.setContentTextFormat(lettering(points))
    item.setHeaderTextFormat(lettering(points, bold=True))
    item.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    item.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.HideTable)
    ascent_mm = metrics_at_100(bold=True).ascent() / 100 * points * MM_PER_PT
    item.setCellMargin(min(_CELL_MARGIN_MM, (0.97 * ROW_MM - _RULE_MM - ascent_mm) / 2))
    item.setVerticalGrid(False)
    item.setGridStrokeWidth(_RULE_MM)
    item.setGridColor(QColor("#c9cfd2"))
    shaded = QgsLayoutTableStyle()
    shaded.enabled, shaded.cellBackgroundColor = True, QColor("#eef1f2")
    item.setCellStyle(QgsLayoutTable.CellStyleGroup.HeaderRow, shaded)
    for number, (page, box) in enumerate(frames, 1):
        frame = QgsLayoutFrame(layout, item)
        place(frame, f"table {number}", box, page)
        frame.setHidePageIfEmpty(page > 0)
        item.addFrame(frame)


def _fitted(columns: Sequence[PageColumn], width_mm: float) -> tuple[float, float]:
    """The factor by which the columns grow to fill a width, and the size of their font."""
    share = (width_mm - len(columns) * 2 * _CELL_MARGIN_MM - 1.5) / sum(column.width_mm for column in columns)
    return min(share, _MOST_GROWTH), min(SMALL_PT, _TABLE_PT * share)


def _column(column: PageColumn, share: float) -> QgsLayoutTableColumn:
    made = QgsLayoutTableColumn(column.heading)
    made.setAttribute(column.field)
    made.setWidth(column.width_mm * share)
    made.setHAlignment(Qt.AlignmentFlag.AlignRight if column.is_figure else Qt.AlignmentFlag.AlignLeft)
    return made
