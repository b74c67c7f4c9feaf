"""The picture at any instant of an archive: the few reports that still count then go through the one `Picture`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from inland_ecdis.ais import inland, inland_objects, inland_voyage, reports, stations
from inland_ecdis.ais.met_hydro import MET_HYDRO_REPORTS
from inland_ecdis.ais.on_board import transponder
from inland_ecdis.ais.reports import Received
from inland_ecdis.archive import coverage, stored_reports
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.sources import sources_at
from inland_ecdis.archive.storage.database import Database
from inland_ecdis.archive.storage.schema import NO_MMSI, POSITION, hour_of, stamp
from inland_ecdis.archive.stored_reports import LONG_RANGE, SENSOR_POSITION, class_of, kinds_of, message_from
from inland_ecdis.archive.summaries import PARTICULARS_KINDS, PRESENCE_KINDS
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.services.recorded import Recollection
from inland_ecdis.traffic.picture import FORGOTTEN_S, VOYAGE_KEPT_S, Picture
from inland_ecdis.traffic.prediction import earlier_speeds
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.store import BulletinStore
from inland_ecdis.traffic.shore import bridges, exchanges, fairway
from inland_ecdis.traffic.shore.stations import beacon_type
from inland_ecdis.traffic.shore.weather_stations import ALTERNATING_S
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.motion_check import FASTEST_KN
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from inland_ecdis.traffic.vessels.reach import SCATTER_M
from inland_ecdis.traffic.vessels.time_outs import DEFAULT_TIME_OUTS, TimeOuts
from inland_ecdis.traffic.vessels.track_judge import MEMORY_S, MOVING_KN, TrackJudge
from inland_ecdis.traffic.vessels.vessel import RESTING_LOST_S, STOPPED_KN, TRAIL_S, Fix, Track

HORIZON_S = 7 * DAY_S  # what a vessel reported before this and never again is left out
MOST_SPEEDS = 100_000  # positions of moving vessels that a seek reads for the meetings
_RUN_UP_S = 6 * HOUR_S  # a passage that began before the kept time is sampled from its start
_TAIL_S = TRAIL_S + 120  # of a vessel's positions: its trail, and what decides on a repeater's copies
_STATIC_TAIL_S = 15 * 60.0  # two more of a kind, in case that the last lacks a name or is a late copy
_ENTERED = kinds_of(transponder.ShipData, transponder.VoyageData)
_READINGS = kinds_of(reports.SensorReading) - _ENTERED - kinds_of(transponder.TransponderAlarm)

Source = tuple[int, str]  # a station's MMSI, and a kind of its reports


class _Span(NamedTuple):
    """The reports of one station and kind between two times."""

    mmsi: int
    kind: str
    since: float
    until: float


class PastPicture(Picture):
    """The picture at one instant. It is right for that instant only, and for the same surroundings and time-outs."""

    def __init__(
        self,
        archive: Archive,
        at: float,
        surroundings: Surroundings | None,
        time_outs: TimeOuts,
        own_choice: OwnChoice | None = None,
        reference_mmsi: int | None = None,
        more_sources: Sequence[SourceStatus] = (),
        before: Picture | None = None,
    ) -> None:
        """From the picture `before` it takes the replies that are read and placed already."""
        super().__init__()
        self._recollection: Recollection = before._recollection if isinstance(before, PastPicture) else Recollection()
        sources = [*sources_at(archive.database, at, self._recollection), *more_sources]
        self.bulletins = BulletinStore(lambda _: sources, before.bulletins if before else None)
        hole = coverage.hole_at(archive.database, at)
        self.hole_at = lambda _: hole
        self.own_choice = own_choice or OwnChoice()
        for received in _reports(archive.database, _Seek(archive.database, at, time_outs).spans(reference_mmsi)):
            self.add(received)
        self._not_shown.update(_not_shown(archive.database, at))
        if surroundings and surroundings.waterways:  # without an axis there are no meetings
            self._speeds = _earlier_speeds(archive, at)


def snapshot_at(
    archive: Archive,
    at: float | None = None,
    reference_mmsi: int | None = None,
    surroundings: Surroundings | None = None,
    time_outs: TimeOuts = DEFAULT_TIME_OUTS,
    fit_settings: FitSettings | None = None,
    own_choice: OwnChoice | None = None,
    more_sources: Sequence[SourceStatus] = (),
) -> Snapshot:
    """The snapshot at an instant, by default the archive's last."""
    if at is None:
        if (period := archive.period) is None:
            raise archive.database.error(tr("holds no traffic"))
        _, at = period
    own_choice = (own_choice or OwnChoice())._replace(seen_from_mmsi=reference_mmsi)
    picture = PastPicture(archive, at, surroundings, time_outs, own_choice, reference_mmsi, more_sources)
    if reference_mmsi is not None and not picture.has_position_of(reference_mmsi):
        words = tr("{archive}: no position of MMSI {mmsi} in the day before that time")
        raise InputError(words.format(archive=archive.name, mmsi=reference_mmsi))
    return picture.snapshot(at, reference_mmsi, surroundings, time_outs, fit_settings)


