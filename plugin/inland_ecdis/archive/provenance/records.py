"""Notes which import brought which rows, at no cost for a single row.

Each report of a batch gets a fid, and the import owns that range of fids. A report that is stored already leaves its
fid free, and is noted as a *twin* of the stored row. If the row's import is taken back, it moves to its twin's fid.
"""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from inland_ecdis.archive.storage.database import Database
from inland_ecdis.archive.storage.schema import RECEIVED

Twin = tuple[int, int]  # the fid that a report left free, and that of the equal row


class Origin(NamedTuple):
    """What tells one import from another. Importing an unchanged file in the same way continues its import."""

    path: str  # empty for a live recording
    version: str
    zone: str
    options: str  # how else it was read

    @classmethod
    def of_file(cls, path: str, is_pipe: bool, zone: str, options: str) -> Origin:
        # A name that is not UTF-8 would be refused by either database.
        name = os.fsencode(path if is_pipe else os.path.abspath(path)).decode(errors="replace")
        if is_pipe:
            return cls(name, os.urandom(8).hex(), zone, options)
        status = os.stat(path)
        return cls(name, f"{status.st_size} {status.st_mtime_ns}", zone, options)

    @classmethod
    def of_recording(cls) -> Origin:
        return cls("", os.urandom(8).hex(), "UTC", "")


class StoredBatch(NamedTuple):
    """What a batch has added."""

    after_fid: int
    positions: int
    messages: int
    first_s: float
    last_s: float
    twins: list[Twin]


def find_import(database: Database, origin: Origin) -> int | None:
    return database.value("SELECT id FROM imports WHERE path = ? AND version = ? AND zone = ? AND options = ?", *origin)


def import_id(database: Database, origin: Origin) -> int:
    """The import's number, within a transaction. It is entered if it is new. No number is given twice."""
    if found := find_import(database, origin):
        return found
    database.run("UPDATE import_counter SET last_id = last_id + 1")
    number = database.value("SELECT last_id FROM import_counter")
    columns = "id, imported_s, path, version, zone, options"
    database.run(f"INSERT INTO imports ({columns}) VALUES (?, ?, ?, ?, ?, ?)", number, int(time.time()), *origin)
    return number


def note_complete(database: Database, origin: Origin) -> None:
    """Notes that the file has been stored to its end."""
    with database.transaction():
        database.run("UPDATE imports SET complete = 1 WHERE id = ?", find_import(database, origin))


def last_fid(database: Database) -> int:
    """The last fid that is taken. One count runs through both tables, and so keeps the order within a second."""
    taken = [f"SELECT max(fid) FROM {table}" for table in RECEIVED] + ["SELECT max(last_fid) FROM import_fids"]
    return max(database.value(sql) or 0 for sql in taken)


def owner_of(database: Database, fid: int) -> int | None:
    """The import that a fid belongs to. None for a row that is older than format 4."""
    sql = "SELECT import_id, first_fid FROM import_fids WHERE last_fid >= ? ORDER BY last_fid LIMIT 1"
    return next((number for number, first in database.rows(sql, fid) if first <= fid), None)


def note_batch(database: Database, origin: Origin, batch: StoredBatch) -> None:
    """Enters a batch, in the transaction that has stored it."""
    number = import_id(database, origin)
    database.run(
        "UPDATE imports SET positions = positions + ?, messages = messages + ?, "
        "first_s = CASE WHEN first_s < ? THEN first_s ELSE ? END, "
        "last_s = CASE WHEN last_s > ? THEN last_s ELSE ? END WHERE id = ?",
        *(batch.positions, batch.messages, batch.first_s, batch.first_s, batch.last_s, batch.last_s, number),
    )
    twins = batch.twins
    if twins:  # an import that is repeated meets its own rows
        own = database.rows("SELECT first_fid, last_fid FROM import_fids WHERE import_id = ?", number)
        for first, last in own:
            twins = [(fid, stored) for fid, stored in twins if not first <= stored <= last]
        add_twins(database, twins)
    last = max([last_fid(database), *(fid for fid, _ in twins)])
    extend = "UPDATE import_fids SET last_fid = ? WHERE last_fid = ? AND import_id = ?"
    if last > batch.after_fid and not database.run(extend, last, batch.after_fid, number):
        database.run("INSERT INTO import_fids VALUES (?, ?, ?)", last, batch.after_fid + 1, number)


def add_twins(database: Database, twins: Iterable[Twin]) -> None:
    database.run_for(runs_of(twins), "INSERT INTO import_twins {}")


def runs_of(twins: Iterable[Twin]) -> Iterator[tuple[int, int, int]]:
    """The first twin and the length of each run in which both fids count up. Logs overlap in long runs."""
    first = first_stored = length = 0
    for fid, stored in sorted(twins):
        if (fid, stored) != (first + length, first_stored + length):
            if length:
                yield first, first_stored, length
            first, first_stored, length = fid, stored, 0
        length += 1
    if length:
        yield first, first_stored, length
