"""The wheelhouse's strip, and the water level that follows a gauge."""

from collections import Counter

import pytest

from inland_ecdis import settings
from inland_ecdis.feeds.feed import RECEIVING, RETRYING, FeedStatus
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.ui.charts.gauge_correction import GaugeCorrection, gauge_choices
from inland_ecdis.ui.wheelhouse.readings import display_readings, own_readings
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


def strip(*events, states=(RECEIVING,)):
    statuses = [FeedStatus("feed", state, "", 1, Counter(), False) for state in states]
    return {each.key: each.value for each in own_readings(picture_of(*events).snapshot(T0), statuses)}


def test_what_is_not_sent_is_a_dash_and_zero_is_zero():
    unknown = strip(own(sog=102.3, cog=360, heading=511, status=15))
    assert unknown.pop("sensors") == "Position live"
    assert set(unknown.values()) == {"–"}
    zero = strip(own(sog=0, heading=0, turn=0, blue=1), sentence(inland_static(OWN, hazard=0), own=True))
    assert [zero[key] for key in ("speed", "heading", "turn", "cones", "blue_sign")] == ["0.0", "000°", "0", "0", "off"]
    assert zero["course"] == "–"  # that of a stopped ship is noise


def test_a_turn_points_to_its_side():
    assert strip(own(turn=-15))["turn"] == "◄10"  # (15 / 4.733) squared
    assert strip(own(turn=15))["turn"] == "10►"


def test_the_depth_has_a_box_once_a_sounder_is_heard_and_is_never_rounded_up():
    assert "depth" not in strip(own())
    assert strip(own(), checked("SDDPT,2.29,-0.5"))["depth"] == "1.7"
    assert strip(own(), checked("SDDPT,,-0.5"))["depth"] == "–"


def test_derived_motion_is_marked():
    found = strip(*[(second - 9, on_board.gga(second)) for second in range(10)])
    assert found["speed"] in ("≈9.2", "≈9.3") and found["course"] == "≈000°"  # 5 knots are 9.26 km/h


def test_sources_that_disagree_put_the_position_in_doubt_but_a_frozen_spare_does_not():
    assert strip(own(), on_board.rmc(0, (7.8, 50.2)))["sensors"] == "Position in doubt"
    events = [(second - 20, line) for second in range(21) for line in (on_board.vdo(second), on_board.rmc(0))]
    assert strip(*events)["sensors"] == "Position live"


def test_one_feed_of_two_that_is_down_is_told():
    assert strip(own(), states=(RECEIVING, RETRYING))["sensors"] == "A feed is down"


def test_another_vessels_figures_do_not_pass_for_the_own():
    snapshot = picture_of(own(), position(OTHER), static(OTHER, "ANNA")).snapshot(T0, OTHER)
    sensors = own_readings(snapshot, [FeedStatus("feed", RECEIVING, "", 1, Counter(), False)])[-1]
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
    shown = {each.key: each for each in display_readings(settings.display(), 800, "north", "north", tied, T0)}
    assert (shown["water_level"].value, shown["water_level"].tone) == ("as charted", "caution")
