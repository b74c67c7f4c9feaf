"""Works the analyst's tables out from the stored messages, so that the order of the imports leaves no trace."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Hashable, Iterable, Iterator
from math import inf
from operator import itemgetter
from typing import cast

from inland_ecdis.ais import inland, inland_objects, inland_voyage, met_hydro, stations
from inland_ecdis.ais.reports import REPEATER_DELAY_S, Position, Report
from inland_ecdis.archive import vessel_rows
from inland_ecdis.archive.storage.database import Database
from inland_ecdis.archive.storage.schema import END_OF_TIME, POSITION, hour_of, stamp
from inland_ecdis.archive.stored_reports import kinds_of, message_from
from inland_ecdis.traffic.vessels.particulars import PARTICULARS_REPORTS, Particulars

PARTICULARS_KINDS = kinds_of(*PARTICULARS_REPORTS)
PRESENCE_KINDS = PARTICULARS_KINDS | {POSITION, *kinds_of(Position)}  # these show that a vessel is there
_EVENT_KINDS = {
    "gauge_readings": kinds_of(inland.WaterLevels, inland_objects.ReferencedLevels),
    "weather_readings": kinds_of(met_hydro.MetHydroReport),
    "bridge_clearances": kinds_of(inland_objects.BridgeClearance),
    "signal_changes": kinds_of(inland.SignalStatus, inland_objects.SignalStation),
    "warnings": kinds_of(inland.WeatherWarning),
    "arrivals": kinds_of(inland_voyage.Arrival),
    "texts": kinds_of(stations.SafetyText, inland_objects.ObjectText),
}
SUMMARISED_KINDS = PARTICULARS_KINDS.union(*_EVENT_KINDS.values())

ABSENCE_S = 3600.0  # after a longer one, the voyage is unknown and a repetition is news
_STATIONS_AT_ONCE = 100

TimedRow = tuple[float, dict[str, object]]


def summarise(database: Database, progress: Callable[[float], None] = lambda fraction: None) -> None:
    """Summarises the stations that `pending` lists. `progress` may raise to stop it: the rest then stays listed."""
    done = 0
    while pending := database.value("SELECT count(*) FROM pending"):  # another writer may add some meanwhile
        with database.transaction():
            for mmsi, since in database.rows(f"SELECT * FROM pending ORDER BY mmsi LIMIT {_STATIONS_AT_ONCE}"):
                progress(done / (done + pending))
                _Station(database, mmsi, since).summarise()
                database.run("DELETE FROM pending WHERE mmsi = ?", mmsi)
        done += _STATIONS_AT_ONCE


def summarise_anew(database: Database, mmsi: int, since: float) -> None:
    """Summarises a station that has lost reports, and so may have none left of a kind. It needs a transaction."""
    for table in (*_EVENT_KINDS, "vessels"):
        database.run(f"DELETE FROM {table} WHERE mmsi = ? AND unix_s >= ?", mmsi, since)
    database.run("UPDATE vessels SET until = NULL WHERE mmsi = ? AND until >= ?", mmsi, stamp(since))
    _Station(database, mmsi, since).summarise()


class _Station:
    """Writes one station's rows anew from an instant on."""

    def __init__(self, database: Database, mmsi: int, since: float) -> None:
        self._database, self._mmsi, self._since = database, mmsi, since
        self._hours = database.rows(
            "SELECT first_s, last_s, kind FROM hours WHERE mmsi = ? AND hour >= ? ORDER BY first_s",
            mmsi,
            hour_of(since - ABSENCE_S),
        )
        self._kinds = {kind for _, _, kind in self._hours}

    def summarise(self) -> None:
        for table, kinds in _EVENT_KINDS.items():
            if self._kinds & kinds:
                self._replace(table, self._events(table))
        if self._kinds & PRESENCE_KINDS:
            self._replace("vessels", self._particulars())

    def _replace(self, table: str, rows: Iterator[TimedRow]) -> None:
        self._database.run(f"DELETE FROM {table} WHERE mmsi = ? AND unix_s >= ?", self._mmsi, self._since)
        whole_rows = ({"mmsi": self._mmsi, "time": stamp(time), "unix_s": time, **row} for time, row in rows)
        self._database.insert(table, whole_rows)

    def _reports(self, kinds: frozenset[str], start: float) -> Iterator[tuple[float, Report]]:
        """The reports of these kinds in order of arrival, each with its time."""
        merged = heapq.merge(*(self._reports_of_kind(kind, start) for kind in kinds & self._kinds))
        return ((time, report) for time, _, report in merged)

    def _reports_of_kind(self, kind: str, start: float) -> Iterator[tuple[float, int, Report]]:
        """Leaves out a repeater's late copies, which may be of an earlier state."""
        first_hand = -inf
        last_content = None
        for time, fid, content in self._database.in_order(
            "messages", "content", start - REPEATER_DELAY_S, END_OF_TIME, "mmsi = ? AND kind = ?", self._mmsi, kind
        ):
            if content != last_content:
                report = cast(Report, message_from(kind, content))
                last_content = content
            if not report.repeat:
                first_hand = time
            if time >= start and (not report.repeat or time - first_hand >= REPEATER_DELAY_S):
                yield time, fid, report

    def _events(self, table: str) -> Iterator[TimedRow]:
        from inland_ecdis.archive import event_rows  # it loads PROJ, and many logs have no such message

        latest: dict[Hashable, TimedRow] = {}
        for time, report in self._reports(_EVENT_KINDS[table], self._since - ABSENCE_S):
            for subject, row in event_rows.BY_TABLE[table](report, time):
                heard, before = latest.get(subject, (-inf, None))
                latest[subject] = (time, row)
                if time >= self._since and (subject is None or row != before or time - heard > ABSENCE_S):
                    yield time, row

    def _returns(self) -> Iterator[tuple[float, None]]:
        """The times at which the vessel is heard again after an absence."""
        heard = -inf
        for first, last, kind in self._hours:
            if kind in PRESENCE_KINDS:
                if first - heard > ABSENCE_S and first >= self._since:
                    yield first, None
                heard = max(heard, last)

    def _particulars(self) -> Iterator[TimedRow]:
        sql = f"SELECT fid, {vessel_rows.COLUMNS} FROM vessels WHERE mmsi = ? AND unix_s < ?"
        earlier_fid = None
        known = Particulars()
        if earlier := self._database.rows(f"{sql} ORDER BY unix_s DESC LIMIT 1", self._mmsi, self._since):
            earlier_fid, *values = earlier[0]
            known = vessel_rows.particulars_from(values)
        news = heapq.merge(self._returns(), self._reports(PARTICULARS_KINDS, self._since), key=itemgetter(0))
        changes = list(_changes(known, news))
        earlier_until, *untils = [*(stamp(time) for time, _ in changes), None]
        if earlier:
            self._database.run("UPDATE vessels SET until = ? WHERE fid = ?", earlier_until, earlier_fid)
        for (time, particulars), until in zip(changes, untils):
            yield time, {"until": until, **vessel_rows.row_of(particulars)}


def _changes(known: Particulars, news: Iterable[tuple[float, Report | None]]) -> Iterator[tuple[float, Particulars]]:
    """Each new state, at most one for an instant. In place of a report, None is the return from an absence."""
    written = known
    instant = -inf
    no_news: dict[int, Report | None] = {}  # by id; a report that comes again and again is one object
    for time, report in news:
        if time != instant and known != written:
            yield instant, known
            written = known
        instant = time
        if id(report) not in no_news:
            changed = known.without_voyage() if report is None else known.with_report(report)
            changed = changed._replace(air_draught_refused=False)  # it has no column
            if changed != known or len(no_news) > len(PARTICULARS_KINDS):
                known, no_news = changed, {}
            else:
                no_news[id(report)] = report
    if known != written:
        yield instant, known
