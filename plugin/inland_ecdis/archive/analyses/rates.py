"""Passages by local hour, day and week, against the time for which anything was recorded."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta, tzinfo
from typing import NamedTuple

from inland_ecdis.base.periods import Period
from inland_ecdis.base.units import HOUR_S

HOUR, DAY, WEEK = "hour", "day", "week"
_DAYS = {DAY: 1, WEEK: 7}
_QUARTER_S = 900  # in every zone, hours begin and clocks change at a quarter of UTC's hours


@dataclass
class PassageTally:
    """What passed one line in one hour of the day, day or week."""

    by_direction: Counter[str] = field(default_factory=Counter)
    mmsis: set[int] = field(default_factory=set)
    traits: Counter[str] = field(default_factory=Counter)  # how many were loaded, of unknown load, and so on


class PassageRate(NamedTuple):
    """A tally, and the time that it rests on."""

    start: int  # the hour, or the ordinal of the day or of the week's Monday
    tally: PassageTally
    covered_h: float
    share: float | None  # of the day or week that is covered

    @property
    def day(self) -> date:
        return date.fromordinal(self.start)

    def known(self, count: int) -> int | None:
        """One of the tally's counts, or None if nothing was recorded: a hole is not a zero."""
        return count if self.covered_h or self.tally.mmsis else None

    def passages(self, direction: str | None = None) -> int | None:
        by_direction = self.tally.by_direction
        return self.known(by_direction[direction] if direction else sum(by_direction.values()))

    def per_hour(self, direction: str | None = None) -> float | None:
        return (self.passages(direction) or 0) / self.covered_h if self.covered_h else None


class PassageRates:
    """Counts passages by the clock and calendar of a zone. `covered` are the parts of the span that were recorded."""

    def __init__(self, span: Period, covered: Sequence[Period], zone: tzinfo) -> None:
        self._span, self._zone = span, zone
        self._covered_s: dict[tuple[str, int], float] = defaultdict(float)
        self._tallies: dict[tuple[str, int], dict[int, PassageTally]] = defaultdict(lambda: defaultdict(PassageTally))
        for start, end in covered:
            time = start
            while time < end:
                until = min((time // _QUARTER_S + 1) * _QUARTER_S, end)
                for slot in self._slots_at(time):
                    self._covered_s[slot] += until - time
                time = until

    def add(self, line: int, time: float, direction: str, mmsi: int, traits: Collection[str]) -> None:
        for slot in self._slots_at(time):
            tally = self._tallies[slot][line]
            tally.by_direction[direction] += 1
            tally.mmsis.add(mmsi)
            tally.traits.update(traits)

    def by(self, unit: str, line: int) -> Iterator[PassageRate]:
        """The 24 hours of the day, or each day or week of the span."""
        if self._span.end <= self._span.start:
            return
        first, last = (dict(self._slots_at(time))[unit] for time in (self._span.start, self._span.end - 1e-3))
        for start in range(24) if unit == HOUR else range(first, last + 1, _DAYS[unit]):
            covered_s = self._covered_s.get((unit, start), 0.0)
            share = None if unit == HOUR else covered_s / self._length_s(start, _DAYS[unit])
            tally = self._tallies.get((unit, start), {}).get(line, PassageTally())
            yield PassageRate(start, tally, covered_s / HOUR_S, share)

    def _slots_at(self, time: float) -> tuple[tuple[str, int], ...]:
        local = datetime.fromtimestamp(time, self._zone)
        return (HOUR, local.hour), (DAY, local.toordinal()), (WEEK, local.toordinal() - local.weekday())

    def _length_s(self, first_day: int, days: int) -> float:
        """A day has 23 or 25 hours when the clocks change."""
        midnight = datetime.fromordinal(first_day).replace(tzinfo=self._zone)
        return (midnight + timedelta(days)).timestamp() - midnight.timestamp()
