"""The analyst's guide, and what befalls an analyst on the way. Runs inside QGIS."""

import gc
import socket
import sqlite3
import threading
import time
from contextlib import closing

import processing
from inside import FOLDER, JOB, action, canvas, pause, settle, until, workspace
from map_making import in_dialog, text_of
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication
from stage import notices, position, vessel

from inland_ecdis import settings
from inland_ecdis.base import demo
from inland_ecdis.feeds.description import FeedDescription

ARCHIVE = FOLDER / "Écluse n° 1.gpkg"


def opened(name, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"inland_ecdis:{name}")
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    return dialog


def run(name, **parameters):
    dialog = opened(name, **parameters)
    dialog.runButton().click()
    until(dialog.wasExecuted, f"the end of {name}")
    results = dialog.results()
    dialog.close()
    return results


def positions_in(archive):
    with closing(sqlite3.connect(archive)) as database:
        return database.execute("SELECT count(*) FROM positions").fetchone()[0]


def interrupted(dialog, interrupt):
    """The work is held at its first progress until it is cancelled."""
    feedback, under_way = dialog.createFeedback(), threading.Event()

    def hold(_):
        under_way.set()
        deadline = time.monotonic() + 20
        while not feedback.isCanceled() and time.monotonic() < deadline:
            time.sleep(0.01)

    feedback.progressChanged.connect(hold, Qt.ConnectionType.DirectConnection)
    dialog.createFeedback = lambda: feedback
    dialog.runButton().click()
    until(under_way.is_set, "the work")
    interrupt(dialog)
    until(lambda: not QgsApplication.taskManager().countActiveTasks(), "its end")
    pause(0.2)
    assert "Cancelled" in feedback.textLog() and "Traceback" not in feedback.textLog(), feedback.textLog()


def cancel(dialog):
    dialog.cancelButton().click()


def unload(dialog):
    utils.unloadPlugin("inland_ecdis")
    gc.collect()


def load():
    assert utils.loadPlugin("inland_ecdis") and utils.startPlugin("inland_ecdis")


def check_the_dialogs_offer_the_last_archive_and_its_zone():
    workspace().import_charts([demo.CELL])
    settle()
    run("import_logs", FOLDER=str(demo.LOG.parent), TIME_ZONE="Europe/Paris", ARCHIVE=str(ARCHIVE))
    dialog = opened("import_logs")
    offered = dialog.createProcessingParameters()
    dialog.close()
    assert (offered["TIME_ZONE"], offered["ARCHIVE"]) == ("Europe/Paris", str(ARCHIVE))
    assert run("trips", OUTPUT=str(FOLDER / "Trips.gpkg"))["COUNT"] > 0
    assert run("encounters", OUTPUT=str(FOLDER / "Encounters.gpkg"))["COUNT"] > 0


def check_results_keep_their_style_in_a_project_that_is_opened_later():
    assert QgsProject.instance().write(str(FOLDER / "work.qgz"))
    utils.iface.newProject(False)
    assert utils.iface.addProject(str(FOLDER / "work.qgz"))
    settle()
    (layer,) = QgsProject.instance().mapLayersByName("Encounters")
    assert layer.featureCount() > 0 and layer.renderer().legendSymbolItems()[0].label().startswith("Meeting")


def check_the_page_tells_the_results_period_and_only_their_kinds_in_view():
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().accept())
    action("open_archive").trigger()
    until(lambda: "not live: 2026" in notices(), "the archive")
    canvas().temporalController().setCurrentFrameNumber(30)
    until(lambda: "not live: 2026-06-15 10:05:00" in notices(), "that instant")
    workspace().map.look_over((10.495, 49.9945, 10.516, 50.0025))
    settle()

    def fill(dialog):
        dialog.title.setText("Trips and encounters at Erlenfurt")
        dialog.save_button.click()

    in_dialog(fill, FOLDER / "analysis.pdf")
    text = text_of(FOLDER / "analysis.pdf")
    assert "2026-06-15 10:00 – 2026-06-15 10:20 UTC" in text and "Overtaking" in text
    assert "The closest encounters" in text and "10:05:00" not in text
    assert "Uncertain" not in text and "not live" not in text

    in_dialog(lambda dialog: (dialog.about.setCurrentIndex(1), fill(dialog)), FOLDER / "instant.pdf")
    text = text_of(FOLDER / "instant.pdf")
    assert "2026-06-15 10:05:00 UTC" in text and "Vessels: " in text
    assert "Encounters 2026-06-15 10:00 – 2026-06-15 10:20 UTC" in text


def check_a_page_of_the_results_alone_says_nothing_of_the_traffic():
    group = QgsProject.instance().layerTreeRoot().findGroup("Inland traffic")
    group.setItemVisibilityChecked(False)
    until(lambda: "Vessels are hidden" in notices(), "the window's notice")
    in_dialog(lambda dialog: dialog.save_button.click(), FOLDER / "results.pdf")
    group.setItemVisibilityChecked(True)
    text = text_of(FOLDER / "results.pdf")
    assert "Overtaking" in text and "Vessels: " not in text and "not live" not in text


def check_an_import_into_the_open_archive():
    before = positions_in(ARCHIVE)
    assert run("import_logs", FOLDER=JOB["logs"])["POSITIONS"] == JOB["positions"]
    assert positions_in(ARCHIVE) == before + JOB["positions"]
    canvas().temporalController().next()
    until(lambda: "not live: 2026-06-15 10:05:10" in notices() and vessel(demo.ONCOMING_MMSI), "the next frame")


def check_an_import_into_the_archive_that_is_being_recorded():
    live = FOLDER / "live.gpkg"
    settings.RECORD_TO_ARCHIVE.set(str(live))
    workspace().apply_settings()
    with socket.socket() as server:
        server.bind(("127.0.0.1", 0))
        server.listen()
        workspace().feeds.start(FeedDescription("tcp", "127.0.0.1", server.getsockname()[1]))
        with server.accept()[0] as client:
            for mmsi in (200000123, 200000124):
                client.sendall(f"{position(mmsi, (10.5, 50.0))[0]}\r\n".encode())
                until(lambda mmsi=mmsi: vessel(mmsi), "the vessel")
                run("import_logs", FOLDER=JOB["logs"], ARCHIVE=str(live))
            action("stop_feed").trigger()
    assert positions_in(live) == JOB["positions"] + 2


def check_cancelling_and_unloading_in_mid_work():
    for interrupt in (cancel, unload):
        archive = str(FOLDER / f"{interrupt.__name__}.gpkg")
        for name, parameters in (("import_logs", {"FOLDER": JOB["logs"]}), ("encounters", {})):
            layers = QgsProject.instance().mapLayersByName("Encounters")
            dialog = opened(name, ARCHIVE=archive if name == "import_logs" else str(ARCHIVE), **parameters)
            interrupted(dialog, interrupt)
            dialog.close()
            assert QgsProject.instance().mapLayersByName("Encounters") == layers
            if interrupt is unload:
                load()
        run("import_logs", FOLDER=JOB["logs"], ARCHIVE=archive)
        assert positions_in(archive) == JOB["positions"]


def check_a_dialog_that_outlives_the_plugin_refuses_to_run():
    dialog = opened("encounters")
    unload(dialog)
    load()
    assert dialog.algorithm().id() == "inland_ecdis:encounters"
    accepted, why_not = dialog.algorithm().checkParameterValues({}, QgsProcessingContext())
    assert not accepted and "was unloaded" in why_not
    dialog.close()
    settle()
