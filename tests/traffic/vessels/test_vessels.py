"""What the picture holds of vessels and of the own ship, and for how long."""

import pytest
from pytest import approx

from inland_ecdis.ais.reports import Received
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.vessels.hull import outline_m
from inland_ecdis.traffic.vessels.time_outs import TimeOuts
from tests.support.sentences import (
    OTHER,
    OWN,
    T0,
    class_b,
    gga,
    hdt,
    header,
    inland_static,
    pack,
    position,
    read,
    report_of,
    rmc,
    sentence,
    stamped,
    static,
)
from tests.traffic.scenes import away, only_vessel, own, picture_of, seen


def details(*events, index=0):
    return {name: value for _, rows in wording.details(picture_of(*events).snapshot(T0), index) for name, value in rows}


@pytest.mark.parametrize(
    ("report", "outdated", "lost"),
    [
        (position(sog=14), 30, 60),
        (position(sog=14.1), 30, 36),
        (position(sog=23), 30, 36),
        (position(sog=23.1), 30, 30),
        (position(sog=102.3), 30, 60),
        (position(sog=0), 60, 60),
        (position(sog=0, status=5), 1080, 1080),
        (position(sog=3, status=1), 30, 1080),
        (position(sog=3.1, status=5), 30, 60),
        (class_b(sog=2.1), 30, 180),
        (class_b(sog=2), 30, 1080),
        (class_b(sog=0), 1080, 1080),
    ],
)
def test_each_kind_of_station_has_its_time_outs(report, outdated, lost):
    picture = picture_of(report)

    def states(age):
        return [each.state for each in picture.snapshot(T0 + age).targets()]

    assert states(outdated) == ["live"]
    if outdated < lost:
        assert states(outdated + 0.1) == states(lost) == ["outdated"]
    assert states(lost + 0.1) == states(2 * lost) == ["lost"]
    assert states(2 * lost + 0.1) == []


def test_a_longer_time_out_does_not_make_a_vessel_look_fresh():
    found = only_vessel(position(), at=170, time_outs=TimeOuts(lost_factor=3))
    assert (found["state"], found["age_s"]) == ("outdated", 170)


@pytest.mark.parametrize("later", [static(), inland_static(), position(lon=181, lat=91)])
def test_only_a_position_makes_a_position_fresh(later):
    found = only_vessel(position(), (50, later), at=50)
    assert (found["state"], found["age_s"], found["lon"]) == ("outdated", 50, 7.7)


def test_a_vessel_without_a_position_is_listed():
    for events in ([(500, static())], [position(), (500, static())]):
        found = seen(*events, at=500)
        assert (found["vessels"], found["without_position"]) == ([], [{"mmsi": OTHER, "name": "ANNA"}])


def test_messages_that_the_picture_cannot_show_are_counted():
    weather, link = pack(360, *header(8, OTHER), (40, 10, 1), (50, 6, 26)), pack(72, *header(20, 2_110_001))
    later_version = pack(168, *header(8, 2_110_001), (40, 10, 200), (50, 6, 41), (56, 3, 5))
    picture = picture_of(later_version, weather, weather, link)
    assert wording.listed(picture.snapshot(T0)) == [
        ("Received but not shown", [("DAC 1 FI 26", "2 ×"), ("DAC 200 FI 41", "1 ×")])
    ]


@pytest.mark.parametrize(("code", "expected"), [(0, None), (1, False), (2, True), (3, None)])
def test_the_blue_sign_counts_only_from_an_inland_vessel(code, expected):
    assert only_vessel(position(blue=code))["blue_sign"] is None
    assert only_vessel(position(blue=code), inland_static())["blue_sign"] is expected
    assert only_vessel(inland_static(), position(blue=2), (2, position(blue=code)), at=2)["blue_sign"] is expected


def test_an_unconfirmed_blue_sign_is_told_in_the_details():
    assert details(position(blue=2))["Blue sign"].startswith("set, unconfirmed")


@pytest.mark.parametrize(("hazard", "cones", "flag"), [(0, 0, False), (3, 3, False), (4, None, True), (5, None, None)])
def test_blue_cones(hazard, cones, flag):
    found = only_vessel(position(), inland_static(hazard=hazard))
    assert (found["blue_cones"], found["b_flag"]) == (cones, flag)


