"""The values that all messages of the standard share. What cannot be read raises `ValueError`."""

from __future__ import annotations

import math
import re
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import NamedTuple
from xml.etree.ElementTree import Element

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.times import zone_named
from inland_ecdis.traffic.published.notice_times import local_instant
from inland_ecdis.traffic.published.notices import ALL, WITHDRAWN, Notice, NoticePlace

_ZONES = {
    "Europe/Brussels": "AT BE CH CZ DE DK ES FR HR HU IT LU ME MT NL PL RS SE SI SK",
    "Europe/Bucharest": "BG CY EE FI GR LT LV MD RO UA",
    "Europe/London": "GB IE PT",
    "Europe/Moscow": "RU",
}
_ZONE_OF = {country: zone for zone, countries in _ZONES.items() for country in countries.split()}
_ANGLE = re.compile(r"(\d{1,3})[\s°]+([0-5]?\d(?:[.,]\d+)?)['\s]*([NSEW])")
_OFFSET = r"(?:Z|([+-]\d\d):?(\d\d)?)"
_DAY = re.compile(rf"(\d{{4}}-\d\d-\d\d){_OFFSET}?")
_CLOCK = re.compile(rf"(\d\d:\d\d)(:\d\d)?(?:\.\d+)?({_OFFSET})?")
_YEARS = range(1971, 3000)  # Windows has no local times outside these


class Sender(NamedTuple):
    """What the identification section says of all messages in one document."""

    country: str
    originator: str | None
    issued: float | None
    zone: tzinfo


def words(parent: Element | None, name: str) -> str | None:
    return None if parent is None else (parent.findtext(name) or "").strip() or None


def needed(parent: Element | None, name: str) -> str:
    text = words(parent, name)
    if text is None:
        raise ValueError(name)
    return text


def number(parent: Element | None, name: str) -> float | None:
    """None also for what is no number, so that a limit with a spoilt figure is one of unknown size."""
    try:
        value = float((words(parent, name) or "").replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def day(text: str) -> date:
    """The offset is left aside: senders write that of summer in January. A far year stands for "no end"."""
    match = _DAY.fullmatch(text)
    if not match:
        raise ValueError(text)
    return min(max(date.fromisoformat(match[1]), date(_YEARS[0], 1, 1)), date(_YEARS[-1], 1, 1))


def clock(text: str) -> time:
    match = _CLOCK.fullmatch(text)
    if not match:
        raise ValueError(text)
    return time.max if match[1] == "24:00" else time.fromisoformat(match[1] + (match[2] or ""))


def instant(text: str, zone: tzinfo) -> float:
    day_text, _, clock_text = text.partition("T")
    return local_instant(day(day_text), clock(clock_text), _offset(clock_text) or zone)


def _offset(text: str) -> tzinfo | None:
    match = re.search(rf"(?<=[:\d]\d\d){_OFFSET}$", text[5:] if text[4:5] == "-" else text)
    if not match:
        return None
    hours, minutes = match[1] or "0", match[2] or "0"
    return timezone(timedelta(hours=int(hours), minutes=math.copysign(int(minutes), float(hours))))


def sender_of(document: Element) -> Sender:
    """Local time is that of the country. Only for an unknown one is the written offset believed."""
    section = document.find("identification")
    country = words(section, "country_code") or (words(document, ".//id") or "")[:2]
    issued_text = words(section, "date_issue") or ""
    try:
        zone = zone_named(_ZONE_OF[country])
    except (KeyError, InputError):
        zone = _offset(issued_text) or timezone.utc
    try:
        issued = instant(issued_text, zone)
    except ValueError:
        issued = None
    return Sender(country, words(section, "originator"), issued, zone)


def validity(message: Element, zone: tzinfo) -> tuple[float, float | None]:
    """From the beginning of the first day to the end of the last."""
    first, last = day(needed(message, "validity_period/date_start")), words(message, "validity_period/date_end")
    if last and day(last) < first:
        raise ValueError(last)
    end = local_instant(day(last), time.max, zone) if last else None
    return datetime.combine(first, time.min, zone).timestamp(), end


def bare_notice(message: Element, sender: Sender) -> Notice:
    """A notice with its number and its validity, which is still without places."""
    numbers = (int(needed(message, f"nts_number/{name}")) for name in ("year", "number", "serial_number"))
    year, running_number, serial = numbers
    subject = words(message, "subject_code") or ""
    # A withdrawal needs only its number. It ends on the day of withdrawal, which may be before the first day.
    start, end = (0.0, None) if subject == WITHDRAWN else validity(message, sender.zone)
    return Notice(
        message.tag.upper(),
        sender.country,
        needed(message, "nts_number/organisation"),
        year,
        running_number,
        serial,
        subject,
        sender.issued,
        start,
        end,
        places=(),
        zone=sender.zone,
        authority=words(message, "source") or sender.originator,
    )


def side(parent: Element) -> str | None:
    code = words(parent, "position_code")
    return None if code in ("AL", ALL) else code


def place_of(section: Element) -> NoticePlace:
    """If one position cannot be read it has none, since one end would pass for the whole stretch."""
    geo = section.find("geo_object")
    if geo is None:
        raise ValueError("geo_object")
    codes = tuple(code for element in geo.findall("id")[:2] if (code := (element.text or "").strip()))
    try:
        points = tuple(map(_position, geo.findall("coordinate")[:2]))
    except ValueError:
        points = ()
    name, waterway = words(geo, "name"), words(geo, "fairway_name")
    kind = words(geo, "type_code") or "FWY"
    return NoticePlace(name or waterway or "–".join(codes), kind, codes, points, side=side(geo), waterway=waterway)


def _position(coordinate: Element) -> LonLat:
    lon, lat = _degrees(needed(coordinate, "long"), "EW", 180), _degrees(needed(coordinate, "lat"), "NS", 90)
    if not (lon or lat):
        raise ValueError("0 0")
    return lon, lat


def _degrees(text: str, halves: str, most: int) -> float:
    """Reads degrees and minutes, like 44 13.0341 N."""
    match = _ANGLE.fullmatch(text)
    degrees = int(match[1]) + float(match[2].replace(",", ".")) / 60 if match else math.inf
    if not match or match[3] not in halves or degrees > most:
        raise ValueError(text)
    return degrees if match[3] == halves[0] else -degrees
