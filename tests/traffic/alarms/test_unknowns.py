"""What a vessel does not report is told by its track or its type, and doubt hides no collision."""

import math
from dataclasses import replace

import pytest

from inland_ecdis.ais.inland import InlandStatic
from inland_ecdis.ais.reports import ClassAPosition, ClassBPosition, Received, StaticAndVoyage
from inland_ecdis.traffic.alarms.alarm import COLLISION, LOST_TARGET
from inland_ecdis.traffic.alarms.collisions import Collisions
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.vessels.time_outs import TimeOuts
from tests.support.sentences import OWN, T0
from tests.traffic.alarms import encounters
from tests.traffic.alarms.encounters import (
    CARGO,
    DEFAULTS,
    KMH,
    PASSENGER,
    STRAIGHT,
    Bend,
    Encounter,
    Ship,
    crossing,
    sailing,
    steering,
    stopping,
)

OTHER = OWN + 1
WE = Ship(sailing(STRAIGHT, 0, 12), every_s=1)


def causes(
    *ships,
    change=lambda time, report: [report],
    start_s=-150,
    end_s=0,
    river=STRAIGHT,
    axis=True,
    lost=1,
    kind=COLLISION,
):
    """The causes of one kind in each second that has any. `change` may alter what the other vessels send."""
    picture, collisions, found = Picture(), Collisions(), {}
    surroundings = river.surroundings(6000) if axis else None
    for time, heard in Encounter(river, ships, noise=0).reports(start_s, end_s):
        for received in heard:
            for report in [received.report] if received.own else change(time, received.report):
                picture.add(Received(report=report, time=received.time, own=received.own))
        snapshot = picture.snapshot(T0 + time, None, surroundings, TimeOuts(lost_factor=lost))
        if now := [cause for cause in collisions.causes(snapshot, DEFAULTS) if cause.kind == kind]:
            found[time] = now
    return found


@pytest.mark.parametrize("right_m", [0, 13])
def test_the_time_left_is_from_bow_to_bow_also_if_they_just_miss(right_m):
    found = causes(WE, Ship(sailing(STRAIGHT, 0, -12, right_m)), end_s=-25)
    bow_to_bow = -2 * 76 / (24 * KMH)
    assert len(found) >= 55
    assert [time + cause.in_s for time, (cause,) in found.items()] == pytest.approx([bow_to_bow] * len(found), abs=1)


@pytest.mark.parametrize("axis", [True, False])
@pytest.mark.parametrize(("age_s", "lost"), [(175, 1), (500, 3)])
def test_the_oldest_fix_that_is_not_yet_lost_alarms_in_time(age_s, lost, axis):
    def once_as_class_b(time, report):
        motion = {name: getattr(report, name) for name in ("lon", "lat", "sog_kn", "cog_deg")}
        return [ClassBPosition(mmsi=OTHER, **motion)] if time == -age_s else []

    boat = Ship(crossing(STRAIGHT, 0, 0, 22, 90), tells_size=False, every_s=1)
    found = causes(WE, boat, change=once_as_class_b, start_s=-age_s, axis=axis, lost=lost)
    assert set(range(-55, 0)) <= set(found)


def test_an_old_fix_is_followed_round_a_bend():
    """Reckoned straight on, it would be over a kilometre away."""
    river = Bend(700, turn_deg=200)
    ships = Ship(sailing(river, 0, 8), every_s=1), Ship(sailing(river, 0, -16), every_s=1)
    found = causes(*ships, change=lambda time, report: [report] * (time == -500), start_s=-500, river=river, lost=10)
    assert min(found) <= Encounter(river, ships).contact_s() - 45


def test_the_barges_of_a_convoy_alarm_where_its_pusher_would_pass_astern():
    pusher = Ship(crossing(STRAIGHT, -10, -120, 9, 90), 25, 11, 15)
    convoy = InlandStatic(mmsi=OTHER, length_m=185.0, beam_m=11.4, eri_type=8220)
    contact_s = Encounter(STRAIGHT, (WE, pusher._replace(length_m=185, to_bow_m=175))).contact_s()
    assert not causes(WE, pusher)
    assert min(causes(WE, pusher, change=lambda time, report: [report, convoy])) <= contact_s - 55


