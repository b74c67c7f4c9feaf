"""Relative motion of many targets at once. docs/reference/relative-motion.md has the definitions.

Inside the arrays NaN stands for unknown, so that it spreads to whatever depends on it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPoint, Polygon

from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.base.units import KMH_PER_MS, KNOT_MS
from inland_ecdis.traffic.vessels.hull import outline_m
from inland_ecdis.traffic.vessels.vessel import STOPPED_KN, Fix, Vessel

LEAST_CLOSING_MS = 0.05
STOPPED_ADVANCE_S = 60.0  # or the noise in a moored vessel's speed would carry it 200 m before it is lost


class Relative(NamedTuple):
    """One target's motion as seen from the reference. None is unknown."""

    range_m: float | None = None
    bearing_deg: float | None = None
    cpa_m: float | None = None
    tcpa_s: float | None = None
    rel_speed_kmh: float | None = None
    rel_course_deg: float | None = None
    rel_heading_deg: float | None = None
    rel_drift_deg: float | None = None
    rel_rot_deg_min: float | None = None
    rel_heading_from: str | None = None


_REL_HEADING = Relative._fields.index("rel_heading_deg")
_MOTION_FIELDS = Fix._fields.index("rot_deg_min") + 1  # those from the time to the rate of turn


def _direction(degrees: np.ndarray) -> np.ndarray:
    """The same angle from 0 to 360."""
    with np.errstate(invalid="ignore"):  # numpy 1.19 warns of the remainder of NaN, which is an unknown angle here
        return degrees % 360


def _signed_angle(degrees: np.ndarray) -> np.ndarray:
    """The same angle from -180 to 180, where the exact opposite is +180."""
    return 180 - _direction(180 - degrees)


def _or_zero(values: np.ndarray) -> np.ndarray:
    """Like `np.nan_to_num`, which is slow on short arrays."""
    return np.where(np.isnan(values), 0.0, values)


def _on_arrays(solve: Callable[..., object], *arrays: np.ndarray) -> np.ndarray:
    """An array of one goes to pyproj as a list, since it would be tried as a number, which numpy deprecates."""
    return np.array(solve(*(array.tolist() if len(array) == 1 else array.copy() for array in arrays)), float)


class _Motion:
    """Fixes advanced to one instant. Directions in the plane are complex numbers: north real, east imaginary."""

    def __init__(self, fixes: Sequence[Fix], time: float, lost: np.ndarray) -> None:
        values = [np.nan if value is None else value for fix in fixes for value in fix[:_MOTION_FIELDS]]
        table = np.array(values, float).reshape(-1, _MOTION_FIELDS)
        fixed_at, lon, lat, knots, course, self.heading, self.turn = table.T
        for column in (knots, course, self.heading, self.turn):
            column[lost] = np.nan  # nobody knows how a lost vessel moves
        stopped = knots < STOPPED_KN
        self.course = np.where(stopped, np.nan, course)
        self.speed = np.where(np.isnan(course), np.where(stopped, 0, np.nan), knots * KNOT_MS)
        course = _or_zero(course)
        elapsed = np.minimum(time - fixed_at, np.where(stopped, STOPPED_ADVANCE_S, np.inf))
        self.lon, self.lat, back = _on_arrays(WGS84.fwd, lon, lat, course, _or_zero(self.speed * elapsed))
        self.reported_velocity = self.speed * _unit(course)
        self.track = back + 180  # the course where the vessel is now

    def place_after(self, index: int, seconds: float) -> LonLat:
        lon, lat, _ = WGS84.fwd(self.lon[index], self.lat[index], self.track[index], self.speed[index] * seconds)
        return lon, lat

    def outline(self, index: int, vessel: Vessel, turned_deg: float = 0.0) -> np.ndarray | None:
        """The corners around the antenna. Without a heading, the hull lies along its course."""
        direction = self.course[index] if np.isnan(self.heading[index]) else self.heading[index]
        corners = None if np.isnan(direction) else outline_m(vessel.particulars, direction + turned_deg)
        return None if corners is None else np.array([complex(north, east) for east, north in corners])


def _unit(degrees: np.ndarray) -> np.ndarray:
    return np.exp(1j * np.radians(degrees))


