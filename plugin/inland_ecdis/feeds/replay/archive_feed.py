"""Plays an archive like a replay: the tracker gets the whole picture of the instant that is asked for."""

from __future__ import annotations

import threading
from collections.abc import Callable
from pathlib import Path

from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import PastPicture
from inland_ecdis.archive.storage.address import Server
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words
from inland_ecdis.feeds.feed import FAILED, PAUSED, Feed, FeedBatch, FeedStatus
from inland_ecdis.feeds.tracker import TrackerOptions
from inland_ecdis.traffic.picture import Picture


class _Status(FeedStatus):
    """An archive's status, which has no count of reports and no rate."""

    def in_words(self) -> str:
        return "\n".join((self.caution(), *self.notes))


class ArchiveFeed(Feed):
    """Shows an archive at one instant. Its tracker must take `picture` as the maker of new pictures."""

    is_replay = True

    def __init__(self, place: Path | Server, notes: list[str]) -> None:
        super().__init__(place.name if isinstance(place, Path) else str(place))
        self.place = place
        self._notes = tuple(notes)
        self._state = (PAUSED, tr("not live; reading"))
        self._wanted: tuple[float, TrackerOptions] | None = None
        self._asked = threading.Event()
        # The instant that was read last, its picture, and the state to show with it.
        self._ready: tuple[float | None, Picture, tuple[str, str]] = (None, Picture(), self._state)
        self._time: float | None = None
        self.on_picture: Callable[[], None] = lambda: None  # on the feed's thread

    def seek(self, time: float, options: TrackerOptions) -> None:
        if self._wanted != (time, options) or self._state[0] == FAILED:
            self._wanted = (time, options)
            self._asked.set()

    def forget(self, notes: list[str]) -> None:
        """Has the next seek read its instant anew, since the archive has changed."""
        self._wanted, self._notes = None, tuple(notes)

    def picture(self) -> Picture:
        """Goes over to the picture that was read last. Under the tracker's lock, picture and time change together."""
        self._time, picture, self._state = self._ready
        return picture

    def now(self) -> float | None:
        return self._time

    def status(self) -> FeedStatus:
        return _Status(*super().status()._replace(notes=self._notes))

    def ask_to_stop(self) -> None:
        super().ask_to_stop()
        self._asked.set()

    def _run(self) -> None:
        while self._asked.wait():
            self._asked.clear()
            if self._stopping.is_set():
                return
            if (wanted := self._wanted) is None:
                continue
            time, options = wanted
            try:
                # Anew each time: a server may have been away, and GDAL drops the locks of a reader that stays.
                with Archive(self.place) as archive:
                    picture = PastPicture(
                        archive,
                        time,
                        options.surroundings,
                        options.time_outs,
                        options.own_choice,
                        options.reference_mmsi,
                        before=self._ready[1],
                    )
                    self._ready = (time, picture, (PAUSED, _detail(time, archive.period)))
            except InputError as error:
                self._ready = (time, Picture(), (FAILED, str(error)))
            self._deliver(FeedBatch(afresh=True))
            self.on_picture()


def _detail(time: float, period: tuple[float, float] | None) -> str:
    is_inside = period and period[0] <= time <= period[1]
    words = tr("not live: {time}") if is_inside else tr("not live: {time}, which is outside the archive")
    return words.format(time=in_words(time))
