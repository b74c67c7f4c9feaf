"""An archive, the temporal controller and a saved connection in the real QGIS program."""

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from inland_ecdis.traffic.from_log import snapshot_of
from tests.archive.postgres import PASSWORD, USER, running_server
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = SCENARIO_FOLDER / "analyst" / "back_in_time.py"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    places = {
        seconds: snapshot_of(Log(str(demo.LOG)), demo.PICTURE_TIME + seconds, demo.ONCOMING_MMSI).own.fix[1:3]
        for seconds in (-120, -60, 0)
    }
    with running_server() as postgres:
        import_logs(postgres.url("demo"), [demo.LOG])
        login = {"port": str(postgres.port), "user": USER, "password": PASSWORD}
        return run_in_qgis([SCENARIOS], tmp_path_factory.mktemp("qgis"), places=places, **login)


@pytest.mark.parametrize("name", scenario_names([SCENARIOS]))
def test_in_the_window(results, name):
    assert_passed(results, name)


def test_qgis_closes_cleanly(results):
    assert results["status"] == 0, results["log"][-3000:]
    assert PASSWORD[:4] not in results["log"]
