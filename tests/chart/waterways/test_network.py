"""Positions on the waterways, and how their pieces are joined."""

import math
import random
from concurrent.futures import ThreadPoolExecutor
from itertools import permutations, product

import pytest

from inland_ecdis.chart.library import Library
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.way import Way
from tests.support.rivers import (
    STRAIGHT,
    WINDING,
    Chart,
    River,
    apart_m,
    assert_km,
    assert_no_km,
    length_m,
    moved,
    turn_deg,
)

# Positions


def test_an_empty_network_answers_nothing(tmp_path):
    for empty in (Waterways(), Waterways.from_library(Library(tmp_path / "none.gpkg"))):
        assert not empty
        assert empty.locate(7, 50, math.inf) is None
        assert empty.route((7, 50), (7, 51)) is None
        assert empty.names() == empty.find("Aa", 1) == []


def test_positions_are_true_all_over_the_world_in_one_network():
    starts = [(-8.6, 41.1), (29.6, 45.2), (86.0, 72.0), (-60.0, -0.01), (-58.5, -34.0), (179.97, -17.0)]
    rivers = {f"River {number}": River(start, 60, bends_deg=6) for number, start in enumerate(starts)}
    chart = Chart()
    for name, chart.river in rivers.items():
        chart.piece(8000, 0, name).marks(0, 8000, 1000)
    waterways = chart.build()
    chance = random.Random(1)
    for name, river in rivers.items():
        for _ in range(20):
            metres, right_m = 100 * chance.randrange(80) + chance.uniform(20, 80), chance.uniform(-150, 150)
            found = waterways.locate(*river.at(metres, right_m))
            assert found.waterway == name
            assert found.km == pytest.approx(50 + metres / 1000, abs=5e-5)
            assert found.off_axis_m == pytest.approx(abs(right_m), abs=0.02)
            assert turn_deg(found.axis_deg, river.true_deg(metres)) < 0.01
            assert apart_m((found.lon, found.lat), river.at(metres)) < 0.05
        assert length_m(waterways.route(river.at(7950), river.at(30))) == pytest.approx(7920, abs=0.05)
        (place,) = waterways.find(name.upper(), 53.456)
        assert apart_m(place, river.at(3456)) < 0.05


def test_without_marks_the_direction_is_as_digitised():
    found = Chart().piece(2000, 0).build().locate(*STRAIGHT.at(950, 30))
    assert (found.waterway, found.km) == ("Aa", None)
    assert turn_deg(found.axis_deg, STRAIGHT.true_deg(950) + 180) < 0.01


@pytest.mark.parametrize("within_m", [10, 500, 2500, 40_000])
def test_the_reach_is_kept(within_m):
    waterways = Chart().piece(0, 6000).build()
    for metres in range(50, 6000, 530):
        assert waterways.locate(*STRAIGHT.at(metres, within_m - 0.5), within_m)
        assert waterways.locate(*STRAIGHT.at(metres, within_m + 0.5), within_m) is None


def test_what_is_no_position_is_nowhere():
    waterways = Chart().piece(0, 2000).marks(0, 2000).build()
    for place in ((math.nan, 50), (7, math.inf), (181, 91)):
        assert waterways.locate(*place, math.inf) is None
        assert waterways.route(place, STRAIGHT.at(0)) is None
    assert waterways.find("Aa", math.nan) == waterways.find("Aa", 52.1) == waterways.find("Bb", 51) == []


def test_threads_get_the_same_answers():
    waterways = Chart(WINDING).piece(0, 5000).marks(0, 5000).build()
    places = [WINDING.at(metres, 20) for metres in range(0, 5000, 25)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda each: waterways.locate(*each), places)) == [waterways.locate(*p) for p in places]


# Joining


