"""Finds a table's header, and tells which column holds which field."""

from __future__ import annotations

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from datetime import timedelta, timezone
from itertools import islice
from typing import NamedTuple

from inland_ecdis.ais.lines import MAX_LINE, beside_sentence
from inland_ecdis.ais.tables import cells
from inland_ecdis.ais.tables.columns import COLUMNS, REQUIRED
from inland_ecdis.ais.tables.options import TableOptions
from inland_ecdis.ais.unreadable import JSON, NMEA_2000, SIGNAL_K, form_of
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import folded, tr
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS

TITLE_LINES = 100  # the header is among the first so many
_SEPARATORS = ",;\t| "
SPACE = " \t"  # not str.strip's own, which would take bytes off a letter in UTF-8
MOST_CELL_LINES = 50
_REMARK = re.compile(r"\(.*\)|\[.*\]")
_PLAIN_ENDINGS = ("utc", "gmt", "local", "deg", "degrees", "dd", "wgs84")
_MMSI_CELL = re.compile(r"(?:^|[,;\t|])\d{9}[,;\t|]")
_HAS_DATE = re.compile(r"\d[-/.]\w+[-/.]\d|\d{8}|\d{4} ")
_MIDNIGHT = re.compile(r"[ T]0?0:00(:00(\.0+)?)?$")
_ZONE = re.compile(r"(?:utc|gmt)(?: ?([-+\u2212]) ?(1[0-4]|0?\d)(?::?([0-5]\d))?(?!\d))?")
_RANKED = {
    header: (field, rank)
    for field, column in COLUMNS.items()
    for rank, headers in enumerate(column.headers.split(";"))
    for header in headers.split()
}


class UnclearTable(InputError):
    """A table whose header does not say which column holds a field."""


class Header(NamedTuple):
    """The line of a table that names its columns."""

    line: str
    separator: str
    titles: list[str]
    places: dict[str, int]  # of each field's column
    factors: dict[str, float]  # from each field's unit in the table to ours
    problem: str  # why the table cannot be read; empty if it can
    first_row: str = ""

    def split(self, row: str) -> list[str] | None:
        """A row's cells. None if it has too few or too many: they may be under the wrong titles."""
        found = _split(row, self.separator)
        if len(found) < len(self.titles) and row.count('"') % 2:  # a quote that is part of a name
            found = row.split(self.separator)
        if len(found) < len(self.titles) or "".join(found[len(self.titles) :]).strip():
            return None
        return found

    def cells(self, row: str) -> dict[str, str] | None:
        """A row's cells by field."""
        found = self.split(row)
        return None if found is None else {field: found[at].strip(SPACE) for field, at in self.places.items()}

    def title(self, field: str) -> str:
        return self.titles[self.places[field]] if field in self.places else ""

    def zone(self) -> timezone | None:
        """UTC, or an offset from it, if the title of the time names one."""
        if not (named := _ZONE.search(f"{self.title('time')} {self.title('date')}".lower())):
            return None
        offset = timedelta(hours=int(named[2] or 0), minutes=int(named[3] or 0))
        return timezone(offset if named[1] == "+" else -offset)

    def has(self, *keys: str) -> bool:
        """Whether one of these titles is there, which marks a publisher's export."""
        return any(_key(title) in keys for title in self.titles)


def stamp_in(row: dict[str, str]) -> str:
    """The text of a row's time. The date's column is used only for a time that has no date of its own."""
    if "time" not in row:
        return row["date"]
    if "date" not in row or _HAS_DATE.search(row["time"]):
        return row["time"]
    return f"{_MIDNIGHT.sub('', row['date'])} {row['time']}".strip()


def rows_of(lines: Iterable[str]) -> Iterator[str]:
    """Joins the lines of a row that has line breaks in a quoted cell. A stray quote swallows no other row."""
    coming = filter(None, lines)
    held: deque[str] = deque()
    while line := held.popleft() if held else next(coming, ""):
        if line.count('"') % 2:
            held.extend(islice(coming, MOST_CELL_LINES - len(held)))
            joined = line
            for count, following in enumerate(held, 1):
                joined += " " + following
                if len(joined) > MAX_LINE or _MMSI_CELL.search(following.partition('"')[0]):
                    break
                if joined.count('"') % 2 == 0:
                    if _is_well_quoted(joined):
                        line = joined
                        held = deque(islice(held, count, None))
                    break
        yield line


def _is_well_quoted(row: str) -> bool:
    """Whether each quoted text is a whole cell."""
    between = row.split('"')[::2]
    is_closed = all(not text or text[0] in _SEPARATORS for text in between[1:])
    return is_closed and all(not text or text[-1] in _SEPARATORS + BYTE_ORDER_MARKS for text in between[:-1])


