"""Where and when two vessels are abreast if both follow the waterway. docs/relative-motion.md has the definition."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from inland_ecdis.chart.geodesy import KNOT_MS
from inland_ecdis.chart.waterways import Legs, Waterways
from inland_ecdis.chart.waterways.ways_ahead import OFF_AXIS_M
from inland_ecdis.traffic.relative import LEAST_CLOSING_MS
from inland_ecdis.traffic.vessel import Fix

MEET, OVERTAKE, OVERTAKEN = "meet", "overtake", "overtaken"
HORIZON_S = 30 * 60.0
_GAP_M = 30.0  # a meeting may fall between two pieces of axis that do not quite touch


class Meeting(NamedTuple):
    kind: str  # as the reference sees it
    in_s: float
    lon: float
    lat: float
    river_km: float | None
    past_junction: bool  # it takes place only if both choose this way


class Passage:
    """A vessel that holds its speed along the waterway, from now to the horizon."""

    def __init__(self, waterways: Waterways, fix: Fix, age_s: float) -> None:
        self._waterways, self._fix = waterways, fix
        self.speed_ms = (fix.sog_kn or 0.0) * KNOT_MS
        self.made_m = self.speed_ms * age_s  # since the fix
        self.reach_m = self.made_m + self.speed_ms * HORIZON_S

    @cached_property
    def legs(self) -> Legs:
        """Empty unless the vessel is known to be under way along a waterway."""
        fix = self._fix
        if fix.sog_kn is None or fix.cog_deg is None or fix.stopped:
            return {}
        return self._waterways.legs_ahead(fix.lon, fix.lat, fix.cog_deg, self.reach_m)

    def meeting(self, other: Passage, range_m: float) -> Meeting | None:
        """The first one. `range_m` spares far targets the search of the network."""
        if range_m > self.reach_m + other.reach_m + 2 * OFF_AXIS_M or not self.legs:
            return None
        if first := min(self._abreast(other), default=None):
            _, in_s, past_junction, kind, at_m = first
            return Meeting(kind, in_s, *self._waterways.place_at(at_m), past_junction)
        return None

    def _abreast(self, other: Passage) -> Iterator[tuple[bool, float, bool, str, float]]:
        for key in self.legs.keys() & other.legs.keys():
            ours, theirs = self.legs[key], other.legs[key]
            # Each one's place on the scale of this leg now, as if the leg had no ends.
            our_m = ours.from_m + ours.sense * (self.made_m - ours.after_m)
            their_m = theirs.from_m + theirs.sense * (other.made_m - theirs.after_m)
            closing_ms = ours.sense * self.speed_ms - theirs.sense * other.speed_ms
            if abs(closing_ms) < LEAST_CLOSING_MS:
                continue
            in_s = (their_m - our_m) / closing_ms
            at_m = our_m + ours.sense * self.speed_ms * in_s
            on_leg_m = min(max(at_m, key[0]), key[1])
            if 0 <= in_s <= HORIZON_S and abs(at_m - on_leg_m) <= _GAP_M:
                kind = MEET if ours.sense != theirs.sense else OVERTAKE if self.speed_ms > other.speed_ms else OVERTAKEN
                yield at_m != on_leg_m, in_s, ours.past_junction or theirs.past_junction, kind, on_leg_m
