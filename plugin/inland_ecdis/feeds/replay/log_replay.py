"""Play a log at the pace it was recorded, with pause, speed and seek."""

from __future__ import annotations

import math
import threading
from contextlib import suppress
from pathlib import Path
from time import sleep

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.reports import Received
from inland_ecdis.base.doubts import Doubt
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import ReportTimes
from inland_ecdis.feeds.feed import (
    ENDED,
    FAILED,
    PAUSED,
    RECEIVING,
    SEEKING,
    Feed,
    FeedBatch,
    FeedStatus,
    HeardSentence,
)
from inland_ecdis.feeds.passwords import HIDDEN, holds_password
from inland_ecdis.feeds.replay.pace import BATCH, Pace
from inland_ecdis.feeds.replay.playhead import Playhead, unread
from inland_ecdis.services.file_names import sources_file_of
from inland_ecdis.services.recorded_file import RecordedSources
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.published.store import BulletinStore

_SEEKING = (SEEKING, tr("seeking; the picture is not yet of that time"))
_LONGEST_WAIT_S = 60.0


class ReplayFeed(Feed):
    """Plays a log as a feed. Any thread may work the controls."""

    is_replay = True

    def __init__(self, log: Log, name: str, speed: float = 1.0, start: float | None = None) -> None:
        super().__init__(name)
        self.span: tuple[float, float] | None = None  # the first and the last time, once they are found
        self.paused = False
        self.speed = _checked(speed)
        self._log = log
        self._recorded = RecordedSources(sources_file_of(Path(log.path)))
        self._head = Playhead(log)
        self._pace = Pace(speed)
        self._start = start
        self._wanted: float | None = None  # the time of a seek that is not yet done
        self._reached: float | None = -math.inf  # no later report is in the picture; None after a broken-off seek
        self._disorder_s = math.inf  # until the survey is done
        self._times = ReportTimes()  # likewise empty
        self._surveying = threading.Thread(target=self._survey, name=f"Inland ECDIS survey {name}", daemon=True)
        self._controls = threading.Condition()
        if start is not None:
            self.seek(start)

    def picture(self) -> Picture:
        """A new picture for its tracker, with the levels, warnings and notices that were recorded beside the log."""
        picture = Picture()
        picture.bulletins = BulletinStore(self._recorded.at)
        picture.hole_at = lambda time: self._times.hole_at(time)
        return picture

    def set_paused(self, paused: bool) -> None:
        with self._controls:
            self.paused = paused
            self.set_speed(self.speed)

    def set_speed(self, speed: float) -> None:
        with self._controls:
            self.speed = _checked(speed)
            self._pace.set_speed(0.0 if self.paused else speed)
            self._controls.notify()

    def seek(self, time: float) -> None:
        """Goes to a time. The state is SEEKING until the picture is of it. A log without times stays where it is."""
        with self._controls:
            self._wanted = time
            self._state = _SEEKING
            self._controls.notify()

    def now(self) -> float | None:
        with self._controls:
            return self._pace.now() if self._wanted is None else self._wanted

    def doubts(self, now: float | None) -> list[Doubt]:
        return self._head.log.findings.up_to(now)

    def status(self) -> FeedStatus:
        status = super().status()._replace(notes=tuple(self._head.log.notes))
        if self.paused and status.state == RECEIVING:
            return status._replace(state=PAUSED, detail=tr("paused, not live"))
        return status

    def ask_to_stop(self) -> None:
        with self._controls:
            super().ask_to_stop()
            self._controls.notify()

    def _run(self) -> None:
        self._surveying.start()
        try:
            while not self._stopping.is_set():
                if (wanted := self._wanted) is not None:
                    self._go_to(wanted)
                else:
                    self._play()
        finally:
            self._stopping.set()
            self._head.close()
            self._surveying.join()

    def _survey(self) -> None:
        """Finds the span and the holes, and how far the log is out of order."""
        first, last = math.inf, -math.inf
        disorder_s = 0.0
        times = ReportTimes()
        lines = () if self._log.path == "-" else unread(self._log).lines()  # a pipe can be read only once
        with suppress(InputError):  # the replay itself reports it, when it gets there
            for count, line in enumerate(lines):
                if self._stopping.is_set():
                    return
                if line.time is not None:
                    first, last = min(first, line.time), max(last, line.time)
                    disorder_s = max(disorder_s, last - line.time)
                    times.add(line.time)
                if count % 500 == 499:
                    sleep(0.002)  # leaves the window its turn
        self.span = (first, last) if first <= last else None
        self._disorder_s, self._times = disorder_s, times

    def _play(self) -> None:
        """Hands over what is due, then waits for the next line or for the user."""
        heard: list[HeardSentence] = []
        while len(heard) < BATCH and self._head.peek() and not self._wait_s():
            entry = self._head.take()
            heard.append(HeardSentence(entry.line, entry.reports))
            if entry.time is not None and self._reached is not None:
                self._reached = max(self._reached, entry.time)
        self.skipped = self._head.log.skipped
        if heard:
            sentences = (line.sentence for line, _, _ in heard if line)
            self._hand_over(FeedBatch(heard, [HIDDEN if holds_password(text) else text for text in sentences]))
        has_more = self._head.peek() is not None
        with self._controls:
            if self._wanted is not None or self._stopping.is_set():
                return
            if has_more:
                self._state = (RECEIVING, "")
            elif self._head.fault:
                self._state = (FAILED, str(self._head.fault))
            else:
                self._state = (ENDED, tr("ended; this is its last picture"))
            if wait_s := self._wait_s():
                self._controls.wait(min(wait_s, _LONGEST_WAIT_S))

    def _wait_s(self) -> float:
        """How long until the next line is due. Call `peek` first, or the disk is read while the controls are held."""
        with self._controls:
            entry = self._head.peek()
            return self._pace.wait_s(entry.time, entry.number) if entry and self._wanted is None else math.inf

    def _go_to(self, time: float) -> None:
        """Hands over all reports up to a time, from the log's start if need be. Another seek breaks it off."""
        target = time
        if time == self._start and self._reached == -math.inf and (first := self._head.peek()):
            target = max(time, first.time or time)  # there is nothing to wait for before the log begins
        self._start = None
        if self._is_timeless():
            with self._controls:
                self._wanted = None
            return
        if self._reached is None or target < self._reached:
            self._head.close()
            self._head = Playhead(self._log)
            self._reports = 0
            self._hand_over(FeedBatch(afresh=True))
        self._reached = None
        reports: list[Received] = []
        for found in self._head.up_to(target, lambda: self._disorder_s):
            if self._wanted != time or self._stopping.is_set():
                return
            reports += found
            if len(reports) >= BATCH:
                self._hand_over(FeedBatch([HeardSentence(None, reports)]), in_rate=False)
                reports = []
        self._hand_over(FeedBatch([HeardSentence(None, reports)]), in_rate=False)
        self._reached = target
        self._head.peek()  # may read the log again, and the time must not run meanwhile
        self.skipped = self._head.log.skipped
        with self._controls:
            if self._wanted == time:
                self._pace.jump(target)
                self._wanted = None

    def _is_timeless(self) -> bool:
        self._head.peek()
        if self._head.log.period is not None or self._reached != -math.inf:
            return False
        self._surveying.join()  # the first time may come late in the log
        return self.span is None


def _checked(speed: float) -> float:
    if not 0 < speed < math.inf:
        raise ValueError(f"the speed must be above 0, not {speed}")
    return speed
