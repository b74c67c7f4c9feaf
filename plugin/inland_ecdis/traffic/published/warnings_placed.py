"""The published warnings, on the stretches that they cover. See docs/reference/weather.md."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import count

from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from inland_ecdis.ais.inland import WeatherWarning
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.chart.geometry import valid
from inland_ecdis.traffic.published.warnings import PublishedWarning, WarningArea
from inland_ecdis.traffic.published.warnings_regions import Regions, read_regions
from inland_ecdis.traffic.published.warnings_stretches import Coverer
from inland_ecdis.traffic.shore.fairway import ACTIVE, COMING, OPEN_ENDED_WARNING_S, WarningSheet, Weather
from inland_ecdis.traffic.surroundings import Surroundings

HIGHEST_WATERWAY_M = 450.0  # the summit of the Main-Danube Canal is at 406 m
_MOST_SLOTS = 4


class PlacedWarnings:
    """Those that are not withdrawn or replaced. `notes` says why the user's outlines cannot be used."""

    def __init__(self, warnings: Sequence[PublishedWarning], surroundings: Surroundings) -> None:
        self.notes: list[str] = []
        self._placed: list[tuple[Weather, float]] = []  # each with the time from which it is no longer shown
        self._shown: tuple[float, float, int, list[Weather]] | None = None  # from, until, and its first slot
        if not warnings:
            return
        self._surroundings, self._regions = surroundings, Regions()
        if surroundings.weather_areas:
            try:
                self._regions = read_regions(surroundings.weather_areas)
            except InputError as error:
                self.notes.append(str(error))
        self._coverer = Coverer(surroundings.waterways.axis)
        replaced = {
            earlier
            for warning in warnings
            for earlier in warning.replaces
            if earlier != warning.id or warning.is_all_clear
        }
        for warning in dict.fromkeys(warnings):
            if not (warning.is_all_clear or warning.id in replaced):
                self._placed += [(weather, _last_time(warning)) for weather in self._weathers(warning)]
        self._placed.sort(key=lambda placed: -(placed[0].report.classification or 0))

    def warnings(self, heard: list[Weather], now: float | None) -> list[Weather]:
        """After those from AIS. The list is made anew only when one of them begins or ends."""
        if not self._placed:
            return heard
        time = -math.inf if now is None else now
        first_slot = int(any(warning.stretch and warning.state == ACTIVE for warning in heard))
        if self._shown is None or not self._shown[0] <= time < self._shown[1] or self._shown[2] != first_slot:
            changes = [at for warning, last in self._placed for at in (warning.start, last) if at and at > time]
            self._shown = time, min(changes, default=math.inf), first_slot, self._at(time, first_slot)
        return heard + self._shown[3]

    def _at(self, time: float, first_slot: int) -> list[Weather]:
        shown: list[Weather] = []
        drawn: list[Weather] = []
        for warning, last in self._placed:
            if time >= last:
                continue
            if warning.start is not None and time < warning.start:
                warning = warning._replace(state=COMING)
            elif warning.stretch:
                taken = {other.slot for other in drawn if _overlap(warning, other)}
                free = next(slot for slot in count(first_slot) if slot not in taken)
                warning = warning._replace(slot=min(free, _MOST_SLOTS))
                drawn.append(warning)
            shown.append(warning)
        return shown

    def _weathers(self, warning: PublishedWarning) -> Iterator[Weather]:
        """One for each stretch that it names by its ends, one for its regions, and one for those on high ground."""
        regions: dict[bool, list[WarningArea]] = {}
        for area in warning.areas or (WarningArea(None),):
            if area.ends:
                yield self._surroundings.along_waterway(self._weather(warning, [area], area.ends))
            else:
                regions.setdefault((area.above_m or 0) > HIGHEST_WATERWAY_M, []).append(area)
        for areas in regions.values():
            yield self._weather(warning, areas, ())

    def _weather(self, warning: PublishedWarning, areas: list[WarningArea], ends: tuple[LonLat, ...]) -> Weather:
        above_m = min(area.above_m or 0 for area in areas) or None
        names = [area.name or " ".join(code for _, code in area.codes[:1]) or tr("place unknown") for area in areas]
        outlines: list[BaseGeometry] = []
        without_outline = []
        if not ends and (above_m or 0) <= HIGHEST_WATERWAY_M:
            for name, area in zip(names, areas):
                found = [*map(_polygon, area.outlines)] or [*map(valid, self._regions.outlines(area.codes))]
                outlines += found
                without_outline += [] if found else [name]
        on_axis_m = self._coverer.covered(outlines)
        lines = self._coverer.lines(on_axis_m)
        sheet = WarningSheet(
            warning.source,
            warning.id,
            warning.event,
            warning.text,
            warning.sender,
            tuple(dict.fromkeys(names)),
            tuple(without_outline),
            above_m,
            tuple(outlines),
            on_axis_m,
            lines,
        )
        stretch = lines[0] if lines else ends
        (start_lon, start_lat), (end_lon, end_lat) = (stretch[0], stretch[-1]) if stretch else [(None, None)] * 2
        report = WeatherWarning(
            weather_type=warning.weather_type,
            classification=warning.classification,
            start_lon=start_lon,
            start_lat=start_lat,
            end_lon=end_lon,
            end_lat=end_lat,
        )
        return Weather(report, warning.start, warning.end, ACTIVE, stretch, bool(lines), sheet)


def _last_time(warning: PublishedWarning) -> float:
    if warning.end is not None:
        return warning.end
    return math.inf if warning.sent is None else max(warning.sent, warning.start or 0) + OPEN_ENDED_WARNING_S


def _polygon(ring: tuple[LonLat, ...]) -> BaseGeometry:
    """Mending a ring that crosses itself can take very long, so it counts with all that it spans."""
    polygon = Polygon(ring)
    return polygon if polygon.is_valid else polygon.convex_hull


def _overlap(one: Weather, other: Weather) -> bool:
    if not (one.sheet and one.sheet.lines and other.sheet and other.sheet.lines):
        return not set(one.stretch).isdisjoint(other.stretch)
    return any(
        from_m < other_to_m and other_from_m < to_m
        for piece, stretches in one.sheet.on_axis_m.items()
        for from_m, to_m in stretches
        for other_from_m, other_to_m in other.sheet.on_axis_m.get(piece, ())
    )
