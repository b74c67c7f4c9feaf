"""What the picture knows from the chart and from the user's tables."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.landmarks import Landmarks
from inland_ecdis.traffic.shore.clicked_places import clicked_places
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.shore.place_tables import read_places
from inland_ecdis.traffic.shore.places import Places, charted_places
from inland_ecdis.traffic.shore.sites import Site

_REMEMBERED_STRETCHES = 1000


class Surroundings:
    """The waterways, their landmarks, and the places of objects whose messages hold no position."""

    def __init__(
        self,
        library: Library | None = None,
        places: Path | None = None,
        axis: Path | None = None,
        clicked: Path | None = None,
        weather_areas: Path | None = None,
    ) -> None:
        self.weather_areas = weather_areas  # a polygon layer with the outlines of the areas that warnings name
        self.notes: list[str] = []  # for the user, on what could not be used
        if axis:
            self.waterways = Waterways.from_file(axis)
        else:
            self.waterways = Waterways.from_library(library) if library else Waterways()
        self.landmarks = Landmarks(self.waterways, library)
        self.places = Places()
        if library:
            # Real charts give one code to many objects. The user cannot mend that, and what stays unplaced is listed.
            self.places.add(charted_places(library), "The charts", notes=[])
        if places and not self.places.add(read_places(places, self.notes), str(places), self.notes):
            self.notes.append(tr("{places}: has no row with a position").format(places=places))
        self._clicked = clicked_places(clicked, self.notes) if clicked else {}
        self._stretches: dict[tuple[LonLat, ...], list[LonLat] | None] = {}

    def located(self, site: Site) -> Site:
        """The site with its name and place. A click overrules the table, and the table the chart."""
        if place := self.places.place(site.key):
            site = site._replace(name=place.name, lon=place.lon, lat=place.lat)
        if clicked := self._clicked.get(site.key):
            site = site._replace(lon=clicked[0], lat=clicked[1], clicked=True)
        return site

    def placed_gauge(self, gauge: Gauge) -> Gauge:
        site = self.located(Site(gauge.key))
        return gauge._replace(name=site.name, lon=site.lon, lat=site.lat, clicked=site.clicked)

    def placed_signal(self, signal: Signal) -> Signal:
        if signal.site is None:
            return signal
        site = self.located(signal.site)
        return signal._replace(site=site, report=replace(signal.report, lon=site.lon, lat=site.lat))

    def along_waterway(self, warning: Weather) -> Weather:
        """The warning with a stretch that follows the waterway between its two ends, if there is such a route."""
        ends = warning.stretch
        if len(ends) != 2:
            return warning
        if ends not in self._stretches:
            if len(self._stretches) >= _REMEMBERED_STRETCHES:
                self._stretches.clear()
            self._stretches[ends] = self.waterways.route(*ends)
        route = self._stretches[ends]
        return warning._replace(stretch=tuple(route), along_waterway=True) if route else warning
