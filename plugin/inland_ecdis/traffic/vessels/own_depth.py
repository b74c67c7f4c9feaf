"""The depth below the keel, from the echo sounders."""

from __future__ import annotations

import math

from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.own_ship import SOUNDER_SILENT_S, Depth

_SENTENCES = ("DBK", "DPT", "DBT")
_BEST_FIRST = (own_ship.TO_KEEL, own_ship.LESS_DRAUGHT, own_ship.FLAT_BOTTOM, own_ship.AT_LEAST, own_ship.NEEDS_DRAUGHT)


def is_sounding(reading: SensorReading) -> bool:
    return reading.address is not None and reading.address[2:] in _SENTENCES


class Sounders:
    """The last sentence of each kind from each sounder."""

    def __init__(self) -> None:
        self.heard: float | None = None  # when the last depth came or, before any, the first sentence
        self._soundings: dict[str, tuple[float, SensorReading]] = {}  # by address

    def add(self, reading: SensorReading, time: float) -> None:
        address = reading.address or ""
        if time < self._soundings.get(address, (time, None))[0]:
            return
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
    return Depth(sounded_m, round(max(sounded_m - keel_m, 0.0), 3), basis)
