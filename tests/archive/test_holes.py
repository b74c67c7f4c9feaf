"""The periods that are covered, the holes between them, and the directory of vessels."""

import json
import random
from datetime import datetime, timezone

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.archive import coverage, directory
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from inland_ecdis.base.periods import Period
from inland_ecdis.cli.main import main
from inland_ecdis.feeds.replay.log_replay import ReplayFeed
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from tests.archive import logs
from tests.feeds.loopback import until
from tests.support import sentences as s
from tests.support import shore_messages as shore
from tests.support.sentences import OTHER, T0

DAY = 86400


@pytest.mark.parametrize("on_server", [False, pytest.param(True, marks=pytest.mark.server)])
def test_a_period_ends_where_no_report_of_any_kind_came_for_30_minutes(on_server, request, tmp_path):
    chance, times = random.Random(1), [0]
    for _ in range(300):
        times.append(times[-1] + chance.choice((1, 60, 700, 1799, 1800, 1801, 3000, 9000)))
    kinds = (s.sentence(s.position()), s.sentence(shore.base_station()), s.sentence(shore.aid()))
    place = request.getfixturevalue("postgres").url("holes") if on_server else tmp_path / "a.gpkg"
    import_logs(place, [logs.write(tmp_path / "a.nmea", [(time, chance.choice(kinds)) for time in times])])
    holes = [(T0 + before, T0 + after) for before, after in zip(times, times[1:]) if after - before >= 1800]
    edges = [T0, *(time for hole in holes for time in hole), T0 + times[-1]]
    with Archive(place) as archive:
        assert archive.periods == list(zip(edges[::2], edges[1::2]))
        for at in (T0 + time + offset for time in times for offset in (-1, 0, 900)):
            assert coverage.hole_at(archive.database, at) == next((h for h in holes if h[0] < at < h[1]), None)


@pytest.fixture
def with_hole(tmp_path):
    return logs.write(tmp_path / "hole.nmea", [(at, s.sentence(s.position())) for at in (0, 30, 6 * DAY, 6 * DAY + 30)])


@pytest.mark.parametrize("is_archive", [False, True])
def test_the_picture_of_an_instant_in_a_hole_says_so(is_archive, with_hole, tmp_path, capsys):
    source = tmp_path / "a.gpkg" if is_archive else with_hole
    if is_archive:
        import_logs(source, [with_hole])
    assert main(["picture", "--ais", str(source), "--json", "--at", "2016-04-02T00:00Z"]) == 0
    printed = capsys.readouterr()
    assert "Nothing was recorded from 2016-03-31 10:00:30 UTC to 2016-04-06 10:00:00 UTC" in printed.err
    assert json.loads(printed.out)["hole"] == {"start": "2016-03-31T10:00:30Z", "end": "2016-04-06T10:00:00Z"}
    for at in ("2016-03-31T10:00:10Z", "2016-03-31T10:00:30Z", "2016-04-06T10:00:00Z"):
        assert main(["picture", "--ais", str(source), "--json", "--at", at]) == 0
        assert json.loads(capsys.readouterr().out)["hole"] is None


def test_a_replay_knows_its_holes(with_hole):
    feed = ReplayFeed(Log(str(with_hole)), "hole")
    picture = feed.picture()
    feed.start(lambda *_: None)
    try:
        until(lambda: picture.snapshot(T0 + DAY).hole == (T0 + 30, T0 + 6 * DAY))
    finally:
        feed.stop()


def test_a_page_names_only_what_was_recorded():
    periods = [Period(T0 + day * DAY, T0 + day * DAY + 14 * 3600) for day in (0, 6, 7)]  # each until midnight
    assert Imprint().days(periods) == [datetime.fromtimestamp(start, timezone.utc).date() for start, _ in periods]
    assert Imprint().periods(periods) == "2016-03-31 10:00 – 2016-04-08 00:00 UTC, of which 23 % was recorded"


@pytest.mark.parametrize("on_server", [False, pytest.param(True, marks=pytest.mark.server)])
def test_a_vessel_is_found_by_any_name_that_it_had_its_eni_or_its_mmsi(on_server, request, tmp_path):
    sent = [
        (0, s.static(OTHER, "OLD LADY")),
        (10, s.inland_static(OTHER, "04801234")),
        (20, s.position(OTHER + 1)),
        (30, shore.base_station()),
        (DAY, s.static(OTHER, "HELENE")),
        (DAY + 60, s.position(OTHER)),
    ]
    place = request.getfixturevalue("postgres").url("directory") if on_server else tmp_path / "a.gpkg"
    import_logs(place, [logs.write(tmp_path / "a.nmea", [(at, line) for at, bits in sent for line in s.parts(bits)])])
    with Archive(place) as archive:
        named, nameless = entries = directory.directory_of(archive)
        assert directory.visits_of(archive, OTHER) == [(T0, T0 + 10), (T0 + DAY, T0 + DAY + 60)]
    assert (named.name, named.eni, named.first_s, named.last_s) == ("HELENE", "04801234", T0, T0 + DAY + 60)
    for text in ("Hélène", "lady old", "4801234", str(OTHER)):
        assert directory.matching(entries, text) == [named]
    assert directory.matching(entries, str(OTHER + 1)) == [nameless]
