"""Scenarios of a QGIS that speaks Austrian German. They run inside QGIS, in order."""

import re
import sys

from inside import FOLDER, action, pause, settle, until, workspace
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtGui import QFontMetricsF
from qgis.PyQt.QtWidgets import QDockWidget

window = utils.iface.mainWindow()


def picture(name):
    pause(0.3)
    window.grab().save(str(FOLDER / f"{name}.png"))


def layer(name):
    return next(iter(QgsProject.instance().mapLayersByName(name)), None)


def check_the_toolbar_and_processing():
    assert action("enter_wheelhouse").text() == "Steuerhaus"
    assert action("export_map").text() == "Karte exportieren…"  # a source text that is not ASCII
    trips = QgsApplication.processingRegistry().algorithmById("inland_ecdis:trips")
    assert (trips.displayName(), trips.group(), trips.groupId()) == ("Spuren und Fahrten", "Verkehr", "traffic")
    assert "pyais" not in sys.modules


def check_the_demo_fills_the_layers_and_the_panel():
    from inland_ecdis.base import demo

    window.findChild(QDockWidget, "Browser").hide()
    window.setGeometry(0, 0, 1280, 800)
    action("demo").trigger()
    until(lambda: workspace().snapshot().own, "the demo")
    time = demo.PICTURE_TIME - 30
    workspace().feeds.replay.set_paused(True)
    workspace().feeds.replay.seek(time)
    until(lambda: workspace().snapshot().time == time, "the instant")
    workspace().select(demo.ONCOMING_MMSI)
    settle()
    picture("window")
    assert (window.width(), window.height()) == (1280, 800), "the window has grown off the screen"
    names = ("Schiffe", "Umrisse", "Signale", "Pegel", "Spuren", "Land und Wasser")
    until(lambda: all(layer(name) and layer(name).featureCount() for name in names), "filled layers")
    assert workspace().panel.tabs.tabText(1) == "Fahrwasser"
    assert "Demo: Fluss und Verkehr sind erfunden" in workspace().map.margins.notices


def check_what_a_layer_stores_stays_english():
    vessels = list(layer("Schiffe").getFeatures())
    assert "live" in {each["state"] for each in vessels}
    assert "motor freighter" in {each["type"] for each in vessels}


def check_the_wheelhouse():
    action("enter_wheelhouse").trigger()
    display = workspace().wheelhouse.screen
    until(
        lambda: workspace().wheelhouse.map.is_drawn and workspace().wheelhouse.screen.river.shown.rows,
        "the picture",
    )
    picture("wheelhouse")
    readings = display.instruments.readings
    assert (readings["heading"].title, display.status_line.readings["status"].value) == ("Steuerkurs", "in Fahrt")
    lines = [clause for row in workspace().wheelhouse.screen.river.shown.rows for clause in row.words.clauses]
    assert re.search("Backbord|Steuerbord", " ".join(lines)), lines


def check_every_language_fits_the_keys():
    from inland_ecdis.base.bundled import PACKAGE
    from inland_ecdis.ui import translator

    screen = workspace().wheelhouse.screen
    screen.show_page("menu")
    pause(0.3)
    metrics = QFontMetricsF(screen.look.font(12, False))  # a key's words shrink this far before they are cut
    source = (PACKAGE / "ui" / "wheelhouse" / "controls.py").read_text(encoding="utf-8")
    english = dict(re.findall(r'"(\w+)": Control\(\s*tr\("([^"]+)"', source))
    beside_the_map = [
        *screen.edge.keys.keys() & english.keys(),
        "day",
        "dusk",
        "night",
        "dimmer",
        "brighter",
        "standard",
    ]
    keys = [*screen.menu.keys.items(), *((name, screen.edge.keys["menu"]) for name in beside_the_map)]
    for locale in ("de", "fr", "nl"):
        translate = translator.load(locale)
        for name, key in keys:
            words = translate(english[name], "")
            assert 0 < metrics.horizontalAdvance(words) <= key.width() - screen.look.pixels(8), words


def check_it_is_english_again_after_unloading():
    from inland_ecdis.base.language import tr

    assert tr("Lock") == "Schleuse"
    assert utils.unloadPlugin("inland_ecdis")
    assert tr("Lock") == "Lock"
