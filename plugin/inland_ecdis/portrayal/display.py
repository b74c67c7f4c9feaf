"""The user's choices of how chart and traffic look, and the colours that follow from them."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from functools import cache

from inland_ecdis.base.bundled import table
from inland_ecdis.base.language import tr

PALETTES = ("day", "dusk", "night")  # of the window
NORTH, HEADING, COURSE, WATERWAY = ORIENTATIONS = ("north", "heading", "course", "waterway")
# The spacing of the rings, by range. Those from 500 to 4000 m are the standard's.
RINGS_M = {
    100: 25,
    200: 50,
    300: 100,
    500: 100,
    800: 200,
    1200: 200,
    1600: 400,
    2000: 400,
    4000: 800,
    8000: 2000,
    16000: 4000,
}
PAPER = "paper"


@dataclass(frozen=True)
class Display:
    """How a map is to look. Its `repr` is part of the mark by which a saved chart layer keeps its style."""

    palette: str = "day"
    density: str = "standard"
    safety_depth_m: float = 2.5
    water_level_m: float = 0.0  # above the chart's reference level; added to every charted depth
    full_detail: bool = False  # SCAMIN and the rules' scale limits are set aside
    vector_s: float = 60.0
    day: date | None = field(default=None, repr=False)  # of a chart without traffic; None is today

    @property
    def safe_charted_depth_m(self) -> float:
        """The charted depth that gives the safety depth at this water level."""
        return round(self.safety_depth_m - self.water_level_m, 3)

    def summary(self) -> str:
        density = {"base": tr("Base", "density"), "standard": tr("Standard", "density"), "all": tr("All", "density")}
        return tr("{density} · safety depth {depth:g} m").format(
            density=density[self.density], depth=self.safety_depth_m
        )

    def water_level_notice(self) -> str | None:
        if not self.water_level_m:
            return None
        return tr("Depths corrected by {level:+.2f} m; clearances are as charted").format(level=self.water_level_m)


@cache
def colours(palette: str) -> dict[str, str]:
    """The colours of a palette, by their tokens such as CHGRD."""
    if palette == PAPER:
        return {**colours("day"), **{row["token"]: row[PAPER] for row in table("portrayal/paper-colours.csv")}}
    rows = table("portrayal/colours.csv") + table("portrayal/own-colours.csv")
    return {row["token"]: row[palette] for row in rows}


@cache
def inks(palette: str) -> dict[str, str]:
    """What each colour of the drawings in symbols/ becomes in a palette."""
    tokens = [row["token"] for row in table("portrayal/inks.csv") + table("portrayal/own-colours.csv")]
    return {colours("day")[token]: colours(palette)[token] for token in tokens}
