"""A vessel, its last position and its trail, and when a position is outdated or lost."""

from __future__ import annotations

import math
from typing import NamedTuple

from inland_ecdis.ais import reports
from inland_ecdis.ais.stations import LongRangePosition
from inland_ecdis.base.units import KNOT_KMH
from inland_ecdis.traffic.vessels.particulars import Particulars

LIVE, OUTDATED, LOST = STATES = ("live", "outdated", "lost")
ANCHORED_STATUS, MOORED_STATUS = 1, 5
STOPPED_KN = 0.5  # below this a receiver's course is noise
OUTDATED_S = 30.0
RESTING_LOST_S = 18 * 60.0
COARSE_LOST_S = 9 * 60.0  # message 27 comes every 3 minutes
TRAIL_S = 180.0
_TRAIL_STEP_S = 6.0
_TRAIL_JUMP_DEG_S = 0.001  # far faster than any vessel: two stations share the MMSI, or a position is wrong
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
        return self.lost_after_s if self.stopped else OUTDATED_S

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


class Vessel(NamedTuple):
    """All that is known of one vessel. It is never changed but replaced, so that a snapshot can share it."""

    mmsi: int | None  # None for an own ship that is known only from its satellite receiver
    heard: float  # the time of its last report of any kind
    fix: Fix | None = None
    particulars: Particulars = Particulars()
    trail: tuple[tuple[float, float, float], ...] = ()  # time, lon and lat of earlier fixes, the oldest first

    @property
    def key(self) -> int | None:
        """Tells it from all other vessels in the picture. It is the MMSI, unless an earlier vessel has the same."""
        return self.mmsi

    @property
    def blue_sign(self) -> bool | None:
        """The blue sign of an inland vessel. Seagoing ships use the same bits for a special manoeuvre."""
        return self.fix.blue_sign if self.fix and self.particulars.inland else None

    def moved_to(self, fix: Fix) -> Vessel:
        """The vessel at a new fix. The old one joins the trail, which starts afresh after a gap or a jump."""
        old = self.fix
        trail = self.trail
        if old is not None:
            waited_s = fix.time - old.time
            jumped = abs(fix.lon - old.lon) + abs(fix.lat - old.lat) > _TRAIL_JUMP_DEG_S * (waited_s + 1)
            if fix.coarse or old.coarse or jumped or waited_s > old.lost_after_s:
                trail = ()
            elif waited_s and not old.stopped:
                last_step = trail[-1][0] // _TRAIL_STEP_S if trail else -math.inf
                if old.time // _TRAIL_STEP_S > last_step:
                    recent = [point for point in trail if fix.time - point[0] <= TRAIL_S]
                    trail = (*recent, (old.time, old.lon, old.lat))
        return Vessel(self.mmsi, max(self.heard, fix.time), fix, self.particulars, trail)
