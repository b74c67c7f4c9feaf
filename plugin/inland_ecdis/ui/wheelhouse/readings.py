"""What the wheelhouse's two strips say. A value that is not known is a dash, never a zero or its last figure."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timezone
from typing import NamedTuple

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import KNOT_KMH
from inland_ecdis.feeds.feed import RECEIVING, FeedStatus
from inland_ecdis.portrayal.display import COURSE, HEADING, NORTH, RINGS_M, WATERWAY, Display
from inland_ecdis.portrayal.view import following
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.own_ship import Depth
from inland_ecdis.traffic.vessels.vessel import LIVE, OUTDATED
from inland_ecdis.traffic.wording.own_ship import depth_figure
from inland_ecdis.ui.charts.gauge_correction import GaugeCorrection

PLAIN, OLD, CAUTION, ALARM, BLUE = "plain", "old", "caution", "alarm", "blue"
DASH = "–"

_UP = {NORTH: tr("North up"), HEADING: tr("Heading up"), COURSE: tr("Course up"), WATERWAY: tr("Waterway up")}
_DENSITIES = {"base": tr("Base"), "standard": tr("Standard"), "all": tr("All")}


class Reading(NamedTuple):
    """One box of a strip."""

    key: str
    title: str
    value: str
    room: float = 1.0  # its share of the strip
    tone: str = PLAIN
    in_words: bool = False


def own_readings(snapshot: Snapshot, statuses: Sequence[FeedStatus]) -> list[Reading]:
    own = following.usable_own(snapshot)
    tone = PLAIN if own and own.state == LIVE else OLD
    river = tr("River")
    km = speed = heading = course = turn = status = sign = cones = DASH
    if own:
        fix, travel, hazard = own.fix, snapshot.travel(own), own.vessel.particulars.hazard
        river = wording.joined(travel.waterway or river, wording.travel_direction(travel))
        km = DASH if travel.km is None else tr("km {km:.1f}").format(km=travel.km)
        speed = DASH if fix.sog_kn is None else f"{fix.sog_kn * KNOT_KMH:.1f}"
        heading = DASH if fix.heading_deg is None else wording.direction(fix.heading_deg)
        course = DASH if fix.cog_deg is None or fix.stopped else wording.direction(fix.cog_deg)
        turn = _turn(fix.rot_deg_min)
        status = codes.in_words("nav_status", fix.nav_status) or DASH
        sign = {True: tr("SET"), False: tr("off", "blue sign"), None: DASH}[own.vessel.blue_sign]
        cones = {None: DASH, B_FLAG: "B"}.get(hazard, str(hazard))
    sensors = snapshot.own_status
    if sensors.motion_derived:
        speed, course = (value if value == DASH else f"≈{value}" for value in (speed, course))
    heading_tone = CAUTION if own and own_ship.COMPASSES_DISAGREE in sensors.problems else tone
    is_set = own and own.vessel.blue_sign
    return [
        Reading("km", river, km, 2.1, tone),
        Reading("speed", tr("Speed km/h"), speed, 1.1, tone),
        Reading("heading", tr("Heading"), heading, 1.05, heading_tone),
        Reading("course", tr("Course"), course, 1.05, tone),
        Reading("turn", tr("Turn °/min"), turn, 1.15, tone),
        *([_depth(sensors.depth)] if own_ship.SOUNDER in sensors.heard else []),
        Reading("blue_sign", tr("Blue sign"), sign, 1.05, BLUE if is_set and tone == PLAIN else tone),
        Reading("cones", tr("Cones"), cones, 0.7, tone),
        Reading("status", tr("Status"), status, 1.7, tone, in_words=True),
        _sensors(snapshot, statuses),
    ]


def _turn(degrees: float | None) -> str:
    if degrees is None:
        return DASH
    whole = round(degrees)
    if whole == 0:
        return "0"
    return f"◄{-whole}" if whole < 0 else f"{whole}►"


def _depth(depth: Depth | None) -> Reading:
    title, value, tone = tr("Under keel m"), DASH, OLD
    if depth and depth.below_keel_m is None:
        title, value = tr("Under sounder m"), depth_figure(depth)
    elif depth:
        value, tone = ("≥" if depth.basis == own_ship.AT_LEAST else "") + depth_figure(depth), PLAIN
    return Reading("depth", title, value, 1.15, tone)


def _sensors(snapshot: Snapshot, statuses: Sequence[FeedStatus]) -> Reading:
    """The gravest thing that is wrong with the position or the feeds."""
    own, title = snapshot.own, tr("Sensors")
    if not statuses:
        words, tone = tr("No data"), ALARM
    elif own is None or own.state not in (LIVE, OUTDATED):
        words, tone = tr("No position"), ALARM
    elif own.state == OUTDATED:
        words, tone = tr("Position {age} old").format(age=duration(own.age_s or 0)), CAUTION
    elif own.vessel.position_doubts:
        words, tone = tr("Position in doubt"), CAUTION
    elif any(status.is_replay for status in statuses):
        words, tone = tr("Replay, not live"), CAUTION
    elif any(status.state != RECEIVING for status in statuses):
        words, tone = tr("A feed is down"), CAUTION
    else:
        words, tone = tr("Position live"), PLAIN
    if own and not snapshot.reference_is_own_ship:  # the strip's figures are another vessel's, which must stand out
        seen_from = tr("Seen from {name}").format(name=wording.title(own.vessel))
        if tone == PLAIN:
            title, words, tone = words, seen_from, CAUTION
        else:
            title = seen_from
    return Reading("sensors", title, words, 2.0, tone, in_words=True)


def display_readings(
    display: Display, range_m: int, orientation: str, up_from: str | None, tied: GaugeCorrection, time: float | None
) -> list[Reading]:
    up = _UP[up_from] if up_from else tr("Held")
    up_title = tr("Orientation") if up_from == orientation else tr("In place of: {wish}").format(wish=_UP[orientation])
    level = f"{display.water_level_m:+.2f} m" if display.water_level_m or tied.source else tr("as charted")
    level_title = tr("Water level by {gauge}").format(gauge=tied.source) if tied.source else tr("Water level")
    density_tone = CAUTION if display.density == "base" else PLAIN
    clock = DASH if time is None else datetime.fromtimestamp(time, timezone.utc).strftime("%H:%M:%S")
    return [
        Reading("range", tr("Range / rings"), f"{range_m} / {RINGS_M[range_m]} m", 1.1),
        Reading("orientation", up_title, up, 1.3, PLAIN if up_from == orientation else OLD),
        Reading("density", tr("Chart"), _DENSITIES[display.density], 0.9, density_tone),
        Reading("safety_depth", tr("Safety depth"), f"{display.safety_depth_m:.2f} m"),
        Reading("water_level", level_title, level, 1.4, CAUTION if display.water_level_m or tied.caution else PLAIN),
        Reading("time", "UTC", clock, 0.8),
        Reading("mode", tr("Information mode"), tr("not for navigation"), 1.2, OLD),
    ]