def test_heading_511_is_unknown_and_0_is_north():
    assert [only_vessel(position(heading=each, cog=90))["heading_deg"] for each in (511, 0)] == [None, 0]


def test_a_crabbing_ferrys_hull_follows_its_heading():
    target = picture_of(static(antenna=(30, 10, 5, 5)), position(cog=45, heading=90)).snapshot(T0).target(0)
    east, north = zip(*outline_m(target.vessel.particulars, target.fix.heading_deg))
    assert (min(east), max(east), min(north), max(north), target.fix.cog_deg) == approx((-10, 30, -5, 5, 45))


def test_unknown_is_never_worded_as_zero():
    rows = details(
        own(), position(sog=102.3, cog=360, status=15), pack(424, *header(5, OTHER), (283, 5, 7), (288, 6, 60))
    )
    for name in (
        "Speed",
        "Course",
        "Heading",
        "Rate of turn",
        "Relative speed",
        "Draught",
        "Length",
        "Dangerous goods",
    ):
        assert rows[name] == "unknown"
    assert rows["ETA (month-day)"] == "07:-- UTC"
    assert details(position(sog=0))["Speed"] == "0.0 km/h"


@pytest.mark.parametrize(
    ("events", "at", "words"),
    [
        ([own(sog=3), position(OTHER, *away(90, 1000), 4, 270)], 0, "Closest approach 600 m in 5 min 11 s"),
        ([own(), position(OTHER, *away(180, 300), 10, 180)], 0, "Moving away, now 300 m off"),
        ([own(), position(OTHER, *away(0, 300))], 0, "Keeps its distance of 300 m"),
        ([own(), position(cog=360)], 0, "Closest approach unknown"),
        ([position(), (61, own())], 61, "Lost."),
        ([own(), (61, position())], 61, "No own position"),
    ],
)
def test_the_approach_in_words(events, at, words):
    snapshot = picture_of(*events).snapshot(T0 + at)
    assert wording.approach(snapshot, snapshot.target(0)).startswith(words)


def test_after_an_hour_away_the_name_stays_and_the_voyage_goes():
    before = static(destination="BASEL"), inland_static(length_dm=860, hazard=2, draught_cm=250, load=1)
    voyage = ("blue_cones", "draught_m", "loaded", "destination")
    for after, expected in ((3600, [2, 2.5, True, "BASEL"]), (3601, [None] * 4)):
        found = only_vessel(*before, (after, position()), at=after)
        assert (found["name"], found["length_m"], [found[each] for each in voyage]) == ("ANNA", 86, expected)


def test_an_older_report_that_comes_later_replaces_nothing():
    newer = [(20, position(lon=7.8)), (20, inland_static(hazard=2)), (20, static(destination="BASEL"))]
    found = only_vessel(*newer, position(), inland_static(hazard=0), static(destination="KEHL"), at=20)
    assert (found["lon"], found["blue_cones"], found["destination"]) == (7.8, 2, "BASEL")


@pytest.mark.parametrize(
    ("after", "second", "replaces"), [(3, 55, False), (3, 58, False), (10, 8, True), (3, 60, False), (31, 60, True)]
)
def test_a_repeated_position_counts_only_if_it_is_newer(after, second, replaces):
    found = only_vessel(position(second=58), (after, position(lon=7.701, second=second, repeat=1)), at=after)
    assert (found["lon"], found["age_s"]) == ((7.701, 0) if replaces else (7.7, after))


def test_repeated_static_data_yields_to_the_vessels_own():
    events = position(), static(destination="BASEL"), (5, static(destination="KEHL", repeat=1))
    assert only_vessel(*events, at=5)["destination"] == "BASEL"


def test_the_trail_is_three_minutes_long_and_breaks_at_a_gap():
    events = [(at, position(lat=50.1 + at / 30_000)) for at in range(0, 301, 10)]
    (vessel,) = picture_of(*events).snapshot(T0 + 300).vessels
    assert [time - T0 for time, _, _ in vessel.trail] == list(range(120, 300, 10))
    assert picture_of(*events, (400, position(lat=50.11))).snapshot(T0 + 400).vessels[0].trail == ()


