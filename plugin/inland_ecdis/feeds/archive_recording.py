"""Adds what the live feeds hear, and what the sources give, to an archive."""

from __future__ import annotations

import tempfile
import time
from collections import Counter, deque
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.reports import Received
from inland_ecdis.archive.importing import batches
from inland_ecdis.archive.importing.writing import add_batch
from inland_ecdis.archive.provenance.records import Origin
from inland_ecdis.archive.sources import add_check
from inland_ecdis.archive.storage.address import Server
from inland_ecdis.archive.storage.database import Database
from inland_ecdis.archive.storage.opening import open_database
from inland_ecdis.archive.summaries import summarise
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.feed import Feed, HeardSentence
from inland_ecdis.feeds.writer_thread import WriterThread
from inland_ecdis.services.recorded import SourceCheck, SourceRecord, news

WRITE_EVERY_S = 5.0
MAX_WAITING = 200_000  # sentences kept in memory while the archive takes none


class ArchivingStatus(NamedTuple):
    """How the recording to an archive is doing."""

    archive: str
    stored: int  # reports
    waiting: int  # sentences
    lost: int
    problem: str

    def caution(self) -> str:
        """The warning for the map. It is empty only while all is well and nothing has been lost."""
        if self.problem:
            return tr("Not recording to the archive: {problem}").format(problem=self.problem)
        words = tr("Sentences that {archive} has missed: {count}")
        return words.format(archive=self.archive, count=self.lost) if self.lost else ""


class ArchiveRecorder(WriterThread):
    """Records to an archive. `hear` is a listener of the tracker."""

    def __init__(
        self, place: Path | Server, sign_bit: str = "auto", sources: Callable[[], Iterable[SourceRecord]] = tuple
    ) -> None:
        self._sources = sources
        self._checks: dict[str, SourceCheck] = {}  # the last that was stored of each source
        self._place = place
        self._origin = Origin.of_recording()
        self._database: Database | None = None
        self._decoder = Decoder(Counter(), sign_bit)  # the feeds count what cannot be read
        self._waiting: deque[Line] = deque()
        self._decoded: list[Received] = []  # from here they go only once they are stored
        self._stored = self._lost = 0
        super().__init__("archive", WRITE_EVERY_S)

    def hear(self, feed: Feed, heard: Sequence[HeardSentence]) -> None:
        """Takes each line as the NMEA recording keeps it, so that an import of that finds the same reports."""
        lines = [line._replace(time=float(int(line.time)), source=by) for line, _, by in heard if line and line.time]
        room = max(MAX_WAITING - len(self._waiting), 0)
        self._waiting.extend(lines[:room])
        self._lost += len(lines[room:])

    def status(self) -> ArchivingStatus:
        problem, name = self._problem, str(self._place)
        if not problem and self._is_stalled():
            problem = tr("{archive}: does not keep up").format(archive=name)
        return ArchivingStatus(name, self._stored, len(self._waiting) + len(self._decoded), self._lost, problem)

    def _run(self, every_s: float) -> None:
        super()._run(every_s)
        self._close()

    def _write(self, is_last: bool) -> str:
        try:
            self._decode_and_store(is_last)
        except (InputError, OSError) as error:
            self._close()
            return str(error)
        return ""

    def _decode_and_store(self, is_last: bool) -> None:
        database = self._database = self._database or open_database(self._place, to_write=True)
        self._store(database)  # what the last attempt left
        due = len(self._waiting)
        while due:
            count = min(due, batches.SIZE)
            for _ in range(count):
                self._decoded += self._decoder.feed(self._waiting.popleft())
            self._store(database)
            due -= count
        if is_last:
            self._decoded += self._decoder.end()
            self._store(database)
        summarise(database)
        records = list(self._sources())
        packed = {record.check.reply: record.packed for record in records}
        for check, _ in news(records, self._checks, time.time()):
            add_check(database, check, packed.__getitem__, self._origin)
            self._checks[check.source] = check

    def _store(self, database: Database) -> None:
        batcher = batches.Batcher()
        batcher.add_reports(self._decoded)
        if len((batch := batcher.take(is_last=True)).kinds):
            with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as folder:
                batch.save(Path(folder, "batch"))
                self._stored += sum(add_batch(database, Path(folder, "batch"), self._origin))
        self._decoded = []

    def _close(self) -> None:
        database, self._database = self._database, None
        self._checks = {}  # the next connection may find another file
        if database:
            database.close()
