"""Speed and course from successive positions, for a vessel that reports none or wrong ones."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.traffic.vessels.vessel import TimedPlace

LONGEST_WINDOW_S = 48.0
_WINDOWS_S = (6.0, 12.0, 24.0, LONGEST_WINDOW_S)
_SHORTEST_SPAN_S = 4.0
_LEAST_NOISE_M = 0.3  # a few fixes may lie on a line by chance
_GOOD_M_S, _STILL_M_S, _USELESS_M_S = 0.08, 0.15, 0.6  # standard errors of a velocity
_SIGNIFICANT = 3.0  # standard errors
_MINUTE_M = 1852.0


def rounding_m(lon: float, lat: float) -> float:
    """The coarsest step, of a hundredth or a thousandth of a minute, to which this position may have been rounded."""
    for per_minute in (100, 1000):
        if all(abs(math.remainder(degrees * 60 * per_minute, 1)) < 1e-4 for degrees in (lon, lat)):
            return _MINUTE_M / per_minute
    return 0.0


def derived_motion(places: Sequence[TimedPlace], step_m: float) -> tuple[float | None, float | None]:
    """Knots and course, from a line fitted to the last places, which are rounded to `step_m`.

    The shortest window that gives a good fit is taken, since a long one lags in a bend.
    """
    last = places[-1]
    plane = LocalPlane(last.lon, last.lat)
    points = [(place.clock_s - last.clock_s, plane.to_complex(place.lon, place.lat)) for place in places]
    noise_m = max(step_m / math.sqrt(6), _LEAST_NOISE_M)
    velocity, error = 0j, math.inf
    for window_s in _WINDOWS_S:
        recent = [(seconds, point) for seconds, point in points if -seconds <= window_s]
        if error > _GOOD_M_S and len(recent) >= 3 and -recent[0][0] >= _SHORTEST_SPAN_S:
            velocity, error = min((velocity, error), _fitted(recent, noise_m), key=lambda fit: fit[1])
    if error > _USELESS_M_S:
        return None, None
    if abs(velocity) < _SIGNIFICANT * error:
        return (0.0 if error <= _STILL_M_S else None), None
    return round(abs(velocity) / KNOT_MS, 2), round(math.degrees(cmath.phase(velocity)), 1) % 360


def _fitted(points: list[tuple[float, complex]], least_noise_m: float) -> tuple[complex, float]:
    """The velocity by least squares, and its standard error."""
    mean_s = sum(seconds for seconds, _ in points) / len(points)
    centre = sum(point for _, point in points) / len(points)
    spread = sum((seconds - mean_s) ** 2 for seconds, _ in points)
    velocity = sum((seconds - mean_s) * (point - centre) for seconds, point in points) / spread
    squares = sum(abs(point - centre - velocity * (seconds - mean_s)) ** 2 for seconds, point in points)
    return velocity, max(math.sqrt(squares / (len(points) - 2)), least_noise_m) / math.sqrt(spread)
