"""The land: a town and some villages with their streets and houses, roads, a railway, woods and lakes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from tools.demo import canal, river
from tools.demo.plane import LEFT, RIGHT, Course, Position, bearing, moved, parts, patch, rectangle, ripple
from tools.demo.river import AXIS, BRIDGE, FERRY
from tools.demo.sheet import CLOSE, FAR, NEAR, OVERVIEW, Sheet

TOWN, VILLAGE = 4, 3
BLOCK = 105
#: Houses this near the water can be seen from it, and so are charted as conspicuous.
WATERFRONT = 150


class Settlement(NamedTuple):
    name: str | None
    category: int
    outline: Polygon
    #: A crossroads, and the direction of the street through it, from which the other streets are laid out.
    centre: Position
    direction_deg: float


SETTLEMENTS = (
    Settlement(
        "Erlenfurt",
        TOWN,
        patch(
            (60, -120),
            (380, -420),
            (1000, -420),
            (1050, -40),
            (900, 200),
            (860, 480),
            (480, 560),
            (330, 330),
            (90, 260),
        ),
        (540, 20),
        8,
    ),
    Settlement(
        None, TOWN, patch((230, -440), (900, -480), (930, -720), (640, -800), (480, -900), (230, -740)), (470, -640), 12
    ),
    Settlement(
        "Weidenlohe",
        VILLAGE,
        patch((-1420, -330), (-1130, -220), (-900, -380), (-1020, -620), (-1380, -600)),
        (-1180, -420),
        20,
    ),
    Settlement(
        "Reiherbrook",
        VILLAGE,
        patch((2050, 1000), (2150, 1350), (2600, 1400), (2700, 1050), (2400, 880)),
        (2350, 1130),
        0,
    ),
    Settlement(
        "Binsenried",
        VILLAGE,
        patch((-3100, 50), (-2950, 400), (-2550, 420), (-2520, 130), (-2800, -120)),
        (-2800, 170),
        150,
    ),
)


def _ramp(bridge: float, side: int) -> tuple[Position, Position]:
    return canal.AXIS.at(bridge, 130 * side), canal.AXIS.at(bridge, 32 * side)


MAIN_ROADS = (
    Course((900, 2400), (780, 1300), (600, 450), (540, 20), AXIS.at(BRIDGE, -190), AXIS.at(BRIDGE, -100), bend=30),
    Course(AXIS.at(BRIDGE, 100), (470, -640), (430, -1000), (700, -1700), (620, -2400), bend=40),
    Course((-3700, -1000), (-2500, -850), (-1700, -420), (-1180, -420), (-750, -680), (0, -640), (470, -640), bend=70),
    Course((-3700, 200), (-2800, 170), (-2000, 760), (-900, 640), *_ramp(canal.LOW_BRIDGE, RIGHT), bend=40),
    Course((540, 20), (200, 200), (-250, 760), (-500, 900), *_ramp(canal.LOW_BRIDGE, LEFT), bend=40),
    Course((600, 450), (1150, 620), (1600, 1050), (2350, 1130), (3700, 800), bend=110),
)
LANES = (
    Course((-2800, 170), (-2750, 900), *_ramp(canal.SECOND_BRIDGE, RIGHT), bend=40),
    Course((-2200, 2400), *_ramp(canal.SECOND_BRIDGE, LEFT), bend=40),
    Course((540, 20), (860, -20), AXIS.at(FERRY, -190), AXIS.at(FERRY, -96), bend=25),
    Course(AXIS.at(FERRY, 96), AXIS.at(FERRY, 260), bend=10),
    Course((470, -640), (950, -690), AXIS.at(FERRY, 255), (1800, -250), (2600, -100), (3700, -500), bend=40),
    Course((-1180, -420), (-1130, -200), river.WEIR_ARM.at(river.WEIR, 100), bend=40),
    Course((-1180, -420), (-1350, -900), (-1200, -2400), bend=90),
)
RAILWAY = Course((-3700, -1300), (-1900, -880), (-500, -760), (900, -900), (2200, -800), (3700, -1100), bend=250)
LAKES = (
    patch((-800, -110), (-640, 40), (-420, 60), (-330, -90), (-470, -60), (-600, -90), (-720, -200)),
    patch((-1500, -130), (-1330, -90), (-1290, -170), (-1450, -220)),
    patch((-60, 560), (60, 690), (250, 700), (230, 600), (80, 560), (20, 470)),
    patch((1480, -90), (1640, 200), (1900, 330), (2000, 130), (1780, 30), (1680, -170)),
    patch((-2350, -420), (-2050, -130), (-1830, -120), (-1950, -380), (-2200, -560)),
)
#: From the source to the mouth.
BROOKS = (
    Course((-500, 2400), (-150, 1300), (-330, 800), (-160, 560), AXIS.at(-330), bend=70),
    Course((1500, 2400), (1100, 1300), (1190, 700), (1010, 380), (1090, 120), AXIS.at(1560), bend=60),
    Course((-2100, -2400), (-1500, -1100), (-880, -720), (-800, -330), (-860, -130), (-830, 190), bend=60),
    Course((1900, -2400), (1500, -1000), (1230, -720), AXIS.at(1080), bend=60),
)
WOODS = (
    patch((-1480, 340), (-1000, 410), (-760, 390), (-1020, 170), (-1330, 180)),
    patch((-150, 800), (150, 1300), (620, 1100), (520, 680), (250, 800)),
    patch((980, 120), (950, 470), (1350, 600), (1330, 380), (1130, 130)),
    patch((-2000, 900), (-1900, 1700), (-900, 1900), (-300, 1400), (-700, 880), (-1300, 1000)),
    patch((1100, -780), (1350, -480), (2000, -400), (2500, -600), (1900, -750)),
    patch((-900, -1000), (-1000, -1700), (-100, -1900), (350, -1300), (100, -950)),
)


def draw(sheet: Sheet) -> None:
    dry = river.land().buffer(-16, 4).simplify(0.5)
    roads = [road.line(step=30) for road in (*MAIN_ROADS, *LANES)]
    for index, road in enumerate(roads):
        major = index < len(MAIN_ROADS)
        sheet.add("ROADWY", road, CATROD=2 if major else 3, SCAMIN=FAR if major else NEAR)
    railway = RAILWAY.line(step=60)
    sheet.add("RAILWY", railway, SCAMIN=FAR)
    for lake in LAKES:
        sheet.add("LAKARE", lake, SCAMIN=FAR)
    for brook in BROOKS:
        winding = brook.line(lambda along: 26 * ripple(1.6 * along, 3), step=16)
        sheet.add("RIVERS", winding.difference(river.water()), SCAMIN=FAR)
    for wood in WOODS:
        sheet.add("VEGATN", wood.intersection(dry), CATVEG=[6], SCAMIN=NEAR)
    for settlement in SETTLEMENTS:
        _settlement(sheet, settlement, dry, [*roads, railway])
    sheet.add("LNDMRK", Point(590, -130), CATLMK=[20], FUNCTN=[20], CONVIS=1, SCAMIN=NEAR)


def _settlement(sheet: Sheet, settlement: Settlement, dry: BaseGeometry, roads: list[LineString]) -> None:
    area = max(parts(settlement.outline.intersection(dry), "Polygon"), key=lambda part: part.area)
    name = {"OBJNAM": settlement.name} if settlement.name else {}
    sheet.add("BUAARE", area, CATBUA=settlement.category, SCAMIN=OVERVIEW, **name)

    beside_roads = unary_union(roads).buffer(32, 2)
    streets = [
        street
        for line in _street_grid(settlement)
        for street in parts(line.intersection(area.buffer(-12, 2)), "LineString")
        if street.length > 70 and street.intersection(beside_roads).length < street.length / 2
    ]
    for street in streets:
        sheet.add("ROADWY", street, CATROD=6, SCAMIN=CLOSE)

    # A green by the gauge leaves room for its reading.
    green = AXIS.point(river.GAUGE + 20, -130).buffer(85, 4)
    plots = prep(area.difference(unary_union([*roads, *streets, green]).buffer(7, 2)))
    houses: list[Polygon] = []
    waterfront = prep(river.water().buffer(WATERFRONT, 4))
    for house in _house_sites(settlement):
        if plots.contains(house) and all(house.distance(other) > 4 for other in houses):
            houses.append(house)
            sheet.add("BUISGL", house, CONVIS=1 if waterfront.intersects(house) else 2, SCAMIN=CLOSE)


def _on_grid(settlement: Settlement, ahead: float, right: float) -> Position:
    """A place in blocks from the centre, on a grid that is bent so as not to look planned."""
    bent_ahead = BLOCK * (ahead + 0.3 * math.sin(right * 0.8) + 0.025 * right**2)
    bent_right = BLOCK * (right * (1.15 + 0.04 * ahead) + 0.2 * math.sin(ahead * 0.9))
    return moved(settlement.centre, settlement.direction_deg, bent_ahead, bent_right)


def _street_grid(settlement: Settlement) -> Iterator[LineString]:
    steps = [step / 3 for step in range(-18, 19)]
    for street in range(-5, 6):
        yield LineString([_on_grid(settlement, street, step) for step in steps])
        yield LineString([_on_grid(settlement, step, street) for step in steps])


def _house_sites(settlement: Settlement) -> Iterator[Polygon]:
    """Houses along the streets, fewer towards the outskirts."""
    # Only random() itself is promised to give the same numbers in every version of Python.
    chance = Random(round(settlement.centre[0])).random
    for row in range(-5, 5):
        for column in range(-5, 5):
            for ahead, right in ((a, r) for a in (0.2, 0.5, 0.8) for r in (0.22, 0.5, 0.78) if (a, r) != (0.5, 0.5)):
                site = _on_grid(settlement, row + ahead, column + right)
                street = bearing(site, _on_grid(settlement, row + ahead, column + right + 0.1))
                length, width = 16 + 14 * chance(), 12 + 8 * chance()
                if chance() > 0.1 + 0.11 * math.hypot(row + ahead, column + right):
                    yield rectangle(site, street, length, width)
