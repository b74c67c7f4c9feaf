"""A canal with one of each thing that the river ahead shows, and vessels on it."""

from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from tests.support.canals import CANAL, JUNE_15, area, barge, canal, surroundings

FACILITY = """<facility><communication_information><contact><phone>+43 1 234</phone></contact>
<radio_communication><channel>18</channel></radio_communication></communication_information>
<time_schedule><type>Operation</type>
<individual_schedule><day><date>2026-06-15</date><time_frame><start>08:00</start><end>12:00</end></time_frame>
<remark>Repairs</remark></day></individual_schedule><regular_schedule>
<period><from>2026-04-01</from><to>2026-10-31</to><days_with_common_schedule>
<name_of_days>Monday Tuesday Wednesday Public Holidays</name_of_days>
<time_frame><start>06:00</start><end>22:00</end></time_frame></days_with_common_schedule></period>
<period><from>2026-11-01</from><to>2027-03-31</to><days_with_common_schedule><name_of_days>Monday</name_of_days>
<time_frame><start>09:00</start><end>15:00</end></time_frame></days_with_common_schedule></period>
</regular_schedule></time_schedule></facility>"""


def busy_canal(folder):
    cell = canal(0, 12_000)
    cell.add("bridge", area(2000, 2020), OBJNAM="Low Bridge", VERCLR=5.8)
    cell.add("bridge", area(3000, 3020, -60, 0), VERCLR=9.0)
    cell.add("bridge", area(3000, 3020, 0, 60), VERCLR=5.0)
    cell.add("bridge", area(10_000, 10_020), VERCLR=9.5)
    for from_m, to_m, depth_m in ((0, 3800, 4.0), (3800, 3900, 2.0), (3900, 12_000, 4.0)):
        cell.add("DEPARE", area(from_m, to_m), DRVAL1=depth_m, DRVAL2=5.0)
    cell.add("resare", area(4000, 4400), restrn=[30])
    cell.add("lokbsn", area(6000, 6085, -26, -14), OBJNAM="Alder Lock", horcll=85.0, horclw=12.0)
    cell.add("lokbsn", area(6000, 6200, 4, 16), OBJNAM="Birch Lock", horcll=200.0, horclw=12.0, TXTDSC="LOCK.XML")
    (folder / "cells").mkdir()
    (folder / "cells" / "LOCK.XML").write_text(FACILITY)
    return surroundings(folder, cell)


def _fix(time, metres, right_m, speed_ms, askew_deg=0, **more):
    course_deg = (CANAL.true_deg(metres) + 180 * (speed_ms < 0) + askew_deg) % 360
    return Fix(time, *CANAL.at(metres, right_m), abs(speed_ms) * 3600 / 1852, course_deg, course_deg, **more)


def afloat(metres, right_m, speed_ms, askew_deg=0, blue_sign=None, hazard=None, later_s=0, name="ANNA"):
    """A vessel of 80 m, with its bow 60 m ahead of its antenna. A negative speed is towards us."""
    fix = _fix(JUNE_15 + later_s, metres, right_m, speed_ms, askew_deg, blue_sign=blue_sign)
    return fix, Particulars(name, inland=True, antenna=(60, 20, 4, 4), hazard=hazard)


def sailing(around, metres, *others, later_s=0, age_s=0, **heard):
    """The picture of a ship that is 6 m high and 2.5 m deep, and keeps 10 m to starboard of the axis at 3 m/s."""
    now = JUNE_15 + later_s
    vessels = [Vessel(2 + number, now, *other) for number, other in enumerate(others)]
    own = Vessel(1, now, _fix(now - age_s, metres, 10, 3), barge(6.0, 2.5))
    charted = {"waterways": around.waterways, "landmarks": around.landmarks} if around else {}
    return Snapshot(now, vessels, own, **charted, **heard)
