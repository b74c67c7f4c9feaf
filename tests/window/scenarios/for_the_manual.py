"""The scenes of screenshots.py. They run inside QGIS."""

from pathlib import Path

from inside import JOB, action, pause, settle, until, workspace
from qgis import utils
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDockWidget

window = utils.iface.mainWindow()


def save(name):
    pause(3)
    window.grab().save(str(Path(JOB["pictures"]) / f"{name}.png"))


def save_dialog(command, name, fill):
    def shoot():
        dialog = QApplication.activeModalWidget()
        try:
            fill(dialog)
            pause(0.5)
            dialog.adjustSize()
            pause(0.5)
            dialog.grab().save(str(Path(JOB["pictures"]) / f"{name}.png"))
        finally:
            dialog.reject()

    QTimer.singleShot(3000, shoot)
    action(command).trigger()


def hold_at(time):
    from inland_ecdis.ui.feeds.replay_bar import ReplayBar

    replay = workspace().feeds.replay
    window.findChild(ReplayBar).pause.setChecked(True)
    replay.seek(time)
    until(lambda: workspace().snapshot().time == time, "the instant")
    pause(1)
    for alarm in workspace().alarms.alarms:
        if not alarm.waits:
            workspace().alarms.acknowledge(alarm.key)


def check_the_window():
    from inland_ecdis.base import demo

    window.findChild(QDockWidget, "Browser").hide()
    window.setGeometry(0, 0, 1600, 950)
    action("demo").trigger()
    until(lambda: workspace().snapshot().own, "the demo")
    window.resizeDocks([workspace().panel], [570], Qt.Orientation.Horizontal)
    hold_at(demo.PICTURE_TIME)
    settle()
    save("window")


def check_the_feed_dialog():
    from inland_ecdis.ui.feeds.feed_form import FeedForm

    def fill(dialog):
        kind = dialog.findChild(QComboBox)
        kind.setCurrentIndex(kind.findData("serial"))
        dialog.findChild(FeedForm).device.setText("/dev/ttyUSB0")

    save_dialog("connect", "feed-dialog", fill)


def check_the_export_dialog():
    def fill(dialog):
        dialog.title.setText("Meeting at Erlenfurt")
        dialog.author.setText("Demo River Office")

    save_dialog("export_map", "export-dialog", fill)


def check_the_wheelhouse():
    from inland_ecdis.base import demo

    action("enter_wheelhouse").trigger()
    workspace().select(None)
    for palette, time in (("day", demo.LOW_BRIDGE_TIME), ("night", demo.LOCK_TIME)):
        hold_at(time)
        action(palette).trigger()
        pause(1)
        until(lambda: workspace().wheelhouse.map.is_drawn, "the chart")
        save(f"wheelhouse-{palette}")
