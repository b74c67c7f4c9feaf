"""Saved results, read without QGIS: their times keep the zone, and a spreadsheet takes them as they are meant."""

import csv
import re
import sqlite3
import time
import zipfile
from contextlib import closing
from datetime import datetime, timezone

import pytest
from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsDateTimeRange,
    QgsExpression,
    QgsExpressionContext,
    QgsFeatureRequest,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.portrayal.layer_period import unix_s
from tests.processing.running import Run, layer_of
from tests.support.sentences import T0, static
from tests.support.voyages import ANNA, CARLA, across, in_order, sail, write_log

FORMATS = ["gpkg", "csv", "geojson", "xlsx", "ods", "shp"]
MET_AT = [datetime(2016, 3, 31, 10, *clock, tzinfo=timezone.utc) for clock in ((8, 20), (12, 30))]


@pytest.fixture(autouse=True)
def computer_in_new_york(monkeypatch):
    monkeypatch.setenv("TZ", "America/New_York")
    time.tzset()
    yield
    monkeypatch.undo()
    time.tzset()


def content_of(path):
    if path.suffix == ".gpkg":
        with closing(sqlite3.connect(path)) as database:
            return str(database.execute(f"SELECT time, time_local FROM {path.stem}").fetchall())
    if path.suffix in (".xlsx", ".ods"):
        with zipfile.ZipFile(path) as book:
            return book.read("content.xml" if path.suffix == ".ods" else "xl/sharedStrings.xml").decode()
    return path.with_suffix(path.suffix.replace("shp", "dbf")).read_bytes().decode(errors="replace")


def times_in(path):
    stamps = re.findall(r"2016-\d\d-\d\dT[\d:]{8}(?:\.000)?(?:Z|[+-]\d\d:\d\d)", content_of(path))
    return sorted(datetime.fromisoformat(stamp.replace("Z", "+00:00")) for stamp in stamps)


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_file_has_the_zone_of_its_times(morning, tmp_path, suffix):
    path = tmp_path / f"met.{suffix}"
    run = Run("encounters", ARCHIVE=morning, TIME_ZONE="Europe/Paris", OUTPUT=str(path))
    assert sorted(unix_s(row["time"]) for row in run.layer().getFeatures()) == [T0 + 500, T0 + 750]
    assert times_in(path) == sorted(MET_AT * 2)
    assert sorted(moment.hour for moment in times_in(path)) == [10, 10, 12, 12]


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "{}/met.gpkg", "ogr:dbname='{}/all.gpkg' table=\"met\" (geom)"])
def test_a_time_is_a_date_and_time_field_where_that_can_have_a_zone(morning, tmp_path, output):
    run = Run("encounters", ARCHIVE=morning, OUTPUT=output.format(tmp_path))
    clocks = sorted(row["time"].time().toString() for row in run.layer().getFeatures())
    assert clocks == ["10:08:20", "10:12:30"]
    for file in tmp_path.glob("*.gpkg"):
        with closing(sqlite3.connect(file)) as database:
            assert database.execute("SELECT min(time) FROM met").fetchone() == ("2016-03-31T10:08:20.000Z",)


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_temporary_layer_keeps_the_zone_when_it_is_saved(morning, tmp_path, suffix):
    path, options = tmp_path / f"met.{suffix}", QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(suffix)
    run = Run("encounters", ARCHIVE=morning)
    QgsVectorFileWriter.writeAsVectorFormatV3(run.layer(), str(path), QgsCoordinateTransformContext(), options)
    assert set(times_in(path)) == set(MET_AT)


def test_expressions_and_the_temporal_controller_read_the_times(morning, tmp_path):
    path = Run("trips", ARCHIVE=morning, TIME_ZONE="Europe/Paris", OUTPUT=str(tmp_path / "trips.gpkg"))["OUTPUT"]
    layer, context = QgsVectorLayer(path), QgsExpressionContext()
    context.setFields(layer.fields())
    context.setFeature(next(layer.getFeatures(f"mmsi = {ANNA}")))
    expression = QgsExpression(
        'array(epoch(start_local) / 1000, hour(to_datetime(start_local)), second("end" - start))'
    )
    assert expression.evaluate(context) == [T0, 12, 1200], expression.evalErrorString()
    temporal, of_layer = layer.temporalProperties(), QgsVectorLayerTemporalContext()
    assert not temporal.isActive()
    temporal.setIsActive(True)
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)  # QGIS resets that of a file
    of_layer.setLayer(layer)
    frame = QgsDateTimeRange(*(QDateTime.fromSecsSinceEpoch(int(T0 + at), Qt.TimeSpec.UTC) for at in (1150, 1160)))
    request = QgsFeatureRequest().setFilterExpression(temporal.createFilterString(of_layer, frame))
    assert {trip["mmsi"] for trip in layer.getFeatures(request)} == {ANNA, CARLA}


@pytest.fixture(scope="module")
def short_mmsi(tmp_path_factory):
    folder = tmp_path_factory.mktemp("short")
    fixes = in_order(sail(1234567, (0, 0, 0), (300, 1200, 0)))
    import_logs(folder / "a.gpkg", [write_log(folder / "log", fixes, [(0, static(1234567, "-A"))])])
    return str(folder / "a.gpkg")


def test_a_csv_file_is_utf_8_whatever_the_dialog_says(short_mmsi, tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "passed.csv"))
    output.createOptions = {"fileEncoding": "windows-1252"}
    lines = layer_of("LineString", **{"Видин, écluse": across(600)})
    assert Run("passages", ARCHIVE=short_mmsi, LINES=lines, NAME_FIELD="title", OUTPUT=output)["COUNT"] == 1
    text = (tmp_path / "passed.csv").read_text(encoding="utf-8")
    (row,) = csv.DictReader(text.splitlines())
    assert (row["\ufeffline"], row["mmsi"], row["name"]) == ("Видин, écluse", "001234567", "'-A")


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_workbook_has_leading_zeros_and_no_formula(short_mmsi, morning, tmp_path, suffix):
    path, lines = tmp_path / f"passed.{suffix}", layer_of("LineString", **{"of:=1+1": across(600)})
    assert Run("passages", ARCHIVE=short_mmsi, LINES=lines, NAME_FIELD="title", OUTPUT=str(path))["COUNT"] == 1
    assert ">001234567<" in content_of(path) and 'formula="of:=1' not in content_of(path)
    path = tmp_path / f"met.{suffix}"
    assert Run("encounters", ARCHIVE=morning, OUTPUT=str(path))["COUNT"] == 2
    assert ">04801234<" in content_of(path)


@pytest.mark.parametrize("name", ["encounters", "trips", "density_grid"])
def test_a_geopackage_has_its_rows_right_after_a_style_that_read_them(morning, tmp_path, name):
    run = Run(name, ARCHIVE=morning, OUTPUT=str(tmp_path / "result.gpkg"))
    assert len(list(run.layer().getFeatures())) == run["COUNT"] > 0
    assert len(list(QgsVectorLayer(run["OUTPUT"]).getFeatures())) == run["COUNT"]
