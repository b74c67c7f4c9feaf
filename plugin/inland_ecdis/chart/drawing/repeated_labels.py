"""Say each thing once: a bridge repeats its clearance on every span, and a kilometre stands on both banks."""

from __future__ import annotations

import math
from collections import defaultdict

from inland_ecdis.chart.schema import Drawn, envelope_of

_APART_MM = {"water": 300.0, "kilometre": 120.0, "hectometre": 30.0, "clearance": 18.0}
_DEFAULT_APART_MM = 45.0
_METRES_PER_DEGREE = 111_200  # on a sphere; another figure would change the scale limits that libraries hold
_COMPARED = 200  # of the rows before; bounds the work for a text that a cell repeats without end


def without_repeats(texts: list[Drawn], dated: set[int]) -> list[Drawn]:
    """Limit each repeated text to the scales at which it is well apart from the same text before it.

    The text of a `dated` record is not always there, so it never stands for another.
    """
    earlier: dict[tuple[str, str], list[tuple[float, float, Drawn]]] = defaultdict(list)
    rows = []
    for row in sorted(texts, key=lambda text: (text.density, -text.max_scale)):
        if row.text is not None:
            lon, _, lat, _ = envelope_of(row.geom)
            east_share = math.cos(math.radians(lat))
            limit = row.max_scale
            for other_lon, other_lat, other in earlier[row.style, row.text][-_COMPARED:]:
                metres = math.hypot((lon - other_lon) * east_share, lat - other_lat) * _METRES_PER_DEGREE
                touching_scale = metres * 1000 / _APART_MM.get(row.style, _DEFAULT_APART_MM)
                if other.max_scale > touching_scale and other.min_scale <= row.min_scale:
                    limit = min(limit, touching_scale)
            row = row._replace(max_scale=limit)
            if row.record not in dated:
                earlier[row.style, row.text or ""].append((lon, lat, row))
        if row.min_scale < row.max_scale:
            rows.append(row)
    return rows
