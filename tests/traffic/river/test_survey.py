"""The river ahead by figures. The own ship's bow is 100 m ahead of her antenna, and she makes 3 m/s."""

import pytest
from pytest import approx

from inland_ecdis.ais.inland import SignalStatus, WeatherWarning
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.prediction.meetings import MEET, Meeting
from inland_ecdis.traffic.river.sheets import structure_sheet, vessel_sheet
from inland_ecdis.traffic.river.survey import may_wait, next_passing_s, survey
from inland_ecdis.traffic.river.things import NEXT, PLAIN, time_words
from inland_ecdis.traffic.shore.fairway import Signal, Weather
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix
from inland_ecdis.traffic.wording.meetings import provisos
from tests.support.canals import CANAL, aboard, area, barge, deep_canal, seen, surroundings
from tests.support.river_scenes import afloat, busy_canal, sailing


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    return busy_canal(tmp_path_factory.mktemp("river"))


def of_kind(snapshot, kind):
    return [thing for thing in survey(snapshot).things if thing.kind == kind]


def light(metres, right_m, *lights, state="live"):
    lon, lat = CANAL.at(metres, right_m)
    return Signal(SignalStatus(mmsi=9, lon=lon, lat=lat, lights=lights), 90, state)


def test_an_oncoming_vessel_has_its_hull_side_time_and_meeting_place(around):
    (anna,) = of_kind(sailing(around, 500, afloat(1260, -20, -3, hazard=2)), "vessel")
    assert (anna.from_m, anna.to_m, anna.across_m) == approx((600, 680, -20), abs=2)
    assert (anna.hull.going, anna.hull.meets_at_m) == ("against us", approx(300, abs=2))
    assert (anna.words.figure, anna.words.side, anna.words.clauses[0], anna.words.cones) == ("1:40", "port", "port", 2)


@pytest.mark.parametrize(
    ("other", "figure", "clauses"),
    [
        (afloat(820, 40, 1), "1:40", ("starboard", "we overtake")),
        (afloat(330, -20, 5), "50 s", ("port", "overtakes us")),
        (afloat(1020, 10, 3), "400 m", ("same way", "11 km/h")),
        (afloat(1000, -25, 2, askew_deg=90), "400 m", ("crosses to starboard", "7 km/h")),
        (afloat(600, -20, -3), "now", ("port",)),
        (afloat(480, -20, -3), "now", ("port",)),  # the antennas have passed, and the hulls not yet
    ],
)
def test_what_a_vessel_does_is_said(around, other, figure, clauses):
    (thing,) = of_kind(sailing(around, 500, other), "vessel")
    assert (thing.words.figure, thing.words.clauses) == (figure, clauses)


def test_moored_and_passed_vessels_are_quiet_and_those_in_a_dock_absent(around):
    found = of_kind(sailing(around, 500, afloat(900, 40, 0), afloat(300, -20, -3), afloat(900, 300, 0)), "vessel")
    assert [(round(thing.across_m, -1), thing.words) for thing in found] == [(40, None), (-20, None)]


def test_a_blue_sign_on_the_wrong_side_is_a_caution(around):
    (anna,) = of_kind(sailing(around, 500, afloat(1000, -20, -3, blue_sign=True)), "vessel")
    assert (anna.gravity, anna.words.side, anna.words.advice) == (CAUTION, "port", "asks for starboard")


@pytest.mark.parametrize("has_axis", [True, False])
@pytest.mark.parametrize(
    "other",
    [afloat(900, 10, -3), afloat(720, 10, 0), afloat(690, -110, 2, askew_deg=90), afloat(380, 10, 5)],
    ids=["head-on", "lies still", "crosses", "from astern"],
)
def test_a_dangerous_vessel_has_the_time_of_its_alarm_and_no_side(around, other, has_axis):
    snapshot = sailing(around if has_axis else None, 500, other)
    (alarm,) = [alarm for alarm in Lookout().check(snapshot, Limits()) if alarm.kind == "collision"]
    (thing,) = of_kind(snapshot, "vessel")
    assert (thing.gravity, thing.words.clauses[0], thing.words.side) == (DANGER, "collision course", None)
    assert alarm.text.endswith(f", {thing.words.figure}")
    assert next_passing_s(snapshot) == alarm.in_s
    assert not any("Meet" in fact.value for fact in vessel_sheet(snapshot, 0, thing.words).facts)


def test_a_vessel_stays_dangerous_while_its_alarm_is_held(around):
    lookout = Lookout()
    lookout.check(sailing(around, 500, afloat(900, 10, -3)), Limits())
    swerved = sailing(around, 503, afloat(897, -40, -3, later_s=1), later_s=1)
    assert "collision" in [alarm.kind for alarm in lookout.check(swerved, Limits())]
    assert of_kind(swerved, "vessel")[0].gravity == DANGER


