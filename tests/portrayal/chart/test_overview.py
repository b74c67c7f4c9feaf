"""The chart from afar."""

import lzma
import shutil
import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsMapRendererParallelJob
from shapely.geometry import LineString, Point, box

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.render import map_settings
from inland_ecdis.portrayal.view.viewport import Viewport
from tests.support.cells import SQUARE, imported, shown
from tests.support.paths import STORED
from tests.support.pictures import DEEP, LAND, UNCERTAIN, Rendered
from tools.s57 import Cell

LOCK = (7.05, 50.0)


def reach(number):
    """7 km of a canal that is 45 m wide. The first has a lock of two chambers, and the second a town."""
    west, east = 7 + number / 10, 7 + (number + 1) / 10
    cell = Cell(f"XX7AA00{number}")
    cell.add("M_COVR", box(west, 49.98, east, 50.02), CATCOV=1)
    cell.add("LNDARE", box(west, 49.98, east, 49.9998))
    cell.add("LNDARE", box(west, 50.0002, east, 50.02))
    cell.add("DEPARE", box(west, 49.9998, east, 50.0002), DRVAL1=3.0, DRVAL2=4.0)
    cell.add("wtwaxs", LineString([(west + 0.0001, 50), (east, 50)]), OBJNAM="Grand Union Canal", SCAMIN=22_000)
    for step in range(7):
        cell.add("dismar", Point(west + step / 70, 50), CATDIS=1, hunits=3, wtwdis=7.0 * number + step + 1)
    if number == 0:
        for name, south in (("Aston north", 50.0), ("Aston south", 49.9998)):
            cell.add("lokbsn", box(7.049, south, 7.051, south + 0.0002), OBJNAM=name)
    if number == 1:
        cell.add("BUAARE", box(7.17, 50.01, 7.18, 50.018), OBJNAM="Barton", CATBUA=4, SCAMIN=22_000)
        cell.add("BUAARE", box(7.11, 50.01, 7.111, 50.011), OBJNAM="Smith & Sons")
    return cell


@pytest.fixture(scope="module")
def canal(tmp_path_factory):
    return imported(tmp_path_factory.mktemp("canal"), *map(reach, range(3)))


def labels(library, range_m, at=(7.15, 50.0), up_deg=0):
    """The texts that QGIS writes, each with its box."""
    start_qgis()
    chart = ChartLayers(library, Display())
    settings = map_settings(Viewport.around(*at, range_m, 900, 600, up_deg), chart.in_order(), Display())
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return {label.labelText: label.labelRect for label in results.labelsWithinRect(settings.visibleExtent())}


@pytest.mark.parametrize(
    ("range_m", "names"),
    [
        (10_000, {"Grand Union Canal", "Aston", "Barton", "km 5", "km 10", "km 15", "km 20"}),
        (30_000, {"Grand Union Canal", "Aston", "Barton"}),  # the name is longer than one cell
    ],
)
def test_far_out_there_are_the_waterway_its_lock_its_town_and_round_kilometres(canal, range_m, names):
    assert labels(canal, range_m).keys() == names


def test_the_stub_of_a_side_canal_is_not_named(tmp_path):
    cell = reach(1)
    cell.add("wtwaxs", LineString([(7.15, 49.9999), (7.15, 49.9975)]), OBJNAM="Arm")
    names = labels(imported(tmp_path, cell), 10_000)
    assert "Grand Union Canal" in names and "Arm" not in names  # it is 2 mm long


def test_further_in_come_all_kilometres_and_then_the_chambers(canal):
    assert {"Aston", "3", "4", "5"} <= labels(canal, 3000, LOCK).keys()
    assert {"Aston north", "Aston south"} <= labels(canal, 300, LOCK).keys()


def test_on_the_canvas_names_stand_beside_the_water(canal):
    """The map's middle is the origin of its grid, and the canal runs through it."""
    boxes = labels(canal, 1000, LOCK)
    assert {"Aston", "4", "5"} <= boxes.keys()
    assert all(box.yMinimum() > 22 or box.yMaximum() < -22 for box in boxes.values())


