"""A vessel, its last position and its trail, and when a position is outdated or lost."""

from __future__ import annotations

import math
from bisect import bisect_left
from typing import NamedTuple

from inland_ecdis.ais import reports
from inland_ecdis.ais.stations import LongRangePosition
from inland_ecdis.base.doubts import Reason
from inland_ecdis.base.units import KNOT_KMH
from inland_ecdis.traffic.vessels.particulars import Particulars

LIVE, OUTDATED, LOST = STATES = ("live", "outdated", "lost")
ANCHORED_STATUS, MOORED_STATUS = 1, 5
STOPPED_KN = 0.5  # below this a receiver's course is noise
OUTDATED_S = 30.0
RESTING_LOST_S = 18 * 60.0
COARSE_LOST_S = 9 * 60.0  # message 27 comes every 3 minutes
SHOWN_FOR = 2  # times the age at which a vessel is lost
TRAIL_S = 180.0
_TRAIL_STEP_S = 6.0
_TRAIL_JUMP_DEG_S = 0.001  # far faster than any vessel
_MMSIS = 2**30
_SECOND_SLACK_S = 5  # between the second of a fix and our time of its arrival


def state_of(age_s: float | None, outdated_after_s: float, lost_after_s: float = math.inf) -> str:
    """The state of a report of this age. In a picture without times, all is live."""
    if age_s is None:
        return LIVE
    if age_s > lost_after_s:
        return LOST
    return OUTDATED if age_s > outdated_after_s else LIVE


class Fix(NamedTuple):
    """One position of a vessel, with the motion that was reported with it."""

    time: float
    lon: float
    lat: float
    sog_kn: float | None = None
    cog_deg: float | None = None
    heading_deg: float | None = None
    rot_deg_min: float | None = None
    nav_status: int | None = None
    blue_sign: bool | None = None  # as sent; see Vessel.blue_sign
    class_b: bool | None = None  # None if the fix is not from a transponder
    accuracy: bool | None = None
    second: int | None = None  # of the UTC minute in which the vessel took the fix
    repeated: bool = False  # it came by a repeater
    coarse: bool = False  # from message 27, in steps of 185 m
    withdrawn: bool = False  # the vessel has reported since, and without a position
    stuck: bool = False  # the position stays the same, though the vessel claims to move
    doubt: Reason | None = None
    unmoved_s: float = 0.0  # for so long it has claimed to move at this very position

    @classmethod
    def of(cls, report: reports.Position, time: float) -> Fix | None:
        """The fix in a report, if it has a position. The fields are passed in their order, which is faster."""
        if report.lon is None or report.lat is None:
            return None
        motion = (time, report.lon, report.lat, report.sog_kn, report.cog_deg, report.heading_deg)
        origin = (report.accuracy, report.second, report.repeat > 0)
        if isinstance(report, reports.ClassAPosition):
            return cls(*motion, report.rot_deg_min, report.nav_status, report.blue_sign, False, *origin)
        if isinstance(report, LongRangePosition):
            return cls(*motion, nav_status=report.nav_status, repeated=report.repeat > 0, coarse=True)
        return cls(*motion, None, None, None, True, *origin)  # class B has no turn, status or blue sign

    @property
    def sog_kmh(self) -> float | None:
        return None if self.sog_kn is None else self.sog_kn * KNOT_KMH

    @property
    def stopped(self) -> bool:
        return self.sog_kn is not None and self.sog_kn < STOPPED_KN

    @property
    def under_way(self) -> bool:
        """Whether it is known to move, and how fast and where to."""
        return self.sog_kn is not None and self.cog_deg is not None and self.sog_kn >= STOPPED_KN

    @property
    def lost_after_s(self) -> float:
        """The age at which the fix is lost. It follows the reporting rate, which depends on class, status and speed."""
        knots = self.sog_kn
        if self.withdrawn:
            return min(60.0, self._replace(withdrawn=False).lost_after_s)
        if self.class_b:
            return RESTING_LOST_S if knots is not None and knots <= 2 else 180.0
        if self.nav_status in (ANCHORED_STATUS, MOORED_STATUS) and (knots is None or knots <= 3):
            return RESTING_LOST_S
        if self.coarse:
            return COARSE_LOST_S
        if knots is None or knots <= 14:
            return 60.0
        return 36.0 if knots <= 23 else 30.0

    @property
    def outdated_after_s(self) -> float:
        if self.withdrawn:
            return 0.0
        if self.stuck:
            return -math.inf
        return self.lost_after_s if self.stopped else OUTDATED_S

    @property
    def stuck_s(self) -> float:
        """How much older the position is than its report."""
        return self.unmoved_s if self.stuck else 0.0

    def supersedes(self, old: Fix) -> bool:
        """Whether this fix takes the place of the one that we have. A coarse one waits until a fine one is lost."""
        waited_s = self.time - old.time
        if self.coarse and not old.coarse:
            return waited_s > old.lost_after_s
        if old.coarse and not self.coarse:
            return -waited_s <= self.lost_after_s
        if waited_s < 0:
            return False
        if not self.repeated or waited_s > 60:
            return True
        # A repeater's copy comes late, so its time of arrival says nothing. The second of the fix does.
        if self.second is None or old.second is None:
            return old.repeated or waited_s > OUTDATED_S
        return 0 < (self.second - old.second) % 60 <= waited_s + _SECOND_SLACK_S


