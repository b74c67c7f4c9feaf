"""Reads a table's rows one by one, as the sentences that a receiver would have given."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from inland_ecdis.ais.lines import FILLER, MAX_LINE, Line
from inland_ecdis.ais.reports import Skipped
from inland_ecdis.ais.tables import cells, sentences
from inland_ecdis.ais.tables.as_csv import LATE_KEY
from inland_ecdis.ais.tables.columns import (
    AID,
    BASE_STATION,
    CLASS_A,
    CLASS_B,
    COLUMNS,
    STATIC_FIELDS,
    TYPES_WITH_CARGO,
)
from inland_ecdis.ais.tables.header import Header, read_header, stamp_in
from inland_ecdis.ais.tables.options import TableOptions
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS

STATIC_EVERY_S = 360.0  # as on the air
ROW_NOTE = "row"  # begins the kind of each note that says why rows are skipped
_MAX_REMEMBERED = 50_000  # vessels
_TEXTS = ("name", "callsign", "destination")
POSITION_NUMBERS = [field for field in COLUMNS if field not in (*STATIC_FIELDS, "time", "date")] + ["kind"]
_STATIC_NUMBERS = [field for field in STATIC_FIELDS if field not in (*_TEXTS, "eta", "cargo")]
_NOT_GIVEN = {field: COLUMNS[field].missing for field in POSITION_NUMBERS}
_NO_ETA = (0, 0, 24, 60)
# Static data by all that they depend on. They outlive a Table, since each part of a large file has one of its own.
_ENCODED: dict[tuple[object, ...], list[Line]] = {}
MOST_ENCODED = 30_000


class Stamps(Protocol):
    """Reads the times of one table in order."""

    @property
    def is_month_first(self) -> bool: ...

    def read(self, text: str) -> float | None: ...


class _SentStatic(NamedTuple):
    """A vessel's last static data."""

    time: float
    cells: tuple[str | None, ...]
    lines: list[Line]


