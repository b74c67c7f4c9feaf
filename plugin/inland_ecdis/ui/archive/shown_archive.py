"""An archive in the window."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDateTimeRange, QgsInterval, QgsProject, QgsTemporalNavigationObject, QgsUnitTypes
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QDateTime, QObject, Qt, QTimeZone, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractButton, QDockWidget, QToolButton

from inland_ecdis import settings
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage.address import Server
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.replay.archive_feed import ArchiveFeed
from inland_ecdis.ui.archive.archive_field import ask_for_archive, place_of
from inland_ecdis.ui.archive.results import ArchiveMoment
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.widgets.background import Background
from inland_ecdis.ui.widgets.branding import icon
from inland_ecdis.ui.widgets.messages import Messages

_STEP_S = 10
_SCOPE = "inland_ecdis"  # of the project's entries
_ENTRIES = ("file", "server", "unix_s", "seen_from")


class _Contents(NamedTuple):
    period: tuple[float, float] | None
    notes: list[str]


class ShownArchive(QObject):
    """Plays an archive as a feed, at the instant that QGIS's temporal controller chooses."""

    frames_wanted = pyqtSignal()
    changed = pyqtSignal(str)  # the archive that is now open or has been read again; empty for none
    moment_shown = pyqtSignal(object)  # an ArchiveMoment, whose vessels and place are to be looked at
    _picture_came = pyqtSignal()  # from the feed's thread

    def __init__(self, canvas: QgsMapCanvas, feeds: RunningFeeds, messages: Messages) -> None:
        super().__init__()
        self.feed: ArchiveFeed | None = None
        self.choice = ""  # that names the open archive
        self._period = (0.0, 0.0)
        self._canvas, self._feeds, self._messages = canvas, feeds, messages
        self._controller = canvas.temporalController()
        self._background = Background(messages)
        self._mode_before = self._controller.navigationMode()
        self._buttons: tuple[QAbstractButton, QToolButton] | None = None  # QGIS's Export Animation, and ours
        self._picture_came.connect(self._show_at_once)
        canvas.temporalRangeChanged.connect(self._follow_controller)
        feeds.options_changed.connect(self._follow_controller)
        feeds.tracker_changed.connect(self._leave_if_replaced)
        QgsProject.instance().writeProject.connect(self._save_in_project)
        QgsProject.instance().cleared.connect(self._end_with_project)

    def close(self) -> None:
        self._background.close()
        self._canvas.temporalRangeChanged.disconnect(self._follow_controller)
        QgsProject.instance().writeProject.disconnect(self._save_in_project)
        QgsProject.instance().cleared.disconnect(self._end_with_project)
        self._leave()

    def ask_and_open(self) -> None:
        if choice := ask_for_archive(self._canvas.window()):
            settings.LAST_ARCHIVE.set(choice)
            self.open(ArchiveMoment(choice))

    def open(self, moment: ArchiveMoment) -> None:
        """Stops the live feeds, and shows the moment."""
        place = place_of(moment.archive)

        def enter(found: _Contents) -> None:
            if found.period is None:
                raise InputError(f"{place}: {tr('holds no traffic')}")
            self._enter(moment, place, found.period, found.notes)

        self._background.run(tr("Opening the archive"), lambda task: _contents_of(place), enter)

    def read_again(self, choice: str) -> None:
        """Follows an import into the open archive, or one that was taken back. An archive that is empty is closed."""
        feed = self.feed

        def follow(found: _Contents) -> None:
            if feed and feed is self.feed and found.period:
                self._period = first, last = found.period
                time = min(max(feed.now() or first, first), last)
                feed.forget(found.notes)
                self._go_to(ArchiveMoment(choice, time, self._feeds.options.reference_mmsi))
                self.changed.emit(choice)
            elif feed is self.feed:
                self._feeds.stop_all()

        if feed and place_of(choice) == feed.place:
            self._background.run(tr("Opening the archive"), lambda task: _contents_of(feed.place), follow)

    def show_result(self, moment: ArchiveMoment) -> None:
        """A click is too little to stop a live feed. If the result's archive has gone, the open one serves."""
        if self._feeds.live:
            self._messages.info(tr("The live feeds keep running. Stop them to see a moment of the archive."))
            return
        with self._messages.showing_errors():
            if self.feed and (moment.archive == self.choice or _is_missing(moment.archive)):
                self._go_to(moment)
            elif not _is_missing(moment.archive):
                self.open(moment)
            elif choice := ask_for_archive(self._canvas.window()):
                self.open(moment._replace(archive=choice))

    def open_that_of_project(self) -> None:
        project = QgsProject.instance()
        file, server, time, seen_from = (project.readEntry(_SCOPE, f"archive/{key}")[0] for key in _ENTRIES)
        if not (file or server) or self._feeds.live:
            return
        instant, mmsi = (int(text) if text.isdecimal() else None for text in (time, seen_from))
        with self._messages.showing_errors():
            self.open(ArchiveMoment(server or project.readPath(file), instant, mmsi))

    def _save_in_project(self) -> None:
        project = QgsProject.instance()
        project.removeEntry(_SCOPE, "archive")
        if self.feed:
            file = project.writePath(str(self.feed.place)) if isinstance(self.feed.place, Path) else ""
            time = self.feed.now()
            values = (file, "" if file else self.choice, time and round(time), self._feeds.options.reference_mmsi)
            for key, value in zip(_ENTRIES, values):
                project.writeEntry(_SCOPE, f"archive/{key}", str(value or ""))

    def _end_with_project(self) -> None:
        if self.feed:
            self._feeds.stop_all()

    def _follow_controller(self) -> None:
        """Seeks the controller's instant. While the controller is off, the last instant stays."""
        span = self._canvas.temporalRange()
        if self.feed and span.begin().isValid():
            self.feed.seek(instant_of(span), self._feeds.options)

    def _enter(
        self, moment: ArchiveMoment, place: Path | Server, period: tuple[float, float], notes: list[str]
    ) -> None:
        feed = ArchiveFeed(place, notes)
        feed.on_picture = self._picture_came.emit
        self._feeds.play(feed, feed.picture)
        self.choice, self._period = moment.archive, period
        self._mode_before = self._controller.navigationMode()
        self.feed = feed
        self._take_over_export()
        self.changed.emit(self.choice)
        self._go_to(moment)

    def _go_to(self, moment: ArchiveMoment) -> None:
        """Gives the controller frames over the whole archive, one of which starts at the moment."""
        first, last = self._period
        time = round(moment.time) if moment.time else math.ceil(first / _STEP_S) * _STEP_S
        before, after = (max(math.ceil(span / _STEP_S), 0) for span in (time - first - _STEP_S + 1, last - time))
        start, end = time - before * _STEP_S, time + (after + 1) * _STEP_S
        feed, self.feed = self.feed, None  # the controller passes other instants while it is being set
        self._controller.pause()
        self._controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
        self._controller.setTemporalRangeCumulative(False)
        self._controller.setTemporalExtents(QgsDateTimeRange(_moment(start), _moment(end)))
        self._controller.setFrameDuration(QgsInterval(_STEP_S, QgsUnitTypes.TemporalUnit.TemporalSeconds))
        self._controller.setCurrentFrameNumber(before)
        self.moment_shown.emit(moment)
        self.feed = feed
        self._follow_controller()

    def _show_at_once(self) -> None:
        if self.feed and self._feeds.tracker:
            self._feeds.tracker.set_options(self._feeds.options)  # which wakes it

    def _take_over_export(self) -> None:
        """Replaces QGIS's Export Animation button, which would give each frame the same traffic."""
        theirs = self._canvas.window().findChild(QAbstractButton, "mExportAnimationButton")
        if theirs is None:
            words = tr("QGIS's Export Animation would repeat one picture of the traffic. Use Export Frames instead.")
            self._messages.problems([], [words])
            return
        for dock in self._canvas.window().findChildren(QDockWidget):
            if dock.isAncestorOf(theirs):
                dock.show()
                dock.raise_()
                self._canvas.window().resizeDocks([dock], [8 * dock.fontMetrics().height()], Qt.Orientation.Vertical)
        ours = QToolButton()
        ours.setObjectName("InlandEcdisExportFrames")
        ours.setIcon(icon("export-frames"))
        ours.setText(tr("Export Frames…"))
        ours.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        ours.setToolTip(tr("Save a picture of the map for each frame of the range"))
        ours.clicked.connect(self.frames_wanted)
        self._buttons = (theirs, ours)
        _swap(theirs, ours)

    def _leave_if_replaced(self) -> None:
        if self._feeds.replay is not self.feed:
            self._leave()

    def _leave(self) -> None:
        if self.feed:
            self.feed = None
            self._controller.pause()
            self._controller.setNavigationMode(self._mode_before)
            self.changed.emit("")
        if self._buttons:
            theirs, ours = self._buttons
            self._buttons = None
            _swap(ours, theirs)
            ours.deleteLater()


def _contents_of(place: Path | Server) -> _Contents:
    with Archive(place) as archive:
        return _Contents(archive.period, archive.notes)


def instant_of(span: QgsDateTimeRange) -> float:
    return span.begin().toMSecsSinceEpoch() / 1000


def _is_missing(choice: str) -> bool:
    place = place_of(choice)
    return isinstance(place, Path) and not place.is_file()


def _moment(time: int) -> QDateTime:
    return QDateTime.fromSecsSinceEpoch(time, QTimeZone.utc()).toUTC()


def _swap(old: QAbstractButton, new: QAbstractButton) -> None:
    old.parentWidget().layout().replaceWidget(old, new)
    old.hide()
    new.show()