@pytest.mark.parametrize(("metres", "figure", "gravity"), [(1000, "900 m", WARNING), (1770, "130 m", DANGER)])
def test_a_low_bridge_has_the_figures_and_the_priority_of_its_alarm(around, metres, figure, gravity):
    snapshot = sailing(around, metres)
    (alarm,) = Lookout().check(snapshot, Limits())
    assert (alarm.text, alarm.priority) == (f"Bridge too low by 0.20 m, in {figure}: Low Bridge", gravity)
    words = of_kind(snapshot, "span")[0].words
    assert words[:5] == ("Bridge 5.80 m", figure, ("0.20 m too low",), "", gravity)


def test_the_span_to_take_is_marked(around):
    bridge = of_kind(sailing(around, 2300), "span")[0]
    assert (bridge.state, bridge.words.advice) == ("too little", "more room to port")
    assert [gap[:2] for gap in bridge.gaps] == [approx((-60, 0), abs=1)]
    sheet = structure_sheet(sailing(around, 2300), bridge)
    spans = [(fact.value, fact.is_ours) for fact in sheet.facts if fact.label.startswith("Span ")]
    assert spans == [("9.00 m", False), ("5.00 m", True)]


def test_stretches_a_shoal_and_the_end(around):
    wind = WeatherWarning(mmsi=9, weather_type=1, classification=2)
    warning = Weather(wind, None, None, "active", tuple(CANAL.line(4300, 5200)), along_waterway=True)
    snapshot = sailing(around, 3400, warnings=[warning])
    (ban,), (weather,), (shoal,), (end,) = (of_kind(snapshot, kind) for kind in ("ban", "weather", "shoal", "end"))
    assert (ban.words.title, ban.from_m, ban.to_m) == ("No meeting", approx(500, abs=2), approx(900, abs=2))
    assert (weather.from_m, weather.to_m) == approx((800, 1700), abs=5)
    assert shoal.words[:3] == ("Depth 2.00 m", "300 m", ("0.50 m too shallow",))
    assert (end.words.title, end.from_m) == ("End of axis", approx(8500, abs=5))


@pytest.mark.parametrize(
    ("metres", "signals", "lights", "advice"),
    [
        (5500, [light(5990, 10, 5, 5), light(5990, -20, 4, 4)], (5, 5), ""),
        (5500, [light(5990, -20, 4, 4)], (), ""),  # the other chamber's
        (5500, [light(5990, 10, 4, 4, state="outdated")], (), "signal 1 min 30 s old"),
        (5890, [light(5970, 10, 4, 4), light(6190, 10, 5)], (4, 4), ""),  # behind the bow, which is before the gate
        (5950, [light(5990, 10, 4, 4)], (), ""),  # the entrance's, with the bow past the gate
        (5950, [light(5990, 10, 4, 4), light(6190, 10, 5)], (5,), ""),
    ],
)
def test_a_lock_shows_only_the_live_signal_that_is_next_for_her_chamber(around, metres, signals, lights, advice):
    (lock,) = of_kind(sailing(around, metres, signals=signals), "lock")
    assert (lock.words.lights, lock.words.advice) == (lights, advice)
    assert (lock.words.name, lock.words.clauses) == ("Birch Lock", ("VHF 18", "200 × 12 m"))
    assert (lock.from_m, lock.to_m) == approx((5900 - metres, 6100 - metres), abs=2)


def test_an_opened_lock_has_its_chambers_telephone_and_hours(around):
    snapshot = sailing(around, 5500)
    facts = [fact[:3] for fact in structure_sheet(snapshot, of_kind(snapshot, "lock")[0]).facts[1:]]
    assert facts == [
        ("VHF", "18", ""),
        ("Telephone", "+43 1 234", ""),
        ("Chambers, from port", "", ""),
        ("Alder Lock", "85 × 12 m", "25.00 m too short"),
        ("Birch Lock", "200 × 12 m", ""),
        ("Hours", "", ""),
        ("", "Today: 08:00 to 12:00, Repairs", ""),
        ("Mon–Wed, holidays", "06:00 to 22:00", ""),
    ]


def test_hours_that_have_ended_say_so(around):
    snapshot = sailing(around, 5500, later_s=400 * 86_400)
    values = [fact.value for fact in structure_sheet(snapshot, of_kind(snapshot, "lock")[0]).facts]
    assert values[-2:] == ["Out of date: these ended on 2027-03-31", "09:00 to 15:00"]


def test_an_opened_vessel(around):
    facts = dict(fact[:2] for fact in vessel_sheet(sailing(around, 500, afloat(1100, -20, -2)), 0, None).facts)
    assert (facts["Speed"], facts["Size"], facts["Blue cones"]) == ("7.2 km/h", "80 × 8 m", "unknown")
    assert (facts["Relative speed"], facts["CPA"], facts["TCPA"]) == ("18.0 km/h", "30 m", "2:00")


