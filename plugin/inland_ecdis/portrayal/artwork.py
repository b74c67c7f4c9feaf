"""Composes the drawings of symbols/ into one SVG in the colours of a palette.

A symbol is parts joined by +. A part is a drawing's path and its options: `chart/buoy-can:paint=3,1:bands=h`.
"""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from inland_ecdis.base.bundled import SYMBOLS
from inland_ecdis.portrayal.display import colours, inks
from inland_ecdis.portrayal.light_artwork import Shape, sector, signal

UNITS_PER_MM = 10
_PATH = re.compile(r"[a-z]+/[A-Za-z0-9][A-Za-z0-9.-]*")
_SVG_PARTS = re.compile(r'<svg[^>]*viewBox="\S+ \S+ (\S+) (\S+)"[^>]*>(.*)</svg>', re.DOTALL)
_COLOUR = re.compile(r"#[0-9a-f]{6}")
_FIGURE = re.compile(r'(<text[^>]*font-size=")([\d.]+)("[^>]*>)\$value(</text>)')
_BY_COLOUR_CODE = {
    "1": "WHITE", "2": "OUTLW", "3": "CHRED", "4": "CHGRN", "5": "RESBL", "6": "CHYLW", "7": "CHGRF", "8": "LANDF",
    "9": "CHCOR", "10": "CHMGD", "11": "CHCOR", "12": "CHMGD", "13": "CHMGF",
}  # fmt: skip
_BAND_DIRECTIONS = {"h": 'x2="0" y2="1"', "v": 'x2="1" y2="0"', "d": 'x2="1" y2="1"'}


class Artwork(NamedTuple):
    """A whole symbol, with its position in the middle."""

    svg: str
    width_mm: float
    height_mm: float


@lru_cache(maxsize=4096)
def artwork(symbol: str, palette: str) -> Artwork:
    whole = overlaid([_part(part, palette, number) for number, part in enumerate(symbol.split("+"))])
    return Artwork(svg_of(whole.body, whole.box), whole.width / UNITS_PER_MM, whole.height / UNITS_PER_MM)


def overlaid(parts: Sequence[Shape]) -> Shape:
    body = "".join(part.body for part in parts)
    return Shape(body, max(part.width for part in parts), max(part.height for part in parts))


def svg_of(body: str, box: Sequence[float]) -> str:
    view_box = " ".join(f"{number:g}" for number in box)
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view_box}">{body}</svg>'


def shape_of(svg: str) -> Shape:
    """Takes one of our drawings apart. What is no drawing gives the question mark."""
    match = _SVG_PARTS.search(svg)
    return Shape(" ".join(match[3].split()), float(match[1]), float(match[2])) if match else _drawing("chart/unknown")


def _part(text: str, palette: str, number: int) -> Shape:
    """Draws one part of a symbol with its options. Its number keeps its gradient apart from those of the others."""
    path, *pairs = text.split(":")
    options = {key: value for key, _, value in (pair.partition("=") for pair in pairs)}
    if path == "sector":
        body, width, height = sector(float(options["span"]))
    elif path == "signal":
        body, width, height = signal(int(options["form"]), options["lights"], outdated="outdated" in options)
    else:
        body, width, height = _drawing(path)

    ink = inks(palette)
    if path.startswith(("notice/", "weather/")):  # at night the chart's black and white are nearly one grey
        ink = {**ink, "#000000": "#000000", "#ffffff": colours(palette)["SIGN_WHITE"]}
    body = _COLOUR.sub(lambda match: ink.get(match[0], match[0]), body)
    body = _painted(body, options, palette, f"bands{number}")
    body = _FIGURE.sub(lambda match: _figure(match, options.get("value", "")), body)
    if "dashed" in options:
        body = f'<g stroke-dasharray="7 7" fill-opacity="0.45">{body}</g>'
    if "size" in options:
        size = float(options["size"])
        body, width, height = f'<g transform="scale({size:g})">{body}</g>', width * size, height * size
    return Shape(body, width, height)


def _drawing(path: str) -> Shape:
    """Reads a drawing, or the question mark: a library from another release may name one that this release lacks."""
    file = SYMBOLS / f"{path}.svg"
    return shape_of(file.read_text(encoding="utf-8") if _PATH.fullmatch(path) and file.is_file() else "")


def _painted(body: str, options: dict[str, str], palette: str, gradient: str) -> str:
    """Fills in a drawing's paint. Qt's SVG has no clip paths, so bands are a gradient with hard stops."""
    table = colours(palette)
    tokens = [_BY_COLOUR_CODE.get(code, code) for code in options.get("paint", "").split(",")]
    paints = [table.get(token, table["CHGRF"]) for token in tokens]
    if len(paints) == 1:
        return body.replace("currentColor", paints[0])
    stops = "".join(
        f'<stop offset="{(band + edge) / len(paints):.3f}" stop-color="{paint}"/>'
        for band, paint in enumerate(paints)
        for edge in (0.005, 0.995)
    )
    direction = _BAND_DIRECTIONS.get(options.get("bands", ""), _BAND_DIRECTIONS["h"])
    definition = f'<defs><linearGradient id="{gradient}" x1="0" y1="0" {direction}>{stops}</linearGradient></defs>'
    return definition + body.replace("currentColor", f"url(#{gradient})")


def _figure(match: re.Match[str], value: str) -> str:
    """Writes the figure on a sign. It shrinks if it is wider than three digits; a point counts as half of one."""
    if not value:
        return ""
    before_size, size, after_size, end_tag = match.groups()
    shrink = min(1, 3 / (len(value) - value.count(".") / 2))
    return f"{before_size}{float(size) * shrink:.1f}{after_size}{html.escape(value)}{end_tag}"
