"""The options of the commands that draw a map."""

from __future__ import annotations

import argparse
from pathlib import Path

from inland_ecdis.chart.schema import DENSITIES
from inland_ecdis.cli.argument_types import centre, mmsi, number, size
from inland_ecdis.portrayal.display import PALETTES, Display


def look_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--palette", choices=PALETTES, default=Display().palette)
    add("--size", type=size, default=(1600, 900), metavar="WxH", help="in pixels (default: 1600x900)")


def map_options(render: argparse.ArgumentParser) -> None:
    add, usual = render.add_argument, Display()
    add("--center", type=centre, metavar="LAT,LON", help="default: the own ship, else the charts, else the traffic")
    add("--range", type=lambda text: number(text, 10, 2e7), metavar="METRES", help="from the centre to the nearer edge")
    add("--select", type=mmsi, metavar="MMSI", help="draw this vessel's closest approach")
    add("--density", choices=DENSITIES, default=usual.density)
    add("--safety-depth", type=lambda text: number(text, 0, 100), default=usual.safety_depth_m, metavar="METRES")
    add(
        "--water-level",
        type=lambda text: number(text, -30, 30),
        default=0.0,
        metavar="METRES",
        help="added to all depths",
    )
    add("--full-detail", action="store_true", help="draw also what SCAMIN hides at this scale")
    look_options(render)
    add("-o", "--output", type=Path, required=True, metavar="FILE", help="a .png or .jpg file")