class _Seek:
    """Works out which stored reports can still matter at an instant."""

    def __init__(self, database: Database, at: float, time_outs: TimeOuts) -> None:
        self._database, self._at = database, at
        self._shown_s = 2 * RESTING_LOST_S * max(time_outs.lost_factor, 1)
        # How far back the messages that are not about a vessel can matter.
        self._windows: dict[tuple[type, ...], float] = {
            (inland.WaterLevels, inland_objects.ReferencedLevels): fairway.GAUGE_GONE_S + 2 * fairway.TREND_S,
            MET_HYDRO_REPORTS: fairway.GAUGE_GONE_S + ALTERNATING_S,
            (inland.SignalStatus, inland_objects.SignalStation): time_outs.signal_gone_s + _TAIL_S,
            (inland.WeatherWarning,): max(self._since_oldest_warning(), 2 * fairway.OPEN_ENDED_WARNING_S),
            (inland_objects.BridgeClearance,): bridges.GONE_S + _TAIL_S,
            (stations.SafetyText, inland_objects.ObjectText): HORIZON_S,
            (stations.AidToNavigation, stations.AircraftPosition): self._shown_s + _TAIL_S,
            (stations.GroupAssignment, inland_voyage.CapabilityQuery): RESTING_LOST_S + _TAIL_S,
            (inland_voyage.Arrival,): exchanges.ARRIVAL_GONE_S + _TAIL_S,
            (transponder.TransponderAlarm,): exchanges.ALARM_GONE_S,
        }

    def spans(self, reference_mmsi: int | None) -> Iterator[_Span]:
        for classes, seconds in self._windows.items():
            for mmsi, kind in self._heard(kinds_of(*classes), seconds):
                yield _Span(mmsi, kind, self._at - seconds, self._at)
        for mmsi, kind, last in self._last(self._heard(kinds_of(reports.BaseStation), self._shown_s)):
            yield _Span(mmsi, kind, last - _TAIL_S, last)
        ours = {NO_MMSI}  # the own ship stays ours however long it is silent
        sql = "SELECT mmsi, unix_s FROM positions WHERE own AND unix_s <= ? ORDER BY unix_s DESC LIMIT 1"
        for mmsi, last in self._database.rows(sql, self._at):
            ours.add(mmsi)
            yield _Span(mmsi, POSITION, last - _TAIL_S, last)
        heard = self._heard(PRESENCE_KINDS | _READINGS | _ENTERED, FORGOTTEN_S)
        always_shown = ours if reference_mmsi is None else {*ours, reference_mmsi}
        static_kinds = PARTICULARS_KINDS | _ENTERED
        yield from self._motion([(mmsi, kind) for mmsi, kind in heard if kind not in static_kinds], always_shown)
        yield from self._particulars({mmsi for mmsi, _ in heard}, ours)

    def _motion(self, heard: list[Source], always_shown: set[int]) -> Iterator[_Span]:
        shown = []
        for mmsi, kind, last in self._last(heard):
            if beacon_type(mmsi):  # its first words may be all that makes it a test
                yield _Span(mmsi, kind, last - FORGOTTEN_S, last)
            elif last < self._at - self._shown_s - RESTING_LOST_S and mmsi not in always_shown:
                yield _Span(mmsi, kind, last, last)
            else:
                yield _Span(mmsi, kind, last - _TAIL_S, last)
                if kind == POSITION:
                    shown.append((mmsi, last))
        # A coarse position or a repeater's copy may yield to a much older one.
        sql = (
            "WITH w (mmsi, last) AS ({}) SELECT mmsi, (SELECT unix_s FROM positions p WHERE p.mmsi = w.mmsi AND "
            "unix_s BETWEEN last - ? AND last AND msg_type != ? AND repeat = 0 ORDER BY unix_s DESC LIMIT 1) FROM w"
        )
        for mmsi, fine in self._database.rows_for(shown, sql, self._shown_s, LONG_RANGE):
            if fine is not None:
                yield _Span(mmsi, POSITION, fine - _TAIL_S, min(fine + self._shown_s, self._at))
        # The judge of tracks looks further back than the tail, but only after something odd.
        since = self._at - self._shown_s - RESTING_LOST_S - MEMORY_S
        for mmsi in _with_odd_steps(self._database, since, self._at):
            yield _Span(mmsi, POSITION, since, self._at)

    def _particulars(self, mmsis: set[int], ours: set[int]) -> Iterator[_Span]:
        """The last reports of each kind in which a vessel describes itself."""
        wanted = [(mmsi, kind) for mmsi in mmsis for kind in PARTICULARS_KINDS]
        if NO_MMSI in mmsis:
            wanted += [(NO_MMSI, kind) for kind in _ENTERED]
        oldest: dict[int, float] = {}
        for mmsi, kind, last in self._last(wanted):
            yield _Span(mmsi, kind, last - _STATIC_TAIL_S, last)
            for described in ours if mmsi in ours else {mmsi}:
                oldest[described] = min(last, oldest.get(described, last))
        yield from self._presence(oldest)

    def _presence(self, since: dict[int, float]) -> Iterator[_Span]:
        """Just enough reports of each vessel to show whether it has been away, which would end its voyage."""
        wanted = ((mmsi, hour_of(time)) for mmsi, time in since.items() if self._at - time > VOYAGE_KEPT_S)
        sql = (
            "WITH w (mmsi, hour) AS ({}) SELECT h.mmsi, kind, first_s, last_s FROM w CROSS JOIN hours h "
            "WHERE h.mmsi = w.mmsi AND h.hour BETWEEN w.hour AND ?"
        )
        heard: dict[int, list[tuple[float, str]]] = defaultdict(list)
        for mmsi, kind, first, last in self._database.rows_for(wanted, sql, hour_of(self._at)):
            if kind in PRESENCE_KINDS or kind == SENSOR_POSITION:
                heard[mmsi] += [(time, kind) for time in (first, last) if since[mmsi] <= time <= self._at]
        for mmsi, signs in heard.items():
            kept = since[mmsi]
            signs.sort()
            for (time, kind), (following, _) in zip(signs, [*signs[1:], (self._at, "")]):
                if following - kept > VOYAGE_KEPT_S:
                    yield _Span(mmsi, kind, time, time)
                    kept = time

    def _heard(self, kinds: Iterable[str], seconds: float) -> list[Source]:
        sql = (
            "WITH w (kind) AS ({}) SELECT DISTINCT mmsi, h.kind FROM w CROSS JOIN hours h "
            "WHERE h.kind = w.kind AND hour BETWEEN ? AND ? AND last_s >= ? AND first_s <= ?"
        )
        since = self._at - seconds
        wanted = ((kind,) for kind in kinds)
        return list(self._database.rows_for(wanted, sql, hour_of(since), hour_of(self._at), since, self._at))

    def _last(self, wanted: list[Source]) -> Iterator[tuple[int, str, float]]:
        """Each source that was heard within the horizon, with the time of its last report."""
        positions = [(mmsi, kind) for mmsi, kind in wanted if kind == POSITION]
        messages = [(mmsi, kind) for mmsi, kind in wanted if kind != POSITION]
        for sources, table, of_kind in ((positions, "positions", ""), (messages, "messages", "AND r.kind = w.kind")):
            sql = (
                f"WITH w (mmsi, kind) AS ({{}}) SELECT mmsi, kind, (SELECT unix_s FROM {table} r WHERE r.mmsi = w.mmsi "
                f"{of_kind} AND unix_s BETWEEN ? AND ? ORDER BY unix_s DESC LIMIT 1) FROM w"
            )
            for mmsi, kind, last in self._database.rows_for(sources, sql, self._at - HORIZON_S, self._at):
                if last is not None:
                    yield mmsi, kind, last

    def _since_oldest_warning(self) -> float:
        """The seconds since the oldest valid warning was heard, which may be weeks."""
        oldest = self._database.value(
            "SELECT min(unix_s) FROM warnings WHERE end_time > ? OR (end_time IS NULL AND start_time > ?)",
            stamp(self._at),
            stamp(max(self._at - fairway.OPEN_ENDED_WARNING_S, 0)),
        )
        return 0.0 if oldest is None else self._at - oldest + 1


