"""What the picture knows from the chart and from the user's tables."""

from __future__ import annotations

from pathlib import Path

from inland_ecdis.chart.geodesy import LonLat
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.traffic.fairway import Gauge, Weather
from inland_ecdis.traffic.places import Places, charted_places, read_places

_REMEMBERED_STRETCHES = 1000


class Surroundings:
    def __init__(self, library: Library | None = None, places: Path | None = None, axis: Path | None = None) -> None:
        self.notes: list[str] = []
        self.waterways = Waterways.from_library(library) if library and not axis else Waterways()
        if axis:
            self.waterways = Waterways.from_file(axis)
        self._places = Places()
        if library:
            self._places.add(charted_places(library), "The charts", self.notes)
        if places and not self._places.add(read_places(places, self.notes), str(places), self.notes):
            self.notes.append(f"{places}: places no gauge; a gauge's ISRS code has G and four digits from character 11")
        self._stretches: dict[tuple[LonLat, ...], list[LonLat] | None] = {}

    def placed(self, gauge: Gauge) -> Gauge:
        place = self._places.gauge(gauge.country, gauge.id)
        return gauge._replace(name=place.name, lon=place.lon, lat=place.lat) if place else gauge

    def along_waterway(self, warning: Weather) -> Weather:
        ends = warning.stretch
        if len(ends) != 2:
            return warning
        if ends not in self._stretches:
            if len(self._stretches) >= _REMEMBERED_STRETCHES:
                self._stretches.clear()
            self._stretches[ends] = self.waterways.route(*ends)
        route = self._stretches[ends]
        return warning._replace(stretch=tuple(route), along_waterway=True) if route else warning
