"""Published gauges and clearances on an invented canal with a lock at 6 km."""

import pytest
from pytest import approx

from inland_ecdis.services import formats
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.fit import FitAlarms
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.prediction.nearest_gauge import Pound
from inland_ecdis.traffic.published.levels_placed import PlacedLevels
from inland_ecdis.traffic.river.survey import survey
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.shore.sites import Site, object_key
from inland_ecdis.traffic.shore.water_level import level_offset
from inland_ecdis.traffic.tables.records import picture_record
from tests.support.canals import CANAL, JUNE_15, aboard, area, barge, deep_canal, point, surroundings
from tests.support.published_replies import page, series, station, stations

GLW, HSW = 34, 35  # of verdat
CODE, GAUGE_CODE = "ATXXX00001B001100520", "ATXXX00001G000900515"
STAFF, MARKS = CANAL.at(1500, 70), {"GlW": 415, "HSW": 780}


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    cell = deep_canal(9000)
    cell.add("m_sdat", area(0, 9000), verdat=GLW)
    cell.add("wtwgag", point(1540, 70), OBJNAM="Staff")
    cell.add("bridge", area(2000, 2020), OBJNAM="Road", VERCLR=7.0, verdat=HSW, unlocd=CODE)
    cell.add("bridge", area(2500, 2510, 70, 120), OBJNAM="Dock", VERCLR=2.0)
    cell.add("bridge", area(2560, 2570), OBJNAM="Foot", VERCLR=9.0)
    cell.add("bridge", area(3000, 3010), OBJNAM="Rail", VERCLR=9.0)
    cell.add("bridge", area(3090, 3100), OBJNAM="Low", VERCLR=5.0)
    cell.add("lokbsn", area(6000, 6200, -6, 6), OBJNAM="Lock")
    return surroundings(tmp_path_factory.mktemp("canal"), cell)


def placed(around, *replies, before=None):
    bulletin = formats.read(replies)
    return PlacedLevels(bulletin.levels, bulletin.clearances, around, before)


def gauges(around, *replies, heard=(), now=JUNE_15):
    return placed(around, *replies).gauges(list(heard), now)


def by_ais(age_s, place=STAFF):
    return Gauge("AT", 9, 0.5, None, age_s, "live", None, *place)


@pytest.mark.parametrize(
    ("now", "age_s", "state"),
    [
        (JUNE_15 + 7000, 7000, "live"),
        (JUNE_15 + 7300, 7300, "outdated"),
        (JUNE_15 + 9e6, 9e6, "outdated"),
        (JUNE_15 - 3600, None, "outdated"),
        (None, None, "outdated"),
    ],
)
def test_the_age_is_that_of_the_measurement(around, now, age_s, state):
    (gauge,) = gauges(around, stations(station("A", STAFF, marks=MARKS)), now=now)
    assert (gauge.age_s, gauge.state) == (age_s, state)
    assert level_offset([gauge], GaugeTie(gauge.key, 0.0)).offset_m == (-0.28 if state == "live" else None)


def test_the_keys(around):
    levels = placed(around, stations(station("A", STAFF, marks=MARKS)), page(series("Shoal", value=280, kind="LSD")))
    found = {
        "gauges": levels.gauges([by_ais(5, CANAL.at(8000))], JUNE_15),
        "least_depths": levels.least_depths(JUNE_15),
    }
    record = picture_record(aboard(around, 500, barge(), **found))
    assert {(each["source"], each["level_m"], each["reference_m"]) for each in record["gauges"]} == {
        ("ais", 0.5, None),
        ("pegelonline", 3.87, 4.15),
    }
    assert [(each["name"], each["depth_m"]) for each in record["least_depths"]] == [("Shoal", 2.8)]


@pytest.mark.parametrize(
    ("later_s", "value", "trend"),
    [
        (900, 390, "rising"),
        (900, 380, "falling"),
        (900, 388, None),
        (3600, 388, "steady"),
        (20_000, 400, None),
        (-900, 400, None),
    ],
)
def test_the_trend_comes_from_earlier_replies(around, later_s, value, trend):
    before = placed(around, stations(station("A", STAFF)))
    later = placed(around, stations(station("A", STAFF, value, JUNE_15 + later_s)), before=before)
    assert later.gauges([], JUNE_15 + later_s)[0].trend == trend


