"""Which targets the list shows, in which order, and the same as a file."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.spreadsheets import as_cell
from inland_ecdis.base.times import iso
from inland_ecdis.traffic.prediction.relative_motion import Relative
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.target_columns import COLUMNS, ListedTarget
from inland_ecdis.traffic.time_to_go import next_meetings_from_the_bow
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel

_ON_THE_RIVER = ("waterway", "river_km", "direction")
_MOST_LOOK_UPS = 150
_YES_FIRST = ("blue_sign", "loaded")


class Filter(NamedTuple):
    """Which targets the user wants listed. One whose speed or range is unknown is not hidden for it."""

    text: str = ""
    moving: bool = False
    with_cones: bool = False
    blue_sign: bool = False
    within_m: float | None = None

    def indices(self, snapshot: Snapshot) -> list[int]:
        kept = list(range(len(snapshot.vessels)))
        if self.within_m is not None and snapshot.motion:
            kept = np.flatnonzero(~(snapshot.motion.columns["range_m"] > self.within_m)).tolist()
        wanted = self.text.strip().upper()
        if wanted or self.moving or self.with_cones or self.blue_sign:
            kept = [index for index in kept if self._admits(snapshot.vessels[index], wanted)]
        return kept

    def _admits(self, vessel: Vessel, wanted: str) -> bool:
        particulars = vessel.particulars
        if self.moving and vessel.fix and vessel.fix.stopped:
            return False
        if (self.with_cones and not particulars.hazard) or (self.blue_sign and not vessel.blue_sign):
            return False
        mmsi = f"{vessel.mmsi or 0:09}"
        texts = (particulars.name, mmsi, particulars.eni, particulars.callsign, particulars.destination)
        return not wanted or wanted in "\n".join(filter(None, texts)).upper()


class _Placed(NamedTuple):
    """A vessel's value in one of the river columns, and for which fix and in which sorting it was looked up."""

    fix: Fix | None
    value: object
    turn: int


class Sorter:
    """Puts the rows in order. Unknown values come last either way, and so do approaches that are past."""

    def __init__(self) -> None:
        self._placed: dict[int | None, _Placed] = {}
        self._placed_for: tuple[str, object] | None = None
        self._turn = 0

    def order(self, snapshot: Snapshot, indices: Sequence[int], key: str, *, descending: bool) -> list[int]:
        rows = np.array(indices, dtype=int)
        values = self._values(snapshot, rows, key)
        group = np.where(np.isnan(values), 2, 0)
        if key in ("cpa_m", "tcpa_s"):
            group[self._values(snapshot, rows, "tcpa_s") < 0] += 1
            values = np.abs(values)
        if descending != (key in _YES_FIRST):
            values = -values
        return rows[np.lexsort((values, group))].tolist()

    def _values(self, snapshot: Snapshot, rows: np.ndarray, key: str) -> np.ndarray:
        if key == "age_s":
            return snapshot.age_s[rows]
        if key in Relative._fields:
            return snapshot.motion.columns[key][rows] if snapshot.motion else np.full(len(rows), np.nan)
        values: list[object]
        if key == "meeting_in_s":  # the later ones would take a search of the waterways for each target
            soon = {index: meeting.in_s for index, _, meeting in next_meetings_from_the_bow(snapshot)}
            values = [soon.get(index) for index in rows.tolist()]
        elif key in _ON_THE_RIVER:
            values = self._on_the_river(snapshot, rows.tolist(), key)
        else:
            values = [COLUMNS[key].value(ListedTarget(snapshot, index)) for index in rows.tolist()]
        known = set(values) - {None}
        if any(isinstance(value, str) for value in known):
            ranks = {value: rank for rank, value in enumerate(sorted(known, key=lambda value: str(value).casefold()))}
            values = [ranks.get(value) for value in values]
        return np.array(values, dtype=float)

    def _on_the_river(self, snapshot: Snapshot, rows: list[int], key: str) -> list[object]:
        """The values of a river column. A look-up is slow, so among thousands some are a few updates old."""
        before = self._placed if self._placed_for == (key, snapshot.waterways) else {}
        vessels = snapshot.vessels
        self._placed_for = (key, snapshot.waterways)
        self._placed = {}
        moved, new = [], []
        for index in rows:
            vessel_key, fix = vessels[index].key, vessels[index].fix
            if known := before.get(vessel_key):
                self._placed[vessel_key] = known
                if known.fix != fix:
                    moved.append((known.turn, index))
            else:
                new.append(index)
        self._turn += 1
        longest_waiting = [index for _, index in sorted(moved)[:_MOST_LOOK_UPS]]
        for index in new + longest_waiting:
            value = COLUMNS[key].value(ListedTarget(snapshot, index))
            self._placed[vessels[index].key] = _Placed(vessels[index].fix, value, self._turn)
        return [self._placed[vessels[index].key].value for index in rows]


def write_csv(path: Path, snapshot: Snapshot, order: Sequence[int], keys: Sequence[str]) -> None:
    """Writes the columns `keys`, and what a row needs to be understood later: who, when, where, and how fresh."""
    keys = list(dict.fromkeys(["name", "mmsi", *keys]))
    time = None if snapshot.time is None else iso(round(snapshot.time))
    try:
        with path.open("w", encoding="utf-8-sig", newline="") as file:  # without the mark, Excel takes it for ANSI
            writer = csv.writer(file)
            writer.writerow([*keys, "state", "time", "lon", "lat", "doubts"])
            for index in order:
                row = ListedTarget(snapshot, index)
                cells = [_cell(key, COLUMNS[key].value(row)) for key in keys]
                fix = row.target.fix
                doubts = " ".join(reason.code for reason in row.vessel.doubts)
                writer.writerow([*cells, row.target.state, time, f"{fix.lon:.6f}", f"{fix.lat:.6f}", doubts])
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def _cell(key: str, value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return round(value, 2) if isinstance(value, float) else as_cell(key, value)
