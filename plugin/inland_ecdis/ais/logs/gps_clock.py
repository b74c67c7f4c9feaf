"""One time from all the satellite receivers in a log."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from inland_ecdis.ais.columns.block import Reading, reading_of
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs import findings
from inland_ecdis.ais.logs.findings import Findings
from inland_ecdis.ais.logs.jumps import GPS, Clock, rivals
from inland_ecdis.ais.logs.look_ahead import LookAhead
from inland_ecdis.ais.reported_time import (
    AGREE_S,
    ROLLOVER_S,
    ReportedTime,
    gps_time,
    is_possible,
    reported_time,
    rollover_s,
)
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import HOUR_S

_FIRST_READINGS = 100  # show which receivers there are
_LAG_S = 600.0  # a longer step back is judged as a jump
_LINES_BACK = 200  # from a jump, in which a base station may confirm the time before it
_STUCK_PLACES = 5  # a receiver that gives so many places at one time is stuck
_STUCK_READINGS = 100
_STRAY = tr("a GPS says {said}, which does not fit the times around it; {time} is believed")
_STEPPED = tr("its GPS time steps to {said} and stays so; the time runs on from {time}, which may be the wrong one")
_ROLLED_OVER = tr("a GPS says {said}, which is 1,024 weeks behind another clock; {time} is believed")
_MAY_HAVE_ROLLED = tr("its GPS says {time}, and no other clock tells; if it is 1,024 weeks behind, that is {said}")
_STATIONS_DISAGREE = tr("its base stations say {said} where its GPS says {time}; the GPS is believed")
_STUCK = tr("its GPS time stands still at {said}, so the ages of its reports are not known")


class GpsClock:
    """Receivers are told apart by their times, not by their talkers, for two may have the same."""

    def __init__(self, ahead: LookAhead, found: Findings) -> None:
        self._ahead = ahead
        self._found = found
        self._clock = self._new_clock()
        self._latest_date = 0.0  # the latest possible time of any clock, against which a rollover shows
        self.time: float | None = None
        self._at = 0  # the place of the last reading in its block
        self._repeats = 0
        self._places: set[tuple[str, str]] = set()  # given since the time last moved

    def _new_clock(self) -> Clock:
        return Clock(GPS, lambda: self._ahead.has_ended, self._is_confirmed)

    def _is_confirmed(self, time: float) -> bool:
        reports = (reported_time(line.sentence) for line in self._ahead.coming(max(self._at - _LINES_BACK, 0)))
        return any(found and found.is_station and abs(found.utc - time) <= AGREE_S for found in reports)

    def begin(self) -> float | None:
        """Chooses among the receivers in sight, and gives the log's first time."""
        lines = list(self._ahead.coming())
        reports = [found for line in lines if (found := reported_time(line.sentence))]
        others = [found.utc for found in reports if found.is_station] + [line.time for line in lines if line.time]
        self._latest_date = self._date_after_rollover([found.utc for found in reports] + others)
        readings = list(islice(self._coming(0), _FIRST_READINGS))
        if not readings:
            return None

        def worth(times: list[float]) -> tuple[bool, bool, bool, int]:
            is_confirmed = any(times[0] - AGREE_S <= time <= times[-1] + AGREE_S for time in others)
            return len(set(times)) > 1, is_confirmed, is_possible(times[0]), min(len(set(times)), 3)

        start = max(rivals([time for time, _ in readings]), key=worth)[0]
        if start == readings[0][0]:
            start = self._new_clock().read(readings[0], lambda: islice(self._coming(0), 1, None))
        self._clock.start_at(start)
        if is_possible(start + ROLLOVER_S) and not any(abs(time - start) < HOUR_S for time in others):
            self._found.count(findings.MAYBE_ROLLOVER, start, _MAY_HAVE_ROLLED, start + ROLLOVER_S)
        self._compare_with_stations(reports, start)
        return start

    def _compare_with_stations(self, reports: list[ReportedTime], start: float) -> None:
        """Notes it if base stations whose clocks run never agree with any receiver."""
        stations = sorted({found.utc for found in reports if found.is_station})
        own = [found.utc + rollover_s(found.utc, self._latest_date) for found in reports if not found.is_station]
        is_running = sum(later - earlier <= 2 * AGREE_S for earlier, later in zip(stations, stations[1:])) >= 3
        first, last = min(own) - 3 * AGREE_S, max(own) + 3 * AGREE_S
        if is_running and not any(first <= utc + rollover_s(utc, start) <= last for utc in stations):
            self._found.count(findings.CLOCKS_DISAGREE, start, _STATIONS_DISAGREE, stations[0])

    def read(self, line: Line, at: int, now: float | None) -> float | None:
        """The time after an RMC or ZDA, or None if it gives none."""
        found = gps_time(line.sentence)
        if not found:
            return None
        self._at = at
        self._latest_date = max(self._latest_date, now or 0.0)
        utc = found.utc + rollover_s(found.utc, self._latest_date)
        if not found.is_sure:
            if now is None or not -AGREE_S <= utc - self._clock.bridged_s - now < HOUR_S:
                if now is not None and ",A," in line.sentence:
                    self._found.count(findings.WRONG_GPS_TIME, now, _STRAY, found.utc)
                return None
            if not self.time:
                return None
        if self.time is not None and self._lags(utc, self.time + self._clock.bridged_s, at):
            time = self.time
        else:
            time = self._clock.read(reading_of(utc, line), lambda: self._coming(at + 1))
        if abs(time - utc) > AGREE_S:
            self._found.count(findings.WRONG_GPS_TIME, time, _STEPPED if self._clock.bridged_s else _STRAY, found.utc)
        elif utc != found.utc:
            self._found.count(findings.ROLLOVER, time, _ROLLED_OVER, found.utc)
        self._check_running(time, line.sentence, now)
        self.time = time
        return time

    def _lags(self, utc: float, time: float, at: int) -> bool:
        """Whether a reading is of a slower or stuck receiver, which must not set the time back."""
        if not AGREE_S < time - utc <= _LAG_S:
            return 0 < time - utc <= AGREE_S
        following = {later for later, _ in islice(self._coming(at + 1), 5)}
        return len(following) < 2 or max(following) >= time

    def next_after(self, time: float, at: int) -> float | None:
        """The first later time in sight."""
        times = (utc - self._clock.bridged_s for utc, _ in self._coming(at))
        return next((later for later in times if later > time), None)

    def _check_running(self, time: float, sentence: str, now: float | None) -> None:
        if time != self.time:
            self._repeats = 0
            self._places.clear()
        elif now == time and sentence[3:6] == "RMC":
            self._repeats += 1
            _, _, _, lat, _, lon, *_ = sentence.split(",")
            if len(self._places) < _STUCK_PLACES:
                self._places.add((lat[:7], lon[:8]))  # to a hundredth of a minute
            if len(self._places) >= _STUCK_PLACES or self._repeats >= _STUCK_READINGS:
                self._found.count(findings.STUCK_CLOCK, time, _STUCK, time)

    def _coming(self, at: int) -> Iterator[Reading]:
        for line in self._ahead.coming(at):
            if (found := gps_time(line.sentence)) and found.is_sure:
                yield reading_of(found.utc + rollover_s(found.utc, self._latest_date), line)

    @staticmethod
    def _date_after_rollover(times: list[float]) -> float:
        """A time that another in the list is 1,024 weeks behind, or 0."""
        days = {time // (24 * HOUR_S): time for time in times}.values()
        later = [time for time in days if is_possible(time) and any(rollover_s(other, time) for other in days)]
        return max(later, default=0.0)
