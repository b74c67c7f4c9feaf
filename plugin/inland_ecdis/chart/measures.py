"""Which charted clearances, widths and depths can be true. Producers write 0, 999 or the like for "unknown"."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple


class _Possible(NamedTuple):
    """The values that one kind of measure can have, in metres."""

    above_m: float
    up_to_m: float
    nines_from_m: float  # from here on, a figure of nothing but nines is a placeholder

    def allows(self, metres: float) -> bool:
        is_nines = metres >= self.nines_from_m and set(f"{metres:g}") <= set("9.")
        return self.above_m < metres <= self.up_to_m and not is_nines


_CLEARANCE = _Possible(0, 250, 99)  # the highest bridge over the Moselle has about 150 m
_WIDTH = _Possible(0, 2100, 999)  # the longest span of a bridge has 2,023 m; a span or a lock of 99 m is common
_SIZE = _Possible(0, 9000, 999)
_DEPTH = _Possible(-20, 2000, 99)  # from the greatest drying height to below the deepest lake
_SOUNDING = _DEPTH._replace(nines_from_m=999)  # among the soundings of a lake or a sound, 99 m is as likely as 98 m
SOUNDING = "SOUNDG"  # stands for an attribute: a sounding's depth is a part of its position
_POSSIBLE = {
    **dict.fromkeys(("VERCLR", "VERCCL", "VERCOP", "VERCSA"), _CLEARANCE),
    **dict.fromkeys(("HORCLR", "horclw", "horcll"), _WIDTH),
    **dict.fromkeys(("HORWID", "HORLEN"), _SIZE),
    **dict.fromkeys(("DRVAL1", "DRVAL2", "VALSOU", "VALDCO"), _DEPTH),
    SOUNDING: _SOUNDING,
}


def is_measure(acronym: str) -> bool:
    """Whether an attribute is a clearance, a width or a depth."""
    return acronym in _POSSIBLE


def measure(acronym: str, value: object) -> float | None:
    """An attribute's value as a number. None if it is none, or is a clearance, width or depth that cannot be true."""
    if not isinstance(value, (int, float)) or not math.isfinite(value):
        return None
    possible = _POSSIBLE.get(acronym)
    return float(value) if possible is None or possible.allows(value) else None


def depth_range(attributes: Mapping[str, object]) -> tuple[float | None, float | None]:
    """The least and the greatest depth of an area. If they contradict each other, neither is known."""
    shallow_m, deep_m = measure("DRVAL1", attributes.get("DRVAL1")), measure("DRVAL2", attributes.get("DRVAL2"))
    if shallow_m is not None and deep_m is not None and shallow_m > deep_m:
        return None, None
    return shallow_m, deep_m


def is_sounded(shallow_m: float | None, deep_m: float | None) -> bool:
    """Whether an area has a least depth. From 0 m to an unknown depth is how charts say that nobody has measured."""
    return shallow_m is not None and not (shallow_m == 0 and deep_m is None)


def rounded_down(metres: float) -> float:
    """To whole centimetres, so that no figure promises more room than the chart."""
    return math.floor(metres * 100 + 1e-6) / 100
