"""The wheelhouse's pages in the real QGIS program, by finger alone. It speaks German, whose words are the longest."""

import pytest

from tests.window import real_qgis
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "by_finger.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    settings = f"{real_qgis.QUIET_SETTINGS}[locale]\noverrideFlag=true\nuserLocale=de_DE\n"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(real_qgis, "QUIET_SETTINGS", settings)
        return run_in_qgis(SCENARIOS, tmp_path_factory.mktemp("finger"), screen="1280x800")


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_by_finger(results, name):
    assert_passed(results, name)
