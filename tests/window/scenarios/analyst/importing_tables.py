"""The import dialog with a table that does not explain itself. Runs inside QGIS."""

from inside import FOLDER, action, until, workspace
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from inland_ecdis import settings
from inland_ecdis.archive.reading import Archive
from inland_ecdis.base import demo

TABLE, ARCHIVE = FOLDER / "export.csv", FOLDER / "traffic.gpkg"


def dialog():
    return workspace().import_dialog


def said(words):
    until(lambda: words in dialog().remarks.toPlainText(), words)


def first_row(**expected):
    rows = dialog().preview.rows

    def shown():
        return {rows.horizontalHeaderItem(at).text(): rows.item(0, at).text() for at in range(rows.columnCount())}

    until(lambda: rows.rowCount() and expected.items() <= shown().items(), f"the first row as {expected}")


def choose(box, data):
    box.setCurrentIndex(box.findData(data))


def read_as(column, label):
    box = dialog().preview.columns.cellWidget(column, 2)
    box.activated.emit(box.findText(label))


def first_time():
    with Archive(ARCHIVE) as archive:
        return archive.period[0]


def check_a_log_of_sentences_shows_its_first_positions():
    action("import_logs").trigger()
    assert not dialog().go.isEnabled()
    dialog().files.setFilePath(str(demo.LOG))
    QTest.keyClick(dialog().files.lineEdit(), Qt.Key.Key_Return)
    assert dialog().isVisible()
    until(dialog().preview.rows.rowCount, "the first rows")
    assert not dialog().preview.columns.isVisible()
    dialog().grab().save(str(FOLDER / "log.png"))


def check_a_typed_folder_is_searched_only_when_its_path_is_whole():
    (folder := FOLDER / "typed" / "logs").mkdir(parents=True)
    (folder / "day.nmea").write_bytes(demo.LOG.read_bytes())
    field = dialog().files.lineEdit()
    dialog().files.setFilePath(str(folder.parent / "l"))
    QTest.keyClick(field, Qt.Key.Key_Backspace)
    assert dialog().shown_file.count() == 0
    dialog().activateWindow()
    field.setFocus()
    until(field.hasFocus, "the cursor in the field")
    QTest.keyClicks(field, "logs")
    QTest.keyClick(field, Qt.Key.Key_Tab)
    assert dialog().shown_file.currentText() == "day.nmea"


def check_a_column_the_order_and_the_unit_are_corrected():
    rows = [f"211000001;1/11/2023 10:{minute:02};{50 + minute * 0.0015:.4f};7,25;10;0;Дунав;x" for minute in range(40)]
    TABLE.write_text("\n".join(["MMSI;Empfang;Lat;Lon;SOG;COG;Name;Quelle", *rows]), encoding="utf-8")
    dialog().files.setFilePath(str(TABLE))
    said("no column for time")
    read_as(1, "Time")
    said("give “Order of dates”")
    choose(dialog().date_order, "mdy")
    said("1.85 times")
    dialog().grab().save(str(FOLDER / "table.png"))
    choose(dialog().speed_unit, "kmh")
    choose(dialog().zone, "Europe/Sofia")
    first_row(Time="2023-01-11 08:00:00 UTC", Speed="10.0 km/h (5.4 kn)", Name="Дунав", Course="0°")
    read_as(5, "(not read)")
    said("not read: COG, Quelle")


def check_the_import_reads_as_shown_and_the_zone_is_remembered():
    dialog().go.click()
    said("Name the traffic archive")
    dialog().archive.file.setFilePath(str(ARCHIVE))
    dialog().go.click()
    said("positions added: 40")
    assert first_time() == 1_673_424_000 and settings.LAST_IMPORT_ZONE.get() == "Europe/Sofia"
    again = type(dialog())(None, workspace().messages)
    assert (again.zone.currentText(), again.archive.choice()) == ("Europe/Sofia", str(ARCHIVE))
    again.shut_down()


def check_another_zone_is_offered_to_replace_the_first():
    choose(dialog().zone, "UTC")
    first_row(Time="2023-01-11 10:00:00 UTC")
    dialog().go.click()
    until(dialog().replace.isVisible, "the offer")
    dialog().grab().save(str(FOLDER / "replace.png"))
    assert first_time() == 1_673_424_000
    dialog().replace.click()
    said("positions added: 40")
    assert first_time() == 1_673_431_200
    dialog().open_archive.click()
    until(lambda: workspace().snapshot().vessels, "the archive's vessel")
