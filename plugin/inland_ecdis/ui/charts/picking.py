"""What a click on the map means."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from inland_ecdis.base.language import tr
from inland_ecdis.chart.dates import day_of
from inland_ecdis.chart.objects import objects_at
from inland_ecdis.portrayal.traffic.picking import notices_at, vessel_at, weather_stations_at
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.prediction.nearest_gauge import published_at
from inland_ecdis.traffic.shore.clicked_places import remember_place
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording import notices, weather
from inland_ecdis.ui.charts.pick_report import PickReport
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.widgets.messages import Messages

OnClick = Callable[[float, float], None]  # longitude and latitude

_FARTHEST_M = 500
_MOST_STATIONS = 10


class Picking(QObject):
    """A click answers an open question; or else it picks a vessel, a weather station or the chart objects under it."""

    asked = pyqtSignal()
    vessel_picked = pyqtSignal(object)  # an MMSI
    gauge_picked = pyqtSignal(object)  # a published Gauge
    object_picked = pyqtSignal()

    def __init__(self, charts: ShownCharts, report: PickReport, messages: Messages) -> None:
        super().__init__()
        self._charts, self._report, self._messages = charts, report, messages
        self._prompt = ""
        self._on_click: OnClick | None = None

    @property
    def is_asking(self) -> bool:
        return self._on_click is not None

    def notices(self) -> list[str]:
        return [tr("{prompt}. Esc cancels").format(prompt=self._prompt.rstrip("."))] if self.is_asking else []

    def ask_for_click(self, prompt: str, on_click: OnClick) -> None:
        self._prompt, self._on_click = prompt, on_click
        self.asked.emit()

    def ask_for_place(self, key: str, title: str) -> None:
        """Lets the user click where a shore station is, and remembers that."""

        def place(lon: float, lat: float) -> None:
            remember_place(self._charts.clicked_places(self._charts.library), key, lon, lat)
            self._charts.open(self._charts.library)

        self.ask_for_click(tr("Click the place of {station}").format(station=title), place)

    def cancel(self) -> None:
        self._on_click = None

    def click(self, lon: float, lat: float, snapshot: Snapshot, view: Viewport, reach_mm: float) -> None:
        charts, on_click = self._charts, self._on_click
        self.cancel()
        with self._messages.showing_errors():
            if on_click:
                on_click(lon, lat)
            elif vessel := vessel_at(snapshot, view, lon, lat, reach_mm):
                self.vessel_picked.emit(vessel.key)
            elif stations := weather_stations_at(snapshot, view, lon, lat, reach_mm):
                self.object_picked.emit()
                self._report.describe([weather.details(station) for station in stations[:_MOST_STATIONS]], (lon, lat))
            elif gauge := published_at(snapshot.gauges, (lon, lat), reach_mm * view.metres_per_mm):
                self.gauge_picked.emit(gauge)
            elif drawn := notices_at(snapshot, view, lon, lat, reach_mm):
                self.object_picked.emit()
                details = [notices.details(each.shown, [each.place]) for each in drawn[:_MOST_STATIONS]]
                self._report.describe(details, (lon, lat))
            elif charts.layers:
                reach_m = min(reach_mm * view.metres_per_mm, _FARTHEST_M)
                found = objects_at(charts.library, lon, lat, reach_m, day_of(snapshot.time))
                river = charts.surroundings.waterways.locate(lon, lat)
                self.object_picked.emit()  # first, so that a picture is fitted to the report's real width
                self._report.report(charts.library, found, (lon, lat), river, charts.display.palette)