@pytest.mark.parametrize("seed", range(12))
def test_pieces_that_are_shuffled_turned_unnamed_apart_or_overlapping_are_one_river(seed):
    chance = random.Random(seed)
    cuts = [0, *(each + chance.randrange(300) for each in range(600, 7500, 700)), 8000]
    chart = Chart(WINDING).marks(0, 8000, chance.choice([100, 500, 1000]))
    for from_m, to_m in zip(cuts, cuts[1:]):
        ends = [from_m and from_m + chance.choice([0, 0.4, 5, 40, -8, -60, -250]), to_m]
        chance.shuffle(ends)
        chart.piece(*ends, name=chance.choice(["Aa", "Aa", None]) if from_m else "Aa", cell=chance.randrange(3))
    chance.shuffle(chart.pieces)
    waterways = chart.build()
    for metres in range(5, 8000, 23):
        found = waterways.locate(*WINDING.at(metres))
        assert found.km == pytest.approx(50 + metres / 1000, abs=0.003), metres
    assert length_m(waterways.route(WINDING.at(10), WINDING.at(7990))) == pytest.approx(7980, abs=3)


def test_a_gap_is_closed_only_if_it_is_short():
    waterways = Chart().piece(0, 1000).piece(1150, 2000).piece(2400, 3000).marks(0, 3000).build()
    assert_km(waterways, STRAIGHT, 0, 2000)
    assert_no_km(waterways, STRAIGHT, 2030, 2370)
    assert waterways.route(STRAIGHT.at(0), STRAIGHT.at(1900))
    assert waterways.route(STRAIGHT.at(0), STRAIGHT.at(2900)) is None


@pytest.mark.parametrize("right_m", [0, 12])
def test_of_two_cells_with_one_axis_the_better_counts(right_m):
    chart = Chart(WINDING).piece(2000, 4000).marks(2000, 4000)
    chart.piece(6000, 0, cell=1, right_m=right_m)
    for metres in range(0, 6001, 100):
        chart.mark(WINDING.at(metres, right_m), (90 if 2000 < metres < 4000 else 50) + metres / 1000, cell=1)
    waterways = chart.build()
    assert_km(waterways, WINDING, 0, 6000, within_m=5, right_m=right_m)
    assert len(waterways.find("Aa", 53)) == 1
    assert length_m(waterways.route(WINDING.at(0), WINDING.at(6000))) == pytest.approx(6000, abs=40)


@pytest.mark.parametrize("short_m", [0, 20, -15])
def test_a_tributary_joins_in_the_middle_of_a_piece_and_keeps_its_own_kilometres(short_m):
    tributary = River(STRAIGHT.at(1530), 170)
    chart = Chart().piece(0, 4000).marks(0, 4000)
    chart.river = tributary
    waterways = chart.piece(2000, short_m, "Bb").marks(0, 2000, zero_km=0).build()
    assert_km(waterways, STRAIGHT, 0, 4000)
    assert_km(waterways, tributary, 40, 2000, zero_km=0, name="Bb")
    way = waterways.route(STRAIGHT.at(3000, -70), tributary.at(800, 40))
    assert length_m(way) == pytest.approx(1470 + 800, abs=0.1)
    assert apart_m(way[0], STRAIGHT.at(3000)) + apart_m(way[-1], tributary.at(800)) < 0.05
    assert waterways.names() == ["Aa", "Bb"]


@pytest.mark.parametrize("name", ["Aa", None, "Dock"])
def test_a_dead_arm_has_no_kilometres_even_if_it_lies_straight_ahead(name):
    bend = River(STRAIGHT.at(2000), 130)
    chart = Chart().piece(0, 2000).piece(2000, 2800, name).axis(bend.line(0, 2000)).marks(0, 1500, 500)
    chart.river = bend
    waterways = chart.marks(500, 2000, 500, zero_km=52).build()
    assert_km(waterways, bend, 0, 2000, zero_km=52)
    assert_no_km(waterways, STRAIGHT, 2010, 2800)


