"""What holds for all algorithms: their names, periods, errors and cancelling."""

import re
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingFeedback, QgsProperty, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from inland_ecdis.archive.importing.importer import import_logs
from tests.processing.running import Run, layer_of
from tests.support.paths import ROOT
from tests.support.voyages import ANNA, RIVER, across, reach, sail, write_log

MANUAL = (ROOT / "docs/reference/analyses.md").read_text(encoding="utf-8")


def inputs(name, archive):
    axis = {"AXIS": layer_of("LineString", axis=RIVER.line(0, 5000))}
    more = {
        "passages": {"LINES": layer_of("LineString", one=across(1000)), "COUNTS": "TEMPORARY_OUTPUT"},
        "stays": {"AREAS": layer_of("Polygon", one=reach(1000, 2000))},
        "trips": {"STOPS": "TEMPORARY_OUTPUT"},
        "density_by_km": axis,
        "time_distance_plot": axis,
    }
    return {"ARCHIVE": archive, **more.get(name, {})}


ON_STEPS = ["trips", "passages", "encounters", "density_grid", "density_by_km", "stays"]
OPTIONAL = ["COUNTS", "STOPS", "CLOSEST", "BY_HOUR", "BY_DAY", "BY_WEEK", "WAITS"]
READERS = [*ON_STEPS, "picture", "time_distance_plot", "gauge_plot"]


def documented(name):
    """In the algorithm's own section, or in what is said of all."""
    common, *sections = MANUAL.split("\n### ")
    (own,) = (each for each in sections if f"`{name}`" in each.partition("\n")[0])
    return set(re.findall(r"`(\w+)`", common + own))


def test_the_manual_lists_every_parameter_and_output(provider):
    assert {each.name() for each in provider.algorithms()} == {"import_charts", "import_logs", *READERS}
    for algorithm in provider.algorithms():
        names = {each.name() for each in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())}
        assert names <= documented(algorithm.name())
        assert len(algorithm.shortHelpString()) > 200


@pytest.mark.parametrize("name", ON_STEPS)
def test_the_manual_lists_every_field(morning, name):
    run = Run(name, **{**inputs(name, morning), **dict.fromkeys(OPTIONAL, "TEMPORARY_OUTPUT")})
    layers = [run.layer(each) for each in ("OUTPUT", *OPTIONAL) if each in run.results]
    assert {re.sub("_[ab]$", "", field) for each in layers for field in each.fields().names()} <= documented(name)


@pytest.mark.parametrize("name", READERS)
def test_cancelled_work_does_not_pass_for_a_result(morning, name):
    feedback = QgsProcessingFeedback()
    feedback.cancel()
    run = Run(name, feedback, **inputs(name, morning))
    assert not run.ok and "Cancelled" in run.log


@pytest.mark.parametrize("name", ON_STEPS)
def test_an_empty_period_is_said_to_be_empty(morning, name):
    run = Run(name, START="2020-01-01", **inputs(name, morning))
    assert run["COUNT"] == 0
    assert "The archive runs from 2016-03-31 10:00:00 UTC" in run.log


@pytest.mark.parametrize(
    ("start", "zone"),
    [
        ("2016-03-31T10:10:00Z", "Europe/Paris"),
        ("2016-03-31T10:10:00", "UTC"),
        ("2016-03-31 12:10", "Europe/Paris"),
        ("2016-03-31T13:10:00+03:00", "UTC"),
        (QDateTime(QDate(2016, 3, 31), QTime(12, 10)), "Europe/Paris"),
        (QDateTime(QDate(2016, 3, 31), QTime(10, 10), Qt.TimeSpec.UTC), "Europe/Paris"),
        (QgsProperty.fromExpression("make_datetime(2016, 3, 31, 12, 10, 0)"), "Europe/Paris"),
    ],
)
def test_every_way_to_give_a_time(morning, start, zone):
    assert (
        Run("trips", ARCHIVE=morning, START=start, TIME_ZONE=zone, VESSELS="211000001; 211000002").rows("start")
        == [(600,)] * 2
    )


