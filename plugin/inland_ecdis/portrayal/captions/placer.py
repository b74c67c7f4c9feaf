"""Finds room for each caption, on the bank where there is one. What finds none is left out."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from inland_ecdis.portrayal.captions.faces import size_of
from inland_ecdis.portrayal.captions.room import LEADER, NEVER, Room
from inland_ecdis.portrayal.captions.wishes import (
    AHEAD,
    FIXED,
    LOOSE,
    POINTED,
    SELECTED,
    UNDER_WAY,
    Caption,
    CaptionBox,
    Face,
    Spot,
    Wish,
)
from inland_ecdis.portrayal.view.viewport import Viewport

_NEAR_MM, _FAR_MM = 14, 75  # the longest leader beside an object, and to the bank
_WIDE_MM = 130  # from bank to bank; on wider water a caption stands beside its object
_SPARE_MM = 1.3  # kept around a new place, so that the next small movement does not cost it
_LEAST_LEADER_MM = 1.5
_OWN_BODY_MM = 2.5  # beyond an object's radius; a leader crosses that for nothing
_LOOK_AGAIN_AFTER, _MINOR_LOOKS_AGAIN_AFTER = 8, 24  # passes
SMALL_SIGN = 0.45
# Costs, in millimetres of leader
_ON_WATER, _OTHER_SIDE, _WORTH_MOVING = 28.0, 45.0, 14.0
_MOST_COST, _MOST_MINOR_COST = 220.0, 85.0

# The directions in which a leader may run, clockwise from the right. Level ones are the easiest to follow.
_TURNS = np.radians(np.arange(16) * 22.5)
_RIGHT, _DOWN = np.cos(_TURNS).round(6), np.sin(_TURNS).round(6)
_SLANT_COST = np.array([0, 4, 6, 10, 3, 10, 6, 4] * 2) + 0.5 * (_RIGHT < 0)
# Where the box lies from the leader's end, in its half sizes.
_BOX_RIGHT = np.sign(_RIGHT)
_BOX_DOWN = np.sign(_DOWN) * (_RIGHT == 0)


class _Stand(NamedTuple):
    """Where a caption stands from its object."""

    direction: int
    distance_mm: int  # 0 is on the object's own place
    on_water: bool = False
    has_words: bool = True


class Placer:
    """Places the captions of one map, update after update."""

    def __init__(self) -> None:
        self._stands: dict[Hashable, _Stand | None] = {}  # None for one that found no room
        self._turns: dict[Hashable, int] = {}  # at which of the passes each looks for a better place
        self._passes = 0
        self._layout: tuple[float, ...] = ()

    def place(self, wishes: Sequence[Wish], room: Room, view: Viewport) -> list[Caption]:
        """The wishes choose by rank, and within a rank in their order; but one that is shown stays before a new one."""
        layout = (round(math.log(view.metres_per_mm), 2), view.up_deg // 20, view.width, view.height)
        is_new_view, self._layout = layout != self._layout, layout
        before, self._stands = self._stands, {}
        turns, self._turns = self._turns, {}
        self._passes += 1
        captions = []
        for number, wish in enumerate(sorted(wishes, key=lambda wish: (wish.rank, not before.get(wish.key)))):
            spot = view.to_mm(*wish.place)
            if not (room.shows(spot) and (wish.face.lines or wish.face.signs)):
                continue
            self._turns[wish.key] = turn = turns.get(wish.key, number)
            stand = before.get(wish.key)
            is_pressing = wish.rank <= UNDER_WAY or wish.face.signs or (stand and stand.on_water)
            patience = _LOOK_AGAIN_AFTER if is_pressing else _MINOR_LOOKS_AGAIN_AFTER
            is_due = is_new_view or (self._passes + turn) % patience == 0
            if stand or is_due or wish.key not in before or wish.rank <= AHEAD:
                stand = _choose(wish, spot, room, stand, looks_for_better=is_due)
            self._stands[wish.key] = stand
            if stand:
                caption = _caption(wish, spot, stand)
                room.take([caption.box], NEVER)
                room.take_line(caption.leader, 0.4, LEADER)
                captions.append(caption)
        return captions


def _choose(wish: Wish, spot: Spot, room: Room, before: _Stand | None, *, looks_for_better: bool) -> _Stand | None:
    if wish.manner == FIXED:
        return _Stand(0, 0) if room.is_free(_caption(wish, spot, _Stand(0, 0)).box) else None
    kept = before if before and _still_serves(wish, spot, room, before) else None
    if kept and not (looks_for_better and (kept.distance_mm > _NEAR_MM or kept.on_water or not kept.has_words)):
        return kept
    for has_words in (True, False) if wish.face.signs and wish.face.lines else (True,):
        costs, is_dry, water_cost = _costs(wish, spot, room, before, has_words=has_words)
        direction, distance_mm = divmod(int(costs.argmin()), costs.shape[1])
        least = costs[direction, distance_mm]
        if kept and kept.has_words == has_words:
            now = kept.distance_mm + _SLANT_COST[kept.direction] + (water_cost if kept.on_water else 0)
            if least > now - _WORTH_MOVING or math.isinf(least):
                return kept
        most = _MOST_COST if wish.rank <= UNDER_WAY or wish.face.signs else _MOST_MINOR_COST
        if least < most + (_OTHER_SIDE / 2 if before else 0):
            return _Stand(direction, distance_mm, not is_dry[direction, distance_mm], has_words)
    return kept


def _still_serves(wish: Wish, spot: Spot, room: Room, stand: _Stand) -> bool:
    box = _caption(wish, spot, stand).box
    if not room.is_free(box) or (not stand.on_water and room.is_wet(box)):
        return False
    if wish.manner != POINTED:
        return True
    along = np.arange(stand.distance_mm)
    x, y = spot[0] + _RIGHT[stand.direction] * along, spot[1] + _DOWN[stand.direction] * along
    return bool(room.crossing_cost(x, y).max(initial=0) < NEVER)


def _costs(
    wish: Wish, spot: Spot, room: Room, before: _Stand | None, *, has_words: bool
) -> tuple[np.ndarray, np.ndarray, float]:
    """By direction and distance: what it costs to stand there, and whether that is on land. Then what water adds."""
    width, height = size_of(_face(wish, has_words=has_words))
    near_mm = _NEAR_MM + math.ceil(wish.radius_mm)
    has_water = room.is_wet(CaptionBox(*spot, near_mm + width, near_mm + height))
    along = np.arange(_FAR_MM if has_water or wish.rank <= AHEAD or wish.face.signs else near_mm)
    x, y = spot[0] + np.outer(_RIGHT, along), spot[1] + np.outer(_DOWN, along)
    box_x, box_y = x + _BOX_RIGHT[:, None] * width / 2, y + _BOX_DOWN[:, None] * height / 2
    box_x[:, 0], box_y[:, 0] = spot
    is_free, is_dry = room.survey(box_x, box_y, width / 2 + _SPARE_MM, height / 2 + _SPARE_MM)

    costs = along + _SLANT_COST[:, None]
    if wish.manner == POINTED:
        crossed = room.crossing_cost(x, y)
        costs += np.where((along > wish.radius_mm + _OWN_BODY_MM) | (crossed >= NEVER), crossed, 0).cumsum(axis=1)
        costs[:, : math.ceil(wish.radius_mm) + 2] = math.inf
    else:
        costs[:, 1:] += 2
    if before:
        costs += _OTHER_SIDE * (1 - np.cos(_TURNS - _TURNS[before.direction]))[:, None] / 2

    # For a weighty caption, a bank counts only if it is broad enough to hold it.
    is_bank = is_dry if wish.rank <= UNDER_WAY else ~room.is_water(x, y)
    to_bank = np.where(is_bank.any(axis=1), is_bank.argmax(axis=1), math.inf)
    is_wide = to_bank.min() > _NEAR_MM / 2 and (to_bank + np.roll(to_bank, len(to_bank) // 2)).min() > _WIDE_MM
    water_cost = _ON_WATER if is_wide else _FAR_MM + _ON_WATER if wish.rank <= SELECTED else math.inf
    costs += np.where(is_dry, 0, np.where(along <= 2 * near_mm, water_cost, math.inf))
    return np.where(is_free, costs, math.inf), is_dry, water_cost


def _face(wish: Wish, *, has_words: bool) -> Face:
    return wish.face if has_words else wish.face._replace(lines=())


def _caption(wish: Wish, spot: Spot, stand: _Stand) -> Caption:
    face = _face(wish, has_words=stand.has_words)
    width, height = size_of(face)
    if not stand.distance_mm:
        return Caption(wish, face, spot, CaptionBox(*spot, width / 2, height / 2))
    right, down = float(_RIGHT[stand.direction]), float(_DOWN[stand.direction])
    x, y = spot[0] + right * stand.distance_mm, spot[1] + down * stand.distance_mm
    box_x, box_y = x + _BOX_RIGHT[stand.direction] * width / 2, y + _BOX_DOWN[stand.direction] * height / 2
    box = CaptionBox(float(box_x), float(box_y), width / 2, height / 2)
    if wish.manner == LOOSE or stand.distance_mm - wish.radius_mm < _LEAST_LEADER_MM:
        return Caption(wish, face, spot, box)
    return Caption(wish, face, spot, box, [(spot[0] + right * wish.radius_mm, spot[1] + down * wish.radius_mm), (x, y)])


def small_marks(wishes: Sequence[Wish], captions: Sequence[Caption], view: Viewport) -> list[Caption]:
    """A board without room stays as a small mark on its place, since its station must not vanish."""
    placed = {caption.wish.key for caption in captions}
    marks = []
    for wish in wishes:
        if wish.face.signs and wish.key not in placed:
            face, spot = Face(signs=(wish.face.signs[0]._replace(size=SMALL_SIGN),)), view.to_mm(*wish.place)
            width, height = size_of(face)
            marks.append(Caption(wish, face, spot, CaptionBox(*spot, width / 2, height / 2)))
    return marks
