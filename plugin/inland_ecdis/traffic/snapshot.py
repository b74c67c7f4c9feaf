"""The picture at one instant."""

from __future__ import annotations

import math
import weakref
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from inland_ecdis.ais.inland import SignalStatus
from inland_ecdis.base.doubts import Doubt
from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.base.periods import Period
from inland_ecdis.chart.waterways import RiverPosition, Waterways
from inland_ecdis.chart.waterways.landmarks import Landmarks
from inland_ecdis.traffic.prediction.earlier_speeds import EarlierSpeeds
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.prediction.meetings import Meeting, Meetings
from inland_ecdis.traffic.prediction.notice_verdicts import Reference
from inland_ecdis.traffic.prediction.notices_ahead import NoticeAhead, notices_ahead, notices_nearby
from inland_ecdis.traffic.prediction.passage import Passage, River, Travel
from inland_ecdis.traffic.prediction.relative_motion import Relative, RelativeMotion
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.prediction.way_ahead import ShoreReports, WayAhead, way_ahead
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.notices_placed import ShownNotice
from inland_ecdis.traffic.shore import titles
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.exchanges import ActiveAlarm, ArrivalTime, Assignment, Query
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.shore.places import Places
from inland_ecdis.traffic.shore.sites import AIS, Site
from inland_ecdis.traffic.shore.stations import BASE, Station
from inland_ecdis.traffic.shore.texts import CURRENT, InboxText
from inland_ecdis.traffic.shore.weather_stations import StationPlace, WeatherStation
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.tracks import further_vessels
from inland_ecdis.traffic.vessels.vessel import (
    LOST,
    OUTDATED_S,
    RESTING_LOST_S,
    SHOWN_FOR,
    STATES,
    Fix,
    Vessel,
    state_of,
)

_LIVE, _OUTDATED, _LOST = range(3)  # indices into STATES


class Target(NamedTuple):
    """A vessel with a position, as it is seen at the snapshot's time."""

    vessel: Vessel
    fix: Fix
    age_s: float | None  # of the position; one that is stuck is older than its last report
    state: str
    relative: Relative = Relative()

    @property
    def is_predictable(self) -> bool:
        """Whether its position is good enough to predict from. One in steps of 185 m is not, on a river."""
        return self.state != LOST and not self.fix.coarse


class NextMeeting(NamedTuple):
    """One of the reference's next meetings, and with whom it is."""

    index: int  # type: ignore[assignment]  # into the snapshot's vessels
    target: Target
    meeting: Meeting


