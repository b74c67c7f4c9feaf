"""The options of the commands that draw a map."""

from __future__ import annotations

import argparse
import re
from pathlib import Path

from inland_ecdis.chart.schema import DENSITIES
from inland_ecdis.cli.argument_types import centre, mmsi, number, size
from inland_ecdis.portrayal.display import PALETTES, PAPER, Display
from inland_ecdis.portrayal.layout.paper import DPI_LIMITS, PAPERS, SCALE_LIMITS

_KILOMETRES = re.compile(r"(-?\d+(?:\.\d+)?)(?:-|:|\.\.)(-?\d+(?:\.\d+)?)")


def _paper(text: str) -> str:
    for name in PAPERS:  # A4 alone is the first of its two forms
        if text.lower() in (name.lower(), name[:2].lower()):
            return name
    raise argparse.ArgumentTypeError(f"{text!r} is not one of A4, A3, {', '.join(PAPERS)}")


def _atlas(text: str) -> tuple[float, float] | Path:
    match = _KILOMETRES.fullmatch(text)
    return (float(match[1]), float(match[2])) if match else Path(text)


def look_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--palette", choices=(*PALETTES, PAPER), help="default: paper on a page, else day")
    add("--size", type=size, metavar="WxH", help="of a plain picture, in pixels (default: 1600x900)")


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
    add("--up", type=lambda text: number(text, -360, 360), metavar="DEGREES", help="the direction that points up")
    add("--dpi", type=lambda text: number(text, *DPI_LIMITS), help="default: 300 on a page, else 96")
    add("-o", "--output", type=Path, required=True, metavar="FILE", help="a .png, .jpg, .tif, .pdf, .svg or .gpkg file")
    add = render.add_argument_group(
        "a page with title, legend and table; a .pdf or .svg file always is one"
    ).add_argument
    add("--paper", type=_paper, metavar="FORM", help=f"{', '.join(PAPERS)} (default: the first)")
    add("--title", metavar="TEXT")
    add("--scale", type=lambda text: number(text, *SCALE_LIMITS), metavar="N", help="1:N, in place of --range")
    add("--atlas", type=_atlas, metavar="KM-KM|FILE", help="a strip of sheets along a waterway or a file's lines")
    add("--waterway", metavar="NAME", help="whose kilometres --atlas means")
