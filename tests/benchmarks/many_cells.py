"""Opening and redrawing a library of 1,000 invented cells, beside one that holds only the canal in view."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from pyais import encode_dict
from shapely.geometry import LineString, Point, box

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from tests.window.real_qgis import assert_passed, run_in_qgis
from tools.s57 import Cell

CANALS, CELLS_OF_A_CANAL, CELL_M = 100, 10, 10_000
ROUNDS = 3
PICTURE = """
import sys
from inland_ecdis.cli.main import main
main()
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0], file=sys.stderr)
"""


def place(canal, metres, north_m=0):
    """The canals run east, ten in a row and a degree of latitude apart."""
    return LocalPlane(3.0 * (canal % 10), 44.0 + canal // 10).to_lon_lat(metres, north_m)


def invented_cell(canal, number):
    """Ten kilometres, with hectometre marks, depths, buoys, signs, houses, three bridges, a gauge and a lock."""
    start_m = number * CELL_M

    def at(metres, north_m=0):
        return place(canal, start_m + metres, north_m)

    def area(from_m, to_m, south_m, north_m):
        return box(*at(from_m, south_m), *at(to_m, north_m))

    def isrs(kind, metres):
        return f"XXAAA{canal:05}{kind:5}{(start_m + metres) // 100:05}"

    cell = Cell(f"XX7{canal:02}{number:03}")
    cell.add("M_COVR", area(0, CELL_M, -800, 800), CATCOV=1)
    cell.add("LNDARE", area(0, CELL_M, -800, -60))
    cell.add("LNDARE", area(0, CELL_M, 60, 800))
    cell.add("FAIRWY", area(0, CELL_M, -30, 30))
    cell.add("wtwaxs", LineString([at(metres) for metres in range(0, CELL_M + 1, 100)]), OBJNAM=f"Canal {canal}")
    for metres in range(0, CELL_M, 100):
        km = (start_m + metres) / 1000
        cell.add("dismar", Point(at(metres)), CATDIS=1, hunits=3, wtwdis=km, unlocd=isrs("00000", metres))
        cell.add("BUISGL", area(metres, metres + 30, 100, 120))
    for metres in range(0, CELL_M, 1000):
        cell.add("DEPARE", area(metres, metres + 1000, -60, 60), DRVAL1=4.0, DRVAL2=5.0)
        cell.add("boylat", Point(at(metres + 200, -35)), catlam=7)
        cell.add("notmrk", Point(at(metres + 600, 70)), catnmk=3 if metres == 0 else 12, dirimp=[1])
    for metres in (2500, 5500, 8500):
        cell.add("bridge", area(metres, metres + 15, -70, 70), OBJNAM=f"Bridge {start_m + metres}", VERCLR=7.0)
    cell.add("wtwgag", Point(at(4000, 65)), OBJNAM="Gauge", unlocd=isrs(f"G{canal:02}{number:02}", 4000))
    cell.add("lokbsn", area(7000, 7200, -12, 12), OBJNAM=f"Lock {number}", horcll=200.0, horclw=24.0)
    return cell


def libraries(folder):
    """That of the first canal, and that of all."""
    for canal in range(CANALS):
        for number in range(CELLS_OF_A_CANAL):
            invented_cell(canal, number).write(folder / "cells" / str(canal))
    few, many = Library(folder / "few.gpkg"), Library(folder / "many.gpkg")
    assert not import_charts(few, [folder / "cells" / "0"]).errors + import_charts(many, [folder / "cells"]).errors
    return few, many


def measured(library, folder):
    """A ship is under way in the middle of the first canal. The window and the command each start anew."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    lon, lat = place(0, 51_000)
    own = {"type": 1, "mmsi": 200000001, "lon": lon, "lat": lat, "speed": 6, "course": 90, "heading": 90}
    (sentence,) = encode_dict(own, sentence_type="VDO")
    scenario = Path(__file__).with_name("in_many_cells.py")
    results = run_in_qgis([scenario], folder, library=str(library.path), sentence=sentence, place=(lon, lat))
    assert_passed(results, "check_figures")
    (folder / "own.nmea").write_text(sentence + "\n")
    command = [sys.executable, "-c", PICTURE, "picture", "--ais", folder / "own.nmea", "--library", library.path]
    command.append("--json")
    before = os.times()
    picture = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "Canal 0" in picture.stdout
    return {
        **results["check_figures"]["value"],
        "`picture`, processor s": sum(os.times()[2:4]) - sum(before[2:4]),
        "`picture`, peak MB": int(picture.stderr.split()[-1]) / 1024,
    }


def compare(few, many, folder):
    rounds = [[measured(library, folder / "qgis") for library in (few, many)] for _ in range(ROUNDS)]
    print(f"The least of {ROUNDS} rounds with {len(few.cells())} cells, with {len(many.cells())}, and their ratio")
    for name in rounds[0][0]:
        baseline, taken = (min(pair[side][name] for pair in rounds) for side in (0, 1))
        print(f"{name}: {baseline:.3g}, {taken:.3g}, {taken / baseline:.2f}")


def run(data, folder):
    compare(*libraries(folder), folder)
