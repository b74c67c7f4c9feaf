"""After an import is taken back, the archive equals one into which the other imports alone have gone."""

import json
import random
import shutil
import signal
import subprocess
import sys
from contextlib import closing

import pytest

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.overview import overview_of
from inland_ecdis.archive.provenance import undo
from inland_ecdis.archive.provenance.undo import undo_import
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage.opening import open_database
from inland_ecdis.archive.storage.schema import RECEIVED
from inland_ecdis.cli.main import main
from inland_ecdis.feeds.archive_recording import ArchiveRecorder
from tests.archive import logs
from tests.archive.storage.test_postgis import assert_alike
from tests.archive.test_sources import assert_archive_shows_its_times, day_of_checks, record_day
from tests.archive.test_stored_kinds import unpacked
from tests.support import sentences as s


def overlapping_logs(folder, seed, count=4):
    """Stretches of one log, each from a receiver that misses some messages and has its own order within a second."""
    chance = random.Random(seed)
    messages = []
    for time, line in logs.timed_lines():
        if line.startswith("!") and line.split(",")[2] != "1":
            messages[-1].append((time, line))
        else:
            messages.append([(time, line)])
    for number in range(count):
        start = chance.randrange(len(messages) // 2)
        heard = [lines for lines in messages[start : start + len(messages) // 2] if chance.random() < 0.8]
        heard.sort(key=lambda lines: (lines[0][0], chance.random()))
        yield logs.write(folder / f"{number}.nmea", [line for lines in heard for line in lines])


def imports_in(place):
    with Archive(place) as archive:
        return overview_of(archive).imports


def state(place):
    """The order of arrival, the counts of each import, and `hours`."""
    arrived = " UNION ALL ".join(
        f"SELECT fid, unix_s, mmsi, {detail} FROM {table}"
        for table, detail in zip(RECEIVED, ("'', lon", "content, NULL"))
    )
    with closing(open_database(place)) as database:
        order = [row[1:] for row in database.rows(f"{arrived} ORDER BY 1")]
        hours = sorted(database.rows("SELECT * FROM hours"))
    return order, hours, [(found.file, found.positions, found.messages) for found in imports_in(place)]


def assert_same(path, expected):
    logs.assert_sound(path)
    assert logs.contents(path) == logs.contents(expected)
    assert state(path) == state(expected)
    extent = "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = 'positions'"
    assert logs.query(path, extent) == logs.query(expected, extent)
    misplaced = "SELECT 1 FROM positions LEFT JOIN rtree_positions_geom ON id = fid WHERE id IS NULL OR "
    assert not logs.query(path, f"{misplaced} lon NOT BETWEEN minx AND maxx OR lat NOT BETWEEN miny AND maxy")


@pytest.mark.parametrize("seed", range(2))
def test_overlapping_imports_are_taken_back_in_any_order(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(undo, "PAGE", 97)
    left = dict(enumerate(overlapping_logs(tmp_path, seed), start=1))
    path = tmp_path / "all.gpkg"
    assert import_logs(path, left.values()).known > 500
    import_logs(path, [left[3]])  # once more, which continues that import
    for number in random.Random(seed).sample(sorted(left), len(left)):
        undo_import(path, number)
        del left[number]
        expected = tmp_path / f"without {number}.gpkg"
        open_database(expected, to_write=True).close()
        import_logs(expected, left.values())
        assert_same(path, expected)
    assert [logs.query(path, f"SELECT * FROM import_{table}") for table in ("fids", "twins")] == [[], []]


def test_postgis_too(postgres, tmp_path):
    first, *others = overlapping_logs(tmp_path, 7)
    url = postgres.url("undone")
    import_logs(url, [first, *others])
    undo_import(url, 1)
    import_logs(tmp_path / "others.gpkg", others)
    assert_alike(postgres, "undone", tmp_path / "others.gpkg", with_fid=False)
    assert state(url) == state(tmp_path / "others.gpkg")


def test_an_emptied_archive_takes_imports_again_and_gives_no_number_twice(tmp_path):
    log, path = logs.crowd(tmp_path / "crowd.nmea", 4000), tmp_path / "a.gpkg"
    import_logs(path, [log])
    before = shutil.copy(path, tmp_path / "before.gpkg")
    undo_import(path, 1)
    import_logs(path, [log])
    assert_same(path, before)
    assert [found.id for found in imports_in(path)] == [2]


def test_a_killed_undo_changes_nothing(crowds_stored, tmp_path):
    path = shutil.copy(crowds_stored, tmp_path / "a.gpkg")
    program = (
        "import os, sys; from inland_ecdis.archive.provenance.undo import undo_import; "
        "undo_import(sys.argv[1], 1, lambda fraction: fraction > 0.9 and os.kill(os.getpid(), 9))"
    )
    assert subprocess.run([sys.executable, "-c", program, path], check=False).returncode == -signal.SIGKILL
    assert_same(path, crowds_stored)


def test_recorded_sources_go_with_the_last_import_that_had_them(tmp_path):
    path = tmp_path / "a.gpkg"
    for name in "ab":
        (tmp_path / name).mkdir()
        import_logs(path, [record_day(tmp_path / name)])
    undo_import(path, 1)
    assert_archive_shows_its_times(path)
    undo_import(path, 2)
    assert logs.query(path, "SELECT unix_s FROM source_checks UNION SELECT reply FROM source_replies") == []


def test_a_live_recording_is_one_import(tmp_path):
    recorder = ArchiveRecorder(tmp_path / "a.gpkg", sources=lambda: list(day_of_checks())[:1])
    recorder.stop()
    assert [(found.file, found.is_cut_short) for found in imports_in(tmp_path / "a.gpkg")] == [
        ("live recording", False)
    ]


@pytest.mark.parametrize("sample", ["archive-1.gpkg.xz", "archive-2.gpkg.xz", "archive-3.gpkg.xz"])
def test_an_older_archive_says_what_is_unknown_and_keeps_its_rows(sample, every_kind, tmp_path, capsys):
    old = unpacked(sample, tmp_path)
    before, rows = old.read_bytes(), [logs.query(old, f"SELECT * FROM {table}") for table in RECEIVED]
    assert main(["archive", str(old), "--json"]) == 0
    printed = capsys.readouterr()
    record = json.loads(printed.out)
    assert (record["positions"], record["positions_of_unknown_imports"]) == (len(rows[0]), len(rows[0]))
    assert record["imports"] == [] and record["periods"] and "cannot be taken back" in printed.err
    assert main(["archive", str(old), "--undo", "1"]) == 1
    assert "older version" in capsys.readouterr().err and old.read_bytes() == before
    assert import_logs(old, [every_kind]).errors == []
    undo_import(old, 1)
    assert [logs.query(old, f"SELECT * FROM {table}") for table in RECEIVED] == rows


def two_logs(folder):
    """The stored sample of format 4 was made from these, which share two of their three positions each."""
    for name, minutes in (("early.nmea", (0, 1, 2)), ("late.nmea", (1, 2, 60))):
        yield logs.write(folder / name, [(60 * at, s.sentence(s.position(lon=7.7 + at / 1000))) for at in minutes])


def test_the_command_on_the_stored_sample_of_format_4(tmp_path, capsys):
    def listed(*options):
        assert main(["archive", path, "--json", *options]) == 0
        record = json.loads(capsys.readouterr().out)
        imports = [(found["id"], found["file"], found["positions"]) for found in record["imports"]]
        return record["positions"], [(period["start"], period["end"]) for period in record["periods"]], imports

    path = str(unpacked("archive-4.gpkg.xz", tmp_path))
    times = [f"2016-03-31T{time}:00Z" for time in ("10:00", "10:01", "10:02", "11:00")]
    last = (times[3], times[3])
    assert listed() == (4, [(times[0], times[2]), last], [(1, "early.nmea", 3), (2, "late.nmea", 1)])
    assert listed("--undo", "1") == (3, [(times[1], times[2]), last], [(2, "late.nmea", 3)])
    assert main(["archive", path]) == 0
    assert f"{times[2]} {times[3]} 58 min nothing" in " ".join(capsys.readouterr().out.split())
    for number in ("1", "-1", "9" * 30):
        assert main(["archive", path, "--undo", number]) == 1
        assert "has no import" in capsys.readouterr().err
    assert main(["archive", str(tmp_path / "none.gpkg"), "--undo", "1"]) == 1
    assert not (tmp_path / "none.gpkg").exists()
