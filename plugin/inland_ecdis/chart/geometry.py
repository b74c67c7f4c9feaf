"""The library's geometries in shapely, 1.8 or 2."""

from __future__ import annotations

import logging
from typing import Any

from shapely import wkb
from shapely.errors import ShapelyError
from shapely.validation import make_valid

from inland_ecdis.chart.schema import wkb_of

# shapely 1.8 logs each ring of a chart that is not valid.
logging.getLogger("shapely.geos").setLevel(logging.CRITICAL)


def from_blob(blob: bytes) -> Any:
    """None for the rare shape that GEOS refuses, such as a ring that is not closed."""
    try:
        return wkb.loads(wkb_of(blob))
    except ShapelyError:
        return None


def valid(shape: Any) -> Any:
    return shape if shape.is_valid else make_valid(shape)


def parts_of(shape: Any, kind: str) -> list[Any]:
    """The simple parts of one kind, such as LineString."""
    if hasattr(shape, "geoms"):
        return [part for each in shape.geoms for part in parts_of(each, kind)]
    return [shape] if shape.geom_type == kind and not shape.is_empty else []
