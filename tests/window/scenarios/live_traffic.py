"""Scenarios in the real QGIS window: from loading the plugin to working with a live feed. They run first."""

import shutil
import sys
import threading
from pathlib import Path

from inside import (
    FOLDER,
    action,
    around,
    bar_texts,
    canvas,
    click,
    pause,
    pixel_of,
    pixels,
    settle,
    until,
    workspace,
)
from qgis import utils
from qgis.core import (
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QSpinBox
from stage import (
    ANNA,
    CELL,
    HERE,
    OWN,
    OWN_PLACE,
    PLUGIN,
    SIGNAL,
    THERE,
    count,
    layer_named,
    notices,
    position,
    send,
    server,
    signal,
    state,
    vessel,
)


def check_loading_imports_nothing_heavy():
    assert action("demo") is not None
    assert not {"pyais", "inland_ecdis.ui.workspace"} & set(sys.modules)
    state["threads"] = set(threading.enumerate())
    workspace()
    assert Path(sys.modules["pyais"].__file__).is_relative_to(PLUGIN)


def check_charts_are_whole_after_qgis_has_opened_a_cell_itself():
    assert QgsVectorLayer(f"{CELL}|layername=Generic", "stock", "ogr").featureCount() > 0  # GDAL's catalogue is loaded
    charts = FOLDER / "charts"
    charts.mkdir()
    shutil.copy(CELL, charts)
    (charts / "7X7<B>UST.000").write_bytes(b"no chart at all")
    workspace().import_charts([charts])
    settle()
    (cell,) = workspace().charts.cells
    assert cell.classes["wtwgag"] == 1
    assert cell.unportrayed == 0
    assert any("7X7&lt;B&gt;UST.000" in text for text in bar_texts()), bar_texts()
    utils.iface.messageBar().clearWidgets()
    assert not QgsProject.instance().crs().isGeographic()
    shown = pixels().reshape(-1, 3).tolist()
    assert [0xBF, 0xBE, 0x8F] in shown  # the standard's land
    assert [0x61, 0xB7, 0xFF] in shown  # and its shallow water


def check_a_refused_connection_is_shown_and_retried():
    server.bind(("127.0.0.1", 0))

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.findChild(QSpinBox).setValue(server.getsockname()[1])
        dialog.go.click()

    QTimer.singleShot(300, answer)
    action("connect").trigger()
    until(lambda: "refused" in notices() and "refused" in workspace().panel.status.text(), "the refusal")
    server.listen()
    server.settimeout(60)
    state["client"] = server.accept()[0]
    until(lambda: "refused" not in notices(), "the refusal gone")


def check_a_vessel_moves_in_the_pixels():
    send(*position(OWN, OWN_PLACE, own=True), *position(ANNA, HERE), "!AIVDM,1,1,,A,damaged,0*00")
    until(lambda: vessel(ANNA), "the vessel in its layer")
    workspace().map.look_at(*HERE, 400)
    until(lambda: count(around(*HERE, 5), "white") > 80, "an octagon")
    send(*position(ANNA, THERE))
    until(lambda: count(around(*THERE, 5), "white") > 80, "the octagon at its new place")
    assert count(around(*HERE, 3), "white") < 25  # its name may lie there
    assert "1 bad checksum" in workspace().panel.status.text()


def check_a_blue_sign_appears_only_for_an_inland_vessel():
    from inland_ecdis.ais.encoding import sentences
    from inland_ecdis.ais.inland import InlandStatic

    send(*position(ANNA, THERE, maneuver=2))
    workspace().select(ANNA)
    until(lambda: "unconfirmed" in workspace().panel.details.toPlainText(), "an unconfirmed blue sign")
    pause(1)
    assert count(around(*THERE, 6), "blue") == 0
    send(*sentences(InlandStatic(mmsi=ANNA)))
    until(lambda: count(around(*THERE, 6), "blue") > 40, "a blue square")


def check_a_signal_goes_from_red_to_green():
    send(*signal(5))
    until(lambda: count(around(*SIGNAL, 70), "red") > 100, "two red lights")
    assert count(around(*SIGNAL, 70), "green") == 0
    send(*signal(4))
    until(lambda: count(around(*SIGNAL, 70), "green") > 100, "two green lights")
    assert count(around(*SIGNAL, 70), "red") == 0


def check_relative_motion_is_in_fields_list_and_details():
    def report():
        send(*position(OWN, OWN_PLACE, own=True, status=0, speed=1, course=90, heading=90))
        send(*position(ANNA, THERE, status=0, speed=1, course=270, heading=270))

    until(lambda: vessel(ANNA)["rel_heading_deg"] == 180, "the relative heading", report)
    anna = vessel(ANNA)
    assert abs(anna["range_m"] - 179.3) < 3  # 0.0025 degrees of longitude at 50 degrees north
    assert abs(anna["rel_speed_kmh"] - 2 * 1.852) < 0.01
    assert anna["cpa_m"] < 1
    assert "Closest approach 0 m in 2 min" in workspace().panel.details.toPlainText()
    assert workspace().panel.targets.model().index(0, 5).data() == "3.7"
    assert layer_named("Closest approach").featureCount() == 3


def check_a_traffic_update_does_not_redraw_the_chart():
    """With chance in its styles, a chart that is drawn again never looks the same."""
    for name in ("Lines", "Land and water"):
        renderer = layer_named(name).renderer()
        renderer.setClassAttribute(f"if(rand(0, 1), {renderer.classAttribute()}, '-')")
    for root in (layer_named("Marks").renderer().rootRule(), layer_named("Names and figures").labeling().rootRule()):
        for rule in root.children():
            rule.setFilterExpression(f"rand(0, 1) AND {rule.filterExpression()}")
    workspace().map.look_at(10.5, 50.0, 1100)
    pause(2)
    settle()

    def chart():
        return pixels()[60 : pixel_of(*HERE).y() - 90]  # below the notices and above our traffic

    def move():
        send(*position(ANNA, (HERE[0] + len(refreshes) / 1e4, HERE[1])))

    before, refreshes = chart(), []
    connection = canvas().mapCanvasRefreshed.connect(lambda: refreshes.append(1))
    until(lambda: len(refreshes) >= 5, "five updates", move)
    canvas().mapCanvasRefreshed.disconnect(connection)
    assert (chart() == before).all()
    canvas().redrawAllLayers()
    until(lambda: (chart() != before).any(), "a difference after a true redraw")


def check_palettes_are_one_action_each():
    action("night").trigger()
    until(lambda: [0x17, 0x16, 0x0E] in pixels().reshape(-1, 3).tolist(), "the standard's land by night")
    assert pixels().mean() < 35
    action("day").trigger()
    until(lambda: pixels().mean() > 120, "day")


def check_the_list_keeps_selection_scroll_position_and_filter():
    from pyais import encode_dict

    def fleet(shift):
        for number in range(80):
            send(*position(200001000 + number, (10.6 + (number * shift % 80) / 1000, 50.0)))

    panel = workspace().panel
    table = panel.targets
    fleet(1)
    send(*encode_dict({"type": 24, "partno": 0, "mmsi": 200001060, "shipname": "<H1>BIG</H1>"}, sentence_type="VDM"))
    send(*position(OWN, OWN_PLACE, own=True))
    panel.controls.search.setText("200001")
    until(lambda: table.model().rowCount() == 80, "the filtered list")
    until(lambda: table.model().index(60, 0).data() == "<H1>BIG</H1>", "the list in order of range")
    table.selectRow(60)
    table.verticalScrollBar().setValue(30)
    fleet(7)  # 60 x 7 is 20 modulo 80
    until(lambda: table.model().index(20, 0).data() == "<H1>BIG</H1>", "the list in its new order")
    assert [index.row() for index in table.selectionModel().selectedRows()] == [20]
    assert table.verticalScrollBar().value() == 30
    assert table.model().rowCount() == 80
    assert panel.details.toPlainText().startswith("<H1>BIG</H1>")
    table.horizontalHeader().setSortIndicator(1, Qt.SortOrder.DescendingOrder)
    assert [index.row() for index in table.selectionModel().selectedRows()] == [59]
    panel.controls.search.clearValue()


def check_any_vessel_can_be_the_reference():
    workspace().map.look_at(*HERE, 400)
    send(*position(ANNA, THERE), *position(OWN, OWN_PLACE, own=True))
    until(lambda: count(around(*THERE, 8), "white") > 30 and vessel(ANNA)["lon"] == THERE[0], "the vessel")
    click(*THERE)
    assert workspace().traffic.selected == ANNA
    workspace().panel.use_selected.click()
    until(lambda: vessel(ANNA)["own"] and vessel(OWN)["bearing_deg"] == 270, "the own ship as a target")
    workspace().panel.use_own.click()
    until(lambda: vessel(OWN)["own"], "the own ship as the reference")
