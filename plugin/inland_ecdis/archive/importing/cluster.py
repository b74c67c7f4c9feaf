"""The same tasks on a Dask cluster. Only the importer writes, so no worker gets the archive's address."""

from __future__ import annotations

import asyncio
import json
import logging
import tempfile
import time
import uuid
import zlib
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from pathlib import Path

from distributed import Client, Event, Queue

from inland_ecdis.archive.importing.jobs import JobProgress, ReadJob
from inland_ecdis.archive.importing.pool import Pool
from inland_ecdis.archive.importing.worker import read_log
from inland_ecdis.archive.storage.schema import FORMAT
from inland_ecdis.base.errors import InputError

CONNECT_S = 10.0
NO_WORKER_S = 60.0
_UNHEARD_S = 30.0  # a task whose batches nobody takes for this long has lost its importer
_MOST_JOBS = 32
_MOST_PARTS = 10**6  # of one log, for the order of the tasks
_POLL_S = 0.5
_TIMED_OUT = (TimeoutError, asyncio.TimeoutError)


class ClusterPool(Pool):
    """Runs the jobs on the workers of a Dask scheduler."""

    batches_ahead = 0  # Dask may run a later job first, which must then be able to end

    def __init__(self, folder: Path, scheduler: str) -> None:
        super().__init__(folder, _MOST_JOBS)
        self._scheduler = scheduler
        logging.getLogger("distributed").setLevel(logging.CRITICAL)  # we report failures ourselves, in one line
        try:
            self._client = Client(scheduler, timeout=CONNECT_S, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(f"{scheduler}: no Dask scheduler answers ({error})") from None
        self._queues: set[Queue] = set()
        self._unfinished: set[str] = set()  # the names of their queues

    def close(self) -> None:
        super().close()
        deadline = time.monotonic() + 4 * _POLL_S
        while self._queues and time.monotonic() < deadline:  # each job's thread gives its queue back
            time.sleep(0.01)
        self._client.close()

    def _run(self, job: ReadJob) -> Generator[JobProgress, None, None]:
        steps = Queue(f"inland-ecdis-{uuid.uuid4().hex}", self._client, maxsize=2)
        self._queues.add(steps)
        self._unfinished.add(steps.name)
        try:
            yield from self._follow(job, steps)
        finally:
            with suppress(OSError):  # the scheduler may be what has gone
                if steps.name in self._unfinished:
                    Event(steps.name, self._client).set()  # Dask cannot stop a task that runs
            steps.close()
            self._queues.remove(steps)

    def _follow(self, job: ReadJob, steps: Queue) -> Iterator[JobProgress]:
        path = Path(job.path).absolute()
        there = (list(job._replace(path=str(path))), path.stat().st_size, FORMAT, steps.name)
        task = self._client.submit(
            _read_there, *there, pure=False, priority=-(job.number * _MOST_PARTS + job.store_from)
        )
        expected = 0
        had_workers = time.monotonic()
        while not self._closed.is_set():
            try:
                number, text, packed = steps.get(timeout=_POLL_S)
            except _TIMED_OUT:
                if task.status in ("error", "cancelled"):
                    cause = task.exception() if task.status == "error" else "the scheduler has dropped the task"
                    raise InputError(f"{job.path}: failed on the cluster: {cause}") from None
                if self._client.nthreads():
                    had_workers = time.monotonic()
                elif time.monotonic() - had_workers > NO_WORKER_S:
                    raise InputError(f"{self._scheduler}: the cluster has no workers") from None
                continue
            if number != expected:  # a task whose worker died begins again on another
                continue
            expected += 1
            step = JobProgress(*json.loads(text))
            if not step.batch:
                self._unfinished.remove(steps.name)
                yield step
                return
            name = job.batch_name(number)
            (self.folder / name).write_bytes(zlib.decompress(packed))
            yield step._replace(batch=name)


def _read_there(values: list, size: int, archive_format: int, queue_name: str) -> None:
    """Runs on a worker: reads the log, and sends each batch through the queue."""
    job = ReadJob(*values)
    if archive_format != FORMAT:
        raise InputError("the worker has another release of inland-ecdis")
    if not Path(job.path).is_file() or Path(job.path).stat().st_size < size:
        raise InputError("the worker does not see this file at the same path")
    with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as folder, closing(Queue(queue_name)) as steps:
        if Event(queue_name).is_set():
            return
        for number, step in enumerate(read_log(job, Path(folder))):
            packed = b""
            if step.batch:
                packed = zlib.compress(Path(folder, step.batch).read_bytes(), 1)
                Path(folder, step.batch).unlink()
            if not _hand_over(steps, [number, json.dumps(step), packed], Event(queue_name)):
                return


def _hand_over(steps: Queue, item: list, ended: Event) -> bool:
    """Puts the item into the queue. Returns False if the importer wants no more."""
    deadline = time.monotonic() + _UNHEARD_S
    while not ended.is_set():
        try:
            steps.put(item, timeout=_POLL_S)
            return True
        except _TIMED_OUT:
            if time.monotonic() > deadline:
                raise InputError("the importer took no batches") from None
    return False
