"""Notices on an invented canal: where they lie, whom they alarm, and how they are drawn.

She is at 500 m at noon, local time, and goes downstream at 3 m/s. Her bow comes to the lock at 12:30.
"""

import pytest
from pytest import approx
from shapely.geometry import LineString

from inland_ecdis.portrayal.display import colours
from inland_ecdis.portrayal.traffic.notices import NOTICES
from inland_ecdis.portrayal.traffic.picking import notices_at
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.services.notices import nts
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.restrictions import Restrictions
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.notices_placed import PlacedNotices
from inland_ecdis.traffic.river import sheets, things
from inland_ecdis.traffic.river.survey import survey
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.tables.way_records import way_ahead_record
from inland_ecdis.traffic.wording.notices import sections
from tests.support.canals import CANAL, JUNE_15, aboard, area, barge, buoyed, canal, point, surroundings
from tests.support.pictures import Rendered
from tests.support.skipper_notices import at, document, ftm, geo, group, limitation, period

SHIP = barge(6.0, 2.5)._replace(eri_type=8010, hazard=0, loaded=True)
CLOSED = limitation("OBSTRU")


def code(metres, thing="00000"):
    return f"DEXXX00123{thing}{500 + metres // 100:05}"


def stretch(from_m, to_m):
    return geo("Aa", "FWY", CANAL.at(from_m), CANAL.at(to_m), codes=(code(from_m), code(to_m)))


def chamber(number, **more):
    return geo("Twin", "LKB", CANAL.at(6100), codes=[code(6000, f"LOKB{number}")], **more)


def closed_between(start, end):
    return limitation("OBSTRU", periods=[period(last="2026-06-15+02:00", start=f"{start}:00", end=f"{end}:00")])


LOCK = geo("Twin", "LCK", CANAL.at(6100))
BRIDGE = geo("Fixed", "BRI", CANAL.at(2010))
BASCULE = geo("Bascule", "BRI", CANAL.at(3010))


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    cell = buoyed(canal())
    cell.add("bridge", area(2000, 2020), OBJNAM="Fixed", VERCLR=8.0, unlocd=code(2000, "B0001"))
    cell.add("bridge", area(3000, 3020), OBJNAM="Bascule", CATBRG=[5], VERCCL=5.0)
    for number, left_m, length_m in ((1, -6, 200), (2, 14, 120)):
        basin = area(6000, 6000 + length_m, left_m, left_m + 12)
        sizes = {"horcll": float(length_m), "horclw": 12.0}
        cell.add("lokbsn", basin, OBJNAM=f"Twin {number}", unlocd=code(6000, f"LOKB{number}"), **sizes)
    cell.add("wtwaxs", LineString([CANAL.at(4000, right_m) for right_m in range(0, 1600, 100)]), OBJNAM="Side")
    cell.add("dismar", point(8000), CATDIS=1, hunits=3, wtwdis=58.0, unlocd=code(8000))
    return surroundings(tmp_path_factory.mktemp("notices"), cell)


def in_force(around, *places, time=JUNE_15):
    file = document(*(ftm(place, number=number) for number, place in enumerate(places, 1)))
    return PlacedNotices(nts.read([file]).notices, around).at(time)


def seen(around, *places, ship=SHIP, metres=500, time=JUNE_15, **more):
    return aboard(around, metres, ship, time=time, notices=in_force(around, *places, time=time), **more)


def alarms(snapshot):
    return [cause.priority for cause in Restrictions().causes(snapshot)]


@pytest.mark.parametrize(
    ("limited", "words"),
    [
        (closed_between("12:10", "16:00"), "from 12:10 until 16:00 CEST"),
        (limitation("VESDRA", 200), "Draught max. 2.00 m"),
    ],
)
def test_the_words_of_an_alarm(around, limited, words):
    (cause,) = Restrictions().causes(seen(around, at(LOCK, limited)))
    assert words in cause.text


