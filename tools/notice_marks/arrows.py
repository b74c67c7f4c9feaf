"""Arrows and waterway diagrams. The reader's own vessel comes from below."""

from __future__ import annotations

from tools.notice_marks.svg import box, line, moved, shape, turned


def head(x: float, y: float, heading: float = 0, size: float = 16) -> str:
    """An arrowhead with its tip at x, y."""
    return moved(turned(shape(f"M0 0L{size * 0.55:g} {size:g}H{-size * 0.55:g}Z"), heading), x, y)


def arrow(x: float, tail: float, tip: float, width: float = 6, size: float = 16) -> str:
    """An arrow up or down, from y = tail to y = tip."""
    up = tip < tail
    neck = tip + (size - 1 if up else 1 - size)
    return line(f"M{x:g} {tail:g}V{neck:g}", width) + head(x, tip, 0 if up else 180, size)


def convoy_arrow(x: float, tail: float) -> str:
    """Two short arrows up, one behind the other."""
    return arrow(x, tail, tail - 18, 6, 11) + arrow(x, tail - 19, tail - 37, 6, 11)


def junction(main: str, secondary: str, reach: float = 35) -> str:
    """Wide and narrow arms from the middle, each named by a letter of NESW."""

    def arm(letter: str, width: float) -> str:
        middle = -reach / 2 if letter in "NW" else reach / 2
        return box(width, reach, 0, middle) if letter in "NS" else box(reach, width, middle, 0)

    arms = [arm(letter, 18) for letter in main] + [arm(letter, 7) for letter in secondary]
    return shape(box(18, 18) + "".join(arms))


OVERTAKING = arrow(-10, 24, -6) + arrow(10, 6, -25)
CONVOYS_OVERTAKING = convoy_arrow(-10, 26) + convoy_arrow(10, 11)
PASSING = arrow(-10, -23, 24) + arrow(10, 23, -24)
CONVOYS_PASSING = arrow(-10, -4, 20, 10, 15) + arrow(10, 4, -20, 10, 15)

RIGHTWARD = turned(arrow(0, 31, -33, 12, 30), 90)
MOVE_TO_PORT = line("M10 25V12L-10 -3V-11", 7) + head(-10, -26)
KEEP_TO_PORT = arrow(-10, 25, -25, 7) + line("M10 -25v7m0 5v7m0 5v10", 6) + head(10, 25, 180)
CROSS_TO_PORT = line("M10 25V9L-10 -6V-12", 7) + head(-10, -26, 0, 15)
CROSS_TO_PORT += line("M10 -25v7m0 4v5l-4 3M-6 6l-4 3v4", 5.5) + head(-10, 26, 180, 14)

TURNING = line("M6 20A21 21 0 1 1 15 -14", 5.5) + head(24, -1, 148, 16)
TURNING += line("M-1 9A8.5 8.5 0 1 0 -2 -8", 5) + head(-13, -1, 240, 12)

BREADTH = line("M-12 0H12", 4) + line("M-13 -9V9", 4) + head(15, 0, 90, 12)
BETWEEN = line("M-13 0H13", 4) + line("M-13 -9V9M13 -9V9", 4)
