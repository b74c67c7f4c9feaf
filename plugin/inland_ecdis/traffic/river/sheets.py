"""A vessel, a lock or a bridge, opened."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.base.language import capital, tr
from inland_ecdis.chart.dates import day_of
from inland_ecdis.chart.s57.catalogue import value_in_words
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.prediction.clearances import CLEAR, TIGHT, TOO_LITTLE
from inland_ecdis.traffic.prediction.facilities import Facility, Hours, facility_of
from inland_ecdis.traffic.prediction.notice_verdicts import BARRED
from inland_ecdis.traffic.prediction.openings import Choice, Opening
from inland_ecdis.traffic.prediction.way_ahead import Ahead
from inland_ecdis.traffic.river import things
from inland_ecdis.traffic.river.places import chamber_size, live_words, verdict_words
from inland_ecdis.traffic.river.things import PLAIN, Thing, Words, said
from inland_ecdis.traffic.river.vessels import vessel_words
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.time_to_go import meeting_from_the_bow
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST
from inland_ecdis.traffic.wording import fairway, values
from inland_ecdis.traffic.wording.ahead import built_size, structure_title
from inland_ecdis.traffic.wording.meetings import hazard_words, kind_and_side, provisos
from inland_ecdis.traffic.wording.notices import notice_rows
from inland_ecdis.traffic.wording.sources import source_freshness
from inland_ecdis.traffic.wording.values import UNKNOWN, figure, joined
from inland_ecdis.traffic.wording.vessels import doubts_line

_WEEK = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_DAYS = dict(zip(_WEEK, (tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun"))))
_DAYS["Public Holidays"] = tr("holidays")
_SIGN = {True: tr("set"), False: tr("not set"), None: UNKNOWN}
_GRAVITY = {TOO_LITTLE: DANGER, TIGHT: WARNING}


class Fact(NamedTuple):
    """A label with its value. Without a value it is a heading, and without a label a paragraph."""

    label: str
    value: str = ""
    remark: str = ""  # a smaller line under both
    gravity: int = PLAIN
    is_ours: bool = False  # the span or the chamber that she is heading for


class FactSheet(NamedTuple):
    """All that is shown of one thing."""

    head: Words
    facts: tuple[Fact, ...]


def vessel_sheet(snapshot: Snapshot, index: int, head: Words | None) -> FactSheet:
    """`head` are its words on the river ahead, if it has any."""
    target = snapshot.target(index)
    vessel, relative, particulars = target.vessel, target.relative, target.vessel.particulars
    is_own_old = snapshot.own is not None and snapshot.own.state != LIVE
    if head is None:
        how = said(target.fix.stopped and target.state != LOST and tr("lies still"))
        head = vessel_words(target, "", how, "", PLAIN)
        head = head._replace(is_old=head.is_old or is_own_old)
    facts = []
    if doubts := doubts_line(vessel):
        facts.append(Fact("", tr("Doubtful: {reasons}.").format(reasons=doubts), gravity=CAUTION))
    size = UNKNOWN
    if particulars.length_m:
        size = f"{particulars.length_m:.0f} × {round(particulars.beam_m or 0) or '?'} m"
    tcpa = UNKNOWN if relative.cpa_m is None else "–"
    if relative.tcpa_s is not None:
        tcpa = tr("past") if relative.tcpa_s < 0 else things.time_words(relative.tcpa_s)
    cones = tr("B flag") if particulars.hazard == B_FLAG else figure(particulars.blue_cones, "{}")
    facts += [
        Fact(tr("Speed"), figure(None if target.state == LOST else target.fix.sog_kmh, "{:.1f} km/h")),
        Fact(tr("Size"), size),
        Fact(tr("Blue cones"), cones),
        Fact(tr("Blue sign"), _SIGN[vessel.blue_sign]),
        Fact(tr("Relative speed"), figure(relative.rel_speed_kmh, "{:.1f} km/h")),
        Fact(tr("Relative heading"), figure(relative.rel_heading_deg, "{:+.0f}°")),
        Fact("CPA", values.distance(relative.cpa_m)),
        Fact("TCPA", tcpa, tr("between the antennas, on straight courses")),
    ]
    if head.gravity != DANGER and (meeting := meeting_from_the_bow(snapshot, index)):
        where = values.river_km(meeting.river_km), hazard_words(meeting), provisos(meeting)
        facts.append(Fact("", joined(kind_and_side(meeting), *where)))
    return FactSheet(head, tuple(facts))


def structure_sheet(snapshot: Snapshot, thing: Thing) -> FactSheet | None:
    entry = thing.entry
    if thing.words is None:
        return None
    if entry is None or entry.choice is None:
        return FactSheet(thing.words, tuple(_notices(snapshot, thing))) if thing.notices else None
    facility = entry.facility or Facility()
    if entry.facility is None and entry.landmark and snapshot.landmarks:
        facility = facility_of(snapshot.landmarks.library, entry.landmark)
    name = structure_title(entry)
    head = thing.words._replace(name="")
    is_called = entry.facility is not None
    facts = [Fact("", joined(name, values.river_km(entry.river_km)))]
    if facility.channels or is_called:
        facts.append(Fact("VHF", ", ".join(facility.channels) or tr("not charted")))
    if not facility.channels:
        areas = {channel: area for area, channel in sorted(facility.area_channels)}
        facts += [Fact(tr("VHF in the area"), channel, area) for channel, area in areas.items()]
    facts += [Fact(tr("Telephone"), number) for number in facility.telephones]
    facts += [*_notices(snapshot, thing), *_openings(entry, entry.choice, thing)]
    if facility.hours:
        facts += _hours(facility.hours, day_of(snapshot.time))
    elif is_called:
        facts.append(Fact(tr("Hours"), tr("not charted")))
    facts += [Fact("", note) for note in facility.notes]
    return FactSheet(head, tuple(facts))


def _notices(snapshot: Snapshot, thing: Thing) -> Iterator[Fact]:
    for shown in snapshot.notices:
        if places := [item.shown for item in thing.notices if item.notice is shown.notice]:
            yield Fact(tr("Notice {number}").format(number=shown.notice.id))
            yield from (
                Fact("", f"{label}: {value}" if value else label) for label, value in notice_rows(shown, places)
            )
            for source in snapshot.sources:
                if source.bulletin and any(notice.key == shown.notice.key for notice in source.bulletin.notices):
                    yield Fact("", source_freshness(source, snapshot.time))


def _openings(entry: Ahead, choice: Choice, thing: Thing) -> Iterator[Fact]:
    closures = [finding for item in thing.notices for finding in item.findings if finding.closes]
    is_lock = choice.taken.clearance is None
    shown = [
        opening
        for opening in choice.openings or (choice.taken,)
        if opening.is_for_traffic or opening == choice.taken or (opening.clearance and opening.clearance.metres)
    ]
    yield Fact(tr("Chambers, from port") if is_lock else tr("Spans, from port"))
    names = [opening.name for opening in shown]
    for number, opening in enumerate(shown, 1):
        name = (tr("Chamber {number}") if is_lock else tr("Span {number}")).format(number=number)
        if is_lock and opening.name and names.count(opening.name) == 1 and len(shown) > 1:
            name = opening.name
        _, margin = opening.verdict
        gravity = _GRAVITY.get(margin.state, PLAIN)
        if opening.clearance is None:
            is_larger = opening.built_m != (opening.length_m, opening.width_m)
            value = chamber_size(opening)
            remark = joined(margin.state != CLEAR and verdict_words(opening), is_larger and built_size(opening))
        else:
            value, remark = figure(opening.clearance.metres, "{:.2f} m"), _of_span(opening)
        if any(opening in each.parts or (not each.is_partial and each.verdict.state == BARRED) for each in closures):
            remark, gravity = tr("closed"), WARNING
        yield Fact(name, value, remark, gravity, opening == choice.taken)
    if not is_lock:
        ship = entry.ship
        risen = ship.level_m > 0 and tr("water level {offset:+.2f} m").format(offset=ship.level_m)
        yield Fact(tr("Own air draught"), figure(ship.air_draught_m, "{:.2f} m"), joined(risen))


def _of_span(span: Opening) -> str:
    clearance = span.clearance
    if clearance is None:
        return ""
    report = clearance.report if clearance.source != LIVE else None
    level = clearance.other_level if clearance.source != LIVE else None
    return joined(
        clearance.metres is not None and verdict_words(span),
        span.width_m and tr("{metres:g} m wide").format(metres=span.width_m),
        clearance.source == LIVE and live_words(clearance),
        clearance.opens and tr("opens"),
        clearance.open_m is not None and tr("open {metres:.2f} m").format(metres=clearance.open_m),
        level and tr("from another level than the depths ({level})").format(level=value_in_words(*level.level)),
        report and tr("reported {clearance}").format(clearance=fairway.bridge_clearance(report)),
        report and fairway.bridge_age(report),
    )


def _hours(all_hours: Sequence[Hours], today: date) -> Iterator[Fact]:
    """The hours that hold today. If none do, those of the last period, marked as out of date."""
    shown = [hours for hours in all_hours if hours.holds_on(today)]
    yield Fact(tr("Hours"))
    if not shown:
        weekly = [hours for hours in all_hours if hours.days]
        last = max((hours.last for hours in weekly if hours.last and hours.last < today), default=None)
        shown = [hours for hours in weekly if last and hours.last == last]
        words = tr("Out of date: these ended on {day}").format(day=last) if last else tr("None are charted for today")
        yield Fact("", words, gravity=CAUTION)
    for hours in sorted(shown, key=lambda hours: min(map(_place_in_week, hours.days), default=-1)):
        days = capital(_days(hours.days) or tr("today"))
        remark = joined(hours.is_closed and tr("closed in these hours"), hours.remark)
        if hours.days:
            for times in hours.times or (UNKNOWN,):
                yield Fact(days, times, remark)
        else:
            yield Fact("", f"{days}: {joined(*hours.times, remark)}", gravity=CAUTION)


def _place_in_week(day: str) -> int:
    return _WEEK.index(day) if day in _WEEK else len(_WEEK)


def _days(days: Sequence[str]) -> str:
    """Days in a row are written as Mon–Fri."""
    places = sorted({_WEEK.index(day) for day in days if day in _WEEK})
    names = [_DAYS[_WEEK[place]] for place in places]
    if len(places) > 2 and places[-1] - places[0] == len(places) - 1:
        names = [f"{names[0]}–{names[-1]}"]
    return joined(*names, *(_DAYS.get(day, day) for day in days if day not in _WEEK))
