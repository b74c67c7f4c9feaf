"""The list of targets."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QAbstractTableModel, QEvent, QItemSelectionModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QFont, QPainter, QPalette, QResizeEvent, QWheelEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QFrame, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.target_columns import COLUMNS, RELATIVE, SETS, ListedTarget
from inland_ecdis.traffic.tables.target_table import Filter, Sorter, write_csv
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording.vessels import doubts_line

_ROLE, _COLOUR = Qt.ItemDataRole, QPalette.ColorRole
_WORDS = int(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
_FIGURES = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
_MARGIN = 3
_NO_PARENT = QModelIndex()
_LEAST_NAME_WIDTH = 110
_MOST_MINIMUM_WIDTH = 560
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

    def cell(self, index: QModelIndex) -> tuple[str, bool, bool]:
        """A cell's text, whether that is words and not a figure, and whether the target is live."""
        row, column = index.row(), COLUMNS[self.keys[index.column()]]
        if row not in self._entries:
            self._entries[row] = ListedTarget(self.snapshot, self.order[row])
        entry = self._entries[row]
        return column.text(entry), column.is_words, entry.target.state == LIVE


class _Cells(QStyledItemDelegate):
    """Paints a cell. Qt's own delegate would ask the model seven times, and wait for Python's lock each time."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        text, is_words, is_live = index.model().cell(index)
        font = QFont(option.font)
        ink = _COLOUR.Text if is_live else _COLOUR.PlaceholderText
        font.setItalic(not is_live)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, option.palette.color(_COLOUR.Highlight))
            ink = _COLOUR.HighlightedText
        painter.setFont(font)
        painter.setPen(option.palette.color(ink))
        room = option.rect.adjusted(_MARGIN, 0, -_MARGIN, 0)
        text = option.fontMetrics.elidedText(text, Qt.TextElideMode.ElideRight, room.width())
        painter.drawText(room, _WORDS if is_words else _FIGURES, text)


class _Rows(QTableView):
    """The look that the list shares with its column of names."""

    def __init__(self, parent: QTableView | None = None) -> None:
        super().__init__(parent)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setAlternatingRowColors(True)
        self.setItemDelegate(_Cells(self))
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)


class _Names(_Rows):
    """The first column again. It lies over a table that is scrolled sideways, so that no row is without its name."""

    def __init__(self, table: QTableView) -> None:
        super().__init__(table)
        self._table = table
        self.setModel(table.model())
        self.setSelectionModel(table.selectionModel())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAutoScroll(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionsClickable(False)
        self.horizontalScrollBar().setEnabled(False)
        self.doubleClicked.connect(table.doubleClicked)
        for bar in (table.horizontalScrollBar(), table.verticalScrollBar()):
            bar.valueChanged.connect(self.follow)
            bar.rangeChanged.connect(self.follow)
        self.hide()

    def follow(self) -> None:
        table = self._table
        self.setVisible(table.horizontalScrollBar().value() > 0)
        if not self.isHidden():
            width, header = table.columnWidth(0), table.horizontalHeader().height()
            self.setColumnWidth(0, width)
            self.horizontalHeader().setFixedHeight(header)
            self.setGeometry(table.frameWidth(), table.frameWidth(), width, header + table.viewport().height())
            self.updateGeometries()
            self.verticalScrollBar().setValue(table.verticalScrollBar().value())

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._table.wheelEvent(event)


class TargetList(_Rows):
    """The sortable list. It is rewritten twice a second, and keeps its selection, scroll position and filter."""

    chosen = pyqtSignal(object)  # a vessel's key
    opened = pyqtSignal(object)  # that of the one that was double-clicked

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self._filter, self._sorter = Filter(), Sorter()
        self._selected: int | None = None
        self._filling = False
        self.setModel(self._model)
        self._names = _Names(self)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        header = self.horizontalHeader()
        header.setMinimumSectionSize(20)
        self._sorted_by = "range_m"
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.use_columns(RELATIVE)
        whole = header.length() - header.sectionSize(0) + _LEAST_NAME_WIDTH
        self.setMinimumWidth(min(whole, _MOST_MINIMUM_WIDTH, int(self.screen().size().width() * _MOST_OF_SCREEN)))
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self._sort_by)
        self.selectionModel().selectionChanged.connect(self._selection_changed)
        self.doubleClicked.connect(lambda: self.opened.emit(self._selected))

    def use_columns(self, name: str) -> None:
        """Shows another set of columns. The order stays if the new set has the column that it goes by."""
        keys, header = SETS[name].keys, self.horizontalHeader()
        sorted_by, order = self._sorted_by, header.sortIndicatorOrder()
        if sorted_by not in keys:
            sorted_by = "range_m" if "range_m" in keys else "name"
            order = Qt.SortOrder.AscendingOrder
        top = self.verticalScrollBar().value()
        self._model.use(keys)
        self._size_columns()
        header.setSortIndicator(keys.index(sorted_by), order)
        self._sort_by(keys.index(sorted_by))
        self.verticalScrollBar().setValue(top)
        self.horizontalScrollBar().setValue(0)

    def fill(self, snapshot: Snapshot) -> None:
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
        self._names.follow()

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

    def scrollTo(self, index: QModelIndex, *hint: QAbstractItemView.ScrollHint) -> None:
        """Scrolls to the row, and never sideways."""
        left = self.horizontalScrollBar().value()
        super().scrollTo(index, *hint)
        self.horizontalScrollBar().setValue(left)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange and self.model():
            self._size_columns()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._size_names()

    def _size_columns(self) -> None:
        metrics = self.fontMetrics()
        for table in (self, self._names):
            table.verticalHeader().setDefaultSectionSize(metrics.height() + 8)
        for column, key in enumerate(self._model.keys[1:], 1):
            texts = (COLUMNS[key].widest, *COLUMNS[key].title.split("\n"))
            self.setColumnWidth(column, max(map(metrics.horizontalAdvance, texts)) + 12)
        self._size_names()

    def _size_names(self) -> None:
        """Gives the names the room that is left, unless that is so little that the table must scroll anyway."""
        others = self.horizontalHeader().length() - self.columnWidth(0)
        left = self.viewport().width() - others
        widest = self.fontMetrics().horizontalAdvance(COLUMNS["name"].widest)
        self.setColumnWidth(0, left if left > widest / 2 else widest)
        self._names.follow()

    def _sort_by(self, section: int) -> None:
        self._sorted_by = self._model.keys[section]
        self.fill(self._model.snapshot)

    def _selection_changed(self) -> None:
        if not self._filling:
            rows = self.selectionModel().selectedRows()
            self._selected = self._model.snapshot.vessels[self._model.order[rows[0].row()]].key if rows else None
            self.chosen.emit(self._selected)
