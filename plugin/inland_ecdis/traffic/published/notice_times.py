"""When a limitation holds. See docs/reference/notices.md."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import NamedTuple

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.traffic.published.notices import CHANGED_SERVICE, CONTINUOUS, Limitation, LimitationPeriod, Notice

_BY_DAY, _BY_NIGHT, _EXCEPT = "DTI", "NTI", "EXC"
_WEEKDAYS: dict[str, Sequence[int]] = {
    **{code: (number,) for number, code in enumerate(("MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"))},
    **dict.fromkeys(("WRK", "WRD"), range(5)),  # without a list of holidays, the guide has them count as working days
    "WKN": (5, 6),
}
_CERTAIN = (CONTINUOUS, "DAY", _BY_DAY, _BY_NIGHT, _EXCEPT, *_WEEKDAYS)
_MOST_JOINED = 32
_MIDDLE_OF_EUROPE = (10.0, 50.0)


class Spell(NamedTuple):
    """A time for which a limitation holds without a break."""

    start: float
    end: float  # infinite until further notice


def local_instant(day: date, clock: time, zone: tzinfo) -> float:
    """`time.max` is the end of the day."""
    return float(round(datetime.combine(day, clock, zone).timestamp()))


def is_certain(limitation: Limitation) -> bool:
    """False if it holds only in poor visibility, or if its times are not understood."""
    return not limitation.periods or any(period.interval in _CERTAIN for period in limitation.periods)


def next_spell(notice: Notice, limitation: Limitation, after: float, place: LonLat | None = None) -> Spell | None:
    """The spell that holds at an instant, or else the next. None outlasts the notice's validity."""
    after = max(after, notice.start)
    periods = [period for period in limitation.periods if period.interval != _EXCEPT]
    if limitation.code == CHANGED_SERVICE:  # its times are the hours of service, which matter most outside them
        periods = [LimitationPeriod(period.zone, period.first_day, period.last_day) for period in periods]
    exceptions = [period for period in limitation.periods if period.interval == _EXCEPT]
    not_before = notice.start
    for _ in range(_MOST_JOINED):
        spell = _joined(periods, after, place) if periods else Spell(notice.start, math.inf)
        if spell is None:
            return None
        start, end = max(spell.start, not_before), min(spell.end, notice.end or math.inf)
        pause = _joined(exceptions, max(start, after), place)
        if pause is None or pause.start > max(start, after):
            end = min(end, pause.start if pause else math.inf)
            return Spell(start, end) if end > max(start, after) else None
        after = not_before = pause.end
        if math.isinf(after):
            break
    return None


def _joined(periods: Sequence[LimitationPeriod], after: float, place: LonLat | None) -> Spell | None:
    """Spells that touch are one, so that a closure from Monday to Friday does not seem to end each midnight."""

    def first_after(instant: float) -> Spell | None:
        return min(filter(None, (_spell_of(period, instant, place) for period in periods)), default=None)

    spell = first_after(after)
    for _ in range(_MOST_JOINED):
        following = first_after(spell.end) if spell and math.isfinite(spell.end) else None
        if not (spell and following and following.start <= spell.end):
            break
        spell = spell._replace(end=following.end)
    return spell


def _spell_of(period: LimitationPeriod, after: float, place: LonLat | None) -> Spell | None:
    zone, first_day, last_day, start, end, interval = period
    is_all_day = (start or time.min) == time.min and (end is None or end == time.min or end >= time(23, 59))
    if interval == CONTINUOUS or (is_all_day and interval not in (_BY_DAY, _BY_NIGHT, *_WEEKDAYS)):
        begins = local_instant(first_day, start or time.min, zone)
        if interval != CONTINUOUS or end is None:
            end = time.max
        ends = local_instant(last_day, end, zone) if last_day else math.inf
        if last_day and ends < begins:  # 22:00 to 06:00 under one date
            ends = local_instant(last_day + timedelta(days=1), end, zone)
        return Spell(begins, ends) if ends > max(begins, after) else None
    yesterday = datetime.fromtimestamp(after, zone).date() - timedelta(days=1)
    # The first night has begun before the first day does.
    first = max(first_day - timedelta(days=1 if interval == _BY_NIGHT and start is None else 0), yesterday)
    for day in (first + timedelta(days=number) for number in range(9)):
        if day <= (last_day or day) and day.weekday() in _WEEKDAYS.get(interval, range(7)):
            spell = _on_day(period, day, place or _MIDDLE_OF_EUROPE)
            if spell.end > after:
                return spell._replace(start=max(spell.start, local_instant(first_day, time.min, zone)))
    return None


def _on_day(period: LimitationPeriod, day: date, place: LonLat) -> Spell:
    tomorrow = day + timedelta(days=1)
    if period.interval in (_BY_DAY, _BY_NIGHT) and period.start is None and period.end is None:
        light = _daylight(day, place)
        return light if period.interval == _BY_DAY else Spell(light.end, _daylight(tomorrow, place).start)
    start, end = period.start or time.min, period.end or time.max
    last = day if end > start else tomorrow
    return Spell(local_instant(day, start, period.zone), local_instant(last, end, period.zone))


def _daylight(day: date, place: LonLat) -> Spell:
    """From sunrise to sunset, to about five minutes."""
    lon, lat = place[0], math.radians(place[1])
    season = 2 * math.pi * (day.timetuple().tm_yday - 81) / 365
    declination = math.radians(23.44) * math.sin(season)
    sun_ahead_min = 9.87 * math.sin(2 * season) - 7.53 * math.cos(season) - 1.5 * math.sin(season)
    noon = local_instant(day, time(12), timezone.utc) - lon / 15 * HOUR_S - sun_ahead_min * 60
    cosine = math.sin(math.radians(-0.83)) - math.sin(lat) * math.sin(declination)
    half_s = math.acos(min(max(cosine / (math.cos(lat) * math.cos(declination)), -0.99), 0.99)) / (2 * math.pi) * DAY_S
    return Spell(round(noon - half_s), round(noon + half_s))
