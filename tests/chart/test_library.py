"""The library's file: it changes as a whole or not at all, and stays a GeoPackage."""

import lzma
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from osgeo import ogr

from inland_ecdis.base import language
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.chart import importer, schema
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library, default_library
from inland_ecdis.chart.s57 import catalogue
from tests.support.cells import NAME, SQUARE, alter, attributes, content, shown, state, water, with_updates
from tests.support.paths import STORED

OTHER = "XX7AA002"


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    with_updates(folder / "set", 1)
    water(OTHER, (7.005, 50, 7.02, 50.01), usage=6).write(folder / "set")
    assert import_charts(Library(folder / "charts.gpkg"), [folder / "set"]).imported == [NAME, OTHER]
    return folder


@pytest.fixture
def filled(first, tmp_path):
    return Library(shutil.copyfile(first / "charts.gpkg", tmp_path / "charts.gpkg"))


@pytest.fixture
def newer(tmp_path):
    return with_updates(tmp_path / "newer", 0, edition=2)


def test_importing_again_reads_and_writes_nothing(first, filled, workers):
    before = filled.path.stat().st_mtime_ns, filled.path.read_bytes()
    outcome = import_charts(filled, [first / "set"])
    assert (outcome.imported, outcome.unchanged, workers) == ([], [NAME, OTHER], [])
    assert (filled.path.stat().st_mtime_ns, filled.path.read_bytes()) == before


def test_only_what_changed_is_read_and_the_users_files_stay(first, filled, newer, workers):
    files = {path: path.read_bytes() for path in (first / "set").iterdir()}
    fractions = []
    outcome = import_charts(filled, [first / "set", *newer], lambda fraction, _: fractions.append(fraction))
    assert (outcome.imported, outcome.unchanged, len(workers)) == ([NAME], [OTHER], 1)
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1
    assert {path: path.read_bytes() for path in (first / "set").iterdir()} == files


@pytest.mark.parametrize("when", ["at once", "reading", "storing"])
def test_cancel(filled, newer, workers, when):
    before, fractions = content(filled), []
    moments = {"at once": lambda: True, "reading": lambda: bool(workers), "storing": lambda: 1 in fractions}
    with pytest.raises(Cancelled):
        import_charts(filled, newer, lambda fraction, _: fractions.append(fraction), moments[when])
    assert content(filled) == before
    assert all(each.returncode is not None for each in workers)


