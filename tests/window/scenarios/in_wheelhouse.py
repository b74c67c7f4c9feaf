"""Scenarios of wheelhouse mode, on the voyage of voyage.py. They run inside QGIS, in order."""

import socket
import time
from itertools import combinations

import numpy as np
from inside import FOLDER, JOB, action, canvas, pause, pixels_of, until, workspace
from pyproj import Geod
from qgis import utils
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

ANNA = 200000202
EARTH = Geod(ellps="WGS84")
window = utils.iface.mainWindow()
state = {}


def house():
    return workspace().wheelhouse


def press(name):
    """Taps the key of that name, by way of the menu if it is not beside the map."""
    screen = house().screen
    if name in screen.menu.keys and screen.page != "menu":
        press("menu")
    QTest.mouseClick({**screen.menu.keys, **screen.edge.keys, "ahead": screen.back}[name], Qt.MouseButton.LeftButton)


def notices():
    type_key(Qt.Key.Key_L)
    pause(0.4)
    lines = [line.text for line in house().screen.alarm_list.lines]
    type_key(Qt.Key.Key_A)
    return lines


def type_key(key):
    QTest.keyClick(window.focusWidget(), key)


def tap(x, y):
    QTest.mouseClick(house().map, Qt.MouseButton.LeftButton, pos=QPoint(round(x), round(y)))


def reading(key):
    return {**house().screen.instruments.readings, **house().screen.status_line.readings}[key]


def shown_second():
    shown = house().map.shown
    return shown.snapshot.time - JOB["t0"] if shown and shown.snapshot.time else -1


def go_to(second):
    workspace().feeds.replay.set_paused(True)
    workspace().feeds.replay.seek(JOB["t0"] + second)
    until(lambda: shown_second() == second, "the picture of that time")
    settle()


def settle():
    pause(0.3)
    until(lambda: house().map.is_drawn, "a finished chart")


def picture(name):
    settle()
    window.grab().save(str(FOLDER / f"{name}.png"))


def ship_pixel(second):
    return house().map.viewport.pixel_of(*JOB["track"][str(second)][:2])


def apart_deg(a, b):
    return abs((a - b + 180) % 360 - 180)


def layout():
    parts = window.findChildren((QDockWidget, QToolBar))
    return {each.objectName(): each.geometry().getRect() for each in parts if each.isVisible()}


def replay():
    from inland_ecdis.ais.logs.log import Log
    from inland_ecdis.feeds.replay.log_replay import ReplayFeed

    workspace().feeds.play(ReplayFeed(Log(str(FOLDER / "voyage.nmea")), "Voyage"))


def check_one_action_fills_the_screen_and_one_key_restores_the_layout():
    QgsSettings().setValue("inland_ecdis/library", JOB["library"])
    QgsSettings().setValue("inland_ecdis/wheelhouse/range_m", 800)
    workspace()
    floating = window.findChild(QDockWidget, "Browser")
    floating.setFloating(True)
    window.setGeometry(20, 30, 1150, 720)
    pause(0.5)
    before, geometry = layout(), window.geometry()
    action("enter_wheelhouse").trigger()
    screen = QApplication.primaryScreen().size()
    until(lambda: window.isFullScreen() and house().screen.size() == screen, "the whole screen")
    assert not floating.isVisible()
    until(lambda: workspace().charts.layers, "the user's charts")
    until(lambda: reading("sensors").value == "No data", "word that nothing comes in")
    assert reading("speed").value == reading("km").value == "–"
    assert "No feed is running" in notices()
    picture("no-feed")
    type_key(Qt.Key.Key_F9)
    assert house() is None
    until(lambda: layout() == before and window.geometry() == geometry, "the layout as it was")
    assert not window.isFullScreen()
    assert workspace().panel.widget().isVisible()
    floating.setFloating(False)


