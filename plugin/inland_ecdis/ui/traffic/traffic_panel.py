"""The panel beside the map."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAction, QHBoxLayout, QSplitter, QStackedWidget, QToolButton

from inland_ecdis.base.language import tr
from inland_ecdis.feeds.feed import Feed
from inland_ecdis.feeds.tracker import Update
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import mmsi_of
from inland_ecdis.traffic.wording.sources import sources_summary
from inland_ecdis.ui.feeds.replay_bar import ReplayBar
from inland_ecdis.ui.traffic.fairway_page import FairwayPage
from inland_ecdis.ui.traffic.target_controls import TargetControls
from inland_ecdis.ui.traffic.target_list import TargetList
from inland_ecdis.ui.widgets import rich_text
from inland_ecdis.ui.widgets.branding import NAME
from inland_ecdis.ui.widgets.forms import column_of, lay_out, plain_label
from inland_ecdis.ui.widgets.touch import desk_only
from inland_ecdis.ui.widgets.wrapping import WrappingButton, WrappingTabs

_WELCOME = tr(
    "Download or import your charts, then connect to a feed or replay a log. To analyse logs, import them into an "
    "archive. The demo needs nothing.\n\n"
    "This is a display in information mode. It is not type-approved, and does not replace radar or a look-out."
)
_TARGETS_TAB, _INBOX_TAB = 0, 2


class TrafficPanel(QgsDockWidget):
    """The feeds' state, the targets with their details, the fairway's news and the inbox. Without a feed, a welcome."""

    reference_chosen = pyqtSignal(object)  # an MMSI, or None for the own ship

    def __init__(self, first_steps: Iterable[QAction]) -> None:
        super().__init__(NAME)
        self.setObjectName("InlandEcdisTraffic")
        self._update: Update | None = None
        self._snapshot = Snapshot()
        self._selected: int | None = None
        self._texts_read = 0
        self._has_traffic = self._details_wait = False

        self.status, self.reference = desk_only(plain_label()), desk_only(plain_label())
        self.targets = TargetList()
        self.controls = TargetControls(self.targets)
        self.controls.filtered.connect(self._count_targets)
        self.use_selected = WrappingButton(tr("See from Selected"))
        self.use_selected.setToolTip(tr("Work out range, CPA and relative motion from the selected vessel"))
        self.use_selected.clicked.connect(
            lambda: self.reference_chosen.emit(self._selected and mmsi_of(self._selected))
        )
        self.use_own = WrappingButton(tr("See from Own Ship"))
        self.use_own.clicked.connect(lambda: self.reference_chosen.emit(None))
        self.use_own.setToolTip(tr("Work out range, CPA and relative motion from the own ship again"))
        seen_from = lay_out(QHBoxLayout(), self.reference, self.use_selected, self.use_own)
        seen_from.setStretchFactor(self.reference, 1)

        self.details, self.inbox = rich_text.TextPage(), rich_text.TextPage()
        self.fairway = FairwayPage()
        self.details.installEventFilter(self)
        self.replay_bar = ReplayBar()
        splitter = QSplitter(Qt.Orientation.Vertical)
        self.targets.column_bar.setMinimumWidth(self.targets.wanted_width())
        listed = column_of(self.controls, self.targets, desk_only(self.targets.column_bar))
        described = column_of(self.details, seen_from)
        listed.layout().setStretch(1, 1)
        described.layout().setStretch(0, 1)
        splitter.addWidget(listed)
        splitter.addWidget(described)
        splitter.setChildrenCollapsible(False)
        splitter.setSizes([5200, 4800])
        self.tabs = WrappingTabs()
        self.tabs.addTab(splitter, "")
        self.tabs.addTab(self.fairway, tr("Fairway"))
        self.tabs.addTab(self.inbox, "")
        self.tabs.currentChanged.connect(lambda: self.show_update(self._update))

        welcome = column_of(plain_label(_WELCOME), desk_only(column_of(*map(_button_for, first_steps))), margin=12)
        welcome.layout().addStretch()
        self._pages = QStackedWidget()
        self._pages.addWidget(welcome)
        running = column_of(self.status, self.replay_bar, self.tabs, margin=0)
        running.layout().setStretch(2, 1)
        self._pages.addWidget(running)
        self.setWidget(self._pages)

    @property
    def unread_texts(self) -> int:
        return max(self._snapshot.texts_received - self._texts_read, 0)

    def inbox_notice(self) -> str:
        unread = self.unread_texts
        words = tr("{number} new text in the inbox") if unread == 1 else tr("{number} new texts in the inbox")
        return words.format(number=unread) if unread else ""

    def begin(self, replay: Feed | None, *, has_traffic: bool = True) -> None:
        """Makes ready for a new picture. One without traffic has all that it shows on the page Fairway."""
        if not has_traffic:
            self.tabs.setCurrentWidget(self.fairway)
        elif not self._has_traffic:
            self.tabs.setCurrentIndex(_TARGETS_TAB)
        self._has_traffic = has_traffic
        self._texts_read = 0
        self.replay_bar.control(replay)

    def select(self, mmsi: int | None) -> None:
        self._selected = mmsi
        self.targets.select(mmsi)
        if mmsi is not None:
            self.tabs.setCurrentIndex(_TARGETS_TAB)
        self._show_details()

    def show_update(self, update: Update | None) -> None:
        self._update, before = update, self._snapshot.time or 0
        self._snapshot = snapshot = update.snapshot if update else Snapshot()
        # The details' layout is the dearest part of an update, and once a second is enough to read them.
        self._details_wait = not self._details_wait and 0 < (snapshot.time or 0) - before < 1
        self._pages.setCurrentIndex(1 if update else 0)
        if update:
            lines = [status.in_words() for status in update.statuses] or [tr("No feed is running")]
            if update.recording:
                lines.append(update.recording.in_words())
            if snapshot.sources:
                lines.append(sources_summary(snapshot.sources, snapshot.time))
            self.status.setText("\n".join(lines))
        self.replay_bar.refresh()
        self.reference.setText(wording.reference_line(snapshot))
        self.use_own.setVisible(not snapshot.reference_is_own_ship)
        if self.tabs.isVisible():
            self._fill_targets()
        if self.details.isVisible() and not self._details_wait:
            self._show_details()
        self._texts_read = min(self._texts_read, snapshot.texts_received)  # a replay may have gone back
        if self.tabs.currentWidget() is self.fairway:
            self.fairway.fill(snapshot)
        elif self.tabs.currentWidget() is self.inbox:
            empty = rich_text.paragraph(tr("No safety text has been received."))
            self.inbox.write(rich_text.sections(wording.inbox(snapshot)) or empty)
            if not self.inbox.visibleRegion().isEmpty():
                self._texts_read = snapshot.texts_received
        unread = self.unread_texts
        self.tabs.setTabText(_INBOX_TAB, tr("Inbox ({count} new)").format(count=unread) if unread else tr("Inbox"))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self._fill_targets()
            self._show_details()
        return False

    def _fill_targets(self) -> None:
        self.targets.fill(self._snapshot)
        self._count_targets()

    def _count_targets(self) -> None:
        count, shown = len(self._snapshot.vessels), self.targets.model().rowCount()
        text = tr("Targets ({count})") if shown == count else tr("Targets ({shown} of {count})")
        self.tabs.setTabText(_TARGETS_TAB, text.format(count=count, shown=shown))

    def _show_details(self) -> None:
        snapshot = self._snapshot
        index = None if self._selected is None else snapshot.index_of.get(self._selected)
        self.use_selected.setEnabled(index is not None)
        own = snapshot.own
        if index is not None:
            target = snapshot.target(index)
            html = rich_text.heading(wording.title(target.vessel))
            html += rich_text.paragraph(wording.approach(snapshot, target), bold=True)
        elif self._selected is not None and not (own and own.vessel.key == self._selected):
            text = tr("{mmsi} is lost and no longer in the picture.").format(mmsi=f"{mmsi_of(self._selected):09}")
            self.details.write(rich_text.paragraph(text))
            return
        else:
            html = rich_text.paragraph(tr("Select a target in the list, or click it on the map."))
            html += rich_text.heading(wording.title(own.vessel)) if own else ""
        self.details.write(html + rich_text.sections(wording.details(snapshot, index)))


def _button_for(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setAutoRaise(True)
    return button
