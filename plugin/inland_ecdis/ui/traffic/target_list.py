"""The list of targets."""

from __future__ import annotations

from itertools import accumulate
from pathlib import Path

from qgis.PyQt.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QSignalBlocker,
    Qt,
    QTimer,
    pyqtSignal,
)
from qgis.PyQt.QtGui import QColor, QPainter, QPalette, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QScrollBar,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.target_columns import COLUMNS, RELATIVE, ListedTarget, keys_for
from inland_ecdis.traffic.tables.target_table import Filter, Sorter, write_csv
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST
from inland_ecdis.traffic.wording.vessels import doubts_line
from inland_ecdis.ui.widgets.row_list import with_size
from inland_ecdis.ui.widgets.wrapping import shortened

_ROLE, _COLOUR = Qt.ItemDataRole, QPalette.ColorRole
_WORDS = int(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
_FIGURES = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
_MARGIN, _FRAMES = 3, 20
_OLD_ALPHA = 150
_NO_PARENT = QModelIndex()
_LEAST_NAME = "? 000000000"  # a vessel without a name is listed by its MMSI
_DROPPED_FIRST = ("bearing_deg",)  # the map shows it; the others go from the right
_TEXT_PX_FOR_A_FINGER = 16  # with type as large as the wheelhouse's, a row is high enough to be tapped
_WIDEST_WISH = 560
_MOST_OF_SCREEN = 0.36  # a wider panel would push QGIS's window off a small screen


class _Model(QAbstractTableModel):
    """The targets of a snapshot: `order` has each row's index into it, and `keys` each column's key."""

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.snapshot = Snapshot()
        self.order: list[int] = []
        self.keys: list[str] = []
        self._entries: dict[int, ListedTarget] = {}

    def use(self, keys: list[str]) -> None:
        self.beginResetModel()
        self.keys = keys
        self.endResetModel()

    def fill(self, snapshot: Snapshot, order: list[int]) -> None:
        """Replaces the rows. A reset of the model would lose the scroll position."""
        before, after = len(self.order), len(order)
        if after > before:
            self.beginInsertRows(_NO_PARENT, before, after - 1)
        elif after < before:
            self.beginRemoveRows(_NO_PARENT, after, before - 1)
        self.snapshot, self.order = snapshot, order
        self._entries = {}
        if after > before:
            self.endInsertRows()
        elif after < before:
            self.endRemoveRows()
        if after:
            self.dataChanged.emit(self.index(0, 0), self.index(after - 1, len(self.keys) - 1))

    def rowCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return len(self.keys)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> str | None:
        if orientation != Qt.Orientation.Horizontal:
            return None
        column = COLUMNS[self.keys[section]]
        return {_ROLE.DisplayRole: column.title, _ROLE.ToolTipRole: column.tip}.get(role)

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> str | None:
        if role == _ROLE.ToolTipRole:
            return doubts_line(self.snapshot.vessels[self.order[index.row()]]) or None
        return self.cell(index)[0] if role == _ROLE.DisplayRole else None

    def cell(self, index: QModelIndex) -> tuple[str, bool, str]:
        """A cell's text, whether that is words and not a figure, and the target's state."""
        row, column = index.row(), COLUMNS[self.keys[index.column()]]
        if row not in self._entries:
            self._entries[row] = ListedTarget(self.snapshot, self.order[row])
        entry = self._entries[row]
        return column.text(entry), column.is_words, entry.target.state


class _Cells(QStyledItemDelegate):
    """Paints a cell. Qt's own delegate would ask the model seven times, and wait for Python's lock each time."""

    outgrown = pyqtSignal(int, int)  # a column, and the width that one of its figures needs

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        text, is_words, state = index.model().cell(index)
        font = with_size(option.font)
        font.setItalic(state != LIVE)  # the column with the age may have found no room
        font.setStrikeOut(state == LOST)
        role = _COLOUR.Text
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, option.palette.color(_COLOUR.Highlight))
            role = _COLOUR.HighlightedText
        ink = QColor(option.palette.color(role))
        ink.setAlpha(255 if state == LIVE else _OLD_ALPHA)
        painter.setFont(font)
        painter.setPen(ink)
        room = option.rect.adjusted(_MARGIN, 0, -_MARGIN, 0)
        needed = painter.fontMetrics().horizontalAdvance(text)
        if is_words:
            text = shortened(text, painter.fontMetrics(), room.width())
        elif needed > room.width():  # it is left out until its column has been widened
            self.outgrown.emit(index.column(), needed + 2 * _MARGIN)
            text = "…"
        painter.drawText(room, _WORDS if is_words else _FIGURES, text)


