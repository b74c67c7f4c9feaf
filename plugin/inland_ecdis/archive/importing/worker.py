"""The task of reading one log into batches, and the process that does such tasks for the local pool.

The process takes a job on a line of its input, and answers with a line for each step. It waits for a line before the
next step, and ends with its input, so it never outlives a killed importer.
"""

from __future__ import annotations

import gc
import json
import shutil
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from inland_ecdis.ais.logs.log import Log, describe_skipped
from inland_ecdis.ais.tables.options import TableOptions
from inland_ecdis.archive.importing.batches import in_batches
from inland_ecdis.archive.importing.jobs import JobProgress, ReadJob
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import zone_named


def read_log(job: ReadJob, folder: Path) -> Iterator[JobProgress]:
    log = Log(job.path, zone_named(job.zone), job.sign_bit, TableOptions.of(job.options))
    counts: Counter[str] = Counter()
    error = None
    try:
        for number, batch in enumerate(in_batches(log.reports(), counts)):
            name = f"{job.number}-{number}.sqlite"
            batch.save(folder / name)
            yield JobProgress(name, log.fraction_read)
    except InputError as cause:
        error = str(cause)
    skipped = [f"{log.name}: {describe_skipped(log.skipped)}"] if log.skipped and not error else []
    yield JobProgress(counts=counts, notes=[*log.notes, *skipped], error=error)


def main() -> None:
    folder = Path(sys.argv[1])
    gc.set_threshold(200_000)  # a batch is many small tuples, and none of them is garbage
    with suppress(BrokenPipeError, KeyboardInterrupt):
        while line := sys.stdin.readline():
            for step in read_log(ReadJob(*json.loads(line)), folder):
                print(json.dumps(step), flush=True)
                if step.batch and not sys.stdin.readline():
                    break
    shutil.rmtree(folder, ignore_errors=True)  # the importer has gone, and cannot
