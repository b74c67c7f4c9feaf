"""What stands in the ship's lane, and spans and chambers that the chart leaves in doubt."""

import pytest
from pytest import approx
from shapely.geometry import LineString

from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.fit import FitAlarms
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.tables.way_records import way_ahead_record
from inland_ecdis.traffic.wording.ahead import ahead_row, depth_row
from tests.support.canals import CANAL, JUNE_15, aboard, across, area, barge, deep_canal, point, surroundings
from tools.s57 import Cell

LOADED = barge(6.0, 2.0)  # her bow is 100 m ahead of her antenna


def canal_with(folder, *things, cell=None):
    cell = cell or deep_canal()
    for acronym, shape, attributes in things:
        cell.add(acronym, shape, **attributes)
    return surroundings(folder, cell)


def way(around, metres=1700, ship=LOADED, right_m=10, **more):
    return way_ahead_record(aboard(around, metres, ship, right_m, **more))


def alarms(around, metres=1700, ship=LOADED, right_m=10, **more):
    return list(FitAlarms().causes(aboard(around, metres, ship, right_m, **more)))


IN_THE_LANE = [
    ("hulkes", area(2000, 2050, 0, 20), "hulk"),
    ("PONTON", area(2000, 2050, 8, 60), "pontoon"),
    ("PYLONS", area(2000, 2050, 5, 15), "pier"),
    ("PYLONS", point(2000, 10), "pier"),
    ("SLCONS", across(2000, 5, 60), "wall"),
    ("LNDARE", area(2000, 2050, 5, 200), "land"),
    ("DAMCON", area(2000, 2050, 0, 60), "dam"),
]


@pytest.mark.parametrize(("acronym", "shape", "kind"), IN_THE_LANE)
def test_a_barrier_in_her_lane_is_named_and_never_clear(tmp_path, acronym, shape, kind):
    around = canal_with(tmp_path, (acronym, shape, {}))
    record = way(around)
    (found,) = record["shoals"]
    assert (found["kind"], found["fit"], found["bow_distance_m"]) == (kind, "unknown", approx(200, abs=3))
    assert record["least_depth"]["fit"] == "unknown"
    row = depth_row(aboard(around, 1700, LOADED, 10).way_ahead)
    assert "in the lane" in row.warning and "to spare" not in row.detail
    assert not alarms(around)
    assert way(around, right_m=-15)["least_depth"]["fit"] == "clear"
    assert [shoal["kind"] for shoal in way(around, 2350, right_m=10, speed_ms=-3)["shoals"]] == [kind]


@pytest.mark.parametrize(("acronym", "shape", "kind"), IN_THE_LANE)
def test_a_hulk_pontoon_or_pier_that_she_nears_too_fast_to_moor_is_a_warning(tmp_path, acronym, shape, kind):
    around = canal_with(tmp_path, (acronym, shape, {}))
    expected = [(WARNING, True)] if kind in ("hulk", "pontoon", "pier") else []
    for ship in (LOADED, barge()):
        assert [(cause.priority, " in the lane, in " in cause.text) for cause in alarms(around, 1780, ship)] == expected
    assert not alarms(around, 1750)  # 50 s
    assert not alarms(around, 1870, speed_ms=2.1)  # 7.6 km/h
    assert not alarms(around, 1870, right_m=-15)


def test_a_pontoon_before_a_lock_is_no_warning(tmp_path):
    lock = "lokbsn", area(2250, 2390, 2, 18), {"horcll": 135.0, "horclw": 15.0}
    around = canal_with(tmp_path, lock, ("PONTON", area(2000, 2050, 8, 60), {}))
    assert [shoal["kind"] for shoal in way(around, 1850)["shoals"]] == ["pontoon"] and not alarms(around, 1850)


CLOSING = {
    "dam": [("DAMCON", area(2000, 2010), {"CATDAM": 1})],
    "line": [("DAMCON", across(2000), {})],
    "oblique": [("DAMCON", LineString([CANAL.at(1930, -60), CANAL.at(2050, 60)]), {})],
    "land": [("LNDARE", area(2000, 2100), {})],
    "together": [("hulkes", area(2000, 2050, 2, 35), {}), ("PONTON", area(2000, 2010, -35, -3), {})],
}


