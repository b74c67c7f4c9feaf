"""Opening and redrawing a library of 1,000 invented cells, beside one that holds only the canal in view."""

from shapely.geometry import LineString, Point, box

from inland_ecdis.base.geodesy import LocalPlane
from tools.s57 import Cell

CANALS, CELLS_OF_A_CANAL, CELL_M = 50, 20, 10_000


def place(canal, metres, north_m=0):
    """The canals run east, five in a row and a degree of latitude apart."""
    return LocalPlane(4.0 + 4 * (canal % 5), 44.0 + canal // 5).to_lon_lat(metres, north_m)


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