def test_a_size_of_all_ones_is_no_hull_across_the_river():
    ones = StaticAndVoyage(mmsi=OTHER, to_bow_m=511, to_stern_m=511, to_port_m=63, to_starboard_m=63)
    passing = Ship(sailing(STRAIGHT, 0, -12, -45), tells_size=False)
    assert not causes(WE, passing, change=lambda time, report: [report, ones])


def test_two_vessels_with_one_mmsi_each_alarm():
    others = Ship(sailing(STRAIGHT, 0, -12), every_s=4), Ship(crossing(STRAIGHT, 0, 0, 20, 90), every_s=4)
    found = causes(WE, *others, change=lambda time, report: [replace(report, mmsi=OTHER)])
    assert [cause.mmsi for cause in found[-50]] == [OTHER, OTHER]
    assert len({cause.key for cause in found[-50]}) == 2


@pytest.mark.parametrize("true_kmh", [-12, 0])
def test_a_stuck_position_alarms_whether_the_vessel_moves_or_not(true_kmh):
    other = Ship(sailing(STRAIGHT, 0, true_kmh))
    lon, lat = encounters.place(other.antenna(-150))

    def stuck(time, report):  # the one at rest claims to run away from us
        claim = {} if true_kmh else {"sog_kn": 7.0, "cog_deg": 0.0}
        return [replace(report, lon=lon, lat=lat, **claim) if isinstance(report, ClassAPosition) else report]

    assert min(causes(WE, other, change=stuck)) <= Encounter(STRAIGHT, (WE, other)).contact_s() - 55


@pytest.mark.parametrize("axis", [True, False])
def test_a_vessel_that_gives_way_and_straightens_up_alarms_once(axis):
    def giving_way(time):
        return -10 * KMH * time, -0.7 * min(max(time + 60, 0), 36)

    times = list(causes(WE, Ship(steering(STRAIGHT, giving_way), every_s=5), end_s=20, axis=axis))
    assert times == list(range(times[0], times[-1] + 1))
    assert times[0] < -75 < times[-1] < -30


@pytest.mark.parametrize(("right_m", "warns"), [(0, True), (60, False)])
def test_a_vessel_that_is_lost_before_its_alarm_is_dangerous_if_it_was_on_a_collision_course(right_m, warns):
    def falls_silent(time, report):
        return [report] if time <= -160 else []

    other = Ship(sailing(STRAIGHT, 0, -12, right_m), every_s=1)
    found = causes(WE, other, change=falls_silent, start_s=-200, kind=LOST_TARGET)
    assert list(found) == (list(range(-99, 0)) if warns else [])


def test_an_alarming_vessel_that_leaps_away_for_good_is_lost_and_not_clear():
    def leaps(time, report):
        return [replace(report, lat=report.lat + 0.05) if time >= -60 else report]

    assert -1 in causes(WE, Ship(sailing(STRAIGHT, 0, -12)), change=leaps, kind=LOST_TARGET)


def test_one_wild_course_is_no_turn():
    def wild(time, report):
        return [replace(report, cog_deg=125.0) if -97 <= time < -92 else report]

    moored = WE._replace(pose=sailing(STRAIGHT, 0, 0, -80))
    assert not causes(moored, Ship(sailing(STRAIGHT, 0, -12), every_s=5), change=wild, start_s=-130, end_s=-50)


def test_a_turn_back_to_the_waterway_does_not_go_on_into_the_moored_vessels():
    def leaving_the_quay(time):  # 19° askew until -70 s, and parallel to the axis from -40 s on
        turning_s = min(max(time + 70, 0), 30)
        return 2 * time, -0.7 * (min(time + 70, 0) + turning_s - turning_s**2 / 60 - 15)

    moored = [Ship(sailing(STRAIGHT, at_m, 0, 45), tells_heading=False, every_s=10) for at_m in (50, 150)]
    assert not causes(Ship(steering(STRAIGHT, leaving_the_quay), every_s=1), *moored, start_s=-110)


def test_a_vessel_that_has_weaved_and_then_cuts_in_alarms_within_15_s():
    def weaving(time):
        return 13 * KMH * time, 36 + 9 * math.sin(min(time + 60, 0) / 20) - 0.45 * max(time + 60, 0)

    found = causes(WE, Ship(steering(STRAIGHT, weaving), 39, 5, 31, tells_size=False), start_s=-300, end_s=-10)
    assert set(range(-45, -10)) <= set(found)


