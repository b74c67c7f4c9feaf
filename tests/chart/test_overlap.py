"""Overlapping cells read as one chart, on the map and in the pick report."""

import shutil

import pytest
from shapely.geometry import LineString, MultiPoint, Point, box
from shapely.ops import unary_union

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.objects import objects_at
from tests.support.cells import imported, shown, water
from tools.s57 import Cell

COARSE, FINE, NEIGHBOUR, SURVEY, OVERLAY = "XX5AA001", "XX7AA001", "XX5AA002", "XXBAA001", "XXAAA001"
WHOLE, LEFT, RIGHT = (7, 50, 7.04, 50.01), (7, 50, 7.01, 50.01), (7.03, 50, 7.04, 50.01)


@pytest.fixture(scope="module")
def stack(tmp_path_factory):
    coarse = water(COARSE, WHOLE, 9.0, usage=5, issued="20300101")
    coarse.add("CBLSUB", LineString([(7, 50.002), (7.04, 50.002)]))
    coarse.add("DEPCNT", LineString([(7, 50.008), (7.04, 50.008)]), VALDCO=9.0)
    for lon in (7.005, 7.02, 7.035):
        coarse.add("PILPNT", Point(lon, 50.005))
        coarse.add("SOUNDG", MultiPoint([(lon, 50.006, 9.5)]))
    survey = Cell(SURVEY, usage=207)
    survey.add("M_COVR", box(*RIGHT), CATCOV=1)
    survey.add("DEPARE", box(7.03, 50.004, 7.04, 50.01), DRVAL1=1.0)
    overlay = Cell(OVERLAY, usage=207)
    overlay.add("M_COVR", box(*WHOLE), CATCOV=1)
    overlay.add("PILPNT", Point(7.005, 50.005))
    neighbour = water(NEIGHBOUR, (7.0399999, 50, 7.05, 50.01), usage=5)
    return imported(tmp_path_factory.mktemp("stack"), coarse, water(FINE, LEFT, 2.0), survey, overlay, neighbour)


def extent(library, table, cell, acronym):
    """From which longitude to which a cell's class is drawn."""
    return pytest.approx(unary_union(shown(library, table, f"cell = '{cell}' AND acronym = '{acronym}'")).bounds[::2])


def picked(library, lon, lat):
    return [(item.cell, item.acronym) for item in objects_at(library, lon, lat, 5) if item.acronym != "M_COVR"]


def test_the_better_cell_covers_the_coarser_even_if_that_is_newer(stack):
    assert extent(stack, "areas", FINE, "DEPARE") == (7, 7.01)
    assert extent(stack, "areas", COARSE, "DEPARE") == (7.01, 7.04)
    assert extent(stack, "lines", COARSE, "CBLSUB") == (7.01, 7.04)
    assert extent(stack, "points", COARSE, "PILPNT") == (7.02, 7.035)


def test_bathymetry_replaces_only_the_depths_of_its_base(stack):
    assert extent(stack, "lines", COARSE, "DEPCNT") == (7.01, 7.03)
    assert extent(stack, "texts", COARSE, "SOUNDG") == (7.02, 7.02)
    priority = dict(stack.query("SELECT cell, max(priority) FROM areas WHERE acronym = 'DEPARE' GROUP BY cell"))
    assert priority[SURVEY] > priority[COARSE]


def test_overlays_and_neighbours_are_left_alone(stack):
    assert {cell.name: cell.kind for cell in stack.cells() if cell.kind != "base"} == {
        SURVEY: "bathymetric",
        OVERLAY: "overlay",
    }
    assert extent(stack, "points", OVERLAY, "PILPNT") == (7.005, 7.005)
    assert stack.query("SELECT cell FROM cells WHERE covered_by != ''") == [(COARSE,)]


def test_the_pick_report_leaves_out_what_is_covered(stack):
    assert picked(stack, 7.005, 50.005) == [(OVERLAY, "PILPNT"), (FINE, "DEPARE")]
    assert picked(stack, 7.02, 50.006) == [(COARSE, "SOUNDG"), (COARSE, "DEPARE")]
    assert picked(stack, 7.035, 50.006) == [(SURVEY, "DEPARE")]
    assert picked(stack, 7.035, 50.005) == [(COARSE, "PILPNT"), (SURVEY, "DEPARE")]
    assert picked(stack, 7.035, 50.001) == [(COARSE, "DEPARE")]  # the survey has no depth here


def test_what_was_covered_comes_back(stack, tmp_path):
    library = Library(shutil.copyfile(stack.path, tmp_path / "charts.gpkg"))
    library.remove(FINE, SURVEY)
    for table, acronym in (("areas", "DEPARE"), ("lines", "CBLSUB"), ("lines", "DEPCNT")):
        assert extent(library, table, COARSE, acronym) == (7, 7.04)
        assert library.query(f"SELECT count(*) FROM {table} WHERE covered IN (1, 2)") == [(0,)]
    assert extent(library, "points", COARSE, "PILPNT") == (7.005, 7.035)


def test_a_new_edition_covers_its_own_area_and_a_withdrawn_cell_none(stack, tmp_path):
    library = Library(shutil.copyfile(stack.path, tmp_path / "charts.gpkg"))
    wider = water(FINE, (7, 50, 7.015, 50.01), edition=2)
    wider.add("M_COVR", box(7.01, 50, 7.025, 50.01), CATCOV=1)  # two limits that overlap
    import_charts(library, [wider.write(tmp_path / "new")])
    assert extent(library, "lines", COARSE, "CBLSUB") == (7.025, 7.04)
    assert extent(library, "areas", COARSE, "DEPARE") == (7.015, 7.04)  # the second limit holds no depth
    import_charts(library, [wider.cancellation().write(tmp_path / "withdrawal")])
    assert extent(library, "areas", COARSE, "DEPARE") == (7, 7.04)
    assert picked(library, 7.005, 50.004) == [(COARSE, "DEPARE")]
