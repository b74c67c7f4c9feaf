"""The lists of what lies ahead, in words few enough to be read from two metres."""

from __future__ import annotations

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.chart.measures import rounded_down
from inland_ecdis.chart.s57.catalogue import value_in_words
from inland_ecdis.chart.waterways import barriers, depths, structure_parts
from inland_ecdis.chart.waterways.structures import GAUGE, SIGNAL
from inland_ecdis.traffic.prediction import openings
from inland_ecdis.traffic.prediction.clearances import (
    CLEAR,
    MUST_OPEN,
    TIGHT,
    TOO_LITTLE,
    Clearance,
    Margin,
    taken_by_level_m,
)
from inland_ecdis.traffic.prediction.notices_ahead import Finding, NoticeAhead
from inland_ecdis.traffic.prediction.openings import Choice, Opening
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.prediction.shoals import UNSOUNDED_M, Shoal, may_float
from inland_ecdis.traffic.prediction.way_ahead import Ahead, WayAhead
from inland_ecdis.traffic.shore import titles
from inland_ecdis.traffic.shore.fairway import COMING, Gauge, Signal, Weather
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.time_to_go import next_meetings_from_the_bow
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording import fairway
from inland_ecdis.traffic.wording.meeting_rows import meeting_row
from inland_ecdis.traffic.wording.notices import finding_clauses, finding_title
from inland_ecdis.traffic.wording.values import AheadRow, Section, joined, old, river_km, short_distance

KINDS = {
    structure_parts.LOCK: tr("Lock"),
    structure_parts.BRIDGE: tr("Bridge"),
    structure_parts.GATE: tr("Gate"),
    structure_parts.PIPE: tr("Overhead pipe"),
    structure_parts.CABLE: tr("Overhead cable"),
    structure_parts.CONVEYOR: tr("Conveyor"),
    structure_parts.TUNNEL: tr("Tunnel"),
    SIGNAL: tr("Signal"),
    GAUGE: tr("Gauge"),
}
BOTTOMS = {
    depths.AREA: tr("Shallow water"),
    depths.SOUNDING: tr("Shallow water"),
    depths.WRECK: tr("Wreck"),
    depths.OBSTRUCTION: tr("Obstruction"),
    depths.ROCK: tr("Rock"),
    depths.SILL: tr("Sill"),
    barriers.LAND: tr("Land"),
    barriers.WALL: tr("Quay or bank"),
    barriers.PONTOON: tr("Pontoon"),
    barriers.HULK: tr("Hulk"),
    barriers.PIER: tr("Bridge pier"),
    barriers.DAM: tr("Dam or weir"),
}
SPANS = {openings.PORT: tr("port span"), openings.MIDDLE: tr("middle span"), openings.STARBOARD: tr("starboard span")}
CHAMBERS = {
    openings.PORT: tr("port chamber"),
    openings.MIDDLE: tr("middle chamber"),
    openings.STARBOARD: tr("starboard chamber"),
}
_TOO_LITTLE = {
    openings.HEIGHT: tr("TOO LOW by {metres:.2f} m"),
    openings.WIDTH: tr("TOO NARROW by {metres:.2f} m"),
    openings.LENGTH: tr("TOO SHORT by {metres:.2f} m"),
}
_DOUBTFUL = {
    openings.HEIGHT: tr("may be too low at this water level"),
    openings.WIDTH: tr("may be too narrow"),
    openings.LENGTH: tr("may be too short"),
}
_ALARM_TOO_LITTLE = {
    openings.HEIGHT: tr("{what} too low by {metres:.2f} m"),
    openings.WIDTH: tr("{what} too narrow by {metres:.2f} m"),
    openings.LENGTH: tr("{what} too short by {metres:.2f} m"),
}
_ALARM_TIGHT = {
    openings.HEIGHT: tr("{what} with only {metres:.2f} m headroom"),
    openings.WIDTH: tr("{what} with only {metres:.2f} m spare width"),
}
_ALARM_DOUBTFUL = {
    openings.HEIGHT: tr("{what} may be too low"),
    openings.WIDTH: tr("{what} may be too narrow"),
    openings.LENGTH: tr("{what} may be too short"),
}
HERE_M = 5.0  # less would be rounded to 0 m


