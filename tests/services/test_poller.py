"""Sources over a connection that comes and goes."""

import shutil
import threading
import time
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass_environment

import pytest

from inland_ecdis.services import asking, poller
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.poller import Poller, wait_after
from inland_ecdis.services.recorded import digest_of
from inland_ecdis.services.sources import known_sources, own_source
from inland_ecdis.traffic.alarms.alarm import CAUTION
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.published import store
from inland_ecdis.traffic.published.bulletin import Bulletin, SourceStatus
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.wording.sources import source_advice, source_caution, source_line
from tests.feeds.loopback import until
from tests.support import skipper_notices as nts
from tests.support.paths import STORED
from tests.support.sentences import T0
from tests.support.source_replies import NO_WARNINGS, gale, stations
from tests.support.web_server import WEB_PAGE, Response, WebServer, cut_off, stalled

GOOD = stations(250, T0)


@pytest.fixture
def server():
    with WebServer({"/levels": GOOD, "/weather": gale(T0, T0 + 3600)}) as running:
        yield running


@pytest.fixture
def polling(tmp_path):
    made = []

    def start(*sources, web=None):
        made.append(Poller(tmp_path / "kept"))
        made[-1].choose(sources, web or Web())
        return made[-1]

    yield start
    for running in made:
        running.stop()


def levels_of(server, every_s=900.0):
    return known_sources()["pegelonline"]._replace(address=server.url("/levels"), every_s=every_s)


def answered(running):
    return until(lambda: running.statuses()[0].bulletin and running.statuses()[0])


def failed(running):
    return until(lambda: running.statuses()[0].problem and running.statuses()[0])


def test_no_test_can_reach_a_listed_service(no_real_service):
    for source in known_sources().values():
        address = urlsplit(source.address)
        assert getproxies()[address.scheme] == no_real_service.url() and not proxy_bypass_environment(address.netloc)


