"""A mark that is drawn on the bank is found where it is drawn."""

from shapely.geometry import Point, box

from inland_ecdis.chart.objects import objects_at
from tests.support.cells import NAME, SQUARE, imported
from tools.s57 import Cell


def test_a_tap_on_a_moved_sign_finds_it(tmp_path):
    cell = Cell(NAME)
    cell.add("M_COVR", box(*SQUARE), CATCOV=1)
    cell.add("LNDARE", box(7.005, 50.0, 7.01, 50.01))
    cell.add("notmrk", Point(7.0048, 50.005), catnmk=8)
    library = imported(tmp_path, cell)
    drawn_lon = 7.005 + 3.6 * 2.5 / 71_700  # its radius of 3.6 mm inland, at 1:2500
    first = [objects_at(library, lon, 50.005, 3)[0].acronym for lon in (7.0048, drawn_lon, 7.007)]
    assert first == ["notmrk", "notmrk", "LNDARE"]
