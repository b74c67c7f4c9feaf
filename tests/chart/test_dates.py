"""Objects that begin, end, or come and go with the seasons."""

from datetime import date

import pytest
from shapely.geometry import Point

from inland_ecdis.chart.absent import DatedObjects
from inland_ecdis.chart.dates import day_of, in_force
from inland_ecdis.chart.objects import objects_at
from tests.support.cells import MIDDLE, NAME, alter, imported, water

SUMMER, WINTER = {"PERSTA": "--04", "PEREND": "--10"}, {"PERSTA": "--1101", "PEREND": "--0331"}
JUNE, JANUARY = date(2026, 6, 15), date(2026, 1, 15)


@pytest.mark.parametrize(
    ("attributes", "present", "absent"),
    [
        ({"DATEND": "20250930"}, "2020-01-01 2025-09-30", "2025-10-01"),
        ({"DATSTA": "20231025"}, "2023-10-25", "2023-10-24"),
        ({"DATSTA": "202402", "DATEND": "202402"}, "2024-02-01 2024-02-29", "2024-01-31 2024-03-01"),
        ({"DATSTA": "2024", "DATEND": "2025"}, "2024-01-01 2025-12-31", "2023-12-31 2026-01-01"),
        (SUMMER, "2026-04-01 2026-10-31", "2026-03-31 2026-11-01"),
        (WINTER, "2026-11-01 2026-12-31 2027-01-01 2027-03-31", "2026-10-31 2027-04-01"),
        ({"PERSTA": "--12", "PEREND": "--02"}, "2028-02-29", "2028-03-01"),
        ({"PERSTA": "20200401", "PEREND": "20211031"}, "2021-01-15 2026-06-15", "2026-01-15"),
        ({**SUMMER, "DATEND": "2025"}, "2025-06-15", "2025-01-15 2026-06-15"),
        ({"DATSTA": "soon", "DATEND": "20250930"}, "2025-09-30", "2025-10-01"),
    ],
)
def test_the_days_on_which_an_object_exists(attributes, present, absent):
    assert all(in_force(attributes, date.fromisoformat(day)) for day in present.split())
    assert not any(in_force(attributes, date.fromisoformat(day)) for day in absent.split())


@pytest.mark.parametrize(
    "attributes",
    [
        *({"DATEND": text} for text in (None, "", "0", "00000000", "19000101", "20250231", "30.09.25", "--", "--03")),
        *({"DATSTA": text} for text in ("99991231", "99999999", "20271301", "2027010")),
        {"DATSTA": "20270101", "DATEND": "20250101"},
        {"PERSTA": "--10"},
        {"PERSTA": "--10", "PEREND": "--13"},
    ],
)
def test_a_doubtful_date_hides_nothing(attributes):
    assert in_force(attributes, JUNE)


def test_the_day_is_that_of_utc():
    midnight = 20_454 * 86_400  # 56 years with 14 leap days
    assert (day_of(midnight - 0.5), day_of(midnight)) == (date(2025, 12, 31), date(2026, 1, 1))


@pytest.fixture(scope="module")
def buoys(tmp_path_factory):
    cell = water()
    summer = cell.add("BOYLAT", MIDDLE, OBJNAM="A 1", **SUMMER)
    cell.add("BOYSPP", MIDDLE, OBJNAM="A 1", **WINTER)
    light = cell.add("LIGHTS", MIDDLE, OBJNAM="of the summer buoy")
    cell.add("TOPMAR", MIDDLE, OBJNAM="of either buoy")
    cell.add("boylat", Point(7.002, 50.002), OBJNAM="ended", DATEND="20250930")
    cell.add("TOPMAR", Point(7.002, 50.002), OBJNAM="of the ended buoy")
    cell.add("LIGHTS", Point(7.00201, 50.002), OBJNAM="beside it")
    library = imported(tmp_path_factory.mktemp("buoys"), cell)
    ((long_name,),) = library.query("SELECT long_name FROM features WHERE record = ?", light.record_id)
    alter(library, "UPDATE features SET links = ? WHERE record = ?", long_name, summer.record_id)
    return library


def test_lights_and_top_marks_go_with_what_carries_them(buoys):
    names = dict(buoys.query("SELECT record, acronym || ' ' || name FROM features"))
    june, january = ({names[record] for record in DatedObjects(buoys).absent_on(day)[NAME]} for day in (JUNE, JANUARY))
    ended = {"boylat ended", "TOPMAR of the ended buoy"}
    assert june == {*ended, "BOYSPP A 1"}
    assert january == {*ended, "BOYLAT A 1", "LIGHTS of the summer buoy"}


def test_each_of_two_buoys_that_take_turns_has_its_label(buoys):
    assert sorted(buoys.query("SELECT acronym FROM texts WHERE text = 'A 1'")) == [("BOYLAT",), ("BOYSPP",)]


def test_the_pick_report_finds_what_is_not_in_force_and_lists_it_last(buoys):
    found = [(item.acronym, item.absent_on) for item in objects_at(buoys, MIDDLE.x, MIDDLE.y, 5, JUNE)]
    assert dict(found[:4]) == {"BOYLAT": None, "LIGHTS": None, "TOPMAR": None, "DEPARE": None}
    assert found[4:] == [("BOYSPP", JUNE), ("M_COVR", None)]
