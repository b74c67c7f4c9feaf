"""Gives the texts on a waterway its direction, so that QGIS can write them beside it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np
from osgeo import ogr

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.chart.s57.reader import Feature
from inland_ecdis.chart.schema import BESIDE_THE_WATERWAY, Drawn, envelope_of

_ON_THE_WATERWAY_M = 80
_STEP_DEG = 0.0003


def with_directions(texts: Iterable[Drawn], axes: Iterable[Feature]) -> Iterator[Drawn]:
    """Sets the `angle` of those near an axis."""
    steps = []
    for axis in axes:
        lines = ogr.ForceToMultiLineString(axis.geometry)
        lines.Segmentize(_STEP_DEG)
        for line in lines:
            points = line.GetPoints(2) if line.GetPointCount() else []
            steps += [(*start, *end) for start, end in zip(points, points[1:])]
    ends = np.array(steps).reshape(-1, 4)
    for row in texts:
        if steps and row.style in BESIDE_THE_WATERWAY:
            lon, _, lat, _ = envelope_of(row.geom)
            away_m = np.hypot(*LocalPlane(lon, lat).to_metres(ends[:, 0], ends[:, 1]))
            if away_m.min() < _ON_THE_WATERWAY_M:
                step = steps[int(away_m.argmin())]
                row = row._replace(angle=math.degrees(math.atan2(*LocalPlane(*step[:2]).to_metres(*step[2:]))) % 180)
        yield row
