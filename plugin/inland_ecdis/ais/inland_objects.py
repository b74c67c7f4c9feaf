"""The inland messages that came after 2007. They name an object by parts of its ISRS code and have no position."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from inland_ecdis.ais.binary import Addressable, binary_message
from inland_ecdis.ais.fields import Field, declare, number, text
from inland_ecdis.ais.inland import InlandReport, SignalAspect

OVER_12_HOURS = 721  # a value of `age_min`
WORSE_THAN_30_CM = 0.31  # a value of `accuracy_m`
_SLOT_SHIFTS = (62, 31, 0)
_NO_LEVEL = 1 << 16


def _code_number() -> Any:
    return number(17, 1, 99_999, missing=0)


@dataclass(frozen=True)
class ObjectReport(InlandReport):
    version: int = 0
    country: str | None = text(2)
    fairway_section: int | None = _code_number()
    object_code: str | None = text(5)
    hectometre: int | None = _code_number()


@dataclass(frozen=True)
class BridgeClearance(ObjectReport):
    fi: int = 25
    clearance_m: float | None = number(14, 1, 9999, missing=0, per=100)


@binary_message(broadcast=168)
@dataclass(frozen=True)
class AgedClearance(BridgeClearance):
    age_min: int | None = number(10, 0, OVER_12_HOURS, missing=722)
    accuracy_m: float | None = number(5, 1, 31, missing=0, per=100)


@binary_message(broadcast=168)
@dataclass(frozen=True)
class TimedClearance(BridgeClearance):
    version: int = 1
    minute_of_day: int | None = number(11, 0, 1439, missing=2047)
    accuracy_m: float | None = number(5, 1, 31, missing=0, per=100)


@binary_message(addressed=390, broadcast=358, ends_in_text=True)
@dataclass(frozen=True)
class ObjectText(ObjectReport, Addressable):
    """Without a text, which is sent as @@, it withdraws the earlier one."""

    fi: int = 44
    text: str | None = None


@dataclass(frozen=True)
class ReferencedLevel:
    id: int
    reference_code: int
    level_m: float | None


def _gauge_slots() -> Any:
    def level_m(raw: int) -> float | None:
        return None if raw == _NO_LEVEL else (raw - 2 * (raw & _NO_LEVEL)) / 100

    def read(raw: int, _sign_first: bool) -> tuple[ReferencedLevel, ...]:
        slots = (raw >> shift & (1 << 31) - 1 for shift in _SLOT_SHIFTS)
        return tuple(ReferencedLevel(s >> 20, s >> 17 & 7, level_m(s & (1 << 17) - 1)) for s in slots if s >> 20)

    def write(gauges: tuple[ReferencedLevel, ...], _sign_first: bool) -> int:
        if len(gauges) > len(_SLOT_SHIFTS):
            raise ValueError("at most three gauges")
        raw = 0
        for shift, gauge in zip(_SLOT_SHIFTS, gauges):
            if not (0 < gauge.id < 2048 and 0 <= gauge.reference_code < 8 and abs(gauge.level_m or 0) <= 655.35):
                raise ValueError(f"{gauge} is out of range")
            level = _NO_LEVEL if gauge.level_m is None else round(gauge.level_m * 100) % (1 << 17)
            raw |= (gauge.id << 20 | gauge.reference_code << 17 | level) << shift
        return raw

    return declare(Field(93, read, write), default=())


@binary_message(broadcast=168)
@dataclass(frozen=True)
class ReferencedLevels(InlandReport):
    fi: int = 26
    version: int = 0
    country: str | None = text(2)
    gauges: tuple[ReferencedLevel, ...] = _gauge_slots()


@dataclass(frozen=True)
class _SignalCode(InlandReport):
    version: int = 0
    country: str | None = text(2)
    fairway_section: int | None = _code_number()
    station_type: int | None = number(3, 1, 4, missing=0)
    station_number: int | None = number(4, 0, 9, missing=10)
    hectometre: int | None = _code_number()


@binary_message(broadcast=168)
@dataclass(frozen=True)
class SignalStation(SignalAspect, _SignalCode):
    fi: int = 41
