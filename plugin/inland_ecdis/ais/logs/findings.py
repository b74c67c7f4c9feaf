"""What the judge of time has overruled or doubts in one log."""

from __future__ import annotations

from array import array
from bisect import bisect_right, insort

from inland_ecdis.ais.logs.stamps import Note
from inland_ecdis.base.doubts import Doubt, Reason
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words

WRONG_STAMP = Reason("wrong_time_stamp", tr("Wrong time stamp"))
STUCK_CLOCK = Reason("stuck_clock", tr("A clock stands still"))
WRONG_GPS_TIME = Reason("wrong_gps_time", tr("Wrong GPS time"))
ROLLOVER = Reason("gps_week_rollover", tr("GPS date 1,024 weeks behind"))
MAYBE_ROLLOVER = Reason("gps_date_doubtful", tr("GPS date may be 1,024 weeks behind"))
CLOCKS_DISAGREE = Reason("clocks_disagree", tr("Clocks disagree"))


class Findings:
    """Counts each finding at its place in time, so that a picture shows those up to its own. The first gets a note."""

    def __init__(self, note: Note = lambda *_: None) -> None:
        self.note = note
        self._times: dict[Reason, array[float]] = {}
        self._explained: set[str] = set()

    def count(self, reason: Reason, time: float, why: str, said: float) -> None:
        """`time` is believed, and `said` is not. `why` has a place for each."""
        if reason not in self._times:
            self._times[reason] = array("d", [time])
        else:
            insort(self._times[reason], time)
        if why not in self._explained:
            self._explained.add(why)
            self.note(why, why.format(time=in_words(time), said=in_words(said)))

    def up_to(self, time: float | None) -> list[Doubt]:
        """Another thread may ask while the log is read."""
        doubts = []
        for reason, times in list(self._times.items()):
            if count := len(times) if time is None else bisect_right(times, time):
                doubts.append(Doubt(reason, count, times[count - 1], None))
        return doubts