def _with_odd_steps(database: Database, since: float, until: float) -> set[int]:
    """The targets of which a position lies further from the last than their speed explains, or not at all away."""
    east_m = "(lon - lag(lon) OVER w) * (1 - lat * lat / 7000) * 111200"  # not every SQLite has a cosine
    reported_m = "coalesce(sog_kn + lag(sog_kn) OVER w, 0) * 0.27 * (unix_s - lag(unix_s) OVER w)"
    sql = (
        f"SELECT DISTINCT mmsi FROM (SELECT mmsi, sog_kn, {east_m} AS east, (lat - lag(lat) OVER w) * 111200 AS north, "
        f"{SCATTER_M} + {reported_m} AS way FROM positions WHERE unix_s BETWEEN ? AND ? AND NOT own "
        "WINDOW w AS (PARTITION BY mmsi ORDER BY unix_s, fid)) steps "
        "WHERE east * east + north * north > way * way OR (east = 0 AND north = 0 AND sog_kn >= ?) OR sog_kn > ?"
    )
    return {mmsi for (mmsi,) in database.rows(sql, since, until, MOVING_KN, FASTEST_KN)}


def _joined(spans: Iterable[_Span]) -> list[_Span]:
    """Joins the spans that overlap, so that no report is read twice."""
    joined: list[_Span] = []
    for span in sorted(spans):
        last = joined[-1] if joined else None
        if last and (last.mmsi, last.kind) == (span.mmsi, span.kind) and span.since <= last.until:
            joined[-1] = last._replace(until=max(last.until, span.until))
        else:
            joined.append(span)
    return joined


