"""What an archive holds: its imports, the periods covered, and the traffic in each hour."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.archive.provenance.records import owner_of
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage.schema import POSITION, RECEIVED
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import Period


class RecordedImport(NamedTuple):
    """One log that was imported, or one run of the live recording."""

    id: int
    path: str  # empty for a recording
    zone: str
    imported_s: float
    positions: int  # that no earlier import had
    messages: int
    first_s: float | None
    last_s: float | None
    is_cut_short: bool

    @property
    def file(self) -> str:
        """The name without its folder, whichever system has imported it."""
        if self.path in ("", "-"):
            return tr("standard input") if self.path else tr("live recording")
        return self.path.replace("\\", "/").rpartition("/")[2]


class ArchiveOverview(NamedTuple):
    """All that `inland-ecdis archive` and the panel show."""

    positions: int
    periods: list[Period]
    imports: list[RecordedImport]
    older_positions: int  # of no known import
    vessels_by_hour: dict[int, int]
    notes: list[str]


def overview_of(archive: Archive) -> ArchiveOverview:
    database = archive.database
    hours = database.rows("SELECT hour, count(*), sum(reports) FROM hours WHERE kind = ? GROUP BY hour", POSITION)
    positions = sum(int(reports) for _, _, reports in hours)
    imports = imports_of(archive)
    older = max(positions - sum(recorded.positions for recorded in imports), 0)
    notes = archive.notes
    if _has_older_rows(archive):
        words = tr(
            "An older version stored reports without noting their files, their time zones or the time of the import. "
            "They cannot be taken back. Positions among them: {count}"
        )
        notes.append(words.format(count=older))
    return ArchiveOverview(positions, archive.periods, imports, older, {hour: count for hour, count, _ in hours}, notes)


def imports_of(archive: Archive) -> list[RecordedImport]:
    if archive.database.format < 4:
        return []
    columns = "id, path, zone, imported_s, positions, messages, first_s, last_s, complete = 0 AND path != ''"
    rows = archive.database.rows(f"SELECT {columns} FROM imports ORDER BY id")
    return [RecordedImport._make((*values, bool(is_cut_short))) for *values, is_cut_short in rows]


def _has_older_rows(archive: Archive) -> bool:
    database = archive.database
    oldest = [database.value(f"SELECT min(fid) FROM {table}") for table in RECEIVED]
    return any(fid is not None and (database.format < 4 or owner_of(database, fid) is None) for fid in oldest)
