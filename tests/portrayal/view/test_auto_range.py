"""Auto range, on voyages along an invented canal and through the Wijnegem scene."""

import random

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.view.auto_range import AutoRange
from inland_ecdis.portrayal.view.following import next_lock_m, with_room_ahead
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.alarms.voyage import Voyage
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from tests.support import canals
from tests.support.canals import CANAL

LOCK_M, BRIDGE_M, WIDE_BRIDGE_M = 2000, 5000, 7000
BOW_M = 100


@pytest.fixture(scope="module")
def canal(tmp_path_factory):
    cell = canals.canal()
    cell.add("lokbsn", canals.area(LOCK_M, LOCK_M + 140, -8, 8), OBJNAM="Lock", horcll=135.0, horclw=15.0)
    cell.add("bridge", canals.area(BRIDGE_M, BRIDGE_M + 10, -10, 10), VERCLR=9.0, HORCLR=20.0, CATBRG="1")
    cell.add("bridge", canals.area(WIDE_BRIDGE_M, WIDE_BRIDGE_M + 10), VERCLR=9.0, HORCLR=100.0, CATBRG="1")
    return canals.surroundings(tmp_path_factory.mktemp("canal"), cell)


def picture(canal, second, bow_m, kmh):
    course = CANAL.true_deg(bow_m)
    fix = Fix(second, *CANAL.at(bow_m - BOW_M), kmh / 1.852, course, course)
    ship = Vessel(1, second, fix, Particulars(antenna=(BOW_M, 10, 5, 6)))
    return Snapshot(second, reference=ship, waterways=canal.waterways, landmarks=canal.landmarks)


def changes(ranges):
    """The second and the new range of each change."""
    return [(second, after) for second, (before, after) in enumerate(zip(ranges, ranges[1:]), 1) if after != before]


def assert_calm(ranges):
    steps = [(0, ranges[0]), *changes(ranges)]
    for (_, first), (since, second), (when, third) in zip(steps, steps[1:], steps[2:]):
        assert (second > first) == (third > second) or when - since >= 30


@pytest.mark.parametrize(
    ("bow_m", "kmh", "range_m"),
    [
        (500, 0, 200),
        (500, 11, 500),
        (500, 19, 800),
        (LOCK_M - 250, 8, 200),
        (LOCK_M - 20, 4, 100),
        (LOCK_M + 120, 0, 100),
        (BRIDGE_M - 200, 11, 300),
        (WIDE_BRIDGE_M - 200, 11, 500),
    ],
)
def test_the_range_suits_the_place_and_the_speed(canal, bow_m, kmh, range_m):
    assert AutoRange(4000).step(picture(canal, 0.0, bow_m, kmh)) == range_m


def test_a_passage_through_a_lock_takes_few_steps(canal):
    auto, bow_m, ranges = AutoRange(800), 1200.0, []
    for second in range(1100):
        kmh = 4 if LOCK_M - 200 < bow_m < LOCK_M + 300 else 11
        bow_m += kmh / 3.6
        ranges.append(auto.step(picture(canal, float(second), bow_m, kmh)))
    assert [ranges[0], *(range_m for _, range_m in changes(ranges))] == [500, 200, 100, 200, 500]
    assert_calm(ranges)


@pytest.mark.parametrize("kmh", [4.2, 5.6, 10.5, 14, 16.7, 22.3])
def test_a_speed_that_wavers_does_not_make_the_range_waver(canal, kmh):
    chance, auto = random.Random(1), AutoRange(800)
    ranges = [auto.step(picture(canal, float(second), 500, kmh * chance.uniform(0.9, 1.1))) for second in range(120)]
    assert len(changes(ranges)) <= 1


def test_without_a_position_the_range_stays():
    assert AutoRange(1600).step(Snapshot(0.0)) == 1600


def test_the_wijnegem_scene_has_few_changes_and_ends_close(shared, shared_library):
    voyage, auto, ranges = Voyage(None, Surroundings(shared_library)), AutoRange(800), []
    voyage.checked = lambda snapshot: ranges.append(auto.step(snapshot))
    voyage.play(Log(str(shared / "scenes/wijnegem.nmea")).reports())
    assert len(changes(ranges)) <= 6 and ranges[17 * 60] <= 200
    assert_calm(ranges)


@pytest.mark.parametrize("bow_m", [LOCK_M - 100, LOCK_M - 60, LOCK_M - 20, LOCK_M + 100])
def test_the_closest_range_shows_the_bow_and_the_chamber_s_mouth_and_then_the_whole_hull(canal, bow_m):
    start_qgis()
    snapshot, up_deg = picture(canal, 0.0, bow_m, 5), CANAL.true_deg(bow_m)
    view = Viewport.around(0, 0, 100, 840, 712, up_deg)
    view = with_room_ahead(view, snapshot.own, up_deg, next_lock_m(snapshot))
    wanted_m = [bow_m, LOCK_M + 10, *([bow_m - BOW_M - 10] if bow_m > LOCK_M - 30 else [])]
    assert all(0 < view.pixel_of(*CANAL.at(metres)).y() < 712 - 66 for metres in wanted_m)  # above the alarm bar
