"""The user's table of places: a RIS Index export or a short list, as CSV, XLSX or ODS."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.ais.tables import cells
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import read_text
from inland_ecdis.base.workbooks import MAX_TABLE_MB, read_sheets

_HEADER_WITHIN = 100  # lines of titles and notes before it

ISRS = re.compile(r"[A-Z]{2}[A-Z0-9_]{18}")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f]")
_REMARK = re.compile(r"(?<=\S)\s*[(\[:,\n].*", re.DOTALL)  # after a title
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]$|N/A$|#+$)")  # but not what a spreadsheet writes for an error
_IN_DEGREES = r"(wgs84|decimal|deg|degrees|dd)*"
# The titles of each column, the best first.
_TITLES = {
    "isrs": ("isrs(location)?(code)?", "ris(index)?code|locationcode"),
    "name": ("objectname|objnam", "name", "nationalobjectname|nobjnm"),
    "town": ("(un)?locationname",),
    "lon": (f"(lon|long|lng|longitude){_IN_DEGREES}", "x"),
    "lat": (f"(lat|latitude){_IN_DEGREES}", "y"),
}

_NumberedRow = tuple[str, list[str]]  # where it is in the file, and its cells


class Place(NamedTuple):
    """An object with an ISRS code, and where it is."""

    isrs: str
    name: str | None
    lon: float
    lat: float
    town: str | None = None  # the name of the UN location


def read_places(path: Path, notes: list[str]) -> list[Place]:
    """The places in a table, whose columns are found by their headers. `notes` learns of the rows that are not used."""
    places, unplaced, faults = [], [], []
    for where, row in _workbook_rows(path) if _is_workbook(path) else _text_rows(path, notes):
        try:
            if place := _place(row):
                places.append(place)
            else:
                unplaced.append(where)
        except InputError as fault:
            faults.append(f"{where}: {fault}")
    if faults and not places:
        raise InputError(f"{path}, {faults[0]}")
    if faults:
        note = tr("{path}: bad rows are skipped: {count}, the first in {fault}")
        notes.append(note.format(path=path, count=len(faults), fault=faults[0]))
    if unplaced:
        note = tr("{path}: rows without a position are not used: {count}, from {unplaced}")
        notes.append(note.format(path=path, count=len(unplaced), unplaced=unplaced[0]))
    return places


def plain_code(isrs: str) -> str:
    return "".join(isrs.split()).upper()


def _place(row: dict[str, str]) -> Place | None:
    if row["surplus"]:
        raise InputError(tr("more values than the header has columns"))
    if not (row["lon"] or row["lat"]):
        return None
    isrs = plain_code(row["isrs"])
    if not ISRS.fullmatch(isrs):
        raise InputError(tr("{text!r} is not an ISRS code of 20 characters").format(text=row["isrs"][:60]))
    lon, lat = _degrees(row["lon"], 180), _degrees(row["lat"], 90)
    if lon == lat == 0:  # what exports write for a missing position
        return None
    name, town = (" ".join(_CONTROLS.sub(" ", row[column]).split()) for column in ("name", "town"))
    return Place(isrs, name or None, lon, lat, town or None)


def _degrees(text: str, limit: int) -> float:
    try:
        value = cells.degrees(text.encode().decode("latin-1"))
    except ValueError:
        value = limit + 1
    if abs(value) > limit:
        refusal = tr("{text!r} is not a number of degrees from -{limit} to {limit}")
        raise InputError(refusal.format(text=text[:60], limit=limit))
    return value


def _text_rows(path: Path, notes: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    lines = list(io.StringIO(read_text(path, MAX_TABLE_MB, notes), newline=None))
    try:
        for separator in ",;\t|":
            rows = _split(lines, separator)
            if header := _header(rows):
                yield from _under(header, rows)
                return
    except csv.Error as error:
        raise InputError(tr("{path}: not a CSV table ({error})").format(path=path, error=error)) from None
    refusal = tr("{path}: no header row with the columns isrs, lon and lat; a CSV or XLSX table is expected")
    raise InputError(refusal.format(path=path))


def _split(lines: list[str], separator: str) -> Iterator[_NumberedRow]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    start = 0
    for row in reader:
        own = lines[start : reader.line_num]
        if len(own) > 1 and sum(bool(ISRS.search(line)) for line in own) > 1:  # a stray quote has joined several rows
            yield from ((f"line {number}", line.split(separator)) for number, line in enumerate(own, start + 1))
        else:
            yield f"line {start + 1}", row
        start = reader.line_num


def _is_workbook(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(4) == b"PK\3\4"
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def _workbook_rows(path: Path) -> Iterator[tuple[str, dict[str, str]]]:
    """The rows of every sheet that has the columns."""
    try:
        with path.open("rb") as file:
            sheets = read_sheets(file)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    found = False
    for name, sheet in sheets.items():
        rows = ((f"sheet {name}, row {number}", row) for number, row in sheet.items())
        if header := _header(rows):
            found = True
            # A cell beyond the header is a remark here, not a decimal comma that has split a number.
            yield from _under(header, ((where, row[: len(header)]) for where, row in rows))
    if not found:
        raise InputError(tr("{path}: no sheet has a header row with the columns isrs, lon and lat").format(path=path))


def _header(rows: Iterator[_NumberedRow]) -> list[str] | None:
    for _, row in islice(rows, _HEADER_WITHIN):
        columns = _columns(row)
        if columns["isrs"] and columns["lon"] and columns["lat"]:
            return row
    return None


def _under(header: list[str], rows: Iterable[_NumberedRow]) -> Iterator[tuple[str, dict[str, str]]]:
    """The rows' values by our names. Where several columns have one name, the first that is filled counts."""
    columns = _columns(header)
    has_begun = False
    for where, row in rows:
        if not "".join(row).strip() or _COMMENT.match(row[0]) or row == header:
            continue
        row = [cell.strip() for cell in row] + [""] * len(header)
        values = {name: next(filter(None, (row[at] for at in places)), "") for name, places in columns.items()}
        # The official index has further rows of headings, with neither a code nor a number.
        has_begun = has_begun or bool(ISRS.fullmatch(plain_code(values["isrs"])) or re.match(r"-?\d+\b", values["lat"]))
        if has_begun:
            yield where, {**values, "surplus": "".join(row[len(header) :])}


def _columns(header: list[str]) -> dict[str, list[int]]:
    """The places of the columns for each of our names, the best first."""
    keys = [[re.sub(r"[^a-z0-9]", "", text.lower()) for text in (title, _REMARK.sub("", title))] for title in header]
    columns = {}
    for name, patterns in _TITLES.items():
        ranks = [
            [at for at, forms in enumerate(keys) if any(re.fullmatch(pattern, key) for key in forms)]
            for pattern in patterns
        ]
        best = next(filter(None, ranks), [])
        columns[name] = [at for rank in ranks for at in rank] if name == "name" else best
    return columns
