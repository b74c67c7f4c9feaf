"""A new user downloads charts. Runs inside QGIS, in order."""

from by_finger import enter, house, misfits, picture, show, tap, tap_row
from inside import FOLDER, JOB, action, pause, settle, until, workspace
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton

LEFT = Qt.MouseButton.LeftButton


def dialog():
    return workspace().download_dialog


def dialog_picture(name):
    pause(0.2)
    dialog().grab().save(str(FOLDER / f"{name}.png"))


def click_row(words):
    rows = dialog().page.browser.list
    item = rows.item(until(lambda: [row for row, text in enumerate(rows.rows) if words in text], words)[0])
    rows.scrollToItem(item)
    QTest.mouseClick(rows.viewport(), LEFT, pos=rows.visualItemRect(item).center())


def cells():
    return [cell.name for cell in workspace().charts.cells]


def check_the_welcome_leads_to_a_chart_on_the_map():
    QgsSettings().setValue("proxy/noProxyUrls", [JOB["server"]])
    action("show_panel").trigger()
    picture("welcome")
    first = min(
        (key for key in workspace().panel.widget().findChildren(QAbstractButton) if key.isVisible()),
        key=lambda key: key.mapToGlobal(key.rect().center()).y(),
    )
    QTest.mouseClick(first, LEFT)
    browser = dialog().page.browser
    dialog_picture("countries")
    QTest.keyClicks(browser.search, "albert")
    assert [row.partition("\n")[0] for row in browser.list.rows] == ["Belgium", "Europe", "Another catalogue"]
    click_row("Belgium")
    click_row("☐ 7V7ALBK1")
    assert len(browser.list.rows) == 1 and "EuRIS" in browser.note.text()
    dialog_picture("ticked")
    QTest.mouseClick(browser.start, LEFT)
    until(lambda: not dialog().isVisible(), "the dialog make way")
    settle()
    assert cells() == ["7X7DEMO1"] and workspace().charts.cells_in(workspace().map.view())
    picture("downloaded")


def check_a_stalled_download_holds_nothing_up_and_can_be_cancelled():
    action("download_charts").trigger()
    page = dialog().page
    for words in ("Europe", "Germany", "Rhein"):
        click_row(words)
    QTest.mouseClick(page.browser.tick_all, LEFT)
    assert page.browser.start.text() == "Download (30)"
    QTest.mouseClick(page.browser.start, LEFT)
    until(lambda: "1W7RH300" in "".join(page.result.rows), "the first entry")
    assert not workspace().charts.background.busy
    dialog_picture("stalled")
    QTest.mouseClick(page.cancel, LEFT)
    until(lambda: "cancelled" in "".join(page.result.rows), "the end")
    QTest.mouseClick(page.more, LEFT)
    assert cells() == ["7X7DEMO1"] and page.browser.start.text() == "Download (30)"
    dialog().close()


def check_a_finger_downloads_in_the_wheelhouse_and_a_bad_entry_is_named():
    action("enter_wheelhouse").trigger()
    until(lambda: house() and house().screen.page == "start", "the first steps")
    show("charts")
    page = house().charts.downloading
    assert misfits() == []
    picture("wheelhouse-countries")
    tap_row(page.browser.list, "Europe")
    until(lambda: page.browser.list.rows, "the countries")
    enter(page.browser.search, "mosel")
    picture("wheelhouse-search")
    QTest.keyClick(page.browser.search, Qt.Key.Key_Return)
    pause(0.2)
    tap_row(page.browser.list, "1W7MO010")
    tap_row(page.browser.list, "1W7MO020")
    action("night").trigger()
    picture("wheelhouse-ticked")
    assert misfits() == []
    tap(page.browser.start)
    until(lambda: page.more.isVisible(), "the report")
    picture("wheelhouse-report")
    assert any("<b>km 10</b>: a web page" in row for row in page.result.rows) and len(cells()) == 2
    action("day").trigger()
    workspace().leave_wheelhouse()


def check_a_moved_catalogue_takes_a_new_address_and_an_update_tells_the_ages():
    from inland_ecdis.services.catalogues.addresses import change_address

    change_address("EURIS", JOB["server"] + "/gone")
    action("download_charts").trigger()
    browser = dialog().page.browser
    click_row("Belgium")
    until(lambda: "may have moved" in browser.note.text() and browser.address.isVisible(), "the failure")
    dialog_picture("moved")
    browser.address.setText(JOB["server"] + "/moved")
    QTest.mouseClick(browser.retry, LEFT)
    until(lambda: "changed since your download" in "".join(browser.list.rows), "the newer chart")
    action("update_charts").trigger()
    until(dialog().page.more.isVisible, "the report")
    dialog_picture("updated")
    rows = dialog().page.result.rows
    assert rows[0] == "Downloaded: 1, up to date: 1"
    assert all(any(row.startswith("Age: ") and cell in row for row in rows) for cell in cells())


def check_in_a_large_library_the_waterways_follow_the_view():
    from inland_ecdis.traffic import nearby_cells

    dialog().close()
    nearby_cells.MOST_READ_WHOLE = 1
    charts = workspace().charts
    workspace().map.look_at(7.0, 50.0, 1000)
    pause(1.5)
    charts.open(charts.library)
    settle()
    assert charts.knows_only_part and not charts.surroundings.waterways
    workspace().map.look_at(10.5, 50.0, 1000)
    until(lambda: workspace().feeds.options.surroundings.waterways.locate(10.5, 50.0, 3000), "the demo's river")
    assert charts.knows_only_part and not charts.background.busy
