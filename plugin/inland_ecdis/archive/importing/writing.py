"""Adds a batch to the archive. The batch is stored whole or not at all, and what is there already is left out."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from inland_ecdis.archive.importing.batch_files import keys_in
from inland_ecdis.archive.provenance import records
from inland_ecdis.archive.storage.database import Database, Row
from inland_ecdis.archive.storage.schema import POSITION, RECEIVED, TABLES, hour_of
from inland_ecdis.archive.summaries import PRESENCE_KINDS, SUMMARISED_KINDS
from inland_ecdis.base.units import HOUR_S

_LOOKED_UP = ("mmsi", "unix_s", "kind")  # by index; never null
# An older archive has a sensor's reading without its address and the fields after that.
_SAME_CONTENT = (
    "(o.content = n.content OR substr(n.content, 1, length(o.content) + 9) = "
    """substr(o.content, 1, length(o.content) - 1) || ',"address"')"""
)


def add_batch(database: Database, batch: Path, origin: records.Origin) -> tuple[int, int]:
    """Returns the numbers of new positions and of other new messages. `summarise` must follow, sooner or later."""
    kinds, keys = keys_in(batch)
    first_s, last_s = float(keys["unix_s"].min()), float(keys["unix_s"].max())
    with database.transaction_with(batch):
        last = records.last_fid(database)
        twins = {table: _twins(database, table, last, first_s, last_s) for table in RECEIVED}
        all_twins = twins["positions"] + twins["messages"]
        keys["fid"] += last
        new = keys[~np.isin(keys["fid"], [fid for fid, _ in all_twins])] if all_twins else keys
        columns, select = _new_rows(database, "positions", last, bool(twins["positions"]))
        positions = database.add_positions(columns, select, new[new["kind"] == kinds.index(POSITION)])
        columns, select = _new_rows(database, "messages", last, bool(twins["messages"]))
        messages = database.run(f"INSERT INTO messages ({columns}) SELECT {select}")
        _note_pending(database, _count_hours(database, kinds, new) if len(new) else [])
        records.note_batch(database, origin, records.StoredBatch(last, positions, messages, first_s, last_s, all_twins))
    return positions, messages


def _twins(database: Database, table: str, last_fid: int, first_s: float, last_s: float) -> list[records.Twin]:
    """The batch's rows that the table has already."""
    of_that_time = "SELECT 1 FROM hours WHERE hour BETWEEN ? AND ? AND last_s >= ? AND first_s <= ? LIMIT 1"
    if not database.value(of_that_time, hour_of(first_s), hour_of(last_s), first_s, last_s):
        return []
    sql = f"SELECT n.fid + {last_fid}, (SELECT o.fid FROM {_equal_rows(database, table)} LIMIT 1) FROM new_{table} n"
    return [(fid, stored) for fid, stored in database.rows(sql) if stored is not None]


def _new_rows(database: Database, table: str, last_fid: int, has_twins: bool) -> tuple[str, str]:
    """The columns to insert into, and what selects the batch's rows that the table lacks."""
    names = list(TABLES[table])
    select = f"n.fid + {last_fid}, n.{', n.'.join(names)} FROM new_{table} n"
    if has_twins:
        select += f" WHERE NOT EXISTS (SELECT 1 FROM {_equal_rows(database, table)})"
    return f"fid, {', '.join(names)}", select


def _equal_rows(database: Database, table: str) -> str:
    """What selects the stored rows, o, that equal the batch's row n."""
    # An older archive has no second where the same report now has 61 to 63.
    same_second = f"(o.second {database.same} n.second OR (o.second IS NULL AND n.second > 60))"
    special = {"content": _SAME_CONTENT, "second": same_second}
    same = " AND ".join(
        special.get(name) or f"o.{name} {'=' if name in _LOOKED_UP else database.same} n.{name}"
        for name in TABLES[table]
        if name != "time"
    )
    return f"{table} o WHERE {same}"


def _count_hours(database: Database, kinds: list[str], new: np.ndarray) -> list[Row]:
    """Adds the new rows to `hours`, and returns what it has added."""
    hours = np.floor(new["unix_s"] / HOUR_S).astype(np.int64)
    keys = (new["mmsi"] * (hours.max() - hours.min() + 1) + hours - hours.min()) * len(kinds) + new["kind"]
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    first, times = order[starts], new["unix_s"][order]
    columns = (
        new["mmsi"][first],
        np.array(kinds)[new["kind"][first]],
        hours[first],
        np.minimum.reduceat(times, starts),
        np.maximum.reduceat(times, starts),
        np.diff(starts, append=len(new)),
    )
    groups = list(zip(*(column.tolist() for column in columns)))
    database.run_for(
        groups,
        "INSERT INTO hours {} ON CONFLICT (mmsi, hour, kind) DO UPDATE SET reports = hours.reports + excluded.reports, "
        "first_s = CASE WHEN excluded.first_s < hours.first_s THEN excluded.first_s ELSE hours.first_s END, "
        "last_s = CASE WHEN excluded.last_s > hours.last_s THEN excluded.last_s ELSE hours.last_s END",
    )
    return groups


def _note_pending(database: Database, new_hours: list[Row]) -> None:
    """Notes in `pending` whose summaries the new rows may change, and from when."""
    reported: dict[int, float] = {}
    present: dict[int, float] = {}
    for mmsi, kind, _, first, _, _ in new_hours:
        if kind in SUMMARISED_KINDS or kind in PRESENCE_KINDS:
            since = reported if kind in SUMMARISED_KINDS else present
            since[mmsi] = min(first, since.get(mmsi, first))
    # A position matters only where it may end or shorten an absence, which a live one seldom does.
    returns = database.rows_for(
        ((mmsi, first, hour_of(first)) for mmsi, first in present.items()),
        "WITH w (mmsi, since, hour) AS ({}) SELECT mmsi, CAST(since AS DOUBLE PRECISION) FROM w WHERE EXISTS "
        "(SELECT 1 FROM hours h WHERE h.mmsi = w.mmsi AND h.hour >= w.hour AND first_s >= since)",
    )
    for rows in (list(returns), reported.items()):
        database.run_for(
            rows,
            "INSERT INTO pending {} ON CONFLICT (mmsi) DO UPDATE SET since_s = excluded.since_s "
            "WHERE excluded.since_s < pending.since_s",
        )
