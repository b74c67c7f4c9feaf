"""PEGELONLINE's replies: recorded ones, and constructed ones for each trap."""

from datetime import datetime, timezone

import pytest

from inland_ecdis.base.errors import InputError
from inland_ecdis.services import formats
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.levels import pegelonline
from tests.support.canals import JUNE_15
from tests.support.published_replies import encoded, station, stations
from tests.support.web_server import WEB_PAGE, WebServer


def test_the_recorded_replies(shared):
    folder = shared / "services" / "levels"
    passau, eder, dresden = formats.read([(folder / "pegelonline-2026-ABRIDGED.json").read_bytes()]).levels
    assert passau[2:7] == (
        "PASSAU DONAU",
        3.87,
        datetime(2026, 10, 23, 13, tzinfo=timezone.utc).timestamp(),
        13.459076,
        48.576133,
    )
    assert (passau.reference_name, passau.reference_m, passau.high_water_m) == ("RNW", 4.15, 7.8)
    assert (eder.level_m, dresden.level_m, dresden.reference_m) == (219.48, 0.63, None)
    hanau = formats.read([(folder / "pegelonline-bridge-clearance.json").read_bytes()])
    assert not hanau.levels and [(each.clearance_m, each.lon, each.km) for each in hanau.clearances] == [
        (7.15, None, 56.398)
    ]
    old = formats.read([(folder / "pegelonline-stations-old.json").read_bytes()])
    assert len(old.levels) == 605 and {level.level_m for level in old.levels} == {None} and not old.problems


def test_the_level_need_not_be_the_first_series():
    flow_first, only_flow = station("A", value=63), station("B", value=95.8, series="Q", unit="m³/s")
    flow_first["timeseries"].insert(0, only_flow["timeseries"][0])
    assert [(level.name, level.level_m) for level in pegelonline.read([stations(flow_first, only_flow)]).levels] == [
        ("A", 0.63)
    ]


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [(-12, "cm", (-0.12, None, 4.15)), (2.5, "m+PNP", (2.5, None, 4.15)), (56.3, "m+NN", (56.3, "NN", None))],
)
def test_a_reference_counts_only_on_the_scale_of_the_level(value, unit, expected):
    (level,) = pegelonline.read([stations(station("A", value=value, unit=unit, marks={"GlW": 415}))]).levels
    assert (level.level_m, level.datum, level.reference_m) == expected


def test_only_the_level_of_the_depths_is_a_reference():
    (level,) = pegelonline.read([stations(station("A", marks={"TuGLW": 190, "MNW": 65, "HSW": 640}))]).levels
    assert (level.reference_m, level.high_water_m) == (None, 6.4)


@pytest.mark.parametrize(
    "fault",
    [{"unit": "ft"}, {"value": 99999}, {"value": "high"}, {"value": True}, {"value": float("nan")}, {"value": 10**400}],
)
def test_what_cannot_be_read_is_unknown_and_counted(fault):
    bulletin = pegelonline.read([stations(station("A", **fault), 7, station("B"))])
    assert [level.level_m for level in bulletin.levels] == [None, 3.87] and sum(bulletin.problems.values()) == 2


@pytest.mark.parametrize("place", [None, (0, 0), (181, 50), ("east", 50)])
def test_a_station_without_a_position_is_kept(place):
    (level,) = pegelonline.read([stations(station("A", place))]).levels
    assert (level.lon, level.lat, level.level_m) == (None, None, 3.87)


def test_a_time_without_an_offset_is_unknown():
    bulletin = pegelonline.read([stations(station("A")).replace(b':00Z"', b':00"')])
    assert bulletin.levels[0].measured is None and sum(bulletin.problems.values()) == 1


@pytest.mark.parametrize(
    "reply", [b"", WEB_PAGE, stations(station("A"))[:-9], b'{"status": 500}', b"[" * 100_000], ids=range(5)
)
def test_an_unusable_reply_is_refused(reply):
    with pytest.raises(InputError):
        pegelonline.read([reply])


def test_it_asks_for_the_readings_and_keeps_the_filter():
    with WebServer({"/stations.json": b"[]"}) as server:
        replies = pegelonline.ask(Web(), server.url("/stations.json?waters=RHEIN,MÜRITZ"))
    included = dict.fromkeys(("includeTimeseries", "includeCurrentMeasurement", "includeCharacteristicValues"), "true")
    assert server.requests[0].query == {"waters": "RHEIN,MÜRITZ", **included}
    assert formats.read(replies).levels == ()


def test_the_history_is_in_metres_and_in_order():
    listed = [
        {"timestamp": "2026-06-15T12:15:00+02:00", "value": 390},
        {"timestamp": "2026-06-15T10:00:00Z", "value": 387},
        {},
    ]
    with WebServer({"/v2/stations/%2E%2E%2Fa/W/measurements.json": encoded(listed)}) as server:
        readings = pegelonline.history(Web(), server.url("/v2/stations.json?waters=RHEIN"), "../a", "cm")
    assert readings == [(JUNE_15, 3.87), (JUNE_15 + 900, 3.9)] and server.requests[0].query == {"start": "P7D"}
