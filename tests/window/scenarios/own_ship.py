"""Scenarios of the Own Ship panel. They run inside QGIS, in order."""

from inside import FOLDER, JOB, action, pause, until, workspace
from qgis import utils
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest


def panel():
    return workspace().own_ship


def tap(widget):
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def enter(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)


def bridge_alarms():
    return [alarm for alarm in workspace().alarms.alarms if alarm.kind == "bridge"]


def picture(name):
    pause(1)
    utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))


def check_the_own_mmsi_ends_being_ones_own_target():
    from inland_ecdis.ais.logs.log import Log
    from inland_ecdis.feeds.replay.log_replay import ReplayFeed

    QgsSettings().setValue("inland_ecdis/library", JOB["library"])
    workspace().feeds.play(ReplayFeed(Log(str(FOLDER / "voyage.nmea")), "Voyage"))
    until(lambda: workspace().snapshot().way_ahead and workspace().snapshot().vessels, "the ship as its own target")
    action("show_own_ship").trigger()
    enter(panel().mmsi, "2110")
    assert panel().refusal.isVisible() and "nine digits" in panel().refusal.text()
    until(panel().suggestion.isVisible, "the offer of the MMSI that keeps to our position")
    tap(panel().suggestion)
    assert panel().mmsi.text() == str(JOB["mmsi"])
    assert not panel().refusal.isVisible()
    until(lambda: workspace().snapshot().own.vessel.mmsi == JOB["mmsi"], "the own ship under its MMSI")
    assert workspace().snapshot().vessels == []
    workspace().feeds.replay.set_paused(True)


def check_an_entered_air_draught_raises_the_bridge_alarm():
    assert bridge_alarms() == []
    air = panel().rows["air_draught_m"]
    enter(air.editor, "0.5")
    assert "not used" in air.note.text() and panel().missing() == ["Air draught", "Draught"]
    enter(air.editor, "6,5")
    assert "0.50" in until(bridge_alarms, "the bridge alarm")[0].text
    for slip in ("0.5", "7"):
        enter(panel().lowered, slip)
        pause(0.4)
        assert panel().lowered_refusal.isVisible() and not panel().down.isEnabled()
    enter(panel().lowered, "5")
    picture("own-ship-panel")


def check_two_taps_lower_the_wheelhouse_and_the_alarm_follows():
    action("enter_wheelhouse").trigger()
    screen = workspace().wheelhouse.screen
    picture("wheelhouse-up")
    tap(screen.edge.keys["menu"])
    tap(screen.menu.keys["lower"])
    until(lambda: not bridge_alarms(), "the alarm's end")
    until(lambda: screen.instruments.readings["air_draught"][:2] == ("Lowered", "5.00 m"), "the reminder")
    picture("wheelhouse-down")
    screen.run("ship")
    tap(panel().up)
    until(bridge_alarms, "the alarm again")
    screen.run("leave")


def check_the_demo_lends_its_lowered_air_draught_and_the_page_says_what_counts():
    from inland_ecdis import settings
    from inland_ecdis.base import demo

    settings.OWN_MMSI.set(0)
    action("demo").trigger()
    action("show_own_ship").trigger()
    until(lambda: f"{demo.LOWERED_AIR_DRAUGHT_M:.2f} m" in panel().down.text(), "the demo ship's figure")
    until(lambda: panel().rows["draught_m"].note.text().endswith(" m counts"), "the transponder's draught")
    tap(panel().down)
    assert workspace().feeds.options.fit_settings.air_draught_m == demo.LOWERED_AIR_DRAUGHT_M
    action("stop_feed").trigger()
    until(lambda: not panel().is_lowered, "the real ship's wheelhouse up")
    assert settings.LOWERED_AIR_DRAUGHT_M.get() == 5
