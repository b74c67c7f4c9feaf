"""The traffic picture: reports go in, snapshots come out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from inland_ecdis.ais import inland_objects, reports, stations
from inland_ecdis.ais.met_hydro import MET_HYDRO_REPORTS
from inland_ecdis.ais.on_board import transponder
from inland_ecdis.ais.reports import Received, SensorReading
from inland_ecdis.base.doubts import Doubts
from inland_ecdis.base.periods import Period
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.traffic import crowding
from inland_ecdis.traffic.prediction.earlier_speeds import SpeedRecorder
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.published.store import BulletinStore
from inland_ecdis.traffic.repeats import Newest
from inland_ecdis.traffic.shore.exchanges import EXCHANGE_REPORTS, Exchanges
from inland_ecdis.traffic.shore.fairway import FAIRWAY_REPORTS, Fairway
from inland_ecdis.traffic.shore.stations import STATION_REPORTS, Stations, beacon_type
from inland_ecdis.traffic.shore.texts import Texts
from inland_ecdis.traffic.shore.weather_stations import WeatherStations
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels import tracks
from inland_ecdis.traffic.vessels.known_vessels import KnownVessels
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from inland_ecdis.traffic.vessels.own_judge import OwnJudge
from inland_ecdis.traffic.vessels.own_ship import OwnStatus
from inland_ecdis.traffic.vessels.particulars import PARTICULARS_REPORTS, Particulars
from inland_ecdis.traffic.vessels.sizes import Size
from inland_ecdis.traffic.vessels.time_outs import DEFAULT_TIME_OUTS, TimeOuts
from inland_ecdis.traffic.vessels.vessel import Vessel

VOYAGE_KEPT_S = HOUR_S  # a vessel that was away for longer may have another cargo
FORGOTTEN_S = DAY_S
OVER_THE_LIMIT = "Over the limit"  # a kind among those not shown
_TIDY_EVERY_S = 600.0
_VESSEL_REPORTS = (reports.Position, *PARTICULARS_REPORTS)
# These messages are about the traffic or the fairway. The others that we do not show only manage the radio link.
_COUNTED_IF_NOT_SHOWN = {6, 8, 25, 26, 28}


class Picture:
    """All that has been heard: it keeps the vessels, and hands other reports to the part that keeps their kind."""

    def __init__(self, known: KnownVessels | None = None) -> None:
        self.latest: float | None = None  # the time of the newest report; None while no report has had one
        self.doubts = Doubts()
        self.bulletins = BulletinStore()
        self.hole_at: Callable[[float | None], Period | None] = lambda time: None  # in its log or archive
        self._known = known
        self._vessels: dict[int | None, Vessel] = {}
        self._newest_particulars = Newest()
        self._own = OwnJudge(self.doubts, self._size_of)
        self._own_mmsi: int | None = None  # under which `_vessels` has the own ship's particulars
        self._reference_mmsi: int | None = None  # of the last snapshot
        self._fairway = Fairway()
        self._stations = Stations()
        self._weather = WeatherStations()
        self._texts = Texts()
        self._exchanges = Exchanges()
        self._speeds = SpeedRecorder()
        self._not_shown: Counter[str] = Counter()
        self._tidied_at = 0.0
        self._pushed_out = 0
        self._pushed_out_at = 0.0

    @property
    def own_choice(self) -> OwnChoice:
        return self._own.position.choice

    @own_choice.setter
    def own_choice(self, choice: OwnChoice) -> None:
        if choice != self.own_choice:
            self._own.position.choose(choice, self.latest or 0.0)
            self._follow_own_mmsi(self.latest or 0.0)

    def add(self, received: Received) -> None:
        report = received.report
        time = received.time or 0.0
        if received.time is not None and (self.latest is None or time > self.latest):
            self.latest = time
        if abs(time - self._tidied_at) > _TIDY_EVERY_S:
            self._tidy(time)
        if isinstance(report, reports.Position) and beacon_type(report.mmsi):
            self._stations.add(report, time)
        elif isinstance(report, reports.ClassAPosition) and not received.own and report.mmsi != self._own_mmsi:
            # Most reports are these, so they take the shortest way.
            vessel = self._with_position(self._vessel(report.mmsi, time), report, time)
            self._vessels[report.mmsi] = vessel if vessel.heard >= time else vessel._replace(heard=time)
        elif isinstance(report, SensorReading):
            self._add_reading(report, time)
        elif isinstance(report, _VESSEL_REPORTS):
            self._add_vessel_report(report, time, own=received.own and self._add_vdo(report, time))
            if isinstance(report, EXCHANGE_REPORTS):
                self._exchanges.add(report, time)
        else:
            self._add_other_report(report, time)
        if len(self._vessels) > crowding.MOST_TARGETS or len(self._stations) > crowding.MOST_TARGETS:
            self._make_room(time)

    def has_position_of(self, mmsi: int) -> bool:
        """Whether the picture can be seen from this vessel, or can at least say why the own ship has no position."""
        if mmsi == self._own_mmsi and (self._own.position.fix or self._own.has_transponder(mmsi, self.latest or 0.0)):
            return True
        return mmsi in self._vessels and self._vessels[mmsi].fix is not None

    def snapshot(
        self,
        time: float | None,
        reference_mmsi: int | None = None,
        surroundings: Surroundings | None = None,
        time_outs: TimeOuts = DEFAULT_TIME_OUTS,
        fit_settings: FitSettings | None = None,
    ) -> Snapshot:
        """The picture at `time`, seen from the own ship or from another vessel. Without a time, nothing has an age."""
        surroundings = surroundings or Surroundings()
        settings = fit_settings or FitSettings()
        own, own_status = self._own.verdict(
            time, self._vessels, lambda ship: ShipFigures.of(ship, settings, (), is_own=True).draught_m
        )
        own_mmsi = own.mmsi if own else None
        is_own_ship = reference_mmsi in (None, own_mmsi)
        self._reference_mmsi = reference_mmsi
        reference = own if is_own_ship else self._vessels.get(reference_mmsi) or Vessel(reference_mmsi, heard=0.0)

        no_targets = {None, own_mmsi, reference_mmsi}
        shown_stations = []
        for station in self._stations.at(time, time_outs.lost_factor):
            # An aircraft sends its name as a vessel does, but is not a vessel without a position.
            as_vessel = self._vessels.get(station.mmsi)
            if as_vessel and not as_vessel.fix:
                no_targets.add(station.mmsi)
                station = station._replace(name=station.name or as_vessel.particulars.name)
            shown_stations.append(station)

        not_shown = dict(self._not_shown)
        if (
            objects_pushed_out := self._fairway.pushed_out
            + self._exchanges.pushed_out
            + self._weather.latest.pushed_out
        ):
            not_shown[OVER_THE_LIMIT] = objects_pushed_out
        others = [vessel for mmsi, vessel in self._vessels.items() if mmsi not in no_targets]
        if own and not is_own_ship and (own.fix or own.mmsi in self._vessels):
            others.append(own)
        published = self.bulletins.at(time, surroundings)
        gauges = [surroundings.placed_gauge(gauge) for gauge in self._fairway.gauges(time)]
        warnings = [surroundings.along_waterway(warning) for warning in self._fairway.warnings(time)]
        bridges = [bridge._replace(site=surroundings.located(bridge.site)) for bridge in self._fairway.bridges(time)]
        return Snapshot(
            time,
            others,
            reference,
            reference_is_own_ship=is_own_ship,
            lost_factor=time_outs.lost_factor,
            own_status=own_status if is_own_ship else OwnStatus(),  # our sensors say nothing of another vessel
            fit_settings=settings,
            waterways=surroundings.waterways,
            landmarks=surroundings.landmarks,
            named_places=surroundings.places,
            speeds=self._speeds.up_to(time),
            gauges=published.levels.gauges(gauges, time),
            least_depths=published.levels.least_depths(time),
            signals=[surroundings.placed_signal(signal) for signal in self._fairway.signals(time, time_outs)],
            warnings=published.warnings.warnings(warnings, time),
            bridges=published.levels.bridges(bridges, time),
            notices=published.notices.at(time),
            sources=published.sources,
            source_notes=published.warnings.notes,
            stations=shown_stations,
            weather_stations=list(self._weather.at(time)),
            texts=[text._replace(site=text.site and surroundings.located(text.site)) for text in self._texts.at(time)],
            assignments=list(self._exchanges.assignments(time)),
            arrivals=self._exchanges.arrivals(time),
            queries=self._exchanges.queries(time),
            alarms=list(self._exchanges.alarms(time)),
            texts_received=self._texts.received,
            texts_pushed_out=self._texts.pushed_out,
            targets_pushed_out=self._lately_pushed_out(time),
            not_shown=not_shown,
            doubts=self._own.position.doubts_before_first_fix() + self.doubts.listed(),
            hole=self.hole_at(time),
        )

    def _add_reading(self, reading: SensorReading, time: float) -> None:
        """Takes in a sentence from the own ship's equipment."""
        if isinstance(reading, transponder.TransponderAlarm):
            self._exchanges.add_alarm(reading, time)
            return
        if isinstance(reading, (transponder.ShipData, transponder.VoyageData)):
            if self._newest_particulars.accepts((None, type(reading)), time, repeat=0):
                own = self._vessel(self._own_mmsi, time)
                particulars = own.particulars.with_report(reading)
                self._vessels[own.mmsi] = own._replace(particulars=particulars, heard=max(time, own.heard))
            return
        self._own.add_reading(reading, time)
        self._follow_own_mmsi(time)
        if reading.lon is not None:  # the voyage goes on
            own = self._vessel(self._own_mmsi, time)
            self._vessels[own.mmsi] = own._replace(heard=max(time, own.heard))

    def _add_vdo(self, report: reports.Report, time: float) -> bool:
        """Hands a VDO to the judge of the own ship. False if it is another ship's, or came by a repeater."""
        if report.repeat:
            return False
        before = self._own.position.fix
        may_be_ours = self._own.add_vdo(report, time)
        self._follow_own_mmsi(time)
        fix = self._own.position.fix
        if report.mmsi == self._own_mmsi and fix and fix is not before:
            self._speeds.add(report.mmsi, fix)
        return may_be_ours

    def _follow_own_mmsi(self, time: float) -> None:
        """Takes what was entered in the transponder along to a new own MMSI."""
        mmsi = self._own.position.mmsi
        if mmsi == self._own_mmsi:
            return
        before = self._vessel(self._own_mmsi, time).particulars
        self._vessels.pop(None, None)
        own = self._vessel(mmsi, time)
        for entered in (before.ship_data, before.voyage_data):
            if entered:
                own = own._replace(particulars=own.particulars.with_report(entered))
        self._vessels[mmsi] = own
        self._own_mmsi = mmsi

    def _size_of(self, mmsi: int | None) -> Size:
        return (self._vessels[mmsi].particulars if mmsi in self._vessels else Particulars()).size

    def _add_vessel_report(self, report: reports.Report, time: float, *, own: bool) -> None:
        vessel = self._vessel(report.mmsi, time)
        if isinstance(report, PARTICULARS_REPORTS):
            vessel = self._with_particulars(vessel, report, time)
        if isinstance(report, reports.Position):
            if report.mmsi == self._own_mmsi and self._own.has_transponder(report.mmsi, time):
                if not own:
                    self._own.add_echo(report, time)
                if vessel.fix:  # it came as VDM before we knew it for ours
                    vessel = Vessel(vessel.mmsi, vessel.heard, particulars=vessel.particulars)
            elif not own:
                vessel = self._with_position(vessel, report, time)
        self._vessels[report.mmsi] = vessel if vessel.heard >= time else vessel._replace(heard=time)

    def _with_particulars(self, vessel: Vessel, report: reports.Report, time: float) -> Vessel:
        if time < vessel.heard - VOYAGE_KEPT_S:  # it is of an earlier voyage
            return vessel
        if not self._newest_particulars.accepts((report.mmsi, type(report)), time, report.repeat):
            return vessel
        vessel = tracks.with_particulars(vessel, report, time, self.doubts)
        if self._known:
            self._known.remember(report.mmsi, vessel.particulars)
        return vessel

    def _with_position(self, vessel: Vessel, report: reports.Position, time: float) -> Vessel:
        moved = tracks.with_position(vessel, report, time, self.doubts)
        if moved.fix and moved.fix is not vessel.fix and not moved.fix.withdrawn:
            self._speeds.add(report.mmsi, moved.fix)
        return moved

    def _vessel(self, mmsi: int | None, time: float) -> Vessel:
        """The vessel as a report at this time finds it: new, remembered from an earlier run, or back after long."""
        vessel = self._vessels.get(mmsi)
        if vessel is None:
            remembered = self._known.recall(mmsi) if self._known and mmsi is not None else None
            return Vessel(mmsi, time, particulars=remembered or Particulars())
        if time - vessel.heard > VOYAGE_KEPT_S:
            return vessel._replace(particulars=vessel.particulars.without_voyage())
        return vessel

    def _add_other_report(self, report: reports.Report, time: float) -> None:
        if isinstance(report, FAIRWAY_REPORTS):
            self._fairway.add(report, time)
        elif isinstance(report, STATION_REPORTS):
            self._stations.add(report, time)
        elif isinstance(report, MET_HYDRO_REPORTS):
            self._weather.add(report, time)
        elif isinstance(report, EXCHANGE_REPORTS):
            self._exchanges.add(report, time)
        elif isinstance(report, (stations.SafetyText, inland_objects.ObjectText)):
            self._texts.add(report, time)
            if isinstance(report, stations.SafetyText) and beacon_type(report.mmsi):
                self._stations.add(report, time)
        elif report.msg_type in _COUNTED_IF_NOT_SHOWN:
            if isinstance(report, reports.BinaryReport):
                self._not_shown[f"DAC {report.dac} FI {report.fi}"] += 1
            else:
                self._not_shown[f"Message {report.msg_type}"] += 1

    def _make_room(self, now: float) -> None:
        """Drops vessels that are no longer shown, then the farthest; without a reference, the longest silent."""
        ours = {self._own_mmsi, self._reference_mmsi}
        our_fixes = (self._own.position.fix, *(self._vessels[mmsi].fix for mmsi in ours if mmsi in self._vessels))
        centres = [(fix.lon, fix.lat) for fix in our_fixes if fix]

        def is_shown(vessel: Vessel) -> bool:
            return now - vessel.heard <= VOYAGE_KEPT_S

        def worth(vessel: Vessel) -> tuple[float, ...]:
            lon, lat = (vessel.fix.lon, vessel.fix.lat) if vessel.fix else (None, None)
            return vessel.mmsi in ours, is_shown(vessel), crowding.nearness(lon, lat, centres), vessel.heard

        gone = crowding.pop_surplus(self._vessels, worth, crowding.MOST_TARGETS)
        self._newest_particulars.drop(gone)
        count = sum(map(is_shown, gone.values())) + self._stations.make_room(now, centres)
        if count:
            self._pushed_out = self._lately_pushed_out(now) + count
            self._pushed_out_at = now

    def _lately_pushed_out(self, now: float | None) -> int:
        return self._pushed_out if now is None or now - self._pushed_out_at <= crowding.CAUTION_S else 0

    def _tidy(self, now: float) -> None:
        self._tidied_at = now
        for part in (self._fairway, self._stations, self._weather, self._texts, self._exchanges, self._speeds):
            part.forget(now)
        self._newest_particulars.forget(now - FORGOTTEN_S)
        self._own.position.forget(now - FORGOTTEN_S)
        self._vessels = {mmsi: vessel for mmsi, vessel in self._vessels.items() if now - vessel.heard <= FORGOTTEN_S}
