"""How many vessels passed each day, and where were the closest meetings? Runs inside QGIS."""

from analysing import run
from inside import FOLDER, JOB, settle
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QTableView


def layer_named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def check_the_dialog_of_passages_gives_days_and_a_plot_unasked():
    results = run("passages", ARCHIVE=JOB["archive"], LINES=JOB["line"], TIME_ZONE="Europe/Paris")
    settle()
    assert sum(day["count"] for day in layer_named("Passages by day").getFeatures()) == results["COUNT"] > 0
    assert results["PLOT"].endswith(".png") and results["VIEW"] == results["PLOT"]


def check_the_table_of_encounters_opens_with_the_closest_that_is_certain():
    assert run("encounters", ARCHIVE=JOB["archive"], OUTPUT=str(FOLDER / "Encounters.gpkg"))["UNCERTAIN"] > 0
    settle()
    layer = layer_named("Encounters")
    table = utils.iface.showAttributeTable(layer)
    settle()
    model = table.findChild(QTableView, "mTableView").model()
    column = layer.fields().lookupField("distance_m")
    shown = [float(model.index(row, column).data()) for row in range(model.rowCount())]
    assert model.index(0, layer.fields().lookupField("loaded_a")).data() == "NULL"
    assert table.findChild(QTableView, "mTableView").columnWidth(layer.fields().lookupField("time")) > 180
    table.close()
    closest = min(layer_named("Closest encounters").getFeatures(), key=lambda row: row["rank"])
    assert shown[0] == closest["distance_m"] > min(shown)
