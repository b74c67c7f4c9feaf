"""The time of a live line: its arrival, unless a tag block that can be believed shows that it was held up."""

from __future__ import annotations

from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs.findings import CLOCKS_DISAGREE, ROLLOVER, WRONG_STAMP
from inland_ecdis.ais.logs.jumps import MONTH_S
from inland_ecdis.ais.reported_time import AGREE_S, reported_time, rollover_s
from inland_ecdis.base.doubts import Doubts, Reason
from inland_ecdis.base.language import tr

LATE_REPORT = Reason("late_report", tr("Report over 10 minutes old on arrival"))
_LATE_S = 600.0
_MOST_SOURCES = 1000


class LiveTimes:
    """Judges one sender's times against the computer's clock. There is no looking ahead here."""

    def __init__(self, doubts: Doubts) -> None:
        self.late_s = 0.0  # how far its tag blocks are behind our clock
        self._doubts = doubts
        self._slow_s: dict[str, float] = {}  # by how much a receiver's clock has been shown to be slow
        self._was_prompt = False  # the last tag block
        self._compared = 0.0  # when GPS and our clock last were

    def time_of(self, line: Line, now: float) -> float:
        if line.sentence[3:6] in ("RMC", "ZDA") and now - self._compared > AGREE_S:
            self._compare(line, now)
        if line.time is None:
            return now
        late_s = now - line.time
        is_wrong = late_s < -AGREE_S or (late_s > AGREE_S and self._is_slow(line, late_s, now))
        self._was_prompt = abs(late_s) <= AGREE_S
        if is_wrong:
            self._doubts.count(WRONG_STAMP, now)
            self.late_s = 0.0
            return now
        if late_s > _LATE_S:
            self._doubts.count(LATE_REPORT, now)
        self.late_s = late_s
        return min(line.time, now)

    def _is_slow(self, line: Line, late_s: float, now: float) -> bool:
        """Whether a tag block is behind though its line is new."""
        reported = reported_time(line.sentence)
        if reported and abs(reported.utc - now) <= AGREE_S / 3:
            if len(self._slow_s) >= _MOST_SOURCES:
                self._slow_s.clear()
            self._slow_s[line.source] = late_s
        if abs(self._slow_s.get(line.source, 0.0) - late_s) <= AGREE_S / 3:
            return True
        is_rolled_over = abs(rollover_s(now - late_s, now) - late_s) <= AGREE_S
        return is_rolled_over or (late_s > MONTH_S and self._was_prompt)

    def _compare(self, line: Line, now: float) -> None:
        if reported := reported_time(line.sentence):
            self._compared = now
            if rollover_s(reported.utc, now):
                self._doubts.count(ROLLOVER, now)
            elif min(abs(reported.utc - now), abs(reported.utc - (line.time or now))) > 3 * AGREE_S:
                self._doubts.count(CLOCKS_DISAGREE, now)
