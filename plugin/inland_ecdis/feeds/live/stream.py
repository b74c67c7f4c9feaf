"""One sender's bytes, cut into lines and decoded. Each sender has its own, so that no two messages are spliced."""

from __future__ import annotations

import re
import zlib
from collections import Counter

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line, LineCutter, LineReader
from inland_ecdis.base.doubts import Doubts
from inland_ecdis.feeds.feed import FeedBatch, HeardSentence
from inland_ecdis.feeds.live.live_times import LiveTimes
from inland_ecdis.feeds.passwords import Censor

_NOT_IN_A_NAME = re.compile(r"[^A-Za-z0-9_.-]")
_LATER_PART = re.compile(r"[!$]..VD[MO],[2-9],[2-9],")
_FIRST_PART = re.compile(r"[!$]..VD[MO],[2-9],1,")
_SHOWN = 300  # characters of a line
_OPEN_MESSAGES = 100


class Stream:
    """The reader, the decoder and the censor of one sender."""

    def __init__(
        self, origin: str, skipped: Counter[str], sign_bit: str, now: float, doubts: Doubts | None = None
    ) -> None:
        self.arrived = now  # of the last bytes
        self.heard = now  # of the last sentence
        self.times = LiveTimes(doubts or Doubts())
        self._id = f"{zlib.crc32(origin.encode('utf-8', 'replace')):08x}"
        self._reader = LineReader(skipped)
        self._decoder = Decoder(skipped, sign_bit)
        self._censor = Censor()
        self._cutter = LineCutter()
        self._sources: dict[tuple[str, ...], str] = {}  # of the first parts of long messages

    def cut(self, text: str, now: float) -> list[str]:
        """The lines that this text completes."""
        self.arrived = now
        return self._cutter.cut(text)

    def read(self, lines: list[str]) -> FeedBatch:
        now = self.arrived
        heard = []
        for line in self._reader.read(lines):
            self.heard = now
            line = line._replace(time=self.times.time_of(line, now))
            heard.append(HeardSentence(line, self._decoder.feed(line), self._receiver(line)))
        return FeedBatch(heard, [self._censor.shown(text)[:_SHOWN] for text in lines])

    def end(self) -> FeedBatch:
        """Ends the stream. What is left of a line or a message is counted, or used with the time at which it came."""
        last = self.read(self.cut("\n", self.arrived))
        return last._replace(heard=[*last.heard, *self.gap().heard])

    def gap(self) -> FeedBatch:
        """Marks that lines are missing here, so that no message that has begun is joined to a later part."""
        return FeedBatch([HeardSentence(None, self._decoder.end(), self._id)])

    def _receiver(self, line: Line) -> str:
        """The sender's id, with the station that its tag block names."""
        source = line.source
        if _FIRST_PART.match(line.sentence):
            if len(self._sources) > _OPEN_MESSAGES:
                del self._sources[next(iter(self._sources))]
            self._sources[_message(line)] = source
        elif not source and _LATER_PART.match(line.sentence):  # only the first part need name its station
            source = self._sources.get(_message(line), "")
        return f"{self._id}-{_NOT_IN_A_NAME.sub('_', source[:30])}" if source else self._id


def _message(line: Line) -> tuple[str, ...]:
    """What the parts of one message share: their group, sequence number and channel."""
    return (line.group, *line.sentence.split(",")[3:5])