class RelativeMotion:
    """The motion of `targets` as seen from `reference`. `columns` has an array for each number of `Relative`."""

    def __init__(self, reference: Vessel, targets: Sequence[Vessel], lost: np.ndarray, time: float) -> None:
        self._reference = reference
        self._targets = targets
        own = self._own = _Motion([reference.fix] if reference.fix else [], time, np.array([False]))
        other = self._other = _Motion([vessel.fix for vessel in targets if vessel.fix], time, lost)
        ones = np.ones(len(targets))
        bearing, back, distance = _on_arrays(WGS84.inv, own.lon * ones, own.lat * ones, other.lon, other.lat)
        # In the azimuthal plane around the reference, north at the target is turned by the meridians' convergence.
        self._convergence = np.where(distance > 0, bearing - back - 180, 0)
        self._place = distance * _unit(bearing)
        self._velocity = other.speed * _unit(other.track + self._convergence) - own.speed * _unit(own.track)

        difference = other.reported_velocity - own.reported_velocity
        speed = np.abs(difference)
        closing = (speed >= LEAST_CLOSING_MS) & (np.abs(self._velocity) > 0)
        with np.errstate(divide="ignore", invalid="ignore"):
            tcpa = np.where(closing, -(self._place / self._velocity).real, np.nan)
        cpa = np.where(tcpa > 0, np.abs(self._place + self._velocity * tcpa), distance)
        self._by_heading = ~np.isnan(other.heading - own.heading)
        rel_heading = np.where(self._by_heading, other.heading - own.heading, other.course - own.course)
        self.columns = {
            "range_m": distance,
            "bearing_deg": np.where(distance > 0, _direction(bearing), np.nan),
            "cpa_m": np.where(np.isnan(speed), np.nan, cpa),
            "tcpa_s": tcpa + 0.0,  # never -0.0
            "rel_speed_kmh": speed * KMH_PER_MS,
            "rel_course_deg": np.where(speed >= LEAST_CLOSING_MS, _direction(np.degrees(np.angle(difference))), np.nan),
            "rel_heading_deg": _signed_angle(rel_heading),
            "rel_drift_deg": _signed_angle((other.course - other.heading) - (own.course - own.heading)),
            "rel_rot_deg_min": other.turn - own.turn,
        }
        self._rows = np.column_stack([self.columns[name] for name in Relative._fields[:-1]])

    def of(self, index: int) -> Relative:
        values = [None if value != value else value for value in self._rows[index].tolist()]  # only NaN is unequal
        source = "heading" if self._by_heading[index] else "course"
        return Relative._make([*values, None if values[_REL_HEADING] is None else source])

    @property
    def speeds_ms(self) -> np.ndarray:
        """The targets' speeds over ground."""
        return self._other.speed

    @property
    def places(self) -> tuple[np.ndarray, np.ndarray]:
        """The longitudes and latitudes that the targets have reached by now."""
        return self._other.lon, self._other.lat

    def places_at_cpa(self, index: int) -> tuple[LonLat, LonLat] | None:
        """Where the reference and the target will be, if their closest approach is still to come."""
        tcpa = self.columns["tcpa_s"][index]
        if not tcpa > 0:
            return None
        return self._own.place_after(0, tcpa), self._other.place_after(index, tcpa)

    def hull_cpa_m(self, index: int) -> float | None:
        """The least gap from now on: the distance from our outline to the area that the other's outline sweeps."""
        if np.isnan(self.columns["cpa_m"][index]):
            return None
        own = self._own.outline(0, self._reference)
        other = self._other.outline(index, self._targets[index], self._convergence[index])
        if own is None or other is None:
            return None
        corners = other + self._place[index]
        if not np.isnan(self.columns["tcpa_s"][index]):
            well_past = self.columns["range_m"][index] + np.abs(own).max() + np.abs(other).max()
            corners = np.append(corners, corners + well_past * np.exp(1j * np.angle(self._velocity[index])))
        swept = MultiPoint(list(zip(corners.real, corners.imag))).convex_hull
        return float(Polygon(list(zip(own.real, own.imag))).distance(swept))
