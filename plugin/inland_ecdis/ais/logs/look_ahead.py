"""Lets a reader of a log's lines see those that are to come."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Iterator
from itertools import chain, count, islice

from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs import log_files

LOOK_AHEAD = 10_000  # lines


class LookAhead:
    """Batches of lines. It reads ahead only when asked, and in a live pipe only until it has waited long enough."""

    def __init__(self, batches: Iterator[list[Line]], is_pipe: bool) -> None:
        self.has_ended = False  # the last line is in sight
        self._batches = batches
        self._is_pipe = is_pipe
        self._held: deque[list[Line]] = deque()
        self._current: list[Line] = []
        self._waited_s = 0.0
        self._fault: Exception | None = None

    def __iter__(self) -> Iterator[list[Line]]:
        """The batches. A fault that was met ahead is raised in its place, after the lines before it."""
        while self._held or self._read():
            self._current = self._held.popleft()
            yield self._current
        if self._fault:
            raise self._fault

    def coming(self, at: int = 0) -> Iterator[Line]:
        """The lines in sight, from this place in the current batch on."""
        return islice(chain(islice(self._current, at, None), chain.from_iterable(self._later())), LOOK_AHEAD)

    def held(self) -> list[Line]:
        """All lines that have been read ahead."""
        return list(chain.from_iterable(self._held))

    def _later(self) -> Iterator[list[Line]]:
        for number in count():
            if number == len(self._held):
                began = time.monotonic()
                if (self._is_pipe and self._waited_s > log_files.PIPE_PATIENCE_S) or not self._read():
                    return
                if (took_s := time.monotonic() - began) > 0.05:  # less is the work of reading
                    self._waited_s += took_s
            yield self._held[number]

    def _read(self) -> bool:
        try:
            batch = None if self.has_ended else next(self._batches, None)
        except Exception as fault:
            self._fault, batch = fault, None
        if batch is None:
            self.has_ended = True
        else:
            self._held.append(batch)
        return batch is not None
