"""What the own ship reports besides AIS: her echo sounder, and the air draught that is set in her transponder."""

from __future__ import annotations

from collections.abc import Iterator

from inland_ecdis.ais.bits import checksum
from inland_ecdis.base.demo import LOWERED_AIR_DRAUGHT_M
from tools.demo.fleet import OWN_SHIP
from tools.demo.plane import eased
from tools.demo.transponder import Transmission
from tools.demo.voyage import DURATION

AIR_DRAUGHT_M = 6.4
#: From 100 m before the low bridge until the stern has passed it.
WHEELHOUSE_DOWN = range(690, 810)
#: The water's depth by time: two pools of the river, and then the canal. Each lies in the chart's band.
DEPTH_M = (
    (0, 3.6),
    (98, 3.6),
    (198, 4.4),
    (300, 3.6),
    (403, 3.6),
    (517, 4.4),
    (635, 3.6),
    (720, 3.2),
    (880, 3.4),
    (1100, 3.1),
)


def transmissions() -> Iterator[Transmission]:
    draught = OWN_SHIP.draught_m
    for time in range(0, DURATION + 1, 4):
        depth = eased(DEPTH_M, time)
        yield time, _sentence(f"SDDPT,{depth - draught:.1f},{draught:.1f}")
    for time in range(0, DURATION + 1, 30):
        air_draught = LOWERED_AIR_DRAUGHT_M if time in WHEELHOUSE_DOWN else AIR_DRAUGHT_M
        yield time, _sentence(f"PIWWIVD,0,{OWN_SHIP.hazard},1,{draught:.2f},{air_draught:.2f},0,3,0,0")


def _sentence(body: str) -> list[str]:
    return [f"${body}*{checksum(body):02X}"]
