"""All that lies under the water along the axis. A library holds far too much to read it all, so it goes by blocks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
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
from inland_ecdis.chart.waterways.charted import Charted, charted, dangers
from inland_ecdis.chart.waterways.cross_sections import HALF_WIDTH_M, STEP_M, Cells, CrossSections, columns
from inland_ecdis.chart.waterways.way import Way

AREA, SOUNDING, WRECK, OBSTRUCTION, ROCK, SILL = "area", "sounding", "wreck", "obstruction", "rock", "sill"
_DANGERS = {"WRECKS": WRECK, "OBSTRN": OBSTRUCTION, "UWTROC": ROCK}
_AT_THE_SURFACE = {1, 2, 4, 5, 7, 8}  # of WATLEV: dry at some level, awash or floating
_SHOWING_WRECKS = {4, 5}  # of CATWRK
_BLOCK_M = 500.0
_KEPT_BLOCKS = 64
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
    """A depth area, or an object under the water."""

    kind: str
    depth_m: float | None  # below the chart's reference level; of an area, its lower limit
    deep_m: float | None = None  # of an area: its upper limit
    is_at_most: bool = False  # the area has no lower limit, and `depth_m` is its upper one
    name: str | None = None


class _Block(NamedTuple):
    """The grid of one stretch of the axis. Its cells hold indices into the two lists."""

    bottoms: list[Bottom | None]  # the shallowest first; the last is None, for water without a depth
    depths_m: np.ndarray  # of the bottoms, infinite for the last
    is_sounded: np.ndarray  # of the bottoms
    least: np.ndarray
    unsounded_objects: list[Bottom | None]  # the first is None
    unsounded: np.ndarray | None
    fairway_m: np.ndarray  # for each row, how far right of the axis the fairway begins and ends; NaN if it has none


class _Rows(NamedTuple):
    """The rows of a block that a way passes, in its order."""

    block: _Block
    rows: np.ndarray
    sense: int


class UnderLane(NamedTuple):
    """What a hull passes over, with one value for each cross section."""

    depth_m: np.ndarray  # the least; infinite where there is none
    bottoms: list[Bottom | None]  # what has that depth
    is_sounded: np.ndarray  # all across the hull
    unsounded_objects: dict[int, Bottom]  # by section


class Bed:
    """The cross sections of a way. Distances across count to starboard of the axis."""

    def __init__(self, parts: list[_Rows], distance_m: np.ndarray, length_m: np.ndarray) -> None:
        self._parts = parts
        self.distance_m = distance_m  # to where each section begins
        self.length_m = length_m
        edges_m = [sense * block.fairway_m[rows][:, ::sense] for block, rows, sense in parts]
        self.fairway_port_m, self.fairway_starboard_m = np.concatenate([np.empty((0, 2)), *edges_m]).T

    def under(self, port_m: np.ndarray, starboard_m: np.ndarray) -> UnderLane:
        """What lies between two lines, each given by its place in every section."""
        count = len(self.distance_m)
        found = UnderLane(np.empty(count), [], np.empty(count, bool), {})
        for block, rows, sense in self._parts:
            here = slice(len(found.bottoms), len(found.bottoms) + len(rows))
            first, stop = (columns(sense * side_m[here]) for side_m in (port_m, starboard_m)[::sense])
            last = np.minimum(np.maximum(stop - 1, first), 2 * HALF_WIDTH_M - 1)
            cells = rows[:, None], np.minimum(first[:, None] + np.arange((stop - first).max() + 1), last[:, None])
            indices = block.least[cells]
            least = indices.min(axis=1)
            found.depth_m[here] = block.depths_m[least]
            found.is_sounded[here] = block.is_sounded[indices].all(axis=1)
            found.bottoms.extend(map(block.bottoms.__getitem__, least.tolist()))
            if block.unsounded is not None:
                for section, index in enumerate(block.unsounded[cells].max(axis=1).tolist(), here.start):
                    if unsounded := block.unsounded_objects[index]:
                        found.unsounded_objects[section] = unsounded
        return found


class UnderWater:
    """The objects of a library that the depth areas do not show, and its fairways."""

    def __init__(self, library: Library, levels: ReferenceLevels) -> None:
        self.library = library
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
        parts, distances_m, lengths_m = [], [np.empty(0)], [np.empty(0)]
        for leg in way.legs:
            low_m, high_m = leg.stretch
            start_m = self._axis.on_piece(low_m, -math.inf)
            numbers = range(int((low_m - start_m) // _BLOCK_M), math.ceil((high_m - start_m) / _BLOCK_M))
            for from_m in (start_m + number * _BLOCK_M for number in numbers[:: leg.sense]):
                try:
                    block = self._block(from_m, day)
                except InputError:  # the library is busy or gone: the depth is unknown now, and is asked for again
                    block = _NO_DEPTHS
                edges_m = np.clip(from_m + STEP_M * np.arange(len(block.least) + 1), low_m, high_m)
                rows = np.flatnonzero(np.diff(edges_m) > 0)[:: leg.sense]
                if len(rows):
                    parts.append(_Rows(block, rows, leg.sense))
                    near_m = edges_m[rows] - low_m if leg.sense > 0 else high_m - edges_m[rows + 1]
                    distances_m.append(leg.after_m + near_m)
                    lengths_m.append(np.diff(edges_m)[rows])
        return Bed(parts, np.concatenate(distances_m), np.concatenate(lengths_m))

    def _read_block(self, from_m: float, day: date) -> _Block:
        chart = self._under_water
        if chart is None:
            return _NO_DEPTHS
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
        fairway_m = np.full((sections.count, 2), np.nan)
        for fairway in (chart.fairways[index] for index in touching(chart.fairway_bounds, sections.bounds)):
            for row, cells in sections.under_area(fairway.shape) if fairway.in_force(day) else ():
                left_m, right_m = fairway_m[row]
                fairway_m[row] = (
                    np.fmin(left_m, cells.start - HALF_WIDTH_M),
                    np.fmax(right_m, cells.stop - HALF_WIDTH_M),
                )
        return _painted(areas, objects, fairway_m)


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


def _painted(areas: list[_Covering], objects: list[_Covering], fairway_m: np.ndarray) -> _Block:
    """An object counts where it is shallower than its area. One of unknown depth has a grid of its own."""
    known = dict.fromkeys(bottom for bottom, _ in objects + areas if bottom.depth_m is not None)
    bottoms = sorted(known, key=lambda bottom: (bottom.depth_m, bottom.is_at_most, bottom.kind != AREA))
    index_of = {bottom: index for index, bottom in enumerate(bottoms)}
    least = np.full((len(fairway_m), 2 * HALF_WIDTH_M), len(bottoms), np.uint16)
    for bottom, covered in areas:
        index = index_of[bottom]
        for cells in covered:
            least[cells] = index
    unsounded_objects: list[Bottom | None] = [None]
    unsounded = np.zeros_like(least)
    for bottom, covered in objects:
        if bottom.depth_m is None:
            for cells in covered:
                unsounded[cells] = len(unsounded_objects)
            unsounded_objects.append(bottom)
        else:
            for cells in covered:
                least[cells] = np.minimum(least[cells], index_of[bottom])
    return _Block(
        [*bottoms, None],
        np.array([*(bottom.depth_m for bottom in bottoms), math.inf]),
        np.array([*(not bottom.is_at_most for bottom in bottoms), False]),
        least,
        unsounded_objects,
        unsounded if unsounded.any() else None,
        fairway_m,
    )


_NO_DEPTHS = _painted([], [], np.full((round(_BLOCK_M / STEP_M), 2), np.nan))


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
