"""QGIS without a window."""

from __future__ import annotations

import os
from functools import cache
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import qInstallMessageHandler


@cache
def start_qgis() -> Any:
    if QgsApplication.instance() is not None:
        return QgsApplication.instance()
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    qInstallMessageHandler(lambda *_: None)  # Qt's remarks about runtime folders and icons are not the user's business
    application = QgsApplication([], True)
    application.initQgis()
    return application
