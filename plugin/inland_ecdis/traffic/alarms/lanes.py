"""The waterway's axis around a vessel. Points are complex numbers, as in `LocalPlane`, and angles are radians."""

from __future__ import annotations

import math

import numpy as np

from inland_ecdis.base.earth_centred import to_lon_lat
from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.way import Way

_STEP_M = 20.0
# An axis is drawn with corners, which no vessel steers.
_SMOOTHING = np.exp(-0.5 * (np.arange(-6, 7) * _STEP_M / 50.0) ** 2)
_SMOOTHING /= _SMOOTHING.sum()


class SmoothAxis:
    """A piece of the axis as a smooth line to predict along. It goes straight on beyond both ends."""

    def __init__(self, points: np.ndarray) -> None:
        along_m = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
        even = np.interp(np.arange(0, along_m[-1], _STEP_M), along_m, points)
        beyond = np.arange(1, len(_SMOOTHING))
        padded = [even[0] + (even[0] - even[1]) * beyond[::-1], even, even[-1] + (even[-1] - even[-2]) * beyond]
        self._points = np.convolve(np.concatenate(padded), _SMOOTHING, "valid")
        self._along_m = np.concatenate([[0], np.cumsum(np.abs(np.diff(self._points)))])
        self._bearings = np.unwrap(np.angle(np.gradient(self._points)))

    @classmethod
    def around(
        cls, waterways: Waterways | None, plane: LocalPlane, point: complex, course: float, length_m: float
    ) -> SmoothAxis | None:
        """The lane for `length_m` ahead and astern, or None for a vessel that follows no waterway."""
        starts = waterways.starts(*plane.from_complex(point), math.degrees(course)) if waterways else []
        if not (waterways and starts):
            return None
        start = starts[0]
        ahead = Way(waterways.network, start, length_m).samples.points
        astern = Way(waterways.network, start._replace(sense=-start.sense), length_m).samples.points
        points = np.array([plane.to_complex(*to_lon_lat(sample)) for sample in (*astern[:0:-1], *ahead)])
        return cls(points) if abs(points[-1] - points[0]) > 2 * _STEP_M else None

    def foot(self, point: complex) -> tuple[float, float]:
        """How far along the lane a point is, and how far to the right of it."""
        along_m = float(self._along_m[np.abs(self._points - point).argmin()])
        for _ in range(2):  # from the nearest sample to the foot itself
            offset = (point - np.interp(along_m, self._along_m, self._points)) * np.exp(-1j * self.bearing(along_m))
            along_m += offset.real
        return along_m, float(offset.imag)

    def bearing(self, along_m: np.ndarray | float) -> np.ndarray:
        return np.interp(along_m, self._along_m, self._bearings)

    def bearings_beside(self, foot_m: float, right_m: float, along_m: np.ndarray) -> np.ndarray:
        """The bearings along the line that keeps `right_m` from the lane, which is longer outside a bend."""
        beside_m = self._along_m - foot_m - right_m * (self._bearings - self.bearing(foot_m))
        return np.interp(along_m, np.maximum.accumulate(beside_m), self._bearings)
