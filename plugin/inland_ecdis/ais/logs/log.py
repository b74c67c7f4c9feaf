"""Read a log file as a stream of timed lines or reports."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Generator, Iterable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from datetime import timezone, tzinfo
from functools import partial

import numpy as np

from inland_ecdis.ais.columns.block import LineBlock
from inland_ecdis.ais.columns.sentences import SentenceReader
from inland_ecdis.ais.columns.stretches import stretches
from inland_ecdis.ais.columns.table_rows import RowReader
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line, beside_sentence
from inland_ecdis.ais.logs.date_order import DAY_FIRST, ORDER_OF_OPTION
from inland_ecdis.ais.logs.findings import Findings
from inland_ecdis.ais.logs.jumps import STAMPS, TABLE
from inland_ecdis.ais.logs.line_times import TimeJudge, checking_zone, with_sound_stamps
from inland_ecdis.ais.logs.log_files import LogText, UnreadableMember, open_texts, split_lines
from inland_ecdis.ais.logs.packings import DAMAGE
from inland_ecdis.ais.logs.stamps import Note, StampReader
from inland_ecdis.ais.reported_time import reported_time
from inland_ecdis.ais.reports import Received
from inland_ecdis.ais.tables.header import Header, UnclearTable, find_header, stamp_in
from inland_ecdis.ais.tables.options import AS_FOUND, TableOptions
from inland_ecdis.ais.tables.sample import doubts_of
from inland_ecdis.ais.tables.table import ROW_NOTE, Table
from inland_ecdis.ais.unreadable import cures, describe_skipped
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

MAX_NOISE_LINES, MAX_NOISE_MB = 500_000, 100  # before the first sentence; with more it is no log
_SMALL_BLOCK = 2**17  # characters, for those who want the lines one by one, and the first soon
_MEMBER_NOTE = "member"  # begins the kind of each note that says why a member is not read


@dataclass
class Log:
    """A log file or a table of decoded AIS. `path` may be - for standard input. `zone` is for stamps that name none."""

    path: str
    zone: tzinfo = timezone.utc
    sign_bit: str = "auto"
    options: TableOptions = AS_FOUND
    skipped: Counter[str] = field(default_factory=Counter)
    period: tuple[float, float] | None = None  # the earliest and the latest time read so far
    notes_by_kind: dict[str, str] = field(default_factory=dict)
    findings: Findings = field(default_factory=Findings)  # the times that were not believed
    fraction_read: float = 0.0  # of the file; stays 0 for a pipe
    header: Header | None = None  # of the first table that has been met, even if it was refused

    @property
    def name(self) -> str:
        return tr("standard input") if self.path == "-" else self.path

    @property
    def notes(self) -> list[str]:
        """What the user should know of how it was read."""
        return list(self.notes_by_kind.values())

    def reports(self) -> Generator[Received, None, None]:
        decoder = Decoder(self.skipped, self.sign_bit)
        for line in self.lines():
            yield from decoder.feed(line)
        yield from decoder.end()

    def lines(self) -> Iterator[Line]:
        """The checked sentences. Each call reads the file from its start, and begins `skipped` and `notes` afresh."""
        for block in self.blocks(_SMALL_BLOCK):
            yield from block

    def blocks(self, size: int, start: int = 0) -> Iterator[LineBlock]:
        """The same in blocks of about `size` characters. A file that `is_plain` may be read from the byte `start`."""
        self.skipped.clear()
        self.notes_by_kind.clear()
        self.fraction_read = 0.0
        where = self.name
        kinds: dict[str, str] = {}

        def note(kind: str, text: str) -> None:
            if kind not in kinds:
                kinds[kind] = text
                self.notes_by_kind[kind] = f"{where}: {text}"

        self.findings = Findings(note)
        has_lines = False
        last_time = None
        try:
            with ExitStack() as stack:
                for text in open_texts(self.path, stack, partial(setattr, self, "fraction_read"), start):
                    where = f"{self.name}: {text.name}" if text.name else self.name
                    skipped_before = self.skipped.copy()
                    last_line = None
                    for block in self._timed_blocks(text, note, last_time, size):
                        self.skipped.update(block.skipped)
                        if len(times := block.times[~np.isnan(block.times)]):
                            first, last = self.period or (math.inf, -math.inf)
                            self.period = (min(first, times.min().item()), max(last, times.max().item()))
                            last_time = times.item(-1)
                        last_line = block.line(len(block) - 1) if len(block) else last_line
                        yield block
                    has_lines = has_lines or last_line is not None
                    if text.name and last_line is None:
                        note(text.name, tr("holds no AIS, and is passed over"))
                        for cure in cures(self.skipped - skipped_before):
                            note(f"{text.name} {cure}", cure)
                        self.skipped &= skipped_before
                    elif last_line is not None and last_line.time is None and len(text.siblings) > 1:
                        untimed = tr("has no time; beside a member that has, its vessels count as too old to show")
                        note(text.name, untimed)
        except InputError as error:
            raise InputError(f"{where}: {error}") from None
        except DAMAGE as error:
            raise InputError(f"{where}: {getattr(error, 'strerror', None) or error}") from None
        if not has_lines:
            raise InputError(self._refusal(kinds))

    def _refusal(self, notes: dict[str, str]) -> str:
        """Why nothing could be read. `notes` are by kind."""
        if causes := [text for kind, text in notes.items() if kind.startswith((ROW_NOTE, _MEMBER_NOTE))]:
            return f"{self.name}: " + tr("nothing can be read: {cause}").format(cause=causes[0])
        detail = f" ({describe_skipped(self.skipped)})" if self.skipped else ""
        refusal = tr("holds no AIS or other NMEA sentence that can be read") + detail
        if set(self.skipped) == {"not a sentence"} and not self.header:
            refusal += "; " + tr("a table needs a header that names MMSI, time, latitude and longitude, or --column")
        return f"{self.name}: {refusal}"

    def _timed_blocks(self, text: LogText, note: Note, previous: float | None, size: int) -> Iterator[LineBlock]:
        """The lines of the file, or of one of its members. `previous` is the last time in the members before it."""
        try:
            header = self._header_of(text)
        except (_Noise, UnclearTable, UnreadableMember) as cause:
            if not text.name:
                raise
            note(f"{_MEMBER_NOTE} {text.name}", str(cause))
            return iter(())
        surveys = [partial(_survey, [text], header)]
        if len(text.siblings) > 1:
            surveys.append(partial(_survey, text.siblings, header))
        stamps = StampReader(self.zone, note, surveys, previous, ORDER_OF_OPTION.get(self.options.date_order))
        cut = stretches(text, 1 if text.is_pipe else size, text.start)
        if header:
            rows = RowReader(self._table(text, header, stamps, note), stamps).blocks(cut)
            return with_sound_stamps(rows, TABLE, text, self.findings)
        blocks = SentenceReader(stamps).blocks(cut)
        if not text.start:
            blocks = checking_zone(blocks, stamps, note)
        sound = with_sound_stamps(blocks, STAMPS, text, self.findings)
        return TimeJudge(sound, text, self.findings).blocks()

    def _header_of(self, text: LogText) -> Header | None:
        """The header, if the text is a table. Any other raises _Noise if its first sentence is too far off."""
        header = find_header(split_lines(_up_to_the_noise_limit(text.ahead())), self.options)
        if header is None:
            next(filter(beside_sentence, split_lines(_up_to_the_noise_limit(text.ahead()))), None)
            return None
        if self.header is None or len(header.problem) < len(self.header.problem):
            self.header = header
        if header.problem:
            raise UnclearTable(header.problem)
        return header

    def _table(self, text: LogText, header: Header, stamps: StampReader, note: Note) -> Table:
        """Tells `stamps` what the header says of them, and notes what is doubtful in the first rows."""
        stamps.is_time_column = True
        if header.has("typeofmobile"):  # the Danish Maritime Authority's
            stamps.default_order = DAY_FIRST
        if zone := header.zone():
            stamps.zone = zone
        elif header.has("typeofmobile", "basedatetime") and str(stamps.zone) != "UTC":
            doubt = tr("times are read in {zone}, as asked, but such exports are usually in UTC")
            note("export zone", doubt.format(zone=stamps.zone))
        elif re.search(r"(?i:local)|\b(LT|[A-Z]{2,3}T|MES?Z)\b", header.title("time")) and str(stamps.zone) == "UTC":
            doubt = tr("'{column}' is read as UTC; if it is local time, give the zone")
            note("export zone", doubt.format(column=header.title("time")))
        rough = StampReader(timezone.utc)  # only the steps between times count
        rough.is_time_column, rough.default_order = True, DAY_FIRST
        for doubt in () if text.start else doubts_of(header, split_lines(text.ahead()), rough.read):
            note(doubt.partition("'")[0], doubt)
        table = Table(header, self.options, Counter(), stamps, note)
        table.is_below_header = text.start > 0
        return table


class _Noise(InputError):
    """A text has no sentence near its start. The other members of a ZIP are still read."""


def _up_to_the_noise_limit(pieces: Iterable[str]) -> Iterator[str]:
    size = lines = 0
    for piece in pieces:
        yield piece
        size += len(piece)
        lines += max(piece.count("\n"), piece.count("\r"))
        if size > MAX_NOISE_MB * 10**6 or lines > MAX_NOISE_LINES:
            refusal = tr("has no sentence within the limit of its first {lines} lines or {size} MB")
            raise _Noise(refusal.format(lines=MAX_NOISE_LINES, size=MAX_NOISE_MB))


def _survey(texts: list[LogText], header: Header | None) -> Iterator[tuple[str, float | None]]:
    """Each line's stamp, not yet read, and the UTC that its sentence reports."""
    for text in texts:
        with suppress(UnreadableMember):
            for line in split_lines(text.survey()):
                if header:
                    if cells := header.cells(line):
                        yield stamp_in(cells), None
                elif found := beside_sentence(line):
                    sentence, rest = found
                    reported = reported_time(sentence)
                    yield rest, reported.utc if reported else None