@pytest.mark.parametrize(("ais_age_s", "shown"), [(10, ("ais", 0.5, None)), (900, ("pegelonline", 3.87, 4.15))])
def test_one_gauge_from_three_sources_keeps_its_scales_apart(around, ais_age_s, shown):
    replies = (
        stations(station("A", STAFF, time=JUNE_15 - 600, marks=MARKS)),
        page(series("B", CANAL.at(1530, 70), time=JUNE_15 - 700)),
    )
    (gauge,) = gauges(around, *replies, heard=[by_ais(ais_age_s)])
    assert (gauge.source, gauge.level_m, gauge.reference_m) == shown
    assert level_offset([gauge], GaugeTie("gauge pegelonline id-A", 4.15)).offset_m == -0.28
    assert level_offset([gauge], GaugeTie("gauge AT 9", 0.2)).offset_m == 0.3


def test_a_code_gives_a_gauge_from_ais_its_name_and_place(around):
    (gauge,) = gauges(
        around, page(series("B", STAFF, time=JUNE_15 - 60, isrs=GAUGE_CODE)), heard=[by_ais(5, (None, None))]
    )
    assert (gauge.source, gauge.name, (gauge.lon, gauge.lat)) == ("ais", "B", STAFF)


def test_gauges_that_may_be_two_stay_two(around):
    at_lock, beside = CANAL.at(6100, 20), CANAL.at(1520, 70)
    assert len(gauges(around, stations(station("Upper", at_lock)), page(series("Lower", at_lock)))) == 2
    assert len(gauges(around, stations(station("Upper", at_lock)), page(series("UPPER", at_lock)))) == 1
    assert len(gauges(around, stations(station("A", STAFF), station("B", beside)), heard=[by_ais(5)])) == 3
    assert (
        len(gauges(around, page(series("B", STAFF, isrs=GAUGE_CODE.replace("G0009", "G0010"))), heard=[by_ais(5)])) == 2
    )


def test_the_charted_gauge_gives_way(around):
    snapshot = aboard(around, 500, barge(), gauges=gauges(around, stations(station("A", STAFF))))
    assert snapshot.station_places() == [("WTWGAG", *map(approx, CANAL.at(1540, 70)))]
    assert [entry.name for entry in snapshot.way_ahead.entries if entry.kind == "gauge"] == ["A"]


def test_a_country_of_gauges_is_listed_from_the_nearest_and_not_framed(around):
    far = [station(f"G{number}", (8 + number / 100, 50)) for number in reversed(range(700))]
    levels = placed(around, stations(*far))
    snapshot = aboard(around, 500, barge(), gauges=levels.gauges([by_ais(5)], JUNE_15))
    rows = dict(wording.listed(snapshot))["Gauges"]
    assert [title for title, _ in rows] == ["Gauge AT 9", *(f"G{number}" for number in range(12)), "and 688 more"]
    assert snapshot.places() == [STAFF] and levels.gauges([], JUNE_15 + 1)[0] is snapshot.gauges[1]


@pytest.mark.parametrize(
    ("own_m", "others", "nearest"),
    [
        (5900, [station("Past the lock", CANAL.at(6300, 40), marks=MARKS)], "A"),
        (6400, [station("Past the lock", CANAL.at(8800, 40), marks=MARKS)], "Past the lock"),
        (6400, [], None),
        (6100, [], None),
        (4000, [station("Ahead", CANAL.at(5000, 40), marks=MARKS)], "Ahead"),
        (4000, [station("Brook", CANAL.at(4000, 200), marks=MARKS, water="BEEK", km=0.2)], "A"),
        (4000, [station("Other name", CANAL.at(4000, 40), marks=MARKS, water="EAU", km=54)], "Other name"),
        (4000, [station("Only HSW", CANAL.at(4000, 40), marks={"HSW": 500})], "A"),
        (4000, [station("Old", CANAL.at(4000, 40), time=JUNE_15 - 9000, marks=MARKS)], "A"),
        (4000, [station(name, CANAL.at(4000, 40), marks=MARKS) for name in ("Weir up", "Weir down")], "A"),
    ],
)
def test_the_gauge_on_offer(around, own_m, others, nearest):
    found = gauges(around, stations(station("A", STAFF, marks=MARKS), *others))
    pound = Pound(around.waterways, around.landmarks, CANAL.at(own_m))
    assert getattr(pound.nearest(found), "name", None) == nearest
    assert pound.excludes(next(gauge for gauge in found if gauge.name == "A")) == (own_m > 6200)