def check_unticked_layers_are_shown_in_the_wheelhouse_only():
    (group,) = [each for each in QgsProject.instance().layerTreeRoot().findGroups() if each.name() == "Inland chart"]
    group.setItemVisibilityCheckedRecursive(False)
    action("enter_wheelhouse").trigger()
    until(lambda: {each.layer() for each in group.findLayers()} <= set(canvas().layers()), "the chart")
    house().map.look_at(0, 0)
    until(lambda: "No chart covers this map." in house().screen.overlay.prompts, "word that the chart has ended")
    press("leave")
    assert not any(each.itemVisibilityChecked() for each in (group, *group.children()))
    group.setItemVisibilityCheckedRecursive(True)


def check_a_start_before_qgis_has_its_layout_keeps_that_layout():
    browser = window.findChild(QDockWidget, "Browser")
    window.hide()
    browser.hide()
    action("enter_wheelhouse").trigger()
    browser.show()  # as QGIS puts the user's layout in place, after it has loaded the plugins
    window.show()
    until(window.isFullScreen, "the whole screen")
    press("leave")
    assert browser.isVisible()


def check_the_instruments_show_the_own_ship():
    replay()
    action("enter_wheelhouse").trigger()
    until(lambda: workspace().charts.layers and not workspace().charts.background.busy, "the charts")
    go_to(60)
    until(lambda: reading("km").value == f"km {JOB['from_km'] - 0.3:.1f}", "the kilometre after 300 m")
    assert reading("km").title.startswith(JOB["river"])
    assert (reading("speed").value, reading("turn").value, reading("sign").value) == ("12.0", "0", "0")
    assert (reading("sign").number, reading("status").value) == (True, "under way")
    assert reading("sensors").value == "Replay, not live"
    assert (reading("range").value, reading("safety_depth").value) == ("800 m, rings 200 m", "Safety depth 2.50 m")


def check_the_river_ahead_has_the_meetings_in_order_and_the_way():
    river = house().screen.river
    anna, berta = [row for row in reversed(river.shown.rows) if row.words.title in ("<B>ANNA</B>", "BERTA")]
    assert (anna.words.title, berta.words.title) == ("<B>ANNA</B>", "BERTA")
    assert anna.words.figure.startswith("2:3")  # 180 s, less 180 m at 24 km/h
    assert anna.words.blue_sign and not berta.words.blue_sign
    assert (anna.words.clauses[0], anna.words.cones) == ("starboard", 2)
    assert any(thing.kind == "span" for thing in river.survey.things)
    picture("day")
    at = QPoint(river.width() - 50, house().screen.look.pixels(anna.top + 20))
    QTest.mouseClick(river, Qt.MouseButton.LeftButton, pos=at)
    assert workspace().traffic.selected == ANNA
    until(lambda: river.shown.facts, "the opened vessel")
    picture("selected")
    type_key(Qt.Key.Key_Escape)
    assert workspace().traffic.selected is None


def check_it_follows_the_ship_steadily_and_never_shows_a_half_drawn_chart():
    chart, frames = house().map, []

    def look():
        image = pixels_of(chart)[::8, ::8]
        ship = chart.viewport.pixel_of(chart.shown.snapshot.own.fix.lon, chart.shown.snapshot.own.fix.lat)
        frames.append((chart.viewport.up_deg, ship.x() / chart.width(), ship.y() / chart.height(), image.mean()))

    timer = QTimer()
    timer.timeout.connect(look)
    timer.start(60)
    workspace().feeds.replay.set_speed(20)
    workspace().feeds.replay.set_paused(False)
    until(lambda: shown_second() > 200, "the voyage")
    timer.stop()
    up, x, y, brightness = np.array(frames).T
    assert np.allclose(x, 0.5, atol=0.005) and np.allclose(y, 0.775, atol=0.005)  # more room ahead
    assert np.abs(np.diff(brightness)).max() < 6
    assert apart_deg(up[-1], up[0]) > 5  # there was a bend
    go_to(200)
    until(lambda: apart_deg(chart.viewport.up_deg, JOB["track"]["200"][2]) < 15, "the waterway up")

    def hull_pixels():
        x, y = round(ship_pixel(200).x()), round(ship_pixel(200).y())
        return (np.abs(pixels_of(chart)[y - 40 : y, x - 12 : x + 12] - (0x46, 0x54, 0x5C)).max(axis=2) < 25).sum()

    until(lambda: hull_pixels() > 10, "the own hull where the rings are")
    go_to(220)


