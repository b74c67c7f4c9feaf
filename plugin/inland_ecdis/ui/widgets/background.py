"""Long work: in QGIS's task list, or behind a progress dialog where it needs the window's thread."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets.messages import Messages

_LOG = logging.getLogger(__name__)
Result = TypeVar("Result")
_Work = Callable[["Task"], Callable[[], None]]  # returns what is then to be done on the window's thread


class Background:
    """Runs one piece of work at a time, in order, so that two never write the library at once."""

    def __init__(self, messages: Messages) -> None:
        self._messages = messages
        self.last_failure = ""  # why the last piece of work that failed or was cancelled gave nothing
        self._waiting: list[tuple[str, _Work]] = []
        self._running: Task | None = None

    @property
    def busy(self) -> bool:
        return self._running is not None

    @property
    def progress(self) -> float:
        """Of the work that is running, in per cent."""
        return float(self._running.progress()) if self._running else 0.0

    def cancel(self) -> None:
        if self._running:
            self._running.cancel()

    def run(self, title: str, work: Callable[[Task], Result], done: Callable[[Result], None]) -> None:
        """`work` gets the task, for progress and cancelling. `done` gets its result, on the window's thread."""
        self._waiting.append((title, lambda task: partial(done, work(task))))
        self._start_next()

    def close(self) -> None:
        self._waiting.clear()
        if task := self._running:
            self._running = None
            task.abandon()

    def _start_next(self) -> None:
        if self._running is None and self._waiting:
            title, work = self._waiting.pop(0)
            self._running = Task(title, work, self._finished)
            QTimer.singleShot(0, partial(self._hand_to_qgis, self._running))

    def _hand_to_qgis(self, task: Task) -> None:
        """Must not run within another task's `finished`.

        QGIS then takes the old task out of its queue by an address that has been freed. If the new task has been
        given that address, it is taken out instead, and never starts.
        """
        if task is self._running:
            QgsApplication.taskManager().addTask(task)

    def _finished(self, task: Task) -> None:
        if task is not self._running:
            return
        self._running = None
        try:
            if task.error:
                self.last_failure = task.error
                self._messages.error(task.error)
            elif task.follow_up is None:
                self.last_failure = self._messages.cancelled(task.description())
            else:
                with self._messages.showing_errors():
                    task.follow_up()
        finally:
            self._start_next()


class Task(QgsTask):
    """One piece of work. It ends with a `follow_up`, with an `error`, or, if cancelled, with neither."""

    def __init__(self, title: str, work: _Work, on_finished: Callable[[Task], None]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self.follow_up: Callable[[], None] | None = None
        self.error = ""
        self.cancelled = threading.Event()  # for work that waits
        self._work, self._on_finished = work, on_finished
        self._working = threading.Lock()

    def cancel(self) -> None:
        self.cancelled.set()
        super().cancel()

    def abandon(self) -> None:
        """Cancels the work, and returns once it has stopped or is sure never to start."""
        self.cancel()
        with self._working:
            pass

    def run(self) -> bool:
        with self._working:
            try:
                if not self.isCanceled():
                    self.follow_up = self._work(self)
            except Cancelled:
                pass
            except (InputError, OSError) as error:
                self.error = str(error)
            except Exception as error:  # QGIS cannot take an exception from a task's thread
                _LOG.exception("Internal error")
                self.error = tr("{task}: internal error: {error}").format(task=self.description(), error=repr(error))
        return True  # we report failures ourselves

    def finished(self, result: bool) -> None:
        self._on_finished(self)


@contextmanager
def progress_dialog(window: QWidget, title: str, text: str, steps: int) -> Iterator[QProgressDialog]:
    """Shows a modal dialog with a cancel button for as long as the block runs."""
    dialog = QProgressDialog(text, tr("Cancel"), 0, steps, window)
    dialog.setWindowTitle(title)
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.show()
    try:
        yield dialog
    finally:
        dialog.close()
        dialog.deleteLater()
