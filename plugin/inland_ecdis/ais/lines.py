"""From a stream of text to checked sentences, each with its time and the receiver it came from."""

from __future__ import annotations

import re
from collections import Counter
from datetime import timezone, tzinfo
from typing import NamedTuple

from inland_ecdis.ais.encoding import checksum
from inland_ecdis.ais.stamps import StampReader, unix_time

MAX_LINE = 4096  # characters; a sentence has at most 82

_LINE_END = re.compile(r"[\r\n]+")
_START = re.compile(r"[!$][A-Z][A-Z0-9]{3,6},")
_SENTENCE = re.compile(r"[!$]([A-Z][A-Z0-9]{3,6},[^!$*]*)\*([0-9A-Fa-f]{2})")
_TAG_BLOCK = re.compile(r"\\([^\\*]*)\*([0-9A-Fa-f]{2})(?=\\)")
_TAG = re.compile(r"(?:^|,)([csg]):([^,]*)")


class Line(NamedTuple):
    sentence: str
    time: float | None = None
    source: str = ""
    group: str = ""  # the tag block's id for the parts of one message


class LineReader:
    """Takes one stream in pieces of any size. What it cannot use it counts in `skipped`, by cause."""

    def __init__(self, skipped: Counter[str], zone: tzinfo = timezone.utc, *, read_stamps: bool = True) -> None:
        self._skipped = skipped
        self._stamps = StampReader(zone) if read_stamps else None
        self._rest = ""

    def feed(self, text: str) -> list[Line]:
        *whole, rest = _LINE_END.split(self._rest + text)
        self._rest = rest[: MAX_LINE + 1]
        lines: list[Line] = []
        for line in whole:
            if len(line) > MAX_LINE:
                self._skipped["line too long"] += 1
            elif line:
                self._read(line, lines)
        return lines

    def end(self) -> list[Line]:
        return self.feed("\n")

    def _read(self, text: str, lines: list[Line]) -> None:
        found = list(_SENTENCE.finditer(text))
        if text.lstrip("\ufeffï»¿ \t").startswith("#"):
            return
        if not found:
            if text.strip("\ufeff\0\x1a \t,;\"'"):
                self._skipped["no checksum" if _START.search(text) else "not a sentence"] += 1
            return
        start, damage = 0, ""
        after, is_cut = _before_cut_sentence(text[found[-1].end() :])
        for match in found:  # more than one where a line end was lost
            before, follows_cut = _before_cut_sentence(text[start : match.start()])
            start, is_cut = match.end(), is_cut or follows_cut
            if not match[1].isascii() or checksum(match[1]) != int(match[2], 16):
                damage = "bad checksum"
            elif line := self._with_surroundings(match[0], before, after if match is found[-1] else ""):
                lines.append(line)
        if damage or is_cut:
            self._skipped[damage or "no checksum"] += 1

    def _with_surroundings(self, sentence: str, before: str, after: str) -> Line | None:
        if not before and not after:
            return Line(sentence)
        tags: dict[str, str] = {}
        if "\\" in before:
            blocks = _TAG_BLOCK.findall(before)
            if not blocks or any(checksum(body) != int(sent, 16) for body, sent in blocks):
                self._skipped["bad tag block"] += 1
                return None
            for body, _ in blocks:
                tags.update(_TAG.findall(body))
            before = before.partition("\\")[0]
        time = unix_time(tags["c"]) if "c" in tags else None
        if time is None and self._stamps:
            try:
                time = self._stamps.read(before)
                if time is None:
                    time = self._stamps.read(after)
            except ValueError:
                self._skipped["bad time stamp"] += 1
                return None
        return Line(sentence, time, tags.get("s", ""), tags.get("g", "").rpartition("-")[2])


def _before_cut_sentence(text: str) -> tuple[str, bool]:
    """The text up to a sentence that has lost its end, and whether there is one."""
    cut = _START.search(text)
    return (text[: cut.start()], True) if cut else (text, False)
