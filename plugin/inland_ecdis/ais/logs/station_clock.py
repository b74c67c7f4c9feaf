"""A clock for a log without stamps, from the UTC that base stations send in message 4."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from inland_ecdis.ais.reported_time import AGREE_S, station_time
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration, in_words
from inland_ecdis.base.units import HOUR_S

SHORT_MERGED_S = 900.0  # in a longer log, delays of a minute or two mislead less than no ages at all
_JUMP_S = 600.0  # a shorter step back is a late line, and a longer one a new start
_UNCOVERED_S = 120.0  # so long without a station's report is a silence
_UNCOVERED_LINES = 30
_NEIGHBOURS = 8  # the reports to each side with which one is compared
_BLOCK = 20_000  # reports that are judged together


class Tick(NamedTuple):
    """The time in one report of a base station, and the number of its line among the AIS lines."""

    mmsi: int
    time: float
    line: int


class StationClock:
    """The time of a log's base stations, which are first judged by the whole log.

    `start` stays None if they give no clock. `note` tells the user what was found.
    """

    def __init__(self, lines: Iterable[str]) -> None:
        self.start: float | None = None
        self.note = ""
        self.untimed_lines = 0  # at the log's start, too long before the first report to be given its time
        self._lines = 0
        self._votes: Counter[int] = Counter()  # by MMSI; a station is trusted while it has more than 0
        self._outliers: set[tuple[int, float]] = set()  # single reports that are not, by MMSI and time
        self._kept_reports = self._late_reports = self._longest_silence_lines = 0
        self._covered_s = 0.0
        self._first: Tick | None = None
        self._last: Tick | None = None
        ticks = self._ticks(lines)
        is_heard = False
        while block := list(islice(ticks, _BLOCK)):
            is_heard = True
            self._follow(self._trusted(block))
        if is_heard:
            self._conclude()

    def advance(self, sentence: str, clock: float) -> float:
        """The clock after this sentence. A late line does not set it back."""
        found = station_time(sentence)
        if not found:
            return clock
        mmsi, utc = found
        is_late = 0 < clock - utc <= _JUMP_S
        return clock if is_late or self._votes[mmsi] <= 0 or found in self._outliers else utc

    def _ticks(self, lines: Iterable[str]) -> Iterator[Tick]:
        for line in lines:
            if "VD" in line:
                self._lines += 1
                if ",4" in line and (found := station_time(line)):
                    yield Tick(*found, self._lines)

    def _trusted(self, block: list[Tick]) -> list[Tick]:
        """The reports of those stations whose clocks run, and agree with the majority three times in four."""
        running = _running(block)
        stopped = [tick for tick in block if tick.mmsi not in running]
        self._outliers.update((tick.mmsi, tick.time) for tick in stopped if self._votes[tick.mmsi] > 0)
        block = [tick for tick in block if tick.mmsi in running]
        for at, tick in enumerate(block):
            self._votes[tick.mmsi] += 1 if _with_majority(block, at) else -3
        if self._first:
            self._outliers.update((tick.mmsi, tick.time) for tick in block if self._votes[tick.mmsi] <= 0)
        return [tick for tick in block if self._votes[tick.mmsi] > 0]

    def _follow(self, block: list[Tick]) -> None:
        """Runs the clock through the reports, to find its outliers, its silences and the time that it covers."""
        for at, tick in enumerate(block):
            last = self._last
            step_s = tick.time - last.time if last else 0.0
            is_late = -_JUMP_S <= step_s < 0
            if _is_outlier(tick, last, block[at + 1 : at + 4]):
                self._outliers.add((tick.mmsi, tick.time))
                if is_late:
                    self._late_reports += 1
                continue
            self._kept_reports += 1
            if is_late and step_s < -AGREE_S:
                self._late_reports += 1
            if 0 < step_s <= HOUR_S:
                self._covered_s += step_s
            if last and step_s > _UNCOVERED_S:
                self._longest_silence_lines = max(self._longest_silence_lines, tick.line - last.line)
            self._last = tick._replace(time=last.time) if last and is_late else tick
            self._first = self._first or tick

    def _conclude(self) -> None:
        first, last = self._first, self._last
        if not first or not last or not self._covered_s:
            self.note = tr("the time of its base stations is not used: they disagree, stand still or report too seldom")
            return
        if self._covered_s < SHORT_MERGED_S and self._late_reports > self._kept_reports / 200:
            self.note = tr(
                "the time of its base stations is not used: it covers {span} from {time}, "
                "but the lines are out of order, as in a merged feed"
            ).format(span=duration(self._covered_s), time=in_words(first.time))
            return
        # Only the count of lines shows how long no station was heard.
        too_many = max(_UNCOVERED_LINES, (last.line - first.line) / self._covered_s * _UNCOVERED_S)
        if self._lines - last.line > too_many:
            silent = tr("the time of its base stations is not used: none is heard in the last {count} lines")
            self.note = silent.format(count=self._lines - last.line)
            return
        self.start = first.time
        used = tr("has no stamps; its clock is that of its base stations, from {time}")
        self.note = used.format(time=in_words(first.time))
        if first.line > too_many:
            self.untimed_lines = first.line - 1
            self.note += "; " + tr("the {count} lines before that have no time").format(count=self.untimed_lines)
        if self._longest_silence_lines > too_many:
            stalled = tr("up to {count} lines in a row have the time at which they fell silent")
            self.note += "; " + stalled.format(count=self._longest_silence_lines)


def _running(block: list[Tick]) -> set[int]:
    """The stations whose clocks go forward more often than they jump."""
    latest: dict[int, float] = {}
    steps: Counter[int] = Counter()
    for mmsi, utc, _ in block:
        if step := utc - latest.get(mmsi, utc):
            steps[mmsi] += 2 if 0 < step <= HOUR_S else -1
        latest[mmsi] = utc
    return {mmsi for mmsi, count in steps.items() if count > 0}


def _with_majority(block: list[Tick], at: int) -> bool:
    """Whether most stations agree with a report. One agrees if the time lies between its reports before and after."""
    tick = block[at]
    before = {other.mmsi: other.time for other in block[max(at - _NEIGHBOURS, 0) : at]}
    after = {other.mmsi: other.time for other in reversed(block[at + 1 : at + 1 + _NEIGHBOURS])}
    others = {*before, *after} - {tick.mmsi}
    agreeing = 1  # its own station
    for mmsi in others:
        low = before[mmsi] if mmsi in before else after[mmsi] - _UNCOVERED_S
        high = after[mmsi] if mmsi in after else low + _UNCOVERED_S
        if min(low, high) - AGREE_S <= tick.time <= max(low, high) + AGREE_S:
            agreeing += 1
    return 2 * agreeing > len(others) + 1


def _is_outlier(tick: Tick, last: Tick | None, following: list[Tick]) -> bool:
    """Whether a report makes a step from which the next reports do not carry on."""
    if last and abs(tick.time - last.time) <= AGREE_S:
        return False
    later = [other.time for other in following if (other.mmsi, other.time) != (tick.mmsi, tick.time)]
    if not later:
        return last is not None and abs(tick.time - last.time) > _JUMP_S
    if last and tick.time > last.time:
        return sum(utc < tick.time - AGREE_S for utc in later) > len(later) / 2
    return not any(-AGREE_S <= utc - tick.time <= _JUMP_S for utc in later)
