"""The analyst's way from a log to a map in the real QGIS program."""

import pytest

from tests.support.voyages import ANNA, sail, write_log
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "analyst" / "analysing.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder, fixes = tmp_path_factory.mktemp("analysing"), sail(ANNA, (0, 0, 0), (4000, 4000, 0), every=1)
    (logs := folder / "März 2016").mkdir()
    write_log(logs / "écluse.nmea", fixes)
    return run_in_qgis(SCENARIOS, folder, logs=str(logs), positions=len(fixes))


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_analysing(results, name):
    assert_passed(results, name)


def test_qgis_closes_cleanly_after_analysing(results):
    assert results["status"] == 0, results["log"][-3000:]
