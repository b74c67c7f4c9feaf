"""Places as they lie when the way is pulled straight."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.earth_centred import to_points
from inland_ecdis.traffic.prediction.way_ahead import WayAhead


class Spot(NamedTuple):
    """A place beside the way, to a few metres."""

    along_m: float  # from the own bow
    across_m: float  # to starboard of the axis
    axis_deg: float  # the way's true direction there


class Straightened:
    """The way ahead as a straight line, which runs on at both ends."""

    def __init__(self, ahead: WayAhead) -> None:
        distance_m, points = ahead.way.samples
        self._origin = points[0]
        self._points = points - self._origin  # so that the squares stay small
        self._from_bow_m = distance_m - ahead.ship.hull.bow
        self._squares = np.einsum("ij,ij->i", self._points, self._points)
        x, y, z = (self._origin / math.hypot(*self._origin.tolist())).tolist()
        self._to_right = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])  # a row times this is its product with "up"
        self._east = np.array([-y, x, 0.0])
        self._north = -self._east @ self._to_right

    def spots(self, lons: Sequence[float] | np.ndarray, lats: Sequence[float] | np.ndarray) -> list[Spot]:
        if not len(lons):
            return []
        points = to_points(np.asarray(lons), np.asarray(lats)) - self._origin
        nearest = (self._squares - 2 * points @ self._points.T).argmin(axis=1)
        after, before = self._points.take((nearest + 1, nearest - 1), axis=0, mode="clip")
        steps, offsets = after - before, points - self._points[nearest]
        tangents = steps / np.maximum(np.sqrt((steps * steps).sum(axis=1)), 1e-9)[:, None]
        along_m = self._from_bow_m[nearest] + (offsets * tangents).sum(axis=1)
        across_m = (offsets * (tangents @ self._to_right)).sum(axis=1)
        axis_deg = np.degrees(np.arctan2(tangents @ self._east, tangents @ self._north))
        return list(map(Spot, along_m.tolist(), across_m.tolist(), axis_deg.tolist()))