def ahead_row(entry: Ahead) -> AheadRow:
    kind = KINDS.get(entry.kind, "")
    name = entry.name or kind
    live = entry.live
    detail = warning = ""
    if entry.choice:
        detail, warning = _structure(entry.choice, entry.ship)
        detail = joined(entry.name and entry.kind != structure_parts.BRIDGE and kind, detail)
    elif isinstance(live, Weather):
        name = fairway.warning_title(live)
        warning = tr("coming") if live.state == COMING else tr("in force")
    elif isinstance(live, Signal):
        name = titles.signal_title(live)
        detail = fairway.signal_lights(live)
    elif isinstance(live, Gauge):
        name = titles.gauge_title(live)
        detail = joined(fairway.gauge_level(live), fairway.gauge_trend(live))
    else:
        detail = tr("lights not received") if entry.kind == SIGNAL else tr("level not received")
    if isinstance(live, (Signal, Gauge)) and live.state != LIVE:
        warning = old(live.age_s)
    detail = joined(detail, river_km(entry.river_km), entry.past_junction and tr("on one branch"))
    return AheadRow(name, _when(entry.bow_distance_m, entry.bow_in_s), detail, warning)


def _when(distance_m: float, in_s: float | None) -> str:
    """The distance and the time to go, which from a minute on is in whole minutes."""
    if distance_m < HERE_M:
        return tr("here")
    if in_s is None:
        return short_distance(distance_m)
    if in_s >= 60:
        in_s = round(in_s / 60) * 60
    return joined(short_distance(distance_m), f"{in_s // 60:.0f} min" if 60 <= in_s < HOUR_S else duration(in_s))


def _structure(choice: Choice, ship: ShipFigures) -> tuple[str, str]:
    """The detail and the warning of a lock, or of something that spans the water."""
    taken = choice.taken
    limit, margin = taken.verdict
    details, warnings = [], []
    if choice.side and sum(opening.name == choice.name for opening in choice.openings) > 1:
        details.append((SPANS if taken.clearance else CHAMBERS)[choice.side])
    if taken.clearance:
        details += _clearance(taken.clearance, ship, is_whole=choice.is_whole)
    if taken.length_m and taken.width_m:
        details.append(f"{taken.length_m:g} × {taken.width_m:g} m")
        details.append(as_built(taken))
    elif taken.width_m and limit == openings.WIDTH:
        details.append(tr("{metres:g} m wide").format(metres=taken.width_m))
    if margin.state == TOO_LITTLE:
        warnings.append(_TOO_LITTLE[limit].format(metres=abs(margin.metres or 0)))
    elif margin.state == TIGHT and limit == openings.WIDTH:
        warnings.append(tr("only {metres:.2f} m to spare in width").format(metres=margin.metres))
    elif margin.state == TIGHT:
        warnings.append(_only(margin))
    elif margin.state == MUST_OPEN:
        warnings.append(tr("must open"))
    elif margin.is_doubtful:
        warnings.append(_DOUBTFUL[limit])
    elif taken.clearance and margin.state == CLEAR:
        details.append(_to_spare(margin))
    if taken.clearance and not ship.air_draught_m:
        details.append(tr("own air draught unknown"))
    if not choice.is_whole:
        warnings.append(tr("clearance unknown"))
    if warnings and choice.instead:
        warnings.append(more_room(taken, choice.instead))
    report = taken.clearance.report if taken.clearance and taken.clearance.source != LIVE else None
    if report and report.clearance_m is not None:
        stale = report.state != LIVE and tr("outdated")
        warnings.append(joined(tr("reported {clearance}").format(clearance=fairway.bridge_clearance(report)), stale))
    return joined(*details), joined(*warnings)


def _clearance(clearance: Clearance, ship: ShipFigures, *, is_whole: bool) -> list[str]:
    details = []
    if clearance.metres is not None and not is_whole:
        details.append(tr("{metres:.2f} m at most").format(metres=clearance.metres))
    elif clearance.source == LIVE:
        details.append(tr("{metres:.2f} m live").format(metres=clearance.metres))
        if clearance.report and clearance.report.source != AIS:
            details.append(fairway.source_name(clearance.report.source))
        elif clearance.report and clearance.report.accuracy_m is None:
            details.append(tr("accuracy unknown"))
    elif clearance.metres is not None:
        details.append(tr("{metres:.2f} m charted").format(metres=clearance.metres))
        if clearance.other_level:
            level = value_in_words(*clearance.other_level.level)
            details.append(tr("from another level than the depths ({level})").format(level=level))
        if taken_m := taken_by_level_m(clearance.other_level, ship):
            details.append(tr("less {metres:.2f} m for the level").format(metres=taken_m))
    return [*details, tr("opens")] if clearance.opens else details


