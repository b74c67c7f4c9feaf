"""Choosing charts from the catalogues, by mouse or finger."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import folded, grouped, tr
from inland_ecdis.chart.origins import Origin
from inland_ecdis.services.catalogues.addresses import change_address, named_catalogues
from inland_ecdis.services.catalogues.catalogue import Catalogue, Entry, load_catalogue
from inland_ecdis.services.catalogues.choosing import Shelf, Shelves, holds_words
from inland_ecdis.services.catalogues.downloading import held_as, origins_from
from inland_ecdis.services.catalogues.titles import country_name
from inland_ecdis.ui.charts.chart_downloads import ChartDownloads
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.background import Task
from inland_ecdis.ui.widgets.forms import column_of, lay_out
from inland_ecdis.ui.widgets.row_list import RowList
from inland_ecdis.ui.widgets.web import qgis_web

_MOST_LISTED = 200
_OTHER = ""  # in place of a catalogue's name, for one that the user names by its address


class _Opened(NamedTuple):
    catalogue: Catalogue
    shelves: Shelves
    held: dict[Entry, frozenset[Origin]]


class _Step(NamedTuple):
    """How far the user has gone into the lists."""

    title: str
    name: str  # of the catalogue
    path: tuple[str, ...] = ()


class CatalogueBrowser(QWidget):
    """Lists the catalogues, and in one of them countries, waterways or charts. A tap opens a row, or ticks it."""

    def __init__(self, downloads: ChartDownloads) -> None:
        super().__init__()
        self._downloads = downloads
        self._steps: list[_Step] = []
        self._opened: _Opened | None = None
        self._asking: object | None = None  # stands for the request whose reply is awaited
        self._ticked: set[Entry] = set()
        self._found: list[Entry] = []
        self._taps: list[Callable[[], None]] = []  # by row

        self.back = touch.button("←", tr("Back"), self._go_back)
        self.back.setObjectName("step")
        self.title, self.note, self.list = touch.StatusLabel("figure"), touch.StatusLabel("note"), RowList()
        self.search, self.address = QLineEdit(placeholderText=tr("Search by name")), QLineEdit()
        self.retry = touch.button(tr("Ask at This Address"), "", self._ask_at_address)
        self._address_form = column_of(
            touch.labelled(tr("Address of the catalogue"), self.address), self.retry, margin=0
        )
        self.tick_all = touch.button("", "", self._tick_all)
        self.start = touch.main_button("", self._download)
        self.list.setSelectionMode(RowList.SelectionMode.NoSelection)
        self.list.clicked.connect(lambda index: self._taps[index.row()]())
        self.list.installEventFilter(self)
        self.search.textEdited.connect(self._show_from_top)
        keys = touch.row_of(self.tick_all, self.start)
        parts = touch.row_of(self.back, self.title), self.search, self.note, self._address_form, self.list, keys
        lay_out(QVBoxLayout(self), *parts, margin=0).setStretchFactor(self.list, 1)
        self._show()

    def eventFilter(self, rows: QWidget, event: QEvent) -> bool:
        is_tap = event.type() == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return)
        if is_tap and self.list.currentRow() >= 0:
            self._taps[self.list.currentRow()]()
        return is_tap

    def _open(self, step: _Step) -> None:
        self._steps.append(step)
        if len(self._steps) == 1:
            self.search.clear()
            named = named_catalogues()
            row = named.get(step.name)
            self.address.setText(named.get(row.address, row).address if row else "")
            self._ask(step.name)
        self._show_from_top()

    def _go_back(self) -> None:
        self._steps.pop()
        if not self._steps:
            self._downloads.listing.cancel()
            self._opened = self._asking = None
            self._ticked.clear()
            self.search.clear()
        self._show_from_top()

    def _ask_at_address(self) -> None:
        """The address is kept for a catalogue that has a name."""
        named, name, address = named_catalogues(), self._steps[0].name, self.address.text().strip()
        try:
            if row := named.get(name):
                row = named.get(row.address, row)
                if address != row.address:
                    change_address(row.name, address)
                    self.address.setText(named_catalogues()[row.name].address)
        except InputError as error:
            self.note.say_or_hide(str(error), True)
        else:
            self._ask(name or address)
            self._show()

    def _ask(self, name: str) -> None:
        self.note.say_or_hide(tr("Asking for the list of charts…") if name else "")
        if not name:
            return
        self._downloads.listing.cancel()
        library, web = self._downloads.charts.own_library(), qgis_web()
        request = self._asking = object()

        def work(task: Task) -> _Opened | str:
            try:
                catalogue = load_catalogue(name, replace(web, cancelled=task.cancelled))
                return _Opened(catalogue, Shelves(catalogue), held_as(catalogue, origins_from(catalogue, library)))
            except InputError as error:
                return str(error)

        def done(reply: _Opened | str) -> None:
            if self._asking is request and not sip.isdeleted(self):
                self._asking = None
                if isinstance(reply, str):
                    self.note.say_or_hide(reply, True)
                else:
                    self._opened = reply
                self._show()

        self._downloads.listing.run(tr("Asking for the list of charts…"), work, done)

    def _show_from_top(self) -> None:
        self._show()
        self.list.scrollToTop()

    def _show(self) -> None:
        opened = self._opened
        self.title.say(self._steps[-1].title if self._steps else tr("Country or waterway"))
        self.back.setVisible(bool(self._steps))
        self.search.setVisible(bool(opened) or not self._steps)
        self._address_form.setVisible(bool(self._steps) and not opened)
        rows = self._chart_rows(opened) if opened else [] if self._steps else self._catalogue_rows()
        self.list.fill([text for text, _ in rows])
        self._taps = [tap for _, tap in rows]
        for key in (self.tick_all, self.start):
            key.setVisible(bool(opened))
        self.tick_all.setText(tr("Untick All") if self._are_all_ticked else tr("Tick All"))
        self.tick_all.setEnabled(bool(self._found))
        self.start.setText(tr("Download ({count})").format(count=grouped(len(self._ticked))))
        self.start.setEnabled(bool(self._ticked))

    def _catalogue_rows(self) -> list[tuple[str, Callable[[], None]]]:
        """Europe is always among them, since it may hold a waterway that no row names."""
        self.note.say_or_hide("")
        rows: list[tuple[str, Callable[[], None]]] = []
        for row in sorted(named_catalogues().values(), key=lambda row: folded(country_name(row.country))):
            text = f"{country_name(row.country)}\n{row.waterways}"
            if row.country == "EU" or holds_words(text, self.search.text()):
                rows.append((text, partial(self._open, _Step(country_name(row.country), row.name))))
        other = tr("Another catalogue")
        return [*rows, (f"{other}\n{tr('By its address')}", partial(self._open, _Step(other, _OTHER)))]

    def _chart_rows(self, opened: _Opened) -> list[tuple[str, Callable[[], None]]]:
        self._found = opened.shelves.entries(self._steps[-1].path, self.search.text())
        shelves = opened.shelves.grouped(self._found)
        note = opened.catalogue.credit if self._found else tr("No chart has this name")
        if not shelves and len(self._found) > _MOST_LISTED:
            note = tr("Only the first {count} are listed").format(count=_MOST_LISTED)
        self.note.say_or_hide(note)
        return [self._shelf_row(shelf) for shelf in shelves] or [
            (self._entry_words(entry, opened), partial(self._tick, entry)) for entry in self._found[:_MOST_LISTED]
        ]

    def _shelf_row(self, shelf: Shelf) -> tuple[str, Callable[[], None]]:
        note = tr("Charts: {count}").format(count=len(shelf.entries))
        if ticked := len(self._ticked.intersection(shelf.entries)):
            note += f"  ☑ {ticked}"
        step = self._steps[-1]._replace(title=shelf.path[-1], path=shelf.path)
        return f"{step.title} →\n{note}", partial(self._open, step)

    def _entry_words(self, entry: Entry, opened: _Opened) -> str:
        note = entry.day or tr("unknown")
        if origins := opened.held.get(entry):
            note += ", " + (
                tr("in your library") if any(map(entry.is_held_as, origins)) else tr("changed since your download")
            )
        return f"{'☑' if entry in self._ticked else '☐'} {entry.title}\n{note}"

    @property
    def _are_all_ticked(self) -> bool:
        return bool(self._found) and self._ticked.issuperset(self._found)

    def _tick(self, entry: Entry) -> None:
        self._ticked ^= {entry}
        self._show()

    def _tick_all(self) -> None:
        self._ticked = self._ticked.difference(self._found) if self._are_all_ticked else self._ticked.union(self._found)
        self._show()

    def _download(self) -> None:
        if self._opened:
            catalogue = self._opened.catalogue
            self._downloads.download(catalogue, [entry for entry in catalogue.entries if entry in self._ticked])

    def start_again(self) -> None:
        """Goes back to the catalogues."""
        del self._steps[1:]
        if self._steps:
            self._go_back()
