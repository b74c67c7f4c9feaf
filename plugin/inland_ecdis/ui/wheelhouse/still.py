"""The skipper's screen at one instant of a log, as an image. It is drawn by the same parts as the live one."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Sequence
from datetime import tzinfo

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop
from qgis.PyQt.QtGui import QImage

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.chart.library import Library
from inland_ecdis.feeds.feed import PAUSED, FeedStatus
from inland_ecdis.feeds.tracker import Update
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.background.basemap import Basemap
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.display import WATERWAY, Display
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.wheelhouse.map.map_layers import MapLayers
from inland_ecdis.ui.wheelhouse.map.moving_map import MovingMap
from inland_ecdis.ui.wheelhouse.screen import WheelhouseScreen
from inland_ecdis.ui.wheelhouse.situation import Situation

_FIRST_RANGE_M = 800


class StillWheelhouse:
    """A screen without a window. Let it follow the pictures that lead up to an instant, and then draw that."""

    def __init__(
        self,
        library: Library,
        display: Display,
        size: tuple[int, int],
        range_m: int | None,
        zone: tzinfo,
        basemap: Basemap | None = None,
    ) -> None:
        """Without a range, it is on Auto."""
        self._library, self._display, self._zone = library, display, zone
        self._chart = ChartLayers(library, display) if library.exists else None
        self.traffic = TrafficLayers(display)
        basemap = basemap or Basemap()
        under = basemap.layers(display.palette, hatched=self._chart is not None)
        self._layers = MapLayers(self._chart, self.traffic.in_order(), under, basemap.credit)
        self.map = MovingMap(self._layers, display, WATERWAY, range_m or _FIRST_RANGE_M, (0.0, 0.0))
        self.map.set_range(range_m)
        self.screen = WheelhouseScreen(None, display.palette, self.map)
        self.screen.set_look(display.palette, 1.0)
        self.screen.resize(*size)
        self.screen.show()

    def follow(self, snapshot: Snapshot) -> None:
        """Turns and ranges the map, as it would for this picture."""
        self.map.view_for(snapshot)

    def lay_out(self, snapshot: Snapshot, lookout: Lookout, selected: int | None = None) -> Viewport:
        """Fills the traffic's layers and places the captions. Returns the view that they are for."""
        if self._chart:
            self._chart.yield_to(snapshot)
        view = self.map.view_for(snapshot)
        self.traffic.mark_dangerous(lookout.dangerous)
        self.traffic.backdrop = self.map.backdrop()
        self.traffic.show(snapshot, view, selected)
        return view

    def draw(
        self, snapshot: Snapshot, lookout: Lookout, selected: int | None = None, notices: Sequence[str] = ()
    ) -> QImage:
        view = self.map.view_for(snapshot)
        update = Update(snapshot, (FeedStatus("", PAUSED, "", 0, Counter(), True),), None, time.monotonic())
        cells = [cell for cell in self._library.cells() if view.touches(cell.bbox)]
        cautions = [*notices, *wording.cautions(snapshot), *margins.chart_cautions(cells)]
        situation = Situation(
            update,
            self._display,
            lookout.alarms,
            lookout.log.raised,
            notices=[line for line in cautions if line],
            has_chart=bool(cells),
            selected=selected,
            over_scale=margins.over_scale(cells, view.metres_per_mm),
            zone=self._zone,
        )
        self.screen.show_situation(situation)  # first, so that the captions keep clear of what it lays over the map
        self.lay_out(snapshot, lookout, selected)
        self.map.show_traffic(update, self.traffic.lettering)
        self._wait_until_drawn()
        return self.screen.grab().toImage()

    def rest_at(self, place: LonLat) -> None:
        """Sets where to look if there is no own ship."""
        self.map.rest_at(*place)

    def close(self) -> None:
        """Deletes the layers at once. Qt's connections would keep them until after GDAL has gone, and that crashes."""
        self.map.release()
        for layer in (
            *(self._chart.in_order() if self._chart else ()),
            *self.traffic.in_order(),
            *self._layers.background(),
        ):
            sip.delete(layer)
        self.screen.deleteLater()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _wait_until_drawn(self) -> None:
        while not self.map.is_drawn:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
