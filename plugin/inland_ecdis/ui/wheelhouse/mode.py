"""Wheelhouse mode, from entering to leaving: what its keys and taps do."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QLineF, QObject, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtWidgets import QAbstractScrollArea, QDockWidget, QWidget

from inland_ecdis import settings
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.display import ORIENTATIONS, RINGS_M, Display
from inland_ecdis.portrayal.view.following import usable_own
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.alarms.shown_alarms import ShownAlarms
from inland_ecdis.ui.charts.chart_downloads import ChartDownloads
from inland_ecdis.ui.charts.gauge_correction import gauge_choices
from inland_ecdis.ui.charts.picking import Picking
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.feeds.feed_list import FeedList
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.sources.source_list import SourceList
from inland_ecdis.ui.traffic.shown_marks import ShownMarks
from inland_ecdis.ui.transponder.own_ship_panel import OwnShipPanel
from inland_ecdis.ui.wheelhouse.full_screen import FullScreen
from inland_ecdis.ui.wheelhouse.map.map_layers import CanvasLayers
from inland_ecdis.ui.wheelhouse.map.moving_map import MovingMap
from inland_ecdis.ui.wheelhouse.map.ruler import Ruler
from inland_ecdis.ui.wheelhouse.map.ticked_layers import TickedLayers
from inland_ecdis.ui.wheelhouse.pages.charts_page import ChartsPage
from inland_ecdis.ui.wheelhouse.pages.marks_page import MarksPage
from inland_ecdis.ui.wheelhouse.pages.page_host import PageHost
from inland_ecdis.ui.wheelhouse.pages.settings_page import SettingsPage
from inland_ecdis.ui.wheelhouse.pages.start_page import StartPage
from inland_ecdis.ui.wheelhouse.screen import AHEAD, WheelhouseScreen
from inland_ecdis.ui.wheelhouse.situation import Situation
from inland_ecdis.ui.widgets.drag_scroll import DragScroll
from inland_ecdis.ui.widgets.messages import Messages

_FINGER_MM = 5.0
_BRILLIANCE_STEP = 0.1
_REPORT_SHOWN_MS = 30_000  # a stray tap must not hide the river ahead for good


class WheelhouseMode(QObject):
    """Covers QGIS's window with the skipper's screen, until it is closed."""

    leave_wanted = pyqtSignal()
    settings_changed = pyqtSignal()
    lowering_wanted = pyqtSignal(bool)  # False raises the wheelhouse
    vessel_chosen = pyqtSignal(object)  # a vessel's key, or None

    def __init__(
        self,
        iface: QgisInterface,
        display: Display,
        alarms: ShownAlarms,
        marks: ShownMarks,
        picking: Picking,
        messages: Messages,
        charts: ShownCharts,
        downloads: ChartDownloads,
        feeds: RunningFeeds,
        own_ship: OwnShipPanel,
        lenders: Mapping[str, QDockWidget | FeedList | SourceList],
    ) -> None:
        """Each of the `lenders` gives up its widget, which becomes the page of that name."""
        super().__init__(iface.mainWindow())
        self._canvas = iface.mapCanvas()
        self._picking, self._messages, self._lenders = picking, messages, lenders
        self._own_marks, self._charts = marks, charts
        self._may_open_first_steps = True
        self._own_place: LonLat | None = None
        self._ticked_layers = TickedLayers()
        self._layers = CanvasLayers(self._canvas)
        self._layers.setParent(self)
        range_m = min(RINGS_M, key=lambda offered: abs(offered - settings.RANGE_M.get()))
        self.map = MovingMap(self._layers, display, settings.ORIENTATION.get(), range_m, self._canvas_centre())
        self.map.set_range(None if settings.wants_auto_range() else range_m)
        self.screen = WheelhouseScreen(iface.mainWindow(), display.palette, self.map)
        self.marks = MarksPage(self.screen.look, marks, self._mark_ship, self._mark_chart)
        self.settings = SettingsPage(alarms.sound.try_out)
        self.charts = ChartsPage(downloads)
        self.start = StartPage(self.screen.look, charts, feeds, own_ship, alarms.sound)
        own: dict[str, QWidget] = {
            "mark": self.marks,
            "settings": self.settings,
            "charts": self.charts,
            "start": self.start,
        }
        self.hosts: dict[str, PageHost] = {}
        for name, content in (own | {name: lender.widget() for name, lender in lenders.items()}).items():
            self.hosts[name] = PageHost(self.screen.look, content, partial(self.screen.show_page, "start"))
            self.screen.add_page(name, self.hosts[name])
        DragScroll(self.screen).watch(self.screen.alarm_list)
        self._back_to_ahead = QTimer(self, singleShot=True)

        commands = self._commands()
        self.screen.commanded.connect(lambda name: commands[name]())
        self.screen.acknowledged.connect(alarms.acknowledge)
        self.screen.river.vessel_tapped.connect(self.vessel_chosen)
        self._back_to_ahead.timeout.connect(self._leave_report)
        self.map.tapped.connect(self._tapped)
        self.map.zoomed.connect(self._zoom)
        self.marks.show_wanted.connect(self.map.look_at)
        self.start.page_wanted.connect(self._open_step)
        self.settings.applied.connect(self.settings_changed)
        self._canvas.extentsChanged.connect(self._rest_with_canvas)
        self.set_display(display)
        self._full_screen = FullScreen(iface, self.screen)
        self._full_screen.closing.connect(self.leave_wanted)

    def close(self) -> None:
        self._back_to_ahead.stop()
        self._canvas.extentsChanged.disconnect(self._rest_with_canvas)
        self.map.release()
        for name, lender in self._lenders.items():
            lender.setWidget(self.screen.take_page(name).give_back())
            lender.widget().show()
            for area in lender.findChildren(QAbstractScrollArea):
                area.viewport().setFont(QFont())  # Qt leaves these the large font of the wheelhouse's style sheet
        self._ticked_layers.restore()
        self._full_screen.restore()
        self.screen.deleteLater()
        self.deleteLater()

    def set_display(self, display: Display) -> None:
        self.map.set_display(display)
        self.screen.set_look(display.palette, settings.BRILLIANCE[display.palette].get())
        for host in self.hosts.values():
            host.restyle()

    def refresh(self, situation: Situation) -> None:
        own = usable_own(situation.snapshot)
        self._own_place = (own.fix.lon, own.fix.lat) if own else None
        self.screen.show_situation(situation)
        if self.screen.page == "settings":
            self.settings.list_gauges(gauge_choices(situation.snapshot))
            self.settings.offer.fill(situation.snapshot)
        elif self.screen.page == "charts":
            self.charts.refresh()
        elif self.screen.page == "start":
            self.start.refresh()
        if self._may_open_first_steps and not self._charts.background.busy:  # the charts are now known
            self._may_open_first_steps = False
            if self.start.is_needed and self.screen.page == AHEAD:
                self.screen.show_page("start")

    def show_report(self) -> None:
        """Shows the pick report: for a while, unless the skipper had chosen its page."""
        if self.screen.page != "info" or self._back_to_ahead.isActive():
            self._back_to_ahead.start(_REPORT_SHOWN_MS)
        self.screen.show_page("info")

    def _open_step(self, page: str) -> None:
        self.screen.show_page(page)
        self.hosts[page].offer_way_back()

    def _canvas_centre(self) -> LonLat:
        view = Viewport.of(self._canvas.mapSettings())
        return view.lon, view.lat

    def _rest_with_canvas(self) -> None:
        self.map.rest_at(*self._canvas_centre())

    def _leave_report(self) -> None:
        if self.screen.page == "info":
            self.screen.show_page(AHEAD)

    # What its keys and taps do

    def _commands(self) -> dict[str, Callable[[], object]]:
        commands: dict[str, Callable[[], object]] = {
            "nearer": partial(self._zoom, -1),
            "farther": partial(self._zoom, 1),
            "auto": self._switch_auto_range,
            "follow": self.map.follow,
            "orientation": self._turn_map,
            "ruler": self._switch_ruler,
            "dimmer": partial(self._brighten, -1),
            "brighter": partial(self._brighten, 1),
            "leave": self.leave_wanted.emit,
            "lower": partial(self.lowering_wanted.emit, True),
            "raise": partial(self.lowering_wanted.emit, False),
            "mark_ship": self._mark_ship,
            "dismiss": self._dismiss,
        }
        for setting in (settings.PALETTE, settings.DENSITY):
            for value in setting.among:
                commands[value] = partial(self._choose, setting, value)
        return commands

    def _choose(self, setting: settings.Setting[str], value: str) -> None:
        setting.set(value)
        self.settings_changed.emit()

    def _zoom(self, steps: int) -> None:
        ranges = list(RINGS_M)
        self._set_range(ranges[max(0, min(len(ranges) - 1, ranges.index(self.map.range_m) + steps))])

    def _switch_auto_range(self) -> None:
        self._set_range(self.map.range_m if self.map.has_auto_range else None)

    def _set_range(self, range_m: int | None) -> None:
        settings.AUTO_RANGE.set(int(range_m is None))
        if range_m:
            settings.RANGE_M.set(range_m)
        self.map.set_range(range_m)

    def _turn_map(self) -> None:
        orientation = ORIENTATIONS[(ORIENTATIONS.index(self.map.orientation) + 1) % len(ORIENTATIONS)]
        settings.ORIENTATION.set(orientation)
        self.map.set_orientation(orientation)

    def _brighten(self, steps: int) -> None:
        setting = settings.BRILLIANCE[self.screen.look.palette]
        least, most = setting.limits
        setting.set(max(least, min(most, round(setting.get() + steps * _BRILLIANCE_STEP, 2))))
        self.screen.set_look(self.screen.look.palette, setting.get())

    def _switch_ruler(self) -> None:
        self.screen.overlay.ruler = None if self.screen.overlay.ruler else Ruler()
        self.map.update()

    def _dismiss(self) -> None:
        self.screen.overlay.ruler = None
        self.map.update()
        self._picking.cancel()
        self.vessel_chosen.emit(None)
        self.screen.show_page(AHEAD)

    def _mark_ship(self) -> None:
        if self._own_place:
            self.marks.add(*self._own_place)
        else:
            self._messages.info(tr("There is no own position to mark."))

    def _mark_chart(self) -> None:
        self._picking.ask_for_click(tr("Tap the place of the mark"), self.marks.add)

    def _tapped(self, lon: float, lat: float) -> None:
        """A tap answers an open question; or else it measures, chooses an own mark, or picks."""
        self.screen.setFocus()
        if self._picking.is_asking:
            self._pick_at(lon, lat)
        elif ruler := self.screen.overlay.ruler:
            ruler.tap(lon, lat)
            self.map.update()
        else:
            self._open_or_pick(lon, lat)

    def _open_or_pick(self, lon: float, lat: float) -> None:
        """Opens an own mark, or picks. Only here does a caption stand for its object."""
        viewport = self.map.viewport
        lon, lat = self.map.lettering.place_of_caption_at(viewport.pixel_of(lon, lat), viewport) or (lon, lat)
        if key := self._mark_at(lon, lat):
            self.marks.choose(key)
            self.screen.show_page("mark")
        else:
            self._pick_at(lon, lat)

    def _pick_at(self, lon: float, lat: float) -> None:
        snapshot = self.map.shown.snapshot if self.map.shown else Snapshot()
        self._picking.click(lon, lat, snapshot, self.map.viewport, _FINGER_MM)

    def _mark_at(self, lon: float, lat: float) -> str | None:
        """The key of the own mark under the finger."""
        viewport = self.map.viewport
        for mark in self._own_marks.marks:
            apart_pixels = QLineF(viewport.pixel_of(lon, lat), viewport.pixel_of(mark.lon, mark.lat)).length()
            if apart_pixels < _FINGER_MM / 2 * viewport.pixels_per_mm:
                return mark.key
        return None
