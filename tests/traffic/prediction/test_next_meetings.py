"""Direction, side and hazards of meetings, their list, and what earlier vessels teach."""

import json
import math

import pytest
from pytest import approx

from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.earlier_speeds import SpeedRecorder
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.tables.records import picture_record
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from inland_ecdis.traffic.wording.meetings import provisos
from tests.support.canals import CANAL, DOWN, LEFT_BUOY, RIGHT_BUOY, UP, area, buoyed, canal, point, seen, surroundings
from tests.support.rivers import WINDING, apart_m
from tests.traffic.prediction.test_meetings import BENDS, ship, snapshot


def directions(around):
    record = picture_record(seen(around, ship(CANAL, 2000, 3), ship(CANAL, 3000, -3), ship(CANAL, 4000, 0)))
    return [each["direction"] for each in (record["own"], *record["vessels"])]


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize(
    ("falls", "expected"), [(True, ["downstream", "upstream"]), (False, ["upstream", "downstream"])]
)
def test_the_buoys_tell_downstream_and_neither_the_km_nor_the_drawing(tmp_path, backwards, falls, expected):
    assert directions(surroundings(tmp_path, buoyed(canal(backwards=backwards), falls))) == [*expected, None]


@pytest.mark.parametrize("buoys", [(), (RIGHT_BUOY,), (RIGHT_BUOY, RIGHT_BUOY, LEFT_BUOY, LEFT_BUOY), (2, 2, 2)])
def test_too_few_buoys_or_those_that_disagree_or_sea_buoys_tell_nothing(tmp_path, buoys):
    cell = canal(backwards=True)
    for number, kind in enumerate(buoys):
        cell.add("boylat", point(1000 + 500 * number, 35), catlam=kind)
    assert directions(surroundings(tmp_path, cell)) == ["km rising", "km falling", None]


def test_a_charted_current_tells_downstream(tmp_path):
    cell = canal()
    cell.add("curent", point(5000), ORIENT=CANAL.true_deg(5000) + 180)
    assert directions(surroundings(tmp_path, cell))[0] == "upstream"


def test_an_axis_file_runs_downstream(tmp_path):
    (tmp_path / "axis.json").write_text(json.dumps({"type": "LineString", "coordinates": CANAL.line(6000, 0)}))
    assert directions(Surroundings(axis=tmp_path / "axis.json")) == ["upstream", "downstream", None]


@pytest.mark.parametrize(
    ("own", "other", "abeam_m", "side"),
    [
        ((1050, 3, 20), (1650, -3, -25), -45, "port"),
        ((1050, 3, -20), (1650, -3, 25), 45, "starboard"),
        ((1650, -3, 25), (1050, 3, -20), 45, "starboard"),
        ((1050, 5, -20), (1250, 3, 20), 40, "starboard"),
        ((1250, 3, 20), (1050, 5, -20), -40, "port"),
        ((1050, 3, 4), (1650, -3, -4), -8, None),
        ((1050, 3, 20), (3050, -3, -15), -35, None),  # there is time to cross over
        ((1050, 3, 80), (4050, -3, -80), -160, None),
    ],
)
def test_the_side_comes_from_the_two_lanes(own, other, abeam_m, side):
    meeting = snapshot(BENDS, ship(WINDING, *own), ship(WINDING, *other)).meeting(0)
    assert (meeting.abeam_m, meeting.side) == (approx(abeam_m, abs=0.1), side)


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    cell = buoyed(canal(0, 12_000))
    cell.add("bridge", area(1000, 1020), VERCLR=9.0)
    cell.add("resare", area(2000, 2500), restrn=[30])
    cell.add("RESARE", area(2700, 2900), RESTRN=[1])
    cell.add("notmrk", point(3000, 70), catnmk=3, dirimp=[DOWN], disipd=800.0)
    cell.add("notmrk", point(4500, 70), catnmk=112, dirimp=[DOWN])
    cell.add("notmrk", point(6000, -70), catnmk=112, dirimp=[UP])
    cell.add("notmrk", point(8000, -70), catnmk=4, dirimp=[UP])
    cell.add("notmrk", point(7000, -70), catnmk=90, dirimp=[UP])
    cell.add("lokbsn", area(10_000, 10_200, -6, 6))
    return surroundings(tmp_path_factory.mktemp("canal"), cell)


@pytest.mark.parametrize(
    ("at_m", "head_on", "overtaking_down", "overtaking_up"),
    [
        (850, (), (), ()),
        (950, ("bridge",), ("bridge",), ("bridge",)),
        (2400, ("no meeting",), ("no overtaking",), ("no overtaking",)),
        (2800, (), (), ()),
        (3750, (), ("no overtaking",), ()),
        (3850, (), (), ()),
        (5700, ("no convoy meeting",), ("no convoy overtaking",), ("no convoy overtaking",)),
        (6900, (), (), ()),
        (7100, (), (), ("no convoy overtaking",)),
        (8100, (), (), ()),
        (10_100, ("lock",), ("lock",), ("lock",)),
    ],
)
def test_hazards_at_the_place(around, at_m, head_on, overtaking_down, overtaking_up):
    def hazards(own_ms, other_ms):
        own, other = (ship(CANAL, at_m - 100 * each, each) for each in (own_ms, other_ms))
        return seen(around, own, other).meeting(0).hazards

    assert [hazards(3, -3), hazards(4, 2), hazards(-4, -2)] == [head_on, overtaking_down, overtaking_up]


