"""A new user gets a chart, levels, warnings and notices by clicks alone. Runs inside QGIS, in order."""

import math
import os
import threading
import time

from by_finger import house, misfits, picture, show, tap, tap_row
from inside import FOLDER, JOB, action, click, pause, pixels, settle, until, workspace
from qgis import utils
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QScrollArea
from stage import OWN, count, position, send, server, state

LEFT = Qt.MouseButton.LeftButton
START, COURSE_DEG, SPEED_M_S = (10.488127, 50.00807), 303, 1.4


def sources():
    return workspace().source_list


def row(words):
    found = next(row for row in sources().rows if row.isVisible() and words in row.tick.text())
    sources().content.currentWidget().findChild(QScrollArea).ensureWidgetVisible(found)
    return found


def click_row(rows, words):
    item = rows.item(until(lambda: [number for number, text in enumerate(rows.rows) if words in text], words)[0])
    rows.scrollToItem(item)
    QTest.mouseClick(rows.viewport(), LEFT, pos=rows.visualItemRect(item).center())


def has_all_three():
    snapshot = workspace().snapshot()
    return [gauge.level_m for gauge in snapshot.gauges] == [1.25] and snapshot.warnings and snapshot.notices


def sail():
    metres = (time.monotonic() - state.setdefault("cast off", time.monotonic())) * SPEED_M_S
    east, north = metres * math.sin(math.radians(COURSE_DEG)), metres * math.cos(math.radians(COURSE_DEG))
    place = START[0] + east / 71_700, START[1] + north / 111_200
    send(*position(OWN, place, own=True, status=0, speed=2.7, course=COURSE_DEG, heading=COURSE_DEG))


def check_a_chart_is_downloaded():
    QgsSettings().setValue("proxy/noProxyUrls", [JOB["server"]])
    QgsSettings().setValue("inland_ecdis/sources", JOB["sources"])
    action("download_charts").trigger()
    browser = workspace().download_dialog.page.browser
    click_row(browser.list, "Germany")
    click_row(browser.list, "Hazelmoor")
    QTest.mouseClick(browser.start, LEFT)
    until(lambda: workspace().charts.cells, "the chart")
    settle()
    assert workspace().feeds.tracker is None


def check_three_ticks_bring_a_gauge_a_warning_and_a_closed_lock():
    action("list_sources").trigger()
    pause(0.2)
    assert sources().country.currentText() == "Germany"
    for first in sources().rows[:3]:
        QTest.mouseClick(first.tick, LEFT)
    until(has_all_three, "all three")
    until(lambda: "notices: 1" in row("NtS").state.text() and "www.elwis.de" in row("NtS").state.text(), "the state")
    sources().grab().save(str(FOLDER / "dialog.png"))
    sources().close()
    workspace().map.look_at(10.4865, 50.0085, 350)
    pause(1.5)
    settle()
    picture("window")
    fairway = workspace().panel.fairway
    assert fairway.isVisible() and not action("stop_feed").isEnabled()
    assert all(words in fairway.text.toPlainText() for words in ("Hazelmoor Lock", "1.25 m", "www.elwis.de"))


def check_a_click_on_the_gauge_opens_its_plot():
    action("pick").trigger()
    click(10.4862, 50.0084)
    until(workspace().panel.fairway.show_plot.isChecked, "the plot")
    workspace().panel.fairway.show_plot.setChecked(False)


def check_a_replay_shows_nothing_of_today():
    action("demo").trigger()
    until(lambda: workspace().snapshot().own, "the demo")
    assert not workspace().snapshot().sources and not workspace().snapshot().notices
    action("stop_feed").trigger()
    until(lambda: has_all_three() and not workspace().charts.shows_demo, "the sources again")


def check_the_closed_lock_alarms_in_the_wheelhouse():
    from inland_ecdis.feeds.description import FeedDescription

    server.bind(("127.0.0.1", 0))
    server.listen()
    server.settimeout(60)
    workspace().feeds.save(feed := FeedDescription("tcp", port=server.getsockname()[1]))
    workspace().feeds.start(feed)
    state["client"] = server.accept()[0]
    action("enter_wheelhouse").trigger()
    until(lambda: any(alarm.kind == "notice" for alarm in workspace().alarms.alarms), "the alarm", sail)
    until(lambda: house().map.is_drawn and house().map.shown and house().map.shown.snapshot.own, "the map", sail)
    picture("wheelhouse")
    assert has_all_three()


def check_a_finger_adds_a_folder_and_a_source_that_fails():
    for page in ("menu", "start"):
        sail()
        show(page)
        picture(page)
    assert house().start.steps["sources"].state.is_done
    tap(house().start.steps["sources"])
    pause(0.2)
    tap(sources().add_button)
    form = sources().form
    tap_row(form.browser.list, "Home folder")
    tap_row(form.browser.list, "Notices")
    picture("form")
    assert misfits() == []
    tap(form.save)
    until(lambda: "notices: 1" in row("Skippers: Notices").state.text(), "the folder", sail)
    tap(row("Rhine").tick)
    tap(sources().country)
    tap_row(house().hosts["sources"].choice_list, "Austria")
    tap(row("MeteoAlarm Austria").tick)
    until(lambda: any(alarm.kind == "source" for alarm in workspace().alarms.alarms), "the caution", sail)
    until(lambda: "could not ask" in row("MeteoAlarm Austria").state.text(), "its cause", sail)
    action("night").trigger()
    sail()
    picture("sources-night")
    assert misfits() == []
    tap(sources().areas_button)
    picture("areas")
    assert misfits() == []
    action("day").trigger()


def check_unloading_waits_for_no_stalled_server_and_a_restart_has_the_last_replies():
    assert utils.unloadPlugin("inland_ecdis")
    assert [thread.name for thread in threading.enumerate() if thread.name == "Inland ECDIS source"] == []
    QgsSettings().remove("proxy/noProxyUrls")  # now every request ends at the dead proxy
    os.environ.pop("no_proxy", None)
    assert utils.loadPlugin("inland_ecdis") and utils.startPlugin("inland_ecdis")
    action("show_panel").trigger()
    until(has_all_three, "the kept replies")
    workspace().feeds.sources.ask_now()
    text = workspace().panel.fairway.text
    until(lambda: "ago · could not ask" in text.toPlainText() and has_all_three(), "the age and the failure")
    settle()
    picture("restarted")
    assert count(pixels(), "white") < pixels().size / 3 / 2
