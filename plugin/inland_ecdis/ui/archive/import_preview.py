"""A log's first positions as they will be read, beside the columns of a table for the user to correct."""

from __future__ import annotations

import logging
import threading
from collections import defaultdict
from contextlib import closing, suppress
from functools import partial
from itertools import islice
from typing import NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QGroupBox,
    QHeaderView,
    QSplitter,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from inland_ecdis.ais import codes
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.reports import Position, Report
from inland_ecdis.ais.tables import cells
from inland_ecdis.ais.tables.columns import COLUMNS
from inland_ecdis.ais.tables.header import Header
from inland_ecdis.ais.unreadable import describe_skipped
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words
from inland_ecdis.base.units import KNOT_KMH
from inland_ecdis.ui.widgets.forms import lay_out

_LOG = logging.getLogger(__name__)
_ROWS = 30
_REPORTS = 1000  # are read, so that the names of most vessels are among them
_UNKNOWN = "–"
# What is shown of a position and of its vessel: by the key that `decode` gives it, the field that names it and a unit.
_SHOWN = {
    "time": ("time", ""),
    "mmsi": ("mmsi", ""),
    "name": ("name", ""),
    "lat": ("lat", ""),
    "lon": ("lon", ""),
    "sog_kn": ("sog", ""),
    "cog_deg": ("cog", "°"),
    "heading_deg": ("heading", "°"),
    "nav_status": ("status", ""),
    "blue_sign": ("blue_sign", ""),
    "length_m": ("length", " m"),
    "beam_m": ("beam", " m"),
    "draught_m": ("draught", " m"),
    "ship_type": ("type", ""),
    "eri_type": ("eri_type", ""),
    "eni": ("eni", ""),
    "hazard": ("cones", ""),
    "loaded": ("loaded", ""),
    "callsign": ("callsign", ""),
    "imo": ("imo", ""),
    "destination": ("destination", ""),
}


class FirstRows(NamedTuple):
    """What the start of a log has given."""

    rows: list[dict[str, str]]  # the values that are known, in words
    header: Header | None
    remarks: list[str]


def first_rows(log: Log) -> FirstRows:
    """Reads the start of a log just as an import does."""
    positions: list[dict[str, object]] = []
    vessels: dict[object, dict[str, object]] = defaultdict(dict)
    remarks = []
    try:
        with closing(log.reports()) as reports:
            for time, report, _ in islice(reports, _REPORTS):
                if isinstance(report, Position):
                    positions.append({"time": time, **vars(report)})
                elif isinstance(report, Report) and not hasattr(report, "lon"):
                    vessels[report.mmsi] = {**_with_size(vars(report)), **vessels[report.mmsi]}
    except InputError as error:
        remarks.append(str(error))
    if not remarks and positions and all(position["time"] is None for position in positions):
        remarks.append(tr("It has no times, so nothing of it can be stored."))
    remarks += [note for note in log.notes if note.rpartition(f"{log.name}: ")[2] not in "".join(remarks)]
    if log.skipped and positions:
        remarks.append(describe_skipped(log.skipped))
    rows = [_in_words({**vessels[position["mmsi"]], **position}) for position in positions[:_ROWS]]
    return FirstRows(rows, log.header, [remark.removeprefix(f"{log.name}: ") for remark in remarks])


def _with_size(values: dict[str, int]) -> dict[str, object]:
    """The values that are known, with the length and beam that the antenna's distances give."""
    length_m = values.get("to_bow_m", 0) + values.get("to_stern_m", 0)
    beam_m = values.get("to_port_m", 0) + values.get("to_starboard_m", 0)
    sized = {"length_m": length_m or None, "beam_m": beam_m or None, **values}
    return {key: value for key, value in sized.items() if value is not None}


def _in_words(values: dict[str, object]) -> dict[str, str]:
    return {key: _word(key, values[key]) + unit for key, (_, unit) in _SHOWN.items() if values.get(key) is not None}


