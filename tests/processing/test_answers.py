"""The usual questions: the closest meetings, how many passed when, and how long they waited."""

import shutil
import statistics
from collections import Counter
from datetime import datetime
from itertools import count
from xml.etree import ElementTree
from zoneinfo import ZoneInfo

import pytest
from pytest import approx

from inland_ecdis.archive.analyses.source import fixes
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from tests.processing.running import Run, layer_of, legend_of
from tests.support.independent_count import SEINE_LINES, crossings
from tests.support.sentences import T0, inland_static
from tests.support.voyages import ANNA, BERTA, CARLA, DORA, across, in_order, reach, sail, write_log

TEMPORARY = "TEMPORARY_OUTPUT"
PARIS = ZoneInfo("Europe/Paris")


def archive_of(folder, *voyages, others=()):
    assert import_logs(folder / "a.gpkg", [write_log(folder / "log", in_order(*voyages), others)]).errors == []
    return str(folder / "a.gpkg")


def signalling(voyage, shown_s, otherwise):
    first, last = shown_s
    return [(mmsi, fix._replace(blue_sign=first <= fix.time - T0 <= last or otherwise)) for mmsi, fix in voyage]


@pytest.mark.parametrize(
    ("shown_s", "otherwise", "sign", "words"),
    [
        pytest.param((300, 470), False, True, "blue sign shown", id="taken in before the passing"),
        pytest.param((300, 470), None, True, "blue sign shown", id="reported only while it is set"),
        pytest.param((0, 300), False, False, "no blue sign", id="for an earlier meeting"),
        pytest.param((510, 900), False, False, "no blue sign", id="for the next meeting"),
        pytest.param((0, 300), None, None, "blue sign unknown", id="not reported"),
    ],
)
def test_the_blue_sign_is_that_of_the_approach(tmp_path, shown_s, otherwise, sign, words):
    """They meet at 500 s."""
    down = sail(ANNA, (0, 0, -20), (900, 3600, -20), blue_sign=False)
    up = signalling(sail(BERTA, (0, 3500, 20), (900, 800, 20)), shown_s, otherwise)
    inland = [(0, inland_static(mmsi)) for mmsi in (ANNA, BERTA)]
    run = Run("encounters", ARCHIVE=archive_of(tmp_path, down, up, others=inland))
    assert run.rows("side blue_sign_a blue_sign_b blue_sign") == [("starboard", False, sign, sign)]
    assert legend_of(run.layer()) == [f"Meeting starboard to starboard, {words}"]
    (rule,) = run.layer().renderer().rootRule().children()
    assert (rule.symbol().color().hsvSaturationF() < 0.2) == (sign is None)  # what is unknown is grey


def test_an_encounter_in_a_long_gap_is_uncertain_and_not_among_the_closest(tmp_path):
    down = sail(ANNA, (0, 0, 0), (3000, 12000, 0))
    in_gap = sail(BERTA, (0, 3500, -2), (1100, 200, -2), unheard=(300, 700))
    up = [
        sail(CARLA + n, (200 * n, 4900 + 800 * n, n - 50), (200 * n + 900, 2200 + 800 * n, n - 50)) for n in range(11)
    ]
    run = Run("encounters", ARCHIVE=archive_of(tmp_path, down, in_gap, *up), CLOSEST=TEMPORARY)
    assert (run["COUNT"], run["UNCERTAIN"]) == (12, 1)
    assert min(run.rows("distance_m uncertain mmsi_b")) == (approx(2, abs=0.5), True, BERTA)
    assert run.rows("rank mmsi_b", "CLOSEST") == [(rank, CARLA + 11 - rank) for rank in range(1, 11)]
    assert legend_of(run.layer()).count("Uncertain: reports over 60 s apart") == 1


def test_trips_are_refused_as_lines_to_count_at(tmp_path):
    archive = archive_of(tmp_path, *(sail(mmsi, (0, 0, 0), (300, 1200, 0)) for mmsi in (ANNA, BERTA)))
    trips = Run("trips", ARCHIVE=archive)
    run = Run("passages", ARCHIVE=archive, LINES=trips.layer())
    assert not run.ok and "holds the trips of vessels" in run.log


def test_lines_that_are_not_saved_yet_are_numbered_as_drawn(tmp_path):
    lines = layer_of("LineString", saved=across(300))
    lines.startEditing()
    for feature in layer_of("LineString", second=across(600), third=across(900)).getFeatures():
        assert lines.addFeature(feature)
    run = Run("passages", ARCHIVE=archive_of(tmp_path, sail(ANNA, (0, 0, 0), (300, 1200, 0))), LINES=lines)
    assert [line for _, line in sorted(run.rows("time line"))] == ["1", "2", "3"]


