"""The way ahead on an invented canal, and on the Albert Canal, whose own attributes give the expected values."""

import pytest
from pytest import approx

from inland_ecdis.ais.inland import SignalStatus, WeatherWarning
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.clearances import Clearance, under_span
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.shore.sites import Site
from inland_ecdis.traffic.shore.water_level import level_offset
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.tables.records import picture_record
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from tests.support.canals import CANAL, DOWN, UP, aboard, area, barge, buoyed, canal, point, seen, surroundings
from tests.support.rivers import WINDING, Chart, River, apart_m, turn_deg
from tests.traffic.prediction.test_meetings import BENDS, ship, snapshot
from tools.s57 import Cell

MAIN, SIDE = "ATXXX00001B001100520", "ATXXX00001B001200520"
OWN = ship(CANAL, 1000, 4)


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    first, second = buoyed(canal(0, 4000)), canal(4000, 9000, "XX7AA002", backwards=True)
    first.add("bridge", area(2000, 2020, -40, 10), OBJNAM="Twin", VERCLR=9.0, unlocd=MAIN)
    first.add("bridge", area(2000, 2020, 10, 40), VERCLR=8.0, unlocd=MAIN)  # the lower span over the fairway
    first.add("bridge", area(2000, 2020, 40, 80), VERCLR=3.0, unlocd=SIDE)  # over the bank
    first.add("bridge", area(2000, 2020, -80, -40))
    first.add("bridge", area(2500, 2510, 70, 120), OBJNAM="Over a dock", VERCLR=2.0)
    first.add("bridge", area(3000, 3010, -40, 10), OBJNAM="Half known")
    first.add("bridge", area(3000, 3010, 10, 40), VERCLR=7.0)
    first.add("bridge", area(3500, 3510), OBJNAM="Lift", CATBRG=[4], VERCLR=0.0, VERCCL=2.5, VERCOP=12.0)
    first.add("wtwgag", point(1500, 70), OBJNAM="Staff")
    first.add("DEPARE", area(0, 1800), DRVAL1=4.0, DRVAL2=5.0)
    first.add("DEPARE", area(1800, 2400, -20, 20), DRVAL1=2.8, DRVAL2=4.0)
    first.add("DEPARE", area(1800, 2400, 20, 60), DRVAL1=1.0, DRVAL2=2.8)
    first.add("DEPARE", area(2400, 3500), DRVAL1=3.5, DRVAL2=5.0)
    first.add("DEPARE", area(3500, 4000), DRVAL1=0.0)
    for left_m, code in ((-6, "LOKB1"), (12, "LOKB2")):
        second.add("lokbsn", area(6000, 6200, left_m, left_m + 12), OBJNAM="Aa Lock", unlocd=f"ATXXX00001{code}00561")
    second.add("lokbsn", area(7500, 7512, 100, 200), OBJNAM="Into a side canal")
    for metres, impact in ((5950, DOWN), (5990, DOWN), (6260, UP)):
        second.add("sistat", point(metres, 20), catsit=[6], dirimp=[impact])
    return surroundings(tmp_path_factory.mktemp("canal"), first, second)


def entries(around, own=OWN, kind=None, **heard):
    return [each for each in seen(around, own, **heard).way_ahead.entries if kind in (None, each.kind)]


def report(metres, code=MAIN, accuracy_m=0.05, state="live", place=(None, None)):
    key = f"object AT 00001 {code[10:15]} {code[15:]}"
    return Bridge(Site(key, "", None, *place), 9, metres, accuracy_m, 10, 10, state)


def test_each_thing_once_in_order_across_two_cells(around):
    found = entries(around)
    assert [(each.kind, each.name) for each in found] == [
        ("gauge", "Staff"),
        *(("bridge", name) for name in ("Twin", "Half known", "Lift")),
        ("signal", None),
        ("lock", "Aa Lock"),
    ]
    metres = [500, 1000, 2000, 2500, 4950, 5000]
    assert [each.distance_m for each in found] == approx(metres, abs=1)
    assert [each.in_s for each in found] == approx([each / 4 for each in metres], abs=1)
    assert [each.river_km for each in found] == approx([51 + each / 1000 for each in metres], abs=0.002)
    assert found[-1].isrs == "ATXXX00001LOKB100561" and not any(each.past_junction for each in found)


