"""All that lies under the water along the axis. A library holds far too much to read it all, so it goes by blocks."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import Bounds
from inland_ecdis.chart.absent import DatedObjects
from inland_ecdis.chart.geometry import from_blob
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.measures import is_sounded
from inland_ecdis.chart.reference_levels import LOWER, ReferenceLevels
from inland_ecdis.chart.schema import HIDDEN, envelope_of
from inland_ecdis.chart.waterways.axis import Axis
from inland_ecdis.chart.waterways.barriers import BARRIERS, Barriers
from inland_ecdis.chart.waterways.charted import Charted, charted, dangers
from inland_ecdis.chart.waterways.cross_sections import HALF_WIDTH_M, STEP_M, Cells, CrossSections, columns
from inland_ecdis.chart.waterways.way import Way

AREA, SOUNDING, WRECK, OBSTRUCTION, ROCK, SILL = "area", "sounding", "wreck", "obstruction", "rock", "sill"
_DANGERS = {"WRECKS": WRECK, "OBSTRN": OBSTRUCTION, "UWTROC": ROCK}
_AT_THE_SURFACE = {1, 2, 4, 5, 7, 8}  # of WATLEV: dry at some level, awash or floating
_SHOWING_WRECKS = {4, 5}  # of CATWRK
_BLOCK_M = 500.0
_KEPT_BLOCKS = 64
_KEPT_STRIPS = 64
_GRAZED_COLUMNS = 2
_FREE = re.compile(b"\0+")
_IN_BOUNDS = "maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
_AREAS = (
    "SELECT cell, record, cells.kind = 'bathymetric', shallow_m, deep_m, areas.geom "
    "FROM rtree_areas_geom CROSS JOIN areas ON areas.fid = id JOIN cells USING (cell) "
    f"WHERE {_IN_BOUNDS} AND style = 'depth' AND covered != {HIDDEN}"
)
_SOUNDINGS = (
    "SELECT cell, record, shallow_m, geom FROM rtree_texts_geom CROSS JOIN texts ON fid = id "
    f"WHERE {_IN_BOUNDS} AND style = 'sounding' AND covered != {HIDDEN} AND shallow_m NOT NULL"
)


class Bottom(NamedTuple):
    """A depth area, an object under the water, or a barrier."""

    kind: str
    depth_m: float | None  # below the chart's reference level; of an area, its lower limit
    deep_m: float | None = None  # of an area: its upper limit
    is_at_most: bool = False  # the area has no lower limit, and `depth_m` is its upper one
    name: str | None = None

    @property
    def is_barrier(self) -> bool:
        return self.kind in BARRIERS


@dataclass(frozen=True, eq=False)
class _Block:
    """The grids of one stretch of the axis."""

    bottoms: np.ndarray  # the shallowest first; the last is None, for water without a depth
    depths_m: np.ndarray  # of the bottoms, infinite for the last
    is_sounded: np.ndarray  # of the bottoms
    least: np.ndarray  # indices into the bottoms
    things: list[Bottom]  # the objects of unknown depth, and the barriers
    unsounded: np.ndarray | None  # both count the things from 1
    barriers: np.ndarray
    water_m: np.ndarray  # as the next, of the depth areas
    fairway_m: np.ndarray  # for each row, how far right of the axis the fairway begins and ends; NaN if it has none


class _Rows(NamedTuple):
    """The rows of a block that a way passes."""

    block: _Block
    rows: slice  # up the scale
    sense: int
    sections: slice  # of the bed


class UnderLane(NamedTuple):
    """What a hull passes over, with one value for each cross section."""

    depth_m: np.ndarray  # the least; infinite where there is none
    bottoms: np.ndarray  # what has that depth, or None
    is_sounded: np.ndarray  # all across the hull
    unsounded_objects: dict[int, Bottom]  # by section
    barriers: dict[int, Bottom]


class Bed:
    """The cross sections of a way. Distances across count to starboard of the axis."""

    def __init__(self, parts: list[_Rows], distance_m: np.ndarray, length_m: np.ndarray) -> None:
        self._parts = parts
        self.distance_m = distance_m  # to where each section begins
        self.length_m = length_m
        self.fairway_port_m, self.fairway_starboard_m = self._edges_m(lambda block: block.fairway_m)

    def _edges_m(self, of_block: Callable[[_Block], np.ndarray]) -> np.ndarray:
        edges_m = [sense * of_block(block)[rows][::sense, ::sense] for block, rows, sense, _ in self._parts]
        return np.concatenate(edges_m).T if edges_m else np.full((2, len(self.distance_m)), np.nan)

    def under(self, port_m: np.ndarray, starboard_m: np.ndarray) -> UnderLane:
        """What lies between two lines, each given by its place in every section."""
        count = len(self.distance_m)
        found = UnderLane(np.full(count, math.inf), np.empty(count, object), np.zeros(count, bool), {}, {})
        sides = {
            sense: columns(sense * np.array([port_m, starboard_m][::sense]))
            for sense in {part.sense for part in self._parts}
        }
        for block, rows, sense, here in self._parts:
            first, stop = sides[sense][:, here][:, ::sense]
            strip = _strip(block, rows.start, first.tobytes(), stop.tobytes())
            found.depth_m[here] = strip.depth_m[::sense]
            found.bottoms[here] = strip.bottoms[::sense]
            found.is_sounded[here] = strip.is_sounded[::sense]
            start = here.start if sense > 0 else here.stop - 1
            for things, in_strip in zip(found[3:], strip[3:]):
                things.update((start + sense * row, thing) for row, thing in [*in_strip.items()][::sense])
        return found

    def has_barrier(self, from_m: float, to_m: float, port_m: float, starboard_m: float) -> bool:
        first, last = np.searchsorted(self.distance_m, (from_m - STEP_M, to_m)).tolist()
        return any(grid.any() for _, grid in self._barriers(first, last + 1, port_m, starboard_m))

    def closed_at(self, first: int, stop: int, needed_m: float) -> int | None:
        """The first of these sections that no way of this width reaches, within the fairway or else the water."""
        port_m, starboard_m = self.fairway_port_m[first:stop], self.fairway_starboard_m[first:stop]
        if np.isnan(port_m).all():
            port_m, starboard_m = self._edges_m(lambda block: block.water_m)[:, first:stop]
        if np.isnan(port_m).all() or np.nanmax(starboard_m) - np.nanmin(port_m) < needed_m:
            return None
        reached = [(0, 2 * HALF_WIDTH_M)]
        for start, grid in self._barriers(first, stop, np.nanmin(port_m), np.nanmax(starboard_m)):
            is_taken = grid > 0
            for row in [0, *(np.flatnonzero((is_taken[1:] != is_taken[:-1]).any(axis=1)) + 1).tolist()]:
                reached = [
                    (low, high)
                    for low, high in (run.span() for run in _FREE.finditer(is_taken[row].tobytes()))
                    if any(min(high, to) - max(low, since) >= needed_m for since, to in reached)
                ]
                if not reached:
                    return start + row
        return None

    def _barriers(self, first: int, stop: int, port_m: float, starboard_m: float) -> Iterator[tuple[int, np.ndarray]]:
        """The grids of these sections, each with its first section, in the way's order and from port to starboard."""
        for block, rows, sense, here in self._parts:
            low, high = max(first, here.start), min(stop, here.stop)
            if low < high:
                across = slice(*columns(sense * np.array([port_m, starboard_m][::sense])).tolist())
                yield low, block.barriers[rows, across][::sense, ::sense][low - here.start : high - here.start]


