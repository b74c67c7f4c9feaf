"""What the shore station sends: its position, water levels, signals and weather warnings."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from pyais import encode_dict

from inland_ecdis.ais.encoding import sentences
from inland_ecdis.ais.inland import GaugeLevel, SignalStatus, WaterLevels, WeatherWarning
from tools.demo import river
from tools.demo.canal_works import LOCK_SIGNAL
from tools.demo.fleet import CANAL_HEARD_FROM
from tools.demo.plane import lon_lat
from tools.demo.structures import BRIDGE_SIGNAL, LOWER_LOCK_SIGNAL, UPPER_LOCK_SIGNAL
from tools.demo.transponder import Transmission
from tools.demo.voyage import DURATION, START

MMSI = 2000001
MAST = (-250, 820)
GREEN, RED = 4, 5
TWO_ABREAST = 2
WIND, FOG = 1, 5
SURVEYED, SOUTH_WEST = 7, 6

#: When each signal shows green. Below the river's lock it stays red, as vessels are entering from above. At the canal's
#: lock it is green from when the leaving vessel has cleared the gate until the own ship has.
GREEN_SPELLS = {
    UPPER_LOCK_SIGNAL: (range(60, 540),),
    LOWER_LOCK_SIGNAL: (),
    BRIDGE_SIGNAL: (range(20, 140), range(380, DURATION + 1)),
    LOCK_SIGNAL: (range(800, 1150),),
}


def transmissions() -> Iterator[Transmission]:
    for time in range(0, DURATION + 1, 10):
        yield time, _base_station_report(time)
    for time in range(2, DURATION, 10):
        for signal, spells in GREEN_SPELLS.items():
            if signal is LOCK_SIGNAL and time < CANAL_HEARD_FROM:
                continue
            lon, lat = lon_lat(*signal.position)
            colour = GREEN if any(time in spell for spell in spells) else RED
            status = SignalStatus(
                mmsi=MMSI,
                lon=lon,
                lat=lat,
                form=TWO_ABREAST,
                orientation_deg=signal.facing_deg,
                impact=signal.impact,
                lights=(colour, colour),
            )
            yield time, sentences(status)
    for minute, time in enumerate(range(4, DURATION, 60)):
        gauges = GaugeLevel(1, 3.42 + minute / 100), GaugeLevel(2, 1.87)
        yield time, sentences(WaterLevels(mmsi=MMSI, country="ZZ", gauges=gauges))
    wind = _warning(
        river.WIND_STRETCH,
        hours=(9, 16),
        weather_type=WIND,
        min_value=50,
        max_value=75,
        classification=2,
        wind_direction=SOUTH_WEST,
    )
    fog = _warning(river.FOG_STRETCH, hours=(20, 23), weather_type=FOG, min_value=50, max_value=200, classification=1)
    for time in range(6, DURATION, 180):
        yield time, sentences(wind)
        yield time + 1, sentences(fog)


def _base_station_report(time: int) -> list[str]:
    now = START + timedelta(seconds=time)
    lon, lat = lon_lat(*MAST)
    clock = {unit: getattr(now, unit) for unit in ("year", "month", "day", "hour", "minute", "second")}
    fields = {"type": 4, "mmsi": MMSI, "lon": lon, "lat": lat, "accuracy": True, "epfd": SURVEYED, **clock}
    return encode_dict(fields, sentence_type="VDM")


def _warning(stretch: tuple[int, int], hours: tuple[int, int], **weather: Any) -> WeatherWarning:
    limits: dict[str, Any] = {}
    for end, along, hour in zip(("start", "end"), stretch, hours):
        lon, lat = lon_lat(*river.AXIS.at(along))
        values = {"year": START.year, "month": START.month, "day": START.day, "hour": hour, "minute": 0}
        limits.update({f"{end}_{name}": value for name, value in {**values, "lon": lon, "lat": lat}.items()})
    return WeatherWarning(mmsi=MMSI, **limits, **weather)
