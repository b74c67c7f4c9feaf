"""Lock chambers, and the spans of all that crosses over the water, with their sizes. No axis is needed for these."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from inland_ecdis.base.geodesy import LocalPlane, metres_per_degree
from inland_ecdis.chart.geometry import in_metres
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.measures import rounded_down
from inland_ecdis.chart.part_names import contradicts
from inland_ecdis.chart.reference_levels import OtherLevel, ReferenceLevels
from inland_ecdis.chart.waterways.axis import may_be_one
from inland_ecdis.chart.waterways.charted import Charted, charted, feature_rows
from inland_ecdis.chart.waterways.depths import bounds_of, touching

LOCK, BRIDGE, GATE, PIPE, CABLE, CONVEYOR, TUNNEL = "lock", "bridge", "gate", "pipe", "cable", "conveyor", "tunnel"
_OVERHEAD = {BRIDGE: "bridge", GATE: "gatcon", PIPE: "pipohd", CABLE: "cblohd", CONVEYOR: "convyr", TUNNEL: "tunnel"}
ONE_LOCK_M = 100.0
_ONE_BRIDGE_M = 40.0  # twin bridges are one passage, with the clearance of the lower
_AT_CHAMBER_M = 30.0  # a gate or a bridge this near, and in line with a chamber, lies at its head
_ON_DECK_DEG = 3e-5  # two or three metres
_CARRIED = 0.9  # the share of a line that lies on a deck, or of a pier under it
_OPENING_BRIDGES = {2, 3, 4, 5, 6, 7}  # of CATBRG
_ARCH_SLICE = 13  # of CATBRG: one of the strips that an arch is cut into, each with its own clearance
_LOCK_GATE = 4  # of CATGAT
_CONTRADICTS = 1.3  # a basin that is so much longer and wider than its usable size casts doubt on that


class Group(NamedTuple):
    """The name and the ISRS code that the chart gives to several objects together."""

    name: str | None = None
    isrs: str | None = None


class UsableSize(NamedTuple):
    """A usable width or length."""

    metres: float | None
    perhaps_m: float | None = None  # a greater figure, where the chart contradicts itself


@dataclass(frozen=True, eq=False)
class Chamber:
    """One way through a lock. The chart may draw it in several parts, one behind the other."""

    basins: tuple[Charted, ...]
    lock: Charted  # the first basin of its lock, which stands for all of it
    group: Group
    width: UsableSize
    length: UsableSize
    centre_line: LineString  # in the metres of `plane`, and drawn out past both heads
    plane: LocalPlane
    gates: list[Charted]

    @property
    def thing(self) -> Charted:
        return self.basins[0]


@dataclass(frozen=True, eq=False)
class Span:
    """One part of a bridge, or of anything else that a vessel passes under."""

    thing: Charted
    group: Group
    clearance_m: float | None  # closed, if it opens
    opens: bool
    open_m: float | None
    width: UsableSize
    other_level: OtherLevel | None
    in_fairway: float | None  # the share of it that lies there; None if no fairway is charted near it
    chambers: frozenset[Chamber]  # those that it lies over


class StructureParts:
    """The chambers of each lock in a library, and the spans of each bridge, gate, pipe, cable, conveyor and tunnel."""

    def __init__(self, library: Library, levels: ReferenceLevels) -> None:
        self._levels = levels
        self._merits = {cell.name: cell.merit for cell in library.cells()}
        self._groups: dict[tuple[str, str], Group] = {}  # by the cell and the long name of a member
        for cell, name, isrs, links in feature_rows(
            library, "cell, name, isrs, links", ("c_aggr", "c_brga"), "name NOT NULL"
        ):
            self._groups.update({(cell, member): Group(name, isrs) for member in links.split()})
        self._fairways = _by_cell(charted(library, "fairwy"))
        self._piers = _by_cell(charted(library, "pylons"))
        basins = charted(library, "lokbsn", "lkbspt")
        self.locks = [self._chambers(self._uncovered(lock)) for lock in _clusters(basins, ONE_LOCK_M)]
        self._all_chambers = [chamber for lock in self.locks for chamber in lock for _ in chamber.basins]
        self._basin_bounds = bounds_of(basin for lock in self.locks for chamber in lock for basin in chamber.basins)
        self.overheads: list[tuple[str, list[Span]]] = []
        decks = charted(library, "bridge")
        for kind, acronym in _OVERHEAD.items():
            things = decks if kind == BRIDGE else charted(library, acronym)
            if kind == GATE:
                things = self._without_lock_gates(things)
            elif kind in (PIPE, CABLE):
                things = _without_carried(things, decks)
            for cluster in _clusters(things, _ONE_BRIDGE_M, self._may_be_one):
                parts = self._uncovered(cluster)
                if spans := [self._span(deck) for deck in parts if not self._is_pier(deck, parts)]:
                    self.overheads.append((kind, spans))

    def _chambers(self, basins: list[Charted]) -> list[Chamber]:
        """A part that lies in line with a larger one belongs to its chamber."""
        rows: list[tuple[list[Charted], LineString, LocalPlane]] = []
        for basin in sorted(basins, key=lambda basin: (basin.acronym.lower() != "lokbsn", -basin.shape.area)):
            row = next((row for row in rows if in_metres(basin.shape, row[2]).intersects(row[1])), None)
            if row:
                row[0].append(basin)
            else:
                plane = LocalPlane(*basin.place)
                rows.append(([basin], _centre_line(in_metres(basin.shape, plane)), plane))
        rows.sort(key=lambda row: basins.index(row[0][0]))
        chambers = []
        for parts, line, plane in rows:
            group = self._group(parts[0])
            names = [basin.name for basin in basins if self._group(basin) == group]
            group = Group() if contradicts(group.name, names) else group
            chambers.append(Chamber(tuple(parts), basins[0], group, *_width_and_length(parts), line, plane, []))
        return chambers

    def _without_lock_gates(self, gates: list[Charted]) -> list[Charted]:
        """Give each chamber its gates. A lock gate without a clearance swings or slides, and leaves the sky free."""
        overhead = []
        for gate in gates:
            chambers = self._chambers_under(gate)
            for chamber in chambers:
                chamber.gates.append(gate)
            is_lock_gate = bool(chambers) or (_LOCK_GATE in gate.codes("catgat") and self._is_near_lock(gate))
            if _clearance_m(gate) is not None or not is_lock_gate:
                overhead.append(gate)
        return overhead

    def _is_near_lock(self, thing: Charted) -> bool:
        return bool(touching(self._basin_bounds, LocalPlane(*thing.place).bounds(ONE_LOCK_M)))

    def _chambers_under(self, thing: Charted) -> frozenset[Chamber]:
        west, south, east, north = thing.shape.bounds
        wide, high = (_AT_CHAMBER_M / metres for metres in metres_per_degree(south))
        near = touching(self._basin_bounds, (west - wide, south - high, east + wide, north + high))
        found = set()
        for chamber in {self._all_chambers[index] for index in near}:
            shape = in_metres(thing.shape, chamber.plane)
            slack_m = (chamber.width.metres or 0.0) / (2 if shape.geom_type == "Point" else 4)
            is_near = any(_apart_m(basin.shape, thing.shape) <= _AT_CHAMBER_M for basin in chamber.basins)
            if is_near and shape.distance(chamber.centre_line) <= max(slack_m, 1.0):
                found.add(chamber)
        return frozenset(found)

    def _span(self, deck: Charted) -> Span:
        categories = deck.codes("catbrg")
        opens = not _OPENING_BRIDGES.isdisjoint(categories)
        clearance_m = _clearance_m(deck)
        around = LocalPlane(*deck.place).bounds(ONE_LOCK_M)
        fairways = self._fairways[deck.cell]
        has_fairway = bool(touching(np.array([shape.bounds for shape in fairways]).reshape(-1, 4), around))
        return Span(
            deck,
            self._group(deck),
            clearance_m,
            opens,
            _least([deck.number("VERCOP")]) if opens else None,
            UsableSize(None if _ARCH_SLICE in categories else _least([deck.number("HORCLR")])),
            self._levels.of_clearance(deck.cell, deck.shape, deck.attributes) if clearance_m else None,
            _share(deck.shape, fairways) if has_fairway else None,
            self._chambers_under(deck),
        )

    def _is_pier(self, deck: Charted, parts: Sequence[Charted]) -> bool:
        """Whether a part without a clearance is mostly pier, or is the short piece over one between two spans."""
        if _clearance_m(deck) is not None:
            return False
        piers = [pier for pier in self._piers[deck.cell] if pier.intersects(deck.shape)]
        if _share(deck.shape, piers) >= 0.5:
            return True
        if not any(_share(pier, [deck.shape]) >= _CARRIED for pier in piers):
            return False
        spans = [part.shape for part in parts if _clearance_m(part) and _apart_m(part.shape, deck.shape) < 1]
        return len(spans) >= 2 and all(2 * deck.shape.area < span.area for span in spans)

    def _group(self, part: Charted) -> Group:
        return self._groups.get((part.cell, part.long_name), Group())

    def _may_be_one(self, a: Charted, b: Charted) -> bool:
        return may_be_one(self._group(a).name, self._group(b).name)

    def _uncovered(self, parts: Sequence[Charted]) -> list[Charted]:
        """Leave out each part that a better cell draws too."""
        kept = []
        for part in parts:
            merit = self._merits.get(part.cell, ())
            if _share(part.shape, [other.shape for other in parts if self._merits.get(other.cell, ()) > merit]) < 0.5:
                kept.append(part)
        return kept


def _without_carried(lines: list[Charted], decks: list[Charted]) -> list[Charted]:
    """Leave out each pipe or cable that runs along a bridge and has no clearance of its own."""
    bounds = bounds_of(decks)
    kept = []
    for line in lines:
        near = [decks[index].shape.buffer(_ON_DECK_DEG) for index in touching(bounds, line.shape.bounds)]
        if _clearance_m(line) is not None or _share(line.shape, [unary_union(near)]) < _CARRIED:
            kept.append(line)
    return kept


def _clearance_m(thing: Charted) -> float | None:
    """Closed, if it opens, and at a safe distance from a power line."""
    return _least([thing.number(acronym) for acronym in ("VERCCL", "VERCLR", "VERCSA")])


def _width_and_length(parts: Sequence[Charted]) -> tuple[UsableSize, UsableSize]:
    """The parts of a basin add up. Of whole basins in a row, as in a staircase lock, the shortest counts."""
    whole = [part for part in parts if part.acronym.lower() == "lokbsn"]
    length_m = _least([part.number("horcll") or part.number("HORLEN") for part in whole])
    lengths_m = [part.number("horcll") or part.number("HORLEN") for part in parts if part not in whole]
    if length_m is None and lengths_m and None not in lengths_m:
        length_m = sum(filter(None, lengths_m))
    width_m = _least([part.number("horclw") or part.number("HORCLR") or part.number("HORWID") for part in parts])
    built_width_m, built_length_m = parts[0].number("HORWID") or 0.0, parts[0].number("HORLEN") or 0.0
    if width_m and length_m and min(built_width_m / width_m, built_length_m / length_m) > _CONTRADICTS:
        return UsableSize(width_m, built_width_m), UsableSize(length_m, built_length_m)
    return UsableSize(width_m), UsableSize(length_m)


def _least(values: Sequence[float | None]) -> float | None:
    return min((rounded_down(value) for value in values if value is not None), default=None)


def _centre_line(basin: BaseGeometry) -> LineString:
    """The long axis of a basin whose middle is the origin, drawn out by a lock's length."""
    box = basin.minimum_rotated_rectangle
    corners = np.array(box.exterior.coords if box.geom_type == "Polygon" else box.coords)[:, :2]
    side = max(np.diff(corners, axis=0), key=lambda side: math.hypot(*side), default=np.zeros(2))
    length_m = math.hypot(*side)
    end = side * (0.5 + ONE_LOCK_M / length_m) if length_m else np.array([0.01, 0.0])
    return LineString([-end, end])


