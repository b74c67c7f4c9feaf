"""Pages about a period, turned pages, and what their maker puts on them."""

import re
from datetime import datetime
from itertools import combinations
from zoneinfo import ZoneInfo

import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import (
    QgsApplication,
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMapRendererParallelJob,
    QgsMarkerSymbol,
    QgsPrintLayout,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QImage
from shapely.geometry import MultiPoint, box

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.layer_period import set_periods
from inland_ecdis.portrayal.layout.page import legend
from inland_ecdis.portrayal.layout.page.compose import compose
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.page.legend_entries import LegendEntry, LegendSection
from inland_ecdis.portrayal.layout.page.page_captions import style_numbers
from inland_ecdis.portrayal.layout.seen import seen_features
from inland_ecdis.portrayal.layout.sheets import OneSheet, around
from inland_ecdis.portrayal.render import map_settings
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.processing.provider import Provider
from tests.processing.running import Run, layer_of
from tests.support.pages import pages_of, pixels_of, render
from tests.support.pictures import matching
from tests.support.voyages import write_morning


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """The results of the morning of tests/support/voyages.py, from 10:00 to 10:30 and 12:30 to 12:40 UTC."""
    folder = tmp_path_factory.mktemp("results")
    archive = folder / "morning.gpkg"
    import_logs(archive, [write_morning(folder / "morning.nmea")])
    start_qgis()
    provider = Provider(has_window=False)
    QgsApplication.processingRegistry().addProvider(provider)
    files = {name: str(folder / f"{name}.gpkg") for name in ("trips", "stops", "flow", "encounters")}
    Run("trips", ARCHIVE=str(archive), OUTPUT=files["trips"], STOPS=files["stops"], FLOW=files["flow"])
    Run("encounters", ARCHIVE=str(archive), OUTPUT=files["encounters"])
    QgsApplication.processingRegistry().removeProvider(provider)
    return files


def test_a_page_of_results_names_their_period_in_local_time_and_lists_the_closest(results, tmp_path):
    logo = QImage(40, 20, QImage.Format.Format_RGB32)
    logo.fill(QColor("#ff00ff"))
    logo.save(str(tmp_path / "logo.png"))
    layers = [word for name in ("flow", "trips", "encounters") for word in ("--layer", results[name])]
    imprint = ["--local-zone", "Europe/Paris", "--author", "[% 6*7 %] Office", "--logo", tmp_path / "logo.png"]
    assert render(*layers, *imprint, "-o", tmp_path / "a.pdf") == 0
    (text,) = pages_of(tmp_path / "a.pdf")
    for words in (
        "Traffic on 2016-03-31",
        "2016-03-31 12:00 – 2016-03-31 12:30 CEST (UTC+2), 2016-03-31 14:30 – 2016-03-31 14:40 CEST (UTC+2)",
        "[% 6*7 %] Office",
        "1 2016-03-31 12:12 Overtaking ANNA 211000003 30 7 2 2016-03-31 12:08 Meeting ANNA",
        "Meeting port to port, blue sign shown (1) Overtaking on the slower vessel's port side (1)",
        "Trips: 3",
        "Germany",
    ):
        assert words in text
    assert "Crossing" not in text and "MMSI" not in text
    pixels = pixels_of(tmp_path / "a.pdf")
    assert matching(pixels, "#ff00ff", 10).sum() > 2000
    on_the_map = pixels[:, : pixels.shape[1] * 3 // 4]
    assert matching(on_the_map, "#1673f0", 10).sum() > 15  # the meeting, though the flow was named first


@pytest.mark.parametrize(
    ("name", "row"),
    [("stops", r"1 \S+ .*2016-03-31 10:00 2016-03-31 10:30 ≥ 30 min"), ("trips", "Motor tanker 1 1 33 %")],
)
def test_the_table_follows_the_result(results, tmp_path, name, row):
    assert render("--layer", results[name], "-o", tmp_path / "a.pdf") == 0
    assert re.search(row, pages_of(tmp_path / "a.pdf")[0])


@pytest.mark.parametrize(("option", "cause"), [("--logo", "not a picture"), ("--layer", "not a file of points")])
def test_a_file_of_the_wrong_kind_gives_one_line(results, tmp_path, capsys, option, cause):
    (tmp_path / "note.png").write_text("words")
    assert render("--layer", results["trips"], option, tmp_path / "note.png", "-o", tmp_path / "a.pdf") == 1
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "a.pdf").exists()


def test_the_results_of_another_river_lend_the_page_no_period(project):
    def result(lon, start):
        layer = QgsVectorLayer("Point?crs=EPSG:4326", "Result", "memory")
        event = QgsFeature()
        event.setGeometry(QgsGeometry.fromWkt(f"Point ({lon} 50)"))
        layer.dataProvider().addFeature(event)
        set_periods(layer, [(start, start + 60)])
        return project.addMapLayer(layer)

    subject = Subject(None, None, Display("paper"), stack=[result(7, 0), result(10, 5 * 86_400)])
    layout = compose(project, subject, OneSheet(Viewport.around(7, 50, 500, 1, 1)), "A4-landscape")
    assert layout.name() == "Traffic on 1970-01-01"


def test_a_period_over_a_change_of_the_clocks_has_both_zones():
    start, end = (int(datetime.fromisoformat(f"2026-03-{day}T12:00+00:00").timestamp()) for day in (28, 29))
    words = Imprint(zone=ZoneInfo("Europe/Berlin")).period((start, end))
    assert words == "2026-03-28 13:00 CET (UTC+1) – 2026-03-29 14:00 CEST (UTC+2)"
    assert Imprint(zone=ZoneInfo("America/Sao_Paulo")).instant(start) == "2026-03-28 09:00:00 UTC-3"


@pytest.mark.parametrize(("size_mm", "up_deg"), [((200, 120), 50), ((120, 200), 320)])
def test_a_turned_reach_runs_along_the_longer_side_and_fills_it(size_mm, up_deg):
    ends = (Geodesic.WGS84.Direct(49, 1.5, 140, metres) for metres in (-5000, 0, 5000))
    reach = [(end["lon2"], end["lat2"]) for end in ends]
    ((view, _),) = OneSheet(around(reach, None), is_reach=True).sheets(size_mm)
    assert view.up_deg == pytest.approx(up_deg, abs=1)
    assert view.outline().contains(MultiPoint(reach))
    assert 50_000 < view.scale < 57_000  # 10 km on 200 mm, and a margin


def test_every_column_of_the_legend_starts_with_its_heading(project):
    layer = project.addMapLayer(QgsVectorLayer("Point", "Layer", "memory"))
    categories = [QgsRendererCategory(number, QgsMarkerSymbol(), "") for number in range(24)]
    layer.setRenderer(QgsCategorizedSymbolRenderer("1", categories))
    entries = [LegendEntry(number, "words") for number in range(24)]
    layout = QgsPrintLayout(project)
    item = legend.new_legend(layout)
    legend.fill(
        item, [LegendSection("Short", [(layer, entries[:8])]), LegendSection("Long", [(layer, entries[8:])])], 3
    )
    groups = item.model().rootGroup().children()
    assert [group.name() for group in groups] == ["Short", "Long", "Long"]
    assert [len(item.model().layerLegendNodes(group.children()[0])) for group in groups] == [8, 8, 8]


def test_an_outline_that_lies_all_around_the_map_is_not_seen(project):
    layer = layer_of("Polygon", around=[(6, 49), (8, 49), (8, 51), (6, 51), (6, 49)])
    inside, on_the_edge = box(6.9, 49.9, 7.1, 50.1), box(7.9, 49.9, 8.1, 50.1)
    assert len(list(seen_features(layer, inside, 10_000))) == 1
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"style": "no"}))
    assert [len(list(seen_features(layer, ground, 10_000))) for ground in (inside, on_the_edge)] == [0, 1]


def test_the_discs_of_a_heap_of_numbers_keep_apart():
    start_qgis()
    layer = QgsVectorLayer("Point?crs=EPSG:4326&field=sheet:int&field=number:string", "Rows", "memory")
    for number in range(1, 9):
        row = QgsFeature(layer.fields())
        row.setAttributes([1, str(number)])
        row.setGeometry(QgsGeometry.fromWkt(f"Point ({7 + number / 20_000} 50)"))
        layer.dataProvider().addFeature(row)
    style_numbers(layer, "number")
    settings = map_settings(Viewport.around(7, 50, 1000, 600, 600), [layer], Display())
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    centres = [label.labelRect.center() for label in results.labelsWithinRect(settings.extent())]
    mm = settings.mapUnitsPerPixel() * settings.outputDpi() / 25.4
    assert len(centres) == 8
    assert min(one.distance(other) for one, other in combinations(centres, 2)) / mm > 3.5  # a disc has 3.35
