"""Where a hull will lie, and the gap between two."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from inland_ecdis.traffic.hull import extent_m
from inland_ecdis.traffic.particulars import Particulars

_USUAL_M = (110.0, 11.4)  # a large Rhine vessel
_USUAL_CLASS_B_M = (15.0, 4.0)


class Size(NamedTuple):
    """Metres from the antenna."""

    bow: float
    stern: float
    port: float
    starboard: float

    @classmethod
    def of(cls, particulars: Particulars, class_b: bool | None) -> Size:
        """An antenna whose place is not known may be at either end."""
        if extent := extent_m(particulars):
            return cls(*extent)
        length_m, beam_m = _USUAL_CLASS_B_M if class_b else _USUAL_M
        length_m, beam_m = particulars.length_m or length_m, particulars.beam_m or beam_m
        return cls(length_m, length_m, beam_m / 2, beam_m / 2)

    def either_way(self) -> Size:
        """For a vessel whose bow may point both ways."""
        along, across = max(self.bow, self.stern), max(self.port, self.starboard)
        return Size(along, along, across, across)

    @property
    def reach_m(self) -> float:
        return max(self.bow, self.stern) + max(self.port, self.starboard)


class Hull(NamedTuple):
    """A rectangle at each of a row of times."""

    antenna: np.ndarray
    direction: np.ndarray  # of length 1
    size: Size

    def gap_m(self, other: Hull) -> np.ndarray:
        """The widest gap across any of the four sides; negative where they overlap."""
        return np.maximum(self._clearance_m(other), other._clearance_m(self))

    def _clearance_m(self, other: Hull) -> np.ndarray:
        bow, stern, port, starboard = other.size
        corners = np.array([[complex(along, across)] for along in (bow, -stern) for across in (starboard, -port)])
        seen = (other.antenna + corners * other.direction - self.antenna) / self.direction
        beyond = (
            seen.real.min(axis=0) - self.size.bow,
            -seen.real.max(axis=0) - self.size.stern,
            seen.imag.min(axis=0) - self.size.starboard,
            -seen.imag.max(axis=0) - self.size.port,
        )
        return np.maximum.reduce(beyond)
