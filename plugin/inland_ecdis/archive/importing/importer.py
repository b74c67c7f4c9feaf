"""Adds logs to an archive."""

from __future__ import annotations

import json
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path

from inland_ecdis.ais.tables.options import AS_FOUND, TableOptions
from inland_ecdis.ais.unreadable import describe_skipped
from inland_ecdis.archive.importing.jobs import STORED, UNPLACED, UNTIMED, JobProgress, ReadJob
from inland_ecdis.archive.importing.pool import LocalPool, Pool
from inland_ecdis.archive.provenance import other_zone
from inland_ecdis.archive.provenance.records import Origin, find_import, note_complete
from inland_ecdis.archive.storage.address import Place, is_archive, located
from inland_ecdis.archive.storage.database import Database
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import zone_named
from inland_ecdis.services.file_names import SOURCES_SUFFIX, sources_file_of

_READING_SHARE = 0.95  # of the progress; the rest is for the summaries


@dataclass
class LogImportResult:
    """What an import has stored, and what it has to say."""

    archive: str  # its name, without a password
    positions: int = 0  # added
    messages: int = 0  # added
    source_checks: int = 0  # added, of the levels, warnings and notices that were recorded beside the logs
    known: int = 0  # reports that were there already
    notes: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # a log that fails does not stop the others
    in_other_zone: list[other_zone.EarlierImport] = field(default_factory=list)  # refused, so also among the errors

    @property
    def any_read(self) -> bool:
        return bool(self.positions or self.messages or self.known or self.source_checks)

    def summary(self) -> str:
        words = tr("{archive}: positions added: {positions}, other messages added: {messages}, already there: {known}")
        if self.source_checks:
            words += tr(", records of levels, warnings and notices added: {source_checks}")
        return words.format(**vars(self))


def import_logs(
    place: Place,
    paths: Iterable[str | Path],
    zone: str = "UTC",
    sign_bit: str = "auto",
    progress: Callable[[float, str], None] = lambda fraction, text: None,
    is_cancelled: Callable[[], bool] = lambda: False,
    scheduler: str | None = None,
    replace: bool = False,
    options: TableOptions = AS_FOUND,
) -> LogImportResult:
    """Imports logs and folders. After Cancelled or an InputError what is stored stays, and the same call goes on.

    A log that is stored already in another zone is refused or, with `replace`, that import is taken back.
    """

    def check_cancelled() -> None:
        if is_cancelled():
            raise Cancelled

    def summarising(fraction: float) -> None:
        check_cancelled()
        progress(_READING_SHARE + (1 - _READING_SHARE) * fraction, tr("Vessels and events"))

    zone_named(zone)  # refuses an unknown one before any work
    outcome = LogImportResult(str(located(place)))
    files = list(_logs(paths, outcome))
    logs = [path for path in files if not path.endswith(SOURCES_SUFFIX)]
    jobs = [ReadJob(number, path, zone, sign_bit, _is_pipe(path), options) for number, path in enumerate(logs)]
    origins = {path: Origin.of_file(path, _is_pipe(path), zone, json.dumps([sign_bit, options])) for path in files}
    # A file of sources belongs to the import of its log.
    recorded = {sources_file_of(Path(path)): origins[path] for path in (*files, *logs)}
    if recorded := {path: origin for path, origin in recorded.items() if path.is_file()}:
        _import_sources(place, recorded, outcome, check_cancelled)
    if not jobs:
        return outcome
    sizes = [1 if job.is_pipe else Path(job.path).stat().st_size + 1 for job in jobs]
    total = sum(sizes)
    done = 0
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="inland-ecdis-")))
        steps = stack.enter_context(closing(_pool(folder, scheduler))).steps(jobs, check_cancelled)
        # These load while the readers start.
        from inland_ecdis.archive.importing.writing import add_batch
        from inland_ecdis.archive.storage.opening import open_database
        from inland_ecdis.archive.summaries import summarise

        database = stack.enter_context(closing(open_database(place, to_write=True)))
        database.while_waiting = check_cancelled
        added: Counter[str] = Counter()  # by the log that is being stored
        is_refused = False
        for job, step in steps:
            origin = origins[job.path]
            if step.batch:
                batch = folder / step.batch
                is_refused = is_refused or not _admit(database, batch, job.path, origin, replace, not added, outcome)
                if not is_refused:
                    positions, messages = add_batch(database, batch, origin)
                    added.update(positions=positions, messages=messages)
                batch.unlink()
            else:
                if not is_refused:
                    _conclude(job, step, added, outcome)
                    if not step.error:
                        note_complete(database, origin)
                added, is_refused = Counter(), False
            progress(_READING_SHARE * (done + sizes[job.number] * step.fraction) / total, Path(job.path).name)
            if not step.batch:
                done += sizes[job.number]
        summarise(database, summarising)
    progress(1.0, "")
    return outcome


