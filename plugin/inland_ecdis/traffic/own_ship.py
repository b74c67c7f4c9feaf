"""One fix for the own ship out of its transponder, satellite receiver and compass."""

from __future__ import annotations

from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.traffic.vessel import Fix

SILENT_S = 5.0  # a sensor that has said nothing for this long no longer counts
LOST_S = 60.0  # also when moored: the own sensors report every second


class OwnShip:
    """The transponder leads, since the hull is placed by its antenna. Each method returns the new fix, if any."""

    def __init__(self) -> None:
        self._transponder: Fix | None = None
        self._velocity: tuple[float, float | None, float | None] | None = None
        self._heading: tuple[float, float] | None = None

    def from_transponder(self, fix: Fix) -> Fix:
        self._transponder = fix
        return fix if fix.heading_deg is not None else fix._replace(heading_deg=self._heading_at(fix.time))

    def from_sensor(self, reading: SensorReading, time: float, last: Fix | None) -> Fix | None:
        if reading.heading_deg is not None:
            self._heading = (time, reading.heading_deg)
            fresh = last is not None and time - last.time <= SILENT_S
            return last._replace(heading_deg=reading.heading_deg) if last and fresh else None
        if reading.has_velocity:
            self._velocity = (time, reading.sog_kn, reading.cog_deg)
        if reading.lon is None or reading.lat is None:
            return None
        if self._transponder and time - self._transponder.time <= SILENT_S:
            return None
        velocity = self._velocity[1:] if self._velocity and time - self._velocity[0] <= SILENT_S else (None, None)
        return Fix(time, reading.lon, reading.lat, *velocity, self._heading_at(time))

    def _heading_at(self, time: float) -> float | None:
        return self._heading[1] if self._heading and time - self._heading[0] <= SILENT_S else None
