"""The import dialog in the real QGIS program."""

import pytest

from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "analyst" / "importing_tables.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return run_in_qgis(SCENARIOS, tmp_path_factory.mktemp("tables"), screen="1366x768")


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_importing_tables(results, name):
    assert_passed(results, name)


def test_qgis_closes_cleanly_afterwards(results):
    assert results["status"] == 0, results["log"][-3000:]
