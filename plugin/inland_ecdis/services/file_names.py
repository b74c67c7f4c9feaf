"""Where the sources of a log are recorded. The importer asks this before anything heavy is loaded."""

from __future__ import annotations

from pathlib import Path

SOURCES_SUFFIX = ".sources.jsonl"


def sources_file_of(log: Path) -> Path:
    """The file beside a log, also after the log has been packed."""
    if log.name.endswith(SOURCES_SUFFIX):
        return log
    return log.parent / (Path(log.name.removesuffix(".gz").removesuffix(".zip")).stem + SOURCES_SUFFIX)
