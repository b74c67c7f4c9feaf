"""The toolbox and the target list's controls. Runs inside QGIS."""

import csv
import json
import sys

from inside import FOLDER, JOB, action, canvas, pause, until, workspace
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QLineEdit

ARCHIVE = str(FOLDER / "morning.gpkg")


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"inland_ecdis:{name}")


def loaded(name):
    (layer,) = until(lambda: QgsProject.instance().mapLayersByName(name), f"the layer {name}")
    return layer


def run_in_dialog(what, **parameters):
    import processing

    dialog = processing.createAlgorithmDialog(what, parameters)
    dialog.show()
    pause(0.2)
    dialog.grab().save(str(FOLDER / f"dialog_{what.name()}.png"))
    dialog.runButton().click()
    until(dialog.wasExecuted, "the algorithm's end")
    results = dialog.results()
    dialog.close()
    return results


def check_the_provider_loads_nothing_heavy():
    assert len(QgsApplication.processingRegistry().providerById("inland_ecdis").algorithms()) == 11
    heavy = {"pyais", "matplotlib", "inland_ecdis.archive.reading", "inland_ecdis.traffic.picture"}
    assert not heavy & sys.modules.keys()


def check_a_model_goes_from_a_log_to_styled_encounters():
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("from a log")
    for name, inputs in (
        ("import_logs", {"INPUT": source.fromStaticValue([JOB["log"]]), "ARCHIVE": source.fromStaticValue(ARCHIVE)}),
        ("encounters", {"ARCHIVE": source.fromChildOutput("import_logs", "ARCHIVE")}),
    ):
        child = QgsProcessingModelChildAlgorithm(f"inland_ecdis:{name}")
        child.setChildId(name)
        for parameter, value in inputs.items():
            child.addParameterSources(parameter, [value])
        output = QgsProcessingModelOutput("Met" if name == "encounters" else "Archive")
        output.setDescription(output.name())
        output.setChildId(name)
        output.setChildOutputName("OUTPUT" if name == "encounters" else "ARCHIVE")
        child.setModelOutputs({output.name(): output})
        model.addChildAlgorithm(child)
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))  # the dialog needs one
    model.updateDestinationParameters()
    (name,) = (each.name() for each in model.parameterDefinitions() if each.description() == "Archive")
    run_in_dialog(model, **{name: ARCHIVE})
    layer = loaded("Met")
    assert sorted(each["kind"] for each in layer.getFeatures()) == ["meeting", "overtaking"]
    assert layer.renderer().legendSymbolItems()[0].label().startswith("Meeting")


def check_the_dialog_runs_with_its_defaults_and_loads_styled_layers():
    assert run_in_dialog(algorithm("trips"), ARCHIVE=ARCHIVE)["COUNT"] == 3
    assert loaded("Trips").renderer().legendSymbolItems()[0].label() == "Eastbound"
    assert loaded("Stops").featureCount() == 1
    assert run_in_dialog(algorithm("picture"), ARCHIVE=ARCHIVE, TIME="2016-03-31T10:05:00")["COUNT"] == 3
    assert loaded("Vessels").labelsEnabled()
    assert run_in_dialog(algorithm("gauge_plot"), ARCHIVE=ARCHIVE)["COUNT"] == 5
    assert run_in_dialog(algorithm("density_by_km"), ARCHIVE=ARCHIVE, AXIS=JOB["axis"])["COUNT"] == 10
    canvas().zoomToFullExtent()
    until(lambda: not canvas().isDrawing(), "the map")
    pause(0.5)
    utils.iface.mainWindow().grab().save(str(FOLDER / "results.png"))


def check_a_batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(algorithm("encounters"))
    panel = dialog.mainWidget()
    panel.addRow()
    names = [each.name() for each in dialog.algorithm().parameterDefinitions()]
    for row, metres in enumerate((35, 200)):
        for name, value in (("ARCHIVE", ARCHIVE), ("MAX_DISTANCE_M", metres)):
            panel.wrappers[row][names.index(name)].setParameterValue(value, QgsProcessingContext())
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(FOLDER / f"{row}.geojson")
        )
    dialog.show()  # or it is deleted after its first row
    dialog.runAlgorithm()
    until(lambda: not dialog.cancelButton().isEnabled(), "the batch's end")  # a newer QGIS runs it in the background
    dialog.close()
    assert [len(json.loads((FOLDER / f"{row}.geojson").read_text())["features"]) for row in (0, 1)] == [1, 2]


def check_columns_filter_and_export_of_the_target_list():
    QgsProject.instance().removeAllMapLayers()
    action("demo").trigger()
    panel = workspace().panel
    table, controls, model = panel.targets, panel.controls, panel.targets.model()
    until(lambda: model.rowCount() > 4, "the demo's targets")
    table.selectRow(1)
    name, width = model.index(1, 0).data(), panel.widget().minimumSizeHint().width()
    assert width < 600
    for at in range(controls.columns.count()):
        controls.columns.setCurrentIndex(at)
        assert [each.data() for each in table.selectionModel().selectedRows()] == [name]
        assert panel.widget().minimumSizeHint().width() == width
        panel.grab().save(str(FOLDER / f"columns_{at}.png"))
    assert QgsSettings().value("inland_ecdis/targets/columns") == "dues"

    controls.columns.setCurrentIndex(controls.columns.findData("lock"))
    pause(0.1)
    table.column_bar.setValue(2)
    shown = model.snapshot
    until(lambda: model.snapshot is not shown, "the next picture")
    assert [table.isColumnHidden(column) for column in range(4)] == [False, True, True, False]
    table.column_bar.setValue(0)
    panel.grab().save(str(FOLDER / "scrolled.png"))

    narrow, font = table.columnWidth(1), table.font()
    font.setPixelSize(22)
    table.setFont(font)
    assert table.columnWidth(1) > narrow * 1.3

    controls.ticks["with_cones"].trigger()
    assert controls.only.isChecked() and f"({model.rowCount()} of " in panel.tabs.tabText(0)

    def choose_file():
        dialog = controls.findChild(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(FOLDER / "targets"))
        dialog.accept()

    QgsApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QTimer.singleShot(0, choose_file)
    controls.export.click()
    with (FOLDER / "targets.csv").open(encoding="utf-8-sig") as file:
        cones = [row["blue_cones"] for row in csv.DictReader(file)]
    assert cones and set(cones) <= {"1", "2", "3", "B"}


def check_the_provider_goes_and_comes_with_the_plugin():
    utils.unloadPlugin("inland_ecdis")
    assert algorithm("trips") is None
    assert utils.loadPlugin("inland_ecdis") and utils.startPlugin("inland_ecdis")
    assert run_in_dialog(algorithm("encounters"), ARCHIVE=ARCHIVE)["COUNT"] == 2
