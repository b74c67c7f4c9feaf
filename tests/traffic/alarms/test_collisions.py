"""Collision courses alarm in time, and the ordinary close quarters of a river do not."""

import pytest

from inland_ecdis.traffic.alarms.limits import Limits
from tests.traffic.alarms import encounters
from tests.traffic.alarms.encounters import KMH, STRAIGHT, Bend, Encounter, Ship, crossing, sailing, steering

BEND = Bend(400)


def alarmed(river, *ships, start_s=-150, end_s=60, noise=1.0, **options):
    return list(Encounter(river, ships, noise=noise).alarms(start_s, end_s, **options))


@pytest.mark.parametrize("family", encounters.COLLISIONS)
def test_a_collision_alarms_45_s_before_the_hulls_touch(family):
    assert min(encounters.collision(family, seed).lead_s() for seed in range(5)) >= 45


@pytest.mark.parametrize("radius_m", [-300, 800])
def test_without_an_axis_a_steady_turn_is_followed(radius_m):
    river = Bend(radius_m, turn_deg=300)
    assert Encounter(river, (Ship(sailing(river, 0, 12)), Ship(sailing(river, 0, -12)))).lead_s(axis=False) >= 45


def test_the_axis_shows_a_bend_that_has_not_yet_been_entered():
    river = Bend(300, turn_deg=60)  # it begins 157 m before its middle
    ships = Ship(sailing(river, 50, 16), 39, 5, 31), Ship(sailing(river, 50, 0), 39, 5, 31)
    assert Encounter(river, ships).lead_s() >= 55 > 45 > Encounter(river, ships).lead_s(axis=False)


@pytest.mark.parametrize("axis", [True, False])
def test_one_alarm_stands_from_the_time_limit_to_the_contact_and_then_ends(axis):
    # The bows are 76 m ahead of the antennas and close at 24 km/h; the sterns are 10 m behind.
    within_5_m = -(2 * 76 + 5) / (24 * KMH)
    ships = Ship(sailing(STRAIGHT, 0, 12)), Ship(sailing(STRAIGHT, 0, -12))
    times = alarmed(STRAIGHT, *ships, noise=0, axis=axis)
    assert times[0] == pytest.approx(within_5_m - 60, abs=2)
    assert times == list(range(times[0], times[-1] + 1, 2))
    assert 0 < times[-1] < 20
    assert alarmed(STRAIGHT, *ships, noise=0, axis=axis, limits=Limits(time_s=100))[0] == times[0] - 40


@pytest.mark.parametrize(("passing_m", "alarms"), [(28, False), (32, True)])
def test_the_passing_distance_is_between_the_hulls(passing_m, alarms):
    ships = Ship(sailing(STRAIGHT, 0, 12)), Ship(sailing(STRAIGHT, 0, -12, -40))  # each 10 m wide
    assert bool(alarmed(STRAIGHT, *ships, noise=0, limits=Limits(passing_m=passing_m))) == alarms


def test_a_passing_at_the_very_limit_does_not_chatter():
    times = alarmed(STRAIGHT, Ship(sailing(STRAIGHT, 0, 12)), Ship(sailing(STRAIGHT, 0, -12, -15), every_s=5))
    assert times == list(range(times[0], times[-1] + 1, 2))


@pytest.mark.parametrize("seed", range(4))
def test_a_meeting_at_40_m_in_a_bend_is_no_alarm(seed):
    assert not list(encounters.harmless("meeting at 40 m", seed).alarms(-120, 20))


@pytest.mark.parametrize(("river", "axis"), [(BEND, True), (STRAIGHT, True), (STRAIGHT, False)])
def test_a_row_of_moored_vessels_is_no_alarm(river, axis):
    told = [{"tells_heading": at % 200 == 0, "tells_size": at != 100} for at in range(-200, 300, 100)]
    row = [Ship(sailing(river, 100 * at - 200, 0, 35), pivot_m=33, every_s=10, **each) for at, each in enumerate(told)]
    assert not alarmed(river, Ship(sailing(river, 0, 12), pivot_m=33, every_s=1), *row, axis=axis)


