"""The values that options take."""

from __future__ import annotations

import argparse
import math

MAX_PIXELS = 10_000


def number(text: str, low: float, high: float) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not low <= value <= high:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {low:.10g} to {high:.10g}")
    return value


def whole(text: str, low: int, high: int) -> int:
    if not (text.isascii() and text.isdigit()):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number")
    return int(number(text, low, high))


def mmsi(text: str) -> int:
    return whole(text, 0, 2**30 - 1)


def port(text: str) -> int:
    return whole(text, 0, 65535)


def centre(text: str) -> tuple[float, float]:
    lat, comma, lon = text.partition(",")
    if not comma:
        raise argparse.ArgumentTypeError(f"{text!r} is not LAT,LON")
    return number(lon, -180, 180), number(lat, -85, 85)


def size(text: str) -> tuple[int, int]:
    width, by, height = text.lower().partition("x")
    if not by:
        raise argparse.ArgumentTypeError(f"{text!r} is not WIDTHxHEIGHT")
    return whole(width, 16, MAX_PIXELS), whole(height, 16, MAX_PIXELS)
