"""Looks in a table's first rows for values that can be read, but are likely to mean something else."""

from __future__ import annotations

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


class _SampledFix(NamedTuple):
    """A row of a vessel under way."""

    time: float
    lon: float
    lat: float
    sog_kn: float


def doubts_of(header: Header, rows: Iterable[str], read_time: Callable[[str], float | None]) -> Iterator[str]:
    """Notes on speeds that the positions deny, and on a blue sign that may be written as 0 and 1."""
    tracks: dict[str, list[_SampledFix]] = defaultdict(list)
    signs = set()
    ratios: list[float] = []
    coming = filter(None, map(header.cells, rows))
    for _ in range(_MOST_ROUNDS):
        for row in islice(coming, _ROWS_AT_ONCE):
            signs.add(row.get("blue_sign"))
            with suppress(ValueError, InputError):
                sog_kn = cells.number(row.get("sog", "")) * header.factors["sog"]
                if sog_kn >= _LEAST_KN and (time := read_time(stamp_in(row))):
                    fix = _SampledFix(time, cells.degrees(row["lon"]), cells.degrees(row["lat"]), sog_kn)
                    if abs(fix.lon) <= 180 and abs(fix.lat) <= 90:
                        tracks[row["mmsi"]].append(fix)
        ratios = [ratio for track in tracks.values() for ratio in _ratios(sorted(track))]
        if len(ratios) >= _ENOUGH_STEPS or "sog" not in header.places:
            break
    if len(ratios) >= _LEAST_STEPS:
        yield from _speed_doubt(header, ratios)
    if {"0", "1"} <= signs and "2" not in signs and "blue" in header.title("blue_sign").lower():
        doubt = tr("'{column}' is read as in AIS: 0 unknown, 1 not set, 2 set; if 1 means set, write yes and no")
        yield doubt.format(column=header.title("blue_sign"))


def _ratios(track: list[_SampledFix]) -> Iterator[float]:
    """For each step, the reported speed over the one that the positions show."""
    from inland_ecdis.base.geodesy import LocalPlane  # PROJ is slow to load, and a log of sentences needs none

    start = track[0]
    for fix in track:
        seconds = fix.time - start.time
        if seconds >= _SHORTEST_S:
            metres = LocalPlane(start.lon, start.lat).distance_m(fix.lon, fix.lat)
            if seconds <= _LONGEST_S and metres >= _SCATTER_M:
                yield (fix.sog_kn + start.sog_kn) / 2 * KNOT_MS * seconds / metres
            if metres >= _SCATTER_M or seconds > _LONGEST_S:
                start = fix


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
