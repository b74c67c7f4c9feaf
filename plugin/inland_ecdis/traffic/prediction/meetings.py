"""Where and when two vessels are abreast if both follow the waterway. See docs/reference/relative-motion.md."""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from inland_ecdis.chart.dates import day_of
from inland_ecdis.chart.waterways.axis import may_be_one
from inland_ecdis.chart.waterways.bans import NO_CONVOY_MEETING, NO_CONVOY_OVERTAKING, NO_MEETING, NO_OVERTAKING
from inland_ecdis.chart.waterways.structures import BRIDGE, LOCK
from inland_ecdis.chart.waterways.ways_ahead import OFF_AXIS_M, Leg
from inland_ecdis.traffic.prediction.passage import HORIZON_S, Passage
from inland_ecdis.traffic.prediction.relative_motion import LEAST_CLOSING_MS, RelativeMotion

MEET, OVERTAKE, OVERTAKEN = "meet", "overtake", "overtaken"
PORT, STARBOARD = "port", "starboard"
MOST_NEXT = 20
MOST_SEARCHED = 400
_GAP_M = 30.0  # a meeting may fall between two pieces of axis that do not quite touch
_TIMES_S = np.linspace(0, HORIZON_S, 181)
_CALLED_M, _CALLED_MS = 10.0, 0.1  # the lanes must differ by this, and by this much more for each second to go
_CALLED_S = 360.0  # earlier than this, vessels still cross the whole river
_HEAD_ON_HAZARDS = (NO_MEETING, NO_CONVOY_MEETING, LOCK, BRIDGE)
_OVERTAKING_HAZARDS = (NO_OVERTAKING, NO_CONVOY_OVERTAKING, LOCK, BRIDGE)


class Meeting(NamedTuple):
    """Where and when the reference and a target will be abreast."""

    kind: str  # as the reference sees it
    in_s: float
    lon: float
    lat: float
    river_km: float | None
    past_junction: bool  # it takes place only if both choose this way
    abeam_m: float | None = None  # to the reference's starboard, if both keep their distances from the axis
    hazards: tuple[str, ...] = ()  # the gravest first
    past_lock: bool = False  # one of the two has a lock to pass first, which will make it later

    @property
    def side(self) -> str | None:
        """The reference's side on which the other passes, or None where it is too close to call."""
        if self.abeam_m is None or self.in_s > _CALLED_S or abs(self.abeam_m) < _CALLED_M + _CALLED_MS * self.in_s:
            return None
        return STARBOARD if self.abeam_m > 0 else PORT


class _Abreast(NamedTuple):
    """A possible meeting on one leg. The fields are in the order by which the likeliest is chosen."""

    in_gap: bool  # between two pieces of axis
    in_s: float
    past_junction: bool
    kind: str
    at_m: float
    sense: int  # the reference's