def test_a_closed_lock_warns_from_afar(around):
    snapshot = seen(around, at(LOCK, closed_between("08:00", "18:00")))
    (cause,) = Restrictions().causes(snapshot)
    assert (cause.kind, cause.priority, cause.name, cause.in_s) == ("notice", WARNING, "Twin", approx(1800, abs=2))
    assert cause.text == "Lock closed, in 5.4 km, until 18:00 CEST: Twin"
    lock, notice = way_ahead_record(snapshot)["entries"][-2:]
    assert (lock["barred"], notice["kind"], notice["id"], notice["verdict"]) == (
        True,
        "notice",
        "TEST 2026/1",
        "barred",
    )


@pytest.mark.parametrize(
    ("limited", "expected"),
    [
        (closed_between("08:00", "12:15"), []),
        (closed_between("12:20", "13:00"), [WARNING]),
        (closed_between("12:33", "13:00"), [CAUTION]),
        (closed_between("13:00", "18:00"), []),
        (limitation("OBSTRU", periods=[period(interval="RVI")]), [CAUTION]),
        (limitation("OBSTRU", groups=[group(direction="DWN")]), [WARNING]),
        (limitation("OBSTRU", groups=[group(direction="UPS")]), []),
        (limitation("OBSTRU", groups=[group("PAX"), group("PLE"), group("CDG"), group("CNV")]), []),
        (limitation("OBSTRU", groups=[group("PAX", "DWN"), group("COM", "UPS")]), []),
        (limitation("OBSTRU", groups=[group("LOA")]), [WARNING]),
        (limitation("NOSERV"), [WARNING]),
        (limitation("PAROBS"), []),
        (limitation("NOLIM"), []),
        (limitation("DELAY", 2, unit="h"), [CAUTION]),
        (limitation("NEWLIM"), [CAUTION]),
        (limitation("VESDRA", 249), [WARNING]),
        (limitation("VESDRA", 250), []),
        (limitation("VESDRA"), [CAUTION]),
        (limitation("AVADEP", 270), [CAUTION]),
        (limitation("AVADEP", 280), []),
        (limitation("AVADEP", 900, reference="NAP"), [CAUTION]),
        (limitation("AVALEN", 10500), [WARNING]),
        (limitation("VESLEN", 11000), []),
        (limitation("CONLEN", 8000), []),
        (limitation("VESBRE", 950), [WARNING]),
        (limitation("VESHEI", 590), [WARNING]),
    ],
    ids=lambda value: "",
)
def test_whom_a_limitation_of_the_lock_alarms(around, limited, expected):
    assert alarms(seen(around, at(LOCK, limited))) == expected


@pytest.mark.parametrize("limited", [limitation("VESDRA", 400), limitation("OBSTRU", groups=[group("PAX")])])
def test_what_is_unknown_of_her_is_a_caution(around, limited):
    assert alarms(seen(around, at(LOCK, limited), ship=barge())) == [CAUTION]


def test_a_depth_at_low_water_goes_with_the_level(around):
    shallow = at(stretch(1000, 1500), limitation("AVADEP", 170, reference="LDC"))
    found = [alarms(seen(around, shallow, settings=FitSettings(water_level_m=metres))) for metres in (0, 1.5)]
    assert found == [[WARNING], []]


@pytest.mark.parametrize(
    ("places", "length_m", "expected"),
    [
        ([at(chamber(2), CLOSED)], 110, []),
        ([at(chamber(2), limitation("VESDRA", 200))], 110, []),
        ([at(chamber(1), limitation("VESDRA", 200))], 110, [WARNING]),
        ([at(chamber(1), CLOSED)], 110, [CAUTION]),
        ([at(chamber(1), CLOSED)], 135, [WARNING]),  # the other is too short
        ([at(chamber(1), CLOSED), at(chamber(2), CLOSED)], 110, [WARNING]),
        ([at(chamber(1), CLOSED), at(chamber(2), closed_between("08:00", "12:10"))], 110, [CAUTION]),
        ([at(chamber(9), CLOSED)], 110, []),
        ([at(chamber(9), CLOSED)], 135, [CAUTION]),
        ([at(chamber(9, side="BI"), CLOSED)], 135, [WARNING]),
        ([at(LOCK, limitation("OBSTRU", side="SM"))], 135, []),
    ],
)
def test_one_closed_chamber_is_not_a_closed_lock(around, places, length_m, expected):
    assert alarms(seen(around, *places, ship=barge(6.0, 2.5, length_m))) == expected


