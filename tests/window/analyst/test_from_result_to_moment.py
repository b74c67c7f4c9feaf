"""A click on a result, and a project that remembers its archive, in the real QGIS program."""

import socket

import pytest

from inland_ecdis.base import demo
from tests.support.paths import ROOT
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "analyst" / "from_result_to_moment.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("moment")
    ashore = folder / "ashore.nmea"
    ashore.write_text("".join(line for line in demo.LOG.read_text().splitlines(keepends=True) if "VDM" in line))
    with socket.socket(type=socket.SOCK_DGRAM) as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    stored = ROOT / "tests" / "stored" / "project-2.qgs"
    return run_in_qgis(SCENARIOS, folder, screen="1366x768", ashore=str(ashore), port=port, stored_project=str(stored))


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_from_result_to_moment(results, name):
    assert_passed(results, name)


def test_qgis_closes_cleanly_afterwards(results):
    assert results["status"] == 0, results["log"][-3000:]
