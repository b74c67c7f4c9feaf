"""Which source of the own position is believed, and why."""

import random

import pytest
from pytest import approx

from inland_ecdis.traffic import wording
from tests.support.rivers import apart_m
from tests.support.sentences import OTHER, OWN, checked, sentence, static
from tests.traffic.scenes import HERE, KNOT, away
from tests.traffic.vessels.on_board import (
    alarms_of,
    counted,
    elsewhere,
    gga,
    off_m,
    oncoming,
    place_at,
    rmc,
    sent,
    shown,
    snapshot_of,
    vdo,
)

STRANGER = 211_000_003
KMH = 5 * 1.852
any_source = pytest.mark.parametrize("build", [rmc, gga, vdo])


def cpas(record):
    return {vessel["mmsi"]: vessel["cpa_m"] for vessel in record["vessels"]}


def test_sound_equipment_is_in_no_doubt():
    """The receiver's antenna is 100 m ahead of the transponder's."""
    seconds = range(90)
    ahead = [(second, build(second, place_at(second, 0, 100))) for second in seconds for build in (rmc, gga)]
    events = ahead + sent(vdo, seconds)
    found = shown(events)
    assert (found["doubts"], found["vessels"], alarms_of(events)) == ([], [], {})
    assert [found["own"][key] for key in ("mmsi", "position_from", "position_why")] == [OWN, "transponder", "agreed"]
    assert off_m(found, 89) < 1


@pytest.mark.parametrize("timed", [True, False])
@pytest.mark.parametrize("wild", [(0, 0), away(90, 31_000), away(200, 700)])
@pytest.mark.parametrize("build", [rmc, vdo])
def test_a_jump_is_ignored_and_counted(build, wild, timed):
    found = shown([(1, oncoming(1)), *sent(build, (0, 1)), (2, build(2, wild))], timed=timed)
    assert off_m(found, 1) < 1
    assert cpas(found) == {OTHER: approx(30, abs=0.5)}
    assert (counted(found), found["own"]["doubts"]) == ({"own_jump": 1}, ["own_jump"])


@any_source
@pytest.mark.parametrize("wild", [(0, 0), away(90, 31_000)])
def test_a_wrong_first_fix_does_not_lock_the_right_ones_out(build, wild):
    assert off_m(shown([(0, build(0, wild)), *sent(build, (1, 2))]), 2) < 1


@any_source
def test_null_island_is_never_believed(build):
    found = shown(sent(build, range(30), place=(0, 0)))
    assert (found["own"], counted(found)) == (None, {"own_jump": 30})


@any_source
def test_a_jump_is_believed_once_later_fixes_agree(build):
    events = sent(build, range(20)) + elsewhere(build, range(20, 30), 2000)
    assert off_m(shown(events, 22), 19) < 1
    assert off_m(shown(events, 23), 23, 2000) < 1
    assert alarms_of(events) == {"Own position has jumped: check it": 23}


def test_after_a_long_gap_the_ship_may_be_far_on():
    found = shown([*sent(rmc, range(5)), (3600, rmc(3600, away(90, 20_000)))])
    assert (found["own"]["state"], found["doubts"]) == ("live", [])


@any_source
def test_an_old_sentence_that_comes_again_does_not_move_the_ship_back(build):
    found = shown([*sent(build, range(21)), (20, build(10))])
    assert off_m(found, 20) < 1
    assert counted(found) == {"own_late": 1}


@pytest.mark.parametrize(("jumper", "steady", "kind"), [(vdo, rmc, "receiver"), (rmc, vdo, "transponder")])
def test_of_two_sources_the_one_that_has_not_jumped_is_believed(jumper, steady, kind):
    events = sent(jumper, range(20)) + elsewhere(jumper, range(20, 100), 800) + sent(steady, range(100))
    assert max(off_m(shown(events, second), second) for second in range(18, 100, 3)) < 12
    found = shown(events)
    assert [found["own"][key] for key in ("mmsi", "position_from", "position_why")] == [OWN, kind, "steadier"]
    assert found["vessels"] == []
    assert "The sources of the own position disagree" in alarms_of(events)


