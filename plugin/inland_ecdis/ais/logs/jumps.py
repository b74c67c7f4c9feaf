"""Tells a clock's false jumps from a log's true gaps. It serves stamps and GPS alike."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, groupby, islice
from operator import itemgetter
from statistics import median_low
from typing import NamedTuple

import numpy as np

from inland_ecdis.ais.columns.block import Reading
from inland_ecdis.ais.logs import witnesses
from inland_ecdis.ais.reported_time import AGREE_S, is_possible
from inland_ecdis.base.units import DAY_S, HOUR_S

# The kinds of clock. Stamps may be late in a merged log, and a table's rows may come in any order.
STAMPS, TABLE, GPS = "stamps", "table", "gps"
MONTH_S, YEAR_S = 25 * DAY_S, 300 * DAY_S  # the least jumps that a wrong month and a wrong year make
_EDGE_S = 600.0  # a shorter jump at a log's start or end is believed
_NEAR = 16  # different times to each side of a jump, which show the log's pace and order
WITNESS_LINES = 200
_ROUND_UNITS_S = (DAY_S, HOUR_S, *(10**power for power in range(5, 10)))
_MOST_RUNS = 8  # of wrong times in a row


class _ClockRun(NamedTuple):
    """Readings that follow each other without a jump."""

    readings: list[Reading]
    times: list[float]  # without repetitions


class _Sight(NamedTuple):
    """What lies around a jump."""

    step_s: float  # the usual one
    reach_s: float  # a longer step is a jump
    is_orderly: bool


class _Jump(NamedTuple):
    """A step from believed readings to doubted ones."""

    believed: list[Reading]
    doubted: list[Reading]
    size_s: float  # by which the doubted ones would be wrong
    is_round: bool
    clocks_deny: bool | None  # GPS and base stations ran on through it


class Clock:
    """One clock's readings in the order of the log, each corrected by the offset that has been found for it."""

    def __init__(
        self, kind: str, has_ended: Callable[[], bool], is_confirmed: Callable[[float], bool] = lambda _: False
    ) -> None:
        self.offset_s = 0.0  # by which the last reading was wrong
        self.bridged_s = 0.0  # the part of that which comes from lasting steps
        self._is_confirmed = is_confirmed  # whether a base station in sight gives about this time
        self._kind = kind
        self._has_ended = has_ended  # whether the log's end is in sight
        self._reach_s = AGREE_S if kind == GPS else 2 * AGREE_S
        self._last_said = math.inf
        self._recent: deque[Reading] = deque(maxlen=WITNESS_LINES)  # as believed
        self._rival: tuple[float, float] | None = None  # the last wrong time of a GPS, and its offset
        self._start: float | None = None

    def start_at(self, time: float) -> None:
        """Says which time the log begins with, where several clocks are heard at once."""
        self._start = time

    @property
    def is_correcting(self) -> bool:
        return bool(self.offset_s or self.bridged_s)

    def state(self) -> object:
        return self.offset_s, self.bridged_s, self._last_said, [time for time, _ in self._recent]

    def may_be_false(self, times: np.ndarray) -> np.ndarray:
        """Which of the next times need judging, if none before them is corrected. The others may be `believe`d."""
        steps_s = np.diff(times, prepend=self._last_said if self._recent else 0.0)
        is_jump = abs(steps_s) > self._reach_s
        if self._kind == TABLE and is_jump.any():  # its rows may come in any order, so only round jumps are judged
            is_jump &= np.any([_may_be_round(steps_s, unit_s) for unit_s in _ROUND_UNITS_S], axis=0)
        is_jump[:1] |= not self._recent
        return is_jump

    def believe(self, readings: Iterable[Reading]) -> None:
        """Takes readings without judging them. The last WITNESS_LINES of a long run are enough."""
        self._recent.extend(readings)
        self._last_said = self._recent[-1][0]

    def read(self, reading: Reading, coming: Callable[[], Iterable[Reading]]) -> float:
        """The time to believe. `coming` gives the readings in sight after this one."""
        said, line = reading
        if abs(said - self._last_said) > self._reach_s:
            if self.bridged_s and abs(said - self._recent[-1][0]) <= self._reach_s:
                self.bridged_s = 0.0
            bridged_s = self.bridged_s
            self.offset_s = bridged_s + self._offset_s(
                (said - bridged_s, line), lambda: ((time - bridged_s, later) for time, later in coming())
            )
        self._last_said = said
        if self.offset_s != self.bridged_s:
            self._rival = (said - self.bridged_s, self.offset_s - self.bridged_s)
        if self.offset_s:
            reading = (said - self.offset_s, line)
        self._recent.append(reading)
        return reading[0]

    def _offset_s(self, reading: Reading, coming: Callable[[], Iterable[Reading]]) -> float:
        said = reading[0]
        if not self._recent and self._start is not None and abs(said - self._start) > self._reach_s:
            return said - self._start
        before = _times(reversed(self._recent), _NEAR)[::-1]
        if before and abs(said - before[-1]) <= self._reach_s:
            return 0.0
        if self._kind == GPS and self._rival and abs(said - self._rival[0]) <= self._reach_s:
            # A second receiver again. It carries the time on while the first is silent, but never sets it back.
            return min(self._rival[1], said - before[-1])
        if self._kind != GPS and before and min(before) <= said <= max(before):
            return 0.0
        sight = self._sight([*before, *_times(chain([reading], coming()), _NEAR)])
        if before and abs(said - before[-1]) <= sight.reach_s:
            return 0.0
        runs = _runs(chain([reading], coming()), sight.reach_s)
        return self._after_jump(before[-1], runs, sight) if before else self._at_start(runs, sight)

    def _sight(self, times: list[float]) -> _Sight:
        # Each step is taken from the nearest of the last times, so that two clocks in turns still show the pace.
        steps_s = [
            min(abs(time - other) for other in times[max(at - 3, 0) : at]) for at, time in enumerate(times) if at
        ]
        step_s = min(median_low([step_s for step_s in steps_s if step_s] or [0.0]), DAY_S)
        reach_s = max(self._reach_s, 5 * step_s)
        steps_back = sum(later < earlier - AGREE_S for earlier, later in zip(times, times[1:]))
        return _Sight(step_s, reach_s, steps_back <= 2 and len(times) > 5)

    def _at_start(self, runs: Iterator[_ClockRun], sight: _Sight) -> float:
        """The offset of a log's first readings, which only the later ones can show to be wrong."""
        first, *later = islice(runs, 3)
        if not later or any(abs(run.times[0] - first.times[-1]) <= sight.reach_s for run in later):
            return 0.0
        rest = later[0]
        believed, doubted = rest.readings[:WITNESS_LINES][::-1], first.readings[-WITNESS_LINES:]
        jump = self._jump(believed, doubted, sight, is_before=True)
        if self._is_wrong_edge(jump, _is_short(first, len(rest.times), jump), sight):
            return jump.size_s
        is_put_right = self._is_better(rest.times[0], first.times[-1])
        return jump.size_s if is_put_right and witnesses.vessels_deny(believed, doubted, jump.size_s, 0.0) else 0.0

    def _after_jump(self, last: float, runs: Iterator[_ClockRun], sight: _Sight) -> float:
        run = next(runs)
        believed, doubted = list(self._recent), run.readings[:WITNESS_LINES][::-1]
        covered_s = run.times[-1] - run.times[0]
        is_last = True
        for other in islice(runs, _MOST_RUNS):
            is_last = False
            # The log comes back, and has left a hole as long as the excursion.
            if -AGREE_S <= other.times[0] - last - covered_s <= 2 * sight.reach_s:
                jump = self._jump(other.readings[:WITNESS_LINES][::-1] + believed, doubted, sight)
                return jump.size_s if self._is_wrong_excursion(jump, sight) else 0.0
            covered_s += other.times[-1] - other.times[0]
        jump = self._jump(believed, doubted, sight)
        is_short = is_last and self._has_ended() and _is_short(run, len(_times(believed, WITNESS_LINES)), jump)
        if self._is_wrong_edge(jump, is_short, sight):
            return jump.size_s
        if not self._is_lasting_step(jump, sight) or self._is_better(run.times[0], last):
            return 0.0
        self.bridged_s += jump.size_s
        return jump.size_s

    def _is_better(self, time: float, other: float) -> bool:
        """Whether there is a reason to believe one side of a step rather than the other."""
        return (is_possible(time), self._is_confirmed(time)) > (is_possible(other), self._is_confirmed(other))

    def _is_lasting_step(self, jump: _Jump, sight: _Sight) -> bool:
        """Whether the clock was set anew while the log ran on."""
        if self._kind == TABLE or jump.clocks_deny is not None or not sight.is_orderly:
            return False
        if self._kind == STAMPS and not (jump.is_round and abs(jump.size_s) <= DAY_S):
            return False
        denied = witnesses.vessels_deny(jump.believed, jump.doubted, jump.size_s, sight.step_s)
        if denied is None:  # at a berth no vessel tells, but a GPS is never late
            return self._kind == GPS and jump.size_s < 0 and (jump.is_round or jump.size_s > -HOUR_S)
        return denied

    def _jump(self, believed: list[Reading], doubted: list[Reading], sight: _Sight, is_before: bool = False) -> _Jump:
        """Both lists end at the jump. `is_before`: the doubted readings come first in the log."""
        size_s = doubted[-1][0] - believed[-1][0]
        if round_s := _round_s(size_s, sight.step_s, is_before):
            size_s = round_s
        slip_s = witnesses.slip_s(believed, doubted, size_s) if self._kind == STAMPS else None
        is_denied = None if slip_s is None else bool(slip_s)
        return _Jump(believed, doubted, round_s or slip_s or size_s, bool(round_s), is_denied)

    def _is_wrong_excursion(self, jump: _Jump, sight: _Sight) -> bool:
        if self._kind == GPS:  # it is heard as it comes, and is never late
            return True
        size_s = abs(jump.size_s)
        if self._kind == TABLE and not jump.is_round:
            return False
        denied = jump.clocks_deny
        if denied is None:
            denied = witnesses.vessels_deny(jump.believed, jump.doubted, jump.size_s, sight.step_s)
        if denied is False and size_s < MONTH_S:
            return False
        # A line may be late, but none comes before its time.
        if self._kind == STAMPS and (size_s >= YEAR_S or (sight.is_orderly and (jump.size_s > 0 or denied))):
            return True
        return jump.is_round and (bool(denied) or size_s >= MONTH_S)

    def _is_wrong_edge(self, jump: _Jump, is_short: bool, sight: _Sight) -> bool:
        """Whether the readings on one side of a jump are wrong, though the log does not come back from it."""
        believed, doubted, size_s = jump.believed, jump.doubted, abs(jump.size_s)
        if jump.clocks_deny is not None:
            if not jump.clocks_deny or witnesses.agrees_with_utc(doubted):
                return False
            return is_short or witnesses.agrees_with_utc(believed)
        if self._kind == GPS and is_possible(believed[-1][0]) and not is_possible(doubted[-1][0]):
            return size_s >= YEAR_S
        if not is_short or size_s < _EDGE_S:
            return False
        if self._kind != TABLE and size_s >= YEAR_S:
            return True
        denied = witnesses.vessels_deny(believed, doubted, jump.size_s, sight.step_s)
        if denied is False:
            return False
        if self._kind == TABLE:
            return jump.is_round and (bool(denied) or size_s >= MONTH_S)
        # Of two errors, making a report older is the safer. So that needs less proof.
        is_ahead = jump.size_s > 0 and sight.is_orderly and len(_times(believed, _NEAR)) >= 10
        return sum((jump.is_round, bool(denied), size_s >= MONTH_S, is_ahead)) >= 2


