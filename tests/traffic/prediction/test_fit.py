"""What lies over and under the ship's lane on invented canals, as `picture --json` gives it."""

import pytest
from pytest import approx
from shapely.geometry import LineString, MultiPoint, Polygon

from inland_ecdis.chart.dates import day_of
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.tables.way_records import way_ahead_record
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix
from tests.support.canals import (
    CANAL,
    JUNE_15,
    aboard,
    across,
    area,
    barge,
    canal,
    deep_canal,
    point,
    seen,
    surroundings,
)
from tests.support.cells import alter, imported
from tests.support.rivers import WINDING
from tools.s57 import Cell

LOADED = barge(6.0, 2.0)
DAY_S = 86_400
GLW, HSW, MEAN_WATER = 34, 35, 33  # of verdat


def way(around, metres=500, ship=LOADED, right_m=0, **more):
    return way_ahead_record(aboard(around, metres, ship, right_m, **more))


def values(record, keys):
    return tuple(record[key] for key in keys.split())


def test_all_that_spans_the_water(tmp_path):
    cell = deep_canal()
    cell.add("gatcon", across(600), CATGAT=2, VERCLR=4.5)
    cell.add("pipohd", across(800), VERCLR=5.0)
    cell.add("cblohd", across(1000, -900, 2000), VERCLR=9.0, VERCSA=5.5)
    cell.add("CONVYR", area(1200, 1204), VERCLR=5.9)
    cell.add("TUNNEL", LineString(CANAL.line(1400, 1600, 8)), VERCLR=4.0)
    cell.add("BRIDGE", point(1800, 20), VERCLR=3.0)
    cell.add("bridge", across(2000), VERCLR=9999.0, HORCLR=999.0)
    cell.add("gatcon", area(2200, 2203), CATGAT=2, VERCLR=999.0)
    cell.add("TUNNEL", area(2400, 2420, -200, 200), BURDEP=4.0, VERCLR=4.2)  # a road under the canal
    cell.add("CONVYR", across(2600, 22, 90), VERCLR=4.0)  # of a quay
    cell.add("cblohd", LineString(CANAL.line(2700, 3500, 80)))  # along the bank
    cell.add("bridge", area(3600, 3620), VERCLR=12.3456)
    cell.add("cblohd", across(3610))  # on the bridge
    cell.add("pipohd", across(3400, 40, 70), OBJNAM="Jetty", VERCLR=3.0)  # beside the fairway
    around = surroundings(tmp_path, cell)
    entries = way(around)["entries"]
    assert [values(entry, "kind clearance_m fit") for entry in entries] == [
        ("gate", 4.5, "too little"),
        ("pipe", 5.0, "too little"),
        ("cable", 5.5, "too little"),
        ("conveyor", 5.9, "too little"),
        ("tunnel", 4.0, "too little"),
        ("bridge", 3.0, "too little"),
        ("bridge", None, "unknown"),
        ("gate", None, "unknown"),
        ("bridge", 12.34, "clear"),
    ]
    assert [entry["distance_m"] for entry in entries] == approx(
        [100, 300, 500, 700, 900, 1300, 1500, 1700, 3100], abs=1
    )
    assert entries[6]["width_m"] is None
    assert values(way(around, 2300, right_m=20)["entries"][0], "kind margin_m") == ("conveyor", -2.0)
    assert [entry["name"] for entry in way(around, 2700, right_m=45)["entries"]] == ["Jetty", None]


@pytest.fixture(scope="module")
def littered(tmp_path_factory):
    """Each thing lies 20 m to the right of the axis, 2.5 km after the last."""
    cell = deep_canal(12_500)
    cell.add("WRECKS", point(1000, 20), VALSOU=1.2, WATLEV=3)
    cell.add("OBSTRN", LineString([CANAL.at(3500, 15), CANAL.at(3500, 50)]), VALSOU=1.3)
    cell.add("SOUNDG", MultiPoint([(*CANAL.at(6000, 20), 1.4), (*CANAL.at(6100), 9.0)]))
    cell.add("uwtroc", point(8500, 20), watlev=4)
    cell.add("WRECKS", area(11_000, 11_030, 15, 25), CATWRK=2)
    return surroundings(tmp_path_factory.mktemp("littered"), cell)


