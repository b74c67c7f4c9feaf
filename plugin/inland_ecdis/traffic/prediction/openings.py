"""Which chamber of a lock and which span of a bridge the reference is heading for, and whether she fits there."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from datetime import date
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from inland_ecdis.chart.waterways.charted import Charted
from inland_ecdis.chart.waterways.depths import Bed
from inland_ecdis.chart.waterways.structure_parts import BRIDGE, CABLE, Chamber, Span, UsableSize
from inland_ecdis.chart.waterways.structures import Extent, Landmark, Placed
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.traffic.prediction.clearances import (
    CHARTED,
    CLEAR,
    MUST_OPEN,
    UNKNOWN,
    Clearance,
    Margin,
    under_span,
    with_reports,
    within,
)
from inland_ecdis.traffic.prediction.lane import NEAR_M, Lane
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.sites import object_key

HEIGHT, WIDTH, LENGTH = "height", "width", "length"
PORT, MIDDLE, STARBOARD = "port", "middle", "starboard"
_GRAZE_M = 0.5  # a hull that reaches no farther under a span does not pass under it
_ASIDE_M = 60.0  # a lock this far from her lane may not be on her way at all
_ONE_PASSAGE_M = 300.0  # farther on, a cable that crosses again is another obstacle
_HEAD_M = 15.0  # of a chamber, where its gates and sills lie
_AT_PIER_M = 3.0  # a gap between spans with a pier or the bank this near to her hull is no way through
_TOO_LATE_M = 50.0  # from the bow: she can no longer turn into another opening, and may be past a lock's bridge
_NOT_JUDGED = Margin(UNKNOWN)


class Opening(NamedTuple):
    """One span or one chamber, and how the ship fits it."""

    name: str | None
    isrs: str | None
    lon: float
    lat: float
    distance_m: float  # from the antenna
    port_m: float  # its two sides, both counted to starboard of the axis
    starboard_m: float
    clearance: Clearance | None = None  # None for a chamber
    width_m: float | None = None
    length_m: float | None = None
    height: Margin = _NOT_JUDGED
    width: Margin = _NOT_JUDGED
    length: Margin = _NOT_JUDGED
    is_for_traffic: bool = True  # not over the bank, or beside the fairway
    is_passed: bool = False
    built_m: tuple[float, float] | None = None  # the length and width of a basin that cast doubt on its usable size

    @property
    def middle_m(self) -> float:
        return (self.port_m + self.starboard_m) / 2

    @property
    def verdict(self) -> tuple[str, Margin]:
        """The dimension that limits, and its margin. Most spans have no charted width, which is then left aside."""
        if self.clearance is None:
            return (LENGTH, self.length) if self.length.rank < self.width.rank else (WIDTH, self.width)
        is_narrow = self.width.is_short or self.width.is_doubtful
        return (WIDTH, self.width) if is_narrow and self.width.rank < self.height.rank else (HEIGHT, self.height)

    def off_m(self, offset_m: float) -> float:
        """How far a line along the way passes beside it; negative if it passes through."""
        return max(self.port_m - offset_m, offset_m - self.starboard_m)


class Choice(NamedTuple):
    """The openings of one structure, and the one that she is heading for."""

    openings: tuple[Opening, ...]  # from port to starboard
    taken: Opening  # of several that her hull passes under, the worst
    distance_m: float  # from the antenna to the first of these
    name: str | None
    obstacle: tuple[str, int]  # stays the same on the approach, and is one for a lock and the spans over it
    side: str | None = None  # of the one taken, where there is a choice
    is_whole: bool = True  # each span that she passes under has a clearance
    instead: Opening | None = None  # one that fits, if hers does not
    is_settled: bool = True  # she can no longer be expected to go another way
    named: Opening | None = None  # the span that `name` and `side` are of, which does not depend on her height
    is_above_bridges: bool = False  # a cable without a clearance, on a waterway whose fixed bridges she fits under
    exit_m: float = 0.0  # from the antenna to the far end of her chamber, once her bow is near it


_Spans = dict[Opening, tuple[Placed[Span], float]]  # each with its part, and its length along the way


class _PlaceOnWay(NamedTuple):
    """Where a part lies on the way."""

    distance_m: float | None  # None if she has passed it
    length_m: float
    port_m: float
    starboard_m: float


class _Locking(NamedTuple):
    """Her way through a lock."""

    chamber: Chamber
    choice: Choice
    length_m: float
    is_aside: bool


class _Far(NamedTuple):
    """How a structure beyond her lane is approached. While the case stays, only the distances of its choice change."""

    case: tuple[object, ...]
    distance_m: float


_FAR_CHOICES: WeakKeyDictionary[Landmark, tuple[_Far, Choice | None]] = WeakKeyDictionary()


class Chooser:
    """Judges the structures on one way. Locks come first, since her chamber decides which span she passes under."""

    def __init__(self, lane: Lane, way: Way, day: date, bed: Bed) -> None:
        self._bed = bed
        self._lane = lane
        self._ship = lane.ship
        self._way = way
        self._day = day
        self._lockings: dict[Chamber, _Locking] = {}  # by each chamber of the lock
        self._over: dict[Chamber, list[Opening]] = {}
        self._spans: dict[Landmark, _Spans] = {}
        self._far: dict[Landmark, _Far] = {}
        self._remembered: dict[Landmark, Choice | None] = {}

    def add_spans(self, mark: Landmark, reports: Sequence[Bridge]) -> None:
        if not reports and (far := self._as_far(mark)):
            self._far[mark] = far
            before, choice = _FAR_CHOICES.get(mark, (None, None))
            if before and before.case == far.case:
                self._remembered[mark] = choice and self._moved(choice, far.distance_m - before.distance_m)
                return
        spans = {}
        for placed in mark.spans:
            place = self._place(placed.extents)
            if place and placed.part.thing.in_force(self._day):
                opening = self._span(placed, place, _reports_of(placed, mark, reports) if reports else ())
                spans[opening] = placed, place.length_m
                for chamber in () if opening.is_passed else placed.part.chambers:
                    self._over.setdefault(chamber, []).append(opening)
        last_m = _first_m(spans) + _ONE_PASSAGE_M
        self._spans[mark] = {opening: found for opening, found in spans.items() if opening.distance_m <= last_m}

    def _as_far(self, mark: Landmark) -> _Far | None:
        """None unless all of it lies on the way, beyond her lane, and apart from any lock."""
        ends = []
        for piece, ends_m in mark.ends_m.items():
            for at_m in ends_m if piece in self._way.senses else ():
                entered = self._way.enters(at_m, at_m)
                if entered is None or entered[0] <= self._lane.way.length_m:
                    return None
                ends.append((at_m, *entered))
        if not ends or any(placed.part.chambers for placed in mark.spans):
            return None
        first_m = ends[0][1]
        approach = [(at_m, round(distance_m - first_m, 2), sense) for at_m, distance_m, sense in ends]
        return _Far((self._ship, self._day, approach, mark.kind == CABLE and self._fits_fixed_bridges), first_m)

    def _moved(self, choice: Choice, by_m: float) -> Choice:
        moved = {id(each): each._replace(distance_m=each.distance_m + by_m) for each in choice.openings}
        taken = moved[id(choice.taken)]
        return choice._replace(
            openings=tuple(moved.values()),
            taken=taken,
            named=moved.get(id(choice.named)),
            distance_m=choice.distance_m + by_m,
            is_settled=taken.distance_m <= self._way.sure_m,
        )

    def lead_through_chambers(self, distances_m: np.ndarray, offsets_m: np.ndarray) -> None:
        """Puts her lane into the middle of each chamber that she takes."""
        for chamber, (taken, choice, length_m, is_aside) in self._lockings.items():
            if chamber is taken and not is_aside:
                past_m = distances_m - choice.distance_m
                inside = (past_m >= -_HEAD_M) & (past_m <= length_m + _HEAD_M)
                offsets_m[inside] = choice.taken.middle_m - self._middle_of_hull_m(0.0)

    def locks_m(self) -> list[tuple[float, float]]:
        """Where each lock that she takes begins and ends."""
        return [(each.choice.distance_m, each.choice.distance_m + each.length_m) for each in self._lockings.values()]

    def at_lock(self, mark: Landmark) -> Choice | None:
        """None if the lock is not ahead, or she has left her chamber."""
        in_force = (placed for placed in mark.chambers if placed.part.thing.in_force(self._day))
        places = [(placed, place) for placed in in_force if (place := self._place(placed.extents))]
        ahead_m = [place.distance_m for _, place in places if place.distance_m is not None]
        if not ahead_m:
            return None
        is_far = min(ahead_m) > self._lane.way.length_m
        aim_m = 0.0 if is_far else self._middle_of_hull_m(self._lane.bow_offset_m)
        chambers = {self._chamber(placed, place): (placed, place) for placed, place in places}
        nearest_first = sorted(chambers, key=lambda opening: opening.off_m(aim_m))
        fitting = [opening for opening in nearest_first if self._is_passable(opening, chambers[opening][0].part)]
        taken, instead = nearest_first[0], None
        if taken not in fitting:
            in_reach = (other for other in fitting if self._is_in_reach(other) and self._is_in_reach(taken))
            instead = next((other for other in in_reach if self._is_charted(other, chambers[other][0].part)), None)
        if is_far and instead:
            taken, instead = instead, None
        if taken.is_passed:
            return None
        placed, place = chambers[taken]
        is_aside = not is_far and taken.off_m(aim_m) > _ASIDE_M
        is_settled = self._is_settled(taken, aim_m, instead) and not (is_aside and self._has_way_past(mark))
        openings = tuple(sorted(chambers, key=lambda opening: opening.middle_m))
        if instead and any(margin.is_doubtful for margin in self._margins(instead, chambers[instead][0].part)):
            instead = None  # she may yet go there, but it is not to be recommended
        if instead and sum(opening.name == instead.name for opening in openings) > 1:
            instead = instead._replace(name=None)
        side = _side(taken, openings)
        name = placed.name if side else placed.whole_name
        choice = Choice(
            openings, taken, taken.distance_m, name, _key(placed.part.lock), side, True, instead, is_settled
        )
        if taken.distance_m <= self._ship.hull.bow + NEAR_M:
            ends = (self._way.enters(at_m, at_m) for each in placed.extents for at_m in (each.from_m, each.to_m))
            choice = choice._replace(exit_m=max((end[0] for end in ends if end), default=0.0))
        locking = _Locking(placed.part, choice, place.length_m, is_aside)
        self._lockings.update({each.part: locking for each in mark.chambers})
        return choice

    def _has_way_past(self, lock: Landmark) -> bool:
        """Whether the axis itself passes far from all chambers."""
        extents = (extent for placed in lock.chambers for extent in placed.extents if extent.piece in self._way.senses)
        return all(max(extent.left_m, -extent.right_m) > _ASIDE_M for extent in extents)

    def at_overhead(self, mark: Landmark, offset_at: Callable[[float], float]) -> Choice | None:
        """None if she does not pass under it. `offset_at` says where her lane lies at a distance."""
        if mark in self._remembered:
            return self._remembered[mark]
        choice = self._choose_span(mark, offset_at)
        if mark in self._far:
            _FAR_CHOICES[mark] = self._far[mark], choice
        return choice

    def _choose_span(self, mark: Landmark, offset_at: Callable[[float], float]) -> Choice | None:
        spans = self._spans[mark]
        distance_m = _first_m(spans)
        if distance_m == math.inf:
            return None
        openings = tuple(sorted(spans, key=lambda opening: opening.middle_m))
        is_near = self._lane.from_bow_m(distance_m) <= NEAR_M
        aim_m = self._middle_of_hull_m(self._lane.bow_offset_m if is_near else offset_at(distance_m))
        under = self._passed_under(spans, aim_m)
        lockings = [self._lockings.get(chamber) for placed, _ in spans.values() for chamber in placed.part.chambers]
        locking = next(filter(None, lockings), None)
        if locking and not (locking.is_aside and any(not spans[opening][0].part.chambers for opening in under)):
            return self._over_chamber(spans, openings, locking)
        usable = [opening for opening in openings if opening.is_for_traffic]
        is_on_way = any(self._way.enters(*stretch) for stretch in mark.stretches)
        crosses = mark.kind == BRIDGE or any(opening.off_m(0.0) <= 0 for opening in usable)
        if mark.kind == BRIDGE and is_on_way and not lockings and (gap := self._gap(spans, aim_m)):
            spans = {**spans, **gap}
            openings = tuple(sorted(spans, key=lambda opening: opening.middle_m))
            under += gap
        if not under and is_on_way and crosses and usable and not lockings:  # she will steer for the nearest span
            under = self._passed_under(spans, min(usable, key=lambda opening: opening.off_m(aim_m)).middle_m)
        under = [opening for opening in under if not opening.is_passed]
        if not under or not (is_on_way or distance_m <= self._lane.way.length_m):
            return None
        other = self._better(spans, _worst(under), aim_m)
        if other and distance_m > self._lane.way.length_m:
            under, other = other, None
        instead = _worst(other) if other else None
        choice = self._under(spans, openings, under)
        return choice._replace(
            instead=instead,
            is_settled=self._is_settled(choice.taken, aim_m, instead),
            is_above_bridges=mark.kind == CABLE and not choice.is_whole and self._fits_fixed_bridges,
        )

    @cached_property
    def _fits_fixed_bridges(self) -> bool:
        """Whether she fits under some fixed span over this waterway, ahead or behind."""
        air_draught_m = self._ship.air_draught_m or math.inf
        return any(
            span.is_for_traffic and not span.part.opens and (span.part.clearance_m or 0.0) > air_draught_m
            for mark in self._lane.passage.river.landmarks.near(self._way)
            if mark.kind == BRIDGE
            for span in mark.spans
        )

    def _gap(self, spans: _Spans, middle_m: float) -> _Spans:
        """The open water under her hull over which the chart draws no span, as a span without a clearance."""
        beam_m = self._ship.hull.port + self._ship.hull.starboard
        hull_port_m, hull_starboard_m = middle_m - beam_m / 2, middle_m + beam_m / 2
        nearest = min(spans, key=lambda opening: opening.off_m(middle_m))
        if nearest.is_passed or nearest.distance_m > self._lane.way.length_m:
            return {}
        from_m = -math.inf
        for to_m, end_m in [*sorted((span.port_m, span.starboard_m) for span in spans), (math.inf, math.inf)]:
            port_m, starboard_m = max(from_m, hull_port_m), min(to_m, hull_starboard_m)
            if starboard_m - port_m > _GRAZE_M and to_m - from_m >= beam_m:
                along_m = nearest.distance_m, nearest.distance_m + spans[nearest][1]
                is_short = 2 * (to_m - from_m) < nearest.starboard_m - nearest.port_m  # as the deck over a pier is
                across_m = (from_m, to_m) if is_short else (port_m - _AT_PIER_M, starboard_m + _AT_PIER_M)
                if not self._bed.has_barrier(*along_m, *across_m):
                    place = nearest.lon, nearest.lat, nearest.distance_m, port_m, starboard_m
                    return {Opening(spans[nearest][0].whole_name, None, *place, Clearance(None, None)): spans[nearest]}
            from_m = max(from_m, end_m)
        return {}

    def _over_chamber(self, spans: _Spans, openings: tuple[Opening, ...], locking: _Locking) -> Choice | None:
        under = [opening for opening, (placed, _) in spans.items() if locking.chamber in placed.part.chambers]
        unbound = {opening: found for opening, found in spans.items() if not found[0].part.chambers}
        under = under or self._passed_under(unbound, locking.choice.taken.middle_m)
        under = [opening for opening in under if not opening.is_passed]
        if not under:
            return None
        at_lock = locking.choice
        choice = self._under(spans, openings, under)
        return choice._replace(instead=at_lock.instead, is_settled=at_lock.is_settled)

    def _under(self, spans: _Spans, openings: tuple[Opening, ...], under: list[Opening]) -> Choice:
        taken = _worst(under)
        named = min(under, key=_lowest)
        side = _side(named, [opening for opening in openings if opening.is_for_traffic and _has_clearance(opening)])
        name = named.name if side else spans[named][0].whole_name
        distance_m = min(opening.distance_m for opening in under)
        parts = [placed.part for placed, _ in spans.values()]
        things = [chamber.lock for part in parts for chamber in part.chambers] or [part.thing for part in parts]
        is_whole = all(map(_has_clearance, under))
        return Choice(openings, taken, distance_m, name, min(map(_key, things)), side, is_whole, named=named)

    def _passed_under(self, spans: _Spans, middle_m: float) -> list[Opening]:
        """The spans over her hull. A part beside the fairway without a clearance counts only if it alone is."""
        reach_m = (self._ship.hull.port + self._ship.hull.starboard) / 2 - _GRAZE_M
        over_hull = [opening for opening in spans if opening.off_m(middle_m) <= max(reach_m, 0.0)]
        counted = [opening for opening in over_hull if opening.is_for_traffic or _has_clearance(opening)]
        for blank in over_hull:
            is_alone = blank.off_m(middle_m) < 0 and not any(
                other.off_m(middle_m) <= 0 and _are_abreast(spans, blank, other) for other in counted
            )
            if is_alone and blank not in counted:
                counted.append(blank)
        return counted

    def _better(self, spans: _Spans, taken: Opening, aim_m: float) -> list[Opening] | None:
        """The spans of the nearest way through that fits. One that must open is better than one that is too small."""
        _, margin = taken.verdict
        if margin.state == CLEAR or len(spans) == 1 or not self._is_in_reach(taken):
            return None
        usable = [
            opening
            for opening, (placed, _) in spans.items()
            if (opening.is_for_traffic or placed.part.in_fairway is None) and self._is_in_reach(opening)
        ]
        usable.sort(key=lambda opening: opening.off_m(aim_m))
        for wanted in (CLEAR, MUST_OPEN) if margin.is_short else (CLEAR,):
            for opening in usable:
                if opening.verdict[1].state == wanted:
                    under = self._passed_under(spans, opening.middle_m)
                    if under and _worst(under).verdict[1].state == wanted:
                        return under
        return None

    def _is_in_reach(self, opening: Opening) -> bool:
        return self._lane.from_bow_m(opening.distance_m) > _TOO_LATE_M

    def _is_settled(self, taken: Opening, aim_m: float, instead: Opening | None) -> bool:
        bow_m = self._lane.from_bow_m(taken.distance_m)
        if bow_m <= NEAR_M or (instead is None and taken.distance_m <= self._way.sure_m):
            return True
        return taken.off_m(aim_m) < -_GRAZE_M and bow_m <= self._lane.choosing_m

    def _margins(self, opening: Opening, chamber: Chamber) -> list[Margin]:
        return [opening.width, opening.length, *(span.verdict[1] for span in self._over.get(chamber, ()))]

    def _is_passable(self, opening: Opening, chamber: Chamber) -> bool:
        return not any(margin.is_short for margin in self._margins(opening, chamber))

    def _is_charted(self, opening: Opening, chamber: Chamber) -> bool:
        """Whether all figures of a chamber are known, so that it may be named in place of another."""
        has_sizes = opening.width_m is not None and opening.length_m is not None
        return has_sizes and all(map(_has_clearance, self._over.get(chamber, ())))

    def _middle_of_hull_m(self, offset_m: float) -> float:
        return offset_m + (self._ship.hull.starboard - self._ship.hull.port) / 2

    def _place(self, extents: Sequence[Extent]) -> _PlaceOnWay | None:
        """None if the part lies at no piece of axis that the way runs on."""
        reached = [(entered, extent) for extent in extents if (entered := self._way.enters(extent.from_m, extent.to_m))]
        if reached:
            (distance_m, sense), extent = min(reached)
            length_m = max(at_m + each.to_m - each.from_m for (at_m, _), each in reached) - distance_m
            return _PlaceOnWay(distance_m, length_m, *sorted((sense * extent.left_m, sense * extent.right_m)))
        for extent in extents:
            if side := self._way.senses.get(extent.piece):
                return _PlaceOnWay(None, 0.0, *sorted((side * extent.left_m, side * extent.right_m)))
        return None

    def _span(self, placed: Placed[Span], place: _PlaceOnWay, reports: Sequence[Bridge]) -> Opening:
        span, ship = placed.part, self._ship
        source = None if span.clearance_m is None else CHARTED
        charted = Clearance(span.clearance_m, source, span.opens, span.open_m, span.other_level)
        clearance = with_reports(charted, reports)
        return Opening(
            placed.name,
            span.thing.isrs,
            placed.lon,
            placed.lat,
            place.distance_m or 0.0,
            place.port_m,
            place.starboard_m,
            clearance,
            span.width.metres,
            height=under_span(clearance, ship),
            width=_between(span.width, ship),
            is_for_traffic=placed.is_for_traffic,
            is_passed=place.distance_m is None,
        )

    def _chamber(self, placed: Placed[Chamber], place: _PlaceOnWay) -> Opening:
        chamber, ship = placed.part, self._ship
        built_length_m, built_width_m = chamber.length.perhaps_m, chamber.width.perhaps_m
        gates_m = [gate.number("HORCLR") for gate in chamber.gates if gate.in_force(self._day)]
        width = UsableSize(
            min(filter(None, [chamber.width.metres, *gates_m]), default=None),
            chamber.width.perhaps_m and min(filter(None, [chamber.width.perhaps_m, *gates_m])),
        )
        return Opening(
            placed.name,
            chamber.group.isrs or chamber.thing.isrs,
            placed.lon,
            placed.lat,
            place.distance_m or 0.0,
            place.port_m,
            place.starboard_m,
            width_m=width.metres,
            length_m=chamber.length.metres,
            width=_between(width, ship),
            length=within(chamber.length, ship.length_m, 0.0, is_rounded=ship.is_rounded),
            is_passed=place.distance_m is None,
            built_m=(built_length_m, built_width_m) if built_length_m and built_width_m else None,
        )


def uncharted_bridge(report: Bridge, distance_m: float, place: tuple[float, float], ship: ShipFigures) -> Choice:
    """A bridge that is known only from its report."""
    clearance = with_reports(Clearance(None, None), [report])
    span = Opening(report.site.name, None, *place, distance_m, 0.0, 0.0, clearance, height=under_span(clearance, ship))
    return Choice((), span, distance_m, span.name, (report.site.key, 0), is_whole=_has_clearance(span))


def _reports_of(placed: Placed[Span], mark: Landmark, reports: Sequence[Bridge]) -> list[Bridge]:
    """A report that names none of the spans is of all those over the fairway."""
    keys = {span: object_key(span.part.thing.isrs) for span in mark.spans if span.part.thing.isrs}
    if placed.is_for_traffic:
        return [
            report for report in reports if report.site.key == keys.get(placed) or report.site.key not in keys.values()
        ]
    for_traffic = {key for span, key in keys.items() if span.is_for_traffic}
    return [report for report in reports if report.site.key == keys.get(placed) and report.site.key not in for_traffic]


def _first_m(spans: _Spans) -> float:
    """The distance to the first span ahead, if possible one over the fairway. Infinite if she has passed all."""
    ahead = [(not span.is_for_traffic, span.distance_m) for span in spans if not span.is_passed]
    return min(ahead)[1] if ahead else math.inf


def _key(thing: Charted) -> tuple[str, int]:
    return thing.cell, thing.record


def _between(width: UsableSize, ship: ShipFigures) -> Margin:
    return within(width, ship.beam_m, ship.settings.width_margin_m, is_rounded=ship.is_rounded)


def _has_clearance(opening: Opening) -> bool:
    return opening.clearance is not None and opening.clearance.metres is not None


def _are_abreast(spans: _Spans, one: Opening, other: Opening) -> bool:
    """Whether two spans are of one deck, and not of twin bridges."""
    return one.distance_m <= other.distance_m + spans[other][1] and other.distance_m <= one.distance_m + spans[one][1]


def _worst(openings: Sequence[Opening]) -> Opening:
    """Of spans that are judged alike, it is the lowest that has a clearance."""
    if len(openings) == 1:
        return openings[0]
    return min(openings, key=lambda opening: (opening.verdict[1].rank, _lowest(opening)))


def _lowest(opening: Opening) -> float:
    metres = opening.clearance.metres if opening.clearance else None
    return math.inf if metres is None else metres


def _side(taken: Opening, openings: Sequence[Opening]) -> str | None:
    """Which of the ways through it is. Spans that lie one behind the other are one way."""
    others_m = [
        opening.middle_m
        for opening in openings
        if taken.off_m(opening.middle_m) > 0 and opening.off_m(taken.middle_m) > 0
    ]
    if not others_m:
        return None
    if min(others_m) > taken.middle_m:
        return PORT
    return STARBOARD if max(others_m) < taken.middle_m else MIDDLE
