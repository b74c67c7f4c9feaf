"""EuRIS's replies, and how its pages are asked for."""

from datetime import datetime, timezone

import pytest

from inland_ecdis.services import formats
from inland_ecdis.services.fetch import ServiceError, Web
from inland_ecdis.services.levels import euris
from tests.support.canals import JUNE_15
from tests.support.published_replies import page, series
from tests.support.web_server import WEB_PAGE, Response, WebServer, cut_off, stalled


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(Web, "pause", lambda _, seconds: seconds and taken.append(seconds))
    return taken


def paged(count):
    def answer(request):
        skip = int(request.query.get("$skip", 0))
        return page(*(series(f"G{number}") for number in range(count)[skip : skip + int(request.query["$top"])]))

    return answer


def test_the_recorded_reply(shared):
    bulletin = formats.read([(shared / "services" / "levels" / "euris-timeseries.json").read_bytes()])
    (level,) = bulletin.levels
    assert (level.name, level.level_m, level.datum, level.isrs) == (
        "Nijmegen haven",
        5.42,
        "NAP",
        "NLNIJ006561095800006",
    )
    assert level.measured == datetime(2026, 6, 4, 4, tzinfo=timezone.utc).timestamp()
    assert level.trend is None and level.reference_m is None
    assert bulletin.credit.startswith("API/Service ") and bulletin.credit.endswith(
        " incorporated from EuRIS (eurisportal.eu)"
    )


def test_each_parameter_is_what_it_is():
    bulletin = euris.read([page(*(series(kind, kind=kind) for kind in ("WAL", "LSD", "VER", "DIS")), "junk")])
    assert [(level.name, level.is_least_depth) for level in bulletin.levels] == [("WAL", False), ("LSD", True)]
    assert [(each.name, each.clearance_m) for each in bulletin.clearances] == [("VER", 5.42)]
    assert sum(bulletin.problems.values()) == 1


@pytest.mark.parametrize(
    ("more", "name", "expected"),
    [
        ({"measuredAt": "2026-06-15T12:00:00.9924886+02:00"}, "measured", JUNE_15),
        ({"dataUnit": "m", "value": 5.42}, "level_m", 5.42),
        ({"dataUnit": None, "unit": "cm"}, "level_m", 5.42),
        ({"dataUnit": None}, "level_m", None),
        ({"value": None}, "level_m", None),
        ({"trend": -3, "trendTimeDeltaMinutes": 60}, "trend", "falling"),
        ({"trend": 0, "trendTimeDeltaMinutes": 60}, "trend", "steady"),
        ({"dataReferenceLevel": "LDC"}, "reference_m", 0),
        ({"dataReferenceLevel": "HSW"}, "reference_m", None),
        ({"dataReferenceLevel": "ZPG"}, "datum", None),
        ({"locationName": "A\x00\nB"}, "name", "A B"),
    ],
)
def test_one_value(more, name, expected):
    assert getattr(euris.read([page(series("A", **more))]).levels[0], name) == expected


@pytest.mark.parametrize("count", [0, 200, 250])
def test_pages_of_100_at_under_100_a_minute(count, pauses):
    with WebServer({"/t": paged(count)}) as server:
        replies = euris.ask(Web(), server.url("/t?$filter=countryCode eq 'NL'"))
    assert len(formats.read(replies).levels) == count and len(server.requests) == count // 100 + 1
    assert {request.query["$filter"] for request in server.requests} == {"countryCode eq 'NL'"}
    assert len(pauses) == count // 100 and all(seconds > 0.6 for seconds in pauses)


def test_a_link_is_followed_only_on_the_same_server(pauses):
    with WebServer() as other, WebServer() as server:
        server.answers = {
            "/t": [page(series("A"), link="/u"), page(series("C"))],
            "/u": page(series("B"), link=other.url("/v")),
        }
        assert [level.name for level in euris.read(euris.ask(Web(), server.url("/t"))).levels] == ["A", "B", "C"]
    assert not other.requests and server.requests[-1].query["$skip"] == "2"


@pytest.mark.parametrize(
    ("second", "words"),
    [
        (Response(status=429, headers={"Retry-After": 30}), "too often"),
        (WEB_PAGE, "web page"),
        (b'{"error": "no"}', "no list of items"),
        (b"", "empty"),
        (cut_off(page(series("B"))), "cut off"),
        (stalled(), "in time"),
        (b" " * 3_000_000, "larger"),
        (page(series("B"), link="/t"), "same page"),
        (lambda request: page(series(request.target), link=request.target + "0"), "more than 60 pages"),
    ],
    ids=range(9),
)
def test_a_bad_page_fails_the_whole(second, words, pauses):
    answers = {"/t": [page(series("A"), link="/t?n=1"), second]}
    with WebServer(answers) as server, pytest.raises(ServiceError, match=words) as raised:
        euris.ask(Web(idle_s=1 if words == "in time" else 60), server.url("/t"))
    assert raised.value.retry_after_s == (30 if words == "too often" else None)
