"""A vessel of the demo: what it is, and where its hull and antenna are at any time."""

from __future__ import annotations

import math
from dataclasses import dataclass

from shapely.geometry import Polygon

from tools.demo.plane import Position, bearing, moved, rectangle
from tools.demo.voyage import DURATION, Voyage

UNDER_WAY, AT_ANCHOR, MOORED = 0, 1, 5
SIGN_UNKNOWN, SIGN_NOT_SET, SIGN_SET = 0, 1, 2


@dataclass(frozen=True)
class Vessel:
    mmsi: int
    name: str
    ship_type: int
    #: None for a class B station, which sends no inland data.
    eri_type: int | None
    length_m: float
    beam_m: float
    draught_m: float
    voyage: Voyage
    destination: str = ""
    #: As in FI 10: the number of blue cones.
    hazard: int = 0
    loaded: bool | None = None
    status: int = UNDER_WAY
    has_heading: bool = True
    #: From when to when the blue sign is shown; None if its switch is not wired to the transponder.
    blue_sign: tuple[int, int] | None = (0, 0)
    #: The antenna's distance from the stern, as a share of the length.
    antenna_share: float = 0.12
    #: The interval between position reports while it is under way.
    interval_s: int = 5
    #: Before this it is out of the own ship's radio range.
    heard_from: int = 0
    silent_from: int = DURATION + 1

    @property
    def dimensions(self) -> dict[str, int]:
        """As in message 5, where inland vessels round up to whole metres."""
        length, beam = math.ceil(self.length_m), math.ceil(self.beam_m)
        stern, port = round(length * self.antenna_share), beam // 2
        return {"to_bow": length - stern, "to_stern": stern, "to_port": port, "to_starboard": beam - port}

    def hull(self, time: float) -> Polygon:
        middle, heading = self.voyage.middle(time), self.voyage.heading_deg(time)
        return rectangle(middle, heading, math.ceil(self.length_m), math.ceil(self.beam_m))

    def antenna(self, time: float) -> Position:
        size = self.dimensions
        ahead, right = (size["to_stern"] - size["to_bow"]) / 2, (size["to_port"] - size["to_starboard"]) / 2
        return moved(self.voyage.middle(time), self.voyage.heading_deg(time), ahead, right)

    def speed_and_course(self, time: float) -> tuple[float, float | None]:
        """Of the antenna over ground, in m/s and degrees. A vessel at rest has no course."""
        before, after = self.antenna(time - 2), self.antenna(time + 2)
        speed = math.dist(before, after) / 4
        return speed, bearing(before, after) if speed > 0.03 else None

    def sign(self, time: float) -> int:
        if self.blue_sign is None:
            return SIGN_UNKNOWN
        return SIGN_SET if self.blue_sign[0] <= time < self.blue_sign[1] else SIGN_NOT_SET