def test_the_other_way_has_the_other_ends_and_signals(around):
    found = entries(around, ship(CANAL, 7000, -2))[:3]
    assert [(each.kind, round(each.distance_m)) for each in found] == [("signal", 740), ("lock", 800), ("bridge", 3490)]


def test_distances_count_from_where_the_ship_is_by_now_and_are_0_in_the_lock(around):
    assert entries(around, ship(CANAL, 1000, 4, age_s=25))[0].distance_m == approx(400, abs=1)
    assert entries(around, ship(CANAL, 6100, 1))[0][:3] == ("lock", "Aa Lock", 0)


def test_a_stopped_ship_has_a_way_by_its_heading_and_no_times(around):
    still = Fix(0, *CANAL.at(1000), 0.1, 200.0)
    assert wording.no_way_ahead(seen(around, still)) == "No heading or course, so no way ahead"
    found = entries(around, still._replace(heading_deg=CANAL.true_deg(1000)))
    assert found[0].name == "Staff" and {each.in_s for each in found} == {None}


@pytest.mark.parametrize(
    ("own", "why"),
    [(ship(CANAL, 1000, 4, age_s=70), "No own position"), (ship(CANAL, 1000, 4, askew_deg=90), "Off the waterway")],
)
def test_no_way_ahead_and_why(around, own, why):
    lost = seen(around, own)
    assert lost.way_ahead is lost.waterway_up_deg is picture_record(lost)["way_ahead"] is None
    assert wording.no_way_ahead(lost).startswith(why)


def bridges(around, air_draught_m, right_m=20, **heard):
    way = aboard(around, 1100, barge(air_draught_m), right_m, 4, **heard).way_ahead
    return [each for each in way.entries if each.kind == "bridge"]


def test_the_clearance_is_that_of_the_lowest_span_over_her_hull(around):
    assert [bridges(around, 6, right_m)[0].choice.taken.clearance.metres for right_m in (0, 6, 20)] == [9, 8, 8]
    row = ("Twin", "800 m, 3 min", "starboard span, 8.00 m charted, 2.00 m to spare, km 52.0", "")
    assert wording.ahead_row(bridges(around, 6)[0]) == row
    assert wording.ahead_row(bridges(around, 6, 0)[1]).warning == "clearance unknown, more room to starboard"
    half = wording.ahead_row(bridges(around, 7.5, 10)[1])
    assert half[2:] == ("7.00 m at most, km 53.0", "TOO LOW by 0.50 m, clearance unknown")
    lifts = [wording.ahead_row(bridges(around, metres)[2]).warning for metres in (2, 2.4, 6, 13)]
    assert lifts == ["", "must open", "must open", "TOO LOW by 1.00 m"]


@pytest.mark.parametrize(
    ("heard", "clearance", "warning"),
    [
        (report(8.75), (8.7, "live"), ""),
        (report(6.05), (6.0, "live"), "TOO LOW by 0.50 m"),
        (report(6.05, state="outdated"), (8, "charted"), "reported 6.00 m, outdated"),
        (report(9.5, accuracy_m=0.31), (8, "charted"), "reported 9.50 m, error over 0.30 m"),
        (report(None), (8, "charted"), ""),
        (report(12, SIDE, place=CANAL.at(2010, 60)), (8, "charted"), ""),
        (report(7.05, "ATXXX00001B999900520", place=CANAL.at(2030)), (7, "live"), ""),
    ],
)
def test_a_fresh_report_of_the_fairways_span_replaces_the_chart(around, heard, clearance, warning):
    twin, *others = bridges(around, 6.5, bridges=[heard])
    assert (twin.choice.taken.clearance[:2], wording.ahead_row(twin).warning, len(others)) == (clearance, warning, 2)


def test_a_report_of_the_fairway_does_not_raise_a_span_over_the_bank(around):
    heard = report(9.05, "ATXXX00001B999900520", place=CANAL.at(2030))
    assert bridges(around, 6.5, 50, bridges=[heard])[0].choice.taken.clearance[:2] == (3, "charted")


def test_a_reported_bridge_that_the_chart_lacks_is_listed(around):
    found = entries(around, kind="bridge", bridges=[report(5.05, "ATXXX00001B999900550", place=CANAL.at(5000))])[-1]
    assert (round(found.distance_m), *found.choice.taken.clearance[:2]) == (4000, 5, "live")


