"""The messages that we have handed to the transponder, and what it says became of them (ABK)."""

from __future__ import annotations

import time
from collections import deque
from dataclasses import dataclass, field
from typing import NamedTuple

from inland_ecdis.ais.on_board.commands import OutgoingMessage
from inland_ecdis.ais.on_board.transponder import Acknowledgement
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.clock import running_s
from inland_ecdis.feeds.outlet import Outlet, Parcel

ANSWER_S = 60.0  # a transponder tries an addressed message four times, some seconds apart
_MOST_KEPT = 50
_NOT_ACKNOWLEDGED, _ACKNOWLEDGED_LATE = 1, 4  # results in an ABK
_ACKNOWLEDGES = {7: 6, 13: 12}  # an ABK may name the acknowledging message in place of ours


class StatusText(NamedTuple):
    """Words for the user, and whether they are bad news."""

    words: str
    is_bad: bool = False


_RESULTS = {
    0: StatusText(tr("acknowledged")),
    _NOT_ACKNOWLEDGED: StatusText(tr("sent, but not acknowledged"), True),
    2: StatusText(tr("the transponder could not send it"), True),
    3: StatusText(tr("broadcast", "it has been")),
    _ACKNOWLEDGED_LATE: StatusText(tr("acknowledged")),
}


def unwritten_status(parcel: Parcel) -> StatusText | None:
    """Why the sentences have not been written to the connection, or None once they have."""
    if parcel.failure:
        return StatusText(tr("NOT SENT: {cause}").format(cause=parcel.failure), True)
    return None if parcel.written else StatusText(tr("sending"))


@dataclass(eq=False)
class Delivery:
    """One message that was handed to the transponder."""

    title: str
    message: OutgoingMessage
    sequence: int
    parcel: Parcel
    sent_at: float = field(default_factory=time.time)
    result: int | None = None  # from the ABK

    @property
    def is_awaited(self) -> bool:
        return self.result is None and not self.parcel.failure and running_s() - self.parcel.made <= ANSWER_S

    def outcome(self) -> StatusText:
        if self.result is not None:
            return _RESULTS[self.result]
        if status := unwritten_status(self.parcel):
            return status
        if self.is_awaited:
            return StatusText(tr("handed to the transponder"))
        return StatusText(tr("no word from the transponder; it may not have been sent"), True)


class Deliveries:
    """The recent messages. It gives each a sequence number, by which the ABK finds it again."""

    def __init__(self) -> None:
        self.recent: deque[Delivery] = deque(maxlen=_MOST_KEPT)  # newest first

    def send(self, outlet: Outlet, title: str, message: OutgoingMessage, only_on: object | None = None) -> Delivery:
        sequence = self._free_sequence(message.sequence_count)
        delivery = Delivery(title, message, sequence, outlet.put(message.sentences(sequence), only_on))
        self.recent.appendleft(delivery)
        return delivery

    def hear(self, abk: Acknowledgement) -> None:
        msg_type = _ACKNOWLEDGES.get(abk.message_type or 0, abk.message_type)
        for sent in self.recent:
            is_meant = sent.message.msg_type == msg_type and sent.sequence == abk.sequence
            if is_meant and abk.dest_mmsi in (None, sent.message.dest_mmsi):
                is_late = abk.result == _ACKNOWLEDGED_LATE and sent.result in (None, _NOT_ACKNOWLEDGED)
                # Any other ABK is for somebody else's message: the transponder's own keyboard counts from 0 too.
                if sent.is_awaited or (is_late and sent.parcel.written):
                    sent.result = abk.result
                return

    def _free_sequence(self, count: int) -> int:
        alike = [sent for sent in self.recent if sent.message.sequence_count == count]
        taken = {sent.sequence for sent in alike if sent.is_awaited}
        first = alike[0].sequence + 1 if alike else 0
        for number in range(first, first + count):
            if number % count not in taken:
                return number % count
        raise InputError(tr("The transponder has not yet answered the last messages. Try again in a minute."))
