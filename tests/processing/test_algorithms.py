"""Each algorithm on the morning of tests/voyages.py."""

from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from inland_ecdis import settings
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.waterways import Waterways
from tests.processing.running import Run, layer_of, legend_of
from tests.support.pictures import as_array, matching
from tests.support.rivers import apart_m, moved
from tests.support.sentences import T0, parts, position, stamped
from tests.support.voyages import ANNA, BERTA, CARLA, DORA, RIVER, across, reach

BERTAS_NAME = "=1+$X^$ <B>"
LEGEND = ["Meeting port to port, blue sign shown", "Overtaking on the slower vessel's port side"]


def test_encounters(morning):
    run = Run("encounters", ARCHIVE=morning)
    assert sorted(run.rows("time kind name_a name_b side blue_sign_a blue_sign_b blue_cones_a loaded_b")) == [
        (500, "meeting", "ANNA", BERTAS_NAME, "port", True, None, 2, None),
        (750, "overtaking", "ANNA", None, "starboard", True, False, 2, False),
    ]
    assert sorted(run.rows("distance_m rel_speed_kmh")) == [approx((30, 7.2), abs=0.3), approx((40, 25.2), abs=0.3)]
    assert apart_m(min(run.rows("lon lat")), RIVER.at(2000)) < 1
    assert sorted(legend_of(run.layer())) == LEGEND
    assert (run["COUNT"], run["JUMPS"]) == (2, 1)


def test_the_encounters_of_a_chosen_vessel_are_with_anybody(morning):
    assert Run("encounters", ARCHIVE=morning, VESSELS=str(CARLA)).rows("mmsi_a mmsi_b") == [(ANNA, CARLA)]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:25832", "EPSG:3857", "EPSG:31466"])
def test_passages(morning, crs):
    lines = layer_of("LineString", crs, upper=across(1000), lower=across(4000)[::-1])
    run = Run("passages", ARCHIVE=morning, LINES=lines, NAME_FIELD="title", COUNTS="TEMPORARY_OUTPUT")
    assert run.rows("time line mmsi direction towards") == [
        (250, "upper", ANNA, "east", "left"),
        (833, "upper", BERTA, "west", "right"),
        (1000, "lower", ANNA, "east", "right"),
        (1250, "lower", CARLA, "east", "right"),
    ]
    assert run.rows("line direction type loaded blue_cones count", "COUNTS") == [
        ("lower", "east", "motor freighter", False, 0, 1),
        ("lower", "east", "motor tanker", True, 2, 1),
        ("upper", "east", "motor tanker", True, 2, 1),
        ("upper", "west", None, None, None, 1),
    ]
    assert legend_of(run.layer()) == ["Eastbound", "Westbound", "Eastbound", "Eastbound"]


def test_the_passages_of_periods_that_follow_each_other_add_up(morning):
    common = {"ARCHIVE": morning, "LINES": layer_of("LineString", one=across(1010))}
    cut = "2016-03-31T10:04:12Z"  # half a second before ANNA crosses, between two of its reports
    assert Run("passages", END=cut, **common).rows("mmsi") == []
    assert Run("passages", START=cut, **common).rows("mmsi") == [(ANNA,), (BERTA,)]


def test_trips(morning):
    run = Run("trips", ARCHIVE=morning, STOPS="TEMPORARY_OUTPUT")
    assert sorted(run.rows("mmsi start end way_km speed_kmh jumps")) == [
        (ANNA, 0, 1200, approx(4.8, abs=0.002), 14.4, 1),
        (BERTA, 0, 1100, approx(3.3, abs=0.002), 10.8, 0),
        (CARLA, 600, 1500, approx(1.8, abs=0.002), 7.2, 0),
    ]
    assert {each.geometry().vertexAt(0).m() for each in run.layer().getFeatures()} == {T0, T0 + 600}
    assert run.rows("mmsi duration_s cut", "STOPS") == [(DORA, 1800, "both")]
    assert sorted(legend_of(run.layer())) == ["Eastbound", "Eastbound", "Westbound"]


def test_stays(morning):
    run = Run("stays", ARCHIVE=morning, AREAS=layer_of("Polygon", lock=reach(3200, 4000)), NAME_FIELD="title")
    assert sorted(run.rows("mmsi area start end stopped_s moving_s cut")) == [
        (ANNA, "lock", 800, 1000, 0, 200, None),
        (BERTA, "lock", 0, 100, 0, 100, "start"),
        (CARLA, "lock", 850, 1250, 0, 400, None),
        (DORA, "lock", 0, 1800, 1800, 0, "both"),
    ]
    assert run["CUT"] == 2
    assert sorted(legend_of(run.layer())) == ["At least 15 min", "Length unknown", "Under 15 min", "Under 15 min"]


