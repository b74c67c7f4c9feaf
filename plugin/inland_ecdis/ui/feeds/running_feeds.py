"""The feeds in the window."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.description import FeedDescription, from_text, named, to_text
from inland_ecdis.feeds.feed import Feed
from inland_ecdis.feeds.live.opening import make_feed
from inland_ecdis.feeds.tracker import Tracker, TrackerOptions
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.poller import Poller
from inland_ecdis.services.sources import Source
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.published.store import LiveBulletinStore
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.known_vessels import KnownVessels
from inland_ecdis.traffic.vessels.time_outs import TimeOuts
from inland_ecdis.ui.widgets.messages import Messages

_SAVE_NAMES_MS = 5 * 60 * 1000


class RunningFeeds(QObject):
    """The saved feeds, and which of them run. Live feeds share one tracker; a replay has its own.

    The live tracker also shows the sources of levels, warnings and notices, and runs for them alone if need be.
    """

    tracker_changed = pyqtSignal()
    options_changed = pyqtSignal()
    changed = pyqtSignal()  # a feed was saved, forgotten, started or stopped
    _cannot_save = pyqtSignal(str)  # from the thread that saves the vessels' names

    def __init__(self, messages: Messages) -> None:
        super().__init__()
        self.options = _tracker_options(None, Surroundings(), FitSettings())
        self.tracker: Tracker | None = None
        self.has_traffic = False  # the tracker is not there for the sources alone
        self.sources = Poller(settings.data_file("sources"))
        self.replay: Feed | None = None  # it plays a log or an archive
        self.live: dict[FeedDescription, Feed] = {}
        self.saved: list[FeedDescription] = []
        self._messages = messages
        self._bulletins = LiveBulletinStore(lambda _: self.sources.statuses())
        self._known: KnownVessels | None = None
        self._saver: threading.Thread | None = None
        self._save_timer = QTimer(self)
        self._save_timer.timeout.connect(self._save_names_meanwhile)
        self._cannot_save.connect(self._report_cannot_save)
        self.changed.connect(self._remember_running)
        if stored := settings.FEEDS.get():
            try:
                self.saved = from_text(stored)
            except InputError as error:
                settings.UNREADABLE_FEEDS.set(stored)  # so that the next change does not lose them
                messages.error(str(error))

    def configure(self, reference_mmsi: int | None, surroundings: Surroundings, fit_settings: FitSettings) -> None:
        """Gives the tracker, and all later ones, these three and the present settings."""
        self.options = _tracker_options(reference_mmsi, surroundings, fit_settings)
        if self.tracker:
            self.tracker.set_options(self.options)
            self.options_changed.emit()

    def save(self, feed: FeedDescription, instead_of: FeedDescription | None = None) -> None:
        """Saves a feed. It also takes the place of one with the same address, and runs if a replaced one did."""
        if feed.may_send:  # only one connection may
            self.disable_sending(but=(feed, instead_of))
        replaced = [saved for saved in self.saved if saved == instead_of or saved.title == feed.title]
        others = [saved for saved in self.saved if saved not in replaced]
        feed = named(feed, others)
        if replaced == [feed] and replaced[0].name == feed.name:
            return
        was_running = any(old in self.live for old in replaced)
        self._store([*others, feed])
        for old in replaced:
            self.stop(old)
        if was_running:
            self.start(feed)

    def disable_sending(self, but: tuple[FeedDescription | None, ...] = ()) -> None:
        for feed in list(self.saved):
            if feed.may_send and feed not in but:
                self.save(replace(feed, may_send=False), feed)

    def forget(self, feed: FeedDescription) -> None:
        self.stop(feed)
        self._store([saved for saved in self.saved if saved != feed])

    def start(self, feed: FeedDescription) -> None:
        if self.tracker is None or self.replay or not self.has_traffic:
            self._end_tracker()
            self.has_traffic = True
            self.tracker = Tracker(self.options, partial(self._live_picture, self._known_vessels()))
            self._save_timer.start(_SAVE_NAMES_MS)
            self.apply_recording()
            self.tracker_changed.emit()
        if feed not in self.live:
            feed = next((saved for saved in self.saved if saved == feed), feed)  # which has the name
            self.live[feed] = make_feed(feed, settings.SIGN_BIT.get())
            self.tracker.add(self.live[feed])
        self.changed.emit()

    def stop(self, feed: FeedDescription) -> None:
        """Stops a live feed. Its vessels stay in the picture, and grow old."""
        if self.tracker and feed in self.live:
            self.tracker.remove(self.live.pop(feed))
            self.changed.emit()

    def play(self, replay: Feed, new_picture: Callable[[], Picture] = Picture) -> None:
        self._end_tracker()
        self.tracker = Tracker(self.options, new_picture)
        self.replay, self.has_traffic = replay, True
        self.tracker.add(replay)
        self.tracker_changed.emit()
        self.changed.emit()

    def start_last(self) -> None:
        """Starts the feeds that ran last time."""
        titles = settings.LAST_FEEDS.get().split("\n")
        for feed in self.saved:
            if feed.title in titles:
                self.start(feed)

    def stop_all(self) -> None:
        """Ends the traffic. The sources that are on stay."""
        if self.has_traffic:
            self._show_only_sources()

    def ask_sources(self, sources: Iterable[Source], web: Web) -> None:
        self.sources.choose(sources, web)
        if not self.has_traffic and self.sources.is_on != (self.tracker is not None):
            self._show_only_sources()

    def close(self) -> None:
        self._end_tracker()  # first, so that the recording does not take the sources for turned off
        self.tracker_changed.emit()
        self.sources.stop()

    def apply_recording(self) -> None:
        if self.tracker and not self.replay:
            self.tracker.record_to(
                settings.recording_folder() if settings.RECORDING.get() else None, self.sources.records
            )

    def _remember_running(self) -> None:
        if self.live:
            settings.LAST_FEEDS.set("\n".join(feed.title for feed in self.live))

    def _store(self, feeds: list[FeedDescription]) -> None:
        self.saved = feeds
        settings.FEEDS.set(to_text(feeds))
        self.changed.emit()

    def _show_only_sources(self) -> None:
        self._end_tracker()
        if self.sources.is_on:
            self.tracker = Tracker(self.options, self._live_picture)
            self.apply_recording()
        self.tracker_changed.emit()
        self.changed.emit()

    def _live_picture(self, known: KnownVessels | None = None) -> Picture:
        picture = Picture(known)
        picture.bulletins = self._bulletins
        return picture

    def _known_vessels(self) -> KnownVessels:
        known = self._known = KnownVessels(settings.data_file("known-vessels.json"))
        if known.problem:
            self._messages.error(known.problem)
        return known

    def _end_tracker(self) -> None:
        self._save_timer.stop()
        if self.tracker:
            self.tracker.stop()
        if self._saver:
            self._saver.join()
        self._save_names()
        self.tracker = self.replay = self._known = self._saver = None
        self.live, self.has_traffic = {}, False

    def _save_names_meanwhile(self) -> None:
        if not (self._saver and self._saver.is_alive()):
            self._saver = threading.Thread(target=self._save_names, name="Inland ECDIS names")
            self._saver.start()

    def _save_names(self) -> None:
        try:
            if self._known:
                self._known.save()
        except InputError as error:
            self._cannot_save.emit(str(error))

    def _report_cannot_save(self, cause: str) -> None:
        self._messages.info(tr("The vessels' names are not being remembered: {cause}").format(cause=cause))


def _tracker_options(
    reference_mmsi: int | None, surroundings: Surroundings, fit_settings: FitSettings
) -> TrackerOptions:
    time_outs = TimeOuts(settings.LOST_FACTOR.get(), settings.SIGNAL_OUTDATED_S.get(), settings.SIGNAL_GONE_S.get())
    own_choice = settings.own_choice()
    return TrackerOptions(reference_mmsi, surroundings, time_outs, settings.alarm_limits(), fit_settings, own_choice)
