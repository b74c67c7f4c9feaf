"""Which rows of the vessels' layers an update writes.

Those outside the view take turns, and in a full view so do those that look as before.
Their rows may lag, but never look fresher than they are.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from inland_ecdis.portrayal.traffic.hulls import hull_box, polygon_wkt
from inland_ecdis.portrayal.traffic.live_layer import LiveLayer, Step
from inland_ecdis.portrayal.traffic.vessels import vessel_caption, vessel_rows
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.tables import records, vessel_records
from inland_ecdis.traffic.vessels.vessel import LIVE, TRAIL_S, Fix

_AGE_STEP_S = 5.0  # between its turns, a row's age is rounded up to this
_MOST_WATCHED = 400  # in view, whose rows are renewed at every update
_MOST_NEW = 1000  # outside the view, at one update
_ROWS_IN_STEP = 100  # between two chances for the window to handle its events
_Item = TypeVar("_Item")
_Age = tuple[Hashable, dict[str, float]]  # a vessel's key and its field age_s


class Looks(NamedTuple):
    """What the rows depend on besides the snapshot."""

    selected: int | None
    dangerous: Collection[int]
    crowded: Collection[int | None]
    offsets: Mapping[Hashable, str]
    vector_s: float


class _Written(NamedTuple):
    """What a vessel's rows were last made from."""

    fix: Fix
    state: str
    age_s: float
    source: tuple[object, ...]  # all that the row depends on, but for what `_changing_fields` gives
    look: tuple[object, ...]  # of the changing fields, those that are drawn


