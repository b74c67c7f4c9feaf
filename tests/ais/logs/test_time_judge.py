"""Wrong clocks are overruled, and true gaps stay true. The expected times are those from which each log was built."""

import io
import random
import sys

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.traffic.from_log import snapshot_of
from tests.support.sentences import OTHER, T0, stamped
from tests.support.voyage_logs import WEEKS_1024, base_station, gps, vessel, written

HOUR, DAY, YEAR = 3600, 86_400, 365 * 86_400
TIMES = list(range(T0, T0 + 300, 10))


@pytest.fixture(params=["file", "standard input"])
def read(request, tmp_path, monkeypatch):
    """The vessel's times, and the codes of the doubts."""

    def of(lines):
        data = "\n".join(lines).encode()
        (tmp_path / "log").write_bytes(data)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        log = Log(str(tmp_path / "log") if request.param == "file" else "-")
        times = [time for time, report, _ in log.reports() if getattr(report, "mmsi", 0) == OTHER]
        codes = {doubt.reason.code for doubt in log.findings.up_to(None)}
        assert log.notes or not codes
        return times, codes

    return of


def with_error(error_s, places):
    return [time + error_s if at in places else time for at, time in enumerate(TIMES)]


PLACES = [[0], [1], [14], [28], [29], [0, 1, 2], [10, 11, 12, 13, 14, 15], [27, 28, 29], [5, 7, 20]]
ERRORS = [sign * size for size in (HOUR, DAY, 30 * DAY, 2 * YEAR) for sign in (1, -1)]


@pytest.mark.parametrize("places", PLACES, ids=str)
@pytest.mark.parametrize("error_s", ERRORS)
def test_a_wrong_digit_in_stamps_is_corrected(read, error_s, places):
    lines = [written(said, vessel(time)) for said, time in zip(with_error(error_s, places), TIMES)]
    assert read(lines) == (TIMES, {"wrong_time_stamp"})


@pytest.mark.parametrize("place", [0, 14, 29])
@pytest.mark.parametrize("said", [1_000_000_000, 1_700_000_000])
def test_a_wild_tag_block_gets_the_time_of_its_neighbour(read, said, place):
    times, codes = read([stamped(said if at == place else time, vessel(time, sog=0)) for at, time in enumerate(TIMES)])
    assert times == pytest.approx(TIMES, abs=10) and codes == {"wrong_time_stamp"}


def test_wrong_stamps_in_a_row_may_differ(read):
    errors = {10: YEAR, 11: -DAY, 12: 5 * HOUR}
    assert read([written(time + errors.get(at, 0), vessel(time)) for at, time in enumerate(TIMES)])[0] == TIMES


@pytest.mark.parametrize("places", [range(20), range(10, 30)], ids=["at first", "to the end"])
@pytest.mark.parametrize("witness", [gps, base_station])
def test_a_logger_that_is_wrong_for_long_is_corrected_by_its_messages(read, witness, places):
    stamps = with_error(-3 * DAY - 1234, places)
    lines = [written(said, line) for said, time in zip(stamps, TIMES) for line in (witness(time), vessel(time))]
    assert read(lines) == (TIMES, {"wrong_time_stamp"})


TRUE_LOGS = {
    "a hole of five days": [*TIMES, *(time + 5 * DAY for time in TIMES)],
    "one line after a hole": [*TIMES, TIMES[-1] + 5 * DAY + 10],
    "one line before a hole": [T0 - HOUR, *TIMES],
    "a year apart": [*TIMES, *(time + YEAR for time in TIMES)],
    "sparse": list(range(T0, T0 + DAY, 900)),
    "joined out of order": [time + days * DAY for days in (0, 20, 1) for time in TIMES],
    "a piece of another day": [*TIMES[:15], *(time + DAY for time in TIMES), *TIMES[15:]],
    "a late line": [*TIMES[:15], TIMES[15] - HOUR, *TIMES[15:]],
    "a late receiver": [time - late for time in TIMES for late in (0, 600)],
    "shuffled": random.Random(1).sample([time + days * DAY for days in (0, 3) for time in TIMES], 60),
}


@pytest.mark.parametrize("times", TRUE_LOGS.values(), ids=TRUE_LOGS)
def test_true_gaps_and_disorder_stay(read, times):
    assert read([written(time, vessel(time)) for time in times]) == (times, set())


def test_a_lone_old_report_never_looks_fresh(read):
    lines = [written(time, vessel(time, mmsi=211_000_009)) for time in TIMES]
    lines.insert(15, written(TIMES[15] - DAY, vessel(TIMES[15] - DAY)))
    assert read(lines) == ([TIMES[15] - DAY], set())


