"""From a result to its moment in the archive. Runs inside QGIS."""

import shutil
from datetime import datetime

import processing
from inside import FOLDER, JOB, action, bar_texts, canvas, click, pause, settle, until, workspace
from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from inland_ecdis.feeds.description import FeedDescription

WORK = FOLDER / "work"


def encounters():
    (layer,) = QgsProject.instance().mapLayersByName("Encounters")
    return layer, sorted(layer.getFeatures(), key=lambda row: row["distance_m"])


def unix_s(row):
    return datetime.fromisoformat(row["time_local"].replace("Z", "+00:00")).timestamp()


def shows(row):
    snapshot = workspace().snapshot()
    return snapshot.time == unix_s(row) and snapshot.own and snapshot.own.vessel.mmsi == row["mmsi_a"]


def check_a_selected_row_opens_its_archive_at_that_instant_seen_from_that_vessel():
    WORK.mkdir()
    assert import_logs(WORK / "traffic.gpkg", [demo.LOG]).errors == []
    files = {"ARCHIVE": str(WORK / "traffic.gpkg"), "OUTPUT": str(WORK / "met.gpkg")}
    processing.run("inland_ecdis:encounters", files)
    QgsProject.instance().addMapLayer(QgsVectorLayer(files["OUTPUT"], "Encounters"))
    layer, rows = encounters()
    layer.selectByIds([rows[0].id()])
    until(lambda: shows(rows[0]), "the closest encounter")
    view = workspace().map.view()
    assert abs(view.lon - rows[0]["lon"]) + abs(view.lat - rows[0]["lat"]) < 1e-4
    assert workspace().traffic.selected == rows[0]["mmsi_b"]


def check_a_click_on_the_map_goes_to_another_and_raises_no_alarm():
    workspace().import_charts([demo.CELL])
    settle()
    _, rows = encounters()
    for row in rows[1:4]:
        workspace().map.look_at(row["lon"] + 0.001, row["lat"], 300)
        settle()
        click(row["lon"], row["lat"])
        until(lambda row=row: shows(row), "the clicked encounter")
        pause(0.3)
        assert not workspace().alarms.alarms and not workspace().alarms.bar.isVisible()
    settle()
    canvas().window().grab().save(str(FOLDER / "moment.png"))


def check_a_project_remembers_archive_and_instant_also_in_a_moved_folder():
    assert QgsProject.instance().write(str(WORK / "work.qgz"))
    utils.iface.newProject(False)
    until(lambda: workspace().archive.feed is None, "the archive's end")
    shutil.copytree(WORK, FOLDER / "moved")
    assert utils.iface.addProject(str(FOLDER / "moved" / "work.qgz"))
    until(lambda: shows(encounters()[1][3]), "the saved instant")
    assert workspace().archive.feed.place == FOLDER / "moved" / "traffic.gpkg"


def check_without_an_own_ship_the_list_has_values_and_room():
    assert import_logs(FOLDER / "ashore.gpkg", [JOB["ashore"]]).errors == []
    shutil.copy(JOB["stored_project"], FOLDER)
    assert utils.iface.addProject(str(FOLDER / "project-2.qgs"))
    targets = workspace().panel.targets
    until(lambda: workspace().snapshot().time == demo.PICTURE_TIME, "the stored instant")
    workspace().charts.open(workspace().charts.own_library())
    workspace().map.look_over(demo.WINDOW_BOUNDS)
    settle()
    pause(1)
    canvas().window().grab().save(str(FOLDER / "ashore.png"))
    model = targets.model()
    for column in range(model.columnCount()):
        assert any(model.index(row, column).data() != "–" for row in range(model.rowCount())), model.keys[column]
    assert targets.viewport().height() >= 7 * targets.rowHeight(0)


def check_a_click_never_stops_a_live_feed():
    assert utils.iface.addProject(str(WORK / "work.qgz"))
    layer, rows = encounters()
    until(lambda: shows(rows[3]), "the saved instant")
    workspace().feeds.start(FeedDescription("udp", "127.0.0.1", JOB["port"]))
    layer.selectByIds([rows[0].id()])
    assert workspace().feeds.live and any("keep running" in text for text in bar_texts())
    action("stop_feed").trigger()