def mislabelled():
    layer = layer_of("LineString", one=across(1000))
    layer.setCrs(QgsVectorLayer("Point?crs=EPSG:4326", "", "memory").crs())
    return layer


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("trips", lambda: {"ARCHIVE": None}, "Give the archive"),
        ("trips", lambda: {"ARCHIVE": "absent.gpkg"}, "absent.gpkg"),
        ("trips", lambda: {"ARCHIVE": None, "CONNECTION": "absent"}, "no saved PostgreSQL connection"),
        ("trips", lambda: {"START": "31/03/2016"}, "START|31/03/2016"),
        ("trips", lambda: {"START": "2016-04-01", "END": "2016-03-01"}, "must end after"),
        ("trips", lambda: {"START": "2016-04-01", "TIME_ZONE": "Paris"}, "unknown time zone"),
        ("trips", lambda: {"VESSELS": "ANNA"}, "ANNA: not an MMSI"),
        ("trips", lambda: {"OUTPUT": "/absent/trips.gpkg"}, "/absent/trips.gpkg"),
        ("passages", lambda: {"LINES": layer_of("LineString")}, "has no feature"),
        ("passages", lambda: {"LINES": mislabelled()}, "do not fit its coordinate system"),
        ("passages", lambda: {"NAME_FIELD": "absent"}, "has no field absent"),
        ("passages", lambda: {"LIBRARY": "absent.gpkg"}, "no such chart library"),
        ("density_grid", lambda: {"CRS": "EPSG:4326"}, "in metres"),
        ("density_by_km", lambda: {"AXIS": None}, "no named waterway"),
        ("density_by_km", lambda: {"AXIS": layer_of("LineString", a=across(0), b=across(900))}, "must be one line"),
        ("time_distance_plot", lambda: {"FROM_KM": 70, "TO_KM": 80}, "nothing to plot"),
        ("gauge_plot", lambda: {"OUTPUT": "level.bmp"}, "must end in .png"),
        ("gauge_plot", lambda: {"OUTPUT": "/absent/level.png"}, "/absent/level.png"),
        ("gauge_plot", lambda: {"GAUGES": "AT 10"}, "AT 9"),
        ("picture", lambda: {"REFERENCE": "123"}, "123"),
        ("import_logs", dict, "Give files or a folder"),
        ("import_charts", lambda: {"INPUT": ["absent.000"]}, "absent.000"),
    ],
)
def test_bad_input_gets_its_cause(morning, name, change, words):
    run = Run(name, **{**inputs(name, morning), **change()})
    assert not run.ok and re.search(words, run.log) and "Traceback" not in run.log


@pytest.mark.parametrize("output", ["{}.gpkg", "{}.shp", "{}.csv", "ogr:dbname='{}.gpkg' table=\"a\" (geom)"])
def test_two_results_never_share_a_file(morning, tmp_path, output):
    name = output.format(tmp_path / "both")
    run = Run("trips", ARCHIVE=morning, OUTPUT=name, STOPS=name.replace('"a"', '"b"'))
    assert not run.ok and "is named for two results" in run.log


def test_a_result_never_replaces_the_archive(morning, tmp_path):
    archive = Path(shutil.copy(morning, tmp_path))
    before = archive.read_bytes()
    run = Run("trips", ARCHIVE=str(archive), OUTPUT=f"{tmp_path}/../{tmp_path.name}/{archive.name}")
    assert not run.ok and "is the archive" in run.log
    assert archive.read_bytes() == before


@pytest.mark.parametrize("name", [*ON_STEPS, "time_distance_plot"])
def test_reports_that_are_all_too_far_apart_do_not_pass_for_an_empty_river(tmp_path, name):
    log = write_log(tmp_path / "log", sail(ANNA, (0, 0, 0), (3600, 4000, 0), every=900))
    import_logs(tmp_path / "thin.gpkg", [log])
    given = inputs(name, str(tmp_path / "thin.gpkg"))
    assert re.search("All reports are further apart than MAX_GAP_S, 600 s.*gap is 900 s", Run(name, **given).log)
    bridged = Run(name, MAX_GAP_S=900, **given)
    assert "further apart" not in bridged.log and (bridged["COUNT"] > 0 or name == "encounters")


def test_the_shared_table_with_a_report_every_15_minutes(shared, tmp_path):
    import_logs(tmp_path / "thin.gpkg", [shared / "faults/tables/every_15_min.csv"])
    run = Run("trips", ARCHIVE=str(tmp_path / "thin.gpkg"))
    assert run["COUNT"] == 0 and "All reports are further apart than MAX_GAP_S" in run.log