class VesselLayers:
    """Plans the writing of the four layers of the vessels, and remembers what is in them."""

    def __init__(self, layers: Mapping[str, LiveLayer]) -> None:
        self._layers = layers
        self._written: dict[int | None, _Written] = {}
        self._watched: set[int | None] = set()
        self._seen_from: tuple[int | None, bool] = (None, False)
        self._time = 0.0
        self._next_unseen = 0

    def plan(self, snapshot: Snapshot, seen: Sequence[Target], looks: Looks, most_unseen: int) -> list[Step]:
        """Returns the steps of one update. `seen` has the reference and all vessels that are in view."""
        keys = [vessel.key for vessel in snapshot.vessels]
        present = set(keys)
        if snapshot.own:
            present.add(snapshot.own.vessel.key)
        gone = dict.fromkeys(self._written.keys() - present)
        for key in gone:
            del self._written[key]
        steps = [layer.plan(gone) for layer in self._layers.values()]

        # One that has just left the view must not be left behind at its edge, nor one keep a role that it has lost.
        watched = {target.vessel.key for target in seen[:_MOST_WATCHED]} | {looks.selected, *looks.dangerous}
        seen = [*seen[:_MOST_WATCHED], *(target for target in seen[_MOST_WATCHED:] if self._looks_new(target, looks))]
        in_view = {target.vessel.key for target in seen}
        urgent = [snapshot.index_of[key] for key in (watched | self._watched) - in_view if key in snapshot.index_of]
        unseen = np.ones(len(snapshot.vessels), bool)
        unseen[[*urgent, *(snapshot.index_of[key] for key in in_view if key in snapshot.index_of)]] = False
        self._watched = watched
        due, ages = self._turn(snapshot, keys, np.flatnonzero(unseen), most_unseen)

        for targets in _in_steps([*seen, *map(snapshot.target, urgent + due)]):
            steps += self._plan_rows(snapshot, targets, looks)
        return steps + [self._layers["vessels"].plan_fields(dict(some)) for some in _in_steps(ages)]

    def _looks_new(self, target: Target, looks: Looks) -> bool:
        row = self._written.get(target.vessel.key)
        return row is None or row.source[0] is not target.vessel or row.look != _look(target, looks)

    def _turn(
        self, snapshot: Snapshot, keys: Sequence[int | None], unseen: np.ndarray, most: int
    ) -> tuple[list[int], list[_Age]]:
        """Chooses the unseen vessels to write: the next `most`, new ones, and those whose rows would mislead.

        Returns their indices, and the new ages of the others.
        """
        now = snapshot.time or 0.0
        seen_from = snapshot.reference.mmsi if snapshot.reference else None, snapshot.motion is not None
        all_wrong = seen_from != self._seen_from or now < self._time - _AGE_STEP_S
        self._seen_from, self._time = seen_from, now
        turn = np.roll(unseen, -self._next_unseen).tolist()
        self._next_unseen = (self._next_unseen + most) % max(len(turn), 1)
        due, new = turn[:most], []
        ages: list[_Age] = []
        states = snapshot.states()
        for index in turn[most:]:
            row = self._written.get(keys[index])
            if row is None:
                new.append(index)
                continue
            age_s = now - row.fix.time
            if all_wrong or row.state != states[index]:
                due.append(index)
            elif age_s > row.age_s:
                age_s = math.ceil(age_s / _AGE_STEP_S) * _AGE_STEP_S
                if row.fix is snapshot.vessels[index].fix or (row.state == LIVE and age_s <= row.fix.outdated_after_s):
                    self._written[keys[index]] = _Written(row.fix, row.state, age_s, row.source, row.look)
                    ages.append((keys[index], {"age_s": age_s}))
                else:  # the position in the row would grow old, though there is a newer one
                    due.append(index)
        return due + new[:_MOST_NEW], ages

    def _plan_rows(self, snapshot: Snapshot, targets: Sequence[Target], looks: Looks) -> list[Step]:
        """Plans whole rows for the vessels that have reported, and only the changing fields for the others."""
        whole, in_part = {}, {}
        for target in targets:
            vessel = target.vessel
            own = target is snapshot.own
            trail_from = bisect_left(vessel.trail, ((snapshot.time or 0.0) - TRAIL_S,))
            source = (vessel, target.state, own, trail_from, looks.vector_s, snapshot.waterways, snapshot.time is None)
            before = self._written.get(vessel.key)
            changing = _changing_fields(snapshot, target, looks)
            if before and before.source == source:
                in_part[vessel.key] = {**vessel_records.relative_record(target), **changing}
            else:
                more = {**records.travel_record(snapshot.travel(target)), **changing, "own": own}
                box = hull_box(target, snapshot.waterways)
                whole[vessel.key] = vessel_rows(target, box, snapshot.time, looks.vector_s, more)
            look = _look(target, looks)
            self._written[vessel.key] = _Written(target.fix, target.state, target.age_s or 0.0, source, look)
        steps = [layer.plan({key: rows[name] for key, rows in whole.items()}) for name, layer in self._layers.items()]
        return [*steps, self._layers["vessels"].plan_fields(in_part)]


def _look(target: Target, looks: Looks) -> tuple[object, ...]:
    key = target.vessel.key
    return key in looks.crowded, looks.offsets.get(key)


def _changing_fields(snapshot: Snapshot, target: Target, looks: Looks) -> dict[str, object]:
    """The fields that change without a report, apart from the relative motion."""
    key = target.vessel.key
    selected, dangerous = looks.selected is not None and key == looks.selected, key in looks.dangerous
    box = hull_box(target, snapshot.waterways) if selected or dangerous else None
    return {
        "age_s": None if target.age_s is None else round(target.age_s, 1),
        "selected": selected,
        "dangerous": dangerous,
        "crowded": key in looks.crowded,
        "box_wkt": polygon_wkt(box.corners((target.fix.lon, target.fix.lat))) if box else None,
        "caption": vessel_caption(target),
        "caption_offset": looks.offsets.get(key),
    }


def _in_steps(items: list[_Item]) -> Iterator[list[_Item]]:
    return (items[start : start + _ROWS_IN_STEP] for start in range(0, len(items), _ROWS_IN_STEP))
