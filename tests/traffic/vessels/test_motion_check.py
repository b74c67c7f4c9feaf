"""A reported speed or course that the vessel's own positions contradict, of the own ship and of a target."""

import random

import pytest
from pytest import approx

from tests.support.sentences import OTHER, checked, position, sentence, static
from tests.traffic.scenes import HERE, KNOT, away
from tests.traffic.vessels.on_board import KNOTS, alarms_of, counted, gga, place_at, rmc, sent, shown, vdo

KMH = KNOTS * 1.852
WRONG = [(0, 50), (KNOTS, 0), (KNOTS, 230), (KNOTS, 80), (12, 50), (2, 50), (0, 360)]
WARNING = "Own speed or course is wrong: taken from the positions"


def north_east(second):
    return away(50, KNOTS * KNOT * second)


def target(second, place, knots, course):
    return sentence(position(OTHER, *place, knots, course, second=second % 60))


def by_vdo(second, place, knots, course):
    return vdo(second, place, knots=knots, cog=course)


def by_rmc(second, place, knots, course):
    return rmc(second, place, knots=knots, course=course)


def voyage(build, seconds, knots, course):
    return [(second, build(second, north_east(second), knots, course)) for second in seconds]


def motion_of(picture):
    record = picture["own"] or picture["vessels"][0]
    return record["sog_kmh"], record["cog_deg"], record["doubts"]


def true_motion(*doubts):
    return approx(KMH, abs=0.3), approx(50, abs=2), list(doubts)


@pytest.mark.parametrize("wrong", WRONG)
@pytest.mark.parametrize(("every_s", "found_s"), [(2, 28), (10, 30), (30, 60)])
def test_a_target_gets_the_motion_of_its_track(wrong, every_s, found_s):
    events = voyage(target, range(0, 121, every_s), *wrong) + voyage(target, [120 + every_s], KNOTS, 50)
    for second in (found_s, 90, 120):
        assert motion_of(shown(events, second)) == true_motion("motion_contradicted")
    assert motion_of(shown(events))[:2] == (approx(KMH), 50)


@pytest.mark.parametrize("wrong", WRONG)
@pytest.mark.parametrize(("build", "timed"), [(by_vdo, True), (by_rmc, True), (by_rmc, False)])
def test_the_own_ship_gets_the_motion_of_its_track(wrong, build, timed):
    events = voyage(build, range(20), KNOTS, 50) + voyage(build, range(20, 70), *wrong)
    events += voyage(build, range(70, 80), KNOTS, 50)
    for second in (50, 69):
        found = shown(events, second, timed=timed)
        assert (motion_of(found), found["own"]["motion_derived"]) == (true_motion("own_motion_contradicted"), True)
    assert motion_of(shown(events, timed=timed)) == (approx(KMH), 50, [])


def test_a_wrong_motion_in_a_sentence_of_its_own_is_overruled_too():
    events = [(at, line) for at in range(30) for line in (gga(at, north_east(at)), checked("GPVTG,0,T,,M,0.0,N,,K"))]
    assert motion_of(shown(events)) == true_motion("own_motion_contradicted")


def test_a_second_source_gives_the_motion_at_once():
    events = voyage(by_vdo, range(20), KNOTS, 50) + voyage(by_vdo, range(20, 23), KNOTS, 230)
    found = shown(events + voyage(by_rmc, range(23), KNOTS, 50))
    assert motion_of(found) == true_motion("own_motion_of_another_source")


def test_a_wrong_course_is_one_warning_and_does_not_make_the_heading_stuck():
    assert list(alarms_of(sent(vdo, range(60), cog=180, heading=0))) == [WARNING]


@pytest.mark.parametrize("build", [by_vdo, by_rmc])
def test_a_spike_in_the_own_speed_is_ignored(build):
    found = shown(voyage(build, range(20), KNOTS, 50) + voyage(build, (20, 21), 60, 50))
    assert (motion_of(found), counted(found)) == (true_motion("own_impossible_speed"), {"own_impossible_speed": 2})


@pytest.mark.parametrize("wrong", [(0, 180), (KNOTS, 90), (KNOTS, 0)])
def test_the_collision_alarm_comes_as_early_as_with_sound_reports(wrong):
    def alarms(knots, course):
        head_on = [(at, target(at, place_at(-at, 0, 800), knots, course)) for at in range(0, 100, 5)]
        return alarms_of([*sent(vdo, range(100)), *head_on, (0, sentence(static()))])

    (sound_s,) = alarms(KNOTS, 180).values()
    assert list(alarms(*wrong).values()) == [approx(sound_s, abs=1)]


@pytest.mark.parametrize(("build", "every_s"), [(by_vdo, 1), (target, 2), (target, 10), (target, 30), (target, 180)])
def test_sound_reports_are_left_alone(build, every_s):
    """Noise at a berth, a turn on a radius of 100 m, and a position that slides away under a bridge."""
    chance = random.Random(every_s)

    def at_a_berth(second):
        return away(chance.uniform(0, 360), chance.gauss(0, 5), HERE), 0.1, chance.randrange(360)

    def turning(second):
        degrees = 57.3 * KNOTS * KNOT * second / 100
        return away(degrees, 100), KNOTS, round(degrees + 90) % 360

    def sliding(second):
        return place_at(second, 4 * min(max(second - 61, 0), 6)), KNOTS, 0

    for sailing in (at_a_berth, turning, sliding):
        found = shown([(second, build(second, *sailing(second))) for second in range(0, 721, every_s)])
        assert not any("motion" in reason for reason in counted(found)), sailing.__name__


def test_a_fix_that_is_sent_twice_does_not_halve_the_speed():
    taken = [(at, at + 2 * (at % 4 == 2)) for at in range(0, 60, 2)]
    assert shown([(at, target(second, away(50, 9 * KNOT * second), 9, 50)) for at, second in taken])["doubts"] == []
