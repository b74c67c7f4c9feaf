"""What an alert of the Common Alerting Protocol (CAP) means, whether it came as JSON or as XML."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.services.json_values import Entry, entries, instant, number, several, words
from inland_ecdis.traffic.published import warnings
from inland_ecdis.traffic.published.bulletin import Bulletin
from inland_ecdis.traffic.published.warnings import MEDIUM, SLIGHT, STRONG, PublishedWarning, WarningArea

_FOOT_M = 0.3048
_MOST_TEXT_CHARACTERS = 1500
_MOST_OUTLINE_CHARACTERS = 1_000_000
_MOST_CREDITED = 3
_RADIUS_KM = (0.05, 2000.0)
_GREEN = "1"
_CLASS_OF_LEVEL = {"2": SLIGHT, "3": MEDIUM, "4": STRONG}  # yellow, orange and red
_CLASS_OF_SEVERITY = {"minor": SLIGHT, "moderate": SLIGHT, "severe": MEDIUM, "extreme": STRONG}
# Coast (7), avalanches (9), sea (14) and drought (15) have no EMMA symbol.
_TYPE_OF_AWARENESS = {
    "1": warnings.WIND,
    "2": warnings.SNOW_AND_ICE,
    "3": warnings.THUNDERSTORM,
    "4": warnings.FOG,
    "5": warnings.HEAT,
    "6": warnings.COLD,
    "8": warnings.FOREST_FIRE,
    "10": warnings.RAIN,
    "12": warnings.FLOOD,
    "13": warnings.FLOOD,
}
# Plain CAP names its event only in words. The first that fits counts.
_TYPE_OF_WORDS = (
    (warnings.THUNDERSTORM, r"thunder|gewitter|\borage|onweer"),
    (warnings.FLOOD, r"flood|hochwasser|inondation|\bcrue|hoogwater|overstroming"),
    (warnings.SNOW_AND_ICE, r"snow|\bic[ey]\b|schnee|glätte|glatteis|neige|verglas|sneeuw|gladheid"),
    (warnings.FOG, r"\bfog|nebel|brouillard|\bmist\b"),
    (warnings.COLD, r"frost|\bcold|chill|kälte|froid|\bkou|vorst"),
    (warnings.WIND, r"\bwind|\bgale|gust|sturm|böen|orkan|\bvents?\b"),
    (warnings.RAIN, r"\brain|regen|pluie"),
    (warnings.HEAT, r"\bheat|hitze|canicule|hitte"),
    (warnings.FOREST_FIRE, r"forest fire|wildfire|waldbrand|feux? de forêt|bosbrand"),
)


def bulletin_of(alerts: Iterable[Entry], source: str, credit: str) -> Bulletin:
    """The warnings in these alerts. Tests, exercises and drafts neither warn nor withdraw."""
    found: list[PublishedWarning] = []
    problems: Counter[str] = Counter()
    for alert in alerts:
        kind = _lower(alert.get("msgType"))
        if _lower(alert.get("status")) in ("test", "exercise", "system", "draft") or kind in ("ack", "error"):
            continue
        bare = PublishedWarning(
            source,
            words(alert.get("identifier"), 300) or "",
            weather_type=None,
            classification=None,
            start=instant(alert.get("sent")),
            end=None,
            areas=(),
            sender=words(alert.get("sender")),
            replaces=_references(alert) if kind in ("update", "cancel") else (),
        )
        if kind == "cancel":
            found.append(bare._replace(is_all_clear=True))
        elif infos := _in_users_language(entries(alert.get("info"))):
            found += [_warning(bare, info, problems) for info in infos]
        else:
            problems[tr("an alert has no content")] += 1
    names = dict.fromkeys(warning.sender for warning in found if warning.sender and "@" not in warning.sender)
    credit = ", ".join(filter(None, [credit, *list(names)[:_MOST_CREDITED]]))
    return Bulletin(warnings=tuple(found), problems=dict(problems), credit=credit)


def _references(alert: Entry) -> tuple[str, ...]:
    """The identifiers in a list such as "sender,identifier,sent sender,identifier,sent"."""
    texts = (words(text, 100_000) or "" for text in several(alert.get("references")))
    return tuple(part.split(",")[1] if "," in part else part for text in texts for part in text.split())


def _in_users_language(infos: list[Entry]) -> list[Entry]:
    """Or else in English, or in the first. Several in one language are warnings of their own."""
    languages = [_lower(info.get("language"))[:2] or "en" for info in infos]
    for wanted in (tr("en", "the code of this language"), "en", *languages[:1]):
        if wanted in languages:
            return [info for info, language in zip(infos, languages) if language == wanted]
    return []


def _warning(bare: PublishedWarning, info: Entry, problems: Counter[str]) -> PublishedWarning:
    """An end that cannot be read makes a warning open-ended, rather than losing it."""
    level, awareness = (_awareness(info, name) for name in ("awareness_level", "awareness_type"))
    event = words(info.get("event"), 80) or words(info.get("headline"), 80)
    by_words = (kind for kind, pattern in _TYPE_OF_WORDS if re.search(pattern, _lower(event)))
    if any(info.get(key) and instant(info[key]) is None for key in ("onset", "effective", "expires")):
        problems[tr("a time cannot be read")] += 1
    return bare._replace(
        weather_type=_TYPE_OF_AWARENESS.get(awareness) if awareness else next(by_words, None),
        classification=_CLASS_OF_LEVEL.get(level) or _CLASS_OF_SEVERITY.get(_lower(info.get("severity"))),
        start=instant(info.get("onset")) or instant(info.get("effective")) or bare.start,
        end=instant(info.get("expires")),
        areas=tuple(_area(area, problems) for area in entries(info.get("area"))),
        event=event,
        text=words(info.get("description"), _MOST_TEXT_CHARACTERS),
        sender=words(info.get("senderName")) or bare.sender,
        is_all_clear=level == _GREEN or "allclear" in map(_lower, several(info.get("responseType"))),
    )


def _awareness(info: Entry, name: str) -> str:
    """The number in a parameter such as "3; orange; Severe"."""
    values = (value for key, value in _pairs(info.get("parameter")) if key.lower() == name)
    return next(values, "").partition(";")[0].strip()


def _area(area: Entry, problems: Counter[str]) -> WarningArea:
    outlines = [*map(_polygon, filter(None, several(area.get("polygon"))))]
    outlines += map(_circle, filter(None, several(area.get("circle"))))
    if not all(outlines):
        problems[tr("an outline cannot be read")] += 1
    above_ft = number(area.get("altitude"))
    return WarningArea(
        words(area.get("areaDesc")),
        tuple(outlines) if all(outlines) else (),  # a part would pass for the whole
        tuple(_pairs(area.get("geocode"))),
        above_m=round(above_ft * _FOOT_M) if above_ft and above_ft > 0 else None,
    )


def _polygon(text: object) -> tuple[LonLat, ...]:
    places = [_place(pair) for pair in (words(text, _MOST_OUTLINE_CHARACTERS) or "").replace(", ", ",").split()]
    return tuple(filter(None, places)) if all(places) and len(set(places)) >= 3 else ()


def _circle(text: object) -> tuple[LonLat, ...]:
    middle, _, radius = (words(text) or "").rpartition(" ")
    centre, radius_km = _place(middle), number(radius)
    if centre is None or radius_km is None or not 0 <= radius_km <= _RADIUS_KM[1]:
        return ()
    return tuple(WGS84.fwd(*centre, deg, max(radius_km, _RADIUS_KM[0]) * 1000)[:2] for deg in range(0, 360, 5))


def _place(pair: str) -> LonLat | None:
    """CAP gives the latitude first."""
    north, _, east = pair.partition(",")
    lon, lat = number(east), number(north)
    return None if lon is None or lat is None or abs(lon) > 180 or abs(lat) > 90 else (lon, lat)


def _pairs(listed: object) -> Iterator[tuple[str, str]]:
    for pair in entries(listed):
        if value := words(pair.get("value")):
            yield words(pair.get("valueName")) or "", value


def _lower(value: object) -> str:
    return (words(value) or "").lower()
