"""Reads many rows of a table at once. What a cell means is asked of the table, once for each different cell."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from itertools import repeat

import numpy as np

from inland_ecdis.ais.columns.block import LineBlock, MessageColumns
from inland_ecdis.ais.columns.characters import as_bytes
from inland_ecdis.ais.columns.stamps import StampColumns, StampRules
from inland_ecdis.ais.columns.stretches import TextStretch
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import MAX_LINE, Line
from inland_ecdis.ais.ordinary import SLOT_MESSAGES
from inland_ecdis.ais.reports import Received, Skipped
from inland_ecdis.ais.tables import sentences
from inland_ecdis.ais.tables.columns import BASE_STATION, CLASS_A, CLASS_B, COLUMNS, STATIC_FIELDS
from inland_ecdis.ais.tables.header import MOST_CELL_LINES, SPACE, rows_of, stamp_in
from inland_ecdis.ais.tables.table import MOST_ENCODED, POSITION_NUMBERS, Table
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS

# The table's name for each field of a position report. No table has the second, the repeat indicator or RAIM.
_FIELDS = {
    **{name: name for name in ("mmsi", "accuracy", "lon", "lat", "blue_sign", "epfd")},
    "msg_type": "kind",
    "sog_kn": "sog",
    "cog_deg": "cog",
    "heading_deg": "heading",
    "nav_status": "status",
    "rot_deg_min": "rot",
}
_NUMBERS = (*POSITION_NUMBERS, "epfd")
_KINDS = (CLASS_A, CLASS_B, BASE_STATION)  # that are read in columns
_NEEDED = ("mmsi", "lon", "lat")  # without one, a row is skipped
_BAD = -(2**40)  # in place of a raw number
_DECIMAL = re.compile(r" ?-?[0-9]{1,3}(?:[.,][0-9]+)?")
_ONLY_DECIMALS = re.compile(r"[-.0-9]*")
_MOST_CELLS = 20_000  # different ones of a column, whose numbers are kept
_MOST_AIDS = 2000

_Cells = dict[str, list[str]]  # by field
_Raw = dict[str, np.ndarray]


class _Numbers(dict):
    """A column's raw numbers by their cells, each worked out when it is first met. Quicker than `lru_cache`."""

    def __init__(self, read: Callable[[str], int]) -> None:
        self._read = read

    def __missing__(self, cell: str) -> int:
        if len(self) >= _MOST_CELLS:
            self.clear()
        number = self[cell] = self._read(cell)
        return number


