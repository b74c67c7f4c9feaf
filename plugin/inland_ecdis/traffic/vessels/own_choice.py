"""What the user has said about the own ship."""

from __future__ import annotations

from typing import NamedTuple

AUTOMATIC, FROM_TRANSPONDER, FROM_RECEIVER = SOURCES = ("auto", "transponder", "receiver")


class OwnChoice(NamedTuple):
    """Which vessel is ours, and where its position is to come from."""

    mmsi: int | None = None
    source: str = AUTOMATIC
    seen_from_mmsi: int | None = None  # the chosen reference, which is ours too if it is where our receiver is
