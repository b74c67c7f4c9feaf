"""The wheelhouse's Marks page."""

from __future__ import annotations

import time
from collections.abc import Callable

from qgis.PyQt.QtCore import QEvent, QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words
from inland_ecdis.traffic.own_marks import LONGEST_NOTE, OwnMark
from inland_ecdis.ui.traffic.shown_marks import ShownMarks
from inland_ecdis.ui.widgets.forms import lay_out, plain_label
from inland_ecdis.ui.widgets.keys import HEIGHT, Key
from inland_ecdis.ui.widgets.look import Look
from inland_ecdis.ui.widgets.row_list import RowList


class MarksPage(QWidget):
    """Makes, names, finds and deletes the skipper's own marks."""

    show_wanted = pyqtSignal(float, float)  # longitude and latitude

    def __init__(
        self, look: Look, marks: ShownMarks, at_ship: Callable[[], None], on_chart: Callable[[], None]
    ) -> None:
        super().__init__()
        self._look, self._marks = look, marks
        self._chosen: str | None = None
        self._to_delete: str | None = None
        self.hint = plain_label(tr("No marks yet. Mark the ship's position, or a place on the chart."))
        self.list = RowList()
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.currentRowChanged.connect(self._row_chosen)
        self.note = QLineEdit()
        self.note.setMaxLength(LONGEST_NOTE)
        self.note.setPlaceholderText(tr("Note"))
        self.note.editingFinished.connect(self._keep_note)
        self.keys = {
            "at_ship": Key(look, "mark", tr("At ship"), tr("Mark the own position"), at_ship),
            "on_chart": Key(look, "tap", tr("On chart"), tr("Mark the place that you tap next"), on_chart),
            "show": Key(look, "nearer", tr("Show"), tr("Move the map to the chosen mark"), self._show),
            "delete": Key(look, "delete", tr("Delete"), tr("Press twice to delete the chosen mark"), self._delete),
        }
        row = lay_out(QHBoxLayout(), *self.keys.values())
        row.setSpacing(0)
        lay_out(QVBoxLayout(self), row, self.note, self.hint, self.list, margin=2)
        marks.changed.connect(self._fill)
        self._fill()

    def add(self, lon: float, lat: float) -> None:
        self._keep_note()
        mark = OwnMark.new(lon, lat, time.time())
        if self._marks.keep(mark):
            self.choose(mark.key)

    def choose(self, key: str) -> None:
        self.list.setCurrentRow([mark.key for mark in self._marks.marks].index(key))

    def resizeEvent(self, event: QEvent) -> None:
        for key in self.keys.values():
            key.setFixedHeight(self._look.pixels(HEIGHT))

    def hideEvent(self, event: QEvent) -> None:
        self._keep_note()

    def _chosen_mark(self) -> OwnMark | None:
        return next((mark for mark in self._marks.marks if mark.key == self._chosen), None)

    def _fill(self) -> None:
        marks, mark = self._marks.marks, self._chosen_mark()
        with QSignalBlocker(self.list):
            self.list.fill([f"{listed.note or tr('No note')}\n{in_words(listed.made)}" for listed in marks])
            self.list.setCurrentRow(marks.index(mark) if mark else -1)
        self.hint.setVisible(not marks)
        self._to_delete = None
        self.keys["delete"].light(False)
        for part in (self.note, self.keys["show"], self.keys["delete"]):
            part.setEnabled(mark is not None)

    def _row_chosen(self, row: int) -> None:
        marks = self._marks.marks
        self._keep_note()
        self._chosen = marks[row].key if row >= 0 else None
        mark = self._chosen_mark()
        self.note.setText(mark.note if mark else "")
        self._fill()

    def _keep_note(self) -> None:
        mark, note = self._chosen_mark(), self.note.text().strip()
        if mark and mark.note != note:
            self._marks.keep(mark._replace(note=note))

    def _show(self) -> None:
        if mark := self._chosen_mark():
            self.show_wanted.emit(mark.lon, mark.lat)

    def _delete(self) -> None:
        """Deletes only at the second press, since a finger slips."""
        if self._chosen and self._to_delete == self._chosen:
            if self._marks.delete(self._chosen):
                self.note.clear()
        else:
            self._to_delete = self._chosen
            self.keys["delete"].light(True)
