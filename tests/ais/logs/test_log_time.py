"""Dates in doubt, the change of the clocks, Gatehouse headers and the clock of base stations."""

import io
import os
import sys
from zoneinfo import ZoneInfo

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base.errors import InputError
from tests.support.sentences import OTHER, SHORE, T0, checked, header, pack, parts, position, rmc, sentence, static

GOOD = sentence(position())
PARIS = ZoneInfo("Europe/Paris")
DAY = 86_400
AUTUMN = 1_477_785_600  # 2016-10-30T00:00:00Z, which is 02:00 summer time in Paris


@pytest.fixture(params=["file", "standard input"])
def read(request, tmp_path, monkeypatch):
    """The vessel's times, and the log."""

    def of(*lines, **options):
        data = "\n".join(lines).encode()
        (tmp_path / "log").write_bytes(data)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        log = Log(str(tmp_path / "log") if request.param == "file" else "-", **options)
        return [each.time for each in log.reports() if getattr(each.report, "mmsi", 0) == OTHER], log

    return of


def at(*stamps):
    return [f"{each} {GOOD}" for each in stamps]


def station(seconds, mmsi=SHORE, date=(2016, 3, 31), repeat=0):
    """Message 4, so many seconds after 10:00."""
    clock = 10 + seconds // 3600, seconds // 60 % 60, seconds % 60
    fields = zip((38, 52, 56, 61, 66, 72), (14, 4, 5, 5, 6, 6), (*date, *clock))
    return sentence(pack(168, *header(4, mmsi, repeat), *fields))


@pytest.mark.parametrize(("first", "last"), [("01/04", "13/04"), ("04/01", "04/13")])
def test_a_late_line_settles_the_order(read, first, last):
    times, _ = read(*at(f"{first}/2016 10:00:00") * 1500, *at(f"{last}/2016 10:00:00"))
    assert times == [T0 + DAY] * 1500 + [T0 + 13 * DAY]


@pytest.mark.parametrize(("first", "last", "order"), [("01/04", "02/04", "day"), ("04/01", "04/02", "month")])
def test_running_through_midnight_settles_the_order(read, first, last, order):
    times, log = read(*at(f"{first}/2016 23:59:00", f"{last}/2016 00:01:00"))
    assert times == [T0 + DAY + 14 * 3600 - 60, T0 + DAY + 14 * 3600 + 60]
    assert f"read {order}-first" in log.notes[0]


@pytest.mark.parametrize("told", [rmc(date="010416"), station(0, date=(2016, 4, 1))])
@pytest.mark.parametrize("date", ["01/04/2016", "04/01/2016", "01/04/16"])
def test_the_date_in_a_message_settles_the_order(read, date, told):
    assert read(*at(f"{date} 10:00:00"), f"{date} 10:00:00 {told}")[0] == [T0 + DAY]


@pytest.mark.parametrize(
    ("stamps", "cause"),
    [
        (["01/04/2016 10:00", "02/04/2016 10:00"], "day-first or month-first"),
        (["13/04/2016 10:00", "04/14/2016 10:00"], "04/14/2016.* not day-first"),
        (["17/03/16 10:00"], "day-first or year-first"),
    ],
)
def test_what_the_file_does_not_settle_is_refused(read, stamps, cause):
    with pytest.raises(InputError, match=cause):
        read(*at(*stamps))


