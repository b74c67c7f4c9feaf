"""What has no place on the river but holds for a while: assignments, arrival times, queries and alarms."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from inland_ecdis.ais.inland_voyage import Arrival, CapabilityQuery, RecommendedArrival
from inland_ecdis.ais.on_board.transponder import TransponderAlarm
from inland_ecdis.ais.stations import GroupAssignment
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.repeats import Latest, age_of
from inland_ecdis.traffic.vessels.vessel import RESTING_LOST_S, state_of

EXCHANGE_REPORTS = (GroupAssignment, Arrival, CapabilityQuery)
ASSIGNMENT_OUTDATED_S = 8 * 60.0  # by then a transponder has gone back to its own rate
ARRIVAL_GONE_S = 12 * HOUR_S
ALARM_OUTDATED_S = 90.0  # an active alarm is repeated every 30 s
ALARM_GONE_S = HOUR_S
_ONLY_LISTED = -1  # the instance of an alarm that is known only by its number


class Assignment(NamedTuple):
    """A base station's order to the transponders in an area."""

    report: GroupAssignment
    age_s: float | None
    state: str

    @property
    def corners(self) -> tuple[LonLat, LonLat] | None:
        """The south-west and north-east corners, or None if they make no area."""
        west, south, east, north = self.report.sw_lon, self.report.sw_lat, self.report.ne_lon, self.report.ne_lat
        if west is None or south is None or east is None or north is None or west == east or south >= north:
            return None
        return (west, south), (east, north)


class ArrivalTime(NamedTuple):
    """A vessel's estimated arrival (ETA) at a lock, bridge or terminal, or the time recommended to it (RTA)."""

    report: Arrival
    age_s: float | None

    @property
    def vessel_mmsi(self) -> int | None:
        return self.report.dest_mmsi if self.is_recommended else self.report.mmsi

    @property
    def is_recommended(self) -> bool:
        return isinstance(self.report, RecommendedArrival)

    @property
    def when(self) -> tuple[int | None, ...]:
        """Month, day, hour and minute."""
        prefix = "rta" if self.is_recommended else "eta"
        return tuple(getattr(self.report, f"{prefix}_{part}") for part in ("month", "day", "hour", "minute"))

    @property
    def isrs(self) -> str | None:
        """The ISRS code of the place, with a ? for each character that is not given."""
        report = self.report
        parts = (report.country, report.locode, report.fairway_section, report.terminal, report.hectometre)
        code = "".join((part or "").ljust(length, "?") for part, length in zip(parts, (2, 3, 5, 5, 5)))
        return code if any(parts) else None


class Query(NamedTuple):
    """One station's question about which messages another understands."""

    report: CapabilityQuery
    age_s: float | None


class ActiveAlarm(NamedTuple):
    """An alarm of the own transponder, or of other equipment on board."""

    report: TransponderAlarm
    age_s: float | None
    state: str


class Exchanges:
    """The latest assignments, arrival times, queries and equipment alarms."""

    def __init__(self) -> None:
        self._assignments: Latest[GroupAssignment] = Latest(RESTING_LOST_S)
        self._arrivals: Latest[Arrival] = Latest(ARRIVAL_GONE_S)
        self._queries: Latest[CapabilityQuery] = Latest(RESTING_LOST_S)
        self._alarms: dict[tuple[str, int | None, int | None], tuple[float, TransponderAlarm]] = {}

    @property
    def pushed_out(self) -> int:
        return self._assignments.pushed_out + self._arrivals.pushed_out + self._queries.pushed_out

    def add(self, report: GroupAssignment | Arrival | CapabilityQuery, time: float) -> None:
        if isinstance(report, GroupAssignment):
            area = (report.ne_lon, report.ne_lat, report.sw_lon, report.sw_lat)
            self._assignments.add(
                (report.mmsi, area, report.station_type, report.ship_type), report, time, report.repeat
            )
        elif isinstance(report, Arrival):
            arrival = ArrivalTime(report, None)
            self._arrivals.add((report.fi, arrival.vessel_mmsi, arrival.isrs), report, time, report.repeat)
        else:
            self._queries.add((report.mmsi, report.dest_mmsi), report, time, report.repeat)

    def add_alarm(self, alarm: TransponderAlarm, time: float) -> None:
        if alarm.listed is not None:
            self._add_alarm_list(alarm, alarm.listed, time)
            return
        keys = [(alarm.talker, alarm.number, alarm.instance)]
        if not alarm.active and not alarm.number:  # all is well with this talker
            keys = [key for key, (_, old) in self._alarms.items() if old.talker == alarm.talker]
        elif alarm.instance is not None:  # it takes the place of the bare number from a list
            self._alarms.pop((alarm.talker, alarm.number, _ONLY_LISTED), None)
        for key in keys:
            last_time, _ = self._alarms.get(key, (time, None))
            if time >= last_time:
                self._alarms[key] = (time, alarm)

    def _add_alarm_list(self, report: TransponderAlarm, numbers: tuple[int, ...], time: float) -> None:
        """ALF is sent only when an alarm changes. The list keeps it fresh, and names those from before we listened."""
        alerts = [old for _, old in self._alarms.values() if old.talker == report.talker and old.instance is not None]
        for number in set(numbers).difference(alert.number for alert in alerts):
            unheard = TransponderAlarm(talker=report.talker, number=number, active=True, instance=_ONLY_LISTED)
            self.add_alarm(unheard, time)
        for alert in alerts:
            if alert.number in numbers:
                self.add_alarm(alert, time)
            elif report.list_is_whole:
                self._alarms.pop((alert.talker, alert.number, alert.instance), None)

    def forget(self, now: float) -> None:
        for latest in (self._assignments, self._arrivals, self._queries):
            latest.forget(now)
        self._alarms = {key: (time, alarm) for key, (time, alarm) in self._alarms.items() if now - time <= ALARM_GONE_S}

    def assignments(self, now: float | None) -> Iterator[Assignment]:
        for time, report in self._assignments.at(now):
            age_s = age_of(time, now)
            yield Assignment(report, age_s, state_of(age_s, ASSIGNMENT_OUTDATED_S))

    def arrivals(self, now: float | None) -> list[ArrivalTime]:
        """The arrival times, the newest first."""
        arrivals = [ArrivalTime(report, age_of(time, now)) for time, report in self._arrivals.at(now)]
        return sorted(arrivals, key=lambda arrival: arrival.age_s or 0)

    def queries(self, now: float | None) -> list[Query]:
        return [Query(report, age_of(time, now)) for time, report in self._queries.at(now)]

    def alarms(self, now: float | None) -> Iterator[ActiveAlarm]:
        for time, alarm in self._alarms.values():
            age_s = age_of(time, now)
            if alarm.active and (age_s or 0) <= ALARM_GONE_S:
                yield ActiveAlarm(alarm, age_s, state_of(age_s, ALARM_OUTDATED_S))