def as_built(chamber: Opening) -> str:
    """The size of the basin, where that is why the fit is in doubt."""
    return built_size(chamber) if chamber.verdict[1].is_doubtful else ""


def built_size(chamber: Opening) -> str:
    if not chamber.built_m:
        return ""
    return tr("built {length:g} × {width:g} m").format(length=chamber.built_m[0], width=chamber.built_m[1])


def barrier_verdict(shoal: Shoal) -> str:
    return tr("closes the fairway") if shoal.margin.is_short else tr("in the lane")


def more_room(taken: Opening, other: Opening) -> str:
    if other.name and other.name != taken.name:
        return tr("more room at {name}").format(name=other.name)
    return tr("more room to port") if other.middle_m < taken.middle_m else tr("more room to starboard")


def _to_spare(margin: Margin) -> str:
    return tr("{metres:.2f} m to spare").format(metres=margin.metres)


def _only(margin: Margin) -> str:
    return tr("only {metres:.2f} m to spare").format(metres=margin.metres)


def shoal_row(shoal: Shoal, ship: ShipFigures) -> AheadRow:
    bottom, margin = shoal.bottom, shoal.margin
    figure = warning = ""
    if bottom.is_barrier:
        return AheadRow(shoal_title(shoal), _when(shoal.bow_distance_m, shoal.bow_in_s), "", barrier_verdict(shoal))
    if bottom.depth_m is None:
        warning = tr("depth unknown")
    elif ship.level_m:
        form = tr("{metres:.2f} m with level {offset:+.2f} m")
        figure = form.format(metres=rounded_down(bottom.depth_m + ship.level_m), offset=ship.level_m)
    else:
        form = tr("{metres:.2f} m at most") if bottom.is_at_most else tr("{metres:.2f} m charted")
        figure = form.format(metres=rounded_down(bottom.depth_m))
    if margin.is_short and may_float(bottom, ship):
        warning = tr("may be too shallow: 0 to {metres:.2f} m charted").format(metres=bottom.deep_m)
    elif margin.state == TOO_LITTLE:
        warning = tr("TOO SHALLOW by {metres:.2f} m").format(metres=abs(margin.metres or 0))
    elif margin.state == TIGHT:
        warning = _only(margin)
    return AheadRow(shoal_title(shoal), _when(shoal.bow_distance_m, shoal.bow_in_s), figure, warning)


def shoal_title(shoal: Shoal) -> str:
    return joined(BOTTOMS[shoal.bottom.kind], shoal.bottom.name)


def structure_title(entry: Ahead) -> str:
    return entry.name or KINDS[entry.kind]


def structure_alarm(entry: Ahead, choice: Choice) -> str:
    """The fact, the distance, what to do, and last the name. A word before each figure says what it is."""
    limit, margin = choice.taken.verdict
    if margin.state == TOO_LITTLE and limit == openings.HEIGHT and not choice.is_whole:
        form = tr("{what} too low by at least {metres:.2f} m")
    elif margin.state == TOO_LITTLE:
        form = _ALARM_TOO_LITTLE[limit]
    elif margin.state == TIGHT:
        form = _ALARM_TIGHT[limit]
    elif margin.state == MUST_OPEN:
        form = tr("{what} must open")
    else:
        form = _ALARM_DOUBTFUL[limit] if margin.is_doubtful else tr("{what} of unknown clearance")
    fact = form.format(what=KINDS[entry.kind], metres=abs(margin.metres or 0))
    advice = choice.instead and more_room(choice.taken, choice.instead)
    advice = joined(as_built(choice.taken), advice)
    return _alarm(fact, entry.bow_distance_m, advice, entry.name)


def shoal_alarm(shoal: Shoal, ship: ShipFigures) -> str:
    bottom, margin = shoal.bottom, shoal.margin
    what, metres = BOTTOMS[bottom.kind], abs(margin.metres or 0)
    if bottom.is_barrier:
        form = tr("{what} closes the fairway") if margin.is_short else tr("{what} in the lane")
        return _alarm(form.format(what=what), shoal.bow_distance_m, None, bottom.name)
    if not margin.is_short:
        fact = tr("{what} of unknown depth").format(what=what)
    elif may_float(bottom, ship):
        fact = tr("May be too shallow")
    elif margin.state == TOO_LITTLE:
        fact = tr("Too shallow by {metres:.2f} m").format(metres=metres)
    else:
        fact = tr("Only {metres:.2f} m under the keel").format(metres=metres)
    name = shoal_title(shoal) if shoal.is_object and margin.is_short else bottom.name
    return _alarm(fact, shoal.bow_distance_m, None, name)