def _word(key: str, value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if not isinstance(value, (int, float)):
        return str(value)
    if key == "time":
        return in_words(value)
    if key == "sog_kn":
        return f"{value * KNOT_KMH:.1f} km/h ({value:.1f} kn)"
    if key == "ship_type":
        return codes.ship_type_in_words(int(value)) or str(value)
    if key in ("nav_status", "eri_type", "hazard"):
        return codes.known(key, int(value)) or str(value)
    return f"{value:.10g}"


class ImportPreview(QSplitter):
    """Reads on a thread of its own, since a date's order or a packed file may take the whole file to settle."""

    shown = pyqtSignal(list)  # the remarks on the log
    columns_changed = pyqtSignal()
    _read = pyqtSignal(object, object)  # a Log and its FirstRows, from the thread

    def __init__(self) -> None:
        super().__init__()
        self.named: dict[str, str] = {}  # the user's corrections: a header, or nothing, by field
        self.columns, self.rows = _table(), _table()
        self.columns.setColumnCount(3)
        self.columns.setHorizontalHeaderLabels([tr("Header"), tr("First value"), tr("Read as")])
        self.columns.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for title, table in ((tr("Columns"), self.columns), (tr("First rows, as they will be read"), self.rows)):
            self.addWidget(box := QGroupBox(title))
            lay_out(QVBoxLayout(box), table)
        self.setSizes([380, 620])
        self.setChildrenCollapsible(False)
        self.widget(0).hide()
        self._wanted: Log | None = None
        self._is_reading = False
        self._read.connect(self._show)

    def show_log(self, log: Log | None) -> None:
        self._wanted = log
        self.rows.setRowCount(0)  # the old ones are no longer how it will be read
        if log is None:
            self._fill(FirstRows([], None, []))
        elif not self._is_reading:
            self._is_reading = True
            threading.Thread(target=self._work, args=(log,), daemon=True).start()

    def _work(self, log: Log) -> None:
        try:
            found = first_rows(log)
        except Exception as error:  # or the dialog would wait for ever
            _LOG.exception("Internal error")
            found = FirstRows([], None, [repr(error)])
        with suppress(RuntimeError):  # the dialog has gone meanwhile
            self._read.emit(log, found)

    def _show(self, log: Log, found: FirstRows) -> None:
        self._is_reading = False
        if log is self._wanted:
            self._fill(found)
        else:
            self.show_log(self._wanted)

    def _fill(self, found: FirstRows) -> None:
        keys = [key for key in _SHOWN if any(key in row for row in found.rows)]
        self.rows.setColumnCount(len(keys))
        self.rows.setHorizontalHeaderLabels([COLUMNS[_SHOWN[key][0]].label for key in keys])
        self.rows.setRowCount(len(found.rows))
        for number, row in enumerate(found.rows):
            for at, key in enumerate(keys):
                self.rows.setItem(number, at, QTableWidgetItem(row.get(key, _UNKNOWN)))
        self.rows.resizeColumnsToContents()
        self.widget(0).setVisible(found.header is not None)
        if found.header:
            self._fill_columns(found.header)
        self.shown.emit(found.remarks)

    def _fill_columns(self, header: Header) -> None:
        labels = {"": tr("(not read)")} | {field: column.label for field, column in COLUMNS.items()}
        fields = {at: field for field, at in header.places.items()}
        example = header.split(header.first_row) or [""] * len(header.titles)
        self.columns.setRowCount(len(header.titles))
        for at, title in enumerate(header.titles):
            self.columns.setItem(at, 0, QTableWidgetItem(title))
            self.columns.setItem(at, 1, QTableWidgetItem(cells.text(example[at])))
            box = _FieldBox()
            box.addItems(list(labels.values()))
            box.setCurrentIndex(list(labels).index(fields.get(at, "")))
            box.setEnabled(bool(title) and header.titles.index(title) == at)  # a column is named by its header
            box.activated.connect(partial(self._correct, title, fields.get(at, ""), list(labels)))
            self.columns.setCellWidget(at, 2, box)

    def _correct(self, title: str, before: str, fields: list[str], chosen: int) -> None:
        self.named = {field: other for field, other in self.named.items() if other != title}
        if fields[chosen]:
            self.named[fields[chosen]] = title
        elif before:
            self.named[before] = ""
        self.columns_changed.emit()


class _FieldBox(QComboBox):
    """Leaves the wheel to the table, or scrolling would change the columns that pass under the pointer."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def _table() -> QTableWidget:
    table = QTableWidget()
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setWordWrap(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(round(1.6 * table.fontMetrics().height()))
    return table