@lru_cache(_KEPT_STRIPS)
def _strip(block: _Block, row: int, first_columns: bytes, stop_columns: bytes) -> UnderLane:
    """What lies between two columns of each row from this one on. Most of a lane is the same as a second ago."""
    first, stop = np.frombuffer(first_columns, int), np.frombuffer(stop_columns, int)
    last = np.minimum(np.maximum(stop - 1, first), 2 * HALF_WIDTH_M - 1)
    across = np.minimum(first + np.arange((stop - first).max() + 1)[:, None], last)
    cells = across + 2 * HALF_WIDTH_M * np.arange(row, row + len(first))
    indices = block.least.take(cells)
    least = indices.min(axis=0)
    # A wall that the hull only grazes is not in its way.
    inner = cells[
        np.minimum(_GRAZED_COLUMNS, len(cells) // 2) : max(len(cells) - _GRAZED_COLUMNS - 1, len(cells) // 2 + 1)
    ]
    return UnderLane(
        block.depths_m[least],
        block.bottoms[least],
        block.is_sounded[indices].all(axis=0),
        {} if block.unsounded is None else _by_row(block.unsounded.take(cells), block.things),
        _by_row(block.barriers.take(inner), block.things),
    )


def _by_row(indices: np.ndarray, things: list[Bottom]) -> dict[int, Bottom]:
    most = indices.max(axis=0)
    return {row: things[most[row] - 1] for row in np.flatnonzero(most).tolist()}


class UnderWater:
    """The objects of a library that the depth areas do not show, and its fairways."""

    def __init__(self, library: Library, levels: ReferenceLevels) -> None:
        self.library = library
        self.has_cells = bool(library.cells())
        self.barriers = Barriers(library)
        self.dated = DatedObjects(library)
        self.objects: list[tuple[Charted, Bottom]] = [(danger, _danger(danger)) for danger in dangers(library)]
        for sill in charted(library, "lokbsn", "lkbspt", "gatcon", "excnst"):
            depth_m = sill.number("DRVAL1")
            if depth_m is not None and depth_m > 0:  # producers write 0 for a sill that they do not know
                self.objects.append((sill, Bottom(SILL, depth_m, name=sill.name)))
        for thing, bottom in list(self.objects):
            other = levels.of_depth(thing.cell, thing.shape, thing.attributes)
            if bottom.depth_m is not None and other and other.relation != LOWER:
                self.objects.append((thing, bottom._replace(depth_m=None)))  # there may be less than its figure
        self.fairways = charted(library, "fairwy")
        self.object_bounds = bounds_of(thing for thing, _ in self.objects)
        self.fairway_bounds = bounds_of(self.fairways)


class Depths:
    """Reads the bed of a way block by block as needed, and keeps the latest blocks."""

    def __init__(self, under_water: UnderWater | None, axis: Axis, reach_m: float = HALF_WIDTH_M) -> None:
        self._reach_m = reach_m  # to each side of the axis
        self._under_water = under_water
        self._axis = axis
        self._block = lru_cache(_KEPT_BLOCKS)(self._read_block)

    def bed(self, way: Way, day: date) -> Bed:
        chart = self._under_water
        if chart is None or not chart.has_cells:
            return Bed([], np.zeros(1), np.array([way.length_m]))
        parts, distances_m, lengths_m = [], [np.empty(0)], [np.empty(0)]
        count = 0
        for leg in way.legs:
            low_m, high_m = leg.stretch
            start_m = self._axis.on_piece(low_m, -math.inf)
            numbers = range(int((low_m - start_m) // _BLOCK_M), math.ceil((high_m - start_m) / _BLOCK_M))
            for from_m in (start_m + number * _BLOCK_M for number in numbers[:: leg.sense]):
                try:
                    block = self._block(chart, from_m, day)
                except InputError:  # the library is busy or gone: the depth is unknown now, and is asked for again
                    block = _NO_DEPTHS
                first = max(math.floor((low_m - from_m) / STEP_M), 0)
                stop = min(math.ceil((high_m - from_m) / STEP_M), len(block.least))
                if first < stop and low_m < high_m:
                    edges_m = from_m + STEP_M * np.arange(first, stop + 1)
                    edges_m[0], edges_m[-1] = max(edges_m[0], low_m), min(edges_m[-1], high_m)
                    past_m = edges_m - low_m if leg.sense > 0 else high_m - edges_m[::-1]
                    distances_m.append(leg.after_m + past_m[:-1])
                    lengths_m.append(past_m[1:] - past_m[:-1])
                    parts.append(_Rows(block, slice(first, stop), leg.sense, slice(count, count + stop - first)))
                    count += stop - first
        return Bed(parts, np.concatenate(distances_m), np.concatenate(lengths_m))

    def _read_block(self, chart: UnderWater, from_m: float, day: date) -> _Block:
        sections = CrossSections(self._axis, from_m, self._axis.on_piece(from_m, _BLOCK_M), self._reach_m)
        absent = chart.dated.absent_on(day)
        areas = _areas(chart.library, sections, absent)
        objects = [
            (Bottom(SOUNDING, depth_m), sections.under_point(*envelope_of(blob)[::2]))
            for cell, record, depth_m, blob in chart.library.query(_SOUNDINGS, *sections.bounds)
            if record not in absent.get(cell, ())
        ]
        for thing, bottom in (chart.objects[index] for index in touching(chart.object_bounds, sections.bounds)):
            if thing.in_force(day):
                objects.append((bottom, sections.under_object(thing.shape)))
        for kind, name, is_submerged, covered in chart.barriers.within(sections, absent):
            objects.append((Bottom(OBSTRUCTION if is_submerged else kind, None, name=name), covered))
        fairway_m = np.full((sections.count, 2), np.nan)
        for fairway in (chart.fairways[index] for index in touching(chart.fairway_bounds, sections.bounds)):
            for row, cells in sections.under_area(fairway.shape) if fairway.in_force(day) else ():
                left_m, right_m = fairway_m[row]
                fairway_m[row] = (
                    np.fmin(left_m, cells.start - HALF_WIDTH_M),
                    np.fmax(right_m, cells.stop - HALF_WIDTH_M),
                )
        return _painted(areas, objects, fairway_m, self._reach_m)


_Covering = tuple[Bottom, Iterator[Cells]]


def _areas(library: Library, sections: CrossSections, absent: dict[str, set[int]]) -> list[_Covering]:
    """The depth areas, each after those that it overrules: a survey the base cell, and else the shallower."""
    ranked = []
    for cell, record, is_survey, shallow_m, deep_m, blob in library.query(_AREAS, *sections.bounds):
        if is_sounded(shallow_m, deep_m):
            rank, bottom = (True, is_survey, -shallow_m), Bottom(AREA, shallow_m, deep_m)
        elif shallow_m is None and deep_m is not None:
            rank, bottom = (False, is_survey, -deep_m), Bottom(AREA, deep_m, deep_m, is_at_most=True)
        else:
            continue
        if record not in absent.get(cell, ()) and (shape := from_blob(blob)):
            ranked.append((rank, (bottom, sections.under_area(shape))))
    return [area for _, area in sorted(ranked, key=lambda pair: pair[0])]


def _painted(areas: list[_Covering], objects: list[_Covering], fairway_m: np.ndarray, reach_m: float) -> _Block:
    """An object counts where it is shallower than its area. What has no depth goes into other grids."""
    known = dict.fromkeys(bottom for bottom, _ in objects + areas if bottom.depth_m is not None)
    bottoms = sorted(known, key=lambda bottom: (bottom.depth_m, bottom.is_at_most, bottom.kind != AREA))
    index_of = {bottom: index for index, bottom in enumerate(bottoms)}
    least = np.full((len(fairway_m), 2 * HALF_WIDTH_M), len(bottoms), np.uint16)
    for bottom, covered in areas:
        index = index_of[bottom]
        for cells in covered:
            least[cells] = index
    is_water = least < len(bottoms)
    water_m = np.column_stack([is_water.argmax(axis=1) - HALF_WIDTH_M, HALF_WIDTH_M - is_water[:, ::-1].argmax(axis=1)])
    water_m = np.where(is_water.any(axis=1)[:, None], water_m.clip(-reach_m, reach_m), np.nan)
    things: list[Bottom] = []
    unsounded, barriers = np.zeros_like(least), np.zeros_like(least)
    for bottom, covered in sorted(objects, key=lambda pair: BARRIERS.index(pair[0].kind) if pair[0].is_barrier else 0):
        if bottom.depth_m is None:
            things.append(bottom)
            grid = barriers if bottom.is_barrier else unsounded
            for cells in covered:
                grid[cells] = len(things)
        else:
            for cells in covered:
                least[cells] = np.minimum(least[cells], index_of[bottom])
    as_array = np.empty(len(bottoms) + 1, object)
    for index, bottom in enumerate(bottoms):
        as_array[index] = bottom
    return _Block(
        as_array,
        np.array([*(bottom.depth_m for bottom in bottoms), math.inf]),
        np.array([*(not bottom.is_at_most for bottom in bottoms), False]),
        least,
        things,
        unsounded if unsounded.any() else None,
        barriers,
        water_m,
        fairway_m,
    )


_NO_DEPTHS = _painted([], [], np.full((round(_BLOCK_M / STEP_M), 2), np.nan), 0.0)


def _danger(danger: Charted) -> Bottom:
    depth_m = danger.number("VALSOU")
    if depth_m is None and (danger.codes("watlev") & _AT_THE_SURFACE or danger.codes("catwrk") & _SHOWING_WRECKS):
        depth_m = 0.0
    return Bottom(_DANGERS.get(danger.acronym.upper(), OBSTRUCTION), depth_m, name=danger.name)


def bounds_of(things: Iterable[Charted]) -> np.ndarray:
    return np.array([thing.shape.bounds for thing in things]).reshape(-1, 4)


def touching(bounds: np.ndarray, wanted: Bounds) -> list[int]:
    """The rows of `bounds_of` that reach into the wanted bounds."""
    return np.flatnonzero(
        (bounds[:, 2:] >= wanted[:2]).all(axis=1) & (bounds[:, :2] <= wanted[2:]).all(axis=1)
    ).tolist()
