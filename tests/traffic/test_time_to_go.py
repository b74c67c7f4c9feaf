"""One time for one vessel, from the bow. The expected times are distances between hulls over closing speeds."""

import pytest
from pytest import approx

from inland_ecdis.base.times import duration
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.alarm import COLLISION
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.time_to_go import next_meetings_from_the_bow, time_to_go_s
from tests.support import canals
from tests.support.canals import CANAL
from tests.support.sentences import OTHER, OWN, T0, position, sentence, static
from tests.traffic.scenes import KNOT, picture_of

OWN_HULL, OTHER_HULL = (100, 10, 5, 6), (60, 20, 4, 4)


@pytest.fixture(scope="module")
def canal(tmp_path_factory):
    return canals.surroundings(tmp_path_factory.mktemp("canal"), canals.canal())


def sailing(mmsi, metres, right_m, knots):
    course = round(CANAL.true_deg(metres) + (0 if knots > 0 else 180), 1)
    return sentence(position(mmsi, *CANAL.at(metres, right_m), abs(knots), course, round(course)), own=mmsi == OWN)


def seen(surroundings, *others):
    own = sentence(static(OWN, "OWN", OWN_HULL), own=True), sailing(OWN, 2000, 15, 6)
    return picture_of(*own, static(OTHER, "ANNA", OTHER_HULL), *others).snapshot(T0, None, surroundings)


@pytest.mark.parametrize("has_axis", [True, False])
@pytest.mark.parametrize(
    ("metres", "knots", "between_hulls_m", "closing_kn"),
    [(3000, -4, 1000 - 100 - 60, 10), (2500, 3, 500 - 100 - 20, 3), (1600, 9, 400 - 10 - 60, 3), (2100, -4, 0, 10)],
    ids=["meeting", "overtaking", "overtaken", "passing"],
)
def test_the_time_runs_until_the_hulls_begin_to_pass(canal, has_axis, metres, knots, between_hulls_m, closing_kn):
    snapshot = seen(canal if has_axis else None, sailing(OTHER, metres, -15, knots))
    assert time_to_go_s(snapshot, 0) == approx(between_hulls_m / (closing_kn * KNOT), abs=1.5)


def test_a_vessel_that_has_passed_has_no_time(canal):
    assert time_to_go_s(seen(canal, sailing(OTHER, 1500, -15, -4)), 0) is None


def test_the_list_is_in_the_order_of_the_bows(canal):
    long_one = static(OTHER + 1, "LONG", (180, 5, 5, 6)), sailing(OTHER + 1, 3050, -40, -4)
    snapshot = seen(canal, sailing(OTHER, 3000, -15, -4), *long_one)
    assert [upcoming.target.vessel.mmsi for upcoming in next_meetings_from_the_bow(snapshot)] == [OTHER + 1, OTHER]


def test_alarm_list_and_map_give_one_time(canal):
    snapshot = seen(canal, sailing(OTHER, 2360, 15, -4))
    (alarm,) = [alarm for alarm in Lookout().check(snapshot, Limits()) if alarm.kind == COLLISION]
    assert alarm.in_s == approx((360 - 160 - Limits().passing_m) / (10 * KNOT), abs=2)
    time = duration(alarm.in_s)
    assert alarm.text == f"Collision course: ANNA, {time}"
    assert wording.meeting_row(next_meetings_from_the_bow(snapshot)[0]).when == time
    assert duration(time_to_go_s(snapshot, 0)) == time  # which the vessel's caption gives


def test_a_later_touch_of_the_sides_does_not_pass_for_time_in_hand(canal):
    course = round(CANAL.true_deg(2260) + 180 - 10, 1)  # to port, and closing sideways
    sheering = sentence(position(OTHER, *CANAL.at(2260, -17), 4, course, round(course)))
    snapshot = seen(canal, sheering)
    (alarm,) = [alarm for alarm in Lookout().check(snapshot, Limits()) if alarm.kind == COLLISION]
    assert alarm.in_s == time_to_go_s(snapshot, 0) == approx((260 - 160) / (10 * KNOT), abs=1)
