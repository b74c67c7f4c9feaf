"""What the sources gave is recorded with the traffic, and a replay or an archive shows that of its time."""

import gzip
import json
import shutil
import time

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at
from inland_ecdis.cli.main import main
from inland_ecdis.feeds import archive_recording, recording
from inland_ecdis.feeds.archive_recording import ArchiveRecorder
from inland_ecdis.feeds.recording import Recorder
from inland_ecdis.feeds.replay.log_replay import ReplayFeed
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.poller import Poller
from inland_ecdis.services.recorded import SourceCheck, SourceRecord, digest_of, pack
from inland_ecdis.services.recorded_file import RecordedSources, SourcesWriter
from inland_ecdis.services.sources import own_source
from tests.archive import logs
from tests.archive.test_stored_kinds import unpacked
from tests.feeds.loopback import until
from tests.support.paths import STORED
from tests.support.sentences import T0, position, sentence
from tests.support.source_replies import stations
from tests.support.web_server import WebServer

# Seconds after T0, and what a picture then shows of the source: the level, its age and the problem.
SHOWN = {
    -1: None,
    10: (2.5, 10, ""),
    1000: (2.5, 100, ""),
    1900: (2.6, 100, ""),
    2800: (2.6, 1000, "no link"),
    3700: None,
}


def day_of_checks():
    """The stored samples were made from these."""
    for after_s, fetched_s, level_cm, problem in (
        (0, 0, 250, ""),
        (900, 900, 250, ""),
        (1800, 1800, 260, ""),
        (2700, 1800, 260, "no link"),
    ):
        packed = pack([stations(level_cm, T0)], "", {})
        yield SourceRecord(
            SourceCheck(T0 + after_s, "a", "Gauges", "levels", T0 + fetched_s, 900, problem, digest_of(packed)), packed
        )
    yield SourceRecord(SourceCheck(T0 + 3600, "a", "Gauges", ""))


def record_day(folder):
    writer = SourcesWriter()
    for record in day_of_checks():
        for _ in range(2):
            writer.write(folder / "day.sources.jsonl", [record], record.check.unix_s)
    return logs.write(folder / "day.nmea", [(after_s, sentence(position())) for after_s in (-60, 4000)])


@pytest.fixture
def log(tmp_path):
    return record_day(tmp_path)


def assert_shows_its_times(sources_at):
    for after_s, expected in [*SHOWN.items(), *reversed(SHOWN.items())]:
        now = T0 + after_s
        shown = [(source.bulletin.levels[0].level_m, source.age_s(now), source.problem) for source in sources_at(now)]
        assert shown == ([expected] if expected else [])


def assert_archive_shows_its_times(place):
    with Archive(place) as archive:
        assert_shows_its_times(lambda now: snapshot_at(archive, now).sources)


def test_a_replay_shows_its_times_and_an_unchanged_reply_is_stored_once(log):
    picture = ReplayFeed(Log(str(log)), "day").picture()
    assert_shows_its_times(lambda now: picture.snapshot(now).sources)
    lines = [json.loads(line) for line in log.with_name("day.sources.jsonl").read_text().splitlines()]
    assert (sum("packed" in line for line in lines), sum("unix_s" in line for line in lines)) == (2, 5)


def test_the_command_line_finds_them_beside_a_packed_log(log, capsys):
    log.with_name("day.nmea.gz").write_bytes(gzip.compress(log.read_bytes()))
    assert (
        main(["picture", "--ais", f"{log}.gz", "--json", "--at", time.strftime("%FT%TZ", time.gmtime(T0 + 1000))]) == 0
    )
    picture = json.loads(capsys.readouterr().out)
    assert [(source["state"], source["age_s"]) for source in picture["sources"]] == [("current", 100)]
    assert [gauge["level_m"] for gauge in picture["gauges"]] == [2.5]


def test_the_stored_samples(tmp_path):
    assert_shows_its_times(RecordedSources(STORED / "recording-1.sources.jsonl").at)
    assert_archive_shows_its_times(unpacked("archive-3.gpkg.xz", tmp_path))