@pytest.mark.parametrize("palette", ["day", "night"])
def test_far_out_the_canal_is_a_blue_line_and_its_land_is_like_the_land_around(canal, palette):
    picture = Rendered(canal, at=(7.15, 50.0), range_m=20_000, palette=palette)
    line, bank, beyond = (bytes.fromhex(picture.colour(7.23, lat)[1:]) for lat in (50.0, 49.985, 49.9))
    assert line[2] - line[0] > 70
    assert max(abs(ours - theirs) for ours, theirs in zip(bank, beyond)) < 10


def test_full_detail_keeps_the_chart_itself(canal):
    assert Rendered(canal, at=(7.15, 50.0), range_m=20_000, full_detail=True).colour(7.25, 50.016) == LAND


def test_a_small_shoal_is_not_generalised_into_deep_water(tmp_path):
    cell = Cell("XX7AA001")
    shoal = box(7.049, 50.049, 7.051, 50.051)
    cell.add("M_COVR", box(7, 50, 7.1, 50.1), CATCOV=1)
    cell.add("DEPARE", box(7, 50, 7.1, 50.1).difference(shoal), DRVAL1=9.0, DRVAL2=10.0)
    cell.add("DEPARE", shoal, DRVAL1=1.0, DRVAL2=2.0)
    picture = Rendered(imported(tmp_path, cell), at=(7.05, 50.05), range_m=7000)
    assert [picture.colour(lon, 50.05) for lon in (7.05, 7.06)] == [UNCERTAIN, DEEP]


def test_it_follows_cells_that_go_come_and_are_updated(canal, tmp_path):
    def state():
        stretches = sorted(round(line.length, 1) for line in shown(library, "overview_lines", "1"))
        return stretches, library.query("SELECT text FROM overview_points WHERE style = 'town'")

    library = Library(shutil.copyfile(canal.path, tmp_path / "charts.gpkg"))
    library.remove("XX7AA001")
    assert state() == ([0.1, 0.1], [])
    assert not any(area.contains(Point(7.15, 50.01)) for area in shown(library, "overview_areas", "1"))
    cell = reach(1)
    import_charts(library, [cell.write(tmp_path)])
    assert state() == ([0.3], [("Barton",)])
    update = cell.next_update()
    update.add("BUAARE", Point(7.12, 49.99), OBJNAM="Newtown", CATBUA=4)
    import_charts(library, [update.write(tmp_path)])
    assert state() == ([0.3], [("Barton",), ("Newtown",)])


def test_a_stored_overview_is_drawn(tmp_path):
    """The file was made from the cells of `canal`. It is never made again."""
    library = Library(tmp_path / "charts.gpkg")
    library.path.write_bytes(lzma.decompress((STORED / "chart-library-1-overview.gpkg.xz").read_bytes()))
    assert labels(library, 30_000).keys() == {"Grand Union Canal", "Aston", "Barton"}


@pytest.mark.parametrize("data_folder", ["data", "charts.gpkg/no folder"])
def test_an_earlier_library_has_it_even_while_it_cannot_be_written(tmp_path, monkeypatch, data_folder):
    def water_in(chart):
        layer = chart.layers["overview_areas"]
        box = next(layer.getFeatures("style = 'fill DEPMS'")).geometry().boundingBox()
        assert (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) == pytest.approx(SQUARE, abs=2e-4)
        return layer.source().partition("|")[0]

    start_qgis()
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / data_folder))
    monkeypatch.setattr("inland_ecdis.chart.library.LOCK_PATIENCE_S", 0.1)
    library = Library(tmp_path / "charts.gpkg")
    library.path.write_bytes(lzma.decompress((STORED / "chart-library-1.gpkg.xz").read_bytes()))
    with closing(sqlite3.connect(library.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        import_charts(library, [])
    chart = ChartLayers(library, Display())
    assert water_in(chart) != str(library.path)
    import_charts(library, [])
    chart.reload()
    assert water_in(chart) == str(library.path)
    assert chart.layers["overview_areas"].renderer().type() == "categorizedSymbol"
