"""The part of the window tests that runs inside QGIS, where there is no pytest."""

import faulthandler
import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

import numpy as np
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

JOB = json.loads(os.environ["INLAND_ECDIS_JOB"])
FOLDER = Path(JOB["folder"])


def start():
    QTimer.singleShot(500, _run_all)


def _run_all():
    results, uncaught = {}, []
    sys.excepthook = lambda *error: uncaught.append("".join(traceback.format_exception(*error)))
    window = utils.iface.mainWindow()
    window.setGeometry(QApplication.primaryScreen().geometry())
    try:
        files = [runpy.run_path(each, run_name="scenarios") for each in JOB["scenarios"]]
        for name, scenario in (item for names in files for item in names.items()):
            if getattr(scenario, "__module__", "") == "scenarios" and name.startswith("check_"):
                try:
                    results[name] = {"value": scenario()}
                except Exception:
                    uncaught.insert(0, traceback.format_exc())
                    window.grab().save(str(FOLDER / f"{name}.png"))
                    _log_work_under_way()
                if uncaught:
                    results[name] = {"error": "\n".join(uncaught)}
                    uncaught.clear()
                Path(JOB["results"]).write_text(json.dumps(results))
        until(lambda: not QgsApplication.taskManager().activeTasks(), "the end of all tasks")  # or QGIS asks at exit
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    QgsProject.instance().setDirty(False)
    QTimer.singleShot(30_000, lambda: (_log_work_under_way(), os._exit(3)))
    utils.iface.actionExit().trigger()


def _log_work_under_way():
    """Says where each thread is and which tasks wait, which explains a scenario that has waited in vain."""
    tasks = [(task.description(), task.status()) for task in QgsApplication.taskManager().activeTasks()]
    dialog = QApplication.activeModalWidget()
    print("Active tasks:", tasks, "Open dialog:", dialog and dialog.windowTitle(), file=sys.__stderr__, flush=True)
    faulthandler.dump_traceback(sys.__stderr__)


def pause(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def until(condition, what, meanwhile=lambda: None):
    deadline = time.monotonic() + 40
    while not (value := condition()):
        assert time.monotonic() < deadline, f"never saw: {what}"
        meanwhile()
        pause(0.1)
    return value


def workspace():
    return utils.plugins["inland_ecdis"].workspace()


def canvas():
    return utils.iface.mapCanvas()


def action(name):
    return utils.plugins["inland_ecdis"].toolbar.actions[name]


def settle():
    pause(0.3)
    until(lambda: not workspace().charts.background.busy, "the charts")
    pause(0.05)  # a drawing that has been asked for starts only in the event loop
    until(lambda: not canvas().isDrawing(), "a finished map")


def pixel_of(lon, lat):
    settings = canvas().mapSettings()
    to_map = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:4326"), settings.destinationCrs(), QgsProject.instance()
    )
    point = settings.mapToPixel().transform(to_map.transform(QgsPointXY(lon, lat)))
    return QPoint(round(point.x()), round(point.y()))


def click(lon, lat):
    QTest.mouseClick(canvas().viewport(), Qt.MouseButton.LeftButton, pos=pixel_of(lon, lat))


def pixels():
    return pixels_of(canvas().viewport())


def pixels_of(widget):
    """What it shows now, as rows of red, green and blue."""
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGBA8888)
    data = np.frombuffer(image.constBits().asstring(image.height() * image.bytesPerLine()), np.uint8)
    return data.reshape(image.height(), -1, 4)[:, :, :3].astype(int)


def around(lon, lat, reach):
    at = pixel_of(lon, lat)
    return pixels()[at.y() - reach : at.y() + reach, at.x() - reach : at.x() + reach]


def bar_texts():
    return [item.text() for item in utils.iface.messageBar().items()]
