"""The same log in another time zone is noticed before it is stored twice."""

import gzip
import shutil
from datetime import datetime, timedelta, timezone

import pytest

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.cli.main import main
from tests.archive import logs
from tests.archive.provenance.test_undo import assert_same, imports_in
from tests.archive.storage.test_postgis import assert_alike
from tests.support import sentences as s

PARIS = "Europe/Paris"
START = datetime(2016, 3, 26, 12, tzinfo=timezone.utc)


def write(path, steps, every_s=30, is_moored=False):
    def line(step):
        report = s.position(lon=7.7, sog=0) if is_moored else s.position(lon=7.7 + step / 10_000)
        return f"{START + timedelta(seconds=step * every_s):%F %T}, {s.sentence(report)}\n"

    path.write_text("".join(map(line, steps)))
    return path


@pytest.fixture
def log(tmp_path):
    return write(tmp_path / "day.log", range(200))


@pytest.fixture
def archive(log, tmp_path):
    import_logs(tmp_path / "a.gpkg", [log])
    return tmp_path / "a.gpkg"


def test_it_is_refused_also_renamed_and_packed_and_can_replace_the_first(log, archive, tmp_path, capsys):
    before = shutil.copy(archive, tmp_path / "before.gpkg")
    packed = tmp_path / "other name.gz"
    packed.write_bytes(gzip.compress(log.read_bytes()))
    command = ["import", str(packed), "--tz", PARIS, "--to"]
    assert main([*command, str(archive)]) == 1
    said = capsys.readouterr().err
    assert "time zone UTC (import 1)" in said and "--replace" in said
    assert_same(archive, before)
    assert main([*command, str(archive), "--replace"]) == main([*command, str(tmp_path / "right.gpkg")]) == 0
    assert_same(archive, tmp_path / "right.gpkg")


def test_postgis_too_and_each_copy_is_replaced(postgres, log, tmp_path):
    url = postgres.url("zones")
    import_logs(url, [log, shutil.copy(log, tmp_path / "copy.log")])
    assert import_logs(url, [log], PARIS).in_other_zone == [(str(log), 1, "UTC", 1)]
    import_logs(url, [log], PARIS, replace=True)
    import_logs(tmp_path / "right.gpkg", [log], PARIS)
    assert_alike(postgres, "zones", tmp_path / "right.gpkg", with_fid=False)


def test_an_overlap_late_in_a_long_log_leaves_nothing_of_it(tmp_path):
    path = tmp_path / "a.gpkg"
    import_logs(path, [write(tmp_path / "end.log", range(14_000, 15_000), every_s=2)])
    before = shutil.copy(path, tmp_path / "before.gpkg")
    result = import_logs(path, [write(tmp_path / "long.log", range(15_000), every_s=2)], "America/New_York")
    assert (result.positions, [earlier.hours_later for earlier in result.in_other_zone]) == (0, [-4])
    assert_same(path, before)


def test_other_traffic_and_the_same_times_are_not_taken_for_it(log, archive, tmp_path):
    assert import_logs(archive, [write(tmp_path / "next.log", range(200, 400))], PARIS).positions == 200
    assert import_logs(archive, [log], "Europe/London").known == 200  # which is UTC in winter
    stamped = logs.crowd(tmp_path / "own zone.nmea", 500)
    assert [import_logs(archive, [stamped], zone).errors for zone in ("UTC", PARIS)] == [[], []]
    assert len(imports_in(archive)) == 5


def test_the_same_file_with_other_options_is_treated_alike(log, archive):
    assert "with other options (import 1)" in import_logs(archive, [log], sign_bit="lsb").errors[0]
    assert import_logs(archive, [log], sign_bit="lsb", replace=True).positions == 200
    assert [found.id for found in imports_in(archive)] == [2]


def test_an_older_archive_notices_movement_but_cannot_replace(log, archive, tmp_path):
    import_logs(archive, [write(tmp_path / "moored.log", range(1000, 1100), is_moored=True)])
    for table in ("imports", "import_counter", "import_fids", "import_twins", "import_checks"):
        logs.query(archive, f"DROP TABLE {table}")
    logs.query(archive, "UPDATE inland_ecdis_archive SET format = 3")
    result = import_logs(archive, [log], PARIS, replace=True)
    assert (result.positions, result.in_other_zone) == (0, [(str(log), None, None, 1)])
    assert import_logs(archive, [write(tmp_path / "still.log", range(1120, 1220), is_moored=True)]).errors == []
