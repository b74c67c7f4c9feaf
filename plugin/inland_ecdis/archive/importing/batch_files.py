"""Reports on their way into the archive: small SQLite files, which either database takes in one transaction."""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from itertools import compress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from inland_ecdis.archive.storage.database import columns_in_lists
from inland_ecdis.archive.storage.schema import POSITION, TABLES
from inland_ecdis.archive.stored_reports import POSITION_FIELDS
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

NUMBERS = ("unix_s", "own", *POSITION_FIELDS)  # a message has only the first three
TIME, OWN, MMSI, LON, LAT = map(NUMBERS.index, ("unix_s", "own", "mmsi", "lon", "lat"))
# What the writer needs of each row, for `hours` and the spatial index. `kind` is a place in the list of kinds.
KEY = np.dtype([("fid", "<i8"), ("mmsi", "<i8"), ("kind", "<i8"), ("unix_s", "<f8"), ("lon", "<f8"), ("lat", "<f8")])
_POINT = np.dtype([("header", "V13"), ("lon", "<f8"), ("lat", "<f8")])
_POINT_HEADER = struct.pack("<2sBBiBI", b"GP", 0, 1, 4326, 1, 1)  # GeoPackage's, without an envelope, and WKB's
_JULIAN_MS = 210_866_760_000_000  # at 1970. Counted from there, a time is rounded as SQLite rounds it.


class Batch(NamedTuple):
    """Rows of `positions` and `messages` in their order of arrival. NaN is null."""

    numbers: np.ndarray
    kinds: np.ndarray
    contents: np.ndarray  # None for a position

    @staticmethod
    def blank(count: int) -> Batch:
        kinds = np.empty(count, object)
        kinds[:] = POSITION
        return Batch(np.full((count, len(NUMBERS)), np.nan), kinds, np.empty(count, object))

    @staticmethod
    def joined(batches: Sequence[Batch]) -> Batch:
        return Batch(*map(np.concatenate, zip(*batches)))

    def only(self, rows: np.ndarray | slice) -> Batch:
        return Batch(*(column[rows] for column in self))

    def save(self, path: Path) -> None:
        """Writes each distinct row, with its place for its `fid`. Of equal ones the last counts."""
        is_position = self.kinds == POSITION
        is_kept = self._is_last_of_its_like(is_position)
        positions, messages = np.flatnonzero(is_kept & is_position), np.flatnonzero(is_kept & ~is_position)
        try:
            path.unlink(missing_ok=True)
            with closing(sqlite3.connect(path)) as file, file:
                file.executescript("PRAGMA page_size = 65536; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
                self._write(
                    file, "positions", positions, len(NUMBERS), geom=_points(self.numbers[:, [LON, LAT]][positions])
                )
                texts = {"kind": self.kinds[messages], "content": self.contents[messages]}
                self._write(file, "messages", messages, MMSI + 1, **texts)
                file.execute("CREATE TABLE keys (kinds, keys)")
                file.execute("INSERT INTO keys VALUES (?, ?)", self._keys(positions, messages))
        except (sqlite3.Error, OSError) as error:
            words = tr("cannot write to the temporary folder {folder}: {cause}")
            raise InputError(words.format(folder=path.parent, cause=error)) from None

    def _is_last_of_its_like(self, is_position: np.ndarray) -> np.ndarray:
        # Equal rows have the same time and sender, so only the few that share this sum need be compared.
        _, which, counts = np.unique(
            self.numbers[:, TIME] + math.pi * self.numbers[:, MMSI], return_inverse=True, return_counts=True
        )
        is_kept = counts[which] == 1
        rows = np.flatnonzero(~is_kept)
        numbers = self.numbers[rows]
        numbers[~is_position[rows], MMSI + 1 :] = 0
        values = zip(numbers.view(f"V{8 * len(NUMBERS)}").ravel().tolist(), self.kinds[rows], self.contents[rows])
        is_kept[list(dict(zip(values, rows.tolist())).values())] = True
        return is_kept

    def _write(self, file: sqlite3.Connection, table: str, rows: np.ndarray, count: int, **others: np.ndarray) -> None:
        """Writes the first `count` numbers of these rows. A column's type makes whole numbers whole again."""
        numbers = np.column_stack([rows + 1, self.numbers[rows, :count]])
        fields = {name: f"{name} {TABLES[table][name]}" for name in NUMBERS[:count]}
        is_given = np.ones(1 + count, bool)
        for at, name in enumerate(fields if len(rows) else (), 1):  # what all rows share need not be handed over
            first = numbers[0, at]
            if np.isnan(numbers[:, at]).all() or (first in (0, 1) and (numbers[:, at] == first).all()):
                fields[name] += " DEFAULT NULL" if np.isnan(first) else f" DEFAULT {first:.0f}"
                is_given[at] = False
        others["time"] = _stamps(numbers[:, 1 + TIME])
        file.execute(f"CREATE TABLE new_{table} (fid INTEGER PRIMARY KEY, {', '.join([*fields.values(), *others])})")
        names = ", ".join([*compress(["fid", *fields], is_given), *others])
        for marks, cells in columns_in_lists([*numbers.T[is_given], *others.values()]):
            file.execute(f"INSERT INTO new_{table} ({names}) {marks}", cells)

    def _keys(self, positions: np.ndarray, messages: np.ndarray) -> tuple[str, bytes]:
        rows = np.append(positions, messages)
        keys = np.zeros(len(rows), KEY)
        keys["fid"] = rows + 1
        for name in ("mmsi", "unix_s", "lon", "lat"):
            keys[name] = self.numbers[rows, NUMBERS.index(name)]
        kinds = self.kinds[messages].tolist()
        places = {kind: place for place, kind in enumerate(dict.fromkeys([POSITION, *kinds]))}
        keys["kind"][len(positions) :] = list(map(places.__getitem__, kinds))
        return " ".join(places), keys.tobytes()


def keys_in(path: Path) -> tuple[list[str], np.ndarray]:
    """The kinds in a saved batch, of which POSITION is the first, and each row's KEY."""
    with closing(sqlite3.connect(path)) as file:
        kinds, keys = file.execute("SELECT kinds, keys FROM keys").fetchone()
    return kinds.split(), np.frombuffer(bytearray(keys), KEY)


def _stamps(times: np.ndarray) -> np.ndarray:
    """The DATETIMEs. numpy is slow to write one, so it writes only each minute."""
    minutes, milliseconds = np.divmod((times * 1000 + _JULIAN_MS + 0.5).astype(np.int64) - _JULIAN_MS, 60_000)
    distinct, which = np.unique(minutes, return_inverse=True)
    texts = np.char.add(distinct.astype("datetime64[m]").astype("S16"), b":00.000Z ").astype("S25")[which]
    characters = texts.view(np.uint8).reshape(-1, 25)
    for at, unit in ((17, 10_000), (18, 1000), (20, 100), (21, 10), (22, 1)):
        characters[:, at] += (milliseconds // unit % 10).astype(np.uint8)
    return np.array(texts.tobytes().decode().split(), object)


def _points(places: np.ndarray) -> np.ndarray:
    points = np.empty(len(places), _POINT)
    points["header"], points["lon"], points["lat"] = np.void(_POINT_HEADER), places[:, 0], places[:, 1]
    return points.view(f"V{_POINT.itemsize}")
