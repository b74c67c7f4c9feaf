"""Which part of the world a picture shows when the user has not said."""

from __future__ import annotations

import math
from collections.abc import Sequence

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import Bounds, LonLat, metres_per_degree
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.portrayal.view.projection import MAX_TRUE_SCALE_LAT
from inland_ecdis.portrayal.view.viewport import Viewport, on_the_map
from inland_ecdis.traffic.snapshot import Snapshot

DEFAULT_RANGE_M = 1200.0
_LEAST_RANGE_M = 300
_NEAR_DEG = 1.5


def bounds_of(cells: Sequence[CellInfo]) -> Bounds:
    west, south, east, north = zip(*(cell.bbox for cell in cells))
    return min(west), min(south), max(east), max(north)


def main_bounds_of(cells: Sequence[CellInfo]) -> Bounds:
    """The bounds of the richest cell and those near it. Cells that are scattered over the world would be specks."""
    west, south, *_ = max(cells, key=lambda cell: sum(cell.classes.values())).bbox
    return bounds_of([cell for cell in cells if math.dist(cell.bbox[:2], (west, south)) < _NEAR_DEG])


def viewport_around(bounds: Bounds, size: tuple[int, int]) -> Viewport:
    """The viewport of so many pixels that holds the bounds, with 6 % to spare."""
    west, south, east, north = bounds
    width, height = size
    lat = max(-MAX_TRUE_SCALE_LAT, min(MAX_TRUE_SCALE_LAT, (south + north) / 2))
    east_m_per_deg, north_m_per_deg = metres_per_degree(lat)
    metres_per_pixel = max((east - west) * east_m_per_deg / width, (north - south) * north_m_per_deg / height)
    return Viewport.around((west + east) / 2, lat, max(metres_per_pixel * min(size) * 0.53, _LEAST_RANGE_M), *size)


def viewport_of_places(places: Sequence[LonLat], size: tuple[int, int]) -> Viewport:
    lons, lats = zip(*places)
    return viewport_around((min(lons), min(lats), max(lons), max(lats)), size)


def choose_viewport(
    centre: LonLat | None,
    range_m: float | None,
    size: tuple[int, int],
    cells: Sequence[CellInfo],
    snapshot: Snapshot | None,
) -> Viewport:
    """Centres on the given place, or else on the own ship, or else on the cells, or else on the traffic."""
    if centre is None and snapshot and snapshot.own:
        centre = (snapshot.own.fix.lon, on_the_map(snapshot.own.fix.lat))
    if centre:
        return Viewport.around(*centre, range_m or DEFAULT_RANGE_M, *size)
    if cells:
        viewport = viewport_around(main_bounds_of(cells), size)
    elif snapshot and (places := snapshot.places()):
        viewport = viewport_of_places(places, size)
    else:
        raise InputError("nothing in the picture has a position; give --center")
    return Viewport.around(viewport.lon, viewport.lat, range_m or viewport.range_m, *size)
