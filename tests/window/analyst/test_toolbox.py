"""The toolbox and the target list's controls in the real QGIS program."""

import json
import re

import pytest

from tests.support.voyages import RIVER, write_morning
from tests.window.real_qgis import SCENARIO_FOLDER, run_in_qgis

SCENARIOS = SCENARIO_FOLDER / "analyst" / "toolbox.py"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toolbox")
    axis = folder / "axis.geojson"
    axis.write_text(json.dumps({"type": "LineString", "coordinates": RIVER.line(0, 5000)}))
    return run_in_qgis([SCENARIOS], folder, log=str(write_morning(folder / "morning.nmea")), axis=str(axis))


@pytest.mark.parametrize("name", re.findall(r"^def (check_\w+)", SCENARIOS.read_text(), re.MULTILINE))
def test_in_the_window(results, name):
    assert name in results, f"QGIS ended before this scenario:\n{results['log'][-3000:]}"
    assert "error" not in results[name], results[name]["error"]


def test_qgis_closes_cleanly(results):
    assert results["status"] == 0, results["log"][-3000:]
