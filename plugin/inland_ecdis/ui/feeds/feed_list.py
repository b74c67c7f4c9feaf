"""The Feeds dialog."""

from __future__ import annotations

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QEvent, QObject, QTimer
from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPlainTextEdit,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.description import FeedDescription
from inland_ecdis.feeds.live.serial_port import serial_ports
from inland_ecdis.ui.feeds.feed_form import FeedForm
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import Form, column_of, lay_out, plain_label
from inland_ecdis.ui.widgets.row_list import RowList
from inland_ecdis.ui.widgets.wrapping import WrappingButton, WrappingTabs, WrappingTick

_REFRESH_MS = 500
_MONITOR_LINES = 1000


class FeedList(QDialog):
    """The saved feeds with their state, their recording and a monitor of the raw lines; or the form of one feed.

    The wheelhouse borrows `content` as it does a dock's widget, so only that tells whether the user sees the list.
    """

    def __init__(self, parent: QWidget, feeds: RunningFeeds) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Feeds"))
        self.resize(720, 560)
        self._feeds = feeds
        self._monitored = 0  # how many raw lines have been fetched
        self._edited: FeedDescription | None = None  # None while the form is that of a new feed
        self._to_remove: FeedDescription | None = None

        self.tabs = WrappingTabs()
        self.tabs.addTab(self._make_list(), tr("Feeds"))
        self.tabs.addTab(self._make_monitor(), tr("Monitor"))
        self.content = QStackedWidget()
        self.content.addWidget(self.tabs)
        self.content.addWidget(self._make_editor())
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        close.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        lay_out(QVBoxLayout(self), self.content, close)

        feeds.changed.connect(self._refresh)
        feeds.tracker_changed.connect(self._restart_monitor)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._refresh)
        self.tabs.installEventFilter(self)

    def widget(self) -> QWidget:
        return self.content

    def setWidget(self, content: QWidget) -> None:
        self.layout().insertWidget(0, content)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is self.tabs and event.type() == QEvent.Type.Show:
            self._to_remove = None
            self._timer.start(_REFRESH_MS)
            self._refresh()
        return False

    def _make_list(self) -> QWidget:
        self.hint = plain_label(tr("No feeds yet. Add your transponder, receiver or shore feed."))
        self.list = RowList()
        self.list.itemSelectionChanged.connect(self._refresh)
        self.list.itemDoubleClicked.connect(lambda: self._edit(self._chosen()))
        self.add_button, self.edit_button = WrappingButton(tr("Add…")), WrappingButton(tr("Edit…"))
        self.start_button, self.stop_button = WrappingButton(tr("Start")), WrappingButton(tr("Stop"))
        self.remove_button = WrappingButton(tr("Remove"))
        self.add_button.clicked.connect(lambda: self._edit(None))
        self.edit_button.clicked.connect(lambda: self._edit(self._chosen()))
        self.start_button.clicked.connect(lambda: self._feeds.start(self._chosen()))
        self.stop_button.clicked.connect(lambda: self._feeds.stop(self._chosen()))
        self.remove_button.clicked.connect(self._remove)
        running = lay_out(QHBoxLayout(), self.start_button, self.stop_button)
        saved = lay_out(QHBoxLayout(), self.add_button, self.edit_button, self.remove_button)

        self._recording = Form()
        self.record = WrappingTick(tr("Record all live feeds"), checked=bool(settings.RECORDING.get()))
        self.record.setToolTip(tr("Time-stamped NMEA, a file a day"))
        self.folder = self._recording.file(tr("Record to"), settings.RECORDING_FOLDER)
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.lineEdit().setPlaceholderText(str(settings.recording_folder()))
        self.record.toggled.connect(self._store_recording)
        self.folder.fileChanged.connect(self._store_recording)
        self.recording_state = touch.StatusLabel("note")
        folder = touch.desk_only(column_of(self._recording.layout, margin=0))
        column = column_of(self.hint, self.list, running, saved, self.record, folder, self.recording_state)
        column.layout().setStretchFactor(self.list, 1)
        return column

    def _make_monitor(self) -> QWidget:
        self.monitor = QPlainTextEdit()
        self.monitor.setReadOnly(True)
        self.monitor.setMaximumBlockCount(_MONITOR_LINES)
        self.monitor.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.monitor.setPlaceholderText(tr("The lines of a running feed appear here as they come in."))
        self._hold = WrappingTick(tr("Hold"))
        return column_of(self.monitor, self._hold)

    def _make_editor(self) -> QWidget:
        self.form = FeedForm()
        self.go = touch.main_button("", self._save)
        self.cancel = touch.button(tr("Cancel"), "", lambda: self.content.setCurrentWidget(self.tabs))
        self.form.completed.connect(self.go.setEnabled)
        return column_of(touch.scrolling(self.form), lay_out(QHBoxLayout(), self.cancel, self.go))

    def _chosen(self) -> FeedDescription:
        return self._feeds.saved[self.list.currentRow()]

    def _edit(self, feed: FeedDescription | None) -> None:
        self._edited = feed
        others = [saved for saved in self._feeds.saved if saved != feed]
        self.form.edit(feed or FeedDescription("serial" if serial_ports() else "tcp"), others)
        self.go.setText(tr("Save") if feed else tr("Add and Start"))
        self.content.setCurrentIndex(1)

    def _save(self) -> None:
        feed = self.form.description()
        self._feeds.save(feed, self._edited)
        if self._edited is None:
            self._feeds.start(feed)
        self.content.setCurrentWidget(self.tabs)
        self.list.setCurrentRow(self._feeds.saved.index(feed))

    def _remove(self) -> None:
        """Removes only at the second press, since a finger slips."""
        if self._to_remove == self._chosen():
            self._feeds.forget(self._chosen())
        else:
            self._to_remove = self._chosen()
            self._refresh()

    def _store_recording(self) -> None:
        self._recording.store()
        settings.RECORDING.set(int(self.record.isChecked()))
        self._feeds.apply_recording()

    def _restart_monitor(self) -> None:
        self._monitored = 0
        self.monitor.clear()

    def _in_words(self, feed: FeedDescription) -> str:
        status = self._feeds.live[feed].status() if feed in self._feeds.live else None
        state = status.in_words().removeprefix(f"{status.name}: ") if status else tr("stopped")
        notes = (feed.title, feed.starts_with_qgis and tr("Starts with QGIS"), feed.may_send and tr("Sending"))
        return "\n".join([feed.name, state, " · ".join(note for note in notes if note)])

    def _refresh(self) -> None:
        if not self.tabs.isVisible():
            self._timer.stop()
            return
        feeds, tracker = self._feeds, self._feeds.tracker
        self.list.fill([self._in_words(feed) for feed in feeds.saved])
        if feeds.saved and not self.list.selectedItems():
            self.list.setCurrentRow(max(self.list.currentRow(), 0))
        chosen = self._chosen() if feeds.saved else None
        if self._to_remove != chosen:
            self._to_remove = None
        self.hint.setVisible(chosen is None)
        self.edit_button.setEnabled(chosen is not None)
        self.remove_button.setEnabled(chosen is not None)
        self.remove_button.setText(tr("Sure?") if self._to_remove else tr("Remove"))
        self.start_button.setEnabled(chosen is not None and chosen not in feeds.live)
        self.stop_button.setEnabled(chosen in feeds.live)
        recording = tracker.latest.recording if tracker else None
        self.recording_state.say_or_hide(recording.in_words() if recording else "")
        if tracker and self.monitor.isVisible() and not self._hold.isChecked():
            self._monitored, lines = tracker.raw_lines(self._monitored)
            if lines:
                self.monitor.appendPlainText("\n".join(lines[-_MONITOR_LINES:]))