def test_a_request_holds_only_the_address_and_what_is_to_be_included(server, polling):
    assert answered(polling(levels_of(server))).bulletin.levels[0].level_m == 2.5
    [request] = server.requests
    assert request.body == b"" and set(request.query.values()) == {"true"}


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (b"", "empty"),
        (b"[]", "list of gauges is empty"),
        (b"[1, 2]", "127.0.0.1"),
        (WEB_PAGE, "web page"),
        (cut_off(GOOD), "cut off"),
        (GOOD[:-20], "127.0.0.1"),
        (Response(status=503), "HTTP 503"),
        (Response(headers={"Content-Length": 2**31}), "larger than"),
        (stalled(GOOD), "no answer in time"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_reply_never_replaces_the_last_good_one(server, polling, bad, cause):
    running = polling(levels_of(server))
    good = answered(running)
    server.answers["/levels"] = bad
    running.choose([levels_of(server)], Web(idle_s=0.3 if "in time" in cause else 30))
    running.ask_now()
    status = failed(running)
    assert cause in status.problem and (status.bulletin, status.fetched) == (good.bulletin, good.fetched)
    running.stop()

    asked = len(server.requests)
    restarted = answered(polling(levels_of(server)))
    assert (restarted.bulletin, restarted.fetched) == (good.bulletin, good.fetched)
    assert len(server.requests) == asked  # its interval holds across a restart


def test_it_asks_again_by_itself_and_recovers(server, polling):
    server.answers["/levels"] = [Response(status=500), GOOD, stations(260, T0 + 900)]
    running = polling(levels_of(server, every_s=0.02))
    until(lambda: answered(running).bulletin.levels[0].level_m == 2.6)
    assert running.statuses()[0].problem == ""


def test_the_end_of_the_warnings_is_an_answer_but_a_reply_of_another_kind_is_not(server, polling):
    running = polling(own_source("weather", server.url("/weather")))
    assert len(answered(running).bulletin.warnings) == 1
    server.answers["/weather"] = b"[]"
    running.ask_now()
    assert len(failed(running).bulletin.warnings) == 1
    server.answers["/weather"] = NO_WARNINGS
    running.ask_now()
    until(lambda: not running.statuses()[0].bulletin.warnings)


def test_the_waits_double_up_to_the_interval():
    assert [wait_after(failures, 900) for failures in (0, 1, 2, 3, 5, 6, 10_000)] == [900, 30, 60, 120, 480, 900, 900]


def test_retry_after_holds_against_the_user_and_for_the_whole_service(server, polling):
    server.answers["/levels"] = Response(status=429, headers={"Retry-After": 3600})
    first, weather = levels_of(server, every_s=0.01), own_source("weather", server.url("/weather"))
    running = polling(first)
    failed(running)
    running.choose([first, first._replace(address=server.url("/levels?waters=MAIN")), weather], Web())
    for count in range(1, 4):  # the other service gives the first ample time to ask again
        until(lambda count=count: [request.path for request in server.requests].count("/weather") >= count)
        until(lambda: running.statuses()[2].bulletin)
        running.ask_now()
    assert [request.path for request in server.requests].count("/levels") == 1


def test_a_stalled_server_holds_up_neither_another_source_nor_the_stop(server, polling):
    server.answers["/levels"] = stalled()
    running = polling(own_source("weather", server.url("/weather")), levels_of(server))
    answered(running)
    until(lambda: len(server.requests) == 2)
    assert running.statuses()[1].state(time.time()) == "asking"
    running.stop()
    until(lambda: not any(thread.name == "Inland ECDIS source" for thread in threading.enumerate()))


@pytest.mark.parametrize("damage", [b"", b"{", b'{"version": 1, "entries": {"fetched_s": 1, "packed": "AAAA"}}'])
def test_a_damaged_kept_reply_is_asked_for_again(server, polling, tmp_path, damage):
    running = polling(levels_of(server))
    answered(running)
    running.stop()
    [kept] = (tmp_path / "kept").iterdir()
    kept.write_bytes(damage)
    assert answered(polling(levels_of(server))).bulletin.levels and len(server.requests) == 2


def test_a_reply_that_cannot_be_kept_is_shown_and_says_so(server, polling, tmp_path):
    (tmp_path / "kept").write_text("a file in the folder's place")
    running = polling(levels_of(server))
    assert answered(running).problem == "" and "cannot be written" in until(running.keeping_problem)


def test_a_folder_is_read_again_when_it_changes_and_a_bad_file_costs_only_itself(polling, tmp_path, monkeypatch):
    monkeypatch.setattr(poller, "FILES_EVERY_S", 0.01)
    folder = tmp_path / "inbox"
    folder.mkdir()
    running = polling(own_source("levels", str(folder)))
    assert "empty" in failed(running).problem
    for name, content in (("page.json", WEB_PAGE), (".hidden", b"x"), ("a.json", GOOD), ("b", gale(T0, T0 + 60))):
        (folder / name).write_bytes(content)
    until(lambda: answered(running).bulletin.warnings)
    bulletin = running.statuses()[0].bulletin
    assert len(bulletin.levels) == 1 and list(bulletin.problems) == ["page.json: it is a web page, and holds no data"]


def test_an_internal_error_is_a_failure_and_the_thread_goes_on(server, polling, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(asking, "ask", lambda *_: 1 / 0)
        running = polling(levels_of(server))
        assert "ZeroDivisionError" in failed(running).problem
    running.ask_now()
    assert answered(running).problem == ""


def test_placing_never_holds_up_a_snapshot(server, polling, monkeypatch):
    running, may_place, surroundings = polling(levels_of(server)), threading.Event(), Surroundings()
    answered(running)
    real = store.PlacedLevels
    monkeypatch.setattr(
        store, "PlacedLevels", lambda levels, *more: (levels and may_place.wait(), real(levels, *more))[1]
    )
    picture = Picture()
    picture.bulletins = store.LiveBulletinStore(lambda _: running.statuses())
    assert [source.state(T0) for source in picture.snapshot(T0, None, surroundings).sources] == ["asking"]
    may_place.set()
    until(lambda: picture.snapshot(T0, None, surroundings).sources[0].bulletin)
    assert picture.bulletins.at(T0, surroundings) is picture.bulletins.at(T0 + 1, surroundings)


NONE = SourceStatus("NtS", "notices", Bulletin(), T0, 1800)


@pytest.mark.parametrize(
    ("source", "age_s", "line", "caution"),
    [
        (NONE, 60, "no notices · received 1 min 00 s ago", ""),
        (NONE._replace(problem="no link"), 5400, "no notices · received 1 h 30 min ago · could not ask: no link", ""),
        (
            NONE,
            7200,
            "OUTDATED · no notices · received 2 h 00 min ago",
            "Notices to Skippers outdated: NtS, 2 h 00 min ago",
        ),
        (NONE, -7200, "OUTDATED · no notices · age unknown", "Notices to Skippers outdated: NtS, age unknown"),
        (
            SourceStatus("NtS", "notices", problem="no link"),
            0,
            "could not ask: no link",
            "Notices to Skippers unknown: could not ask NtS",
        ),
    ],
)
def test_no_notices_and_could_not_ask_never_look_alike(source, age_s, line, caution):
    assert (source_line(source, T0 + age_s), source_caution(source, T0 + age_s)) == (line, caution)
    alarms = Lookout().check(Snapshot(T0 + age_s, sources=[source, source._replace(name="other")]), Limits())
    quiet = [("Outdated or unknown: Notices to Skippers", CAUTION, False)] if caution else []
    assert [(alarm.text, alarm.priority, alarm.waits) for alarm in alarms] == quiet


def test_a_kept_reply_of_format_1_is_shown_with_its_age_while_there_is_no_connection(server, polling, tmp_path):
    server.answers.clear()
    (tmp_path / "kept").mkdir()
    shutil.copy(STORED / "kept-reply-1.json", tmp_path / "kept" / f"{digest_of(server.url('/levels'))}.json")
    status = failed(polling(levels_of(server)))
    assert status.bulletin.levels[0].level_m == 2.5 and status.age_s(T0 + 7200) == 7200
    assert status.state(T0 + 7200) == "outdated"


@pytest.mark.parametrize("failing", [{"ICEM": Response(status=500)}, {"WRM": Response(status=429)}])
def test_ice_stays_with_a_caution_while_only_its_request_fails(server, polling, failing):
    lock, reach = nts.at(nts.geo("Alder", "LCK")), nts.geo("Aa", "FWY", (7.0, 50.0), (7.1, 50.0))
    by_kind = {
        "FTM": nts.result(nts.ftm(lock, number=7)),
        "ICEM": nts.result(nts.icem(reach, ice_situation_code="NON")),
    }
    server.answers["/nts"] = lambda request: next(
        (reply for kind, reply in by_kind.items() if f">{kind}<".encode() in request.body), nts.result()
    )
    running = polling(own_source("notices", server.url("/nts")))
    answered(running)

    def after(**changes):
        before = running.statuses()[0].fetched
        by_kind.update(changes)
        running.ask_now()
        until(lambda: running.statuses()[0].fetched != before)
        status = running.statuses()[0]._replace(name="NtS")
        return sorted(notice.id[-1] for notice in status.bulletin.notices), source_caution(status, time.time())

    for number in "89":  # the fairway messages go on changing
        changed = after(FTM=nts.result(nts.ftm(lock, number=number)), **failing)
        assert changed == (["1", number], "Notices to Skippers incomplete: NtS")
    assert source_line(running.statuses()[0], time.time()).startswith("INCOMPLETE")
    assert after(ICEM=nts.result(), WRM=nts.result()) == (["9"], "")


def test_a_request_that_hangs_is_shown_as_under_way(server, polling):
    source = levels_of(server)
    running = polling(source)
    status = answered(running)
    until(lambda: not running.is_asking(source))
    server.answers["/levels"] = stalled()
    running.ask_now()
    until(lambda: running.is_asking(source))
    assert source_line(status, status.fetched, is_asking=True) == "gauges: 1 · received 0 s ago · asking…"


def test_meteoalarm_asks_for_outlines_before_there_is_a_warning():
    calm = SourceStatus("MeteoAlarm", "weather", Bulletin(), format="meteoalarm")
    assert "Weather Areas" in source_advice(calm, has_outlines=False)
    assert source_advice(calm, has_outlines=True) == source_advice(NONE, has_outlines=False) == ""