@pytest.mark.parametrize(("least_kmh", "seconds"), [(2, 3200), (0, 5000)])
def test_the_grid_holds_all_time_and_way(morning, least_kmh, seconds):
    run = Run("density_grid", ARCHIVE=morning, CELL_M=100, MIN_SPEED_KMH=least_kmh)
    hours, way_km = map(sum, zip(*run.rows("hours way_km")))
    assert (hours * 3600, way_km) == approx((seconds, 9.9), rel=1e-3)
    assert run.layer().crs().authid() == "EPSG:32632"
    assert {round(each.geometry().area()) for each in run.layer().getFeatures()} == {10_000}
    assert all(words.endswith((" s", " min")) for words in legend_of(run.layer()))


def test_a_grid_in_an_extent_has_the_same_squares(morning):
    whole = Run("density_grid", ARCHIVE=morning, CRS="EPSG:3035").rows("hours way_km")
    part = Run("density_grid", ARCHIVE=morning, CRS="EPSG:3035", EXTENT="7.01,7.02,49.9,50.1 [EPSG:4326]").rows(
        "hours way_km"
    )
    assert 10 < len(part) < len(whole) / 2 and set(part) <= set(whole)


def test_density_along_a_line_in_pieces(morning):
    axis = layer_of("LineString", first=RIVER.line(0, 1500), second=RIVER.line(5000, 1500))
    run = Run("density_by_km", ARCHIVE=morning, AXIS=axis, AXIS_START_KM=100, SECTION_KM=1, SHOW=2)
    assert run.rows("from_km passes_rising passes_falling speed_rising_kmh speed_falling_kmh") == [
        approx((100, 1, 0.8, 14.4, 10.8), abs=0.02),
        approx((101, 1, 1, 14.4, 10.8), abs=0.02),
        approx((102, 1.3, 1, 1.3 / (250 + 150) * 3600, 10.8), abs=0.02),
        approx((103, 2, 0.5, 2 / (250 + 500) * 3600, 10.8), abs=0.02),
        approx((104, 1.3, 0, 1.3 / (200 + 250) * 3600, None), abs=0.02),
    ]
    assert all(words.endswith(" km/h") for words in legend_of(run.layer()))


def test_picture(morning):
    run = Run("picture", ARCHIVE=morning, TIME="2016-03-31T10:05:00Z", REFERENCE=str(ANNA), VECTORS="TEMPORARY_OUTPUT")
    rows = {mmsi: rest for mmsi, *rest in run.rows("mmsi own cpa_m tcpa_s")}
    assert rows.keys() == {ANNA, BERTA, DORA}
    assert rows[BERTA] == [False, approx(40, abs=3), approx(200, abs=3)]
    assert len(run.rows("mmsi", "VECTORS")) == 2
    assert any("Blue sign set" in words for words in legend_of(run.layer())) and run.layer().labelsEnabled()


def texts_of(svg):
    return {"".join(each.itertext()) for each in ElementTree.parse(svg).iter("{http://www.w3.org/2000/svg}text")}


def test_the_diagram_keeps_names_as_text(morning, tmp_path):
    path, axis = tmp_path / "diagram.svg", layer_of("LineString", axis=RIVER.line(0, 5000))
    run = Run(
        "time_distance_plot", ARCHIVE=morning, AXIS=axis, TITLE="$5 and $^", TIME_ZONE="Europe/Paris", OUTPUT=str(path)
    )
    assert run["COUNT"] == 4
    assert {"ANNA", BERTAS_NAME, str(CARLA), "$5 and $^", "12:10", "Lying still"} <= texts_of(path)


def test_the_gauge_plot_leaves_its_gap_empty(morning, tmp_path):
    run = Run("gauge_plot", ARCHIVE=morning, OUTPUT=str(tmp_path / "level.png"))
    image = QImage(run["OUTPUT"])
    assert (run["COUNT"], image.width()) == (5, approx(250 / 25.4 * 200, abs=1))
    blue = np.flatnonzero(matching(as_array(image), "#14589c").any(axis=0))
    shares = (blue - blue[0]) / (blue[-1] - blue[0])
    (gap,) = np.flatnonzero(np.diff(blue) > 1)
    assert (shares[gap], shares[gap + 1]) == approx((1200 / 9600, 9000 / 9600), abs=0.01)


