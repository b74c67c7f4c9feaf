"""Say each thing once: a bridge repeats its clearance on every span, and a kilometre stands on both banks."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from inland_ecdis.chart.schema import Drawn, envelope_of

_APART_MM = {"water": 200.0, "kilometre": 120.0, "hectometre": 30.0, "clearance": 18.0}
_DEFAULT_APART_MM = 45.0
_METRES_PER_DEGREE = 111_200  # on a sphere; another figure would change the scale limits that libraries hold
_COMPARED = 200  # of the rows before; bounds the work for a text that a cell repeats without end


def without_repeats(texts: list[Drawn], dated: set[int]) -> list[Drawn]:
    """Limit each repeated text to the scales at which it is well apart from the same text before it.

    The text of a `dated` record is not always there, so it never stands for another.
    """
    rows = [row for row in texts if row.text is None]
    same = defaultdict(list)
    for row in sorted(texts, key=lambda text: (text.density, -text.max_scale)):
        if row.text is not None:
            same[row.style, row.text].append(row)
    for (style, _), repeats in same.items():
        rows += kept_apart(repeats, _APART_MM.get(style, _DEFAULT_APART_MM), dated)
    return rows


def kept_apart(rows: Iterable[Drawn], apart_mm: float, dated: set[int]) -> Iterator[Drawn]:
    """Limit each row to the scales at which it is so far from all that come before it."""
    earlier: list[tuple[float, float, Drawn]] = []
    for row in rows:
        lon, _, lat, _ = envelope_of(row.geom)
        east_share = math.cos(math.radians(lat))
        limit = row.max_scale
        for other_lon, other_lat, other in earlier[-_COMPARED:]:
            metres = math.hypot((lon - other_lon) * east_share, lat - other_lat) * _METRES_PER_DEGREE
            touching_scale = metres * 1000 / apart_mm
            if other.min_scale <= row.min_scale and other.max_scale > max(touching_scale, row.min_scale):
                limit = min(limit, touching_scale)
        if row.min_scale < limit:
            row = row._replace(max_scale=limit)
            yield row
            if row.record not in dated:
                earlier.append((lon, lat, row))
