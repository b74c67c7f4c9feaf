"""The depth below the keel, from the echo sounders."""

from __future__ import annotations

import math
from dataclasses import replace

from inland_ecdis.ais.on_board.sensors import FOOT_M
from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.base.doubts import Doubts
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.own_ship import SOUNDER_SILENT_S, Depth

_SENTENCES = ("DBK", "DPT", "DBT")
_POSSIBLE_M = (-5.0, 500.0)  # no navigable lake in Europe is deeper
_PLACEHOLDERS = (99.9, 99.99, 327.67, 655.35, 999.0, 999.9, 999.99)  # all nines, or all bits set
_BEST_FIRST = (own_ship.TO_KEEL, own_ship.LESS_DRAUGHT, own_ship.FLAT_BOTTOM, own_ship.AT_LEAST, own_ship.NEEDS_DRAUGHT)


def is_sounding(reading: SensorReading) -> bool:
    return reading.address is not None and reading.address[2:] in _SENTENCES


def _is_possible(depth_m: float) -> bool:
    least_m, most_m = _POSSIBLE_M
    figures = (round(depth_m, 2), round(depth_m / FOOT_M, 2))
    return least_m <= depth_m <= most_m and not any(figure in _PLACEHOLDERS for figure in figures)


class Sounders:
    """The last sentence of each kind from each sounder."""

    def __init__(self, doubts: Doubts) -> None:
        self._doubts = doubts
        self.heard: float | None = None  # when the last depth came or, before any, the first sentence
        self._soundings: dict[str, tuple[float, SensorReading]] = {}  # by address

    def add(self, reading: SensorReading, time: float) -> None:
        address = reading.address or ""
        if time < self._soundings.get(address, (time, None))[0]:
            return
        if reading.depth_m is not None and not _is_possible(reading.depth_m):
            self._doubts.count(own_ship.IMPOSSIBLE_DEPTH, time)
            reading = replace(reading, depth_m=None)
        self._soundings[address] = (time, reading)
        if reading.depth_m is not None or self.heard is None:
            self.heard = time

    def depth(self, now: float, draught_m: float | None, *, flat_bottom: bool) -> Depth | None:
        """Of each sounder the sentence that tells most, and of several sounders the least depth."""
        by_talker: dict[str, list[Depth]] = {}
        for address, (time, reading) in self._soundings.items():
            if reading.depth_m is not None and now - time <= SOUNDER_SILENT_S:
                depth = _below_keel(reading.depth_m, reading, draught_m, flat_bottom)
                by_talker.setdefault(address[:2], []).append(depth)
        depths = [min(found, key=lambda depth: _BEST_FIRST.index(depth.basis)) for found in by_talker.values()]
        return min(depths, key=_shallowness) if depths else None


def _shallowness(depth: Depth) -> float:
    return math.inf if depth.below_keel_m is None else depth.below_keel_m


def _below_keel(sounded_m: float, reading: SensorReading, draught_m: float | None, flat_bottom: bool) -> Depth:
    offset_m = reading.depth_offset_m or 0.0
    if offset_m < 0 or (reading.address or "").endswith("DBK"):
        keel_m, basis = -offset_m, own_ship.TO_KEEL
    elif offset_m == 0 and flat_bottom:
        keel_m, basis = 0.0, own_ship.FLAT_BOTTOM
    elif draught_m is None:
        return Depth(sounded_m, None, own_ship.NEEDS_DRAUGHT)
    else:
        # Without an offset the transducer may be as high as the waterline. It is never below the keel, though an
        # offset that was set for the loaded ship would put it there.
        keel_m, basis = max(draught_m - offset_m, 0.0), own_ship.LESS_DRAUGHT if offset_m else own_ship.AT_LEAST
    return Depth(sounded_m, round(sounded_m - keel_m, 3), basis)
