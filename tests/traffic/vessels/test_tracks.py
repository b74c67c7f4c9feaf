"""Which of a target's positions are believed: jumps, shared MMSIs, stuck and repeated positions, and speeds."""

import pytest
from pytest import approx

from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.voyage import Voyage
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.tables.records import picture_record
from inland_ecdis.traffic.tables.target_columns import COLUMNS, ListedTarget
from tests.support.sentences import OTHER, OWN, T0, inland_static, position, read, sentence, stamped, static
from tests.traffic.scenes import HERE, KNOT, away, only_vessel, picture_of, seen

SPEED = 5 * KNOT
FAR = away(200, 31_000)


def ours(until):
    """The own ship, eastbound from HERE."""
    places = ((at, away(90, SPEED * at)) for at in range(0, until + 1, 2))
    return [(at, sentence(position(OWN, *place, sog=5, cog=90), own=True)) for at, place in places]


def sailing(start, course, times, **more):
    motion = {"sog": 5, "cog": course, **more}
    return [(at, position(OTHER, *away(course, SPEED * at, start), **{"second": at % 60, **motion})) for at in times]


def oncoming(times, **more):
    """On a collision course with `ours`, 520 m ahead at first."""
    return sailing(away(90, 520), 270, times, **more)


def in_order(*voyages):
    return sorted((event for voyage in voyages for event in voyage), key=lambda event: event[0])


def scene(at, *voyages):
    return seen(*in_order(ours(at), *voyages), at=at)


def untimed(*voyages):
    picture = Picture()
    for received in read(*(sentence(bits) for _, bits in in_order(*voyages)))[0]:
        picture.add(received)
    return picture_record(picture.snapshot(None))


def counted(picture):
    return {doubt["reason"]: doubt["count"] for doubt in picture["doubts"]}


def range_at(seconds):
    return approx(520 - 2 * SPEED * seconds, abs=1)


def test_a_sound_track_has_no_doubt():
    picture = scene(60, oncoming(range(0, 61, 4)))
    assert (picture["vessels"][0]["doubts"], picture["doubts"]) == ([], [])


@pytest.mark.parametrize(
    ("wild", "reason"), [(FAR, "position_jump"), (away(0, 700), "position_jump"), ((0, 0), "position_zero")]
)
@pytest.mark.parametrize("times", [[40], [36, 40]])
def test_a_wild_position_does_not_throw_the_target(wild, reason, times):
    events = oncoming(range(0, 33, 4)), [(at, position(OTHER, *wild, sog=0, cog=270)) for at in times]
    picture = scene(40, *events)
    (vessel,) = picture["vessels"]
    assert (vessel["range_m"], vessel["cpa_m"], vessel["doubts"]) == (range_at(40), approx(0, abs=1), [reason])
    assert counted(picture) == {reason: len(times)}
    assert [vessel["doubts"] for vessel in scene(44, *events, oncoming([44]))["vessels"]] == [[]]


def test_a_jump_is_believed_once_later_reports_agree_and_the_mmsi_still_finds_it():
    events = in_order(ours(48), oncoming(range(0, 37, 4)), sailing(FAR, 270, [40, 44, 48]))
    snapshot = picture_of(*events).snapshot(T0 + 48)
    (target,) = snapshot.targets()
    assert target.relative.range_m == approx(31_000, abs=200)
    assert (target.vessel.doubts, snapshot.index_of[OTHER], len(target.vessel.trail)) == ((), 0, 2)


@pytest.mark.parametrize("wild", [FAR, (0, 0)])
@pytest.mark.parametrize("times", [[4], [4, 8]])
def test_a_wild_first_position_does_not_lock_the_true_ones_out(wild, times):
    (vessel,) = scene(times[-1], [(0, position(OTHER, *wild))], oncoming(times))["vessels"]
    assert vessel["range_m"] == range_at(times[-1])


@pytest.mark.parametrize(("silent_s", "metres"), [(700, 31_000), (200, 2000)])
def test_a_jump_after_a_long_silence_is_none(silent_s, metres):
    place = away(0, metres)
    picture = seen(*sailing(HERE, 90, [0, 10, 20]), (20 + silent_s, position(OTHER, *place)), at=20 + silent_s)
    (vessel,) = picture["vessels"]
    assert (vessel["lat"], vessel["doubts"], picture["doubts"]) == (approx(place[1], abs=1e-5), [], [])


def test_an_unconfirmed_position_that_would_be_a_danger_is_shown():
    near, far = scene(40, sailing(FAR, 270, range(0, 41, 2)), oncoming([31]))["vessels"]
    assert (near["range_m"], near["doubts"], far["doubts"]) == (range_at(40), ["position_unconfirmed"], [])


