"""What the archive asks of GeoPackage and PostGIS alike. Values go into SQL as ?; only our own names go in as text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from inland_ecdis.archive.storage.schema import (
    ADDED_IN_FORMAT_2,
    ADDED_IN_FORMAT_3,
    ADDED_IN_FORMAT_4,
    FORMAT,
    MARK,
    TABLES,
)
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

if TYPE_CHECKING:
    import numpy as np

PATIENCE_S = 15.0  # how long a writer waits for another
PAGE = 20_000  # rows that are read at once
_MOST_VALUES = 999  # in one statement of an older SQLite
_MOST_ROWS = 400  # in one VALUES list

Row = tuple[Any, ...]


class Database:
    """A connection to an archive, for one thread at a time. Every failure is an InputError that names the archive."""

    same: str  # the operator that is true of equal values and of two nulls
    hour: str  # the expression for the hour of `unix_s`

    def __init__(self, name: str) -> None:
        self.name = name
        self.while_waiting: Callable[[], None] = lambda: None  # for another writer; it may raise to end the wait

    def rows(self, sql: str, *values: object) -> list[Row]:
        raise NotImplementedError

    def run(self, sql: str, *values: object) -> int:
        """Runs a statement, and returns the number of rows that it changed."""
        raise NotImplementedError

    def transaction(self) -> AbstractContextManager[None]:
        """A transaction to write in. It waits for any other writer's to end."""
        raise NotImplementedError

    def transaction_with(self, batch: Path) -> AbstractContextManager[None]:
        """A transaction in which the batch's rows are in `new_positions` and `new_messages`."""
        raise NotImplementedError

    def add_positions(self, columns: str, select: str, points: np.ndarray) -> int:
        """Inserts rows, whose `fid`, `lon` and `lat` are in `points`.

        `select` lacks its first word, and calls `new_positions` n.
        """
        raise NotImplementedError

    def refresh_extent(self) -> None:
        """Has the layer of positions cover no more than what is left, after some were deleted."""
        raise NotImplementedError

    def table_statements(self, table: str) -> list[str]:
        """The statements that make one of TABLES."""
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError

    @property
    def format(self) -> int:
        return self.value(f"SELECT format FROM {MARK}")

    def value(self, sql: str, *values: object) -> Any:
        """The first cell of the result, or None."""
        found = self.rows(sql, *values)
        return found[0][0] if found else None

    def rows_for(self, wanted: Iterable[Row], sql: str, *values: object) -> Iterator[Row]:
        """Runs a query for many wanted rows. `sql` has {} where they go as a VALUES list, before any ? of its own."""
        for marks, cells in _in_lists(wanted, _MOST_VALUES - len(values)):
            yield from self.rows(sql.format(marks), *cells, *values)

    def run_for(self, rows: Iterable[Row], sql: str) -> None:
        for marks, cells in _in_lists(rows, _MOST_VALUES):
            self.run(sql.format(marks), *cells)

    def run_for_columns(self, columns: Sequence[np.ndarray], sql: str) -> None:
        for marks, cells in columns_in_lists(columns):
            self.run(sql.format(marks), *cells)

    def in_order(
        self, table: str, columns: str, start: float, end: float, where: str = "1 = 1", *values: object
    ) -> Iterator[Row]:
        """Rows in order of `unix_s` and `fid`, each beginning with those two. No lock is held between pages."""
        sql = (
            f"SELECT unix_s, fid, {columns} FROM {table} WHERE unix_s BETWEEN ? AND ? AND (unix_s > ? OR fid > ?) "
            f"AND {where} ORDER BY unix_s, fid LIMIT {PAGE}"
        )
        fid = -1
        while page := self.rows(sql, start, end, start, fid, *values):
            yield from page
            if len(page) < PAGE:
                return
            start, fid, *_ = page[-1]

    def insert(self, table: str, rows: Iterable[Mapping[str, object]]) -> None:
        first = (self.value(f"SELECT max(fid) FROM {table}") or 0) + 1
        numbered = ((fid, *(row[name] for name in TABLES[table])) for fid, row in enumerate(rows, first))
        self.run_for(numbered, f"INSERT INTO {table} (fid, {', '.join(TABLES[table])}) {{}}")

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.name}: {cause}")

    def _locked(self) -> InputError:
        return self.error(tr("is locked by another program that is writing to it; try again when that has finished"))

    def _check_format(self, tables: set[str]) -> None:
        found = self.format if MARK in tables else None
        if not isinstance(found, int):
            raise self.error(tr("is not a traffic archive, and is left as it is"))
        if found > FORMAT:
            raise self.error(tr("is an archive of format {format}, and needs a newer release").format(format=found))

    def _upgrade(self) -> None:
        """Brings an older archive up to date. Only a writer does so; a reader takes it as it is."""
        if self.format < FORMAT:
            with self.transaction():
                found = self.format  # another writer may have just done so
                added = (self.table_statements(ADDED_IN_FORMAT_2), ADDED_IN_FORMAT_3, ADDED_IN_FORMAT_4)
                for added_in, statements in enumerate(added, start=2):
                    for statement in statements if found < added_in else ():
                        self.run(statement)
                self.run(f"UPDATE {MARK} SET format = {max(found, FORMAT)}")


def columns_in_lists(columns: Sequence[np.ndarray]) -> Iterator[tuple[str, list[object]]]:
    """As `_in_lists`, for rows that are given as columns. Only a few are objects at once, to stay in the cache."""
    width = len(columns)
    most = min(_MOST_VALUES // width, _MOST_ROWS)
    marks = f"({', '.join('?' * width)})"
    for start in range(0, len(columns[0]), most):
        count = min(most, len(columns[0]) - start)
        cells: list[object] = [None] * (width * count)
        for at, column in enumerate(columns):
            values = column[start : start + most].tolist()
            # sqlite3 takes a bytearray at once, but searches at length for a way to store bytes.
            cells[at::width] = map(bytearray, values) if isinstance(values[0], bytes) else values
        yield f"VALUES {', '.join([marks] * count)}", cells


def _in_lists(rows: Iterable[Row], most_values: int) -> Iterator[tuple[str, list[object]]]:
    """Cuts the rows into VALUES lists that fit into one statement, each with the values for its marks."""
    rows = iter(rows)
    for first in rows:
        some = [first, *islice(rows, min(most_values // len(first), _MOST_ROWS) - 1)]
        marks = f"({', '.join('?' * len(first))})"
        yield f"VALUES {', '.join([marks] * len(some))}", [value for row in some for value in row]
