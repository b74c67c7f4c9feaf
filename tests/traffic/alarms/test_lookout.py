"""Each kind of alarm from its sentences, and the life of an alarm."""

import pickle
import random

import pytest

from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support.rivers import apart_m
from tests.support.sentences import (
    OTHER,
    OWN,
    T0,
    checked,
    hdt,
    inland_static,
    position,
    read,
    rmc,
    sentence,
    stamped,
    static,
    warning,
)
from tests.support.shore_messages import safety_text
from tests.traffic.alarms.encounters import STRAIGHT
from tests.traffic.scenes import KNOT, away, own

SART, MOB = 970_010_001, 972_010_001
ALR = checked("AIALR,,002,A,V,AIS: antenna VSWR exceeds limit")
STILL = rmc(clock="", sog="0.0")


class Wheelhouse:
    def __init__(self, axis=False):
        self.picture, self.lookout = Picture(), Lookout()
        self.surroundings = STRAIGHT.surroundings(12_000) if axis else Surroundings()  # due north through the own ship

    def at(self, time, *messages, reference=None, feeds=()):
        """The texts of the alarms, after these messages."""
        lines = (stamped(T0 + time, each if each[0] in "!$" else sentence(each)) for each in messages)
        for each in read(*lines)[0]:
            self.picture.add(each)
        snapshot = self.picture.snapshot(T0 + time, reference, self.surroundings)
        return [each.text for each in self.lookout.check(snapshot, Limits(), feeds)]

    def acknowledge(self):
        return self.lookout.acknowledge([each.key for each in self.lookout.alarms])

    @property
    def sounding(self):
        return [each.kind for each in self.lookout.alarms if not each.acknowledged]


@pytest.fixture
def ship():
    return Wheelhouse()


def northwards(time):
    return sentence(position(OWN, *away(0, 8 * KNOT * time), sog=8), own=True)


def oncoming(time, from_m=600, right_m=0, mmsi=OTHER, **more):
    return position(mmsi, *away(90, right_m, away(0, from_m - 8 * KNOT * time)), **{"sog": 8, "cog": 180, **more})


def test_a_collision_alarm_says_who_when_and_where(ship):
    sizes = sentence(static(OWN, "WE", (50, 10, 4, 4)), own=True), static(OTHER, "ANNA", (50, 10, 4, 4))
    # 450 m less two bows and the limit of 5 m, at 16 kn, are 42 s.
    assert ship.at(0, northwards(0), oncoming(0, 450), *sizes) == [
        "Collision course: ANNA, 43 s"
    ]  # 450 m less two bows of 50 m, at 16 kn
    (alarm,) = ship.lookout.alarms
    assert (alarm.priority, alarm.mmsi, alarm.since, alarm.acknowledged) == (DANGER, OTHER, T0, False)
    assert alarm.place == pytest.approx(away(0, 345 / 2), abs=5e-5)
    assert ship.lookout.dangerous == {OTHER}


def test_an_acknowledged_alarm_stays_quiet_and_one_that_was_not_seen_sounds(ship):
    ship.at(0, northwards(0), oncoming(0))
    (seen,) = ship.lookout.alarms
    ship.at(1, northwards(1), oncoming(1, mmsi=OTHER + 1))
    ship.lookout.acknowledge([seen.key, "no such key"])
    for time in range(2, 40, 2):
        ship.at(time, northwards(time), oncoming(time), oncoming(time, mmsi=OTHER + 1))
        states = [(each.mmsi, each.acknowledged, each.since) for each in ship.lookout.alarms]
        assert states == [(OTHER + 1, False, T0 + 1), (OTHER, True, T0)]
    assert ship.lookout.dangerous == {OTHER, OTHER + 1}


def test_a_target_without_course_or_speed_is_followed_by_its_positions(ship):
    for time in range(0, 31, 10):
        ship.at(time, own(sog=0, heading=0), oncoming(time, 520, sog=102.3, cog=360))
        assert ship.sounding == ([] if time < 20 else ["collision"])  # at 20 s, two hulls of 110 m are 52 s apart


def test_the_own_echo_and_a_picture_without_reference_raise_nothing(ship):
    assert ship.at(0, position(OWN, sog=8), oncoming(0, blue=2), inland_static(), warning()) == []
    assert Wheelhouse().at(0, northwards(0), position(OWN, *away(0, 200), sog=0)) == []


@pytest.mark.parametrize("step_s", [2, 150])
def test_a_dangerous_target_that_is_lost_stays_until_acknowledged(ship, step_s):
    ship.at(0, northwards(0), oncoming(0, 300), static())
    ship.acknowledge()
    for time in range(step_s, 301, step_s):
        texts = ship.at(time, northwards(time))
        assert ("Dangerous target lost: ANNA" in texts) == (time > 60)
    assert (ship.sounding, ship.lookout.dangerous) == (["lost target"], set())
    assert ship.acknowledge() == ()
    assert ship.at(302, northwards(302)) == []