@pytest.mark.parametrize("axis", [True, False])
def test_entering_a_full_lock_and_lying_in_it_is_no_alarm(axis):
    def entering(time):  # from 9 km/h, evenly to a stop with the bow 4 m behind the next stern
        return complex(-0.5 * 0.006 * min(time, 0) ** 2, 0), 1 + 0j

    places = (90, 0), (90, 11), (0, 11)
    others = [Ship(sailing(STRAIGHT, at_m, 0, right_m), tells_heading=False, every_s=10) for at_m, right_m in places]
    assert not alarmed(STRAIGHT, Ship(entering), *others, start_s=-420, axis=axis)


@pytest.mark.parametrize("axis", [True, False])
@pytest.mark.parametrize(("ahead_m", "right_m"), [(0, 10), (86, 0)])
def test_coupled_vessels_are_no_alarm(ahead_m, right_m, axis):
    pusher = Ship(sailing(BEND, 0, 12), pivot_m=33)
    barge = Ship(sailing(BEND, ahead_m, 12, right_m), pivot_m=33, tells_heading=False, every_s=10)
    assert not alarmed(BEND, pusher, barge, start_s=-200, end_s=200, axis=axis)


@pytest.mark.parametrize("axis", [True, False])
@pytest.mark.parametrize("seed", range(2))
def test_a_slow_sideswipe_from_close_by_is_not_taken_for_coupled_vessels(seed, axis):
    """From 11 m off and 3° askew, its bow touches us after 33 s."""
    other = Ship(steering(STRAIGHT, lambda time: (12.5 * KMH * time, 10 - 0.2 * max(time, -55))))
    assert Encounter(STRAIGHT, (Ship(sailing(STRAIGHT, 0, 12)), other), seed, noise=0.5).lead_s(axis) >= 5


@pytest.mark.parametrize(("ahead_m", "right_m"), [(86, 0), (40, 10), (-20, -10)])
def test_a_rigid_convoy_is_no_alarm_where_a_bend_begins_and_ends(ahead_m, right_m):
    river = Bend(350, turn_deg=60)
    pusher = sailing(river, 0, 12)

    def barge(time):
        point, direction = pusher(time)
        return point + direction * complex(ahead_m, right_m), direction

    assert not alarmed(river, Ship(pusher), Ship(barge, tells_heading=False), end_s=150)


@pytest.mark.parametrize("axis", [True, False])
def test_a_vessel_that_runs_into_the_stopped_own_ship_alarms(axis):
    ships = Ship(sailing(STRAIGHT, 0, 0, sense=-1), tells_heading=False), Ship(sailing(STRAIGHT, 0, 10), every_s=10)
    assert Encounter(STRAIGHT, ships).lead_s(axis) >= 45


def test_a_ferry_that_passes_astern_is_no_alarm():
    ferry = Ship(crossing(STRAIGHT, -70, 0, 8, 90), 30, 10, 15)
    assert not alarmed(STRAIGHT, Ship(sailing(STRAIGHT, 0, 12)), ferry)


def test_a_crabbing_hull_lies_along_its_heading():
    """Its antenna passes 40 m off, but at 30° its bow is 38 m nearer."""
    ships = Ship(sailing(STRAIGHT, 0, 12)), Ship(crossing(STRAIGHT, 0, -40, 12, 180, crab_deg=-30))
    assert Encounter(STRAIGHT, ships).lead_s() >= 45


@pytest.mark.parametrize(("second", "alarms"), [(-80, False), (-60, True)])
def test_one_stray_report_alarms_only_if_there_is_no_time_to_wait_for_the_next(second, alarms):
    """The bows would be within 5 m at -24 s."""
    clear, in_our_lane = sailing(STRAIGHT, 0, -12, 40), sailing(STRAIGHT, 0, -12)
    other = Ship(lambda time: (in_our_lane if time == second else clear)(time), every_s=1)
    assert bool(alarmed(STRAIGHT, Ship(sailing(STRAIGHT, 0, 12)), other, noise=0)) == alarms
