"""The water-level offset that follows a gauge."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.vessels.vessel import LIVE, OUTDATED

NOT_HEARD, LEVEL_UNKNOWN = "not heard", "level unknown"
_MOST_M = 30.0  # no river is so far from its reference level: the gauge or the tie is wrong


class LevelOffset(NamedTuple):
    """How far the water is above the chart's reference level, or why that is not known."""

    offset_m: float | None
    why_none: str | None = None  # NOT_HEARD, OUTDATED or LEVEL_UNKNOWN


def tied_gauge(gauges: Iterable[Gauge], tie: GaugeTie) -> Gauge | None:
    """A level from another source, or against another reference code, is on another scale and is not taken."""
    for gauge in gauges:
        for reading in gauge.by_each_source:
            if reading.key == tie.key and reading.reference_code == tie.reference_code:
                return reading._replace(name=gauge.name, lon=gauge.lon, lat=gauge.lat)
    return None


def level_offset(gauges: Iterable[Gauge], tie: GaugeTie) -> LevelOffset:
    """A reference level that comes with the gauge goes before the entered one, which may be another gauge's."""
    gauge = tied_gauge(gauges, tie)
    if gauge is None:
        return LevelOffset(None, NOT_HEARD)
    if gauge.state != LIVE:
        return LevelOffset(None, OUTDATED)
    reference_m = tie.reference_level_m if gauge.reference_m is None else gauge.reference_m
    if gauge.level_m is None or abs(gauge.level_m - reference_m) > _MOST_M:
        return LevelOffset(None, LEVEL_UNKNOWN)
    return LevelOffset(round(gauge.level_m - reference_m, 2) + 0.0)  # never -0.0