@pytest.mark.parametrize(("ship_type", "alarms"), [(CARGO, False), (0, True)])
def test_a_freighter_that_draws_ahead_in_its_own_lane_is_taken_to_have_its_antenna_aft(ship_type, alarms):
    """Its true stern is over 60 m ahead of our bow. One 110 m behind the antenna would drift into us."""
    ahead = Ship(sailing(STRAIGHT, 160, 12.5, 20, -0.2), tells_size=False, ship_type=ship_type)
    assert bool(causes(WE, ahead, start_s=-100)) == alarms


def test_slowly_running_into_a_freighter_with_its_antenna_forward_alarms():
    ahead = Ship(sailing(STRAIGHT, 178, 10.5), 110, 11, 8, tells_size=False, ship_type=CARGO)
    assert Encounter(STRAIGHT, (WE, ahead)).lead_s() >= 60


def test_two_large_vessels_without_dimensions_that_would_just_touch_have_the_whole_minute():
    unknown = {"tells_size": False, "tells_heading": False, "ship_type": CARGO}
    ships = [Ship(sailing(STRAIGHT, 0, *way), 110, 11, 102, **unknown) for way in ((12, 0), (-12, 10))]
    assert Encounter(STRAIGHT, tuple(ships), noise=0).lead_s() >= 60


@pytest.mark.parametrize(("ship_type", "to_bow_m", "kmh"), [(CARGO, 8, 8), (PASSENGER, 102, -12)])
def test_an_antenna_at_the_unlikely_end_still_alarms_in_time(ship_type, to_bow_m, kmh):
    other = Ship(sailing(STRAIGHT, 0, kmh, 3), 110, 11, to_bow_m, tells_size=False, ship_type=ship_type)
    assert Encounter(STRAIGHT, (WE, other)).lead_s() >= 55


@pytest.mark.parametrize("axis", [True, False])
@pytest.mark.parametrize("seed", range(2))
def test_following_a_vessel_without_heading_into_a_busy_lock_is_no_alarm(seed, axis):
    assert not list(encounters.lock(seed).alarms(-400, 10, axis))


def test_a_vessel_that_came_far_astern_still_alarms_in_time_at_cruising_speed():
    other = Ship(stopping(STRAIGHT, 0, -130, slowing_ms2=-0.01, sense=-1), tells_heading=False)
    assert Encounter(STRAIGHT, (WE, other), watched_s=300).lead_s() >= 55


def test_without_an_axis_the_stopped_own_ship_lies_as_it_came():
    ferry = Ship(crossing(STRAIGHT, 55, 0, 10, 90), 30, 10, 15)
    own = Ship(stopping(STRAIGHT, 0, -130), tells_heading=False)
    assert Encounter(STRAIGHT, (own, ferry), watched_s=300).lead_s(axis=False) >= 55


@pytest.mark.parametrize(
    "family",
    [
        "a vessel without heading has stopped ahead",
        "a vessel without heading has backed into our way",
        "a long vessel without dimensions",
        "a hard landing alongside",
        "the own ship lies stopped",
        "the own ship creeps into the fairway",
    ],
)
def test_a_manoeuvre_that_ends_in_a_collision_alarms_45_s_before(family):
    assert min(encounters.collision(family, seed).lead_s() for seed in range(3)) >= 45


def test_a_vessel_that_misses_a_gentle_bend_alarms_in_time():
    """It falls off the waterway's direction by only 0.2° a second."""
    river = Bend(800)
    ships = Ship(sailing(river, 0, 12)), Ship(crossing(river, 0, 0, 10, 195))
    assert Encounter(river, ships).lead_s() >= 55


def test_a_wrong_course_is_no_turn_once_the_positions_have_overruled_it():
    def wrong(time, report):
        return [replace(report, cog_deg=90.0) if isinstance(report, ClassAPosition) else report]

    other = Ship(sailing(STRAIGHT, 0, -12))
    first_s = min(causes(WE, other, change=wrong, start_s=-110, axis=False))
    assert first_s <= Encounter(STRAIGHT, (WE, other)).contact_s() - 58
