"""The boards that pictograms are put on."""

from __future__ import annotations

from tools.notice_marks.svg import (
    BLACK,
    BLUE,
    RED,
    WHITE,
    Sign,
    box,
    circle,
    inked,
    line,
    outlined,
    rhombus,
    scaled,
    shape,
)

Size = tuple[int, int]

SQUARE = (70, 70)
PORTRAIT = (58, 70)
# A triangle at the side, placed for a square board, hides little more than this one's border.
LANDSCAPE = (92, 70)
GENERIC = (36, 36)

BORDER = 8


def board(size: Size, colour: str, face: str = "") -> Sign:
    edge = box(*size)
    return Sign(*size, inked(colour, shape(edge)) + face + outlined(edge))


def red_bordered(face: str, size: Size = SQUARE, border: int = BORDER) -> Sign:
    field = box(size[0] - 2 * border, size[1] - 2 * border)
    return board(size, RED, inked(WHITE, shape(field)) + face)


def diagonal(size: Size, inset: float, width: float) -> str:
    x, y = size[0] / 2 - inset, size[1] / 2 - inset
    return line(f"M{-x:g} {-y:g}L{x:g} {y:g}", width)


def prohibition(pictogram: str, size: Size = SQUARE, border: int = BORDER) -> Sign:
    """The pictogram lies over the slash, as on the bank."""
    return red_bordered(inked(RED, diagonal(size, border - 2, 6)) + inked(BLACK, pictogram), size, border)


def obligation(pictogram: str, size: Size = SQUARE) -> Sign:
    """The board of groups B and C."""
    return red_bordered(inked(BLACK, pictogram), size)


def blue(pictogram: str, size: Size = SQUARE) -> Sign:
    return board(size, BLUE, inked(WHITE, pictogram))


def permission(pictogram: str) -> Sign:
    """A blue board whose pictogram was sized for a red border, and takes up the border's room."""
    return blue(scaled(pictogram, 1.15))


def disc(face: str) -> Sign:
    return Sign(*SQUARE, inked(RED, shape(circle(35))) + face + outlined(circle(35)))


def round_prohibition(pictogram: str) -> Sign:
    return disc(inked(WHITE, shape(circle(28))) + inked(RED, diagonal(SQUARE, 14, 6)) + inked(BLACK, pictogram))


def diamond(colour: str, face: str = "") -> Sign:
    return Sign(*SQUARE, inked(colour, shape(rhombus(35))) + face + outlined(rhombus(35)))


def halved_diamond(left: str, right: str) -> Sign:
    return diamond(left, inked(right, shape("M0 -35L35 0L0 35Z")))
