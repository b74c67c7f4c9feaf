"""The wheelhouse's map.

QGIS's canvas draws all layers anew whenever it moves, and shows them half drawn meanwhile. Here the chart is drawn a
little larger than the view and slid under the traffic, until the ship nears its edge.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsRectangle, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QPointF, QRect, QRectF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.base.geodesy import LocalPlane, LonLat, towards, wrap_180
from inland_ecdis.feeds.tracker import Update
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.captions.lettering import Lettering
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic.captions import Backdrop, CaptionPass
from inland_ecdis.portrayal.view.auto_range import AutoRange
from inland_ecdis.portrayal.view.following import Aim, Follower, next_lock_m, usable_own, with_room_ahead
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.wheelhouse.map.layer_image import LayerImage
from inland_ecdis.ui.wheelhouse.map.map_layers import MapLayers

FOLLOWS_AGAIN_S = 60.0  # a map that was dragged and forgotten would let the ship sail out of it

_SPARE_PIXELS = 120
_LEAD_PIXELS = 70  # of those astern go ahead, where the ship will need them
_DRAG_PIXELS = 14  # a finger on a shaking ship does not stand still
_CHANGES_SETTLE_MS = 30
_WHEEL_NOTCH = 120
_LONGEST_HULL_M, _LARGEST_SYMBOL_MM = 400.0, 20.0
_AHEAD_IS_DOWN_DEG = 100.0


class MovingMap(QWidget):
    """Shows layers as two images, chart and traffic, and follows the own ship."""

    tapped = pyqtSignal(float, float)  # longitude and latitude
    zoomed = pyqtSignal(int)
    view_changed = pyqtSignal()  # by the user's doing, so the traffic must be laid out again

    def __init__(self, layers: MapLayers, display: Display, orientation: str, range_m: int, place: LonLat) -> None:
        super().__init__()
        self.paint_over: Callable[[QPainter, Viewport], None] = lambda painter, viewport: None
        self.shown: Update | None = None  # the update whose traffic is on the screen
        self.covered: list[QRect] = []  # by what lies over the map, such as the alarm bar
        self.lettering = Lettering()  # that is on the screen
        self.aim = Aim()
        self.range_m = range_m
        self._layers, self._display = layers, display
        self._auto_range: AutoRange | None = None
        self._follower = Follower(orientation)
        self._dragged_at: float | None = None  # when the user last dragged the map away
        self._followed = Snapshot()
        self.viewport = self._wanted = Viewport(*place, 1.0, 1, 1)
        self._chart, self._traffic = LayerImage(self), LayerImage(self)
        self._basemap = LayerImage(self)  # only for a background of the user's choice
        self._basemap.drawn.connect(self._chart_drawn)
        self._chart.drawn.connect(self._chart_drawn)
        self._traffic.drawn.connect(self._traffic_drawn)
        self._chart_changed = True
        self._drawing: Update | None = None
        self._drawing_lettering = Lettering()
        self._chart_captions = CaptionPass()  # for a map without traffic
        self._user_was_quicker = False  # and has changed the view while the traffic was being drawn
        self._watched: list[QgsMapLayer] = []
        self._pressed_at: QPoint | None = None
        self._dragging = False
        self._wheel = 0
        self._chart_timer = QTimer(self)
        self._chart_timer.setSingleShot(True)
        self._chart_timer.timeout.connect(self._draw_chart)
        self._chart_timer.timeout.connect(self._letter_chart)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        layers.changed.connect(self._watch_layers)
        layers.will_be_removed.connect(self._stop_drawing)
        self._watch_layers()

    def release(self) -> None:
        self._layers.changed.disconnect(self._watch_layers)
        self._layers.will_be_removed.disconnect(self._stop_drawing)
        self._unwatch()
        self._stop_drawing()
        self._chart_timer.stop()

    @property
    def follows(self) -> bool:
        return self._dragged_at is None

    @property
    def has_auto_range(self) -> bool:
        return self._auto_range is not None

    @property
    def astern_is_up(self) -> bool:
        ahead_deg = self.aim.ahead_deg
        return ahead_deg is not None and abs(wrap_180(ahead_deg - self.aim.up_deg)) > _AHEAD_IS_DOWN_DEG

    @property
    def orientation(self) -> str:
        return self._follower.orientation

    @property
    def is_drawn(self) -> bool:
        is_busy = self._chart.busy or self._basemap.busy or self._traffic.busy
        return self._chart.viewport is not None and not (is_busy or self._chart_changed)

    def set_display(self, display: Display) -> None:
        if display.palette != self._display.palette:
            self._basemap.clear()  # its bright image must not outlast the day
        self._display = display
        self.lettering = self.lettering._replace(palette=display.palette)
        self.update()

    def set_range(self, range_m: int | None) -> None:
        """Sets the range, or with None lets it follow the place and the speed."""
        self._auto_range = None if range_m else AutoRange(self.range_m)
        self.range_m = range_m or self.range_m
        self._update_aim()
        self._change_view()

    def set_dpi(self, dpi: float) -> None:
        self._wanted = self._wanted._replace(dpi=dpi)
        self._change_view()

    def set_orientation(self, orientation: str) -> None:
        self._follower = Follower(orientation)
        self._update_aim()
        self.follow()

    def follow(self) -> None:
        self._dragged_at = None
        self._change_view()

    def rest_at(self, lon: float, lat: float) -> None:
        """Sets where to look until there is an own ship to follow."""
        if self.follows and not self._followed.own:
            self._wanted = self._wanted._replace(lon=lon, lat=lat)
            self._change_view()

    def look_at(self, lon: float, lat: float) -> None:
        self._dragged_at = time.monotonic()
        self._wanted = self._wanted._replace(lon=lon, lat=lat)
        self._change_view()

    def forget_press(self) -> None:
        """A second finger makes a pinch of what began as a tap or a drag."""
        self._pressed_at = None
        if self._dragging:
            self._dragging = False
            self._change_view()

    # What the traffic is shown on; see ShownTraffic

    def view_for(self, snapshot: Snapshot) -> Viewport:
        if snapshot is not self._followed:
            self._followed = snapshot
            own = usable_own(snapshot)
            is_under_way = own and not own.fix.stopped
            if self._dragged_at and is_under_way and time.monotonic() - self._dragged_at > FOLLOWS_AGAIN_S:
                self._dragged_at = None
            self._update_aim()
            self._work_out_view()
        return self._wanted

    def backdrop(self) -> Backdrop:
        per_mm, middle = self._wanted.pixels_per_mm, QRectF(self.rect()).center()
        covered = self._chart.labels_in(self._wanted)
        for area in map(QRectF, self.covered):
            away = (area.center() - middle) / per_mm
            covered.append(CaptionBox(away.x(), away.y(), area.width() / 2 / per_mm, area.height() / 2 / per_mm))
        return self._layers.backdrop()._replace(covered=covered, names_own_ship=False)

    def is_free(self, waited_s: float) -> bool:
        return not self._traffic.busy

    def show_traffic(self, update: Update | None, lettering: Lettering | None = None) -> None:
        if update is None:
            self._traffic.clear()
            self.shown, self._followed = None, Snapshot()
            self._letter_chart()
        self._traffic.cancel()
        self._drawing, self._user_was_quicker = update, False
        self._drawing_lettering = lettering or Lettering()
        layers = _with_features_near(self._layers.traffic(), self._wanted)  # any other would cost a whole image
        self._traffic.draw(self._wanted, layers, QColor(0, 0, 0, 0), self.devicePixelRatioF())
        self._draw_chart()

    # Qt's events

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), self._background())
        self._basemap.paint(painter, self.viewport)
        self._chart.paint(painter, self.viewport)
        self.lettering.paint_under(painter, self.viewport)
        self._traffic.paint(painter, self.viewport)
        self.lettering.paint_captions(painter, self.viewport)
        margins.paint_credit(painter, self.rect(), self.viewport, self._display.palette, self._layers.credit)
        self.paint_over(painter, self.viewport)
        painter.end()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._change_view()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel += event.angleDelta().y()  # a touchpad sends many small steps
        if abs(self._wheel) >= _WHEEL_NOTCH:
            self.zoomed.emit(-1 if self._wheel > 0 else 1)
            self._wheel = 0

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at, self._dragging = event.pos(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed_at is None:
            return
        way = self._pressed_at - event.pos()
        self._dragging |= way.manhattanLength() >= _DRAG_PIXELS
        if self._dragging:
            self._pressed_at, self._dragged_at = event.pos(), time.monotonic()
            self.viewport = self._wanted = self.viewport.moved(way.x(), way.y())
            self._user_was_quicker = True
            self._draw_chart()
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if self._dragging:
            self._change_view()
        elif pressed_at is not None:
            self.tapped.emit(*self.viewport.place_at(QPointF(pressed_at)))

    def _background(self) -> QColor:
        return Brushes(self._display.palette).colour("NODTA")

    def _update_aim(self) -> None:
        if self.follows:
            self.aim = self._follower.aim(usable_own(self._followed), self._followed.waterway_up_deg)
            if self._auto_range:
                self.range_m = self._auto_range.step(self._followed)

    def _work_out_view(self) -> None:
        width, height = max(self.width(), 1), max(self.height(), 1)
        scale = 2 * self.range_m / min(width, height)
        viewport = self._wanted._replace(metres_per_pixel=scale, up_deg=self.aim.up_deg, width=width, height=height)
        if self.follows and (own := self._followed.own):
            viewport = with_room_ahead(viewport, own, self.aim.ahead_deg, next_lock_m(self._followed))
        self._wanted = viewport

    def _change_view(self) -> None:
        self._work_out_view()
        self.viewport, self._user_was_quicker = self._wanted, True
        self._chart_timer.start(_CHANGES_SETTLE_MS)
        self.update()
        self.view_changed.emit()

    def _draw_chart(self) -> None:
        wanted, drawn = self._wanted, self._chart.viewport
        if self._chart.busy or (drawn and not self._chart_changed and _still_serves(drawn, wanted)):
            return
        self._chart_changed = False
        larger = wanted._replace(width=wanted.width + 2 * _SPARE_PIXELS, height=wanted.height + 2 * _SPARE_PIXELS)
        if self.follows and self.aim.ahead_deg is not None:
            right, up = towards(self.aim.ahead_deg - wanted.up_deg, _LEAD_PIXELS)
            larger = larger.moved(round(right), -round(up))
        chart, under, ratio = self._layers.chart(), self._layers.background(), self.devicePixelRatioF()
        if self._layers.credit:  # the chart must never wait for tiles, or for a large file
            self._basemap.cancel()
            self._basemap.draw(larger, under, self._background(), ratio)
            self._chart.draw(larger, chart, QColor(0, 0, 0, 0), ratio)
        else:
            self._basemap.clear()
            self._chart.draw(larger, [*chart, *under], self._background(), ratio)

    def _letter_chart(self) -> None:
        """While there is traffic, the chart's captions come with it."""
        if self.shown is None:
            self.lettering = self._chart_captions.letter(self._wanted, self._display, self.backdrop())
            self.update()

    def _chart_drawn(self) -> None:
        self.update()
        self._draw_chart()

    def _traffic_drawn(self) -> None:
        self.shown = self._drawing
        if self.shown:
            self.lettering = self._drawing_lettering._replace(palette=self._display.palette)
        if self._traffic.viewport and not self._user_was_quicker:  # the map moves with the traffic, never before it
            self.viewport = self._traffic.viewport
        self.update()

    def _watch_layers(self) -> None:
        layers = [*self._layers.chart(), *self._layers.background()]
        if layers != self._watched:
            self._unwatch()
            self._watched = layers
            for layer in layers:
                layer.repaintRequested.connect(self._chart_has_changed)
            self._chart_has_changed()

    def _unwatch(self) -> None:
        for layer in self._watched:
            if not sip.isdeleted(layer):
                layer.repaintRequested.disconnect(self._chart_has_changed)
        self._watched = []

    def _chart_has_changed(self) -> None:
        self._chart_changed = True
        self._chart_timer.start(_CHANGES_SETTLE_MS)

    def _stop_drawing(self) -> None:
        self._chart.cancel()
        self._basemap.cancel()
        self._traffic.cancel()
        self._chart_has_changed()


def _with_features_near(layers: list[QgsVectorLayer], viewport: Viewport) -> list[QgsVectorLayer]:
    """Those of the traffic's layers, which are in degrees, that may draw something in the viewport."""
    layers = [layer for layer in layers if layer.featureCount()]
    reach_m = math.hypot(*viewport.size_m) / 2 + _LONGEST_HULL_M + _LARGEST_SYMBOL_MM * viewport.metres_per_mm
    west, south, east, north = LocalPlane(viewport.lon, viewport.lat).bounds(reach_m)
    if not -180 < west < east < 180:
        return layers
    request = QgsFeatureRequest(QgsRectangle(west, south, east, north)).setNoAttributes().setLimit(1)
    return [layer for layer in layers if list(layer.getFeatures(request))]


def _still_serves(drawn: Viewport, wanted: Viewport) -> bool:
    """Whether the chart's image only needs to be slid, with some of its margin left."""
    if (drawn.metres_per_pixel, drawn.up_deg, drawn.dpi) != (wanted.metres_per_pixel, wanted.up_deg, wanted.dpi):
        return False
    return drawn.covers(wanted, _SPARE_PIXELS / 3)
