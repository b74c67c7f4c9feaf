"""The wheelhouse's instruments, and the water level that follows a gauge."""

from collections import Counter
from datetime import timedelta, timezone

import pytest

from inland_ecdis import settings
from inland_ecdis.feeds.feed import RECEIVING, RETRYING, FeedStatus
from inland_ecdis.feeds.tracker import Update
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.traffic.alarms.alarm import CAUTION, Alarm
from inland_ecdis.ui.charts.gauge_correction import GaugeCorrection, gauge_choices
from inland_ecdis.ui.wheelhouse.readings import instrument_readings, status_readings
from inland_ecdis.ui.wheelhouse.situation import Situation
from tests.support.sentences import (
    OTHER,
    OWN,
    T0,
    checked,
    inland_static,
    level,
    position,
    sentence,
    static,
    water_levels,
)
from tests.traffic.scenes import own, picture_of
from tests.traffic.vessels import on_board


def readings(*events, states=(RECEIVING,), reference=None, **more):
    statuses = tuple(FeedStatus("feed", state, "", 1, Counter(), False) for state in states)
    update = Update(picture_of(*events).snapshot(T0, reference), statuses, None, 0.0)
    return instrument_readings(Situation(update, Display(), **{"zone": timezone.utc, **more}))


def test_what_is_not_sent_is_a_dash_and_zero_is_zero():
    unknown = readings(own(sog=102.3, cog=360, heading=511, status=15))
    assert (unknown.pop("sensors").value, unknown.pop("time").value) == ("Position live", "10:00")
    assert {(reading.value, reading.number) for reading in unknown.values()} == {("–", None)}
    zero = readings(own(sog=0, heading=0, turn=0, blue=1), sentence(inland_static(OWN, hazard=0), own=True))
    assert [zero[key].value for key in ("speed", "heading", "turn", "sign")] == ["0.0", "000°", "0", "0"]
    assert zero["sign"].number is False


def test_without_a_compass_the_course_stands_in_under_its_own_name():
    assert readings(own(sog=5, cog=80))["heading"][:2] == ("Course", "080°")
    assert readings(own(sog=0, cog=80))["heading"][:2] == ("Heading", "–")  # that of a stopped ship is noise


def test_a_turn_points_to_its_side():
    port, starboard = (readings(own(turn=turn))["turn"] for turn in (-15, 15))
    assert (port.value, starboard.value) == ("10", "10")  # (15 / 4.733) squared
    assert port.number < 0 < starboard.number


def test_the_clock_is_local():
    assert readings(own(), zone=timezone(timedelta(hours=2)))["time"][:2] == ("Local", "12:00")


def test_the_depth_is_never_rounded_up():
    assert readings(own(), checked("SDDPT,2.29,-0.5"))["keel"].value == "1.7 m"
    assert readings(own(), checked("SDDPT,,-0.5"))["keel"].value == "–"


def test_derived_motion_is_marked():
    found = readings(*[(second - 9, on_board.gga(second)) for second in range(10)])
    assert found["speed"].value in ("≈9.2", "≈9.3") and found["heading"].value == "≈000°"  # 5 knots are 9.26 km/h


def test_sources_that_disagree_put_the_position_in_doubt_but_a_frozen_spare_does_not():
    assert readings(own(), on_board.rmc(0, (7.8, 50.2)))["sensors"].value == "Position in doubt"
    events = [(second - 20, line) for second in range(21) for line in (on_board.vdo(second), on_board.rmc(0))]
    assert readings(*events)["sensors"].value == "Position live"


def test_one_feed_of_two_that_is_down_is_told():
    assert readings(own(), states=(RECEIVING, RETRYING))["sensors"].value == "A feed is down"


def test_an_alarm_that_could_not_sound_is_said_in_the_large_words():
    assert readings(own(), is_mute=True)["sensors"][1:3] == ("No alarm sound", "caution")


def test_alarms_and_notices_are_counted_and_the_first_notice_is_named():
    sensors = readings(own(), alarms=[Alarm("a", "weather", CAUTION, "Wind")], notices=["No sound", "Old"])["sensors"]
    assert (sensors.title, sensors.number) == ("No sound", 3)


def test_another_vessels_figures_do_not_pass_for_the_own():
    sensors = readings(own(), position(OTHER), static(OTHER, "ANNA"), reference=OTHER)["sensors"]
    assert (sensors.value, sensors.tone) == ("Seen from ANNA", "caution")


@pytest.fixture
def tied():
    start_qgis()
    (choice,) = gauge_choices(picture_of(water_levels((9, level(363)))).snapshot(T0))
    settings.LEVEL_GAUGE.set(choice)
    settings.GAUGE_REFERENCE_M.set(3.0)
    yield GaugeCorrection()
    settings.LEVEL_GAUGE.set("")


@pytest.mark.parametrize(("centimetres", "offset_m"), [(364, 0.6), (365, 0.65), (299, -0.05), (300, 0)])
def test_the_level_follows_the_gauge_and_is_rounded_down(tied, centimetres, offset_m):
    assert tied.follow(picture_of(water_levels((9, level(centimetres)), (10, level(800)))).snapshot(T0))
    assert (tied.offset_m, tied.source, tied.caution) == (offset_m, "Gauge AT 9", "")


def test_an_outdated_gauge_no_longer_corrects_the_depths(tied):
    picture = picture_of(water_levels((9, level(365))))
    tied.follow(picture.snapshot(T0))
    assert not tied.follow(picture.snapshot(T0 + 600))
    assert tied.follow(picture.snapshot(T0 + 1900))
    assert (tied.offset_m, tied.source) == (None, "")
    assert "fixed water level" in tied.caution
    situation = Situation(None, settings.display(), level_is_doubtful=bool(tied.caution))
    assert status_readings(situation, 800, "north", "north")["water_level"][1:3] == ("Level as charted", "caution")