def test_a_lock_on_either_way_makes_the_meeting_doubtful(around):
    near, far = (seen(around, ship(CANAL, 8000, 3), ship(CANAL, metres, -3)).meeting(0) for metres in (9500, 11_000))
    assert (near.past_lock, far.past_lock) == (False, True) and provisos(far) == "lock first"


def test_the_row_of_a_meeting(around):
    known = Particulars("ANNA", inland=True, inland_length_m=110, inland_beam_m=11.4, hazard=2)
    anna = Vessel(2, 0, ship(CANAL, 1300, -3, -20)._replace(blue_sign=True), known)
    assert wording.meeting_row(seen(around, ship(CANAL, 700, 3, 20), anna).next_meetings[0]) == (
        "ANNA",
        "1 min 40 s",
        "Meet port to port, km 51.0, 110 × 11 m, 2 cones",
        "at a bridge, blue sign: pass starboard to starboard, but it is still to port",
    )


def test_the_list_has_the_first_twenty_by_time_not_by_range(monkeypatch):
    ahead = [(1100 + 37 * number, -1 - number * 7 % 5) for number in range(150)]
    crowd = [Fix(0, 20 + number / 1000, 45, 8, 90) for number in range(5000)]
    searched, search = [], BENDS.starts
    monkeypatch.setattr(BENDS, "starts", lambda *question: searched.append(question) or search(*question))
    found = snapshot(BENDS, ship(WINDING, 1000, 2), *(ship(WINDING, *each) for each in ahead), *crowd).next_meetings
    expected = sorted((metres - 1000) / (2 - speed) for metres, speed in ahead)[:20]
    assert [each.meeting.in_s for each in found] == approx(expected, abs=0.1)
    assert len(searched) < 60


def meeting_after(*speeds_by_place, ago_s=3000):
    """We go at 4 m/s from 1000 m, and it comes at 4 m/s from 5000 m, after these vessels have gone our way."""
    recorder = SpeedRecorder()
    for mmsi, speed_at in enumerate(speeds_by_place):
        metres, time = 500.0, -ago_s
        while metres < 6000:
            recorder.add(mmsi, ship(WINDING, metres, speed_at(metres), 30)._replace(time=time))
            metres, time = metres + 5 * speed_at(metres), time + 5
    own, other = Vessel(1, 0, ship(WINDING, 1000, 4)), Vessel(2, 0, ship(WINDING, 5000, -4))
    meeting = Snapshot(0, [other], own, waterways=BENDS, speeds=recorder.up_to(0)).meeting(0)
    return meeting.in_s, (meeting.lon, meeting.lat)


def slowed(speed_ms, share=0.8):
    return lambda metres: speed_ms * (share if metres > 1500 else 1)


def test_where_earlier_vessels_slowed_down_so_will_we():
    in_s, place = meeting_after(slowed(3), slowed(4), slowed(5))
    slow_ms = 4 * math.pow(0.8, 3 / 4)  # three witnesses count for three quarters
    expected_s = 125 + 3000 / (4 + slow_ms)
    assert in_s == approx(expected_s, abs=2) and apart_m(place, WINDING.at(5000 - 4 * expected_s)) < 8


@pytest.mark.parametrize(
    ("earlier", "ago_s"),
    [
        ((slowed(3, 1), slowed(5, 1)), 3000),  # steady
        ((slowed(3),), 3000),  # a single one
        ((slowed(3), slowed(4, 1), slowed(5, 1)), 3000),  # outvoted
        ((slowed(3), slowed(4)), 100_000),  # yesterday
        ((slowed(3), slowed(4)), -10),  # not yet known
    ],
)
def test_what_teaches_nothing_leaves_the_exact_answer(earlier, ago_s):
    in_s, place = meeting_after(*earlier, ago_s=ago_s)
    assert in_s == approx(500, abs=0.01) and apart_m(place, WINDING.at(3000)) < 0.1


def test_a_manoeuvre_is_not_the_rivers_doing():
    assert meeting_after(slowed(5, 0.5), slowed(6, 0.5))[0] == approx(500, abs=1)


def test_the_record_of_speeds_is_bounded():
    recorder = SpeedRecorder()
    for number in range(6000):
        recorder.add(number, Fix(0, number / 50, 50, 8, 90))
        recorder.add(10_000 + number, Fix(0, 7, 45, 8, 90))
    tiles = recorder.up_to(0).tiles
    assert len(tiles) <= 4000 and max(map(len, tiles.values())) < 10_000
