"""Kilometres and axes of cells that lack the usual objects for them."""

import pytest
from shapely.geometry import LineString, Point, box

from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.written_km import written_km
from tests.support.cells import NAME, imported
from tests.support.rivers import KM, MILES, STRAIGHT, assert_km, assert_no_km
from tools.s57 import Cell


def reach(acronym="wtwaxs", name=NAME, from_m=0, to_m=4000, **attributes):
    cell, line = Cell(name), LineString(STRAIGHT.line(from_m, to_m))
    west, south, east, north = line.bounds
    cell.add("M_COVR", box(west, south - 0.01, east, north + 0.01), CATCOV=1)
    cell.add(acronym, line, **{"OBJNAM": "Aa", **attributes})
    return cell


def across(metres):
    return LineString([STRAIGHT.at(metres, -60), STRAIGHT.at(metres, 60)])


@pytest.mark.parametrize(
    ("text", "km"),
    [
        *((text, 400) for text in ("400", " 400 km", "km400", "Strom-km 400", "Donau, km. 400")),
        *((text, 400.5) for text in ("400.5", "PK 400,5", "400+5", "400+500")),
        *((text, None) for text in ("", "board 400", "12 km/h", "400 m to the lock", "400-401")),
    ],
)
def test_a_written_kilometre(text, km):
    assert written_km({"INFORM": text}) == km


def test_marks_of_edition_1_02_have_their_number_as_text(tmp_path):
    cell = reach()
    for hectometre in range(31):
        text = str(hectometre % 10 or 400 + hectometre // 10)
        cell.add("dismar", Point(STRAIGHT.at(100 * hectometre, 50)), INFORM=text)
    library = imported(tmp_path, cell)
    assert_km(Waterways.from_library(library), STRAIGHT, 0, 3000, zero_km=400)
    labels = library.query("SELECT DISTINCT text FROM texts WHERE style = 'kilometre' ORDER BY text")
    assert labels == [("400",), ("401",), ("402",), ("403",)]


def test_structures_give_kilometres_and_one_with_a_placeholder_is_passed_over(tmp_path):
    cell = reach()
    for acronym, metres, km in (("bridge", 0, 10), ("cblohd", 1000, 11), ("bridge", 1500, 0.1), ("gatcon", 3200, 13.2)):
        cell.add(acronym, across(metres), wtwdis=float(km))
    assert_km(Waterways.from_library(imported(tmp_path, cell)), STRAIGHT, 0, 3900, zero_km=10)


def test_structures_that_do_not_fit_each_other_give_none(tmp_path):
    cell = reach()
    for metres, km in ((500, 0.1), (1500, 0.1), (2500, 55.1)):
        cell.add("bridge", across(metres), wtwdis=km)
    assert_no_km(Waterways.from_library(imported(tmp_path, cell)), STRAIGHT, 0, 4000)


def test_structures_go_on_from_the_marks_and_never_change_them(tmp_path):
    cell = reach()
    for metres in (0, 500, 1000):
        cell.add("dismar", Point(STRAIGHT.at(metres)), CATDIS=1, hunits=KM, wtwdis=50 + metres / 1000)
    for metres, km in ((200, 50.22), (1200, 7.0), (3500, 53.5)):
        cell.add("bridge", across(metres), wtwdis=km)
    assert_km(Waterways.from_library(imported(tmp_path, cell)), STRAIGHT, 0, 3900)


def test_a_recommended_track_carries_on_where_the_cells_with_an_axis_end(tmp_path):
    first, second = reach(to_m=2000), reach("RECTRC", "XX7AA002", from_m=2000)
    first.add("RECTRC", LineString(STRAIGHT.line(0, 1900, right_m=100)), OBJNAM="Beside the axis")
    second.add("RECTRC", LineString(STRAIGHT.line(2100, 4000, right_m=100)), CATTRK=1)  # a leading line
    for cell, mile in ((first, 0), (first, 1), (second, 2)):
        cell.add("dismar", Point(STRAIGHT.at(mile * 1609.344)), CATDIS=1, hunits=MILES, wtwdis=700.0 + mile)
    waterways = Waterways.from_library(imported(tmp_path, first, second))
    assert_km(waterways, STRAIGHT, 50, 3900, zero_km=700 * 1.609344, right_m=100)
    assert waterways.names() == ["Aa"]
    assert waterways.locate(*STRAIGHT.at(3000, 100)).off_axis_m == pytest.approx(100, abs=0.1)
