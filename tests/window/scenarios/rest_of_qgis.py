"""Scenarios that go on from live_traffic.py: the plugin among QGIS's tools, projects and restarts."""

import lzma
import os
import select
import shutil
import sqlite3
import subprocess
import sys
import threading
import tty
from contextlib import closing, suppress
from pathlib import Path
from unittest.mock import patch

from inside import (
    FOLDER,
    JOB,
    action,
    bar_texts,
    canvas,
    click,
    pause,
    pixels,
    settle,
    until,
    workspace,
)
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeedback,
    QgsLocatorContext,
    QgsProject,
    QgsSettings,
)
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDockWidget,
    QDoubleSpinBox,
    QFileDialog,
    QMessageBox,
    QTableView,
    QToolBar,
)
from stage import (
    ANNA,
    CELL,
    GAUGE_ISRS,
    HERE,
    OWN_PLACE,
    PLUGIN,
    SIGNAL,
    THERE,
    gauge,
    layer_named,
    notices,
    position,
    send,
    send_gauge,
    server,
    state,
    vessel,
)


def check_the_locator_finds_a_gauge_and_the_pick_report_describes_it():
    locator, found = utils.plugins["inland_ecdis"]._locator.clone(), []
    locator.resultFetched.connect(found.append)
    locator.fetchResults(GAUGE_ISRS.lower(), QgsLocatorContext(), QgsFeedback())
    assert [each.displayString for each in found] == ["Erlenfurt"]
    locator.triggerResult(found[0])
    settle()
    view = workspace().map.view()
    click(view.lon, view.lat)
    report = workspace().report
    assert report.objects.rows[0] == "Waterway gauge, Erlenfurt"
    assert GAUGE_ISRS in report.page.toPlainText()
    assert "Demo River (invented), km 42." in report.place.text()


def check_an_open_attribute_table_follows_the_feed():
    from pyais import encode_dict

    table = utils.iface.showAttributeTable(layer_named("Vessels"))
    view = table.findChild(QTableView, "mTableView")

    def names():
        model = view.model()
        return {model.index(row, 0).data(): model.index(row, 1).data() for row in range(model.rowCount())}

    until(lambda: str(ANNA) in names(), "the table")
    until(lambda: view.verticalScrollBar().maximum() > 20, "the table laid out")
    view.verticalScrollBar().setValue(20)
    send(*position(200000199, THERE))
    until(lambda: "200000199" in names(), "a new vessel in the open table")
    send(*encode_dict({"type": 24, "partno": 0, "mmsi": 200000199, "shipname": "LATE"}, sentence_type="VDM"))
    until(lambda: names()["200000199"] == "LATE", "its name")
    assert view.verticalScrollBar().value() == 20
    workspace().traffic.layers._live["vessels"].write({200000199: None})  # as when it is gone
    assert "200000199" not in names()
    holder = table.parent()  # QGIS 3.44 docks the table, and an emptied dock would stay and take room from the map
    (holder if isinstance(holder, QDockWidget) else table).close()


def check_the_window_follows_what_the_command_line_does_to_the_library():
    other = FOLDER / "7X7OTHER.000"
    shutil.copy(CELL, other)
    for words, cells in (([], 1), ([other], 2), (["--remove", other.stem], 1)):
        command = [JOB["command"], "charts", "--library", workspace().charts.library.path, *words]
        subprocess.run(command, check=True, capture_output=True, env={})
        until(lambda cells=cells: len(workspace().charts.cells) == cells, "the change")
        settle()
        assert len(list(layer_named("Chart limits").getFeatures())) == cells
    assert bar_texts() == []


def check_headings_are_true_in_the_users_own_projection():
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    settle()
    north = QgsProject.instance().customVariables()["inland_ecdis_north"]
    assert abs(float(north) + 5.76) < 0.35  # atan(tan(10.5 - 3) x sin(50))
    workspace().map.look_at(*HERE, 400)


def check_a_deleted_traffic_layer_comes_back():
    QgsProject.instance().removeMapLayer(layer_named("Vessels").id())
    until(lambda: QgsProject.instance().mapLayersByName("Vessels") and vessel(ANNA), "the vessels")
    assert len(QgsProject.instance().mapLayersByName("Trails")) == 1
    QgsProject.instance().layerTreeRoot().findLayer(layer_named("Vessels").id()).setItemVisibilityChecked(False)
    until(lambda: "Vessels are hidden" in notices(), "a notice")


