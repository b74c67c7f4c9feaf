"""Join the parts of long messages without ever splicing two messages together."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from pyais import AISSentence

from inland_ecdis.ais.lines import Line

# A receiver writes a message's parts one after another. Only other receivers' sentences come between them.
MAX_SENTENCES_BETWEEN = 50
MAX_SECONDS_BETWEEN = 10.0


@dataclass
class _Pending:
    key: tuple[object, ...]
    line: Line
    parts: list[AISSentence]
    last_chance: int
    # Another message with the same key was open when this one began, so the next part may be either's.
    contested: bool = False

    @property
    def whole(self) -> bool:
        return len(self.parts) == self.parts[0].frag_cnt


class Assembler:
    """A contested message is held back until it is clear that no rival part follows; if one does, it is dropped."""

    def __init__(self, skipped: Counter[str]) -> None:
        self._skipped = skipped
        self._pending: list[_Pending] = []
        self._count = 0

    def add(self, line: Line, part: AISSentence) -> list[tuple[Line, AISSentence]]:
        self._count += 1
        done = self._close([each for each in self._pending if self._overdue(each, line)]) if self._pending else []
        if part.frag_cnt == 1:
            return [*done, (line, part)]
        key = (line.group, part.talker_id, part.type, part.channel, part.seq_id, part.frag_cnt)
        same = [
            each
            for each in self._pending
            if each.key == key and (each.line.source == line.source or not line.source)  # later parts may name none
        ]
        if part.frag_num == 1:
            contested = any(not each.whole and each.parts[0].payload != part.payload for each in same)
            done += self._close(same)
            self._pending.append(_Pending(key, line, [part], self._count + MAX_SENTENCES_BETWEEN, contested))
        elif len(same) == 1 and len(same[0].parts) + 1 == part.frag_num:
            same[0].parts.append(part)
            if same[0].whole and not same[0].contested:
                done += self._close(same)
        else:
            self._skipped["incomplete message"] += 1 + sum(len(each.parts) for each in same)
            self._forget(same)
        return done

    def end(self) -> list[tuple[Line, AISSentence]]:
        return self._close(list(self._pending))

    def _overdue(self, pending: _Pending, line: Line) -> bool:
        if self._count > pending.last_chance:
            return True
        # Merged feeds are not in order of time, so only the same receiver's stamps can tell.
        began = pending.line.time
        if began is None or line.time is None or line.source != pending.line.source or pending.line.group:
            return False
        return line.time - began > MAX_SECONDS_BETWEEN

    def _close(self, messages: list[_Pending]) -> list[tuple[Line, AISSentence]]:
        self._forget(messages)
        if broken := sum(len(each.parts) for each in messages if not each.whole):
            self._skipped["incomplete message"] += broken
        return [(each.line, AISSentence.assemble_from_iterable(each.parts)) for each in messages if each.whole]

    def _forget(self, messages: list[_Pending]) -> None:
        self._pending = [each for each in self._pending if all(each is not gone for gone in messages)]