@pytest.mark.parametrize("every_m", [100, 1000])
def test_lock_chambers_share_the_kilometres_and_a_long_loop_does_not(every_m):
    chart = Chart().piece(0, 6000).marks(0, 6000, every_m)
    for right_m, name in ((25, "Aa"), (-40, None)):
        chart.axis([STRAIGHT.at(1650), *STRAIGHT.line(1800, 2200, right_m), STRAIGHT.at(2350)], name)
    chart.axis([STRAIGHT.at(4000), *STRAIGHT.line(4100, 4900, 600), STRAIGHT.at(5000)])
    waterways = chart.build()
    for right_m in (0, 25, -40):
        assert_km(waterways, STRAIGHT, 1800, 2200, within_m=5, right_m=right_m)
    assert_no_km(waterways, STRAIGHT, 4100, 4900, right_m=600)
    (place,) = waterways.find("Aa", 52)
    assert apart_m(place, STRAIGHT.at(2000)) < 0.05
    assert length_m(waterways.route(STRAIGHT.at(5500), STRAIGHT.at(500))) == pytest.approx(5000, abs=0.1)


def test_lines_that_cross_are_joined_only_at_a_point_of_both():
    north, south = STRAIGHT.at(1000, -730), STRAIGHT.at(1000, 500)
    aqueduct = Chart().piece(0, 2000).axis([north, south], "Bb").build()
    assert aqueduct.route(STRAIGHT.at(0), north) is None
    crossing = Chart().piece(0, 2000).axis([north, STRAIGHT.at(1000), south], "Bb").build()
    assert length_m(crossing.route(STRAIGHT.at(0), north)) == pytest.approx(1730, abs=0.1)


def test_a_route_on_one_piece_and_round_a_ring():
    waterways = Chart().piece(0, 2000).build()
    assert length_m(waterways.route(STRAIGHT.at(1260), STRAIGHT.at(1210))) == pytest.approx(50, abs=0.01)
    assert len(waterways.route(STRAIGHT.at(500), STRAIGHT.at(500))) == 2
    assert waterways.route(STRAIGHT.at(500), STRAIGHT.at(500, 2100)) is None
    ring = [moved((7, 50), true_deg, 1000) for true_deg in range(0, 361, 5)]
    way = Chart().axis(ring).build().route(ring[2], ring[-3])
    assert length_m(way) == pytest.approx(4 * apart_m(ring[0], ring[1]), abs=0.05)


@pytest.mark.parametrize("true_deg", range(0, 360, 15))
def test_a_way_takes_the_straighter_branch_of_a_fork_wherever_rounding_puts_the_junction(true_deg):
    river = River(true_deg=true_deg)
    straighter, other = (River(river.at(2000), river.true_deg(2000) + turn) for turn in (-15, 20))
    waterways = Chart(river).piece(0, 2000).axis(straighter.line(0, 3000)).axis(other.line(0, 5000)).build()
    (start,) = waterways.starts(*river.at(1000), river.true_deg(1000))
    assert Way(waterways.network, start, 9000).length_m == pytest.approx(1000 + 3000)


@pytest.mark.parametrize("turns_deg", [(-15, 20), (-15, 20.1), (0, 30), (0, -30)])
@pytest.mark.parametrize("name", ["Aa", None])
def test_the_straighter_branch_wins_however_the_lines_are_drawn(turns_deg, name):
    fork = STRAIGHT.at(1000)
    straighter, other = (River(fork, STRAIGHT.true_deg(1000) + turn) for turn in turns_deg)
    lines = [[*STRAIGHT.line(0, 1000), fork], [fork, *straighter.line(0, 1500)], other.line(0, 2500)]  # steps of 0 m
    for order, sense in product(permutations(lines), (1, -1)):
        chart = Chart()
        for line in order:
            chart.axis(line[::sense], name)
        waterways = chart.build()
        (start,) = waterways.starts(*STRAIGHT.at(300), STRAIGHT.true_deg(300))
        assert Way(waterways.network, start, 9000).length_m == pytest.approx(700 + 1500)
