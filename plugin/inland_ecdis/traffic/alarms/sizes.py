"""The hulls that a vessel may have, where it does not report its size or the place of its antenna."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.traffic.vessels.hull import HullExtent, extent_m
from inland_ecdis.traffic.vessels.particulars import Particulars

_DEFAULT_SIZE_M = (110.0, 11.4)  # length and beam of a large Rhine vessel
_DEFAULT_CLASS_B_SIZE_M = (15.0, 4.0)
_OVERHANG_M = 12.0  # from the antenna to the stern, the median of inland freighters
_PASSENGER_TYPES = range(60, 70)  # these have it forward


class PossibleHull(NamedTuple):
    """One hull that a vessel may have, or a part of it."""

    extent: HullExtent
    unlikely: bool = False  # its type speaks against it

    def end_for_end(self) -> PossibleHull:
        bow, stern, port, starboard = self.extent
        return self._replace(extent=HullExtent(stern, bow, starboard, port))


def shapes(particulars: Particulars, *, class_b: bool, bow_known: bool) -> list[PossibleHull]:
    """The hulls to allow for. One whose antenna or whose bow may be at either end is also taken end for end."""
    if extent := extent_m(particulars):
        return [PossibleHull(extent)] if bow_known else [PossibleHull(extent), PossibleHull(extent).end_for_end()]
    default_length_m, default_beam_m = _DEFAULT_CLASS_B_SIZE_M if class_b else _DEFAULT_SIZE_M
    length_m = particulars.length_m or default_length_m
    side_m = (particulars.beam_m or default_beam_m) / 2
    all_ahead = PossibleHull(HullExtent(length_m, 0.0, side_m, side_m))
    if not (particulars.inland and bow_known) or class_b:
        return [all_ahead, all_ahead.end_for_end()]
    overhang = PossibleHull(HullExtent(0.0, min(_OVERHANG_M, length_m), side_m, side_m))
    found = [all_ahead, overhang, all_ahead.end_for_end()._replace(unlikely=True)]
    return [shape.end_for_end() for shape in found] if particulars.ship_type in _PASSENGER_TYPES else found


def reach_m(particulars: Particulars, *, class_b: bool) -> float:
    """No part of any such hull is farther than this from the antenna."""
    bow, stern, port, starboard = shapes(particulars, class_b=class_b, bow_known=False)[0].extent
    return max(bow, stern) + max(port, starboard)
