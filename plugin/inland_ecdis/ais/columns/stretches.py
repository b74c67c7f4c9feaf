"""Cuts a text into the stretches that become blocks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from inland_ecdis.ais.lines import MAX_LINE

SEAM_EVERY = 2**23  # characters


class TextStretch(NamedTuple):
    """Whole lines, each ended by a line feed."""

    text: str
    is_at_seam: bool


def stretches(pieces: Iterable[str], least: int, offset: int) -> Iterator[TextStretch]:
    """Stretches of `least` characters or a little more. `offset` is the place in the file at which the pieces begin.

    One ends at each seam, with the last line that is complete there. A fault comes after the text before it.
    """
    rest = ""
    for text, is_at_seam in _joined(pieces, least, offset):
        text = rest + text.replace("\r", "\n")
        end = text.rfind("\n") + 1
        rest = text[end : end + MAX_LINE + 1]
        if end or is_at_seam:
            yield TextStretch(text[:end], is_at_seam)


def _joined(pieces: Iterable[str], least: int, offset: int) -> Iterator[tuple[str, bool]]:
    held: list[str] = []
    given = offset
    try:
        for piece in pieces:
            while len(piece) >= (to_seam := SEAM_EVERY - offset % SEAM_EVERY):
                yield "".join([*held, piece[:to_seam]]), True
                held, piece = [], piece[to_seam:]
                given = offset = offset + to_seam
            held.append(piece)
            offset += len(piece)
            if offset - given >= least:
                yield "".join(held), False
                held, given = [], offset
    except Exception:
        yield "".join(held), False
        raise
    yield "".join(held), False
