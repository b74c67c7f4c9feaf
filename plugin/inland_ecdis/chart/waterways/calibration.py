"""Give kilometres to the stretches of axis where the marks leave no doubt."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from inland_ecdis.chart.waterways.axis import may_be_one
from inland_ecdis.chart.waterways.distance_marks import DistanceMark, MarkOnAxis, merged, place_marks
from inland_ecdis.chart.waterways.joining import JoinedAxis
from inland_ecdis.chart.waterways.links import MAX_LINK_M, Link, Trail, explore, find_links, runs_of, tolerance_m
from inland_ecdis.chart.waterways.network import Edge, EdgeKey, Network

_MIN_BEYOND_M, _MAX_BEYOND_M = 300.0, 1000.0  # past the last mark: as far as the next one would be
_BELOW_ZERO_M = 20.0  # the count begins at km 0, but its mark may stand a little short of the junction
_JUMP_AHEAD_M = 2500.0
_HECTOMETRE_KM = 0.1
_SAME_KM = 0.075
_MARKS_TO_CONTEST = 4
_ROUNDING_M = 0.01


class CalibratedStretch(NamedTuple):
    """Part of one piece, along which the kilometres change evenly."""

    from_m: float
    to_m: float  # always the greater
    from_km: float
    to_km: float
    waterway: str | None
    between_marks: bool

    def km_at(self, at_m: float) -> float:
        return self.from_km + (self.to_km - self.from_km) * (at_m - self.from_m) / (self.to_m - self.from_m)

    def place_of(self, km: float) -> float:
        """The nearest that the stretch comes to this kilometre."""
        share = (km - self.from_km) / ((self.to_km - self.from_km) or 1.0)
        return self.from_m + (self.to_m - self.from_m) * min(max(share, 0.0), 1.0)


class Kilometrage:
    """All stretches that have kilometres, in the order of the scale."""

    def __init__(self, stretches: Iterable[CalibratedStretch]) -> None:
        self.stretches = sorted(stretches, key=lambda stretch: stretch.from_m)
        self._starts_m = [stretch.from_m for stretch in self.stretches]

    def at(self, at_m: float) -> CalibratedStretch | None:
        number = bisect_right(self._starts_m, at_m + _ROUNDING_M) - 1
        return self.stretches[number] if number >= 0 and at_m <= self.stretches[number].to_m + _ROUNDING_M else None

    def outside(self, stretch: CalibratedStretch) -> Iterator[CalibratedStretch]:
        """The parts of another stretch that have no kilometres here."""
        first = max(bisect_right(self._starts_m, stretch.from_m) - 1, 0)
        known = self.stretches[first : bisect_right(self._starts_m, stretch.to_m)]
        starts_m = [stretch.from_m, *(max(own.to_m, stretch.from_m) for own in known)]
        for from_m, to_m in zip(starts_m, [*(own.from_m for own in known), stretch.to_m]):
            if to_m - from_m > _ROUNDING_M:
                yield stretch._replace(
                    from_m=from_m, to_m=to_m, from_km=stretch.km_at(from_m), to_km=stretch.km_at(to_m)
                )


def calibrate(axis: JoinedAxis, marks: Sequence[DistanceMark]) -> Kilometrage:
    """Use the marks on the axis first. Boards on the bank, bare digits and structures in turn fill what is left."""
    placed = place_marks(axis, [mark for mark in marks if not mark.of_structure])
    used = [mark for mark in placed if mark.on_axis and not mark.is_digit]
    kilometrage = _Calibration(axis, used).kilometrage()
    needed = [mark for mark in placed if mark.on_axis or _adds_to(kilometrage, mark)]
    if boards := [mark for mark in needed if not mark.on_axis and not mark.is_digit]:
        used += boards
        kilometrage = _Calibration(axis, used).kilometrage()
    if digits := list(_completed([mark for mark in needed if mark.is_digit], kilometrage)):
        used += digits
        kilometrage = _Calibration(axis, used).kilometrage()
    stated = place_marks(axis, [mark for mark in marks if mark.of_structure])
    if structures := [mark for mark in stated if kilometrage.at(mark.at_m) is None]:
        # Many a bridge states a placeholder, so none may change or take away what the marks have given.
        wider = _Calibration(axis, used + structures).kilometrage()
        added = [part for stretch in wider.stretches for part in kilometrage.outside(stretch)]
        kilometrage = Kilometrage(kilometrage.stretches + added)
    return kilometrage


def _adds_to(kilometrage: Kilometrage, board: MarkOnAxis) -> bool:
    """Whether a board stands where there are no kilometres yet, or shows a jump past the last mark on the axis."""
    stretch = kilometrage.at(board.at_m)
    if stretch is None:
        return True
    return not (stretch.between_marks or board.is_digit or abs(stretch.km_at(board.at_m) - board.km) < _HECTOMETRE_KM)


def _completed(digits: Sequence[MarkOnAxis], kilometrage: Kilometrage) -> Iterator[MarkOnAxis]:
    """Give the marks that show only a hectometre their whole kilometre, from the marks that prove it."""
    for mark in digits:
        if stretch := kilometrage.at(mark.at_m):
            expected_km = stretch.km_at(mark.at_m)
            km = round(round(expected_km - mark.km) + mark.km, 6)
            if abs(km - expected_km) < _HECTOMETRE_KM:
                yield mark._replace(km=km, is_digit=False)


class _Calibration:
    """One pass from marks to kilometres: between the marks, then along side arms, then past the last marks."""

    def __init__(self, axis: JoinedAxis, marks: Sequence[MarkOnAxis]) -> None:
        self._marks: dict[float, list[MarkOnAxis]] = {}  # by node
        for mark in merged(marks):
            self._marks.setdefault(mark.at_m, []).append(mark)
        self._network = Network(axis, self._marks)
        self._stretches: dict[EdgeKey, CalibratedStretch | None] = {}  # None where the marks contest it
        self._nodes: dict[float, tuple[float, str | None]] = {}  # the km and the waterway

    def kilometrage(self) -> Kilometrage:
        links = self._between_marks()
        lows, highs = {link.low for link in links}, {link.high for link in links}
        self._along_side_arms({mark.at_m for mark in lows ^ highs})
        for link in links:
            if link.low not in highs:
                self._beyond(link.low, -1, link)
            if link.high not in lows:
                self._beyond(link.high, 1, link)
        return Kilometrage(filter(None, self._stretches.values()))

    def _between_marks(self) -> list[Link]:
        """Take the longest run of marks first. Where a second one of some weight says otherwise, neither counts."""
        taken = []
        contested: set[EdgeKey] = set()
        owners: dict[EdgeKey, tuple[Link, list[Link]]] = {}
        for run in sorted(runs_of(find_links(self._network, self._marks)), key=len, reverse=True):
            for link in sorted(run, key=lambda link: link.length_m):
                stretches = list(_spread(link.edges, link.low.km, link.high.km, link.waterway, between_marks=True))
                clashes = [edge.key for edge, stretch in stretches if self._clashes(edge, stretch)]
                if not clashes:
                    taken.append(link)
                    self._record(stretches)
                    owners.update({edge.key: (link, run) for edge in link.edges if edge.key not in owners})
                for owner, its_run in (owners[key] for key in clashes):
                    if run is not its_run and (len(run) + 1 >= _MARKS_TO_CONTEST or 2 * len(run) >= len(its_run)):
                        contested.update(edge.key for edge in owner.edges)
        self._stretches.update(dict.fromkeys(contested))
        for at_m in {at_m for key in contested for at_m in key}:
            self._nodes.pop(at_m, None)
        return taken

    def _clashes(self, edge: Edge, new: CalibratedStretch) -> bool:
        old = self._stretches.get(edge.key)
        return old is not None and max(abs(old.from_km - new.from_km), abs(old.to_km - new.to_km)) > _SAME_KM

    def _record(self, stretches: Iterable[tuple[Edge, CalibratedStretch]]) -> None:
        for edge, stretch in stretches:
            self._nodes.setdefault(stretch.from_m, (stretch.from_km, stretch.waterway))
            self._nodes.setdefault(stretch.to_m, (stretch.to_km, stretch.waterway))
            if not edge.is_join:
                self._stretches.setdefault(edge.key, stretch)

    def _is_open(self, edge: Edge) -> bool:
        return edge.key not in self._stretches

    def _along_side_arms(self, run_ends_m: set[float]) -> None:
        """Give the kilometres also to a lock chamber or an arm that leaves and comes back, if it is about as long."""
        starts = list(self._nodes)
        for at_m in starts:
            km, waterway = self._nodes[at_m]
            for first in self._network.edges[at_m]:
                if not (self._is_open(first) and may_be_one(waterway, first.name)):
                    continue
                start = Trail(at_m, waterway).extended(first)
                arms = explore(self._network, start, MAX_LINK_M, lambda trail: trail.at_m in self._nodes, self._is_open)
                for arm in list(arms):
                    other_km, other_waterway = self._nodes[arm.at_m]
                    counted_m = 1000 * abs(other_km - km)
                    edges = arm.edges()
                    if (
                        abs(counted_m - arm.length_m) <= min(tolerance_m(arm.length_m), counted_m)
                        and may_be_one(arm.waterway, other_waterway)
                        and not any(edge.to_m in self._marks for edge in edges[:-1])
                        and not {at_m, arm.at_m} <= run_ends_m  # that is a jump, not an arm
                    ):
                        starts += [edge.to_m for edge in edges if edge.to_m not in self._nodes]
                        self._record(_spread(edges, km, other_km, arm.waterway, between_marks=False))

    def _beyond(self, last: MarkOnAxis, rising: int, link: Link) -> None:
        """Count on past the last mark of a run, unless a mark ahead shows a jump somewhere on the way."""
        both_ways = [self._next(last.at_m, sense, link.waterway) for sense in (-1, 1)]
        open_ways = [edge for edge in both_ways if edge and self._is_open(edge)]
        if None in both_ways or len(open_ways) != 1 or last.at_m not in self._nodes:
            return

        def is_at_other_mark(trail: Trail) -> bool:
            marks = self._marks.get(trail.at_m, ())
            return any(mark.km != last.km and may_be_one(mark.waterway, link.waterway) for mark in marks)

        first = open_ways[0]
        ahead = Trail(first.to_m, link.waterway, first.length_m, first, Trail(first.from_m, None))
        to_other_marks = explore(self._network, ahead, _JUMP_AHEAD_M, is_at_other_mark)
        if any(trail.length_m <= _JUMP_AHEAD_M for trail in to_other_marks):
            return
        km = last.km
        left_m = min(max(link.length_m, _MIN_BEYOND_M), _MAX_BEYOND_M)
        if rising < 0 <= km:
            left_m = min(left_m, 1000 * km + _BELOW_ZERO_M)
        edge: Edge | None = first
        while edge and left_m > _ROUNDING_M and self._is_open(edge):
            length_m = min(edge.length_m, left_m)
            part = edge._replace(to_m=edge.from_m + edge.sense * length_m) if length_m < edge.length_m else edge
            next_km = km + rising * length_m / 1000
            self._stretches[part.key] = _stretch(part, km, next_km, link.waterway, between_marks=False)
            km = next_km
            left_m -= length_m
            edge = self._next(edge.to_m, edge.sense, link.waterway)

    def _next(self, at_m: float, sense: int, waterway: str | None) -> Edge | None:
        """The edge that carries the waterway on from a node, on its own piece or on the one after it."""
        edge = self._network.along(at_m, sense)
        if edge is None and (end := self._network.axis.onward.get(at_m)):
            edge = self._network.along(end.at_m, -end.sense)
        return edge if edge and may_be_one(waterway, edge.name) else None


def _spread(
    edges: Sequence[Edge], from_km: float, to_km: float, waterway: str | None, between_marks: bool
) -> Iterator[tuple[Edge, CalibratedStretch]]:
    """Share the kilometres evenly among the edges of a way."""
    km_per_m = (to_km - from_km) / (sum(edge.length_m for edge in edges) or 1.0)
    for edge in edges:
        next_km = from_km + km_per_m * edge.length_m
        yield edge, _stretch(edge, from_km, next_km, waterway, between_marks)
        from_km = next_km


def _stretch(edge: Edge, from_km: float, to_km: float, waterway: str | None, between_marks: bool) -> CalibratedStretch:
    if edge.to_m < edge.from_m:
        from_km, to_km = to_km, from_km
    return CalibratedStretch(*edge.key, from_km, to_km, edge.name or waterway, between_marks)
