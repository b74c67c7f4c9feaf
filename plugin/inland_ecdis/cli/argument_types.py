"""Reads and checks the values of options."""

from __future__ import annotations

import math
import re
from argparse import ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from inland_ecdis.ais.tables.options import TableOptions, named_columns
from inland_ecdis.portrayal.layout.paper import PAPERS

MAX_PIXELS = 10_000
_KILOMETRES = re.compile(r"(-?\d+(?:\.\d+)?)(?:-|:|\.\.)(-?\d+(?:\.\d+)?)")


def between(low: float, high: float) -> Callable[[str], float]:
    """The type of an option whose value is a number within limits."""
    return lambda text: _number(text, low, high)


def mmsi(text: str) -> int:
    return _whole_number(text, 0, 2**30 - 1)


def mmsi_or_all(text: str) -> int | str:
    return "all" if text.lower() == "all" else mmsi(text)


def range_or_auto(text: str) -> float | str:
    return "auto" if text.lower() == "auto" else _number(text, 10, 2e7)


def port(text: str) -> int:
    return _whole_number(text, 0, 65535)


def centre(text: str) -> tuple[float, float]:
    """LAT,LON as longitude and latitude."""
    lat, comma, lon = text.partition(",")
    if not comma:
        raise ArgumentTypeError(f"{text!r} is not LAT,LON")
    return _number(lon, -180, 180), _number(lat, -85, 85)


def size(text: str) -> tuple[int, int]:
    width, by, height = text.lower().partition("x")
    if not by:
        raise ArgumentTypeError(f"{text!r} is not WIDTHxHEIGHT")
    return _whole_number(width, 16, MAX_PIXELS), _whole_number(height, 16, MAX_PIXELS)


def paper(text: str) -> str:
    for name in PAPERS:  # A4 alone is the first of its two forms
        if text.lower() in (name.lower(), name[:2].lower()):
            return name
    raise ArgumentTypeError(f"{text!r} is not one of A4, A3, {', '.join(PAPERS)}")


def atlas(text: str) -> tuple[float, float] | Path:
    """Two river kilometres, or else a file of lines."""
    match = _KILOMETRES.fullmatch(text)
    return (float(match[1]), float(match[2])) if match else Path(text)


def _number(text: str, low: float, high: float) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not low <= value <= high:
        raise ArgumentTypeError(f"{text!r} is not a number from {low:.10g} to {high:.10g}")
    return value


def _whole_number(text: str, low: int, high: int) -> int:
    if not (text.isascii() and text.isdigit()):
        raise ArgumentTypeError(f"{text!r} is not a whole number")
    return int(_number(text, low, high))


def table_options(arguments: Namespace) -> TableOptions:
    return TableOptions(named_columns(arguments.column), arguments.speed_unit, arguments.date_order)
