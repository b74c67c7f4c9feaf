"""QGIS's own map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCsException, QgsExpressionContextUtils, QgsGeometry, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtGui import QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.base.geodesy import Bounds, wrap_180
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.background.basemap import is_tiled
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.symbols import NORTH_VARIABLE, Brushes
from inland_ecdis.portrayal.view.framing import DEFAULT_RANGE_M, viewport_around
from inland_ecdis.portrayal.view.projection import chart_crs, extent_around, wgs84
from inland_ecdis.portrayal.view.viewport import Viewport, on_the_map
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import project
from inland_ecdis.ui.widgets.panel_colours import see_through

_SAME_NORTH_DEG = 0.3
_LATE_DRAWING_MS = 1000
_WIDEST_CENTRED_RANGE_M = 4000


class MapView:
    """The map canvas: its projection, its colour, where it looks, and the notices at its edges."""

    def __init__(self, canvas: QgsMapCanvas, display: Display) -> None:
        self.canvas = canvas
        self.margins = _Margins(canvas, display)
        # A drawing that was under way at a change of style puts its old image back into QGIS's cache when it ends.
        self._redraw = QTimer(self.margins, singleShot=True)
        self._redraw.timeout.connect(canvas.redrawAllLayers)
        canvas.extentsChanged.connect(self._find_north)
        canvas.destinationCrsChanged.connect(self._find_north)

    def close(self) -> None:
        self._redraw.stop()
        self.canvas.extentsChanged.disconnect(self._find_north)
        self.canvas.destinationCrsChanged.disconnect(self._find_north)
        self.margins.hide()
        self.margins.deleteLater()

    @property
    def is_in_degrees(self) -> bool:
        crs = self.canvas.mapSettings().destinationCrs()
        return not crs.isValid() or crs.isGeographic()

    def view(self) -> Viewport:
        return Viewport.of(self.canvas.mapSettings())

    def end_drawing(self) -> None:
        """Waits for a drawing under way. One with tiles could wait a minute for its server, and begins anew."""
        if any(map(is_tiled, self.canvas.layers())):
            self.canvas.stopRendering()
            self.canvas.refresh()
        else:
            self.canvas.waitWhileRendering()

    def set_display(self, display: Display) -> None:
        if display != self.margins.display:
            self._redraw.start(_LATE_DRAWING_MS)
        self.margins.display = display
        if not project.has_foreign_layers() and QgsProject.instance().count():
            colour = Brushes(display.palette).colour("NODTA")
            if colour != self.canvas.canvasColor():
                QgsProject.instance().setBackgroundColor(colour)
                self.canvas.setCanvasColor(colour)
                self.canvas.refresh()
        self.margins.update()

    def look_at(self, lon: float, lat: float, range_m: float) -> None:
        """Also sets the chart's projection. A project with the user's own layers keeps its own, unless in degrees."""
        lat = on_the_map(lat)
        if self.is_in_degrees or not project.has_foreign_layers():
            QgsProject.instance().setCrs(chart_crs(lat))
            QgsProject.instance().setEllipsoid("EPSG:7030")  # WGS 84
        try:
            self.canvas.setExtent(extent_around(lon, lat, range_m, self.canvas.mapSettings().destinationCrs()))
        except QgsCsException:  # the user's projection does not reach there
            return
        self.canvas.refresh()

    def look_over(self, bounds: Bounds) -> None:
        size = self.canvas.mapSettings().outputSize()
        viewport = viewport_around(bounds, (max(size.width(), 1), max(size.height(), 1)))
        self.look_at(viewport.lon, viewport.lat, viewport.range_m)

    def centre_on(self, lon: float, lat: float) -> None:
        self.look_at(lon, lat, min(self.view().range_m, _WIDEST_CENTRED_RANGE_M))

    def find_traffic(self, snapshot: Snapshot, cells: Sequence[CellInfo]) -> None:
        """Goes to the own ship. Without one, and with no vessel in view, goes to those on a chart, or else to all."""
        if snapshot.own:
            self.look_at(snapshot.own.fix.lon, snapshot.own.fix.lat, DEFAULT_RANGE_M)
        elif self.is_in_degrees or not self.view().shows(snapshot.lon, snapshot.lat).any():
            places = snapshot.places()
            charted = [place for place in places if any(_contains(cell.bbox, *place) for cell in cells)]
            lons, lats = zip(*(charted or places))
            self.look_over((min(lons), min(lats), max(lons), max(lats)))

    def point_out(self, bounds: Bounds) -> None:
        self.look_over(bounds)
        west, south, east, north = bounds
        if (west, south) == (east, north):
            shape = QgsGeometry.fromPointXY(QgsPointXY(west, south))
        else:
            shape = QgsGeometry.fromRect(QgsRectangle(west, south, east, north))
        self.canvas.flashGeometries([shape], wgs84())

    def _find_north(self) -> None:
        """Stores where north is. In most projections it is not straight up, and every heading must allow for that."""
        north = wrap_180(-self.view().up_deg - self.canvas.rotation())
        stored = float(QgsProject.instance().customVariables().get(NORTH_VARIABLE) or 0)
        if abs(north - stored) > _SAME_NORTH_DEG and any(map(project.layers_of, (project.CHART, project.TRAFFIC))):
            QgsExpressionContextUtils.setProjectVariable(QgsProject.instance(), NORTH_VARIABLE, north)
        self.margins.update()


def _contains(bounds: Bounds, lon: float, lat: float) -> bool:
    west, south, east, north = bounds
    return west <= lon <= east and south <= lat <= north


class _Margins(QWidget):
    """The notices and the footer. It lies over the canvas, so that a notice never waits for the map to be drawn."""

    def __init__(self, canvas: QgsMapCanvas, display: Display) -> None:
        super().__init__(canvas)
        self._canvas, self.display = canvas, display
        self.notices: Sequence[str] = ()
        self._footer, self._top = "", 0
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        see_through(self)
        self.resize(canvas.size())
        canvas.installEventFilter(self)

    def write(self, notices: Sequence[str], footer: str, top: int) -> None:
        """An empty footer means that nothing of ours is on the map, and hides the margins."""
        if (notices, footer, top) != (self.notices, self._footer, self._top):
            self.notices, self._footer, self._top = notices, footer, top
            self.setVisible(bool(footer))
            self.update()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.resize(event.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._footer:
            painter = QPainter(self)
            view = Viewport.of(self._canvas.mapSettings())
            margins.paint(painter, self.rect(), view, self.display, self.notices, self._footer, self._top)
            painter.end()