Trail = tuple[tuple[float, float, float], ...]  # time, lon and lat of earlier fixes, the oldest first


def key_of(mmsi: int, number: int) -> int:
    """A number for each of the vessels under one MMSI. That of the first is the MMSI."""
    return mmsi + number * _MMSIS


def mmsi_of(key: int) -> int:
    return key % _MMSIS


def trail_after(trail: Trail, old: Fix, fix: Fix) -> Trail:
    """The trail once `fix` has followed `old`. It starts afresh after a gap or a jump."""
    waited_s = fix.time - old.time
    jumped = abs(fix.lon - old.lon) + abs(fix.lat - old.lat) > _TRAIL_JUMP_DEG_S * (waited_s + 1)
    if fix.coarse or old.coarse or jumped or (waited_s > OUTDATED_S and waited_s > old.lost_after_s):
        return ()
    if not waited_s or old.stopped or (trail and old.time // _TRAIL_STEP_S <= trail[-1][0] // _TRAIL_STEP_S):
        return trail
    first = bisect_left(trail, (fix.time - TRAIL_S,))
    return (*trail[first:], (old.time, old.lon, old.lat))


class TimedPlace(NamedTuple):
    """A position, with the seconds on its source's own clock."""

    clock_s: float
    lon: float
    lat: float


class Misses(NamedTuple):
    """The legs in a row on which the reported speed and course have not led to the reported position."""

    places: tuple[TimedPlace, ...]  # the latest since the first of the legs began, which was at 0 s
    metres: float
    made_ms: complex  # the velocity that the positions gave on the last leg
    is_proof: bool = False


class MotionLeg(NamedTuple):
    """The few seconds of a vessel's way over which its reported motion is being checked."""

    start: Fix  # as it was reported
    seconds: float = 0.0
    misses: Misses | None = None


class Track(NamedTuple):
    """A row of positions under one MMSI that agree with each other."""

    number: int  # the lowest that no other track of the MMSI had when it began
    fix: Fix
    positions: int = 1
    believed: bool = False
    returned: bool = False  # it has gone on after another track's report
    missed: int = 0  # the reports of other tracks since its last
    interval_s: float = 0.0  # between its last two reports
    marks: bytes = b""  # of its last reports
    trail: Trail = ()
    leg: MotionLeg | None = None  # None if it begins at `fix`, and nothing has missed
    before_leap: Fix | None = None  # the fix before, if the reported speed and course did not lead from it to `fix`
    repeats: int = 0  # the reports in a row that claimed speed at the same position
    stuck_m: float = 0.0  # the way that they claimed


class Vessel(NamedTuple):
    """All that is known of one vessel. It is never changed but replaced, so that a snapshot can share it."""

    mmsi: int | None  # None for an own ship that is known only from its satellite receiver
    heard: float  # the time of its last report of any kind
    fix: Fix | None = None
    particulars: Particulars = Particulars()
    trail: Trail = ()
    tracks: tuple[Track, ...] = ()  # of a target: all under its MMSI. `fix`, `trail` and `number` are the first one's
    number: int = 0
    track_doubts: tuple[Reason, ...] = ()

    @property
    def key(self) -> int | None:
        """Tells it from all other vessels in the picture. It is the MMSI, unless an earlier track had the same."""
        return key_of(self.mmsi, self.number) if self.number and self.mmsi is not None else self.mmsi

    @property
    def position_doubts(self) -> tuple[Reason, ...]:
        return (*self.track_doubts, self.fix.doubt) if self.fix and self.fix.doubt else self.track_doubts

    @property
    def doubts(self) -> tuple[Reason, ...]:
        return self.position_doubts + self.particulars.doubts

    @property
    def blue_sign(self) -> bool | None:
        """The blue sign of an inland vessel. Seagoing ships use the same bits for a special manoeuvre."""
        return self.fix.blue_sign if self.fix and self.particulars.inland else None

    def moved_to(self, fix: Fix) -> Vessel:
        """The vessel at a new fix, which is taken as it is."""
        trail = trail_after(self.trail, self.fix, fix) if self.fix else self.trail
        return Vessel(self.mmsi, max(self.heard, fix.time), fix, self.particulars, trail)
