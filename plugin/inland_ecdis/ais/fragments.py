"""Join the parts of long messages without ever splicing two messages together."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from inland_ecdis.ais.lines import Line

# A receiver writes a message's parts one after another. Only other receivers' sentences come between them.
# No more messages than this can be pending either.
MAX_SENTENCES_BETWEEN = 50
MAX_SECONDS_BETWEEN = 10.0


class Part(NamedTuple):
    """The fields of one VDM or VDO sentence."""

    address: str  # talker and kind, such as AIVDM
    total: int
    number: int
    sequence: int | None
    channel: str
    payload: str
    fill: int


class JoinedMessage(NamedTuple):
    """A message with all its parts."""

    line: Line  # of its first part
    payload: str
    fill: int
    parts: int


@dataclass(eq=False)
class _Pending:
    """A message that waits for more parts, or is held back."""

    key: tuple[object, ...]
    line: Line
    parts: list[Part]
    last_chance: int  # the count of sentences at which it is given up
    # Another message with the same key was open when this one began, so the next part may be either's.
    contested: bool = False

    @property
    def is_whole(self) -> bool:
        return len(self.parts) == self.parts[0].total


class Assembler:
    """Joins one stream's parts. A contested message is held back, and is dropped if a rival part follows."""

    def __init__(self, skipped: Counter[str]) -> None:
        self._skipped = skipped
        self.pending: list[_Pending] = []
        self._count = 0

    def add(self, line: Line, part: Part) -> list[JoinedMessage]:
        """The messages that this part completes, and those that need no longer be held back."""
        self._count += 1
        done = self._close([message for message in self.pending if self._is_overdue(message, line)])
        if part.total == 1:
            return [*done, JoinedMessage(line, part.payload, part.fill, 1)]
        key = (line.group, part.address, part.channel, part.sequence, part.total)
        # Later parts need not name their source.
        same = [message for message in self.pending if message.key == key and line.source in ("", message.line.source)]
        if part.number == 1:
            contested = any(not rival.is_whole and rival.parts[0].payload != part.payload for rival in same)
            done += self._close(same)
            self.pending.append(_Pending(key, line, [part], self._count + MAX_SENTENCES_BETWEEN, contested))
        elif len(same) == 1 and len(same[0].parts) + 1 == part.number:
            same[0].parts.append(part)
            if same[0].is_whole and not same[0].contested:
                done += self._close(same)
        else:
            self._skipped["incomplete message"] += 1 + sum(len(message.parts) for message in same)
            self.pending = [message for message in self.pending if message not in same]
        return done

    def pass_over(self, times: list[float]) -> int:
        """Counts the next whole messages, of these times, without being shown them. Returns how many it could.

        It must see one that may end the wait of a message by its time, and all while a whole message is held back.
        """
        if any(held.is_whole for held in self.pending):
            return 0
        began = [held.line.time for held in self.pending if held.line.time is not None and not held.line.group]
        earliest = min(began, default=math.inf)
        count = next((at for at, time in enumerate(times) if time - earliest > MAX_SECONDS_BETWEEN), len(times))
        self._count += count
        self._close([held for held in self.pending if self._count > held.last_chance])
        return count

    def state(self) -> object:
        return [(held.line, held.parts, held.last_chance - self._count, held.contested) for held in self.pending]

    def end(self) -> list[JoinedMessage]:
        return self._close(list(self.pending))

    def _is_overdue(self, pending: _Pending, line: Line) -> bool:
        if self._count > pending.last_chance:
            return True
        # Merged feeds are not in order of time, so only the same receiver's stamps can be compared.
        began = pending.line.time
        if began is None or line.time is None or line.source != pending.line.source or pending.line.group:
            return False
        return line.time - began > MAX_SECONDS_BETWEEN

    def _close(self, messages: list[_Pending]) -> list[JoinedMessage]:
        """Joins those that are whole, and counts the parts of the others as skipped."""
        joined = []
        for message in messages:
            self.pending.remove(message)
            if message.is_whole:
                payload = "".join(part.payload for part in message.parts)
                joined.append(JoinedMessage(message.line, payload, message.parts[-1].fill, len(message.parts)))
            else:
                self._skipped["incomplete message"] += len(message.parts)
        return joined
