"""What is drawn on a day, and under a cell without depths."""

from datetime import date, datetime, timezone

import pytest
from shapely.geometry import LineString, box

from inland_ecdis.traffic.snapshot import Snapshot
from tests.support.cells import MIDDLE, SQUARE, imported, water
from tests.support.pictures import RED, SHALLOW, Rendered
from tools.s57 import Cell


def on(year):
    return Snapshot(datetime(year, 6, 15, tzinfo=timezone.utc).timestamp())


def middle(picture):
    x, y = picture.pixel_of(MIDDLE.x, MIDDLE.y)
    return picture.pixels[y - 100 : y + 100, x - 100 : x + 100].tolist()


def charted(folder):
    cell, dates = water(), {"DATSTA": "2019", "DATEND": "20200930"}
    cell.add("bridge", LineString([(7.0045, 50.004), (7.0045, 50.006)]), VERCLR=4.0, OBJNAM="Bridge", **dates)
    cell.add("BOYLAT", MIDDLE, CATLAM=1, OBJNAM="Buoy", **dates)
    cell.add("LIGHTS", MIDDLE, COLOUR=[3], LITCHR=2)
    cell.add("TOPMAR", MIDDLE, COLOUR=[3], TOPSHP=5)
    return imported(folder, cell)


def test_an_object_is_drawn_with_all_its_parts_only_while_it_is_in_force(tmp_path):
    dated = charted(tmp_path / "dated")
    empty = middle(Rendered(imported(tmp_path / "empty", water()), density="all"))
    assert Rendered(dated, on(2020)).count(RED) > 20
    assert Rendered(dated, day=date(2020, 9, 30)).count(RED) > 20
    for snapshot in (on(2018), on(2021), Snapshot(), None):  # the last two mean today
        assert middle(Rendered(dated, snapshot, density="all")) == empty


@pytest.mark.parametrize(("acronym", "usage"), [("DEPARE", 7), ("UNSARE", 7), ("DEPARE", 207)])
def test_a_shoal_is_drawn_under_a_cell_without_depths(tmp_path, acronym, usage):
    blank = Cell("XX7AA002", usage=usage, issued="20260301")
    blank.add("M_COVR", box(*SQUARE), CATCOV=1)
    blank.add(acronym, box(*SQUARE))
    library = imported(tmp_path, water(depth_m=0.8, issued="20260101"), blank)
    assert Rendered(library).colour(MIDDLE.x, MIDDLE.y) == SHALLOW
