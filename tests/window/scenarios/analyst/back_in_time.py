"""An archive in the window. Runs inside QGIS."""

import socket
import sqlite3
from contextlib import closing
from unittest.mock import patch

from inside import FOLDER, JOB, action, bar_texts, canvas, pixel_of, settle, until, workspace
from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsDateTimeRange, QgsInterval, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QFileDialog
from stage import CELL, notices, position, vessel

from inland_ecdis import settings
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from inland_ecdis.feeds.description import FeedDescription
from inland_ecdis.ui.archive.archive_field import ArchiveField

ARCHIVE = FOLDER / "demo.gpkg"
ONCOMING = demo.ONCOMING_MMSI


def button(name):
    return canvas().window().findChild(QAbstractButton, name)


def open_archive(fill):
    def answer():
        dialog = QApplication.activeModalWidget()
        fill(dialog.findChild(ArchiveField))
        dialog.grab().save(str(FOLDER / "open.png"))
        dialog.accept()

    QTimer.singleShot(0, answer)
    action("open_archive").trigger()
    until(lambda: "not live: 2026" in notices(), "the archive's notice")


def go_to(time):
    controller = canvas().temporalController()
    controller.setCurrentFrameNumber(round(time - controller.temporalExtents().begin().toSecsSinceEpoch()) // 10)
    until(lambda: workspace().traffic.update.snapshot.time == time, "that instant")
    lon, lat = JOB["places"][str(round(time - demo.PICTURE_TIME))]
    until(lambda: (found := vessel(ONCOMING)) and abs(found["lon"] - lon) + abs(found["lat"] - lat) < 3e-6, "its place")
    return lon, lat


def check_the_controller_chooses_the_instant():
    assert import_logs(ARCHIVE, [demo.LOG]).errors == []
    workspace().import_charts([CELL])
    settle()
    open_archive(lambda field: field.file.setFilePath(str(ARCHIVE)))
    for seconds in (0, -120, -60):
        go_to(demo.PICTURE_TIME + seconds)
    workspace().map.look_over(demo.WINDOW_BOUNDS)
    workspace().select(ONCOMING)
    settle()
    canvas().window().grab().save(str(FOLDER / "archive.png"))


def check_relative_motion_for_a_chosen_vessel():
    own = workspace().traffic.update.snapshot.own.vessel.mmsi
    range_m = until(lambda: vessel(ONCOMING)["range_m"], "a range")
    workspace().see_from(ONCOMING)
    until(lambda: vessel(own)["range_m"], "the own ship as a target")
    assert abs(vessel(own)["range_m"] - range_m) <= 1
    workspace().see_from(None)


def check_each_exported_frame_shows_its_own_instant():
    controller = canvas().temporalController()
    go_to(demo.PICTURE_TIME - 120)
    start = canvas().temporalRange().begin()
    controller.setTemporalExtents(QgsDateTimeRange(start, start.addSecs(179)))
    controller.setFrameDuration(QgsInterval(60))
    assert not button("mExportAnimationButton").isVisible() and button("InlandEcdisExportFrames").isVisible()
    with patch.object(QFileDialog, "getExistingDirectory", return_value=str(FOLDER)):
        button("InlandEcdisExportFrames").click()
    frames = [QImage(str(each)) for each in sorted((FOLDER / "frames-20260615-100300").iterdir())]
    assert len(frames) == 3, bar_texts()
    for own_frame, seconds in enumerate((-120, -60, 0)):
        at = pixel_of(*JOB["places"][str(seconds)])
        colours = [frame.pixelColor(at) for frame in frames]
        # Where the vessel has not yet been there is only water.
        assert all(each != colours[own_frame] for each in colours[:own_frame]), seconds


def check_stopping_gives_the_controller_back():
    action("stop_feed").trigger()
    assert workspace().archive.feed is None and not canvas().mapSettings().isTemporal()
    assert not button("mExportAnimationButton").isHidden()


def check_a_saved_connection_with_its_password_in_the_authentication_database():
    authentication, login = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert authentication.setMasterPassword("master", True)
    login.setName("Team")
    login.setConfigMap({"username": JOB["user"], "password": JOB["password"]})
    assert authentication.storeAuthenticationConfig(login)[0]
    for key, value in {"host": "127.0.0.1", "port": JOB["port"], "database": "postgres", "authcfg": login.id()}.items():
        QgsSettings().setValue(f"PostgreSQL/connections/Team/{key}", value)

    def fill(field):
        field.kind.setCurrentIndex(field.kind.findData("Team"))
        field.schema.setText("demo")

    open_archive(fill)
    go_to(demo.PICTURE_TIME)
    assert QgsProject.instance().write(str(FOLDER / "project.qgs"))
    stored = [str(QgsSettings().value(key)) for key in QgsSettings().allKeys()]
    assert JOB["password"][:4] not in " ".join([notices(), *bar_texts(), *stored, (FOLDER / "project.qgs").read_text()])


def check_live_feeds_are_recorded():
    with socket.socket() as server:
        server.bind(("127.0.0.1", 0))
        server.listen()
        settings.RECORD_TO_ARCHIVE.set(str(FOLDER / "no such folder" / "live.gpkg"))
        workspace().feeds.start(FeedDescription("tcp", "127.0.0.1", server.getsockname()[1]))
        until(lambda: "Not recording to the archive" in notices(), "the caution")
        assert workspace().archive.feed is None
        settings.RECORD_TO_ARCHIVE.set(str(FOLDER / "live.gpkg"))
        workspace().apply_settings()
        with server.accept()[0] as client:
            client.sendall(f"{position(200000123, (10.5, 50.0))[0]}\r\n".encode())
            until(lambda: vessel(200000123) and "Not recording" not in notices(), "the vessel")
            action("stop_feed").trigger()
    with closing(sqlite3.connect(FOLDER / "live.gpkg")) as database:
        assert database.execute("SELECT mmsi, lon FROM positions").fetchall() == [(200000123, 10.5)]


def check_qgis_may_close_with_an_archive_open():
    open_archive(lambda field: (field.kind.setCurrentIndex(0), field.file.setFilePath(str(ARCHIVE))))
    canvas().temporalController().playForward()
    first = canvas().temporalRange().begin().toSecsSinceEpoch()
    until(lambda: (workspace().traffic.update.snapshot.time or 0) > first, "the next frame")
