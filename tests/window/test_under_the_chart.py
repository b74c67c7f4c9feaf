"""The background, the order of the layers and a moving picture in the real QGIS program."""

import pytest

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from tests.support.backgrounds import TEMPLATE, TileServer, pink_raster
from tests.support.web_server import stalled
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "under_the_chart.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("background")
    import_logs(folder / "archive.gpkg", [demo.LOG])
    pink_raster(folder / "town.tif", (10, 49.5, 11, 50.5), TIFFTAG_COPYRIGHT="© Town hall")
    with TileServer({"/silent": stalled()}) as server:
        addresses = {"tiles": server.url(TEMPLATE), "silent": server.url("/silent" + TEMPLATE)}
        return run_in_qgis(SCENARIOS, folder, screen="1280x800", **addresses)


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_in_the_window(results, name):
    assert_passed(results, name)


def test_qgis_closes_cleanly(results):
    assert results["status"] == 0, results["log"][-3000:]
