"""One fix for the own ship out of its transponder, satellite receiver, compass and turn indicator."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.traffic.vessels.vessel import Fix

SILENT_S = 5.0  # a sensor that has sent nothing for this long no longer counts
LOST_S = 60.0  # also when moored: the own sensors report every second
TRANSPONDER, RECEIVER, COMPASS, TURN_INDICATOR = "transponder", "position", "heading_deg", "rot_deg_min"


class OwnStatus(NamedTuple):
    """How the own ship's equipment is doing at one instant."""

    heard: Mapping[str, float] = {}  # when each sensor last gave a value
    depth_below_keel_m: float | None = None


class OwnShip:
    """The latest values of the own ship's sensors, and the fix that they make together.

    The position is the transponder's, since the hull is placed by its antenna. The satellite receiver stands in while
    the transponder is silent. The compass and the turn indicator fill in what a position lacks.
    """

    def __init__(self) -> None:
        self.heard: dict[str, float] = {}  # when each sensor last gave a value
        self._heading_deg: float | None = None
        self._rot_deg_min: float | None = None
        self._velocity = SensorReading()  # speed and course may come in another sentence than the position
        self._velocity_time = -math.inf

    def from_transponder(self, fix: Fix) -> Fix:
        self.heard[TRANSPONDER] = fix.time
        return self._completed(fix)

    def from_sensor(self, reading: SensorReading, time: float, last_fix: Fix | None) -> Fix | None:
        """Takes in a reading, and returns the new fix if it makes one."""
        fresh_fix = last_fix if last_fix and time - last_fix.time <= SILENT_S else None
        if reading.heading_deg is not None:
            self.heard[COMPASS] = time
            self._heading_deg = reading.heading_deg
            return fresh_fix._replace(heading_deg=reading.heading_deg) if fresh_fix else None
        if reading.rot_deg_min is not None:
            self.heard[TURN_INDICATOR] = time
            self._rot_deg_min = reading.rot_deg_min
            return fresh_fix._replace(rot_deg_min=reading.rot_deg_min) if fresh_fix else None
        return self._from_receiver(reading, time)

    def _from_receiver(self, reading: SensorReading, time: float) -> Fix | None:
        if reading.has_velocity:
            self._velocity = reading
            self._velocity_time = time
        if reading.lon is None or reading.lat is None:
            return None
        self.heard[RECEIVER] = time
        if self._is_heard(TRANSPONDER, time):
            return None
        velocity = self._velocity if time - self._velocity_time <= SILENT_S else SensorReading()
        return self._completed(Fix(time, reading.lon, reading.lat, velocity.sog_kn, velocity.cog_deg))

    def _completed(self, fix: Fix) -> Fix:
        if fix.heading_deg is None and self._is_heard(COMPASS, fix.time):
            fix = fix._replace(heading_deg=self._heading_deg)
        if fix.rot_deg_min is None and self._is_heard(TURN_INDICATOR, fix.time):
            fix = fix._replace(rot_deg_min=self._rot_deg_min)
        return fix

    def _is_heard(self, sensor: str, now: float) -> bool:
        return now - self.heard.get(sensor, -math.inf) <= SILENT_S
