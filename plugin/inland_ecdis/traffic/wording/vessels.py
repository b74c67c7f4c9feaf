"""A vessel in words."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.sizes import IMPOSSIBLE_DRAUGHT
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST, Vessel
from inland_ecdis.traffic.wording import values
from inland_ecdis.traffic.wording.meetings import meeting_line
from inland_ecdis.traffic.wording.stations import arrival_row
from inland_ecdis.traffic.wording.values import UNKNOWN, Section, age, direction, distance, figure, joined, sided

_OR_MORE_PERSONS = 8191
_SET = {True: tr("set"), False: tr("not set")}
_HEADING_FROM = {"heading": tr("from headings"), "course": tr("from courses")}


def title(vessel: Vessel) -> str:
    return vessel.particulars.name or (tr("Own ship") if vessel.mmsi is None else f"{vessel.mmsi:09}")


def doubts_line(vessel: Vessel) -> str:
    """What is doubted of a vessel's reports, or an empty text."""
    return joined(*(reason.words for reason in vessel.doubts))


def _blue_sign(vessel: Vessel) -> str:
    if vessel.blue_sign is not None:
        return _SET[vessel.blue_sign]
    if vessel.fix is None or vessel.fix.blue_sign is None:
        return UNKNOWN
    return joined(_SET[vessel.fix.blue_sign], tr("unconfirmed: not known to be an inland vessel"))


def approach(snapshot: Snapshot, target: Target) -> str:
    """The sentence that matters most about a target, and why its position is in doubt."""
    sentence = _closest_approach(snapshot, target)
    if doubts := target.vessel.position_doubts:
        warning = tr("Doubtful: {reasons}.").format(reasons=joined(*(reason.words for reason in doubts)))
        return f"{sentence} {warning}"
    return sentence


def _closest_approach(snapshot: Snapshot, target: Target) -> str:
    relative = target.relative
    if target.state == LOST:
        return tr("Lost. Its position is old, and its closest approach is unknown.")
    if snapshot.own is None or snapshot.own.state == LOST:
        return tr("No own position, so no closest approach.")
    if target.fix.coarse or snapshot.own.fix.coarse:
        return tr("Closest approach unknown: only a coarse long-range position has come.")
    if relative.cpa_m is None:
        return tr("Closest approach unknown: a speed or a course is missing.")
    if relative.tcpa_s is None:
        return tr("Keeps its distance of {distance}.").format(distance=distance(relative.range_m))
    if relative.tcpa_s < 0:
        return tr("Moving away, now {distance} off.").format(distance=distance(relative.range_m))
    return tr("Closest approach {distance} in {time}, on straight courses.").format(
        distance=distance(relative.cpa_m), time=duration(relative.tcpa_s)
    )


def details(snapshot: Snapshot, index: int | None) -> list[Section]:
    """All that is known of a target or, without an index, of the reference."""
    target = snapshot.own if index is None else snapshot.target(index)
    if target is None:
        return []
    sections: list[Section] = [(tr("In doubt"), _doubts(target.vessel))]
    if index is not None and snapshot.own:
        heading = tr("Seen from {name}").format(name=title(snapshot.own.vessel))
        sections.append((heading, _relative_motion(snapshot, index)))
    sections += [
        (tr("Last report"), _last_report(snapshot, target)),
        (tr("Voyage"), _voyage(snapshot, target.vessel)),
        (tr("Vessel"), _identity(target.vessel.mmsi, target.vessel.particulars, target.fix.class_b)),
        (tr("Transponder settings"), _settings(target.vessel.particulars)),
    ]
    return [(heading, rows) for heading, rows in sections if rows]


def _doubts(vessel: Vessel) -> list[tuple[str, str]]:
    """Each doubt, with what the vessel has sent where something else is shown."""
    known = vessel.particulars
    bow, stern, port, starboard = known.antenna
    sizes = [(bow + stern, port + starboard), (known.inland_length_m or 0, known.inland_beam_m or 0)]
    draughts = [f"{metres:g} m" for metres in (known.sea_draught_m, known.inland_draught_m) if metres]
    rows = [(tr("Position"), reason.words) for reason in vessel.position_doubts]
    for reason in known.doubts:
        if reason in known.size.doubts:
            sent = [f"{length:g} × {beam:g} m" for length, beam in sizes if length or beam]
            rows.append((tr("Size"), _noted(reason.words, joined(*sent))))
        elif reason is IMPOSSIBLE_DRAUGHT:
            rows.append((tr("Draught"), _noted(reason.words, joined(*draughts))))
        else:
            rows.append((tr("Air draught"), reason.words))
    return rows


