"""Scenarios of the map maker. They run inside QGIS."""

import re
import subprocess
from unittest.mock import patch

import numpy as np
from inside import FOLDER, action, bar_texts, canvas, settle, until, workspace
from qgis.core import QgsLayoutExporter, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QProgressDialog, QPushButton
from qgis.utils import iface

state = {}


def text_of(pdf):
    return " ".join(subprocess.check_output(["pdftotext", "-raw", str(pdf), "-"], text=True).split())


def printed(layout, name):
    """Its words, and its pixels."""
    exporter = QgsLayoutExporter(layout)
    settings = exporter.PdfExportSettings()
    settings.textRenderFormat = type(settings.textRenderFormat).AlwaysText
    assert exporter.exportToPdf(str(FOLDER / name), settings) == exporter.ExportResult.Success
    image = exporter.renderPageToImage(0, dpi=60)
    image.save(str(FOLDER / f"{name}.png"))
    return text_of(FOLDER / name), np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).astype(int)


def assert_as_at_first(layout):
    text, pixels = printed(layout, "again.pdf")
    time_and_table = re.compile(r"[\d-]+ [\d:]+ UTC|2000000\d\d [a-z][^A-Z]+")
    assert time_and_table.findall(text) == time_and_table.findall(state["text"]) != []
    assert (changed := np.mean(abs(pixels - state["image"]) > 60)) < 3e-3, changed  # QGIS places labels by chance
    assert places_on(layout) == state["places"]


def places_on(layout):
    (vessels,) = [each for each in layout.itemById("map").layers() if each.name() == "Vessels"]
    return sorted((each["mmsi"], each.geometry().asWkt()) for each in vessels.getFeatures())


def layouts():
    return QgsProject.instance().layoutManager()


def feed_time():
    update = workspace().traffic.update
    return update and update.snapshot.own and update.snapshot.time


def in_dialog(fill, save_as=None):
    def answer():
        dialog = QApplication.activeModalWidget()
        try:
            fill(dialog)
        finally:
            if dialog.isVisible():
                dialog.reject()

    QTimer.singleShot(0, answer)
    with patch.object(QFileDialog, "getSaveFileName", return_value=(str(save_as), "PDF (*.pdf)")):
        action("export_map").trigger()


def check_an_empty_map_says_what_to_do():
    action("print_layout").trigger()
    assert not layouts().layouts()
    assert any("Import charts" in each or "Zoom in" in each for each in bar_texts())
    iface.messageBar().clearWidgets()


def check_a_turned_night_view_with_a_feed_becomes_a_layout_for_paper():
    from inland_ecdis import settings

    action("demo").trigger()
    until(feed_time, "the demo's own ship")
    settings.PALETTE.set("night")
    workspace().apply_settings()
    (FOLDER / "line.geojson").write_text('{"type": "LineString", "coordinates": [[10.497, 49.999], [10.503, 50.001]]}')
    line = QgsProject.instance().addMapLayer(QgsVectorLayer(str(FOLDER / "line.geojson"), "Passage line"), False)
    QgsProject.instance().layerTreeRoot().insertLayer(0, line)
    canvas().setRotation(40)
    settle()
    shown, state["time"] = canvas().layers(), feed_time()

    action("print_layout").trigger()
    (layout,) = layouts().layouts()
    (designer,) = iface.openLayoutDesigners()
    item = layout.itemById("map")
    assert round(item.mapRotation() - 40) % 360 == 0
    assert set(item.layers()) & set(shown) == {line}
    names = [layer.name() for layer in item.layers()]
    assert names.index("Vessels") < names.index("Passage line") < names.index("Land and water")
    assert item.backgroundColor().lightness() > 220
    designer.close()
    state["text"], state["image"] = printed(layout, "first.pdf")
    state["places"] = places_on(layout)
    assert len(state["places"]) > 5
    for words in ("Passage line", "MARLA THEEN 200000001", "Demo: the river and its traffic are invented"):
        assert words in state["text"]
    assert settings.PALETTE.get() == "night"
    assert canvas().layers() == shown


def check_the_layout_holds_its_instant_while_the_feed_runs_and_stops():
    until(lambda: abs(feed_time() - state["time"]) > 2, "the feed going on")
    (layout,) = layouts().layouts()
    assert_as_at_first(layout)
    action("stop_feed").trigger()
    assert_as_at_first(layout)


