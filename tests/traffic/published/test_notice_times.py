"""When a limitation holds. Belgium is at UTC+2 until 25 October 2026, and 15 June is a Monday."""

import math
from datetime import datetime

import pytest
from pytest import approx

from inland_ecdis.services.notices import nts
from inland_ecdis.traffic.published.notice_times import is_certain, next_spell
from tests.support.skipper_notices import at, document, ftm, geo, limitation, period

BRUSSELS = 4.35, 50.85
BY_DAY = {"start": "08:00:00", "end": "16:00:00"}


def utc(text):
    return math.inf if text is None else datetime.fromisoformat(f"2026-{text}+00:00").timestamp()


def closure(*periods, country="BE"):
    file = document(ftm(at(geo("A", "LCK"), limitation("OBSTRU", periods=periods))), country=country)
    (notice,) = nts.read([file]).notices
    return notice, notice.places[0].limitations[0]


@pytest.mark.parametrize(
    ("periods", "now", "start", "end"),
    [
        ([period(last="2026-06-30", **BY_DAY)], "06-20T01:00", "06-15T06:00", "06-30T14:00"),
        ([period(**BY_DAY)], "06-20T01:00", "06-15T06:00", None),
        ([period(last="2026-06-15")], "06-14T01:00", "06-14T22:00", "06-15T22:00"),
        ([period(last="2026-06-16", start="18:00:00", end="00:00:00")], "06-15T01:00", "06-15T16:00", "06-15T22:00"),
        ([period(last="2026-06-15", start="18:00:00", end="24:00:00")], "06-15T01:00", "06-15T16:00", "06-15T22:00"),
        ([period(**BY_DAY, interval="DAY")], "06-20T14:00", "06-21T06:00", "06-21T14:00"),
        ([period(**BY_DAY, interval="DAY")], "10-25T01:00", "10-25T07:00", "10-25T15:00"),
        ([period(start="21:00:00", end="05:00:00", interval="DAY")], "06-17T02:00", "06-16T19:00", "06-17T03:00"),
        ([period(**BY_DAY, interval="WRK")], "06-19T15:00", "06-22T06:00", "06-22T14:00"),
        ([period(interval="WRD")], "06-15T10:00", "06-14T22:00", "06-19T22:00"),
        ([period(interval="WKN")], "06-15T10:00", "06-19T22:00", "06-21T22:00"),
        ([period(**BY_DAY, interval=day) for day in ("MON", "THU")], "06-15T15:00", "06-18T06:00", "06-18T14:00"),
        ([period(), period(last="2026-06-16", interval="EXC")], "06-15T10:00", "06-16T22:00", None),
        ([period(), period("2026-06-18", "2026-06-18", interval="EXC")], "06-15T10:00", "06-14T22:00", "06-17T22:00"),
    ],
)
def test_periods(periods, now, start, end):
    assert next_spell(*closure(*periods), utc(now)) == (utc(start), utc(end))


def test_after_its_last_day_nothing_comes():
    assert next_spell(*closure(period(last="2026-06-16", **BY_DAY, interval="DAY")), utc("06-16T14:00")) is None


def test_romania_is_an_hour_ahead():
    assert next_spell(*closure(period(**BY_DAY), country="RO"), utc("06-15T01:00")).start == utc("06-15T05:00")


def test_day_and_night_go_by_the_sun():
    """On 21 June it rises over Brussels at 05:29 and sets at 22:00."""
    day, night = (next_spell(*closure(period(interval=code)), utc("06-21T12:00"), BRUSSELS) for code in ("DTI", "NTI"))
    assert [*day, *night] == approx(
        list(map(utc, ("06-21T03:29", "06-21T20:00", "06-21T20:00", "06-22T03:29"))), abs=300
    )


@pytest.mark.parametrize(
    "odd", [period(interval="RVI"), period(interval="NEW"), period("15.6.26"), period(last="2026-01-01")]
)
def test_what_is_not_understood_may_hold(odd):
    notice, limited = closure(odd)
    assert not is_certain(limited)
    assert next_spell(notice, limited, utc("06-20T10:00")).start < utc("06-20T10:00")
