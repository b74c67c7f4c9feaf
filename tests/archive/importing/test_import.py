import os
import random
import resource
import shutil
import signal
import sqlite3
import subprocess
import tempfile
from contextlib import closing, suppress
from pathlib import Path

import pytest
from osgeo import ogr

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage import geopackage
from inland_ecdis.archive.storage.opening import open_database
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.wal_lock import WalLock
from inland_ecdis.cli.main import main
from tests.archive import logs
from tests.archive.logs import COMMAND, assert_sound, contents, query
from tests.feeds.loopback import until


def test_the_command_and_a_second_import(every_kind, stored, tmp_path, capsys):
    arguments = ["import", str(every_kind), "--to", str(tmp_path / "a.gpkg")]
    ((positions, messages),) = query(stored, "SELECT count(*), (SELECT count(*) FROM messages) FROM positions")
    assert positions == 120 + 3 * (75 + 150 + 24 + 6)  # moored; own, other, yacht and repeater, and single ones
    assert main(arguments) == 0
    assert (
        f"positions added: {positions}, other messages added: {messages}, already there: 0" in capsys.readouterr().out
    )
    assert main(arguments) == 0
    assert f"added: 0, already there: {positions + messages}" in capsys.readouterr().out
    assert contents(tmp_path / "a.gpkg", with_fid=True) == contents(stored, with_fid=True)
    assert [each.name for each in tmp_path.iterdir()] == ["a.gpkg"]


def test_standard_input(every_kind, stored, tmp_path):
    subprocess.run([*COMMAND, "-", "--to", tmp_path / "a.gpkg"], input=every_kind.read_bytes(), check=True)
    assert contents(tmp_path / "a.gpkg") == contents(stored)


def test_ctrl_c_while_waiting_for_standard_input(tmp_path):
    def as_in_a_terminal():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "-", "--to", tmp_path / "a.gpkg"], preexec_fn=as_in_a_terminal, **pipes) as run:
        until((tmp_path / "a.gpkg-wal").exists)
        run.send_signal(signal.SIGINT)
        assert run.wait() == 130 and run.stderr.read().decode().endswith("the same command completes it\n")


@pytest.mark.parametrize("seed", range(3))
def test_any_cut_in_any_order_gives_the_same_rows(stored, tmp_path, seed):
    chance, lines = random.Random(seed), logs.timed_lines()
    cuts = [0, *sorted(chance.sample([at for at, (_, line) in enumerate(lines) if ",2,2," not in line], 5)), len(lines)]
    pieces = [lines[start : end + chance.choice([0, 300])] for start, end in zip(cuts, cuts[1:])]
    paths = [logs.write(tmp_path / f"{number}.nmea", piece) for number, piece in enumerate(pieces)]
    chance.shuffle(paths)
    for some in (paths[:1], paths[1:2], paths[2:4], paths[4:]):
        assert import_logs(tmp_path / "a.gpkg", some).errors == []
    assert contents(tmp_path / "a.gpkg") == contents(stored)


def test_an_import_that_is_killed_is_completed_by_the_next(crowds, crowds_stored, tmp_path, monkeypatch):
    path, scratch = tmp_path / "a.gpkg", tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))

    def rows():
        return query(path, "SELECT count(*) FROM positions")[0][0] if path.exists() else 0

    unfinished = 0
    for status in logs.kill_imports(crowds, path, rows, times=4, seed=5):
        unfinished += status != 0
        if path.exists():
            assert_sound(path)
    assert unfinished
    until(lambda: not list(scratch.rglob("*.sqlite")))  # the workers have ended, and have cleared up
    import_logs(path, crowds)
    assert contents(path, with_fid=True) == contents(crowds_stored, with_fid=True)


def test_progress_and_cancel(crowds, crowds_stored, tmp_path):
    told = []
    with pytest.raises(Cancelled):
        import_logs(tmp_path / "a.gpkg", crowds, progress=lambda *step: told.append(step), is_cancelled=lambda: told)
    ((fraction, log),) = told
    assert log == "0.nmea" and 0.1 < fraction <= 0.5
    with Archive(tmp_path / "a.gpkg") as archive:
        assert "cut short" in archive.notes[0] and 9000 < archive.count_positions() < 30_000
    told.clear()
    import_logs(tmp_path / "a.gpkg", crowds, progress=lambda fraction, text: told.append(fraction))
    assert told == sorted(told) and told[-1] == 1
    assert contents(tmp_path / "a.gpkg") == contents(crowds_stored)


def test_two_importers_at_once_take_turns(crowds, crowds_stored, tmp_path):
    runs = [subprocess.Popen([*COMMAND, *each, "--to", tmp_path / "a.gpkg"]) for each in (crowds, crowds[::-1])]
    assert [each.wait() for each in runs] == [0, 0]
    assert_sound(tmp_path / "a.gpkg")
    assert contents(tmp_path / "a.gpkg") == contents(crowds_stored)


