"""The built ZIP in the real QGIS program. One window runs all scenarios in order; each is a test here."""

import re
import sys
from pathlib import Path

import pytest

from tests.ui.real_qgis import HERE, run_in_qgis

SCENARIOS = [HERE / "live_traffic.py", HERE / "rest_of_qgis.py"]
NAMES = re.findall(r"^def (check_\w+)", "".join(each.read_text() for each in SCENARIOS), re.MULTILINE)


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return run_in_qgis(
        SCENARIOS, tmp_path_factory.mktemp("qgis"), command=str(Path(sys.executable).with_name("inland-ecdis"))
    )


@pytest.mark.parametrize("name", NAMES)
def test_in_the_window(results, name):
    assert name in results, f"QGIS ended before this scenario:\n{results['log'][-3000:]}"
    assert "error" not in results[name], results[name]["error"]


def test_qgis_closes_cleanly_with_the_feed_running(results):
    assert results["status"] == 0, results["log"][-3000:]
    assert "sqlite3_step" not in results["log"]  # a reader of the library has failed