@pytest.mark.parametrize(("time", "heard"), [(1000, ()), (70, (oncoming(70, 300),))])
def test_a_lost_target_goes_when_long_past_or_heard_again(ship, time, heard):
    ship.at(0, northwards(0), oncoming(0, 300))
    assert ship.at(65, northwards(65)) == ["Dangerous target lost: 211000002"]
    assert ship.at(time, northwards(time), *heard) == []


def test_a_target_that_has_turned_away_may_be_lost_in_silence(ship):
    ship.at(0, northwards(0), oncoming(0))
    assert ship.at(40, northwards(40), oncoming(40, right_m=200)) == []
    assert ship.at(120, northwards(120)) == []


@pytest.mark.parametrize("axis", [True, False])
@pytest.mark.parametrize(
    ("other", "inland", "alarms"),
    [
        (oncoming(0, 1200, 50, blue=2), True, True),
        (oncoming(0, 1200, 50, blue=1), True, False),
        (oncoming(0, 1200, 50, blue=2), False, False),
        (oncoming(0, 3000, 50, blue=2), True, False),
        (oncoming(0, -400, 50, blue=2), True, False),
        (oncoming(0, 1200, 50, blue=2, cog=0), True, False),
    ],
    ids=["set", "not set", "seagoing", "far", "past", "going our way"],
)
def test_the_blue_sign_of_an_oncoming_vessel(other, inland, alarms, axis):
    texts = Wheelhouse(axis).at(0, northwards(0), other, static(), *[inland_static()] * inland)
    assert texts == ["Blue sign: ANNA"] * alarms


def test_a_blue_sign_that_is_taken_in_is_no_longer_shown(ship):
    assert ship.at(0, northwards(0), oncoming(0, 1200, 50, blue=2), inland_static())
    assert ship.at(2, northwards(2), oncoming(2, 1200, 50, blue=1)) == []


def test_beacons_alarm_unless_they_are_a_test_or_far_away(ship):
    assert ship.at(0, position(SART, *away(0, 900), status=14)) == ["Distress beacon (SART)"]
    beacons = (
        position(MOB, *away(90, 300), status=14),
        position(SART + 1, *away(0, 50_000), status=14),
        position(SART + 2, *away(0, 100), status=15),
        safety_text("SART TEST", SART + 2),
    )
    ship.acknowledge()
    assert ship.at(1, own(sog=0), *beacons) == ["Person overboard, 300 m away", "Distress beacon (SART), 900 m away"]
    assert ship.sounding == ["beacon"]


@pytest.mark.parametrize(
    ("axis", "from_m", "to_m", "start", "alarms"),
    [
        (True, 7000, 8000, 9, True),
        (True, -3000, -1000, 9, False),
        (True, -1000, 1000, 9, True),
        (True, 1000, 2000, 15, False),
        (False, 3000, 8000, 9, True),
        (False, 7000, 8000, 9, False),
        (False, 1000, 2000, 15, False),
    ],
)
def test_a_weather_warning_on_the_way_ahead(axis, from_m, to_m, start, alarms):
    ship, ends = Wheelhouse(axis), (away(0, from_m), away(0, to_m))
    ship.at(0, northwards(0), warning((16, 3, 31, start, 0), (16, 3, 31, 18, 0), ends))
    assert ship.sounding == ["weather"] * alarms


def test_a_weather_warning_sounds_again_only_when_it_gets_worse(ship):
    ship.at(0, own(sog=0), warning(severity=1))
    ship.acknowledge()
    ship.at(600, own(sog=0), warning(severity=1))
    assert [(each.priority, each.acknowledged) for each in ship.lookout.alarms] == [(CAUTION, True)]
    ship.at(601, own(sog=0), warning(severity=3))
    assert [(each.priority, each.acknowledged) for each in ship.lookout.alarms] == [(WARNING, False)]


def test_the_loss_of_the_own_position_says_that_collision_alarms_are_off(ship):
    ship.at(-1, own(heading=0), hdt(0))
    assert ship.at(0, own(heading=0), hdt(0)) == ship.at(5) == []
    assert ship.at(6) == ["Own position is not coming in"]
    ship.acknowledge()
    assert ship.at(61) == ["No own position: collision alarms are off"]
    assert ship.sounding == ["sensor"]
    assert ship.at(90, own(sog=0, heading=0), hdt(0)) == []


def test_a_transponder_that_never_had_a_position_says_so_too(ship):
    without = sentence(position(OWN, 181, 91), own=True)
    assert ship.at(0, without) == []
    assert ship.at(10, without) == ["No own position: collision alarms are off"]


def test_a_chosen_reference_may_report_rarely_but_not_be_lost(ship):
    assert ship.at(0, position(), static(), reference=OTHER) == ship.at(40, reference=OTHER) == []
    assert ship.at(61, reference=OTHER) == ["No position of ANNA: collision alarms are off"]


def test_a_position_that_comes_every_25_s_is_one_alarm(ship):
    standing = [bool(ship.at(time, *[own(sog=0)] * (time % 25 == 0))) for time in range(35)]
    assert standing == [False] * 17 + [True] * 18