def test_a_live_pipe_is_not_waited_for(monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.logs.log_files.PIPE_PATIENCE_S", -1)
    out, into = os.pipe()
    with open(out) as stdin, open(into, "w") as feed:
        monkeypatch.setattr(sys, "stdin", stdin)
        print(*at("01/04/2016 10:00"), file=feed, flush=True)
        with pytest.raises(InputError, match="day-first or month-first"):
            next(Log("-").lines())


@pytest.mark.parametrize(
    "stamp",
    ["3/31/16 10:00", "31.03.16 10:00:00", "31-Mar-16 10:00", "Thu Mar 31 10:00:00 2016", '"2016-03-31", "10:00:00",'],
)
def test_more_forms_of_stamp(read, stamp):
    assert read(*at(stamp))[0] == [T0]


def test_unix_time_as_a_spreadsheet_formats_it(read):
    assert read(*at('"1,459,418,401",', "1.459.418.402;", "1.459418403E+09,"))[0] == [T0 + 1, T0 + 2, T0 + 3]


def test_a_missing_stamp_is_told(read):
    times, log = read(*at("NaN,", T0))
    assert times == [T0, T0] and "no stamp" in log.notes[0]


def test_the_seconds_of_one_minute(read):
    times, log = read(*at(*(f"2016-03-31 10:00:{each}" for each in ("07", "09.5", "10.5", "59", "75", "08+01:00"))))
    assert (times, log.skipped) == ([T0 + 7, T0 + 9.5, T0 + 10.5, T0 + 59, T0 + 8 - 3600], {"bad time stamp": 1})


def test_day_numbers_of_a_spreadsheet(read):
    """2016-01-01 is day 42370, and 31 March comes 90 days later."""
    times, log = read(*at("42460.41666667,", "42460,41678241;", "42460.41689815,", "42460.5,"))
    assert times == [T0, T0 + 10, T0 + 20, T0 + 7200] and "day numbers" in log.notes[0]


@pytest.mark.parametrize("stamps", [("10:00:00", "10:00:09"), ("42460.416667", "42461.916667"), ("1.45942E+09,",) * 2])
def test_a_stamp_without_a_date_is_told_and_not_used(read, stamps):
    times, log = read(*at(*stamps))
    assert times == [None, None] and f"'{stamps[0].strip(',')}' are not used" in log.notes[0]


@pytest.mark.parametrize(
    ("clocks", "minutes"),
    [
        (["02:30", "02:59", "03:00"], [90, 119, 120]),
        (["02:30", "02:59", "02:01", "03:00"], [30, 59, 61, 120]),
        (["01:59", "02:50", "02:00", "02:55"], [-1, 50, 60, 115]),
    ],
)
def test_the_hour_that_comes_twice(read, clocks, minutes):
    times, _ = read(*at(*(f"2016-10-30 {each}:00" for each in clocks)), zone=PARIS)
    assert times == [AUTUMN + 60 * each for each in minutes]


def test_the_hour_that_never_was(read):
    times, log = read(*at("2016-03-27 02:30:00", "2016-03-31 12:00:00"), zone=PARIS)
    assert (times, log.skipped) == ([T0], {"bad time stamp": 1}) and "no 2016-03-27 02:30" in log.notes[0]


def test_a_wrong_or_unknown_zone_is_told(read):
    lines = [f"2016-03-31 12:00:{each} {station(each)}" for each in (10, 20, 30)]
    assert "2 h 00 min ahead" in read(*lines)[1].notes[0]
    assert read(*lines, zone=PARIS)[1].notes == []
    assert "zone EDT is not known" in read(*at("2016-03-31 06:00:00 EDT"))[1].notes[0]


def gatehouse(second, source, checksum):
    return checked(f"PGHP,1,2016,3,31,10,0,{second},50,219,,{source},1,{checksum}")


def test_gatehouse_gives_time_and_source(read, tmp_path):
    nameless = checked(GOOD[1:-3].replace("AIVDM", "--VDM"), "!")
    lines = gatehouse(1, 2190047, GOOD[-2:]), GOOD, gatehouse(2, "", "00"), *parts(static())
    times, log = read(*lines, gatehouse(3, 7, "00"), nameless, zone=PARIS)
    assert (times, log.skipped) == ([T0 + 1.05, T0 + 2.05, T0 + 3.05], {})
    assert [each.source for each in Log(str(tmp_path / "log")).lines()] == ["2190047", "219", "219", "7"]


def test_a_gatehouse_header_does_not_date_another_message(read):
    assert read(gatehouse(1, 7, GOOD[-2:]), GOOD, gatehouse(9, 7, "ZZ"), GOOD)[0] == [T0 + 1.05] * 2


def ticking(*others, count=6):
    return [line for n in range(count) for line in (station(10 * n), *(each(n) for each in others), GOOD)]


def test_a_base_station_is_the_clock(read):
    times, log = read(GOOD, *ticking())
    assert times == [T0, *range(T0, T0 + 60, 10)] and "clock is that of its base stations" in log.notes[0]


@pytest.mark.parametrize(
    "wrong",
    [
        lambda n: station(7200, 2_110_009),
        lambda n: station(10 * n, 2_110_009, (1996, 8, 15)),
        lambda n: station(10 * n, 2_110_009, (4161, 3, 31)),
        lambda n: station(10 * n, 2_110_009, (0, 0, 0)),
        lambda n: station(7200 + 10 * n, 211_000_009),
        lambda n: station(7200 + 10 * n, 2_110_009, repeat=1),
    ],
    ids=["stands still", "week rollover", "future", "not available", "a ship", "repeated"],
)
def test_an_implausible_station_changes_nothing(read, wrong):
    assert read(*ticking(wrong))[0] == list(range(T0, T0 + 60, 10))


def test_the_majority_of_stations_wins_and_a_tie_is_no_clock(read):
    def ahead(n):
        return station(3600 + 10 * n, 2_110_009)

    assert read(*ticking(ahead, lambda n: station(10 * n, 2_110_002)))[0] == list(range(T0, T0 + 60, 10))
    times, log = read(*ticking(ahead))
    assert times == [None] * 6 and log.period is None and "disagree" in log.notes[0]


@pytest.mark.parametrize("place", [0, 6, 12])
@pytest.mark.parametrize("date", [(2016, 4, 30), (2015, 3, 31)])
def test_one_wild_report_changes_nothing(read, place, date):
    lines = ticking()
    lines.insert(place, station(25, date=date))
    times, log = read(*lines)
    assert (times, log.period) == (list(range(T0, T0 + 60, 10)), (T0, T0 + 50))


def test_a_short_feed_with_late_lines_stays_one_instant(read):
    times, log = read(*ticking(count=18), station(40), GOOD, station(180))
    assert set(times) == {None} and "out of order" in log.notes[0]


def test_lines_far_from_any_report_never_look_fresh(read):
    times, log = read(*ticking(), *[GOOD] * 100)
    assert set(times) == {None} and "last 101 lines" in log.notes[0]
    times, log = read(*[GOOD] * 100, *ticking())
    assert times == [None] * 100 + list(range(T0, T0 + 60, 10)) and "100 lines before" in log.notes[0]


def test_the_clock_runs_on_past_the_lines_held_in_memory(read, monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.logs.look_ahead.LOOK_AHEAD", 10)
    assert read(*ticking(count=600))[0] == list(range(T0, T0 + 6000, 10))


def test_the_own_receiver_beats_the_stations(read):
    assert set(read(*ticking(), rmc("150000"))[0]) == {T0 + 5 * 3600}


@pytest.mark.parametrize("name", ["antwerp.nmea", "worldwide.nmea"])
def test_the_merged_feeds_stay_one_instant(shared, name):
    assert {each.time for each in Log(str(shared / "data/ais" / name)).lines()} == {None}
