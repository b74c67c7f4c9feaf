"""What the importer asks of a reader of logs, and what it gets back. Both travel as JSON."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.ais.tables.options import AS_FOUND, TableOptions

UNTIMED, UNPLACED, STORED = "untimed", "unplaced", "stored"  # the reports that a job counts


class ReadJob(NamedTuple):
    """One log to read."""

    number: int
    path: str
    zone: str
    sign_bit: str
    is_pipe: bool
    options: TableOptions = AS_FOUND  # after JSON, it needs TableOptions.of
    # The seams that bound a part of a log, by their numbers. See parts.py.
    read_from: int = 0
    store_from: int = 0
    store_to: int | None = None

    def batch_name(self, number: int | str) -> str:
        return f"{self.number}-{self.read_from}-{self.store_from}-{number}.sqlite"


class JobProgress(NamedTuple):
    """A batch is ready, or the job has ended."""

    batch: str | None = None  # the file's name
    fraction: float = 1.0
    first_state: str | None = None  # of a part's reader at `store_from`
    early_notes: list[str] | None = None  # the kinds of those that it had made by then
    counts: dict[str, int] | None = None  # from here on, only at the end
    skipped: dict[str, int] | None = None
    notes: dict[str, str] | None = None  # by kind
    error: str | None = None
    last_state: str | None = None  # at `store_to`; None if the log has been read to its end
