"""The lists of what lies ahead, in words few enough to be read from two metres."""

from __future__ import annotations

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.chart.waterways.structures import BRIDGE, GAUGE, LOCK, SIGNAL
from inland_ecdis.traffic.prediction import clearances
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.prediction.way_ahead import Ahead, WayAhead
from inland_ecdis.traffic.shore import titles
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import COMING, Gauge, Signal, Weather
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording import fairway
from inland_ecdis.traffic.wording.meeting_rows import meeting_row
from inland_ecdis.traffic.wording.values import AheadRow, Section, joined, old, river_km, short_distance

_KINDS = {LOCK: tr("Lock"), BRIDGE: tr("Bridge"), SIGNAL: tr("Signal"), GAUGE: tr("Gauge")}


def ahead_row(entry: Ahead) -> AheadRow:
    name = entry.name or _KINDS.get(entry.kind, "")
    live = entry.live
    detail = warning = ""
    if entry.clearance:
        report = live if isinstance(live, Bridge) else None
        detail, warning = _bridge(entry.clearance, report, entry.ship.air_draught_m, entry.ship.level_m)
    elif isinstance(live, Weather):
        name = fairway.warning_title(live)
        warning = tr("coming") if live.state == COMING else tr("in force")
    elif isinstance(live, Signal):
        name = titles.signal_title(live)
        detail = fairway.signal_lights(live)
    elif isinstance(live, Gauge):
        name = titles.gauge_title(live)
        detail = joined(fairway.gauge_level(live), fairway.gauge_trend(live))
    elif entry.kind != LOCK:
        detail = tr("lights not received") if entry.kind == SIGNAL else tr("level not received")
    elif entry.name:
        detail = _KINDS[LOCK]
    if isinstance(live, (Signal, Gauge)) and live.state != LIVE:
        warning = old(live.age_s)
    detail = joined(detail, river_km(entry.river_km), entry.past_junction and tr("on one branch"))
    return AheadRow(name, _when(entry.distance_m, entry.in_s), detail, warning)


def _when(distance_m: float, in_s: float | None) -> str:
    """The distance and the time to go, which from a minute on is in whole minutes."""
    if distance_m < 1:
        return tr("here")
    if in_s is None:
        return short_distance(distance_m)
    if in_s >= 60:
        in_s = round(in_s / 60) * 60
    return joined(short_distance(distance_m), f"{in_s // 60:.0f} min" if 60 <= in_s < HOUR_S else duration(in_s))


def _bridge(
    clearance: clearances.Clearance, report: Bridge | None, air_draught_m: float | None, level_offset_m: float
) -> tuple[str, str]:
    """The detail and the warning of a bridge's row."""
    margin = clearances.under_bridge(clearance, air_draught_m, level_offset_m)
    details, warnings = [], []
    if clearance.metres is None:
        warnings.append(tr("clearance unknown"))
        if parts_m := [metres for metres in (clearance.live_m, clearance.charted_m) if metres is not None]:
            details.append(tr("{metres:.2f} m at most").format(metres=min(parts_m)))
    elif clearance.source == LIVE:
        details.append(tr("{metres:.2f} m live").format(metres=clearance.metres))
        if report and report.accuracy_m is None:
            details.append(tr("accuracy unknown"))
    else:
        details.append(tr("{metres:.2f} m charted").format(metres=clearance.metres))
        if level_offset_m > 0:
            details.append(tr("less {metres:.2f} m for the level").format(metres=level_offset_m))
    if clearance.opens:
        details.append(tr("opens"))
    if report and report.clearance_m is not None and clearance.live_m is None:
        stale = report.state != LIVE and tr("outdated")
        warnings.append(joined(tr("reported {clearance}").format(clearance=fairway.bridge_clearance(report)), stale))
    if margin.state == clearances.CLEAR:
        details.append(_to_spare(margin))
    elif margin.state == clearances.TIGHT:
        warnings.insert(0, _only(margin))
    elif margin.state == clearances.TOO_LITTLE:
        warnings.insert(0, tr("TOO LOW by {metres:.2f} m").format(metres=abs(margin.metres or 0)))
    elif margin.state == clearances.MUST_OPEN:
        warnings.insert(0, tr("must open"))
    elif not air_draught_m:
        details.append(tr("own air draught unknown"))
    return joined(*details), joined(*warnings)


def _to_spare(margin: clearances.Margin) -> str:
    return tr("{metres:.2f} m to spare").format(metres=margin.metres)


def _only(margin: clearances.Margin) -> str:
    return tr("only {metres:.2f} m to spare").format(metres=margin.metres)


def depth_row(way: WayAhead) -> AheadRow:
    depth, draught_m, level_offset_m = way.depth, way.ship.draught_m, way.ship.level_m
    name = tr("Least depth, next {distance}").format(distance=short_distance(depth.length_m))
    if depth.depth_m is None or depth.distance_m is None:
        return AheadRow(name, "", "", tr("depth unknown"))
    margin = clearances.under_keel(depth, draught_m, level_offset_m)
    figure = tr("{metres:.2f} m charted").format(metres=depth.depth_m)
    if level_offset_m:
        form = tr("{metres:.2f} m with level {offset:+.2f} m")
        figure = form.format(metres=depth.depth_m + level_offset_m, offset=level_offset_m)
    details, warnings = [figure], []
    if margin.state == clearances.CLEAR:
        details.append(_to_spare(margin))
    elif margin.state == clearances.TIGHT:
        warnings.append(_only(margin))
    elif margin.state == clearances.TOO_LITTLE:
        warnings.append(tr("TOO SHALLOW by {metres:.2f} m").format(metres=abs(margin.metres or 0)))
    elif not draught_m:
        details.append(tr("own draught unknown"))
    if depth.unknown_m > clearances.UNSOUNDED_M:
        warnings.append(tr("no depth for {distance}").format(distance=short_distance(depth.unknown_m)))
    return AheadRow(name, _when(depth.distance_m, None), joined(*details), joined(*warnings))


def way_heading(snapshot: Snapshot) -> str:
    """Gives the draughts that the margins rest on, since they may be those of an earlier voyage."""
    is_own = snapshot.reference_is_own_ship
    ship = ShipFigures.of(snapshot.reference, snapshot.fit_settings, snapshot.gauges, is_own=is_own)
    if ship.air_draught_m is None and ship.draught_m is None:
        return tr("The way ahead")
    air, water = ("?" if metres is None else f"{metres:.2f} m" for metres in (ship.air_draught_m, ship.draught_m))
    return tr("Air draught {air}, draught {water}").format(air=air, water=water)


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
    meetings = [meeting_row(meeting) for meeting in snapshot.next_meetings]
    way = [ahead_row(entry) for entry in snapshot.way_ahead.entries]
    way.append(depth_row(snapshot.way_ahead))
    return [
        (heading, [(row.title, joined(row.when, row.detail, row.warning)) for row in rows])
        for heading, rows in ((tr("Next meetings"), meetings), (tr("The way ahead"), way))
        if rows
    ]
