"""A vessel's true outline."""

from __future__ import annotations

import math
from typing import NamedTuple

from inland_ecdis.traffic.vessels.particulars import Particulars

# ERI types: a motor freighter that pushes, a pusher, and the pushed convoys
_PUSHERS = frozenset({8090, 8100, 8430, *range(8210, 8391, 10)})
_ROUNDED_UP_M, _ROUNDED_DOWN_M = 2.0, 1.0  # message 5 should round its two distances up; some round to the nearest


class HullExtent(NamedTuple):
    """The metres from a vessel's antenna to each of its sides."""

    bow: float
    stern: float
    port: float
    starboard: float


_NO_CONVOY = HullExtent(0.0, 0.0, 0.0, 0.0)


def extent_m(particulars: Particulars) -> HullExtent | None:
    """All that the hull or convoy may cover, or None if the size or the antenna's place is not known.

    Message 5 places the antenna, but often describes only the vessel that drives a convoy. What FI 10 has more lies
    ahead of a pusher. Otherwise it may lie at either end or on either side, so the extent has it on both.
    """
    size = particulars.size
    bow, stern, port, starboard = size.antenna
    # With 0 to the bow and 0 to port, the other two are only the length and the beam (ITU-R M.1371, message 5).
    if not (bow + stern and port + starboard and (bow or port) and size.length_m and size.beam_m):
        return None
    ahead_m, astern_m, to_port_m, to_starboard_m = _entered_convoy_m(particulars)
    is_pusher = particulars.eri_type in _PUSHERS
    return HullExtent(
        *_fitted(bow + ahead_m, stern + astern_m, size.length_m, either_way=not is_pusher),
        *_fitted(port + to_port_m, starboard + to_starboard_m, size.beam_m, either_way=True),
    )


def _fitted(one_m: float, other_m: float, whole_m: float, *, either_way: bool) -> tuple[float, float]:
    """Two opposite distances from the antenna, made to hold the whole length or beam."""
    more_m = whole_m - one_m - other_m
    if more_m > _ROUNDED_DOWN_M:
        return one_m + more_m, other_m + more_m if either_way else other_m
    scale = whole_m / (one_m + other_m) if -_ROUNDED_UP_M < more_m <= 0 else 1.0
    return one_m * scale, other_m * scale


def _entered_convoy_m(particulars: Particulars) -> HullExtent:
    """How far the own convoy reaches beyond the ship, as entered in the transponder, unless message 5 includes it."""
    ship, voyage = particulars.ship_data, particulars.voyage_data
    if ship and voyage and len(voyage.convoy_m) == len(HullExtent._fields):
        bow, stern, port, starboard = particulars.antenna
        beyond_m = (bow + stern - (ship.length_m or 0), port + starboard - (ship.beam_m or 0))
        if max(beyond_m) < _ROUNDED_UP_M:
            return HullExtent._make(metres or 0.0 for metres in voyage.convoy_m)
    return _NO_CONVOY


def outline_m(particulars: Particulars, heading_deg: float) -> list[tuple[float, float]] | None:
    """The corners of a hull with a pointed bow, east and north of the antenna."""
    extent = extent_m(particulars)
    if extent is None:
        return None
    bow, stern, port, starboard = extent
    shoulder = bow - min(port + starboard, (bow + stern) / 4)
    corners = [
        (-port, -stern),
        (-port, shoulder),
        ((starboard - port) / 2, bow),
        (starboard, shoulder),
        (starboard, -stern),
    ]
    sin, cos = math.sin(math.radians(heading_deg)), math.cos(math.radians(heading_deg))
    return [(x * cos + y * sin, y * cos - x * sin) for x, y in corners]