def test_a_wrong_year_in_a_table(read):
    rows = [written(said, f"{OTHER},50.1,7.7") for said in with_error(YEAR, [14])]
    assert read(["Timestamp,MMSI,Lat,Lon", *rows]) == (TIMES, {"wrong_time_stamp"})


@pytest.mark.parametrize("place", [0, 1, 31, 59])
@pytest.mark.parametrize("clock", [gps, base_station])
def test_one_stamp_does_not_end_another_clock(read, clock, place):
    lines = [line for time in TIMES for line in (clock(time), vessel(time))]
    lines[place] += ",1700000000"
    assert read(lines) == (TIMES, {"wrong_time_stamp"})


@pytest.mark.parametrize("stamped_places", [range(10), range(20, 30)], ids=["stop", "start"])
@pytest.mark.parametrize("clock", [gps, base_station])
def test_stamps_may_stop_or_start_midway(read, clock, stamped_places):
    lines = [
        written(time, line) if at in stamped_places else line
        for at, time in enumerate(TIMES)
        for line in (clock(time), vessel(time))
    ]
    times, codes = read(lines)
    assert times == pytest.approx(TIMES, abs=0 if clock is gps else 30) and times[-1] == TIMES[-1] and not codes


@pytest.mark.parametrize("since", [0, 10])
@pytest.mark.parametrize("clock", [gps, base_station])
def test_stuck_stamps_are_carried_on(read, clock, since):
    lines = [written(min(time, TIMES[since]), line) for time in TIMES for line in (clock(time), vessel(time))]
    times, codes = read(lines)
    assert times == pytest.approx(TIMES, abs=60) and times[-1] == TIMES[-1] and codes == {"stuck_clock"}


