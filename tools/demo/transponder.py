"""What a vessel sends, and when."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from pyais import encode_dict

from inland_ecdis.ais.encoding import sentences
from inland_ecdis.ais.inland import InlandStatic
from tools.demo.plane import lon_lat
from tools.demo.vessel import UNDER_WAY, Vessel
from tools.demo.voyage import DURATION

#: The second at which a message is sent, and its sentences.
Transmission = tuple[int, list[str]]

STATIC_INTERVAL_S, MOORED_INTERVAL_S = 360, 180
KNOTS_PER_M_S = 3600 / 1852
NO_COURSE, NO_HEADING, NO_TURN = 360, 511, -128
GPS = 1


def transmissions(vessel: Vessel, *, own: bool) -> Iterator[Transmission]:
    def encoded(channel: str = "A", /, **fields: Any) -> list[str]:
        kind = "VDO" if own else "VDM"
        # Only message 5 takes two sentences, and so needs a sequence number.
        sequence = vessel.mmsi % 10 if fields["type"] == 5 else None
        return encode_dict({"mmsi": vessel.mmsi, **fields}, sentence_type=kind, radio_channel=channel, seq_id=sequence)

    first, end = vessel.heard_from + (vessel.mmsi - 1) % 5, min(vessel.silent_from, DURATION + 1)
    interval = vessel.interval_s if vessel.status == UNDER_WAY else MOORED_INTERVAL_S
    for count, time in enumerate(range(first, end, interval)):
        yield time, encoded("AB"[count % 2], **_position(vessel, time))

    identity = {"callsign": f"ZZ{vessel.mmsi % 10_000:04}", "ship_type": vessel.ship_type, **vessel.dimensions}
    for time in range(first + 1, end, STATIC_INTERVAL_S):
        if vessel.eri_type is None:
            yield time, encoded(type=24, partno=0, shipname=vessel.name)
            yield time, encoded(type=24, partno=1, **identity)
        else:
            voyage = {"draught": vessel.draught_m, "destination": vessel.destination, "hour": 24, "minute": 60}
            yield time, encoded(type=5, ais_version=1, shipname=vessel.name, epfd=GPS, **identity, **voyage)
            yield time, sentences(_inland_static(vessel), own=own)


def _position(vessel: Vessel, time: int) -> dict[str, Any]:
    lon, lat = lon_lat(*vessel.antenna(time))
    speed, course = vessel.speed_and_course(time)
    fields = {
        "lon": lon,
        "lat": lat,
        "accuracy": True,
        "speed": round(speed * KNOTS_PER_M_S, 1),
        "course": NO_COURSE if course is None else round(course, 1) % 360,
        "heading": round(vessel.voyage.heading_deg(time)) % 360 if vessel.has_heading else NO_HEADING,
        "second": time % 60,
    }
    if vessel.eri_type is None:
        return {"type": 18, "cs": True, **fields}
    turn = vessel.voyage.turn_deg_min(time) if vessel.has_heading else NO_TURN
    return {
        "type": 1 if vessel.status == UNDER_WAY else 3,
        "status": vessel.status,
        "turn": 0 if math.isclose(turn, 0, abs_tol=0.05) else turn,
        "maneuver": vessel.sign(time),
        **fields,
    }


def _inland_static(vessel: Vessel) -> InlandStatic:
    return InlandStatic(
        mmsi=vessel.mmsi,
        eni=f"{vessel.mmsi % 1000:08}",
        length_m=vessel.length_m,
        beam_m=vessel.beam_m,
        eri_type=vessel.eri_type,
        hazard=vessel.hazard,
        draught_m=vessel.draught_m,
        loaded=vessel.loaded,
        heading_quality_high=vessel.has_heading,
    )