def check_the_layout_survives_saving_and_reopening():
    for name in ("a.qgz", "b.qgs"):
        assert QgsProject.instance().write(str(FOLDER / name))
        iface.newProject(False)
        assert iface.addProject(str(FOLDER / name))
        settle()
        (layout,) = layouts().layouts()
        assert_as_at_first(layout)


def check_the_dialog_saves_an_atlas_and_leaves_the_project_alone():
    def fill(dialog):
        dialog.title.setText("Our river")
        dialog.covers.setCurrentIndex(1)
        dialog.from_km.setValue(41)
        dialog.to_km.setValue(900)
        dialog.save_button.click()
        assert "km 900 is not on the charts" in dialog.problem.text()
        dialog.to_km.setValue(44)
        dialog.save_button.click()

    project = QgsProject.instance()
    before = set(project.mapLayers()), project.attachedFiles(), project.isDirty()
    in_dialog(fill, FOLDER / "atlas")
    assert "Our river Sheet 2 of 2" in text_of(FOLDER / "atlas.pdf")
    assert (set(project.mapLayers()), project.attachedFiles(), project.isDirty()) == before


def check_an_atlas_shows_its_progress_and_a_cancelled_one_leaves_nothing():
    def fill(dialog):
        dialog.covers.setCurrentIndex(1)
        dialog.from_km.setValue(40)
        dialog.to_km.setValue(46)
        QTest.keyClick(dialog.title, Qt.Key.Key_Return)

    def cancel_on_the_way():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QProgressDialog) and 0 < dialog.value() < 100:
            dialog.findChild(QPushButton).click()

    project, timer = QgsProject.instance(), QTimer()
    before = set(project.mapLayers()), project.attachedFiles(), project.isDirty()
    timer.timeout.connect(cancel_on_the_way)
    timer.start(0)
    (folder := FOLDER / "cancelled").mkdir()
    for name in ("atlas.pdf", "atlas.svg"):
        iface.messageBar().clearWidgets()
        in_dialog(fill, folder / name)
        assert any("cancelled" in each for each in bar_texts())
    timer.stop()
    assert not list(folder.iterdir())
    assert (set(project.mapLayers()), project.attachedFiles(), project.isDirty()) == before


def check_the_dialog_turns_the_map_and_signs_the_page():
    from inland_ecdis import settings

    def fill(dialog):
        assert (dialog.title.text(), dialog.scale.text()) == ("Our river", "")  # but not the atlas's scale
        dialog.title.clear()
        dialog.turned.setChecked(True)
        dialog.author.setText("River Office")
        dialog.logo.setFilePath(str(FOLDER / "line.geojson"))
        dialog.open_button.click()
        assert "not a picture" in dialog.problem.text()
        dialog.logo.setFilePath(str(FOLDER / "first.pdf.png"))
        dialog.open_button.click()

    canvas().setRotation(0)
    in_dialog(fill)
    (designer,) = iface.openLayoutDesigners()
    layout = layouts().layoutByName(designer.masterLayout().name())
    assert layout.itemById("map").mapRotation() != 0
    assert layout.itemById("author").currentText() == settings.MAP_AUTHOR.get() == "River Office"
    assert layout.itemById("logo")
    designer.close()
    layouts().removeLayout(layout)


def check_the_dialog_saves_a_snapshot():
    in_dialog(lambda dialog: dialog.save_button.click(), FOLDER / "view.gpkg")
    layer = QgsVectorLayer(f"{FOLDER / 'view.gpkg'}|layername=chart_areas")
    assert layer.renderer().type() != "singleSymbol"


def check_an_atlas_along_a_line_layer_opens_in_the_designer():
    def fill(dialog):
        dialog.covers.setCurrentIndex(dialog.covers.findText("An atlas along the layer Passage line"))
        dialog.open_button.click()

    in_dialog(fill)
    (designer,) = iface.openLayoutDesigners()
    assert designer.atlasPreviewEnabled()
    assert "Sheet 1 of 1" in designer.layout().itemById("time").currentText()
    designer.close()


def check_removing_a_layout_removes_its_layers_unless_a_duplicate_needs_them():
    project = QgsProject.instance()
    first, atlas = layouts().layouts()
    twin = layouts().duplicateLayout(first, "Twin")
    for layout in (first, atlas):
        layouts().removeLayout(layout)
    assert_as_at_first(twin)
    layouts().removeLayout(twin)
    assert set(project.mapLayers()) == set(project.layerTreeRoot().findLayerIds())
    assert not [each for each in project.attachedFiles() if each.endswith(".gpkg")]
