"""The water that a vessel takes: its true hull if it reports enough, or else an estimate."""

from __future__ import annotations

import math
import weakref
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.chart.waterways.queries import RiverPosition, Waterways
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.traffic.vessels.hull import HullExtent, extent_m

_ALONG_THE_BANK_M = 75.0  # further from the axis, a stopped vessel may lie in a dock, at any angle


class HullBox(NamedTuple):
    """A rectangle around a vessel's antenna."""

    direction_deg: float
    extent: HullExtent
    is_estimate: bool

    def corners(self, antenna: LonLat) -> list[LonLat]:
        bow, stern, port, starboard = self.extent
        sin, cos = math.sin(math.radians(self.direction_deg)), math.cos(math.radians(self.direction_deg))
        corners = ((-port, -stern), (-port, bow), (starboard, bow), (starboard, -stern))
        return LocalPlane(*antenna).places((x * cos + y * sin, y * cos - x * sin) for x, y in corners)


def hull_box(target: Target, waterways: Waterways | None = None) -> HullBox | None:
    """The box around the hull, or None if nothing tells its size or how it lies.

    Without a heading it lies along the course or, at rest, along the river. What is not known goes both ways.
    """
    fix, particulars = target.fix, target.vessel.particulars
    extent, size = extent_m(particulars), particulars.size
    if extent and fix.heading_deg is not None:
        return HullBox(fix.heading_deg, extent, False)
    if not extent and size.length_m and size.beam_m:
        extent = HullExtent(size.length_m, size.length_m, size.beam_m, size.beam_m)
    if not extent or fix.coarse:
        return None
    if fix.heading_deg is not None:
        return HullBox(fix.heading_deg, extent, True)
    if fix.under_way and fix.cog_deg is not None:
        return HullBox(fix.cog_deg, extent, True)
    river = _river_at(weakref.ref(waterways), fix.lon, fix.lat) if waterways and fix.stopped else None
    if river and river.off_axis_m <= _ALONG_THE_BANK_M:
        along_m, across_m = max(extent.bow, extent.stern), max(extent.port, extent.starboard)
        return HullBox(river.axis_deg, HullExtent(along_m, along_m, across_m, across_m), True)
    return None


@lru_cache(maxsize=1024)  # a moored vessel is asked about at every update
def _river_at(waterways: weakref.ref[Waterways], lon: float, lat: float) -> RiverPosition | None:
    alive = waterways()
    return alive.locate(lon, lat) if alive else None


def polygon_wkt(corners: Iterable[LonLat]) -> str:
    points = [f"{lon:.7f} {lat:.7f}" for lon, lat in corners]
    return f"POLYGON(({','.join(points)},{points[0]}))"
