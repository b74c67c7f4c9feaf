"""Reads a message on the fairway and its traffic (FTM)."""

from __future__ import annotations

from datetime import tzinfo
from xml.etree.ElementTree import Element

from inland_ecdis.services.notices import elements
from inland_ecdis.services.notices.elements import Sender, words
from inland_ecdis.traffic.published.notices import (
    ALL,
    CONTINUOUS,
    SEVERITY,
    SIZE_CODES,
    WITHDRAWN,
    Limitation,
    LimitationPeriod,
    Notice,
    NoticeContact,
    TargetGroup,
)

_UNREADABLE = "?"  # as an interval: the limitation may hold at any time
_CM_PER_M = 100


def fairway_notice(message: Element, sender: Sender) -> Notice:
    notice, groups = elements.bare_notice(message, sender), _groups(message)
    if notice.subject == WITHDRAWN:
        return notice
    places = []
    for section in message:
        if section.tag in ("fairway_section", "object"):
            limitations = (_limitation(part, message, sender.zone) for part in section.findall("limitation"))
            places.append(elements.place_of(section)._replace(limitations=tuple(limitations)))
    if notice.subject in SEVERITY and not any(place.limitations for place in places):  # as before edition 4
        objects = [place for place in places if not place.is_stretch] or places
        by_subject = (Limitation(notice.subject, groups=groups),)
        places = [place._replace(limitations=by_subject) if place in objects else place for place in places]
    contacts = (
        NoticeContact(*(words(part, name) or "" for name in ("reporting_code", "communication_code", "number")))
        for part in message.findall("communication")
    )
    return notice._replace(
        places=tuple(places),
        text=message.findtext("contents") or "",
        reason=words(message, "reason_code"),
        contacts=tuple(contacts),
    )


def _limitation(part: Element, message: Element, zone: tzinfo) -> Limitation:
    """One that names no target group is for those of the whole message."""
    code = words(part, "limitation_code") or "?"
    value, unit = elements.number(part, "value"), words(part, "unit")
    if value is not None and (unit == "cm" or (unit is None and code in SIZE_CODES)):
        value, unit = round(value / _CM_PER_M, 4), "m"
    return Limitation(
        code,
        tuple(_period(period, message, zone) for period in part.findall("limitation_period")),
        value,
        unit,
        words(part, "indication_code"),
        words(part, "reference_code"),
        elements.side(part),
        _groups(part) or _groups(message),
    )


def _groups(parent: Element) -> tuple[TargetGroup, ...]:
    return tuple(
        TargetGroup(words(group, "target_group_code") or ALL, words(group, "direction_code") or ALL)
        for group in parent.findall("target_group")
    )


def _period(period: Element, message: Element, zone: tzinfo) -> LimitationPeriod:
    """A closure must not vanish for a slip in its dates, so such a period becomes an uncertain one."""
    last, start, end = (words(period, name) for name in ("date_end", "time_start", "time_end"))
    try:
        found = LimitationPeriod(
            zone,
            elements.day(elements.needed(period, "date_start")),
            elements.day(last) if last else None,
            elements.clock(start) if start else None,
            elements.clock(end) if end else None,
            words(period, "interval_code") or CONTINUOUS,
        )
    except ValueError:
        found = None
    if found and found.first_day <= (found.last_day or found.first_day):
        return found
    first_day = elements.day(elements.needed(message, "validity_period/date_start"))
    return LimitationPeriod(zone, first_day, interval=_UNREADABLE)
