"""The feed that the scenarios play, and how they look at its result. Runs inside QGIS."""

import socket
import sys
from pathlib import Path

import numpy as np
from inside import workspace
from qgis.core import QgsProject

PLUGIN = Path(sys.modules["inland_ecdis"].__file__).parent
CELL = PLUGIN / "resources" / "demo" / "7X7DEMO1.000"
OWN, ANNA = 200000101, 200000102
# On the demo cell's bare land, where nothing else is white, blue, red or green.
HERE, THERE, OWN_PLACE, SIGNAL = (10.492, 49.992), (10.493, 49.992), (10.4905, 49.992), (10.495, 49.992)
GAUGE_ISRS = "ZZDEM00001G0001"

server = socket.socket()
state = {}


def count(patch, colour):
    red, green, blue = patch[..., 0], patch[..., 1], patch[..., 2]
    tests = {
        "white": (red > 235) & (green > 235) & (blue > 225),
        "blue": (red < 40) & (blue > 190),
        "red": (red > 220) & (green < 50),
        "green": (red < 40) & (green > 180) & (blue < 90),
    }
    return int(tests[colour].sum())


def send(*sentences):
    state["client"].sendall("".join(f"{each}\r\n" for each in sentences).encode())


def position(mmsi, place, *, own=False, **more):
    """The sentences that bring a vessel to a place. It goes in short steps, since a jump would not be believed."""
    from pyais import encode_dict

    start = state.get(("place", mmsi), place)
    state["place", mmsi] = place
    steps = int(np.hypot(*np.subtract(place, start)) / 0.0003) + 1
    fields = {"type": 1, "mmsi": mmsi, "status": 5, "heading": 511, "course": 360, **more}
    return [
        line
        for lon, lat in np.linspace(start, place, steps + 1)[1:].tolist()
        for line in encode_dict({**fields, "lon": lon, "lat": lat}, sentence_type="VDO" if own else "VDM")
    ]


def signal(light):
    from inland_ecdis.ais.encoding import sentences
    from inland_ecdis.ais.inland import SignalStatus

    return sentences(SignalStatus(mmsi=2000002, lon=SIGNAL[0], lat=SIGNAL[1], form=2, lights=(light, light)))


def layer_named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def vessel(mmsi):
    return next(layer_named("Vessels").getFeatures(f'"mmsi" = {mmsi}'), None)


def notices():
    return " | ".join(workspace().map.margins.notices)


def send_gauge():
    from inland_ecdis.ais.encoding import sentences
    from inland_ecdis.ais.inland import GaugeLevel, WaterLevels

    send(*sentences(WaterLevels(mmsi=2000002, country="ZZ", gauges=(GaugeLevel(77, 1.23),))))


def gauge():
    return next(layer_named("Gauges").getFeatures('"id" = 77'), None)
