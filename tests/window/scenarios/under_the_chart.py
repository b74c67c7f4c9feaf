"""The background and the order of the layers. Runs inside QGIS."""

from unittest.mock import patch

import processing
from inside import FOLDER, JOB, action, around, bar_texts, canvas, pixels, pixels_of, settle, until, workspace
from qgis import utils
from qgis.core import QgsDateTimeRange, QgsInterval, QgsProject, QgsRasterLayer, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QImageReader
from qgis.PyQt.QtWidgets import QApplication, QFileDialog
from stage import CELL, layer_named, notices

from inland_ecdis.base import demo
from inland_ecdis.portrayal.background.sources import tile_layer
from inland_ecdis.ui.charts import shown_basemap

PINK = [0xF0, 0xA0, 0xC0]
OSM = "OpenStreetMap, from the Internet"
QgsSettings().setValue("proxy/noProxyUrls", ["http://127.0.0.1"])


def root():
    return QgsProject.instance().layerTreeRoot()


def rows(group=None):
    return [child.name() for child in (root().findGroup(group) if group else root()).children()]


def choose(text, address=JOB["tiles"]):
    action("choose_background").trigger()
    menu = QApplication.activePopupWidget()
    with patch.object(shown_basemap, "OPENSTREETMAP", address):
        next(entry for entry in menu.actions() if entry.text() == text).trigger()
    menu.close()


def corner():
    """A patch of the map that is outside the chart, and clear of the margins."""
    settle()
    return pixels()[150:200, :50]


def footer():
    return workspace().map.margins._footer


def shot(name):
    canvas().window().grab().save(str(FOLDER / f"{name}.png"))


def check_the_first_chart_brings_the_world_map_and_no_tiles():
    workspace().import_charts([CELL])
    until(lambda: rows() == ["Inland chart", "Background"], "both groups")
    settle()
    workspace().map.look_at(demo.LON, demo.LAT, 60_000)
    land = corner()
    assert (land == land[0, 0]).all() and land[0, 0, 0] > land[0, 0, 2] > 200
    assert {layer.providerType() for layer in canvas().layers()} == {"ogr", "memory"}
    workspace().map.look_at(6, 51, 300_000)
    settle()
    shot("world")
    action("night").trigger()
    assert corner().max() < 45
    action("day").trigger()


def check_results_land_between_chart_and_traffic_whatever_is_selected():
    archive = str(FOLDER / "archive.gpkg")
    for name, selected in (("encounters", "Land and water"), ("density_grid", "Sea"), ("trips", "Marks")):
        utils.iface.setActiveLayer(layer_named(selected))
        processing.runAndLoadResults(f"inland_ecdis:{name}", {"ARCHIVE": archive, "OUTPUT": "TEMPORARY_OUTPUT"})
        settle()
    assert [int(child.layer().geometryType()) for child in root().children()[:3]] == [0, 1, 2], rows()
    results = rows()[:3]
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().accept())
    action("open_archive").trigger()
    until(lambda: "not live: 2026" in notices(), "the archive")
    utils.iface.setActiveLayer(layer_named("Vessels"))
    QgsProject.instance().addMapLayer(QgsVectorLayer("Polygon?crs=EPSG:4326", "Berths", "memory"))
    settle()
    assert rows() == ["Inland traffic", *results[:2], "Berths", results[2], "Inland chart", "Background"]
    workspace().charts.open(workspace().charts.library)
    root().removeChildNode(root().findGroup("Inland chart"))
    until(lambda: rows()[-2:] == ["Inland chart", "Background"], "the chart again, under the results")


def check_one_choice_brings_tiles_with_their_credit_and_dims_them_by_night():
    workspace().map.look_at(demo.LON, demo.LAT, 8000)
    choose(OSM)
    assert (corner() == PINK).all()
    until(lambda: "Background: 127.0.0.1" in footer(), "the credit")
    shot("tiles")
    action("night").trigger()
    assert 0 < corner().max() < 32
    action("day").trigger()