def test_a_reduced_clearance_counts_from_the_charted_one_and_is_a_danger_when_close(around):
    def lowered(cm, **more):
        return seen(around, at(BRIDGE, limitation("CLEHEI", cm, indication="RED")), **more)

    assert [alarms(each) for each in (lowered(100), lowered(210), lowered(210, metres=1700))] == [
        [],
        [WARNING],
        [DANGER],
    ]
    (span,) = (thing for thing in survey(lowered(100)).things if thing.notices)
    assert (span.words.title, span.words.clauses) == ("Bridge", ("Clearance 1.00 m less",))
    assert span.words.advice == "7.00 m left"


@pytest.mark.parametrize(("air_draught_m", "expected"), [(4.0, []), (6.0, [WARNING]), (None, [CAUTION])])
def test_a_bridge_that_does_not_open_stops_only_the_tall(around, air_draught_m, expected):
    for limited in (limitation("NOSERV"), limitation("OBSTRU", side="MP")):
        assert alarms(seen(around, at(BASCULE, limited), ship=barge(air_draught_m, 2.5))) == expected


def test_a_stretch_counts_until_she_has_left_it(around):
    closed = at(stretch(1000, 2500), CLOSED)
    (item,) = seen(around, closed).notices_ahead
    assert (item.distance_m, item.length_m) == approx((500, 1500), abs=3)
    assert [alarms(seen(around, closed, metres=metres)) for metres in (2400, 2600)] == [[WARNING], []]
    assert alarms(seen(around, at(stretch(1000, 5500), closed_between("12:20", "13:00")))) == [WARNING]


def test_a_closed_side_canal_or_berth_does_not_close_her_way(around):
    side_canal = geo("Side", "FWY", CANAL.at(3950), CANAL.at(4000, 1400))
    assert seen(around, at(side_canal, CLOSED)).notices_ahead == []
    assert alarms(seen(around, at(geo("Quay", "BER", CANAL.at(1500, 40)), CLOSED))) == []


def test_a_speed_limit_is_a_caution_only_if_she_is_near_and_faster(around):
    limited = at(stretch(1500, 2500), limitation("SPEED", 8, unit="km/h", indication="MAX"))
    cases = {}, {"metres": 1200}, {"metres": 1200, "speed_ms": 2.0}
    assert [alarms(seen(around, limited, **case)) for case in cases] == [[], [CAUTION], []]


def test_lying_still_is_silent_but_a_short_stop_changes_nothing(around):
    restrictions, found = Restrictions(), []
    for later_s, speed_ms in ((0, 0), (10, 3), (60, 0), (700, 0)):
        snapshot = seen(around, at(LOCK, CLOSED), time=JUNE_15 + later_s, speed_ms=speed_ms)
        found += [cause.priority for cause in restrictions.causes(snapshot)]
    assert found == [CAUTION, WARNING, WARNING, CAUTION]


def test_without_a_chart_a_near_closure_is_a_caution():
    cases = {}, {"metres": 4000}, {"metres": 4000, "speed_ms": -3}
    assert [alarms(seen(Surroundings(), at(LOCK, CLOSED), **case)) for case in cases] == [[], [CAUTION], []]


@pytest.mark.parametrize(
    ("place", "from_m", "length_m"),
    [
        (geo("Fixed", "BRI", codes=[code(2000, "B0001")]), 2000, 0),
        (geo("By the mark", "FWY", codes=[code(7700), code(8300)]), 7700, 600),
        (geo("By name", "FWY", codes=["DEXXX007770000000510", "DEXXX007770000000515"], waterway="Aa"), 1000, 500),
        (geo("Off the chart", "FWY", CANAL.at(2000), (9.0, 50.0), codes=[code(2000), code(90_000)]), 2000, 6000),
    ],
)
def test_a_place_is_found_by_its_code_or_its_kilometre(around, place, from_m, length_m):
    (item,) = seen(around, at(place, CLOSED)).notices_ahead
    assert (500 + item.distance_m, item.length_m) == approx((from_m, length_m), abs=15)