def test_each_day_can_be_read_alone(tmp_path):
    writer, record = SourcesWriter(), next(day_of_checks())
    for day in range(3):
        writer.write(tmp_path / f"{day}.jsonl", [record], T0 + day * 86_400)
    [source] = RecordedSources(tmp_path / "2.jsonl").at(T0 + 2 * 86_400)
    assert source.bulletin.levels and source.state(T0 + 2 * 86_400) == "outdated"
    assert RecordedSources(tmp_path / "0.jsonl").at(T0 + 2 * 86_400) == []


def test_a_torn_line_costs_only_itself_and_is_counted(tmp_path):
    path, (first, *_, last, _) = tmp_path / "day.jsonl", day_of_checks()
    SourcesWriter().write(path, [first], T0)
    path.write_bytes(path.read_bytes() + b'{"reply": "12')
    SourcesWriter().write(path, [last], T0)
    source, file = RecordedSources(path).at(T0 + 2800)
    assert source.bulletin.levels[0].level_m == 2.6 and file.bulletin.problems == {"it has damaged lines": 1}


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [('sources": 1', 'sources": 2', "newer release"), ('"packed": "H4', '"packed": "AA', "missing or damaged")],
)
def test_what_cannot_be_read_is_a_source_that_failed(log, old, new, problem):
    path = log.with_name("day.sources.jsonl")
    path.write_text(path.read_text().replace(old, new))
    [source] = RecordedSources(path).at(T0 + 10)
    assert source.state(T0) == "failed" and problem in source.problem


@pytest.mark.parametrize("sample", ["archive-1.gpkg.xz", "archive-2.gpkg.xz"])
def test_an_older_archive_has_none_until_an_import_brings_them(log, sample, tmp_path):
    old = unpacked(sample, tmp_path)
    with Archive(old) as archive:
        assert snapshot_at(archive, T0 + 10).sources == ()
    assert [import_logs(old, [given]).source_checks for given in (log, tmp_path)] == [5, 0]
    assert_archive_shows_its_times(old)
    assert logs.query(old, "SELECT count(*) FROM source_replies") == [(2,)]


def test_postgis_of_format_2_too(postgres, log, tmp_path):
    url = postgres.url("sources")
    assert import_logs(url, [shutil.copy(log, tmp_path / "alone.nmea")]).source_checks == 0
    postgres.query(
        "DROP TABLE sources.source_checks, sources.source_replies; "
        f"{logs.drop_imports('sources')}"
        "UPDATE sources.inland_ecdis_archive SET format = 2 RETURNING 1"
    )
    with Archive(url) as archive:
        assert snapshot_at(archive, T0 + 10).sources == ()
    assert [import_logs(url, [log]).source_checks for _ in range(2)] == [5, 0]
    assert_archive_shows_its_times(url)


def test_live_sources_reach_the_recording_and_the_archive_alike(tmp_path, monkeypatch):
    for module in (recording, archive_recording):
        monkeypatch.setattr(module, "WRITE_EVERY_S", 0.02)
    poller = Poller(tmp_path / "kept")
    with WebServer({"/levels": stations(250, T0)}) as server:
        poller.choose([own_source("levels", server.url("/levels?key=secret"))], Web())
        fetched = until(lambda: poller.statuses()[0].fetched)
        recorders = (
            Recorder(tmp_path / "logs", poller.records),
            ArchiveRecorder(tmp_path / "a.gpkg", "auto", poller.records),
        )
        until(lambda: list((tmp_path / "logs").glob("*")))
        server.answers["/levels"] = stations(250, T0) + b"\n"  # other bytes that say the same
        poller.ask_now()
        until(lambda: poller.statuses()[0].fetched > fetched)
        for recorder in recorders:
            recorder.stop()
        poller.stop()
    [file] = (tmp_path / "logs").iterdir()
    assert file.name.startswith("ais-20") and "secret" not in file.read_text() and file.read_text().count("packed") == 1
    with Archive(tmp_path / "a.gpkg") as archive:
        assert list(snapshot_at(archive, time.time()).sources) == RecordedSources(file).at(time.time()) != []
    assert import_logs(tmp_path / "a.gpkg", [tmp_path / "logs"]).errors == []
    assert logs.query(tmp_path / "a.gpkg", "SELECT count(*) FROM source_replies") == [(1,)]
