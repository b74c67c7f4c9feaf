"""Tables of decoded AIS, as the Danish Maritime Authority (DMA) and MarineCadastre publish them."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import timezone
from typing import NamedTuple

from inland_ecdis.ais.lines import FILLER, MAX_LINE, Line, beside_sentence
from inland_ecdis.ais.logs.date_order import DAY_FIRST
from inland_ecdis.ais.logs.export_rows import ExportRow
from inland_ecdis.ais.logs.stamps import Note, StampReader
from inland_ecdis.ais.reports import Skipped
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS

_STATIC_EVERY_S = 360.0  # as on the air
_MAX_REMEMBERED = 50_000  # vessels
# Our name for each column, and the titles that it may have.
_HEADERS = {
    "mmsi": "mmsi",
    "time": "timestamp basedatetime datetime time",
    "date": "date",
    "lat": "latitude lat",
    "lon": "longitude lon long lng",
    "kind": "typeofmobile transceiverclass transceiver",
    "status": "navigationalstatus navstatus status",
    "rot": "rot",
    "sog": "sog",
    "cog": "cog",
    "heading": "heading",
    "imo": "imo",
    "callsign": "callsign",
    "name": "name vesselname shipname",
    "type": "shiptype vesseltype",
    "cargo": "cargotype",
    "beam": "width beam",
    "length": "length",
    "epfd": "typeofpositionfixingdevice",
    "draught": "draught draft",
    "destination": "destination",
    "eta": "eta",
    "bow": "a sizea",
    "stern": "b sizeb",
    "port": "c sizec",
    "starboard": "d sized",
}
_FIELDS = {header: name for name, headers in _HEADERS.items() for header in headers.split()}


def _key(header: str) -> str:
    return re.sub(r"[^a-z0-9]", "", header.lower()).removesuffix("utc")


def _cells(line: str, separator: str) -> list[str]:
    if '"' not in line and separator != " ":
        return line.split(separator)
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return []


class ExportHeader(NamedTuple):
    """The line of a table that names its columns."""

    line: str
    separator: str
    titles: list[str]
    columns: dict[str, int]  # the place of each known column, by our name

    def cells(self, line: str) -> dict[str, str] | None:
        """A row's cells by our names. None if it has too few or too many: they may be under the wrong titles."""
        cells = _cells(line, self.separator)
        if len(cells) < len(self.titles) or any(cell.strip() for cell in cells[len(self.titles) :]):
            return None
        return {name: cells[at].strip() for name, at in self.columns.items()}


def stamp_in(cells: dict[str, str]) -> str:
    return f"{cells.get('date', '')} {cells.get('time', '')}".strip()


def find_header(lines: Iterable[str]) -> ExportHeader | None:
    """A table's header. None if there are sentences, which hold more than any columns made from them."""
    header = None
    for line in lines:
        if beside_sentence(line):
            return None
        if header:
            break
        if "mmsi" in line.lower():
            header = next(filter(None, (_header(line, separator) for separator in ",;\t| ")), None)
    return header


def _header(line: str, separator: str) -> ExportHeader | None:
    titles = [title.strip() for title in _cells(line.lstrip(BYTE_ORDER_MARKS), separator)]
    while titles and not titles[-1]:
        titles.pop()
    known = [(_FIELDS[key], at) for at, key in enumerate(map(_key, titles)) if key in _FIELDS]
    columns = dict(known)
    if not {"mmsi", "lat", "lon"} <= set(columns) or not {"time", "date"} & set(columns):
        return None
    for name, at in known:
        if columns[name] != at:
            refusal = tr("the columns '{first}' and '{second}' mean the same; remove one")
            raise InputError(refusal.format(first=titles[at], second=titles[columns[name]]))
    return ExportHeader(line, separator, titles, columns)


class Export:
    """Turns rows into the sentences that a receiver would have given."""

    def __init__(self, header: ExportHeader, skipped: Counter[str], stamps: StampReader, note: Note) -> None:
        self._header = header
        self._skipped = skipped
        self._stamps = stamps
        self._note = note
        self._sent: dict[int, tuple[float, list[str]]] = {}  # each vessel's last static sentences, and their time
        keys = {_key(title) for title in header.titles}
        stamps.is_time_column = True
        if "typeofmobile" in keys:  # the DMA's
            stamps.default_order = DAY_FIRST
        if any("utc" in header.titles[at].lower() for name, at in header.columns.items() if name in ("time", "date")):
            stamps.zone = timezone.utc
        elif keys & {"typeofmobile", "basedatetime"} and str(stamps.zone) != "UTC":
            doubt = tr("times are read in {zone}, as asked, but such exports are usually in UTC")
            note("export zone", doubt.format(zone=stamps.zone))
        if unread := [title for at, title in enumerate(header.titles) if title and at not in header.columns.values()]:
            note("columns", tr("columns that are not read: {titles}").format(titles=", ".join(unread)))

    def rows(self, rows: Iterable[str]) -> Iterator[list[Line]]:
        """The sentences of each row."""
        is_after_header = False
        title = self._header.line.lstrip(BYTE_ORDER_MARKS)
        for row in rows:
            row = row.lstrip(BYTE_ORDER_MARKS)
            if row == title:  # again, where files were joined
                is_after_header = True
            elif len(row) > MAX_LINE:
                self._skipped["line too long"] += 1
            elif row.strip(FILLER) and not self._is_comment(row):
                try:
                    if not is_after_header:
                        raise Skipped("not a sentence")
                    yield self._row(row)
                except Skipped as cause:
                    self._skipped[str(cause)] += 1

    def _is_comment(self, row: str) -> bool:
        """A whole row that begins with # is no comment, but damaged: a spreadsheet writes ##### and #N/A."""
        return row.lstrip().startswith("#") and self._header.cells(row) is None

    def _row(self, text: str) -> list[Line]:
        cells = self._header.cells(text)
        if cells is None:
            raise Skipped("bad row")
        try:
            time = self._stamps.read(stamp_in(cells))
        except ValueError:
            time = None
        if time is None:
            skipping = tr("rows with times such as '{value}' are skipped")
            self._note("row time", skipping.format(value=stamp_in(cells)[:40]))
            raise Skipped("bad time stamp")
        row = ExportRow(cells, self._note, self._stamps.is_month_first)
        sentences, static = row.position(), row.static()
        sent_time, sent = self._sent.get(row.mmsi, (time, []))
        if static and not (sent == static and 0 <= time - sent_time < _STATIC_EVERY_S):
            if len(self._sent) >= _MAX_REMEMBERED:
                self._sent.clear()
            self._sent[row.mmsi] = (time, static)
            sentences += static
        return [Line(sentence, time) for sentence in sentences]