def test_an_old_own_position_marks_all_as_old_and_a_lost_one_leaves_nothing(around):
    old = survey(sailing(around, 500, afloat(1260, -20, -3), age_s=12))
    assert old.note == "Position 12 s old" and {thing.words.is_old for thing in old.things if thing.words} == {True}
    lost = sailing(around, 500, afloat(1260, -20, -3), age_s=120)
    assert (survey(lost).things, survey(lost).has_way, next_passing_s(lost)) == ((), False, None)


def test_without_an_axis_it_lists_plain_cpa_and_says_so():
    found = survey(sailing(None, 500, afloat(1560, -40, -3), afloat(1260, -20, -3)))
    assert (found.has_way, found.note) == (False, "Plain CPA only: no waterway axis")
    assert [(thing.words.figure, thing.words.clauses[0]) for thing in found.things] == [
        ("1:40", "CPA 30 m"),
        ("2:30", "CPA 50 m"),
    ]


def test_a_picture_waits_only_if_no_figure_of_an_alarm_changes(around):
    shown = sailing(around, 1767)
    assert may_wait(shown, sailing(around, 1768.5, later_s=0.5))
    assert not may_wait(shown, sailing(around, 1777, later_s=0.5))
    assert not may_wait(shown, sailing(around, 1770, later_s=1))


def test_times():
    assert list(map(time_words, (0.4, 59.4, 59.6, 599, 600))) == ["now", "59 s", "1:00", "9:59", "10 min"]


def test_a_ship_that_lies_still_without_a_heading_is_told_why_there_is_no_river(around):
    found = survey(seen(around, Fix(0.0, *CANAL.at(500, 10), 0.0)))
    assert (found.has_way, found.note) == (False, "Plain CPA only: stopped. No heading or course, so no way ahead")


@pytest.mark.parametrize(("blue_sign", "gravity"), [(True, NEXT), (False, PLAIN)])
def test_a_far_blue_sign_ranks_with_the_next_meetings(around, blue_sign, gravity):
    (anna,) = of_kind(sailing(around, 100, afloat(3100, -20, -3, blue_sign=blue_sign)), "vessel")
    assert anna.gravity == gravity


def test_a_meeting_within_90_s_is_not_doubted_for_a_junction():
    assert [provisos(Meeting(MEET, in_s, 0, 0, None, True)) for in_s in (90, 91)] == ["", "if same branch"]


def test_a_meeting_at_a_lock_names_the_lock_once(around):
    (anna,) = of_kind(sailing(around, 5700, afloat(6500, -20, -3)), "vessel")
    assert anna.words.clauses == ("port", "at a lock")


@pytest.mark.parametrize(("metres", "gate_m"), [(5950, 150), (6040, 60), (6093, 7)])
def test_in_a_chamber_the_figure_is_from_the_bow_to_the_gate_ahead(around, metres, gate_m):
    (lock,) = of_kind(sailing(around, metres), "lock")
    word, figure, _ = lock.words.figure.split()
    assert (word, int(figure), lock.to_m) == ("gate", approx(gate_m, abs=1), approx(gate_m, abs=1))


def test_a_ship_of_unknown_length_is_given_no_distance_to_the_gate(around):
    assert of_kind(aboard(around, 6040, Particulars(), 10), "lock")[0].words.figure == "here"


def test_a_doubted_chamber_keeps_its_sizes_and_its_gate_is_where_it_is_built(tmp_path):
    cell = deep_canal()
    sizes = {"HORLEN": 200.0, "HORWID": 24.0, "horcll": 135.0, "horclw": 15.0}
    cell.add("lokbsn", area(2000, 2200, -12, 12), INFORM="VHF 20", **sizes)
    around = surroundings(tmp_path, cell)
    snapshot = aboard(around, 1700, barge(6.0, 2.0, length_m=172))
    (lock,) = of_kind(snapshot, "lock")
    assert (lock.words.clauses, lock.words.advice) == (("may be too short",), "VHF 20, 135 × 15 m\nbuilt 200 × 24 m")
    (chamber,) = [fact for fact in structure_sheet(snapshot, lock).facts if fact.is_ours]
    assert (chamber.value, chamber.remark) == ("135 × 15 m", "may be too short, built 200 × 24 m")
    assert of_kind(aboard(around, 2050, barge(6.0, 2.0), speed_ms=0.5), "lock")[0].to_m == approx(50, abs=1)
    assert of_kind(aboard(around, 2150, barge(6.0, 2.0), speed_ms=-0.5), "lock")[0].to_m == approx(50, abs=1)
