"""Bridge and depth alarms of ships that sail up invented canals, and into the locks of the Albert Canal."""

import random

import pytest
from pytest import approx

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.waterways.charted import charted
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.fit import FitAlarms
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.own_ship import OwnStatus
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from tests.support.canals import JUNE_15, aboard, across, area, barge, canal, deep_canal, point, surroundings
from tests.support.rivers import moved
from tools.s57 import Cell

LOADED = barge(6.0, 2.0)
BOW_M = 100


def raised(snapshots):
    """Each cause when it first comes, comes back or becomes graver, with the number of its snapshot."""
    alarms, before, found = FitAlarms(), {}, []
    for number, snapshot in enumerate(snapshots):
        causes = list(alarms.causes(snapshot))
        found += [(number, cause) for cause in causes if cause.priority < before.get(cause.key, CAUTION + 1)]
        before = {cause.key: cause.priority for cause in causes}
    return found


def sail(around, ship=LOADED, from_m=500, to_m=2300, lane=lambda metres: 0, speed_ms=2.5, **more):
    """The alarms on the way to something at 2000 m, each with the distance from the bow to that."""
    steps_m = range(from_m, to_m, 10)
    snapshots = (
        aboard(around, metres, ship, lane(metres), speed_ms, JUNE_15 + metres / speed_ms, **more) for metres in steps_m
    )
    return [(2000 - steps_m[number] - BOW_M, cause) for number, cause in raised(snapshots)]


def assert_raised(found, *expected):
    assert [(cause.kind, cause.priority) for _, cause in found] == [each[:2] for each in expected]
    assert [metres for metres, _ in found] == approx([each[2] for each in expected], abs=11)


def canal_with(folder, *things):
    cell = deep_canal()
    for acronym, shape, attributes in things:
        cell.add(acronym, shape, **attributes)
    return surroundings(folder, cell)


@pytest.fixture(scope="module")
def low_bridge(tmp_path_factory):
    bridge = "bridge", area(2000, 2020), {"OBJNAM": "Low Bridge", "VERCLR": 5.5, "HORCLR": 20.0}
    return canal_with(tmp_path_factory.mktemp("low"), bridge, ("pipohd", across(2030), {"VERCLR": 5.6}))


@pytest.mark.parametrize(("speed_ms", "warning_m", "danger_m"), [(2.5, 1000, 250), (4, 1200, 360)])
def test_a_warning_at_five_minutes_or_a_kilometre_and_a_danger_when_close(low_bridge, speed_ms, warning_m, danger_m):
    found = sail(low_bridge, to_m=2010, speed_ms=speed_ms)
    assert_raised(found, ("bridge", WARNING, warning_m), ("bridge", DANGER, danger_m))
    metres, warning = found[0]
    assert (warning.name, warning.in_s) == ("Low Bridge", approx(metres / speed_ms, abs=0.5))
    assert warning.text == f"Bridge too low by 0.50 m, in {warning_m / 1000:.1f} km: Low Bridge"


def test_the_margins_and_the_distance_are_the_users(low_bridge):
    assert sail(low_bridge, barge(5.0, 2.0)) == []
    wary = FitSettings(height_margin_m=0.55, warning_m=600, warning_s=60)
    assert_raised(sail(low_bridge, barge(5.0, 2.0), settings=wary), ("bridge", WARNING, 600))


def test_too_narrow_needs_no_air_draught(low_bridge):
    found = sail(low_bridge, barge(None, 2.0, beam_m=22.8), from_m=1000, to_m=1020)
    assert [cause.text for _, cause in found] == ["Bridge too narrow by 2.80 m, in 900 m: Low Bridge"]


def test_the_alarm_follows_the_wheelhouse_at_once(low_bridge):
    alarms = FitAlarms()
    snapshots = (aboard(low_bridge, 1500, LOADED, settings=FitSettings(air_draught_m=metres)) for metres in (6, 5, 6))
    assert [len(list(alarms.causes(snapshot))) for snapshot in snapshots] == [1, 0, 1]