def check_a_serial_feed_runs_beside_the_first_and_both_are_monitored_and_recorded():
    transponder, port = os.openpty()
    tty.setraw(port)
    feeds = workspace().feed_list

    action("list_feeds").trigger()
    feeds.folder.setFilePath(str(FOLDER / "recorded"))
    feeds.record.setChecked(True)
    feeds.add_button.click()
    feeds.form.kind.setCurrentIndex(feeds.form.kind.findData("serial"))
    feeds.form.device.setText(os.ttyname(port))
    feeds.go.click()
    (by_serial,), (by_tcp,) = position(200000103, SIGNAL), position(200000104, SIGNAL)
    until(lambda: vessel(200000103), "a vessel by serial", lambda: os.write(transponder, f"{by_serial}\r\n".encode()))
    send(by_tcp)
    until(lambda: feeds.list.rows[1].startswith("AIS 2\nreceiving"), "the serial feed's state")
    feeds.grab().save(str(FOLDER / "feeds.png"))
    feeds.tabs.setCurrentIndex(1)
    until(lambda: by_serial in feeds.monitor.toPlainText() and by_tcp in feeds.monitor.toPlainText(), "raw lines")
    until(
        lambda: any(by_serial in (text := each.read_text()) and by_tcp in text for each in FOLDER.glob("recorded/*")),
        "a recording",
    )
    feeds.tabs.setCurrentIndex(0)
    feeds.list.setCurrentRow(1)
    for left in (2, 1):
        feeds.remove_button.click()
        assert len(workspace().feeds.saved) == left
    feeds.record.setChecked(False)
    feeds.close()
    assert len(workspace().feeds.live) == 1


def check_a_safety_text_is_announced_until_it_is_read():
    from pyais import encode_dict

    panel = workspace().panel
    action("show_panel").trigger()
    send(*encode_dict({"type": 14, "mmsi": 2000002, "text": "<U>LOCK</U> CLOSED"}, sentence_type="VDM"))
    until(lambda: "1 new text" in notices(), "word of a new text")
    panel.tabs.setCurrentWidget(panel.inbox)
    until(lambda: "new text" not in notices(), "the text as read")
    assert "<U>LOCK</U> CLOSED" in panel.inbox.toPlainText()


def check_a_gauge_without_a_place_is_listed_until_the_user_clicks_one():
    panel = workspace().panel
    panel.tabs.setCurrentWidget(panel.fairway)
    send_gauge()
    until(lambda: "1.23 m" in panel.fairway.text.toPlainText() and panel.fairway.stations.count(), "the gauge, listed")
    assert gauge() is None
    for lon, lat in (OWN_PLACE, HERE):  # the second click mends the first
        panel.fairway.place.click()
        click(lon, lat)
        until(
            lambda lon=lon, lat=lat: gauge() and gauge().geometry().asPoint().distance(lon, lat) < 5e-5,
            "the gauge at the click",
        )


def check_feed_names_and_clicked_places_are_back_after_a_restart():
    from dataclasses import replace

    (feed,) = workspace().feeds.saved
    workspace().feeds.save(replace(feed, starts_with_qgis=True))
    pause(1)
    assert utils.unloadPlugin("inland_ecdis")
    server.settimeout(0.5)
    with suppress(TimeoutError):
        server.accept()  # the one that the change of the feed made
    assert utils.loadPlugin("inland_ecdis")
    assert utils.startPlugin("inland_ecdis")
    until(lambda: select.select([server], [], [], 0)[0], "the feed, started by itself")
    state["client"] = server.accept()[0]
    send(*position(200001060, THERE))
    send_gauge()
    assert until(lambda: vessel(200001060), "the vessel")["name"] == "<H1>BIG</H1>"
    until(gauge, "the gauge at its clicked place")
    workspace().feeds.forget(workspace().feeds.saved[0])
    until(lambda: "No feed is running" in notices(), "word that nothing comes in")


