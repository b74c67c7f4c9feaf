"""The panel of the open archive: its timeline, imports, periods and vessels."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeVar

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton, QTabWidget

from inland_ecdis.archive import directory
from inland_ecdis.archive.overview import ArchiveOverview, RecordedImport, overview_of
from inland_ecdis.archive.provenance.undo import undo_import
from inland_ecdis.archive.reading import Archive
from inland_ecdis.base.errors import Cancelled
from inland_ecdis.base.language import grouped, tr
from inland_ecdis.base.periods import Period, holes_between
from inland_ecdis.base.times import duration, in_words
from inland_ecdis.ui.archive.archive_field import place_of
from inland_ecdis.ui.archive.browser.record_list import RecordList, to_the_minute
from inland_ecdis.ui.archive.browser.timeline import Timeline
from inland_ecdis.ui.archive.browser.vessel_page import VesselPage, period_cells
from inland_ecdis.ui.archive.browser.vessel_trips import VesselTrips
from inland_ecdis.ui.archive.results import ArchiveMoment
from inland_ecdis.ui.widgets.background import Background, Task
from inland_ecdis.ui.widgets.forms import column_of, plain_label
from inland_ecdis.ui.widgets.messages import Messages

_Found = TypeVar("_Found")


class ArchivePanel(QgsDockWidget):
    """Shows what an archive holds. All reading and writing is done in the background."""

    moment_wanted = pyqtSignal(object)  # an ArchiveMoment
    import_taken_back = pyqtSignal(str)  # from this archive

    def __init__(self, messages: Messages) -> None:
        super().__init__(tr("Archive"))
        self.setObjectName("InlandEcdisArchive")
        self._choice = ""
        self._messages = messages
        self._reading, self._writing = Background(messages), Background(messages)
        self.trips = VesselTrips(messages)
        self.summary, self.notes = plain_label(), plain_label()
        self.timeline = Timeline()
        self.timeline.chosen.connect(self._go_to)
        titles = (tr("No."), tr("File"), tr("Positions added"), tr("From"), tr("Until"), tr("Time zone"))
        self.imports = RecordList(titles, _import_cells, numbers=(0, 2))
        self.imports.view.itemSelectionChanged.connect(self._enable_take_back)
        self.take_back = QPushButton(tr("Take Back…"), enabled=False)
        self.take_back.setToolTip(tr("Remove what only the selected import has brought"))
        self.take_back.clicked.connect(self._ask_and_take_back)
        self.periods = RecordList((tr("From"), tr("Until"), tr("Duration"), ""), _span_cells)
        self.periods.on_chosen(self._go_to_span)
        self.directory = VesselPage()
        self.directory.selection_changed.connect(self._read_visits)
        self.directory.visits.on_chosen(self._go_to_visit)
        self.directory.show_trips.clicked.connect(self._show_trips)
        self.tabs = QTabWidget()
        self.tabs.addTab(column_of(self.imports.view, self.notes, self.take_back), tr("Imports"))
        self.tabs.addTab(self.periods.view, tr("Periods"))
        self.tabs.addTab(self.directory, tr("Vessels"))
        self.setWidget(column_of(self.summary, self.timeline, self.tabs))
        self.summary.setText(tr("No archive is open."))

    def shut_down(self) -> None:
        for part in (self._reading, self._writing, self.trips):
            part.close()

    def show_archive(self, choice: str) -> None:
        """Reads the archive afresh. An empty choice clears the panel, and hides it."""
        self._choice = choice
        self.setVisible(bool(choice))
        self._show_overview(ArchiveOverview(0, [], [], 0, {}, []))
        self.directory.fill(())
        self.summary.setText(tr("Reading the archive") if choice else tr("No archive is open."))
        if choice:
            self._read(overview_of, self._show_overview)
            self._read(directory.directory_of, self.directory.fill)

    def _read(self, read: Callable[[Archive], _Found], use: Callable[[_Found], None]) -> None:
        """What arrives after another archive has been opened is dropped."""
        choice = self._choice

        def work(task: Task) -> _Found:
            with Archive(place) as archive:
                return read(archive)

        with self._messages.showing_errors():
            place = place_of(choice)
            self._reading.run(
                tr("Reading the archive"), work, lambda found: use(found) if choice == self._choice else None
            )

    def _show_overview(self, overview: ArchiveOverview) -> None:
        periods, holes = overview.periods, holes_between(overview.periods)
        if periods:
            words = tr("{start} to {end} UTC\nPositions: {positions}. Recorded: {duration}. Holes: {holes}.")
            self.summary.setText(
                words.format(
                    start=to_the_minute(periods[0].start),
                    end=to_the_minute(periods[-1].end),
                    positions=grouped(overview.positions),
                    duration=duration(sum(end - start for start, end in periods)),
                    holes=len(holes),
                )
            )
        self.notes.setText("\n".join(overview.notes))
        self.notes.setVisible(bool(overview.notes))
        self.timeline.show_traffic(periods, overview.vessels_by_hour)
        self.imports.fill(overview.imports, _import_tip)
        self.periods.fill(sorted([*((period, True) for period in periods), *((hole, False) for hole in holes)]))

    def _go_to(self, time: float) -> None:
        self.moment_wanted.emit(ArchiveMoment(self._choice, time))

    def _go_to_span(self, span: tuple[Period, bool]) -> None:
        (start, end), is_recorded = span
        self._go_to(math.ceil(start) if is_recorded else (start + end) / 2)

    def _read_visits(self) -> None:
        def show(visits: list[Period]) -> None:
            if self.directory.vessels.selected == vessel:
                self.directory.visits.fill(visits)
                self.timeline.show_visits(visits)

        self.timeline.show_visits(())
        if vessel := self.directory.vessels.selected:
            self._read(lambda archive: directory.visits_of(archive, vessel.mmsi), show)

    def _go_to_visit(self, visit: Period) -> None:
        def show(first: tuple[float, float, float] | None) -> None:
            if first and vessel:
                time, lon, lat = first
                self.moment_wanted.emit(ArchiveMoment(self._choice, math.ceil(time), None, vessel.mmsi, (lon, lat)))
            else:
                self._messages.info(tr("The vessel sent no position in that time"))

        if vessel := self.directory.vessels.selected:
            self._read(lambda archive: directory.first_position(archive, vessel.mmsi, visit), show)

    def _show_trips(self) -> None:
        if vessel := self.directory.vessels.selected:
            self.trips.show(self._choice, vessel)

    def _enable_take_back(self) -> None:
        self.take_back.setEnabled(bool(self.imports.view.selectedItems()))

    def _ask_and_take_back(self) -> None:
        recorded = self.imports.selected
        if recorded is None:
            return
        words = tr(
            "Take back import {id}, {file}?\n\n"
            "Its reports are removed, except those that another import also brought. The log itself is not changed."
        )
        buttons = QMessageBox.StandardButton
        box = QMessageBox(QMessageBox.Icon.Question, tr("Archive"), "", buttons.Yes | buttons.No, self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(words.format(id=recorded.id, file=recorded.file))
        box.setDefaultButton(buttons.No)
        if box.exec() == buttons.Yes:
            self.imports.view.clearSelection()
            with self._messages.showing_errors():
                self._take_back(recorded.id)
        box.deleteLater()

    def _take_back(self, import_id: int) -> None:
        choice, place = self._choice, place_of(self._choice)

        def work(task: Task) -> None:
            def progress(fraction: float) -> None:
                if task.isCanceled():
                    raise Cancelled
                task.setProgress(100 * fraction)

            undo_import(place, import_id, progress)

        def done(_: None) -> None:
            self._messages.info(tr("Import {id} is taken back").format(id=import_id))
            self.import_taken_back.emit(choice)

        self._writing.run(tr("Taking an import back"), work, done)


def _import_cells(recorded: RecordedImport) -> list[str]:
    file = tr("{file} (cut short)").format(file=recorded.file) if recorded.is_cut_short else recorded.file
    span = map(to_the_minute, (recorded.first_s, recorded.last_s))
    return [str(recorded.id), file, grouped(recorded.positions), *span, recorded.zone]


def _import_tip(recorded: RecordedImport) -> str:
    words = tr("{path}\nImported on {time}")
    return words.format(path=recorded.path or recorded.file, time=in_words(recorded.imported_s))


def _span_cells(span: tuple[Period, bool]) -> list[str]:
    period, is_recorded = span
    return [*period_cells(period), tr("recorded") if is_recorded else tr("nothing recorded")]