def _apart_m(a: BaseGeometry, b: BaseGeometry) -> float:
    west, south, _, _ = a.bounds
    plane = LocalPlane(west, south)
    return in_metres(a, plane).distance(in_metres(b, plane))


def _by_cell(things: Sequence[Charted]) -> dict[str, list[BaseGeometry]]:
    shapes = defaultdict(list)
    for thing in things:
        shapes[thing.cell].append(thing.shape)
    return shapes


def _share(shape: BaseGeometry, covers: Sequence[BaseGeometry]) -> float:
    """How much of an area, a line or a point lies in the covers."""
    common = [shape.intersection(cover) for cover in covers if cover.intersects(shape)]
    if shape.area:
        return sum(part.area for part in common) / shape.area
    return sum(part.length for part in common) / shape.length if shape.length else float(bool(common))


def _clusters(
    things: Sequence[Charted], within_m: float, belong: Callable[[Charted, Charted], bool] = lambda a, b: True
) -> Iterator[list[Charted]]:
    """Group the things that are near each other, directly or by way of others."""
    west, south, east, north = np.array([thing.shape.bounds for thing in things]).reshape(-1, 4).T
    left = np.ones(len(things), bool)
    for first in range(len(things)):
        if not left[first]:
            continue
        left[first] = False
        members = [first]
        for member in members:
            wide, high = (within_m / metres for metres in metres_per_degree(south[member]))
            near = (west <= east[member] + wide) & (east >= west[member] - wide)
            near &= (south <= north[member] + high) & (north >= south[member] - high)
            for other in np.flatnonzero(near & left).tolist():
                if (
                    belong(things[member], things[other])
                    and _apart_m(things[member].shape, things[other].shape) <= within_m
                ):
                    left[other] = False
                    members.append(other)
        yield [things[member] for member in sorted(members)]
