import gzip
import random

import pytest

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.importing.jobs import ReadJob
from inland_ecdis.archive.importing.parts import parts_of
from tests.archive import logs
from tests.archive.postgres import running_server
from tests.support.random_logs import log_text


@pytest.fixture(scope="session")
def every_kind(tmp_path_factory):
    return logs.write(tmp_path_factory.mktemp("every kind") / "river.nmea", logs.timed_lines())


@pytest.fixture(scope="session")
def stored(every_kind):
    path = every_kind.with_name("river #1 100%.gpkg")
    assert import_logs(path, [every_kind]).errors == []
    return path


@pytest.fixture(scope="session")
def crowds(tmp_path_factory):
    """Two logs of several batches each."""
    folder = tmp_path_factory.mktemp("crowds")
    return [logs.crowd(folder / f"{start}.nmea", 25_000, start) for start in (0, 7000)]


@pytest.fixture(scope="session")
def crowds_stored(crowds):
    path = crowds[0].with_name("crowds.gpkg")
    assert import_logs(path, crowds).errors == []
    return path


@pytest.fixture(scope="session")
def seine_logs(shared):
    return sorted((shared / "data" / "ais" / "seine").glob("*.log"))


@pytest.fixture(scope="session")
def seine_stored(seine_logs, tmp_path_factory):
    path = tmp_path_factory.mktemp("seine") / "seine.gpkg"
    assert import_logs(path, seine_logs, "Europe/Paris").errors == []
    return path


@pytest.fixture(scope="session")
def postgres():
    with running_server() as server:
        yield server


@pytest.fixture(scope="session")
def large_log(tmp_path_factory):
    """A log of two parts. Comments make it large, and keep it quick."""
    lines = log_text(random.Random(1), "unix", 24_000, 0).splitlines()
    path = tmp_path_factory.mktemp("large") / "large.log"
    path.write_text("".join(f"{line}\n#{' ' * 480}\n" for line in lines))
    assert len(parts_of(ReadJob(0, str(path), "UTC", "auto", False))) == 2
    return path


@pytest.fixture(scope="session")
def large_log_stored(large_log):
    """From a packed copy, which cannot be split."""
    packed = large_log.with_suffix(".gz")
    packed.write_bytes(gzip.compress(large_log.read_bytes(), 1))
    assert import_logs(large_log.with_suffix(".gpkg"), [packed]).errors == []
    return large_log.with_suffix(".gpkg")
