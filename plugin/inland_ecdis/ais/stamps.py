"""Find the time that a logger wrote beside a sentence."""

from __future__ import annotations

import re
from datetime import datetime, timedelta, timezone, tzinfo

from inland_ecdis.errors import InputError

_ZONE_HOURS = {"Z": 0, "UTC": 0, "GMT": 0, "BST": 1, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2, "EEST": 3}
_ZONE = (
    rf"(?: ?(?P<zone>{'|'.join(_ZONE_HOURS)})(?![A-Z]))?"
    r"(?: ?(?P<sign>[+-])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?(?!\d))?"
)
_FLAGS = re.ASCII | re.IGNORECASE
_CLOCK = r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?(?: ?(?P<half>[AP])\.?M\b\.?)?" + _ZONE
_GAP = r"[T _,;\t\"]{1,3}"
_YEAR_FIRST = re.compile(r"(?<!\d)(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)" + _GAP + _CLOCK, _FLAGS)
_COMPACT = re.compile(
    r"(?<![\d.])(?P<year>20\d\d)(?P<month>[01]\d)(?P<day>[0-3]\d)[T _-]?"
    r"(?P<hour>[0-2]\d)(?P<minute>\d\d)(?P<second>\d\d(?:\.\d+)?)(?!\d)(?P<half>)" + _ZONE,
    _FLAGS,
)
_YEAR_LAST = re.compile(r"(?<!\d)(?P<a>\d\d?)(?P<by>[-/.])(?P<b>\d\d?)[-/.](?P<year>\d{4})" + _GAP + _CLOCK, _FLAGS)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[a-z]{{0,6}}\.?"
_DAY_MONTH = re.compile(rf"(?<!\d)(?P<day>\d\d?)[- /]{_MONTH}[- /](?P<year>\d{{4}}){_GAP}{_CLOCK}", _FLAGS)
_MONTH_DAY = re.compile(rf"\b{_MONTH} (?P<day>\d\d?),? (?P<year>\d{{4}}){_GAP}{_CLOCK}", _FLAGS)
# Seconds from 2001 to 2065, or a finer unit.
_UNIX = re.compile(r"(?<![\w.])([12]\d{9})(?:\.(\d+)|(\d{3}|\d{6}|\d{9}))?(?![\w.])", re.ASCII)


def unix_time(text: str) -> float | None:
    """The last Unix time in the text: loggers put other numbers before it."""
    found = _UNIX.findall(text)
    return float(f"{found[-1][0]}.{found[-1][1] or found[-1][2]}0") if found else None


def parse_instant(text: str, zone: tzinfo) -> float:
    """An instant that the user typed."""
    is_iso = _YEAR_FIRST.fullmatch(text.strip()) or _COMPACT.fullmatch(text.strip())
    try:
        time = StampReader(zone).read(text) if is_iso else None
    except ValueError:
        time = None
    if time is None:
        raise InputError(f"{text}: not a time in ISO 8601, such as 2016-03-31T10:00:00Z")
    return time


class StampReader:
    """Reads the stamps of one log in order, since the earlier ones settle what a later one means."""

    def __init__(self, zone: tzinfo) -> None:
        self._zone = zone
        self._day_first: bool | None = None
        self._text = ""
        self._time: float | None = None

    def read(self, text: str) -> float | None:
        """The time in the text, or None. Raises ValueError for a stamp that is no real time."""
        if text == self._text:
            return self._time
        if match := _YEAR_FIRST.search(text) or _COMPACT.search(text):
            time: float | None = self._instant(match, int(match["month"]), int(match["day"]))
        elif match := _YEAR_LAST.search(text):
            time = self._instant(match, *self._month_and_day(match))
        elif match := _DAY_MONTH.search(text) or _MONTH_DAY.search(text):
            time = self._instant(match, _MONTHS.index(match["month"].lower()) + 1, int(match["day"]))
        else:
            time = unix_time(text)
        if time is not None:
            self._text, self._time = text, time
        return time

    def _month_and_day(self, match: re.Match[str]) -> tuple[int, int]:
        a, b = int(match["a"]), int(match["b"])
        if match["by"] == "." or a > 12 or b > 12:
            self._day_first = b <= 12
        elif self._day_first is None and a != b:
            raise InputError(f"the date in '{match[0].strip()}' may be day-first or month-first; use YYYY-MM-DD")
        return (b, a) if self._day_first else (a, b)

    def _instant(self, match: re.Match[str], month: int, day: int) -> float:
        zone = self._zone
        if match["sign"]:
            offset = timedelta(hours=int(match["hours"]), minutes=int(match["minutes"] or 0))
            zone = timezone(-offset if match["sign"] == "-" else offset)
        elif match["zone"]:
            zone = timezone(timedelta(hours=_ZONE_HOURS[match["zone"].upper()]))
        hour = int(match["hour"])
        if match["half"]:
            hour = hour % 12 + (12 if match["half"] in "Pp" else 0)
        seconds = float((match["second"] or "0").replace(",", "."))
        if seconds >= 61 or not 1970 < int(match["year"]) < 2100:
            raise ValueError(match[0])
        minute = datetime(int(match["year"]), month, day, hour, int(match["minute"]), tzinfo=zone)
        first, second = minute.timestamp() + seconds, minute.replace(fold=1).timestamp() + seconds
        # When the clocks go back an hour comes twice. It is the second time if the first would step back.
        return second if second > first and self._time is not None and first < self._time - 600 else first