def test_a_moored_ship_is_not_nagged_and_one_that_creeps_is_warned(low_bridge):
    def at(knots):
        speeds_ms = (knots(second) * 1852 / 3600 for second in range(30))
        return raised(aboard(low_bridge, 1800, LOADED, 0, ms, JUNE_15 + second) for second, ms in enumerate(speeds_ms))

    assert at(lambda second: 0.7 if second % 5 else 0.1) == []
    assert [(second, cause.priority) for second, cause in at(lambda second: 0.7)] == [(10, DANGER)]


@pytest.mark.parametrize("attributes", [{"CATBRG": [5], "VERCCL": 2.0}, {"CATBRG": [3]}, {"VERCLR": 9999.0}])
def test_a_movable_bridge_or_an_unknown_clearance_is_a_caution(tmp_path, attributes):
    assert_raised(sail(canal_with(tmp_path, ("bridge", area(2000, 2020), attributes))), ("bridge", CAUTION, 1000))


@pytest.fixture(scope="module")
def two_spans(tmp_path_factory):
    """The bridge is askew, so that she is past the high span before she is past the low one."""
    high = "bridge", area(2000, 2020, -60, 0), {"OBJNAM": "Elm high span", "VERCLR": 9.0}
    low = "bridge", area(2000, 2060, 0, 60), {"OBJNAM": "Elm low span", "VERCLR": 5.0}
    return canal_with(tmp_path_factory.mktemp("spans"), high, low)


def test_it_stays_calm_until_she_heads_for_the_wrong_span(two_spans):
    assert sail(two_spans, lane=lambda metres: -15) == []
    changes_over = sail(two_spans, lane=lambda metres: 15 if metres < 1200 else -15)
    assert_raised(changes_over, ("bridge", CAUTION, 1000))
    assert "more room at Elm high span" in changes_over[0][1].text
    wrong = sail(two_spans, lane=lambda metres: 15)
    assert_raised(wrong, ("bridge", CAUTION, 1000), ("bridge", WARNING, 600), ("bridge", DANGER, 250))
    assert wrong[1][1].name == "Elm low span"
    assert_raised(sail(two_spans), ("bridge", CAUTION, 1000), ("bridge", WARNING, 300), ("bridge", DANGER, 250))


def test_a_wavering_lane_gives_one_alarm(tmp_path):
    around = canal_with(tmp_path, ("WRECKS", point(2000, 20), {"VALSOU": 1.2}))
    noise = random.Random(1)
    found = sail(around, lane=lambda metres: noise.uniform(9, 12) if metres % 20 else noise.uniform(14, 16))
    assert [(cause.priority, cause.name) for _, cause in found] == [(WARNING, "Wreck"), (DANGER, "Wreck")]


def test_a_shoal_with_its_slopes_is_one_alarm(tmp_path):
    slopes = "DEPARE", area(1950, 2300), {"DRVAL1": 2.2, "DRVAL2": 3.0}
    bar = "DEPARE", area(2000, 2250), {"DRVAL1": 1.5, "DRVAL2": 2.2}
    found = sail(canal_with(tmp_path, slopes, bar), to_m=2240)
    assert_raised(found, ("depth", WARNING, 1000), ("depth", DANGER, 250))


def test_shallow_water_that_she_is_in_hides_no_wreck(tmp_path):
    shallow = "DEPARE", area(0, 4000), {"DRVAL1": 1.9}
    found = sail(canal_with(tmp_path, shallow, ("WRECKS", point(2000), {"VALSOU": 1.0})), to_m=1900)
    assert_raised(found, ("depth", DANGER, 1400), ("depth", WARNING, 1000), ("depth", DANGER, 250))


@pytest.mark.parametrize(
    "thing", [("OBSTRN", point(2000), {"WATLEV": 3}), ("DEPARE", area(2000, 2100), {"DRVAL1": 0.0, "DRVAL2": 3.0})]
)
def test_what_only_may_be_too_shallow_is_a_caution(tmp_path, thing):
    assert_raised(sail(canal_with(tmp_path, thing)), ("depth", CAUTION, 1000))


