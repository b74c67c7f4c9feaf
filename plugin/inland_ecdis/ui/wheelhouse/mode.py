"""Wheelhouse mode, from entering to leaving: what it shows, and what its keys and taps do."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QLineF, QObject, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QFont, QPainter
from qgis.PyQt.QtWidgets import QAbstractScrollArea, QApplication, QDockWidget

from inland_ecdis import settings
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.tracker import Update
from inland_ecdis.portrayal.display import ORIENTATIONS, RINGS_M, Display
from inland_ecdis.portrayal.view.following import usable_own
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.alarms.alarm import Alarm
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.alarms.alarm_bar import AlarmBar
from inland_ecdis.ui.alarms.shown_alarms import ShownAlarms
from inland_ecdis.ui.charts.gauge_correction import GaugeCorrection, gauge_choices
from inland_ecdis.ui.charts.picking import Picking
from inland_ecdis.ui.feeds.feed_list import FeedList
from inland_ecdis.ui.traffic.shown_marks import ShownMarks
from inland_ecdis.ui.wheelhouse import readings
from inland_ecdis.ui.wheelhouse.ahead_page import AheadPage, countdown
from inland_ecdis.ui.wheelhouse.display import WheelhouseDisplay
from inland_ecdis.ui.wheelhouse.full_screen import FullScreen
from inland_ecdis.ui.wheelhouse.marks_page import MarksPage
from inland_ecdis.ui.wheelhouse.moving_map import MovingMap
from inland_ecdis.ui.wheelhouse.overlay import Overlay
from inland_ecdis.ui.wheelhouse.ruler import Ruler
from inland_ecdis.ui.wheelhouse.settings_page import SettingsPage
from inland_ecdis.ui.wheelhouse.ticked_layers import TickedLayers
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.look import Look
from inland_ecdis.ui.widgets.messages import Messages

_FINGER_MM = 5.0
_BRILLIANCE_STEP = 0.1
_REPORT_SHOWN_MS = 30_000  # a stray tap must not hide the meetings for good
_DPI = 110  # at 1280x800; larger than life, to be read from afar


class Situation(NamedTuple):
    """All that the wheelhouse shows at one instant, apart from the layers of its map."""

    update: Update | None  # None once the pictures have stopped coming
    alarms: Sequence[Alarm]
    notices: Sequence[str]
    is_frozen: bool  # the traffic on the map is not being updated
    has_feed: bool
    has_chart: bool  # one covers the map, or is still being opened
    selected_mmsi: int | None
    unread_texts: int
    level: GaugeCorrection
    transponder_status: str


class WheelhouseMode(QObject):
    """Covers QGIS's window with the skipper's screen, until it is closed."""

    leave_wanted = pyqtSignal()
    settings_changed = pyqtSignal()
    vessel_chosen = pyqtSignal(object)  # an MMSI, or None

    def __init__(
        self,
        iface: QgisInterface,
        display: Display,
        alarms: ShownAlarms,
        marks: ShownMarks,
        picking: Picking,
        messages: Messages,
        lenders: Mapping[str, QDockWidget | FeedList],
    ) -> None:
        """Each of the `lenders` gives up its widget, which becomes the page of that name."""
        super().__init__(iface.mainWindow())
        self._canvas = iface.mapCanvas()
        self._chart_display, self._picking, self._messages, self._lenders = display, picking, messages, lenders
        self._own_marks = marks
        self._own_place: LonLat | None = None
        self._ticked_layers = TickedLayers()
        self.look = Look(display.palette)
        self.overlay = Overlay(self.look)
        range_m = min(RINGS_M, key=lambda offered: abs(offered - settings.RANGE_M.get()))
        self.map = MovingMap(self._canvas, display, settings.ORIENTATION.get(), range_m, self._canvas_centre())
        self.alarm_bar = AlarmBar(self.map, self.look, alarms.acknowledge)
        self.display = WheelhouseDisplay(
            iface.mainWindow(), self.look, self.map, self._commands(), lambda: self.alarm_bar.alarm is not None
        )
        self.ahead = AheadPage(self.look)
        self.marks = MarksPage(self.look, marks, self._mark_ship, self._mark_chart)
        self.settings = SettingsPage(alarms.sound.try_out)
        borrowed = {name: lender.widget() for name, lender in lenders.items()}
        self._send_page = borrowed["send"]
        for name, page in {"ahead": self.ahead, "mark": self.marks, "settings": self.settings, **borrowed}.items():
            self.display.add_page(name, page)
        self._back_to_ahead = QTimer(self, singleShot=True)

        self._back_to_ahead.timeout.connect(self._leave_report)
        self.display.arranged.connect(self._take_size)
        self.map.paint_over = self._paint_over
        self.map.tapped.connect(self._tapped)
        self.map.zoomed.connect(self._zoom)
        self.ahead.vessel_tapped.connect(self.vessel_chosen)
        self.marks.show_wanted.connect(self.map.look_at)
        self.settings.applied.connect(self.settings_changed)
        self._canvas.extentsChanged.connect(self._rest_with_canvas)
        self.display.show_page("ahead")
        self.set_display(display)
        self._screen = FullScreen(iface, self.display)
        self._screen.closing.connect(self.leave_wanted)

    def close(self) -> None:
        self._back_to_ahead.stop()
        self._canvas.extentsChanged.disconnect(self._rest_with_canvas)
        self.map.release()
        for name, lender in self._lenders.items():
            lender.setWidget(self.display.take_page(name))
            lender.widget().show()
            for area in lender.findChildren(QAbstractScrollArea):
                area.viewport().setFont(QFont())  # Qt leaves these the large font of the wheelhouse's style sheet
        self._send_page.setStyleSheet(touch.style_sheet())
        self._ticked_layers.restore()
        self._screen.restore()
        self.display.deleteLater()
        self.deleteLater()

    def set_display(self, display: Display) -> None:
        self._chart_display = display
        self.look.palette = display.palette
        self.map.set_display(display)
        self.display.arrange()
        self.display.set_brilliance(settings.BRILLIANCE[display.palette].get())
        for name in (*settings.PALETTE.among, *settings.DENSITY.among):
            self.display.keys[name].light(name in (display.palette, display.density))

    def refresh(self, situation: Situation) -> None:
        update = situation.update
        snapshot = update.snapshot if update else Snapshot()
        own = usable_own(snapshot)
        self._own_place = (own.fix.lon, own.fix.lat) if own else None
        self._show_alarms(situation.alarms)
        self._refresh_overlay(situation, snapshot)
        self.display.own_strip.write(readings.own_readings(snapshot, update.statuses if update else ()))
        chart = self.map
        self.display.display_strip.write(
            readings.display_readings(
                self._chart_display, chart.range_m, chart.orientation, chart.aim.up_from, situation.level, snapshot.time
            )
        )
        self._refresh_pages(situation, snapshot)
        self.display.keys["follow"].light(chart.follows)
        self.display.keys["ruler"].light(self.overlay.ruler is not None)
        self.display.keep_up()

    def show_report(self) -> None:
        """Shows the pick report: for a while, unless the skipper had chosen its page."""
        if self.display.page != "info" or self._back_to_ahead.isActive():
            self._back_to_ahead.start(_REPORT_SHOWN_MS)
        self.display.show_page("info")

    # What it shows

    def _take_size(self) -> None:
        self.map.set_dpi(_DPI * self.look.unit)
        sheet = touch.style_sheet(max(self.look.unit, 1))
        for page in (self.settings, self._send_page):
            if page.styleSheet() != sheet:
                page.setStyleSheet(sheet)

    def _refresh_pages(self, situation: Situation, snapshot: Snapshot) -> None:
        page, keys = self.display.page, self.display.keys
        self.ahead.write(snapshot, situation.selected_mmsi, situation.transponder_status)
        if page == "settings":
            self.settings.list_gauges(gauge_choices(snapshot))
        keys["ahead"].show_badge("" if page == "ahead" else countdown(snapshot))
        keys["traffic"].show_badge(str(situation.unread_texts or ""))

    def _show_alarms(self, alarms: Sequence[Alarm]) -> None:
        is_new = self.alarm_bar.show_alarms(alarms)
        open_list = QApplication.activePopupWidget()
        if is_new and open_list:
            open_list.close()  # it would take the Space or the tap that is meant for the alarm

    def _refresh_overlay(self, situation: Situation, snapshot: Snapshot) -> None:
        notices = [*situation.notices, *self._messages.recent()]
        if not situation.has_feed:
            notices.append(tr("No feed is running"))
        if not situation.has_chart:
            notices.append(tr("No chart covers this map."))
        if self.overlay.ruler and not self.overlay.ruler.reading(self._own_place):
            notices.append(tr("Ruler: tap a place on the chart"))
        before = replace(self.overlay)
        self.overlay.notices = notices
        self.overlay.lost = self._why_no_position(situation, snapshot)
        self.overlay.covered_pixels = self.alarm_bar.height() if self.alarm_bar.alarm else 0
        if self.overlay != before:
            self.map.update()

    def _why_no_position(self, situation: Situation, snapshot: Snapshot) -> str:
        if situation.is_frozen:
            return tr("DISPLAY NOT UPDATED")
        if snapshot.own is None:
            return tr("NO OWN POSITION")
        return "" if self._own_place else tr("OWN POSITION LOST")

    def _paint_over(self, painter: QPainter, viewport: Viewport) -> None:
        own = usable_own(self.map.shown.snapshot) if self.map.shown else None
        self.overlay.paint(painter, viewport, own, self.map.range_m)

    def _canvas_centre(self) -> LonLat:
        view = Viewport.of(self._canvas.mapSettings())
        return view.lon, view.lat

    def _rest_with_canvas(self) -> None:
        self.map.rest_at(*self._canvas_centre())

    def _leave_report(self) -> None:
        if self.display.page == "info":
            self.display.show_page("ahead")

    # What its keys and taps do

    def _commands(self) -> dict[str, Callable[[], object]]:
        commands: dict[str, Callable[[], object]] = {
            "nearer": partial(self._zoom, -1),
            "farther": partial(self._zoom, 1),
            "follow": self.map.follow,
            "orientation": self._turn_map,
            "ruler": self._switch_ruler,
            "dimmer": partial(self._brighten, -1),
            "brighter": partial(self._brighten, 1),
            "leave": self.leave_wanted.emit,
            "acknowledge": self.alarm_bar.acknowledge,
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
        range_m = ranges[max(0, min(len(ranges) - 1, ranges.index(self.map.range_m) + steps))]
        settings.RANGE_M.set(range_m)
        self.map.set_range(range_m)

    def _turn_map(self) -> None:
        orientation = ORIENTATIONS[(ORIENTATIONS.index(self.map.orientation) + 1) % len(ORIENTATIONS)]
        settings.ORIENTATION.set(orientation)
        self.map.set_orientation(orientation)

    def _brighten(self, steps: int) -> None:
        setting = settings.BRILLIANCE[self.look.palette]
        least, most = setting.limits
        setting.set(max(least, min(most, round(setting.get() + steps * _BRILLIANCE_STEP, 2))))
        self.display.set_brilliance(setting.get())

    def _switch_ruler(self) -> None:
        self.overlay.ruler = None if self.overlay.ruler else Ruler()
        self.map.update()

    def _dismiss(self) -> None:
        self.overlay.ruler = None
        self.map.update()
        self._picking.cancel()
        self.vessel_chosen.emit(None)
        self.display.show_page("ahead")

    def _mark_ship(self) -> None:
        if self._own_place:
            self.marks.add(*self._own_place)
        else:
            self._messages.info(tr("There is no own position to mark."))

    def _mark_chart(self) -> None:
        self._picking.ask_for_click(tr("Tap the place of the mark"), self.marks.add)

    def _tapped(self, lon: float, lat: float) -> None:
        """A tap answers an open question; or else it measures, chooses an own mark, or picks."""
        self.display.setFocus()
        is_answer = self._picking.is_asking
        if not is_answer and self.overlay.ruler:
            self.overlay.ruler.tap(lon, lat)
            self.map.update()
        elif not is_answer and (key := self._mark_at(lon, lat)):
            self.marks.choose(key)
            self.display.show_page("mark")
        else:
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
