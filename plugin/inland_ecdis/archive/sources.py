"""The levels, warnings and notices of an archive: when each source was checked, and each different reply once."""

from __future__ import annotations

from collections.abc import Callable

from inland_ecdis.archive.provenance.records import Origin, import_id
from inland_ecdis.archive.storage.database import Database
from inland_ecdis.services.recorded import HOLDS_S, Recollection, SourceCheck
from inland_ecdis.traffic.published.bulletin import SourceStatus

_COLUMNS = ", ".join(SourceCheck._fields)


def add_check(database: Database, check: SourceCheck, packed_of: Callable[[str], str], origin: Origin) -> int:
    """Returns 1 if the check is new, and 0 if it was there already."""
    with database.transaction():
        is_missing = check.reply and not database.value("SELECT 1 FROM source_replies WHERE reply = ?", check.reply)
        if is_missing and (packed := packed_of(check.reply)):
            database.run("INSERT INTO source_replies VALUES (?, ?)", check.reply, packed)
        marks = ", ".join("?" * len(check))
        values = [value.replace("\0", "") if isinstance(value, str) else value for value in check]  # for PostgreSQL
        key = (check.unix_s, check.source.replace("\0", ""), import_id(database, origin))
        database.run("INSERT INTO import_checks VALUES (?, ?, ?) ON CONFLICT DO NOTHING", *key)
        return database.run(f"INSERT INTO source_checks ({_COLUMNS}) VALUES ({marks}) ON CONFLICT DO NOTHING", *values)


def sources_at(database: Database, time: float, recollection: Recollection) -> list[SourceStatus]:
    if database.format < 3:
        return []
    sql = f"SELECT {_COLUMNS} FROM source_checks WHERE unix_s BETWEEN ? AND ? ORDER BY unix_s"
    latest = {check.source: check for check in map(SourceCheck._make, database.rows(sql, time - HOLDS_S, time))}
    return recollection.statuses(
        latest.values(),
        lambda digest: database.value("SELECT packed FROM source_replies WHERE reply = ?", digest) or "",
    )
