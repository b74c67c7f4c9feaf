"""The part of start.py that runs inside QGIS."""

import sys

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QModelIndex


def _parts(parent):
    """QGIS's profiler is a tree of names, each with its seconds."""
    model = QgsApplication.profiler()
    for row in range(model.rowCount(parent)):
        yield model.index(row, 0, parent), model.index(row, 1, parent).data()


def check_start():
    whole = list(_parts(QModelIndex()))
    (plugin_s,) = (seconds for part, _ in whole for each, seconds in _parts(part) if each.data() == "inland_ecdis")
    return {
        "whole_s": sum(seconds for _, seconds in whole),
        "plugin_s": plugin_s,
        "modules": sum(name.startswith("inland_ecdis") for name in sys.modules),
        "heavy": sorted({"pyais", "pyproj", "shapely", "matplotlib"} & sys.modules.keys()),
    }