def check_a_saved_project_reopens_styled_after_an_upgrade():
    project, path = QgsProject.instance(), str(FOLDER / "saved.qgz")
    action("stop_feed").trigger()
    assert not project.mapLayersByName("Vessels")
    workspace().map.look_at(10.5, 50.0, 900)
    # Of two places that are equally good, QGIS gives a label now one and now the other.
    project.layerTreeRoot().findLayer(layer_named("Names and figures")).setItemVisibilityChecked(False)
    settle()
    utils.iface.messageBar().clearWidgets()
    settle()
    before = pixels()
    for name in ("Marks", "Lines", "Land and water", "Names and figures"):  # as an earlier release left them
        layer_named(name).setCustomProperty("inland_ecdis/styled_for", "another release")
    layer_named("Lines").renderer().deleteAllCategories()
    count = project.count()
    assert project.write(path)
    library = workspace().charts.library
    utils.iface.newProject(False)
    with closing(sqlite3.connect(library.path)) as database, database:
        for function in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):  # the index's triggers name them
            database.create_function(function, 1, lambda blob: 0)
        database.execute("UPDATE cells SET drawing = 'another release'")
        database.execute("DELETE FROM points")
    assert utils.iface.addProject(path)
    settle()
    until(lambda: pixels().shape == before.shape and abs(pixels() - before).mean() < 0.05, "the same chart")
    assert layer_named("Names and figures").customProperty("inland_ecdis/styled_for") != "another release"
    assert project.count() == count


def check_a_stored_project_of_format_1_opens_with_its_library():
    folder = FOLDER / "stored"
    folder.mkdir()
    for name in ("project-1.qgs", "chart-library-1.gpkg"):
        (folder / name).write_bytes(lzma.decompress((Path(JOB["stored"]) / f"{name}.xz").read_bytes()))
    assert utils.iface.addProject(str(folder / "project-1.qgs"))
    drawing = layer_named("Land and water").getFeatures()  # as the map's first drawing does, which starts at once
    until(lambda: workspace().charts.library.path.parent == folder, "its own library")
    assert len(list(drawing)) == 1
    until(lambda: [0xA7, 0xD9, 0xFB] in pixels().reshape(-1, 3).tolist(), "its water")
    assert all(layer_named(name).isValid() for name in ("Marks", "Land and water", "Land and borders"))


def check_the_demo_is_one_click_and_survives_a_new_project():
    action("demo").trigger()
    names = ("Vessels", "Outlines", "Signals", "Gauges", "Weather warnings", "Closest approach", "Trails")
    filled = lambda: all(any(each.featureCount() for each in QgsProject.instance().mapLayersByName(n)) for n in names)  # noqa: E731
    until(filled, "all overlays")
    until(lambda: "invented" in notices(), "the word that it is invented")
    settle()
    utils.iface.mainWindow().grab().save(str(FOLDER / "demo.png"))
    bar = workspace().panel.replay_bar
    bar.pause.click()
    until(bar.slider.isEnabled, "the log's span")
    for seconds in (400, 90):  # from 10:00:00
        bar.slider.setValue(seconds)
        until(
            lambda seconds=seconds: workspace().traffic.update.snapshot.time == 1781517600 + seconds, "the time sought"
        )
    bar.slider.setValue(280)
    bar.pause.click()
    utils.iface.newProject(False)
    until(filled, "the overlays in the new project")


def check_another_project_opens_while_the_feed_runs_and_brings_no_old_traffic():
    project, path = QgsProject.instance(), str(FOLDER / "with-traffic.qgz")
    assert project.write(path)
    action("stop_feed").trigger()
    assert utils.iface.addProject(path)
    settle()
    assert not project.mapLayersByName("Vessels")
    action("demo").trigger()
    until(lambda: project.mapLayersByName("Vessels"), "the demo")
    assert utils.iface.addProject(path)
    until(lambda: layer_named("Vessels").featureCount() > 5, "one layer of vessels, filled anew")
    made = workspace().traffic.update.made
    until(lambda: workspace().traffic.update.made > made and "not being updated" not in notices(), "live updates")


