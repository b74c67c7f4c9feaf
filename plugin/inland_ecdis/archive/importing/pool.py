"""Reads several logs or parts of one at once, and hands their batches over in the order of the logs."""

from __future__ import annotations

import json
import os
import queue
import subprocess
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, suppress
from itertools import islice
from pathlib import Path

from inland_ecdis.archive.importing.jobs import JobProgress, ReadJob
from inland_ecdis.archive.importing.parts import JoinedParts, parts_of
from inland_ecdis.base.child_processes import python_environment, python_program
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

MOST_PROCESSES = 8  # more would only wait for the one writer
NO_MATRIX_THREADS = {"OPENBLAS_NUM_THREADS": "1"}  # we need none, and starting them doubles numpy's time to load
_POLL_S = 0.05
_YIELDING = 4  # added to the niceness of each process but the first
# A worker stays in our working folder, where the logs' paths count from, but takes no module from there.
# Its modules and its blocks are many small objects, and none of them is garbage.
_START = (
    "import gc, sys; gc.set_threshold(200_000); sys.path[:] = filter(None, sys.path); "
    "from inland_ecdis.archive.importing.worker import main; main()"
)


class _Task:
    """A log or a part of one, and the steps of it that wait for the importer."""

    def __init__(self, job: ReadJob, most_steps: int) -> None:
        self.job = job
        self.steps: queue.Queue[JobProgress | InputError] = queue.Queue(most_steps)
        self.has_started = self.has_ended = self.is_dropped = False


class Pool:
    """Runs several jobs at once, with a thread to look after each. A subclass says where they run."""

    batches_ahead = 100  # of one job, in the temporary folder; 0 for any number

    def __init__(self, folder: Path, size: int) -> None:
        self.folder = folder
        self._size = size
        self._closed = threading.Event()
        self._tasks: deque[_Task] = deque()  # the first is the one whose steps are wanted

    def steps(self, jobs: Sequence[ReadJob], on_wait: Callable[[], None]) -> Iterator[tuple[ReadJob, JobProgress]]:
        """The steps of all jobs in order. The first jobs start at once, before the first step is asked for."""
        parts = (part for job in jobs for part in (parts_of(job) if self._size > 1 else [job]))
        self._tasks.extend(_Task(part, self.batches_ahead) for part in parts)
        self._start()
        return ((job, step) for job in jobs for step in self._steps_of_log(job, on_wait))

    def close(self) -> None:
        self._closed.set()

    def _start(self) -> None:
        """Starts the first task, and the next ones as far as there is room."""
        near = list(islice(self._tasks, 2 * self._size))
        running = sum(task.has_started and not task.has_ended for task in near)
        for task in near:
            if not task.has_started and (running < self._size or task is near[0]):
                task.has_started = True
                running += 1
                threading.Thread(target=self._attend, args=[task], name="Inland ECDIS import", daemon=True).start()

    def _steps_of_log(self, job: ReadJob, on_wait: Callable[[], None]) -> Iterator[JobProgress]:
        parts = JoinedParts(job)
        while not parts.has_ended:
            task = self._tasks[0]
            for step in self._steps_of(task, on_wait):
                if not parts.fits(task.job, step):
                    self._drop(job)
                    self._tasks.appendleft(_Task(parts.rest(), self.batches_ahead))
                    break
                if joined := parts.joined(task.job, step):
                    yield joined
            else:
                self._tasks.popleft()
        self._drop(job)

    def _drop(self, job: ReadJob) -> None:
        """Gives up the parts of this log that are left."""
        while self._tasks and self._tasks[0].job.number == job.number:
            task = self._tasks.popleft()
            task.is_dropped = True
            for batch in self.folder.glob(task.job.batch_name("*")) if task.has_started else ():
                with suppress(OSError):
                    batch.unlink()

    def _steps_of(self, task: _Task, on_wait: Callable[[], None]) -> Iterator[JobProgress]:
        while True:
            on_wait()
            self._start()
            try:
                step = task.steps.get(timeout=_POLL_S)
            except queue.Empty:
                continue
            if isinstance(step, InputError):
                raise step
            if task.job.is_pipe:  # only this process can read it, and only this thread can be interrupted
                from inland_ecdis.archive.importing.worker import read_log

                yield from read_log(task.job, self.folder)
            else:
                yield step
            if not step.batch:
                return

    def _run(self, job: ReadJob) -> Generator[JobProgress, None, None]:
        """The job's steps. It may be closed after any."""
        raise NotImplementedError

    def _attend(self, task: _Task) -> None:
        def hand_over(step: JobProgress | InputError) -> bool:
            while not self._closed.is_set() and not task.is_dropped:
                with suppress(queue.Full):
                    task.steps.put(step, timeout=_POLL_S)
                    return True
            return False

        last: JobProgress | InputError = JobProgress()
        try:
            with closing(self._run(task.job)) as steps:
                for last in () if task.job.is_pipe else steps:
                    if last.batch and not hand_over(last):
                        return
        except InputError as error:
            last = error
        except Exception as error:  # a thread that ends unseen would leave the import waiting
            last = InputError(tr("{log}: the reading failed: {cause}").format(log=task.job.path, cause=repr(error)))
        task.has_ended = True
        hand_over(last)


class LocalPool(Pool):
    """Runs the jobs in worker processes. `multiprocessing` would fork QGIS, which is unsafe, or start it anew."""

    def __init__(self, folder: Path) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        super().__init__(folder, min(cores, MOST_PROCESSES))
        self._lock = threading.Lock()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._idle: list[subprocess.Popen[bytes]] = []

    def close(self) -> None:
        with self._lock:
            super().close()
        for process in self._processes:
            process.kill()
        for process in self._processes:
            with suppress(OSError), process:  # closes the pipes, and waits
                pass

    def _run(self, job: ReadJob) -> Generator[JobProgress, None, None]:
        process = self._process()
        request = json.dumps(job)
        while process.stdin and process.stdout:
            os.write(process.stdin.fileno(), f"{request}\n".encode("ascii"))
            if not (line := process.stdout.readline()):
                break
            step = JobProgress(*json.loads(line))
            if not step.batch:
                self._idle.append(process)
                yield step
                return
            try:
                yield step
            except GeneratorExit:  # its next job ends this one
                self._idle.append(process)
                raise
            request = ""  # an empty line asks for the next step
        said = (self.folder / "output").read_text(errors="replace").strip().rpartition("\n")[2]
        raise InputError(tr("{log}: the reading failed: {cause}").format(log=job.path, cause=said or process.wait()))

    def _process(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._closed.is_set():
                raise InputError(tr("The import has ended"))
            if self._idle:
                return self._idle.pop()
            with (self.folder / "output").open("ab") as output:
                process = subprocess.Popen(
                    [python_program(), "-c", _START, str(self.folder)],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=output,
                    env=python_environment() | NO_MATRIX_THREADS,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            if self._processes and hasattr(os, "setpriority"):
                # The first log is stored first. Were all read equally fast, the writer would have the rest to do alone.
                with suppress(OSError):
                    os.setpriority(os.PRIO_PROCESS, process.pid, os.getpriority(os.PRIO_PROCESS, 0) + _YIELDING)
            self._processes.append(process)
            return process
