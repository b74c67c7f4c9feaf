"""The task of reading one log into batches, and the process that does such tasks for the local pool.

The process takes a job on a line of its input, and answers with a line for each step. An empty line asks for the
next step, and another job ends this one. It ends with its input, so it never outlives a killed importer.
"""

from __future__ import annotations

import gc
import hashlib
import json
import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from inland_ecdis.ais.columns import stretches
from inland_ecdis.ais.columns.decoding import decode
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.tables.options import TableOptions
from inland_ecdis.archive.importing.batch_files import Batch
from inland_ecdis.archive.importing.batches import Batcher
from inland_ecdis.archive.importing.jobs import JobProgress, ReadJob
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import zone_named

_BLOCK = 2**20  # characters
_RUN_IN = 2**17  # characters before a seam; they hold more lines than any judge of time remembers


class _Reading:
    """The reading of one log, or of one part."""

    def __init__(self, job: ReadJob, folder: Path) -> None:
        self._job, self._folder = job, folder
        self._log = Log(job.path, zone_named(job.zone), job.sign_bit, TableOptions.of(job.options))
        self._batcher = Batcher()
        self._numbers = count()
        self._is_storing = not job.store_from
        self._known = JobProgress()  # what each step says

    def steps(self) -> Iterator[JobProgress]:
        try:
            yield from self._batches()
        except InputError as cause:
            self._known = self._known._replace(error=str(cause))
        yield self._known._replace(
            counts=self._batcher.counts, skipped=self._log.skipped, notes=self._log.notes_by_kind
        )

    def _batches(self) -> Iterator[JobProgress]:
        job, log, batcher = self._job, self._log, self._batcher
        decoder = Decoder(log.skipped, job.sign_bit)
        seams = count(job.read_from or 1)
        for block in log.blocks(_BLOCK, start=max(job.read_from * stretches.SEAM_EVERY - _RUN_IN, 0)):
            batcher.add(decode(block, decoder))
            if batcher.is_full or block.seam is not None:
                yield from self._save(batcher.take(is_last=False))
            if block.seam is not None:
                seam, state = next(seams), _digest([*block.seam, batcher.state()])
                if seam == job.store_from:
                    if not state:  # so the reader before this one reads on
                        return
                    self._is_storing = True
                    self._known = JobProgress(first_state=state, early_notes=list(log.notes_by_kind))
                    log.skipped.clear()
                    batcher.counts.clear()
                elif seam == job.store_to and state:  # without one, no other reader can take over
                    self._known = self._known._replace(last_state=state)
                    return
        batcher.add_reports(decoder.end())
        yield from self._save(batcher.take(is_last=True))

    def _save(self, batch: Batch) -> Iterator[JobProgress]:
        if self._is_storing and len(batch.kinds):
            name = self._job.batch_name(next(self._numbers))
            batch.save(self._folder / name)
            yield self._known._replace(batch=name, fraction=self._log.fraction_read)


def read_log(job: ReadJob, folder: Path) -> Iterator[JobProgress]:
    return _Reading(job, folder).steps()


def _digest(states: list[object]) -> str | None:
    return None if None in states else hashlib.sha256(repr(states).encode()).hexdigest()


def main() -> None:
    folder = Path(sys.argv[1])
    gc.freeze()
    with suppress(BrokenPipeError, KeyboardInterrupt):
        steps: Iterator[JobProgress] = iter(())
        while line := sys.stdin.readline():
            if line.strip():
                steps = read_log(ReadJob(*json.loads(line)), folder)
                gc.collect()  # the last job's readers, which hold large arrays
            print(json.dumps(next(steps)), flush=True)
    shutil.rmtree(folder, ignore_errors=True)  # the importer has gone, and cannot
