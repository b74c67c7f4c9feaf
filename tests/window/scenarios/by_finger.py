"""Scenarios of a new user who has only a touch screen. They run inside QGIS, in order."""

import shutil
import socket

from inside import FOLDER, action, pause, pixels_of, until, workspace
from qgis import utils
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLabel,
    QLineEdit,
    QScrollArea,
    QTabWidget,
    QWidget,
)
from stage import CELL, OWN, OWN_PLACE, position, send, state

LEFT = Qt.MouseButton.LeftButton
window = utils.iface.mainWindow()


def house():
    return workspace().wheelhouse


def host():
    return house().hosts[house().screen.page]


def show(page):
    house().screen.show_page(page)
    pause(0.3)


def picture(name):
    pause(0.3)
    window.grab().save(str(FOLDER / f"{name}.png"))


def tap(widget, at=None):
    """Taps through the window, as a finger does: it hits whatever lies on top."""
    at = widget.mapTo(window, at or widget.rect().center())
    hit = window.childAt(at)
    assert hit is widget or widget.isAncestorOf(hit), f"{widget} lies under {hit}"
    QTest.mouseClick(window.windowHandle(), LEFT, pos=at)
    pause(0.05)
    assert QApplication.activePopupWidget() is None and QApplication.activeModalWidget() is None


