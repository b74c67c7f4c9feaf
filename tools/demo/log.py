"""The demo's log: all transmissions in order of time, each line stamped with a tag block."""

from __future__ import annotations

from inland_ecdis.ais.bits import checksum
from tools.demo import sensors, shore_station, transponder
from tools.demo.fleet import FLEET, OWN_SHIP
from tools.demo.voyage import START

HEADING = "# Invented traffic on an invented river and canal, for the Inland ECDIS demo. Made by: python -m tools.demo"


def demo_log() -> str:
    sent = [each for vessel in FLEET for each in transponder.transmissions(vessel, own=vessel is OWN_SHIP)]
    sent += sensors.transmissions()
    sent += shore_station.transmissions()
    lines = [HEADING]
    for time, sentences in sorted(sent, key=lambda transmission: transmission[0]):
        tag = f"c:{round(START.timestamp()) + time}"
        lines += [f"\\{tag}*{checksum(tag):02X}\\{sentence}" for sentence in sentences]
    return "\n".join(lines) + "\n"
