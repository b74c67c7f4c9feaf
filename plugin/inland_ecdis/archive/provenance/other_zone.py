"""Notices that a log is stored already in another time zone, or with other options.

For the zone it compares reports, not files, so the log may since have been renamed, packed, cut or continued.
"""

from __future__ import annotations

import sqlite3
from collections import Counter
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.archive.provenance.records import Origin, owner_of
from inland_ecdis.archive.storage.database import Database, Row
from inland_ecdis.archive.storage.schema import END_OF_TIME
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import zone_named
from inland_ecdis.base.units import HOUR_S

_SAMPLES = 20
_LEAST_SAMPLES = 5  # of a longer log; fewer could be a moored vessel's, an hour apart
_MOST_MISSING = 0.2  # of the samples
_WIDEST_S = 26 * HOUR_S  # between two zones
_USUAL_SHIFTS_S = [half_hours * HOUR_S / 2 for half_hours in range(-28, 29) if half_hours]


class EarlierImport(NamedTuple):
    """The import that has read a log in another way. An archive before format 4 noted neither it nor its zone."""

    log: str
    id: int | None
    zone: str | None
    hours_later: float  # the stored times, against those of this import; 0 if the options differ

    def in_words(self) -> str:
        if not self.hours_later:
            words = tr("{log}: is in the archive already, read with other options (import {id})")
        elif self.id is not None:
            words = tr("{log}: is in the archive already, read in the time zone {zone} (import {id})")
        else:
            words = tr(
                "{log}: is in the archive already, with times that differ by {hours_later:+g} h. "
                "An older version imported it, so it cannot be replaced; start a new archive if those times are wrong"
            )
        return words.format(**self._asdict())


def read_otherwise(database: Database, batch: Path, log: str, origin: Origin) -> EarlierImport | None:
    """The import that has read this very file with other options, or else some of this batch in another zone."""
    sql = "SELECT id, zone FROM imports WHERE path = ? AND version = ? AND options != ?"
    for number, zone in database.rows(sql, origin.path, origin.version, origin.options):
        return EarlierImport(log, number, zone, 0)
    return _in_known_zone(database, batch, log, origin.zone)


def _in_known_zone(database: Database, batch: Path, log: str, zone: str) -> EarlierImport | None:
    others = database.rows("SELECT id, zone, first_s, last_s FROM imports WHERE zone != ? AND path != ''", zone)
    if not others:
        return None
    zones = {number: other for number, other, _, _ in others}
    [(start, end, count)] = _read(batch, "SELECT min(unix_s), max(unix_s), count(*) FROM new_positions")
    for _, other, first_s, last_s in others:
        if not count or first_s is None or first_s > end + _WIDEST_S or last_s < start - _WIDEST_S:
            continue
        samples = _samples(batch, _read_in(zone, first_s, other), _read_in(zone, last_s, other))
        shifts_s = [_read_in(other, time, zone) - time for time, *_ in samples]
        if len(samples) >= min(count, _LEAST_SAMPLES):
            for number, _ in _owners(database, samples, shifts_s).most_common():
                if number in zones:
                    return EarlierImport(log, number, zones[number], shifts_s[0] / HOUR_S)
    return None


def in_unknown_zone(database: Database, batch: Path, log: str) -> EarlierImport | None:
    """The same for the rows that are older than format 4. Any zone is possible, so only movement is evidence."""
    oldest = database.value("SELECT min(fid) FROM positions")
    if oldest is None or owner_of(database, oldest) is not None:
        return None
    samples = _samples(batch, 0, END_OF_TIME)
    if len({(lon, lat) for _, _, lon, lat in samples}) > max(len({mmsi for _, mmsi, _, _ in samples}), _LEAST_SAMPLES):
        for shift_s in _USUAL_SHIFTS_S:
            if None in _owners(database, samples, [shift_s] * len(samples)):
                return EarlierImport(log, None, None, shift_s / HOUR_S)
    return None


def _read_in(zone: str, time: float, former_zone: str) -> float:
    """The time that a stamp gives in `zone`, if it gave `time` in the former one."""
    return datetime.fromtimestamp(time, zone_named(former_zone)).replace(tzinfo=zone_named(zone)).timestamp()


def _samples(batch: Path, start: float, end: float) -> list[Row]:
    """Scattered positions of a span, those of moving vessels first."""
    order = "coalesce(sog_kn, 0) < 1, fid * 7919 % 10007"
    sql = f"SELECT unix_s, mmsi, lon, lat FROM new_positions WHERE unix_s BETWEEN ? AND ? ORDER BY {order} LIMIT ?"
    return _read(batch, sql, start, end, _SAMPLES)


def _read(batch: Path, sql: str, *values: float) -> list[Row]:
    with closing(sqlite3.connect(batch)) as file:
        return file.execute(sql, values).fetchall()


def _owners(database: Database, samples: list[Row], shifts_s: list[float]) -> Counter[int | None]:
    """The imports that have the samples at the shifted times. There are none if they also lie at their own."""
    enough = (1 - _MOST_MISSING) * len(samples)
    fids = _stored(database, [(time + shift_s, *rest) for (time, *rest), shift_s in zip(samples, shifts_s)])
    if len(fids) < enough or len(_stored(database, samples)) >= enough:
        return Counter()
    return Counter(owner_of(database, fid) for fid in fids)


def _stored(database: Database, samples: list[Row]) -> list[int]:
    sql = "SELECT fid FROM positions WHERE mmsi = ? AND unix_s BETWEEN ? AND ? AND lon = ? AND lat = ? LIMIT 1"
    found = (database.value(sql, mmsi, time - 0.001, time + 0.001, lon, lat) for time, mmsi, lon, lat in samples)
    return [fid for fid in found if fid is not None]
