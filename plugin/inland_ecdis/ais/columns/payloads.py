"""Takes the fields of position reports and base stations' reports out of many sentences at once."""

from __future__ import annotations

import numpy as np

from inland_ecdis.ais.bits import ARMOUR
from inland_ecdis.ais.columns.block import MessageColumns
from inland_ecdis.ais.columns.characters import is_digit, windows
from inland_ecdis.ais.ordinary import SLOT_BITS, SLOT_MESSAGES

_NOT_ARMOUR = 64
_SIX_BITS = np.full(256, _NOT_ARMOUR, np.uint8)  # by character
_SIX_BITS[list(ARMOUR.encode())] = range(64)
_HEAD, _PAYLOAD, _TAIL = len("!AIVDM,1,1,"), SLOT_BITS // 6, len(",0*00")
_COMMA = ord(",")


def slot_messages(data: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> list[MessageColumns]:
    """Those of these checked sentences that hold a whole SlotMessage in the usual form."""
    middle = ends - starts - _HEAD - _PAYLOAD - _TAIL  # the sequence number, the channel and their commas
    places = np.flatnonzero((middle >= 2) & (middle <= 4))
    middle = middle[places]
    heads = windows(data, starts[places], _HEAD + 3)
    tails = windows(data, ends[places] - _TAIL - _PAYLOAD - 1, 1 + _PAYLOAD + 2)
    is_usual = (heads[:, 3:5] == list(b"VD")).all(axis=1) & (heads[:, 6:_HEAD] == list(b",1,1,")).all(axis=1)
    own = heads[:, 5] == ord("O")
    is_usual &= own | (heads[:, 5] == ord("M"))
    has_sequence = is_digit(heads[:, _HEAD])
    comma, channel = np.where(has_sequence, heads[:, _HEAD + 1 :].T, heads[:, _HEAD:-1].T)
    channels = middle - 2 - has_sequence
    is_usual &= (comma == _COMMA) & ((channels == 0) | ((channels == 1) & (channel != _COMMA)))
    is_usual &= (tails[:, 0] == _COMMA) & (tails[:, -2] == _COMMA) & (tails[:, -1] - np.uint8(ord("0")) <= 5)
    characters = _SIX_BITS.take(tails[:, 1:-2].T)  # a row for each place in the payload
    is_usual &= characters.max(axis=0) < _NOT_ARMOUR
    found = []
    for message in dict.fromkeys(SLOT_MESSAGES.values()):
        is_its_type = np.array([SLOT_MESSAGES.get(msg_type) is message for msg_type in range(_NOT_ARMOUR + 1)])
        its = np.flatnonzero(is_usual & is_its_type[characters[0]])
        if len(its):
            payloads = characters.take(its, axis=1)
            raw = {name: _field(payloads, start, field.width) for name, (start, field) in message.fields.items()}
            found.append(MessageColumns(message, places[its], own[its], raw))
    return found


def _field(payloads: np.ndarray, start: int, width: int) -> np.ndarray:
    end = start + width
    run = payloads[start // 6].astype(np.int64)
    for characters in payloads[start // 6 + 1 : (end + 5) // 6]:
        run <<= 6
        run |= characters
    return run >> -end % 6 & (1 << width) - 1
