"""Wrong times and unreadable AIS in a live feed and in a replay."""

import time

import pytest

from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base.doubts import Doubts
from inland_ecdis.feeds.live.live_times import LiveTimes
from inland_ecdis.feeds.replay.log_replay import ReplayFeed
from tests.feeds.loopback import until
from tests.support.sentences import T0, checked, stamped
from tests.support.voyage_logs import WEEKS_1024, base_station, gps, vessel, written

YEAR = 365 * 86_400
WRAPPED = checked("PCDIN,01F80E,00000000,2B,011AD9A20CD1382D04FE64CD1DFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF")


def judged(*lines):
    """The times of lines that all arrive at T0, and the doubts' codes."""
    doubts = Doubts()
    times = LiveTimes(doubts)
    return [times.time_of(line, T0) for line in lines], {doubt.reason.code for doubt in doubts.listed()}


@pytest.mark.parametrize("error_s", [3600, YEAR, -YEAR, -WEEKS_1024])
def test_one_wrong_tag_block_gets_its_time_of_arrival(error_s):
    assert judged(Line(vessel(T0), T0), Line(vessel(T0), T0 + error_s)) == ([T0, T0], {"wrong_time_stamp"})


def test_an_old_feed_stays_old():
    assert judged(*[Line(vessel(T0), T0 - YEAR)] * 2) == ([T0 - YEAR] * 2, {"late_report"})


@pytest.mark.parametrize("witness", [gps, base_station])
def test_a_message_shows_that_a_receiver_is_slow_and_not_late(witness):
    lines = Line(witness(T0), T0 - 3600, "a"), Line(vessel(T0), T0 - 3600, "a"), Line(vessel(T0), T0 - 3600, "b")
    assert judged(*lines) == ([T0, T0, T0 - 3600], {"wrong_time_stamp", "late_report"})


@pytest.mark.parametrize(
    ("error_s", "codes"), [(0, set()), (-WEEKS_1024, {"gps_week_rollover"}), (7200, {"clocks_disagree"})]
)
def test_gps_time_never_moves_a_live_report(error_s, codes):
    assert judged(Line(gps(T0 + error_s)), Line(vessel(T0))) == ([T0, T0], codes)


def test_the_live_picture_and_the_state_tell_of_both(tracker, receiver):
    feed, client = receiver()
    client.sendall(f"{WRAPPED}\n{stamped(int(time.time()) + 9000, vessel(T0))}\n".encode())
    until(lambda: tracker.latest.snapshot.not_shown and tracker.latest.snapshot.doubts)
    snapshot = tracker.latest.snapshot
    assert [doubt.reason.code for doubt in snapshot.doubts] == ["wrong_time_stamp"]
    for words in (*snapshot.not_shown, feed.status().caution(), feed.status().in_words()):
        assert "NMEA 2000" in words and "NMEA 0183 output" in words


def test_a_replay_keeps_its_span_and_tells_of_both(tracker, tmp_path):
    lines = [written(at + (YEAR if at == T0 + 50 else 0), vessel(at)) for at in range(T0, T0 + 120, 10)]
    (tmp_path / "log").write_text("\n".join([*lines, WRAPPED]))
    tracker.add(feed := ReplayFeed(Log(str(tmp_path / "log")), "Replay", speed=1e9))
    until(lambda: feed.span and tracker.latest.statuses[0].state == "ended" and tracker.latest.snapshot.not_shown)
    snapshot = tracker.latest.snapshot
    assert (feed.span, snapshot.time) == ((T0, T0 + 110), T0 + 110)
    assert [(doubt.reason.code, doubt.last) for doubt in snapshot.doubts] == [("wrong_time_stamp", T0 + 50)]
    assert "NMEA 2000" in feed.status().caution()
