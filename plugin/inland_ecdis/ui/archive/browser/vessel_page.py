"""The directory of vessels."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from inland_ecdis.archive.directory import DirectoryEntry, matching
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import Period
from inland_ecdis.base.times import duration
from inland_ecdis.ui.archive.browser.record_list import RecordList, to_the_minute
from inland_ecdis.ui.widgets.forms import lay_out, plain_label

_MOST_LISTED = 500


class VesselPage(QWidget):
    """Finds a vessel, and lists when the selected one was heard."""

    selection_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._entries: Sequence[DirectoryEntry] = ()
        self.search = QgsFilterLineEdit()
        self.search.setPlaceholderText(tr("Name, ENI or MMSI"))
        self.search.setShowSearchIcon(True)
        self.search.textChanged.connect(self._filter)
        self.vessels = RecordList((tr("Name"), "ENI", "MMSI", tr("First seen"), tr("Last seen")), _vessel_cells)
        self.vessels.view.itemSelectionChanged.connect(self._follow_selection)
        self.visits = RecordList((tr("Seen from"), tr("Until"), tr("Duration")), period_cells)
        self.count = plain_label()
        self.show_trips = QPushButton(tr("Show Trips"), enabled=False)
        self.show_trips.setToolTip(tr("Add a layer with all trips of the selected vessel"))
        foot = lay_out(QHBoxLayout(), self.count, self.show_trips)
        foot.setStretch(0, 1)
        column = lay_out(QVBoxLayout(self), self.search, self.vessels.view, self.visits.view, foot, margin=3)
        column.setStretch(1, 3)
        column.setStretch(2, 2)

    def fill(self, entries: Sequence[DirectoryEntry]) -> None:
        self._entries = entries
        self._filter()

    def _filter(self) -> None:
        found = matching(self._entries, self.search.text())
        self.vessels.fill(found[:_MOST_LISTED])
        words = tr("The first {listed} of {count} vessels") if len(found) > _MOST_LISTED else tr("Vessels: {count}")
        self.count.setText(words.format(listed=_MOST_LISTED, count=len(found)))
        if len(found) == 1:
            self.vessels.view.setCurrentItem(self.vessels.view.topLevelItem(0))

    def _follow_selection(self) -> None:
        self.visits.fill(())
        self.show_trips.setEnabled(bool(self.vessels.view.selectedItems()))
        self.selection_changed.emit()


def period_cells(period: Period) -> list[str]:
    return [*map(to_the_minute, period), duration(period.end - period.start)]


def _vessel_cells(entry: DirectoryEntry) -> list[str]:
    seen = map(to_the_minute, (entry.first_s, entry.last_s))
    return [entry.name or "–", entry.eni or "–", f"{entry.mmsi:09}", *seen]