@pytest.mark.parametrize("seconds", [[2], [0], [20], range(20, 200), range(200)])
@pytest.mark.parametrize("first", [True, False])
def test_another_ships_vdo_does_not_overrule_a_running_receiver(seconds, first):
    stray = elsewhere(vdo, seconds, 3000, mmsi=STRANGER)
    end = max(seconds) + 2
    running = [*sent(rmc, range(end + 1)), (end, oncoming(end))]
    events = stray + running if first else running + stray
    found = shown(events)
    assert off_m(found, end) < 1
    assert (found["own"]["mmsi"], cpas(found)[OTHER]) == (None, approx(30, abs=0.5))
    assert "own_sources_disagree" in counted(found)
    assert "The sources of the own position disagree" in alarms_of(events)
    believed = f"Own position from Satellite receiver GP; Transponder {STRANGER} is 3.0 km off"
    assert believed in wording.cautions(snapshot_of(events))


def test_the_vdo_of_a_ship_that_passes_close_by_leaves_it_a_target():
    found = shown([*sent(rmc, range(10)), (8, vdo(8, place_at(8, 60), mmsi=STRANGER, cog=180))])
    assert (found["own"]["mmsi"], list(cpas(found))) == (None, [STRANGER])


def test_one_stray_vdo_does_not_keep_our_own_transponder_out():
    found = shown([*elsewhere(vdo, [0], 3000, mmsi=STRANGER), *sent(vdo, range(1, 5))])
    assert (found["own"]["mmsi"], off_m(found, 4)) == (OWN, approx(0, abs=1))


def test_a_receiver_that_starts_up_elsewhere_does_not_overrule_a_transponder_known_to_be_ours():
    found = shown(sent(vdo, range(200)) + elsewhere(rmc, range(30, 200), 3000), mmsi=OWN)
    assert (off_m(found, 199), found["own"]["doubts"]) == (approx(0, abs=1), ["own_sources_disagree"])


def test_a_strangers_vdo_that_came_first_gives_way_to_the_receiver_unless_it_is_chosen():
    events = elsewhere(vdo, range(200), 3000, mmsi=STRANGER) + sent(rmc, range(100, 200))
    found = shown(events, 103)
    assert (off_m(found, 103) < 1, found["own"]["mmsi"], list(cpas(found))) == (True, None, [STRANGER])
    assert shown(events)["own"]["doubts"] == ["own_sources_disagree"]
    assert shown(events, source="transponder")["own"]["mmsi"] == STRANGER


def test_the_vdo_of_a_ship_that_runs_abreast_is_not_ours():
    found = shown(elsewhere(vdo, range(60), 50, mmsi=STRANGER) + sent(rmc, range(60)))
    assert (off_m(found, 59) < 1, found["own"]["mmsi"], list(cpas(found))) == (True, None, [STRANGER])


@pytest.mark.parametrize("mmsi", [993_310_001, 2_190_047])
def test_the_vdo_of_an_aid_or_a_base_station_is_no_own_ship(mmsi):
    found = shown(sent(vdo, range(5), mmsi=mmsi))
    assert (found["own"], list(cpas(found))) == (None, [mmsi])


@pytest.mark.parametrize(("strays", "sound"), [(vdo, rmc), (rmc, vdo)])
@pytest.mark.parametrize("east_m", [lambda s: 120, lambda s: 45, lambda s: s, lambda s: 0.4 * s])
def test_a_source_that_strays_across_the_ship_loses(strays, sound, east_m):
    events = sent(strays, range(20)) + [(at, strays(at, place_at(at, east_m(at - 20)))) for at in range(20, 150)]
    events += sent(sound, range(150))
    assert max(off_m(shown(events, second), second) for second in range(20, 150, 8)) < 45
    found = shown(events)
    assert (off_m(found, 149) < 1, found["own"]["doubts"]) == (True, ["own_sources_disagree"])


