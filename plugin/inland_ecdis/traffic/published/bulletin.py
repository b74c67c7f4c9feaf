"""What one source has published, and how fresh that is."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from inland_ecdis.traffic.published.levels import PublishedClearance, PublishedLevel
from inland_ecdis.traffic.published.notices import Notice
from inland_ecdis.traffic.published.warnings import PublishedWarning

CURRENT, OUTDATED, ASKING, FAILED = "current", "outdated", "asking", "failed"
_MISSED_ROUNDS = 3  # a boat loses its connection at every other bend, so one or two are no news


class Bulletin(NamedTuple):
    """All that one source said at one time. A newer one of the same source replaces it."""

    levels: Sequence[PublishedLevel] = ()
    clearances: Sequence[PublishedClearance] = ()
    warnings: Sequence[PublishedWarning] = ()
    notices: Sequence[Notice] = ()
    problems: Mapping[str, int] = MappingProxyType({})  # how many entries could not be used, by the cause in words
    credit: str = ""
    is_incomplete: bool = False  # the service has more, which could not be had

    @property
    def is_empty(self) -> bool:
        return not (self.levels or self.clearances or self.warnings or self.notices)


class SourceStatus(NamedTuple):
    """A source with its last good bulletin, if it has given one."""

    name: str
    kind: str  # levels, weather or notices
    bulletin: Bulletin | None = None
    fetched: float | None = None  # when the source last gave that bulletin, or its files were last changed
    every_s: float | None = None  # how often it is asked; None for a file, or if it is asked once
    problem: str = ""  # why the last request failed
    format: str = ""  # the name of the module that reads it
    address: str = ""  # only of a service that may be asked now, so not in a replay

    def age_s(self, now: float | None) -> float | None:
        """None also for a reply that is later than `now`: either it is of another time, or the clock is wrong."""
        return None if now is None or self.fetched is None or self.fetched > now + 60 else max(now - self.fetched, 0.0)

    def state(self, now: float | None) -> str:
        if self.bulletin is None:
            return FAILED if self.problem else ASKING
        if self.every_s is None:
            return OUTDATED if self.problem else CURRENT
        age_s = self.age_s(now)
        return OUTDATED if age_s is None or age_s > _MISSED_ROUNDS * self.every_s else CURRENT
