"""The columns of the target list, and their sets for the tasks in chapter 1 of the tracking and tracing standard."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.meetings import MEET, OVERTAKE, OVERTAKEN
from inland_ecdis.traffic.prediction.passage import Travel
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.time_to_go import meeting_from_the_bow
from inland_ecdis.traffic.vessels.sizes import IMPOSSIBLE_DRAUGHT
from inland_ecdis.traffic.vessels.vessel import LOST, OUTDATED
from inland_ecdis.traffic.wording.values import day_and_time, direction, distance, travel_direction

UNKNOWN = "–"
_LONGEST_CLOCK_S = 100 * 60


class ListedTarget:
    """One row of the list. What is slow to work out waits until a column asks for it."""

    def __init__(self, snapshot: Snapshot, index: int) -> None:
        self.snapshot = snapshot
        self.index = index
        self.vessel = snapshot.vessels[index]
        self.particulars = self.vessel.particulars

    @cached_property
    def target(self) -> Target:
        return self.snapshot.target(self.index)

    @cached_property
    def travel(self) -> Travel:
        return self.snapshot.travel(self.target)

    def arrival(self, *, recommended: bool) -> str | None:
        """The newest ETA or RTA, with its place, since it may be for another lock or bridge than the reader's."""
        for arrival in self.snapshot.arrivals:
            if arrival.is_recommended == recommended and arrival.vessel_mmsi == self.vessel.mmsi:
                place = self.snapshot.place_name(arrival.isrs) or arrival.isrs
                return wording.joined(_when(arrival.when), place) or None
        return None


class Column(NamedTuple):
    """A column of the list: its heading, and how it gets and writes its value."""

    title: str
    widest: str  # a text as wide as the column must be
    tip: str
    value: Callable[[ListedTarget], object]  # as it is sorted and exported; None is unknown
    form: Callable[[Any], str] = str
    mark: Callable[[ListedTarget, str], str] | None = None  # adds what the value alone does not show

    def text(self, row: ListedTarget) -> str:
        value = self.value(row)
        text = UNKNOWN if value is None else self.form(value)
        return self.mark(row, text) if self.mark else text

    @property
    def is_words(self) -> bool:
        return self.form is str


def _clock(seconds: float) -> str:
    if seconds < 0:
        return tr("past")
    whole = round(seconds)
    return f"{whole // 60}:{whole % 60:02}" if whole < _LONGEST_CLOCK_S else f"{whole // HOUR_S} h"


def _when(parts: tuple[int | None, ...]) -> str | None:
    words = day_and_time(*parts)
    return None if words == wording.UNKNOWN else words


def _with_position_doubt(row: ListedTarget, text: str) -> str:
    """The mark comes first, since a long name is cut at its end."""
    return f"? {text}" if row.vessel.position_doubts else text


def _with_size_doubt(row: ListedTarget, text: str) -> str:
    return f"{text}?" if row.particulars.size.doubts else text


def _with_draught_doubt(row: ListedTarget, text: str) -> str:
    return f"{text}?" if IMPOSSIBLE_DRAUGHT in row.particulars.doubts else text


def _with_state(row: ListedTarget, age: str) -> str:
    if row.target.fix.stuck and row.target.state != LOST:
        return tr("stuck")
    return {OUTDATED: tr("old {age}"), LOST: tr("lost {age}")}.get(row.target.state, "{age}").format(age=age)


def _meeting_in_s(row: ListedTarget) -> float | None:
    meeting = meeting_from_the_bow(row.snapshot, row.index)
    return meeting.in_s if meeting else None


def _with_kind(row: ListedTarget, clock: str) -> str:
    meeting = row.snapshot.meeting(row.index)
    if meeting is None:
        return clock
    forms = {MEET: tr("meet {time}"), OVERTAKE: tr("overtake {time}"), OVERTAKEN: tr("overtaken {time}")}
    text = forms[meeting.kind].format(time=clock)
    return f"{text}?" if meeting.past_junction else text


def _relative(name: str) -> Callable[[ListedTarget], object]:
    return attrgetter(f"target.relative.{name}")


def _static(name: str) -> Callable[[ListedTarget], object]:
    return attrgetter(f"particulars.{name}")


_TENTHS = "{:.1f}".format
_HUNDREDTHS = "{:.2f}".format
_WHOLE = "{:d}".format
_LONG = "n" * 20
_ARRIVAL = "00-00 00:00 UTC, nnnnnnnnnn"

