"""The lie of the river: its courses, where things stand along them, and the outline of all water.

The river flows east. Places are metres along the axis from the middle of the cell, and metres towards the right bank.
"""

from __future__ import annotations

from functools import cache

from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from tools.demo import canal
from tools.demo.plane import LEFT, RIGHT, Course, eased, ripple

NAME = "Demo River (invented)"
LIMIT = box(-3550, -2300, 3550, 2300)

AXIS = Course(
    (-3900, -350),
    (-3050, -520),
    (-2350, -150),
    (-1800, 400),
    (-500, 540),
    (230, -330),
    (930, -470),
    (1330, 80),
    (1750, 620),
    (2500, 700),
    (3050, 250),
    (3900, 150),
    bend=135,
    zero=(0, 0),
)
WEIR_ARM = Course((-1950, 240), (-1680, 400), (-1400, 130), (-1000, 60), (-700, 280), (-380, 330), (-200, 180), bend=85)
HARBOUR = Course((330, -345), (60, -370), (-620, -440), bend=40)
HARBOUR_HALF_WIDTH = 42

LOCK_UPPER_GATE, LOCK_LOWER_GATE, LOCK_HALF_WIDTH = -1400, -1200, 12
WEIR = 880
BRIDGE, PIERS = 640, (-52, 52)
LOCK_BRIDGE = -1040
TOWN_QUAY, TOWN_QUAY_OFFSET = (760, 930), -76
GAUGE = 290
FERRY = 1290
CABLE = 2180
ANCHORAGE = (2550, 2900)
WIND_STRETCH = (1420, 2060)
FOG_STRETCH = (-3400, -2100)

_HALF_WIDTH = (
    (-3000, 72),
    (-2250, 80),
    (-1700, 34),
    (-950, 34),
    (-430, 82),
    (100, 76),
    (640, 78),
    (1290, 74),
    (1750, 88),
    (2300, 76),
    (2720, 90),
    (3400, 72),
)
_FAIRWAY_HALF_WIDTH = (
    (-2250, 42),
    (-1750, 26),
    (-1500, 26),
    (-1410, 11),
    (-1190, 11),
    (-1100, 26),
    (-900, 26),
    (-400, 44),
)
#: Where the banks are built, and so are even.
_WILDNESS = (
    (-2200, 1),
    (-1800, 0),
    (-900, 0),
    (-500, 1),
    (200, 1),
    (500, 0),
    (950, 0),
    (1150, 0.6),
    (1290, 0),
    (1450, 1),
)


def river_km(along: float) -> float:
    return 42 + along / 1000


def bank(along: float, side: int) -> float:
    """The offset of the main channel's bank."""
    return side * (eased(_HALF_WIDTH, along) + 8 * eased(_WILDNESS, along) * ripple(along, side))


def weir_arm_bank(along: float, side: int) -> float:
    return side * (58 + 8 * ripple(along, 2 * side))


def fairway_limit(along: float, side: int) -> float:
    return side * eased(_FAIRWAY_HALF_WIDTH, along)


def fairway() -> Polygon:
    return AXIS.ribbon(lambda along: fairway_limit(along, LEFT), lambda along: fairway_limit(along, RIGHT))


def ferry_route() -> Course:
    return Course(AXIS.at(FERRY, bank(FERRY, RIGHT)), AXIS.at(FERRY, bank(FERRY, LEFT)), bend=10)


def harbour_basin() -> Polygon:
    return HARBOUR.ribbon(-HARBOUR_HALF_WIDTH, HARBOUR_HALF_WIDTH)


def lock_chamber() -> Polygon:
    return AXIS.ribbon(-LOCK_HALF_WIDTH, LOCK_HALF_WIDTH, (LOCK_UPPER_GATE, LOCK_LOWER_GATE))


def lock_sides() -> list[Polygon]:
    """The ground on both sides of the chamber, which narrows the canal like a funnel."""
    upper, lower = LOCK_UPPER_GATE - 12, LOCK_LOWER_GATE + 12
    outline = ((upper - 45, 40), (upper, LOCK_HALF_WIDTH), (lower, LOCK_HALF_WIDTH), (lower + 45, 40))
    return [Polygon([AXIS.at(along, side * out) for along, out in outline]) for side in (LEFT, RIGHT)]


def piers() -> list[Polygon]:
    outline = ((-16, 0), (-11, 3), (11, 3), (16, 0), (11, -3), (-11, -3))
    return [Polygon([AXIS.at(BRIDGE + along, pier + right) for along, right in outline]) for pier in PIERS]


def groynes() -> list[Polygon]:
    fields = ((RIGHT, range(1480, 2130, 90)), (LEFT, range(-3250, -2500, 100)), (LEFT, range(2950, 3500, 100)))
    return [
        Polygon(
            [
                AXIS.at(along - 4, bank(along, side) + 4 * side),
                AXIS.at(along + 4, bank(along, side) + 4 * side),
                AXIS.at(along - 4, 56 * side),
                AXIS.at(along - 8, 56 * side),
            ]
        )
        for side, places in fields
        for along in places
    ]


@cache
def water() -> BaseGeometry:
    main = AXIS.ribbon(lambda along: bank(along, LEFT), lambda along: bank(along, RIGHT))
    arm = WEIR_ARM.ribbon(lambda along: weir_arm_bank(along, LEFT), lambda along: weir_arm_bank(along, RIGHT))
    # Growing and shrinking blunts the spits of land where two waters join.
    joined = unary_union([main, arm, harbour_basin(), canal.within_banks()]).buffer(9, 4).buffer(-9, 4).simplify(0.15)
    return joined.difference(unary_union([*lock_sides(), *canal.lock_sides()])).intersection(LIMIT)


@cache
def land() -> BaseGeometry:
    return LIMIT.difference(water())
