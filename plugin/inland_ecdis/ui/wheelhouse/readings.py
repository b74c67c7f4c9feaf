"""What the instruments and the status line say. What is not known is a dash, never a zero or its last figure."""

from __future__ import annotations

from datetime import datetime, timezone, tzinfo
from typing import NamedTuple

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.feeds.feed import RECEIVING
from inland_ecdis.portrayal.display import COURSE, HEADING, NORTH, RINGS_M, WATERWAY
from inland_ecdis.portrayal.view.following import usable_own
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.vessel import LIVE, OUTDATED
from inland_ecdis.traffic.wording.own_ship import depth_figure
from inland_ecdis.ui.wheelhouse.situation import Situation

PLAIN, OLD, CAUTION, ALARM = "plain", "old", "caution", "alarm"
DASH = "–"

_UP = {NORTH: tr("North up"), HEADING: tr("Heading up"), COURSE: tr("Course up"), WATERWAY: tr("Waterway up")}
_DENSITIES = {"base": tr("Base"), "standard": tr("Standard"), "all": tr("All")}
_MOST_METRES = 4000  # a longer range is given in kilometres


class Reading(NamedTuple):
    """One instrument, or one part of the status line."""

    title: str
    value: str
    tone: str = PLAIN
    number: float | None = None  # for what is drawn beside the value: the turn's bar, the blue sign, the count
    priority: int | None = None  # of the gravest alarm in the count


def instrument_readings(situation: Situation) -> dict[str, Reading]:
    snapshot = situation.snapshot
    own = usable_own(snapshot)
    tone = PLAIN if own and own.state == LIVE else OLD
    travel = snapshot.travel(own) if own else None
    river = wording.joined(travel.waterway or tr("River"), wording.travel_direction(travel)) if travel else tr("River")
    km = DASH if travel is None or travel.km is None else tr("km {km:.1f}").format(km=travel.km)
    sensors = snapshot.own_status if snapshot.reference_is_own_ship else own_ship.OwnStatus()
    about = "≈" if sensors.motion_derived else ""
    return {
        "km": Reading(river, km, tone),
        "speed": Reading("km/h", _figure(own.fix.sog_kmh if own else None, about + "{:.1f}"), tone),
        "heading": _direction(own, CAUTION if own and own_ship.COMPASSES_DISAGREE in sensors.problems else tone, about),
        "turn": _turn(own.fix.rot_deg_min if own else None, tone),
        "keel": _depth(sensors.depth),
        "air_draught": _air_draught(situation),
        "sign": _sign_and_cones(own, tone),
        "time": Reading(_zone_name(snapshot, situation.zone), clock(snapshot.time, situation.zone), PLAIN),
        "sensors": _sensors(situation),
    }


def clock(time: float | None, zone: tzinfo | None) -> str:
    return DASH if time is None else f"{datetime.fromtimestamp(time, timezone.utc).astimezone(zone):%H:%M}"


def _zone_name(snapshot: Snapshot, zone: tzinfo | None) -> str:
    offset = datetime.fromtimestamp(snapshot.time or 0.0, timezone.utc).astimezone(zone).utcoffset()
    return tr("Local") if offset else "UTC"


def _figure(value: float | None, form: str) -> str:
    return DASH if value is None else form.format(value)


def _direction(own: Target | None, tone: str, about: str) -> Reading:
    """The heading or, for a ship without a compass, the course. That of a stopped ship is noise."""
    if own and own.fix.heading_deg is None and own.fix.cog_deg is not None and not own.fix.stopped:
        return Reading(tr("Course"), about + wording.direction(own.fix.cog_deg), tone)
    heading_deg = own.fix.heading_deg if own else None
    return Reading(tr("Heading"), DASH if heading_deg is None else wording.direction(heading_deg), tone)


def _turn(degrees: float | None, tone: str) -> Reading:
    return Reading(tr("Turn °/min"), DASH if degrees is None else str(abs(round(degrees))), tone, degrees)


def _depth(depth: own_ship.Depth | None) -> Reading:
    if depth is None:
        return Reading(tr("Under keel"), DASH, OLD)
    if depth.below_keel_m is None:
        return Reading(tr("Under sounder"), f"{depth_figure(depth)} m", OLD)
    return Reading(tr("Under keel"), f"{'≥' if depth.basis == own_ship.AT_LEAST else ''}{depth_figure(depth)} m")


