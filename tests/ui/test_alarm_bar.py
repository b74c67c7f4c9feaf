"""The one alarm bar, and the log behind it."""

import pytest
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING, Alarm, Cause
from inland_ecdis.traffic.alarms.alarm_list import AlarmList
from inland_ecdis.traffic.alarms.alarm_log import AlarmLog
from inland_ecdis.ui.alarms import alarm_bar
from inland_ecdis.ui.widgets.look import Look

COLLISION = Cause("collision", 1, DANGER, "Collision course: ANNA", in_s=50)
BRIDGE = Cause("bridge", 2, WARNING, "Bridge too low", in_s=200)
BLUE_SIGN = Cause("blue sign", 3, CAUTION, "Blue sign: BERTA")
NO_POSITION = Cause("sensor", "blind", DANGER, "No own position")


class Wheelhouse:
    def __init__(self):
        self.list, self.map = AlarmList(), QWidget()
        self.map.resize(840, 700)
        self.bar = alarm_bar.AlarmBar(self.map, Look("day"), lambda key: self.list.acknowledge([key]))

    def show(self, *causes):
        self.list.update(causes, 0.0)
        self.bar.show_alarms(self.list.alarms())
        return tuple(alarm and alarm.text for alarm in (self.bar.alarm, self.bar.waiting))

    def fill(self):
        return self.bar.grab().toImage().pixelColor(55, 7).name()


@pytest.fixture
def house(monkeypatch):
    start_qgis()
    monkeypatch.setattr(alarm_bar, "_SEEN_S", 0)
    return Wheelhouse()


def test_an_acknowledged_danger_keeps_the_bar_and_its_colour_before_a_caution(house):
    assert house.show(BLUE_SIGN, COLLISION) == (COLLISION.text, COLLISION.text)
    red = house.fill()
    house.bar.click()
    assert house.show(BLUE_SIGN, COLLISION) == (COLLISION.text, None)
    assert house.fill() == red
    assert house.show(BLUE_SIGN) == (BLUE_SIGN.text, None)
    house.bar.click()
    assert house.show(BLUE_SIGN) == (None, None)


def test_a_lesser_alarm_that_sounds_is_shown_beside_the_gravest_and_is_the_one_acknowledged(house):
    house.show(COLLISION)
    house.bar.click()
    assert house.show(COLLISION, BRIDGE) == (COLLISION.text, BRIDGE.text)
    house.bar.click()
    assert house.show(COLLISION, BRIDGE) == (COLLISION.text, None)


def test_of_two_dangers_the_nearer_comes_first(house):
    house.show(COLLISION)
    assert house.show(COLLISION, Cause("collision", 9, DANGER, "Nearer", in_s=20))[0] == "Nearer"


def test_each_priority_has_its_colour_and_a_failed_sensor_does_not_look_like_a_collision(house):
    fills = []
    for cause in (COLLISION, BRIDGE, BLUE_SIGN, NO_POSITION):
        house.show(cause)
        fills.append(house.fill())
    assert len(set(fills)) == 4


def test_the_log_has_each_alarm_with_its_end_and_forgets_only_those_that_ended():
    log = AlarmLog()
    lasting, warning = Alarm("a", "weather", CAUTION, "", since=0), Alarm("b", "bridge", WARNING, "", since=10)
    danger = warning._replace(priority=DANGER, since=20)
    for now, alarms in ((0, [lasting]), (10, [lasting, warning]), (20, [lasting, danger]), (30, [lasting])):
        log.follow(alarms, now, None)
    assert [(raised.time, raised.ended, raised.alarm.priority) for raised in log.raised] == [
        (0, None, CAUTION),
        (10, 20, WARNING),
        (20, 30, DANGER),
    ]
    log.forget(ended_before=25, most=10)
    assert [raised.time for raised in log.raised] == [0, 20]
    log.forget(ended_before=0, most=0)
    assert [raised.time for raised in log.raised] == [0]
