import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QSettings

from inland_ecdis import settings
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from tests.support.paths import STORED


@pytest.fixture
def stored():
    start_qgis()
    sample = QSettings(str(STORED / "settings-1.ini"), QSettings.Format.IniFormat)
    for key in sample.allKeys():
        QgsSettings().setValue(key, sample.value(key))
    yield QgsSettings()
    QgsSettings().remove("inland_ecdis")


def test_format_1_opens(stored):
    assert settings.display() == Display("night", "standard", 3.2, -0.4, False, 120)
    assert (settings.alarm_limits().passing_m, settings.ALARM_SOUND.get()) == (12, 0)
    assert (settings.LEVEL_GAUGE.get(), settings.GAUGE_REFERENCE_M.get()) == ("gauge AT 9", 3.16)
    assert (settings.RANGE_M.get(), settings.ORIENTATION.get()) == (1600, "heading")
    assert not settings.wants_auto_range()
    assert [each.get() for each in settings.BRILLIANCE.values()] == [1, 1, 0.6]


@pytest.mark.parametrize("damaged", ["deep", "nan", "-1", "1e9", ""])
def test_a_damaged_value_reads_as_the_default(stored, damaged):
    stored.setValue("inland_ecdis/safety_depth_m", damaged)
    assert settings.SAFETY_DEPTH_M.get() == 2.5
