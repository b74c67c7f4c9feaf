"""Alarms for what the ship does not fit under, through or over. See docs/reference/way-ahead.md."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from inland_ecdis.base.geodesy import WGS84, LocalPlane
from inland_ecdis.base.language import tr
from inland_ecdis.chart.waterways.barriers import DAM
from inland_ecdis.traffic.alarms.alarm import BRIDGE, CAUTION, DANGER, DEPTH, WARNING, Cause
from inland_ecdis.traffic.prediction.clearances import CLEAR, TOO_LITTLE, UNKNOWN, Margin
from inland_ecdis.traffic.prediction.course_line import CourseLine
from inland_ecdis.traffic.prediction.lane import NEAR_M
from inland_ecdis.traffic.prediction.openings import Choice
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.prediction.shoals import ONE_SHOAL_M, Shoal, may_float
from inland_ecdis.traffic.prediction.way_ahead import Ahead, ShoreReports, WayAhead, way_ahead
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.wording.ahead import shoal_alarm, shoal_title, structure_alarm, structure_title

CHECK_OFF = "check off"
CLOSE_M, CLOSE_S = 250.0, 90.0  # from here on, too little is a danger
_HELD_S = 10.0  # an alarm outlasts its cause by this, so that a wavering lane does not make it come and go
_QUIET_S = 120.0
_SURELY_MOVING_KN = 1.5  # a moored vessel's receiver may show less than this, but not for _CREEPING_S
_CREEPING_S = 10.0
_ONE_OBSTACLE_M = 40.0
_COURSE_M = 600.0  # without an axis, her course says nothing about a bridge that is farther away
_ON_COURSE_M = 15.0
_CHARTED_M = 5000.0  # no warning reaches so far
_HEARD_S = 10.0  # the draughts may come a little after the first position
_SAID_S = 60.0
_SOUNDER_CLEARS_M = 0.1


class _Found(NamedTuple):
    """A cause on the way ahead, with what is needed to know it again."""

    cause: Cause
    state: str
    distance_m: float  # from the antenna
    time: float
    shoal: Shoal | None = None


class FitAlarms:
    """Follows the way ahead from one snapshot to the next."""

    def __init__(self) -> None:
        self._found: dict[object, _Found] = {}  # by subject
        self._ship = ShipFigures()
        self._now = 0.0
        self._moving_since: float | None = None
        self._course_line = CourseLine()
        self._shoal_numbers = count()
        self._lacking_since: dict[str, float] = {}  # by the words that say so
        self._sounder: tuple[int, float] | None = None  # the priority, and when the water was last too shallow

    def causes(self, snapshot: Snapshot) -> Iterator[Cause]:
        self._now = snapshot.time or 0.0
        is_own = snapshot.reference_is_own_ship
        ship = ShipFigures.of(snapshot.reference, snapshot.fit_settings, snapshot.gauges, is_own=is_own)
        own = snapshot.own
        is_moving = self._is_moving(own)
        if ship != self._ship or not is_moving:  # a lowered wheelhouse ends its alarm at once
            self._found = {}
        self._ship = ship
        if is_own and (is_moving or own is None or own.fix.sog_kn is None):
            yield from self._by_sounder(snapshot.own_status.depth_below_keel_m)
        else:
            self._sounder = None
        obstacles = snapshot.landmarks.obstacles if snapshot.landmarks else None
        if own and is_moving and (obstacles or snapshot.bridges):
            if is_own:
                yield from self._check_off()
            around = LocalPlane(own.fix.lon, own.fix.lat).bounds(_CHARTED_M)
            is_charted = snapshot.bridges or (obstacles and obstacles.covers(around))
            yield from self._steady(_one_for_each(self._ahead(snapshot, own) if is_charted else []))

    def _is_moving(self, own: Target | None) -> bool:
        if own is None or own.fix.sog_kn is None or own.fix.stopped:
            self._moving_since = None
            return False
        if own.fix.sog_kn >= _SURELY_MOVING_KN:
            self._moving_since = self._now - _CREEPING_S
        elif self._moving_since is None:
            self._moving_since = self._now
        return self._now - self._moving_since >= _CREEPING_S

    def _by_sounder(self, below_keel_m: float | None) -> Iterator[Cause]:
        """It is a danger with less than half the margin."""
        wanted_m = self._ship.settings.depth_margin_m
        priority, shallow_at = self._sounder or (WARNING, None)
        if below_keel_m is None:
            self._sounder = None
            return
        if below_keel_m <= 0 or below_keel_m < wanted_m + (_SOUNDER_CLEARS_M if self._sounder else 0.0):
            priority, shallow_at = DANGER if below_keel_m <= wanted_m / 2 else priority, self._now
        if shallow_at is None or self._now - shallow_at > _HELD_S:
            self._sounder = None
            return
        self._sounder = priority, shallow_at
        text = tr("Echo sounder: {metres:.2f} m under the keel").format(metres=below_keel_m)
        yield Cause(DEPTH, "sounder", priority, text, quiet_s=_QUIET_S, in_s=0.0, name=tr("Echo sounder"))

    def _check_off(self) -> Iterator[Cause]:
        """Says once which check is off. The way ahead goes on showing it."""
        air_m, water_m = self._ship.air_draught_m, self._ship.draught_m
        if air_m and water_m:
            self._lacking_since = {}
            return
        if air_m or water_m:
            text = tr("No draught: the depth check is off") if air_m else tr("No air draught: the bridge check is off")
        else:
            text = tr("No draught or air draught: the depth and bridge checks are off")
        if 0 <= self._now - self._lacking_since.setdefault(text, self._now) - _HEARD_S <= _SAID_S:
            yield Cause(CHECK_OFF, "draughts", CAUTION, text)

    def _ahead(self, snapshot: Snapshot, own: Target) -> list[_Found]:
        """Her course stands in where there is no axis, and beyond its end."""
        found = []
        axis_m = 0.0
        if way := snapshot.way_ahead:
            found = [*self._structures(way.entries, way.warning_m), *self._shoals(way.depth.shoals, way.warning_m)]
            axis_m = way.depth.length_m
        if axis_m < self._ship.hull.bow + _COURSE_M and (way := self._along_course(snapshot, own)):
            on_course = [
                entry
                for entry in way.entries
                if entry.distance_m >= axis_m
                and entry.choice
                and entry.choice.taken.off_m(way.offset_m) <= _ON_COURSE_M
            ]
            found += self._structures(on_course, min(way.warning_m, _COURSE_M))
            # A bank or a quay across her course is a bend or a berth.
            shoals = (shoal for shoal in way.depth.shoals if shoal.bottom.kind == DAM or not shoal.bottom.is_barrier)
            beyond = [shoal for shoal in shoals if shoal.distance_m >= axis_m]
            found += self._shoals(beyond, min(way.warning_m, NEAR_M))
        return found

    def _along_course(self, snapshot: Snapshot, own: Target) -> WayAhead | None:
        obstacles = snapshot.landmarks.obstacles if snapshot.landmarks else None
        if not (obstacles and own.is_predictable and own.fix.under_way):
            return None
        passage = self._course_line.passage(obstacles, own.fix, own.age_s or 0.0)
        if passage is None:
            return None
        heard = ShoreReports(snapshot.time, snapshot.bridges, (), snapshot.gauges, ())
        return way_ahead(passage, heard, own.vessel, snapshot.fit_settings, is_own=snapshot.reference_is_own_ship)

    def _structures(self, entries: list[Ahead], reach_m: float) -> Iterator[_Found]:
        for entry in entries:
            choice = entry.choice
            if choice and (entry.bow_distance_m <= reach_m or choice.obstacle in self._found):
                priority = structure_priority(entry, choice)
                if priority is not None:
                    text = structure_alarm(entry, choice)
                    cause = _cause(BRIDGE, choice.obstacle, priority, text, entry, structure_title(entry))
                    yield _Found(cause, choice.taken.verdict[1].state, entry.distance_m, self._now)

    def _shoals(self, shoals: Sequence[Shoal], reach_m: float) -> Iterator[_Found]:
        """Each object alarms, and of the shallow stretches the nearest of each kind."""
        kinds = set()
        known = {subject: found.shoal for subject, found in self._found.items() if found.shoal}
        for shoal in shoals:
            if not ((shoal.margin.is_short or shoal.is_run_into) if shoal.bottom.is_barrier else self._ship.draught_m):
                continue
            priority = shoal_priority(shoal, self._ship)
            kind = shoal.margin.state, priority == CAUTION
            if (not shoal.is_object and kind in kinds) or is_fringe(shoal, shoals, self._ship):
                continue
            subject = next((subject for subject, before in known.items() if _is_same(before, shoal)), None)
            if subject is None and shoal.bow_distance_m > reach_m:
                continue
            if not shoal.is_object:
                kinds.add(kind)
            known.pop(subject, None)
            subject = subject or f"shoal {next(self._shoal_numbers)}"
            cause = _cause(DEPTH, subject, priority, shoal_alarm(shoal, self._ship), shoal, shoal_title(shoal))
            yield _Found(cause, shoal.margin.state, shoal.distance_m, self._now, shoal)

    def _steady(self, fresh: list[_Found]) -> Iterator[Cause]:
        """An alarm does not become milder while its verdict stays, and is held a little unless she has passed it."""
        before = self._found
        self._found = {
            subject: found
            for subject, found in before.items()
            if self._now - found.time <= _HELD_S and (found.shoal or found.distance_m > _ONE_OBSTACLE_M)
        }
        for found in fresh:
            cause = found.cause
            last = before.get(cause.subject)
            if last and last.state == found.state:
                cause = cause._replace(priority=min(cause.priority, last.cause.priority))
            self._found[cause.subject] = found._replace(cause=cause)
        return (found.cause for found in self._found.values())


def structure_priority(entry: Ahead, choice: Choice) -> int | None:
    """The priority that a lock or a span has once it is near enough for an alarm. None if it never gives one."""
    _, margin = choice.taken.verdict
    if margin.state == CLEAR:
        return None
    if margin.is_short:
        return _by_distance(margin, entry) if choice.is_settled else CAUTION
    if margin.state == UNKNOWN and not margin.is_doubtful:
        is_checked = choice.taken.clearance is not None and entry.ship.air_draught_m
        if not is_checked or choice.is_above_bridges or (choice.instead and not choice.is_settled):
            return None
    return CAUTION


def shoal_priority(shoal: Shoal, ship: ShipFigures) -> int:
    if shoal.is_run_into:
        return WARNING
    is_vague = may_float(shoal.bottom, ship) or not shoal.margin.is_short
    return CAUTION if is_vague else _by_distance(shoal.margin, shoal)


def _one_for_each(candidates: list[_Found]) -> list[_Found]:
    """The gravest cause of each obstacle. A bridge and a pipe beside it are one, as are a shoal and its rock."""
    kept: list[_Found] = []
    for found in sorted(candidates, key=lambda found: (found.cause.priority, found.distance_m)):
        if not any(_is_one_obstacle(found, other) for other in kept):
            kept.append(found)
    return kept


def _is_one_obstacle(one: _Found, other: _Found) -> bool:
    is_beside = abs(one.distance_m - other.distance_m) <= _ONE_OBSTACLE_M
    return one.cause.kind == other.cause.kind and (is_beside or one.cause.subject == other.cause.subject)


def _cause(kind: str, subject: object, priority: int, text: str, at: Ahead | Shoal, name: str) -> Cause:
    return Cause(kind, subject, priority, text, None, (at.lon, at.lat), _QUIET_S, at.bow_in_s, name)


def _by_distance(margin: Margin, at: Ahead | Shoal) -> int:
    is_close = at.bow_distance_m <= CLOSE_M or (at.bow_in_s is not None and at.bow_in_s <= CLOSE_S)
    return DANGER if is_close and margin.state == TOO_LITTLE else WARNING


def is_fringe(shoal: Shoal, shoals: Sequence[Shoal], ship: ShipFigures) -> bool:
    """Whether a stretch only leads up to one with too little, or away from it, which then gives the one alarm."""
    return (
        shoal.margin.state != TOO_LITTLE
        and not shoal.is_object
        and any(
            other.margin.state == TOO_LITTLE
            and not may_float(other.bottom, ship)
            and shoal.distance_m - other.length_m - ONE_SHOAL_M <= other.distance_m <= shoal.distance_m + ONE_SHOAL_M
            for other in shoals
        )
    )


def _is_same(before: Shoal, shoal: Shoal) -> bool:
    """A stretch is known again by its place, since its beginning moves on with the ship once she is in it."""
    if before.is_object or shoal.is_object:
        if before.bottom != shoal.bottom:
            return False
    elif before.margin.state != shoal.margin.state:
        return False
    _, _, apart_m = WGS84.inv(before.lon, before.lat, shoal.lon, shoal.lat)
    return bool(apart_m <= max(before.length_m, shoal.length_m) + ONE_SHOAL_M)