def test_antennas_at_bow_and_stern_agree_while_the_ship_slides_through_a_bend():
    bow = [(at, rmc(at, away(22, 100, place_at(at)))) for at in range(30)]
    assert shown(bow + sent(vdo, range(30)))["doubts"] == []


@pytest.mark.parametrize(("every_s", "later_s"), [(1, 0), (10, 0), (10, 6)])
def test_two_receivers_do_not_make_the_ship_hop(every_s, later_s):
    events = sent(rmc, range(0, 90, every_s)) + elsewhere(rmc, range(later_s, 90, every_s), 25, talker="II")
    assert len({shown(events, second)["own"]["position_device"] for second in range(10, 90, 3)}) == 1
    assert shown(events)["doubts"] == []


def test_a_receiver_stands_in_while_the_transponder_is_silent():
    events = sent(vdo, [*range(10), 30]) + elsewhere(rmc, range(31), 25)
    sources = [shown(events, second)["own"]["position_from"] for second in (14, 15, 30)]
    assert sources == ["transponder", "receiver", "transponder"]
    found = shown(events, 20)
    assert (found["own"]["mmsi"], found["own"]["position_why"], off_m(found, 20, 25) < 1) == (OWN, "stands_in", True)


def test_the_users_choice_of_source_wins_and_says_when_it_fails():
    events = sent(vdo, range(30), blue=2, status=3) + elsewhere(rmc, range(20), 25)
    snapshot = snapshot_of(events, 19, source="receiver")
    assert (snapshot.own_status.position_from.kind, snapshot.own.fix.blue_sign) == ("receiver", True)
    assert shown(events, source="receiver")["own"]["doubts"] == ["own_source_not_as_chosen"]
    disagreeing = sent(rmc, range(30)) + elsewhere(vdo, range(20, 30), 3000)
    assert off_m(shown(disagreeing, source="transponder"), 29, 3000) < 1


def test_with_an_entered_mmsi_no_other_vdo_is_ours():
    found = shown(sent(vdo, range(10), mmsi=STRANGER), mmsi=OWN)
    assert (found["own"], list(cpas(found)), counted(found)) == (None, [STRANGER], {"own_vdo_of_another": 10})


@pytest.mark.parametrize(("stamp", "fault"), [(61, "manual"), (62, "dead_reckoning"), (63, "inoperative")])
def test_a_vdo_that_was_not_measured_gives_no_position(stamp, fault):
    events = sent(vdo, range(15), stamp=stamp)
    found = shown(events + sent(vdo, [14], stamp=stamp, own=False))
    assert (found["own"], found["vessels"], counted(found)) == (None, [], {f"own_fix_{fault}": 15})
    assert "No own position: collision alarms are off" in alarms_of(events)
    assert any(line.startswith("Own position ignored") for line in wording.cautions(snapshot_of(events)))
    assert shown(events + sent(rmc, range(15)))["own"]["position_from"] == "receiver"


def test_a_simulator_is_not_believed_in_its_sentences_that_cannot_say_so():
    found = shown(sent(gga, range(5), quality=8) + sent(rmc, range(5)))
    assert (found["own"], counted(found)) == (None, {"own_fix_simulated": 10})


def test_the_wait_for_the_first_fix_is_a_doubt_only_while_it_lasts():
    events = sent(gga, range(5), quality=0) + sent(gga, [5])
    assert (counted(shown(events, 4)), shown(events)["doubts"]) == ({"own_no_fix": 5}, [])


@pytest.mark.parametrize(
    "frozen",
    [
        lambda second: rmc(10),
        lambda second: gga(10),
        lambda second: rmc(second, place_at(10)),
        lambda second: vdo(second, place_at(10)),
    ],
)
def test_a_frozen_position_is_as_old_as_it_truly_is(frozen):
    build = vdo if frozen(0).startswith("!") else rmc
    events = sent(build, range(10)) + sent(frozen, range(10, 80))
    found = shown(events, 17)["own"]
    assert (found["state"], found["age_s"], found["doubts"]) == ("outdated", 7, ["own_frozen"])
    assert shown(events)["own"]["state"] == "lost"
    assert alarms_of(events)["Own position ignored: it is frozen"] == 16
    assert shown([*events, (80, build(80))])["own"]["state"] == "live"


