"""What spreadsheets do to text and to long numbers."""

from __future__ import annotations

import re

# Where the list separator is a semicolon, a spreadsheet starts a new cell at one, whatever the quotes say.
# GDAL writes text that starts with "of:=" into an ODS file as a formula.
_FORMULA = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[=+\-@]|of:=)""")
_GROUPED = re.compile(r"(?<![\d.])\d{1,3}([,.' \xa0]|\xc2\xa0|\u202f|\xe2\x80\xaf)\d{3}(?:\1\d{3})+(?!\d)", re.ASCII)
_EXPONENT = re.compile(r"(?<![\d.])(\d)[.,](\d+)[eE]\+(\d\d)", re.ASCII)


def in_full(text: str) -> str:
    """Long whole numbers as digits only, where a spreadsheet has formatted them without losing any."""
    text = _EXPONENT.sub(_without_exponent, text)
    return _GROUPED.sub(lambda found: found[0].replace(found[1], ""), text)


def _without_exponent(match: re.Match[str]) -> str:
    first_digit, decimals, exponent = match.groups()
    return first_digit + decimals if len(decimals) == int(exponent) else match[0]


def is_mmsi(field: str) -> bool:
    return "mmsi" in field.split("_")


def as_cell(field: str, value: object) -> object:
    """A field's value for a spreadsheet: an MMSI has all its nine digits, and no text is a formula."""
    if isinstance(value, int) and is_mmsi(field):
        return f"{value:09}"
    return as_text(value) if isinstance(value, str) else value


def as_text(text: str) -> str:
    """Puts an apostrophe before whatever a spreadsheet would take for a formula."""
    return _FORMULA.sub(r"\1'", text)
