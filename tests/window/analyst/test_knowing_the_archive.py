"""The archive's panel, and the period in the algorithms' dialogs, in the real QGIS program."""

import pytest

from tests.archive import logs
from tests.support.voyages import write_morning
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "analyst" / "knowing_the_archive.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("knowing")
    morning = write_morning(folder / "morning.nmea")
    later = logs.crowd(folder / "<b>later.nmea", 3000, start=2 * 86400)
    return run_in_qgis(SCENARIOS, folder, screen="1366x768", morning=str(morning), later=str(later))


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_knowing_the_archive(results, name):
    assert_passed(results, name)


def test_qgis_closes_cleanly_afterwards(results):
    assert results["status"] == 0, results["log"][-3000:]
