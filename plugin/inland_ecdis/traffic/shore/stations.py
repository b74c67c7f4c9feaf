"""Stations that are not vessels: aids to navigation, base stations, SAR aircraft and distress beacons."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple, Union

from inland_ecdis.ais.reports import BaseStation, ClassAPosition, Position
from inland_ecdis.ais.stations import AidToNavigation, AircraftPosition, SafetyText
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.units import DAY_S
from inland_ecdis.traffic import crowding
from inland_ecdis.traffic.repeats import Newest, age_of
from inland_ecdis.traffic.vessels.vessel import LIVE, RESTING_LOST_S, state_of

AID, BASE, AIRCRAFT, BEACON = "aid", "base station", "aircraft", "beacon"
_BEACONS = {970: "SART", 972: "MOB", 974: "EPIRB"}  # by the first three digits of the MMSI
_BEACON_ACTIVE = 14  # a navigational status
_OUTDATED_S = {AID: RESTING_LOST_S, BASE: RESTING_LOST_S, AIRCRAFT: 30.0, BEACON: 90.0}
_LOST_S = {AID: RESTING_LOST_S, BASE: RESTING_LOST_S, AIRCRAFT: 60.0, BEACON: 360.0}
# A beacon in the water is easily hidden, and its last place matters long after.
_GONE_S = {AID: 2 * RESTING_LOST_S, BASE: 2 * RESTING_LOST_S, AIRCRAFT: 120.0, BEACON: 3600.0}
_TEST_GONE_S = 720.0
_FORGOTTEN_S = DAY_S

StationReport = Union[AidToNavigation, BaseStation, AircraftPosition, Position, SafetyText]
_KINDS: dict[type, str] = {AidToNavigation: AID, BaseStation: BASE, AircraftPosition: AIRCRAFT}
STATION_REPORTS = (AidToNavigation, BaseStation, AircraftPosition)  # a beacon is known by its MMSI


def beacon_type(mmsi: int) -> str | None:
    return _BEACONS.get(mmsi // 1_000_000)


class Station(NamedTuple):
    """An aid to navigation, base station, aircraft or beacon, as it last reported."""

    kind: str
    report: StationReport
    time: float  # of the position, if there is one
    heard: float
    lon: float | None = None
    lat: float | None = None
    test: bool = False  # a beacon that says so
    name: str | None = None
    age_s: float | None = None
    state: str = LIVE

    @property
    def mmsi(self) -> int:
        return self.report.mmsi

    @property
    def off_position(self) -> bool | None:
        """Whether an aid is off position. Its flag is valid only beside a real second (ITU-R M.1371, message 21)."""
        report = self.report
        return report.off_position if isinstance(report, AidToNavigation) and report.second is not None else None


class Stations:
    """The latest report of each station."""

    def __init__(self) -> None:
        self._stations: dict[Hashable, Station] = {}
        self._newest = Newest()

    def add(self, report: StationReport, time: float) -> None:
        kind = _KINDS.get(type(report), BEACON)
        name = getattr(report, "name", None)
        key = (kind, report.mmsi, name)  # one shore station may send many virtual aids under its own MMSI
        if not self._newest.accepts((key, type(report)), time, report.repeat):
            return
        old = self._stations.get(key)
        if old and time - old.heard > _GONE_S[kind]:
            old = None
        lon, lat = getattr(report, "lon", None), getattr(report, "lat", None)
        heard = max(time, old.heard if old else time)
        is_test = kind == BEACON and _is_test(report, bool(old and old.test))
        if lon is not None and lat is not None:
            self._stations[key] = Station(kind, report, time, heard, lon, lat, name=name, test=is_test)
        elif old and old.lon is not None and kind == BEACON:  # its last place stays, with its own age
            self._stations[key] = old._replace(heard=heard, test=is_test)
        else:
            self._stations[key] = Station(kind, report, time, heard, name=name, test=is_test)

    def __len__(self) -> int:
        return len(self._stations)

    def make_room(self, now: float, centres: Sequence[LonLat]) -> int:
        """Drops the surplus, distress beacons last, and returns how many of those were still shown."""

        def is_shown(station: Station) -> bool:
            return now - station.heard <= _GONE_S[station.kind]

        def worth(station: Station) -> tuple[float, ...]:
            near = crowding.nearness(station.lon, station.lat, centres)
            return is_shown(station), station.kind == BEACON, near, station.heard

        gone = crowding.pop_surplus(self._stations, worth, crowding.MOST_TARGETS)
        self._newest.drop(gone)
        return sum(map(is_shown, gone.values()))

    def forget(self, now: float) -> None:
        self._newest.forget(now - _FORGOTTEN_S)
        self._stations = {key: kept for key, kept in self._stations.items() if now - kept.heard <= _FORGOTTEN_S}

    def at(self, now: float | None, lost_factor: float) -> Iterator[Station]:
        for station in self._stations.values():
            gone_s = _TEST_GONE_S if station.test else _GONE_S[station.kind]
            if (age_of(station.heard, now) or 0) <= gone_s * lost_factor:
                age_s = age_of(station.time, now)
                state = state_of(age_s, _OUTDATED_S[station.kind], _LOST_S[station.kind] * lost_factor)
                yield station._replace(age_s=age_s, state=state)


def _is_test(report: StationReport, was_test: bool) -> bool:
    """Whether a beacon is being tested. Only its own text shows that: status 15 also means "not defined"."""
    if isinstance(report, SafetyText):
        return (report.text or "").endswith("TEST")
    return was_test and not (isinstance(report, ClassAPosition) and report.nav_status == _BEACON_ACTIVE)