class Table:
    """A bad MMSI, time or position skips its row. Any other bad value is unknown. Each kind of fault gets a note."""

    def __init__(
        self,
        header: Header,
        options: TableOptions,
        skipped: Counter[str],
        stamps: Stamps,
        note: Callable[[str, str], None],
    ) -> None:
        self.header = header
        self.factors = header.factors
        self.is_below_header = False
        self._options = options
        self.skipped = skipped
        self._stamps = stamps
        self._take_note = note
        self._remarks = 0
        self._units = tuple(self.factors.items())
        self._title = header.line.lstrip(BYTE_ORDER_MARKS)
        self._sent: dict[int, _SentStatic] = {}
        unread = [title for at, title in enumerate(header.titles) if at not in header.places.values()]
        if unread := [title for title in unread if title and not title.startswith("geometry ")]:
            note("columns", tr("columns that are not read: {titles}").format(titles=", ".join(unread)))

    def below_header(self, rows: list[str]) -> list[str]:
        """Those of the next rows that come after the titles and the header."""
        for at, row in enumerate(() if self.is_below_header else rows):
            if row == self._title:
                self.is_below_header = True
                return rows[at + 1 :]
            if row.strip(FILLER) and not row.lstrip().startswith("#"):
                self.skipped["not a sentence"] += 1
        return rows if self.is_below_header else []

    def read_row(self, text: str) -> list[Line]:
        """The sentences of a row below the header. One that cannot be used is counted, and gives none."""
        text = text.lstrip(BYTE_ORDER_MARKS)
        if len(text) > MAX_LINE:
            self.skipped["line too long"] += 1
        elif text.startswith(LATE_KEY):
            late = tr("keys that the first records lack are not read, such as '{key}'; add them to the first record")
            self._note("late key", late.format(key=cells.text(text.removeprefix(LATE_KEY))[:40]))
        elif text.strip(FILLER) and text != self._title:  # the header comes again where files were joined
            row = self.header.cells(text)
            try:
                if "mmsi" in text.lower() or self.header.title("mmsi") in text:
                    self._check_no_header(text)
                if row is not None:
                    return self._lines(row)
                if not text.lstrip().startswith("#"):  # a whole row is no comment: a spreadsheet writes #####
                    skipping = tr("rows are skipped that have not the header's {count} cells, such as '{value}'")
                    shown = cells.text(text)[:60]
                    self._note(f"{ROW_NOTE} cells", skipping.format(count=len(self.header.titles), value=shown))
                    raise Skipped("bad row")
            except Skipped as cause:
                self.skipped[str(cause)] += 1
        return []

    def time(self, row: dict[str, str]) -> float:
        try:
            time = self._stamps.read(stamp_in(row))
        except ValueError:
            time = None
        if time is None:
            skipping = tr("rows are skipped whose '{column}' is not a date with a time, such as '{value}'")
            column = self.header.title("time") or self.header.title("date")
            self._note(f"{ROW_NOTE} time", skipping.format(column=column, value=cells.text(stamp_in(row))[:40]))
            raise Skipped("bad time stamp")
        return time

    def strictly(self, field: str, cell: str) -> int:
        """As `raw`, but a bad cell raises ValueError, and gets no note."""
        if field == "mmsi" and cells.is_empty(cell):
            raise ValueError(cell)
        return COLUMNS[field].raw(cell, self.factors.get(field, 1.0))

    def raw(self, field: str, cell: str) -> int:
        """The cell as the number that AIS sends."""
        try:
            return self.strictly(field, cell)
        except ValueError:
            if field not in ("mmsi", "lon", "lat"):
                self._note_unknown(field, cell)
                return COLUMNS[field].missing
        skipping = tr("rows are skipped whose '{column}' is not in degrees (WGS 84), such as '{value}'")
        if field == "mmsi":
            skipping = tr("rows are skipped whose '{column}' is not an MMSI with all its digits, such as '{value}'")
        self._note(f"{ROW_NOTE} {field}", skipping.format(column=self.header.title(field), value=cells.text(cell)[:40]))
        raise Skipped("bad row")

    def static_lines(self, mmsi: int, time: float, given: tuple[str | None, ...]) -> Sequence[Line]:
        """A vessel's static data, without a time, if it has changed or is due again. `given` are its STATIC_FIELDS."""
        sent = self._sent.get(mmsi)
        if sent and sent.cells == given:
            if 0 <= time - sent.time < STATIC_EVERY_S:
                return ()
            lines = sent.lines
        else:
            lines = self._encoded(mmsi, given)
        if len(self._sent) >= _MAX_REMEMBERED:
            self._sent.clear()
        self._sent[mmsi] = _SentStatic(time, given, lines)
        return lines

    def position_lines(self, row: dict[str, str]) -> list[Line]:
        """The report of the row's position, without a time."""
        return self._position(row)[1]

    def forget(self) -> None:
        """Makes each vessel's static data due."""
        self._sent.clear()

    def _encoded(self, mmsi: int, given: tuple[str | None, ...]) -> list[Line]:
        key = (mmsi, given, self._units, self._stamps.is_month_first)
        if (lines := _ENCODED.get(key)) is None:
            remarks = self._remarks
            row = {field: cell for field, cell in zip(STATIC_FIELDS, given) if cell is not None}
            raw, texts = self._static(mmsi, row)
            lines = sentences.static(raw, texts, self._eta(row)) if raw["kind"] in (CLASS_A, CLASS_B) else []
            if len(_ENCODED) >= MOST_ENCODED:
                _ENCODED.clear()
            if remarks == self._remarks:  # another table would need the same note
                _ENCODED[key] = lines
        return lines

    def _note(self, kind: str, text: str) -> None:
        self._remarks += 1
        self._take_note(kind, text)

    def _lines(self, row: dict[str, str]) -> list[Line]:
        time = self.time(row)
        mmsi, lines = self._position(row)
        return _at(time, [*lines, *self.static_lines(mmsi, time, tuple(map(row.get, STATIC_FIELDS)))])

    def _position(self, row: dict[str, str]) -> tuple[int, list[Line]]:
        raw = _NOT_GIVEN | {field: self.raw(field, row[field]) for field in POSITION_NUMBERS if field in row}
        if raw["kind"] in (BASE_STATION, AID):
            numbers, texts = self._static(raw["mmsi"], row)
            return raw["mmsi"], sentences.station(raw | numbers, texts)
        return raw["mmsi"], sentences.position(raw)

    def _static(self, mmsi: int, row: dict[str, str]) -> tuple[dict[str, int], dict[str, str]]:
        raw = {field: self.raw(field, row.get(field, "")) for field in _STATIC_NUMBERS}
        raw["mmsi"] = mmsi
        if row.get("type", "").lower() in TYPES_WITH_CARGO:
            raw["type"] += self.raw("cargo", row.get("cargo", ""))
        if sentences.needs_an_antenna(raw):
            self._note("size", tr("AIS holds a size over 511 by 63 m only with an antenna, which is put amidships"))
        for field in _TEXTS:
            text, is_guess = cells.decoded(row.get(field, ""))
            if is_guess:
                guess = tr("not UTF-8, so the letters of '{text}' are a guess; if they are wrong, save it as UTF-8")
                self._note("encoding", guess.format(text=cells.text(row[field])[:60]))
        return raw, {field: cells.text(row.get(field, "")) for field in _TEXTS}

    def _eta(self, row: dict[str, str]) -> tuple[int, ...]:
        cell = row.get("eta", "")
        try:
            return _NO_ETA if cells.is_empty(cell) else cells.eta(cell, self._stamps.is_month_first)
        except ValueError:
            self._note_unknown("eta", cell)
            return _NO_ETA

    def _note_unknown(self, field: str, cell: str) -> None:
        unread = tr("{column} values such as '{value}' cannot be read and are unknown")
        self._note(f"value {field}", unread.format(column=self.header.title(field), value=cells.text(cell)[:40]))

    def _check_no_header(self, text: str) -> None:
        """Refuses to read on under another table's header, whose columns would be taken for the first one's."""
        other = read_header(text, self.header.separator, self._options)
        if not other.problem and (other.places, other.factors) != (self.header.places, self.factors):
            raise InputError(tr("holds a second table with other columns; save each in a file of its own"))


def _at(time: float, lines: list[Line]) -> list[Line]:
    return [Line(line.sentence, time, written=line.written) for line in lines]