@pytest.mark.parametrize("far_every_s", [2, 10, 25])
def test_vessels_that_share_an_mmsi_are_all_shown_each_with_its_own_motion(far_every_s):
    voyages = (
        sailing(FAR, 270, range(0, 61, far_every_s)),
        oncoming(range(5, 61, 10)),
        sailing(away(0, 5000), 0, range(7, 61, 10)),
    )
    snapshot = picture_of(*in_order(ours(60), *voyages)).snapshot(T0 + 60)
    near, middle, far = picture_record(snapshot)["vessels"]
    assert (near["range_m"], near["cpa_m"]) == (range_at(60), approx(0, abs=1))
    assert (middle["range_m"], far["range_m"]) == approx((5160, 31_100), abs=50)
    assert [(each["mmsi"], each["doubts"]) for each in (near, middle, far)] == [(OTHER, ["shared_mmsi"])] * 3
    assert len({vessel.key for vessel in snapshot.vessels}) == 3
    for vessel in snapshot.vessels:
        assert vessel.trail and all(abs(lat - vessel.fix.lat) < 0.002 for _, _, lat in vessel.trail)


@pytest.mark.parametrize(("start", "course"), [(away(0, 70), 90), (away(90, 120), 90), (away(88, 500), 270)])
def test_two_with_one_mmsi_keep_their_keys_near_each_other(start, course):
    events = in_order(sailing(HERE, 90, range(0, 201, 10)), sailing(start, course, range(5, 201, 10)))
    keys = set()
    for at in range(20, 201, 5):
        snapshot = picture_of(*(event for event in events if event[0] <= at)).snapshot(T0 + at)
        assert len(snapshot.vessels) == 2
        expected = {HERE: 90, start: course}
        for origin, its_course in expected.items():
            places = [approx(away(its_course, SPEED * (at - late), origin), abs=1e-5) for late in (0, 5)]
            (key,) = (each.key for each in snapshot.vessels if (each.fix.lon, each.fix.lat) in places)
            keys.add((origin, key))
    assert len(keys) == 2


def test_one_of_two_that_falls_silent_is_lost_like_any_other():
    voyages = sailing(FAR, 270, range(0, 201, 10)), oncoming([5, 15, 25])
    until = [[event for event in voyage if event[0] <= 100] for voyage in voyages]
    assert [each["state"] for each in scene(100, *until)["vessels"]] == ["lost", "live"]
    assert [each["doubts"] for each in scene(200, *voyages)["vessels"]] == [[]]


def test_vessels_that_share_an_mmsi_keep_the_larger_hull():
    sizes = [(31, static(antenna=(100, 10, 5, 6))), (32, static(antenna=(5, 5, 2, 2)))]
    vessels = scene(40, sailing(FAR, 270, range(0, 41, 10)), oncoming([5, 15, 25]), sizes)["vessels"]
    assert [vessel["length_m"] for vessel in vessels] == [110, 110]


def test_a_log_without_times_has_the_same_judge():
    sound = sailing(HERE, 90, range(0, 400, 130))
    (vessel,) = untimed(sound, sailing(FAR, 90, [500]))["vessels"]
    assert (vessel["lon"], vessel["doubts"]) == (approx(away(90, SPEED * 390)[0], abs=1e-5), ["position_jump"])
    (vessel,) = untimed(sound, sailing(FAR, 90, [500, 510, 520]))["vessels"]
    assert vessel["lat"] == approx(FAR[1], abs=1e-4)
    shared = untimed(sound, sailing(FAR, 90, [5, 205]))["vessels"]
    assert [vessel["doubts"] for vessel in shared] == [["shared_mmsi"]] * 2