def test_another_source_takes_over_from_a_frozen_one():
    found = shown(sent(vdo, range(10)) + sent(vdo, range(10, 40), place=place_at(10)) + sent(rmc, range(40)))
    assert (found["own"]["state"], off_m(found, 39)) == ("live", approx(0, abs=1))


@pytest.mark.parametrize(("freezes", "sound"), [(vdo, rmc), (rmc, vdo)])
@pytest.mark.parametrize("ahead_m", [0, 80, -80])
def test_a_source_that_stands_still_while_another_goes_on_is_frozen(freezes, sound, ahead_m):
    events = sent(freezes, range(30)) + sent(freezes, range(30, 200), place=place_at(30), knots=0)
    events += [(at, sound(at, place_at(at, 0, ahead_m))) for at in range(200)]
    for second in (33, 36, 45, 100, 199):
        own = shown(events, second)["own"]
        assert (own["state"], own["sog_kmh"]) == ("live", approx(KMH, abs=0.1))
        assert second < 45 or apart_m((own["lon"], own["lat"]), place_at(second, 0, ahead_m)) < 1
    assert list(alarms_of(events)) == ["Own position ignored: it is frozen"]


def test_a_ship_that_swings_about_its_transponder_is_not_frozen():
    bow = [(at, rmc(at, away(at / 2, 100), knots=1.7, course=90 + at / 2)) for at in range(120)]
    assert shown(sent(vdo, range(120), place=HERE, knots=0) + bow)["doubts"] == []


def test_a_transponder_that_says_it_is_inoperative_is_not_called_silent():
    events = sent(vdo, range(20)) + sent(vdo, range(20, 60), stamp=63) + sent(rmc, range(60))
    assert list(alarms_of(events)) == ["The transponder gives no position"]


@pytest.mark.parametrize(("slow", "quick"), [(vdo, None), (rmc, None), (vdo, rmc), (rmc, vdo)])
def test_a_source_is_judged_by_its_own_rate(slow, quick):
    events = sent(slow, range(0, 101, 10), **({"heading": 0} if slow is vdo else {}))
    events += sent(quick, range(130)) if quick else []
    assert shown(events, 109)["own"]["state"] == "live"
    assert min(alarms_of(events, until=129).values()) == 116


def test_a_gap_does_not_pass_for_a_slow_rate():
    assert shown(sent(vdo, [*range(30), 40]), 46)["own"]["state"] == "outdated"


def test_neither_a_moored_ship_nor_a_coarse_receiver_is_frozen():
    assert shown(sent(rmc, range(300), place=HERE, knots=0.3))["doubts"] == []
    slow = [(second, rmc(second, away(40, 2 * KNOT * second), knots=2, decimals=2)) for second in range(300)]
    assert shown(slow)["doubts"] == []


@pytest.mark.parametrize("timed", [True, False])
def test_speed_and_course_from_successive_positions(timed):
    found = shown([*sent(gga, range(0, 30, 2)), (28, oncoming(28))], timed=timed)
    own = found["own"]
    assert (own["sog_kmh"], own["motion_derived"], cpas(found)) == (
        approx(KMH, abs=0.1),
        True,
        {OTHER: approx(30, 0.1)},
    )
    assert shown(sent(gga, range(2)))["own"]["sog_kmh"] is None


