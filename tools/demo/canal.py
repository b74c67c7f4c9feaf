"""The lie of the canal, which goes straight on where the river bends towards its own lock.

As on the river, places are metres along the axis, rising downstream, and metres towards the right bank.
"""

from __future__ import annotations

from typing import NamedTuple

from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from tools.demo.plane import LEFT, RIGHT, Course, eased, moved

NAME = "Demo Canal (invented)"

#: Below JUNCTION this is the river's axis, so that a vessel can sail both on one course.
AXIS = Course(
    (-3900, 2100),
    (-2800, 1650),
    moved((-740, 826), 300, 1400),
    (-740, 826),
    (-500, 540),
    (230, -330),
    (930, -470),
    (1330, 80),
    (1750, 620),
    bend=135,
    zero=(0, 0),
)
JUNCTION = -400
SPAN = AXIS.start, JUNCTION
HALF_WIDTH, FAIRWAY_HALF_WIDTH = 25, 18

LOW_BRIDGE, SECOND_BRIDGE = -1085, -3000
QUAY, QUAY_OFFSET = (-1330, -1140), -40
LOWER_GATES = -1600
#: The lock with its two outer harbours, where the banks are walls.
LOCK_REACH = -1930, -1420


class Chamber(NamedTuple):
    #: Of its centre line.
    offset: float
    length_m: float
    width_m: float

    @property
    def gates(self) -> tuple[float, float]:
        return LOWER_GATES - self.length_m, LOWER_GATES

    @property
    def sides(self) -> tuple[float, float]:
        return self.offset - self.width_m / 2, self.offset + self.width_m / 2

    @property
    def middle(self) -> float:
        return LOWER_GATES - self.length_m / 2


LARGE, SMALL = Chamber(0, 135, 14), Chamber(25, 90, 10.5)

_WIDTH = {
    LEFT: (
        (QUAY[0] - 45, HALF_WIDTH),
        (QUAY[0], -QUAY_OFFSET),
        (QUAY[1], -QUAY_OFFSET),
        (QUAY[1] + 45, HALF_WIDTH),
        (-850, HALF_WIDTH),
        (-550, 42),
    ),
    RIGHT: ((LOCK_REACH[0] - 90, HALF_WIDTH), (LOCK_REACH[0], 46), (LOCK_REACH[1], 46), (-1340, HALF_WIDTH)),
}


def km(along: float) -> float:
    return 12.4 + along / 1000


def bank(along: float, side: int) -> float:
    return side * eased(_WIDTH[side], along)


def fairway() -> Polygon:
    def limit(along: float, side: int) -> float:
        upper, lower = LARGE.gates
        half = LARGE.width_m / 2
        knots = (upper - 90, FAIRWAY_HALF_WIDTH), (upper - 10, half), (lower + 10, half)
        return side * eased((*knots, (lower + 90, FAIRWAY_HALF_WIDTH)), along)

    return AXIS.ribbon(lambda along: limit(along, LEFT), lambda along: limit(along, RIGHT), SPAN)


def within_banks(inset: float = 0) -> Polygon:
    return AXIS.ribbon(lambda along: bank(along, LEFT) + inset, lambda along: bank(along, RIGHT) - inset, SPAN)


def walled() -> BaseGeometry:
    """Where the water is deep right up to the bank."""
    return unary_union([AXIS.ribbon(-30, 52, LOCK_REACH), AXIS.ribbon(QUAY_OFFSET - 6, 0, QUAY)])


def lock_sides() -> list[Polygon]:
    """The ground beside the chambers, shaped as funnels, and the pier between them."""
    upper, lower = LARGE.gates[0] - 8, LOWER_GATES + 8
    (left, pier_left), (pier_right, right) = LARGE.sides, SMALL.sides
    nose, small_upper = (pier_left + pier_right) / 2, SMALL.gates[0] - 8
    outlines = (
        ((upper - 60, -30), (upper, left), (lower, left), (lower + 60, -30)),
        ((small_upper - 45, 52), (small_upper, right), (lower, right), (lower + 45, 52)),
        (
            (upper - 25, nose),
            (upper, pier_left),
            (lower, pier_left),
            (lower + 25, nose),
            (lower, pier_right),
            (upper, pier_right),
        ),
    )
    return [Polygon([AXIS.at(*corner) for corner in outline]) for outline in outlines]
