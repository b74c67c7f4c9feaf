"""The judge of a log's time. It weighs stamps, GPS and base stations, and gives each line the time that it believes.

One source leads. Its false jumps are taken out, and while it is silent or stands still the others carry its time on.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice

import numpy as np

from inland_ecdis.ais.columns.block import LineBlock
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs import findings
from inland_ecdis.ais.logs.findings import Findings
from inland_ecdis.ais.logs.gps_clock import GpsClock
from inland_ecdis.ais.logs.jumps import WITNESS_LINES, Clock
from inland_ecdis.ais.logs.log_files import LogText, split_lines
from inland_ecdis.ais.logs.look_ahead import LOOK_AHEAD, LookAhead
from inland_ecdis.ais.logs.stamps import Note, StampReader
from inland_ecdis.ais.logs.station_clock import StationClock
from inland_ecdis.ais.reported_time import AGREE_S, ReportedTime, gps_time, reported_time, rollover_s, station_time
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import HOUR_S

_ZONE_CHECK_LINES = 500
_GPS_SENTENCES = ("RMC", "ZDA")
_RUNNING = 3  # different times show that a clock runs
_FIRST_MESSAGES = 20  # show whether a log is stamped from its start
_CARRIED_S = 600.0  # the longest step of a clock that stands in for another
_MOST_STAND_INS = 1000
_UNSTAMPED = tr("some messages have no stamp; each has the one before it or, at the start, the first")
_STRAY_STAMP = tr("the stamp {said} does not fit the lines around it, and is read as {time}")
_STEPPED = tr("its stamps step to {said} and stay so; the time runs on from {time}, which may be the wrong one")
_OTHER_STAMP = tr("the stamp {said} disagrees with the running clock of its messages, whose {time} is believed")
_STANDS_STILL = tr("its clock stands still at {said}; the time goes on by another clock in its messages")
_GPS_DISAGREES = tr("its GPS says {said} where its stamps say {time}; the stamps are believed")


def checking_zone(blocks: Iterable[LineBlock], stamps: StampReader, note: Note) -> Iterator[LineBlock]:
    """Passes the lines on, with a note if their first stamps are off the reported UTC by the offset of a zone."""
    offsets_s: Counter[int] = Counter()  # to the nearest 5 minutes
    left = _ZONE_CHECK_LINES
    for block in blocks:
        if left > 0 and stamps.used_zone:
            for line in islice(block, left):
                if line.time is not None and (found := reported_time(line.sentence)):
                    offsets_s[round((line.time - found.utc) / 300) * 300] += 1
            left -= len(block)
            for offset_s, count in offsets_s.most_common(1):
                is_of_a_zone = offset_s % (HOUR_S // 2) == 0 and abs(offset_s) <= 14 * HOUR_S
                if count >= 3 and is_of_a_zone and not offsets_s[0]:
                    doubt = tr("read in {zone}, its stamps are {span} ahead of its messages; is the zone right?")
                    if offset_s < 0:
                        doubt = tr("read in {zone}, its stamps are {span} behind its messages; is the zone right?")
                    note("offset", doubt.format(zone=stamps.zone, span=duration(offset_s)))
        yield block


def with_sound_stamps(blocks: Iterator[LineBlock], kind: str, text: LogText, found: Findings) -> Iterator[LineBlock]:
    """Passes the lines on, with their false jumps corrected."""
    ahead = LookAhead(blocks, text.is_pipe)
    clock = Clock(kind, lambda: ahead.has_ended)
    for block in ahead:
        timed = np.flatnonzero(~np.isnan(block.times))
        doubtful = [*np.flatnonzero(clock.may_be_false(block.times[timed])).tolist(), len(timed)]
        number = 0  # among the timed lines
        while number < len(timed):
            until = number if clock.is_correcting else doubtful[bisect_left(doubtful, number)]
            if until > number:
                clock.believe(block.readings(timed.item(max(number, until - WITNESS_LINES)), timed.item(until - 1) + 1))
                number = until
                continue
            at = timed.item(number)
            said = block.times.item(at)
            if (time := clock.read((said, (block.line, at)), partial(ahead.readings, at + 1))) != said:
                block.times[at] = time
                found.count(findings.WRONG_STAMP, time, _STEPPED if clock.bridged_s else _STRAY_STAMP, said)
            number += 1
        block.add_state(clock.state)
        yield block


class TimeJudge:
    """Gives the lines of one text their times. Stamps lead if they run from its start; else GPS; else base stations."""

    def __init__(self, blocks: Iterator[LineBlock], text: LogText, found: Findings) -> None:
        self._ahead = LookAhead(blocks, text.is_pipe)
        self._text = text
        self._found = found
        self._now: float | None = None
        self._gps = GpsClock(self._ahead, found)
        self._stations: StationClock | None = None  # while they lead
        self._stamps_lead = False
        self._untimed_lines = 0
        self._stamp: float | None = None  # the last one
        self._is_stamp_overruled = False
        self._led = 0.0  # the last time that the leading source gave
        self._pause = (0.0, 0.0)  # a time that it gave, and its next
        self._stand_ins: dict[tuple[str, int], tuple[float, float]] = {}  # each one's last time, and its offset
        self._compared = 0.0  # when stamps and GPS last were

    def blocks(self) -> Iterator[LineBlock]:
        """A log is read from its middle only where its stamps lead."""
        if not self._text.start:
            self._choose_lead()
        else:
            self._stamps_lead = True
        for block in self._ahead:
            block.times = self._judged(block)
            block.add_state(self._state)
            yield block

    def _judged(self, block: LineBlock) -> np.ndarray:
        times = block.times.copy()  # the stamps stay in sight
        places: Iterable[int] = range(len(block))
        if self._stamps_lead and len(block):
            latest = _latest_stamps(block.times)
            places = np.flatnonzero(_may_differ(block, latest)).tolist()
        expected = 0
        for at in places:
            if at != expected:
                self._take_stamp(latest.item(at - 1), at - 1)
            expected = at + 1
            line = block.line(at)
            sentence, stamp = line.sentence, line.time
            if stamp != self._stamp and stamp is not None:
                self._take_stamp(stamp, at)
            if (",4" in sentence and sentence[3:6] == "VDM") or sentence[3:6] in _GPS_SENTENCES:
                self._take_report(line, at)
            if stamp is None or stamp != self._now:
                times[at] = self._time_of(line)
        return times

    def _state(self) -> object:
        """None unless the stamps lead: no other clock can be taken up in the middle of a log."""
        if not self._stamps_lead or self._now is None:
            return None
        now = self._now
        stand_ins = sorted(entry for entry in self._stand_ins.items() if abs(sum(entry[1]) - now) <= 2 * AGREE_S)
        return now, self._led, self._stamp, stand_ins

    def _time_of(self, line: Line) -> float | None:
        """The time of a line that has no stamp, or one that is not believed."""
        sentence, now = line.sentence, self._now
        if line.time is not None and now is not None:
            if self._is_stamp_overruled:
                self._found.count(findings.WRONG_STAMP, now, _OTHER_STAMP, line.time)
            elif now - line.time > (AGREE_S if line.time % 60 else 65):  # some loggers write whole minutes
                self._found.count(findings.STUCK_CLOCK, now, _STANDS_STILL, line.time)
            else:
                return line.time
        elif self._stamps_lead and now == self._led and sentence[3:5] == "VD" and sentence[9:10] == "1":  # a first part
            self._found.note("unstamped", _UNSTAMPED)
        if self._untimed_lines and "VD" in sentence:
            self._untimed_lines -= 1
            return line.time
        return line.time if self._untimed_lines else now

    def _choose_lead(self) -> None:
        stamps, gps, stations = self._first_times()
        messages = list(islice((line for line in self._ahead.coming() if line.sentence[3:5] == "VD"), _FIRST_MESSAGES))
        is_stamped = bool(stamps) and 2 * sum(line.time is not None for line in messages) >= len(messages)

        def outweighs_stamps(times: list[float]) -> bool:
            span_s = max(times, default=0.0) - min(times, default=0.0)
            return not stamps or (len(stamps) == 1 and span_s > AGREE_S) or (not is_stamped and span_s > 0)

        if gps and outweighs_stamps(gps):
            self._now = self._gps.begin()
        is_before_gps = bool(stations) and stations[0] < (self._now or 0) - 2 * AGREE_S < stations[-1] + AGREE_S
        if is_before_gps or (self._now is None and outweighs_stamps(stations)):
            self._begin_with_stations(is_only_source=not stamps and not gps)
        if self._now is None and stamps:
            self._stamps_lead = True
            self._now = stamps[0]
        self._led = self._now or 0.0

    def _first_times(self) -> tuple[list[float], list[float], list[float]]:
        """The first different stamps, the times of GPS, and those of the base stations that come before GPS."""
        stamps: list[float] = []
        gps: list[float] = []
        stations: list[float] = []
        for line in self._ahead.coming():
            if line.time is not None and line.time not in stamps:
                stamps.append(line.time)
            if found := reported_time(line.sentence):
                if not found.is_station:
                    gps.append(found.utc)
                elif not gps:
                    stations.append(found.utc)
            if len(stamps) >= _RUNNING or (gps and not stamps):
                break
        return stamps, gps, stations

    def _begin_with_stations(self, is_only_source: bool) -> None:
        stations = StationClock(self._whole_text())
        if stations.note and is_only_source:
            self._found.note(f"stations {stations.start is None}", stations.note)
        if stations.start is not None:
            self._stations = stations
            self._now = stations.start
            self._untimed_lines = stations.untimed_lines

    def _whole_text(self) -> Iterator[str]:
        """All lines, before the first is given out. Of a pipe, those that wait between the two judges are left out."""
        if not self._text.is_pipe:
            return split_lines(self._text.survey())
        return chain((line.sentence for line in self._ahead.held()), split_lines(self._text.ahead()))

    def _take_stamp(self, stamp: float, at: int) -> None:
        self._stamp = stamp
        if not self._stamps_lead and self._now is not None:
            agrees = abs(stamp - self._now) <= 2 * AGREE_S
            self._is_stamp_overruled = not agrees and (self._lead_runs_on(at) or self._next_stamp(at) is None)
            if self._is_stamp_overruled:
                self._stand_in(ReportedTime("stamps", stamp))
                return
            if agrees and self._next_stamp(at) is None:
                return
        self._stamps_lead = True
        self._untimed_lines = 0
        self._now = self._led = stamp
        self._pause = (0.0, 0.0)

    def _next_stamp(self, at: int) -> float | None:
        return next((stamp for stamp, _ in self._ahead.readings(at) if stamp != self._stamp), None)

    def _lead_runs_on(self, at: int) -> bool:
        reports = filter(None, (reported_time(line.sentence) for line in self._ahead.coming(at)))
        times = (found.utc + rollover_s(found.utc, self._led) for found in islice(reports, _RUNNING))
        return any(abs(time - self._led) <= 2 * AGREE_S for time in times)

    def _take_report(self, line: Line, at: int) -> None:
        sentence = line.sentence
        is_gps = sentence[3:6] != "VDM"
        if self._stamps_lead:
            if is_gps and abs(self._led - self._compared) > AGREE_S:
                self._compare(sentence)
            if self._lead_pauses(at) and (found := gps_time(sentence) or reported_time(sentence)):
                self._stand_in(found)
        elif is_gps:
            if (time := self._gps.read(line, at, self._now)) is not None:
                self._stations = None
                self._untimed_lines = 0
                self._lead_to(time, sentence)
        elif self._stations:
            self._lead_to(self._stations.advance(sentence, self._led), sentence)
        elif self._gps.time is not None and self._lead_pauses(at) and (found := reported_time(sentence)):
            self._stand_in(found)

    def _lead_to(self, time: float, sentence: str) -> None:
        if time != self._led or self._now is None:
            self._now = self._led = time
        elif self._now - time > AGREE_S and not station_time(sentence):
            self._found.count(findings.STUCK_CLOCK, self._now, _STANDS_STILL, time)

    def _compare(self, sentence: str) -> None:
        """Checks the GPS against stamps that have just moved on."""
        found = reported_time(sentence)
        if found and self._now == self._led:
            self._compared = self._led
            if rollover_s(found.utc, self._led):
                self._found.count(findings.ROLLOVER, self._led, _GPS_DISAGREES, found.utc)
            elif abs(found.utc - self._led) > 3 * AGREE_S:
                self._found.count(findings.CLOCKS_DISAGREE, self._led, _GPS_DISAGREES, found.utc)

    def _lead_pauses(self, at: int) -> bool:
        """Whether the leading source's next time is so far off that another clock should carry the time until then."""
        if self._pause[0] != self._led:
            following = self._next_stamp(at) if self._stamps_lead else self._gps.next_after(self._led, at)
            self._pause = (self._led, following or math.inf)
        return self._pause[1] - self._led > AGREE_S

    def _stand_in(self, found: ReportedTime) -> None:
        """Lets another clock carry the time on, by as much as it has run since the leading source last moved."""
        now = self._now or 0.0
        key = (found.clock, round((found.utc - now) / HOUR_S))  # two receivers may have one talker
        last, offset_s = self._stand_ins.get(key, (0.0, 0.0))
        if not 0 <= found.utc - last <= _CARRIED_S or abs(last + offset_s - now) > 2 * AGREE_S:
            is_in_step = -AGREE_S <= found.utc - now <= (AGREE_S if found.is_station else _CARRIED_S)
            offset_s = 0.0 if is_in_step else now - found.utc
        if len(self._stand_ins) >= _MOST_STAND_INS:
            self._stand_ins.clear()
        self._stand_ins[key] = (found.utc, offset_s)
        time = found.utc + offset_s
        if self._pause[0] == self._led:
            time = min(time, self._pause[1])
        if time - self._led > (AGREE_S if found.is_station or not self._stamps_lead else 0):
            self._now = max(now, time)


def _latest_stamps(stamps: np.ndarray) -> np.ndarray:
    """Each line's stamp, or else the last one before it."""
    return stamps[np.maximum.accumulate(np.where(np.isnan(stamps), 0, np.arange(len(stamps))))]


def _may_differ(block: LineBlock, latest: np.ndarray) -> np.ndarray:
    """Which lines the judge must see while the stamps lead. Any other has its stamp for its time, and tells nothing.

    These are the lines without a stamp, those that may be of a GPS, and each run of one stamp that a pause may follow.
    """
    starts = np.flatnonzero(np.append(True, latest[1:] != latest[:-1]))
    lengths = np.diff(starts, append=len(latest))
    may_pause = ~(np.diff(latest[starts], append=math.inf) <= AGREE_S) | (lengths >= LOOK_AHEAD)
    may_pause[0] = True  # it may have begun in the block before
    may_differ = np.repeat(may_pause, lengths) | np.isnan(block.times)
    may_differ[block.unusual] = True
    return may_differ
