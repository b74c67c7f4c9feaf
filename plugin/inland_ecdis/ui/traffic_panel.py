"""The panel beside the map: the feeds' state, the targets with their details, the fairway's news, the inbox."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget, QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QToolButton,
)

from inland_ecdis.feeds.replay import ReplayFeed
from inland_ecdis.feeds.watch import Update
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import rich_text
from inland_ecdis.ui.fairway_page import FairwayPage
from inland_ecdis.ui.forms import column_of, plain_label
from inland_ecdis.ui.replay_bar import ReplayBar
from inland_ecdis.ui.target_list import TargetList
from inland_ecdis.ui.toolbar import NAME, Toolbar

_WELCOME = (
    "Import your charts, then connect to a feed or replay a log. The demo needs neither.\n\n"
    "This is a display in information mode. It is not type-approved, and does not replace radar or a look-out."
)


class TrafficPanel(QgsDockWidget):
    reference_chosen = pyqtSignal(object)  # an MMSI, or None for the own ship

    def __init__(self, toolbar: Toolbar) -> None:
        super().__init__(NAME)
        self.setObjectName("InlandEcdisTraffic")
        self._update: Update | None = None
        self._selected: int | None = None
        self._texts_read = 0

        self.status, self.reference = plain_label(), plain_label()
        self.targets = TargetList()
        self.search = QgsFilterLineEdit()
        self.search.setPlaceholderText("Filter by name, MMSI or ENI")
        self.search.valueChanged.connect(self.targets.filter)
        self.use_selected = QPushButton("See from Selected")
        self.use_selected.setToolTip("Work out range, CPA and relative motion from the selected vessel")
        self.use_selected.clicked.connect(lambda: self.reference_chosen.emit(self._selected))
        self.use_own = QPushButton("See from Own Ship")
        self.use_own.clicked.connect(lambda: self.reference_chosen.emit(None))
        controls = QHBoxLayout()
        for control in (self.search, self.use_selected, self.use_own):
            controls.addWidget(control)

        self.details, self.fairway, self.inbox = rich_text.Page(), FairwayPage(), rich_text.Page()
        self.replay_bar = ReplayBar()
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.addWidget(column_of(self.reference, controls, self.targets))
        splitter.addWidget(self.details)
        splitter.setSizes([550, 450])
        self.tabs = QTabWidget()
        self.tabs.addTab(splitter, "")
        self.tabs.addTab(self.fairway, "Fairway")
        self.tabs.addTab(self.inbox, "")
        self.tabs.currentChanged.connect(lambda: self.show_update(self._update))

        self._pages = QStackedWidget()
        self._pages.addWidget(_welcome(toolbar))
        self._pages.addWidget(column_of(self.status, self.replay_bar, self.tabs))
        self.setWidget(self._pages)

    @property
    def unread_texts(self) -> int:
        return max(self._update.snapshot.texts_received - self._texts_read, 0) if self._update else 0

    def begin(self, replay: ReplayFeed | None) -> None:
        """A new picture starts."""
        self._texts_read = 0
        self.replay_bar.control(replay)

    def select(self, mmsi: int | None) -> None:
        self._selected = mmsi
        self.targets.select(mmsi)
        if mmsi is not None:
            self.tabs.setCurrentIndex(0)
        self._show_details()

    def show_update(self, update: Update | None) -> None:
        self._update = update
        self._pages.setCurrentIndex(update is not None)
        snapshot = update.snapshot if update else Snapshot()
        statuses = [each.in_words() for each in update.statuses] if update else []
        recording = [update.recording.in_words()] if update and update.recording else []
        self.status.setText("\n".join((statuses or ["No feed is running"]) + recording))
        self.replay_bar.refresh()
        self.reference.setText(wording.reference_line(snapshot))
        self.use_own.setVisible(not snapshot.reference_is_own_ship)
        self.tabs.setTabText(0, f"Targets ({len(snapshot.vessels)})")
        self.targets.fill(snapshot)
        self._show_details()
        self._texts_read = min(self._texts_read, snapshot.texts_received)  # a replay may have gone back
        if self.tabs.currentWidget() is self.fairway:
            self.fairway.fill(snapshot)
        elif self.tabs.currentWidget() is self.inbox:
            empty = rich_text.paragraph("No safety text has been received.")
            self.inbox.write(rich_text.sections(wording.inbox(snapshot)) or empty)
            if not self.inbox.visibleRegion().isEmpty():
                self._texts_read = snapshot.texts_received
        self.tabs.setTabText(2, f"Inbox ({self.unread_texts} new)" if self.unread_texts else "Inbox")

    def _show_details(self) -> None:
        snapshot = self._update.snapshot if self._update else Snapshot()
        index = None if self._selected is None else snapshot.index_of.get(self._selected)
        self.use_selected.setEnabled(index is not None)
        own = snapshot.own
        if index is not None:
            target = snapshot.target(index)
            html = rich_text.heading(wording.title(target.vessel))
            html += rich_text.paragraph(wording.approach(snapshot, target), bold=True)
        elif self._selected is not None and not (own and own.vessel.mmsi == self._selected):
            self.details.write(rich_text.paragraph(f"{self._selected:09} is lost and no longer in the picture."))
            return
        else:
            html = rich_text.paragraph("Select a target in the list, or click it on the map.")
            html += rich_text.heading(wording.title(own.vessel)) if own else ""
        self.details.write(html + rich_text.sections(wording.details(snapshot, index)))


def _welcome(toolbar: Toolbar) -> Any:
    buttons = []
    for name in ("import_folder", "list_charts", "connect", "replay", "demo"):
        button = QToolButton()
        button.setDefaultAction(toolbar.actions[name])
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setAutoRaise(True)
        buttons.append(button)
    page = column_of(plain_label(_WELCOME), *buttons)
    page.layout().setContentsMargins(12, 12, 12, 12)
    page.layout().addStretch()
    return page