def notice_alarm(item: NoticeAhead, finding: Finding, now: float) -> str:
    clauses = joined(*finding_clauses(item, finding, now))
    return _alarm(finding_title(item, finding), item.bow_distance_m, clauses, item.shown.place.name)


def notice_row(item: NoticeAhead, now: float) -> AheadRow:
    findings = [joined(finding_title(item, each), *finding_clauses(item, each, now)) for each in item.findings]
    title = tr("Notice: {name}").format(name=item.shown.place.name)
    return AheadRow(
        title, _when(item.bow_distance_m, item.bow_in_s), "", "; ".join(findings) or finding_title(item, None)
    )


def _alarm(fact: str, bow_m: float, advice: str | None, name: str | None) -> str:
    where = tr("here") if bow_m < HERE_M else tr("in {distance}").format(distance=short_distance(bow_m))
    words = joined(fact, where, advice)
    return f"{words}: {name}" if name else words


def depth_row(way: WayAhead) -> AheadRow:
    depth, least = way.depth, way.depth.least
    name = tr("Least depth, next {distance}").format(distance=short_distance(depth.length_m))
    gravest_first = sorted(depth.shoals, key=lambda shoal: not shoal.margin.is_short)
    unsounded = [shoal_row(shoal, way.ship) for shoal in gravest_first if shoal.bottom.depth_m is None]
    doubts = [f"{row.title}: {joined(row.warning, row.when)}" for row in unsounded[:1]]
    if least is None:
        return AheadRow(name, "", "", joined(tr("depth unknown"), *doubts))
    if depth.unknown_m > UNSOUNDED_M:
        doubts.append(tr("no depth for {distance}").format(distance=short_distance(depth.unknown_m)))
    row = shoal_row(least, way.ship)
    detail = joined(
        least.is_object and row.title,
        row.detail,
        depth.margin.state == CLEAR and _to_spare(depth.margin),
        not way.ship.draught_m and tr("own draught unknown"),
    )
    return AheadRow(name, _when(least.bow_distance_m, None), detail, joined(row.warning, *doubts))


def no_way_ahead(snapshot: Snapshot) -> str:
    """Why `snapshot.way_ahead` is None; empty if it is not."""
    own = snapshot.own
    if snapshot.way_ahead:
        return ""
    if not snapshot.has_axis:
        return tr("No waterway axis")
    if own is None or not own.is_predictable:
        return tr("No own position")
    if own.fix.heading_deg is None and not own.fix.under_way:
        return tr("No heading or course, so no way ahead")
    return tr("Off the waterway's axis, or across it")


def meetings_basis(snapshot: Snapshot) -> str:
    """How the next meetings are worked out, or why they are not."""
    own = snapshot.own
    if own is None or not own.is_predictable:
        return tr("No own position")
    if not snapshot.has_axis:
        return tr("Plain CPA only: no waterway axis")
    if own.fix.stopped:
        return tr("Plain CPA only: stopped")
    if not own.fix.under_way:
        return tr("No own speed or course")
    if not snapshot.follows_waterway(own):
        return tr("Plain CPA only: off the axis, or across it")
    return tr("Along the waterway")


def ahead_sections(snapshot: Snapshot) -> list[Section]:
    """The next meetings and the way ahead."""
    if snapshot.own is None or snapshot.way_ahead is None:
        return []
    meetings = [meeting_row(meeting) for meeting in next_meetings_from_the_bow(snapshot)]
    by_distance = [(item.distance_m, notice_row(item, snapshot.time or 0.0)) for item in snapshot.notices_ahead]
    by_distance += [(entry.distance_m, ahead_row(entry)) for entry in snapshot.way_ahead.entries]
    way = [*(row for _, row in sorted(by_distance, key=lambda pair: pair[0])), depth_row(snapshot.way_ahead)]
    return [
        (heading, [(row.title, joined(row.when, row.detail, row.warning)) for row in rows])
        for heading, rows in ((tr("Next meetings"), meetings), (tr("The way ahead"), way))
        if rows
    ]
