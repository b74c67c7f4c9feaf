"""The wheelhouse's ruler."""

from __future__ import annotations

from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.traffic import wording


class Ruler:
    """Measures bearing and distance: from the own ship to the first tap, or between two taps."""

    def __init__(self) -> None:
        self._taps: list[LonLat] = []

    def tap(self, lon: float, lat: float) -> None:
        self._taps = [*self._taps, (lon, lat)] if len(self._taps) < 2 else [(lon, lat)]

    def ends(self, own: LonLat | None) -> list[LonLat]:
        return [own, *self._taps] if own and len(self._taps) == 1 else self._taps

    def reading(self, own: LonLat | None) -> str:
        ends = self.ends(own)
        if len(ends) < 2:
            return ""
        bearing, _, metres = WGS84.inv(*ends[0], *ends[1])
        return f"{wording.direction(bearing)}  {wording.distance(metres)}"
