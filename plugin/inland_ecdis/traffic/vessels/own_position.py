"""Weighs the sources of the own position against each other, and finds out which transponder is ours."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

from inland_ecdis.ais import reports
from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.base.doubts import Doubt, Doubts, Reason
from inland_ecdis.base.geodesy import towards
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.traffic.vessels import own_ship, reach
from inland_ecdis.traffic.vessels.own_choice import AUTOMATIC, OwnChoice
from inland_ecdis.traffic.vessels.own_ship import LOST_S, RECEIVER, SILENT_S, SLOWEST_SILENT_S, TRANSPONDER, Origin
from inland_ecdis.traffic.vessels.own_source import PositionSource, apart_m
from inland_ecdis.traffic.vessels.sizes import Size
from inland_ecdis.traffic.vessels.vessel import Fix

SAME_ANTENNA_M = 30.0
_UNKNOWN_LENGTH_M = 170.0
_UNKNOWN_BEAM_M = 12.0
_ABEAM_M = 20.0  # what two receivers may differ by, beyond the beam
_HEADING_SLANT, _COURSE_SLANT = 0.2, 0.45  # metres across for each metre along; in a bend a ship slides by 25°
_STEERING_KN = 2.0
_BLAMED_M = 10.0
_UNKNOWN_SPEED_M_S = 8.0
_SAME_MOTION_M_S = 2.0  # in a turn, bow and stern differ by almost so much
_HEAD_START_S = 10.0  # sources that begin within this time have begun together
_NOTED_S = 15.0  # for so long a fault counts as present
_MOST_OF_A_KIND = 8  # a shore feed may hold the VDO of many ships
_NO_SHIPS = (range(2_000_000, 8_000_000), range(992_000_000, 998_000_000))  # MMSIs of base stations, and of aids


def on_one_ship(one: Fix, other: Fix, length_m: float | None) -> bool:
    """Whether two antennas of one ship can have given these fixes, each at its time."""
    speeds_m_s = [fix.sog_kn * KNOT_MS + 1 for fix in (one, other) if fix.sog_kn is not None]
    made_m = max(speeds_m_s, default=_UNKNOWN_SPEED_M_S) * abs(one.time - other.time)
    return apart_m(one, other) <= SAME_ANTENNA_M + max(length_m or _UNKNOWN_LENGTH_M, SAME_ANTENNA_M) + made_m


def in_line(one: Fix, other: Fix, beam_m: float | None) -> bool:
    """False only if the ship's direction is known, and the fixes lie further apart across her than antennas can."""
    seconds = other.time - one.time
    if abs(seconds) > SLOWEST_SILENT_S:
        return True
    directions = [(fix.heading_deg, _HEADING_SLANT) for fix in (one, other) if fix.heading_deg is not None]
    velocities = [reach.velocity_ms(fix) for fix in (one, other) if fix.under_way]
    if velocities and all(fix.sog_kn is None or fix.sog_kn >= _STEERING_KN for fix in (one, other)):
        directions += [(math.degrees(cmath.phase(velocity)), _COURSE_SLANT) for velocity in velocities]
    most_m = _ABEAM_M + (beam_m or _UNKNOWN_BEAM_M) + max(map(abs, velocities), default=0.0) * abs(seconds) / 4
    for degrees, slant in directions:
        offset = reach.way_m(one, other) / cmath.rect(1.0, math.radians(degrees))
        if abs(offset.imag) <= most_m + slant * abs(offset.real):
            return True
    return not directions


def move_alike(one: Fix, other: Fix) -> bool:
    """False only if both tell their motion, and it differs."""
    velocities = [
        towards(fix.cog_deg or 0.0, fix.sog_kn * KNOT_MS)
        for fix in (one, other)
        if fix.sog_kn is not None and (fix.stopped or fix.under_way)
    ]
    return len(velocities) < 2 or math.dist(*velocities) <= _SAME_MOTION_M_S


