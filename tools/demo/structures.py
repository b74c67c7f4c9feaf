"""What is built in and over the water: lock and weir, bridge, harbour, ferry, cable and gauge."""

from __future__ import annotations

from typing import NamedTuple

from shapely.geometry import Point

from tools.demo import river
from tools.demo.plane import Course, Position, rectangle
from tools.demo.river import AXIS, BRIDGE, HARBOUR, LEFT, LOCK_LOWER_GATE, LOCK_UPPER_GATE, RIGHT, WEIR_ARM
from tools.demo.sheet import CLOSE, FAR, NEAR, OVERVIEW, Sheet
from tools.demo.waterway import KILOMETRES

UPSTREAM, DOWNSTREAM = 1, 2


class Signal(NamedTuple):
    """A signal station, which both the chart and the shore station's broadcasts describe."""

    along: float
    right: float
    category: int
    #: The traffic that it governs, as in `dirimp`.
    impact: int
    course: Course = AXIS

    @property
    def position(self) -> Position:
        return self.course.at(self.along, self.right)

    @property
    def facing_deg(self) -> int:
        return round(self.course.bearing(self.along) + (180 if self.impact == DOWNSTREAM else 0)) % 360


UPPER_LOCK_SIGNAL = Signal(LOCK_UPPER_GATE - 25, -44, category=6, impact=DOWNSTREAM)
LOWER_LOCK_SIGNAL = Signal(LOCK_LOWER_GATE + 25, -44, category=6, impact=UPSTREAM)
BRIDGE_SIGNAL = Signal(BRIDGE + 60, -86, category=8, impact=UPSTREAM)


def draw(sheet: Sheet) -> None:
    _lock_and_weir(sheet)
    _bridge(sheet)
    _berths(sheet)
    _crossings(sheet)
    for signal in (UPPER_LOCK_SIGNAL, LOWER_LOCK_SIGNAL, BRIDGE_SIGNAL):
        sheet.add("sistat", Point(signal.position), catsit=[signal.category], dirimp=[signal.impact], SCAMIN=NEAR)
    sheet.add(
        "wtwgag",
        AXIS.point(river.GAUGE, river.bank(river.GAUGE, LEFT) - 2),
        OBJNAM="Erlenfurt",
        catgag=[3],
        unlocd=_isrs("G0001", river.GAUGE),
        wtwdis=round(river.river_km(river.GAUGE), 2),
        hunits=KILOMETRES,
        SCAMIN=FAR,
    )


def _isrs(code: str, along: float) -> str:
    return f"ZZDEM00001{code}{round(10 * river.river_km(along)):05}"


def _lock_and_weir(sheet: Sheet) -> None:
    half = river.LOCK_HALF_WIDTH
    length, width = float(LOCK_LOWER_GATE - LOCK_UPPER_GATE), 2.0 * half
    named = {"OBJNAM": "Otterwerth Lock", "unlocd": _isrs("LOCK1", (LOCK_UPPER_GATE + LOCK_LOWER_GATE) / 2)}
    sheet.add("lokbsn", river.lock_chamber(), **named, horcll=length, horclw=width, SCAMIN=OVERVIEW)
    for gate in (LOCK_UPPER_GATE, LOCK_LOWER_GATE):
        sheet.add("gatcon", AXIS.across(gate, -half, half), CATGAT=4, HORCLR=width, SCAMIN=NEAR)
    walls = ((LEFT, 10, 10), (RIGHT, 90, 90))
    for side, above, below in walls:
        wall = AXIS.ribbon(side * half, side * (half + 4), (LOCK_UPPER_GATE - above, LOCK_LOWER_GATE + below))
        sheet.add("slcons", wall, catslc=18, watlev=2, SCAMIN=NEAR)
    house = rectangle(AXIS.at(LOCK_LOWER_GATE - 40, 36), AXIS.bearing(LOCK_LOWER_GATE), 24, 14)
    sheet.add("BUISGL", house, CONVIS=1, SCAMIN=NEAR)
    sheet.add("DAMCON", WEIR_ARM.ribbon(-70, 70, (river.WEIR - 6, river.WEIR + 6)), CATDAM=1, SCAMIN=OVERVIEW)
    sheet.add(
        "BUISGL", rectangle(WEIR_ARM.at(river.WEIR, 84), WEIR_ARM.bearing(river.WEIR), 36, 28), CONVIS=1, SCAMIN=NEAR
    )


