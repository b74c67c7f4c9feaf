"""Writes the live sentences to a file per UTC day, and what the sources give to one beside it."""

from __future__ import annotations

import errno
import os
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime, timezone
from io import FileIO
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.ais.bits import checksum
from inland_ecdis.ais.lines import Line
from inland_ecdis.base.language import grouped, tr
from inland_ecdis.base.units import DAY_S
from inland_ecdis.feeds.feed import HeardSentence
from inland_ecdis.feeds.passwords import is_safe_to_keep
from inland_ecdis.feeds.writer_thread import WriterThread
from inland_ecdis.services.file_names import sources_file_of
from inland_ecdis.services.recorded import SourceRecord
from inland_ecdis.services.recorded_file import SourcesWriter

HEADER = b"# Inland ECDIS recording, format 1\r\n"
WRITE_EVERY_S = 2.0
MAX_WAITING = 100_000  # lines kept in memory while the disk takes none


class RecordingStatus(NamedTuple):
    """How the recording to files is doing."""

    folder: Path
    file: Path | None = None  # the last one written to
    lines: int = 0
    waiting: int = 0
    lost: int = 0
    problem: str = ""

    def in_words(self) -> str:
        parts = [
            self.caution() or tr("Recording to {path}").format(path=self.file or self.folder),
            tr("{count} lines").format(count=grouped(self.lines)),
        ]
        if self.problem:
            parts.append(tr("{count} waiting").format(count=grouped(self.waiting)))
        if self.lost:
            parts.append(tr("{count} lost").format(count=grouped(self.lost)))
        return " · ".join(parts)

    def caution(self) -> str:
        words = tr("Not recording to {folder}: {cause}")
        return words.format(folder=self.folder, cause=self.problem) if self.problem else ""


def file_of(folder: Path, instant: float) -> Path:
    return folder / f"ais-{datetime.fromtimestamp(instant, timezone.utc):%Y-%m-%d}.nmea"


def _tagged(line: Line, receiver: str) -> bytes:
    """A sentence behind a tag block with its receiver, its time and, if it had one, its group."""
    tags = f"s:{receiver},c:{int(line.time or 0)}"  # rounded down, so never fresher than it was
    if line.group and line.sentence.count(",") >= 3:
        _, total, part, _ = line.sentence.split(",", 3)
        if all(number.isascii() and number.isdigit() for number in (line.group, total, part)):
            tags = f"g:{part}-{total}-{line.group},{tags}"
    return f"\\{tags}*{checksum(tags):02X}\\{line.sentence}\r\n".encode("ascii", "replace")


class Recorder(WriterThread):
    """Records to a folder. While the disk takes nothing, the lines wait in memory."""

    def __init__(self, folder: Path, sources: Callable[[], Iterable[SourceRecord]] = tuple) -> None:
        self._sources, self._sources_writer = sources, SourcesWriter()
        self.folder = folder  # may be changed; the lines that wait then go to the new one
        self._made_folder: Path | None = None
        self._file: Path | None = None
        self._lines = self._lost = 0
        self._waiting: deque[tuple[int, bytes]] = deque()  # each with its day
        self._lock = threading.Lock()
        super().__init__("recording", WRITE_EVERY_S)

    def add(self, heard: Iterable[HeardSentence], now: float) -> None:
        day = int(now // DAY_S)
        lines = [_tagged(line, receiver) for line, _, receiver in heard if line and is_safe_to_keep(line.sentence)]
        with self._lock:
            kept = lines[: max(MAX_WAITING - len(self._waiting), 0)]
            self._waiting.extend((day, line) for line in kept)
            self._lost += len(lines) - len(kept)

    def status(self) -> RecordingStatus:
        problem, waiting = self._problem, len(self._waiting)
        if not problem and (waiting >= MAX_WAITING or self._is_stalled()):
            problem = tr("the disk does not keep up")
        return RecordingStatus(self.folder, self._file, self._lines, waiting, self._lost, problem)

    def _write(self, is_last: bool) -> str:
        folder = self.folder
        with self._lock:
            waiting = list(self._waiting)
        try:
            if folder != self._made_folder:  # only once: in place of a pulled stick, we would fill another disk
                folder.mkdir(parents=True, exist_ok=True)
                self._made_folder = folder
                self._file = None
            for day, of_day in groupby(waiting, key=itemgetter(0)):
                self._append(file_of(folder, day * DAY_S), [line for _, line in of_day])
            now = time.time()
            self._sources_writer.write(sources_file_of(file_of(folder, now)), self._sources(), now)
        except OSError as error:
            cause = tr("the disk is full") if error.errno == errno.ENOSPC else error.strerror or str(error)
            return tr("{cause}; trying again").format(cause=cause)
        return ""

    def _append(self, path: Path, lines: list[bytes]) -> None:
        """Adds lines to a file. It is opened anew each time, so it may be moved or deleted to make room."""
        with FileIO(path, "a+") as file:
            lead = _lead(file)
            data = lead + b"".join(lines)
            written = 0
            try:
                while written < len(data):
                    written += file.write(data[written:])
            finally:
                # A line that lacks only its line end is readable, and must not be written again.
                self._done(data[len(lead) : written + 1].count(b"\r"))
            os.fsync(file.fileno())
        if lead == HEADER:
            _sync_folder(path.parent)
        self._file = path

    def _done(self, count: int) -> None:
        with self._lock:
            for _ in range(count):
                self._waiting.popleft()
            self._lines += count


def _lead(file: FileIO) -> bytes:
    """What must come before the next line. A power cut or a full disk may have torn the last one."""
    if not os.fstat(file.fileno()).st_size:
        return HEADER
    file.seek(-1, os.SEEK_END)
    return b"" if file.read(1) == b"\n" else b"\r\n"


def _sync_folder(folder: Path) -> None:
    """Writes a new file's name to the disk, where a power cut cannot take it. Windows cannot do this."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
