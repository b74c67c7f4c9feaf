"""An archive on a network drive. Only the table of mounts is invented: SQLite and its rollback journal are real."""

import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at
from inland_ecdis.archive.storage import geopackage
from inland_ecdis.base import sqlite_files
from inland_ecdis.base.errors import InputError
from tests.archive import logs
from tests.archive.logs import assert_sound, contents, query
from tests.support.sentences import T0

MOUNTS = "server:/export / nfs4 rw 0 0"
ON_NFS = f"from inland_ecdis.base import sqlite_files; sqlite_files._mount_table = lambda: {MOUNTS!r}\n"
# Ends itself in its second transaction, after a small cache has made SQLite write into the archive.
KILLED_WHILE_WRITING = """
import os, signal
from inland_ecdis.archive.storage.geopackage import GeoPackage
add_positions = GeoPackage.add_positions
def add_and_die(database, columns, select, points):
    database.rows("PRAGMA cache_size = 10")
    added = add_positions(database, columns, select, points)
    return os.kill(os.getpid(), signal.SIGKILL) if points["fid"][0] > 1000 else added
GeoPackage.add_positions = add_and_die
"""


def import_command(prelude):
    main = "import sys; from inland_ecdis.cli.main import main; sys.exit(main())"
    return [sys.executable, "-c", prelude + main, "import"]


def is_in_wal_mode(path):
    """By bytes 18 and 19 of SQLite's file header. Another process reads them, or ours would lose its locks."""
    return subprocess.check_output(["head", "-c20", path])[18:] == b"\2\2"


@pytest.fixture
def path(tmp_path, monkeypatch, stored, crowds_stored):
    """The archives to compare with are made first, and so on a local disk."""
    monkeypatch.setattr(sqlite_files, "_mount_table", lambda: MOUNTS)
    (tmp_path / "share").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    return tmp_path / "share" / "a.gpkg"


def test_the_server_of_a_windows_share_stays_in_the_path_of_the_uri():
    """SQLite takes no host but localhost: https://sqlite.org/uri.html, 3.1."""
    share = PureWindowsPath(r"\\server\share\river #1.gpkg")
    with pytest.raises(sqlite3.OperationalError, match="invalid uri authority"):
        sqlite3.connect(share.as_uri(), uri=True)
    assert sqlite_files.sqlite_uri(share, "rw") == "file:////server/share/river%20%231.gpkg?mode=rw"


def test_the_archive_is_opened_by_that_uri(stored, monkeypatch):
    class Share(type(Path())):
        """Spelt as on Windows. POSIX takes the two slashes at its start for one, so the real file opens."""

        def as_uri(self):
            return PureWindowsPath(str(self)).as_uri()

    with closing(geopackage.GeoPackage(Share(f"/{stored}"), to_write=False)) as database:
        assert database.value("SELECT count(*) FROM positions") == query(stored, "SELECT count(*) FROM positions")[0][0]


def test_it_is_written_without_wal_and_read_meanwhile(path, crowds, crowds_stored):
    counts = []

    def read(fraction, text):
        assert not is_in_wal_mode(path) and not list(path.parent.glob("*-shm"))
        with Archive(path) as archive:
            counts.append(archive.count_positions())

    outcome = import_logs(path, crowds, progress=read)
    assert 0 < counts[0] < counts[-1] == outcome.positions
    assert contents(path, with_fid=True) == contents(crowds_stored, with_fid=True)
    assert list(path.parent.iterdir()) == [path]


def test_one_that_was_left_in_wal_is_taken_out_of_it(path, stored, every_kind):
    query(shutil.copy(stored, path), "PRAGMA journal_mode = WAL")
    modes = set()
    assert import_logs(path, [every_kind], progress=lambda *_: modes.add(is_in_wal_mode(path))).positions == 0
    assert modes == {False}
    with Archive(path) as there, Archive(stored) as here:
        assert logs.seen(snapshot_at(there, T0 + 240)) == logs.seen(snapshot_at(here, T0 + 240))


def test_a_reader_rolls_a_killed_import_back_and_the_next_completes_it(path, crowds, crowds_stored):
    killed = subprocess.run([*import_command(ON_NFS + KILLED_WHILE_WRITING), *crowds, "--to", path])
    journal = path.with_name("a.gpkg-journal")
    assert killed.returncode == -signal.SIGKILL and journal.exists()
    with Archive(path) as archive:
        assert 9000 < sum(1 for _ in archive.positions()) == archive.count_positions() < 20_000  # one batch
    assert not journal.exists()
    assert_sound(path)
    import_logs(path, crowds)
    assert contents(path, with_fid=True) == contents(crowds_stored, with_fid=True)


def test_two_importers_at_once_take_turns(path, crowds, crowds_stored):
    runs = [subprocess.Popen([*import_command(ON_NFS), *order, "--to", path]) for order in (crowds, crowds[::-1])]
    assert [run.wait() for run in runs] == [0, 0]
    assert_sound(path)
    assert contents(path) == contents(crowds_stored)


def test_a_reader_that_never_ends_is_an_error_and_does_no_harm(path, stored, crowds, monkeypatch):
    monkeypatch.setattr(geopackage, "PATIENCE_S", 0.05)
    with closing(sqlite3.connect(shutil.copy(stored, path))) as reader:
        unfinished = reader.execute("SELECT * FROM positions")
        with pytest.raises(InputError, match="is locked by another program"):
            import_logs(path, crowds)
        unfinished.close()
    assert contents(path) == contents(stored)