def _air_draught(situation: Situation) -> Reading:
    snapshot = situation.snapshot
    ship = ShipFigures.of(snapshot.reference, snapshot.fit_settings, (), is_own=snapshot.reference_is_own_ship)
    metres = _figure(ship.air_draught_m, "{:.2f} m")
    if situation.is_lowered:
        return Reading(tr("Lowered"), metres, CAUTION)
    return Reading(tr("Air draught"), metres)


def _sign_and_cones(own: Target | None, tone: str) -> Reading:
    hazard = own.vessel.particulars.hazard if own else None
    cones = {None: DASH, B_FLAG: "B"}.get(hazard, str(hazard))
    return Reading(tr("Sign, cones"), cones, tone, own.vessel.blue_sign if own else None)


def _sensors(situation: Situation) -> Reading:
    """The gravest thing that is wrong with the position or the feeds, and how many alarms and notices there are."""
    snapshot, statuses = situation.snapshot, situation.update.statuses if situation.update else ()
    own = snapshot.own
    if not statuses:
        words, tone = tr("No data"), ALARM
    elif own is None or own.state not in (LIVE, OUTDATED):
        words, tone = tr("No position"), ALARM
    elif own.state == OUTDATED:
        words, tone = tr("Position {age} old").format(age=duration(own.age_s or 0)), CAUTION
    elif own.vessel.position_doubts:
        words, tone = tr("Position in doubt"), CAUTION
    elif not snapshot.reference_is_own_ship:  # the figures are another vessel's, which must stand out
        words, tone = tr("Seen from {name}").format(name=wording.title(own.vessel)), CAUTION
    elif any(status.is_replay for status in statuses):
        words, tone = tr("Replay, not live"), CAUTION
    elif any(status.state != RECEIVING for status in statuses):
        words, tone = tr("A feed is down"), CAUTION
    elif any(alarm.is_of_equipment for alarm in situation.alarms):
        words, tone = tr("Sensor fault"), CAUTION
    elif situation.is_mute:
        words, tone = tr("No alarm sound"), CAUTION
    else:
        words, tone = tr("Position live"), PLAIN
    first_notice = situation.notices[0] if situation.notices else ""
    gravest = situation.alarms[0].priority if situation.alarms else None
    return Reading(first_notice, words, tone, len(situation.alarms) + len(situation.notices), gravest)


def status_readings(situation: Situation, range_m: int, orientation: str, up_from: str | None) -> dict[str, Reading]:
    """What the standard wants always visible, and has no instrument. The titles are empty."""
    display, own = situation.display, usable_own(situation.snapshot)
    reach = f"{range_m} m" if range_m <= _MOST_METRES else f"{range_m // 1000} km"
    level = tr("Level as charted")
    if situation.level_gauge:
        level = tr("Level {metres:+.2f} m by {gauge}").format(metres=display.water_level_m, gauge=situation.level_gauge)
    elif display.water_level_m:
        level = tr("Level {metres:+.2f} m").format(metres=display.water_level_m)
    status = codes.in_words("nav_status", own.fix.nav_status) if own else None
    mode = tr("Invented demo") if situation.is_invented else tr("Information mode")
    words = {
        "range": (tr("{range}, rings {rings} m").format(range=reach, rings=RINGS_M[range_m]), PLAIN),
        "orientation": (_UP[up_from] if up_from else tr("Held"), PLAIN if up_from == orientation else CAUTION),
        "density": (_DENSITIES[display.density], CAUTION if display.density == "base" else PLAIN),
        "safety_depth": (tr("Safety depth {metres:.2f} m").format(metres=display.safety_depth_m), PLAIN),
        "water_level": (level, CAUTION if display.water_level_m or situation.level_is_doubtful else PLAIN),
        "over_scale": (situation.over_scale and tr("Over-scale"), PLAIN),
        "status": (status or tr("status unknown"), PLAIN),
        "mode": (wording.joined(mode, tr("not for navigation")), CAUTION if situation.is_invented else OLD),
    }
    return {name: Reading("", value, tone) for name, (value, tone) in words.items() if value}
