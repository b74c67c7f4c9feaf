"""Where gauges, signals and bridges are, and what an ISRS code is called, by the chart or the user's table."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from inland_ecdis.base.geodesy import WGS84
from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import envelope_of
from inland_ecdis.chart.waterways.charted import coded_rows
from inland_ecdis.traffic.shore.place_tables import ISRS, Place, plain_code
from inland_ecdis.traffic.shore.sites import gauge_key, object_key

_SAME_OBJECT_M = 500.0  # two cells may each draw a gauge, or a staff on each bank
# An ISRS code is: country (2 characters), UN location (3), fairway section (5), object (5) and hectometre (5).
_GAUGE_CODE = re.compile(r"G([0-9]{4})")
_NO_LOCATION = "XXX"


class Places:
    """The places of objects by the key of their site, and their names by ISRS code."""

    def __init__(self) -> None:
        self._by_key: dict[str, Place | None] = {}
        self._names: dict[str, str] = {}  # by ISRS code, and by its first five characters

    def add(self, places: Iterable[Place], source: str, notes: list[str]) -> int:
        """Adds places, which overrule earlier ones, and returns how many there were.

        A message gives only a part of the code. Where two objects share that, either place may be the wrong one.
        """
        found: dict[str, list[Place]] = {}
        count = 0
        for place in places:
            count += 1
            self._add_names(place)
            if ISRS.fullmatch(place.isrs):
                found.setdefault(object_key(place.isrs), []).append(place)
                if (number := gauge_number(place.isrs)) is not None:
                    found.setdefault(gauge_key(place.isrs[:2], number), []).append(place)
        doubtful = []
        for key, (first, *others) in found.items():
            self._by_key[key] = first
            if any(WGS84.inv(first.lon, first.lat, other.lon, other.lat)[2] > _SAME_OBJECT_M for other in others):
                self._by_key[key] = None
                doubtful.append(key)
        if doubtful:
            text = tr("{source}: {key} is in more than one place, so it gets none")
            note = text.format(source=source, key=min(doubtful))
            if len(doubtful) > 1:
                note = tr("{note}; so are {count} more").format(note=note, count=len(doubtful) - 1)
            notes.append(note)
        return count

    def place(self, key: str) -> Place | None:
        return self._by_key.get(key)

    def name(self, code: str) -> str | None:
        """The name of an ISRS code or a UN location. An object that is not known gets the name of its location."""
        code = plain_code(code)
        is_isrs = len(code) == 20 and code[15:].replace("?", "0").isdigit()
        return self._names.get(code) or (self._names.get(code[:5]) if is_isrs else None)

    def _add_names(self, place: Place) -> None:
        if place.name:
            self._names[place.isrs] = place.name
        if place.town and place.isrs[2:5] != _NO_LOCATION:
            self._names[place.isrs[:5]] = place.town


def gauge_number(isrs: str) -> int | None:
    """The number by which AIS knows the gauge with this code."""
    match = _GAUGE_CODE.fullmatch(isrs[10:15])
    return int(match[1]) if match else None


def charted_places(library: Library) -> Iterator[Place]:
    for isrs, name, acronym, geometry in coded_rows(library):
        west, east, south, north = envelope_of(geometry)
        town = name if acronym.upper() == "BUAARE" else None
        yield Place(plain_code(isrs), name, (west + east) / 2, (south + north) / 2, town)