# The keys are the headings of an exported file.
COLUMNS = {
    "name": Column(
        tr("Name"),
        "N" * 13,
        tr("Name, or MMSI until the name is received"),
        lambda row: wording.title(row.vessel),
        mark=_with_position_doubt,
    ),
    "range_m": Column(tr("Range"), "99.9 km", tr("Distance between the antennas"), _relative("range_m"), distance),
    "bearing_deg": Column(tr("Brg"), "000°", tr("True bearing"), _relative("bearing_deg"), direction),
    "cpa_m": Column(tr("CPA"), "9999 m", tr("Closest approach on straight courses"), _relative("cpa_m"), distance),
    "tcpa_s": Column(
        tr("TCPA"),
        max("99:59", tr("past"), key=len),
        tr("Minutes and seconds until the closest approach"),
        _relative("tcpa_s"),
        _clock,
    ),
    "rel_speed_kmh": Column(tr("Rel.\nkm/h"), "km/h", tr("Relative speed"), _relative("rel_speed_kmh"), _TENTHS),
    "rel_heading_deg": Column(
        tr("Rel.\nhdg"),
        "+180°*",
        tr("Relative heading; * marks one from courses"),
        _relative("rel_heading_deg"),
        "{:+.0f}°".format,
        lambda row, text: f"{text}*" if row.target.relative.rel_heading_from == "course" else text,
    ),
    "blue_sign": Column(
        tr("Blue\nsign"),
        "Blue",
        tr("Blue sign"),
        attrgetter("vessel.blue_sign"),
        lambda on: tr("SET") if on else tr("no"),
    ),
    "age_s": Column(
        tr("Age"),
        tr("lost {age}").format(age="9:59"),
        tr("Minutes and seconds since the last position"),
        attrgetter("target.age_s"),
        _clock,
        _with_state,
    ),
    "meeting_in_s": Column(
        tr("Meeting"),
        tr("overtaken {time}").format(time="29:59?"),
        tr("Minutes and seconds until you begin to pass along the waterway; ? only if both take the same branch"),
        _meeting_in_s,
        _clock,
        _with_kind,
    ),
    "mmsi": Column(tr("MMSI"), "000000000", tr("The transponder's number"), attrgetter("vessel.mmsi"), "{:09}".format),
    "eni": Column(tr("ENI"), "00000000", tr("European vessel number"), _static("eni")),
    "callsign": Column(tr("Call\nsign"), "NN00000", tr("Call sign"), _static("callsign")),
    "waterway": Column(
        tr("Waterway"), "n" * 12, tr("The charted waterway that it is on"), attrgetter("travel.waterway")
    ),
    "river_km": Column(tr("km"), "0000.00", tr("River kilometre"), attrgetter("travel.km"), _HUNDREDTHS),
    "direction": Column(
        tr("Direction"),
        max(tr("downstream"), tr("km falling"), key=len),
        tr("Direction along the waterway"),
        lambda row: travel_direction(row.travel) or None,
    ),
    "sog_kmh": Column(tr("km/h"), "00.0", tr("Speed over ground"), attrgetter("vessel.fix.sog_kmh"), _TENTHS),
    "cog_deg": Column(tr("COG"), "000°", tr("Course over ground"), attrgetter("vessel.fix.cog_deg"), direction),
    "heading_deg": Column(tr("Hdg"), "000°", tr("Heading"), attrgetter("vessel.fix.heading_deg"), direction),
    "status": Column(
        tr("Status"),
        "n" * 10,
        tr("Navigational status"),
        lambda row: row.vessel.fix and codes.in_words("nav_status", row.vessel.fix.nav_status),
    ),
    "type": Column(
        tr("Type"),
        _LONG,
        tr("Type of vessel or convoy"),
        lambda row: codes.vessel_type(row.particulars.eri_type, row.particulars.ship_type),
    ),
    "length_m": Column(
        tr("Length\nm"), "000.0?", tr("Length of the vessel or convoy"), _static("length_m"), _TENTHS, _with_size_doubt
    ),
    "beam_m": Column(
        tr("Beam\nm"), "00.0?", tr("Beam of the vessel or convoy"), _static("beam_m"), _TENTHS, _with_size_doubt
    ),
    "draught_m": Column(
        tr("Draught\nm"), "00.00?", tr("Draught"), _static("draught_m"), _HUNDREDTHS, _with_draught_doubt
    ),
    "air_draught_m": Column(tr("Air dr.\nm"), "00.00", tr("Air draught"), _static("air_draught_m"), _HUNDREDTHS),
    "blue_cones": Column(
        tr("Cones"),
        "0",
        tr("Blue cones; B is the B flag"),
        lambda row: "B" if row.particulars.hazard == B_FLAG else row.particulars.hazard,
        "{}".format,
    ),
    "loaded": Column(
        tr("Load"),
        "unloaded",
        tr("Loaded or not"),
        _static("loaded"),
        lambda on: tr("loaded") if on else tr("unloaded"),
    ),
    "persons": Column(tr("Persons"), "0000", tr("Persons on board"), _static("persons"), _WHOLE),
    "tugs": Column(tr("Tugs"), "0", tr("Assisting tugs"), _static("tugs"), _WHOLE),
    "destination": Column(
        tr("Destination"),
        _LONG,
        tr("Destination"),
        lambda row: row.snapshot.place_name(row.particulars.destination) or row.particulars.destination,
    ),
    "eta": Column(
        tr("ETA at\ndestination"),
        "00-00 00:00 UTC",
        tr("Estimated arrival: month, day and time"),
        lambda row: _when(row.particulars.eta),
    ),
    "eta_at": Column(
        tr("ETA"),
        _ARRIVAL,
        tr("Estimated arrival at a lock, bridge or terminal"),
        lambda row: row.arrival(recommended=False),
    ),
    "rta_at": Column(
        tr("RTA"),
        _ARRIVAL,
        tr("Requested arrival at a lock, bridge or terminal"),
        lambda row: row.arrival(recommended=True),
    ),
}


