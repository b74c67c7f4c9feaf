"""A cell's text as a value, however a person or a spreadsheet wrote it. What cannot be read raises ValueError.

Cells come as their bytes, read as Latin-1, since one file may mix encodings.
"""

from __future__ import annotations

import math
import re

from inland_ecdis.base.spreadsheets import in_full

_EMPTY = {"", "-", "unknown", "unknown value", "undefined", "not available", "null", "none", "nan", "na", "n/a", "#n/a"}
_EMPTY.add("\\n")  # as databases export a null
_NO_TEXT = ("Unknown", "Undefined", "null", "None", "nan", "NaN", "NULL", "#N/A", "\\N")  # UNKNOWN is what a ship sent
_NUMBER = re.compile(r"[-+]?(\d{1,12}([.,]\d*)?|[.,]\d+)([eE][-+]0?\d)?", re.ASCII)
_DIGITS = re.compile(r"(?:'|=\")?(\d{1,10})(?:[.,]0+)?\"?", re.ASCII)
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(rf"([-NSEW]?) ?{_PART}(?:[° ] ?(?:{_PART}(?:['′ ] ?(?:{_PART}(?:\"|″|'')?)?)?)?)? ?([NSEW]?)")
_ETA = re.compile(
    r"(?:(\d\d?)[/.](\d\d?)[/.]\d{2,4}|(?:\d{4}[-/])?(\d\d)-(\d\d)|\d{4}/(\d\d)/(\d\d))[ T](\d\d?):(\d\d)"
    r"(?::\d\d(?:\.\d+)?)? ?(?:Z|UTC|GMT|\+00(?::?00)?)?",
    re.ASCII,
)
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\xa0]+")
_CYRILLIC = re.compile(rb"[\xc0-\xff]{4}|^[^A-Za-z]*[\xc0-\xff]{2}[^A-Za-z]*$")  # no Western word has only accents


def is_empty(cell: str) -> bool:
    return cell.lower() in _EMPTY


def decoded(cell: str) -> tuple[str, bool]:
    """The cell's text, and whether its encoding had to be guessed."""
    if cell.isascii():
        return cell, False
    data = cell.encode("latin-1", "replace")
    try:
        return data.decode(), False
    except UnicodeDecodeError:
        return data.decode("cp1251" if _CYRILLIC.search(data) else "cp1252", "replace"), True


def text(cell: str) -> str:
    """A name as it was written, on one line and without the padding of AIS."""
    return "" if cell in _NO_TEXT else _CONTROLS.sub(" ", decoded(cell)[0]).rstrip("@ ").strip()


def number(cell: str) -> float:
    if not cell.isascii():
        cell = text(cell).replace("\u2212", "-").rstrip("°")
    if not _NUMBER.fullmatch(cell):
        raise ValueError(cell)
    return float(cell.replace(",", "."))


def identifier(cell: str) -> float:
    """A number of which every digit counts, so that 2.11E+08 will not do."""
    match = _DIGITS.fullmatch(cell) or _DIGITS.fullmatch(in_full(cell.upper().removeprefix("IMO").strip()))
    if not match:
        raise ValueError(cell)
    return int(match[1])


def long_code(cell: str) -> float:
    """A code of four digits, which a spreadsheet may write as 8,020 or 8.020."""
    return identifier(re.sub(r"^(\d\d?)[,.' ](\d{3})$", r"\1\2", text(cell)))


def degrees(cell: str) -> float:
    """Decimal degrees, or such as 49°05.4'N."""
    match = None if _NUMBER.fullmatch(cell) else _SEXAGESIMAL.fullmatch(text(cell))
    if not match:
        return number(cell)
    before, *parts, after = match.groups("")
    whole, minutes, seconds = (number(part or "0") for part in parts)
    if max(minutes, seconds) >= 60 or (before and after):
        raise ValueError(cell)
    value = whole + minutes / 60 + seconds / 3600
    return -value if before + after in ("-", "S", "W") else value


def turn_code(cell: str) -> float:
    """The code of AIS for degrees a minute. 127 and 128 are no such rate, but the codes for one that is not known."""
    rate = number(cell)
    if abs(rate) in (127, 128):
        return -128
    return math.copysign(min(round(4.733 * math.sqrt(abs(rate))), 127), rate)


def eta(cell: str, month_first: bool) -> tuple[int, ...]:
    """Month, day, hour and minute."""
    match = _ETA.fullmatch(cell)
    if not match:
        raise ValueError(cell)
    month, day, hour, minute = (int(part) for part in match.groups() if part)
    if match[1] and not month_first:
        month, day = day, month
    if month > 12 or day > 31 or hour > 24 or minute > 60:
        raise ValueError(cell)
    return month, day, hour, minute