@pytest.mark.parametrize(
    ("metres", "kind", "depth_m"),
    [(1000, "wreck", 1.2), (3500, "obstruction", 1.3), (6000, "sounding", 1.4), (8500, "rock", 0.0)],
)
@pytest.mark.parametrize("sense", [1, -1])
def test_what_lies_under_her_hull_counts_and_what_lies_beside_it_does_not(littered, metres, kind, depth_m, sense):
    def least(right_m):
        return way(littered, metres - sense * 700, right_m=right_m, speed_ms=3 * sense)["least_depth"]

    for right_m in (16, 24):
        assert values(least(right_m), "kind depth_m fit") == (kind, depth_m, "too little")
        assert values(least(right_m), "distance_m bow_distance_m") == approx((700, 600), abs=2.5)
    for right_m in (5, -20):
        assert values(least(right_m), "depth_m fit margin_m") == (4.0, "clear", 2.0)


def test_a_wreck_of_unknown_depth_is_never_clear(littered):
    found = way(littered, 10_400, right_m=20)
    assert values(found["least_depth"], "depth_m fit") == (4.0, "unknown")
    assert [values(shoal, "kind depth_m fit") for shoal in found["shoals"]] == [("wreck", None, "unknown")]
    row = wording.depth_row(aboard(littered, 10_400, LOADED, 20).way_ahead)
    assert row.warning == "Wreck: depth unknown, 500 m, 3 min"


def test_the_lane_follows_a_bend(tmp_path):
    cell = Cell("XX7AA001")
    cell.add("wtwaxs", LineString(WINDING.line(0, 4000)))
    for left_m, right_m, depth_m in ((-60, 20, 4.0), (20, 60, 1.0)):
        strip = Polygon(WINDING.line(0, 4000, left_m) + WINDING.line(4000, 0, right_m))
        cell.add("DEPARE", strip, DRVAL1=depth_m, DRVAL2=5.0)
    around = surroundings(tmp_path, cell)
    fixes = [Fix(0, *WINDING.at(550, right_m), 6, WINDING.true_deg(550)) for right_m in (12, 19)]
    depths = [seen(around, fix).way_ahead.depth for fix in fixes]
    assert [(depth.least.bottom.depth_m, depth.unknown_m) for depth in depths] == [(4.0, 0), (1.0, 0)]


def test_far_ahead_she_follows_a_narrowing_fairway_and_near_she_is_taken_to_hold_her_line(tmp_path):
    cell = Cell("XX7AA001")
    cell.add("wtwaxs", LineString(CANAL.line(0, 4000)))
    for water in (area(0, 1500, -40, 40), area(1500, 4000, -15, 15)):
        cell.add("FAIRWY", water)
        cell.add("DEPARE", water, DRVAL1=4.0)
    cell.add("DEPARE", area(1500, 4000, 15, 40), DRVAL2=1.5)
    around = surroundings(tmp_path, cell)
    assert way(around, 500, right_m=25)["least_depth"]["fit"] == "clear"
    assert values(way(around, 1200, right_m=25)["least_depth"], "depth_m at_most fit") == (1.5, True, "too little")
    assert way(around, 1200, barge(6, 1.0), 25)["least_depth"]["fit"] == "unknown"


def test_each_object_counts_on_its_own_days(tmp_path):
    cell = deep_canal()
    cell.add("bridge", area(1000, 1010), OBJNAM="Old", VERCLR=4.0, DATEND="20260615")
    cell.add("bridge", area(1020, 1030), OBJNAM="New", VERCLR=9.0, DATSTA="20260101")
    cell.add("WRECKS", point(1200), VALSOU=1.0, DATSTA="20260616", DATEND="20260616")
    cell.add("DEPARE", area(1400, 1500), DRVAL1=1.5, DRVAL2=2.0, PERSTA="--0617", PEREND="--0901")
    cell.add("wtwgag", point(1600, 50), DATEND="20250101")
    cell.add("resare", area(2000, 2500), restrn=[30], DATEND="20260615")
    around = surroundings(tmp_path, cell)
    days = [way(around, time=JUNE_15 + days * DAY_S) for days in range(3)]
    assert [[values(entry, "name fit") for entry in day["entries"]] for day in days] == [
        [("Old", "too little")],
        [("New", "clear")],
        [("New", "clear")],
    ]
    assert [day["least_depth"]["depth_m"] for day in days] == [4.0, 1.0, 1.5]
    bans = [around.landmarks.zones_at(2200, 1, day_of(JUNE_15 + days * DAY_S)) for days in range(2)]
    assert bans == [{"no meeting", "no overtaking"}, set()]