def check_each_orientation_and_range_is_one_press():
    chart, course = house().map, JOB["track"]["220"][2]
    for words, up in (("North up", 0), ("Heading up", course), ("Course up", course)):
        press("orientation")
        until(lambda words=words: reading("orientation").value == words, words)
        assert apart_deg(chart.viewport.up_deg, up) < 1
    press("orientation")
    for key, metres, rings in (
        ("farther", 1200, 200),
        ("nearer", 800, 200),
        ("nearer", 500, 100),
        ("nearer", 300, 100),
        ("nearer", 200, 50),
        ("nearer", 100, 25),
        ("nearer", 100, 25),
    ):
        press(key)
        until(lambda metres=metres, rings=rings: reading("range").value == f"{metres} m, rings {rings} m", "the range")
        ends = [chart.viewport.place_at(QPoint(chart.width() // 2, y)) for y in (0, chart.height())]
        assert abs(EARTH.inv(*ends[0], *ends[1])[2] - 2 * metres) < 1
    picture("near")
    press("auto")
    assert chart.has_auto_range
    press("farther")
    assert not chart.has_auto_range
    while chart.range_m != 800:
        type_key(Qt.Key.Key_Minus if chart.range_m < 800 else Qt.Key.Key_Plus)
    until(lambda: reading("range").value == "800 m, rings 200 m", "the range by its key")


def check_the_ruler_measures_from_the_ship_and_between_two_taps():
    chart, ship, own = house().map, ship_pixel(220), JOB["track"]["220"][:2]
    press("ruler")
    press("ahead")
    tap(ship.x(), ship.y() - chart.height() / 4)
    bearing, metres = (float(each) for each in house().screen.overlay.ruler.reading(own).replace("°", "").split()[:2])
    assert apart_deg(bearing, chart.viewport.up_deg) < 1.5 and abs(metres - 400) < 4
    tap(ship.x() + chart.height() / 4, ship.y() - chart.height() / 4)
    bearing, metres = (float(each) for each in house().screen.overlay.ruler.reading(own).replace("°", "").split()[:2])
    assert apart_deg(bearing, chart.viewport.up_deg + 90) < 1.5 and abs(metres - 400) < 4
    picture("ruler")
    caption = next(caption for caption in chart.lettering.captions if caption.leader)
    pixel = chart.viewport.pixel_of(*caption.wish.place) + QPointF(*caption.offset) * chart.viewport.pixels_per_mm
    tap(pixel.x(), pixel.y())
    end = house().screen.overlay.ruler.ends(own)[-1]
    assert (chart.viewport.pixel_of(*end) - pixel).manhattanLength() < 2  # not at the caption's object
    type_key(Qt.Key.Key_R)


def check_a_drag_leaves_the_ship_and_one_press_returns():
    chart, before = house().map, ship_pixel(220)
    QTest.mousePress(chart, Qt.MouseButton.LeftButton, pos=QPoint(300, 200))
    left = Qt.MouseButton.LeftButton
    QApplication.sendEvent(
        chart, QMouseEvent(QEvent.Type.MouseMove, QPointF(400, 250), left, left, Qt.KeyboardModifier.NoModifier)
    )
    until(lambda: not chart.follows, "the drag")
    QTest.mouseRelease(chart, Qt.MouseButton.LeftButton, pos=QPoint(400, 250))
    moved = ship_pixel(220) - before
    assert abs(moved.x() - 100) < 1 and abs(moved.y() - 50) < 1
    press("follow")
    assert (ship_pixel(220) - before).manhattanLength() < 3


def check_another_page_does_not_hide_a_coming_meeting():
    ahead = house().screen.back
    go_to(190)
    press("traffic")
    until(lambda: ahead.badge in ("22 s", "23 s", "24 s"), "the time to ANNA's bow")  # 50 s, less 180 m at 24 km/h
    go_to(220)
    press("ahead")
    assert not ahead.isVisible()


def check_a_setting_holds_only_once_it_is_applied():
    from inland_ecdis.settings import SAFETY_DEPTH_M

    page = house().settings
    field = page.form.fields[SAFETY_DEPTH_M]
    for _ in range(2):
        type_key(Qt.Key.Key_E)
        assert field.isVisible() and field.value() == 2.5
        QTest.mouseClick(field.parent().more, Qt.MouseButton.LeftButton)
        assert workspace().display.safety_depth_m == 2.5
        press("ahead")
    press("settings")
    QTest.mouseClick(field.parent().less, Qt.MouseButton.LeftButton)
    QTest.mouseClick(page.apply, Qt.MouseButton.LeftButton)
    until(lambda: reading("safety_depth").value == "Safety depth 2.40 m", "the new depth")
    press("ahead")


def check_the_parts_fill_the_screen_and_no_page_changes_the_map():
    screen = house().screen
    size = screen.size()
    for width, height in ((800, 1280), (size.width(), size.height())):
        screen.resize(width, height)
        parts = [screen.map, screen.river, screen.instruments, screen.status_line, *screen.edge.keys.values()]
        assert sum(part.width() * part.height() for part in parts) == width * height
        assert not any(a.geometry().intersects(b.geometry()) for a, b in combinations(parts, 2))
        assert all(min(key.width(), key.height()) >= 60 for key in screen.edge.keys.values())
        chart = screen.map.geometry()
        for page in ("traffic", "send", "feeds", "alarms", "ahead"):
            press(page)
            assert screen.map.geometry() == chart


def check_night_darkens_every_page_without_a_flash():
    press("night")
    until(lambda: pixels_of(window).mean() < 35, "the night")
    picture("night")
    for page in ("traffic", "info", "mark", "ship", "send", "feeds", "settings", "alarms", "menu", "ahead"):
        press(page)
        deadline = time.monotonic() + 0.4
        while time.monotonic() < deadline:
            assert (pixels_of(window).min(axis=2) > 200).sum() == 0, page
            pause(0.05)
        picture(f"night-{page}")
    press("traffic")
    search = workspace().panel.controls.search
    placeholder = pixels_of(search).max()
    search.setText(search.placeholderText())
    assert placeholder < 0.8 * pixels_of(search).max()
    search.clear()
    press("ahead")
    bright = pixels_of(window).mean()
    for _ in range(5):
        press("brilliance")
    assert 0.4 < pixels_of(window).mean() / bright < 0.6
    press("leave")
    targets = workspace().panel.targets
    assert targets.viewport().fontMetrics().height() == targets.fontMetrics().height()  # or figures are cut
    assert pixels_of(window).mean() < 40
    until(lambda: not utils.iface.mapCanvas().isDrawing(), "QGIS's own map")
    window.grab().save(str(FOLDER / "office-night.png"))
    action("enter_wheelhouse").trigger()
    assert pixels_of(window).mean() < 35
    press("palette")
    assert workspace().display.palette == "dusk"  # day never follows night
    until(lambda: shown_second() == 220, "the traffic")
    picture("dusk")
    press("day")
    until(lambda: pixels_of(window).mean() > 150, "the day, at its own brilliance")


def check_a_collision_course_alarms_until_it_is_acknowledged():
    bar = house().screen.alarm_bar
    go_to(290)
    press("send")
    workspace().feeds.replay.set_speed(8)
    workspace().feeds.replay.set_paused(False)
    until(lambda: bar.alarm and bar.alarm.kind == "collision", "the alarm")
    workspace().feeds.replay.set_paused(True)
    assert bar.isVisible() and "BERTA" in bar.alarm.text
    assert not workspace().alarms.sound._sounding  # a replay is silent
    picture("alarm")
    press("traffic")
    search = workspace().panel.controls.search
    search.setFocus()
    QTest.keyClicks(search, "a b")
    assert search.text() == "a b" and bar.isVisible()
    until(lambda: not bar.waiting, "the acknowledgement", lambda: type_key(Qt.Key.Key_Space))
    search.clear()
    press("ahead")
    assert bar.isVisible() and bar.alarm.acknowledged and any("BERTA" in line for line in notices())


def check_a_mark_and_its_note_are_kept():
    press("mark")
    page, chart = house().marks, house().map
    QTest.mouseClick(page.keys["on_chart"], Qt.MouseButton.LeftButton)
    tap(200, 300)
    state["mark"] = chart.viewport.place_at(QPoint(200, 300))
    page.note.setFocus()
    QTest.keyClicks(page.note, "Shoal 1 <b>'m")  # none of these is a shortcut here
    type_key(Qt.Key.Key_Return)
    assert reading("density").value == "Standard" and house().screen.page == "mark"
    type_key(Qt.Key.Key_M)
    assert len(workspace().marks.marks) == 2
    picture("marks")
    for left in (2, 1):
        QTest.mouseClick(page.keys["delete"], Qt.MouseButton.LeftButton)
        assert len(workspace().marks.marks) == left
    press("ahead")


def check_a_lost_position_is_told_and_nothing_depends_on_it():
    go_to(430)
    until(lambda: reading("sensors").value == "Position 12 s old", "the age")
    assert reading("speed").tone == reading("sign").tone == "old"
    assert house().screen.river.shown.note == "Position 12 s old"  # and not "None is foreseen"
    assert {row.words.is_old for row in house().screen.river.shown.rows} == {True}
    go_to(490)
    until(lambda: reading("sensors").value == "No position", "the loss")
    assert {reading(key).value for key in ("km", "speed", "heading", "turn", "sign")} == {"–"}
    assert not house().screen.river.shown.rows and house().screen.river.shown.strip is None
    red = (np.abs(pixels_of(house().map) - (0xC8, 0x10, 0x2E)).max(axis=2) < 5).mean()
    assert red > 0.05
    picture("lost")


def check_it_starts_in_the_wheelhouse_on_the_last_charts_feeds_and_marks():
    from inland_ecdis.feeds.description import FeedDescription

    server = state["server"] = socket.create_server(("127.0.0.1", 0))
    server.settimeout(60)
    feed = FeedDescription("tcp", port=server.getsockname()[1])
    workspace().feeds.save(feed)
    workspace().feeds.start(feed)
    state["first"] = server.accept()[0]
    QgsSettings().setValue("inland_ecdis/wheelhouse/at_start", 1)
    assert utils.unloadPlugin("inland_ecdis")
    assert not window.isFullScreen() and QApplication.instance().palette().window().color().lightness() > 200
    utils.iface.newProject(False)
    QgsSettings().setValue("inland_ecdis/palette", "night")
    assert utils.loadPlugin("inland_ecdis") and utils.startPlugin("inland_ecdis")
    frames = [pixels_of(window).mean()]
    until(window.isFullScreen, "the wheelhouse, by itself", lambda: frames.append(pixels_of(window).mean()))
    until(
        lambda: workspace().charts.layers and house().map.is_drawn,
        "the chart",
        lambda: frames.append(pixels_of(window).mean()),
    )
    assert max(frames) < 35, frames
    press("day")
    client = state["client"] = server.accept()[0]
    own = next(line for line in (FOLDER / "voyage.nmea").read_text().splitlines() if "VDO" in line).split("\\")[2]
    until(
        lambda: reading("sensors").value in ("Position live", "No alarm sound"),
        "the ship",
        lambda: client.sendall(f"{own}\n".encode()),
    )
    until(lambda: reading("km").value == f"km {JOB['from_km'] - 0.1:.1f}", "the chart's kilometre")
    assert reading("range").value == "800 m, rings 200 m"
    (layer,) = QgsProject.instance().mapLayersByName("Own marks")
    (mark,) = layer.getFeatures()
    assert mark["note"] == "Shoal 1 <b>'m"
    assert mark.geometry().asPoint().distance(*state["mark"]) < 1e-6
    client.sendall(f"{JOB['safety_text']}\n".encode())
    until(lambda: house().screen.menu.keys["traffic"].badge == "1", "the unread text on its key")
    until(
        lambda: house().screen.alarm_bar.alarm and house().screen.alarm_bar.alarm.kind == "sensor",
        "word of the silent sensor",
    )
    assert workspace().alarms.sound._sounding
    picture("silent")


def check_it_survives_a_new_project():
    utils.iface.newProject(False)
    until(lambda: workspace().charts.layers and QgsProject.instance().mapLayersByName("Vessels"), "the layers again")
    settle()
