"""Bring cells into the library. Each is read by a process of its own, and all are stored in one transaction."""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import time
import zlib
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from inland_ecdis import bundled
from inland_ecdis.chart.cell_file import read_header
from inland_ecdis.chart.editions import Choice, choose, stored_name
from inland_ecdis.chart.iso8211 import Damaged
from inland_ecdis.chart.library import CellInfo, Library
from inland_ecdis.chart.python_program import python_program
from inland_ecdis.chart.sources import CellFile, SourceFile, Sources, Unusable
from inland_ecdis.errors import Cancelled, InputError

DRAWING_CODE = 1  # raise this when a change to the code changes what a cell's rows hold
MAX_READING_S = 900
_MAX_WORKERS = 4
_WANTED = "S57/WANTED"  # among a cell's kept files: the list of newer files that could not be used


@dataclass
class Outcome:
    imported: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # files that were refused, each with its cause
    warnings: list[str] = field(default_factory=list)  # about cells that are in the library

    def summary(self) -> str:
        parts = [f"{len(self.imported)} {'cell' if len(self.imported) == 1 else 'cells'} imported"]
        parts += [
            f"{len(names)} {what}" for what, names in (("unchanged", self.unchanged), ("refused", self.errors)) if names
        ]
        return ", ".join(parts)


@dataclass
class _Job:
    name: str
    stored: CellInfo | None
    files: list[CellFile]  # the library's own copies, then those that are offered
    unusable: list[Unusable]
    errors: list[str] = field(default_factory=list)


@dataclass
class _Result:
    choice: Choice
    cell: CellInfo
    rows: Path | None  # None if those in the library are still good
    new_files: dict[str, bytes | SourceFile] = field(default_factory=dict)


@cache
def drawing_version() -> str:
    tables = ["portrayal/rules.csv", "portrayal/notice-marks.csv", "catalogue/classes.csv", "catalogue/attributes.csv"]
    content = b"".join((bundled.RESOURCES / each).read_bytes() for each in tables)
    return f"{DRAWING_CODE}-{hashlib.sha256(content).hexdigest()[:12]}"


def import_charts(
    library: Library,
    paths: Iterable[Path],
    progress: Callable[[float, str], None] = lambda fraction, cell: None,
    is_cancelled: Callable[[], bool] = lambda: False,
) -> Outcome:
    """Import what is new in `paths`, and redraw the cells that an earlier release's rules drew."""
    with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as scratch:
        return _Import(library, Path(scratch), progress, is_cancelled).run(paths)


