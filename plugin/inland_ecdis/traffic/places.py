"""Where the gauges are. Their messages carry no position, so it comes from the chart or from the user's table."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.chart.geodesy import WGS84
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import envelope_of
from inland_ecdis.errors import InputError
from inland_ecdis.text_files import read_text

MAX_TABLE_MB = 200
_SAME_GAUGE_M = 500.0  # two cells may each draw a gauge, or a staff on each bank
_HEADER_WITHIN = 30  # lines of titles and notes before it

_ISRS = re.compile(r"[A-Z]{2}[A-Z0-9_]{18}")
_GAUGE_CODE = re.compile(r"G([0-9]{4})")
_COLUMNS = {
    "isrs": re.compile(r"isrs(location)?(code)?"),
    "name": re.compile(r"(object)?name|objnam"),
    "lon": re.compile(r"(lon|long|lng|longitude)(wgs84)?(deg)?|x"),
    "lat": re.compile(r"(lat|latitude)(wgs84)?(deg)?|y"),
}


class Place(NamedTuple):
    isrs: str
    name: str | None
    lon: float
    lat: float


class Places:
    def __init__(self) -> None:
        self._gauges: dict[tuple[str, int], Place | None] = {}

    def add(self, places: Iterable[Place], source: str, notes: list[str]) -> int:
        """These take the place of earlier ones. Returns how many gauges they name.

        A message gives only country and number. Where two gauges share those, either place may be the wrong one.
        """
        found: dict[tuple[str, int], list[Place]] = {}
        for place in places:
            if match := _GAUGE_CODE.fullmatch(place.isrs[10:15]):
                found.setdefault((place.isrs[:2], int(match[1])), []).append(place)
        for key, (first, *others) in found.items():
            if any(WGS84.inv(first.lon, first.lat, each.lon, each.lat)[2] > _SAME_GAUGE_M for each in others):
                notes.append(f"{source}: gauge {key[0]} {key[1]} is in more than one place, so it gets none")
                self._gauges[key] = None
            else:
                self._gauges[key] = first
        return len(found)

    def gauge(self, country: str | None, number: int) -> Place | None:
        return self._gauges.get((country or "", number))


def charted_places(library: Library) -> Iterator[Place]:
    query = "SELECT isrs, name, geom FROM features WHERE acronym = 'wtwgag' AND isrs NOT NULL AND geom NOT NULL"
    for isrs, name, geometry in library.query(query):
        west, east, south, north = envelope_of(geometry)
        yield Place(_plain_code(isrs), name, (west + east) / 2, (south + north) / 2)


def read_places(path: Path, notes: list[str]) -> list[Place]:
    """A CSV file whose columns are found by their headers. Rows without a position are told of in `notes`."""
    text = read_text(path, MAX_TABLE_MB, notes)
    places, unplaced = [], []
    try:
        for line, row in _rows(text, path):
            isrs = _plain_code(row["isrs"])
            if not (row["lon"] or row["lat"]):
                unplaced.append(line)
                continue
            if not _ISRS.fullmatch(isrs):
                raise InputError(f"{path}, line {line}: {row['isrs']!r} is not an ISRS code of 20 characters")
            lon, lat = (
                _degrees(row[name], limit, f"{path}, line {line}") for name, limit in (("lon", 180), ("lat", 90))
            )
            if lon == lat == 0:  # what exports write for a missing position
                unplaced.append(line)
                continue
            places.append(Place(isrs, " ".join(row.get("name", "").split()) or None, lon, lat))
    except csv.Error as error:
        raise InputError(f"{path}: not a CSV table ({error})") from None
    if unplaced:
        notes.append(f"{path}: rows without a position are not used: {len(unplaced)}, from line {unplaced[0]}")
    return places


def _rows(text: str, path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
        for header in reader:
            columns = _columns(header)
            if {"isrs", "lon", "lat"} <= set(columns):
                for row in reader:
                    if not "".join(row).strip() or row[0].startswith("#") or row == header:
                        continue
                    if "".join(row[len(header) :]).strip():
                        raise InputError(f"{path}, line {reader.line_num}: more values than the header has columns")
                    row += [""] * len(header)
                    yield reader.line_num, {name: row[at].strip() for name, at in columns.items()}
                return
            if reader.line_num > _HEADER_WITHIN:
                break
    raise InputError(f"{path}: no header row with the columns isrs, lon and lat; a CSV table is expected")


def _columns(header: list[str]) -> dict[str, int]:
    plain = [re.sub(r"[^a-z0-9]", "", each.lower()) for each in header]
    return {
        name: at
        for name, form in _COLUMNS.items()
        for at, each in reversed(list(enumerate(plain)))
        if form.fullmatch(each)
    }


def _plain_code(isrs: str) -> str:
    return "".join(isrs.split()).upper()


def _degrees(text: str, limit: int, where: str) -> float:
    try:
        value = float(text.replace(",", ".").replace("−", "-").rstrip("°"))
    except ValueError:
        value = float("nan")
    if not abs(value) <= limit:
        raise InputError(f"{where}: {text!r} is not a number of degrees from -{limit} to {limit}")
    return value
