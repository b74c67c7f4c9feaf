"""A record, and how its numbers are rounded."""

from __future__ import annotations

from typing import Any

Record = dict[str, Any]


def rounded(value: float | None, digits: int = 1) -> float | None:
    return None if value is None else round(value, digits) + 0.0  # never -0.0


def rounded_direction(degrees: float | None) -> float | None:
    return None if degrees is None else round(degrees, 1) % 360


def rounded_turn(degrees: float | None) -> float | None:
    return 180.0 if degrees is not None and round(degrees, 1) == -180 else rounded(degrees)
