"""Bring cells into the library. Each is read by a process of its own, and all are stored in one transaction."""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from inland_ecdis import bundled
from inland_ecdis.chart.cell_file import read_header
from inland_ecdis.chart.editions import Choice, choose, stored_name
from inland_ecdis.chart.iso8211 import Damaged
from inland_ecdis.chart.library import CellInfo, Library
from inland_ecdis.chart.sources import CellFile, SourceFile, Sources
from inland_ecdis.errors import InputError

DRAWING_CODE = 1  # raise this when a change to the code changes what a cell's rows hold
_MAX_WORKERS = 4


class Cancelled(Exception):
    """The library is as it was."""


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
    choice: Choice
    folder: Path
    cell: CellInfo | None  # as stored if that is still good, otherwise what the worker makes
    redrawn: bool = False
    new_files: dict[str, SourceFile] = field(default_factory=dict)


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
        self._outcome = Outcome(errors=self._sources.errors)

    def run(self, paths: Iterable[Path]) -> Outcome:
        stored = {cell.name: cell for cell in self._library.cells()}
        for path in paths:
            self._sources.add(path)
        names = {*self._sources.cells, *(name for name, cell in stored.items() if cell.drawing != drawing_version())}
        jobs = [job for name in sorted(names) if (job := self._plan(name, stored.get(name)))]
        self._draw([job for job in jobs if job.cell is None])

        done = [(job, job.cell) for job in jobs if job.cell]
        for job, cell in done:
            self._find_new_files(job, cell)
            (self._outcome.imported if job.redrawn else self._outcome.unchanged).append(job.name)
            self._outcome.warnings += [f"{job.name}: {problem}" for problem in cell.problems]
        if changed := [(job, cell) for job, cell in done if job.redrawn or job.new_files]:
            self._store(changed)
        return self._outcome

    def _check_cancelled(self) -> None:
        if self._stopped or self._is_cancelled():
            raise Cancelled

    def _plan(self, name: str, stored: CellInfo | None) -> _Job | None:
        self._check_cancelled()
        folder = Path(tempfile.mkdtemp(dir=self._scratch))
        offered = self._sources.cells.get(name, [])
        choice = choose(self._kept_files(name, offered, folder) + offered)
        if choice is None:
            self._outcome.errors.append(
                f"{offered[0].source.shown}: an update, but its base cell {name}.000 is missing"
            )
            return None
        used = choice.applied[0].header
        if offered and all(0 < each.header.edition < used.edition for each in offered):
            older = max(each.header.edition for each in offered)
            self._outcome.warnings.append(
                f"{name}: edition {older} is older than the library's {used.edition}; not used"
            )
        current = stored and (stored.fingerprint, stored.drawing) == (choice.fingerprint, drawing_version())
        return _Job(name, choice, folder, stored if current else None)

    def _kept_files(self, name: str, offered: list[CellFile], folder: Path) -> list[CellFile]:
        """The library's own copies, so that an update may come without its base cell."""
        files: list[CellFile] = []
        digests = {each.digest for each in offered}
        for stored, crc in self._library.query(
            "SELECT name, crc FROM files WHERE cell = ? AND name LIKE 'S57/%'", name
        ):
            if crc not in digests and (data := self._library.file(name, stored)):
                path = folder / f"kept-{len(files)}"
                path.write_bytes(data)
                files.append(CellFile(SourceFile(path, f"{name} in {self._library.path}"), read_header(data), crc))
        return files

    def _draw(self, jobs: list[_Job]) -> None:
        with ThreadPoolExecutor(min(_MAX_WORKERS, os.cpu_count() or 1)) as pool:
            try:
                for count, (job, refusal) in enumerate(zip(jobs, pool.map(self._run_worker, jobs)), 1):
                    if refusal:
                        self._outcome.errors.append(f"{job.choice.applied[0].source.shown}: {refusal}")
                    self._progress(0.8 * count / len(jobs), job.name)
            except BaseException:
                self._stopped = True
                raise

    def _run_worker(self, job: _Job) -> str | None:
        self._check_cancelled()
        files = [str(each.source.path.absolute()) for each in job.choice.applied]
        search_path = os.pathsep.join([str(bundled.PACKAGE.parent), *filter(None, sys.path)])
        with (job.folder / "output").open("w+b") as output:
            process = subprocess.Popen(
                [_python(), "-m", "inland_ecdis.chart.worker", job.name, str(job.folder), *files],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                cwd=job.folder,
                env={**os.environ, "PYTHONPATH": search_path},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            try:
                while not _has_ended(process):
                    self._check_cancelled()
            finally:
                process.kill()
                process.wait()
            if process.returncode:
                output.seek(0)
                last_words = output.read().decode("utf-8", "replace").strip().rpartition("\n")[2]
                return f"cannot be read ({last_words or f'the reader ended with code {process.returncode}'})"
        result = json.loads((job.folder / "result.json").read_text(encoding="utf-8"))
        if "refused" in result:
            return result["refused"]
        result["coverage"] = bytes.fromhex(result["coverage"])
        result["problems"] += job.choice.problems
        job.cell = CellInfo(name=job.name, fingerprint=job.choice.fingerprint, drawing=drawing_version(), **result)
        job.redrawn = True
        return None

    def _find_new_files(self, job: _Job, cell: CellInfo) -> None:
        stored = dict(self._library.query("SELECT name, crc FROM files WHERE cell = ?", job.name))
        for file in job.choice.applied + job.choice.waiting:
            if stored.get(stored_name(file)) != file.digest:
                job.new_files[stored_name(file)] = file.source
        # The texts of an edition that we did not take must not replace those of the one we have.
        offered = [each for each in job.choice.applied if each in self._sources.cells.get(job.name, [])]
        for name in cell.linked if offered else ():
            if linked := self._sources.linked(name, offered[-1].source.path):
                try:
                    if stored.get(name) != zlib.crc32(linked.read()):
                        job.new_files[name] = linked
                except Damaged as cause:
                    self._outcome.warnings.append(f"{linked.shown}: {cause}; left out")

    def _store(self, changed: list[tuple[_Job, CellInfo]]) -> None:
        with self._library.change() as change:
            for count, (job, cell) in enumerate(changed, 1):
                if job.redrawn:
                    change.put(cell, job.folder / "rows.sqlite")
                names = [*map(stored_name, job.choice.applied + job.choice.waiting), *cell.linked]
                try:
                    change.keep_files(job.name, {name: file.read() for name, file in job.new_files.items()}, names)
                except Damaged as cause:
                    raise InputError(f"{job.name}: its files changed during the import ({cause})") from None
                self._progress(0.8 + 0.2 * count / len(changed), job.name)
                self._check_cancelled()


def _has_ended(process: subprocess.Popen[bytes]) -> bool:
    try:
        process.wait(0.1)
    except subprocess.TimeoutExpired:
        return False
    return True


def _python() -> str:
    """In a QGIS window `sys.executable` may be QGIS itself."""
    running = Path(sys.executable or "qgis")
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    candidates = [running] if running.name.lower().startswith("python") else []
    for folder in (Path(sys.prefix) / "bin", Path(sys.prefix), running.parent / "bin", running.parent):
        candidates += [folder / version, folder / "python3", folder / "python.exe"]
    for candidate in candidates:
        if candidate.is_file():
            return str(candidate)
    raise InputError(f"Charts are read by a separate Python process, but there is no Python in {sys.prefix}")
