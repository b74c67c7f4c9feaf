"""The map maker's actions in the real QGIS program."""

import re

import pytest

from tests.ui.real_qgis import HERE, run_in_qgis

SCENARIOS = HERE / "map_making.py"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return run_in_qgis([SCENARIOS], tmp_path_factory.mktemp("qgis"))


@pytest.mark.parametrize("name", re.findall(r"^def (check_\w+)", SCENARIOS.read_text(), re.MULTILINE))
def test_making_maps(results, name):
    assert name in results, f"QGIS ended before this scenario:\n{results['log'][-3000:]}"
    assert "error" not in results[name], results[name]["error"]


def test_qgis_closes_cleanly_after_making_maps(results):
    assert results["status"] == 0, results["log"][-3000:]