def test_an_import_while_gdal_has_the_archive_open(crowds, stored, tmp_path):
    path = Path(shutil.copy(stored, tmp_path / "a.gpkg"))
    hold, source = WalLock(path), ogr.Open(str(path))
    layer = source.GetLayer("positions")
    layer.GetNextFeature()  # in the middle of a reading
    assert import_logs(path, crowds[:1]).positions > 20_000
    layer.ResetReading()
    layer.SetSpatialFilterRect(7.7, 50, 7.8, 51)
    assert hold.has_changed() and sum(1 for _ in layer) > 20_000
    assert_sound(path)


def test_a_locked_archive(crowds, stored, tmp_path, monkeypatch):
    monkeypatch.setattr(geopackage, "PATIENCE_S", 0.05)
    path = shutil.copy(stored, tmp_path / "a.gpkg")
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(InputError, match="is locked by another program"):
            import_logs(path, crowds)
    assert contents(path) == contents(stored)


def test_a_full_disk(crowds, crowds_stored, tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4_000_000, 4_000_000))

    run = subprocess.run([*COMMAND, *crowds, "--to", tmp_path / "a.gpkg"], preexec_fn=limit, capture_output=True)
    assert (run.returncode, run.stderr.decode()) == (
        1,
        f"inland-ecdis: {tmp_path}/a.gpkg: the disk failed, or is full\n",
    )
    assert_sound(tmp_path / "a.gpkg")
    assert import_logs(tmp_path / "a.gpkg", crowds).known > 9000
    assert contents(tmp_path / "a.gpkg") == contents(crowds_stored)


def test_a_read_only_archive_can_be_read_but_not_written(stored):
    with tempfile.TemporaryDirectory() as folder:
        path, user = Path(shutil.copy(stored, folder)), os.geteuid()
        path.chmod(0o444)
        path.parent.chmod(0o555)
        os.seteuid(user or 65534)  # root may write anywhere
        try:
            with Archive(path) as archive:
                assert archive.count_positions()
            with pytest.raises(InputError, match="read-only"):
                open_database(path, to_write=True)
            with pytest.raises(InputError, match="Permission denied"):
                open_database(path.with_name("new.gpkg"), to_write=True)
        finally:
            os.seteuid(user)


def test_what_is_not_ours_is_left_as_it_is(every_kind, stored, tmp_path):
    ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "foreign.gpkg")).CreateLayer("positions")
    query(shutil.copy(stored, tmp_path / "newer.gpkg"), "UPDATE inland_ecdis_archive SET format = 99")
    shutil.copy(every_kind, tmp_path / "text.gpkg")
    (tmp_path / "cut.gpkg").write_bytes(stored.read_bytes()[:20_000])
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    causes = {
        "foreign": "not a traffic archive",
        "newer": "format 99",
        "text": "not a traffic archive",
        "cut": "damaged",
    }
    for name, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            import_logs(tmp_path / f"{name}.gpkg", [every_kind])
        with pytest.raises(InputError, match=cause):
            Archive(tmp_path / f"{name}.gpkg")
    with pytest.raises(InputError, match=r"must end in \.gpkg"):
        import_logs(tmp_path / "a.log", [every_kind])
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_a_bad_log_does_not_stop_the_others(every_kind, stored, tmp_path, capsys):
    (tmp_path / "letter.txt").write_text("Dear Sir")
    paths = [tmp_path / "missing.log", stored, tmp_path / "letter.txt", every_kind]
    assert main(["import", *map(str, paths), "--to", str(tmp_path / "a.gpkg")]) == 1
    errors = capsys.readouterr().err
    assert all(each in errors for each in ("missing.log: no such", "is a database, not a log", "letter.txt: holds no"))
    assert contents(tmp_path / "a.gpkg") == contents(stored)


def test_a_worker_that_dies_is_an_error(crowds, tmp_path, monkeypatch):
    monkeypatch.setattr("inland_ecdis.archive.importing.pool._START", "import sys; input(); sys.exit('out of memory')")
    with pytest.raises(InputError, match=r"0\.nmea: the reading failed: out of memory"):
        import_logs(tmp_path / "a.gpkg", crowds[:1])


def test_the_seine_is_stored_whole(seine_logs, seine_stored):
    """As pyais itself reads the lines whose checksum is right."""
    import pyais

    expected = set()
    for line in (line for log in seine_logs for line in log.read_bytes().splitlines()):
        with suppress(pyais.exceptions.AISBaseException):
            sentence = pyais.NMEAMessage(line[21:])
            if sentence.is_valid and sentence.frag_cnt == 1 and sentence.ais_id <= 3 and len(sentence.payload) == 28:
                sent = sentence.decode()
                expected.add((line[:19].decode(), sent.mmsi, sent.lon, sent.lat))
    found = query(seine_stored, "SELECT datetime(time, '+2 hours'), mmsi, lon, lat FROM positions")
    assert set(found) == {each for each in expected if abs(each[2]) <= 180 and abs(each[3]) <= 90}
    assert_sound(seine_stored)
