"""The commands and their options."""

from __future__ import annotations

import argparse
import math
import re
from pathlib import Path
from typing import Any, NoReturn

from inland_ecdis.ais.fields import SIGN_BITS
from inland_ecdis.chart.schema import DENSITIES
from inland_ecdis.feeds.description import LOOPBACK
from inland_ecdis.portrayal.display import PALETTES, Display

MAX_PIXELS = 10_000


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: str) -> None:
        super().__init__(**options)  # type: ignore[arg-type]
        self._negative_number_matcher = re.compile(r"-[\d.]")  # or a southern --center would pass for an option

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}\n")


class _Once(argparse.Action):
    """A second file would take the place of the first without a word."""

    def __call__(self, parser: argparse.ArgumentParser, found: Any, value: Any, option: str | None = None) -> None:
        if getattr(found, self.dest) is not None:
            parser.error(f"{option} may be given only once; join the files first")
        setattr(found, self.dest, value)


def _number(text: str, low: float, high: float) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not low <= value <= high:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {low:.10g} to {high:.10g}")
    return value


def _whole(text: str, low: int, high: int) -> int:
    if not (text.isascii() and text.isdigit()):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number")
    return int(_number(text, low, high))


def _mmsi(text: str) -> int:
    return _whole(text, 0, 2**30 - 1)


def _port(text: str) -> int:
    return _whole(text, 0, 65535)


def _centre(text: str) -> tuple[float, float]:
    lat, comma, lon = text.partition(",")
    if not comma:
        raise argparse.ArgumentTypeError(f"{text!r} is not LAT,LON")
    return _number(lon, -180, 180), _number(lat, -85, 85)


def _size(text: str) -> tuple[int, int]:
    width, by, height = text.lower().partition("x")
    if not by:
        raise argparse.ArgumentTypeError(f"{text!r} is not WIDTHxHEIGHT")
    return _whole(width, 16, MAX_PIXELS), _whole(height, 16, MAX_PIXELS)


def _log_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tz", default="UTC", metavar="ZONE", help="zone of the stamps that name none (default: UTC)")
    parser.add_argument("--sign-bit", choices=SIGN_BITS, default="auto", help="where levels have their sign bit")


def _picture_options(parser: argparse.ArgumentParser, *, needs_log: bool) -> None:
    add = parser.add_argument
    add("--ais", action=_Once, required=needs_log, metavar="LOG", help="the log; - for standard input")
    add("--at", metavar="TIME", help="the instant, in ISO 8601 (default: the log's end)")
    add("--own", type=_mmsi, metavar="MMSI", help="the vessel to see the others from (default: the own ship)")
    add(
        "--charts",
        type=Path,
        action="append",
        default=[],
        metavar="PATH",
        help="a cell, folder or ZIP; may be repeated",
    )
    add("--library", type=Path, metavar="FILE", help="the chart library to use, and to import --charts into")
    add("--axis", action=_Once, type=Path, metavar="FILE", help="a line layer to use as the waterway's axis")
    add(
        "--places",
        action=_Once,
        type=Path,
        metavar="FILE",
        help="a RIS Index, or a CSV or XLSX table of isrs,name,lon,lat",
    )
    _log_options(parser)


def _look_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--palette", choices=PALETTES, default=Display().palette)
    add("--size", type=_size, default=(1600, 900), metavar="WxH", help="in pixels (default: 1600x900)")


def parser() -> argparse.ArgumentParser:
    main = _Parser(
        prog="inland-ecdis", description="Inland AIS over Inland ENC charts. For information, not for navigation."
    )
    commands = main.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, does: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=does, description=does)

    demo = command("demo", "Open QGIS on an invented river, or draw it.")
    demo.add_argument("-o", "--output", type=Path, metavar="FILE", help="write the picture instead")
    _look_options(demo)

    charts = command("charts", "Import cells, folders or ZIPs, and list the library.")
    charts.add_argument("paths", type=Path, nargs="*", metavar="PATH")
    charts.add_argument("--library", type=Path, metavar="FILE", help="default: the library that the plugin uses")
    charts.add_argument("--remove", action="append", default=[], metavar="CELL", help="take a cell out first")
    charts.add_argument("--json", action="store_true")

    decode = command("decode", "Print one JSON object for each AIS message.")
    decode.add_argument("logs", nargs="+", metavar="LOG", help="- for standard input")
    _log_options(decode)

    picture = command("picture", "Print the traffic picture at one instant.")
    _picture_options(picture, needs_log=True)
    picture.add_argument("--json", action="store_true")

    render = command("render", "Draw the chart and the traffic.")
    _picture_options(render, needs_log=False)
    add, usual = render.add_argument, Display()
    add("--center", type=_centre, metavar="LAT,LON", help="default: the own ship, else the charts, else the traffic")
    add(
        "--range", type=lambda text: _number(text, 10, 2e7), metavar="METRES", help="from the centre to the nearer edge"
    )
    add("--select", type=_mmsi, metavar="MMSI", help="draw this vessel's closest approach")
    add("--density", choices=DENSITIES, default=usual.density)
    add("--safety-depth", type=lambda text: _number(text, 0, 100), default=usual.safety_depth_m, metavar="METRES")
    add(
        "--water-level",
        type=lambda text: _number(text, -30, 30),
        default=0.0,
        metavar="METRES",
        help="added to all depths",
    )
    add("--full-detail", action="store_true", help="draw also what SCAMIN hides at this scale")
    _look_options(render)
    add("-o", "--output", type=Path, required=True, metavar="FILE", help="a .png or .jpg file")

    replay = command("replay", "Play a log as a feed.")
    replay.add_argument("log", metavar="LOG", help="- for standard input")
    way = replay.add_mutually_exclusive_group(required=True)
    way.add_argument("--tcp", type=_port, metavar="PORT", help="wait for clients on this port")
    way.add_argument("--udp", type=_port, metavar="PORT", help="send to this port")
    replay.add_argument("--host", default=LOOPBACK, help="the address to listen on or send to (default: loopback)")
    replay.add_argument("--speed", type=lambda text: _number(text, 0.01, 1e9), default=1.0, metavar="N")
    _log_options(replay)
    return main
