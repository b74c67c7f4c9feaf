"""The scale of the river ahead, on which near things are larger. Heights count upwards from the own bow."""

from __future__ import annotations

import math
from typing import NamedTuple

from inland_ecdis.traffic.river.things import SHOWN_M

_NEAR_M = 250.0  # the scale is half as large here as at the bow
_FAR_UNITS_PER_M = 0.075  # beyond SHOWN_M it is even, so that a drag finds room for words
OWN_LENGTH, ASTERN = 46.0, 26.0  # what the own hull and the water astern of it take
_ASTERN_M = 150.0  # half of ASTERN
_LEAST_LENGTH_M = 20.0


class RiverScale(NamedTuple):
    """Turns metres from the bow into units."""

    height: float  # that SHOWN_M takes
    own_length_m: float

    def up(self, metres: float) -> float:
        if metres > SHOWN_M:
            return self.height + (metres - SHOWN_M) * _FAR_UNITS_PER_M
        if metres >= 0:
            return self.height * math.log1p(metres / _NEAR_M) / math.log1p(SHOWN_M / _NEAR_M)
        length_m = max(self.own_length_m, _LEAST_LENGTH_M)
        if -metres <= length_m:
            return OWN_LENGTH * metres / length_m
        astern_m = -metres - length_m
        return -OWN_LENGTH - ASTERN * astern_m / (astern_m + _ASTERN_M)