def _bridge(sheet: Sheet) -> None:
    deck = (BRIDGE - 8, BRIDGE + 8)
    left, right = river.PIERS
    main_span = AXIS.ribbon(left, right, deck)
    sheet.add("bridge", main_span, CATBRG=[1], OBJNAM="Erlenfurt Bridge", VERCLR=9.1, HORCLR=98.0, SCAMIN=OVERVIEW)
    for side_span in ((-100, left), (right, 100)):
        sheet.add("bridge", AXIS.ribbon(*side_span, deck), CATBRG=[1], SCAMIN=OVERVIEW)
    for pier in river.piers():
        sheet.add("PYLONS", pier, CATPYL=5, WATLEV=2, SCAMIN=NEAR)
    footbridge = AXIS.ribbon(-46, 46, (river.LOCK_BRIDGE - 3, river.LOCK_BRIDGE + 3))
    sheet.add("bridge", footbridge, CATBRG=[9], OBJNAM="Otterwerth Footbridge", VERCLR=6.8, HORCLR=68.0, SCAMIN=FAR)


def _berths(sheet: Sheet) -> None:
    quay, end = river.HARBOUR_HALF_WIDTH, HARBOUR.end
    sheet.add("hrbbsn", HARBOUR.ribbon(-quay, quay, (330, end)), OBJNAM="Osier Harbour", SCAMIN=FAR)
    sheet.add("termnl", HARBOUR.ribbon(-quay - 95, -quay, (330, end)), cathaf=[10], SCAMIN=NEAR)
    sheet.add("berths", HARBOUR.line(-quay, (380, 640)), OBJNAM="1", catbrt=[1, 2], SCAMIN=CLOSE)
    sheet.add("berths", HARBOUR.line(quay, (end - 170, end - 20)), OBJNAM="2", catbrt=[2], clsdng=3, SCAMIN=CLOSE)
    sheet.add("berths", AXIS.line(river.TOWN_QUAY_OFFSET, river.TOWN_QUAY), catbrt=[3], SCAMIN=CLOSE)
    for along in (420, 600):
        sheet.add("CRANES", HARBOUR.point(along, -quay - 14), CATCRN=2, SCAMIN=CLOSE)
    for along, length in ((400, 80), (505, 90), (620, 70), (760, 110), (880, 70)):
        shed = rectangle(HARBOUR.at(along, -quay - 62), HARBOUR.bearing(along), length, 34)
        sheet.add("BUISGL", shed, CONVIS=1, SCAMIN=NEAR)
    for along in (25, 70, 115, 160):
        for inland in (48, 92):
            tank = HARBOUR.point(end - along, quay + inland).buffer(15, 4)
            sheet.add("SILTNK", tank, CATSIL=2, CONVIS=1, SCAMIN=NEAR)
    sheet.add("achare", AXIS.ribbon(48, 76, river.ANCHORAGE), catach=[1], OBJNAM="Heron Roads", SCAMIN=FAR)


def _crossings(sheet: Sheet) -> None:
    sheet.add("FERYRT", river.ferry_route().line(), CATFRY=1, SCAMIN=FAR)
    for side in (LEFT, RIGHT):
        shore = river.bank(river.FERRY, side)
        ramp = AXIS.ribbon(shore, shore + 22 * side, (river.FERRY - 8, river.FERRY + 8))
        sheet.add("SLCONS", ramp, CATSLC=12, WATLEV=2, SCAMIN=NEAR)
        sheet.add("PYLONS", AXIS.point(river.CABLE, 130 * side), CATPYL=1, SCAMIN=NEAR)
    sheet.add("cblohd", AXIS.across(river.CABLE, -130, 130), catcbl=1, VERCLR=19.5, SCAMIN=FAR)
