"""The bulletins of all sources, laid on the charts once and then read for every snapshot."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Iterator, Sequence

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.levels_placed import PlacedLevels
from inland_ecdis.traffic.published.notices import Notice
from inland_ecdis.traffic.published.notices_placed import PlacedNotices
from inland_ecdis.traffic.published.warnings_placed import PlacedWarnings
from inland_ecdis.traffic.surroundings import Surroundings

_LOG = logging.getLogger(__name__)
SourcesAt = Callable[["float | None"], Sequence[SourceStatus]]


class Published:
    """What some sources say, placed. Making it is slow, so it takes from `before` whatever has not changed."""

    levels: PlacedLevels
    warnings: PlacedWarnings
    notices: PlacedNotices

    def __init__(
        self, sources: Sequence[SourceStatus], surroundings: Surroundings, before: Published | None = None
    ) -> None:
        self.sources, self.surroundings = sources, surroundings
        oldest_first = sorted(sources, key=lambda source: source.fetched or 0.0)
        bulletins = [source.bulletin for source in oldest_first if source.bulletin]
        self._levels = tuple(level for bulletin in bulletins for level in bulletin.levels)
        self._clearances = tuple(clearance for bulletin in bulletins for clearance in bulletin.clearances)
        self._warnings = tuple(warning for bulletin in bulletins for warning in bulletin.warnings)
        self._notices = tuple(notice for source in oldest_first for notice in _notices_of(source))

        same = before if before and before.surroundings is surroundings else None
        if same and (same._levels, same._clearances) == (self._levels, self._clearances):
            self.levels = same.levels
        else:
            self.levels = PlacedLevels(self._levels, self._clearances, surroundings, before.levels if before else None)
        if same and same._warnings == self._warnings:
            self.warnings = same.warnings
        else:
            self.warnings = PlacedWarnings(self._warnings, surroundings)
        if same and same._notices == self._notices:
            self.notices = same.notices
        else:
            self.notices = PlacedNotices(self._notices, surroundings)


def _notices_of(source: SourceStatus) -> Iterator[Notice]:
    """None was issued later than it was fetched: a sender's wrong clock must not hold an update back."""
    for notice in source.bulletin.notices if source.bulletin else ():
        is_postdated = source.fetched and (notice.issued or 0.0) > source.fetched
        yield notice._replace(issued=None) if is_postdated else notice


class BulletinStore:
    """Gives a picture what was published at its time."""

    def __init__(self, sources_at: SourcesAt = lambda time: (), before: BulletinStore | None = None) -> None:
        self._sources_at = sources_at
        self._published: Published | None = before._published if before else None

    def at(self, time: float | None, surroundings: Surroundings) -> Published:
        sources, published = tuple(self._sources_at(time)), self._published
        if published is None or published.sources != sources or published.surroundings is not surroundings:
            published = self._place(sources, surroundings)
        return published

    def _place(self, sources: Sequence[SourceStatus], surroundings: Surroundings) -> Published:
        self._published = Published(sources, surroundings, self._published)
        return self._published


class LiveBulletinStore(BulletinStore):
    """Places what is new on a thread of its own, so that no feed and no alarm waits. Until then the old is shown."""

    _placing: threading.Thread | None = None
    _begun: object = None  # what that thread was given

    def _place(self, sources: Sequence[SourceStatus], surroundings: Surroundings) -> Published:
        published = self._published or super()._place(_without_bulletins(sources), surroundings)
        wanted = (sources, surroundings)
        if wanted != self._begun and not (self._placing and self._placing.is_alive()):
            self._begun = wanted
            self._placing = threading.Thread(None, self._place_guarded, "Inland ECDIS placing", wanted, daemon=True)
            self._placing.start()
        return published

    def _place_guarded(self, sources: Sequence[SourceStatus], surroundings: Surroundings) -> None:
        try:
            super()._place(sources, surroundings)
        except Exception as error:  # or the old would stay, and look well
            _LOG.exception("Internal error")
            problem = tr("internal error: {error}").format(error=repr(error))
            super()._place(_without_bulletins(sources, problem), surroundings)


def _without_bulletins(sources: Sequence[SourceStatus], problem: str = "") -> tuple[SourceStatus, ...]:
    return tuple(source._replace(bulletin=None, problem=problem or source.problem) for source in sources)
