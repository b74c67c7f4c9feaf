"""The bulletins of all sources, laid on the charts once and then read for every snapshot."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.levels_placed import PlacedLevels
from inland_ecdis.traffic.published.notices_placed import PlacedNotices
from inland_ecdis.traffic.published.warnings_placed import PlacedWarnings
from inland_ecdis.traffic.surroundings import Surroundings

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
        self._notices = tuple(notice for bulletin in bulletins for notice in bulletin.notices)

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


class BulletinStore:
    """Gives a picture what was published at its time. `sources_at` returns the same object while nothing changes."""

    def __init__(self, sources_at: SourcesAt = lambda time: ()) -> None:
        self._sources_at = sources_at
        self._published: Published | None = None

    def at(self, time: float | None, surroundings: Surroundings) -> Published:
        sources, published = self._sources_at(time), self._published
        if published is None or published.sources is not sources or published.surroundings is not surroundings:
            published = self._published = Published(sources, surroundings, published)
        return published
