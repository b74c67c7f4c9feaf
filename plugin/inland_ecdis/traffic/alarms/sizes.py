"""The hulls that a vessel may have, where it does not report its size or the place of its antenna."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.traffic.vessels.hull import HullExtent, extent_m
from inland_ecdis.traffic.vessels.particulars import Particulars

_DEFAULT_SIZE_M = (110.0, 11.4)  # length and beam of a large Rhine vessel
_DEFAULT_CLASS_B_SIZE_M = (15.0, 4.0)
# Of nine in ten inland vessels of these types, the antenna is no farther than this from the stern or from the bow.
_CARGO_TYPES, _CARGO_STERN_M = range(70, 90), 17.0
_PASSENGER_TYPES, _PASSENGER_BOW_M = range(60, 70), 35.0
_CARGO_BEAM_M = 9.0  # their median


class Shape(NamedTuple):
    """One hull that a vessel may have."""

    extent: HullExtent
    unlikely: bool = False  # its type speaks against it, so it is a mere line

    def end_for_end(self) -> Shape:
        bow, stern, port, starboard = self.extent
        return self._replace(extent=HullExtent(stern, bow, starboard, port))


def shapes(particulars: Particulars, *, class_b: bool, bow_known: bool) -> list[Shape]:
    """The hulls to allow for. Unless it is known where the bow points, each is also taken end for end."""
    if extent := extent_m(particulars):
        return [Shape(extent)] if bow_known else [Shape(extent), Shape(extent).end_for_end()]
    default_length_m, default_beam_m = _DEFAULT_CLASS_B_SIZE_M if class_b else _DEFAULT_SIZE_M
    length_m = particulars.length_m or default_length_m
    ship_type = particulars.ship_type if particulars.inland and bow_known else None
    if ship_type in _CARGO_TYPES:
        side_m = (particulars.beam_m or min(_CARGO_BEAM_M, default_beam_m)) / 2
        antenna_aft = HullExtent(length_m, min(_CARGO_STERN_M, length_m), side_m, side_m)
        return [Shape(antenna_aft), Shape(HullExtent(0.0, length_m, 0.0, 0.0), unlikely=True)]
    side_m = (particulars.beam_m or default_beam_m) / 2
    if ship_type in _PASSENGER_TYPES:
        antenna_forward = HullExtent(min(_PASSENGER_BOW_M, length_m), length_m, side_m, side_m)
        return [Shape(antenna_forward), Shape(HullExtent(length_m, 0.0, 0.0, 0.0), unlikely=True)]
    all_ahead = Shape(HullExtent(length_m, 0.0, side_m, side_m))
    return [all_ahead, all_ahead.end_for_end()]


def reach_m(particulars: Particulars, *, class_b: bool) -> float:
    """No part of any such hull is farther than this from the antenna."""
    bow, stern, port, starboard = shapes(particulars, class_b=class_b, bow_known=False)[0].extent
    return max(bow, stern) + max(port, starboard)