@pytest.mark.parametrize("second_runs", [True, False])
def test_a_stuck_position_never_looks_fresh_and_still_has_a_closest_approach(second_runs):
    place = away(90, 520)
    stuck = [(at, position(OTHER, *place, 5, 270, second=at % 60 if second_runs else 0)) for at in range(0, 151, 10)]
    for at in (30, 150):
        (vessel,) = scene(at, stuck[: at // 10 + 1])["vessels"]
        assert (vessel["state"], vessel["doubts"]) == ("outdated", ["position_stuck"])
        assert vessel["cpa_m"] == approx(0, abs=1)
    (vessel,) = scene(160, stuck, oncoming([160]))["vessels"]
    assert (vessel["state"], vessel["doubts"], vessel["range_m"]) == ("live", [], approx(2 * SPEED * 160 - 520, abs=1))


def test_a_stuck_position_is_as_old_as_it_truly_is():
    stuck = [(at, position(OTHER, *away(90, 520 - SPEED * 20), 5, 270, second=at % 60)) for at in range(25, 131, 5)]
    (vessel,) = scene(132, oncoming(range(0, 21, 5)), stuck)["vessels"]
    assert (vessel["age_s"], vessel["state"]) == (112, "outdated")


def test_a_position_that_comes_every_second_is_stuck_too():
    assert only_vessel(*((at, position(second=7)) for at in range(15)), at=14)["doubts"] == ["position_stuck"]


def test_a_vessel_at_rest_may_repeat_its_position():
    vessel = only_vessel(*((at, position(sog=0.4)) for at in range(0, 601, 10)), at=600)
    assert (vessel["state"], vessel["age_s"], vessel["doubts"]) == ("live", 0, [])


@pytest.mark.parametrize("second", [{}, {"second": 60}])
@pytest.mark.parametrize("of_s", [0, 10, 50, 60])
def test_a_sentence_that_comes_again_is_not_taken_for_a_new_position(of_s, second):
    events = oncoming(range(0, 71, 10), **second)
    picture = scene(76, events, [(74, dict(events)[of_s])])
    (vessel,) = picture["vessels"]
    assert (vessel["range_m"], vessel["age_s"], counted(picture)) == (range_at(76), 6, {"position_replayed": 1})


def test_the_last_sentence_again_makes_the_position_no_newer():
    events = oncoming([0, 10])
    assert only_vessel(*events, (45, events[-1][1]), at=45)["age_s"] == 35


@pytest.mark.parametrize("late_s", [14, 45, 90])
def test_a_sentence_that_was_held_up_is_known_by_its_second(late_s):
    ((_, held_up),) = oncoming([95 - late_s])
    (vessel,) = scene(96, oncoming(range(0, 91, 10)), [(95, held_up)])["vessels"]
    assert (vessel["range_m"], vessel["age_s"]) == (range_at(96), 6)


@pytest.mark.parametrize("knots", [50, 102.2])
def test_an_impossible_speed_gives_way_to_that_of_the_positions(knots):
    (vessel,) = scene(30, oncoming([0, 10, 20]), oncoming([30], sog=knots))["vessels"]
    assert (vessel["sog_kmh"], vessel["doubts"]) == (approx(9.26, abs=0.1), ["impossible_speed"])
    assert only_vessel(position(sog=102.2))["sog_kmh"] is None


def test_a_vessel_that_moves_while_it_reports_no_speed_is_followed_and_doubted():
    events = [(at, position(OTHER, *away(90, 6 * at), sog=0)) for at in range(0, 101, 10)]
    vessel = only_vessel(*events, at=100)
    assert (vessel["lon"], vessel["doubts"]) == (approx(away(90, 600)[0], abs=1e-5), ["motion_contradicted"])
    assert only_vessel(*events[:2], at=10)["doubts"] == ["position_off_course"]


@pytest.mark.parametrize(
    ("second", "reason"), [(61, "position_manual"), (62, "position_dead_reckoning"), (63, "position_inoperative")]
)
def test_a_position_that_was_not_measured_is_shown_as_doubtful(second, reason):
    picture = scene(10, oncoming([0, 10], second=second))
    (vessel,) = picture["vessels"]
    assert (vessel["doubts"], vessel["cpa_m"], counted(picture)) == ([reason], approx(0, abs=1), {reason: 2})


def test_the_list_and_the_details_say_what_is_in_doubt():
    sizes = static(antenna=(100, 10, 5, 6)), inland_static(length_dm=110, beam_dm=11)
    snapshot = picture_of(position(second=61), *sizes).snapshot(T0)
    cells = [COLUMNS[key].text(ListedTarget(snapshot, 0)) for key in ("name", "length_m")]
    assert cells == ["? ANNA", "110.0?"]
    assert dict(wording.details(snapshot, 0))["In doubt"] == [
        ("Position", "position typed in"),
        ("Size", "reported sizes disagree (110 × 11 m, 11 × 1.1 m)"),
    ]


def alarms_of(until, *voyages):
    events = in_order(ours(until), *voyages)
    voyage = Voyage()
    voyage.play(read(*(stamped(T0 + at, line if line[0] == "!" else sentence(line)) for at, line in events))[0])
    return [(each.alarm.kind, each.time - T0, each.ended) for each in voyage.raised if each.alarm.mmsi == OTHER]


@pytest.mark.parametrize(
    "more",
    [
        [(44, position(OTHER, *FAR))],
        [(0, position(OTHER, *FAR))],
        sailing(FAR, 270, range(0, 71, 2)),
        sailing(away(0, 400), 0, range(0, 71, 10)),
    ],
)
def test_other_positions_under_its_mmsi_change_nothing_of_a_targets_alarm(more):
    danger = oncoming(range(1, 71, 6))
    (alone,) = alarms_of(70, danger)
    assert alone[0] == "collision"
    assert alarms_of(70, danger, more) == [alone]