def test_gauges_are_where_the_users_table_of_places_says(morning, tmp_path, request):
    (tmp_path / "places.csv").write_text("isrs,name,lon,lat\nATLNZ00001G000921352,Oberau,14.25,48.5\n")
    settings.PLACES.set(str(tmp_path / "places.csv"))
    request.addfinalizer(lambda: settings.PLACES.set(""))
    run = Run("picture", ARCHIVE=morning, GAUGES="TEMPORARY_OUTPUT")
    assert [each.geometry().asWkt() for each in run.layer("GAUGES").getFeatures()] == ["Point (14.25 48.5)"]
    plot = Run("gauge_plot", ARCHIVE=morning, OUTPUT=str(tmp_path / "level.svg"))["OUTPUT"]
    assert any("Oberau" in each for each in texts_of(plot))


def test_a_repeaters_late_copy_in_the_archive_adds_no_way(tmp_path):
    def report(time, second, along_m, repeat):
        bits = position(ANNA, *RIVER.at(along_m, 0), second=second)
        return stamped(T0 + time, *parts(f"{bits[:6]}{repeat:02b}{bits[8:]}"))

    lines = [report(0, 0, 0, 0), report(20, 20, 80, 0), report(23, 0, 0, 1), report(40, 40, 160, 0)]
    (tmp_path / "log").write_text("\n".join(lines) + "\n")
    archive = Run("import_logs", INPUT=[str(tmp_path / "log")], ARCHIVE=str(tmp_path / "a.gpkg"))["ARCHIVE"]
    assert Run("trips", ARCHIVE=archive, MAX_SPEED_KMH=200).rows("way_km") == [(approx(0.16, abs=0.001),)]


def test_a_plot_as_pdf(morning, tmp_path):
    run = Run("gauge_plot", ARCHIVE=morning, GAUGES="AT 9", OUTPUT=str(tmp_path / "level.pdf"))
    pdf = Path(run["OUTPUT"]).read_bytes()
    assert pdf.startswith(b"%PDF") and b"/FontFile2" in pdf and b"/Subtype /Image" not in pdf


def test_logs_are_imported_once_and_a_bad_one_is_named(morning_log, tmp_path):
    archive = str(tmp_path / "new.gpkg")
    first = Run("import_logs", INPUT=[str(morning_log), str(tmp_path / "absent.log")], ARCHIVE=archive)
    assert (first["ARCHIVE"], first["POSITIONS"], first["REFUSED"]) == (archive, 121 + 221 + 31 + 11 + 1, 1)
    assert "absent.log" in first.log
    assert Run("import_logs", INPUT=[str(morning_log)], ARCHIVE=archive)["POSITIONS"] == 0


def test_imported_charts_give_kilometres_and_directions(tmp_path):
    library, archive = str(tmp_path / "charts.gpkg"), str(tmp_path / "demo.gpkg")
    run = Run("import_charts", INPUT=[str(demo.CELL)], LIBRARY=library)
    assert (run["IMPORTED"], run.rows("cell problems"), legend_of(run.layer())) == (1, [("7X7DEMO1", None)], ["Cell"])
    import_logs(archive, [demo.LOG])
    run = Run("density_by_km", ARCHIVE=archive, LIBRARY=library, WATERWAY="Demo River (invented)")
    sections = run.rows("waterway from_km passes")
    name, km, _ = max(sections, key=lambda row: row[2])
    waterways = Waterways.from_library(Library(Path(library)))
    (place,) = waterways.find(name, km + 0.25)
    line = [moved(place, waterways.locate(*place).axis_deg + turn, 150) for turn in (-90, 90)]
    run = Run("passages", ARCHIVE=archive, LIBRARY=library, LINES=layer_of("LineString", one=line))
    assert set(run.rows("towards direction")) == {("left", "downstream"), ("right", "upstream")}


@pytest.mark.parametrize("suffix", ["gpkg", "geojson"])
def test_a_file_opens_with_its_style_and_its_times_also_when_written_again(morning, tmp_path, suffix):
    path = tmp_path / f"out.{suffix}"
    output = f"ogr:dbname='{path}' table=\"met\" (geom)" if suffix == "gpkg" else str(path)
    for _ in range(2):
        assert sorted(Run("encounters", ARCHIVE=morning, OUTPUT=output).rows("time")) == [(500,), (750,)]
    assert sorted(legend_of(QgsVectorLayer(str(path)))) == LEGEND


def test_a_name_is_no_formula_in_a_csv_file(morning, tmp_path):
    text = Path(Run("encounters", ARCHIVE=morning, OUTPUT=str(tmp_path / "met.csv"))["OUTPUT"]).read_text()
    assert f",'{BERTAS_NAME}," in text