def test_slow_work_can_be_cancelled_after_any_position(tmp_path, monkeypatch):
    monkeypatch.setattr("inland_ecdis.archive.analyses.source.monotonic", count().__next__)  # each takes a second
    asked = []
    with Archive(archive_of(tmp_path, sail(ANNA, (0, 0, 0), (300, 1200, 0)))) as archive:
        assert len(list(fixes(archive, None, None, None, asked.append))) == len(asked) > 1


def test_the_days_are_saved_for_a_spreadsheet(tmp_path):
    archive = archive_of(tmp_path, sail(ANNA, (0, 0, 0), (300, 1200, 0)))
    run = Run("passages", ARCHIVE=archive, LINES=layer_of("LineString", a=across(600)), BY_DAY=f"{tmp_path}/d.xlsx")
    assert run.rows("date count", "BY_DAY") == [("2016-03-31", 1)]


def test_counts_say_how_many_are_unknown(tmp_path):
    voyages = [sail(mmsi, (0, 0, 0), (300, 1200, 0)) for mmsi in (ANNA, BERTA, CARLA, DORA)]
    others = [
        (0, inland_static(ANNA, eri=8020, hazard=2, load=1)),
        (0, inland_static(BERTA, eri=6383, hazard=5, load=2)),  # 5 is "unknown"
        (0, inland_static(CARLA, eri=8010, hazard=4, load=0)),  # 4 is the B flag
    ]
    given = {"ARCHIVE": archive_of(tmp_path, *voyages, others=others), "LINES": layer_of("LineString", a=across(600))}
    run = Run("passages", COUNTS=TEMPORARY, BY_DAY=TEMPORARY, **given)
    assert (run["TYPE_UNKNOWN"], run["LOAD_UNKNOWN"], run["CONES_UNKNOWN"]) == (2, 2, 2)
    assert run.rows("type unknown", "COUNTS") == [
        ("motor freighter", "load"),
        ("motor tanker", None),
        ("type unknown (ERI 6383)", "type, cones"),
        (None, "type, load, cones"),
    ]
    assert run.rows("count type_unknown loaded load_unknown with_cones cones_unknown", "BY_DAY") == [(4, 2, 1, 2, 1, 2)]


def at(clock):
    return datetime.fromisoformat(clock).timestamp() - T0


def passing(mmsi, clock, way=1):
    return sail(mmsi, (at(clock) - 100, 1000 - 400 * way, 0), (at(clock) + 100, 1000 + 400 * way, 0))


def recording(start, end):
    return sail(DORA, (at(start), 3000, 80), (at(end) + 1, 3000, 80), every=600)


@pytest.fixture(scope="module")
def autumn(tmp_path_factory):
    """Sunday has 25 hours. Nothing was recorded on Monday, nor on Tuesday until 18:00."""
    archive = archive_of(
        tmp_path_factory.mktemp("autumn"),
        recording("2016-10-30T00:00+02:00", "2016-10-31T00:00+01:00"),
        recording("2016-11-01T18:00+01:00", "2016-11-03T00:00+01:00"),
        passing(ANNA, "2016-10-30T00:30+02:00"),
        passing(BERTA, "2016-10-30T02:30+02:00"),
        passing(BERTA, "2016-10-30T02:30+01:00", way=-1),
        passing(CARLA, "2016-11-01T19:10+01:00", way=-1),
    )
    lines = layer_of("LineString", bridge=across(1000))
    tables = dict.fromkeys(("BY_HOUR", "BY_DAY", "BY_WEEK"), TEMPORARY)
    return {"ARCHIVE": archive, "LINES": lines, "NAME_FIELD": "title", "TIME_ZONE": "Europe/Paris", **tables}


def test_a_day_is_local_and_a_hole_is_no_zero(autumn):
    run = Run("passages", **autumn)
    assert run.rows("date weekday covered_h covered_pct count count_a count_b vessels per_hour", "BY_DAY") == [
        ("2016-10-30", "Sunday", 25, 100, 3, 2, 1, 2, 0.12),
        ("2016-10-31", "Monday", 0, 0, None, None, None, None, None),
        ("2016-11-01", "Tuesday", 6, 25, 1, 0, 1, 1, 0.167),
        ("2016-11-02", "Wednesday", 24, 100, 0, 0, 0, 0, 0),
    ]
    assert set(run.rows("line direction_a direction_b zone", "BY_DAY")) == {("bridge", "east", "west", "Europe/Paris")}
    assert run.rows("week date covered_h covered_pct count per_hour_b", "BY_WEEK") == [
        ("2016-W43", "2016-10-24", 25, round(2500 / 169, 1), 3, 0.04),
        ("2016-W44", "2016-10-31", 30, round(3000 / 168, 1), 1, 0.033),
    ]
    assert run["COVERED_H"] == 55 and "Nothing was recorded from 2016-10-30 23:00" in run.log


def test_the_hour_that_the_clocks_repeat_is_covered_twice(autumn):
    hours = {hour: rest for hour, *rest in Run("passages", **autumn).rows("hour covered_h count per_hour", "BY_HOUR")}
    assert list(hours) == list(range(24))
    assert [hours[hour] for hour in (0, 1, 2, 19)] == [[2, 1, 0.5], [2, 0, 0], [3, 2, 0.667], [3, 1, 0.333]]