@pytest.mark.parametrize("axis_to_m", [None, 1700])
def test_without_an_axis_she_is_warned_of_what_lies_on_her_course(tmp_path, axis_to_m):
    cell = canal(0, axis_to_m) if axis_to_m else Cell("XX7AA001")
    cell.add("M_COVR", area(0, 4000, -200, 200), CATCOV=1)
    cell.add("DEPARE", area(0, 4000, -200, 200), DRVAL1=4.0, DRVAL2=5.0)
    cell.add("bridge", area(2000, 2020, -30, 30), VERCLR=5.0)
    cell.add("WRECKS", point(2000, 100), VALSOU=1.0)
    around = surroundings(tmp_path, cell)
    assert_raised(sail(around), ("bridge", WARNING, 600), ("bridge", DANGER, 250))
    assert_raised(sail(around, lane=lambda metres: 100), ("depth", WARNING, 300), ("depth", DANGER, 250))
    assert sail(around, lane=lambda metres: -100) == []


def test_it_says_once_that_a_check_is_off_and_only_of_the_own_ship(low_bridge):
    ((_, cause),) = sail(low_bridge, barge(None, 2.0))
    assert (cause.kind, cause.priority, cause.text) == ("check off", CAUTION, "No air draught: the bridge check is off")
    assert sail(low_bridge, barge(), reference_is_own_ship=False) == []


def test_the_echo_sounder_needs_no_chart():
    def sounded(depths_m, knots=5.0):
        ship = Vessel(1, 0, Fix(0, 7, 50, knots, 90))
        statuses = (OwnStatus(depth_below_keel_m=metres) for metres in depths_m)
        found = raised(Snapshot(second, reference=ship, own_status=status) for second, status in enumerate(statuses))
        return [(second, cause.kind, cause.priority) for second, cause in found]

    depths_m = [1.0, 0.3, 0.29, 0.35, 0.8, 0.25, 0.1, 0.2, 0.1, *[1.0] * 12, 0.2, None]
    assert sounded(depths_m) == [(2, "depth", WARNING), (6, "depth", DANGER), (21, "depth", WARNING)]
    assert sounded(depths_m, knots=0.1) == []


@pytest.fixture(scope="module")
def albert_canal(shared, tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("albert") / "charts.gpkg")
    import_charts(library, [shared / "data" / "charts" / "be-albert-canal"])
    return Surroundings(library), charted(library, "lokbsn")


@pytest.mark.parametrize(
    ("chamber", "bridge", "clearance_m", "true_deg"),
    [
        ("Wijnegem noordersas", "Brug Wijnegem Noordersluis", 7.0, 116),
        ("Wijnegem middensas", "Brug Wijnegem Middensluis", 7.0, 116),
        ("Wijnegem duwvaartsas", "Brug Wijnegem Duwvaartsluis", 7.0, 116),
        ("Olen noordersas", "Brug Olen Sluis opening 1", 9.1, 113),
        ("Olen middensas", "Brug Olen Sluis opening 2", 9.1, 113),
        ("Olen duwvaartsas", "Brug Olen Sluis opening 3", 9.1, 113),
    ],
)
@pytest.mark.parametrize("turn_deg", [0, 180])
def test_into_each_chamber_of_the_albert_canal(albert_canal, chamber, bridge, clearance_m, true_deg, turn_deg):
    around, basins = albert_canal
    (middle,) = (basin.place for basin in basins if basin.name == chamber)
    course_deg = true_deg + turn_deg

    def approach(air_draught_m):
        for metres in range(-220, 260, 20):
            fix = Fix(JUNE_15 + metres, *moved(middle, course_deg, metres), 2, course_deg, course_deg)
            ship = Vessel(1, fix.time, fix, barge(air_draught_m, 2.8))
            yield Snapshot(fix.time, reference=ship, waterways=around.waterways, landmarks=around.landmarks)

    def at_the_lock(air_draught_m):
        causes = (cause for _, cause in raised(approach(air_draught_m)))
        return {
            (cause.name, cause.key) for cause in causes if cause.priority != CAUTION and "Herentals" not in cause.name
        }

    assert next(entry.name for entry in next(approach(6)).way_ahead.entries if entry.kind == "lock") == chamber
    assert [name for name, _ in at_the_lock(clearance_m + 0.1)] == [bridge]
    assert at_the_lock(6.0) == set()
