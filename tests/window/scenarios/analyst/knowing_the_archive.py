"""The archive's panel. Runs inside QGIS, on a morning from 2016-03-31 10:00 UTC and five minutes two days later."""

from datetime import datetime, timezone

import processing
from inside import FOLDER, JOB, canvas, pause, settle, until, workspace
from qgis.core import QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.traffic import wording
from inland_ecdis.ui.archive.results import ArchiveMoment

ARCHIVE = str(FOLDER / "traffic.gpkg")
START = datetime(2016, 3, 31, 10, tzinfo=timezone.utc).timestamp()


def panel():
    return workspace().archive_panel


def cells(listed):
    rows = map(listed.view.topLevelItem, range(listed.view.topLevelItemCount()))
    return [[row.text(column).strip() for column in range(row.columnCount())] for row in rows]


def click_row(listed, row):
    view = listed.view
    place = view.visualItemRect(view.topLevelItem(row)).topLeft() + QPoint(5, 5)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)


def picture(name):
    settle()
    canvas().window().grab().save(str(FOLDER / f"{name}.png"))


def take_back(row, answer):
    click_row(panel().imports, row)
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().button(answer).click())
    panel().take_back.click()


def check_an_opened_archive_lists_its_imports_periods_and_holes():
    assert import_logs(ARCHIVE, [JOB["morning"], JOB["later"]]).errors == []
    workspace().archive.open(ArchiveMoment(ARCHIVE))
    until(lambda: cells(panel().imports), "the imports")
    assert panel().isUserVisible()
    assert [row[:2] for row in cells(panel().imports)] == [["1", "morning.nmea"], ["2", "<b>later.nmea"]]
    assert cells(panel().periods)[:2] == [
        ["2016-03-31 10:00", "2016-03-31 10:30", "30 min", "recorded"],
        ["2016-03-31 10:30", "2016-03-31 12:30", "2 h 00 min", "nothing recorded"],
    ]
    picture("imports")


def check_a_click_in_a_hole_of_the_timeline_says_that_nothing_was_recorded():
    timeline = panel().timeline
    QTest.mouseClick(timeline, Qt.MouseButton.LeftButton, pos=QPoint(round(timeline.x_of(START + 86400)), 30))
    until(lambda: abs((workspace().snapshot().time or 0) - START - 86400) < 600, "the instant")
    words = "Nothing was recorded from 2016-03-31 12:40:00 UTC to 2016-04-02 10:00:00 UTC"
    assert words in wording.cautions(workspace().snapshot())
    panel().tabs.setCurrentIndex(1)
    picture("hole")


def check_a_vessel_is_found_and_leads_to_its_visit_and_its_trips():
    page = panel().directory
    panel().tabs.setCurrentWidget(page)
    until(lambda: cells(page.vessels), "the directory")
    QTest.keyClicks(page.search, "04801234")
    assert [row[:2] for row in cells(page.vessels)] == [["ANNA", "04801234"]]
    until(lambda: cells(page.visits), "the visits")
    assert cells(page.visits) == [["2016-03-31 10:00", "2016-03-31 10:20", "20 min"]]
    click_row(page.visits, 0)
    until(lambda: workspace().snapshot().time == START, "the visit")
    mmsi = page.vessels.selected.mmsi
    assert workspace().traffic.selected == mmsi
    page.show_trips.click()
    until(lambda: QgsProject.instance().mapLayersByName("Trips of ANNA"), "the trips")
    (layer,) = QgsProject.instance().mapLayersByName("Trips of ANNA")
    assert [(trip["mmsi"], round(trip["way_km"], 1)) for trip in layer.getFeatures()] == [(mmsi, 4.8)]
    picture("vessel")


def check_a_dialog_opens_on_the_period_and_follows_the_zone_but_keeps_what_was_chosen():
    def times():
        values = dialog.createProcessingParameters()
        return [values[name] and values[name].toString("yyyy-MM-dd HH:mm") for name in ("START", "END")]

    dialog = processing.createAlgorithmDialog("inland_ecdis:trips", {"ARCHIVE": ARCHIVE, "TIME_ZONE": "UTC"})
    dialog.show()
    until(lambda: times() == ["2016-03-31 10:00", "2016-04-02 10:05"], "the period")
    dialog.grab().save(str(FOLDER / "dialog.png"))
    fields = dialog.mainWidget().wrappers
    fields["END"].setParameterValue("2016-04-01T00:00:00", QgsProcessingContext())
    fields["TIME_ZONE"].setParameterValue("Europe/Paris", QgsProcessingContext())
    assert times() == [None, "2016-04-01 00:00"]
    until(lambda: times() == ["2016-03-31 12:00", "2016-04-01 00:00"], "the period in Paris")
    dialog.close()


def check_taking_back_asks_first_and_the_last_import_closes_the_archive():
    panel().tabs.setCurrentIndex(0)
    take_back(0, QMessageBox.StandardButton.No)
    pause(0.3)
    assert len(cells(panel().imports)) == 2
    take_back(0, QMessageBox.StandardButton.Yes)
    until(lambda: [row[0] for row in cells(panel().imports)] == ["2"], "the undo")
    until(lambda: workspace().snapshot().time == START + 2 * 86400, "what is left")
    assert panel().isUserVisible()
    take_back(0, QMessageBox.StandardButton.Yes)
    until(lambda: workspace().archive.feed is None, "the archive's end")
    assert not panel().isVisible()
