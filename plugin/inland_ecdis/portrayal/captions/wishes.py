"""What a caption says, what it belongs to, and where it has come to stand. All sizes are millimetres."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from inland_ecdis.base.geodesy import LonLat

DANGER, SELECTED, AHEAD, UNDER_WAY, REST, MINOR, LAST = range(7)  # the ranks; the lowest chooses first
POINTED = "pointed"  # a leader joins it to its object
LOOSE = "loose"  # it names an area or a line, so it stands on its place or near it, without a leader
FIXED = "fixed"  # a sounding means nothing anywhere else

LARGE_MM, MEDIUM_MM, SMALL_MM = 5.2, 4.2, 3.5
Spot = tuple[float, float]  # right of and below the middle of the view


class CaptionBox(NamedTuple):
    """An upright rectangle. Its middle is right of and below that of the view."""

    x: float
    y: float
    half_width: float
    half_height: float


class CaptionLine(NamedTuple):
    """One line of a caption."""

    text: str
    size_mm: float = SMALL_MM
    token: str = "TARGET"
    bold: bool = False
    italic: bool = False


class Sign(NamedTuple):
    """A drawing in a caption, as `artwork` takes it."""

    symbol: str
    size: float = 1.0
    true_deg: float | None = None  # where it points; None for one that stays upright
    post_mm: float = 0.0  # so much of it above its origin is left off, with all below: a leader takes the post's place


class Face(NamedTuple):
    """All that a caption shows: signs side by side, and lines of words beside them."""

    lines: tuple[CaptionLine, ...] = ()
    signs: tuple[Sign, ...] = ()
    plate: str | None = None  # ALARM, WARNING or CAUTION


class Wish(NamedTuple):
    """A caption that asks for room."""

    key: Hashable
    rank: int
    place: LonLat
    face: Face
    manner: str = POINTED
    radius_mm: float = 0.0  # of its object; the leader starts there


class Caption(NamedTuple):
    """A caption that has found room. `box` and `leader` are those of the view for which it was placed."""

    wish: Wish
    face: Face  # less than the wish's, where there was no room for all
    spot: Spot  # of the wish's place
    box: CaptionBox
    leader: Sequence[Spot] = ()  # from the object to the box

    @property
    def offset(self) -> Spot:
        return self.box.x - self.spot[0], self.box.y - self.spot[1]


def lines_of(*lines: CaptionLine) -> tuple[CaptionLine, ...]:
    """Leaves out the lines without a text."""
    return tuple(line for line in lines if line.text)