def test_a_newer_cell_without_depths_hides_no_shoal(tmp_path):
    older, newer = deep_canal(), canal(0, 4000, "XX7AA002", issued="20260601")
    older.add("DEPARE", area(1000, 1100), DRVAL1=0.8, DRVAL2=1.0)
    newer.add("DEPARE", area(0, 4000))
    assert values(way(surroundings(tmp_path, older, newer))["least_depth"], "depth_m fit") == (0.8, "too little")


def test_the_gauge_counts_to_the_centimetre(tmp_path):
    cell = deep_canal()
    cell.add("bridge", area(1000, 1010), VERCLR=5.0)
    gauge, settings = Gauge("AT", 9, 2.49, None, 5, "live"), FitSettings(gauge=GaugeTie("gauge AT 9", 2.0))
    found = way(surroundings(tmp_path, cell), ship=barge(4.53, 2.0), settings=settings, gauges=[gauge])
    assert values(found["entries"][0], "fit margin_m") == ("too little", -0.02)
    assert found["least_depth"]["margin_m"] == 2.49


@pytest.fixture(scope="module")
def levelled(tmp_path_factory):
    """Depths are from mean water. Each bridge has 7 m, and takes its level from another place."""
    cell = deep_canal()
    cell.add("m_sdat", area(0, 4000), verdat=MEAN_WATER)
    cell.add("m_vdat", area(900, 1500), verdat=HSW)
    cell.add("bridge", area(1000, 1010), OBJNAM="same", VERCLR=7.0, verdat=MEAN_WATER)
    cell.add("bridge", area(1200, 1210), OBJNAM="by area", VERCLR=7.0)
    cell.add("bridge", area(1600, 1610), OBJNAM="lower", VERCLR=7.0, verdat=GLW)
    cell.add("bridge", area(1800, 1810), OBJNAM="by header", VERCLR=7.0)
    cell.add("excnst", area(3000, 3100), DRVAL1=3.0, verdat=HSW)
    library = imported(tmp_path_factory.mktemp("levels"), cell)
    assert library.datums()["XX7AA001"]["VDAT"] == 24  # a local datum
    return Surroundings(library)


@pytest.mark.parametrize(
    ("air_draught_m", "level_m", "fits"),
    [
        (6.0, 0.0, [("clear", 1.0), ("clear", 1.0), ("unknown", None), ("clear", 1.0)]),
        (6.0, 0.5, [("clear", 0.5), ("clear", 1.0), ("unknown", None), ("unknown", None)]),
        (6.0, 1.5, [("too little", -0.5), ("unknown", None), ("unknown", None), ("unknown", None)]),
        (7.5, -2.0, [("too little", -0.5)] * 4),
    ],
)
def test_levels_are_not_mixed(levelled, air_draught_m, level_m, fits):
    entries = way(levelled, ship=barge(air_draught_m), settings=FitSettings(water_level_m=level_m))["entries"]
    assert [values(entry, "fit margin_m") for entry in entries] == fits
    assert [entry["other_level"] for entry in entries] == [None, {"verdat": HSW}, {"verdat": GLW}, {"verdat": 24}]


def test_another_level_is_named_and_a_sill_below_a_higher_one_is_not_clear(levelled):
    row = wording.ahead_row(aboard(levelled, 500, LOADED).way_ahead.entries[1])
    assert "from another level than the depths (Highest Shipping Height of Water (German HSW))" in row.detail
    assert values(way(levelled, 2000)["least_depth"], "kind depth_m fit") == ("sill", 3.0, "unknown")