@dataclass(eq=False, repr=False)
class Snapshot:
    """The picture at one instant, seen from a reference vessel. It never changes, so another thread may have it.

    `vessels` are those on the map, and `lon`, `lat`, `age_s` and `motion` hold arrays in their order. A `Target`, a
    meeting or the way ahead is worked out only when it is asked for, so that thousands of vessels cost little.
    """

    time: float | None = None
    others: Sequence[Vessel] = ()  # all but the reference, also those that are no longer shown
    reference: Vessel | None = None  # it may have no position yet
    reference_is_own_ship: bool = True
    lost_factor: float = 1.0
    own_status: own_ship.OwnStatus = field(default_factory=own_ship.OwnStatus)
    fit_settings: FitSettings = field(default_factory=FitSettings)
    waterways: Waterways | None = None
    landmarks: Landmarks | None = None
    named_places: Places | None = None
    speeds: EarlierSpeeds | None = None
    gauges: Sequence[Gauge] = ()
    least_depths: Sequence[Gauge] = ()  # published for a stretch; `level_m` is the depth
    signals: Sequence[Signal] = ()
    warnings: Sequence[Weather] = ()
    bridges: Sequence[Bridge] = ()
    notices: Sequence[ShownNotice] = ()
    sources: Sequence[SourceStatus] = ()  # of the levels, warnings and notices that did not come by AIS
    source_notes: Sequence[str] = ()  # on what could not be placed
    stations: Sequence[Station] = ()
    weather_stations: Sequence[WeatherStation] = ()
    texts: Sequence[InboxText] = ()  # newest first
    assignments: Sequence[Assignment] = ()
    arrivals: Sequence[ArrivalTime] = ()  # newest first
    queries: Sequence[Query] = ()
    alarms: Sequence[ActiveAlarm] = ()  # of the transponder and other equipment
    texts_received: int = 0  # ever, without repeats
    texts_pushed_out: int = 0
    targets_pushed_out: int = 0  # lately, for want of room
    not_shown: Mapping[str, int] = field(default_factory=dict)  # how many messages of each kind cannot be shown
    skipped: Mapping[str, int] = field(default_factory=dict)  # the lines that were not read, by cause
    doubts: Sequence[Doubt] = ()  # what has been overruled or ignored, the latest first
    hole: Period | None = None  # in the log or the archive, around this instant
    # By key, the time until the hulls meet. The lookout fills it in before the snapshot is shown.
    contacts_s: dict[int | None, float] = field(default_factory=dict)
    dangerous: frozenset[int] = frozenset()  # likewise, the keys of all with a collision alarm, also without a time

    def __post_init__(self) -> None:
        self.has_axis = bool(self.waterways)
        self.own = self._reference_as_target()
        self.vessels: list[Vessel] = []
        self.without_position: list[Vessel] = []  # heard lately, but with nothing to draw
        self.lon, self.lat, self.age_s, self._state = self._sort_out_others()
        self.motion: RelativeMotion | None = None
        if self.own and self.own.is_predictable and self.vessels:
            coarse = np.array([bool(vessel.fix and vessel.fix.coarse) for vessel in self.vessels])
            unpredictable = (self._state == _LOST) | coarse
            self.motion = RelativeMotion(self.own.vessel, self.vessels, unpredictable, self.time or 0.0)

    def _reference_as_target(self) -> Target | None:
        if self.reference is None or self.reference.fix is None:
            return None
        fix = self.reference.fix
        age_s = None if self.time is None else self._age_s(fix.time)
        origin = self.own_status.position_from
        if self.reference_is_own_ship and not (origin and origin.kind == own_ship.OVER_THE_AIR):
            state = state_of(age_s, self.own_status.outdated_after_s, own_ship.LOST_S)
        else:
            state = state_of(age_s, fix.outdated_after_s, fix.lost_after_s * self.lost_factor)
        return Target(self.reference, fix, None if age_s is None else age_s + fix.stuck_s, state)

    def _sort_out_others(self) -> np.ndarray:
        """Fills `vessels` and `without_position`, and returns the lon, lat, age and state of `vessels` as rows."""
        values: list[float] = []
        further = [
            other
            for vessel in (*self.others, self.reference)
            if vessel and len(vessel.tracks) > 1
            for other in further_vessels(vessel, self.reference, self.time or 0.0)
        ]
        just_now = -math.inf if self.time is None else self.time - OUTDATED_S * min(self.lost_factor, 1.0)
        for vessel in (*self.others, *further):
            fix = vessel.fix
            if fix and fix.time > just_now and not (fix.withdrawn or fix.stuck):  # most are, and no time-out is shorter
                values += fix.lon, fix.lat, self._age_s(fix.time), _LIVE
                self.vessels.append(vessel)
                continue
            shown_until = -math.inf
            if fix:
                age_s = self._age_s(fix.time)
                lost_after_s = fix.lost_after_s * self.lost_factor
                if age_s <= SHOWN_FOR * lost_after_s:
                    state = _LOST if age_s > lost_after_s else _OUTDATED if age_s > fix.outdated_after_s else _LIVE
                    values += fix.lon, fix.lat, age_s, state
                    self.vessels.append(vessel)
                    continue
                shown_until = fix.time + SHOWN_FOR * lost_after_s
            if vessel.heard > shown_until and self._age_s(vessel.heard) <= RESTING_LOST_S:
                self.without_position.append(vessel)
        return np.array(values, dtype=float).reshape(-1, 4).T

    def _age_s(self, time: float) -> float:
        return 0.0 if self.time is None else max(self.time - time, 0.0)

    def target(self, index: int) -> Target:
        vessel = self.vessels[index]
        if vessel.fix is None:
            raise IndexError(index)
        age = None if self.time is None else float(self.age_s[index]) + vessel.fix.stuck_s
        relative = self.motion.of(index) if self.motion else Relative()
        return Target(vessel, vessel.fix, age, STATES[int(self._state[index])], relative)

    def states(self) -> list[str]:
        return [STATES[state] for state in self._state.astype(int).tolist()]

    def targets(self) -> Iterator[Target]:
        return map(self.target, range(len(self.vessels)))

    @cached_property
    def index_of(self) -> dict[int | None, int]:
        """The index into `vessels`, by each vessel's key. A plain MMSI still finds a vessel that has jumped."""
        index_of = {vessel.key: index for index, vessel in enumerate(self.vessels)}
        for index, vessel in enumerate(self.vessels):
            if vessel.number and not (self.reference and self.reference.mmsi == vessel.mmsi):
                index_of.setdefault(vessel.mmsi, index)
        return index_of

    def hull_cpa_m(self, index: int) -> float | None:
        return self.motion.hull_cpa_m(index) if self.motion else None

    def places_at_cpa(self, index: int) -> tuple[LonLat, LonLat] | None:
        return self.motion.places_at_cpa(index) if self.motion else None

    def meeting(self, index: int) -> Meeting | None:
        return self._meetings.with_target(index) if self._meetings else None

    @cached_property
    def next_meetings(self) -> list[NextMeeting]:
        """The first meetings, in the order of time."""
        found = self._meetings.first() if self._meetings else []
        return [NextMeeting(index, self.target(index), meeting) for index, meeting in found]

    @cached_property
    def way_ahead(self) -> WayAhead | None:
        """What the reference comes to, or None unless it is known which way it goes along a waterway."""
        if not (self.own and self._own_passage and self._own_passage.start):
            return None
        heard = ShoreReports(self.time, self.bridges, self.signals, self.gauges, self.warnings)
        return way_ahead(
            self._own_passage, heard, self.own.vessel, self.fit_settings, is_own=self.reference_is_own_ship
        )

    @cached_property
    def notices_ahead(self) -> list[NoticeAhead]:
        """The Notices to Skippers on the way ahead or, without one, those near her course."""
        if not (self.notices and self.time and self.own and self.own.is_predictable):
            return []
        vessel, fix = self.own.vessel, self.own.fix
        figures = ShipFigures.of(vessel, self.fit_settings, self.gauges, is_own=self.reference_is_own_ship)
        ship = Reference(figures, vessel.particulars, fix.sog_kmh)
        if self.way_ahead and self._own_passage:
            return notices_ahead(self.notices, self._own_passage, self.way_ahead, ship, self.time)
        return notices_nearby(self.notices, fix, ship, self.time)

    @cached_property
    def waterway_up_deg(self) -> float | None:
        return self._own_passage.waterway_deg() if self._own_passage else None

    def warm(self) -> None:
        """Does the slow work on this thread, so that the window's thread finds it done."""
        _ = self.index_of, self.next_meetings, self.way_ahead, self.notices_ahead, self.waterway_up_deg

    def travel(self, target: Target) -> Travel:
        """The target's waterway and kilometre and, if it follows that waterway, its direction."""
        passage = self._passage(target)
        if passage and target.fix.under_way and passage.start:
            return passage.travel()
        river = self.river_position(target)
        return Travel(river.waterway, river.km) if river else Travel()

    def follows_waterway(self, target: Target) -> bool:
        passage = self._passage(target)
        return bool(passage and passage.legs)

    @cached_property
    def _meetings(self) -> Meetings | None:
        if not (self.motion and self._own_passage and self._own_passage.legs):
            return None
        this = weakref.proxy(self)  # in a cycle, every old snapshot would wait for Python's garbage collector
        return Meetings(self._own_passage, self.motion, lambda index: this._passage(this.target(index)))

    @cached_property
    def _own_passage(self) -> Passage | None:
        return self._new_passage(self.own) if self.own else None

    def _passage(self, target: Target) -> Passage | None:
        return self._own_passage if target is self.own else self._new_passage(target)

    def _new_passage(self, target: Target) -> Passage | None:
        if not (self._river and target.is_predictable):
            return None
        return Passage(self._river, target.fix, self._age_s(target.fix.time))

    @cached_property
    def _river(self) -> River | None:
        waterways = self.waterways
        return River(waterways, self.landmarks or Landmarks(waterways), self.speeds) if waterways else None

    def river_position(self, target: Target) -> RiverPosition | None:
        return self.waterways.locate(target.fix.lon, target.fix.lat) if self.waterways else None

    def range_and_bearing(self, lon: float | None, lat: float | None) -> tuple[float | None, float | None]:
        """The metres and the true bearing from the reference's last position, if both places are known."""
        if lon is None or lat is None or self.own is None or self.own.state == LOST:
            return None, None
        bearing, _, metres = WGS84.inv(self.own.fix.lon, self.own.fix.lat, lon, lat)
        return metres, bearing % 360

    def place_name(self, code: str | None) -> str | None:
        return self.named_places.name(code) if code and self.named_places else None

    @cached_property
    def names(self) -> dict[int | None, str]:
        """The names by MMSI, also of vessels that are no longer shown."""
        vessels = (*self.others, self.reference)
        return {vessel.mmsi: vessel.particulars.name for vessel in vessels if vessel and vessel.particulars.name}

    def stations_of(self, kind: str) -> list[Station]:
        return [station for station in self.stations if station.kind == kind]

    def unplaced(self, *, or_clicked: bool = False) -> list[tuple[str, str]]:
        """A key for `remember_place` and a title, for each object that has no place, or only a clicked one."""
        objects: list[tuple[Gauge | Site | None, str]] = [(gauge, titles.gauge_title(gauge)) for gauge in self.gauges]
        objects += [(signal.site, titles.signal_title(signal)) for signal in self.signals]
        objects += [(bridge.site, titles.bridge_title(bridge)) for bridge in self.bridges]
        current_texts = [text for text in self.texts if text.state == CURRENT]
        objects += [(text.site, titles.site_title(text.site)) for text in current_texts if text.site]
        found: dict[str, str] = {}
        for site, title in objects:
            if site and (site.lon is None or (or_clicked and site.clicked)):
                found.setdefault(site.key, title)  # a bridge and a text about it are one object
        return list(found.items())

    def station_places(self) -> list[tuple[str, float, float]]:
        """The live signals and gauges, each with the class of the charted object that it stands for."""
        places = [("SISTAT", signal.report.lon, signal.report.lat) for signal in self.signals]
        for gauge in self.gauges:
            charted_at = gauge.sheet.charted_at if gauge.sheet else None
            places.append(("WTWGAG", *(charted_at or (gauge.lon, gauge.lat))))
        return [(kind, lon, lat) for kind, lon, lat in places if lon is not None and lat is not None]

    def places(self) -> list[LonLat]:
        """The places of everything in the picture but the reference."""
        places = list(zip(self.lon.tolist(), self.lat.tolist()))
        places += _known_places([signal.report for signal in self.signals])
        # A service gives the gauges, bridges and warnings of a whole country.
        places += _known_places([gauge for gauge in self.gauges if gauge.sheet is None or gauge.others])
        places += [place for warning in self.warnings if warning.sheet is None for place in warning.stretch]
        places += _known_places([bridge.site for bridge in self.bridges if bridge.source == AIS])
        places += _known_places([text.site for text in self.texts if text.site])
        # Base stations and weather stations are heard from afar, and would stretch a frame around the traffic.
        places += _known_places([station for station in self.stations if station.kind != BASE])
        places = places or _known_places([*self.stations, *(station.place for station in self.weather_stations)])
        return places or self._published_places()

    def _published_places(self) -> list[LonLat]:
        """Those on the charts, if there are any."""
        places = [place for warning in self.warnings for place in warning.stretch]
        places += _known_places([gauge for gauge in self.gauges if gauge.sheet and gauge.sheet.is_by_axis])
        sites = [place.site for shown in self.notices for place in shown.places]
        places += [point for site in sites if site.ranges for point in site.sign_points]
        uncharted = [point for site in sites for point in site.sign_points]
        return places or [*uncharted, *_known_places([*self.gauges, *(bridge.site for bridge in self.bridges)])]


def _known_places(sites: Sequence[Site | Station | StationPlace | Gauge | SignalStatus]) -> list[LonLat]:
    return [(site.lon, site.lat) for site in sites if site.lon is not None and site.lat is not None]
