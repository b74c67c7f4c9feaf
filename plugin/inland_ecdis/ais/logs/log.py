"""Read a log file as a stream of timed lines or reports."""

from __future__ import annotations

import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import timezone, tzinfo
from functools import partial
from itertools import chain, islice

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line, LineReader, beside_sentence
from inland_ecdis.ais.logs.exports import Export, ExportHeader, find_header, stamp_in
from inland_ecdis.ais.logs.findings import Findings
from inland_ecdis.ais.logs.jumps import STAMPS, TABLE
from inland_ecdis.ais.logs.line_times import TimeJudge, checking_zone, with_sound_stamps
from inland_ecdis.ais.logs.log_files import LogText, open_texts, split_lines
from inland_ecdis.ais.logs.stamps import Note, StampReader
from inland_ecdis.ais.reported_time import reported_time
from inland_ecdis.ais.reports import Received
from inland_ecdis.ais.unreadable import NOISE, cures
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

MAX_NOISE_LINES, MAX_NOISE_MB = 500_000, 100  # before the first sentence; with more it is no log
_TITLE_LINES = 100  # a table's header is among the first so many


def describe_skipped(skipped: Counter[str]) -> str:
    words = {
        "not a sentence": tr("not a sentence"),
        "no checksum": tr("no checksum"),
        "bad checksum": tr("bad checksum"),
        "bad tag block": tr("bad tag block"),
        "bad time stamp": tr("bad time stamp"),
        "bad row": tr("bad row"),
        "line too long": tr("line too long"),
        "malformed sentence": tr("malformed sentence"),
        "incomplete message": tr("incomplete message"),
        "wrong length": tr("wrong length"),
        "unknown message type": tr("unknown message type"),
        "over the rate limit": tr("over the rate limit"),
        NOISE: tr("noise"),
    }
    total = sum(skipped.values())
    causes = ", ".join(f"{count} {words.get(cause, cause)}" for cause, count in skipped.most_common())
    text = tr("1 line skipped: {causes}") if total == 1 else tr("{count} lines skipped: {causes}")
    return ". ".join([text.format(count=total, causes=causes), *cures(skipped)])


@dataclass
class Log:
    """A log file or a table of decoded AIS. `path` may be - for standard input. `zone` is for stamps that name none."""

    path: str
    zone: tzinfo = timezone.utc
    sign_bit: str = "auto"
    skipped: Counter[str] = field(default_factory=Counter)
    period: tuple[float, float] | None = None  # the earliest and the latest time read so far
    notes: list[str] = field(default_factory=list)  # what the user should know of how it was read
    findings: Findings = field(default_factory=Findings)  # the times that were not believed
    fraction_read: float = 0.0  # of the file; stays 0 for a pipe

    @property
    def name(self) -> str:
        return tr("standard input") if self.path == "-" else self.path

    def reports(self) -> Iterator[Received]:
        decoder = Decoder(self.skipped, self.sign_bit)
        for line in self.lines():
            yield from decoder.feed(line)
        yield from decoder.end()

    def lines(self) -> Iterator[Line]:
        """The checked sentences. Each call reads the file from its start, and begins `skipped` and `notes` afresh."""
        self.skipped.clear()
        self.notes.clear()
        self.fraction_read = 0.0
        where = self.name
        kinds: set[str] = set()

        def note(kind: str, text: str) -> None:
            if kind not in kinds:
                kinds.add(kind)
                self.notes.append(f"{where}: {text}")

        self.findings = Findings(note)
        has_lines = False
        last_time = None
        try:
            with ExitStack() as stack:
                for text in open_texts(self.path, stack, partial(setattr, self, "fraction_read")):
                    where = f"{self.name}: {text.name}" if text.name else self.name
                    skipped_before = self.skipped.copy()
                    line = None
                    for line in self._timed_lines(text, note, last_time):
                        time = line.time
                        if time is not None and time != last_time:
                            first, last = self.period or (time, time)
                            self.period = (time if time < first else first, time if time > last else last)
                            last_time = time
                        yield line
                    has_lines = has_lines or line is not None
                    if text.name and line is None:
                        note(text.name, tr("holds no AIS, and is passed over"))
                        for cure in cures(self.skipped - skipped_before):
                            note(f"{text.name} {cure}", cure)
                        self.skipped &= skipped_before
                    elif line is not None and line.time is None and len(text.siblings) > 1:
                        untimed = tr("has no time; beside a member that has, its vessels count as too old to show")
                        note(text.name, untimed)
        except InputError as error:
            raise InputError(f"{where}: {error}") from None
        except (OSError, EOFError, zlib.error, zipfile.BadZipFile, NotImplementedError) as error:
            raise InputError(f"{where}: {getattr(error, 'strerror', None) or error}") from None
        if not has_lines:
            detail = f" ({describe_skipped(self.skipped)})" if self.skipped else ""
            refusal = tr("holds no AIS or other NMEA sentence that can be read") + detail
            if set(self.skipped) == {"not a sentence"}:
                refusal += "; " + tr("a table needs columns for MMSI, time, latitude and longitude")
            raise InputError(f"{self.name}: {refusal}")

    def _timed_lines(self, text: LogText, note: Note, previous: float | None) -> Iterator[Line]:
        """The lines of the file, or of one member of a ZIP. `previous` is the last time in the members before it."""
        try:
            header = _header_of(text)
        except _Noise as noise:
            if not text.name:
                raise
            note(f"noise {text.name}", str(noise))
            return iter(())
        surveys = [partial(_survey, [text], header)]
        if len(text.siblings) > 1:
            surveys.append(partial(_survey, text.siblings, header))
        stamps = StampReader(self.zone, note, surveys, previous)
        if header:
            rows = Export(header, self.skipped, stamps, note).rows(split_lines(text))
            return chain.from_iterable(with_sound_stamps(rows, TABLE, text, self.findings))
        batches = map(LineReader(self.skipped, stamps.read_beside).feed, text)
        sound = with_sound_stamps(checking_zone(batches, stamps, note), STAMPS, text, self.findings)
        return TimeJudge(sound, text, self.findings).lines()


class _Noise(InputError):
    """A text has no sentence near its start. The other members of a ZIP are still read."""


def _header_of(text: LogText) -> ExportHeader | None:
    """The header, if the text is a table. Any other raises _Noise if its first sentence is too far off."""
    header = find_header(islice(split_lines(_up_to_the_noise_limit(text.ahead())), _TITLE_LINES))
    if header is None:
        next(filter(beside_sentence, split_lines(_up_to_the_noise_limit(text.ahead()))), None)
    return header


def _up_to_the_noise_limit(pieces: Iterable[str]) -> Iterator[str]:
    size = lines = 0
    for piece in pieces:
        yield piece
        size += len(piece)
        lines += max(piece.count("\n"), piece.count("\r"))
        if size > MAX_NOISE_MB * 10**6 or lines > MAX_NOISE_LINES:
            refusal = tr("has no sentence within the limit of its first {lines} lines or {size} MB")
            raise _Noise(refusal.format(lines=MAX_NOISE_LINES, size=MAX_NOISE_MB))


def _survey(texts: list[LogText], header: ExportHeader | None) -> Iterator[tuple[str, float | None]]:
    """Each line's stamp, not yet read, and the UTC that its sentence reports."""
    for text in texts:
        for line in split_lines(text.survey()):
            if header:
                if cells := header.cells(line):
                    yield stamp_in(cells), None
            elif found := beside_sentence(line):
                sentence, rest = found
                reported = reported_time(sentence)
                yield rest, reported.utc if reported else None
