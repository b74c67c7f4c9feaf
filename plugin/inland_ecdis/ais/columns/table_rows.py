"""Reads many rows of a table at once. What a cell means is asked of the table, once for each different cell."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from itertools import islice, repeat

import numpy as np

from inland_ecdis.ais.columns.block import LineBlock, MessageColumns
from inland_ecdis.ais.columns.cells import CellColumns
from inland_ecdis.ais.columns.characters import as_bytes
from inland_ecdis.ais.columns.stamps import StampColumns, StampRules
from inland_ecdis.ais.columns.stretches import TextStretch
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.ordinary import SLOT_MESSAGES
from inland_ecdis.ais.reports import Received, Skipped
from inland_ecdis.ais.tables import sentences
from inland_ecdis.ais.tables.columns import BASE_STATION, CLASS_A, CLASS_B, COLUMNS, STATIC_FIELDS
from inland_ecdis.ais.tables.header import MOST_CELL_LINES, rows_of, stamp_in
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
_MOST_CELLS = 20_000  # different ones of a column, whose numbers are kept
_MOST_AIDS = 2000

_Raw = dict[str, np.ndarray]  # by field
_Added = dict[int, tuple[Line, ...]]  # by row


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
        self._aid_lines = lru_cache(_MOST_AIDS)(lambda row: table.position_lines(dict(row)))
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
        cells = CellColumns(rows, table.header)
        raw = {field: self._raw(field, cells, cells.is_whole) for field in _NEEDED}
        times, fault = self._times(rows, cells, np.all([raw[field] != _BAD for field in _NEEDED], axis=0))
        is_timed = ~np.isnan(times)  # the other rows are skipped, and their cells get no notes
        raw |= {field: self._raw(field, cells, is_timed) for field in _NUMBERS if field not in _NEEDED}
        block = self._block(cells, raw, times)
        block.take_counts(table.skipped)
        if is_at_seam and not fault:
            table.forget()  # what was sent long ago cannot be known to a reader that begins here
            block.seam = [table.is_below_header, list(self._held), self._rules.state()]
        yield block
        if fault:
            raise fault

    def _number(self, field: str, cell: str) -> int:
        if field not in _NEEDED:
            return self._table.raw(field, cell)
        try:
            return self._table.strictly(field, cell)
        except ValueError:
            return _BAD

    def _raw(self, field: str, cells: CellColumns, is_wanted: np.ndarray) -> np.ndarray:
        """The numbers that AIS would send for the wanted rows."""
        column = COLUMNS[field]
        if field not in cells.spans:
            return np.full(len(is_wanted), column.missing)
        raw = np.full(len(is_wanted), _BAD, np.int64)
        if field in ("lon", "lat"):  # these are hardly ever the same twice
            scaled = np.rint(cells.decimals(field) * column.per * self._table.factors[field])
            is_plain = is_wanted & (abs(scaled) <= column.highest)
            raw[is_plain], is_wanted = scaled[is_plain], is_wanted & ~is_plain
        examples, which = cells.distinct([field], np.flatnonzero(is_wanted))
        raw[is_wanted] = np.array(list(map(self._numbers[field], cells.texts(field, examples))), np.int64)[which]
        return raw

    def _times(self, rows: list[str], cells: CellColumns, is_sound: np.ndarray) -> tuple[np.ndarray, InputError | None]:
        """The time of each row. NaN for one that is skipped, and for all from a fault on."""
        fields = [field for field in ("date", "time") if field in cells.spans]
        data, spans = cells.data, cells.spans[fields[0]]
        if len(fields) > 1:
            dates, clocks = (cells.texts(field, np.arange(len(rows))) for field in fields)
            texts = [stamp_in({"date": date, "time": clock}) for date, clock in zip(dates, clocks)]
            widths = np.array(list(map(len, texts)), int)
            data, spans = as_bytes("".join(texts)), np.array([np.cumsum(widths) - widths, widths])
        stamped = np.flatnonzero(is_sound & (spans[1] > 0))
        stamps = StampColumns(len(rows), self._rules, lambda text, _: self._rules.digits(text))
        stamps.add(stamped, data, spans[:, stamped], np.zeros((2, len(stamped)), int))
        for at in stamps.singles():
            try:
                if is_sound[at]:
                    stamps.times[at] = self._table.time(cells.row(at, fields))
                else:
                    self._table.read_row(rows[at])  # which counts it, and says why
            except Skipped as cause:
                self._table.skipped[str(cause)] += 1
            except InputError as fault:
                stamps.complete(at)
                return stamps.times, fault
        return stamps.times, None

    def _added_lines(self, cells: CellColumns, mmsis: np.ndarray, times: np.ndarray, in_columns: np.ndarray) -> _Added:
        """The static data that are due, and the positions of aids and aircraft."""
        rows = np.flatnonzero(~np.isnan(times))
        examples, which = cells.distinct([field for field in STATIC_FIELDS if field in cells.spans], rows)
        columns = [cells.texts(field, examples) if field in cells.spans else repeat(None) for field in STATIC_FIELDS]
        given = list(islice(zip(*columns), len(examples)))
        statics = map(given.__getitem__, which.tolist())
        due = map(self._table.static_lines, mmsis[rows].tolist(), times[rows].tolist(), statics)
        added = {at: tuple(lines) for at, lines in zip(rows.tolist(), due) if lines}
        for at in rows[~in_columns[rows]].tolist():
            added[at] = (*self._aid_lines(tuple(cells.row(at, self._placed).items())), *added.get(at, ()))
        return dict(sorted(added.items()))

    def _block(self, cells: CellColumns, raw: _Raw, times: np.ndarray) -> LineBlock:
        """A line for each position that is read in columns, and after it the row's other lines."""
        in_columns = ~np.isnan(times) & np.isin(raw["kind"], _KINDS)
        added = self._added_lines(cells, raw["mmsi"], times, in_columns)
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


def _reports_in(lines: tuple[Line, ...]) -> list[Received]:
    decoder = Decoder(Counter())
    return [received for line in lines for received in decoder.feed(line)]


_static_reports = lru_cache(MOST_ENCODED)(_reports_in)  # they come again and again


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