def test_whole_minutes_are_no_stuck_clock(read):
    lines = [written(time // 60 * 60, line) for time in TIMES for line in (gps(time), vessel(time))]
    assert read(lines) == ([time // 60 * 60 for time in TIMES], set())


@pytest.mark.parametrize("talker", ["II", "GP"])
@pytest.mark.parametrize("order", [1, -1], ids=["second", "first"])
@pytest.mark.parametrize(
    ("wrong", "code"),
    [
        (lambda time: time - WEEKS_1024, "gps_week_rollover"),
        (lambda time: time - T0 + 315_964_800, "wrong_gps_time"),
        (lambda time: T0 - DAY, "wrong_gps_time"),
        (lambda time: T0, "wrong_gps_time"),
    ],
    ids=["rollover", "1980", "stuck since yesterday", "stuck"],
)
def test_a_second_gps_is_overruled(read, wrong, code, order, talker):
    lines = [line for time in TIMES for line in (*[gps(time), gps(wrong(time), talker)][::order], vessel(time))]
    assert read(lines) == (TIMES, {code})


def test_a_base_station_decides_between_two_gps(read):
    lines = [line for time in TIMES for line in (gps(time + HOUR), gps(time, "II"), base_station(time), vessel(time))]
    assert read(lines) == (TIMES, {"wrong_gps_time"})


def test_the_wrong_gps_carries_the_time_on_when_the_right_one_ends(read):
    lines = [line for time in TIMES[:10] for line in (gps(time), gps(time - 2 * HOUR, "II"), vessel(time))]
    lines += [line for time in TIMES[10:] for line in (gps(time - 2 * HOUR, "II"), vessel(time))]
    assert read(lines) == (TIMES, {"wrong_gps_time"})


@pytest.mark.parametrize("places", PLACES, ids=str)
@pytest.mark.parametrize("error_s", [-WEEKS_1024, 2 * YEAR, -DAY, HOUR])
def test_wrong_times_of_one_gps_are_corrected(read, error_s, places):
    lines = [
        line for said, time in zip(with_error(error_s, places), TIMES) for line in (gps(said, at=time), vessel(time))
    ]
    times, codes = read(lines)
    assert times == TIMES and len(codes) == 1


def by_gps(said_times, true_times=TIMES):
    return [line for said, time in zip(said_times, true_times) for line in (gps(said, at=time), vessel(time))]


@pytest.mark.parametrize("error_s", [-HOUR, HOUR, -DAY, 3 * HOUR, -200, 1234])
def test_a_lasting_step_of_the_gps_is_bridged(read, error_s):
    times, codes = read(by_gps(with_error(error_s, range(12, 30))))
    assert times == pytest.approx(TIMES, abs=0 if error_s % HOUR == 0 else 10) and codes == {"wrong_gps_time"}


@pytest.mark.parametrize("error_s", [-HOUR, HOUR])
def test_a_lasting_step_of_the_stamps_is_bridged(read, error_s):
    lines = [written(said, vessel(time)) for said, time in zip(with_error(error_s, range(12, 30)), TIMES)]
    assert read(lines) == (TIMES, {"wrong_time_stamp"})


def test_a_gps_at_a_berth_does_not_step_back(read):
    lines = [line for said in with_error(-HOUR, range(12, 30)) for line in (gps(said, at=T0), vessel(T0, sog=0))]
    assert read(lines) == (TIMES, {"wrong_gps_time"})


def test_a_true_gap_after_a_bridged_step_stays(read):
    times = [*TIMES, *(time + 1000 for time in TIMES)]
    assert read(by_gps([time - HOUR * (at >= 12) for at, time in enumerate(times)], times))[0] == times


def test_a_base_station_says_which_side_of_a_step_is_right(read):
    lines = by_gps(with_error(-HOUR, range(12)))
    lines.insert(26, base_station(TIMES[12]))
    assert read(lines) == (TIMES, {"wrong_gps_time"})


def test_a_lone_gps_that_is_behind_is_corrected_or_named(read):
    behind = [[gps(time - WEEKS_1024), base_station(time), vessel(time)] for time in TIMES]
    assert read([line for lines in behind for line in lines]) == (TIMES, {"gps_week_rollover"})
    alone = [line for lines in behind for line in lines[::2]]
    assert read(alone) == ([time - WEEKS_1024 for time in TIMES], {"gps_date_doubtful"})


@pytest.mark.parametrize("place", [0, 2, 4])
@pytest.mark.parametrize("default", [315_964_800, 1_554_595_200], ids=["1980", "2019"])
def test_the_default_date_of_a_fix_at_null_island(read, default, place):
    lines = [gps(T0), vessel(T0), gps(T0 + 1), vessel(T0 + 1)]
    lines[place:place] = [gps(default + second, place="0000.0000,N,00000.0000,E") for second in range(9)]
    assert read([*lines, vessel(T0 + 1)]) == ([T0, T0 + 1, T0 + 1], {"wrong_gps_time"})


@pytest.mark.parametrize("name", ["a hole of five days", "one line after a hole", "sparse", "joined out of order"])
def test_true_gaps_in_gps_time_stay(read, name):
    times = TRUE_LOGS[name]
    assert read([line for time in times for line in (gps(time), vessel(time))]) == (times, set())


@pytest.mark.parametrize("has_gps", [lambda at: at < 10, lambda at: at >= 20], ids=["ends", "begins"])
def test_base_stations_stand_in_for_gps(read, has_gps):
    lines = []
    for at, time in enumerate(TIMES):
        lines += [gps(time)] if has_gps(at) else []
        lines += [base_station(time), vessel(time)]
    times, codes = read(lines)
    assert times == pytest.approx(TIMES, abs=30) and times[-1] == TIMES[-1] and not codes


def test_a_stuck_gps_is_carried_on_or_named(read):
    stuck = [[gps(T0, at=time), vessel(time)] for time in TIMES]
    assert read([line for lines in stuck for line in lines]) == ([T0] * 30, {"stuck_clock"})
    times, codes = read([line for time, lines in zip(TIMES, stuck) for line in (base_station(time), *lines)])
    assert times[-1] == TIMES[-1] and codes == {"stuck_clock"}


def test_stamps_are_believed_against_a_gps_that_disagrees(read):
    lines = [written(time, line) for time in TIMES for line in (gps(time - 1000), vessel(time))]
    assert read(lines) == (TIMES, {"clocks_disagree"})


def test_gps_is_believed_against_base_stations_that_disagree(read):
    lines = [line for time in TIMES for line in (gps(time), base_station(time - DAY), vessel(time))]
    assert read(lines) == (TIMES, {"clocks_disagree"})


def test_a_wrong_year_in_a_log_of_one_instant(read):
    assert read([written(said, vessel(T0)) for said in (T0, T0 + YEAR, T0)]) == ([T0] * 3, {"wrong_time_stamp"})


def test_the_picture_counts_what_was_overruled_up_to_its_time(tmp_path):
    stamps = with_error(2 * YEAR, [5, 20])
    (tmp_path / "log").write_text("\n".join(written(said, vessel(time)) for said, time in zip(stamps, TIMES)))

    def doubts(at):
        snapshot = snapshot_of(Log(str(tmp_path / "log")), at)
        assert snapshot.time == (at or TIMES[-1]) and len(snapshot.vessels) == 1
        return [(doubt.reason.code, doubt.times, doubt.last) for doubt in snapshot.doubts]

    assert doubts(TIMES[4]) == []
    assert doubts(TIMES[10]) == [("wrong_time_stamp", 1, TIMES[5])]
    assert doubts(None) == [("wrong_time_stamp", 2, TIMES[20])]
