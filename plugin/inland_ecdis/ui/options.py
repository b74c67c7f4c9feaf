"""Our page in QGIS's options dialog."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsOptionsPageWidget, QgsOptionsWidgetFactory
from qgis.PyQt.QtWidgets import QGroupBox, QVBoxLayout

from inland_ecdis.chart.library import default_library
from inland_ecdis.ui import settings
from inland_ecdis.ui.forms import Form
from inland_ecdis.ui.toolbar import NAME, OPTIONS_PAGE, icon


class OptionsFactory(QgsOptionsWidgetFactory):
    def __init__(self, applied: Callable[[], None]) -> None:
        super().__init__()
        self.setTitle(NAME)
        self.setIcon(icon("plugin"))
        self._applied = applied

    def createWidget(self, parent: Any) -> Any:
        return OptionsPage(parent, self._applied)


class OptionsPage(QgsOptionsPageWidget):
    def __init__(self, parent: Any, applied: Callable[[], None]) -> None:
        super().__init__(parent)
        self.setObjectName(OPTIONS_PAGE)
        self._applied = applied
        chart, traffic, fairway = self._forms = Form(), Form(), Form()

        chart.number("Safety depth", settings.SAFETY_DEPTH_M, "m", 2, "Shallower water is darker, behind a heavy line")
        chart.number(
            "Water level", settings.WATER_LEVEL_M, "m", 2, "Above the chart's reference level; added to all depths"
        )
        chart.tick("Full detail at every scale", settings.FULL_DETAIL, "Also what the producer hides when zoomed out")
        library = chart.file("Chart library", settings.LIBRARY, "GeoPackage (*.gpkg)", may_be_new=True)
        library.lineEdit().setPlaceholderText(str(default_library()))
        chart.file(
            "Waterway axis", settings.AXIS, "Line layers (*.gpkg *.geojson *.shp)", "In place of the chart's axis"
        )

        traffic.number("Course vectors show", settings.VECTOR_S, "s")
        traffic.number(
            "Wait for a lost vessel", settings.LOST_FACTOR, "× the standard's time", 1, "For thinned shore feeds"
        )

        fairway.file(
            "Table of places", settings.PLACES, "Tables (*.csv *.txt *.xlsx)", "A RIS Index, or isrs, name, lon, lat"
        )
        fairway.number("A signal is outdated after", settings.SIGNAL_OUTDATED_S, "s")
        fairway.number("A signal is gone after", settings.SIGNAL_GONE_S, "s")
        words = {"auto": "Tell by station", "lsb": "Last", "msb": "First"}
        fairway.choice("Sign bit of levels", settings.SIGN_BIT, words, "Applies from the next connection or replay")

        layout = QVBoxLayout(self)
        for title, form in zip(("Chart", "Vessels", "Gauges, signals and bridges"), self._forms):
            group = QGroupBox(title)
            group.setLayout(form.layout)
            layout.addWidget(group)
        layout.addStretch()

    def apply(self) -> None:
        for form in self._forms:
            form.store()
        self._applied()
