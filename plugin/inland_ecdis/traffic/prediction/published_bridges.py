"""Which charted bridge a published clearance is of, where no code says so."""

from __future__ import annotations

from collections.abc import Sequence
from weakref import WeakKeyDictionary

from shapely.geometry import Point

from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.chart.geometry import in_metres
from inland_ecdis.chart.waterways.structures import Landmark

_SAME_BRIDGE_M = 100.0
_LONGEST_BRIDGE_M = 2000.0
_CLEARLY_NEARER_M = 10.0
_AWAY_M: WeakKeyDictionary[Landmark, dict[LonLat, float]] = WeakKeyDictionary()  # every snapshot asks the same


def bridges_at(place: LonLat, bridges: Sequence[Landmark]) -> list[Landmark]:
    """The one that is clearly the nearest, or all that it may be. A wrong guess could hide the lower of two."""
    away_m = {bridge: _away_m(bridge, place) for bridge in bridges}
    nearest_m = min(away_m.values(), default=0.0)
    if nearest_m > _SAME_BRIDGE_M:
        return []
    return [bridge for bridge in bridges if away_m[bridge] < 2 * nearest_m + _CLEARLY_NEARER_M]


def _away_m(bridge: Landmark, place: LonLat) -> float:
    known = _AWAY_M.setdefault(bridge, {})
    if place not in known:
        plane = LocalPlane(*place)
        known[place] = plane.distance_m(bridge.lon, bridge.lat)
        if known[place] <= _LONGEST_BRIDGE_M:
            known[place] = min(in_metres(span.part.thing.shape, plane).distance(Point(0, 0)) for span in bridge.spans)
    return known[place]