@pytest.mark.parametrize(
    ("clearance", "air_draught_m", "level_m", "margin"),
    [
        (Clearance(7.0, "charted"), 6.0, 0.0, ("clear", 1.0)),
        (Clearance(7.0, "charted"), 6.0, 0.8, ("tight", 0.2)),
        (Clearance(7.0, "charted"), 7.0, -1.0, ("too little", 0.0)),
        (Clearance(7.0, "live"), 6.0, 0.8, ("clear", 1.0)),
        (Clearance(None, None), 6.0, 0.0, ("unknown", None)),
        (Clearance(None, None, opens=True, open_m=5.0), 6.0, 0.0, ("too little", -1.0)),
        (Clearance(7.0, "charted"), None, 0.0, ("unknown", None)),
    ],
)
def test_under_a_span(clearance, air_draught_m, level_m, margin):
    assert under_span(clearance, ShipFigures(air_draught_m, level_m=level_m))[:2] == margin


def least_depth(around, metres, draught_m=None, level_m=0.0):
    snapshot = aboard(around, metres, barge(None, draught_m), settings=FitSettings(water_level_m=level_m))
    return picture_record(snapshot)["way_ahead"]["least_depth"]


def test_the_least_depth_is_along_the_lane_and_unknown_water_is_not_deep(around):
    depth = least_depth(around, 1000)
    assert (depth["distance_m"], depth["bow_distance_m"], depth["unknown_m"]) == approx((800, 700, 0), abs=1)
    assert depth["depth_m"] == 2.8 and apart_m((depth["lon"], depth["lat"]), CANAL.at(1800)) < 1
    fits = [least_depth(around, 1000, 2.5, level_m)["fit"] for level_m in (0.5, -0.1, -0.4)]
    assert fits == ["clear", "tight", "too little"]
    partly = least_depth(around, 2500)
    assert (partly["depth_m"], round(partly["unknown_m"])) == (3.5, 1000)
    assert [least_depth(around, 2500, metres)["fit"] for metres in (2, 4, None)] == ["unknown", "too little", "unknown"]
    assert wording.depth_row(aboard(around, 2500, barge(None, 2)).way_ahead).warning == "no depth for 1.0 km"
    nothing = least_depth(around, 5000, 2)
    assert nothing.keys() == depth.keys()
    assert [nothing[key] for key in ("depth_m", "lon", "unknown_m", "length_m")] == [None, None, 2000, 2000]


def test_a_survey_goes_before_the_base_cell(tmp_path):
    base, survey = canal(0, 3000), Cell("XXBAA001", usage=7)
    base.add("DEPARE", area(0, 3000), DRVAL1=2.0, DRVAL2=9.0)
    survey.add("M_COVR", area(500, 2800), CATCOV=1)
    survey.add("depare", area(500, 2800), DRVAL1=3.1, DRVAL2=3.2)
    depth = seen(surroundings(tmp_path, base, survey), OWN).way_ahead.depth.least
    assert (depth.bottom.depth_m, round(depth.distance_m)) == (2.0, 1800)


def test_live_signals_and_gauges_replace_the_charted_ones(around):
    def light(metres, impact, right_m=20):
        lon, lat = CANAL.at(metres, right_m)
        return Signal(SignalStatus(mmsi=9, lon=lon, lat=lat, impact=impact, lights=(4, 4)), 90, "outdated")

    gauge = Gauge("AT", 9, 3.63, "rising", 5, "live", "Staff", *CANAL.at(1500, 70))
    signals = [light(5980, DOWN), light(6260, UP), light(500, DOWN), light(3000, DOWN, 600)]
    found = [each for each in entries(around, gauges=[gauge], signals=signals) if each.kind in ("signal", "gauge")]
    assert [wording.ahead_row(each)[2:] for each in found] == [
        ("3.63 m, rising, km 51.5", ""),
        ("green / green, km 56.0", "1 min 30 s old"),
    ]


@pytest.mark.parametrize(
    ("stretch", "start", "distance_m"),
    [
        ((5000, 3050), None, 2050),
        ((500, 3000), None, 0),
        ((100, 900), None, None),
        ((3000, 4000), 9000, None),
        ((3000, 4000), 600, 2000),
    ],
)
def test_a_warning_begins_where_the_way_enters_it(around, stretch, start, distance_m):
    state = "coming" if start else "active"
    warning = around.along_waterway(Weather(WeatherWarning(mmsi=9), start, None, state, tuple(map(CANAL.at, stretch))))
    found = [each.distance_m for each in entries(around, kind="warning", warnings=[warning])]
    assert found == approx([] if distance_m is None else [distance_m], abs=2)


