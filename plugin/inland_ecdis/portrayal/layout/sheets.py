"""Which ground a map covers: one sheet around a view, or a strip of sheets along a line."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QPointF
from shapely.geometry import MultiPoint, MultiPolygon

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import Bounds, LocalPlane, LonLat, towards
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.layout.course import Course
from inland_ecdis.portrayal.layout.paper import SCALE_LIMITS
from inland_ecdis.portrayal.margins import round_length
from inland_ecdis.portrayal.view.viewport import Viewport, on_the_map

ATLAS_SCALE = 10_000
MOST_SHEETS = 200
_SPARE = 1.08  # around what a map is fitted to
_LEAST_SIDE_M = 200
_OVERLAP_MM = 10  # each sheet shows at least this much beyond both ends of its stretch
_BANK = 0.2  # the part of a sheet's breadth that stays free on either side of the line

Size = tuple[float, float]


class Sheet(NamedTuple):
    """The map of one page."""

    viewport: Viewport
    stretch: str = ""  # in an atlas, the kilometres that it covers, in words


def _bounds_around(places: Sequence[LonLat], reach_m: float) -> Bounds:
    squares = [Viewport.around(lon, lat, reach_m, 1, 1).outline() for lon, lat in places]
    west, south, east, north = MultiPolygon(squares).bounds
    return max(west, -180), south, min(east, 180), north


def around(places: Sequence[LonLat], up_deg: float | None = 0.0) -> Viewport:
    """The smallest viewport that holds the places, with a little to spare. Without `up_deg`, they lie across it."""
    west, south, east, north = (hull := MultiPoint(list(places)).convex_hull).bounds
    probe = Viewport((west + east) / 2, on_the_map((south + north) / 2), 1.0, 0, 0)
    pixels = (probe.pixel_of(*corner) for corner in getattr(hull, "exterior", hull).coords)
    corners = np.array([complex(pixel.x(), pixel.y()) for pixel in pixels])

    def turned(degrees: float) -> np.ndarray:
        return corners * np.exp(-1j * math.radians(degrees))

    if up_deg is None:
        up_deg = min(sorted(range(-89, 91), key=abs), key=lambda degrees: round(np.ptp(turned(degrees).imag)))
    x, y = turned(up_deg).real, turned(up_deg).imag
    lon, lat = probe._replace(up_deg=up_deg).place_at(QPointF(x.min() + x.max(), y.min() + y.max()) / 2)
    width, height = (max(float(np.ptp(metres)) * _SPARE, _LEAST_SIDE_M) for metres in (x, y))
    return Viewport(lon, lat, 1.0, width, height, up_deg % 360)


def scale_for(viewport: Viewport, size_mm: Size) -> float:
    """The scale at which a view just fills a frame, rounded up by less than a twentieth."""
    least = max(metres * 1000 / mm for metres, mm in zip(viewport.size_m, size_mm))
    step = round_length(least / 20, (1, 5))
    return math.ceil(least / step) * step


class OneSheet(NamedTuple):
    """One sheet that is filled by a whole view, or has the view's centre at a given scale."""

    viewport: Viewport
    scale: float | None = None
    is_reach: bool = False  # it lies across the view, but may run up a tall map

    def sheets(self, size_mm: Size) -> list[Sheet]:
        view = self.viewport
        if self.is_reach and size_mm[1] > size_mm[0]:
            up_deg = view.up_deg + (90 if view.up_deg >= 180 else -90)  # north stays in the upper half
            view = view._replace(width=view.height, height=view.width, up_deg=up_deg % 360)
        scale = self.scale or scale_for(view, size_mm)
        if scale > max(SCALE_LIMITS):
            raise InputError(tr("The view is too large for a page. Choose a smaller area"))
        return [Sheet(Viewport.on_paper(view.lon, view.lat, scale, size_mm, view.up_deg))]

    def surroundings(self, page_mm: Size) -> Bounds:
        """Ground enough for any map on this page, and for moving it a little afterwards."""
        reach_m = self.scale * max(page_mm) / 1000 if self.scale else 2 * max(self.viewport.size_m)
        return _bounds_around([(self.viewport.lon, self.viewport.lat)], reach_m)


class SheetStrip(NamedTuple):
    """The sheets of an atlas. Each is turned so that its course runs from left to right or, on a tall map, upwards."""

    courses: Sequence[Course]
    scale: float = ATLAS_SCALE

    def sheets(self, size_mm: Size) -> list[Sheet]:
        sheets: list[Sheet] = []
        for course in self.courses:
            start = 0
            while start < len(course.points) - 1:
                if len(sheets) == MOST_SHEETS:
                    problem = tr("An atlas has at most {most} sheets. Choose a shorter stretch or a smaller scale")
                    raise InputError(problem.format(most=MOST_SHEETS))
                start, sheet = self._longest_from(course, start, size_mm)
                sheets.append(sheet)
        return sheets

    def surroundings(self, page_mm: Size) -> Bounds:
        corners = [edge(course.points, axis=0).tolist() for course in self.courses for edge in (np.min, np.max)]
        return _bounds_around(corners, self.scale * max(page_mm) / 1000)

    def _longest_from(self, course: Course, start: int, size_mm: Size) -> tuple[int, Sheet]:
        """Finds by halving the last point that fits on a sheet with the point `start`. Returns it, and the sheet."""
        room_m = np.array([max(size_mm) - 2 * _OVERLAP_MM, min(size_mm) * (1 - 2 * _BANK)]) * self.scale / 1000
        fits, too_far = start + 1, len(course.points)
        while too_far - fits > 1:
            end = (fits + too_far) // 2
            _, _, size_m = _box(course.points[start : end + 1])
            fits, too_far = (end, too_far) if (size_m <= room_m).all() else (fits, end)
        centre, along_deg, _ = _box(course.points[start : fits + 1])
        width_mm, height_mm = size_mm
        up_deg = along_deg - 90 if width_mm >= height_mm else along_deg
        return fits, Sheet(Viewport.on_paper(*centre, self.scale, size_mm, up_deg % 360), course.stretch(start, fits))


def _box(points: np.ndarray) -> tuple[LonLat, float, np.ndarray]:
    """The centre, the true direction, and the length and breadth of the box that lies along a line's chord."""
    plane = LocalPlane(*((points[0] + points[-1]) / 2).tolist())
    metres = np.column_stack(plane.to_metres(*points.T))
    along_deg = math.degrees(math.atan2(*metres[-1]))
    axes = np.array([towards(along_deg, 1), towards(along_deg + 90, 1)])
    turned = metres @ axes.T
    low, high = turned.min(axis=0), turned.max(axis=0)
    return plane.to_lon_lat(*((low + high) / 2 @ axes).tolist()), along_deg, high - low
