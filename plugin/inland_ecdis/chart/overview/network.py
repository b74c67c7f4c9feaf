"""The waterways' axes, generalised and joined from cell to cell, so that each has room for its name."""

from __future__ import annotations

import math
import sqlite3
from collections import defaultdict
from collections.abc import Iterator

from shapely.geometry import LineString, MultiLineString

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.chart.geometry import from_blob, parts_of, to_blob
from inland_ecdis.chart.schema import ANY_SCALE, WATERWAY_STYLE, Drawn

_TOLERANCE_DEG = 0.0002
_BRANCH_DEG = 0.05  # a shorter branch, such as that to a dock, does not repeat its waterway's name
_GAP_DEG = 0.001  # two pieces whose ends are this near are one waterway


def network_rows(database: sqlite3.Connection) -> Iterator[Drawn]:
    """A row for each unbroken stretch of one name, in the whole library."""
    by_name: dict[str | None, list[LineString]] = defaultdict(list)
    for name, blob in database.execute("SELECT name, geom FROM features WHERE acronym = 'wtwaxs' AND geom NOT NULL"):
        by_name[name] += [part.simplify(_TOLERANCE_DEG) for part in parts_of(from_blob(blob), "LineString")]
    for name, lines in by_name.items():
        pieces = [list(line.coords) for line in sorted(lines, key=lambda line: -line.length)]
        stretches = []
        while pieces:
            stretch = pieces.pop(0)
            if name:
                stretch = _extended(_extended(stretch, pieces)[::-1], pieces)
            stretches.append(MultiLineString([stretch]))
        longest = max((line.length for line in stretches), default=0)
        for line in stretches:
            text = name if line.length > min(longest / 2, _BRANCH_DEG) else None
            yield Drawn(to_blob(line), 0, "wtwaxs", name, WATERWAY_STYLE, 0, 0, 0, ANY_SCALE, text=text)


def _extended(stretch: list[LonLat], pieces: list[list[LonLat]]) -> list[LonLat]:
    """Takes out of `pieces` those that continue the stretch. One that leads back, as another chamber does, stays."""
    while True:
        ahead = (
            (piece, way)
            for piece in pieces
            for way in (1, -1)
            if math.dist(piece[0 if way > 0 else -1], stretch[-1]) < _GAP_DEG
            and _goes_on(stretch[-2], stretch[-1], piece[way if way > 0 else -2])
        )
        piece, way = next(ahead, ([], 0))
        if not piece:
            return stretch
        pieces.remove(piece)
        stretch += piece[::way][1:]


def _goes_on(before: LonLat, at: LonLat, after: LonLat) -> bool:
    return math.dist(before, after) > max(math.dist(before, at), math.dist(at, after))
