"""An invented canal in real cells. Places are metres along `rivers.STRAIGHT`, and metres to its right."""

import math

from shapely.geometry import LineString, Point, Polygon

from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from tests.support.cells import imported
from tests.support.rivers import STRAIGHT as CANAL
from tools.s57 import Cell

UP, DOWN = 1, 2  # dirimp
RIGHT_BUOY, LEFT_BUOY = 7, 8
JUNE_15 = 1781517600.0  # 2026, 10:00 UTC


def area(from_m, to_m, left_m=-60, right_m=60):
    return Polygon(CANAL.line(from_m, to_m, left_m) + CANAL.line(to_m, from_m, right_m))


def point(metres, right_m=0):
    return Point(CANAL.at(metres, right_m))


def canal(from_m=0, to_m=9000, name="XX7AA001", backwards=False, **header):
    """Its km are 50 at 0 m, and rise. `backwards` draws the axis against them."""
    cell = Cell(name, **header)
    cell.add("M_COVR", area(from_m, to_m, -400, 400), CATCOV=1)
    cell.add("FAIRWY", area(from_m, to_m, -30, 30))
    cell.add("wtwaxs", LineString(CANAL.line(*((to_m, from_m) if backwards else (from_m, to_m)))), OBJNAM="Aa")
    for metres in range(from_m, to_m + 1, 500):
        cell.add("dismar", point(metres), CATDIS=1, hunits=3, wtwdis=50 + metres / 1000)
    return cell


def buoyed(cell, falls_with_km=True):
    """The water runs towards the higher km, or towards the lower."""
    for metres in (1000, 3000, 5000):
        cell.add("boylat", point(metres, 35 if falls_with_km else -35), catlam=RIGHT_BUOY)
    return cell


def surroundings(folder, *cells):
    return Surroundings(imported(folder, *cells))


def seen(around, own, *others, **heard):
    vessels = [each if isinstance(each, Vessel) else Vessel(2 + number, 0, each) for number, each in enumerate(others)]
    return Snapshot(0.0, vessels, Vessel(1, 0, own), waterways=around.waterways, landmarks=around.landmarks, **heard)


def barge(air_draught_m=None, draught_m=None, length_m=110, beam_m=11.4):
    """The antenna is on the centre line, 10 m from the stern."""
    half_m = math.ceil(beam_m / 2)
    return Particulars(
        antenna=(length_m - 10, 10, half_m, half_m),
        inland_length_m=length_m,
        inland_beam_m=beam_m,
        air_draught_m=air_draught_m,
        inland_draught_m=draught_m,
    )


def aboard(around, metres, particulars, right_m=0, speed_ms=3.0, time=JUNE_15, settings=None, **heard):
    """The picture of a ship that lies along the canal. A negative speed goes towards 0 m."""
    course_deg = (CANAL.true_deg(metres) + (180 if speed_ms < 0 else 0)) % 360
    fix = Fix(time, *CANAL.at(metres, right_m), abs(speed_ms) * 3600 / 1852, course_deg, course_deg)
    return Snapshot(
        time,
        reference=Vessel(1, time, fix, particulars),
        waterways=around.waterways,
        landmarks=around.landmarks,
        fit_settings=settings or FitSettings(),
        **heard,
    )


def across(metres, left_m=-60, right_m=60):
    return LineString([CANAL.at(metres, left_m), CANAL.at(metres, right_m)])


def deep_canal(to_m=4000, **header):
    """It has 4 to 5 m of water for 60 m to each side."""
    cell = canal(0, to_m, **header)
    cell.add("DEPARE", area(0, to_m), DRVAL1=4.0, DRVAL2=5.0)
    return cell
