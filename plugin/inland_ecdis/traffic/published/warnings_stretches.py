"""The stretches of the waterways that lie within outlines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.earth_centred import distance_m, to_lon_lat
from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.chart.geometry import in_metres, parts_of
from inland_ecdis.chart.waterways.axis import Axis
from inland_ecdis.chart.waterways.depths import touching

BESIDE_M = 150.0  # a border often runs along a river, with the axis now on one side and now on the other
_SMOOTHED_M = 10.0
_SEAM_M = 60.0
_MARGIN_DEG = 0.01
_Stretch = tuple[float, float]  # on the axis's scale


class Coverer:
    """Lays outlines on one axis. Many warnings name the same region, so each outline is worked out once."""

    def __init__(self, axis: Axis) -> None:
        self._axis = axis
        self._places = [np.array([to_lon_lat(point) for point in piece.points]) for piece in axis.pieces]
        bounds = [(*(line.min(axis=0) - _MARGIN_DEG), *(line.max(axis=0) + _MARGIN_DEG)) for line in self._places]
        self._bounds = np.array(bounds).reshape(-1, 4)
        self._known: dict[bytes, list[_Stretch]] = {}

    def covered(self, outlines: Sequence[BaseGeometry]) -> dict[int, list[_Stretch]]:
        """By piece of the axis. Stretches that touch are joined."""
        found = []
        for outline in outlines:
            if (key := outline.wkb) not in self._known:
                self._known[key] = list(self._within(outline))
            found += self._known[key]
        by_piece: dict[int, list[_Stretch]] = {}
        for from_m, to_m in sorted(found):
            stretches = by_piece.setdefault(self._axis.piece_at(from_m), [])
            if stretches and from_m <= stretches[-1][1] + _SEAM_M:
                stretches[-1] = stretches[-1][0], max(to_m, stretches[-1][1])
            else:
                stretches.append((from_m, to_m))
        return by_piece

    def lines(self, by_piece: dict[int, list[_Stretch]]) -> tuple[tuple[LonLat, ...], ...]:
        """The stretches as few lines, the longest first. Each line gets a board, so they go on across seams."""
        loose = [self._axis.points_between(*stretch) for stretches in by_piece.values() for stretch in stretches]
        loose.sort(key=len)
        lines = []
        while loose:
            line = loose.pop()
            for _ in ("its end", "its start"):
                while (onward := _take_onward(line, loose)) is not None:
                    line += onward
                line.reverse()
            lines.append(tuple(map(to_lon_lat, line)))
        return tuple(sorted(lines, key=len, reverse=True))

    def _within(self, outline: BaseGeometry) -> Iterator[_Stretch]:
        """The outline is widened, and each stretch is shortened by as much where it crosses the edge."""
        pieces = touching(self._bounds, outline.bounds)
        if not pieces:
            return
        plane = LocalPlane(*self._places[pieces[0]][0].tolist())
        widened = in_metres(outline, plane).simplify(_SMOOTHED_M).buffer(BESIDE_M, 4)
        for piece in pieces:
            metres = np.column_stack(plane.to_metres(*self._places[piece].T))
            line = LineString(metres)
            start, end = self._axis.ends_of[piece]
            first = int(np.searchsorted(self._axis.at_m, start.at_m))
            on_scale_m = self._axis.at_m[first : first + len(metres)]
            run_m = np.append(0, np.linalg.norm(np.diff(metres, axis=0), axis=1).cumsum())
            for part in parts_of(line.intersection(widened), "LineString"):
                ends_m = sorted(line.project(Point(part.coords[at])) for at in (0, -1))
                from_m, to_m = np.interp(ends_m, run_m, on_scale_m).tolist()
                from_m += BESIDE_M if from_m > start.at_m + 1 else 0.0
                to_m -= BESIDE_M if to_m < end.at_m - 1 else 0.0
                if from_m < to_m:
                    yield from_m, to_m


def _take_onward(line: list[np.ndarray], loose: list[list[np.ndarray]]) -> list[np.ndarray] | None:
    """Takes out the longest of the loose lines that goes on from the end of this one."""
    for index in reversed(range(len(loose))):
        for end, step in ((0, 1), (-1, -1)):
            if distance_m(line[-1], loose[index][end]) <= _SEAM_M:
                return loose.pop(index)[::step]
    return None
