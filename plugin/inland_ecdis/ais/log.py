"""Read a log file as a stream of timed lines or reports."""

from __future__ import annotations

import codecs
import gzip
import sys
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from datetime import timezone, tzinfo
from typing import Any

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line, LineReader
from inland_ecdis.ais.reports import Received, Skipped
from inland_ecdis.ais.sensors import read_sensor
from inland_ecdis.errors import InputError
from inland_ecdis.text_files import wide_encoding

LOOK_AHEAD = 10_000  # lines at the start of a log that wait for its first time
_COASTING_S = 3600.0
_CHUNK = 16_384


def describe_skipped(skipped: Counter[str]) -> str:
    total = sum(skipped.values())
    causes = ", ".join(f"{count} {cause}" for cause, count in skipped.most_common())
    return f"{total} {'line' if total == 1 else 'lines'} skipped: {causes}"


@dataclass
class Log:
    """`path` may be - for standard input. `zone` is for stamps that name none."""

    path: str
    zone: tzinfo = timezone.utc
    sign_bit: str = "auto"
    skipped: Counter[str] = field(default_factory=Counter)
    period: tuple[float, float] | None = None  # the earliest and the latest time read so far

    @property
    def name(self) -> str:
        return "standard input" if self.path == "-" else self.path

    def reports(self) -> Iterator[Received]:
        decoder = Decoder(self.skipped, self.sign_bit)
        for line in self.lines():
            yield from decoder.feed(line)
        yield from decoder.end()

    def lines(self) -> Iterator[Line]:
        """A line without a stamp has the time before it: the last stamp or, in a log without any, RMC or ZDA."""
        clock: float | None = None
        stamped = False
        waiting: list[Line] | None = []
        for line in self._stamped_lines():
            if line.time is not None:
                clock, stamped = line.time, True
            else:
                if not stamped:
                    clock = _sensor_time(line.sentence, clock)
                if clock is not None:
                    line = line._replace(time=clock)
            if clock is not None:
                first, last = self.period or (clock, clock)
                self.period = (min(first, clock), max(last, clock))
            if waiting is None:
                yield line
                continue
            waiting.append(line)
            if clock is not None or len(waiting) >= LOOK_AHEAD:
                yield from (each._replace(time=clock) for each in waiting)
                waiting = None
        yield from waiting or ()

    def _stamped_lines(self) -> Iterator[Line]:
        reader = LineReader(self.skipped, self.zone)
        found = False
        try:
            for text in self._text():
                for line in reader.feed(text):
                    found = True
                    yield line
        except InputError as error:
            raise InputError(f"{self.name}: {error}") from None
        except (OSError, EOFError, zlib.error) as error:
            raise InputError(f"{self.name}: {getattr(error, 'strerror', None) or error}") from None
        if not found:
            detail = f" ({describe_skipped(self.skipped)})" if self.skipped else ""
            raise InputError(f"{self.name}: holds no AIS or other NMEA sentence that can be read{detail}")

    def _text(self) -> Iterator[str]:
        with ExitStack() as stack:
            file: Any = sys.stdin.buffer if self.path == "-" else stack.enter_context(open(self.path, "rb"))
            if file.peek(2)[:2] == b"\x1f\x8b":
                file = stack.enter_context(gzip.GzipFile(fileobj=file))
            data = file.read1(_CHUNK)
            # Sentences are ASCII, so any narrow encoding may be read as Latin-1.
            decoder = codecs.getincrementaldecoder(wide_encoding(data) or "latin-1")("replace")
            while data:
                yield decoder.decode(data)
                data = file.read1(_CHUNK)
        yield "\n"


def _sensor_time(sentence: str, clock: float | None) -> float | None:
    """A receiver without a fix may run on a default date, so its time counts only where it carries the clock on."""
    with suppress(Skipped):  # the decoder counts it
        if sentence[3:6] in ("RMC", "ZDA") and (reading := read_sensor(sentence)):
            if reading.coasting_utc and clock and 0 < reading.coasting_utc - clock < _COASTING_S:
                return reading.coasting_utc
            return reading.utc or clock
    return clock
