"""From a stream of text to checked sentences, each with its time and the receiver it came from."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from datetime import datetime, timezone
from typing import NamedTuple

from inland_ecdis.ais.bits import checksum
from inland_ecdis.ais.unreadable import form_of
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS

MAX_LINE = 4096  # characters; a sentence has at most 82
YEARS = range(1971, 2100)  # a time outside them is damage
FILLER = "\0\x1a \t,;|\"'"  # a line of only these is empty

_START = re.compile(r"[!$](?:[A-Z]|--)[A-Z0-9]{3,6},")
_SENTENCE = re.compile(r"[!$]((?:[A-Z]|--)[A-Z0-9]{3,6},[^!$*]*)\*([0-9A-Fa-f]{2})")
# Nearly every line: one AIS sentence in ASCII, with at most a stamp or a tag block beside it.
_PLAIN = re.compile(r"([^!$#]*)(!([A-Z][A-Z]VD[MO],[1-9][+-~]*)\*([0-9A-F][0-9A-F]))([^!$]*)")
_TAG_BLOCK = re.compile(r"\\([^\\*]*)\*([0-9A-Fa-f]{2})(?=\\)")
_TAG = re.compile(r"(?:^|,)([csg]):([^,]*)")  # time, source and group
# Seconds from 2001 to 2065, or a finer unit.
UNIX_TIME = re.compile(r"(?<![\w.])([12]\d{9})(?:\.(\d+)|(\d{3}|\d{6}|\d{9}))?(?![\w.])", re.ASCII)
# A spreadsheet takes a sentence's fields for cells, and saves them with its own separator and quotes.
_IN_CELLS = re.compile(r'[!$][A-Z]{5}("?[;|\t,] ?"?)[^*]*\*[0-9A-Fa-f]{2}')
_AIS_FIELDS = re.compile(r"(!..VD[MO]);(\d);(\d);(\d*);(\w?);(.*);(\d\*..)")


class Line(NamedTuple):
    """A sentence whose checksum is right, with its time and the receiver that heard it."""

    sentence: str
    time: float | None = None
    source: str = ""
    group: str = ""  # the tag block's id for the parts of one message
    written: tuple[tuple[str, str], ...] = ()  # a table's texts that the sentence cannot hold, by the report's field


class _Announcement(NamedTuple):
    """What Gatehouse's $PGHP,1 says of the message that follows it."""

    time: float
    source: str
    checksum: str


class LineCutter:
    """Cuts text that comes in pieces into lines. One that is too long comes cut short, but still over MAX_LINE."""

    def __init__(self) -> None:
        self._rest = ""

    def cut(self, text: str) -> list[str]:
        """The lines that this text completes, without the empty ones."""
        *whole, rest = (self._rest + text).replace("\r", "\n").split("\n")
        self._rest = rest[: MAX_LINE + 1]
        return [line if len(line) <= MAX_LINE else line[: MAX_LINE + 1] for line in whole if line]