@pytest.mark.parametrize(("value", "margin_m"), [(300, 1.0), (700, 1.0), (830, 0.5)])
def test_a_clearance_from_hsw_loses_only_the_water_above_hsw(around, value, margin_m):
    found = gauges(around, stations(station("A", STAFF, value, marks=MARKS)))
    way = aboard(
        around, 500, barge(6.0, 2.0), settings=FitSettings(gauge=GaugeTie(found[0].key, 0.0)), gauges=found
    ).way_ahead
    assert next(entry for entry in way.entries if entry.name == "Road").choice.taken.height == (
        "clear",
        margin_m,
        False,
    )
    assert way.ship.level_m == approx((value - 415) / 100)


def live_clearances(around, reply, heard=(), now=JUNE_15):
    way = aboard(around, 500, barge(6.0, 2.0), bridges=placed(around, reply).bridges(list(heard), now)).way_ahead
    clearances = {entry.name: entry.choice.taken.clearance for entry in way.entries if entry.kind == "bridge"}
    return {name: each.metres for name, each in clearances.items() if each.source == "live"}


@pytest.mark.parametrize(
    ("reply", "expected"),
    [
        (page(series("X", value=650, kind="VER", isrs=CODE)), {"Road": 6.5}),
        (stations(station("X", value=650, series="DFH", km=52.01)), {"Road": 6.5}),
        (stations(station("X", value=650, series="DFH", km=52.01, water="MAIN")), {}),
        (stations(station("X", CANAL.at(3005, 65), 650, series="DFH")), {"Rail": 6.5}),
        (stations(station("X", CANAL.at(3050), 650, series="DFH")), {"X": 6.5}),
        (stations(station("X", CANAL.at(2505, 95), 200, series="DFH")), {}),
        (stations(station("X", CANAL.at(4000, 150), 200, series="DFH")), {}),
        (stations(station("X", CANAL.at(4000), 650, series="DFH")), {"X": 6.5}),
        (page(series("X", value=0, kind="VER", isrs=CODE)), {}),
        (page(series("X", value=650, time=JUNE_15 - 5500, kind="VER", isrs=CODE)), {}),
    ],
    ids=["code", "km", "other-water", "place", "between-two", "dock", "brook", "uncharted", "zero", "old"],
)
def test_a_clearance_counts_for_the_right_bridge(around, reply, expected):
    assert live_clearances(around, reply) == expected


@pytest.mark.parametrize(("age_s", "metres"), [(60, 6.0), (1200, 6.5)])
def test_of_two_reports_on_a_bridge_the_newer_counts(around, age_s, metres):
    heard = Bridge(Site(object_key(CODE)), 9, 6.0, None, age_s, None, "live")
    assert live_clearances(
        around, page(series("X", value=650, time=JUNE_15 - 600, kind="VER", isrs=CODE)), [heard]
    ) == {"Road": metres}


def test_a_published_clearance_alarms_and_names_its_source(around):
    bridges = placed(around, page(series("X", value=580, kind="VER", isrs=CODE))).bridges([], JUNE_15)
    snapshot = aboard(around, 1500, barge(6.0, 2.0), bridges=bridges)
    assert [cause.text[:24] for cause in FitAlarms().causes(snapshot)] == ["Bridge too low by 0.20 m"]
    assert "5.80 m, EuRIS, measured 0 s ago" in dict(wording.listed(snapshot))["Bridges"][0][1]
    (row,) = (thing.words for thing in survey(snapshot).things if thing.entry and thing.entry.name == "Road")
    assert (row.clauses, row.advice) == (("0.20 m too low",), "live, EuRIS")  # which has a line that is never left out
