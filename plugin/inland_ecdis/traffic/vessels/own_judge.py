"""One own ship out of its transponder, satellite receivers, compasses, turn indicator and echo sounders."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from inland_ecdis.ais import reports
from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.base.doubts import Doubts
from inland_ecdis.traffic.vessels import own_ship, own_vdm
from inland_ecdis.traffic.vessels.own_depth import Sounders, is_sounding
from inland_ecdis.traffic.vessels.own_heading import OwnHeading
from inland_ecdis.traffic.vessels.own_position import OwnPosition
from inland_ecdis.traffic.vessels.own_ship import LOST_S, SILENT_S, Origin, OwnStatus
from inland_ecdis.traffic.vessels.sizes import Size
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel

_YACHTS = (36, 37)  # ship types


class OwnVerdict(NamedTuple):
    """The own ship at one instant."""

    vessel: Vessel | None  # None if nothing on board has been heard
    status: OwnStatus


class OwnJudge:
    """Keeps the own ship's track, and says what is believed of it and why.

    The picture keeps the own ship's particulars among those of the other vessels: under its MMSI, or else under None.
    """

    def __init__(self, doubts: Doubts, size_of: Callable[[int | None], Size]) -> None:
        self.position = OwnPosition(doubts, size_of)
        self._doubts = doubts
        self._heading = OwnHeading(doubts)
        self._sounders = Sounders(doubts)
        self._track = Vessel(None, 0.0)
        self._turn: tuple[float, float] | None = None  # the turn indicator's last time and value
        self._vdo: tuple[float, reports.Position] | None = None
        self._course_from: tuple[Origin, bool] | None = None  # the source, and whether its course is derived
        self._latest = -math.inf
        self._elsewhere_at = -math.inf

    def add_reading(self, reading: SensorReading, time: float) -> None:
        self._latest = max(time, self._latest)
        if is_sounding(reading):
            self._sounders.add(reading, time)
        elif reading.rot_deg_min is not None:
            self._turn = (time, reading.rot_deg_min)
        else:
            self.position.add_reading(reading, time)
            self._follow()
            self._heading.add_reading(reading, time, self.position.fix)

    def add_vdo(self, report: reports.Report, time: float) -> bool:
        """Takes in a VDO. False if it is another ship's."""
        self._latest = max(time, self._latest)
        may_be_ours = self.position.add_vdo(report, time)
        self._follow()
        if report.mmsi == self.position.mmsi and isinstance(report, reports.Position):
            if self._vdo is None or time >= self._vdo[0]:
                self._vdo = (time, report)
            self._heading.add_vdo(report.heading_deg, time, self.position.fix)
        return may_be_ours

    def has_transponder(self, mmsi: int, time: float) -> bool:
        """Whether this is our MMSI, and its transponder tells us directly where it is, or why it cannot."""
        source = self.position.transponder
        if source is None or source.mmsi != mmsi or time - source.heard > LOST_S:
            return False
        return source.fix is not None or source.trouble is not None

    def add_echo(self, report: reports.Position, time: float) -> None:
        """Takes in our MMSI as VDM. It comes back late through repeaters and shore feeds, but from where we were."""
        fix = Fix.of(report, time)
        if fix and not (fix.repeated or fix.coarse) and own_vdm.is_off_track(self._track, fix):
            self._doubts.count(own_ship.MMSI_ELSEWHERE, time, report.mmsi)
            self._elsewhere_at = time

    def verdict(
        self, now: float | None, vessels: Mapping[int | None, Vessel], draught_of: Callable[[Vessel], float | None]
    ) -> OwnVerdict:
        """The own ship, with the particulars that `vessels` has for it."""
        position = self.position
        if now is None:
            now = self._latest
        self._follow()
        track = self._track
        mmsi = position.mmsi or self._seen_from_mmsi(vessels)
        problems = position.problems(now)
        if mmsi is None and track.fix is None and not problems and None not in vessels:
            return OwnVerdict(None, OwnStatus())

        origin, why = position.believed.origin if position.believed else None, position.why(now)
        as_heard = vessels.get(mmsi)
        is_elsewhere = as_heard is not None and self._is_elsewhere(as_heard, now)
        if is_elsewhere or now - self._elsewhere_at <= LOST_S:
            problems.append(own_ship.MMSI_ELSEWHERE)
        if is_elsewhere:
            mmsi = None
        elif as_heard and as_heard.fix and self._yields_to(as_heard.fix, now):
            why = own_ship.STANDS_IN if track.fix else own_ship.ONLY
            track, origin = as_heard, Origin(own_ship.OVER_THE_AIR, str(mmsi))
        described = vessels.get(mmsi) or Vessel(mmsi, track.heard)

        heading = self._heading.at(track.fix.time if track.fix else now, track.fix)
        fix = track.fix and self._completed(track.fix)
        if fix and track is self._track and (better := position.better_motion(now)):
            fix = fix._replace(sog_kn=better.sog_kn, cog_deg=better.cog_deg)
            problems.append(own_ship.MOTION_OF_ANOTHER)
        if fix and (track is self._track or heading.degrees is not None):
            fix = fix._replace(heading_deg=heading.degrees)
        particulars = described.particulars
        flat_bottom = particulars.inland and particulars.ship_type not in _YACHTS
        depth = None
        if self._sounders.heard is not None:
            depth = self._sounders.depth(now, draught_of(described), flat_bottom=flat_bottom)
        if depth and (depth.below_keel_m or 0.0) < 0:
            problems.append(own_ship.NEGATIVE_DEPTH)
        is_unheard = mmsi is None or not (position.transponder or (as_heard and as_heard.fix))
        suggested_mmsi = own_vdm.likely_mmsi(track, vessels.values()) if is_unheard else None
        may_be_mistyped = is_unheard and (suggested_mmsi or is_elsewhere or own_ship.STRANGER in problems)
        believed = position.believed if track is self._track else None
        status = OwnStatus(
            self._heard(),
            depth.below_keel_m if depth else None,
            depth,
            origin,
            why,
            motion_derived=bool(believed and believed.is_derived),
            heading_from=heading.origin,
            problems=tuple(dict.fromkeys(problems + heading.problems)),
            dissenter=position.dissenter(now),
            suggested_mmsi=suggested_mmsi,
            mmsi_to_check=position.choice.mmsi if may_be_mistyped else None,
            silent_after_s=position.silent_after_s(),
            sending=position.sending(now),
            outdated_after_s=believed.silent_after_s if believed else SILENT_S,
            is_first_fix=bool(believed and believed.has_one_fix),
        )
        doubts = tuple(reason for reason in status.problems if position.puts_in_doubt(reason))
        # Its tracks are those of our MMSI as VDM. A second one is another vessel, which the snapshot shows.
        vessel = Vessel(mmsi, described.heard, fix, particulars, track.trail, described.tracks, track_doubts=doubts)
        return OwnVerdict(vessel, status)

    def _is_elsewhere(self, as_heard: Vessel, now: float) -> bool:
        """Whether a target with our MMSI is plainly another vessel. It then stays a target."""
        ours, theirs = self._track.fix, as_heard.fix
        if ours is None or theirs is None or now - ours.time > LOST_S or now - theirs.time > theirs.lost_after_s:
            return False
        return not own_vdm.keeps_to(self._track, as_heard)

    def _follow(self) -> None:
        fix = self.position.fix
        if fix is None:
            self._track = Vessel(None, 0.0)
        elif fix is not self._track.fix:
            self._track = self._track.moved_to(fix)
        believed = self.position.believed
        course_from = (believed.origin, believed.is_derived) if believed else None
        if course_from != self._course_from:
            self._course_from = course_from
            self._heading.forget_courses()
        if self._vdo and self._vdo[1].mmsi != self.position.mmsi:
            self._vdo = None
            self._heading.forget_transponder()

    def _seen_from_mmsi(self, vessels: Mapping[int | None, Vessel]) -> int | None:
        """The chosen reference, if it is where our receiver is."""
        mmsi = self.position.choice.seen_from_mmsi
        return mmsi if mmsi is not None and mmsi in vessels and own_vdm.keeps_to(self._track, vessels[mmsi]) else None

    def _yields_to(self, heard: Fix, now: float) -> bool:
        """Whether our own VDM stands in for the equipment on board. It is the last resort, since it may come late."""
        fix = self._track.fix
        if heard.repeated or heard.coarse:
            return False
        return fix is None or (heard.time > fix.time and now - fix.time > 2 * SILENT_S)

    def _completed(self, fix: Fix) -> Fix:
        """The fix, with what only the transponder and the turn indicator know."""
        if self._vdo and fix.class_b is None and fix.time - self._vdo[0] <= SILENT_S:
            _, report = self._vdo
            if isinstance(report, reports.ClassAPosition):
                fix = fix._replace(
                    nav_status=report.nav_status, blue_sign=report.blue_sign, rot_deg_min=report.rot_deg_min
                )
        if self._turn and fix.time - self._turn[0] <= SILENT_S:
            fix = fix._replace(rot_deg_min=self._turn[1])
        return fix

    def _heard(self) -> dict[str, float]:
        times = {
            own_ship.COMPASS: self._heading.heard,
            own_ship.TURN_INDICATOR: self._turn[0] if self._turn else None,
            own_ship.SOUNDER: self._sounders.heard,
        }
        return {**self.position.last_fixes(), **{sensor: time for sensor, time in times.items() if time is not None}}
