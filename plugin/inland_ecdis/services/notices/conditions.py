"""Turns messages on water (WRM), ice (ICEM) and weather (WERM) into gauges, clearances and warnings."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from inland_ecdis.base.language import tr
from inland_ecdis.services.notices import elements
from inland_ecdis.services.notices.elements import Sender, needed, number, words
from inland_ecdis.traffic.published.levels import NTS, PublishedClearance, PublishedLevel
from inland_ecdis.traffic.published.notices import CLOSED, Limitation, Notice, NoticePlace
from inland_ecdis.traffic.published.warnings import (
    FOG,
    MEDIUM,
    RAIN,
    SLIGHT,
    SNOW_AND_ICE,
    STRONG,
    THUNDERSTORM,
    WIND,
    PublishedWarning,
    WarningArea,
)

_LEVEL, _LEAST_DEPTH, _CLEARANCE = "WAL", "LSD", "VER"
_GAUGE_ZERO = "ZPG"
_LOW_WATERS = ("GLW", "LDC", "LNW")  # to which charts refer their depths
_PER_METRE = {"cm": 100, None: 100, "m": 1}
_NO_ICE = 0
_MOST_SERIALS = 100
# By element, the codes of each grade: no hindrance, slight, medium and strong. An unknown code is medium.
_ICE_GRADES = {
    "ice_condition_code": ("A O", "B C D", "E F G H", "K L M P R S U V"),
    "ice_accessibility_code": ("A", "B E F T", "C D G H K M P X", "L V"),
    "ice_classification_code": ("A", "B", "C", "D E"),
    "ice_situation_code": ("NOL", "", "LIM", "NON"),
}
_ICE_CLOSES = dict(zip(_ICE_GRADES, ("V", "V", "E", "NON")))
_ICE_EVENTS = (tr("ice, no hindrance"), tr("light ice"), tr("ice hinders navigation"), tr("heavy ice"))
_WEATHER = {
    "GALE": (WIND, SLIGHT),
    "STRM": (WIND, MEDIUM),
    "HURRC": (WIND, STRONG),
    "HRAIN": (RAIN, SLIGHT),
    "SLEET": (SNOW_AND_ICE, SLIGHT),
    "SNOW": (SNOW_AND_ICE, SLIGHT),
    "SNFALL": (SNOW_AND_ICE, MEDIUM),
    "FZRA": (SNOW_AND_ICE, MEDIUM),
    "HAIL": (THUNDERSTORM, SLIGHT),
    "THSTRM": (THUNDERSTORM, MEDIUM),
    "FOGPAT": (FOG, SLIGHT),
    "FOG": (FOG, SLIGHT),
}
_FAIR = ("CLR", "CLDY", "OCST", "DZZL", "RAIN", "LRAIN", "ORAIN", "SHWRS", "HAZY")
_CATEGORIES = {
    **dict.fromkeys(("7", "8"), (WIND, SLIGHT)),  # Beaufort
    **dict.fromkeys(("9", "10"), (WIND, MEDIUM)),
    **dict.fromkeys(("11", "12"), (WIND, STRONG)),
    **dict.fromkeys(("13", "14"), (FOG, STRONG)),  # under 100 m
    "15": (FOG, MEDIUM),
    "16": (FOG, SLIGHT),
}
_WIND_FROM_MS = (13.9, 20.8, 28.5)  # where each grade begins: 7, 9 and 11 Beaufort
_FOG_BELOW_CM = (100_000, 20_000, 10_000)


def readings(message: Element, sender: Sender) -> Iterator[PublishedLevel | PublishedClearance]:
    """The measured levels, least depths and clearances. A forecast must not pass for one."""
    place, reference = elements.place_of(message), words(message, "reference_code")
    isrs = place.isrs[0] if place.isrs else None
    lon, lat = place.points[0] if place.points else (None, None)
    for measure in message.findall("measure"):
        if words(measure, "predicted") in ("true", "1"):
            continue
        code, time = words(measure, "measure_code"), elements.instant(needed(measure, "measuredate"), sender.zone)
        value, per_metre = number(measure, "value"), _PER_METRE.get(words(measure, "unit"))
        metres = None if value is None or per_metre is None else round(value / per_metre, 3)
        key = isrs or place.name
        if code == _CLEARANCE:
            yield PublishedClearance(NTS, key, place.name, metres, time, lon, lat, isrs, water=place.waterway)
        elif code in (_LEVEL, _LEAST_DEPTH):
            key = key if code == _LEVEL else f"{key} {code}"
            level = PublishedLevel(NTS, key, place.name, metres, time, lon, lat, isrs, sender.country, place.waterway)
            if code == _LEVEL and reference in _LOW_WATERS:
                level = level._replace(reference_m=0.0, reference_name=reference)
            yield level._replace(
                datum=None if reference == _GAUGE_ZERO else reference,
                trend=_trend(number(measure, "difference/value_difference")),
                is_least_depth=code == _LEAST_DEPTH,
            )


def _trend(difference: float | None) -> str | None:
    if difference is None:
        return None
    return "rising" if difference > 0 else "falling" if difference < 0 else "steady"


def ice(message: Element, sender: Sender) -> tuple[Notice, PublishedWarning]:
    """The notice, which is a closure if the ice stops navigation, and the warning, which replaces earlier ones."""
    notice = elements.bare_notice(message, sender)
    place = _stretch(message)
    reports = [
        (elements.instant(needed(report, "measuredate"), sender.zone), report)
        for report in message.findall("ice_condition")
    ]
    observed = [timed for timed in reports if sender.issued is None or timed[0] <= sender.issued]
    _, latest = max(observed or reports, key=lambda timed: timed[0])
    codes = {name: code for name in _ICE_GRADES if (code := words(latest, name))}
    grade = max((_ice_grade(name, code) for name, code in codes.items()), default=MEDIUM)
    is_closed = any(_ICE_CLOSES[name] == code for name, code in codes.items())
    if is_closed:
        place = place._replace(limitations=(Limitation(CLOSED),))
    notice = notice._replace(places=(place,), reason="ICE")
    event = tr("ice, navigation stopped") if is_closed else _ICE_EVENTS[grade]
    return notice, _warning(
        message, sender, f"{notice.key}/{notice.serial}", SNOW_AND_ICE, max(grade, SLIGHT)
    )._replace(
        event=event,
        replaces=tuple(f"{notice.key}/{serial}" for serial in range(min(notice.serial, _MOST_SERIALS))),
        is_all_clear=codes.get("ice_condition_code") == "A" and grade == _NO_ICE,
    )


def _ice_grade(name: str, code: str) -> int:
    return next((grade for grade, codes in enumerate(_ICE_GRADES[name]) if code in codes.split()), MEDIUM)


def weather(message: Element, sender: Sender) -> Iterator[PublishedWarning]:
    """A warning for each hazard that is reported or forecast. Fair weather gives none."""
    stretch = " ".join(_stretch(message).isrs)
    grades: dict[int, int] = {}
    for report in message.findall("weather_report"):
        for kind, grade in _hazards(report):
            grades[kind] = max(grade, grades.get(kind, grade))
    for kind, grade in grades.items():
        yield _warning(message, sender, f"WERM {stretch} {kind}", kind, grade)
    classes = {(element.text or "").strip() for element in message.iter("weather_class_code")}
    for code in sorted(classes - {*_WEATHER, *_FAIR}):
        event = tr("unknown code {code}").format(code=code)
        yield _warning(message, sender, f"WERM {stretch} {code}", None, None)._replace(event=event)


def _hazards(report: Element) -> Iterator[tuple[int, int]]:
    for element in report.findall("weather_class_code"):
        if hazard := _WEATHER.get((element.text or "").strip()):
            yield hazard
    for item in report.findall("weather_item"):
        if hazard := _CATEGORIES.get(words(item, "weather_category_code") or ""):
            yield hazard
        figures = [figure for name in ("value_min", "value_max") if (figure := number(item, name)) is not None]
        code, unit = words(item, "weather_item_code"), words(item, "unit")
        if figures and code == "WI" and unit in ("m/s", "km/h", None):
            speed_ms = max(figures) / (3.6 if unit == "km/h" else 1)
            if grade := sum(speed_ms >= least_ms for least_ms in _WIND_FROM_MS):
                yield WIND, grade
        if figures and (code, unit) == ("FG", "cm") and (grade := sum(min(figures) < cm for cm in _FOG_BELOW_CM)):
            yield FOG, grade


def _stretch(message: Element) -> NoticePlace:
    section = message.find("fairway_section")
    if section is None:
        raise ValueError("fairway_section")
    return elements.place_of(section)


def _warning(message: Element, sender: Sender, key: str, kind: int | None, grade: int | None) -> PublishedWarning:
    place = _stretch(message)
    start, end = elements.validity(message, sender.zone)
    area = WarningArea(place.name, ends=place.points)
    return PublishedWarning(NTS, key, kind, grade, start, end, (area,), sender=sender.originator, sent=sender.issued)
