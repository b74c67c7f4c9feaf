"""Makes the manual's pictures of the window and of the pages anew, from the demo: python -m tests.window.screenshots"""

import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QImage, QPainter

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from inland_ecdis.base.bundled import SYMBOLS
from inland_ecdis.cli.main import main
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.processing.provider import Provider
from tests.processing.running import Run
from tests.support.pages import DEMO_TRAFFIC, render
from tests.support.paths import ROOT
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "for_the_manual.py"]


def of_the_window(pictures, scratch):
    results = run_in_qgis(SCENARIOS, scratch, screen="1280x800", pictures=str(pictures))
    for name in scenario_names(SCENARIOS):
        assert_passed(results, name)


def of_the_pages(pictures, scratch):
    """The commands of the map maker's guide."""

    def page(path, *words, dpi=130):
        imprint = ["--author", "Demo River Office", "--logo", SYMBOLS / "icons" / "plugin.svg"]
        imprint += ["--local-zone", "Europe/Berlin"]
        assert render("--charts", demo.CELL, *imprint, *words, "--dpi", dpi, "-o", path) == 0

    assert main(["demo", "-o", str(pictures / "demo.png")]) == 0
    meeting = ["--select", demo.ONCOMING_MMSI, "--scale", 8000, "--title", "Meeting at Erlenfurt"]
    page(pictures / "map-page.png", *DEMO_TRAFFIC, *meeting)

    start_qgis()
    provider, archive, layers = Provider(has_window=False), scratch / "traffic.gpkg", []
    QgsApplication.processingRegistry().addProvider(provider)
    import_logs(archive, [demo.LOG])
    for name in ("encounters", "trips"):
        layers += ["--layer", Run(name, ARCHIVE=str(archive), OUTPUT=str(scratch / f"{name}.gpkg"))["OUTPUT"]]
    QgsApplication.processingRegistry().removeProvider(provider)
    page(pictures / "analysis.png", *layers, "--turned")

    page(scratch / "sheet.png", "--atlas", "40-43", "--scale", 9000, dpi=80)
    sheets = [QImage(str(scratch / f"sheet-{number}.png")) for number in (1, 2)]
    both = QImage(2 * sheets[0].width() + 4, sheets[0].height(), QImage.Format.Format_RGB32)
    both.fill(0xA0A0A0)
    with QPainter(both) as painter:
        painter.drawImage(0, 0, sheets[0])
        painter.drawImage(sheets[0].width() + 4, 0, sheets[1])
    both.save(str(pictures / "map-atlas.png"))


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "pictures"
    for make in (of_the_window, of_the_pages):
        with tempfile.TemporaryDirectory() as temporary:
            make(folder, Path(temporary))