def _reports(database: Database, spans: Iterable[_Span]) -> list[Received]:
    """The reports in the spans, in the order in which they came."""
    spans = _joined(spans)
    select = "WITH w (station, kind, since, until) AS ({}) SELECT unix_s, fid, own"
    within = "r WHERE r.mmsi = station AND unix_s BETWEEN since AND until"
    positions = database.rows_for(
        (span for span in spans if span.kind == POSITION),
        f"{select}, {stored_reports.POSITION_COLUMNS} FROM w CROSS JOIN positions {within} AND msg_type != ?",
        stored_reports.EXTENDED_CLASS_B,
    )
    messages = database.rows_for(
        (span for span in spans if span.kind != POSITION),
        f"{select}, r.kind, content FROM w CROSS JOIN messages {within} AND r.kind = w.kind",
    )
    found = [(time, fid, own, message_from(kind, content)) for time, fid, own, kind, content in messages]
    found += [(time, fid, own, stored_reports.position_from(values)) for time, fid, own, *values in positions]
    return [Received(time, report, bool(own)) for time, _, own, report in sorted(found, key=itemgetter(0, 1))]


def _earlier_speeds(archive: Archive, at: float) -> earlier_speeds.SpeedRecorder:
    """The speeds that the picture of the log has by then. Only the odd tracks go through the judge, which is slow."""
    sql = (
        "SELECT mmsi, unix_s, lon, lat, sog_kn, second, repeat FROM positions WHERE unix_s BETWEEN ? AND ? "
        f"AND sog_kn >= ? AND msg_type != ? ORDER BY unix_s DESC, fid DESC LIMIT {MOST_SPEEDS}"
    )
    rows = archive.database.rows(sql, at - earlier_speeds.KEPT_S - _RUN_UP_S, at, STOPPED_KN, LONG_RANGE)
    since = rows[-1][1] if rows else at
    odd = _with_odd_steps(archive.database, since, at)
    fixes = list(_judged(archive.positions(since, at, odd))) if odd else []
    latest: dict[int, Fix] = {}
    for mmsi, time, lon, lat, knots, stamp_s, repeat in reversed(rows):
        second, _ = stored_reports.second_and_fault(stamp_s)
        fix = Fix(time, lon, lat, knots, second=second, repeated=repeat > 0)
        if mmsi not in odd and (not repeat or mmsi not in latest or fix.supersedes(latest[mmsi])):
            latest[mmsi] = fix
            fixes.append((mmsi, fix))
    speeds = earlier_speeds.SpeedRecorder()
    for mmsi, fix in sorted(fixes, key=lambda sent: sent[1].time):
        speeds.add(mmsi, fix)
    return speeds


