"""Which of a date's three numbers is the day: settled from the log, never guessed."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from functools import lru_cache, reduce

from inland_ecdis.base.language import tr
from inland_ecdis.base.units import DAY_S, HOUR_S

DAY_FIRST, MONTH_FIRST, YEAR_FIRST = ORDERS = ("day-first", "month-first", "year-first")
ORDER_OF_OPTION: dict[str | None, str] = {"dmy": DAY_FIRST, "mdy": MONTH_FIRST}
_EPOCH = date(1970, 1, 1)
_RUNS_ON_S = 12 * HOUR_S  # a day's step could as well be a month's, in a log of samples
_ENOUGH_WITNESSES = 20

DateNumbers = tuple[str, str, str]  # as they are written


@lru_cache(maxsize=64)
def readings(numbers: DateNumbers) -> dict[str, date]:
    """The dates that the numbers can stand for, by order. Two digits are a year from 2000 that has begun."""
    a, b, c = numbers
    this_year = time.gmtime(time.time() + DAY_S).tm_year
    dates = {}
    for order, (year, month, day) in {DAY_FIRST: (c, b, a), MONTH_FIRST: (c, a, b), YEAR_FIRST: (a, b, c)}.items():
        if len(year) == 4 or (len(year) == 2 and full_year(year) <= this_year):
            with suppress(ValueError):
                dates[order] = date(full_year(year), int(month), int(day))
    return dates


def full_year(digits: str) -> int:
    return 2000 + int(digits) if len(digits) == 2 else int(digits)


def settle(orders: set[str], stamps: Iterable[tuple[DateNumbers, int, float | None]]) -> tuple[str, str] | None:
    """The one of `orders` that the log bears out, and a note with a place for its name; None if the log does not show.

    Each stamp is a date, a second of the day, and the UTC that its sentence reports.
    """
    witnesses: Counter[str] = Counter()  # sentences whose own date agrees with an order
    runs_on: set[str] = set()  # the orders in which a new date follows without a jump
    last_numbers, last_second = None, 0
    for numbers, second, utc in stamps:
        if utc is not None or numbers != last_numbers:
            times = _times(numbers, second, orders)
            if not times:
                continue
            orders = set(times)
            if len(orders) == 1:
                return orders.pop(), ""
            if utc is not None and len(set(times.values())) > 1:
                witnesses.update(order for order in orders if abs(times[order] - utc) < DAY_S)
                if len(witnesses) == 1 and max(witnesses.values()) >= _ENOUGH_WITNESSES:
                    break
            if last_numbers and numbers != last_numbers:
                before = _times(last_numbers, last_second, orders)
                runs_on.update(order for order in orders if abs(times[order] - before[order]) <= _RUNS_ON_S)
        last_numbers, last_second = numbers, second
    if len(agreed := orders & set(witnesses)) == 1:
        return agreed.pop(), tr("dates are read {order}, since that agrees with the date in the log's own messages")
    if len(agreed := orders & runs_on) == 1:
        reason = tr("dates are read {order}, since only then does the log run on through midnight without a jump")
        return agreed.pop(), reason
    return None


def orders_in_words(orders: Iterable[str]) -> str:
    words = {DAY_FIRST: tr("day-first"), MONTH_FIRST: tr("month-first"), YEAR_FIRST: tr("year-first")}
    either = tr("{one} or {other}")
    return reduce(lambda one, other: either.format(one=one, other=other), (words[order] for order in sorted(orders)))


def _times(numbers: DateNumbers, second: int, orders: set[str]) -> dict[str, int]:
    """The stamp in Unix seconds, in each of the orders that gives a date."""
    return {order: (day - _EPOCH).days * DAY_S + second for order, day in readings(numbers).items() if order in orders}
