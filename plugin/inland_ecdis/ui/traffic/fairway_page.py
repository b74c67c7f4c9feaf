"""The traffic panel's Fairway page."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.widgets import rich_text, touch
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.wrapping import WrappingButton


class FairwayPage(QWidget):
    """Lists all that is received and is not a vessel, and lets the user give a station its place."""

    place_wanted = pyqtSignal(str, str)  # a station's key and title

    def __init__(self) -> None:
        super().__init__()
        self._unplaced: list[tuple[str, str]] = []
        self.text = rich_text.TextPage()
        self.stations = touch.ChoiceBox()
        self.place = WrappingButton(tr("Click Its Place"))
        self.place.setToolTip(tr("Then click on the map where it stands. The place is remembered."))
        self.place.clicked.connect(
            lambda: self.place_wanted.emit(self.stations.currentData(), self.stations.currentText())
        )
        row = QWidget()
        lay_out(QHBoxLayout(row), self.stations, self.place, margin=0).setStretch(0, 1)
        self._placing = touch.labelled(tr("To place"), row)
        lay_out(QVBoxLayout(self), self.text, self._placing, margin=3).setStretch(0, 1)

    def fill(self, snapshot: Snapshot) -> None:
        empty = rich_text.paragraph(tr("No warning, gauge, signal, bridge or aid to navigation has been received."))
        self.text.write(rich_text.sections(wording.listed(snapshot)) or empty)
        unplaced = sorted(snapshot.unplaced())
        clicked = sorted(set(snapshot.unplaced(or_clicked=True)) - set(unplaced))  # a click may have been wrong
        unplaced += [(key, tr("{title} (placed by you)").format(title=title)) for key, title in clicked]
        self._placing.setVisible(bool(unplaced))
        if unplaced != self._unplaced and not self.stations.is_open:
            self._unplaced = unplaced
            chosen = self.stations.currentData()
            self.stations.clear()
            for key, title in unplaced:
                self.stations.addItem(title, key)
            self.stations.setCurrentIndex(max(self.stations.findData(chosen), 0))