class Meetings:
    """The meetings of one reference at one instant. Each is worked out once, when it is first asked for."""

    def __init__(self, own: Passage, motion: RelativeMotion, passage_of: Callable[[int], Passage | None]) -> None:
        self._own = own
        self._motion = motion
        self._passage_of = passage_of
        self._steady: dict[int, tuple[Passage, _Abreast] | None] = {}
        self._meetings: dict[int, Meeting | None] = {}

    def with_target(self, index: int) -> Meeting | None:
        if index not in self._meetings:
            found = self._at_steady_speeds(index)
            self._meetings[index] = self._meeting(*found) if found else None
        return self._meetings[index]

    def first(self) -> list[tuple[int, Meeting]]:
        """The first meetings, each with its target's index. Targets are tried until none can be among the first."""
        with np.errstate(invalid="ignore"):
            speeds_ms = np.where(self._motion.speeds_ms > 0, self._motion.speeds_ms, np.nan)
        soonest_s = (self._motion.columns["range_m"] - 2 * OFF_AXIS_M) / (self._own.speed_ms + speeds_ms)
        found: list[tuple[float, int]] = []  # in how many seconds, and with which target
        latest_s = HORIZON_S
        for index in np.argsort(soonest_s)[:MOST_SEARCHED].tolist():
            if not soonest_s[index] <= latest_s:  # also if it is NaN
                break
            if steady := self._at_steady_speeds(index):
                _, abreast = steady
                insort(found, (abreast.in_s, index))
                if len(found) >= MOST_NEXT:
                    latest_s, _ = found[MOST_NEXT - 1]
        meetings = [(index, self.with_target(index)) for _, index in found[:MOST_NEXT]]
        return sorted(((index, meeting) for index, meeting in meetings if meeting), key=lambda pair: pair[1].in_s)

    def _at_steady_speeds(self, index: int) -> tuple[Passage, _Abreast] | None:
        if index not in self._steady:
            self._steady[index] = None
            own, other = self._own, self._passage_of(index)
            # The range spares far targets the search of the network.
            if other and self._motion.columns["range_m"][index] <= own.reach_m + other.reach_m + 2 * OFF_AXIS_M:
                first = min(_abreast(own, other, _when_steady), default=None)
                self._steady[index] = (other, first) if first else None
        return self._steady[index]

    def _meeting(self, other: Passage, found: _Abreast) -> Meeting:
        """Refines what steady speeds give by the speeds of earlier vessels, and adds the side and the hazards."""
        own = self._own
        waterways = own.river.waterways
        if own.timetable is not None or other.timetable is not None:
            learned = _abreast(own, other, _when_learned)
            found = min((abreast for abreast in learned if abreast.kind == found.kind), default=found)
        head_on = found.kind == MEET
        abeam_m = None
        ours, theirs = own.start, other.start
        if ours and theirs and may_be_one(waterways.name_at(ours.at_m), waterways.name_at(theirs.at_m)):
            abeam_m = (-theirs.starboard_m if head_on else theirs.starboard_m) - ours.starboard_m
        past_lock = own.comes_to_lock(found.in_s) or other.comes_to_lock(found.in_s)
        zones = own.river.landmarks.zones_at(found.at_m, found.sense, day_of(own.fix.time or None))
        hazards = tuple(zone for zone in (_HEAD_ON_HAZARDS if head_on else _OVERTAKING_HAZARDS) if zone in zones)
        lon, lat, km = waterways.place_at(found.at_m)
        return Meeting(found.kind, found.in_s, lon, lat, km, found.past_junction, abeam_m, hazards, past_lock)


def _place_m(leg: Leg, gone_m: float) -> float:
    """The place on the axis's scale after a vessel has gone so far, as if the leg had no ends."""
    return leg.from_m + leg.sense * (gone_m - leg.after_m)


_When = Callable[[Passage, Leg, Passage, Leg], "tuple[float, float] | None"]  # the time and the place on the scale


def _abreast(own: Passage, other: Passage, when: _When) -> Iterator[_Abreast]:
    """The meetings on all legs that both vessels may take."""
    for ends_m in own.legs.keys() & other.legs.keys():
        ours, theirs = own.legs[ends_m], other.legs[ends_m]
        if found := when(own, ours, other, theirs):
            in_s, at_m = found
            low_m, high_m = ends_m
            on_leg_m = min(max(at_m, low_m), high_m)
            if 0 <= in_s <= HORIZON_S and abs(at_m - on_leg_m) <= _GAP_M:
                kind = MEET
                if ours.sense == theirs.sense:
                    is_ahead = (_place_m(theirs, other.made_m) - _place_m(ours, own.made_m)) * ours.sense > 0
                    kind = OVERTAKE if is_ahead else OVERTAKEN
                past_junction = ours.past_junction or theirs.past_junction
                yield _Abreast(at_m != on_leg_m, in_s, past_junction, kind, on_leg_m, ours.sense)


def _when_steady(own: Passage, ours: Leg, other: Passage, theirs: Leg) -> tuple[float, float] | None:
    closing_ms = ours.sense * own.speed_ms - theirs.sense * other.speed_ms
    if abs(closing_ms) < LEAST_CLOSING_MS:
        return None
    in_s = (_place_m(theirs, other.made_m) - _place_m(ours, own.made_m)) / closing_ms
    return in_s, _place_m(ours, own.made_m + own.speed_ms * in_s)


def _when_learned(own: Passage, ours: Leg, other: Passage, theirs: Leg) -> tuple[float, float] | None:
    apart_m = _place_m(theirs, other.gone_m(_TIMES_S)) - _place_m(ours, own.gone_m(_TIMES_S))
    passed = np.flatnonzero(np.diff(np.signbit(apart_m)))
    if not len(passed):
        return None
    before_m, after_m = np.asarray(apart_m)[passed[0] : passed[0] + 2]
    in_s = float(_TIMES_S[passed[0]] + _TIMES_S[1] * before_m / (before_m - after_m))
    return in_s, float(_place_m(ours, own.gone_m(in_s)))
