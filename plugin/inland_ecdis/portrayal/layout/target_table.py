"""The table of the vessels on a page: its columns, its rows as plain words, and its item in the layout."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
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

from inland_ecdis.ais import codes
from inland_ecdis.base.geodesy import Bounds
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.portrayal.layout.items import MM_PER_PT, SMALL_PT, lettering, metrics_at_100, place
from inland_ecdis.portrayal.layout.paper import ROW_MM, Box
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.tables import vessel_records
from inland_ecdis.traffic.vessels.vessel import LOST, OUTDATED

_UNKNOWN = "–"
_TABLE_PT = 7.2  # the font size for which the columns state their widths
_CELL_MARGIN_MM = 0.7
_RULE_MM = 0.1


class PageColumn(NamedTuple):
    """A column of the table. Figures are aligned to the right."""

    field: str
    heading: str
    width_mm: float  # before the table is fitted to its page
    is_figure: bool = True


class PageRow(NamedTuple):
    """A vessel's position, and its cells by field."""

    lon: float
    lat: float
    cells: dict[str, str]


def columns(snapshot: Snapshot) -> list[PageColumn]:
    relative = [
        PageColumn("range", tr("Range"), 12),
        PageColumn("cpa", tr("CPA"), 11),
        PageColumn("tcpa", tr("CPA in"), 14),
    ]
    return [
        PageColumn("name", tr("Vessel"), 34, is_figure=False),
        PageColumn("mmsi", tr("MMSI"), 14, is_figure=False),
        PageColumn("type", tr("Type"), 35, is_figure=False),
        PageColumn("size", tr("Size, m"), 15),
        PageColumn("speed", tr("km/h"), 8),
        PageColumn("course", tr("Course"), 10),
        PageColumn("blue_sign", tr("Blue sign"), 15),
        PageColumn("cones", tr("Cones"), 9),
        *(relative if snapshot.own else ()),
        PageColumn("age", tr("Age"), 20),
    ]


def rows(snapshot: Snapshot, selected: int | None, bounds: Bounds) -> list[PageRow]:
    """The own ship, the selected vessel, those under way and then the rest; each group nearest first, or by name."""

    def rank(target: Target) -> tuple[object, ...]:
        group = target is not snapshot.own, target.vessel.key != selected, bool(target.fix.stopped)
        return group, target.relative.range_m or 0, not target.vessel.particulars.name, wording.title(target.vessel)

    west, south, east, north = bounds
    near = (snapshot.lon >= west) & (snapshot.lon <= east) & (snapshot.lat >= south) & (snapshot.lat <= north)
    targets = [snapshot.target(index) for index in np.flatnonzero(near).tolist()]
    if snapshot.own:
        targets.append(snapshot.own)
    return [PageRow(target.fix.lon, target.fix.lat, _cells(target)) for target in sorted(targets, key=rank)]


def _cells(target: Target) -> dict[str, str]:
    """A vessel's texts by field. A cell that comes out false or empty here becomes a dash."""
    known, particulars, relative = vessel_records.vessel_record(target), target.vessel.particulars, target.relative
    age = target.age_s is not None and duration(target.age_s)
    doubtful = bool(target.vessel.doubts) and tr("doubtful")
    opening = relative.tcpa_s is not None and relative.tcpa_s < 0
    cells = {
        "name": known["name"],
        "mmsi": known["mmsi"] is not None and f"{known['mmsi']:09}",
        "type": codes.vessel_type(particulars.eri_type, particulars.ship_type),
        "size": known["length_m"] and known["beam_m"] and f"{known['length_m']:g} × {known['beam_m']:g}",
        "speed": known["sog_kmh"] is not None and f"{known['sog_kmh']:.1f}",
        "course": known["cog_deg"] is not None and not target.fix.stopped and wording.direction(known["cog_deg"]),
        "blue_sign": {True: tr("set", "blue sign"), False: tr("not set", "blue sign")}.get(known["blue_sign"]),
        "cones": tr("B flag") if known["b_flag"] else known["blue_cones"] is not None and str(known["blue_cones"]),
        "range": relative.range_m is not None and wording.distance(relative.range_m),
        "cpa": relative.cpa_m is not None and wording.distance(relative.cpa_m),
        "tcpa": tr("opening") if opening else relative.tcpa_s is not None and duration(relative.tcpa_s),
        "age": wording.joined(doubtful, {OUTDATED: tr("outdated"), LOST: tr("lost")}.get(target.state), age),
    }
    return {field: " ".join((text or _UNKNOWN).split()) for field, text in cells.items()}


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
    item.setGridColor(QColor("#b8c0c4"))
    shaded = QgsLayoutTableStyle()
    shaded.enabled, shaded.cellBackgroundColor = True, QColor("#e8ecee")
    item.setCellStyle(QgsLayoutTable.CellStyleGroup.HeaderRow, shaded)
    for number, (page, box) in enumerate(frames, 1):
        frame = QgsLayoutFrame(layout, item)
        place(frame, f"vessels {number}", box, page)
        frame.setHidePageIfEmpty(page > 0)
        item.addFrame(frame)


def _fitted(columns: Sequence[PageColumn], width_mm: float) -> tuple[float, float]:
    """The factor by which the columns grow to fill a width, and the size of their font."""
    share = (width_mm - len(columns) * 2 * _CELL_MARGIN_MM - 1.5) / sum(column.width_mm for column in columns)
    return share, min(SMALL_PT, _TABLE_PT * share)


def _column(column: PageColumn, share: float) -> QgsLayoutTableColumn:
    made = QgsLayoutTableColumn(column.heading)
    made.setAttribute(column.field)
    made.setWidth(column.width_mm * share)
    made.setHAlignment(Qt.AlignmentFlag.AlignRight if column.is_figure else Qt.AlignmentFlag.AlignLeft)
    return made
