"""What stands on the canal: its bridges, its quay, its marks, and the lock with the file that describes it."""

from __future__ import annotations

from shapely.geometry import Point

from tools.demo import canal
from tools.demo.canal import AXIS, LARGE, LEFT, LOW_BRIDGE, LOWER_GATES, QUAY, QUAY_OFFSET, RIGHT, SMALL
from tools.demo.marks import CEVNI, INFORMATION, PROHIBITION, RECOMMENDATION, REGULATION, RESTRICTION
from tools.demo.plane import rectangle
from tools.demo.sheet import CLOSE, FAR, NEAR, OVERVIEW, Sheet
from tools.demo.structures import DOWNSTREAM, UPSTREAM, Signal

LOCK, VHF_CHANNEL = "Hazelmoor Lock", "22"
LOW_CLEARANCE_M = 6.0
LOCK_SIGNAL = Signal(LOWER_GATES + 12, -14, category=6, impact=UPSTREAM, course=AXIS)

FACILITY_FILE = "7X7DEMO1.XML"
#: No country has a code that begins with 0.
FACILITY = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<facility xmlns="http://www.openecdis.org/">
 <name>{LOCK}</name>
 <type>Lock</type>
 <description>Invented for the demo, as are its hours and its telephone number.</description>
 <communication_information>
  <contact>
   <phone>+00 000 12345</phone>
  </contact>
 </communication_information>
 <time_schedule>
  <type>Operation</type>
  <regular_schedule>
   <period>
    <days_with_common_schedule>
     <name_of_days>Monday Tuesday Wednesday Thursday Friday Saturday</name_of_days>
     <time_frame><start>06:00</start><end>22:00</end></time_frame>
    </days_with_common_schedule>
    <days_with_common_schedule>
     <name_of_days>Sunday</name_of_days>
     <time_frame><start>08:00</start><end>16:00</end></time_frame>
    </days_with_common_schedule>
   </period>
  </regular_schedule>
 </time_schedule>
</facility>
"""

#: Place, bank, `catnmk`, its function, and its figure. All face the traffic that comes from the river.
NOTICES = (
    (-850, LEFT, 32, REGULATION, "10"),
    (-990, LEFT, 39, RESTRICTION, f"{LOW_CLEARANCE_M:.1f}"),
    (-1170, RIGHT, 11, PROHIBITION, None),
    (-1400, LEFT, 37, REGULATION, VHF_CHANNEL),
    (-1440, RIGHT, 55, INFORMATION, None),
)


def draw(sheet: Sheet) -> None:
    _bridges(sheet)
    _quay(sheet)
    _lock(sheet)
    for along, side, category, function, figure in NOTICES:
        place = AXIS.point(along, canal.bank(along, side) + 8 * side)
        more = {"dirimp": [UPSTREAM], "SCAMIN": CLOSE, **({"INFORM": figure} if figure else {})}
        sheet.add("notmrk", place, catnmk=category, fnctnm=function, marsys=CEVNI, **more)


def _bridges(sheet: Sheet) -> None:
    for along, name, clearance in (
        (LOW_BRIDGE, "Mill Road Bridge", LOW_CLEARANCE_M),
        (canal.SECOND_BRIDGE, "Hazelmoor Bridge", 6.6),
    ):
        deck = AXIS.ribbon(-32, 32, (along - 6, along + 6))
        sheet.add("bridge", deck, CATBRG=[1], OBJNAM=name, VERCLR=clearance, HORCLR=46.0, SCAMIN=OVERVIEW)
        for impact, face, turn in ((DOWNSTREAM, -6, 0), (UPSTREAM, 6, 180)):
            facing = {"dirimp": [impact], "ORIENT": float(round(AXIS.bearing(along) + turn) % 360), "SCAMIN": CLOSE}
            sheet.add("notmrk", AXIS.point(along + face), catnmk=44, fnctnm=RECOMMENDATION, marsys=CEVNI, **facing)


def _quay(sheet: Sheet) -> None:
    sheet.add("berths", AXIS.line(QUAY_OFFSET, QUAY), OBJNAM="Mill Quay", catbrt=[1, 2], SCAMIN=CLOSE)
    mill = rectangle(AXIS.at(QUAY[1] - 50, QUAY_OFFSET - 34), AXIS.bearing(QUAY[1] - 50), 70, 26)
    sheet.add("BUISGL", mill, CONVIS=1, SCAMIN=NEAR)
    for along in (25, 47, 69):
        silo = AXIS.point(QUAY[0] + along, QUAY_OFFSET - 30).buffer(9, 4)
        sheet.add("SILTNK", silo, CATSIL=1, CONVIS=1, SCAMIN=NEAR)


def _lock(sheet: Sheet) -> None:
    for number, chamber in enumerate((LARGE, SMALL), start=1):
        sheet.add(
            "lokbsn",
            AXIS.ribbon(*chamber.sides, chamber.gates),
            OBJNAM=f"{LOCK} {number}",
            unlocd=f"ZZDEM00002LOCK{number}{round(10 * canal.km(chamber.middle)):05}",
            HORLEN=float(chamber.length_m),
            HORWID=float(chamber.width_m),
            horcll=chamber.length_m - 5.0,
            horclw=chamber.width_m - 0.5,
            TXTDSC=FACILITY_FILE,
            SCAMIN=OVERVIEW,
        )
        for gate in chamber.gates:
            sheet.add("gatcon", AXIS.across(gate, *chamber.sides), CATGAT=4, HORCLR=float(chamber.width_m), SCAMIN=NEAR)
    radio = AXIS.ribbon(-25, 46, canal.LOCK_REACH)
    sheet.add("comare", radio, OBJNAM=LOCK, catcom=[5], COMCHA=VHF_CHANNEL, TXTDSC=FACILITY_FILE, SCAMIN=FAR)
    sheet.add("sistat", Point(LOCK_SIGNAL.position), catsit=[LOCK_SIGNAL.category], dirimp=[UPSTREAM], SCAMIN=NEAR)
    house = rectangle(AXIS.at(LARGE.middle, -30), AXIS.bearing(LARGE.middle), 20, 11)
    sheet.add("BUISGL", house, CONVIS=1, SCAMIN=NEAR)
