"""Lets a reader of a log's lines see those that are to come."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Iterator
from itertools import chain, count

from inland_ecdis.ais.columns.block import LineBlock, Reading
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs import log_files

LOOK_AHEAD = 10_000  # lines


class LookAhead:
    """Blocks of lines. It reads ahead only when asked, and in a live pipe only until it has waited long enough."""

    def __init__(self, blocks: Iterator[LineBlock], is_pipe: bool) -> None:
        self.has_ended = False  # the last line is in sight
        self._blocks = blocks
        self._is_pipe = is_pipe
        self._held: deque[LineBlock] = deque()
        self._current: LineBlock | None = None
        self._waited_s = 0.0
        self._fault: Exception | None = None

    def __iter__(self) -> Iterator[LineBlock]:
        """The blocks. A fault that was met ahead is raised in its place, after the lines before it."""
        while self._held or self._read():
            self._current = self._held.popleft()
            yield self._current
        if self._fault:
            raise self._fault

    def coming(self, at: int = 0) -> Iterator[Line]:
        """The lines in sight, from this place in the current block on."""
        return chain.from_iterable(map(block.line, range(start, end)) for block, start, end in self._in_sight(at))

    def readings(self, at: int) -> Iterator[Reading]:
        """Those of them that have a time."""
        return chain.from_iterable(block.readings(start, end) for block, start, end in self._in_sight(at))

    def held(self) -> list[Line]:
        """All lines that have been read ahead."""
        return list(chain.from_iterable(self._held))

    def _in_sight(self, start: int) -> Iterator[tuple[LineBlock, int, int]]:
        left = LOOK_AHEAD
        for block in chain([] if self._current is None else [self._current], self._later()):
            end = min(len(block), start + left)
            yield block, start, end
            left -= end - start
            if not left:
                return
            start = 0

    def _later(self) -> Iterator[LineBlock]:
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
            block = None if self.has_ended else next(self._blocks, None)
        except Exception as fault:
            self._fault, block = fault, None
        if block is None:
            self.has_ended = True
        else:
            self._held.append(block)
        return block is not None