@pytest.mark.parametrize("things", CLOSING.values(), ids=CLOSING)
def test_what_closes_the_fairway_is_an_alarm(tmp_path, things):
    around = canal_with(tmp_path, *things)
    assert way(around)["least_depth"]["fit"] == "too little"
    assert not alarms(around, 700)
    assert [cause.priority for cause in alarms(around, 1100)] == [WARNING]
    (cause,) = alarms(around)
    assert cause.priority == DANGER and "closes the fairway" in cause.text
    assert [cause.priority for cause in alarms(around, 2320, speed_ms=-3)] == [DANGER]
    assert [cause.priority for cause in alarms(around, ship=barge())] == [DANGER]


def test_no_alarm_for_a_quay_a_lock_or_the_head_of_a_basin(tmp_path):
    around = canal_with(
        tmp_path,
        ("LNDARE", area(500, 1200, 40, 200), {}),
        ("SLCONS", LineString(CANAL.line(500, 1200, 40)), {}),
        ("lokbsn", area(2000, 2140, -6, 6), {"horcll": 135.0, "horclw": 12.0}),
        ("LNDARE", area(1990, 2150, 6, 60), {}),
        ("SLCONS", area(1990, 2150, -60, -6), {}),
        ("LNDARE", area(3990, 4100), {}),
    )
    for metres, right_m in [(300, 40), (700, 35), (1500, 20), (1800, 10), (2050, 0), (3700, 0)]:
        assert not alarms(around, metres, right_m=right_m)
    assert way(around, 700, right_m=34)["shoals"] == way(around, 1800)["shoals"] == []


@pytest.mark.parametrize(("acronym", "count"), [("DAMCON", 1), ("LNDARE", 0)])
def test_without_an_axis_only_a_dam_is_an_alarm(tmp_path, acronym, count):
    cell = Cell("XX7AA001")
    cell.add("M_COVR", area(0, 4000, -400, 400), CATCOV=1)
    cell.add("DEPARE", area(0, 4000), DRVAL1=4.0, DRVAL2=5.0)
    assert len(alarms(canal_with(tmp_path, (acronym, area(2000, 2020), {}), cell=cell))) == count


def test_a_barrier_that_has_ended_or_lies_under_water(tmp_path):
    ended, sunk = ("DAMCON", area(2000, 2010), {"DATEND": "20250101"}), ("SLCONS", across(2100), {"WATLEV": 3})
    (found,) = way(canal_with(tmp_path, ended, sunk))["shoals"]
    assert (found["kind"], found["fit"], found["distance_m"]) == ("obstruction", "unknown", approx(400, abs=3))


@pytest.mark.parametrize(("right_m", "fit"), [(10, "unknown"), (2, "unknown"), (-10, "clear")])
def test_a_span_beside_her_lane_is_not_hers(tmp_path, right_m, fit):
    around = canal_with(tmp_path, ("bridge", area(2000, 2010, -60, 2), {"VERCLR": 9.0}))
    (entry,) = way(around, right_m=right_m)["entries"]
    assert entry["fit"] == fit
    if fit == "unknown":
        assert (entry["clearance_m"], entry["margin_m"], entry["instead"]["clearance_m"]) == (None, None, 9.0)


def two_spans_and_a_blank(folder, *more):
    decks = [(-60, -8, {"VERCLR": 8.24}), (-8, 8, {}), (8, 60, {"VERCLR": 8.24})]
    return canal_with(folder, *(("bridge", area(2000, 2015, *deck[:2]), deck[2]) for deck in decks), *more)


def test_the_deck_over_a_pier_is_no_span(tmp_path):
    around = two_spans_and_a_blank(tmp_path, ("PYLONS", area(2005, 2010, -2, 2), {}))
    (entry,) = way(around, right_m=12)["entries"]
    assert (entry["fit"], entry["margin_m"], len(entry["openings"])) == ("clear", 2.24, 2)


