"""What the messages to either side of a jump say of the time that has passed."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

from inland_ecdis.ais.columns.block import Reading
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.reported_time import AGREE_S, reported_time
from inland_ecdis.ais.reports import Position, SensorReading
from inland_ecdis.base.units import KNOT_MS

_METRES_PER_DEGREE = 111_200.0
_LEAST_KN = 1.0  # a slower vessel's place does not tell the time
_SCATTER_M = 30.0


def slip_s(believed: Sequence[Reading], doubted: Sequence[Reading], jump_s: float) -> float | None:
    """The part of a jump that GPS and base stations did not make: about all of it, or 0. None if they do not tell."""
    offsets_s = _offsets_s(believed)
    slips_s = [offset_s - offsets_s[clock] for clock, offset_s in _offsets_s(doubted).items() if clock in offsets_s]
    against = [slip_s for slip_s in slips_s if abs(slip_s - jump_s) <= AGREE_S]
    in_favour = [slip_s for slip_s in slips_s if abs(slip_s) <= AGREE_S]
    if len(against) == len(in_favour):
        return None
    return against[0] if len(against) > len(in_favour) else 0.0


def agrees_with_utc(readings: Sequence[Reading]) -> bool:
    return any(abs(offset_s) <= AGREE_S for offset_s in _offsets_s(readings).values())


def vessels_deny(believed: Sequence[Reading], doubted: Sequence[Reading], jump_s: float, slack_s: float) -> bool | None:
    """Whether vessels under way are where they would be without the jump, or False if not. None if none tells."""
    fixes = _fixes(believed)
    votes = 0
    for mmsi, (time, lon, lat, speed_ms) in _fixes(doubted).items():
        if mmsi in fixes:
            other_time, other_lon, other_lat, other_speed_ms = fixes[mmsi]
            east = (lon - other_lon) * math.cos(math.radians(lat))
            metres = math.hypot(east, lat - other_lat) * _METRES_PER_DEGREE
            most_m = _SCATTER_M + 1.5 * max(speed_ms, other_speed_ms) * (abs(time - jump_s - other_time) + slack_s)
            slower_ms = min(speed_ms, other_speed_ms)
            if metres > most_m:
                votes -= 1
            elif metres and slower_ms >= _LEAST_KN * KNOT_MS and slower_ms * abs(time - other_time) > 2 * most_m:
                votes += 1
    return votes > 0 if votes else None


def _offsets_s(readings: Sequence[Reading]) -> dict[str, float]:
    """How far the readings are ahead of each clock that their sentences report."""
    reported = ((time, reported_time(line(at).sentence)) for time, (line, at) in readings)
    return {found.clock: time - found.utc for time, found in reported if found}


def _fixes(readings: Sequence[Reading]) -> dict[int, tuple[float, float, float, float]]:
    """Each vessel's last time, longitude, latitude and speed. The own ship's GPS has the MMSI 0."""
    decoder = Decoder(Counter())
    fixes = {}
    for time, (line, at) in readings:
        for _, report, _ in decoder.feed(line(at)):
            if not isinstance(report, (Position, SensorReading)) or report.sog_kn is None:
                continue
            if report.lon is not None and report.lat is not None:
                fixes[report.mmsi if isinstance(report, Position) else 0] = (
                    time,
                    report.lon,
                    report.lat,
                    report.sog_kn * KNOT_MS,
                )
    return fixes