def test_what_cannot_be_placed_is_listed(around):
    placed, unplaced = sections(seen(around, at(LOCK, CLOSED), at(geo("Nowhere", "LCK"), CLOSED)))
    assert [label for label, _ in placed[1]] == ["Twin"]
    assert unplaced == ("Notices without a place", [("Nowhere", "closed; Announced, TEST 2026/2")])


def test_a_closed_lock_never_looks_open_on_the_river_ahead(around):
    snapshot = seen(around, at(LOCK, CLOSED))
    (lock,) = (thing for thing in survey(snapshot, 1000).things if thing.kind == things.LOCK)
    assert (lock.state, lock.words.title, lock.is_grave) == (things.CLOSED, "Lock closed", True)
    facts = sheets.structure_sheet(snapshot, lock).facts
    assert [fact.remark for fact in facts if fact.label.startswith("Twin")] == ["closed", "closed"]


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([at(LOCK, CLOSED)], [("closed", "Lock closed", "")]),
        ([at(chamber(1), CLOSED)], [("limited", "One chamber closed", "")]),
        ([at(chamber(1), CLOSED), at(chamber(2), CLOSED)], [("closed", "Lock closed", "")]),
        ([at(LOCK, limitation("OBSTRU", groups=[group("PLE")]))], [("limited", "Lock closed", "only pleasure boats")]),
        ([at(LOCK, closed_between("13:00", "18:00"))], []),
    ],
)
def test_the_sign_on_the_map(around, places, expected):
    rows = NOTICES.rows(Snapshot(JUNE_15, notices=in_force(around, *places))).values()
    assert [(row.values["symbol"], row.values["caption"], row.values["detail"]) for row in rows] == expected


@pytest.mark.parametrize("palette", ["day", "night"])
def test_a_closure_is_drawn_and_can_be_picked(around, palette):
    snapshot, place = Snapshot(JUNE_15, notices=in_force(around, at(stretch(1000, 2500), CLOSED))), CANAL.at(1000)
    assert Rendered(None, snapshot, place, palette=palette).count(colours(palette)["SIGNAL_RED"], reach=20) > 300
    view = Viewport.around(*place, 300, 800, 800)
    clicks = CANAL.at(1000, 8), CANAL.at(1200), CANAL.at(1200, 30)
    assert [len(notices_at(snapshot, view, *click, 2)) for click in clicks] == [1, 1, 0]


def test_a_closed_lock_stays_one_alarm_while_the_charts_are_read_anew(around):
    """The notices are placed in the background, so for a moment they lie on the charts of before."""
    closed, read_anew = at(LOCK, CLOSED), Surroundings(around.landmarks.library)
    snapshots = (
        seen(Surroundings(), closed, metres=4000),
        seen(around, closed, metres=4000),
        aboard(read_anew, 4000, SHIP, notices=in_force(around, closed)),
        seen(read_anew, closed, metres=4000),
    )
    restrictions = Restrictions()
    causes = [cause for snapshot in snapshots for cause in restrictions.causes(snapshot)]
    assert [cause.priority for cause in causes] == [CAUTION, WARNING, WARNING, WARNING]
    assert len({cause.subject for cause in causes}) == 1


def test_the_sheet_of_a_notice_tells_its_age_and_the_credits_come_last(around):
    bulletin = nts.read([document(ftm(at(LOCK, CLOSED)))])._replace(credit="The authority")
    snapshot = seen(around, at(LOCK, CLOSED), sources=[SourceStatus("NtS", "notices", bulletin, JUNE_15 - 7200, 1800)])
    (lock,) = (thing for thing in survey(snapshot, 1000).things if thing.kind == things.LOCK)
    assert sheets.Fact("", "NtS, received 2 h 00 min ago, OUTDATED") in sheets.structure_sheet(snapshot, lock).facts
    assert wording.listed(snapshot)[-1] == ("Credit", [("The authority", "")])
