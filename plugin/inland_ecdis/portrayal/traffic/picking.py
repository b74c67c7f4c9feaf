"""Which vessel, weather station or notice is under the cursor."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import LineString, Point, Polygon

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.portrayal.traffic.notices import DrawnPlace, drawn_places
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.shore.weather_stations import WeatherStation
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels.hull import outline_m
from inland_ecdis.traffic.vessels.vessel import Vessel

_LONGEST_HULL_M = 600
_STAFF_MM = 8
_SIGN_MM, _BAND_MM = 4, 2  # from the middle


def vessel_at(snapshot: Snapshot, view: Viewport, lon: float, lat: float, reach_mm: float) -> Vessel | None:
    """The vessel whose antenna is nearest and within reach, or else one whose hull holds the place."""
    around = view._replace(lon=lon, lat=lat)
    away_mm = np.hypot(*around.to_mm(snapshot.lon, snapshot.lat))
    near = np.flatnonzero(away_mm <= reach_mm + _LONGEST_HULL_M / view.metres_per_mm)
    targets = [snapshot.target(index) for index in near.tolist()] + ([snapshot.own] if snapshot.own else [])

    def distance_mm(target: Target) -> float:
        return math.hypot(*around.to_mm(target.fix.lon, target.fix.lat))

    for target in sorted(targets, key=distance_mm):
        fix = target.fix
        corners = None if fix.heading_deg is None else outline_m(target.vessel.particulars, fix.heading_deg)
        on_hull = corners and Polygon(corners).contains(Point(LocalPlane(fix.lon, fix.lat).to_metres(lon, lat)))
        if distance_mm(target) <= reach_mm or on_hull:
            return target.vessel
    return None


def weather_stations_at(
    snapshot: Snapshot, view: Viewport, lon: float, lat: float, reach_mm: float
) -> list[WeatherStation]:
    """Those whose point, or whose drawing above it, is within reach."""
    around = view._replace(lon=lon, lat=lat)
    found = []
    for station in snapshot.weather_stations:
        if station.place.lon is not None and station.place.lat is not None:
            right_mm, down_mm = around.to_mm(station.place.lon, station.place.lat)
            if abs(right_mm) <= reach_mm and -reach_mm <= down_mm <= _STAFF_MM + reach_mm:
                found.append(station)
    return found


def notices_at(snapshot: Snapshot, view: Viewport, lon: float, lat: float, reach_mm: float) -> list[DrawnPlace]:
    """Those whose sign is within reach, or whose line is hit, the gravest first. The chart lies under that line."""
    around = view._replace(lon=lon, lat=lat)
    found = []
    for drawn in drawn_places(snapshot.notices):
        site = drawn.place.site
        is_hit = any(math.hypot(*around.to_mm(*point)) <= max(reach_mm, _SIGN_MM) for point in site.sign_points)
        if drawn.has_line and not is_hit:
            line = LineString(np.column_stack(around.to_mm(*np.array(site.line).T)))
            is_hit = line.distance(Point(0, 0)) <= _BAND_MM
        if is_hit:
            found.append(drawn)
    return sorted(found, key=lambda drawn: drawn.rank)