class OwnPosition:
    """The sources of the own position, and the one that is believed.

    First the steadiest source says where the ship is. Then, of those that agree with it, the transponder gives the
    position, since the hull is placed by its antenna. A receiver stands in while it is silent.
    """

    def __init__(self, doubts: Doubts, size_of: Callable[[int | None], Size]) -> None:
        self.choice = OwnChoice()
        self.believed: PositionSource | None = None
        self.transponder: PositionSource | None = None  # ours
        self._doubts = doubts
        self._starting = Doubts()  # any receiver needs a while for its first fix
        self._size_of = size_of
        self._sources: dict[Origin, PositionSource] = {}
        self._agreeing: list[PositionSource] = []
        self._dissenting: list[PositionSource] = []
        self._motions: dict[str, tuple[float, SensorReading]] = {}  # by talker; it may come apart from the position
        self._unmeasured: dict[str, tuple[float, SensorReading]] = {}  # by talker, the last sentence that said so

    @property
    def fix(self) -> Fix | None:
        return self.believed.fix if self.believed else None

    @property
    def mmsi(self) -> int | None:
        return self.choice.mmsi or (self.transponder.mmsi if self.transponder else None)

    def choose(self, choice: OwnChoice, now: float) -> None:
        self.choice = choice
        if self.transponder and not self._may_be_ours(self.transponder):
            if self.believed is self.transponder:
                self.believed = None
            self.transponder = None
        self._weigh(now)

    def forget(self, before: float) -> None:
        if self.believed and self.believed.heard < before:
            self.believed = None

    def add_vdo(self, report: reports.Report, time: float) -> bool:
        """Takes in a VDO. False if it is another ship's."""
        source = None
        if report.mmsi == self.choice.mmsi or not any(report.mmsi in block for block in _NO_SHIPS):
            source = self._source(Origin(TRANSPONDER, str(report.mmsi)), time, report.mmsi)
        if source is None:
            self._doubts.count(own_ship.STRANGER, time, report.mmsi)
            return False
        is_vacant = self.transponder is None or time - self.transponder.heard > LOST_S
        if is_vacant and source.fix is None and self._may_be_ours(source):
            self.transponder = source  # until a position shows otherwise
        if isinstance(report, reports.Position):
            fix = Fix.of(report, time)
            if fix is None or report.fix_fault:
                self._note_fault(source, report.fix_fault or reports.NO_FIX, time, had_position=fix is not None)
            elif not fix.coarse:
                self._note(source, source.add(fix, report.second), time)
        self._weigh(time, source)
        if source is self.transponder or (source in self._agreeing and self.transponder is None):
            return True  # it is ours, or it is too early to tell
        if source not in self._dissenting:
            self._doubts.count(own_ship.STRANGER, time, report.mmsi)
        return False

    def add_reading(self, reading: SensorReading, time: float) -> None:
        """Takes in a receiver's sentence."""
        origin = Origin(RECEIVER, (reading.address or "")[:2])
        if reading.has_velocity:
            self._add_motion(origin, reading, time)
        if not reading.fix_fault and (reading.lon is None or reading.lat is None):
            return
        source = self._source(origin, time)
        if source is None:
            return
        if fault := self._fault_of(origin.name, reading, time):
            self._note_fault(source, fault, time, had_position=fault != reports.NO_FIX)
        elif reading.lon is not None and reading.lat is not None:
            motion = self._motion_of(origin.name, time)
            fix = Fix(time, reading.lon, reading.lat, motion.sog_kn, motion.cog_deg)
            self._note(source, source.add(fix, reading.time_of_day_s, reading.address), time)
        self._weigh(time, source)

    def doubts_before_first_fix(self) -> list[Doubt]:
        return [] if self.believed else self._starting.listed()

    def last_fixes(self) -> dict[str, float]:
        """When our transponder, and when any receiver, last gave a position that can be believed."""
        times: dict[str, float] = {}
        for source in self._ours():
            if source.fix:
                times[source.origin.kind] = max(source.fix.time, times.get(source.origin.kind, -math.inf))
        return times

    def better_motion(self, now: float) -> Fix | None:
        """The fix of another source whose positions bear out a motion that the believed one does not share.

        It bridges the seconds that it takes to prove the believed source frozen, or its speed or course wrong.
        """
        believed = self.believed
        if believed is None or believed.fix is None or believed.is_borne_out:
            return None
        for source in self._agreeing:
            is_sound = source.is_borne_out and self._is_ours_for_sure(source) and _age_s(source, now) <= SILENT_S
            if is_sound and source.fix and not move_alike(believed.fix, source.fix):
                return source.fix
        return None

    def silent_after_s(self) -> dict[str, float]:
        """How long our transponder, and how long the quickest receiver, may take from one fix to the next."""
        limits_s: dict[str, float] = {}
        for source in self._ours():
            if source.fix:
                limit_s = SLOWEST_SILENT_S if source.has_one_fix else source.silent_after_s
                limits_s[source.origin.kind] = min(limit_s, limits_s.get(source.origin.kind, math.inf))
        return limits_s

    def sending(self, now: float) -> frozenset[str]:
        """The kinds of source that have been heard since their last fix, and lately."""
        troubled = (
            source for source in self._ours() if source.fix and source.trouble and source.trouble[0] > source.fix.time
        )
        return frozenset(source.origin.kind for source in troubled if now - source.heard <= SLOWEST_SILENT_S)

    def why(self, now: float) -> str | None:
        believed = self.believed
        if believed is None:
            return None
        if believed.origin.kind == self.choice.source:
            return own_ship.CHOSEN
        if self.dissenter(now):
            return own_ship.STEADIER
        if self.choice.source != AUTOMATIC or self.transponder not in (None, believed):
            return own_ship.STANDS_IN
        is_confirmed = any(_age_s(source, now) <= _NOTED_S for source in self._agreeing if source is not believed)
        return own_ship.AGREED if is_confirmed else own_ship.ONLY

    def dissenter(self, now: float) -> tuple[Origin, float] | None:
        for source in self._dissenting:
            is_current = _age_s(source, now) <= LOST_S and self._dissent_of(source) is own_ship.DISAGREE
            if is_current and source.fix and self.fix:
                return source.origin, apart_m(self.fix, source.fix)
        return None

    def problems(self, now: float) -> list[Reason]:
        found = [self._dissent_of(source) for source in self._dissenting if _age_s(source, now) <= LOST_S]
        has_position = self.believed is not None and _age_s(self.believed, now) <= self.believed.silent_after_s
        for source in self._ours():
            if source.overruled and _age_s(source, now) <= source.silent_after_s and source in self._agreeing:
                found.append(source.overruled)
            if source.trouble:
                time, reason = source.trouble
                is_last_word = source.fix is None or time > source.fix.time
                is_recent = now - time <= _NOTED_S and reason is not own_ship.FAULTS[reports.NO_FIX]
                if is_recent or (is_last_word and not has_position):
                    found.append(reason)
        if self.believed and now - self.believed.jumped_at <= LOST_S:
            found.append(own_ship.JUMP_BELIEVED)
        if self.believed and self.choice.source not in (AUTOMATIC, self.believed.origin.kind):
            found.append(own_ship.NOT_AS_CHOSEN)
        if any(now - source.heard <= LOST_S and not self._may_be_ours(source) for source in self._sources.values()):
            found.append(own_ship.STRANGER)
        return found

    def puts_in_doubt(self, problem: Reason) -> bool:
        """Whether the believed position may be wrong. With most problems, it is only another that was ignored."""
        if problem is own_ship.FROZEN:
            return bool(self.believed and self.believed.trouble and self.believed.trouble[1] is problem)
        return problem in (own_ship.DISAGREE, own_ship.JUMP_BELIEVED)

    def _ours(self) -> list[PositionSource]:
        return [source for source in self._sources.values() if source.mmsi is None or source is self.transponder]

    def _may_be_ours(self, source: PositionSource) -> bool:
        return source.mmsi is None or self.choice.mmsi in (None, source.mmsi)

    def _is_ours_for_sure(self, source: PositionSource) -> bool:
        return source.mmsi is None or source.is_proven or source.mmsi == self.choice.mmsi

    def _dissent_of(self, source: PositionSource) -> Reason:
        """A second transponder is simply another ship's. With only one, it or our receiver may be at fault."""
        is_second = source.mmsi is not None and (
            self.transponder not in (None, source) or not self._may_be_ours(source)
        )
        return own_ship.STRANGER if is_second else own_ship.DISAGREE

    def _source(self, origin: Origin, time: float, mmsi: int | None = None) -> PositionSource | None:
        """The source that has just been heard, or None if there is no room for another of its kind."""
        if origin not in self._sources:
            kept = (self.believed, self.transponder)
            self._sources = {
                old.origin: old for old in self._sources.values() if time - old.heard <= LOST_S or old in kept
            }
            is_full = sum(old.kind == origin.kind for old in self._sources) >= _MOST_OF_A_KIND
            if is_full and (mmsi is None or mmsi != self.choice.mmsi):
                return None
            self._sources[origin] = PositionSource(origin, mmsi)
        source = self._sources[origin]
        source.heard = max(time, source.heard)
        return source

    def _add_motion(self, origin: Origin, reading: SensorReading, time: float) -> None:
        if reading.sog_kn is not None:
            self._motions[origin.name] = (time, reading)
            if reading.lon is None and origin in self._sources:
                self._sources[origin].add_motion(reading.sog_kn, reading.cog_deg, time)
        elif origin.name in self._motions and self._motions[origin.name][1].address == reading.address:
            del self._motions[origin.name]

    def _motion_of(self, talker: str, now: float) -> SensorReading:
        """The talker's own speed and course, or else those of a talker that sends no position."""
        others = (other for other in self._motions if Origin(RECEIVER, other) not in self._sources)
        for name in (talker, *others):
            if name in self._motions and now - self._motions[name][0] <= SILENT_S:
                return self._motions[name][1]
        return SensorReading()

    def _fault_of(self, talker: str, reading: SensorReading, time: float) -> str | None:
        """Older sentences cannot say that a position is made up, so one that does speaks for the talker's others."""
        if reading.fix_fault:
            if reading.fix_fault != reports.NO_FIX:
                self._unmeasured[talker] = (time, reading)
            return reading.fix_fault
        said_at, said = self._unmeasured.get(talker, (-math.inf, reading))
        if said.address == reading.address or time - said_at > _NOTED_S:
            self._unmeasured.pop(talker, None)
            return None
        return said.fix_fault

    def _note_fault(self, source: PositionSource, fault: str, time: float, *, had_position: bool) -> None:
        """A source that has no position to give is worth a doubt only while no other gives one."""
        source.trouble = (time, own_ship.FAULTS[fault])
        if had_position or (self.believed and _age_s(self.believed, time) > self.believed.silent_after_s):
            self._doubts.count(own_ship.FAULTS[fault], time, source.mmsi)
        elif self.believed is None:
            self._starting.count(own_ship.FAULTS[fault], time, source.mmsi)

    def _note(self, source: PositionSource, reason: Reason | None, time: float) -> None:
        if reason is None:
            return
        self._doubts.count(reason, time, source.mmsi)
        if reason is own_ship.JUMP_BELIEVED:
            source.jumped_at, source.trouble = time, None
        elif reason is not source.overruled:
            source.trouble = (time, reason)

    def _weigh(self, now: float, just_heard: PositionSource | None = None) -> None:
        counted = [source for source in self._dissenting if source is not just_heard]
        usable = [
            source for source in self._sources.values() if _age_s(source, now) <= LOST_S and self._may_be_ours(source)
        ]
        if just_heard in usable and len(usable) > 1:
            self._find_the_faulty(just_heard, usable, now)
        leader = max(usable, key=lambda source: self._standing(source, usable, now), default=None)
        self._agreeing = [source for source in usable if leader and self._agree(source, leader)]
        self._dissenting = [source for source in usable if source not in self._agreeing]
        if leader is None:
            return
        self._find_transponder(leader, now)
        for source in self._dissenting:
            if source not in counted:
                self._doubts.count(self._dissent_of(source), now, source.mmsi)
        ours = [source for source in self._agreeing if source.mmsi is None or source is self.transponder]
        # A source is waited for as long as the quickest of the others takes from one fix to the next.
        patience_s = max(SILENT_S, 1.5 * min(source.interval_s for source in ours))
        fresh = [source for source in ours if _age_s(source, now) <= max(patience_s, source.silent_after_s)]
        if fresh:
            self.believed = max(fresh, key=self._rank)
        elif self.believed not in ours:
            self.believed = min(ours, key=lambda source: _age_s(source, now))

    def _find_the_faulty(self, heard: PositionSource, usable: list[PositionSource], now: float) -> None:
        """Compares a source with the others on board. Of two that part, the one that left its course is blamed."""
        for other in usable:
            if other is heard or not (self._is_ours_for_sure(heard) and self._is_ours_for_sure(other)):
                continue
            heard.compare_with(other)
            if heard in self._agreeing and other in self._agreeing and not self._agree(heard, other):
                steadier, strayed = sorted((heard, other), key=lambda source: source.astray_m)
                if strayed.astray_m > steadier.astray_m + _BLAMED_M and max(heard.jumped_at, other.jumped_at) < now:
                    strayed.take_blame(now)

    def _standing(self, source: PositionSource, usable: list[PositionSource], now: float) -> tuple[float, ...]:
        """What decides where sources disagree. A VDO may come from any ship, but a receiver's sentence hardly."""
        if len(usable) == 1:
            return ()
        seconded = sum(other.is_running(now) and self._agree(source, other) for other in usable if other is not source)
        since = source.since - (0.0 if source.mmsi is None else _HEAD_START_S)
        is_chosen = source.origin.kind == self.choice.source
        is_ours = self._is_ours_for_sure(source)
        return is_chosen, source.is_running(now), is_ours, seconded, -since, source is self.believed

    def _rank(self, source: PositionSource) -> tuple[bool, ...]:
        """What decides among sources that agree. The one in use stays, so that the ship does not hop."""
        return source.origin.kind == self.choice.source, source.mmsi is not None, source is self.believed

    def _agree(self, one: PositionSource, other: PositionSource) -> bool:
        if one is other:
            return True
        if not (one.fix and other.fix) or (one.mmsi is not None and other.mmsi is not None):
            return False
        size = self._size_of(one.mmsi or other.mmsi or self.mmsi)
        if not (on_one_ship(one.fix, other.fix, size.length_m) and in_line(one.fix, other.fix, size.beam_m)):
            return False
        if self._is_ours_for_sure(one) and self._is_ours_for_sure(other):
            return True
        return apart_m(one.fix, other.fix) <= SAME_ANTENNA_M or move_alike(one.fix, other.fix)

    def _find_transponder(self, leader: PositionSource, now: float) -> None:
        """Takes for ours the transponder that is where we are. One VDO from further off does not show that."""
        candidates = [
            source
            for source in self._agreeing
            if source.mmsi is not None and (source is leader or self._belongs_with(source, leader, now))
        ]
        ours = self.transponder
        if ours and _age_s(ours, now) <= LOST_S and ours not in candidates and not self._is_ours_for_sure(ours):
            ours = None
        if candidates and (leader in candidates or not (ours and ours.is_running(now))):
            ours = max(candidates, key=lambda source: (source.is_running(now), source is self.transponder))
        self.transponder = ours
        if ours and ours in self._agreeing and ours.is_running(now):
            ours.is_proven |= any(source.mmsi is None and source.is_running(now) for source in self._agreeing)

    def _belongs_with(self, transponder: PositionSource, receiver: PositionSource, now: float) -> bool:
        if self._is_ours_for_sure(transponder) or transponder.is_running(now) or not receiver.is_running(now):
            return True
        if not (transponder.fix and receiver.fix):
            return False
        return on_one_ship(transponder.fix, receiver.fix, SAME_ANTENNA_M)


def _age_s(source: PositionSource, now: float) -> float:
    return now - source.fix.time if source.fix else math.inf
