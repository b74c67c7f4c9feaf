from tools.scoped_enums import unscoped

SOURCE = """
from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
print(Qt.AlignmentFlag.AlignLeft, Qgis.MessageLevel.Info, Qgis.QGIS_VERSION_INT)
print(Qt.AlignLeft)
print(Qgis.Info)
"""


def test_only_values_without_their_enum_are_found():
    assert [(line, words.split()[0]) for line, words in unscoped(SOURCE)] == [(5, "Qt.AlignLeft"), (6, "Qgis.Info")]
