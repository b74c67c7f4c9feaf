"""Scenarios in the real QGIS window: the Transponder panel, with a simulated transponder that runs outside it."""

from inside import FOLDER, JOB, action, click, settle, until, workspace
from qgis import utils
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QScrollArea, QSpinBox
from stage import CELL

SMOOTH = Qt.TransformationMode.SmoothTransformation


def fit():
    return workspace().own_ship.fit_settings(seen_from_own_ship=True)


def panel():
    return workspace().transponder


def tap(widget):
    assert widget.isVisible() and widget.isEnabled() and widget.height() >= 40
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def type_into(field, text):
    field.selectAll()
    QTest.keyClicks(field, text)


def choose(box, index):
    box.showPopup()
    box.hidePopup()
    box.setCurrentIndex(index)
    box.activated.emit(index)


def open_page(index):
    bar = panel().tabs.tabBar()
    QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(index).center())


def picture(name):
    settle()
    utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))


def check_the_form_fills_while_sending_is_off():
    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.findChild(QSpinBox).setValue(JOB["port"])
        dialog.go.click()

    workspace().import_charts([CELL])
    settle()
    QTimer.singleShot(0, answer)
    action("connect").trigger()
    action("show_transponder").trigger()
    open_page(1)
    page = panel().voyage
    until(lambda: page.rows["draught_m"].editor.text() == "2.50", "the draught from VDO")
    assert panel().ship.rows["eni"].editor.text() == "04801230"
    assert "Sending is off" in panel().state.text() and not page.send.isEnabled()
    assert (fit().entered_draught_m, fit().entered_air_draught_m, panel().status_line()) == (2.5, None, "")


def check_typing_is_not_overwritten_and_a_wrong_value_stops_the_sending():
    page, row = panel().voyage, panel().voyage.rows["draught_m"]
    choose(panel().connection, 1)
    type_into(row.editor, "28,5")
    heard = panel().conversation.ship.reported["draught_m"]
    until(lambda: panel().conversation.ship.reported["draught_m"] != heard and page.send.isEnabled(), "a later VDO")
    tap(page.send)
    assert row.editor.text() == "28,5" and "0.01 to 20.00" in page.refusal.text()
    picture("refused")


def check_the_voyage_is_sent_and_confirmed():
    page = panel().voyage
    type_into(page.rows["draught_m"].editor, "2,85")
    type_into(page.rows["air_draught_m"].editor, "6.3")
    page.rows["air_draught_m"].widget.more.click()
    type_into(page.rows["crew"].editor, "3")
    QTest.keyClick(page.rows["crew"].editor, Qt.Key.Key_Return)
    tap(page.send)
    until(lambda: page.confirmation.text().startswith("Confirmed"), "the confirmation")
    assert (fit().entered_draught_m, fit().entered_air_draught_m) == (2.85, 6.35)
    picture("voyage")


def check_an_eta_to_a_picked_lock_is_answered():
    page = panel().lock
    open_page(0)
    until(lambda: page.locks.itemText(1).startswith("Otterwerth Lock, "), "the lock ahead")
    workspace().map.look_at(*JOB["lock"], 800)
    settle()
    tap(page.pick)
    click(*JOB["lock"])
    until(lambda: page.locks.currentText() == "Otterwerth Lock" and page.eta.text(), "the lock, and an ETA to it")
    assert page.isrs.text().startswith("ZZDEM")  # from the chart
    type_into(page.isrs, "ZZOTW")
    tap(page.send)
    assert "ISRS code has 20" in page.refusal.text()
    type_into(page.isrs, JOB["isrs"])
    type_into(page.mmsi, "002119991")
    tap(page.send)
    until(lambda: page.answer.speed.text().startswith("make"), "the speed for the RTA")
    assert (page.answer.status.text(), page.answer.eta.text()[-12:]) == ("⚠ limited operation", "acknowledged")
    picture("lock")
    return panel().status_line()


def check_a_long_text_is_counted_refused_and_kept():
    page, text = panel().messages, "Fog ahead. " * 7 + "Slow down!"
    open_page(3)
    type_into(page.mmsi, "002119991")
    type_into(page.text, text)
    until(lambda: page.preview.text() == "⚠ 87 characters are too many; 85 fit.", "the count for one station")
    tap(page.send_text)
    assert (page.refusal.text(), page.text.text()) == (page.preview.text(), text)
    choose(page.to, 1)
    until(lambda: page.preview.text().startswith("87 of 90 characters\n"), "the count for all stations")
    picture("counted")
    choose(page.to, 0)


def check_a_text_and_the_persons_go_out():
    page = panel().messages
    type_into(page.text, "<b>Man overboard</b>")
    tap(page.send_text)
    assert "MMSI has nine digits" in page.refusal.text()
    choose(page.to, 1)
    tap(page.send_text)
    choose(page.to, 2)
    tap(page.send_persons)
    wanted = "002119991: Persons on board\nacknowledged", "all stations: <B>MAN OVERBOARD</B>\nbroadcast"
    until(lambda: all(each in page.sent.toPlainText() for each in wanted), "both answers")
    picture("messages")


def check_every_page_fits_the_wheelhouse_by_night():
    action("night").trigger()
    action("enter_wheelhouse").trigger()
    workspace().wheelhouse.screen.show_page("send")
    until(lambda: panel().content.isVisible() and utils.iface.mainWindow().isFullScreen(), "the wheelhouse's page")
    for index in range(panel().tabs.count()):
        open_page(index)
        picture(f"night-{index}")
        assert panel().connection.height() >= 40
        assert not any(each.horizontalScrollBar().isVisible() for each in panel().content.findChildren(QScrollArea))
        assert panel().content.grab().toImage().scaled(1, 1, transformMode=SMOOTH).pixelColor(0, 0).lightness() < 50
    workspace().leave_wheelhouse()
    until(panel().content.isVisible, "the panel in its dock again")


def check_one_connection_sends_and_no_replay():
    from inland_ecdis.ais.logs.log import Log
    from inland_ecdis.base import demo
    from inland_ecdis.feeds.description import FeedDescription
    from inland_ecdis.feeds.replay.log_replay import ReplayFeed
    from inland_ecdis.ui.feeds.feed_form import FeedForm

    feeds = workspace().feeds
    form = FeedForm()
    form.edit(feeds.saved[0], [])
    assert form.description().may_send
    form.port.stepUp()
    assert not form.description().may_send
    feeds.save(FeedDescription("serial", device=str(FOLDER / "no-port"), may_send=True))
    assert {each.kind: each.may_send for each in feeds.saved} == {"tcp": False, "serial": True}
    assert [each.outlet for each in feeds.live.values()] == [None]
    feeds.play(ReplayFeed(Log(str(demo.LOG)), "Demo", start=demo.START_TIME))
    until(lambda: "replay" in panel().state.text() and workspace().feeds.tracker.latest.snapshot.own, "the replay")
    assert not panel().messages.send_text.isEnabled()
    assert (panel().status_line(), fit().entered_draught_m) == ("", 2.85)
