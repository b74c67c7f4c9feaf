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


class JobProgress(NamedTuple):
    """A batch is ready, or the job has ended."""

    batch: str | None = None  # the file's name
    fraction: float = 1.0
    counts: dict[str, int] | None = None  # from here on, only at the end
    notes: list[str] | None = None
    error: str | None = None
