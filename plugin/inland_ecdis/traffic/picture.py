"""The traffic picture: reports go in, snapshots come out."""

from __future__ import annotations

from collections import Counter

from inland_ecdis.ais import inland, reports
from inland_ecdis.ais.reports import Received, SensorReading
from inland_ecdis.traffic.fairway import Fairway
from inland_ecdis.traffic.own_ship import LOST_S, OwnShip
from inland_ecdis.traffic.repeats import Newest
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.time_outs import STANDARD, TimeOuts
from inland_ecdis.traffic.vessel import Fix, Vessel

VOYAGE_KEPT_S = 3600.0  # a vessel that was away for longer may have another cargo
FORGOTTEN_S = 24 * 3600.0
_TIDY_EVERY_S = 600.0
_PARTICULARS = (reports.Named, reports.Dimensioned, inland.InlandStatic)
_FAIRWAY = (inland.WaterLevels, inland.SignalStatus, inland.WeatherWarning)
# These tell of the traffic or the fairway. The other messages that we do not show only manage the radio link.
_NOT_SHOWN = {6, 8, 9, 12, 14, 21, 25, 26, 27}


class Picture:
    def __init__(self) -> None:
        self.latest: float | None = None  # the time of the newest report; None while no report has had one
        self._vessels: dict[int | None, Vessel] = {}
        self._own_mmsi: int | None = None
        self._own_heard = 0.0
        self._own_ship = OwnShip()
        self._newest = Newest()
        self._not_shown: Counter[str] = Counter()
        self._fairway = Fairway()
        self._tidied = 0.0

    def add(self, received: Received) -> None:
        report, time = received.report, received.time or 0.0
        if received.time is not None and (self.latest is None or time > self.latest):
            self.latest = time
        if abs(time - self._tidied) > _TIDY_EVERY_S:
            self._tidy(time)
        if isinstance(report, SensorReading):
            vessel = self._vessel(self._own_mmsi, time)
            if (fix := self._own_ship.from_sensor(report, time, vessel.fix)) and _is_newer(fix, vessel):
                self._vessels[vessel.mmsi] = vessel.moved_to(fix)
        elif isinstance(report, _FAIRWAY):
            self._fairway.add(report, time)
        elif isinstance(report, (reports.Position, *_PARTICULARS)):
            self._add_vessel_report(report, time, own=received.own and self._is_own(report, time))
        elif report.msg_type in _NOT_SHOWN:
            self._not_shown[_kind(report)] += 1

    def has_position_of(self, mmsi: int) -> bool:
        return mmsi in self._vessels and self._vessels[mmsi].fix is not None

    def snapshot(
        self,
        time: float | None,
        reference_mmsi: int | None = None,
        surroundings: Surroundings | None = None,
        time_outs: TimeOuts = STANDARD,
    ) -> Snapshot:
        """The picture at `time`, seen from the own ship or from another vessel. Without a time, nothing has an age."""
        surroundings = surroundings or Surroundings()
        key = self._own_mmsi if reference_mmsi is None else reference_mmsi
        return Snapshot(
            time,
            [vessel for mmsi, vessel in self._vessels.items() if mmsi != key],
            self._vessels.get(key) or (None if key is None else Vessel(key, 0.0)),
            reference_is_own_ship=key == self._own_mmsi,
            lost_factor=time_outs.lost_factor,
            gauges=[surroundings.placed(each) for each in self._fairway.gauges(time)],
            signals=list(self._fairway.signals(time, time_outs)),
            warnings=[surroundings.along_waterway(each) for each in self._fairway.warnings(time)],
            waterways=surroundings.waterways,
            not_shown=dict(self._not_shown),
        )

    def _is_own(self, report: reports.Report, time: float) -> bool:
        """A merged feed may hold the VDO of several ships. The first stays ours until it falls silent."""
        return report.repeat == 0 and (self._own_mmsi in (None, report.mmsi) or time - self._own_heard > LOST_S)

    def _adopt(self, mmsi: int, time: float) -> None:
        """A position that we have under this MMSI came as VDM, perhaps by a repeater, and goes."""
        own = self._vessels.pop(None, None) or Vessel(mmsi, time)
        self._vessels[mmsi] = own._replace(mmsi=mmsi, particulars=self._vessel(mmsi, time).particulars)
        self._own_mmsi = mmsi

    def _add_vessel_report(self, report: reports.Report, time: float, *, own: bool) -> None:
        if own:
            self._own_heard = max(time, self._own_heard)
            if report.mmsi != self._own_mmsi:
                self._adopt(report.mmsi, time)
        vessel = self._vessel(report.mmsi, time)
        if (
            isinstance(report, _PARTICULARS)
            and time >= vessel.heard - VOYAGE_KEPT_S
            and self._newest.accepts((report.mmsi, type(report)), time, report.repeat)
        ):
            vessel = vessel._replace(particulars=vessel.particulars.with_report(report))
        # Our own reports come back late through repeaters and shore feeds. They are no position for us.
        is_echo = report.mmsi == self._own_mmsi and not own
        fix = Fix.of(report, time) if isinstance(report, reports.Position) and not is_echo else None
        if fix and _is_newer(fix, vessel):
            vessel = vessel.moved_to(self._own_ship.from_transponder(fix) if own else fix)
        self._vessels[report.mmsi] = vessel if vessel.heard >= time else vessel._replace(heard=time)

    def _vessel(self, mmsi: int | None, time: float) -> Vessel:
        vessel = self._vessels.get(mmsi)
        if vessel is None:
            return Vessel(mmsi, time)
        if time - vessel.heard > VOYAGE_KEPT_S:
            return vessel._replace(particulars=vessel.particulars.without_voyage())
        return vessel

    def _tidy(self, now: float) -> None:
        self._tidied = now
        self._fairway.forget(now)
        self._newest.forget(now - FORGOTTEN_S)
        self._vessels = {mmsi: each for mmsi, each in self._vessels.items() if now - each.heard <= FORGOTTEN_S}


def _kind(report: reports.Report) -> str:
    if isinstance(report, reports.BinaryReport) and report.dac == inland.INLAND_DAC:
        return f"Inland FI {report.fi}"
    return f"Message {report.msg_type}"


def _is_newer(fix: Fix, vessel: Vessel) -> bool:
    return vessel.fix is None or fix.supersedes(vessel.fix)
