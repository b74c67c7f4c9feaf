"""The own ship's compasses and echo sounders, and the alerts of its equipment."""

import pytest
from pytest import approx

from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.wording import own_ship
from tests.support.sentences import OWN, T0, checked, hdt, inland_static, sentence
from tests.traffic.scenes import HERE, KNOT, away
from tests.traffic.vessels.on_board import alarms_of, counted, rmc, sent, shown, snapshot_of, vdo


@pytest.mark.parametrize(
    ("compass", "variation", "heading"),
    [
        ("HCHDG,20.0,2.0,W,3.0,E", ",", 21),
        ("HCHDG,20.0,2.0,W,3.0,E", "5.0,W", 21),
        ("HCHDG,20.0,2.0,W,,", "5.0,W", 13),
        ("HCHDM,358.0,M", "3.5,E", 1.5),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_magnetic_heading_is_made_true(compass, variation, heading, order):
    found = shown([(0, rmc(0, variation=variation)), (0, checked(compass))][::order])
    assert (found["own"]["heading_deg"], found["doubts"]) == (heading, [])


@pytest.mark.parametrize("compass", ["HCHDG,20.0,2.0,W,,", "HCHDM,20.0,M"])
def test_without_a_variation_there_is_no_true_heading(compass):
    events = [(0, rmc(0)), (0, checked(compass))]
    assert (shown(events)["own"]["heading_deg"], counted(shown(events))) == (None, {"own_no_variation": 1})
    why = "No true heading: the compass is magnetic, and no variation is sent"
    assert wording.cautions(snapshot_of(events)) == [why]
    assert shown([*events, (0, hdt(4))])["own"]["doubts"] == []


def test_compasses_that_agree_do_not_take_turns():
    events = [(0, vdo(0, heading=3)), (0, hdt(2.6)), (0, checked("HCHDG,12.0,,,2.0,E")), (1, vdo(1, heading=3))]
    assert [shown(events[:count])["own"]["heading_deg"] for count in (1, 2, 3, 4)] == [3, 2.6, 2.6, 2.6]
    assert shown(events)["doubts"] == []


@pytest.mark.parametrize("headings", [(2, 70), (70, 2)])
def test_of_compasses_that_disagree_the_one_nearest_to_the_course_is_believed(headings):
    first, second = headings
    events = [(at, line) for at in range(5) for line in (rmc(at), hdt(first), checked(f"GPHDT,{second},T"))]
    found = shown(events)["own"]
    assert (found["heading_deg"], found["doubts"]) == (2, ["own_compasses_disagree"])
    assert list(alarms_of(events)) == ["The compasses disagree"]


def bend(heading_at):
    """A minute in which the course turns by a degree a second."""
    events, place = [], HERE
    for second in range(60):
        events += [(second, rmc(second, place, course=second)), (second, hdt(heading_at(second)))]
        place = away(second, 5 * KNOT, place)
    return events


def test_a_heading_that_sticks_in_a_bend_is_ignored():
    events = bend(lambda second: min(second, 10))
    assert [shown(events, second)["own"]["heading_deg"] for second in (20, 50)] == [10, None]
    assert list(alarms_of(events)) == ["Heading ignored: it is stuck"]
    assert shown([*events, (59, hdt(59))])["own"]["heading_deg"] == 59
    assert shown(bend(lambda second: (second - 20) % 360))["doubts"] == []


def under_keel(*bodies, draught_m=None, before=(), at=0):
    events = [(0, line) for line in (vdo(0), *before, *map(checked, bodies))]
    return snapshot_of(events, at, settings=FitSettings(draught_m=draught_m))


@pytest.mark.parametrize(
    ("bodies", "draught_m", "expected"),
    [
        (["SDDBK,,f,1.2,M,,F"], None, 1.2),
        (["SDDPT,3.0,-0.8"], None, 2.2),
        (["SDDPT,0.5,-0.8"], None, -0.3),
        (["SDDPT,3.0,0.5"], 2.0, 1.5),
        (["SDDPT,3.0,2.8"], 1.0, 3.0),  # the transducer is not below the keel
        (["SDDPT,3.0,0.5"], None, None),
        (["SDDPT,3.0,"], 2.0, 1.0),
        (["SDDBT,,f,3.0,M,,F"], 2.0, 1.0),
        (["SDDBT,,f,3.0,M,,F"], None, None),
        (["SDDPT,3.0,-0.8", "SDDBT,,f,3.0,M,,F"], 2.0, 2.2),
        (["SDDPT,3.0,-0.8", "IIDPT,2.0,-0.5"], None, 1.5),
        (["SDDPT,3.0,-0.8", "SDDPT,,-0.8"], None, None),
        (["SDDPT,3.0,-0.8", "SDDPT,0.0,-0.8"], None, None),
    ],
)
def test_the_depth_below_the_keel(bodies, draught_m, expected):
    assert under_keel(*bodies, draught_m=draught_m).own_status.depth_below_keel_m == approx(expected)


@pytest.mark.parametrize(
    "body",
    ["SDDBK,,f,655.35,M,,F", "SDDPT,9999,-0.0", "SDDPT,99.9,-0.5", "SDDBK,999.9,f,,M,,F", "SDDBK,,f,-99.9,M,,F"],
)
def test_a_placeholder_is_no_depth_and_does_not_end_the_warning(body):
    events = [*sent(rmc, range(60)), (0, checked("SDDPT,9.0,-0.5")), *((at, checked(body)) for at in range(30, 60))]
    found = shown(events)
    assert (found["own"]["depth_sounded_m"], counted(found)) == (None, {"own_impossible_depth": 30})
    assert snapshot_of(events).own_status.heard["sounder"] == T0


def test_a_negative_depth_is_shown_and_points_to_draught_and_offset():
    snapshot = under_keel("SDDPT,0.55,0.5", draught_m=2.5)
    assert dict(own_ship.rows(snapshot))["Under keel"] == "-1.5 m, by the draught"
    assert own_ship.cautions(snapshot) == ["Depth under the keel is negative: check draught and sounder offset"]


def test_an_inland_vessel_reports_its_draught_and_has_the_sounder_in_its_bottom():
    inland = [sentence(inland_static(OWN, draught_cm=280), own=True)]
    assert under_keel("SDDPT,2.0,2.5", before=inland).own_status.depth_below_keel_m == approx(1.7)
    rows = dict(own_ship.rows(under_keel("SDDBT,,f,1.49,M,,F", before=inland)))
    assert rows["Under keel"] == "1.4 m, if the sounder is in the ship's bottom"


def test_a_depth_that_rests_on_a_guess_says_so():
    rows = dict(own_ship.rows(under_keel("SDDBT,,f,3.0,M,,F", draught_m=2.0)))
    assert rows["Under keel"] == "at least 1.0 m: the sounder sends no offset"


@pytest.mark.parametrize("after", [[], ["SDDPT,,-0.5"]])
def test_a_sounder_that_stops_or_loses_the_bottom_is_unknown_and_an_alarm(after):
    events = sent(rmc, range(40)) + [(second, checked("SDDPT,9.0,-0.5")) for second in (0, 5, 10)]
    events += [(second, checked(body)) for second in range(15, 40, 5) for body in after]
    assert [shown(events, second)["own"]["depth_below_keel_m"] for second in (14, 26)] == [8.5, None]
    assert alarms_of(events) == {"The echo sounder gives no depth": 26}


def alf(state, instance=1):
    return checked(f"AIALF,2,1,3,100000.00,B,W,{state},,3008,{instance},1,0,Transceiver fail")


def alerts(*events, at=None):
    found = snapshot_of(events, at).alarms
    return [(alarm.report.number, alarm.report.text, alarm.state) for alarm in found]


@pytest.mark.parametrize(("state", "count"), [("V", 1), ("S", 1), ("A", 1), ("O", 1), ("U", 0), ("N", 0)])
def test_an_alert_is_active_until_it_is_rectified(state, count):
    advice = checked("AIALF,2,2,3,,,,,,3008,1,1,0,Not transmitting")
    assert alerts((0, alf("V")), (1, alf(state)), (1, advice)) == [(3008, "Transceiver fail", "live")] * count


def test_one_instance_of_an_alert_does_not_end_another():
    events = [(0, alf("V", 1)), (0, alf("V", 2)), (1, alf("N", 1))]
    assert len(alerts(*events)) == 1
    assert list(alarms_of(events)) == ["Transponder alarm: Transceiver fail"]


def test_the_cyclic_list_keeps_alerts_fresh_names_unheard_ones_and_ends_the_others():
    listed = checked("AIALC,01,01,00,2,,3008,1,1,,3015,1,1")
    assert alerts((0, alf("V")), (200, listed)) == [(3008, "Transceiver fail", "live"), (3015, None, "live")]
    assert len(alerts((0, listed), (1, alf("V")))) == 2
    assert alerts((0, alf("V")), (30, checked("AIALC,01,01,00,0"))) == []