def test_a_snapshot_does_not_change():
    picture = picture_of(position())
    snapshot = picture.snapshot(T0)
    picture.add(read(stamped(T0 + 1, sentence(position(lon=7.701))))[0][0])
    assert (snapshot.target(0).fix.lon, picture.snapshot(T0 + 1).target(0).fix.lon) == (7.7, 7.701)


@pytest.mark.parametrize("repeat", [0, 1])
def test_the_own_mmsi_as_vdm_is_no_target_and_no_position(repeat):
    echo = position(OWN, 7.8, 50.2, repeat=repeat)
    for events in ([own(), (2, echo)], [echo, own()]):
        found = seen(*events, at=2)
        assert (found["vessels"], found["own"]["lon"], found["own"]["age_s"]) == ([], 7.7, 2)


def test_the_own_position_never_comes_from_a_repeater():
    repeated = position(OWN, 7.8, 50.2, repeat=1)
    assert seen(sentence(repeated, own=True))["own"] is None
    assert seen(repeated, sentence(static(OWN), own=True))["own"] is None


def test_a_second_ships_vdo_takes_over_only_when_ours_is_silent():
    stranger = sentence(position(OTHER, 7.8, 50.2), own=True)
    found = seen(own(), (1, stranger), at=1)
    assert (found["own"]["mmsi"], [each["mmsi"] for each in found["vessels"]]) == (OWN, [OTHER])
    assert seen(own(), (61, stranger), at=61)["own"]["mmsi"] == OTHER


@pytest.mark.parametrize(("age", "state"), [(5, "live"), (5.1, "outdated"), (60, "outdated"), (60.1, "lost")])
def test_the_own_ship_ages_fast_even_when_moored(age, state):
    snapshot = picture_of(own(sog=0, status=5)).snapshot(T0 + age)
    assert snapshot.own.state == state
    assert (state in wording.reference_line(snapshot)) == (state != "live")
    assert bool(wording.cautions(snapshot)) == (state == "lost")


def test_the_own_ship_from_satellite_receiver_and_compass():
    found = seen(hdt(85), rmc(sog="10.0", cog="90.0"), (1, gga("5006.000,N,00742.006,E")), (1, hdt(87)), at=1)["own"]
    assert [found[each] for each in ("mmsi", "lon", "lat", "sog_kmh", "cog_deg", "heading_deg")] == approx(
        [None, 7.7001, 50.1, 18.52, 90, 87]
    )


def test_a_silent_sensors_values_become_unknown():
    found = seen(hdt(85), rmc(), (6, gga()), at=6)["own"]
    assert (found["state"], found["sog_kmh"], found["cog_deg"], found["heading_deg"]) == ("live", None, None, None)


@pytest.mark.parametrize("later", [hdt(90), rmc(status="V"), gga(quality="0")])
def test_a_heading_or_a_lost_fix_does_not_keep_the_own_position_fresh(later):
    assert seen(rmc(), *[(at, later) for at in range(1, 62)], at=61)["own"]["state"] == "lost"


def test_a_satellite_fix_does_not_tell_the_transponders_class():
    assert "Transponder" not in details(sentence(class_b(OWN, 181, 91), own=True), rmc(), index=None)
    assert details(class_b())["Transponder"] == "class B"


def test_a_moored_vessel_that_goes_on_without_a_position_does_not_stay_live():
    def at(seconds, *later):
        events = [(0, position(status=5, sog=0)), (10, position(lon=181, lat=91, sog=9)), *later]
        picture = Picture()
        for after, bits in events:
            picture.add(Received(T0 + after, report_of(bits)))
        return picture.snapshot(T0 + seconds)

    assert [at(seconds).target(0).state for seconds in (11, 61)] == ["outdated", "lost"]
    assert at(61, (20, position(status=5, sog=0))).target(0).state == "live"
    still_heard = at(600, (590, position(lon=181, lat=91, sog=9)))
    assert (still_heard.vessels, [each.mmsi for each in still_heard.without_position]) == ([], [OTHER])
