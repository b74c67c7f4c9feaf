import json
import threading

import pytest

from inland_ecdis import demo
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.log import Log
from inland_ecdis.cli.main import main
from inland_ecdis.feeds import replay, watch
from inland_ecdis.feeds.replay import Pace, ReplayFeed
from inland_ecdis.feeds.watch import Viewpoint, Watch
from inland_ecdis.times import iso
from inland_ecdis.traffic.records import picture_record
from tests.feeds.loopback import until
from tests.sentences import T0, checked, position, sentence, stamped


class Clock:
    def __init__(self):
        self.now = 100.0

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(replay, "time", clock := Clock())
    return clock


@pytest.fixture(autouse=True)
def quick(monkeypatch):
    monkeypatch.setattr(watch, "INTERVAL_S", 0.01)


def last_update(path):
    watching = Watch(ReplayFeed(Log(str(path)), "Replay", speed=1e9), Viewpoint())
    try:
        until(lambda: watching.latest.status.state in ("ended", "failed"))
    finally:
        watching.stop()
    return watching.latest


def printed(capsys, *arguments):
    assert main(["picture", "--json", "--ais", *map(str, arguments)]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("times", "speed", "start", "due"),
    [
        ([0, 10, 10, 30], 1, None, [0, 10, 10, 30]),
        ([0, 10, 5, 30], 10, None, [0, 1, 1, 3]),
        ([0, 10, 20, 30], 1, T0 + 20, [0, 0, 0, 10]),
        ([0, 10, 9000, 9005], 1, None, [0, 10, 10, 15]),
    ],
)
def test_pace(clock, times, speed, start, due):
    batches = Pace(speed, start).batches([Line("", T0 + each) for each in times], clock.sleep)
    assert [clock.now - 100 for batch in batches for _ in batch] == due


def test_the_logs_time_runs_between_lines_and_stops_at_its_end(clock):
    pace, found = Pace(2), []

    def wait(seconds):
        clock.sleep(seconds / 2)
        found.append(pace.now() - T0)
        clock.sleep(seconds / 2)

    assert sum(map(len, pace.batches([Line("", T0), Line("", T0 + 100)], wait))) == 2
    clock.sleep(500)
    assert (found, pace.now()) == ([50], T0 + 100)


def test_a_log_without_times_plays_at_500_lines_a_second(clock):
    pace = Pace(1)
    assert sum(map(len, pace.batches([Line("")] * 1001, clock.sleep))) == 1001
    assert (clock.now, pace.now()) == (pytest.approx(102), None)


def test_a_replay_equals_the_picture_at_that_instant(tmp_path, capsys):
    lines = demo.LOG.read_text().splitlines()[1:]
    (tmp_path / "log").write_text("\n".join(each for each in lines if int(each[3:13]) <= demo.PICTURE_TIME))
    update = last_update(tmp_path / "log")
    expected = printed(capsys, demo.LOG, "--at", iso(demo.PICTURE_TIME))
    assert all(expected[each] for each in ("own", "vessels", "gauges", "signals", "warnings"))
    assert picture_record(update.snapshot) == expected
    assert update.status.caution() == "Replay: ended; this is its last picture"


def test_vessels_age_until_the_logs_last_line(tmp_path, capsys):
    (tmp_path / "log").write_text(f"{stamped(T0, sentence(position()))}\n{stamped(T0 + 70, checked('SDDPT,3.1,0'))}")
    for found in (picture_record(last_update(tmp_path / "log").snapshot), printed(capsys, tmp_path / "log")):
        assert [(each["age_s"], each["state"]) for each in found["vessels"]] == [(70, "lost")]


def test_a_log_that_cannot_be_read_is_shown(tmp_path):
    status = last_update(tmp_path / "absent").status
    assert status.state == "failed" and "absent: No such file" in status.caution()


def test_a_replay_says_that_it_is_not_live_and_stops_in_mid_wait(tmp_path):
    (tmp_path / "log").write_text("\n".join(stamped(T0 + at, sentence(position())) for at in (0, 1000)))
    before = set(threading.enumerate())
    watching = Watch(ReplayFeed(Log(str(tmp_path / "log")), "Replay"), Viewpoint())
    try:
        until(lambda: watching.latest.status.caution() == "Replay: playing, not live")
    finally:
        watching.stop()
    assert set(threading.enumerate()) <= before