def find_header(lines: Iterable[str], options: TableOptions) -> Header | None:
    """The first line that names all that is needed, or else the one that comes nearest, with its `problem`.

    None if nothing looks like a table, or if there are sentences, which hold more than any columns made from them.
    """
    best = None
    candidates: list[Header] = []
    for row in rows_of(islice(lines, TITLE_LINES)):
        if beside_sentence(row):
            return None
        for header in candidates:
            if not header.problem:
                return header._replace(first_row=row)
            is_table = len(header.places) >= 3 or (header.split(row) and _looks_like_titles(header))
            if is_table and (best is None or len(header.places) > len(best.places)):
                best = header._replace(first_row=row)
        separators = "" if len(row) > MAX_LINE or form_of(row) in (JSON, SIGNAL_K, NMEA_2000) else _SEPARATORS
        candidates = [read_header(row, separator, options) for separator in separators if separator in row]
    return next((header for header in candidates if not header.problem), best)


def _looks_like_titles(header: Header) -> bool:
    are_words = all(re.match(r"[#_ ]*[^\W\d]", title) and title.isprintable() for title in header.titles if title)
    return are_words and header.separator != " " and len(header.titles) + len(header.places) >= len(REQUIRED)


def read_header(line: str, separator: str, options: TableOptions) -> Header:
    titles = [cells.text(title) for title in _split(line.lstrip(BYTE_ORDER_MARKS), separator)]
    while titles and not titles[-1]:
        titles.pop()
    places, problems = _named_places(titles, options)
    named = {field for field, _ in options.columns}
    ranks: dict[str, int] = {}
    for rank, at, field in sorted(_recognised(titles)):
        if field in named or at in places.values():
            continue
        if ranks.setdefault(field, rank) == rank and places.setdefault(field, at) != at:
            same = tr("the columns '{first}' and '{second}' mean the same; choose one with --column {field}=HEADER")
            problems.append(same.format(first=titles[places[field]], second=titles[at], field=field))
    if missing := [field for field in REQUIRED if field not in places and not (field == "time" and "date" in places)]:
        lack = tr("no column for {fields} is recognised among {titles}; name it with --column {field}=HEADER")
        problems.append(lack.format(fields=", ".join(missing), titles=_listed(titles), field=missing[0]))
    factors = {field: _factor(field, titles[at]) for field, at in places.items()}
    if options.speed_unit:
        factors["sog"] = COLUMNS["sog"].units[options.speed_unit]
    return Header(line, separator, titles, places, factors, problems[0] if problems else "")


def _named_places(titles: list[str], options: TableOptions) -> tuple[dict[str, int], list[str]]:
    """The places of the columns that the user has named, and what is wrong with the names."""
    places, problems = {}, []
    keys = [_key(title) for title in titles]
    for field, title in options.columns:
        if title and title in titles:
            places[field] = titles.index(title)
        elif _key(title) and _key(title) in keys:
            places[field] = keys.index(_key(title))
        elif title:
            absent = tr("--column {field}={title}: there is no such column among {titles}")
            problems.append(absent.format(field=field, title=title, titles=_listed(titles)))
    return places, problems


def _recognised(titles: list[str]) -> Iterator[tuple[int, int, str]]:
    """The rank, place and field of each title that is a known header, perhaps with a unit or a remark after it."""
    for at, title in enumerate(titles):
        key, bare = _key(title), _key(_REMARK.sub("", title))
        for length in range(min(len(key), 30), 0, -1):
            if key[:length] in _RANKED:
                field, rank = _RANKED[key[:length]]
                units, ending = COLUMNS[field].units, key[length:]
                if key[:length] == bare and not units:  # a remark that we do not know might be a unit
                    ending = ""
                is_word = length > 1 or key[:length] == bare  # "DM" is no D in metres
                if not ending or (is_word and ending in (*units, *_PLAIN_ENDINGS)):
                    yield rank, at, field
                    break


def _factor(field: str, title: str) -> float:
    """From the unit that a title ends in."""
    units = COLUMNS[field].units
    words = re.findall(r"[a-z0-9]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title)))
    endings = ["".join(words[at:]) for at in range(len(words))]
    endings += [_key(title).removeprefix(header) for header in COLUMNS[field].headers.replace(";", " ").split()]
    return next((units[ending] for ending in endings if ending in units), 1.0)


def _key(title: str) -> str:
    return re.sub(r"[\W_]", "", folded(title))


def _listed(titles: list[str]) -> str:
    return ", ".join(f"'{title[:40]}'" for title in titles[:40] if title)


def _split(row: str, separator: str) -> list[str]:
    if '"' not in row and separator != " ":
        return row.split(separator)
    try:
        return next(csv.reader([row], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return []
