"""Whether a charted object exists on a day, by its first and last day and its season.

A date that is malformed, or that contradicts another, is left out of account: it must never hide an object.
"""

from __future__ import annotations

import re
from calendar import monthrange
from datetime import date, datetime, timedelta, timezone
from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.chart.s57.catalogue import Attributes

DATE_ATTRIBUTES = ("DATSTA", "DATEND", "PERSTA", "PEREND")
_DATE = re.compile(r"(--|[0-9]{4})([0-9]{2})?([0-9]{2})?")
_YEARS = range(1980, 2100)  # others, such as 1900, 1970 and 9999, stand for "no date"
_EVERY_YEAR = 4  # in place of the year of a date that has none; a leap year


class _Days(NamedTuple):
    """The days that a date stands for: one, or all of its month or year."""

    first: date
    last: date

    @property
    def has_year(self) -> bool:
        return self.first.year != _EVERY_YEAR


def day_of(time: float | None) -> date:
    """The day in UTC of a time in seconds since 1970. Without a time it is today."""
    if time is None:
        return datetime.now(timezone.utc).date()
    return date(1970, 1, 1) + timedelta(seconds=time)


def age_days(issued: str | None) -> int | None:
    """How long ago a cell or its last update was issued. None for a date that is missing, wrong or still to come."""
    try:
        days = (day_of(None) - date.fromisoformat(issued or "")).days
    except ValueError:
        return None
    return max(days, 0) if days >= -1 else None  # east of Greenwich it may be tomorrow already


def age_in_words(days: int | None) -> str:
    if days is None:
        return tr("unknown")
    if days < 61:
        return tr("1 day") if days == 1 else tr("{count} days").format(count=days)
    if days < 731:
        return tr("{count} months").format(count=int(days / 30.44))
    return tr("{count} years").format(count=int(days / 365.25))


def is_dated(attributes: Attributes) -> bool:
    return not attributes.keys().isdisjoint(DATE_ATTRIBUTES) and any(map(attributes.get, DATE_ATTRIBUTES))


def in_force(attributes: Attributes, day: date) -> bool:
    """Whether an object exists on a day. It does on its first day and on its last."""
    if not is_dated(attributes):
        return True
    start, end, season_start, season_end = (_days(attributes.get(acronym)) for acronym in DATE_ATTRIBUTES)
    first = start.first if start and start.has_year else date.min
    last = end.last if end and end.has_year else date.max
    if first <= last and not first <= day <= last:
        return False
    return season_start is None or season_end is None or _is_in_season(season_start, season_end, day)


def _is_in_season(start: _Days, end: _Days, day: date) -> bool:
    """A season that names its years also comes back each year, since producers leave the first year standing."""
    if start.has_year and end.has_year and start.first <= day <= end.last:
        return True
    first, last, today = ((each.month, each.day) for each in (start.first, end.last, day))
    if first <= last:
        return first <= today <= last
    return today >= first or today <= last


def _days(value: object) -> _Days | None:
    """Read CCYYMMDD, CCYYMM, CCYY, --MMDD or --MM."""
    match = _DATE.fullmatch(str(value))
    if match is None or match[0] == "--" or not (match[1] == "--" or int(match[1]) in _YEARS):
        return None
    year, month, day = _EVERY_YEAR if match[1] == "--" else int(match[1]), match[2], match[3]
    last_month = int(month or 12)
    try:
        first = date(year, int(month or 1), int(day or 1))
        return _Days(first, date(year, last_month, int(day or monthrange(year, last_month)[1])))
    except ValueError:
        return None