class LineReader:
    """Finds the sentences in one stream. What it cannot use it counts in `skipped`, by cause.

    `read_stamp` finds a logger's time in the texts before and after a sentence. Without it only tag blocks and
    Gatehouse's announcements give a time.
    """

    def __init__(self, skipped: Counter[str], read_stamp: Callable[[str, str], float | None] | None = None) -> None:
        self._skipped = skipped
        self._read_stamp = read_stamp
        self._announced: _Announcement | None = None
        self._cutter = LineCutter()

    @property
    def is_announced(self) -> bool:
        """Whether the next sentence's time has come in a line before it."""
        return self._announced is not None

    def state(self) -> object:
        return [self._announced]

    def feed(self, text: str) -> list[Line]:
        """Reads a piece of the stream, of any size."""
        return self.read(self._cutter.cut(text))

    def read(self, texts: list[str]) -> list[Line]:
        """Reads lines that have been cut already."""
        lines: list[Line] = []
        for text in texts:
            if len(text) > MAX_LINE:
                self._skipped[form_of(text.strip("\0")) or "line too long"] += 1  # a crash leaves zeros, not noise
            elif not self._announced and (plain := _PLAIN.fullmatch(text)):
                before, sentence, body, sent, after = plain.groups()
                if checksum(body) != int(sent, 16):
                    self._skipped["bad checksum"] += 1
                elif line := self._with_surroundings(sentence, before, after):
                    lines.append(line)
            elif not _is_comment(text):
                lines += self._read_any(text)
        return lines

    def _read_any(self, text: str) -> list[Line]:
        """The slow way, for a line with any number of sentences of any kind, whole or damaged."""
        found = list(_SENTENCE.finditer(text))
        if not found or found[0][0][7:8] == " ":  # a space after the address's comma: the cells of a spreadsheet
            text = _IN_CELLS.sub(_from_cells, text)
            found = list(_SENTENCE.finditer(text))
        if not found:
            self._announced = None
            if text.strip(BYTE_ORDER_MARKS + FILLER):
                self._skipped[form_of(text) or ("no checksum" if _START.search(text) else "not a sentence")] += 1
            return []
        lines = []
        start, damage = 0, ""
        after, is_cut = _before_cut_sentence(text[found[-1].end() :])
        for match in found:  # more than one where a line end was lost
            sentence, body, sent = match.group(0, 1, 2)
            before, follows_cut = _before_cut_sentence(text[start : match.start()])
            start = match.end()
            is_cut = is_cut or follows_cut
            if not body.isascii() or checksum(body) != int(sent, 16):
                damage = "bad checksum"
                self._announced = None
            elif sentence.startswith("$PGHP,1,"):
                self._announce(body.split(","))
            elif line := self._with_surroundings(sentence, before, after if match is found[-1] else ""):
                lines.append(self._as_announced(line))
        if damage or is_cut:
            self._skipped[damage or "no checksum"] += 1
        return lines

    def _announce(self, fields: list[str]) -> None:
        try:
            year, month, day, hour, minute, second, milliseconds = map(int, fields[2:9])
            country, region, station, _, sent = fields[9:14]
            time = datetime(year, month, day, hour, minute, second, milliseconds * 1000, timezone.utc).timestamp()
            if year not in YEARS:
                raise ValueError(year)
            self._announced = _Announcement(time, station or "-".join(filter(None, (country, region))), sent)
        except (ValueError, OverflowError):
            self._announced = None
            self._skipped["bad time stamp"] += 1

    def _as_announced(self, line: Line) -> Line:
        """The line with the time and source of the announcement before it, if that is meant for it."""
        announced = self._announced
        if not announced or line.sentence[3:6] not in ("VDM", "VDO"):
            return line
        total, part = line.sentence[7:8], line.sentence[9:10]
        if total == part:
            self._announced = None
        if total == "1" and announced.checksum.upper() not in ("", "00", line.sentence[-2:].upper()):
            return line  # the announced message was lost; 00 is what real logs have before any VDO
        return Line(line.sentence, announced.time, line.source or announced.source, line.group)

    def _with_surroundings(self, sentence: str, before: str, after: str) -> Line | None:
        """The sentence with what its tag blocks or its stamp say. None if those are damaged."""
        if not before and not after:
            return Line(sentence)
        time, source, group = None, "", ""
        if "\\" in before:
            blocks = _TAG_BLOCK.findall(before)
            if not blocks or any(checksum(body) != int(sent, 16) for body, sent in blocks):
                self._skipped["bad tag block"] += 1
                return None
            stamp, source, group = read_tags(",".join(body for body, _ in blocks))
            time = unix_time(stamp)
            before = before.partition("\\")[0]
        if time is None and self._read_stamp:
            try:
                time = self._read_stamp(before, after)
            except ValueError:
                self._skipped["bad time stamp"] += 1
                return None
        return Line(sentence, time, source, group)


def read_tags(body: str) -> tuple[str, str, str]:
    """The stamp, the source and the group in a tag block."""
    tags = dict(_TAG.findall(body))
    return tags.get("c", ""), tags.get("s", ""), tags.get("g", "").rpartition("-")[2]


def unix_time(text: str) -> float | None:
    """The last Unix time in the text: loggers put other numbers before it."""
    found = UNIX_TIME.findall(text)
    if not found:
        return None
    seconds, decimals, finer_digits = found[-1]
    return float(f"{seconds}.{decimals or finer_digits}0")


def _is_comment(text: str) -> bool:
    return text.lstrip(BYTE_ORDER_MARKS + " \t").startswith("#")


def _before_cut_sentence(text: str) -> tuple[str, bool]:
    """The text up to a sentence that has lost its end, and whether there is one."""
    cut = _START.search(text)
    return (text[: cut.start()], True) if cut else (text, False)


def _from_cells(match: re.Match[str]) -> str:
    """A sentence put together again from a spreadsheet's cells. Its checksum will show whether that was right."""
    text = match[0].replace('"', "")
    if fields := _AIS_FIELDS.fullmatch(text):  # a payload may hold semicolons of its own
        return ",".join(fields.groups())
    return text.replace(match[1].replace('"', ""), ",")


def beside_sentence(text: str) -> tuple[str, str] | None:
    """A line's sentence, not yet checked, and the rest of the line; None for a comment or a line without one."""
    match = _SENTENCE.search(text)
    if not match:
        text = _IN_CELLS.sub(_from_cells, text)
        match = _SENTENCE.search(text)
    if not match or _is_comment(text):
        return None
    return match[0], f"{text[: match.start()]} {text[match.end() :]}"