class TargetList(QTableView):
    """The sortable list. It is rewritten twice a second, and keeps its selection, scroll position and filter.

    It shows only whole columns, since a figure that is partly out of sight reads as another. `column_bar` leads to
    those that find no room.
    """

    chosen = pyqtSignal(object)  # a vessel's key
    opened = pyqtSignal(object)  # that of the one that was double-clicked
    reference_changed = pyqtSignal(bool)  # whether there is now a vessel to see from

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self._filter, self._sorter = Filter(), Sorter()
        self._selected: int | None = None
        self._filling = False
        self._has_reference = True
        self._widths: list[int] = []  # that each column needs
        self.column_bar = QScrollBar(Qt.Orientation.Horizontal)
        self.column_bar.setPageStep(1)
        self.column_bar.valueChanged.connect(self._fit_columns)
        self._after_painting = QTimer(self, singleShot=True)
        self._after_painting.timeout.connect(self._fit_columns)
        cells = _Cells(self)
        cells.outgrown.connect(self._widen)
        self.setItemDelegate(cells)
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setMinimumSectionSize(1)
        self._sorted_by = "range_m"
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.use_columns(RELATIVE)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self._sort_by)
        self.selectionModel().selectionChanged.connect(self._selection_changed)
        self.doubleClicked.connect(lambda: self.opened.emit(self._selected))

    def use_columns(self, name: str) -> None:
        """Shows another set of columns. The order stays if the new set has the column that it goes by."""
        self._set_name = name
        keys, header = keys_for(name, self._model.snapshot), self.horizontalHeader()
        sorted_by, order = self._sorted_by, header.sortIndicatorOrder()
        if sorted_by not in keys:
            sorted_by = "range_m" if "range_m" in keys else "name"
            order = Qt.SortOrder.AscendingOrder
        top = self.verticalScrollBar().value()
        self._model.use(keys)
        header.setSortIndicator(keys.index(sorted_by), order)
        self._sort_by(keys.index(sorted_by))
        self.verticalScrollBar().setValue(top)
        self.column_bar.setValue(0)

    def fill(self, snapshot: Snapshot) -> None:
        if (keys := keys_for(self._set_name, snapshot)) != self._model.keys:
            if "range_m" in keys and self._sorted_by == "name":  # which it had only for want of ranges
                self._sorted_by = ""
            self._model.fill(snapshot, [])
            self.use_columns(self._set_name)
        if bool(snapshot.reference) != self._has_reference:
            self._has_reference = not self._has_reference
            self.reference_changed.emit(self._has_reference)
        descending = self.horizontalHeader().sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        order = self._sorter.order(snapshot, self._filter.indices(snapshot), self._sorted_by, descending=descending)
        self._filling = True
        self.setAutoScroll(False)
        self._model.fill(snapshot, order)
        selected = None if self._selected is None else snapshot.index_of.get(self._selected)
        if selected in order:
            flags = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
            self.selectionModel().setCurrentIndex(self._model.index(order.index(selected), 0), flags)
        else:
            self.selectionModel().clear()
        self.setAutoScroll(True)
        self._filling = False

    def filter(self, wanted: Filter) -> None:
        self._filter = wanted
        self.fill(self._model.snapshot)

    def export(self, path: Path) -> None:
        write_csv(path, self._model.snapshot, self._model.order, self._model.keys)

    def select(self, key: int | None) -> None:
        if key != self._selected:
            self._selected = key
            self.fill(self._model.snapshot)
            self.scrollTo(self.currentIndex())

    def wanted_width(self) -> int:
        """The width that shows all columns, as far as the screen can spare it."""
        whole = sum(self._widths) + self.style().pixelMetric(QStyle.PixelMetric.PM_ScrollBarExtent) + _FRAMES
        return min(whole, _WIDEST_WISH, int(self.screen().size().width() * _MOST_OF_SCREEN))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange and self.model():
            self._size_columns()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _size_columns(self) -> None:
        metrics = self.fontMetrics()
        is_for_a_finger = self.font().pixelSize() >= _TEXT_PX_FOR_A_FINGER
        self.verticalHeader().setDefaultSectionSize(
            round(2.75 * self.font().pixelSize()) if is_for_a_finger else metrics.height() + 8
        )
        self._widths = [metrics.horizontalAdvance(_LEAST_NAME) + 2 * _MARGIN]
        for key in self._model.keys[1:]:
            arrow = "▾▾▾" if key == self._sorted_by and not is_for_a_finger else ""  # a page has it above the title
            texts = (COLUMNS[key].widest, *(line + arrow for line in COLUMNS[key].title.split("\n")))
            self._widths.append(max(map(metrics.horizontalAdvance, texts)) + 2 * _MARGIN + 2)
        self._fit_columns()

    def _widen(self, column: int, width: int) -> None:
        if width > self._widths[column]:
            self._widths[column] = width
            self._after_painting.start(0)

    def _fit_columns(self) -> None:
        """Shows the names, and from the bar's position on as many columns as fit whole. The names get the rest."""
        keys, widths = self._model.keys, self._widths
        if len(widths) != len(keys):
            return
        room = self.viewport().width() - widths[0]
        by_need = sorted(range(1, len(keys)), key=lambda column: keys[column] in _DROPPED_FIRST)

        def fitting(columns: list[int]) -> list[int]:
            ends = accumulate(widths[column] for column in columns)
            return [column for column, end in zip(columns, ends) if end <= room]

        left_over = min(len(by_need) - len(fitting(by_need[::-1])), len(by_need) - 1)
        with QSignalBlocker(self.column_bar):
            self.column_bar.setMaximum(left_over)
        self.column_bar.setEnabled(left_over > 0)
        shown = fitting(by_need[self.column_bar.value() :])
        for column in by_need:
            self.setColumnHidden(column, column not in shown)
            self.setColumnWidth(column, widths[column])
        self.setColumnWidth(0, self.viewport().width() - sum(widths[column] for column in shown))

    def _sort_by(self, section: int) -> None:
        self._sorted_by = self._model.keys[section]
        self._size_columns()
        self.fill(self._model.snapshot)

    def _selection_changed(self) -> None:
        if not self._filling:
            rows = self.selectionModel().selectedRows()
            self._selected = self._model.snapshot.vessels[self._model.order[rows[0].row()]].key if rows else None
            self.chosen.emit(self._selected)
