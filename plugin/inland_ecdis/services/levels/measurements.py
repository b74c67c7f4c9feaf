"""What both services of levels need: queries, heights, positions, and a count of what cannot be used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from urllib.parse import parse_qsl, quote, urlencode

from inland_ecdis.base.language import tr
from inland_ecdis.services.json_values import instant, number, words
from inland_ecdis.traffic.published.bulletin import Bulletin
from inland_ecdis.traffic.published.levels import PublishedClearance, PublishedLevel

_METRES_PER_UNIT = {"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1.0}
_PLAUSIBLE_M = (-50.0, 900.0)  # a reservoir's level is given above the sea; 99999 cm stands for no value
_GAUGE_ZERO = ("", "PNP", "ZPG")


class Findings:
    """The levels and clearances of a reply, as they are read."""

    def __init__(self) -> None:
        self.levels: list[PublishedLevel] = []
        self.clearances: list[PublishedClearance] = []
        self._problems: Counter[str] = Counter()

    def skip_entry(self) -> None:
        self._problems[tr("not a measuring station")] += 1

    def measurement(self, value: object, unit: object, time: object) -> tuple[float | None, float | None]:
        """The metres and their time. What is given but cannot be read is counted."""
        height_m, measured = metres(value, unit), instant(time)
        if value is not None and height_m is None:
            self._problems[tr("a value or its unit cannot be read")] += 1
        elif value is not None and measured is None:
            self._problems[tr("a time cannot be read")] += 1
        return height_m, measured

    def bulletin(self, credit: str) -> Bulletin:
        return Bulletin(tuple(self.levels), tuple(self.clearances), problems=dict(self._problems), credit=credit)


def with_query(address: str, values: Mapping[str, object]) -> str:
    """The address with its own filters, and these values."""
    path, _, query = address.partition("?")
    return f"{path}?{urlencode({**dict(parse_qsl(query)), **values}, quote_via=quote, safe='$,')}"


def metres(value: object, unit: object) -> float | None:
    """A height. Its unit may name a datum too, as in m+PNP."""
    figure, factor = number(value), _METRES_PER_UNIT.get((words(unit) or "").partition("+")[0].strip().lower())
    if figure is None or factor is None or not _PLAUSIBLE_M[0] <= figure * factor <= _PLAUSIBLE_M[1]:
        return None
    return round(figure * factor, 3) + 0.0  # never -0.0


def datum(name: object) -> str | None:
    """None for the gauge's own zero."""
    text = words(name, 20) or ""
    return None if text.upper() in _GAUGE_ZERO else text


def position(lon: object, lat: object) -> tuple[float | None, float | None]:
    east, north = number(lon), number(lat)
    if east is None or north is None or abs(east) > 180 or abs(north) > 90 or east == north == 0:
        return None, None
    return east, north
