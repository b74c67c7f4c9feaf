"""How to reach a lock or a bridge, and when it works, from the chart and its linked files."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple
from weakref import WeakKeyDictionary

from shapely.geometry import Point

from inland_ecdis.base.errors import InputError
from inland_ecdis.chart.geometry import from_blob, valid
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.linked_text import readable
from inland_ecdis.chart.s57.catalogue import Attributes, as_list
from inland_ecdis.chart.waterways.charted import Charted
from inland_ecdis.chart.waterways.structures import Landmark

_TEXT_LINKS = ("TXTDSC", "NTXTDS", "schref")
_FOR_BRIDGES, _FOR_LOCKS = 4, 5  # of catcom
_NOT_OPERATING = 2  # of cattab
_VHF = re.compile(r"\bVHF\D{0,12}?(\d{1,2})\b", re.IGNORECASE)
_MOST_NOTE_CHARACTERS = 600
_KNOWN: WeakKeyDictionary[Landmark, Facility] = WeakKeyDictionary()


class Hours(NamedTuple):
    """The working hours on some days of the week, or on one date."""

    days: tuple[str, ...]  # in the file's English; empty for one date
    times: tuple[str, ...]
    remark: str
    first: date | None
    last: date | None
    is_closed: bool  # these are the hours in which it does not work

    def holds_on(self, day: date) -> bool:
        return (self.first or day) <= day <= (self.last or day)


class Facility(NamedTuple):
    """What the chart says of one lock or bridge besides its sizes."""

    channels: tuple[str, ...] = ()
    area_channels: tuple[tuple[str, str], ...] = ()  # name and channel of the areas around it that may be another's
    telephones: tuple[str, ...] = ()
    hours: tuple[Hours, ...] = ()
    notes: tuple[str, ...] = ()


class _Entry(NamedTuple):
    """A line of a linked file's outline, with the lines under it."""

    label: str
    value: str
    parts: list[_Entry]

    def all(self, label: str) -> Iterator[_Entry]:
        for part in self.parts:
            if part.label == label:
                yield part
            else:
                yield from part.all(label)

    def values(self, label: str) -> list[str]:
        return [entry.value for entry in self.all(label) if entry.value]


def facility_of(library: Library | None, mark: Landmark) -> Facility:
    """It is read once for each landmark. A library that cannot be read gives a note that says so."""
    if mark not in _KNOWN:
        try:
            _KNOWN[mark] = _read(library, mark) if library else Facility()
        except InputError as error:
            _KNOWN[mark] = Facility(notes=(str(error),))
    return _KNOWN[mark]


def _read(library: Library, mark: Landmark) -> Facility:
    things = [basin for chamber in mark.chambers for basin in chamber.part.basins]
    things += [span.part.thing for span in mark.spans]
    described = [*((thing.cell, thing.attributes) for thing in things), *_groups(library, things)]
    links = {(cell, str(each[key]).upper()): each for cell, each in described for key in _TEXT_LINKS if each.get(key)}
    notes = [str(each["INFORM"]) for _, each in described if each.get("INFORM")]
    channels: list[str] = []
    telephones: list[str] = []
    hours: list[Hours] = []
    for (cell, name), attributes in links.items():
        text = readable(library.file(cell, name) or b"")
        if name.endswith(".XML"):
            outline = _outline(text)
            channels += outline.values("Channel")
            telephones += outline.values("Phone") + outline.values("Mobile")
            hours += _hours(outline, is_closed=_NOT_OPERATING in as_list(attributes.get("cattab")))
        elif text and text.replace("\n", "").replace("\t", "").isprintable():
            notes.append(text if len(text) <= _MOST_NOTE_CHARACTERS else text[:_MOST_NOTE_CHARACTERS] + "…")
    channels += [str(each["COMCHA"]) for _, each in described if each.get("COMCHA")]
    channels += [channel for note in notes for channel in _VHF.findall(note)]
    around = []
    for area in _radio_areas(library, mark):
        purposes = as_list(area.get("catcom"))
        if (_FOR_LOCKS if mark.chambers else _FOR_BRIDGES) in purposes:
            channels.append(str(area["COMCHA"]))
        else:
            around += [(str(area.get("OBJNAM") or ""), number) for number in _numbers([str(area["COMCHA"])])]
    notes = [note for note in notes if not _VHF.fullmatch(note) and any(map(str.isalpha, note))]
    return Facility(
        _numbers(channels),
        tuple(dict.fromkeys(around)),
        tuple(dict.fromkeys(telephones)),
        tuple(dict.fromkeys(hours)),
        tuple(dict.fromkeys(notes)),
    )


