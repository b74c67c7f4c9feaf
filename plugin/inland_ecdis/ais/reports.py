"""The ordinary AIS messages as we hand them on: physical units, and None for what is not available."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

# A position that was not measured has one of these numbers in place of its second (ITU-R M.1371).
MANUAL, DEAD_RECKONING, INOPERATIVE = "manual", "dead_reckoning", "inoperative"
FIX_FAULTS: dict[int | None, str] = {61: MANUAL, 62: DEAD_RECKONING, 63: INOPERATIVE}
NO_FIX, SIMULATED = "no_fix", "simulated"  # only a satellite receiver says these
REPEATER_DELAY_S = 60.0  # a repeater's copy comes within this time
_STAMP_OF_FAULT: dict[str | None, int | None] = {fault: stamp for stamp, fault in FIX_FAULTS.items()}


class Skipped(Exception):
    """A line that cannot be used. The text is the cause under which it is counted."""


@dataclass(frozen=True)
class Report:
    """Any AIS message. One whose content we do not read is a bare Report."""

    msg_type: int = 0
    repeat: int = 0
    mmsi: int = 0


@dataclass(frozen=True)
class BinaryReport(Report):
    """Message 6 or 8."""

    msg_type: int = 8
    dac: int = 0
    fi: int = 0


@dataclass(frozen=True)
class Position(Report):
    """A vessel's position and motion."""

    sog_kn: float | None = None
    accuracy: bool = False
    lon: float | None = None
    lat: float | None = None
    cog_deg: float | None = None
    heading_deg: int | None = None
    second: int | None = None
    raim: bool = False
    fix_fault: str | None = None  # one of FIX_FAULTS; there is no second then

    @property
    def time_stamp(self) -> int | None:
        """The second or the fault's number, as it was sent."""
        return self.second if self.fix_fault is None else _STAMP_OF_FAULT[self.fix_fault]


@dataclass(frozen=True)
class ClassAPosition(Position):
    """Messages 1, 2 and 3."""

    nav_status: int | None = None
    rot_deg_min: float | None = None
    blue_sign: bool | None = None


@dataclass(frozen=True)
class ClassBPosition(Position):
    """Message 18."""


@dataclass(frozen=True)
class Named(Report):
    """A report with a vessel's name."""

    name: str | None = None


@dataclass(frozen=True)
class Dimensioned(Report):
    """A report with a vessel's type and size. A distance from the antenna may truly be 0, so all stay as sent."""

    ship_type: int | None = None
    to_bow_m: int = 0
    to_stern_m: int = 0
    to_port_m: int = 0
    to_starboard_m: int = 0


@dataclass(frozen=True)
class ExtendedClassBPosition(ClassBPosition, Named, Dimensioned):
    """Message 19."""

    epfd: int | None = None


@dataclass(frozen=True)
class StaticAndVoyage(Named, Dimensioned):
    """Message 5."""

    ais_version: int = 0
    imo: int | None = None
    callsign: str | None = None
    epfd: int | None = None
    eta_month: int | None = None
    eta_day: int | None = None
    eta_hour: int | None = None
    eta_minute: int | None = None
    draught_m: float | None = None
    destination: str | None = None


@dataclass(frozen=True)
class StaticPartA(Named):
    """Message 24, part A."""

    part: int = 0


@dataclass(frozen=True)
class StaticPartB(Dimensioned):
    """Message 24, part B. A tender names its mother ship in place of its dimensions."""

    part: int = 1
    callsign: str | None = None
    mothership_mmsi: int | None = None


@dataclass(frozen=True)
class BaseStation(Report):
    """Message 4."""

    year: int | None = None
    month: int | None = None
    day: int | None = None
    hour: int | None = None
    minute: int | None = None
    second: int | None = None
    accuracy: bool = False
    lon: float | None = None
    lat: float | None = None
    epfd: int | None = None
    raim: bool = False


@dataclass(frozen=True)
class SensorReading:
    """What one of the own ship's sentences says. Each kind fills its own few fields."""

    lon: float | None = None
    lat: float | None = None
    has_velocity: bool = False  # the sentence has speed and course fields, even if they are empty
    sog_kn: float | None = None
    cog_deg: float | None = None
    heading_deg: float | None = None
    utc: float | None = None
    coasting_utc: float | None = None  # by the clock of a receiver that has no fix
    rot_deg_min: float | None = None
    address: str | None = None  # talker and kind, such as GPRMC; None in an older archive
    time_of_day_s: float | None = None  # of the fix, by the receiver's own clock
    fix_fault: str | None = None  # why there is no position: one of FIX_FAULTS, NO_FIX or SIMULATED
    magnetic_deg: float | None = None  # a heading, corrected for the deviation
    variation_deg: float | None = None  # east is positive
    depth_m: float | None = None  # below the transducer or, in DBK, the keel; None if the bottom is lost
    depth_offset_m: float | None = None  # from the transducer: positive to the waterline, negative to the keel


class Received(NamedTuple):
    """A report with its time. `own` marks the own ship's: a VDO, or a sensor's sentence."""

    time: float | None
    report: Report | SensorReading
    own: bool = False