def drag(widget, up):
    start = widget.mapTo(window, widget.rect().center())
    QTest.mousePress(window.windowHandle(), LEFT, pos=start)
    for step in (1, 2, 3):
        at = start - QPoint(0, up * step // 3)
        places = QPointF(at), QPointF(window.mapToGlobal(at))
        move = QMouseEvent(
            QEvent.Type.MouseMove, *places, Qt.MouseButton.NoButton, LEFT, Qt.KeyboardModifier.NoModifier
        )
        QApplication.sendEvent(window.windowHandle(), move)
    QTest.mouseRelease(window.windowHandle(), LEFT, pos=at)
    pause(0.05)


def tap_row(rows, words):
    item = rows.item(next(row for row, text in enumerate(rows.rows) if words in text))
    rows.scrollToItem(item)
    tap(rows.viewport(), rows.visualItemRect(item).center())


def tap_keys(characters):
    keypad = host().keypad
    for character in characters:
        tap(keypad, dict(keypad.keys())[character].center().toPoint())


def enter(field, characters):
    tap(field)
    assert host().keypad.isVisible() and field.visibleRegion().boundingRect() == field.rect()
    assert field.mapTo(host(), field.rect().bottomLeft()).y() < host().keypad.y()
    tap_keys(characters)


def steps_done():
    return [name for name, step in house().start.steps.items() if step.state.is_done]


def report():
    send(*position(OWN, OWN_PLACE, own=True))


def misfits():
    """What on the page is cut, too small for a finger, or scrolls sideways."""
    page, found = host(), []
    for part in page.findChildren(QWidget):
        if not part.isVisible() or isinstance(part.parent(), (QLineEdit, QAbstractSpinBox)):
            continue
        left = part.mapTo(page, QPoint()).x()
        faults = {
            "outside": left < 0 or left + part.width() > page.width(),
            "sideways": isinstance(part, QAbstractScrollArea) and part.horizontalScrollBar().maximum() > 0,
        }
        if isinstance(part, (QAbstractButton, QComboBox, QLineEdit, QAbstractSpinBox)):
            faults["small"] = min(part.width(), part.height()) < house().screen.look.pixels(44)
        if isinstance(part, (QAbstractButton, QLabel)) and part.text():
            faults["narrow"] = max(map(part.fontMetrics().horizontalAdvance, part.text().split())) > part.width()
            faults["low"] = part.heightForWidth(part.width()) > part.height()
        words = part.text() if hasattr(part, "text") and callable(part.text) else ""
        found += [f"{house().screen.page}: {type(part).__name__} {words}: {name}" for name in faults if faults[name]]
    return found


def every_view():
    """Shows each page, each of its tabs, and the form of a feed."""
    for page in house().hosts:
        show(page)
        tabs = host().findChild(QTabWidget)
        for index in reversed(range(tabs.count() if tabs else 1)):
            if tabs:
                tap(tabs.tabBar(), tabs.tabBar().tabRect(index).center())
                pause(0.3)
            yield f"{page}-{index}"
    show("feeds")
    tap(workspace().feed_list.edit_button)
    yield "feed-form"
    tap(workspace().feed_list.cancel)


def check_first_steps_open_by_themselves():
    QgsSettings().setValue("inland_ecdis/library", str(FOLDER / "charts.gpkg"))
    action("enter_wheelhouse").trigger()
    until(lambda: house().screen.page == "start" and window.isFullScreen(), "the first steps")
    picture("first-steps")
    assert steps_done() == []


def check_charts_are_found_and_imported_and_a_bad_file_is_named():
    stick = FOLDER / "stick"
    stick.mkdir()
    shutil.copy(CELL, stick)
    (stick / "broken.zip").write_text("no archive")
    (stick / "letter.txt").write_text("no chart")
    tap(house().start.steps["charts"])
    page = house().charts
    tap(page.tabs.tabBar(), page.tabs.tabBar().tabRect(1).center())
    until(lambda: page.browser.list.rows, "the drives")
    picture("drives")
    tap_row(page.browser.list, f"\n{FOLDER}")
    tap_row(page.browser.list, "stick")
    assert page.browser.list.rows == [CELL.name, "broken.zip"]
    picture("folder")
    tap(page.start)
    assert page.progress.isVisible()
    picture("importing")
    until(lambda: any("broken.zip" in row for row in page.result.rows), "the refused file")
    assert page.result.rows[0].startswith("1 ") and len(workspace().charts.cells) == 1
    picture("imported")
    tap(host().first_steps)
    assert steps_done() == ["charts"]


def check_a_feed_is_added_and_named_with_the_keypad():
    server = state["server"] = socket.create_server(("127.0.0.1", 0))
    server.settimeout(30)
    tap(house().start.steps["feeds"])
    page = workspace().feed_list
    tap(page.add_button)
    tap(page.form.kind)
    picture("choices")
    tap_row(host().choice_list, page.form.kind.itemText(page.form.kind.findData("tcp")))
    enter(page.form.name, "\x0eMastt\b \x012")
    picture("letters")
    tap_keys("\n")
    assert not host().keypad.isVisible()
    enter(page.form.port, f"{server.getsockname()[1]}")
    picture("digits")
    tap(page.go)
    state["client"] = server.accept()[0]
    (feed,) = workspace().feeds.saved
    assert (feed.name, feed.host, feed.port) == ("Mast 2", "127.0.0.1", server.getsockname()[1])
    assert [running.status().name for running in workspace().feeds.live.values()] == ["Mast 2"]
    tap(host().first_steps)
    until(lambda: steps_done() == ["charts", "feeds"], "the feed as done", report)


def check_the_draughts_are_entered_with_the_keypad_or_a_keyboard():
    tap(house().start.steps["ship"])
    air, water = (row.editor for row in workspace().own_ship.rows.values())
    enter(air, "7.25")
    picture("air-draught")
    tap(water)
    QTest.keyClicks(window.focusWidget(), "2,8")
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    assert not host().keypad.isVisible()
    ship = workspace().transponder.conversation.ship
    assert (ship.value("air_draught_m"), ship.value("draught_m")) == (7.25, 2.8)
    tap(host().first_steps)
    until(lambda: steps_done() == ["charts", "feeds", "ship"], "the ship as done", report)


def check_the_sound_is_done_only_once_it_was_heard():
    from unittest.mock import patch

    from inland_ecdis.ui.alarms.loudspeaker import Loudspeaker

    with patch.object(Loudspeaker, "play") as play:
        tap(house().start.steps["sound"])
        until(lambda: play.called and house().start.heard.isVisible(), "the question", report)
        picture("sound")
        assert "sound" not in steps_done()
        tap(house().start.heard)
        assert "sound" in steps_done()


def check_an_alarm_is_acknowledged_while_the_keypad_is_up():
    bar, search = house().screen.alarm_bar, workspace().panel.controls.search
    show("traffic")
    chart = house().map.geometry()
    until(lambda: bar.waiting, "word of the silent transponder")
    waiting = bar.waiting.key
    pause(0.7)  # a press that comes sooner does not count
    enter(search, " a")
    assert search.text() == " a" and bar.waiting  # the keypad's space is only a space
    picture("alarm")
    assert house().map.geometry() == chart and not host().geometry().intersects(chart)
    tap(bar, QPoint(bar.width() - 40, bar.height() // 2))
    assert next(alarm for alarm in workspace().alarms.alarms if alarm.key == waiting).acknowledged
    search.clear()


def check_a_drag_scrolls_and_changes_nothing():
    from inland_ecdis.settings import SAFETY_DEPTH_M, WATER_LEVEL_M

    show("settings")
    page = house().settings
    bar = page.findChild(QScrollArea).verticalScrollBar()
    level = page.form.fields[WATER_LEVEL_M]
    for part in (level, level.parent().more):
        drag(part, 60)
        assert bar.value() == 60 and not host().keypad.isVisible() and not page.apply.isEnabled()
        bar.setValue(0)
    enter(page.form.fields[SAFETY_DEPTH_M], "3.1\n")
    tap(page.apply)
    assert workspace().display.safety_depth_m == 3.1


def check_every_page_fits_on_its_side_and_upright():
    from inland_ecdis.ais.logs.log import Log
    from inland_ecdis.base import demo
    from inland_ecdis.feeds.replay.log_replay import ReplayFeed

    workspace().feeds.play(ReplayFeed(Log(str(demo.LOG)), "Demo", start=demo.PICTURE_TIME))
    until(lambda: workspace().snapshot().own and workspace().snapshot().vessels, "the traffic")
    workspace().feeds.replay.set_paused(True)
    workspace().select(demo.ONCOMING_MMSI)
    own = workspace().snapshot().own.fix
    house().marks.add(own.lon, own.lat)
    house().map.tapped.emit(own.lon + 0.002, own.lat)
    found, size = [], house().screen.size()
    for name, (width, height) in {"upright": (800, 1280), "wide": (size.width(), size.height())}.items():
        window.setGeometry(0, 0, width, height)
        for view in every_view():
            found += misfits()
            host().grab().save(str(FOLDER / f"{name}-{view}.png"))
    assert not found, "\n".join(found)


def check_nothing_is_bright_by_night():
    house().screen.run("night")
    for view in every_view():
        assert pixels_of(window).max(axis=2)[:, host().x() :].max() < 200, view
        window.grab(host().geometry()).save(str(FOLDER / f"night-{view}.png"))
    show("ship")
    tap(workspace().own_ship.source)
    assert host().choices.isVisible() and pixels_of(host()).max() < 200


def check_the_panels_are_whole_again_after_leaving():
    house().screen.run("day")
    house().screen.run("leave")
    panel = workspace().panel
    action("show_panel").trigger()
    assert panel.controls.export.isVisible() and panel.targets.font() == panel.font()
    assert panel.targets.horizontalHeader().length() == panel.targets.viewport().width()
    picture("desk")
    for name in ("show_transponder", "show_own_ship"):
        action(name).trigger()
        picture(name)
