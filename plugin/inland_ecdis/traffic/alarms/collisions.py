"""Which vessels are on a collision course with the reference, and which of those have been lost."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inland_ecdis.chart.geodesy import KNOT_MS, LonLat
from inland_ecdis.language import tr
from inland_ecdis.traffic.alarms.alarm import COLLISION, DANGER, LOST_TARGET, WARNING, Cause
from inland_ecdis.traffic.alarms.hulls import Hull, Size
from inland_ecdis.traffic.alarms.lanes import Plane
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.motion import Motion
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessel import LOST
from inland_ecdis.traffic.wording.vessels import title

LOST_SHOWN_S = 600.0
_CLEAR_S = 15.0
_HULLS_M = 500.0


class _Danger(NamedTuple):
    seen: float
    at: float
    place: LonLat
    target: Target


class Collisions:
    def __init__(self) -> None:
        self._plane: Plane | None = None
        self._motions: dict[int | None, Motion] = {}
        self._dangers: dict[int | None, _Danger] = {}

    def causes(self, snapshot: Snapshot, limits: Limits) -> Iterator[Cause]:
        now = snapshot.time or 0.0
        self._dangers.update(self._found(snapshot, limits))
        for mmsi, danger in list(self._dangers.items()):
            index = snapshot.index_of.get(mmsi)
            name = title(danger.target.vessel)
            if now - danger.seen <= LOST_SHOWN_S and index is not None and snapshot.target(index).state == LOST:
                text = tr("Dangerous target lost: {name}").format(name=name)
                yield Cause(LOST_TARGET, mmsi, WARNING, text, mmsi, danger.target.fix[1:3])
            elif now - danger.seen <= _CLEAR_S:
                text = tr("Collision course: {name}").format(name=name)
                yield Cause(COLLISION, mmsi, DANGER, text, mmsi, danger.place)
            else:
                del self._dangers[mmsi]

    def _found(self, snapshot: Snapshot, limits: Limits) -> Iterator[tuple[int | None, _Danger]]:
        own, now = snapshot.own, snapshot.time or 0.0
        if own is None or snapshot.motion is None:
            return
        if self._plane is None or abs(self._plane.point(own.fix.lon, own.fix.lat)) > 5000:
            self._plane, self._motions = Plane(own.fix.lon, own.fix.lat), {}
        columns = snapshot.motion.columns
        closing_ms = 2 * (own.fix.sog_kn or 0.0) * KNOT_MS + np.nan_to_num(columns["rel_speed_kmh"]) / 3.6
        near = np.flatnonzero(columns["range_m"] <= closing_ms * (limits.time_s + 30) + _HULLS_M).tolist()
        targets = [each for each in map(snapshot.target, near) if each.state != LOST and not each.fix.coarse]
        self._motions = {
            each.vessel.mmsi: self._motions.get(each.vessel.mmsi) or Motion(self._plane, snapshot._waterways)
            for each in (own, *targets)
        }
        for each in (own, *targets):
            self._motions[each.vessel.mmsi].add(each.fix)
        if not targets:
            return
        times = now + np.arange(0, limits.time_s + 1)
        ours = self._hull(own, times, None)
        for target in targets:
            theirs = self._hull(target, times, ours)
            if np.abs(ours.antenna - theirs.antenna).min() > ours.size.reach_m + theirs.size.reach_m + limits.passing_m:
                continue
            a, b = np.gradient(ours.antenna), np.gradient(theirs.antenna)
            brisk = np.maximum.reduce([abs(a), abs(b), abs(a - b)]) >= limits.manoeuvring_kmh / 3.6
            close = (ours.gap_m(theirs) <= limits.passing_m) & brisk & (abs(a - b) > 0.4)
            if close.any():
                step = int(close.argmax())
                yield target.vessel.mmsi, _Danger(now, times[step], self._plane.place(ours.antenna[step]), target)

    def _hull(self, target: Target, times: np.ndarray, other: Hull | None) -> Hull:
        motion, heading = self._motions[target.vessel.mmsi], target.fix.heading_deg
        size = Size.of(target.vessel.particulars, target.fix.class_b)
        if not motion.speed_ms:
            ones = np.ones(len(times))
            if heading is not None:
                return Hull(motion.point * ones, np.exp(1j * math.radians(heading)) * ones, size)
            direction = other.direction[np.abs(other.antenna - motion.point).argmin()] if other else 1
            return Hull(motion.point * ones, direction * ones, size.either_way())
        way = motion.way(times[-1] - times[0])
        made_m = way.made_m(times)
        chord = way.at(made_m + size.bow + 1) - way.at(made_m - size.stern - 1)
        return Hull(way.at(made_m), chord / np.abs(chord), size)