def _relative_motion(snapshot: Snapshot, index: int) -> list[tuple[str, str]]:
    relative = snapshot.target(index).relative
    source = _HEADING_FROM.get(relative.rel_heading_from or "")
    return [
        (tr("Meeting"), meeting_line(snapshot, index)),
        (tr("Range"), distance(relative.range_m)),
        (tr("Bearing"), direction(relative.bearing_deg)),
        (tr("Relative speed"), figure(relative.rel_speed_kmh, "{:.1f} km/h")),
        (tr("Relative course"), direction(relative.rel_course_deg)),
        (tr("Relative heading"), _noted(sided(relative.rel_heading_deg, "°"), source)),
        (tr("Least gap of hulls"), distance(snapshot.hull_cpa_m(index))),
        (tr("Relative drift"), sided(relative.rel_drift_deg, "°")),
        (tr("Relative turn"), sided(relative.rel_rot_deg_min, "°/min")),
    ]


def _last_report(snapshot: Snapshot, target: Target) -> list[tuple[str, str]]:
    fix = target.fix
    place = _noted(
        values.position(fix.lon, fix.lat),
        fix.coarse and tr("coarse, in steps of 185 m"),
        fix.stuck and target.age_s and values.old(target.age_s),
        fix.withdrawn and tr("its later reports have no position"),
        fix.accuracy and tr("within 10 m"),
    )
    rows = [
        (tr("Received"), joined(age(target.age_s and target.age_s - fix.stuck_s), values.unless_live(target.state))),
        (tr("Blue sign"), _blue_sign(target.vessel)),
        (tr("Speed"), figure(fix.sog_kmh, "{:.1f} km/h")),
        (tr("Course"), direction(fix.cog_deg)),
        (tr("Heading"), direction(fix.heading_deg)),
        (tr("Rate of turn"), sided(fix.rot_deg_min, "°/min")),
        (tr("Status"), codes.in_words("nav_status", fix.nav_status) or UNKNOWN),
        (tr("Position"), joined(place, fix.repeated and tr("by repeater"))),
    ]
    if snapshot.river_position(target):
        rows.append((tr("Waterway"), values.travel_line(snapshot.travel(target))))
    return rows


def _noted(words: str, *notes: object) -> str:
    """The words, with each note that is not empty or false in brackets behind them."""
    return words + "".join(f" ({note})" for note in notes if note)


def _voyage(snapshot: Snapshot, vessel: Vessel) -> list[tuple[str, str]]:
    known = vessel.particulars
    rows = [
        (tr("Dangerous goods"), codes.in_words("hazard", known.hazard) or UNKNOWN),
        (tr("Load"), {True: tr("loaded"), False: tr("unloaded"), None: UNKNOWN}[known.loaded]),
        (tr("Draught"), figure(known.draught_m, "{:.2f} m")),
        (tr("Destination"), values.named_place(snapshot, known.destination)),
        (tr("ETA (month-day)"), values.day_and_time(*known.eta)),
    ]
    # Few vessels ever send these, so they have a row only when they have come.
    if known.air_draught_m is not None:
        rows.append((tr("Air draught"), f"{known.air_draught_m:.2f} m"))
    if known.tugs is not None:
        rows.append((tr("Assisting tugs"), str(known.tugs)))
    counts = {tr("crew"): known.crew, tr("passengers"): known.passengers, tr("other personnel"): known.personnel}
    if any(count is not None for count in counts.values()):
        persons = [f"{who} {figure(count, '{}')}" for who, count in counts.items()]
        rows.append((tr("Persons on board"), joined(*persons)))
    elif known.imo_persons is not None:
        form = tr("{count} or more") if known.imo_persons == _OR_MORE_PERSONS else "{count}"
        rows.append((tr("Persons on board"), form.format(count=known.imo_persons)))
    arrivals = [arrival for arrival in snapshot.arrivals if arrival.vessel_mmsi == vessel.mmsi]
    return rows + [arrival_row(snapshot, arrival) for arrival in arrivals]


