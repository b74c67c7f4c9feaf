"""Takes an import back, which leaves the archive as the other imports alone would have made it."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing

from inland_ecdis.archive.provenance.records import add_twins, owner_of, runs_of
from inland_ecdis.archive.storage.address import Place
from inland_ecdis.archive.storage.database import PAGE, Database, Row
from inland_ecdis.archive.storage.opening import open_database
from inland_ecdis.archive.storage.schema import POSITION, RECEIVED
from inland_ecdis.archive.summaries import summarise_anew
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import HOUR_S

_ROWS_SHARE = 0.8  # of the progress; the rest is for the summaries


def undo_import(place: Place, import_id: int, progress: Callable[[float], None] = lambda fraction: None) -> None:
    with closing(open_database(place)) as database:  # to write would make an archive, or upgrade one, for nothing
        if database.format < 4:
            raise database.error(tr("was written by an older version, which noted no imports; none can be taken back"))
    with closing(open_database(place, to_write=True)) as database:
        database.while_waiting = lambda: progress(0.0)
        take_back(database, import_id, progress)


def take_back(database: Database, import_id: int, progress: Callable[[float], None] = lambda fraction: None) -> None:
    """Does it in one transaction, so that nothing is changed if it is killed, or if `progress` raises."""
    with database.transaction():
        if not (0 < import_id < 2**63 and database.run("DELETE FROM imports WHERE id = ?", import_id)):
            raise database.error(tr("has no import {id}").format(id=import_id))
        ranges = database.rows("SELECT first_fid, last_fid FROM import_fids WHERE import_id = ?", import_id)
        database.run("DELETE FROM import_fids WHERE import_id = ?", import_id)
        for first, last in ranges:
            database.run("DELETE FROM import_twins WHERE fid BETWEEN ? AND ?", first, last)
        pages = [(at, min(at + PAGE - 1, last)) for first, last in ranges for at in range(first, last + 1, PAGE)]
        longest_run = database.value("SELECT max(length) FROM import_twins") or 0
        changed_since: dict[int, float] = {}
        for done, (first, last) in enumerate(pages):
            progress(_ROWS_SHARE * done / len(pages))
            touched = {table: _hours_of(database, table, first, last) for table in RECEIVED}
            _hand_over(database, first, last, longest_run)
            for table, hours in touched.items():
                database.run(f"DELETE FROM {table} WHERE fid BETWEEN ? AND ?", first, last)
                _count_again(database, table, hours)
                for mmsi, _, _, since in hours:
                    changed_since[mmsi] = min(since, changed_since.get(mmsi, since))
        for done, (mmsi, since) in enumerate(changed_since.items()):
            progress(_ROWS_SHARE + (1 - _ROWS_SHARE) * done / len(changed_since))
            summarise_anew(database, mmsi, since)
        _remove_source_checks(database, import_id)
        if changed_since:
            database.refresh_extent()


def _hours_of(database: Database, table: str, first_fid: int, last_fid: int) -> list[Row]:
    """The MMSI, kind, hour and first time of each row of `hours` that counts some of these rows."""
    kind = "kind" if table == "messages" else f"'{POSITION}'"
    # The + keeps SQLite from reading the whole table for the sake of an index that is in order.
    sql = f"SELECT +mmsi, {kind}, {database.hour}, min(unix_s) FROM {table} WHERE fid BETWEEN ? AND ? GROUP BY 1, 2, 3"
    return database.rows(sql, first_fid, last_fid)


def _hand_over(database: Database, first_fid: int, last_fid: int, longest_run: int) -> None:
    """Moves each of these rows that a later import also had to the fid that the first of those left free."""
    runs = database.rows(
        "SELECT fid, stored_fid, length FROM import_twins WHERE stored_fid BETWEEN ? AND ? AND stored_fid + length > ? "
        "ORDER BY fid",
        *(first_fid - longest_run, last_fid, first_fid),
    )
    moved_to: dict[int, int] = {}
    for start, stored_start, length in runs:
        moves, twins = [], []
        for fid, stored in enumerate(range(stored_start, stored_start + length), start):
            if first_fid <= stored <= last_fid and stored not in moved_to:
                moved_to[stored] = fid
                moves.append((fid, stored))
            else:
                twins.append((fid, moved_to.get(stored, stored)))
        database.run("DELETE FROM import_twins WHERE fid = ?", start)
        add_twins(database, twins)
        heir = owner_of(database, start)
        for fid, stored, count in runs_of(moves):
            for table in RECEIVED:
                sql = f"UPDATE {table} SET fid = fid + ? WHERE fid BETWEEN ? AND ?"
                if moved := database.run(sql, fid - stored, stored, stored + count - 1):
                    database.run(f"UPDATE imports SET {table} = {table} + ? WHERE id = ?", moved, heir)


def _count_again(database: Database, table: str, hours: list[Row]) -> None:
    of_kind = "AND r.kind = w.kind" if table == "messages" else ""
    counted = database.rows_for(
        ((mmsi, kind, hour, hour * HOUR_S, (hour + 1) * HOUR_S) for mmsi, kind, hour, _ in hours),
        "WITH w (mmsi, kind, hour, since, until) AS ({}) "
        "SELECT w.mmsi, w.kind, hour, min(unix_s), max(unix_s), count(unix_s) "
        f"FROM w LEFT JOIN {table} r ON r.mmsi = w.mmsi {of_kind} AND unix_s >= since AND unix_s < until "
        "GROUP BY 1, 2, 3",
    )
    database.run_for(
        list(counted),
        "INSERT INTO hours {} ON CONFLICT (mmsi, hour, kind) DO UPDATE SET "
        "first_s = excluded.first_s, last_s = excluded.last_s, reports = excluded.reports",
    )
    for hour in {hour for _, _, hour, _ in hours}:
        database.run("DELETE FROM hours WHERE hour = ? AND reports = 0", hour)


def _remove_source_checks(database: Database, import_id: int) -> None:
    if database.run("DELETE FROM import_checks WHERE import_id = ?", import_id):
        database.run(
            "DELETE FROM source_checks WHERE NOT EXISTS "
            "(SELECT 1 FROM import_checks i WHERE i.unix_s = source_checks.unix_s AND i.source = source_checks.source)"
        )
        database.run("DELETE FROM source_replies WHERE reply NOT IN (SELECT coalesce(reply, '') FROM source_checks)")
