"""The one way that a vessel most likely takes: along its own waterway, and at a fork as straight on as it can."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from inland_ecdis.base.earth_centred import to_lon_lat, true_deg
from inland_ecdis.chart.waterways.axis import same_name
from inland_ecdis.chart.waterways.network import Edge, EdgeKey, Network
from inland_ecdis.chart.waterways.ways_ahead import Leg, Start, is_overshoot, legs_from, onward_of

_SAMPLE_EVERY_M = 50.0
_LOOK_M = 100.0  # a branch is judged by where it has got to after this
_CLEARLY_DEG = 30.0
_REJOINS_M = 3000.0  # the other lock chamber, or the other side of an island
_ON_LEG_M = 0.01
# Every vessel asks the same, and a network has only so many edges.
_RANKED_AFTER: WeakKeyDictionary[Network, dict[Edge, list[_Branch]]] = WeakKeyDictionary()


class _Branch(NamedTuple):
    """A way on from the end of an edge."""

    misfit_deg: float
    gap_m: float
    edge: Edge


class Samples(NamedTuple):
    """Points at even distances along a way."""

    distance_m: np.ndarray
    points: np.ndarray


class Way:
    """The likeliest way from a start, from which all its distances count.

    Here a leg is `past_junction` only while another branch is as likely.
    """

    def __init__(self, network: Network, start: Start, length_m: float) -> None:
        self._network = network
        self.legs: list[Leg] = []
        edge = network.edge_at(start.at_m, start.sense)
        from_m = start.at_m
        after_m = 0.0
        taken: set[EdgeKey] = set()
        rivals: list[set[EdgeKey]] = []  # for each branch that was passed by, where it leads
        while True:
            taken.add(edge.key)
            rivals = [rival for rival in rivals if edge.key not in rival]
            run_m = min(abs(edge.to_m - from_m), length_m - after_m)
            self.legs.append(Leg(from_m, from_m + edge.sense * run_m, edge.sense, after_m, bool(rivals)))
            self.length_m = after_m + run_m
            is_junction, ways = onward_of(network, edge)
            branches = [branch for branch in self._ranked(edge, ways) if branch.edge.key not in taken]
            if not branches or self.length_m + branches[0].gap_m >= length_m:
                break
            best, *others = branches
            for other in others:
                if is_junction and other.misfit_deg < best.misfit_deg + _CLEARLY_DEG:
                    turn_off = Start(other.edge.from_m, other.edge.sense, 0.0)
                    rivals.append(set(legs_from(network, [turn_off], _REJOINS_M)))
            edge = best.edge
            from_m = edge.from_m
            after_m = self.length_m + best.gap_m

    def _ranked(self, arrival: Edge, ways: list[tuple[float, Edge]]) -> list[_Branch]:
        known = _RANKED_AFTER.setdefault(self._network, {})
        if arrival not in known:
            known[arrival] = sorted(
                _Branch(self._misfit_deg(arrival, gap_m, edge), gap_m, edge) for gap_m, edge in ways
            )
        return known[arrival]

    def _misfit_deg(self, arrival: Edge, gap_m: float, edge: Edge) -> float:
        """How unlikely a branch is, in degrees of turn. A metre of gap counts as one, to keep to the drawn axis."""
        axis = self._network.axis
        before = axis.point_at(arrival.to_m) - axis.point_at(axis.on_piece(arrival.to_m, -arrival.sense * _LOOK_M))
        after = axis.point_at(axis.on_piece(edge.from_m, edge.sense * _LOOK_M)) - axis.point_at(edge.from_m)
        cosine = float(before @ after) / (float(np.linalg.norm(before) * np.linalg.norm(after)) or 1.0)
        misfit_deg = math.degrees(math.acos(min(max(cosine, -1.0), 1.0))) + gap_m
        if not same_name(arrival.name, edge.name):
            misfit_deg += _CLEARLY_DEG
        return misfit_deg + 180 if is_overshoot(self._network, edge) else misfit_deg

    @cached_property
    def sure_m(self) -> float:
        """How far it leads before the first fork."""
        return next((leg.after_m for leg in self.legs if leg.past_junction), self.length_m)

    def leg_at(self, distance_m: float) -> Leg:
        return next((leg for leg in reversed(self.legs) if leg.after_m <= distance_m), self.legs[0])

    def place_at(self, distance_m: float) -> float:
        """The place on the scale at a distance. One in a gap gives the end of the leg before it."""
        leg = self.leg_at(distance_m)
        return leg.from_m + leg.sense * min(max(distance_m - leg.after_m, 0.0), abs(leg.to_m - leg.from_m))

    def reaches(self, from_m: float, to_m: float) -> float | None:
        """The distance to the near end of a stretch of the scale, or 0 from within it."""
        entered = self.enters(from_m, to_m)
        return entered[0] if entered else None

    def enters(self, from_m: float, to_m: float) -> tuple[float, int] | None:
        """The same distance, and the sense in which the way runs there."""
        for low_m, high_m, sense, after_m in self._stretches:
            if from_m <= high_m + _ON_LEG_M and to_m >= low_m - _ON_LEG_M:
                return after_m + max(from_m - low_m if sense > 0 else high_m - to_m, 0.0), sense
        return None

    @cached_property
    def _stretches(self) -> list[tuple[float, float, int, float]]:
        return [(*leg.stretch, leg.sense, leg.after_m) for leg in self.legs]

    @cached_property
    def senses(self) -> dict[int, int]:
        """The pieces of axis that it runs on, in its order, each with its sense there."""
        return {self._network.axis.piece_at(leg.from_m): leg.sense for leg in self.legs}

    @cached_property
    def samples(self) -> Samples:
        axis = self._network.axis
        distance_m = np.linspace(0, self.length_m, max(math.ceil(self.length_m / _SAMPLE_EVERY_M), 1) + 1)
        from_m, to_m, sense, after_m, _ = np.array(self.legs).T
        leg = np.searchsorted(after_m, distance_m, "right") - 1
        at_m = from_m[leg] + sense[leg] * np.minimum(distance_m - after_m[leg], abs(to_m - from_m)[leg])
        return Samples(distance_m, axis.points_at(at_m))

    def project(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How far along the way each point is, and how far off it, to a few metres. The way runs on at both ends."""
        distance_m, own = self.samples
        points = points - own[0]  # from the way's start, so that the squares stay small
        own = own - own[0]
        nearest = ((own * own).sum(axis=1) - 2 * points @ own.T).argmin(axis=1)
        tangents = np.gradient(own, axis=0)
        tangents = (tangents / np.maximum(np.linalg.norm(tangents, axis=1), 1e-9)[:, None])[nearest]
        offsets = points - own[nearest]
        along_m = (offsets * tangents).sum(axis=1)
        return distance_m[nearest] + along_m, np.linalg.norm(offsets - along_m[:, None] * tangents, axis=1)


def smoothed_deg(network: Network, start: Start, each_way_m: float) -> float:
    """The true direction of the axis in a vessel's sense: from the middle of what is behind to that of what is ahead.

    Means of many points, because a chord's direction would jerk at each corner of the line.
    """
    middles = []
    for sense in (-start.sense, start.sense):
        way = Way(network, start._replace(sense=sense), each_way_m)
        places_m = [way.place_at(distance_m) for distance_m in np.linspace(0, each_way_m, 9).tolist()]
        middles.append(network.axis.points_at(np.array(places_m)).mean(axis=0))
    return true_deg(middles[1] - middles[0], *to_lon_lat(network.axis.point_at(start.at_m)))
