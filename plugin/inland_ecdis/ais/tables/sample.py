"""Looks in a table's first rows for values that can be read, but are likely to mean something else."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from statistics import median
from typing import NamedTuple

from inland_ecdis.ais.tables import cells
from inland_ecdis.ais.tables.columns import COLUMNS
from inland_ecdis.ais.tables.header import Header, stamp_in
from inland_ecdis.ais.tables.options import SPEED_UNITS
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KNOT_MS

_ROWS_AT_ONCE, _MOST_ROUNDS = 2000, 10
_LEAST_STEPS, _ENOUGH_STEPS = 3, 100
_SHORTEST_S, _LONGEST_S = 10, 1800  # of a step
_SCATTER_M = 15
_LEAST_KN = 1.0
_TOLERANCE = 1.4  # bends make a step shorter than the way, but not by so much
_NEAR_DEG = 25  # a course agrees with a step
_EUROPE_LON, _EUROPE_LAT = (-5, 30), (43, 56)  # of its waterways


class _SampledFix(NamedTuple):
    """A row's place and motion. What it does not give is NaN."""

    time: float
    lon: float
    lat: float
    sog_kn: float
    cog_deg: float


class _SampledStep(NamedTuple):
    """Two rows of a vessel that has moved."""

    start: _SampledFix
    end: _SampledFix
    metres: float


def doubts_of(header: Header, rows: Iterable[str], read_time: Callable[[str], float | None]) -> Iterator[str]:
    """Notes on swapped coordinates, lost seconds, speeds that the positions deny, and a blue sign as 0 and 1."""
    tracks: dict[str, list[_SampledFix]] = defaultdict(list)
    signs = set()
    coming = filter(None, map(header.cells, rows))
    for _ in range(_MOST_ROUNDS):
        for row in islice(coming, _ROWS_AT_ONCE):
            signs.add(row.get("blue_sign"))
            with suppress(ValueError, InputError):
                if fix := _fix(row, header, read_time):
                    tracks[row["mmsi"]].append(fix)
        steps = [step for track in tracks.values() for step in _steps(sorted(track))]
        if len(steps) >= _ENOUGH_STEPS or "sog" not in header.places:
            break
    ratios = [_ratio(step) for step in steps if step.start.sog_kn + step.end.sog_kn > 0]
    if _is_swapped([fix for track in tracks.values() for fix in track], steps):
        doubt = tr("longitude and latitude seem to be swapped; if so, read '{lat}' as lon and '{lon}' as lat: --column")
        yield doubt.format(lon=header.title("lon"), lat=header.title("lat"))
    elif len(ratios) >= _LEAST_STEPS:
        yield from _speed_doubt(header, ratios)
    if _has_lost_seconds(list(tracks.values())):
        doubt = tr("the times in '{column}' have no seconds, as a spreadsheet saves them; distances will be wrong")
        yield doubt.format(column=header.title("time") or header.title("date"))
    if {"0", "1"} <= signs and "2" not in signs and "blue" in header.title("blue_sign").lower():
        doubt = tr("'{column}' is read as in AIS: 0 unknown, 1 not set, 2 set; if 1 means set, write yes and no")
        yield doubt.format(column=header.title("blue_sign"))


def _fix(row: dict[str, str], header: Header, read_time: Callable[[str], float | None]) -> _SampledFix | None:
    """None for a vessel that says that it lies still, and for a row without a time or a position."""
    sog_kn = _number(row.get("sog", "")) * header.factors.get("sog", 1)
    if sog_kn < _LEAST_KN or not (time := read_time(stamp_in(row))):
        return None
    lon, lat = cells.degrees(row["lon"]), cells.degrees(row["lat"])
    return (
        _SampledFix(time, lon, lat, sog_kn, _number(row.get("cog", ""))) if abs(lon) <= 180 and abs(lat) <= 90 else None
    )


def _number(cell: str) -> float:
    try:
        return cells.number(cell)
    except ValueError:
        return math.nan


def _steps(track: list[_SampledFix]) -> Iterator[_SampledStep]:
    from inland_ecdis.base.geodesy import LocalPlane  # PROJ is slow to load, and a log of sentences needs none

    start = track[0]
    for fix in track:
        seconds = fix.time - start.time
        if seconds >= _SHORTEST_S:
            metres = LocalPlane(start.lon, start.lat).distance_m(fix.lon, fix.lat)
            if seconds <= _LONGEST_S and metres >= _SCATTER_M:
                yield _SampledStep(start, fix, metres)
            if metres >= _SCATTER_M or seconds > _LONGEST_S:
                start = fix


def _ratio(step: _SampledStep) -> float:
    """The reported speed over the one that the positions show."""
    start, end, metres = step
    return (start.sog_kn + end.sog_kn) / 2 * KNOT_MS * (end.time - start.time) / metres


def _is_swapped(fixes: list[_SampledFix], steps: list[_SampledStep]) -> bool:
    """Whether the courses fit only the swapped positions or, where they cannot tell, those all lie in Europe."""
    as_read = swapped = 0
    for start, end, _ in steps:
        if end.cog_deg < 360:
            as_read += _is_along(end.cog_deg, end.lon - start.lon, end.lat - start.lat, end.lat)
            swapped += _is_along(end.cog_deg, end.lat - start.lat, end.lon - start.lon, end.lon)
    if abs(swapped - as_read) >= max(_LEAST_STEPS, len(steps) / 2):
        return swapped > as_read and all(abs(fix.lon) <= 90 for fix in fixes)
    (west, east), (south, north) = _EUROPE_LON, _EUROPE_LAT
    return bool(fixes) and all(west < fix.lat < east and south < fix.lon < north for fix in fixes)


def _is_along(course_deg: float, east_deg: float, north_deg: float, lat: float) -> bool:
    from inland_ecdis.base.geodesy import wrap_180  # loaded late, as in `_steps`

    bearing = math.degrees(math.atan2(east_deg * math.cos(math.radians(lat)), north_deg))
    return abs(wrap_180(bearing - course_deg)) < _NEAR_DEG


def _has_lost_seconds(tracks: list[list[_SampledFix]]) -> bool:
    """Whether all times are whole minutes, though vessels are at several places in one."""
    if any(fix.time % 60 for track in tracks for fix in track):
        return False
    surplus = sum(len({fix[:3] for fix in track}) - len({fix.time for fix in track}) for track in tracks)
    return surplus >= _LEAST_STEPS


def _speed_doubt(header: Header, ratios: list[float]) -> Iterator[str]:
    ratio = median(ratios)
    agreeing = sum(abs(other / ratio - 1) < 0.2 for other in ratios)
    if 1 / _TOLERANCE < ratio < _TOLERANCE or agreeing <= len(ratios) / 2:
        return
    doubt = tr("the speeds in '{column}' are {ratio:.2f} times what the positions show; check --speed-unit")
    for unit in SPEED_UNITS:
        if abs(COLUMNS["sog"].units[unit] * ratio / header.factors["sog"] - 1) < 0.15:
            doubt = tr(
                "the speeds in '{column}' are {ratio:.2f} times what the positions show; try --speed-unit {unit}"
            )
            break
    yield doubt.format(column=header.title("sog"), ratio=ratio, unit=unit)
