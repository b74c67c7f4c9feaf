"""Bring cells into the library. They are read by other processes, and all are stored in one transaction."""

from __future__ import annotations

import errno
import hashlib
import json
import os
import tempfile
import zlib
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from queue import LifoQueue

from inland_ecdis.base import bundled
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.chart import problems
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.origins import ORIGINS_FILE, Download, encoded, read_origins
from inland_ecdis.chart.s57.cell_file import read_header
from inland_ecdis.chart.s57.disk_room import require_room_for_cells
from inland_ecdis.chart.s57.editions import ChosenFiles, choose, stored_name
from inland_ecdis.chart.s57.iso8211 import DamagedCell
from inland_ecdis.chart.s57.sources import CellFile, SourceFile, Sources, Unusable
from inland_ecdis.chart.schema import CellInfo
from inland_ecdis.chart.worker_process import WorkerProcess

DRAWING_CODE = 7  # raise this when a change to the code changes what a cell's rows hold
_MAX_WORKERS = 4
_READING_SHARE = 0.8  # of the progress; storing has the rest
_WANTED = "S57/WANTED"  # among a cell's kept files: the list of newer files that could not be used


@dataclass
class ChartImportResult:
    """What an import has done, to tell the user."""

    imported: list[str] = field(default_factory=list)
    redrawn: int = 0  # how many of those the library had already, as an earlier release drew them
    unchanged: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # files that were refused, each with its cause
    warnings: list[str] = field(default_factory=list)  # about cells that are in the library

    def summary(self) -> str:
        new = len(self.imported) - self.redrawn
        imported = tr("1 cell imported") if new == 1 else tr("{count} cells imported")
        parts = [imported.format(count=new)] if new or not self.redrawn else []
        if self.redrawn:
            parts.append(tr("{count} redrawn for this version").format(count=self.redrawn))
        if self.unchanged:
            parts.append(tr("{count} unchanged").format(count=len(self.unchanged)))
        if self.errors:
            parts.append(tr("{count} refused").format(count=len(self.errors)))
        return ", ".join(parts)


@dataclass
class _Job:
    """One cell to import: what the library has of it, and what is known of its files."""

    name: str
    stored: CellInfo | None
    offered: list[CellFile]  # by the user, in this import
    files: list[CellFile] = field(default_factory=list)  # the library's own copies, then those that are offered
    unusable: list[Unusable] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


@dataclass
class _Result:
    """The newest state of a cell that could be read, and what must be stored for it."""

    choice: ChosenFiles
    cell: CellInfo
    rows: Path | None  # None if those in the library are still good
    new_files: dict[str, bytes | SourceFile] = field(default_factory=dict)


@cache
def drawing_version() -> str:
    tables = ["portrayal/rules.csv", "portrayal/notice-marks.csv", "catalogue/classes.csv", "catalogue/attributes.csv"]
    content = b"".join((bundled.RESOURCES / table).read_bytes() for table in tables)
    return f"{DRAWING_CODE}-{hashlib.sha256(content).hexdigest()[:12]}"


def import_charts(
    library: Library,
    paths: Iterable[Path | Download],
    progress: Callable[[float, str], None] = lambda fraction, cell: None,
    is_cancelled: Callable[[], bool] = lambda: False,
) -> ChartImportResult:
    """Import what is new in `paths`, and redraw the cells that an earlier release's rules drew."""
    try:
        with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as scratch:
            return _Import(library, Path(scratch), progress, is_cancelled).run(paths)
    except OSError as error:
        failure = tr("The import failed in the folder for temporary files: {cause}")
        raise InputError(failure.format(cause=error.strerror or error)) from None