def check_a_period_is_one_gif_with_the_background_and_a_clock():
    controller = canvas().temporalController()
    start = controller.temporalExtents().begin()
    controller.setTemporalExtents(QgsDateTimeRange(start, start.addSecs(179)))
    controller.setFrameDuration(QgsInterval(60))
    with patch.object(QFileDialog, "getSaveFileName", return_value=(str(FOLDER / "film"), "GIF (*.gif)")):
        action("export_film").trigger()
    film = QImageReader(str(FOLDER / "film.gif"))
    assert film.imageCount() == 3, bar_texts()
    frame = film.read()
    assert frame.height() > canvas().mapSettings().outputSize().height()
    assert list(frame.pixelColor(20, 170).getRgb()[:3]) == PINK
    answer = (str(FOLDER / "film.mp4"), "")
    with patch.object(QFileDialog, "getSaveFileName", return_value=answer), patch.dict("os.environ", PATH=str(FOLDER)):
        action("export_film").trigger()
    assert any("needs the program ffmpeg" in text for text in bar_texts())
    utils.iface.messageBar().clearWidgets()


def check_the_wheelhouse_draws_its_chart_while_the_tile_server_is_silent():
    choose(OSM, JOB["silent"])
    until(canvas().isDrawing, "a drawing that waits")
    action("enter_wheelhouse").trigger()
    house = workspace().wheelhouse
    until(lambda: (pixels_of(house.map) == [0xBF, 0xBE, 0x8F]).all(axis=-1).mean() > 0.2, "the chart's land")
    assert not house.map.is_drawn
    action("night").trigger()
    until(lambda: (pixels_of(house.map) == [0x17, 0x16, 0x0E]).all(axis=-1).mean() > 0.2, "the chart by night")
    assert not house.map.is_drawn
    action("day").trigger()
    workspace().leave_wheelhouse()
    choose("World Map")
    action("stop_feed").trigger()


def check_a_layer_of_the_users_becomes_the_background_and_is_kept():
    workspace().map.look_at(demo.LON, demo.LAT, 8000)
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(FOLDER / "town.tif"), "Town"))
    settle()
    choose("Town")
    assert (corner() == PINK).all() and not (around(demo.LON, demo.LAT, 5) == PINK).all(axis=-1).any()
    until(lambda: "Background: © Town hall" in footer(), "its credit")
    choose("No Background")
    assert corner().std(axis=(0, 1)).min() > 2 and "Town" in rows("Background")  # hatched
    until(lambda: "Background" not in footer(), "no credit")


def check_a_saved_project_keeps_its_choice_and_a_removed_group_stays_away():
    choose("Town")
    choose("World Map")
    choose("Town")
    path, before = str(FOLDER / "chosen.qgs"), rows("Background")
    assert QgsProject.instance().write(path) and utils.iface.addProject(path)
    assert (corner() == PINK).all() and rows("Background") == before
    root().removeChildNode(root().findGroup("Background"))
    settle()
    assert "Background" not in rows() and workspace().charts.layers


def check_a_project_from_before_the_background_gains_it_and_keeps_the_users_layers():
    project, path = QgsProject.instance(), str(FOLDER / "earlier.qgs")
    tiles = project.addMapLayer(tile_layer(JOB["tiles"]), False)
    settle()
    result = root().children()[0]
    root().addChildNode(result.clone())
    root().removeChildNode(result)
    root().addLayer(tiles)
    project.removeEntry("inland_ecdis", "background")
    before, name = set(project.mapLayers()), rows()[-2]
    assert project.write(path) and utils.iface.addProject(path)
    assert (corner() == PINK).all()
    assert before < set(project.mapLayers())
    assert rows()[0] == name and rows()[-2:] == ["Inland chart", "Background"]
    assert rows("Background")[:2] == ["127.0.0.1", "Land and borders"]