def _admit(
    database: Database, batch: Path, log: str, origin: Origin, replace: bool, is_first: bool, outcome: LogImportResult
) -> bool:
    """Whether the batch may be stored. If it is there in another zone, one of the two imports is taken back."""
    earlier = other_zone.in_unknown_zone(database, batch, log) if is_first else None
    while earlier := earlier or other_zone.read_otherwise(database, batch, log, origin):
        from inland_ecdis.archive.provenance.undo import take_back  # slow to load

        if not replace or earlier.id is None:
            outcome.in_other_zone.append(earlier)
            outcome.errors.append(earlier.in_words())
            if begun := find_import(database, origin):
                take_back(database, begun)
            return False
        take_back(database, earlier.id, lambda _: database.while_waiting())  # which raises if it is cancelled
        words = tr("{log}: replaces import {id}")
        outcome.notes.append(words.format(**earlier._asdict()))
        earlier = None
    return True


def _import_sources(
    place: Place, origins: dict[Path, Origin], outcome: LogImportResult, check_cancelled: Callable[[], None]
) -> None:
    from inland_ecdis.archive.sources import add_check  # slow to load, and most logs have none
    from inland_ecdis.archive.storage.opening import open_database
    from inland_ecdis.services.recorded_file import RecordedSources

    with closing(open_database(place, to_write=True)) as database:
        database.while_waiting = check_cancelled
        for path, origin in origins.items():
            recorded = RecordedSources(path)
            for check in recorded.checks:
                check_cancelled()
                outcome.source_checks += add_check(database, check, recorded.packed, origin)
            if origin.path.endswith(SOURCES_SUFFIX):
                note_complete(database, origin)
            if recorded.problem:
                (outcome.notes if recorded.checks else outcome.errors).append(f"{recorded.path}: {recorded.problem}")


def logs_in(folder: Path) -> list[Path]:
    return [file for file in sorted(folder.rglob("*")) if file.is_file() and _may_be_a_log(file, folder)]


def _logs(paths: Iterable[str | Path], outcome: LogImportResult) -> Iterator[str]:
    for given in dict.fromkeys(map(str, paths)):
        path = Path(given)
        if given != "-" and path.is_dir():
            found = logs_in(path)
            if not found:
                outcome.errors.append(tr("{folder}: holds no logs").format(folder=given))
            yield from map(str, found)
        elif is_archive(given):
            outcome.errors.append(tr("{log}: is a database, not a log").format(log=located(given)))
        elif given == "-" or path.exists():
            yield given
        else:
            outcome.errors.append(tr("{log}: no such file").format(log=given))


def _is_pipe(path: str) -> bool:
    """Whether it is a pipe or another of this process's descriptors, which a worker cannot open."""
    return path == "-" or path.startswith(("/dev/stdin", "/dev/fd/")) or not Path(path).is_file()


def _may_be_a_log(path: Path, folder: Path) -> bool:
    """Whether it is neither hidden nor part of a GeoPackage, for the archive may lie among its logs."""
    return not any(part.startswith(".") for part in path.relative_to(folder).parts) and ".gpkg" not in path.name.lower()


def _pool(folder: Path, scheduler: str | None) -> Pool:
    if scheduler is None:
        return LocalPool(folder)
    try:
        from inland_ecdis.archive.importing.cluster import ClusterPool
    except ModuleNotFoundError:
        raise InputError("a cluster needs Dask: pip install 'inland-ecdis[cluster]'") from None
    return ClusterPool(folder, scheduler)


def _conclude(job: ReadJob, step: JobProgress, added: Counter[str], outcome: LogImportResult) -> None:
    counts = Counter(step.counts)
    stored, untimed, unplaced = counts[STORED], counts[UNTIMED], counts[UNPLACED]
    outcome.positions += added["positions"]
    outcome.messages += added["messages"]
    outcome.known += stored - sum(added.values())
    outcome.notes += (step.notes or {}).values()
    if step.skipped and not step.error:
        log = tr("standard input") if job.path == "-" else job.path
        outcome.notes.append(f"{log}: {describe_skipped(Counter(step.skipped))}")
    if untimed:
        words = tr("{log}: reports that have no time and cannot be stored: {count}")
        remarks = outcome.notes if stored else outcome.errors
        remarks.append(words.format(log=job.path, count=untimed))
    if unplaced:
        words = tr("{log}: position reports without a position, kept among the other messages: {count}")
        outcome.notes.append(words.format(log=job.path, count=unplaced))
    if step.error:
        words = tr("{error}; only the first {count} reports are stored")
        outcome.errors.append(words.format(error=step.error, count=stored) if stored else step.error)