class RowReader:
    """Reads one table into blocks, with the same lines, times and counts as `Table.read_row` gives."""

    def __init__(self, table: Table, rules: StampRules) -> None:
        self._table = table
        self._rules = rules
        self._numbers = {field: _Numbers(partial(self._number, field)).__getitem__ for field in _NUMBERS}
        self._placed = [field for field in table.header.places if field not in ("date", "time")]
        self._station_lines = lru_cache(_MOST_AIDS)(self._position_lines)
        self._held: list[str] = []  # from a quote on that may be closed in the next stretch

    def blocks(self, stretches: Iterable[TextStretch]) -> Iterator[LineBlock]:
        for text, is_at_seam in stretches:
            yield from self._read(self._rows(text), is_at_seam)
        yield from self._read(self._held, is_at_seam=False)

    def _rows(self, text: str) -> list[str]:
        rows = self._held + list(filter(None, text.split("\n")))
        if self._held or '"' in text:
            rows = list(rows_of(rows))
            last = range(max(len(rows) - MOST_CELL_LINES, 0), len(rows))
            end = next((at for at in last if rows[at].count('"') % 2), len(rows))
            rows, self._held = rows[:end], rows[end:]
        return rows

    def _read(self, rows: list[str], is_at_seam: bool) -> Iterator[LineBlock]:
        """One block. A fault comes after the rows before it."""
        table = self._table
        rows = table.below_header(list(map(str.lstrip, rows, repeat(BYTE_ORDER_MARKS))))
        is_whole, cells = self._cells(rows)
        raw = {field: self._raw(field, cells[field], len(rows)) for field in _NEEDED}
        times, fault = self._times(rows, cells, is_whole & np.all([raw[field] != _BAD for field in raw], axis=0))
        for at in np.flatnonzero(np.isnan(times)).tolist():  # the cells of a skipped row get no notes
            for column in cells.values():
                column[at] = ""
        raw |= {field: self._raw(field, cells.get(field), len(rows)) for field in _NUMBERS if field not in raw}
        block = self._block(cells, raw, times)
        block.take_counts(table.skipped)
        if is_at_seam and not fault:
            table.forget()  # what was sent long ago cannot be known to a reader that begins here
            block.seam = [table.is_below_header, list(self._held), self._rules.state()]
        yield block
        if fault:
            raise fault

    def _cells(self, rows: list[str]) -> tuple[np.ndarray, _Cells]:
        """Which rows have a cell for each title, and the cells by field. The other rows have empty ones."""
        header = self._table.header
        separator, width = header.separator, len(header.titles)
        plain = [
            row if row.count(separator) == width - 1 and '"' not in row and len(row) <= MAX_LINE else ""
            for row in (rows if separator != " " else [""] * len(rows))
        ]
        blank = separator * (width - 1)
        flat = separator.join([row or blank for row in plain]).split(separator)
        is_whole = np.fromiter(map(bool, plain), bool, len(rows))
        for at in np.flatnonzero(~is_whole).tolist():
            if len(rows[at]) <= MAX_LINE and (found := header.split(rows[at])):
                flat[at * width : (at + 1) * width] = found[:width]
                is_whole[at] = True
        cells = {field: flat[at : len(rows) * width : width] for field, at in header.places.items()}
        for field in cells.keys() & {*STATIC_FIELDS, "date", "time"}:  # `_number` strips the others
            cells[field] = list(map(str.strip, cells[field], repeat(SPACE)))
        return is_whole, cells

    def _number(self, field: str, cell: str) -> int:
        cell = cell.strip(SPACE)
        if field not in _NEEDED:
            return self._table.raw(field, cell)
        try:
            return self._table.strictly(field, cell)
        except ValueError:
            return _BAD

    def _position_lines(self, cells: tuple[str, ...]) -> list[Line]:
        return self._table.position_lines({field: cell.strip(SPACE) for field, cell in zip(self._placed, cells)})

    def _raw(self, field: str, cells: list[str] | None, count: int) -> np.ndarray:
        column, number = COLUMNS[field], self._numbers[field]
        if cells is None:
            return np.full(count, column.missing)
        if field not in ("lon", "lat"):
            return np.fromiter(map(number, cells), np.int64, count)
        raw = np.rint(_decimals(cells) * column.per * self._table.factors[field])
        others = np.flatnonzero(abs(raw) > column.highest)
        raw[others] = [number(cells[at]) for at in others.tolist()]
        return raw.astype(np.int64)

    def _times(self, rows: list[str], cells: _Cells, is_sound: np.ndarray) -> tuple[np.ndarray, InputError | None]:
        """The time of each row. NaN for one that is skipped, and for all from a fault on."""
        parts = {field: cells[field] for field in ("date", "time") if field in cells}
        texts = next(iter(parts.values()))
        if len(parts) > 1:
            texts = [stamp_in(_row(parts, at)) for at in range(len(rows))]
        widths = np.array(list(map(len, texts)), int)
        spans = np.array([np.cumsum(widths) - widths, widths])[:, is_sound & (widths > 0)]
        stamps = StampColumns(len(rows), self._rules, lambda text, _: self._rules.digits(text))
        stamps.add(np.flatnonzero(is_sound & (widths > 0)), as_bytes("".join(texts)), spans, np.zeros_like(spans))
        for at in stamps.singles():
            try:
                if is_sound[at]:
                    stamps.times[at] = self._table.time(_row(parts, at))
                else:
                    self._table.read_row(rows[at])  # which counts it, and says why
            except Skipped as cause:
                self._table.skipped[str(cause)] += 1
            except InputError as fault:
                stamps.complete(at)
                return stamps.times, fault
        return stamps.times, None

    def _block(self, cells: _Cells, raw: _Raw, times: np.ndarray) -> LineBlock:
        """A line for each position, and then the vessel's static data if that is due. Aids and aircraft come singly."""
        is_timed = ~np.isnan(times)
        in_columns = is_timed & np.isin(raw["kind"], _KINDS)
        given = zip(*(cells.get(field) or repeat(None) for field in STATIC_FIELDS))
        static_lines = self._table.static_lines
        placed = [cells[field] for field in self._placed]
        added: dict[int, tuple[Line, ...]] = {}
        rows = zip(range(len(times)), in_columns.tolist(), raw["mmsi"].tolist(), times.tolist(), given)
        for at, is_in_columns, mmsi, time, static in rows:
            if not math.isnan(time):
                lines = static_lines(mmsi, time, static)
                if not is_in_columns:
                    lines = [*self._station_lines(tuple(column[at] for column in placed)), *lines]
                if lines:
                    added[at] = tuple(lines)
        counts = in_columns.astype(int)
        counts[list(added)] += np.array(list(map(len, added.values())), int)
        first = np.cumsum(counts) - counts
        row_of = np.repeat(np.arange(len(times)), counts)
        starts = first + in_columns  # of each row's added lines

        def line_at(at: int, time: float | None) -> Line:
            row = row_of.item(at)
            if at >= starts.item(row):
                line = added[row][at - starts.item(row)]
            else:
                numbers = {field: column.item(row) for field, column in raw.items()}
                is_station = numbers["kind"] == BASE_STATION
                (line,) = sentences.station(numbers, {}) if is_station else sentences.position(numbers)
            return Line(line.sentence, time, "", "", line.written)

        def reports() -> list[tuple[int, Received]]:
            return [
                (starts.item(row), found)
                for row, lines in added.items()
                for found in (_static_reports(lines) if in_columns[row] else _reports_in(lines))
            ]

        block = LineBlock(times[row_of], line_at, partial(_positions, raw, in_columns, first), np.zeros(0, int))
        block.other_reports = reports
        return block


