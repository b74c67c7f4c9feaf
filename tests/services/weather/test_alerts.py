"""CAP alerts, as MeteoAlarm's JSON and as XML."""

import pytest
from pytest import approx

from inland_ecdis.ais import codes
from inland_ecdis.base import language
from inland_ecdis.base.errors import InputError
from inland_ecdis.services import formats
from tests.support.canals import JUNE_15
from tests.support.published_replies import alert, cap, feed, info, region
from tests.support.rivers import apart_m

EVERY_FORM = pytest.mark.parametrize("write", [feed, cap, lambda one: cap(one, "1.1")], ids=["json", "1.2", "1.1"])


def warning_of(*infos, write=feed, **more):
    (warning,) = formats.read([write(alert("a", *infos, **more))]).warnings
    return warning


def test_the_recorded_feed(shared):
    bulletin = formats.read([(shared / "services" / "weather" / "meteoalarm_de.json").read_bytes()])
    gusts, frost, all_clear = bulletin.warnings  # the fourth is a test
    assert (gusts.event, gusts.classification, gusts.areas[0].above_m) == ("gale-force gusts", 2, 1000)
    assert codes.known("weather_type", frost.weather_type) == "low temperature"
    assert [area.name for area in frost.areas] == ["Kreis Ludwigsburg", "Schwarzwald-Baar-Kreis"]
    assert all_clear.is_all_clear and len(all_clear.replaces) == 1 and "Deutscher Wetterdienst" in bulletin.credit


def test_the_types_are_not_the_numbers_of_fi_23():
    named = {
        number: codes.known("weather_type", warning_of(info(kind=f"{number}; x")).weather_type)
        for number in range(1, 16)
    }
    assert {number: name for number, name in named.items() if name} == {
        1: "wind",
        2: "snow and ice",
        3: "thunderstorm",
        4: "fog",
        5: "high temperature",
        6: "low temperature",
        8: "forest fire",
        10: "rain",
        12: "flood",
        13: "flood",
    }


@pytest.mark.parametrize(
    ("level", "severity", "expected"),
    [
        ("2; yellow", "Extreme", 1),
        ("3; orange", "Moderate", 2),
        ("4; red", None, 3),
        (None, "Extreme", 3),
        (None, "Unknown", None),
    ],
)
def test_the_colour_goes_before_the_severity(level, severity, expected):
    assert warning_of(info(level=level, severity=severity)).classification == expected


@pytest.mark.parametrize(
    ("event", "name"), [("Dense Fog Advisory", "fog"), ("STURMBÖEN", "wind"), ("Service notice", None)]
)
def test_without_a_type_the_event_tells(event, name):
    assert codes.known("weather_type", warning_of(info(kind=None, event=event), write=cap).weather_type) == name


@EVERY_FORM
def test_areas(write):
    area = region("Here", "DE1", polygon="50,7 50,8 51,8 50,7", circle="48.5,13.4 2")
    warning = warning_of(info(area, region("There", "DE2")), write=write)
    ring, circle = warning.areas[0].outlines
    assert ring[:3] == ((7, 50), (8, 50), (8, 51)) and [apart_m(place, (13.4, 48.5)) for place in circle] == approx(
        [2000] * 72
    )
    assert warning.areas[1].codes == (("EMMA_ID", "DE2"),) and (warning.start, warning.end) == (
        JUNE_15 - 3600,
        JUNE_15 + 3600,
    )


@pytest.mark.parametrize(
    "shape",
    [
        {"polygon": "50,7 50,8"},
        {"polygon": "91,7 50,8 51,8"},
        {"polygon": "nan,7 50,8 51,8"},
        {"circle": "50,7 -1"},
        {"circle": 4},
    ],
)
def test_a_bad_outline_is_counted_and_its_warning_stays(shape):
    bulletin = formats.read([feed(alert("a", info({"areaDesc": "Here", **shape})), 5)])
    assert bulletin.warnings[0].areas[0][:2] == ("Here", ()) and sum(bulletin.problems.values()) == 2


@EVERY_FORM
@pytest.mark.parametrize("status", ["Test", "Exercise", "System", "Draft"])
def test_what_is_not_actual_neither_warns_nor_withdraws(write, status):
    replies = [
        write(alert("b", info(), status=status, msgType=kind, references="s,a,t")) for kind in ("Alert", "Cancel")
    ]
    assert formats.read(replies).warnings == ()


@pytest.mark.parametrize(
    ("user", "given", "chosen"),
    [("nl", "fr-BE en-GB nl-BE", "nl-BE"), ("de", "fr-BE en-GB", "en-GB"), ("de", "hu-HU sk", "hu-HU")],
)
def test_the_language(user, given, chosen, monkeypatch):
    monkeypatch.setattr(language, "_translate", lambda text, _: user if text == "en" else text)
    assert warning_of(*(info(language=code, event=code) for code in given.split())).event == chosen


def test_two_infos_in_one_language_are_two_warnings():
    found = formats.read([cap(alert("a", info(), info(kind="4; fog"), info(language="de")))]).warnings
    assert [warning.weather_type for warning in found] == [1, 5]


@pytest.mark.parametrize(
    "reply",
    [
        cap(alert("a", info()))[:-20],
        cap(alert("a", info())).replace(b"<alert", b'<!DOCTYPE a [<!ENTITY b "c">]><alert'),
        b'<feed xmlns:cap="urn:oasis:names:tc:emergency:cap:1.2"><entry/></feed>',
        feed(alert("a", info()))[:-20],
    ],
    ids=range(4),
)
def test_an_unusable_reply_is_refused(reply):
    with pytest.raises(InputError):
        formats.read([reply])


def test_a_calm_day_is_no_failure():
    assert formats.read([feed()]).warnings == ()