@pytest.mark.parametrize(("noise_m", "decimals"), [(2, 4), (0, 3), (0, 2)])
def test_derived_motion_stands_noise_and_rounding(noise_m, decimals):
    chance = random.Random(1)

    def measured(place):
        return away(chance.uniform(0, 360), chance.gauss(0, noise_m), place)

    sailing = [(at, gga(at, measured(away(50, 5 * KNOT * at)), decimals=decimals)) for at in range(90)]
    moored = [(at, gga(at, measured(HERE), decimals=decimals)) for at in range(90)]
    for second in range(50, 90, 7):
        own = shown(sailing, second)["own"]
        assert (own["sog_kmh"], own["cog_deg"]) == (approx(KMH, abs=0.8), approx(50, abs=5))
        assert shown(moored, second)["own"]["sog_kmh"] == 0


def test_a_speed_that_is_sent_is_not_derived():
    events = [(at, line) for at in range(10) for line in (gga(at), checked("GPVTG,2.0,T,,M,5.5,N,,K"))]
    for second in (0, 9):
        own = shown(events, second)["own"]
        assert (own["sog_kmh"], own["cog_deg"], own["motion_derived"]) == (approx(5.5 * 1.852, abs=0.01), 2, False)


HEARD_AS_VDM = [(0, rmc(0)), (0, vdo(0, own=False)), (0, sentence(static(OWN, "US"))), (0, oncoming(0))]


@pytest.mark.parametrize("choice", ["mmsi", "seen_from_mmsi"])
@pytest.mark.parametrize("order", [1, -1])
def test_the_own_mmsi_heard_as_vdm_is_one_own_ship(choice, order):
    found = shown(HEARD_AS_VDM[::order] + sent(rmc, range(1, 9)), **{choice: OWN})
    assert (found["own"]["mmsi"], found["own"]["name"], found["own"]["age_s"]) == (OWN, "US", 0)
    assert cpas(found) == {OTHER: approx(30, abs=0.5)}


def test_a_reference_elsewhere_is_another_vessel():
    snapshot = snapshot_of(HEARD_AS_VDM, seen_from_mmsi=OTHER)
    assert (snapshot.reference_is_own_ship, snapshot.own.fix.cog_deg) == (False, 180)


def test_a_mistyped_mmsi_hides_no_vessel():
    found = shown(HEARD_AS_VDM, mmsi=OTHER)
    assert (off_m(found, 0) < 1, OTHER in cpas(found), found["own"]["doubts"]) == (True, True, ["own_mmsi_elsewhere"])


@pytest.mark.parametrize("events", [sent(vdo, range(5)), sent(vdo, range(5)) + sent(rmc, range(5)), HEARD_AS_VDM])
@pytest.mark.parametrize("entered", [OWN, OWN + 70, OTHER])
def test_a_mistyped_mmsi_asks_to_be_checked(events, entered):
    hints = [line for line in wording.cautions(snapshot_of(events, mmsi=entered)) if line.startswith("Check")]
    assert hints == ([] if entered == OWN else [f"Check the own MMSI: {entered} is entered"])


def test_our_vdm_stands_in_when_the_receiver_has_stopped():
    found = shown([*HEARD_AS_VDM, (20, vdo(20, own=False))], mmsi=OWN)
    assert (found["own"]["position_from"], off_m(found, 20)) == ("vdm", approx(0, abs=1))


def test_a_target_that_keeps_to_our_position_is_suggested():
    assert shown(HEARD_AS_VDM)["own"]["suggested_mmsi"] == OWN
    astern = [(at, vdo(at, place_at(at, 0, -90), own=False)) for at in range(0, 91, 10)]
    events = sent(rmc, range(91)) + astern
    assert [shown(events, second)["own"]["suggested_mmsi"] for second in (20, 90)] == [None, OWN]
    passing = sent(rmc, range(300, 400)) + sent(oncoming, range(300, 400, 5))
    assert shown(passing, 390)["own"]["suggested_mmsi"] is None


def test_our_mmsi_from_where_we_never_were_is_a_doubt_but_a_late_echo_is_not():
    events = sent(vdo, range(150))
    assert shown([*events, (149, vdo(30, own=False))])["doubts"] == []
    assert counted(shown(events + elsewhere(vdo, [149], 3000, own=False))) == {"own_mmsi_elsewhere": 1}
