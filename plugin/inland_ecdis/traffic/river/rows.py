"""Which things keep their words where room is short, and where these stand. Heights count downwards."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from inland_ecdis.traffic.river.things import MINOR, PLAIN

_REACH = {PLAIN: 60.0, MINOR: 25.0}  # how far from its mark a row may stand, or push another
_MOST_REACH = 120.0
_KEPT_REACH = 30.0  # more for a row that is shown
_EDGE = 28.0  # half a row
_SPARE = 14.0  # the room that must be left over for a new row, so that it is not the next to go
_OVERTAKEN = 6.0  # two rows change places only when their marks have passed each other by this
_HEAD_START = 60.0  # of a row that is shown over a nearer one of the same gravity


class RowWish(NamedTuple):
    """A row that wants to stand beside its mark."""

    key: Hashable
    y: float  # of the mark, where the row's middle would be
    height: float
    gravity: int
    is_grave: bool = False  # it may stand at any distance from its mark

    def off(self, top: float) -> float:
        return abs(top + self.height / 2 - self.y)


class Rows:
    """Places the rows of one picture after another. It remembers the last, so that rows neither flicker nor swap."""

    def __init__(self) -> None:
        self._order: list[Hashable] = []

    def place(self, wishes: Sequence[RowWish], top: float, foot: float) -> dict[Hashable, float]:
        """The top of each row that finds room. The gravest are served first, and then the nearest."""
        before = set(self._order)
        wishes = [wish._replace(y=_within(wish, top, foot)) for wish in wishes]
        rank = {wish.key: place for place, wish in enumerate(self._in_order(wishes))}
        shown: list[RowWish] = []
        tops: list[float] = []
        room = foot - top
        for wish in sorted(wishes, key=lambda wish: (wish.gravity, -wish.y - _HEAD_START * (wish.key in before))):
            is_new = wish.key not in before and not wish.is_grave
            if wish.height + (_SPARE if is_new else 0.0) > room:
                continue
            trial = sorted([*shown, wish], key=lambda row: rank[row.key])
            trial_tops = _spread(trial, top, foot)
            reach = _REACH.get(wish.gravity, _MOST_REACH) + (0.0 if is_new else _KEPT_REACH)
            off = {row.key: row.off(y) for row, y in zip(shown, tops)}
            allowed = (row.off(y) <= max(reach, off.get(row.key, 0.0) + 0.5) for row, y in zip(trial, trial_tops))
            if wish.is_grave or all(allowed):
                shown, tops, room = trial, trial_tops, room - wish.height
        self._order = [wish.key for wish in shown]
        return dict(zip(self._order, tops))

    def _in_order(self, wishes: Sequence[RowWish]) -> list[RowWish]:
        was = {key: place for place, key in enumerate(self._order)}
        ordered: list[RowWish] = []
        for wish in sorted(wishes, key=lambda wish: was.get(wish.key, len(was))):
            lead = _OVERTAKEN if wish.key in was else 0.0
            place = len(ordered)
            while place and ordered[place - 1].y > wish.y + lead:
                place -= 1
            ordered.insert(place, wish)
        return ordered


def _within(wish: RowWish, top: float, foot: float) -> float:
    """Where its middle can be. Rows that are held at an edge keep the order of their marks."""
    y = max(min(wish.y, foot - _EDGE), top + _EDGE)
    return y + (wish.y - y) / 1000


def _spread(rows: Sequence[RowWish], top: float, foot: float) -> list[float]:
    """The tops that are nearest to the marks without overlap: rows that collide move on as one block."""
    blocks: list[tuple[float, int, float, float]] = []  # the sum of the tops that its rows wish it, rows, height, top
    for row in rows:
        wished, count, height = row.y - row.height / 2, 1, row.height
        while True:
            y = max(min(wished / count, foot - height), top)
            if not blocks or blocks[-1][3] + blocks[-1][2] <= y:
                break
            above_wished, above_count, above_height, _ = blocks.pop()
            wished, count = above_wished + wished - count * above_height, above_count + count
            height += above_height
        blocks.append((wished, count, height, y))
    tops: list[float] = []
    for _, count, _, y in blocks:
        for row in rows[len(tops) : len(tops) + count]:
            tops.append(y)
            y += row.height
    return tops
