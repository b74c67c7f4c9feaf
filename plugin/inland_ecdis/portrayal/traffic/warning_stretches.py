"""A warning's stretch as dashes along the bank, and the place on it where the warning's board stands."""

from __future__ import annotations

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np

from inland_ecdis.base.geodesy import LocalPlane, LonLat, towards
from inland_ecdis.portrayal.captions.ground import Ground
from inland_ecdis.portrayal.view.viewport import Viewport

DASH_WIDTH_MM = 1.1
_EVERY_MM, _DASH_MM = 4.0, 2.4
_STEP_MM = 0.5
_OFF_BANK_MM, _NEXT_SLOT_MM = 2.0, 1.7
_WITHOUT_BANK_MM = 5.0
_FARTHEST_BANK_MM = 90.0
_LEAST_LAND_M = 35.0  # what is narrower is a wall between two chambers, or a pier
_MOST_DASHES = 200_000
_INNER_SHARE = 0.7


class BankDashes:
    """The dashes of one stretch on one ground, on the right bank as seen from its start. Each has its fixed place."""

    def __init__(self, ground: Ground, stretch: Sequence[LonLat], slot: int) -> None:
        view = ground.view
        lon, lat = np.array(stretch).T
        x, y = view.to_mm(lon, lat)
        east_m, north_m = LocalPlane(*stretch[0]).to_metres(lon, lat)
        run_mm = np.append(0, np.hypot(np.diff(east_m), np.diff(north_m)).cumsum()) / view.metres_per_mm
        along = np.arange(min(run_mm[-1] // _EVERY_MM + 1, _MOST_DASHES)) * _EVERY_MM
        line = x + 1j * y

        def at(mm: np.ndarray) -> np.ndarray:
            return np.interp(mm, run_mm, line)

        spots = at(along)
        self._numbers = np.flatnonzero((abs(spots.real) < view.width_mm / 2) & (abs(spots.imag) < view.height_mm / 2))
        along, spots = along[self._numbers], spots[self._numbers]
        ahead = np.exp(1j * np.angle(at(along + _EVERY_MM) - at(along - _EVERY_MM)))
        middles = spots + 1j * ahead * (_to_bank_mm(ground, spots, 1j * ahead) + slot * _NEXT_SLOT_MM)
        self._middles = _places(view, middles)
        self._ends = np.stack([_places(view, middles + side * ahead * _DASH_MM / 2) for side in (-1, 1)], axis=1)

    def in_view(self, view: Viewport) -> list[list[LonLat]]:
        return [[(lon, lat) for lon, lat in ends] for ends in self._ends[self._outwards(view) < 1.05].tolist()]

    def board_place(self, view: Viewport) -> LonLat | None:
        """The dash well inside the view that has the roundest number, which stays the same while the map slides."""
        outwards = self._outwards(view)
        for limit in (_INNER_SHARE, 1.0):
            if len(inside := np.flatnonzero(outwards < limit)):
                numbers = self._numbers[inside] + 1
                lon, lat = self._middles[inside[(numbers & -numbers).argmax()]].tolist()
                return lon, lat
        return None

    def _outwards(self, view: Viewport) -> np.ndarray:
        """For each dash, 0 in the middle of the view and 1 at its edge."""
        x, y = view.to_mm(*self._middles.T)
        return 2 * np.maximum(np.abs(x) / view.width_mm, np.abs(y) / view.height_mm)


_ON_GROUND: WeakKeyDictionary[Ground, dict[tuple[tuple[LonLat, ...], int], BankDashes]] = WeakKeyDictionary()


def bank_dashes(ground: Ground, stretch: tuple[LonLat, ...], slot: int) -> BankDashes:
    """They are kept for as long as their ground, since a stormy day has hundreds of stretches."""
    known = _ON_GROUND.setdefault(ground, {})
    if (stretch, slot) not in known:
        known[stretch, slot] = BankDashes(ground, stretch, slot)
    return known[stretch, slot]


def _to_bank_mm(ground: Ground, spots: np.ndarray, across: np.ndarray) -> np.ndarray:
    steps = np.arange(0, _FARTHEST_BANK_MM, _STEP_MM)
    rays = spots[:, None] + across[:, None] * steps
    wet = ground.is_water(rays.real, rays.imag).cumsum(axis=1)
    land = int(np.clip(_LEAST_LAND_M / ground.view.metres_per_mm, 3, _FARTHEST_BANK_MM / 3) / _STEP_MM)
    is_bank = wet[:, land:] == wet[:, :-land]
    has_bank = is_bank.any(axis=1) & (wet[:, land] > 0)
    return np.where(has_bank, steps[is_bank.argmax(axis=1)] + _OFF_BANK_MM, _WITHOUT_BANK_MM)


def _places(view: Viewport, spots: np.ndarray) -> np.ndarray:
    """The longitudes and latitudes of spots, as two columns."""
    sin, cos = towards(view.up_deg, view.metres_per_mm)
    east_m, north_m = spots.real * cos - spots.imag * sin, -spots.real * sin - spots.imag * cos
    plane = LocalPlane(view.lon, view.lat)
    return np.stack([view.lon + east_m / plane.east_m_per_deg, view.lat + north_m / plane.north_m_per_deg], axis=1)