class _Import:
    def __init__(
        self, library: Library, scratch: Path, progress: Callable[[float, str], None], is_cancelled: Callable[[], bool]
    ) -> None:
        self._library = library
        self._scratch = scratch
        self._progress = progress
        self._is_cancelled = is_cancelled
        self._stopped = False
        self._sources = Sources(scratch, self._check_cancelled)
        self._outcome = Outcome(errors=self._sources.errors, warnings=self._sources.warnings)
        self._readings: dict[tuple[Path, ...], dict[str, Any]] = {}

    def run(self, paths: Iterable[Path]) -> Outcome:
        stored = {cell.name: cell for cell in self._library.cells()}
        for path in paths:
            self._sources.add(path)
        stale = {name for name, cell in stored.items() if cell.drawing != drawing_version()}
        names = {*self._sources.cells, *stale, *(stored.keys() & self._sources.unusable)}
        jobs = [self._plan(name, stored.get(name)) for name in sorted(names)]

        changed = []
        for job, result in zip(jobs, self._draw(jobs)):
            self._outcome.errors += job.errors
            if result is None:
                continue
            self._find_new_files(result)
            self._report(job, result)
            if result.rows or result.new_files:
                changed.append((job, result))
        if changed:
            self._store(changed)
        return self._outcome

    def _check_cancelled(self) -> None:
        if self._stopped or self._is_cancelled():
            raise Cancelled

    def _plan(self, name: str, stored: CellInfo | None) -> _Job:
        """The library's own copies take part, so that an update may come without its base cell."""
        self._check_cancelled()
        offered = self._sources.cells.get(name, [])
        job = _Job(name, stored, [], [])
        digests = {each.digest for each in offered}
        shown = f"{name} in {self._library.path}"
        for kept, crc in self._library.query("SELECT name, crc FROM files WHERE cell = ? AND name LIKE 'S57/%'", name):
            try:
                if crc in digests or not (data := self._library.file(name, kept)):
                    continue
                if kept == _WANTED:
                    job.unusable += [Unusable(*each) for each in json.loads(data)]
                else:
                    path = Path(tempfile.mkdtemp(dir=self._scratch), "kept")
                    path.write_bytes(data)
                    job.files.append(CellFile(SourceFile(path, shown), read_header(data), crc))
            except (Damaged, InputError):
                job.errors.append(f"{shown}: its copy of {kept} is damaged; import the cell again")
        job.files += offered
        # A file that cannot say its edition is taken to be of the one that it came with.
        edition = max((each.header.edition for each in offered), default=0) or None
        job.unusable += [each._replace(edition=each.edition or edition) for each in self._sources.unusable[name]]
        return job

    def _draw(self, jobs: list[_Job]) -> list[_Result | None]:
        with ThreadPoolExecutor(min(_MAX_WORKERS, os.cpu_count() or 1)) as pool:
            try:
                futures = {pool.submit(self._newest_readable, job): job for job in jobs}
                for count, future in enumerate(as_completed(futures), 1):
                    future.result()
                    self._progress(0.8 * count / len(jobs), futures[future].name)
            except BaseException:
                self._stopped = True
                raise
        return [future.result() for future in futures]

    def _newest_readable(self, job: _Job) -> _Result | None:
        """Leave out one refused file after another, until what is left can be read."""
        stored = job.stored
        while choice := choose(job.files, job.unusable):
            if stored and (stored.fingerprint, stored.drawing) == (choice.fingerprint, drawing_version()):
                return _Result(choice, stored, None)
            if stored and choice.state < (stored.edition, stored.update):
                break
            reading = self._read(job.name, choice.applied)
            if "refused" not in reading:
                facts = {**reading, "problems": choice.problems + reading["problems"]}
                rows = facts.pop("rows")
                cell = CellInfo(name=job.name, fingerprint=choice.fingerprint, drawing=drawing_version(), **facts)
                return _Result(choice, cell, rows)
            culprit, cause = self._first_refused(job.name, choice.applied)
            job.errors.append(f"{culprit.source.shown}: {cause}")
            job.files.remove(culprit)
            job.unusable.append(Unusable(culprit.header.edition, culprit.header.update, cause))
        if stored and not job.errors:
            job.errors.append(f"{job.name} in {self._library.path}: its files are lost; import the cell again")
        elif not stored and job.files:
            shown = job.files[0].source.shown
            job.errors.append(f"{shown}: an update, but its base cell {job.name}.000 is missing or damaged")
        return None

    def _first_refused(self, name: str, files: Sequence[CellFile]) -> tuple[CellFile, str]:
        """By halving, since a reader that crashes cannot say at which file."""
        good, bad = 0, len(files)
        while bad - good > 1:
            middle = (good + bad) // 2
            good, bad = (good, middle) if "refused" in self._read(name, files[:middle]) else (middle, bad)
        return files[bad - 1], self._read(name, files[:bad])["refused"]

    def _read(self, name: str, files: Sequence[CellFile]) -> dict[str, Any]:
        paths = tuple(each.source.path.absolute() for each in files)
        if paths not in self._readings:
            self._readings[paths] = self._run_worker(name, paths)
        return self._readings[paths]

    def _run_worker(self, name: str, paths: Sequence[Path]) -> dict[str, Any]:
        self._check_cancelled()
        folder = Path(tempfile.mkdtemp(dir=self._scratch))
        # In a file, since hundreds of updates are too long for a command line on Windows.
        (folder / "job.json").write_text(json.dumps([name, *map(str, paths)]), encoding="ascii")
        search_path = os.pathsep.join([str(bundled.PACKAGE.parent), *filter(None, sys.path)])
        deadline = time.monotonic() + MAX_READING_S
        with (folder / "output").open("w+b") as output:
            process = subprocess.Popen(
                [python_program(), "-m", "inland_ecdis.chart.worker", str(folder)],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                cwd=folder,
                env={**os.environ, "PYTHONPATH": search_path},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            try:
                while not _has_ended(process):
                    self._check_cancelled()
                    if time.monotonic() > deadline:
                        return {"refused": f"not read within the limit of {MAX_READING_S} s"}
            finally:
                process.kill()
                process.wait()
            if process.returncode:
                output.seek(0)
                last_words = output.read().decode("utf-8", "replace").strip().rpartition("\n")[2]
                return {"refused": f"cannot be read ({last_words or f'the reader ended with {process.returncode}'})"}
        reading = json.loads((folder / "result.json").read_text(encoding="utf-8"))
        if "refused" not in reading:
            reading.update(coverage=bytes.fromhex(reading["coverage"]), rows=folder / "rows.sqlite")
        return reading

    def _report(self, job: _Job, result: _Result) -> None:
        offered = [each for each in job.files if each in self._sources.cells.get(job.name, [])]
        if result.rows:
            self._outcome.imported.append(job.name)
        elif offered:
            self._outcome.unchanged.append(job.name)
        used = result.cell.edition
        if older := [each.header.edition for each in offered if 0 < each.header.edition < used]:
            self._outcome.warnings.append(f"{job.name}: edition {max(older)} is older than edition {used}; not used")
        self._outcome.warnings += [f"{job.name}: {problem}" for problem in result.cell.problems]

    def _find_new_files(self, result: _Result) -> None:
        choice, cell = result.choice, result.cell
        stored = dict(self._library.query("SELECT name, crc FROM files WHERE cell = ?", cell.name))
        for file in choice.applied + choice.waiting:
            if stored.get(stored_name(file)) != file.digest:
                result.new_files[stored_name(file)] = file.source._replace(crc=f"{file.digest:08x}")
        if choice.wanted and result.rows:
            result.new_files[_WANTED] = json.dumps(choice.wanted).encode()
        # Texts that come with an earlier state than the one we have must not replace its own.
        offered = [each for each in choice.applied if each in self._sources.cells.get(cell.name, [])]
        for name in cell.linked if offered else ():
            if name in stored and offered[-1] != choice.applied[-1]:
                continue
            if linked := self._sources.linked(name, offered[-1].source.path):
                try:
                    if stored.get(name) != zlib.crc32(linked.read()):
                        result.new_files[name] = linked
                except Damaged as cause:
                    kept = "the earlier copy stays" if name in stored else "left out"
                    self._outcome.warnings.append(f"{linked.shown}: {cause}; {kept}")

    def _store(self, changed: list[tuple[_Job, _Result]]) -> None:
        with self._library.change() as change:
            for count, (job, result) in enumerate(changed, 1):
                choice, cell = result.choice, result.cell
                if change.fingerprint(job.name) not in (job.stored and job.stored.fingerprint, cell.fingerprint):
                    raise InputError(f"{self._library.path}: another import changed {job.name}; try again")
                if result.rows:
                    change.put(cell, result.rows)
                names = [*map(stored_name, choice.applied + choice.waiting), *cell.linked]
                try:
                    for name, new in result.new_files.items():
                        change.keep_file(job.name, name, new if isinstance(new, bytes) else new.read())
                except Damaged:
                    raise InputError(f"{job.name}: its files changed during the import; try again") from None
                change.drop_files(job.name, but=[*names, _WANTED] if choice.wanted else names)
                self._progress(0.8 + 0.2 * count / len(changed), job.name)
                self._check_cancelled()


def _has_ended(process: subprocess.Popen[bytes]) -> bool:
    try:
        process.wait(0.02)
    except subprocess.TimeoutExpired:
        return False
    return True