def check_the_options_page_sets_the_water_level():
    action("list_charts").trigger()
    settle()
    workspace().chart_list.close()
    page = utils.plugins["inland_ecdis"]._options.createWidget(None)
    page.findChildren(QDoubleSpinBox)[1].setValue(-0.75)
    page.apply()
    assert QgsProject.instance().mapLayersByName("Land and water, depths corrected by -0.75 m")


def check_a_folder_is_imported_from_the_toolbar_and_its_cell_removed_in_the_chart_manager():
    (folder := FOLDER / "asked for").mkdir()
    shutil.copy(CELL, folder / "7X7ASKED.000")
    with patch.object(QFileDialog, "getExistingDirectory", return_value=str(folder)):
        action("import_folder").trigger()
    until(lambda: "7X7ASKED" in [cell.name for cell in workspace().charts.cells], "the cell")
    action("list_charts").trigger()
    manager = workspace().chart_list
    (row,) = manager.table.findItems("7X7ASKED", Qt.MatchFlag.MatchExactly)
    row.setSelected(True)
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().button(QMessageBox.StandardButton.Yes).click())
    manager.remove_button.click()
    until(lambda: [cell.name for cell in workspace().charts.cells] == ["7X7DEMO1"], "the cell gone")
    manager.close()


def check_a_log_is_replayed_from_the_toolbar_and_a_missing_one_is_named():
    def replay(path):
        def answer():
            dialog = QApplication.activeModalWidget()
            dialog.findChild(QgsFileWidget).setFilePath(str(path))
            dialog.go.click()

        QTimer.singleShot(0, answer)
        action("replay").trigger()

    replay(FOLDER / "missing.nmea")
    until(lambda: "missing.nmea" in " ".join([notices(), *bar_texts()]), "word of the missing log")
    utils.iface.messageBar().clearWidgets()
    replay(CELL.with_name("traffic.nmea"))
    until(lambda: workspace().snapshot().own and workspace().panel.replay_bar.isVisible(), "the replay")
    workspace().panel.replay_bar.pause.click()
    pause(1)
    workspace().map.look_at(0, 0, 900)
    action("go_to_own_ship").trigger()
    view, own = workspace().map.view(), workspace().snapshot().own.fix
    assert abs(view.lon - own.lon) + abs(view.lat - own.lat) < 1e-3


def check_esc_cancels_a_question_and_the_selection():
    workspace().select(workspace().snapshot().vessels[0].mmsi)
    workspace().picking.ask_for_click("Click somewhere.", lambda lon, lat: None)
    until(lambda: "Click somewhere. Esc cancels" in notices(), "the question")
    QTest.keyClick(canvas(), Qt.Key.Key_Escape)
    until(lambda: "Esc cancels" not in notices(), "the question gone")
    assert workspace().traffic.selected is None


def check_unloading_in_mid_import_leaves_nothing_behind():
    many = FOLDER / "many"
    many.mkdir()
    for number in range(40):
        shutil.copy(CELL, many / f"7X7MAN{number:02}.000")
    action("demo").trigger()
    until(lambda: workspace().traffic.update and workspace().traffic.update.snapshot.own, "the demo")
    library = workspace().charts.library
    workspace().charts.open(library, [many])
    until(lambda: len([each for each in threading.enumerate() if "ThreadPool" in each.name]), "the import under way")
    assert utils.unloadPlugin("inland_ecdis")
    left = [thread.name for thread in set(threading.enumerate()) - state["threads"] if "Dummy" not in thread.name]
    assert left == [], left
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    pause(1)
    assert [cell.name for cell in library.cells()] == ["7X7DEMO1"]
    window = utils.iface.mainWindow()
    assert [each for each in window.findChildren((QDockWidget, QToolBar)) if "InlandEcdis" in each.objectName()] == []
    assert not QgsProject.instance().mapLayersByName("Vessels")
    assert not any(str(PLUGIN) in each for each in sys.path)


def check_it_loads_again_in_standard_density():
    QgsSettings().setValue("inland_ecdis/density", "base")
    assert utils.loadPlugin("inland_ecdis")
    assert utils.startPlugin("inland_ecdis")
    action("demo").trigger()
    until(lambda: workspace().traffic.update and workspace().traffic.update.snapshot.own, "the demo")
    assert action("standard").isChecked() and workspace().display.density == "standard"
