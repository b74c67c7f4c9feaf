"""Buoys, beacons and notice marks, after CEVNI: red on the right side going downstream, green on the left."""

from __future__ import annotations

from shapely.geometry import Point

from tools.demo import river
from tools.demo.river import AXIS, BRIDGE, LEFT, RIGHT
from tools.demo.sheet import CLOSE, NEAR, Sheet
from tools.demo.structures import DOWNSTREAM, UPSTREAM

RED, GREEN = 3, 4
PROHIBITION, REGULATION, RESTRICTION, RECOMMENDATION, INFORMATION = 1, 2, 3, 4, 5
CEVNI = 11

#: Place, side, and whether it is lit.
BUOYS = (
    (-3300, RIGHT, False),
    (-2900, LEFT, True),
    (-2500, RIGHT, False),
    (-2400, LEFT, False),
    (-2080, RIGHT, True),
    (-560, RIGHT, True),
    (-440, LEFT, False),
    (1180, RIGHT, True),
    (1430, LEFT, True),
    (2090, RIGHT, False),
    (2400, RIGHT, True),
    (2500, LEFT, False),
    (3100, LEFT, True),
    (3300, RIGHT, False),
    (3700, LEFT, False),
)
#: Place, bank, `catnmk`, its function, the traffic that it faces, and its figure.
BANK_NOTICES = (
    (-2300, RIGHT, 37, REGULATION, DOWNSTREAM, "20"),
    (-1900, LEFT, 32, REGULATION, DOWNSTREAM, "8"),
    (-1560, RIGHT, 31, REGULATION, DOWNSTREAM, None),
    (-880, LEFT, 3, PROHIBITION, UPSTREAM, None),
    (-330, LEFT, 8, PROHIBITION, UPSTREAM, None),
    (480, RIGHT, 39, RESTRICTION, DOWNSTREAM, "9.1"),
    (820, LEFT, 11, PROHIBITION, UPSTREAM, None),
    (1060, RIGHT, 54, INFORMATION, DOWNSTREAM, None),
    (2120, LEFT, 51, INFORMATION, DOWNSTREAM, None),
    (2540, RIGHT, 71, INFORMATION, DOWNSTREAM, None),
)


def draw(sheet: Sheet) -> None:
    for along, side, lit in BUOYS:
        place = AXIS.point(along, river.fairway_limit(along, side) + 5 * side)
        shape, category = (2, 7) if side == RIGHT else (1, 8)
        sheet.add("boylat", place, BOYSHP=shape, catlam=category, COLOUR=[_colour(side)], marsys=CEVNI, SCAMIN=NEAR)
        _equipment(sheet, place, side, lit=lit)
    for place, side, category in (
        (river.HARBOUR.point(235, 54), RIGHT, 21),
        (AXIS.point(-3050, river.bank(-3050, RIGHT) + 6), RIGHT, 5),
        (AXIS.point(2330, river.bank(2330, LEFT) - 6), LEFT, 6),
    ):
        sheet.add("bcnlat", place, BCNSHP=1, catlam=category, COLOUR=[_colour(side)], marsys=CEVNI, SCAMIN=NEAR)
        _equipment(sheet, place, side, lit=True)
    _notices(sheet)


def _colour(side: int) -> int:
    return RED if side == RIGHT else GREEN


def _equipment(sheet: Sheet, place: Point, side: int, *, lit: bool) -> None:
    sheet.add("TOPMAR", place, TOPSHP=5 if side == RIGHT else 1, COLOUR=[_colour(side)], SCAMIN=NEAR)
    if lit:
        sheet.add("LIGHTS", place, COLOUR=[_colour(side)], LITCHR=2, SIGGRP="(1)", SIGPER=4.0, SCAMIN=NEAR)


def _notices(sheet: Sheet) -> None:
    def notice(place: Point, category: int, function: int, **more: object) -> None:
        sheet.add("notmrk", place, catnmk=category, fnctnm=function, marsys=CEVNI, **more)

    for along, side, category, function, impact, figure in BANK_NOTICES:
        place = AXIS.point(along, river.bank(along, side) + 12 * side)
        notice(place, category, function, dirimp=[impact], SCAMIN=NEAR, **({"INFORM": figure} if figure else {}))
    for along, category in ((520, 52), (1250, 2)):
        place = river.WEIR_ARM.point(along, river.weir_arm_bank(along, RIGHT) + 12)
        notice(place, category, INFORMATION if category == 52 else PROHIBITION, SCAMIN=NEAR)
    for impact, face, turn, closed_side in ((DOWNSTREAM, -8, 0, RIGHT), (UPSTREAM, 8, 180, LEFT)):
        facing = {"dirimp": [impact], "ORIENT": float(round(AXIS.bearing(BRIDGE) + turn) % 360), "SCAMIN": CLOSE}
        notice(AXIS.point(BRIDGE + face, 20 * closed_side), 44, RECOMMENDATION, **facing)
        notice(AXIS.point(BRIDGE + face, 66 * closed_side), 1, PROHIBITION, **facing)