def test_her_span_does_not_depend_on_her_height(tmp_path):
    around = two_spans_and_a_blank(tmp_path)
    low, high = (way(around, ship=barge(metres, 2.0))["entries"][0] for metres in (4.0, 8.1))
    assert (low["fit"], high["fit"]) == ("unknown", "tight")
    for entry in (low, high):
        assert entry["side"] == "starboard" and [span["taken"] for span in entry["openings"]] == [False, False, True]


@pytest.mark.parametrize(
    ("bridge", "priorities"),
    [({"VERCLR": 7.0}, []), ({"VERCLR": 5.0}, [CAUTION]), ({"VERCCL": 7.0, "CATBRG": "5"}, [CAUTION])],
)
def test_a_cable_without_a_clearance_is_quiet_where_she_fits_the_fixed_bridges(tmp_path, bridge, priorities):
    around = canal_with(tmp_path, ("bridge", area(500, 510), bridge), ("cblohd", across(2000), {}))
    assert [entry["fit"] for entry in way(around)["entries"]] == ["unknown"]
    assert [cause.priority for cause in alarms(around)] == priorities


def test_a_doubted_chamber_shows_its_built_size_and_is_not_recommended(tmp_path):
    usable = {"horcll": 135.0, "horclw": 15.0}
    around = canal_with(
        tmp_path,
        ("lokbsn", area(2000, 2136, -8, 8), {"OBJNAM": "Small", **usable}),
        ("lokbsn", area(2000, 2200, 28, 52), {"OBJNAM": "Large", "HORLEN": 200.0, "HORWID": 24.0, **usable}),
    )
    long = barge(6.0, 2.0, length_m=172)
    (small,) = way(around, ship=long, right_m=0)["entries"]
    assert (small["name"], small["fit"], small["instead"]) == ("Small", "too little", None)
    (large,) = way(around, ship=long, right_m=40)["entries"]
    assert (large["fit"], large["built_length_m"], large["built_width_m"]) == ("unknown", 200, 24)
    assert "135 × 15 m, built 200 × 24 m" in ahead_row(aboard(around, 1700, long, 40).way_ahead.entries[0]).detail
    assert "built 200 × 24 m" in alarms(around, ship=long, right_m=40)[0].text


def test_no_opening_is_offered_that_she_can_no_longer_take(tmp_path):
    around = canal_with(
        tmp_path,
        ("lokbsn", area(2000, 2100, -8, 8), {"horcll": 100.0, "horclw": 15.0}),
        ("lokbsn", area(1900, 2100, 28, 52), {"horcll": 200.0, "horclw": 24.0}),
        ("bridge", area(3000, 3010, -60, 20), {"VERCLR": 5.0}),
        ("bridge", area(3000, 3010, 20, 60), {"VERCLR": 9.0}),
    )
    offered = [bool(way(around, metres, right_m=0)["entries"][0]["instead"]) for metres in (1700, 1820, 2800, 2880)]
    assert offered == [True, False, True, False]


def test_what_is_remembered_of_a_far_bridge_follows_every_change(tmp_path):
    bridge = "bridge", area(3500, 3510), {"VERCLR": 7.0, "DATEND": "20260615"}
    around = canal_with(tmp_path, bridge)

    def seen(*place, **more):
        return [(entry["distance_m"], entry["margin_m"]) for entry in way(around, *place, **more)["entries"]]

    assert seen(100) == [(approx(3400, abs=1), 1.0)]
    assert seen(600) == [(approx(2900, abs=1), 1.0)]
    assert seen(600, barge(6.5, 2.0)) == [(approx(2900, abs=1), 0.5)]
    assert seen(600, settings=FitSettings(water_level_m=0.4)) == [(approx(2900, abs=1), 0.6)]
    assert seen(600, time=JUNE_15 + 86_400) == seen(600, speed_ms=-3) == []
