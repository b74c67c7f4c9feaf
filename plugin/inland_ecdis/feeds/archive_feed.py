"""An archive in the place of a replay: it gives the watch the whole picture of the instant that was asked for last."""

from __future__ import annotations

import threading
from collections.abc import Callable
from pathlib import Path

from inland_ecdis.archive.address import Server
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import PastPicture
from inland_ecdis.errors import InputError
from inland_ecdis.feeds.feed import FAILED, PAUSED, Batch, Feed, FeedStatus
from inland_ecdis.language import tr
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.time_outs import TimeOuts


class _Status(FeedStatus):
    def in_words(self) -> str:
        """An archive has no count of reports and no rate."""
        return "\n".join((self.caution(), *self.notes))


class ArchiveFeed(Feed):
    """Its watch must take `picture` as the maker of new pictures."""

    is_replay = True

    def __init__(self, place: Path | Server, notes: list[str]) -> None:
        super().__init__(place.name if isinstance(place, Path) else str(place))
        self.place = place
        self._notes = tuple(notes)
        self._state = (PAUSED, tr("archive, not live"))
        self._wanted: tuple[float, TimeOuts] | None = None
        self._asked = threading.Event()
        self._ready: tuple[float | None, Picture] = (None, Picture())
        self._time: float | None = None
        self.on_picture: Callable[[], None] = lambda: None  # on the feed's thread

    def seek(self, time: float, time_outs: TimeOuts) -> None:
        if self._wanted != (time, time_outs) or self._state[0] == FAILED:
            self._wanted = (time, time_outs)
            self._asked.set()

    def picture(self) -> Picture:
        """The watch calls it under its lock, so that it never sees one instant's picture with another's time."""
        self._time, picture = self._ready
        return picture

    def now(self) -> float | None:
        return self._time

    def status(self) -> FeedStatus:
        return _Status(*super().status()._replace(notes=self._notes))

    def ask_to_stop(self) -> None:
        super().ask_to_stop()
        self._asked.set()

    def _run(self) -> None:
        archive = None
        try:
            while self._asked.wait():
                self._asked.clear()
                if self._stopping.is_set() or self._wanted is None:
                    return
                time, time_outs = self._wanted
                try:
                    archive = archive or Archive(self.place)
                    self._ready = (time, PastPicture(archive, time, time_outs))
                    self._state = (PAUSED, _detail(time, archive.period))
                except InputError as error:  # the next seek opens it anew
                    self._ready, self._state = (time, Picture()), (FAILED, str(error))
                    if archive:
                        archive.close()
                    archive = None
                self._deliver(Batch(afresh=True))
                self.on_picture()
        finally:
            if archive:
                archive.close()


def _detail(time: float, period: tuple[float, float] | None) -> str:
    is_inside = period and period[0] <= time <= period[1]
    return tr("archive, not live") if is_inside else tr("archive, not live; it holds nothing of this time")
