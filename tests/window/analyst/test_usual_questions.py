import json

import pytest

from inland_ecdis.archive.importing.importer import import_logs
from tests.support.voyages import ANNA, BERTA, CARLA, across, in_order, sail, write_log
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "analyst" / "usual_questions.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("questions")
    fixes = in_order(
        sail(ANNA, (0, 0, 0), (1500, 6000, 0)),
        sail(BERTA, (0, 3500, -2), (1100, 200, -2), unheard=(300, 700)),
        sail(CARLA, (0, 4900, -40), (900, 2200, -40)),
    )
    archive, line = folder / "traffic.gpkg", folder / "line.geojson"
    import_logs(archive, [write_log(folder / "log", fixes)])
    line.write_text(json.dumps({"type": "LineString", "coordinates": across(3000)}))
    return run_in_qgis(SCENARIOS, folder, archive=str(archive), line=str(line))


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_usual_questions(results, name):
    assert_passed(results, name)