@pytest.fixture(scope="module")
def locks(tmp_path_factory):
    """Three chambers, each with its bridge, in a group that bears the name of another lock."""
    cell = deep_canal(6000)
    for name, left_m, width_m, length_m, sill_m, clearance_m in (
        ("north", -36, 12.0, 110, 2.0, 5.0),
        ("middle", -6, 12.0, 135, 3.5, 7.0),
        ("south", 24, 24.0, 200, 3.5, 9.0),
    ):
        sides = left_m, left_m + width_m
        sizes = {"horclw": width_m, "horcll": float(length_m), "DRVAL1": sill_m}
        cell.add("lokbsn", area(3000, 3000 + length_m, *sides), OBJNAM=f"Ottersby {name}", **sizes)
        cell.add("gatcon", area(2998, 3000, *sides), CATGAT=4, VERCLR=999.0, HORCLR=width_m)
        cell.add("bridge", area(2985, 2995, *sides), OBJNAM=f"Ottersby {name} bridge", VERCLR=clearance_m)
    cell.add("C_AGGR", None, OBJNAM="Farnham Lock")
    library = imported(tmp_path_factory.mktemp("locks"), cell)
    members = " ".join(name for (name,) in library.query("SELECT long_name FROM features WHERE acronym = 'lokbsn'"))
    alter(library, "UPDATE features SET links = ? WHERE acronym = 'C_AGGR'", members)  # the writer makes no links
    return Surroundings(library)


@pytest.mark.parametrize(
    ("right_m", "name", "clearance_m", "width_m", "sill_m"),
    [(-25, "north", 5.0, 12, 2.0), (5, "middle", 7.0, 12, 3.5), (20, "south", 9.0, 24, 3.5)],
)
@pytest.mark.parametrize(("metres", "speed_ms"), [(2500, 3), (3700, -3)])
def test_the_chamber_that_she_heads_for(locks, right_m, name, clearance_m, width_m, sill_m, metres, speed_ms):
    found = way(locks, metres, right_m=right_m, speed_ms=speed_ms)
    bridge, lock = sorted(found["entries"], key=lambda entry: entry["kind"])
    assert values(lock, "name width_m fit") == (f"Ottersby {name}", width_m, "clear")
    assert values(bridge, "name clearance_m") == (f"Ottersby {name} bridge", clearance_m)
    assert found["least_depth"]["depth_m"] == sill_m
    sides_m = [(-36, -24), (-6, 6), (24, 48)] if speed_ms > 0 else [(-48, -24), (-6, 6), (24, 36)]
    assert [values(each, "port_m starboard_m") for each in lock["openings"]] == sides_m


def test_a_group_that_contradicts_its_parts_does_not_name_the_lock(locks):
    assert locks.landmarks.lock_near(*CANAL.at(3050)).name == "Ottersby middle"


@pytest.mark.parametrize(
    ("ship", "verdict", "warning"),
    [
        (barge(6, 2, 110, 15.0), ("too little", "width", -3), "TOO NARROW by 3.00 m, more room at Ottersby south"),
        (barge(6, 2, 180, 11.4), ("too little", "length", -45), "TOO SHORT by 45.00 m, more room at Ottersby south"),
        (barge(6, 2, 135, 11.4), ("clear", "length", 0), ""),
        (barge(9.5, 2, 110, 11.95), ("tight", "width", 0.05), "only 0.05 m to spare in width"),
        # Message 5 rounds 11.45 m up.
        (Particulars(antenna=(100, 10, 6, 6)), ("unknown", "width", None), "may be too narrow"),
    ],
)
def test_a_chambers_width_and_length(locks, ship, verdict, warning):
    assert values(way(locks, 2500, ship)["entries"][1], "fit limit margin_m") == verdict
    assert wording.ahead_row(aboard(locks, 2500, ship).way_ahead.entries[1]).warning == warning


def test_from_afar_she_may_still_choose_and_past_her_chamber_the_others_are_not_hers(locks):
    assert [entry["name"] for entry in way(locks, 500, barge(8, 2), -25)["entries"]] == [
        "Ottersby south bridge",
        "Ottersby south",
    ]
    assert way(locks, 3150)["entries"] == []


def test_a_busy_library_makes_the_depth_unknown(tmp_path):
    library = imported(tmp_path, deep_canal())
    around = Surroundings(library)
    alter(library, "ALTER TABLE areas RENAME TO gone")
    assert values(way(around)["least_depth"], "depth_m unknown_m fit") == (None, 2000, "unknown")
