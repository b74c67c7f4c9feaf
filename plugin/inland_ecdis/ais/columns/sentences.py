"""Finds and checks the sentences of many lines at once. A line with anything but one AIS sentence is read singly."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from inland_ecdis.ais.columns.block import LineBlock
from inland_ecdis.ais.columns.characters import as_bytes, is_digit, windows
from inland_ecdis.ais.columns.payloads import slot_messages
from inland_ecdis.ais.columns.stamps import StampColumns, StampDigits, StampRules
from inland_ecdis.ais.columns.stretches import TextStretch
from inland_ecdis.ais.lines import MAX_LINE, Line, LineReader, read_tags
from inland_ecdis.base.errors import InputError

_HEX = np.full(256, 256, np.int16)  # by character; any other than these spoils the sum
_HEX[list(b"0123456789ABCDEF")] = range(16)
_TAG_END = len("4A\\")
# A tag block without its checksum, whose one time is a number.
_TIMED_TAGS = re.compile(r"\\(?:(?!c:)[^\\*,]*,)*c:([0-9.]+)(?:,(?!c:)[^\\*,]*)*\*")
_DIGIT = re.compile("[0-9]")


class _Spans(NamedTuple):
    """Where the plain lines and their sentences lie in the text."""

    number: np.ndarray  # among all lines
    start: np.ndarray
    sentence_start: np.ndarray
    sentence_end: np.ndarray
    end: np.ndarray

    def only(self, is_kept: np.ndarray) -> _Spans:
        return _Spans(*(column[is_kept] for column in self))


class SentenceReader:
    """Reads one log into blocks, with the same lines, times and counts as `LineReader` gives."""

    def __init__(self, rules: StampRules) -> None:
        self._rules = rules
        self._skipped: Counter[str] = Counter()
        self._singly = LineReader(self._skipped, rules.read_beside)

    def blocks(self, stretches: Iterable[TextStretch]) -> Iterator[LineBlock]:
        for text, is_at_seam in stretches:
            block, fault = self._read(text)
            block.take_counts(self._skipped)
            if is_at_seam and not fault:
                block.seam = [self._singly.state(), self._rules.state()]
            yield block
            if fault:
                raise fault

    def _read(self, text: str) -> tuple[LineBlock, InputError | None]:
        """The block, or its part before a fault."""
        data = as_bytes(text)
        starts, ends, plain = _plain_lines(data)
        if self._singly.is_announced or "$PGHP" in text:  # each sentence has its time in the line before
            plain = plain.only(np.zeros(len(plain.number), bool))
        stamps = self._stamps(data, plain, len(ends))
        singles: dict[int, list[Line]] = {}
        count, fault = len(ends), None
        try:
            for at in stamps.singles():
                start = starts.item(at)
                lines = singles[at] = self._singly.read([text[start : min(ends.item(at), start + MAX_LINE + 1)]])
                stamps.times[at] = lines[0].time if lines else None
        except InputError as error:
            count, fault = at, error
            stamps.complete(count)
        return _block(text, data, plain.only(plain.number < count), stamps.times[:count], singles), fault

    def _stamps(self, data: np.ndarray, plain: _Spans, count: int) -> StampColumns:
        stamps = StampColumns(count, self._rules, self._digits)
        is_bare = plain.end - plain.start == plain.sentence_end - plain.sentence_start
        stamps.add_unstamped(plain.number[is_bare])
        number, start, sentence_start, sentence_end, end = plain.only(~is_bare)
        width = sentence_start - start - _TAG_END * (data[start] == ord("\\"))
        stamps.add(number, data, np.array([start, width]), np.array([sentence_end, end - sentence_end]))
        return stamps

    def _digits(self, before: str, after: str) -> StampDigits | None:
        if "\\" in before:
            tags = _TIMED_TAGS.fullmatch(before) if before.isascii() else None
            digits = self._rules.digits(tags[1]) if tags else None
            return digits.moved(tags.start(1)) if tags and digits and not digits.minutes else None
        if _DIGIT.search(before):
            return self._rules.digits(before)
        digits = self._rules.digits(after)
        return digits and digits.moved(len(before))


def _plain_lines(data: np.ndarray) -> tuple[np.ndarray, np.ndarray, _Spans]:
    """The starts and ends of all lines that are not empty, and those that have one AIS sentence and right checksums."""
    marks = np.flatnonzero(data - np.uint8(ord("+")) > ord("~") - ord("+"))  # no such character is within a sentence
    marked = data[marks]
    ends = marks[marked == ord("\n")]
    starts = np.append(0, ends + 1)[:-1]
    starts, ends = starts[ends > starts], ends[ends > starts]
    openings = marks[(marked == ord("!")) | (marked == ord("$")) | (marked == ord("#"))]
    has_one = np.bincount(np.searchsorted(ends, openings), minlength=len(ends)) == 1

    found = np.flatnonzero((marked[:-1] == ord("!")) & (marked[1:] == ord("*")))
    number = np.searchsorted(ends, marks[found])
    lines = _Spans(number, starts[number], marks[found], marks[found + 1] + 3, ends[number])
    is_whole = (lines.sentence_end <= lines.end) & (lines.sentence_end - lines.sentence_start >= len("!AIVDM,1*00"))
    lines = lines.only(has_one[number] & is_whole & (lines.end - lines.start <= MAX_LINE))

    _, talker_1, talker_2, v, d, kind, comma, total = windows(data, lines.sentence_start, 8).T
    is_ais = (v == ord("V")) & (d == ord("D")) & ((kind == ord("M")) | (kind == ord("O"))) & (comma == ord(","))
    is_ais &= is_digit(total) & (total != ord("0"))
    for letter in (talker_1, talker_2):
        is_ais &= (letter >= ord("A")) & (letter <= ord("Z"))
    is_plain = is_ais & _has_checksum(data, lines.sentence_start + 1, lines.sentence_end - 3)

    tagged = np.flatnonzero(data[lines.start] == ord("\\"))
    first, star = lines.start[tagged] + 1, lines.sentence_start[tagged] - 1 - _TAG_END
    is_plain[tagged] &= (star > first) & (data[star + _TAG_END] == ord("\\"))
    is_plain[tagged] &= _has_checksum(data, first, np.maximum(star, first))
    return starts, ends, lines.only(is_plain)


def _has_checksum(data: np.ndarray, starts: np.ndarray, stars: np.ndarray) -> np.ndarray:
    """Whether the bytes from each start to its asterisk have the checksum that follows that."""
    if not len(starts):
        return np.zeros(0, bool)
    sums = np.bitwise_xor.reduceat(data, np.column_stack([starts, stars]).ravel())[::2]
    return sums == 16 * _HEX[data[stars + 1]] + _HEX[data[stars + 2]]


def _block(text: str, data: np.ndarray, plain: _Spans, times: np.ndarray, singles: dict[int, list[Line]]) -> LineBlock:
    """The plain lines, and among them what the single ones gave: each none, one or several."""
    counts = np.ones(len(times), int)
    counts[list(singles)] = [len(lines) for lines in singles.values()]
    spans = np.zeros((3, len(times)), int)
    spans[:, plain.number] = plain.start, plain.sentence_start, plain.sentence_end
    spans, times = np.repeat(spans, counts, axis=1), np.repeat(times, counts)
    first = np.cumsum(counts) - counts
    made = {at: line for number, lines in singles.items() for at, line in enumerate(lines, first.item(number))}
    unusual = np.array(list(made), int)
    times[unusual] = [line.time for line in made.values()]
    # Their sentences go behind the text, so that they too are decoded in columns.
    lengths = np.array([len(line.sentence) for line in made.values()], int)
    spans[2, unusual] = len(data) + np.cumsum(lengths)
    spans[1, unusual] = spans[2, unusual] - lengths
    data = np.append(data, as_bytes("".join([line.sentence for line in made.values()])))
    starts, sentence_starts, sentence_ends = spans

    def line_at(at: int, time: float | None) -> Line:
        if line := made.get(at):
            return line if line.time == time else Line(line.sentence, time, line.source, line.group)
        start, sentence_start = starts.item(at), sentence_starts.item(at)
        sentence = text[sentence_start : sentence_ends.item(at)]
        if text[start] == "\\":
            _, source, group = read_tags(text[start + 1 : sentence_start - 1 - _TAG_END])
            return Line(sentence, time, source, group)
        return Line(sentence, time)

    return LineBlock(times, line_at, partial(slot_messages, data, sentence_starts, sentence_ends), unusual)