def _times(readings: Iterable[Reading], most: int) -> list[float]:
    """The first times, without repetitions."""
    return [time for time, _ in islice(groupby(readings, itemgetter(0)), most)]


def _runs(readings: Iterable[Reading], reach_s: float) -> Iterator[_ClockRun]:
    run = _ClockRun([], [])
    for reading in readings:
        time = reading[0]
        if run.times and abs(time - run.times[-1]) > reach_s:
            yield run
            run = _ClockRun([], [])
        run.readings.append(reading)
        if not run.times or time != run.times[-1]:
            run.times.append(time)
    yield run


def _is_short(run: _ClockRun, others: int, jump: _Jump) -> bool:
    """Whether a run has so few times, against the number of the others, that it may be a slip."""
    count = len(run.times)
    return count < others if abs(jump.size_s) >= MONTH_S else count <= 5 and 3 * count <= others


def _round_s(jump_s: float, step_s: float, is_before: bool) -> float:
    """The round amount, as one wrong digit makes it, without which a jump is a usual step. 0 if there is none."""
    slack_s = max(2 * step_s, 10.0)
    for unit_s in (DAY_S, HOUR_S, 10 ** max(int(math.log10(abs(jump_s) + slack_s)), 5)):
        round_s = round(jump_s / unit_s) * unit_s
        rest_s = round_s - jump_s if is_before else jump_s - round_s
        if round_s and unit_s >= 20 * slack_s and 0 <= rest_s <= slack_s:
            return round_s
    return 0.0


def _may_be_round(jumps_s: np.ndarray, unit_s: float) -> np.ndarray:
    """Whether `_round_s` could find these jumps to be round in this unit, at any pace of the log."""
    return (jumps_s % unit_s <= unit_s / 20) & (abs(jumps_s) > unit_s / 2)


def rivals(times: Sequence[float]) -> list[list[float]]:
    """The times sorted by clock, if several clocks are heard in turns at the start. The first is heard first."""
    clocks: list[list[float]] = []
    turns = 0
    latest = None
    for time in times:
        near = [clock for clock in clocks if abs(time - clock[-1]) <= 2 * AGREE_S]
        clock = min(near, key=lambda clock: abs(time - clock[-1]), default=[])
        if not clock:
            if len(clocks) > 2 and not turns:
                break
            clocks.append(clock)
        elif clock is not latest and clock is clocks[0]:
            turns += 1
        clock.append(time)
        latest = clock
    return clocks if turns else clocks[:1]
