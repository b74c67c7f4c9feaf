"""A water level or a bridge's clearance, as an authority publishes it."""

from __future__ import annotations

from typing import NamedTuple

PEGELONLINE, EURIS, NTS = "pegelonline", "euris", "nts"


class PublishedLevel(NamedTuple):
    """The last measurement of one gauge. All heights are on the gauge's own scale, in metres."""

    source: str  # PEGELONLINE, EURIS or NTS
    id: str  # the source's own
    name: str | None
    level_m: float | None
    measured: float | None
    lon: float | None = None
    lat: float | None = None
    isrs: str | None = None
    country: str | None = None
    water: str | None = None  # the name of the river or canal
    km: float | None = None
    datum: str | None = None  # what the scale starts from, such as NAP; None is the gauge's own zero
    reference_m: float | None = None  # the reading at the low level that charted depths refer to
    reference_name: str | None = None  # such as GlW or RNW
    high_water_m: float | None = None  # the reading at the highest navigable level, HSW
    trend: str | None = None  # rising, falling or steady, if the source says so
    is_least_depth: bool = False  # the figure is the least depth of a stretch, and no level
    unit: str = ""  # as the source gives it, whose history names none


class PublishedClearance(NamedTuple):
    """The last measurement of the height under one bridge."""

    source: str
    id: str
    name: str | None
    clearance_m: float | None
    measured: float | None
    lon: float | None = None
    lat: float | None = None
    isrs: str | None = None
    water: str | None = None
    km: float | None = None
