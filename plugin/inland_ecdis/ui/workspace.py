"""Ties the window's parts together. The toolbar's commands are its methods."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog

from inland_ecdis import demo
from inland_ecdis.ais.log import Log
from inland_ecdis.chart.importer import Outcome
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.objects import objects_at
from inland_ecdis.errors import InputError
from inland_ecdis.feeds.description import FeedDescription
from inland_ecdis.feeds.feed import ENDED
from inland_ecdis.feeds.replay import ReplayFeed
from inland_ecdis.feeds.watch import Viewpoint
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.frame import main_bounds_of
from inland_ecdis.portrayal.hit import vessel_at
from inland_ecdis.traffic.clicked_places import remember_place
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.time_outs import TimeOuts
from inland_ecdis.ui import feed_dialogs, project, settings
from inland_ecdis.ui.chart_list import ChartList
from inland_ecdis.ui.feed_list import FeedList
from inland_ecdis.ui.map_view import MapView
from inland_ecdis.ui.messages import Messages
from inland_ecdis.ui.notices import notices
from inland_ecdis.ui.pick_report import PickReport
from inland_ecdis.ui.pick_tool import PickTool
from inland_ecdis.ui.running_feeds import RunningFeeds
from inland_ecdis.ui.shown_charts import ShownCharts
from inland_ecdis.ui.shown_traffic import ShownTraffic
from inland_ecdis.ui.toolbar import Toolbar
from inland_ecdis.ui.traffic_panel import TrafficPanel

_PICK_MM = 3.0
_NOTICES_MS = 250


class Workspace:
    def __init__(self, iface: Any, toolbar: Toolbar) -> None:
        self._iface, self._toolbar = iface, toolbar
        self._display = settings.display()
        self._files = self._chosen_files()
        self._reference: int | None = None
        self._to_find_traffic = False
        self._demo: ReplayFeed | None = None
        self._placing: tuple[str, str] | None = None  # the station whose place the next click is

        window = iface.mainWindow()
        self.messages = Messages(iface)
        self.map = MapView(iface.mapCanvas(), self._display)
        self.charts = ShownCharts(self.map, self.messages, self._display)
        self.feeds = RunningFeeds(self.messages, self._viewpoint)
        self.traffic = ShownTraffic(self.map, self.messages, self._display)
        self.panel, self.report = TrafficPanel(toolbar), PickReport()
        self.chart_list = ChartList(window, self.charts, self.map, self.import_folder, self.import_files)
        self.feed_list = FeedList(window, self.feeds)
        self.tool = PickTool(iface.mapCanvas())
        self.tool.setAction(toolbar.actions["pick"])
        for dock in (self.panel, self.report):
            iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        window.tabifyDockWidget(self.panel, self.report)
        self.report.hide()

        QgsProject.instance().layerWillBeRemoved[str].connect(project.before_removal)
        self.charts.changed.connect(self.apply_settings)
        self.feeds.watch_changed.connect(self._follow_feeds)
        self.traffic.updated.connect(self._show_update)
        self.traffic.selected_on_map.connect(self.select)
        self.panel.targets.chosen.connect(self.select)
        self.panel.targets.opened.connect(self._go_to)
        self.panel.reference_chosen.connect(self.see_from)
        self.panel.fairway.place_wanted.connect(self._ask_for_place)
        self.tool.picked.connect(self._picked)
        self.tool.dismissed.connect(self._dismiss)
        self._notices = QTimer(self.panel)
        self._notices.timeout.connect(self._show_notices)
        self._notices.timeout.connect(self.charts.follow_library)
        self._notices.start(_NOTICES_MS)

    def close(self) -> None:
        self._notices.stop()
        self.map.canvas.waitWhileRendering()  # the retired styles go with the plugin
        self.feeds.stop_all()
        self.charts.background.close()
        QgsProject.instance().layerWillBeRemoved[str].disconnect(project.before_removal)
        self.map.canvas.unsetMapTool(self.tool)
        self.chart_list.hide()
        self.feed_list.hide()
        self.map.close()
        for dock in (self.panel, self.report):
            self._iface.removeDockWidget(dock)
        for part in (self.panel, self.report, self.chart_list, self.feed_list, self.tool):
            part.deleteLater()

    # The toolbar's commands

    def import_folder(self) -> None:
        parent = self._iface.mainWindow()
        if folder := QFileDialog.getExistingDirectory(parent, "Import a Folder of Charts", settings.CHART_FOLDER.get()):
            settings.CHART_FOLDER.set(folder)
            self.import_charts([Path(folder)])

    def import_files(self) -> None:
        kinds = "Cells, updates and ZIPs (*.0?? *.zip *.ZIP);;All files (*)"
        files, _ = QFileDialog.getOpenFileNames(
            self.chart_list, "Import Cells or ZIPs", settings.CHART_FOLDER.get(), kinds
        )
        if files:
            settings.CHART_FOLDER.set(str(Path(files[0]).parent))
            self.import_charts([Path(each) for each in files])

    def list_charts(self) -> None:
        self._end_demo()
        self._show_own_charts()
        self.chart_list.show()
        self.chart_list.raise_()

    def connect(self) -> None:
        last = self.feeds.saved[-1] if self.feeds.saved else FeedDescription("tcp")
        if feed := feed_dialogs.ask_for_feed(self._iface.mainWindow(), last, "Connect"):
            self.feeds.save(feed)
            self.feeds.start(feed)

    def list_feeds(self) -> None:
        self.feed_list.show()
        self.feed_list.raise_()

    def replay(self) -> None:
        try:
            if replay := feed_dialogs.ask_for_replay(self._iface.mainWindow()):
                self.feeds.play(replay)
        except InputError as error:
            self.messages.error(str(error))

    def stop_feed(self) -> None:
        self.feeds.stop_all()

    def show_panel(self) -> None:
        self.panel.setUserVisible(True)

    def go_to_own_ship(self) -> None:
        if own := self._snapshot().own:
            self.map.centre_on(own.fix.lon, own.fix.lat)
        else:
            self.messages.info("There is no own position. Select a vessel and choose See from Selected.")

    def pick(self) -> None:
        self.map.canvas.setMapTool(self.tool)
        self._toolbar.actions["pick"].setChecked(True)

    def demo(self) -> None:
        def play(outcome: Outcome) -> None:
            self._demo = ReplayFeed(Log(str(demo.LOG)), "Demo", start=demo.START_TIME)
            self.feeds.play(self._demo)
            self.select(demo.ONCOMING_MMSI)
            QCoreApplication.sendPostedEvents()  # the panel takes its room before the map is fitted
            self.map.look_over(demo.WINDOW_BOUNDS)

        self.feeds.stop_all()
        self.charts.open(self.charts.demo_library, [demo.CELL], play)

    # What the commands lead to

    def start_saved_feeds(self) -> None:
        for feed in self.feeds.saved:
            if feed.starts_with_qgis:
                self.feeds.start(feed)

    def import_charts(self, paths: list[Path]) -> None:
        def show(outcome: Outcome) -> None:
            names = outcome.imported + outcome.unchanged
            if cells := [cell for cell in self.charts.cells if cell.name in names]:
                if not self._snapshot().own:  # a skipper under way keeps the view
                    self.map.look_over(main_bounds_of(cells))
                self.pick()
                if not (outcome.errors or outcome.warnings):
                    self.messages.info(outcome.summary())

        self._end_demo()
        self.charts.open(self.charts.own_library(), paths, show)

    def select(self, mmsi: int | None) -> None:
        self.traffic.select(mmsi)
        self.panel.select(mmsi)

    def see_from(self, mmsi: int | None) -> None:
        self._reference = mmsi
        self.select(None)
        self._tell_viewpoint()

    def apply_settings(self) -> None:
        self._display = settings.display()
        try:
            for part in (self.charts, self.traffic, self.map):
                part.set_display(self._display)
        except InputError as error:
            self.messages.error(str(error))
        self._tell_viewpoint()
        before, self._files = self._files, self._chosen_files()
        if before != self._files:
            self.charts.open(self.charts.library if before[0] == self._files[0] else Library(settings.library_path()))

    def take_over_project(self) -> None:
        self.traffic.renew_layers()
        if library := self.charts.library_of_project():
            if library.exists:
                self.charts.open(library)
            else:
                self.messages.error(f"{library.path}: this project's chart library is missing")

    @property
    def _demo_plays(self) -> bool:
        return self._demo is not None and self.feeds.replay is self._demo

    def _end_demo(self) -> None:
        if self._demo_plays:
            self.feeds.stop_all()

    def _follow_feeds(self) -> None:
        self.see_from(None)
        self._placing = None
        self._to_find_traffic = self.feeds.watch is not None and not self._demo_plays
        self.panel.begin(self.feeds.replay)
        if self._to_find_traffic:
            self._show_own_charts()
        self.traffic.show(self.feeds.watch)
        if self.feeds.watch:
            self.show_panel()
            self.pick()

    def _show_own_charts(self) -> None:
        def look(outcome: Outcome) -> None:
            unset = self.map.is_in_degrees or not self.charts.cells_in_view()
            if self.charts.cells and unset and (self._to_find_traffic or not self.feeds.watch):
                self.map.look_over(main_bounds_of(self.charts.cells))

        if not self.charts.layers or self.charts.shows_demo:
            self.charts.open(self.charts.own_library(), then=look)

    @staticmethod
    def _chosen_files() -> tuple[str, ...]:
        return settings.LIBRARY.get(), settings.PLACES.get(), settings.AXIS.get()

    def _viewpoint(self) -> Viewpoint:
        times = TimeOuts(settings.LOST_FACTOR.get(), settings.SIGNAL_OUTDATED_S.get(), settings.SIGNAL_GONE_S.get())
        return Viewpoint(self._reference, self.charts.surroundings, times)

    def _tell_viewpoint(self) -> None:
        if self.feeds.watch:
            self.feeds.watch.look_from(self._viewpoint())

    def _snapshot(self) -> Snapshot:
        return self.traffic.update.snapshot if self.traffic.update else Snapshot()

    def _show_update(self) -> None:
        update, snapshot = self.traffic.update, self._snapshot()
        self._toolbar.show_feed(running=update is not None)
        self.panel.show_update(update)
        self.charts.yield_to(snapshot)
        if self._demo and self._demo_plays and self._demo.status().state == ENDED:
            self._demo.seek(demo.START_TIME)
        elif self._to_find_traffic and (snapshot.own or snapshot.vessels) and not self.charts.background.busy:
            self._to_find_traffic = False
            self.map.find_traffic(snapshot, self.charts.cells)

    def _go_to(self, mmsi: int | None) -> None:
        snapshot = self._snapshot()
        if (index := snapshot.index_of.get(mmsi)) is not None:
            self.map.centre_on(snapshot.lon[index], snapshot.lat[index])

    def _ask_for_place(self, key: str, title: str) -> None:
        self._placing = (key, title)
        self.pick()
        self.map.canvas.setFocus()

    def _dismiss(self) -> None:
        self._placing = None
        self.select(None)

    def _picked(self, point: Any) -> None:
        place, view, library = self.map.lon_lat(point), self.map.view(), self.charts.library
        placing, self._placing = self._placing, None
        if place is None:
            return
        try:
            if placing:
                remember_place(self.charts.clicked_places(library), placing[0], *place)
                self.charts.open(library)
            elif vessel := vessel_at(self._snapshot(), view, *place, _PICK_MM):
                self.select(vessel.mmsi)
                self.show_panel()
            elif self.charts.layers:
                found = objects_at(library, *place, min(_PICK_MM * view.metres_per_mm, 500))
                river = self.charts.surroundings.waterways.locate(*place)
                self.report.setUserVisible(True)
                self.report.report(library, found, place, river, self._display.palette)
        except InputError as error:
            self.messages.error(str(error))

    def _show_notices(self) -> None:
        update = self.traffic.update
        lines = notices(self.charts, self.traffic, self.panel.unread_texts, demo_plays=self._demo_plays)
        if self._placing:
            lines.append(f"Click the place of {self._placing[1]}. Esc cancels")
        shown = update or project.layers_of(project.CHART)
        footer = margins.footer(self._display, update and update.snapshot) if shown else ""
        bar = self._iface.messageBar()  # it lies over the top of the map
        self.map.margins.write(lines, footer, bar.height() if bar.isVisible() else 0)
