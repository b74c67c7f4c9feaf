"""The rows of the library's table `texts` as captions, in the styles of text-styles.csv."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterable, Mapping
from textwrap import wrap
from typing import NamedTuple

from inland_ecdis.base.bundled import table
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.portrayal.captions.wishes import FIXED, LOOSE, MINOR, POINTED, REST, CaptionLine, Face, Wish
from inland_ecdis.portrayal.display import Display

_LINE_CHARACTERS = 20
_WEIGHTY = 8  # from this priority on, a text chooses before the vessels that lie still
_SOUNDING_MM = 2.6
_ALONG_THE_BANK = ("kilometre", "hectometre")  # their leaders would rule the water like a ladder


class ChartText(NamedTuple):
    """A row of the table `texts`."""

    place: LonLat
    fid: int
    cell: str
    record: int
    style: str
    text: str | None
    depth_m: float | None


class TextKey(NamedTuple):
    """The key of a chart's caption."""

    charted: tuple[str, int]  # the cell and the record of its object
    fid: int


class _Weighed(NamedTuple):
    """A text with its wish. Sorted, the weightiest comes first."""

    lightness: int
    metres: float
    fid: int
    text: ChartText
    wish: Wish


def chart_wishes(texts: Iterable[ChartText], display: Display) -> list[Wish]:
    """The weightiest comes first, and of two clearances or depths the lesser. An object's texts are one caption."""
    styles = {row["style"]: row for row in table("portrayal/text-styles.csv")}
    ranked = [found for text in texts if (found := _weighed(text, styles, display))]
    wishes: dict[Hashable, Wish] = {}
    for *_, text, wish in sorted(ranked):
        together = (text.cell, text.record, text.place) if wish.manner == POINTED else text.fid
        if first := wishes.get(together):
            wish = first._replace(face=Face(first.face.lines + wish.face.lines))
        wishes[together] = wish
    return list(wishes.values())


def _weighed(text: ChartText, styles: Mapping[str, Mapping[str, str]], display: Display) -> _Weighed | None:
    if text.style in ("sounding", "least_depth") and text.depth_m is not None:
        priority, face = _depth(text.depth_m, display, unit=" m" if text.style == "least_depth" else "")
        manner, metres = FIXED if text.style == "sounding" else POINTED, text.depth_m
    elif text.text and (style := styles.get(text.style)):
        look = float(style["size_mm"]), style["token"], style["bold"] == "1", style["italic"] == "1"
        face = Face(
            tuple(CaptionLine(line, *look) for line in wrap(text.text, _LINE_CHARACTERS, break_long_words=False))
        )
        manner = LOOSE if style["placement"] == "over" or text.style in _ALONG_THE_BANK else POINTED
        figure = re.search(r"\d+(\.\d+)?", text.text) if text.style == "clearance" else None
        priority, metres = int(style["priority"]), float(figure[0]) if figure else 0.0
    else:
        return None
    key = TextKey((text.cell, text.record), text.fid)
    wish = Wish(key, REST if priority >= _WEIGHTY else MINOR, text.place, face, manner)
    return _Weighed(-priority, metres, text.fid, text, wish)


def _depth(charted_m: float, display: Display, *, unit: str) -> tuple[int, Face]:
    """A depth is never rounded up."""
    text = f"{math.floor((charted_m + display.water_level_m) * 10 + 1e-6) / 10:.1f}{unit}"
    is_weighty = bool(unit) or charted_m < display.safe_charted_depth_m
    words = CaptionLine(text, _SOUNDING_MM, "FIGURES" if is_weighty else "SNDG1", italic=True)
    return _WEIGHTY if is_weighty else 0, Face((words,))