def test_a_zone_half_an_hour_off(autumn):
    run = Run("passages", **{**autumn, "TIME_ZONE": "Asia/Kolkata"})
    assert run.rows("date covered_h count", "BY_DAY")[:3] == [
        ("2016-10-30", 20.5, 3),
        ("2016-10-31", 4.5, 0),
        ("2016-11-01", 1.5, 1),
    ]


def test_a_period_that_starts_in_a_hole(autumn):
    run = Run("passages", START="2016-10-31T06:00", END="2016-11-02", **autumn)
    assert run.rows("date count", "BY_DAY") == [("2016-10-31", None), ("2016-11-01", 1)]
    assert [count for (count,) in run.rows("count", "BY_HOUR")] == [None] * 18 + [0, 1, 0, 0, 0, 0]
    assert "Nothing was recorded from 2016-10-31 05:00" in run.log


@pytest.mark.parametrize("period", [{"START": "2020-01-01"}, {"START": "2016-10-31T06:00", "END": "2016-10-31T07:00"}])
def test_a_period_without_any_recording_has_no_count(autumn, period):
    run = Run("passages", PLOT=TEMPORARY, **period, **autumn)
    assert run["COVERED_H"] == 0 and set(run.rows("count", "BY_DAY")) <= {(None,)}


def test_the_plot_names_its_zone_and_marks_what_was_not_recorded(autumn, tmp_path):
    path = Run("passages", PLOT=str(tmp_path / "plot.svg"), **autumn)["PLOT"]
    texts = {"".join(text.itertext()) for text in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")}
    assert {"Line: bridge", "Day (Europe/Paris)", "Eastbound", "Westbound", "Nothing recorded", "1 in 6.0 h"} <= texts


@pytest.mark.skipif(not shutil.which("gpsdecode"), reason="gpsdecode is not installed")
def test_the_seines_passages_by_hour_are_those_counted_from_gpsdecode(shared, tmp_path):
    log = shared / "data/ais/seine/ais_vernon_20160331.log"
    import_logs(tmp_path / "seine.gpkg", [log], "Europe/Paris")
    (crossed,) = crossings([log], SEINE_LINES[1:2])
    expected = Counter((datetime.fromtimestamp(time, PARIS).hour, is_east) for _, is_east, time in crossed)
    given = {"ARCHIVE": str(tmp_path / "seine.gpkg"), "LINES": layer_of("LineString", one=SEINE_LINES[1])}
    run = Run("passages", TIME_ZONE="Europe/Paris", BY_HOUR=TEMPORARY, **given)
    assert run.rows("count_a count_b", "BY_HOUR") == [
        (expected[hour, True], expected[hour, False]) for hour in range(24)
    ]


def waiting(mmsi, wait_s, **more):
    """It takes 250 s through the area, and waits in its middle."""
    return sail(mmsi, (0, 0, 0), (250, 1000, 0), (250 + wait_s + 1e-6, 1000, 0), (500 + wait_s, 2000, 0), **more)


def test_waits_are_of_whole_stays_and_say_what_is_left_out(tmp_path):
    waits_s = [0, 300, 600, 600, 1200, 1800, 3600]
    voyages = [waiting(ANNA + 10 + n, wait_s) for n, wait_s in enumerate(waits_s)]
    there_from_the_start = sail(DORA, (0, 1000, 0), (7200, 1000, 0), (7450, 2000, 0))
    areas = layer_of("Polygon", lock=reach(500, 1500), empty=reach(8000, 9000))
    archive = archive_of(tmp_path, *voyages, there_from_the_start)
    run = Run("stays", ARCHIVE=archive, AREAS=areas, NAME_FIELD="title", WAITS=TEMPORARY)
    p90_s = statistics.quantiles(waits_s, n=10, method="inclusive")[-1]
    assert run.rows("area count whole cut with_gap", "WAITS") == [("lock", 8, 7, 1, 0), ("empty", 0, 0, 0, 0)]
    lock, empty = run.rows("wait_median_s wait_p90_s duration_median_s duration_p90_s longest_cut_wait_s", "WAITS")
    assert lock == approx((600, p90_s, 850, p90_s + 250, 7200), abs=11) and set(empty) == {None}
    assert "lock: the true waits may be longer" in run.log and "too few stays" in run.log


def test_a_wait_with_a_gap_has_two_bounds(tmp_path):
    archive = archive_of(tmp_path, waiting(ANNA, 3000, unheard=(1000, 2000)))
    run = Run("stays", ARCHIVE=archive, AREAS=layer_of("Polygon", lock=reach(500, 1500)), WAITS=TEMPORARY)
    assert run.rows("with_gap wait_median_s wait_median_max_s", "WAITS") == [approx((1, 2000, 3000), abs=11)]
