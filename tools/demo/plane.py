"""The plane on which the demo is laid out: metres east and north of the middle of the cell."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Union

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry

CENTRE_LON, CENTRE_LAT = 10.5, 50.0
#: On WGS 84 at the centre. Fixed factors keep the cell a rectangle, and are true to 0.05 % at its edges.
METRES_PER_DEGREE_EAST, METRES_PER_DEGREE_NORTH = 71_695.75, 111_229.06

#: The sign of an offset from a course.
LEFT, RIGHT = -1, 1

Position = tuple[float, float]
Knots = Sequence[tuple[float, float]]
Offset = Union[float, Callable[[float], float]]


def lon_lat(east: float, north: float) -> Position:
    return CENTRE_LON + east / METRES_PER_DEGREE_EAST, CENTRE_LAT + north / METRES_PER_DEGREE_NORTH


def geographic(shape: BaseGeometry) -> BaseGeometry:
    matrix = [1 / METRES_PER_DEGREE_EAST, 0, 0, 1 / METRES_PER_DEGREE_NORTH, CENTRE_LON, CENTRE_LAT]
    return affine_transform(shape, matrix)


def bearing(start: Position, end: Position) -> float:
    return math.degrees(math.atan2(end[0] - start[0], end[1] - start[1])) % 360


def moved(start: Position, direction_deg: float, ahead: float, right: float = 0) -> Position:
    sine, cosine = math.sin(math.radians(direction_deg)), math.cos(math.radians(direction_deg))
    return start[0] + ahead * sine + right * cosine, start[1] + ahead * cosine - right * sine


def rectangle(centre: Position, direction_deg: float, length: float, width: float) -> Polygon:
    corners = ((1, 1), (1, -1), (-1, -1), (-1, 1))
    return Polygon([moved(centre, direction_deg, ahead * length / 2, right * width / 2) for ahead, right in corners])


def eased(knots: Knots, where: float) -> float:
    """The value between (place, value) knots, without a kink at any of them."""
    if where <= knots[0][0]:
        return knots[0][1]
    for (start, low), (end, high) in zip(knots, knots[1:]):
        if where < end:
            return low + (high - low) * (1 - math.cos(math.pi * (where - start) / (end - start))) / 2
    return knots[-1][1]


def ripple(where: float, phase: float) -> float:
    """An irregular wave between -1 and 1, some hundred metres long, that makes a line look grown."""
    waves = ((0.5, 97), (0.32, 43), (0.18, 19))
    return sum(height * math.sin(where / length + phase * length) for height, length in waves)


def patch(*corners: Position) -> Polygon:
    """An area with its corners cut off until it is smooth (Chaikin's method), and then made a little ragged."""
    ring = np.array(corners, dtype=float)
    for _ in range(4):
        following = np.roll(ring, -1, axis=0)
        ring = np.stack([0.75 * ring + 0.25 * following, 0.25 * ring + 0.75 * following], axis=1).reshape(-1, 2)
    return Polygon([(x + 24 * ripple(1.3 * y + 0.4 * x, 1), y + 24 * ripple(1.3 * x - 0.4 * y, 2)) for x, y in ring])


def parts(geometry: BaseGeometry, kind: str) -> list[BaseGeometry]:
    """The members of one kind, from west to east, since their own order depends on the version of GEOS."""
    members = getattr(geometry, "geoms", [geometry])
    return sorted((part for part in members if part.geom_type == kind and not part.is_empty), key=lambda p: p.bounds)


class Course:
    """A smooth line through waypoints. A place on it is a distance `along` it and an offset to its `right`."""

    STEP = 4.0

    def __init__(self, *waypoints: Position, bend: float = 60, zero: Position | None = None) -> None:
        corners = np.array(waypoints, dtype=float)
        reached = _distances(corners)
        even = np.linspace(0, reached[-1], round(reached[-1] / self.STEP) + 1)
        reach = math.ceil(4 * bend / self.STEP)
        weights = np.exp(-0.5 * (np.arange(-reach, reach + 1) * self.STEP / bend) ** 2)
        self._east, self._north = (
            np.convolve(
                np.pad(np.interp(even, reached, values), reach, "reflect", reflect_type="odd"),
                weights / weights.sum(),
                "valid",
            )
            for values in corners.T
        )
        points = np.column_stack([self._east, self._north])
        self._along = _distances(points)
        if zero:
            self._along -= LineString(points.tolist()).project(Point(zero))
        self._bearings = np.degrees(np.unwrap(np.arctan2(np.gradient(self._east), np.gradient(self._north))))
        self.start, self.end = float(self._along[0]), float(self._along[-1])

    def bearing(self, along: float) -> float:
        return float(np.interp(along, self._along, self._bearings)) % 360

    def turn(self, along: float) -> float:
        """Degrees to the right over the 400 m around a place."""
        before, after = np.interp([along - 200, along + 200], self._along, self._bearings)
        return float(after - before)

    def at(self, along: float, right: Offset = 0) -> Position:
        on_line = float(np.interp(along, self._along, self._east)), float(np.interp(along, self._along, self._north))
        return moved(on_line, self.bearing(along), 0, right(along) if callable(right) else right)

    def point(self, along: float, right: Offset = 0) -> Point:
        return Point(self.at(along, right))

    def line(self, right: Offset = 0, span: tuple[float, float] | None = None, step: float = 20) -> LineString:
        start, end = span or (self.start, self.end)
        places = np.linspace(start, end, math.ceil(abs(end - start) / step) + 1)
        return LineString([self.at(along, right) for along in places.tolist()])

    def across(self, along: float, left: float, right: float) -> LineString:
        return LineString([self.at(along, left), self.at(along, right)])

    def ribbon(self, left: Offset, right: Offset, span: tuple[float, float] | None = None) -> Polygon:
        """The area between two offsets; those to the left are negative."""
        return Polygon([*self.line(left, span).coords, *list(self.line(right, span).coords)[::-1]])


def _distances(points: np.ndarray) -> np.ndarray:
    return np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
