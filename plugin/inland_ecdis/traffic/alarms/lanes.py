"""The waterway's axis around a vessel, as a smooth line to predict along.

A point or a direction in the plane is a complex number: north is real and east imaginary, so its angle is a bearing.
"""

from __future__ import annotations

import math

import numpy as np

from inland_ecdis.chart.geodesy import WGS84, LonLat, metres_per_degree
from inland_ecdis.chart.waterways import Waterways

_STEP_M = 20.0
_SEAM_M = 100.0
# An axis is drawn with corners, which no vessel steers.
_SMOOTHING = np.exp(-0.5 * (np.arange(-6, 7) * _STEP_M / 50.0) ** 2)
_SMOOTHING /= _SMOOTHING.sum()


class Plane:
    """Metres around one place. Near enough to true for the few kilometres that matter to an alarm."""

    def __init__(self, lon: float, lat: float) -> None:
        self._lon, self._lat = lon, lat
        self._east_m, self._north_m = metres_per_degree(lat)

    def point(self, lon: float, lat: float) -> complex:
        return complex((lat - self._lat) * self._north_m, ((lon - self._lon + 180) % 360 - 180) * self._east_m)

    def place(self, point: complex) -> LonLat:
        return (self._lon + point.imag / self._east_m + 180) % 360 - 180, self._lat + point.real / self._north_m


def axis_ahead(
    waterways: Waterways | None, place: LonLat, course_deg: float, length_m: float, step_m: float
) -> list[LonLat]:
    """From the vessel's foot on; at a junction the nearest way on. Empty if it follows no waterway."""
    legs = list(waterways.legs_ahead(*place, course_deg, length_m).values()) if waterways else []
    line: list[LonLat] = []
    while waterways and legs:
        leg = legs.pop(0)
        run_m = min(abs(leg.to_m - leg.from_m), length_m - leg.after_m)
        steps_m = np.linspace(0, run_m, max(math.ceil(run_m / step_m), 1) + 1).tolist()
        line += [waterways.place_at(leg.from_m + leg.sense * each)[:2] for each in steps_m]
        end_m = leg.after_m + run_m
        legs = [each for each in legs if end_m - 0.01 <= each.after_m < length_m]
        gaps_m = [WGS84.inv(*line[-1], *waterways.place_at(each.from_m)[:2])[2] for each in legs]
        if min(gaps_m, default=math.inf) > _SEAM_M:
            break
        legs.insert(0, legs.pop(gaps_m.index(min(gaps_m))))
    return line


class Lane:
    def __init__(self, points: np.ndarray) -> None:
        """It goes straight on beyond both ends of `points`."""
        along_m = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
        even = np.interp(np.arange(0, along_m[-1], _STEP_M), along_m, points)
        beyond = np.arange(1, len(_SMOOTHING))
        padded = [even[0] + (even[0] - even[1]) * beyond[::-1], even, even[-1] + (even[-1] - even[-2]) * beyond]
        self._points = np.convolve(np.concatenate(padded), _SMOOTHING, "valid")
        self._along_m = np.concatenate([[0], np.cumsum(np.abs(np.diff(self._points)))])
        self._bearings = np.unwrap(np.angle(np.gradient(self._points)))

    @classmethod
    def around(
        cls, waterways: Waterways | None, plane: Plane, point: complex, course: float, length_m: float
    ) -> Lane | None:
        """`length_m` ahead and astern. The course is in radians."""
        ahead, astern = (
            axis_ahead(waterways, plane.place(point), math.degrees(course) + turn, length_m, _STEP_M)
            for turn in (0, 180)
        )
        points = np.array([plane.point(*each) for each in (*astern[:0:-1], *ahead)])
        return cls(points) if ahead and abs(points[-1] - points[0]) > 2 * _STEP_M else None

    def foot(self, point: complex) -> tuple[float, float]:
        """How far along the lane a point is, and how far to the right of it."""
        along_m = float(self._along_m[np.abs(self._points - point).argmin()])
        for _ in range(2):
            offset = (point - np.interp(along_m, self._along_m, self._points)) * np.exp(-1j * self.bearing(along_m))
            along_m += offset.real
        return along_m, float(offset.imag)

    def bearing(self, along_m: np.ndarray | float) -> np.ndarray:
        return np.interp(along_m, self._along_m, self._bearings)
