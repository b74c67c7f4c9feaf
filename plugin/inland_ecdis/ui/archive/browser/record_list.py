"""A table of which each row stands for a record."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from datetime import datetime, timezone
from html import escape
from typing import Generic, TypeVar

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

Record = TypeVar("Record")
_GAP = 8  # pixels between columns


def to_the_minute(time: float | None) -> str:
    return "" if time is None else datetime.fromtimestamp(time, timezone.utc).strftime("%Y-%m-%d %H:%M")


class RecordList(Generic[Record]):
    """Shows records in `view`, each with the cells that a function makes of it."""

    def __init__(self, titles: Sequence[str], cells: Callable[[Record], Sequence[str]], numbers: Sequence[int] = ()):
        self.records: Sequence[Record] = ()
        self._cells, self._numbers = cells, numbers
        self.view = QTreeWidget(rootIsDecorated=False, uniformRowHeights=True)
        self.view.setHeaderLabels(titles)

    @property
    def selected(self) -> Record | None:
        items = self.view.selectedItems()
        return self.records[self.view.indexOfTopLevelItem(items[0])] if items else None

    def on_chosen(self, use: Callable[[Record], None]) -> None:
        """Calls it when a row is clicked, or Enter is pressed on it."""
        for signal in (self.view.itemClicked, self.view.itemActivated):
            signal.connect(lambda item: use(self.records[self.view.indexOfTopLevelItem(item)]))

    def fill(self, records: Sequence[Record], tip: Callable[[Record], str] = lambda record: "") -> None:
        self.view.clear()
        self.records = records
        items = [QTreeWidgetItem(self._cells(record)) for record in records]
        for item, text in zip(items, map(tip, records)):
            for column in self._numbers:
                item.setText(column, item.text(column) + "\u2002")  # or it would touch the next column
                item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            for column in range(item.columnCount()) if text else ():
                item.setToolTip(column, f"<p style='white-space: pre'>{escape(text)}</p>")
        self.view.addTopLevelItems(items)
        for column in range(self.view.columnCount()):
            self.view.resizeColumnToContents(column)
            self.view.setColumnWidth(column, self.view.columnWidth(column) + _GAP)