class ColumnSet(NamedTuple):
    """The columns for one task."""

    title: str
    keys: list[str]


def _set(title: str, keys: str) -> ColumnSet:
    """A set that begins with name and age, so that the age shows even where the columns do not all fit."""
    return ColumnSet(title, f"name age_s {keys}".split())


_WHERE = "river_km direction"
_SIZE = "length_m beam_m"
_WHO = "waterway mmsi eni"
RELATIVE = "relative"
_NEED_A_REFERENCE = {"range_m", "meeting_in_s"}
SETS = {
    RELATIVE: ColumnSet(  # 1.3.3
        tr("Relative motion"),
        ["name", "range_m", "bearing_deg", "cpa_m", "tcpa_s", "rel_speed_kmh", "rel_heading_deg", "blue_sign", "age_s"],
    ),
    "navigation": _set(  # 1.3.1, 1.3.2
        tr("Navigation"),
        f"meeting_in_s blue_sign range_m {_WHERE} sog_kmh cog_deg heading_deg {_SIZE} blue_cones loaded type "
        "destination status mmsi",
    ),
    "vts": _set(  # 1.4.1
        tr("Traffic service (VTS)"),
        f"{_WHERE} sog_kmh blue_sign blue_cones cog_deg {_SIZE} draught_m air_draught_m loaded persons type "
        f"destination status {_WHO}",
    ),
    "lock": _set(  # 1.4.2
        tr("Lock"),
        f"{_SIZE} draught_m blue_cones {_WHERE} sog_kmh cog_deg air_draught_m tugs type eta_at rta_at status {_WHO}",
    ),
    "bridge": _set(tr("Bridge"), f"air_draught_m {_WHERE} sog_kmh cog_deg {_SIZE} type eta_at rta_at {_WHO}"),  # 1.4.3
    "calamity": _set(  # 1.5
        tr("Calamity"), f"persons blue_cones loaded range_m {_WHERE} cog_deg type destination callsign {_WHO}"
    ),
    "port": _set(  # 1.6.3
        tr("Port and terminal"), f"{_SIZE} blue_cones loaded {_WHERE} cog_deg type eta_at rta_at eta status {_WHO}"
    ),
    "fleet": _set(  # 1.6.2, 1.6.4
        tr("Fleet and cargo"), f"{_WHERE} loaded destination eta eta_at rta_at cog_deg {_SIZE} status {_WHO}"
    ),
    "enforcement": _set(  # 1.7
        tr("Enforcement"), f"eni mmsi {_WHERE} sog_kmh cog_deg blue_cones persons type destination status waterway"
    ),
    "dues": _set(tr("Dues"), f"eni mmsi {_SIZE} draught_m air_draught_m type destination river_km waterway"),  # 1.8
}


def keys_for(name: str, snapshot: Snapshot) -> list[str]:
    """A set's columns. Without a vessel to see from, those that would stay empty give way."""
    if snapshot.reference:
        return SETS[name].keys
    if name != RELATIVE:
        return [key for key in SETS[name].keys if key not in _NEED_A_REFERENCE]
    where = _WHERE if snapshot.waterways else ""
    return f"name age_s sog_kmh cog_deg {where} blue_sign {_SIZE} type".split()