def _numbers(channels: Iterable[str]) -> tuple[str, ...]:
    """Charts write a channel as 03, [15], VHF 16 or 20;22."""
    return tuple(dict.fromkeys(number for text in channels for number in re.findall(r"[1-9]\d*", text)))


def _groups(library: Library, things: list[Charted]) -> Iterator[tuple[str, Attributes]]:
    """The groups that hold these objects, and the schedules that are tied to either."""
    for cell in dict.fromkeys(thing.cell for thing in things):
        query = "SELECT long_name, links, acronym, attributes FROM features WHERE cell = ? AND geom IS NULL"
        rows = library.query(query, cell)
        members = {name: set(links.split()) for name, links, _, _ in rows}
        own = {thing.long_name for thing in things if thing.cell == cell}
        # A lock's group also holds the bridges over it, whose hours and telephone it does not give.
        is_lock = things[0].acronym.lower() != "bridge"
        locks = "SELECT long_name FROM features WHERE cell = ? AND acronym IN ('lokbsn', 'LOKBSN')"
        foreign = set() if is_lock else {name for (name,) in library.query(locks, cell)}
        names = set(own)
        while wider := {name for name, held in members.items() if held & names and not held & foreign} - names:
            names |= wider
        below = {member for name in names - own for member in members[name]}
        for name, _, acronym, attributes in rows:
            if name in names or (name in below and acronym == "tisdge"):
                yield cell, json.loads(attributes)


def _radio_areas(library: Library, mark: Landmark) -> Iterator[Attributes]:
    query = (
        "SELECT attributes, geom FROM rtree_features_geom JOIN features ON fid = id "
        "WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ? AND acronym = 'comare'"
    )
    for text, blob in library.query(query, mark.lon, mark.lat, mark.lon, mark.lat):
        attributes, shape = json.loads(text), from_blob(blob)
        if attributes.get("COMCHA") and shape is not None and valid(shape).intersects(Point(mark.lon, mark.lat)):
            yield attributes


def _outline(text: str) -> _Entry:
    """Reads what `readable` makes of XML, since that copes with the faults of real files."""
    root = _Entry("", "", [])
    path = [(-1, root)]
    for line in text.splitlines():
        indent = len(line) - len(line.lstrip())
        label, _, value = line.strip().partition(": ")
        while path[-1][0] >= indent:
            path.pop()
        entry = _Entry(label, value, [])
        path[-1][1].parts.append(entry)
        path.append((indent, entry))
    return root


def _hours(outline: _Entry, *, is_closed: bool) -> Iterator[Hours]:
    for schedule in outline.all("Time schedule"):
        closed = is_closed or any(kind.lower().startswith("non") for kind in schedule.values("Type"))
        for period in schedule.all("Period"):
            first, last = (_date("".join(period.values(end))) for end in ("From", "To"))
            for days in period.all("Days with common schedule"):
                names = re.findall(r"Public Holidays|\S+", " ".join(days.values("Name of days")))
                remark = " ".join(days.values("Remark"))
                yield Hours(tuple(names), tuple(days.values("Time frame")), remark, first, last, closed)
        for dates in schedule.all("Individual schedule"):
            for line in dates.parts:
                day, _, times = ": ".join(filter(None, (line.label, line.value))).partition(", ")
                if on := _date(day):
                    yield Hours((), (times,), "", on, on, closed)


def _date(text: str) -> date | None:
    try:
        return date.fromisoformat(text)
    except ValueError:
        return None
