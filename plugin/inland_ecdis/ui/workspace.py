"""Assembles the window. Only this module knows all its parts, and none of them knows this module."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsGui
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QDialog

from inland_ecdis import settings
from inland_ecdis.base import demo
from inland_ecdis.base.language import tr
from inland_ecdis.chart.importer import ChartImportResult
from inland_ecdis.chart.origins import Download
from inland_ecdis.feeds.replay.archive_feed import ArchiveFeed
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.view.framing import main_bounds_of
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import notices, project
from inland_ecdis.ui.alarms.shown_alarms import ShownAlarms
from inland_ecdis.ui.archive.archiving import Archiving
from inland_ecdis.ui.archive.browser.panel import ArchivePanel
from inland_ecdis.ui.archive.import_dialog import ImportDialog
from inland_ecdis.ui.archive.results import ArchiveMoment, select_result_at
from inland_ecdis.ui.archive.shown_archive import ShownArchive
from inland_ecdis.ui.charts.chart_downloads import ChartDownloads
from inland_ecdis.ui.charts.chart_list import ChartList
from inland_ecdis.ui.charts.download_page import DownloadDialog
from inland_ecdis.ui.charts.gauge_correction import GaugeCorrection, gauge_choices
from inland_ecdis.ui.charts.pick_report import PickReport
from inland_ecdis.ui.charts.pick_tool import PickTool
from inland_ecdis.ui.charts.picking import Picking
from inland_ecdis.ui.charts.shown_basemap import ShownBasemap
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.export.frame_export import FrameExport
from inland_ecdis.ui.export.map_exports import MapExports
from inland_ecdis.ui.feeds import feed_dialogs
from inland_ecdis.ui.feeds.feed_list import FeedList
from inland_ecdis.ui.feeds.running_demo import RunningDemo
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.layer_order import LayerOrder
from inland_ecdis.ui.map_view import MapView
from inland_ecdis.ui.sources.chosen_sources import ChosenSources
from inland_ecdis.ui.sources.source_list import SourceList
from inland_ecdis.ui.toolbar import Toolbar
from inland_ecdis.ui.traffic.shown_marks import ShownMarks
from inland_ecdis.ui.traffic.shown_traffic import ShownTraffic
from inland_ecdis.ui.traffic.traffic_panel import TrafficPanel
from inland_ecdis.ui.transponder.own_ship_panel import OwnShipPanel
from inland_ecdis.ui.transponder.panel import TransponderPanel
from inland_ecdis.ui.wheelhouse.mode import WheelhouseMode
from inland_ecdis.ui.wheelhouse.situation import Situation
from inland_ecdis.ui.widgets.messages import Messages
from inland_ecdis.ui.widgets.panel_colours import DarkPanels

_PICK_MM = 3.0
_MOMENT_RANGE_M = 400
_REFRESH_MS = 250


class Workspace:
    """Makes the parts, gives each what it needs, and passes on what one signals to those that it concerns."""

    def __init__(self, iface: QgisInterface, toolbar: Toolbar) -> None:
        self._iface, self._toolbar = iface, toolbar
        self._reference_mmsi: int | None = None  # of the vessel that is seen from, in place of the own ship
        self._must_find_traffic = False  # a feed has started, and the map has not yet gone to its vessels
        self.display = settings.display()
        self.wheelhouse: WheelhouseMode | None = None
        self.import_dialog: ImportDialog | None = None

        window, canvas = iface.mainWindow(), iface.mapCanvas()
        self.messages = Messages(iface.messageBar())
        self.map = MapView(canvas, self.display)
        self.dark_panels = DarkPanels()
        self.charts = ShownCharts(self.messages, self.display)
        self.basemap = ShownBasemap(window, self.display.palette)
        self.layer_order = LayerOrder()
        self.chart_list = ChartList(window, self.charts, self.map)
        self.downloads = ChartDownloads(self.charts, self.messages)
        self.download_dialog = DownloadDialog(window, self.downloads)
        self.level = GaugeCorrection()
        self.report = PickReport()
        self.picking = Picking(self.charts, self.report, self.messages)
        self.tool = PickTool(canvas, toolbar.actions["pick"])
        self.feeds = RunningFeeds(self.messages)
        self.feed_list = FeedList(window, self.feeds)
        self.sources = ChosenSources(self.feeds, self.messages)
        self.source_list = SourceList(window, self.sources, self.feeds, self.charts)
        self.demo = RunningDemo(self.charts, self.feeds)
        self.archive = ShownArchive(canvas, self.feeds, self.messages)
        self.archive_panel = ArchivePanel(self.messages)
        self.archiving = Archiving(self.feeds, self.messages)
        self.traffic = ShownTraffic(self.map, self.messages, self.display)
        self.panel = TrafficPanel(toolbar.first_steps())
        self.marks = ShownMarks(self.messages, self.display.palette)
        self.alarms = ShownAlarms(canvas)
        self.transponder = TransponderPanel(self.feeds, self.charts, self.picking.ask_for_click)
        self.own_ship = OwnShipPanel(self.transponder.conversation.ship)
        self.maps = MapExports(iface, self.messages, self.charts, self.traffic)
        self.frames = FrameExport(canvas, self.messages, self.charts, self.traffic)

        self._docks = (self.panel, self.report, self.transponder, self.own_ship, self.archive_panel)
        for dock in self._docks:
            iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
            dock.hide()  # one above the other, they would make the window higher than a small screen
        for dock in self._docks[1:]:
            window.tabifyDockWidget(self.panel, dock)
        self.panel.show()
        self._connect_parts()
        self.dark_panels.set_palette(self.display.palette)
        self._timer = QTimer(self.panel)
        self._timer.timeout.connect(self._refresh)
        self._timer.start(_REFRESH_MS)
        self._after_first_command = QTimer(self.panel, singleShot=True)  # which may open other charts
        self._after_first_command.timeout.connect(self.sources.apply)
        self._after_first_command.start(0)

    def _connect_parts(self) -> None:
        QgsProject.instance().layerWillBeRemoved[str].connect(project.before_removal)
        self.layer_order.settled.connect(self.basemap.refresh)
        self.charts.changed.connect(self.apply_settings)
        self.charts.changed.connect(self._open_marks)
        self.charts.surroundings_changed.connect(self._configure_feeds)
        self.chart_list.import_wanted.connect(self.import_charts)
        self.chart_list.download_wanted.connect(self.download_dialog.choose)
        self.chart_list.update_wanted.connect(self.download_dialog.update_charts)
        self.downloads.import_wanted.connect(self.import_charts)
        self.feeds.tracker_changed.connect(self._follow_feeds)
        self.sources.changed.connect(self._follow_sources)
        self.source_list.areas.saved.connect(self.apply_settings)
        QgsGui.instance().optionsChanged.connect(self.sources.apply)
        self.demo.started.connect(self._look_at_demo)
        self.archive.frames_wanted.connect(self._toolbar.actions["export_frames"].trigger)
        self.archive.moment_shown.connect(self._look_at_moment)
        self.archive.changed.connect(self.archive_panel.show_archive)
        self.archive_panel.moment_wanted.connect(self.archive.show_result)
        self.archive_panel.import_taken_back.connect(self.archive.read_again)
        self.archive_panel.trips.shown.connect(self.map.look_over)
        self.traffic.updated.connect(self._show_update)
        self.traffic.selected_on_map.connect(self.select)
        self.panel.targets.chosen.connect(self.select)
        self.panel.targets.opened.connect(self._go_to_vessel)
        self.panel.reference_chosen.connect(self.see_from)
        self.panel.fairway.place_wanted.connect(self.picking.ask_for_place)
        self.panel.fairway.offer.changed.connect(self.apply_settings)
        self.picking.asked.connect(self._await_click)
        self.picking.vessel_picked.connect(self.select)
        self.picking.vessel_picked.connect(lambda: self._show_panel())
        self.picking.gauge_picked.connect(self._plot_gauge)
        self.picking.object_picked.connect(self._show_report)
        self.own_ship.changed.connect(self._configure_feeds)
        self.tool.picked.connect(self._pick)
        self.tool.dismissed.connect(self.picking.cancel)
        self.tool.dismissed.connect(lambda: self.select(None))

    def close(self) -> None:
        self._timer.stop()
        self._after_first_command.stop()
        QgsGui.instance().optionsChanged.disconnect(self.sources.apply)
        self.leave_wheelhouse()
        self.layer_order.close()
        self.basemap.menu.deleteLater()
        self.map.end_drawing()  # the retired styles go with the plugin
        self.transponder.shut_down()
        self.feeds.close()
        self.archive.close()
        self.archive_panel.shut_down()
        if self.import_dialog:
            self.import_dialog.shut_down()
        self.archiving.close()
        for part in (self.charts, self.maps, self.marks, self.alarms, self.map, self.dark_panels):
            part.close()
        self.downloads.close()
        self.download_dialog.hide()
        QgsProject.instance().layerWillBeRemoved[str].disconnect(project.before_removal)
        self.map.canvas.unsetMapTool(self.tool)
        self.chart_list.hide()
        self.feed_list.hide()
        self.source_list.hide()
        for dock in self._docks:
            self._iface.removeDockWidget(dock)
        for part in (*self._docks, self.chart_list, self.download_dialog, self.feed_list, self.source_list, self.tool):
            part.deleteLater()

    # What the plugin and the toolbar ask for

    def run(self, command: str) -> None:
        """Does what the toolbar's action of this name stands for."""
        window = self._iface.mainWindow()
        commands: dict[str, Callable[[], None]] = {
            "download_charts": self.download_dialog.choose,
            "update_charts": self.download_dialog.update_charts,
            "import_folder": self.chart_list.ask_for_folder,
            "list_charts": self._list_charts,
            "connect": lambda: feed_dialogs.ask_and_connect(window, self.feeds),
            "list_feeds": lambda: _bring_up(self.feed_list),
            "list_sources": self._list_sources,
            "replay": lambda: feed_dialogs.ask_and_replay(window, self.feeds),
            "import_logs": self._import_logs,
            "open_archive": self.archive.ask_and_open,
            "stop_feed": self._stop_feeds,
            "enter_wheelhouse": self.enter_wheelhouse,
            "show_transponder": lambda: self.transponder.setUserVisible(True),
            "show_own_ship": lambda: self.own_ship.setUserVisible(True),
            "show_panel": self._show_panel,
            "go_to_own_ship": self._go_to_own_ship,
            "pick": self.tool.use,
            "print_layout": lambda: self.maps.print_layout(self._picture_notices(self.map.view())),
            "export_map": lambda: self.charts.read_whole_waterways(self.map.view(), self._export_map),
            "export_frames": lambda: self.frames.export_frames(self.archive.feed, self.feeds.options),
            "export_film": lambda: self.frames.export_film(self.archive.feed, self.feeds.options),
            "choose_background": lambda: self.basemap.menu.popup(QCursor.pos()),
            "demo": self.demo.start,
        }
        with self.messages.showing_errors():
            commands[command]()

    def start_saved_feeds(self) -> None:
        if settings.START_IN_WHEELHOUSE.get():
            self.enter_wheelhouse()
        for feed in self.feeds.saved:
            if feed.starts_with_qgis:
                self.feeds.start(feed)

    def take_over_project(self) -> None:
        self.traffic.renew_layers()
        self.charts.open_library_of_project()
        self.archive.open_that_of_project()
        self.basemap.refresh()

    def apply_settings(self) -> None:
        self._toolbar.show_settings()
        self.archiving.apply_settings()
        self.level.apply_settings()
        self.level.follow(self.snapshot())
        self._apply_display()
        self._configure_feeds()
        self.charts.apply_settings()

    def _configure_feeds(self) -> None:
        self.feeds.configure(self._reference_mmsi, self.charts.surroundings, self._fit_settings())

    def _fit_settings(self, others: FitSettings | None = None) -> FitSettings:
        return self.own_ship.fit_settings(seen_from_own_ship=self.snapshot().reference_is_own_ship, others=others)

    def _apply_display(self) -> None:
        self.map.end_drawing()  # QGIS can crash if a style is replaced under a drawing
        self.display = settings.display()
        if self.level.offset_m is not None:
            self.display = replace(self.display, water_level_m=self.level.offset_m)
        self.basemap.set_palette(self.display.palette)
        self.marks.set_palette(self.display.palette)
        self.alarms.set_palette(self.display.palette)
        if not self.wheelhouse:  # it is slow, and what is covered can wait
            self.dark_panels.set_palette(self.display.palette)
        with self.messages.showing_errors():
            for part in (self.charts, self.traffic, self.map):
                part.set_display(self.display)
        if self.wheelhouse:
            self.wheelhouse.set_display(self.display)

    # The charts

    def import_charts(self, paths: list[Path | Download]) -> None:
        self.demo.end()
        self.charts.open(self.charts.own_library(), paths, self._look_at_import)

    def _look_at_import(self, result: ChartImportResult) -> None:
        names = result.imported + result.unchanged
        if cells := [cell for cell in self.charts.cells if cell.name in names]:
            if not self.snapshot().own:  # a skipper under way keeps the view
                self.map.look_over(main_bounds_of(cells))
            self.tool.use()
            if not (result.errors or result.warnings):
                self.messages.info(result.summary())

    def _export_map(self) -> None:
        self.maps.export_map(self._picture_notices(self.map.view()))

    def _list_charts(self) -> None:
        self.demo.end()
        self._show_own_charts()
        _bring_up(self.chart_list)

    def _show_own_charts(self) -> None:
        if not self.charts.layers or self.charts.shows_demo:
            self.charts.open(self.charts.own_library(), then=lambda _: self._look_at_charts())

    def _look_at_charts(self) -> None:
        """Moves the map to the charts, unless it shows one already or has gone to the traffic."""
        shows_no_chart = self.map.is_in_degrees or not self.charts.cells_in(self.map.view())
        if self.charts.cells and shows_no_chart and (self._must_find_traffic or not self.feeds.has_traffic):
            self.map.look_over(main_bounds_of(self.charts.cells))

    def _open_marks(self) -> None:
        self.marks.open(self.charts.data_file(self.charts.library, "own-marks.json"))

    def _await_click(self) -> None:
        if not self.wheelhouse:
            self.tool.use()
            self.map.canvas.setFocus()

    def _pick(self, lon: float, lat: float) -> None:
        if self.picking.is_asking or self.feeds.live or not select_result_at(self.map.canvas, lon, lat):
            self.picking.click(lon, lat, self.snapshot(), self.map.view(), _PICK_MM)

    def _plot_gauge(self, gauge: Gauge) -> None:
        self.panel.tabs.setCurrentWidget(self.panel.fairway)
        if self.wheelhouse:
            self.wheelhouse.screen.show_page("traffic")
        self._show_panel()
        self.panel.fairway.plot_gauge(self.snapshot(), gauge)

    def _show_report(self) -> None:
        if self.wheelhouse:
            self.wheelhouse.show_report()
        else:
            self.report.setUserVisible(True)

    # The traffic

    def snapshot(self) -> Snapshot:
        return self.traffic.update.snapshot if self.traffic.update else Snapshot()

    def heard_gauges(self) -> dict[str, str]:
        return gauge_choices(self.snapshot())

    def select(self, mmsi: int | None) -> None:
        self.traffic.select(mmsi)
        self.panel.select(mmsi)

    def see_from(self, mmsi: int | None) -> None:
        self._reference_mmsi = mmsi
        self.select(None)
        self._configure_feeds()

    def _follow_feeds(self) -> None:
        """Begins a new traffic picture, or ends the last."""
        self.see_from(None)
        self.picking.cancel()
        self._must_find_traffic = self.feeds.has_traffic and not self.demo.plays
        self.panel.begin(self.feeds.replay, has_traffic=self.feeds.has_traffic)
        is_archive = isinstance(self.feeds.replay, ArchiveFeed)
        if self._must_find_traffic and not (is_archive and self.charts.background.busy):  # with a project's charts
            self._show_own_charts()
        # An archive's alarms would come and go with every step.
        self.alarms.follow(None if is_archive else self.feeds.tracker, live=self.feeds.replay is None)
        self.traffic.show(self.feeds.tracker)
        if self.feeds.has_traffic:
            self._show_panel()
            self.tool.use()

    def _import_logs(self) -> None:
        if not self.import_dialog:
            self.import_dialog = ImportDialog(self._iface.mainWindow(), self.messages)
            self.import_dialog.imported.connect(self.archive.read_again)
            self.import_dialog.archive_wanted.connect(lambda choice: self.archive.show_result(ArchiveMoment(choice)))
        _bring_up(self.import_dialog)

    def _stop_feeds(self) -> None:
        self.feeds.stop_all()
        self._follow_sources()

    def _list_sources(self) -> None:
        if not (self.feeds.has_traffic or self.charts.background.busy):
            self._show_own_charts()  # their countries are offered first
        _bring_up(self.source_list)

    def _follow_sources(self) -> None:
        """Levels and notices are placed on the charts, so those must be open."""
        if self.feeds.sources.is_on and not (self.feeds.has_traffic or self.charts.background.busy):
            self._show_own_charts()

    def _show_update(self) -> None:
        update, snapshot = self.traffic.update, self.snapshot()
        self._toolbar.show_feed(running=self.feeds.has_traffic)
        self.panel.show_update(update)
        self.archive_panel.timeline.show_instant(snapshot.time)
        self.charts.yield_to(snapshot)
        if self.level.follow(snapshot):
            self._apply_display()
        if hint := self.level.take_hint():
            self.messages.info(hint)
        self.demo.repeat_at_its_end()
        self.own_ship.lend_lowered(demo.LOWERED_AIR_DRAUGHT_M if self.demo.plays else None)
        if self._must_find_traffic and (snapshot.own or snapshot.vessels) and not self.charts.background.busy:
            self._must_find_traffic = False
            self.map.find_traffic(snapshot, self.charts.cells)

    def _show_panel(self) -> None:
        if not self.wheelhouse:
            self.panel.setUserVisible(True)

    def _look_at_moment(self, moment: ArchiveMoment) -> None:
        if moment.time is not None:
            self._must_find_traffic = False
            self.see_from(moment.seen_from)
            self.select(moment.other)
        else:
            self.archive_panel.raise_()
        if moment.place:
            self.map.look_at(*moment.place, _MOMENT_RANGE_M)

    def _look_at_demo(self) -> None:
        self.select(demo.ONCOMING_MMSI)
        QCoreApplication.sendPostedEvents()  # the panel takes its room before the map is fitted
        self.map.look_over(demo.WINDOW_BOUNDS)

    def _go_to_own_ship(self) -> None:
        if own := self.snapshot().own:
            self.map.centre_on(own.fix.lon, own.fix.lat)
        else:
            self.messages.info(tr("There is no own position. Select a vessel and choose See from Selected."))

    def _go_to_vessel(self, mmsi: int | None) -> None:
        snapshot = self.snapshot()
        index = snapshot.index_of.get(mmsi)
        if index is not None:
            look_at = self.wheelhouse.map.look_at if self.wheelhouse else self.map.centre_on
            look_at(float(snapshot.lon[index]), float(snapshot.lat[index]))

    # The wheelhouse

    def enter_wheelhouse(self) -> None:
        """Covers the window. If no feed runs, it opens the user's charts and starts the feeds of last time."""
        if self.wheelhouse:
            return
        self.feed_list.hide()
        self.source_list.hide()
        self.download_dialog.hide()
        self.select(None)  # or that vessel would be open in place of the river ahead
        lenders = {
            "traffic": self.panel,
            "info": self.report,
            "send": self.transponder,
            "ship": self.own_ship,
            "feeds": self.feed_list,
            "sources": self.source_list,
        }
        self.wheelhouse = WheelhouseMode(
            self._iface,
            self.display,
            self.alarms,
            self.marks,
            self.picking,
            self.messages,
            self.charts,
            self.downloads,
            self.feeds,
            self.own_ship,
            lenders,
        )
        self.wheelhouse.leave_wanted.connect(self.leave_wheelhouse)
        self.wheelhouse.settings_changed.connect(self.apply_settings)
        self.wheelhouse.lowering_wanted.connect(self._lower_wheelhouse)
        self.wheelhouse.charts.import_wanted.connect(self.import_charts)
        self.wheelhouse.vessel_chosen.connect(self.select)
        self.wheelhouse.map.view_changed.connect(self.traffic.lay_out)
        self.traffic.show_on(self.wheelhouse.map)
        if not self.feeds.has_traffic:
            self._show_own_charts()
            self.feeds.start_last()
        self._open_marks()
        self._refresh()

    def leave_wheelhouse(self) -> None:
        if wheelhouse := self.wheelhouse:
            self.wheelhouse = None
            self.dark_panels.set_palette(self.display.palette)
            wheelhouse.close()
            self.traffic.show_on(None)
            if self.snapshot().own:
                self._go_to_own_ship()

    def _lower_wheelhouse(self, is_lowered: bool) -> None:
        """Without a lowered air draught, it opens the page on which that is entered."""
        self.own_ship.set_lowered(is_lowered)
        if self.own_ship.is_lowered != is_lowered:
            self.messages.info(tr("First enter the air draught with the wheelhouse down"))
        if self.wheelhouse:
            self.wheelhouse.screen.show_page("ahead" if self.own_ship.is_lowered == is_lowered else "ship")

    def _situation(self, view: Viewport) -> Situation:
        lines = self._window_notices(view, over_scale="")  # it is expected at the close ranges
        if not self.feeds.tracker:
            lines.insert(0, tr("No feed is running"))
        return Situation(
            update=self.traffic.latest,
            display=self.display,
            alarms=self.alarms.alarms,
            history=self.alarms.history,
            notices=list(dict.fromkeys(filter(None, lines))),
            prompts=[*self.picking.notices(), *self.messages.recent()],
            is_frozen=self.traffic.frozen,
            has_chart=self.charts.background.busy or bool(self.charts.cells_in(view)),
            is_mute=self.alarms.is_mute,
            is_invented=self.demo.plays or self.charts.shows_demo,
            is_lowered=self.own_ship.is_lowered,
            selected=self.traffic.selected,
            unread_texts=self.panel.unread_texts,
            level_gauge=self.level.source,
            level_is_doubtful=bool(self.level.caution),
            over_scale=self._over_scale(view),
            transponder_status=self.transponder.status_line(),
        )

    # Four times a second

    def _refresh(self) -> None:
        self.alarms.refresh()
        self.own_ship.refresh(self.snapshot())
        in_use = self.feeds.options.fit_settings
        if self._fit_settings(in_use) != in_use:  # the transponder too may change a draught
            self._configure_feeds()
        self.charts.follow_library()
        self.charts.read_around(self.wheelhouse.map.viewport if self.wheelhouse else self.map.view(), self.snapshot())
        if self.wheelhouse:
            self.charts.bring_back_layers()  # the wheelhouse has no chart manager to do it with
            self.wheelhouse.refresh(self._situation(self.wheelhouse.map.viewport))
            return
        update, footer = self.traffic.update, ""
        if update or project.layers_of(project.CHART):
            footer = margins.footer(self.display, update.snapshot if update else None, self.basemap.credit)
        bar = self._iface.messageBar()  # it lies over the top of the map
        view = self.map.view()
        lines = notices.shortened([*self.alarms.beside_the_bar(), *self._window_notices(view, self._over_scale(view))])
        self.map.margins.write(lines + self.picking.notices(), footer, bar.height() if bar.isVisible() else 0)

    def _picture_notices(self, view: Viewport) -> list[str]:
        return notices.picture_notices(view, self.charts, self.traffic, self.level, demo_plays=self.demo.plays)

    def _over_scale(self, view: Viewport) -> str:
        return margins.over_scale(self.charts.cells_in(view), view.metres_per_mm)

    def _window_notices(self, view: Viewport, over_scale: str) -> list[str]:
        update = self.traffic.update
        return [
            *self._picture_notices(view),
            *self.alarms.notices(),
            self.charts.caution,
            self.own_ship.notice(),
            update.recording.caution() if update and update.recording else "",
            self.archiving.caution,
            over_scale,
            self.panel.inbox_notice(),
        ]


def _bring_up(dialog: QDialog) -> None:
    dialog.show()
    dialog.raise_()
