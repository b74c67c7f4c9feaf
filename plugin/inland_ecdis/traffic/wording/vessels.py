"""A vessel in words."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.chart.geodesy import KNOT_KMH
from inland_ecdis.times import duration
from inland_ecdis.traffic.particulars import Particulars
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessel import LIVE, LOST, Vessel
from inland_ecdis.traffic.wording.meetings import meeting_line
from inland_ecdis.traffic.wording.stations import arrival_row
from inland_ecdis.traffic.wording.values import (
    UNKNOWN,
    Section,
    age,
    day_and_time,
    direction,
    distance,
    figure,
    joined,
    named_place,
    position,
    sided,
    travel_line,
)

_OR_MORE_PERSONS = 8191


def title(vessel: Vessel) -> str:
    return vessel.particulars.name or ("Own ship" if vessel.mmsi is None else f"{vessel.mmsi:09}")


def blue_sign(vessel: Vessel) -> str:
    if vessel.blue_sign is not None:
        return "set" if vessel.blue_sign else "not set"
    if vessel.fix is None or vessel.fix.blue_sign is None:
        return UNKNOWN
    return f"{'set' if vessel.fix.blue_sign else 'not set'}, unconfirmed: not known to be an inland vessel"


def approach(snapshot: Snapshot, target: Target) -> str:
    """The one sentence that matters most about a target."""
    relative = target.relative
    if target.state == LOST:
        return "Lost. Its position is old, and its closest approach is unknown."
    if snapshot.own is None or snapshot.own.state == LOST:
        return "No own position, so no closest approach."
    if target.fix.coarse or snapshot.own.fix.coarse:
        return "Closest approach unknown: only a coarse long-range position has come."
    if relative.cpa_m is None:
        return "Closest approach unknown: a speed or a course is missing."
    if relative.tcpa_s is None:
        return f"Keeps its distance of {distance(relative.range_m)}."
    if relative.tcpa_s < 0:
        return f"Moving away, now {distance(relative.range_m)} off."
    return f"Closest approach {distance(relative.cpa_m)} in {duration(relative.tcpa_s)}, on straight courses."


def details(snapshot: Snapshot, index: int | None) -> list[Section]:
    """All that is known of a target or, without an index, of the reference."""
    target = snapshot.own if index is None else snapshot.target(index)
    if target is None:
        return []
    fix, relative, river = target.fix, target.relative, snapshot.river_position(target)
    sections: list[Section] = []
    if index is not None and snapshot.own:
        source = {"heading": " (from headings)", "course": " (from courses)"}.get(relative.rel_heading_from or "", "")
        rows = [
            ("Meeting", meeting_line(snapshot, index)),
            ("Range", distance(relative.range_m)),
            ("Bearing", direction(relative.bearing_deg)),
            ("Relative speed", figure(relative.rel_speed_kmh, "{:.1f} km/h")),
            ("Relative course", direction(relative.rel_course_deg)),
            ("Relative heading", sided(relative.rel_heading_deg, "°") + source),
            ("Least gap of hulls", distance(snapshot.hull_cpa_m(index))),
            ("Relative drift", sided(relative.rel_drift_deg, "°")),
            ("Relative turn", sided(relative.rel_rot_deg_min, "°/min")),
        ]
        sections.append((f"Seen from {title(snapshot.own.vessel)}", rows))
    place = position(fix.lon, fix.lat) + " (coarse, in steps of 185 m)" * fix.coarse
    place += " (its later reports have no position)" * fix.withdrawn
    rows = [
        ("Received", age(target.age_s) + ("" if target.state == LIVE else f", {target.state}")),
        ("Blue sign", blue_sign(target.vessel)),
        ("Speed", figure(fix.sog_kn and fix.sog_kn * KNOT_KMH, "{:.1f} km/h")),
        ("Course", direction(fix.cog_deg)),
        ("Heading", direction(fix.heading_deg)),
        ("Rate of turn", sided(fix.rot_deg_min, "°/min")),
        ("Status", codes.in_words("nav_status", fix.nav_status) or UNKNOWN),
        ("Position", place + (" (within 10 m)" if fix.accuracy else "") + (", by repeater" if fix.repeated else "")),
    ]
    if river:
        rows.append(("Waterway", travel_line(snapshot.travel(target))))
    known = target.vessel.particulars
    sections += [
        ("Last report", rows),
        ("Voyage", _voyage(snapshot, target.vessel)),
        ("Vessel", _identity(target.vessel.mmsi, known, fix.class_b)),
        ("Transponder settings", _settings(known)),
    ]
    return [section for section in sections if section[1]]


def _voyage(snapshot: Snapshot, vessel: Vessel) -> list[tuple[str, str]]:
    known = vessel.particulars
    rows = [
        ("Dangerous goods", codes.in_words("hazard", known.hazard) or UNKNOWN),
        ("Load", {True: "loaded", False: "unloaded", None: UNKNOWN}[known.loaded]),
        ("Draught", figure(known.draught_m, "{:.2f} m")),
        ("Destination", named_place(snapshot, known.destination)),
        ("ETA (month-day)", day_and_time(*known.eta)),
    ]
    # Few vessels ever send these, so they have a row only when they have come.
    if known.air_draught_m is not None:
        rows.append(("Air draught", f"{known.air_draught_m:.2f} m"))
    if known.tugs is not None:
        rows.append(("Assisting tugs", str(known.tugs)))
    counts = {"crew": known.crew, "passengers": known.passengers, "other personnel": known.personnel}
    if any(count is not None for count in counts.values()):
        rows.append(("Persons on board", joined(*(f"{who} {figure(count, '{}')}" for who, count in counts.items()))))
    elif known.imo_persons is not None:
        rows.append(("Persons on board", f"{known.imo_persons}" + " or more" * (known.imo_persons == _OR_MORE_PERSONS)))
    return rows + [arrival_row(snapshot, each) for each in snapshot.arrivals if each.vessel_mmsi == vessel.mmsi]


def _identity(mmsi: int | None, known: Particulars, class_b: bool | None) -> list[tuple[str, str]]:
    def marked(words: str, field: str) -> str:
        return words + " (remembered)" * (field in known.remembered and words != UNKNOWN)

    kind = codes.vessel_type(known.eri_type, known.ship_type) or UNKNOWN
    rows = [("Name", marked(known.name, "name"))] if known.name and "name" in known.remembered else []
    rows.append(("Type", marked(kind, "eri_type" if known.eri_type else "ship_type")))
    if imo_type := codes.imo_type(known.eri_type):
        words = f"{known.eri_type}, IMO type {imo_type} ({codes.ship_type_in_words(imo_type)})"
        rows.append(("ERI type", marked(words, "eri_type")))
    rows += [
        ("Length", marked(figure(known.length_m, "{:g} m"), "inland_length_m" if known.inland_length_m else "antenna")),
        ("Beam", marked(figure(known.beam_m, "{:g} m"), "inland_beam_m" if known.inland_beam_m else "antenna")),
        ("MMSI", figure(mmsi, "{:09}")),
        ("ENI", marked(known.eni or UNKNOWN, "eni")),
        ("IMO number", marked(figure(known.imo, "{}"), "imo")),
        ("Call sign", marked(known.callsign or UNKNOWN, "callsign")),
    ]
    if class_b is not None:
        inland = marked("Inland AIS", "inland")
        rows.append(("Transponder", "class B" if class_b else inland if known.inland else "class A"))
    if known.quality_high:
        qualities = zip(("speed", "course", "heading"), known.quality_high)
        rows.append(("Sensor quality", ", ".join(f"{name} {'high' if high else 'low'}" for name, high in qualities)))
    return rows


def _settings(known: Particulars) -> list[tuple[str, str]]:
    """What the $PIWW sentences hold beyond the messages."""

    def lengths(sides: tuple[str, ...], metres: tuple[float | None, ...]) -> str:
        return joined(*(f"{side} {figure(each, '{:g} m')}" for side, each in zip(sides, metres)))

    rows: list[tuple[str, str | None]] = []
    if ship := known.ship_data:
        for which, metres in (("Internal", ship.antennas_m[:2]), ("External", ship.antennas_m[2:])):
            rows.append((f"{which} antenna", lengths(("to stern", "to port"), metres)))
    if voyage := known.voyage_data:
        rows += [
            ("Reports", codes.in_words("interval", voyage.interval_code)),
            ("Mode", codes.in_words("transponder_mode", voyage.mode)),
            ("Blue sign as entered", {True: "set", False: "not set", None: None}[voyage.blue_sign]),
            ("Convoy extension", lengths(("bow", "stern", "port", "starboard"), voyage.convoy_m)),
        ]
    return [(label, words) for label, words in rows if words]


def reference_line(snapshot: Snapshot) -> str:
    own = snapshot.own
    if own is None:
        whose = (
            f"position of {title(snapshot.reference)}" if snapshot.reference and snapshot.reference.mmsi else "own ship"
        )
        return f"No {whose}, so no relative motion"
    line = f"Seen from {title(own.vessel)}" if own.vessel.mmsi is not None else "Seen from the own position"
    return line if own.state == LIVE else f"{line}: position {own.state}, {age(own.age_s)}"