@pytest.mark.parametrize(
    ("before", "after", "texts"),
    [
        ((own(sog=0), hdt(10)), (own(sog=0),), ["The compass is silent"]),
        ((own(sog=0, heading=10),), (own(sog=0),), ["The compass is silent"]),
        ((own(sog=0), STILL), (STILL,), ["The transponder is silent"]),
        ((own(sog=0), STILL), (own(sog=0),), ["The satellite receiver is silent"]),
        ((own(sog=0, turn=20),), (own(sog=0),), ["The turn indicator is silent"]),
        ((own(sog=0, turn=0),), (own(sog=0, turn=127),), []),
        ((own(sog=0),), (own(sog=0),), []),
    ],
)
def test_a_sensor_that_was_heard_and_has_stopped(ship, before, after, texts):
    assert ship.at(-1, *before) == ship.at(0, *before) == ship.at(5, *after) == []
    assert ship.at(6, *after) == texts
    assert ship.at(20, *before) == []


def test_a_feed_that_comes_and_goes_stays_acknowledged_for_a_minute(ship):
    assert ship.at(0, feeds=["Mast"]) == ["No data from Mast"]
    ship.acknowledge()
    assert ship.at(10) == []
    ship.at(50, feeds=["Mast"])
    assert ship.sounding == []
    ship.at(60)
    ship.at(200, feeds=["Mast"])
    assert ship.sounding == ["feed"]


def test_the_transponders_alarm_stands_until_it_is_withdrawn(ship):
    assert ship.at(0, ALR) == ["Transponder alarm: AIS: antenna VSWR exceeds limit"]
    assert ship.at(30, checked("AIALR,,002,V,V,")) == []


@pytest.mark.parametrize(("status", "knots", "alarms"), [(5, 4, True), (5, 0.8, False), (0, 4, False)])
def test_moving_while_moored(ship, status, knots, alarms):
    assert ship.at(0, own(sog=knots, status=status)) == []
    further = sentence(position(OWN, *away(0, 10 * knots * KNOT), knots, status=status), own=True)
    assert ship.at(10, further) == ["Under way with the status “moored”"] * alarms
    assert ship.at(11, own(sog=knots, status=0)) == []


def test_the_gravest_comes_first(ship):
    ship.at(0, northwards(0), warning(severity=1), ALR)
    ship.at(1, northwards(1), oncoming(1))
    assert ship.sounding == ["collision", "transponder", "weather"]


def test_a_pause_changes_nothing_and_a_jump_back_starts_afresh(ship):
    ship.at(30, northwards(30), oncoming(30))
    acknowledged = ship.acknowledge()
    for _ in range(5):
        ship.at(30)
    assert ship.lookout.alarms == acknowledged
    ship.picture = Picture()
    assert ship.at(-100, northwards(-100)) == []
    ship.at(30, northwards(30), oncoming(30))
    assert ship.sounding == ["collision"]


def test_another_reference_has_its_own_dangers_but_the_same_equipment(ship):
    ship.at(0, northwards(0), oncoming(0), position(OTHER + 1, *away(90, 3000)), ALR, feeds=["Mast"])
    ship.acknowledge()
    assert len(ship.at(1, reference=OTHER + 1, feeds=["Mast"])) == 2
    assert (ship.sounding, ship.lookout.dangerous) == ([], set())


def test_a_picture_without_time_has_alarms_without_time(ship):
    for each in read(northwards(0), sentence(oncoming(0)))[0]:
        ship.picture.add(each)
    assert [each.since for each in ship.lookout.check(ship.picture.snapshot(None), Limits())] == [None]


def test_what_is_long_past_is_forgotten(ship):
    def kept():
        bounded = ("_lock", "log")  # the log has its own limits, and its own test
        return len(pickle.dumps([part for name, part in vars(ship.lookout).items() if name not in bounded]))

    sizes = []
    for number in range(60):
        mmsi = OTHER + number
        here = northwards(number % 2)  # a position that never changes would be frozen
        ship.at(100 * number, here, oncoming(0, mmsi=mmsi, blue=2), inland_static(mmsi), feeds=[f"{number:02}"])
        assert {"collision", "blue sign"} <= set(ship.sounding)
        sizes.append(kept())
    assert sizes[-1] < 1.1 * sizes[20]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("axis", [True, False])
def test_wild_reports_give_well_formed_alarms(axis):
    """Jumps, absent values, one place for all, and both ends of the axis."""
    chance, ship, kinds = random.Random(1), Wheelhouse(axis), set()
    for time in range(0, 450, 3):
        middle = away(0, (0, 11_950, -12_000)[time // 150])
        for mmsi in (OWN, OTHER, OTHER + 1):
            place = away(chance.uniform(0, 360), chance.choice((0, 30, 300)), middle)
            motion = (chance.choice(each) for each in ((0, 0.5, 8, 102.2, 102.3), (0, 90, 180, 360), (0, 270, 511)))
            ship.at(time, sentence(position(mmsi, *place, *motion), own=mmsi == OWN))
        for alarm in ship.lookout.alarms:
            kinds.add(alarm.kind)
            assert alarm.place is None or apart_m(alarm.place, middle) < 30_000
    assert "collision" in kinds
