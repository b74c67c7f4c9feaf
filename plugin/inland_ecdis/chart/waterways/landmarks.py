"""What the chart has along the waterways, by its place on the axis. See docs/reference/way-ahead.md."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

import numpy as np

from inland_ecdis.base.geodesy import WGS84, Bounds
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.reference_levels import ReferenceLevels
from inland_ecdis.chart.waterways.bans import Zone, bans
from inland_ecdis.chart.waterways.charted import BANK_M, Charted, charted
from inland_ecdis.chart.waterways.depths import Depths, UnderWater, bounds_of, touching
from inland_ecdis.chart.waterways.flow import Flow, witnesses
from inland_ecdis.chart.waterways.queries import Waterways
from inland_ecdis.chart.waterways.structure_parts import BRIDGE, LOCK, StructureParts
from inland_ecdis.chart.waterways.structures import GAUGE, SIGNAL, Landmark, placed_lock, placed_overhead
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.chart.waterways.ways_ahead import Start

_MARGIN_M = 100.0  # before and after a bridge or a lock: about a vessel's length, and more than most meetings' error
_BESIDE_LINE_M = 50.0  # the depths that are read to each side of a line


class Obstacles:
    """All of a library that a vessel may not fit under, through or over, ready to be placed along any axis."""

    def __init__(self, library: Library) -> None:
        levels = ReferenceLevels(library)
        self.under_water = UnderWater(library, levels)
        self._parts = StructureParts(library, levels)
        self._lock_names = {chamber.group.name for lock in self._parts.locks for chamber in lock}
        self._lock_bounds = _around([[chamber.thing for chamber in lock] for lock in self._parts.locks])
        self._overhead_bounds = _around([[span.thing for span in spans] for _, spans in self._parts.overheads])
        self._cell_bounds = np.array([cell.bbox for cell in library.cells()]).reshape(-1, 4)

    def covers(self, bounds: Bounds) -> bool:
        """Whether a cell may reach into these bounds."""
        return bool(touching(self._cell_bounds, bounds))

    def placed(self, waterways: Waterways, bounds: Bounds = (-360, -90, 360, 90)) -> Iterator[Landmark]:
        for index in touching(self._lock_bounds, bounds):
            yield placed_lock(waterways.axis, self._parts.locks[index])
        for index in touching(self._overhead_bounds, bounds) if waterways else ():
            if overhead := placed_overhead(waterways.axis, *self._parts.overheads[index], self._lock_names):
                yield overhead


class Landmarks:
    """The locks, bridges, signals, gauges, bans and depths along the axis, and the direction of downstream.

    It is built once, off the window's thread. Without a library there is only the direction of an axis file.
    """

    def __init__(self, waterways: Waterways, library: Library | None = None) -> None:
        self.library = library
        self._axis = waterways.axis
        self._locks: list[Landmark] = []
        self.gauges: list[Landmark] = []
        self._marks: dict[int, list[Landmark]] = defaultdict(list)  # by piece of the axis, as are the zones
        self._zones: dict[int, list[Zone]] = defaultdict(list)
        self.flow = Flow(waterways)
        self.obstacles = Obstacles(library) if library else None
        self.depths = Depths(self.obstacles.under_water if self.obstacles else None, waterways.axis)
        if library is None or self.obstacles is None:
            return
        structures = list(self.obstacles.placed(waterways))
        self._locks = [mark for mark in structures if mark.kind == LOCK]
        posts = list(_signals_and_gauges(library, waterways))
        self.gauges = [post for post in posts if post.kind == GAUGE]
        if not waterways:
            return
        bridges, notices = [mark for mark in structures if mark.kind == BRIDGE], charted(library, "notmrk")
        self.flow = Flow(waterways, witnesses(library, waterways, notices, bridges))
        for mark in (*structures, *posts):
            self._add(mark)
        zones = [zone for mark in (*self._locks, *bridges) for zone in _zones_around(mark, waterways)]
        for zone in (*zones, *bans(library, waterways, self.flow, notices)):
            self._zones[self._axis.piece_at(zone.from_m)].append(zone)

    @classmethod
    def along_line(cls, line: Waterways, obstacles: Obstacles, bounds: Bounds) -> Landmarks:
        """Only the obstacles within these bounds, along a line that is no waterway's axis."""
        landmarks = cls(line)
        landmarks.depths = Depths(obstacles.under_water, line.axis, _BESIDE_LINE_M)
        for mark in obstacles.placed(line, bounds):
            landmarks._add(mark)
        return landmarks

    def _add(self, mark: Landmark) -> None:
        pieces = {self._axis.piece_at(from_m) for from_m, _ in mark.stretches}
        for piece in pieces | {extent.piece for span in mark.spans for extent in span.extents}:
            self._marks[piece].append(mark)

    def near(self, way: Way) -> list[Landmark]:
        """Each landmark once that lies at a piece of axis that the way runs on, ahead or not."""
        return list(dict.fromkeys(mark for piece in way.senses for mark in self._marks.get(piece, ())))

    def along(self, way: Way) -> Iterator[tuple[float, Landmark]]:
        """Each landmark on the way once, with its distance."""
        for mark in self.near(way):
            distances_m = (way.reaches(*stretch) for stretch in mark.stretches)
            if reached_m := [distance_m for distance_m in distances_m if distance_m is not None]:
                yield min(reached_m), mark

    def zones_at(self, at_m: float, sense: int, day: date | None = None) -> set[str]:
        """LOCK, BRIDGE and the bans that hold there for a vessel going in this sense, on a day or on any."""
        return {
            zone.what
            for zone in self._zones.get(self._axis.piece_at(at_m), ())
            if zone.from_m <= at_m <= zone.to_m
            and zone.sense in (0, sense)
            and (day is None or any(thing.in_force(day) for thing in zone.things))
        }

    def zones_near(self, way: Way) -> list[Zone]:
        """The zones on the pieces of axis that the way runs on, ahead or not."""
        return [zone for piece in way.senses for zone in self._zones.get(piece, ())]

    def lock_near(self, lon: float, lat: float, within_m: float = 300.0) -> Landmark | None:
        away_m = [WGS84.inv(lon, lat, lock.lon, lock.lat)[2] for lock in self._locks]
        return self._locks[away_m.index(min(away_m))] if away_m and min(away_m) <= within_m else None


def _around(groups: Sequence[Sequence[Charted]]) -> np.ndarray:
    """The bounds of each group of objects."""
    bounds = map(bounds_of, groups)
    return np.array([(*each[:, :2].min(axis=0), *each[:, 2:].max(axis=0)) for each in bounds]).reshape(-1, 4)


def _signals_and_gauges(library: Library, waterways: Waterways) -> Iterator[Landmark]:
    for kind, acronym in ((SIGNAL, "sistat"), (GAUGE, "wtwgag")):
        for post in charted(library, acronym):
            feet = tuple((at_m, at_m) for at_m in waterways.feet_near(*post.place, BANK_M))
            yield Landmark(kind, post.name, post.isrs, *post.place, feet, post=post)


def _zones_around(mark: Landmark, waterways: Waterways) -> Iterator[Zone]:
    """The zones of a lock or a bridge. A piece of axis often ends there, so the margins follow the network."""
    things = (*(chamber.part.thing for chamber in mark.chambers), *(span.part.thing for span in mark.spans))
    for from_m, to_m in mark.stretches:
        yield Zone(from_m, to_m, mark.kind, things)
        for at_m, sense in ((from_m, -1), (to_m, 1)):
            for leg in Way(waterways.network, Start(at_m, sense, 0.0), _MARGIN_M).legs:
                yield Zone(*leg.stretch, mark.kind, things)
