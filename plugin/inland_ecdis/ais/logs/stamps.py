"""Find the time that a logger wrote beside a sentence."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone, tzinfo
from itertools import islice
from statistics import median

from inland_ecdis.ais.columns.stamps import StampDigits
from inland_ecdis.ais.lines import UNIX_TIME, YEARS, unix_time
from inland_ecdis.ais.logs import date_order
from inland_ecdis.ais.logs.date_order import DAY_FIRST, MONTH_FIRST, ORDERS, DateNumbers, orders_in_words
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.spreadsheets import in_full
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS
from inland_ecdis.base.units import DAY_S, HOUR_S

_ZONE_HOURS = {"Z": 0, "UTC": 0, "GMT": 0, "BST": 1, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2, "EEST": 3}
_ZONE = (
    rf"(?: ?(?P<zone>{'|'.join(_ZONE_HOURS)})(?![A-Z\d]))?"
    # After a space, only what looks like an offset is one: -12 or -102 is the next column, such as a signal's strength.
    r"(?:(?: (?=[+-](?:0\d|\d\d?:\d\d|1[0-4](?:00|30|45))(?!\d)| ?[+-]0\d(?:00|30|45)))?"
    r"(?P<sign>[+-])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?(?!\d|[-./]\d))?"
)
_FLAGS = re.ASCII | re.IGNORECASE
_FRACTION = r"(?:\.\d+|,\d+(?![\d:/.]|-\d\d?-|-[A-Z]))?"  # after a comma, a date or a time is the next column
_CLOCK = r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d" + _FRACTION + r"))?(?: ?(?P<half>[AP])\.?M\b\.?)?"
_CLOCK += _ZONE
_GAP = r"(?:[T _,;|\t\"'\xa0\xc2]{1,5}| ?- ?)"
_YEAR_FIRST = re.compile(r"(?<!\d)(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)" + _GAP + _CLOCK, _FLAGS)
_COMPACT = re.compile(
    r"(?<![\d.])(?P<year>20\d\d)(?P<month>[01]\d)(?P<day>[0-3]\d)[T _-]?"
    r"(?P<hour>[0-2]\d)(?P<minute>\d\d)(?P<second>\d\d(?:\.\d+)?)(?!\d)(?P<half>)" + _ZONE,
    _FLAGS,
)
_YEAR_LAST = re.compile(
    r"(?<!\d)(?P<a>\d\d?)(?P<separator>[-/.]) ?(?P<b>\d\d?)[-/.] ?(?P<year>\d{4}|\d\d)" + _GAP + _CLOCK, _FLAGS
)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[a-z]{{0,6}}\.?"
_DAY_MONTH = re.compile(rf"(?<!\d)(?P<day>\d\d?)[- /]{_MONTH}[- /](?P<year>\d{{4}}|\d\d){_GAP}{_CLOCK}", _FLAGS)
_MONTH_DAY = re.compile(rf"\b{_MONTH} (?P<day>\d\d?)[,;]? (?P<year>\d{{4}}){_GAP}{_CLOCK}", _FLAGS)
_CTIME = re.compile(rf"\b{_MONTH} +(?P<day>\d\d?) {_CLOCK} (?P<year>\d{{4}})(?!\d)", _FLAGS)
# A spreadsheet's days since 1899-12-30, from 2001 to 2064, as the only thing beside the sentence.
_DAY_NUMBER = re.compile(r"[^\w.]*(3[7-9]\d{3}|[45]\d{4})(?:[.,](\d+))?[^\w.]*", re.ASCII)
_DAY_NUMBER_EPOCH = datetime(1899, 12, 30, tzinfo=timezone.utc)
_LIKE_A_STAMP = re.compile(r"\d:\d\d|\d[-/.]\d\d?[-/.]\d\d|\d[eE]\+\d\d|^\W*\d{5,8}[.,]\d", re.ASCII)
_OTHER_ZONE = re.compile(r" ([A-Z]{2,3}T)\b")
_UNQUOTED_COMMA = re.compile(r',(?!\d+[^",]*"(?:[,;\t| ]|$))')
_LIKE_AN_OFFSET = re.compile(r" ?[+-][0-9]+")
_NO_MINUTE = ("\n", "", 0.0)  # no stamp begins with a line end
_MAX_STEP_DAYS = 0.005  # 7 minutes
_OUT_OF_ORDER_S = 600  # a longer step back within the hour that comes twice is the change of the clocks

# Reads the log again: the text beside each sentence, and the UTC that the sentence itself reports.
Survey = Callable[[], Iterable[tuple[str, "float | None"]]]
# Takes the kind of a note for the user, and its text. Only the first of each kind is kept.
Note = Callable[[str, str], None]


def parse_instant(text: str, zone: tzinfo) -> float:
    """An instant that the user typed."""
    if _YEAR_FIRST.fullmatch(text.strip()) or _COMPACT.fullmatch(text.strip()):
        with suppress(ValueError):
            if (time := StampReader(zone).read(text)) is not None:
                return time
    refusal = tr("{text}: not a time in ISO 8601 with date and hour, such as 2016-03-31T10:00:00Z")
    raise InputError(refusal.format(text=text))


class StampReader:
    """Reads the stamps of one log in order. Where one is in doubt, `surveys` show the rest, the nearest part first."""

    def __init__(
        self,
        zone: tzinfo,
        note: Note = lambda *_: None,
        surveys: Sequence[Survey] = (),
        previous: float | None = None,
        order: str | None = None,
    ) -> None:
        self.default_order: str | None = None  # of a form of file that is known to have one
        self.is_time_column = False  # a header says that the text is a time
        self.used_zone = False
        self.zone = zone
        self._note = note
        self._surveys = surveys
        self._is_order_given = order is not None
        self._orders = {order} if order else set(ORDERS)  # those that all dates so far allow
        self._has_day_numbers: bool | None = None  # as a spreadsheet writes them; None until one is met
        self._second_pass = False  # through the hour that comes twice when the clocks go back
        self._time = previous
        # The last stamp's text before and after its seconds, and its time without them. Most stamps share these.
        self._minute = _NO_MINUTE

    @property
    def is_month_first(self) -> bool:
        return self._orders == {MONTH_FIRST}

    def read_beside(self, before: str, after: str) -> float | None:
        """The time before a sentence, or else the one after it. What only looks like a stamp gets a note."""
        time = self.read(before)
        if time is None:
            time = self.read(after)
        if time is None and _LIKE_A_STAMP.search(before or after):
            shown = (before or after).strip(" \t,;|\"'" + BYTE_ORDER_MARKS)[:40]
            unused = tr("stamps such as '{stamp}' are not used: they do not give both a date and a time")
            self._note("unread", unused.format(stamp=shown))
        return time

    def read(self, text: str) -> float | None:
        """The time in the text, or None. Raises ValueError for a stamp that is no real time."""
        head, tail, start = self._minute
        if text.startswith(head) and text[len(head) + 2 :] == tail:
            seconds = text[len(head) : len(head) + 2]
            if len(seconds) == 2 and seconds.isdecimal() and seconds < "60":
                self._time = start + int(seconds)
                return self._time
        if not text:
            return None
        self._minute = _NO_MINUTE
        match = self._date_and_time(text)
        if not match:
            return unix_time(text) or unix_time(in_full(text)) or self._spreadsheet_time(text)
        if match.re is _YEAR_LAST:
            day = self._date(match)
        elif match["month"].isdigit():
            day = date(int(match["year"]), int(match["month"]), int(match["day"]))
        else:
            day = date(
                date_order.full_year(match["year"]), _MONTHS.index(match["month"].lower()) + 1, int(match["day"])
            )
        self._time = self._instant(match, day)
        if match["second"]:
            at = match.start("second")
            self._minute = (text[:at], text[at + 2 :], self._time - int(text[at : at + 2]))
        return self._time

    def digits(self, text: str) -> StampDigits | None:
        """Where a stamp has the digits that run. None unless it is a date with a time, or a plain Unix time."""
        if match := self._date_and_time(text):
            offset = _LIKE_AN_OFFSET.match(text, match.end())  # whether it is one depends on its digits
            whole = range(match.start(), offset.end() if offset else match.end())
            seconds = range(*match.span("second"))
            return StampDigits(whole, range(*match.span("minute")), seconds[:2], seconds[3:])
        if not (numbers := list(UNIX_TIME.finditer(text))):
            return None
        found = numbers[-1]
        decimals = range(*found.span(2)) or range(*found.span(3))
        return StampDigits(range(*found.span()), range(0), range(*found.span(1))[-4:], decimals)

    def is_steady(self, time: float) -> bool:
        """Whether the clocks do not change near this time."""
        offsets = {datetime.fromtimestamp(time + hours * HOUR_S, self.zone).utcoffset() for hours in (-3, 3)}
        return len(offsets) == 1 or not self.used_zone

    def state(self) -> object:
        """All that the earlier stamps have left, and that bears on the later ones."""
        return sorted(self._orders), self._has_day_numbers, self._second_pass, self._time

    def _date_and_time(self, text: str) -> re.Match[str] | None:
        # Where commas part the columns, none begins a fraction of a second.
        cells = _UNQUOTED_COMMA.sub(";", text) if text.count(",") > 1 and not self.is_time_column else text
        for form in (_YEAR_FIRST, _COMPACT, _YEAR_LAST, _DAY_MONTH, _MONTH_DAY, _CTIME):
            if match := form.search(cells):
                return match
        return None

    def _date(self, match: re.Match[str]) -> date:
        """The date of three numbers whose order is not plain from their form."""
        dates = date_order.readings(_numbers(match))
        shown = match[0].strip()
        if not dates:
            raise ValueError(shown)
        if not self._orders & set(dates):
            refusal = tr("the date in '{stamp}' is not {order} as others are; use YYYY-MM-DD")
            if self._is_order_given:
                refusal = tr("the date in '{stamp}' is not {order}, as --date-order says")
            raise InputError(refusal.format(stamp=shown, order=orders_in_words(self._orders)))
        self._orders &= set(dates)
        if len({dates[order] for order in self._orders}) > 1:
            self._orders = {self._settle_order(match)}
        day = dates[min(self._orders)]
        if len(match["year"]) == 2:
            self._note("year", tr("the year has two digits; '{stamp}' is read as {day}").format(stamp=shown, day=day))
        return day

    def _settle_order(self, match: re.Match[str]) -> str:
        dotted = match["separator"] == "." and DAY_FIRST in self._orders
        if dotted and len(match["year"]) == 4:
            return DAY_FIRST
        if self.default_order in self._orders:
            return str(self.default_order)
        for survey in self._surveys:
            if settled := date_order.settle(self._orders, _dates(survey)):
                order, reason = settled
                if reason:
                    self._note("order", reason.format(order=orders_in_words([order])))
                return order
        if dotted:
            return DAY_FIRST
        refusal = tr("the date in '{stamp}' may be {orders}, and no other line tells; give --date-order dmy or mdy")
        raise InputError(refusal.format(stamp=match[0].strip(), orders=orders_in_words(self._orders)))

    def _spreadsheet_time(self, text: str) -> float | None:
        days = _day_number(text)
        if days is None:
            return None
        if self._has_day_numbers is None:
            self._has_day_numbers = self.is_time_column or self._steps_like_days()
        if not self._has_day_numbers:
            return None
        local = (_DAY_NUMBER_EPOCH + timedelta(seconds=round(days * DAY_S))).replace(tzinfo=self.zone)
        reading = tr("stamps are read as a spreadsheet's day numbers: {days} is {time}")
        self._note("serial", reading.format(days=days, time=f"{local:%Y-%m-%d %H:%M:%S}"))
        self._time = self._local(local, 0)
        return self._time

    def _steps_like_days(self) -> bool:
        """Whether the log's numbers are days. Seconds since midnight look the same, but grow 86,400 times as fast."""
        texts = [text for text, _ in islice(self._nearest_survey(), 2000)]
        days = [day for day in map(_day_number, texts) if day is not None]
        steps = [abs(later - earlier) for earlier, later in zip(days, days[1:]) if later != earlier]
        can_hold_seconds = any(round(day, 4) != day for day in days)
        return can_hold_seconds and len(days) > len(texts) / 2 and bool(steps) and median(steps) < _MAX_STEP_DAYS

    def _nearest_survey(self) -> Iterable[tuple[str, float | None]]:
        return self._surveys[0]() if self._surveys else ()

    def _instant(self, match: re.Match[str], day: date) -> float:
        zone = None
        if match["sign"]:
            offset = timedelta(hours=int(match["hours"]), minutes=int(match["minutes"] or 0))
            zone = timezone(-offset if match["sign"] == "-" else offset)
        elif match["zone"]:
            zone = timezone(timedelta(hours=_ZONE_HOURS[match["zone"].upper()]))
        elif other := _OTHER_ZONE.match(match.string, match.end()):
            unknown = tr("the zone {name} is not known, so the stamps are read in {zone}")
            self._note("zone", unknown.format(name=other[1], zone=self.zone))
        seconds = float((match["second"] or "0").replace(",", "."))
        if seconds >= 61 or day.year not in YEARS:
            raise ValueError(match[0])
        minute = datetime(day.year, day.month, day.day, _hour(match), int(match["minute"]), tzinfo=zone or self.zone)
        return minute.timestamp() + seconds if zone else self._local(minute, seconds)

    def _local(self, moment: datetime, seconds: float) -> float:
        """The instant of a local time, also in the hours in which the clocks change."""
        self.used_zone = True
        first, second = moment.timestamp() + seconds, moment.replace(fold=1).timestamp() + seconds
        if first == second:
            self._second_pass = False
            return first
        shown = f"{moment:%Y-%m-%d %H:%M}"
        if first > second:
            gap = tr("there was no {time} in {zone}, as the clocks went forward; is the zone right?")
            self._note("gap", gap.format(time=shown, zone=self.zone))
            raise ValueError(shown)
        twice = tr("{time} came twice in {zone}; the order of the lines tells which is meant")
        self._note("fold", twice.format(time=shown, zone=self.zone))
        if self._time is None:
            self._second_pass = self._begins_in_second_pass(moment)
        else:
            self._second_pass = first < self._time - (60 if self._second_pass else _OUT_OF_ORDER_S)
        return second if self._second_pass else first

    def _begins_in_second_pass(self, moment: datetime) -> bool:
        """Whether a log that begins in the hour that comes twice leaves it without a step back."""
        on_the_wall = StampReader(timezone.utc)
        on_the_wall._orders = set(self._orders)
        on_the_wall._has_day_numbers = self._has_day_numbers
        latest = moment.replace(tzinfo=timezone.utc).timestamp()
        for text, _ in self._nearest_survey():
            with suppress(ValueError, InputError):
                if (time := on_the_wall.read(text)) is None:
                    continue
                if time < latest - _OUT_OF_ORDER_S:
                    return False
                latest = max(latest, time)
                local = datetime.fromtimestamp(time, timezone.utc).replace(tzinfo=self.zone)
                if local.utcoffset() == local.replace(fold=1).utcoffset():
                    return True
        self._note("within", tr("the log lies within the hour that came twice, and is taken as summer time"))
        return False


def _hour(match: re.Match[str]) -> int:
    hour = int(match["hour"])
    if not match["half"]:
        return hour
    return hour % 12 + 12 if match["half"] in "Pp" else hour % 12


def _numbers(match: re.Match[str]) -> DateNumbers:
    return match["a"], match["b"], match["year"]


def _dates(survey: Survey) -> Iterator[tuple[DateNumbers, int, float | None]]:
    for text, utc in survey():
        if match := _YEAR_LAST.search(text):
            yield _numbers(match), _hour(match) * HOUR_S + int(match["minute"]) * 60, utc


def _day_number(text: str) -> float | None:
    match = _DAY_NUMBER.fullmatch(text.lstrip(BYTE_ORDER_MARKS))
    return float(f"{match[1]}.{match[2] or 0}") if match else None
