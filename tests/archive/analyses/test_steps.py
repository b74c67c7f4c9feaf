"""Positions joined into steps, and steps into trips."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from inland_ecdis.archive.analyses.trips import Stop, Trip, trips_and_stops
from inland_ecdis.traffic.vessels.vessel import Fix
from tests.support.sentences import T0
from tests.support.voyages import ANNA, sail, steps_of, stray

VOYAGE = sail(ANNA, (0, 0, 0), (1000, 4000, 0))


def way_m(steps):
    return sum(each.length_m for each in steps if not each.broken)


@pytest.mark.parametrize("times", [[-5], [5], [505], [505, 506], [305, 605], [1005]])
def test_wrong_positions_are_left_out_and_counted_wherever_they_come(times):
    steps = steps_of(VOYAGE, *(stray(ANNA, time, 2000, 9000) for time in times))
    found = list(steps)
    assert steps.jumps == len(times)
    assert way_m(found) == approx(4000, abs=0.1)
    assert not any(each.broken for each in found)


def test_a_wrong_position_just_after_a_gap_is_not_the_end_of_the_gap():
    steps = steps_of(sail(ANNA, (0, 0, 0), (3000, 9000, 0), unheard=(1000, 2000)), stray(ANNA, 1995, 0, 9000))
    (gap,) = (each for each in steps if each.broken)
    assert (gap.broken, gap.start.time - T0, gap.end.time - T0, steps.jumps) == ("gap", 1000, 2000, 1)


def test_a_track_that_goes_on_elsewhere_is_followed_without_a_line_to_there():
    found = list(steps_of(VOYAGE, sail(ANNA, (1010, 9000, 0), (1510, 10000, 0))))
    assert [each.broken for each in found if each.broken] == ["jump"]
    assert way_m(found) == approx(5000, abs=0.1)


def test_no_step_is_drawn_around_the_world_at_the_date_line():
    lons = [179.9985, 179.999, 179.9995, -180, -179.9995, -179.999]
    steps = steps_of([(ANNA, Fix(T0 + 10 * number, lon, 0)) for number, lon in enumerate(lons)])
    assert [step.broken for step in steps] == [None, None, "jump", None, None]


def test_a_repeaters_late_copies_add_no_way():
    heard = [(mmsi, fix._replace(second=round(fix.time) % 60)) for mmsi, fix in VOYAGE]
    late = [(mmsi, fix._replace(time=fix.time + 13, repeated=True)) for mmsi, fix in heard]
    assert way_m(steps_of(heard, late)) == approx(4000, abs=0.1)
    assert way_m(steps_of(late)) == approx(4000, abs=0.1)


@pytest.mark.parametrize("other", [((5, 12000, 0), (995, 9000, 0)), ((5, 3500, 40), (995, 500, 40))])
def test_two_vessels_with_one_mmsi_make_a_trip_each_also_if_they_meet(other):
    steps = steps_of(VOYAGE, sail(ANNA, *other))
    trips = list(trips_and_stops(steps))
    assert sorted(trip.length_m for trip in trips) == approx([3000, 4000], abs=0.5)
    assert (steps.jumps, steps.shared, {trip.mmsi for trip in trips}) == (0, {ANNA}, {ANNA})


def test_two_with_one_mmsi_in_company_are_told_apart():
    trips, _ = split(VOYAGE, sail(ANNA, (5, 20, 75), (995, 3980, 75)))
    assert sorted(trip.length_m for trip in trips) == approx([3960, 4000], abs=0.5)


@pytest.mark.parametrize("factor", [0, 1.852, 10])
def test_wrong_speeds_lose_no_way(factor):
    assert way_m(steps_of([(mmsi, fix._replace(sog_kn=fix.sog_kn * factor)) for mmsi, fix in VOYAGE])) == approx(4000)


def test_a_sentence_that_comes_again_adds_no_way():
    steps = steps_of(VOYAGE, [(ANNA, VOYAGE[50][1]._replace(time=T0 + 515))])
    assert (way_m(steps), steps.jumps) == (approx(4000, abs=0.1), 1)


def test_a_second_receiver_and_coarse_positions_change_nothing():
    steps = steps_of(VOYAGE, VOYAGE, sail(ANNA, (3, 0, 90), (903, 3600, 90), every=180, coarse=True))
    assert list(steps) == list(steps_of(VOYAGE))
    assert (steps.jumps, steps.coarse) == (0, 6)


@given(st.lists(st.tuples(st.sampled_from([0, 2, 10, 400, 700]), st.sampled_from([0, 40, 6000, 12000])), max_size=25))
def test_steps_join_up_are_possible_and_come_in_time(moves):
    time, fixes = 0, []
    for waited, along_m in moves:
        time += waited
        fixes += stray(ANNA, time, along_m, 0)
    steps, ends = steps_of(fixes), {}
    for step in steps:
        assert step.start == ends.get(step.key, step.start)
        if not step.broken:
            assert 0 < step.seconds <= 600 and step.length_m <= 80 / 3.6 * (step.seconds + 2) + 30
            assert steps.last_time - step.start.time <= steps.delay_s
        ends[step.key] = step.end


def split(*voyages, **limits):
    found = list(trips_and_stops(steps_of(*voyages), **limits))
    return [each for each in found if isinstance(each, Trip)], [each for each in found if isinstance(each, Stop)]


def periods(found):
    return [tuple(time - T0 for time in each.period) for each in found]


WITH_A_STOP = ((0, 0, 0), (500, 2000, 0), (1700, 2000, 0), (2200, 1000, 0))


@pytest.mark.parametrize("scatter_m", [0, 5])
def test_a_stop_parts_two_trips(scatter_m):
    trips, stops = split(sail(ANNA, *WITH_A_STOP, scatter_m=scatter_m))
    assert periods(trips) == [(0, 500), (1690, 2200)]  # the report at 1,700 s has the new speed
    assert [(each.begins_with, each.ends_with) for each in trips] == [("edge", "stop"), ("stop", "edge")]
    assert [each.length_m for each in trips] == approx([2000, 1000], rel=0.001 + scatter_m / 100)
    assert periods(stops) == [(500, 1690)]
    assert stops[0].start_seen and stops[0].end_seen


@pytest.mark.parametrize("min_stop_s", [0, 1300])
def test_a_shorter_halt_does_not(min_stop_s):
    (trip,), stops = split(sail(ANNA, *WITH_A_STOP), stray(ANNA, 905, 0, 9000), min_stop_s=min_stop_s)
    assert (periods([trip]), len(trip.points), trip.jumps, stops) == ([(0, 2200)], 221, 1, [])
    assert trip.length_m == approx(3000, abs=0.1)


def test_a_gap_parts_two_trips_and_its_way_is_not_counted():
    trips, _ = split(sail(ANNA, (0, 0, 0), (3000, 9000, 0), unheard=(1000, 2000)))
    assert [(each.begins_with, each.ends_with, round(each.length_m)) for each in trips] == [
        ("edge", "gap", 3000),
        ("gap", "edge", 3000),
    ]


def test_a_moored_vessel_makes_no_trip_and_its_stop_is_cut():
    trips, (stop,) = split(sail(ANNA, (0, 500, 0), (36000, 500, 0), every=180, scatter_m=12))
    assert (trips, periods([stop]), stop.start_seen, stop.end_seen) == ([], [(0, 36000)], False, False)


def test_creeping_is_no_stop():
    (trip,), stops = split(sail(ANNA, (0, 0, 0), (4000, 1600, 0)))
    assert (round(trip.length_m), stops) == (1600, [])