class _Import:
    """One import: plan a job for each cell, read the cells side by side, and store what has changed."""

    def __init__(
        self, library: Library, scratch: Path, progress: Callable[[float, str], None], is_cancelled: Callable[[], bool]
    ) -> None:
        self._library = library
        self._scratch = scratch
        self._progress = progress
        self._is_cancelled = is_cancelled
        self._stopped = False
        self._sources = Sources(scratch, self._check_cancelled)
        self._outcome = ChartImportResult(errors=self._sources.errors, warnings=self._sources.warnings)
        self._idle_workers: LifoQueue[WorkerProcess] = LifoQueue()

    def run(self, paths: Iterable[Path | Download]) -> ChartImportResult:
        stored = {cell.name: cell for cell in self._library.cells()}
        downloads: list[tuple[Download, set[str]]] = []
        for path in paths:
            if isinstance(path, Download):
                errors_before = len(self._sources.errors)
                cells = self._sources.add(path.path, path.origin.title)
                downloads.append((path if len(self._sources.errors) == errors_before else _in_part(path), cells))
            else:
                self._sources.add(path)
        stale = {name for name, cell in stored.items() if cell.drawing != drawing_version()}
        if stale and not os.access(self._library.path, os.W_OK):  # reading them would be in vain, at every opening
            self._stay_outdated(f"{self._library.path}: {os.strerror(errno.EACCES)}")
            stale = set()
        names = {*self._sources.cells, *stale, *(stored.keys() & self._sources.unusable)}
        jobs = [self._plan(name, stored.get(name)) for name in sorted(names)]
        require_room_for_cells(self._library.path, self._scratch, sum(map(_new_bytes, jobs)))

        results = self._read_all(jobs)
        origins = self._new_origins(downloads, {job.name for job in jobs if job.errors}) if downloads else {}
        changed = []
        for job, result in zip(jobs, results):
            self._outcome.errors += job.errors
            if result is None:
                continue
            self._find_new_files(job, result)
            if job.name in origins:
                result.new_files[ORIGINS_FILE] = origins[job.name]
            self._report(job, result)
            if result.rows or result.new_files:
                changed.append((job, result))
        try:
            if changed:
                self._store(changed)
        except InputError as error:
            if self._sources.cells or any(self._sources.unusable.values()):
                raise
            self._stay_outdated(str(error))
            self._outcome.imported.clear()
        return self._outcome

    def _stay_outdated(self, cause: str) -> None:
        """A library that we may only read must still open."""
        outdated = tr("{cause}. The charts stay as an earlier version drew them, with its faults")
        self._outcome.warnings.append(outdated.format(cause=cause))
        self._library.overview()  # now, so that the window need not wait for it

    def _check_cancelled(self) -> None:
        if self._stopped or self._is_cancelled():
            raise Cancelled

    def _in_library(self, name: str) -> str:
        return tr("{cell} in {library}").format(cell=name, library=self._library.path)

    def _plan(self, name: str, stored: CellInfo | None) -> _Job:
        """Gather a cell's files. The library's own copies take part, so that an update may come without its base."""
        self._check_cancelled()
        job = _Job(name, stored, self._sources.cells.get(name, []))
        offered_crcs = {file.crc for file in job.offered}
        for kept, crc in self._library.query("SELECT name, crc FROM files WHERE cell = ? AND name LIKE 'S57/%'", name):
            try:
                data = None if crc in offered_crcs else self._library.file(name, kept)
                if data and kept == _WANTED:
                    job.unusable += [Unusable(*entry) for entry in json.loads(data)]
                elif data:
                    path = Path(tempfile.mkdtemp(dir=self._scratch), "kept")
                    path.write_bytes(data)
                    job.files.append(CellFile(SourceFile(path, self._in_library(name)), read_header(data), crc))
            except (DamagedCell, InputError):
                damaged = tr("{cell}: its copy of {file} is damaged; import the cell again")
                job.errors.append(damaged.format(cell=self._in_library(name), file=kept))
        job.files += job.offered
        # A file that cannot say its edition is taken to be of the one that it came with.
        edition = max((file.header.edition for file in job.offered), default=0) or None
        job.unusable += [file._replace(edition=file.edition or edition) for file in self._sources.unusable[name]]
        return job

    def _read_all(self, jobs: list[_Job]) -> list[_Result | None]:
        cores = min(_MAX_WORKERS, os.cpu_count() or 1)
        with ExitStack() as stack:
            for _ in range(cores):
                worker = WorkerProcess(self._scratch, self._check_cancelled)
                self._idle_workers.put(stack.enter_context(closing(worker)))
            pool = stack.enter_context(ThreadPoolExecutor(cores))
            results = {}
            try:
                # The largest first, so that no core is left alone with one at the end.
                order = sorted(jobs, key=lambda job: -sum(file.header.feature_count for file in job.files))
                names = {pool.submit(self._newest_readable, job): job.name for job in order}
                for future in as_completed(names):
                    results[names[future]] = future.result()
                    self._progress(_READING_SHARE * len(results) / len(jobs), names[future])
            except BaseException:
                self._stopped = True
                raise
        return [results[job.name] for job in jobs]

    def _newest_readable(self, job: _Job) -> _Result | None:
        """Leave out one refused file after another, until what is left can be read."""
        stored = job.stored
        while choice := choose(job.files, job.unusable):
            if stored and _is_up_to_date(stored, choice):
                return _Result(choice, stored, None)
            if stored and choice.applied[-1].state < (stored.edition, stored.update):
                break
            try:
                cell, rows = self._read(job.name, choice.applied)
            except DamagedCell as cause:
                self._leave_out_first_refused(job, choice.applied, str(cause))
                continue
            all_problems = choice.problems + cell.problems
            cell = replace(cell, problems=all_problems, fingerprint=choice.fingerprint, drawing=drawing_version())
            return _Result(choice, cell, None if cell == stored else rows)
        if stored and not job.errors:
            lost = tr("{cell}: its files are lost; import the cell again")
            job.errors.append(lost.format(cell=self._in_library(job.name)))
        elif not stored and job.files:
            orphan = tr("{file}: an update, but its base cell {cell}.000 is missing or damaged")
            job.errors.append(orphan.format(file=job.files[0].source.shown, cell=job.name))
        return None

    def _leave_out_first_refused(self, job: _Job, files: Sequence[CellFile], cause: str) -> None:
        """Find the file by halving, since a reader that crashes cannot say at which one."""
        good, bad = 0, len(files)  # so many files can be read, and so many cannot
        while bad - good > 1:
            middle = (good + bad) // 2
            try:
                self._read(job.name, files[:middle])
                good = middle
            except DamagedCell as earlier_cause:
                bad, cause = middle, str(earlier_cause)
        refused = files[good]
        job.errors.append(f"{refused.source.shown}: {problems.in_words(cause)}")
        job.files.remove(refused)
        job.unusable.append(Unusable(*refused.state, cause))

    def _read(self, name: str, files: Sequence[CellFile]) -> tuple[CellInfo, Path]:
        worker = self._idle_workers.get()
        try:
            return worker.read(name, [file.source.path.absolute() for file in files])
        finally:
            self._idle_workers.put(worker)

    def _report(self, job: _Job, result: _Result) -> None:
        offered = [file for file in job.files if file in job.offered]
        if result.rows:
            self._outcome.imported.append(job.name)
            self._outcome.redrawn += not job.offered
        elif offered:
            self._outcome.unchanged.append(job.name)
        used = result.cell.edition
        if older := [file.header.edition for file in offered if 0 < file.header.edition < used]:
            unused = tr("{cell}: edition {offered} is older than edition {used}; not used")
            self._outcome.warnings.append(unused.format(cell=job.name, offered=max(older), used=used))
        self._outcome.warnings += [f"{job.name}: {problems.in_words(problem)}" for problem in result.cell.problems]

    def _find_new_files(self, job: _Job, result: _Result) -> None:
        """Note the cell's files, texts and pictures of which the library has no copy yet, or another."""
        choice = result.choice
        stored_crcs = dict(self._library.query("SELECT name, crc FROM files WHERE cell = ?", job.name))
        for file in choice.kept:
            if stored_crcs.get(stored_name(file)) != file.crc:
                result.new_files[stored_name(file)] = file.source._replace(listed_crc=f"{file.crc:08x}")
        if choice.wanted and result.rows:
            result.new_files[_WANTED] = json.dumps(choice.wanted).encode()
        offered = [file for file in choice.applied if file in job.offered]
        if not offered:
            return
        for name in result.cell.linked:
            # Texts that come with an earlier state than the one we have must not replace its own.
            if name in stored_crcs and offered[-1] != choice.applied[-1]:
                continue
            if linked := self._sources.linked(name, offered[-1].source.path):
                try:
                    if stored_crcs.get(name) != zlib.crc32(linked.read()):
                        result.new_files[name] = linked
                except DamagedCell as cause:
                    kept = tr("the earlier copy stays") if name in stored_crcs else tr("left out")
                    self._outcome.warnings.append(f"{linked.shown}: {problems.in_words(str(cause))}; {kept}")

    def _new_origins(self, downloads: list[tuple[Download, set[str]]], refused: set[str]) -> dict[str, bytes]:
        """The record of each cell whose origins change."""
        before = {cell: set(origins) for cell, origins in read_origins(self._library).items()}
        after = dict(before)
        for download, cells in downloads:
            origin = (_in_part(download) if cells & refused else download).origin
            for cell in cells:
                after[cell] = (after.get(cell, set()) - download.replaces) | {origin}
        return {cell: encoded(origins) for cell, origins in after.items() if origins != before.get(cell)}

    def _store(self, changed: list[tuple[_Job, _Result]]) -> None:
        with self._library.change() as change:
            for count, (job, result) in enumerate(changed, 1):
                choice, cell = result.choice, result.cell
                if change.fingerprint(job.name) not in (job.stored and job.stored.fingerprint, cell.fingerprint):
                    overtaken = tr("{library}: another import changed {cell}; try again")
                    raise InputError(overtaken.format(library=self._library.path, cell=job.name))
                if result.rows:
                    change.put(cell, result.rows)
                    result.rows.unlink()
                names = [*map(stored_name, choice.kept), *cell.linked, ORIGINS_FILE]
                try:
                    for name, new in result.new_files.items():
                        change.keep_file(job.name, name, new if isinstance(new, bytes) else new.read())
                except DamagedCell:
                    altered = tr("{cell}: its files changed during the import; try again")
                    raise InputError(altered.format(cell=job.name)) from None
                change.drop_files(job.name, but=[*names, _WANTED] if choice.wanted else names)
                self._progress(_READING_SHARE + (1 - _READING_SHARE) * count / len(changed), job.name)
                self._check_cancelled()


def _in_part(download: Download) -> Download:
    return download._replace(origin=download.origin._replace(is_whole=False))


def _new_bytes(job: _Job) -> int:
    """The size of the offered files, unless the library has what they hold."""
    choice = choose(job.files, job.unusable)
    if choice is None or (job.stored and job.stored.fingerprint == choice.fingerprint):
        return 0
    return sum(file.size for file in choice.applied)


def _is_up_to_date(stored: CellInfo, choice: ChosenFiles) -> bool:
    """Whether the library holds what reading these files would give.

    A cell with a message from GDAL is read again, since libraries exist in which harmless advice counted as damage.
    """
    gdal_message = problems.SHAPES_INCOMPLETE.format(words="")
    if any(problem.startswith(gdal_message) for problem in stored.problems):
        return False
    return stored.fingerprint == choice.fingerprint and stored.drawing == drawing_version()