FULL_DISK = """
import resource, sys
from pathlib import Path
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.base.errors import InputError

resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[1]),) * 2)
try:
    print(*import_charts(Library(Path(sys.argv[2])), [Path(sys.argv[3])]).errors)
except InputError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("room", "said"),
    [(20, "temporary files: File too large"), (10_000, "cannot be read"), (150_000, "charts.gpkg: disk I/O error")],
    ids=["for the job", "for the worker", "for the library"],
)
def test_a_disk_that_takes_no_more(filled, tmp_path, room, said):
    """The system refuses to write beyond `room` bytes of any file."""
    (path,), before = with_updates(tmp_path / "more", 0, "XX7AA003"), content(filled)
    command = [sys.executable, "-B", "-c", FULL_DISK, str(room), filled.path, path]
    assert said in subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert state(filled) == (1, 1, 1, "") and content(filled) == before
    assert import_charts(filled, [path]).imported == ["XX7AA003"]


@pytest.mark.parametrize("lock", ["BEGIN IMMEDIATE", "BEGIN EXCLUSIVE", "BEGIN; SELECT * FROM cells"])
def test_a_library_that_another_program_has_locked(filled, newer, monkeypatch, lock):
    monkeypatch.setattr("inland_ecdis.chart.library.LOCK_PATIENCE_S", 0.05)
    before = content(filled)
    with closing(sqlite3.connect(filled.path, isolation_level=None)) as other:
        for statement in lock.split(";"):
            other.execute(statement)
        with pytest.raises(InputError, match=r"charts\.gpkg: database is locked"):
            import_charts(filled, newer)
    assert content(filled) == before


def test_a_newer_edition_that_is_cut_short_costs_nothing(filled, newer):
    newer[0].write_bytes(newer[0].read_bytes()[:-40])
    assert import_charts(filled, newer).errors == [f"{newer[0]}: cut short"]
    assert state(filled) == (1, 1, 1, "out of date: stays at edition 1 for want of edition 2 (cut short)")


def test_a_library_that_is_cut_short_is_named_and_left_alone(filled, newer):
    filled.path.write_bytes(half := filled.path.read_bytes()[:100_000])
    with pytest.raises(InputError, match=r"charts\.gpkg: .*malformed"):
        import_charts(filled, newer)
    assert filled.path.read_bytes() == half


def test_what_is_stored_stays_english_and_is_shown_translated(filled, newer, monkeypatch):
    monkeypatch.setattr(language, "_translate", lambda text, _: f"«{text}»")
    newer[0].write_bytes(newer[0].read_bytes()[:-40])
    outcome = import_charts(filled, newer)
    assert outcome.warnings == [f"{NAME}: «out of date: stays at edition 1 for want of edition 2 («cut short»)»"]
    assert state(filled)[3] == "out of date: stays at edition 1 for want of edition 2 (cut short)"
    assert "«" not in repr(content(filled))
    assert (catalogue.class_name("WRECKS"), catalogue.value_in_words("COLOUR", [3])) == ("«Wreck»", "«red»")


def test_a_file_that_changes_during_the_import(filled, newer):
    before = content(filled)
    with pytest.raises(InputError, match="changed during the import"):
        import_charts(filled, newer, lambda *_: newer[0].write_bytes(b"other"))
    assert content(filled) == before


def test_an_import_does_not_undo_a_quicker_one(filled, newer, tmp_path):
    newest = with_updates(tmp_path / "newest", 0, edition=3)
    with pytest.raises(InputError, match=f"another import changed {NAME}"):
        import_charts(filled, newer, lambda *_: import_charts(filled, newest))
    assert state(filled) == (3, 0, 0, "")


STALLING_IMPORT = """
import os
import sys
from pathlib import Path
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Change, Library

def stall(change):
    change._database.execute("PRAGMA cache_size = 1")  # so that half a change is in the file itself
    change.keep_file("X", "X", os.urandom(500_000))
    print("storing", flush=True)
    sys.stdin.read()