def _decimals(cells: list[str]) -> np.ndarray:
    """The plain decimals among the cells, and infinity for the others. Degrees are hardly ever the same twice."""
    if _ONLY_DECIMALS.fullmatch("".join(cells)):
        with suppress(ValueError):
            return np.array([float(cell or math.inf) for cell in cells])
    return np.array([float(cell.replace(",", ".")) if _DECIMAL.fullmatch(cell) else math.inf for cell in cells])


def _reports_in(lines: tuple[Line, ...]) -> list[Received]:
    decoder = Decoder(Counter())
    return [received for line in lines for received in decoder.feed(line)]


_static_reports = lru_cache(MOST_ENCODED)(_reports_in)  # they come again and again


def _row(cells: _Cells, at: int) -> dict[str, str]:
    return {field: column[at] for field, column in cells.items()}


def _positions(raw: _Raw, in_columns: np.ndarray, places: np.ndarray) -> list[MessageColumns]:
    found = []
    for kind in _KINDS:
        message, rows = SLOT_MESSAGES[kind], np.flatnonzero(in_columns & (raw["kind"] == kind))
        fields = {
            name: raw[_FIELDS[name]][rows] % (1 << field.width)
            if name in _FIELDS
            else np.full(len(rows), 0 if name in ("repeat", "raim") else field.write(None, False))
            for name, (_, field) in message.fields.items()
        }
        found.append(MessageColumns(message, places[rows], np.zeros(len(rows), bool), fields))
    return found