def _identity(mmsi: int | None, known: Particulars, class_b: bool | None) -> list[tuple[str, str]]:
    def marked(words: str, field: str) -> str:
        return _noted(words, field in known.remembered and words != UNKNOWN and tr("remembered"))

    kind = codes.vessel_type(known.eri_type, known.ship_type) or UNKNOWN
    rows = [(tr("Name"), marked(known.name, "name"))] if known.name and "name" in known.remembered else []
    rows.append((tr("Type"), marked(kind, "eri_type" if known.eri_type else "ship_type")))
    if imo_type := codes.imo_type(known.eri_type):
        words = tr("{eri_type}, IMO type {imo_type} ({words})").format(
            eri_type=known.eri_type, imo_type=imo_type, words=codes.ship_type_in_words(imo_type)
        )
        rows.append((tr("ERI type"), marked(words, "eri_type")))
    length_field = "inland_length_m" if known.inland_length_m == known.length_m else "antenna"
    beam_field = "inland_beam_m" if known.inland_beam_m == known.beam_m else "antenna"
    rows += [
        (tr("Length"), marked(figure(known.length_m, "{:g} m"), length_field)),
        (tr("Beam"), marked(figure(known.beam_m, "{:g} m"), beam_field)),
        ("MMSI", figure(mmsi, "{:09}")),
        ("ENI", marked(known.eni or UNKNOWN, "eni")),
        (tr("IMO number"), marked(figure(known.imo, "{}"), "imo")),
        (tr("Call sign"), marked(known.callsign or UNKNOWN, "callsign")),
    ]
    if class_b:
        rows.append((tr("Transponder"), tr("class B")))
    elif class_b is not None:
        rows.append((tr("Transponder"), marked(tr("Inland AIS"), "inland") if known.inland else tr("class A")))
    if known.quality_high:
        forms = (tr("speed {quality}"), tr("course {quality}"), tr("heading {quality}"))
        qualities = [tr("high") if high else tr("low") for high in known.quality_high]
        parts = [form.format(quality=quality) for form, quality in zip(forms, qualities)]
        rows.append((tr("Sensor quality"), joined(*parts)))
    return rows


def _settings(known: Particulars) -> list[tuple[str, str]]:
    """What the $PIWW sentences hold beyond the messages."""

    def lengths(sides: tuple[str, ...], metres: tuple[float | None, ...]) -> str:
        return joined(*(f"{side} {figure(length_m, '{:g} m')}" for side, length_m in zip(sides, metres)))

    rows: list[tuple[str, str | None]] = []
    if ship := known.ship_data:
        sides = (tr("to stern"), tr("to port"))
        rows.append((tr("Internal antenna"), lengths(sides, ship.antennas_m[:2])))
        rows.append((tr("External antenna"), lengths(sides, ship.antennas_m[2:])))
    if voyage := known.voyage_data:
        rows += [
            (tr("Reports"), codes.in_words("interval", voyage.interval_code)),
            (tr("Mode"), codes.in_words("transponder_mode", voyage.mode)),
            (tr("Blue sign as entered"), None if voyage.blue_sign is None else _SET[voyage.blue_sign]),
            (tr("Convoy extension"), lengths((tr("bow"), tr("stern"), tr("port"), tr("starboard")), voyage.convoy_m)),
        ]
    return [(label, words) for label, words in rows if words]


def reference_line(snapshot: Snapshot) -> str:
    """From which vessel the picture is seen, and how old its position is if that matters."""
    own = snapshot.own
    if own is None:
        if snapshot.reference and snapshot.reference.mmsi:
            return tr("No position of {name}, so no relative motion").format(name=title(snapshot.reference))
        return tr("No own ship, so no relative motion")
    line = tr("Seen from {name}").format(name=title(own.vessel))
    if own.vessel.mmsi is None:
        line = tr("Seen from the own position")
    if own.state == LIVE:
        return line
    form = tr("{seen_from}: position {state}, {age}")
    return form.format(seen_from=line, state=values.unless_live(own.state), age=age(own.age_s))