def _judged(fixes: Iterable[tuple[int, Fix]]) -> Iterator[tuple[int, Fix]]:
    """The fixes at which the picture shows each MMSI."""
    judge = TrackJudge()
    tracks: dict[int, tuple[Track, ...]] = defaultdict(tuple)
    for mmsi, fix in fixes:
        tracks[mmsi], track, _, _ = judge.verdict(tracks[mmsi], fix)
        if track and track is tracks[mmsi][0]:
            yield mmsi, track.fix


def _not_shown(database: Database, at: float) -> dict[str, int]:
    """Counts the messages that the picture cannot show, by their title. As in a log, they count from the start."""
    counts = {}
    kind = ""
    while kind := database.value("SELECT min(kind) FROM hours WHERE kind > ?", kind):
        if kind == POSITION or class_of(kind) not in (reports.Report, reports.BinaryReport):
            continue
        sender = database.value("SELECT mmsi FROM hours WHERE kind = ? LIMIT 1", kind)
        sample = database.value("SELECT content FROM messages WHERE kind = ? AND mmsi = ? LIMIT 1", kind, sender)
        picture = Picture()
        picture.add(Received(at, message_from(kind, sample)))
        for title in picture.snapshot(at).not_shown:
            if count := _count_until(database, kind, at):
                counts[title] = count
    return counts


def _count_until(database: Database, kind: str, at: float) -> int:
    hour = hour_of(at)
    in_earlier_hours = database.value("SELECT sum(reports) FROM hours WHERE kind = ? AND hour < ?", kind, hour)
    sql = (
        "SELECT count(*) FROM hours h CROSS JOIN messages r WHERE h.kind = ? AND hour = ? AND r.mmsi = h.mmsi "
        "AND r.kind = h.kind AND unix_s BETWEEN ? AND ?"
    )
    return int(in_earlier_hours or 0) + database.value(sql, kind, hour, hour * HOUR_S, at)
