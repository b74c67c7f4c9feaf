"""Names, ISRS codes and river kilometres in QGIS's locator bar."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from qgis.core import QgsFeedback, QgsLocatorContext, QgsLocatorFilter, QgsLocatorResult

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

if TYPE_CHECKING:
    from inland_ecdis.ui.charts.shown_charts import ShownCharts
    from inland_ecdis.ui.map_view import MapView

_SHORTEST_TEXT = 3


class ChartLocator(QgsLocatorFilter):
    """Searches the charts, and points the result out on the map. It finds nothing until it is given both."""

    def __init__(self, charts: ShownCharts | None = None, map_view: MapView | None = None) -> None:
        super().__init__()
        self.charts, self.map = charts, map_view

    def clone(self) -> ChartLocator:
        return ChartLocator(self.charts, self.map)

    def name(self) -> str:
        return "inland_ecdis"

    def displayName(self) -> str:
        return tr("Inland charts")

    def prefix(self) -> str:
        return "enc"

    def fetchResults(self, text: str, context: QgsLocatorContext, feedback: QgsFeedback) -> None:
        """Runs on a thread of the locator's, so it touches only the library's file and the immutable waterways."""
        if self.charts is None or len(text.strip()) < _SHORTEST_TEXT:
            return
        from inland_ecdis.chart.search import search

        try:
            charts = self.charts
            results = search(
                charts.library, charts.surroundings.waterways, text, knows_only_part=charts.knows_only_part
            )
        except InputError as error:
            self.logMessage(str(error))
            return
        for rank, found in enumerate(results):
            result = QgsLocatorResult(self, found.title, json.dumps(found.bounds))
            result.description = found.description
            result.score = 1 - rank / len(results)
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        # Newer releases have a getter, and only that is safe there.
        data = result.getUserData() if hasattr(result, "getUserData") else result.userData
        if self.map:
            self.map.point_out(tuple(json.loads(data() if callable(data) else data)))
