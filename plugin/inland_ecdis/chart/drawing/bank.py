"""Finds the marks of the bank a place on land, where they cover neither the water nor each other."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from shapely import wkb
from shapely.affinity import affine_transform
from shapely.errors import ShapelyError
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import clip_by_rect, nearest_points, unary_union

from inland_ecdis.chart.geometry import parts_of
from inland_ecdis.chart.s57.reader import Feature

_METRES_PER_DEGREE = 111_200
_OFF_THE_BANK_M = 30.0  # a mark that is further out stands in the water
_FARTHEST_RADII = 3.5  # from its bank; any further, and the leaders would make a thicket
_SQUARE_M = 200.0  # neighbours are looked for in the nine squares around a mark
_CORNERS = 3  # in a quarter of a circle


class _SymbolRoom(NamedTuple):
    """The room that one symbol takes, in metres."""

    symbol: str
    origin: Point
    place: Point
    radius_m: float
    lacks_room: bool


class BankPlace(NamedTuple):
    """Where a symbol is drawn."""

    lon: float
    lat: float
    moved_m: float
    lacks_room: bool  # its bank is too narrow or too full for it, as the wall between two chambers is


class Bank:
    """The land of one cell, and the symbols that have been put on it at each scale."""

    def __init__(self, land: Iterable[Feature]) -> None:
        self._land = list(land)
        self._east_m_per_deg = 0.0
        self._areas: list[tuple[tuple[float, ...], BaseGeometry]] = []  # in metres, each after its bounds
        self._stands: dict[tuple[float, int, int], list[_SymbolRoom]] = defaultdict(list)  # by scale and square

    def place(self, lon: float, lat: float, symbol: str, radius_mm: float, scale: float) -> BankPlace:
        """Where a symbol stands: on its own bank if that has room, and clear of those that came before it.

        It never crosses the water, since many signs hold only for their side. Equal neighbours share one place.
        """
        if not self._east_m_per_deg:
            self._measure_land(lat)
        origin, radius_m = Point(lon * self._east_m_per_deg, lat * _METRES_PER_DEGREE), radius_mm * scale / 1000
        column, row = int(origin.x // _SQUARE_M), int(origin.y // _SQUARE_M)
        others = [
            stand
            for square in ((scale, column + east, row + north) for east in (-1, 0, 1) for north in (-1, 0, 1))
            for stand in self._stands.get(square, ())
        ]
        equal = (other for other in others if other.symbol == symbol and other.origin.distance(origin) < radius_m / 2)
        stand = next(equal, None)
        if stand is None:
            place, lacks_room = self._free_place(origin, radius_m, others)
            stand = _SymbolRoom(symbol, origin, place, radius_m / 2 if lacks_room else radius_m, lacks_room)
            self._stands[scale, column, row].append(stand)
        if stand.place is not origin:
            lon, lat = stand.place.x / self._east_m_per_deg, stand.place.y / _METRES_PER_DEGREE
        return BankPlace(lon, lat, stand.place.distance(origin), stand.lacks_room)

    def _measure_land(self, lat: float) -> None:
        self._east_m_per_deg = _METRES_PER_DEGREE * max(math.cos(math.radians(lat)), 0.01)
        for feature in self._land:
            try:
                area = wkb.loads(bytes(feature.geometry.ExportToWkb()))
            except ShapelyError:  # a ring that is not closed
                continue
            if not area.is_empty:
                area = affine_transform(area, [self._east_m_per_deg, 0, 0, _METRES_PER_DEGREE, 0, 0])
                self._areas.append((area.bounds, area))

    def _free_place(self, origin: Point, radius_m: float, others: list[_SymbolRoom]) -> tuple[Point, bool]:
        """The nearest place with room, and whether that was only room for half the symbol."""
        farthest_m = _FARTHEST_RADII * radius_m
        land = self._land_at(origin, _OFF_THE_BANK_M + farthest_m + radius_m)
        farthest_m += 0.0 if land.is_empty else land.distance(origin)
        near = [other for other in others if other.place.distance(origin) < farthest_m + radius_m + other.radius_m]

        def nearest_in(room: BaseGeometry, apart_m: float) -> Point | None:
            if near and not room.is_empty:
                taken = [other.place.buffer(other.radius_m + apart_m, _CORNERS) for other in near]
                room = room.difference(unary_union(taken))
            if room.is_empty or (away_m := room.distance(origin)) > farthest_m:
                return None
            return nearest_points(room, origin)[0] if away_m else origin

        if land.is_empty:
            return nearest_in(origin.buffer(farthest_m, _CORNERS), radius_m) or origin, False
        if place := nearest_in(land.buffer(-radius_m, _CORNERS), radius_m):
            return place, False
        return nearest_in(land, radius_m / 2) or origin, True

    def _land_at(self, origin: Point, reach_m: float) -> BaseGeometry:
        """The one piece of land that a mark stands on or beside, as far as it is within reach."""
        west, south, east, north = origin.x - reach_m, origin.y - reach_m, origin.x + reach_m, origin.y + reach_m
        try:
            pieces = [
                clip_by_rect(area, west, south, east, north).buffer(0)
                for (left, bottom, right, top), area in self._areas
                if left < east and right > west and bottom < north and top > south
            ]
            nearest = min(parts_of(unary_union(pieces), "Polygon"), key=origin.distance, default=None)
        except (ShapelyError, ValueError):  # GEOS gives up on a ring that is not valid
            return Polygon()
        return nearest if nearest is not None and nearest.distance(origin) <= _OFF_THE_BANK_M else Polygon()
