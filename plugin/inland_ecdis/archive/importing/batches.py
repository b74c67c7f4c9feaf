"""Reports on their way into the archive: small SQLite files, which either database takes in one transaction."""

from __future__ import annotations

import math
import sqlite3
import struct
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from operator import attrgetter
from pathlib import Path

from inland_ecdis.ais import reports
from inland_ecdis.ais.reports import Received
from inland_ecdis.ais.stations import LongRangePosition
from inland_ecdis.archive.importing.jobs import STORED, UNPLACED, UNTIMED
from inland_ecdis.archive.storage.schema import NO_MMSI
from inland_ecdis.archive.stored_reports import POSITION_ATTRIBUTES, POSITION_FIELDS, content_of, kind_of
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

SIZE = 10_000  # reports
_MOST_SIZE = 5 * SIZE  # if very many have one time

# For each class of position: what takes its values, and a None for each of the fields after its last.
_POSITIONS: dict[type, tuple[attrgetter, tuple[None, ...]]] = {
    report_class: (attrgetter(*POSITION_ATTRIBUTES[:count]), (None,) * (len(POSITION_FIELDS) - count))
    for report_class, count in (
        (reports.ClassAPosition, len(POSITION_FIELDS)),
        (LongRangePosition, POSITION_FIELDS.index("nav_status") + 1),
        (reports.ClassBPosition, POSITION_FIELDS.index("raim") + 1),
        (reports.ExtendedClassBPosition, POSITION_FIELDS.index("raim") + 1),
    )
}
_LON, _LAT = (["unix_s", "own", *POSITION_FIELDS].index(name) for name in ("lon", "lat"))
_point = struct.Struct("<13sdd").pack
_POINT_HEADER = struct.pack("<2sBBiBI", b"GP", 0, 1, 4326, 1, 1)  # GeoPackage's, without an envelope, and WKB's
# sqlite3 searches at length for a way to store a flag or None. It takes these at once, and stores NaN as null.
_PLAIN: dict[object, float] = {None: math.nan, False: 0, True: 1}
_TIME = "strftime('%Y-%m-%dT%H:%M:%fZ', ?2, 'unixepoch')"


class Batch:
    """Each distinct report, with its place in the order of arrival. Of equal ones the last counts."""

    def __init__(self) -> None:
        self.positions: dict[tuple[object, ...], int] = {}
        self.messages: dict[tuple[object, ...], int] = {}
        # The decoder gives one object for a message that comes again and again. Held here, it keeps its id.
        self.described: dict[int, tuple[tuple[int, str, str], object]] = {}

    def save(self, path: Path) -> None:
        positions = (
            (fid, *map(_PLAIN.get, row, row), _point(_POINT_HEADER, row[_LON], row[_LAT]))
            for row, fid in self.positions.items()
        )
        messages = ((fid, *row) for row, fid in self.messages.items())
        try:
            path.unlink(missing_ok=True)
            with closing(sqlite3.connect(path)) as file, file:
                file.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
                for table, names, rows in (
                    ("new_positions", (*POSITION_FIELDS, "geom"), positions),
                    ("new_messages", ("mmsi", "kind", "content"), messages),
                ):
                    columns = ", ".join(names)
                    file.execute(f"CREATE TABLE {table} (fid INTEGER PRIMARY KEY, unix_s, own, {columns}, time)")
                    file.executemany(f"INSERT INTO {table} VALUES (?, ?, ?, {'?, ' * len(names)}{_TIME})", rows)
        except (sqlite3.Error, OSError) as error:
            words = tr("cannot write to the temporary folder {folder}: {cause}")
            raise InputError(words.format(folder=path.parent, cause=error)) from None


def in_batches(received: Iterable[Received], counts: Counter[str]) -> Iterator[Batch]:
    """Sorts the reports into batches, and counts them in `counts`. The import's speed depends on this loop."""
    batch = Batch()
    fid = 0
    last_time = None
    for time, report, own in received:
        if time is None:
            counts[UNTIMED] += 1
            continue
        if fid >= SIZE and (time != last_time or fid >= _MOST_SIZE):  # equal reports stay in one batch
            counts[STORED] += fid
            yield batch
            batch = Batch()
            fid = 0
        fid += 1
        last_time = time
        if position := _POSITIONS.get(type(report)):
            values_of, lacking = position
            row = (time, own, *values_of(report), *lacking)
            if row[_LON] is None or row[_LAT] is None:
                counts[UNPLACED] += 1
            else:
                batch.positions[row] = fid
                if type(report) is not reports.ExtendedClassBPosition:  # which also has a name, and goes into both
                    continue
                fid += 1
        if id(report) not in batch.described:
            columns = (getattr(report, "mmsi", NO_MMSI), kind_of(report), content_of(report))
            batch.described[id(report)] = (columns, report)
        columns, _ = batch.described[id(report)]
        batch.messages[(time, int(own), *columns)] = fid
    if fid:
        counts[STORED] += fid
        yield batch
