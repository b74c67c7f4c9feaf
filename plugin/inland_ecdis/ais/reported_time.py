"""The UTC that a sentence itself reports: a satellite receiver's RMC or ZDA, or a base station's message 4."""

from __future__ import annotations

import re
import time
from datetime import datetime, timezone
from typing import NamedTuple

from inland_ecdis.ais.bits import Bits, checksum
from inland_ecdis.ais.on_board.sensors import read_sensor
from inland_ecdis.ais.reports import Skipped
from inland_ecdis.base.units import DAY_S

AGREE_S = 30.0  # two clocks this close agree
ROLLOVER_S = 1024 * 7 * DAY_S  # GPS counts weeks in ten bits, and an old receiver takes the wrong round
YEAR_2001, YEAR_2100 = 978_307_200, 4_102_444_800
_MESSAGE_4 = re.compile(r"[!$](..VDM,1,1,\d*,[^,]?,(4[0-W`-w]{27}),[0-5][^*]*)\*([0-9A-Fa-f]{2})")
_NULL_ISLAND = re.compile(r",0+\.?0*,[NS],0+\.?0*,[EW],")


class ReportedTime(NamedTuple):
    """What one clock says."""

    clock: str  # a receiver's talker, or a station's MMSI
    utc: float
    is_sure: bool = True  # a receiver without a fix may run on a default date

    @property
    def is_station(self) -> bool:
        return self.clock.isdigit()


def is_possible(utc: float) -> bool:
    """Whether AIS can have been heard then."""
    return YEAR_2001 <= utc < time.time() + DAY_S


def station_time(sentence: str) -> tuple[int, float] | None:
    """The station and its time, if the sentence is a base station's report at first hand with a possible time."""
    match = _MESSAGE_4.search(sentence)
    if not match or checksum(match[1]) != int(match[3], 16):
        return None
    # Type (6 bits), repeat (2), MMSI (30), year (14), month (4), day (5), hour (5), minute (6), second (6).
    bits = Bits(match[2], 0).get(0, 78)
    repeat, mmsi, year = bits >> 70 & 3, bits >> 40 & 2**30 - 1, bits >> 26 & 16_383
    if repeat or not 0 < mmsi < 10**7 or year < 2001:  # a coast station's MMSI begins with 00
        return None
    try:
        clock = bits >> 12 & 31, bits >> 6 & 63, bits & 63
        utc = datetime(year, bits >> 22 & 15, bits >> 17 & 31, *clock, tzinfo=timezone.utc).timestamp()
    except ValueError:
        return None
    return (mmsi, utc) if is_possible(utc) else None


def gps_time(sentence: str) -> ReportedTime | None:
    """The time in an RMC or ZDA. A "valid" fix at 0° N 0° E is no fix."""
    if sentence[3:6] not in ("RMC", "ZDA"):
        return None
    try:
        reading = read_sensor(sentence)
    except Skipped:  # the decoder counts it
        return None
    utc = reading and (reading.utc or reading.coasting_utc)
    if not reading or not utc or not 0 < utc < YEAR_2100:
        return None
    return ReportedTime(sentence[1:3], utc, reading.utc is not None and not _NULL_ISLAND.search(sentence))


def reported_time(sentence: str) -> ReportedTime | None:
    """The time of a base station, or of a receiver that has a fix."""
    if sentence[3:5] == "VD":
        station = station_time(sentence) if ",4" in sentence else None
        return ReportedTime(str(station[0]), station[1]) if station else None
    found = gps_time(sentence)
    return found if found and found.is_sure else None


def rollover_s(utc: float, near: float) -> float:
    """The rounds of 1,024 weeks by which a time is behind another, in seconds. 0 if it is not."""
    rounds = round((near - utc) / ROLLOVER_S)
    return rounds * ROLLOVER_S if rounds > 0 and abs(near - utc - rounds * ROLLOVER_S) < 30 * DAY_S else 0.0
