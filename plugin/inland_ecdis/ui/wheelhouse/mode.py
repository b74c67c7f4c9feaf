"""Wheelhouse mode, from entering to leaving: what its keys and taps do, and what it is told to show."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QLineF, QTimer

from inland_ecdis.chart.geodesy import LonLat
from inland_ecdis.feeds.watch import Update
from inland_ecdis.language import tr
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.following import ORIENTATIONS, RINGS_M, usable_own
from inland_ecdis.portrayal.sight import Sight
from inland_ecdis.traffic.particulars import Particulars
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import settings
from inland_ecdis.ui.shown_traffic import FROZEN_S
from inland_ecdis.ui.wheelhouse import overlay, readings, remembered
from inland_ecdis.ui.wheelhouse.ahead_page import AheadPage, Draughts
from inland_ecdis.ui.wheelhouse.alarm_bar import AlarmBar
from inland_ecdis.ui.wheelhouse.display import WheelhouseDisplay
from inland_ecdis.ui.wheelhouse.full_screen import FullScreen
from inland_ecdis.ui.wheelhouse.look import Brush, Look
from inland_ecdis.ui.wheelhouse.marks_page import MarksPage
from inland_ecdis.ui.wheelhouse.moving_map import MovingMap
from inland_ecdis.ui.wheelhouse.ruler import Ruler

if TYPE_CHECKING:
    from inland_ecdis.ui.workspace import Workspace

_FINGER_MM = 5.0
_BRILLIANCE_STEP = 0.1
_REPORT_SHOWN_MS = 30_000  # a stray tap must not hide the meetings for good
_DPI = 110  # at 1280x800; larger than life, to be read from afar


class WheelhouseMode:
    def __init__(self, iface: Any, workspace: Workspace) -> None:
        self._workspace = workspace
        self.notices: list[str] = []
        self._lost = ""
        self.ruler: Ruler | None = None
        self.look = Look(workspace.display.palette)
        self._range_m = min(RINGS_M, key=lambda each: abs(each - remembered.RANGE_M.get()))
        view = workspace.map.view()
        place = (view.lon, view.lat)
        self.map = MovingMap(iface.mapCanvas(), workspace.display, remembered.ORIENTATION.get(), self._range_m, place)
        self.alarm_bar = AlarmBar(self.map, self.look, workspace.alarms.acknowledge)
        self.display = WheelhouseDisplay(iface.mainWindow(), self.look, self.map, self._commands())
        self.ahead = AheadPage(self.look)
        self.marks = MarksPage(self.look, workspace.marks, self._mark_ship, self._mark_chart)
        self._borrowed: dict[str, Any] = {
            "traffic": workspace.panel,
            "info": workspace.report,
            "send": workspace.transponder,
        }
        pages = {
            "ahead": self.ahead,
            "mark": self.marks,
            **{name: dock.widget() for name, dock in self._borrowed.items()},
        }
        for name, page in pages.items():
            self.display.add_page(name, page)
        self._back_to_ahead = QTimer(self.display)
        self._back_to_ahead.setSingleShot(True)
        self._back_to_ahead.timeout.connect(self._leave_report)

        self.display.resized = lambda: self.map.set_dpi(_DPI * self.look.unit)
        self.map.paint_over = self._paint_over
        self.map.tapped.connect(self._tapped)
        self.map.zoomed.connect(self._zoom)
        self.map.view_changed.connect(workspace.traffic.lay_out)
        self.ahead.vessel_tapped.connect(workspace.select)
        self.marks.show_wanted.connect(self.map.look_at)
        workspace.map.canvas.extentsChanged.connect(self._rest_with_canvas)
        self.display.show_page("ahead")
        self.apply_settings()
        self._screen = FullScreen(iface, self.display, workspace.leave_wheelhouse)
        workspace.traffic.show_on(self.map)

    def close(self) -> None:
        self._back_to_ahead.stop()
        self._workspace.map.canvas.extentsChanged.disconnect(self._rest_with_canvas)
        self.map.release()
        for name, dock in self._borrowed.items():
            dock.setWidget(self.display.take_page(name))
            dock.widget().show()
        self._screen.restore()
        self._workspace.traffic.show_on(None)
        self.display.deleteLater()

    def apply_settings(self) -> None:
        display = self._workspace.display
        self.look.palette = display.palette
        self.map.set_display(display)
        self.display.arrange()
        self.display.set_brilliance(remembered.BRILLIANCE[display.palette].get())
        for name in (*settings.PALETTE.among, *settings.DENSITY.among):
            self.display.keys[name].light(name in (display.palette, display.density))

    def refresh(self, notices: list[str]) -> None:
        workspace, update = self._workspace, self._latest()
        snapshot = update.snapshot if update else Snapshot()
        self._keep_charts_in_project()
        self.notices, self._lost = notices + workspace.messages.recent(), self._why_no_position(snapshot)
        if self.ruler and not self.ruler.reading(self._own_place()):
            self.notices.append(tr("Ruler: tap a place on the chart"))
        self.display.own_strip.write(readings.own_readings(snapshot, update.statuses if update else ()))
        chosen = self._range_m, self.map.orientation, self.map.aim.up_from
        self.display.display_strip.write(
            readings.display_readings(workspace.display, *chosen, workspace.level.source, snapshot.time)
        )
        self.ahead.write(snapshot, workspace.traffic.selected, self._draughts(), workspace.transponder.status_line())
        self.alarm_bar.show_alarms(workspace.alarms.alarms)
        self.display.keys["follow"].light(self.map.follows)
        self.display.keys["ruler"].light(self.ruler is not None)
        self.display.keep_up()
        self.map.update()

    def show_report(self) -> None:
        if self.display.page != "info" or self._back_to_ahead.isActive():
            self._back_to_ahead.start(_REPORT_SHOWN_MS)
        self.display.show_page("info")

    def _commands(self) -> dict[str, Callable[[], object]]:
        workspace = self._workspace
        commands: dict[str, Callable[[], object]] = {
            "nearer": partial(self._zoom, -1),
            "farther": partial(self._zoom, 1),
            "follow": self.map.follow,
            "orientation": self._turn_map,
            "ruler": self._switch_ruler,
            "dimmer": partial(self._brighten, -1),
            "brighter": partial(self._brighten, 1),
            "feeds": partial(self._open_dialog, "list_feeds"),
            "settings": partial(self._open_dialog, "settings"),
            "leave": workspace.leave_wheelhouse,
            "acknowledge": self.alarm_bar.acknowledge,
            "mark_ship": self._mark_ship,
            "dismiss": self._dismiss,
        }
        for name in (*settings.PALETTE.among, *settings.DENSITY.among):
            commands[name] = workspace.toolbar.actions[name].trigger
        return commands

    def _open_dialog(self, action: str) -> None:
        self._workspace.dark_panels.set_palette(self.look.palette)
        self._workspace.toolbar.actions[action].trigger()

    def _latest(self) -> Update | None:
        """Straight from the watch, so that no reading waits for the map. None once the pictures have stopped coming."""
        watch = self._workspace.feeds.watch
        return watch.latest if watch and time.monotonic() - watch.latest.made <= FROZEN_S else None

    def _snapshot(self) -> Snapshot:
        return update.snapshot if (update := self._latest()) else Snapshot()

    def _draughts(self) -> Draughts:
        """What was entered counts only for the user's own ship. Of two figures, the greater is the safe one."""
        workspace = self._workspace
        snapshot, entered = self._snapshot(), workspace.transponder
        known = snapshot.own.vessel.particulars if snapshot.own else Particulars()
        figures = [(known.air_draught_m, known.draught_m)]
        if snapshot.reference_is_own_ship:
            figures.append((entered.air_draught_m, entered.draught_m))
        air_m, water_m = (max(filter(None, each), default=None) for each in zip(*figures))
        return Draughts(air_m, water_m, workspace.display.water_level_m)

    def _keep_charts_in_project(self) -> None:
        """There is no layer tree here from which to bring them back."""
        charts = self._workspace.charts
        if charts.cells and not (charts.layers or charts.background.busy):
            charts.cells = []  # so that a library which no longer opens is tried only once
            charts.open(charts.library)

    def _rest_with_canvas(self) -> None:
        view = self._workspace.map.view()
        self.map.rest_at(view.lon, view.lat)

    def _own_place(self) -> LonLat | None:
        own = usable_own(self._snapshot())
        return (own.fix.lon, own.fix.lat) if own else None

    def _why_no_position(self, snapshot: Snapshot) -> str:
        if self._workspace.traffic.frozen:
            return tr("DISPLAY NOT UPDATED")
        if snapshot.own is None:
            return tr("NO OWN POSITION")
        if usable_own(snapshot) is None:
            return tr("OWN POSITION LOST")
        return ""

    def _paint_over(self, painter: Any, sight: Sight) -> None:
        look = self.look
        brush = Brush(look, painter, sight.width / look.unit, sight.height / look.unit)
        own = usable_own(self.map.shown.snapshot) if self.map.shown and not self._lost else None
        if own:
            overlay.rings(brush, sight, own, self._range_m)
        if self.ruler:
            overlay.ruler(brush, sight, self.ruler, (own.fix.lon, own.fix.lat) if own else None)
        if self._lost:
            overlay.lost_position(brush, self._lost)
        overlay.north_arrow(brush, sight)
        astern = self.map.rect().adjusted(0, 0, 0, -self.alarm_bar.height() * self.alarm_bar.isVisible())
        margins.paint_notices(painter, astern, sight.view(), look.palette, self.notices, from_foot=True)

    def _zoom(self, steps: int) -> None:
        ranges = list(RINGS_M)
        self._range_m = ranges[max(0, min(len(ranges) - 1, ranges.index(self._range_m) + steps))]
        remembered.RANGE_M.set(self._range_m)
        self.map.set_range(self._range_m)

    def _turn_map(self) -> None:
        orientation = ORIENTATIONS[(ORIENTATIONS.index(self.map.orientation) + 1) % len(ORIENTATIONS)]
        remembered.ORIENTATION.set(orientation)
        self.map.set_orientation(orientation)

    def _brighten(self, steps: int) -> None:
        setting = remembered.BRILLIANCE[self.look.palette]
        least, most = setting.limits
        setting.set(max(least, min(most, round(setting.get() + steps * _BRILLIANCE_STEP, 2))))
        self.display.set_brilliance(setting.get())

    def _switch_ruler(self) -> None:
        self.ruler = None if self.ruler else Ruler()

    def _dismiss(self) -> None:
        self.ruler = None
        self._workspace.dismiss()
        self.display.show_page("ahead")

    def _leave_report(self) -> None:
        if self.display.page == "info":
            self.display.show_page("ahead")

    def _mark_ship(self) -> None:
        if place := self._own_place():
            self.marks.add(*place)
        else:
            self._workspace.messages.info(tr("There is no own position to mark."))

    def _mark_chart(self) -> None:
        self._workspace.picking.ask_for_click(tr("Tap the place of the mark"), self.marks.add)

    def _tapped(self, lon: float, lat: float) -> None:
        self.display.setFocus()
        picking, sight = self._workspace.picking, self.map.sight
        if self.ruler and not picking.prompt:
            self.ruler.tap(lon, lat)
            return
        for mark in [] if picking.prompt else self._workspace.marks.marks:
            apart = QLineF(sight.pixel_of(lon, lat), sight.pixel_of(mark.lon, mark.lat)).length()
            if apart < _FINGER_MM / 2 * sight.dpi / 25.4:
                self.marks.choose(mark.key)
                self.display.show_page("mark")
                return
        picking.click(lon, lat, self.map.shown.snapshot if self.map.shown else Snapshot(), sight.view(), _FINGER_MM)