def test_the_way_keeps_straight_on_past_a_dock_and_tells_a_real_fork():
    def way(turns_deg):
        chart = Chart().piece(0, 2000)
        for turn, length_m in zip(turns_deg, (3000, 5000)):
            chart.axis(River(CANAL.at(2000), CANAL.true_deg(2000) + turn).line(0, length_m))
        waterways = chart.build()
        gauges = [
            Gauge(
                "AT", 1, 1, None, 0, "live", None, *River(CANAL.at(2000), CANAL.true_deg(2000) + turns_deg[0]).at(1000)
            )
        ]
        found = Snapshot(0, [], Vessel(1, 0, OWN), waterways=waterways, gauges=gauges).way_ahead
        return round(found.length_m), [each.past_junction for each in found.entries]

    assert way((0, 80)) == (4000, [False])
    assert way((-15, 20)) == (4000, [True])


def test_waterway_up_turns_smoothly_and_with_the_sense_of_travel():
    up_deg = [snapshot(BENDS, ship(WINDING, metres, 3)).waterway_up_deg for metres in range(2000, 4000, 10)]
    assert max(map(turn_deg, up_deg, up_deg[1:])) < 0.8  # the axis itself has corners of 6°
    assert max(turn_deg(each, WINDING.true_deg(2000 + 10 * at)) for at, each in enumerate(up_deg)) < 5
    assert turn_deg(snapshot(BENDS, ship(WINDING, 2000, -3, askew_deg=30)).waterway_up_deg, up_deg[0] + 180) < 0.1
    still = Fix(0, *WINDING.at(2000), 0.0, None, WINDING.true_deg(2000) + 20)
    assert turn_deg(snapshot(BENDS, still).waterway_up_deg, up_deg[0]) < 0.1


def test_the_offset_follows_one_gauge_against_one_reference():
    gauge = Gauge("AT", 9, 3.63, None, 5, "live", reference_code=1)
    tie, others = GaugeTie("gauge AT 9", 1.62, 1), [gauge._replace(reference_code=2, level_m=99), gauge._replace(id=8)]
    assert level_offset([*others, gauge], tie) == (2.01, None)
    assert level_offset(others, tie) == level_offset([gauge], tie._replace(reference_code=None)) == (None, "not heard")
    assert level_offset([gauge._replace(state="outdated")], tie) == (None, "outdated")
    assert level_offset([gauge._replace(level_m=None)], tie) == (None, "level unknown")


def test_a_lock_is_found_by_a_click(around):
    assert around.landmarks.lock_near(*CANAL.at(6150, 40)).name == "Aa Lock"
    assert around.landmarks.lock_near(*CANAL.at(5000)) is None


def test_the_albert_canal(shared, tmp_path):
    library = Library(tmp_path / "charts.gpkg")
    import_charts(library, [shared / "data" / "charts" / "be-albert-canal"])
    around = Surroundings(library)

    def ahead(km, turn_deg):
        (place,) = around.waterways.find("Albertkanaal", km)
        snapshot = seen(around, Fix(0, *place, 6, (around.waterways.locate(*place).axis_deg + turn_deg) % 360))
        return snapshot.travel(snapshot.own).direction, snapshot.way_ahead.entries

    # It falls from Liège, at km 0, to Antwerp.
    (down, seaward), (up, inland) = ahead(104, 0), ahead(104, 180)
    assert (down, up) == ("downstream", "upstream")
    assert [each.name for each in (*seaward, *inland) if each.kind == "lock"] == [
        "Wijnegem middensas",
        "Olen middensas",
    ]
    bridges = [each for each in seaward if each.kind == "bridge"][:6]
    assert [each.choice.taken.clearance.metres for each in bridges] == [9.1] * 5 + [7.54]
    # An ISRS code ends in the object's hectometre.
    assert [104 + each.distance_m / 1000 for each in bridges] == approx(
        [int(b.isrs[15:]) / 10 for b in bridges], abs=0.1
    )
    assert not any("Dok" in each.name for each in ahead(125, 0)[1] if each.name)
