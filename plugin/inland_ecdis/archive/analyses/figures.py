"""The user's lines and areas in metres, and the steps that come near them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import numpy as np

from inland_ecdis.archive.analyses.steps import Step
from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.traffic.vessels.vessel import Fix

_CELL_DEG = 0.05


class Figure:
    """Lines, or the rings of an area. Its points are the complex numbers of a `LocalPlane`."""

    def __init__(self, lines: Sequence[Sequence[LonLat]], margin_m: float) -> None:
        lons, lats = zip(*(point for line in lines for point in line))
        self.middle = (float(np.mean(lons)), float(np.mean(lats)))
        plane = LocalPlane(*self.middle)
        self._point = plane.to_complex
        paths = [np.array([self._point(*point) for point in line]) for line in lines]
        starts = np.concatenate([path[:-1] for path in paths])
        ends = np.concatenate([path[1:] for path in paths])
        self._starts, self._ends = starts[starts != ends], ends[starts != ends]
        self._sides = self._ends - self._starts
        self._margin_m = margin_m
        margin_lon, margin_lat = margin_m / plane.east_m_per_deg, margin_m / plane.north_m_per_deg
        east, north = max(lons) + margin_lon, max(lats) + margin_lat
        self.bounds = (min(lons) - margin_lon, min(lats) - margin_lat, east, north)
        self._outside = self._point(east, north) + (1 + 1j)

    def is_clear(self, fix: Fix) -> bool:
        """Whether the fix is at least the margin away from every line."""
        return bool(self._distances_m(fix.lon, fix.lat).min() >= self._margin_m)

    def direction_deg(self, lon: float, lat: float) -> float:
        """The direction in which the line is drawn, where it is nearest to a position."""
        return math.degrees(cmath.phase(self._sides[self._distances_m(lon, lat).argmin()]))

    def surrounds(self, fix: Fix) -> bool:
        return len(self._crossings(self._point(fix.lon, fix.lat), self._outside)) % 2 == 1

    def crossings(self, step: Step) -> list[tuple[float, bool]]:
        """For each crossing in order: the share of the step, and whether it leads to the right of the line as drawn."""
        return self._crossings(self._point(step.start.lon, step.start.lat), self._point(step.end.lon, step.end.lat))

    def _crossings(self, start: complex, end: complex) -> list[tuple[float, bool]]:
        # A point on a line counts as left of it, so that no crossing at a corner or a report is counted twice.
        before, after = _cross(self._sides, start - self._starts), _cross(self._sides, end - self._starts)
        way = end - start
        between = (_cross(way, self._starts - start) >= 0) != (_cross(way, self._ends - start) >= 0)
        crossed = ((before >= 0) != (after >= 0)) & between
        before, after = before[crossed], after[crossed]
        return sorted(zip((before / (before - after)).tolist(), (after < 0).tolist()))

    def _distances_m(self, lon: float, lat: float) -> np.ndarray:
        along = (self._point(lon, lat) - self._starts) / self._sides
        return abs(along - along.real.clip(0, 1)) * abs(self._sides)


def _cross(a: np.ndarray | complex, b: np.ndarray) -> np.ndarray:
    """The cross product, which is positive if b points to the left of a."""
    return a.imag * b.real - a.real * b.imag


def steps_near(steps: Iterable[Step], figures: Sequence[Figure]) -> Iterator[tuple[Step, int]]:
    """Each step with the number of each figure whose bounds it meets. There may be thousands of figures."""
    wests, souths, easts, norths = np.array([figure.bounds for figure in figures]).T // _CELL_DEG

    @lru_cache(maxsize=4096)  # most steps lie in the same few cells
    def in_cells(west: float, south: float, east: float, north: float) -> list[int]:
        return np.flatnonzero((wests <= east) & (easts >= west) & (souths <= north) & (norths >= south)).tolist()

    for step in steps:
        west, east = sorted((step.start.lon, step.end.lon))
        south, north = sorted((step.start.lat, step.end.lat))
        for number in in_cells(west // _CELL_DEG, south // _CELL_DEG, east // _CELL_DEG, north // _CELL_DEG):
            its_west, its_south, its_east, its_north = figures[number].bounds
            if its_west <= east and its_east >= west and its_south <= north and its_north >= south:
                yield step, number
