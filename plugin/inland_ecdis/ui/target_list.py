"""The sortable list of targets. It is rewritten twice a second, and keeps selection, scroll position and filter."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessel import LIVE, LOST, OUTDATED

_UNKNOWN = "–"
_ROLE = Qt.ItemDataRole
_NO_PARENT = QModelIndex()


class Column(NamedTuple):
    key: str
    title: str
    widest: str
    tip: str
    text: Callable[[Any], str]


def _clock(seconds: float) -> str:
    whole = round(seconds)
    return "past" if seconds < 0 else f"{whole // 60}:{whole % 60:02}" if whole < 6000 else f"{whole // 3600} h"


def _age(target: Target) -> str:
    age = _UNKNOWN if target.age_s is None else _clock(target.age_s)
    return {OUTDATED: f"old {age}", LOST: f"lost {age}"}.get(target.state, age)


COLUMNS = (
    Column("name", "Name", "", "Name, or MMSI until the name is received", str),
    Column("range_m", "Range", "Range ▾▾", "Distance between the antennas", wording.distance),
    Column("bearing_deg", "Brg", "000°", "True bearing", wording.direction),
    Column("cpa_m", "CPA", "9999 m", "Closest approach on straight courses", wording.distance),
    Column("tcpa_s", "TCPA", "99:59", "Minutes and seconds until the closest approach", _clock),
    Column("rel_speed_kmh", "Rel.\nkm/h", "km/h", "Relative speed", "{:.1f}".format),
    Column("rel_heading_deg", "Rel.\nhdg", "+180°*", "Relative heading; * marks one from courses", "{:+.0f}°".format),
    Column("blue_sign", "Blue\nsign", "Blue", "Blue sign", str),
    Column("age_s", "Age", "lost 9:59", "Minutes and seconds since the last position", str),
)
_RANGE = 1


def _texts(target: Target) -> list[str]:
    texts = {
        "name": wording.title(target.vessel),
        "blue_sign": {True: "SET", False: "no", None: _UNKNOWN}[target.vessel.blue_sign],
        "age_s": _age(target),
    }
    for column in COLUMNS:
        if column.key not in texts:
            value = getattr(target.relative, column.key)
            texts[column.key] = _UNKNOWN if value is None else column.text(value)
    texts["rel_heading_deg"] += "*" * (target.relative.rel_heading_from == "course")
    return [texts[column.key] for column in COLUMNS]


def order_of(snapshot: Snapshot, key: str, *, descending: bool, containing: str) -> list[int]:
    """Unknown values come last either way, and so do approaches that are past."""
    vessels = snapshot.vessels
    unknown = np.full(len(vessels), np.nan)
    motion = snapshot.motion.columns if snapshot.motion else {}
    if key == "name":
        values = np.unique([wording.title(each) for each in vessels], return_inverse=True)[1].astype(float)
    elif key == "blue_sign":
        values = -np.array([each.blue_sign for each in vessels], dtype=float)
    else:
        values = snapshot.age_s if key == "age_s" else motion.get(key, unknown)
    last = np.isnan(values) * 2
    if key in ("cpa_m", "tcpa_s"):
        last = last + (motion.get("tcpa_s", unknown) < 0)
        values = np.abs(values)
    order = np.lexsort((-values if descending else values, last)).tolist()
    if wanted := containing.strip().upper():
        order = [
            at
            for at in order
            if wanted
            in f"{vessels[at].particulars.name or ''} {vessels[at].mmsi or 0:09} {vessels[at].particulars.eni or ''}"
        ]
    return order


class _Model(QAbstractTableModel):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.snapshot = Snapshot()
        self.order: list[int] = []
        self._rows: dict[int, tuple[list[str], bool]] = {}

    def fill(self, snapshot: Snapshot, order: list[int]) -> None:
        """Without a reset, which would lose the scroll position."""
        before, after = len(self.order), len(order)
        if after != before:
            begin = self.beginInsertRows if after > before else self.beginRemoveRows
            begin(_NO_PARENT, min(before, after), max(before, after) - 1)
        self.snapshot, self.order, self._rows = snapshot, order, {}
        if after != before:
            (self.endInsertRows if after > before else self.endRemoveRows)()
        if after:
            self.dataChanged.emit(self.index(0, 0), self.index(after - 1, len(COLUMNS) - 1))

    def rowCount(self, parent: Any = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: Any = _NO_PARENT) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Any, role: int = _ROLE.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        return {_ROLE.DisplayRole: COLUMNS[section].title, _ROLE.ToolTipRole: COLUMNS[section].tip}.get(role)

    def data(self, index: Any, role: int = _ROLE.DisplayRole) -> Any:
        if role == _ROLE.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignRight if index.column() else Qt.AlignmentFlag.AlignLeft
            return int(side | Qt.AlignmentFlag.AlignVCenter)
        if role not in (_ROLE.DisplayRole, _ROLE.ForegroundRole, _ROLE.FontRole):
            return None
        if index.row() not in self._rows:
            target = self.snapshot.target(self.order[index.row()])
            self._rows[index.row()] = (_texts(target), target.state == LIVE)
        texts, live = self._rows[index.row()]
        if role == _ROLE.DisplayRole:
            return texts[index.column()]
        if live:
            return None
        font = QFont()
        font.setItalic(True)
        return font if role == _ROLE.FontRole else QColor("gray")


class TargetList(QTableView):
    chosen = pyqtSignal(object)  # an MMSI
    opened = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self._containing = ""
        self._selected: int | None = None
        self._filling = False
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setMinimumSectionSize(20)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for at, column in enumerate(COLUMNS[1:], 1):
            header.resizeSection(at, self.fontMetrics().horizontalAdvance(column.widest) + 12)
        self.setMinimumWidth(header.length() - header.sectionSize(0) + 110)
        header.setSortIndicator(_RANGE, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(lambda: self.fill(self._model.snapshot))
        self.selectionModel().selectionChanged.connect(self._selection_changed)
        self.doubleClicked.connect(lambda: self.opened.emit(self._selected))

    def fill(self, snapshot: Snapshot) -> None:
        header = self.horizontalHeader()
        descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        key = COLUMNS[header.sortIndicatorSection()].key
        self._filling = True
        self.setAutoScroll(False)
        self._model.fill(snapshot, order_of(snapshot, key, descending=descending, containing=self._containing))
        at = None if self._selected is None else snapshot.index_of.get(self._selected)
        if at in self._model.order:
            flags = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
            self.selectionModel().setCurrentIndex(self._model.index(self._model.order.index(at), 0), flags)
        else:
            self.selectionModel().clear()
        self.setAutoScroll(True)
        self._filling = False

    def filter(self, containing: str) -> None:
        self._containing = containing
        self.fill(self._model.snapshot)

    def select(self, mmsi: int | None) -> None:
        if mmsi != self._selected:
            self._selected = mmsi
            self.fill(self._model.snapshot)
            self.scrollTo(self.currentIndex())

    def _selection_changed(self) -> None:
        if not self._filling:
            rows = self.selectionModel().selectedRows()
            self._selected = self._model.snapshot.vessels[self._model.order[rows[0].row()]].mmsi if rows else None
            self.chosen.emit(self._selected)