Change.finish = stall
import_charts(Library(Path(sys.argv[1])), [Path(sys.argv[2])])
"""


def test_an_import_that_is_killed(filled, newer, tmp_path):
    before, size = content(filled), filled.path.stat().st_size
    command = [sys.executable, "-c", STALLING_IMPORT, str(filled.path), str(newer[0])]
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as child:
        said = child.stdout.readline()
        child.kill()
    assert said == b"storing\n"
    assert filled.path.stat().st_size > size
    assert state(filled) == (1, 1, 1, "")
    assert content(filled) == before


@contextmanager
def not_as_root():
    """Root may write anywhere."""
    user = os.geteuid()
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)


def test_a_read_only_folder(first):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        old, new = Library(shutil.copyfile(first / "charts.gpkg", folder / "old.gpkg")), Library(folder / "new.gpkg")
        old.path.chmod(0o444)
        folder.chmod(0o555)
        with not_as_root():
            with pytest.raises(InputError, match=r"new\.gpkg: Permission denied"), new.change():
                pass
            with pytest.raises(InputError, match=r"old\.gpkg: .*readonly"):
                old.remove(NAME)
            assert [cell.name for cell in old.cells()] == [NAME, OTHER]


def test_a_file_that_is_not_ours_is_left_alone(tmp_path, filled, newer):
    text, foreign = tmp_path / "notes.gpkg", tmp_path / "roads.gpkg"
    text.write_text("my notes " * 100)
    ogr.GetDriverByName("GPKG").CreateDataSource(str(foreign)).CreateLayer("roads")
    alter(filled, "UPDATE inland_ecdis SET value = '2'")
    causes = {text: "not an Inland ECDIS", foreign: "not an Inland ECDIS", filled.path: "made by a newer Inland ECDIS"}
    for path, cause in causes.items():
        before = path.read_bytes()
        with pytest.raises(InputError, match=f"{path.name}: {cause}"):
            import_charts(Library(path), newer)
        assert path.read_bytes() == before
    with pytest.raises(InputError, match="Not a directory|File exists"):
        Library(text / "charts.gpkg").remove(NAME)


def test_changed_rules_redraw_from_the_kept_files(filled, monkeypatch):
    alter(filled, "UPDATE areas SET style = 'of the old rules'")
    monkeypatch.setattr(importer, "drawing_version", lambda: "new")
    result = import_charts(filled, [])
    assert (result.imported, result.summary()) == ([NAME, OTHER], "2 redrawn for this version")
    assert filled.query("SELECT count(*) > 0, sum(style = 'of the old rules') FROM areas") == [(1, 0)]
    assert state(filled) == (1, 1, 1, "")
    assert import_charts(filled, []).imported == []


@pytest.mark.parametrize("harm", ["UPDATE files SET data = x'00'", "DELETE FROM files"])
def test_a_cell_whose_kept_update_is_lost_does_not_go_back(filled, harm):
    alter(filled, f"{harm} WHERE name LIKE 'S57/UPDATE%'")
    alter(filled, "UPDATE cells SET drawing = 'old' WHERE cell = ?", NAME)
    (error,) = import_charts(filled, []).errors
    assert error.startswith(NAME)
    assert error.endswith("import the cell again")
    assert state(filled) == (1, 1, 1, "")


def test_removal_leaves_nothing_of_the_cell(filled):
    filled.remove(NAME)
    assert NAME not in repr(content(filled))
    assert [cell.name for cell in filled.cells()] == [OTHER]
    filled.remove(OTHER)
    assert not any(content(filled)[f"rtree_{table}_geom"] for table in schema.SPATIAL_TABLES)


def test_gdal_finds_a_valid_geopackage_with_true_counts_and_indexes(filled):
    dataset = ogr.Open(str(filled.path))
    for table in schema.SPATIAL_TABLES:
        layer = dataset.GetLayerByName(table)
        assert layer.GetSpatialRef().GetAuthorityCode(None) == "4326"
        assert layer.GetFeatureCount() == len(content(filled)[table])
    layer = dataset.GetLayerByName("features")
    assert layer.GetExtent() == pytest.approx((7, 7.02, 50, 50.01), abs=1e-5)
    layer.SetSpatialFilterRect(7.0009, 50.001, 7.0011, 50.0012)
    assert sorted(each["acronym"] for each in layer) == ["DEPARE", "M_COVR", "PILPNT"]
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    assert validator.check(str(filled.path), abort_at_first_error=False) == []


def test_a_library_of_format_1_opens_whole_and_is_redrawn(tmp_path):
    """The file was made from `with_updates(folder, 2)` and a linked text. It is never made again."""
    library = Library(tmp_path / "charts.gpkg")
    library.path.write_bytes(lzma.decompress((STORED / "chart-library-1.gpkg.xz").read_bytes()))
    for redrawn in ([], [NAME]):
        if redrawn:
            assert import_charts(library, []).imported == redrawn
        assert state(library) == (1, 2, 2, "")
        assert library.cells()[0].classes == {"DEPARE": 1, "M_COVR": 1, "PILPNT": 2, "WRECKS": 1}
        assert attributes(library, "DEPARE") == [{"DRVAL1": 3, "DRVAL2": 4, "TXTDSC": "NOTE.TXT"}]
        assert library.file(NAME, "NOTE.TXT") == b"Invented"
        assert shown(library, "areas", "acronym = 'DEPARE'")[0].bounds == pytest.approx(SQUARE)
    with closing(sqlite3.connect(library.path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def test_an_earlier_library_that_cannot_be_written_opens_with_a_warning(tmp_path, monkeypatch):
    monkeypatch.setattr("inland_ecdis.chart.library.LOCK_PATIENCE_S", 0.1)
    library = Library(tmp_path / "charts.gpkg")
    library.path.write_bytes(lzma.decompress((STORED / "chart-library-1.gpkg.xz").read_bytes()))
    with closing(sqlite3.connect(library.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        result = import_charts(library, [])
    assert (result.imported, result.errors) == ([], [])
    assert "as an earlier version drew them" in result.warnings[0]
    assert state(library) == (1, 2, 2, "")
    assert library.datums() == {}
    assert import_charts(library, []).imported == [NAME]
    assert list(library.datums()) == [NAME]


def test_the_default_library(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "platform", "linux")
    assert default_library() == tmp_path / "inland-ecdis" / "charts.gpkg"
