"""What stands in the water or bounds it, so that no vessel gets over it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from inland_ecdis.chart.geometry import from_blob
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import HIDDEN
from inland_ecdis.chart.waterways.charted import feature_rows
from inland_ecdis.chart.waterways.cross_sections import Cells, CrossSections

# Where they overlap, the later one gives the name.
BARRIERS = LAND, WALL, PONTOON, HULK, PIER, DAM = "land", "wall", "pontoon", "hulk", "pier", "dam"
_KINDS = {
    "LNDARE": LAND,
    "SLCONS": WALL,
    "PONTON": PONTOON,
    "FLODOC": PONTOON,
    "HULKES": HULK,
    "PYLONS": PIER,
    "CAUSWY": DAM,
    "DAMCON": DAM,
}
_DRAWN = (
    "SELECT DISTINCT cell, record, upper(acronym), name, geom FROM rtree_{0}_geom CROSS JOIN {0} ON fid = id "
    "WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ? "
    f"AND upper(acronym) IN {tuple(_KINDS)} AND covered != {HIDDEN}"
)
_IS_SUBMERGED = "3 IN (json_extract(attributes, '$.WATLEV'), json_extract(attributes, '$.watlev'))"


class Barrier(NamedTuple):
    """One object, with the cells of the grid that it covers."""

    kind: str
    name: str | None
    is_submerged: bool
    cells: Iterator[Cells]


class Barriers:
    """Reads them as they are drawn, since that leaves out what a better cell covers."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._submerged = set(
            feature_rows(library, "cell, record", ("slcons", "damcon", "causwy", "pylons"), _IS_SUBMERGED)
        )

    def within(self, sections: CrossSections, absent: dict[str, set[int]]) -> Iterator[Barrier]:
        done: set[tuple[str, int]] = set()  # an area also has an outline, and may have a symbol
        for table in ("areas", "lines", "points"):
            rows = self._library.query(_DRAWN.format(table), *sections.bounds)
            for cell, record, acronym, name, blob in rows:
                kind = _KINDS[acronym]
                is_steps = kind == WALL and table == "points"
                if is_steps or (cell, record) in done or record in absent.get(cell, ()):
                    continue
                if shape := from_blob(blob):
                    under = sections.under_area if kind == LAND and table == "areas" else sections.under_object
                    yield Barrier(kind, None if kind == LAND else name, (cell, record) in self._submerged, under(shape))
            done.update((cell, record) for cell, record, *_ in rows)
