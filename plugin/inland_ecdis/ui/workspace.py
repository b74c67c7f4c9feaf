"""Ties the window's parts together. The toolbar's commands are its methods."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer
from qgis.PyQt.QtWidgets import QFileDialog

from inland_ecdis import demo
from inland_ecdis.ais.log import Log
from inland_ecdis.chart.importer import Outcome
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.objects import objects_at
from inland_ecdis.errors import InputError
from inland_ecdis.feeds.feed import ENDED, Feed
from inland_ecdis.feeds.replay import ReplayFeed
from inland_ecdis.feeds.watch import Viewpoint
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.frame import USUAL_RANGE_M, bounds_around, main_bounds_of
from inland_ecdis.portrayal.hit import vessel_at
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.time_outs import TimeOuts
from inland_ecdis.ui import feed_dialogs, project, settings
from inland_ecdis.ui.chart_list import ChartList
from inland_ecdis.ui.map_view import MapView
from inland_ecdis.ui.messages import Messages
from inland_ecdis.ui.pick_report import PickReport
from inland_ecdis.ui.pick_tool import PickTool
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
        self._demo_library = Library(Path(QgsApplication.qgisSettingsDirPath()) / "inland_ecdis" / "demo.gpkg")
        self._in_demo = False

        self.messages = Messages(iface)
        self.map = MapView(iface.mapCanvas(), self._display)
        self.charts = ShownCharts(self.messages, self._display)
        self.traffic = ShownTraffic(self.map, self.messages, self._display)
        self.panel, self.report = TrafficPanel(toolbar), PickReport()
        self.chart_list = ChartList(iface.mainWindow(), self.charts, self.map, self.import_folder, self.import_files)
        self.tool = PickTool(iface.mapCanvas())
        self.tool.setAction(toolbar.actions["pick"])
        for dock in (self.panel, self.report):
            iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        iface.mainWindow().tabifyDockWidget(self.panel, self.report)
        self.report.hide()

        self.charts.changed.connect(self.apply_settings)
        self.traffic.updated.connect(self._show_update)
        self.traffic.selected_on_map.connect(self.select)
        self.panel.targets.chosen.connect(self.select)
        self.panel.targets.opened.connect(self._go_to)
        self.panel.reference_chosen.connect(self.see_from)
        self.tool.picked.connect(self._picked)
        self._notices = QTimer(self.panel)
        self._notices.timeout.connect(self._show_notices)
        self._notices.start(_NOTICES_MS)

    def close(self) -> None:
        self._notices.stop()
        self.traffic.stop()
        self.charts.background.close()
        self.charts.yield_to(Snapshot())
        self.map.canvas.unsetMapTool(self.tool)
        self.chart_list.hide()
        self.map.close()
        for dock in (self.panel, self.report):
            self._iface.removeDockWidget(dock)
        for part in (self.panel, self.report, self.chart_list, self.tool):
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
        if not self.charts.layers:
            self._open_library()
        self.chart_list.show()
        self.chart_list.raise_()

    def connect(self) -> None:
        if feed := feed_dialogs.ask_for_feed(self._iface.mainWindow()):
            self.replay_feed(feed)

    def replay(self) -> None:
        try:
            if feed := feed_dialogs.ask_for_replay(self._iface.mainWindow()):
                self.replay_feed(feed)
        except InputError as error:
            self.messages.error(str(error))

    def stop_feed(self) -> None:
        self._in_demo = False
        self.traffic.stop()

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
            self._play_demo()
            QCoreApplication.sendPostedEvents()  # the panel takes its room before the map is fitted
            self.map.look_over(bounds_around(demo.LON, demo.LAT, 1000, 500))

        self.stop_feed()
        self.charts.open(self._demo_library, [demo.CELL], play)

    # What the commands lead to

    def import_charts(self, paths: list[Path]) -> None:
        def show(outcome: Outcome) -> None:
            names = outcome.imported + outcome.unchanged
            if cells := [cell for cell in self.charts.cells if cell.name in names]:
                self.map.look_over(main_bounds_of(cells))
                self.pick()
                if not (outcome.errors or outcome.warnings):
                    self.messages.info(outcome.summary())

        if self._in_demo:
            self.stop_feed()
        self.charts.open(self._own_library(), paths, show)

    def replay_feed(self, feed: Feed) -> None:
        self._in_demo, self._to_find_traffic = False, True
        self._start(feed)
        if not self.charts.layers or self.charts.library is self._demo_library:
            self._open_library()

    def select(self, mmsi: int | None) -> None:
        self.traffic.select(mmsi)
        self.panel.select(mmsi)

    def see_from(self, mmsi: int | None) -> None:
        self._reference = mmsi
        self.select(None)
        self.traffic.look_from(self._viewpoint())

    def apply_settings(self) -> None:
        self._display = settings.display()
        try:
            for part in (self.charts, self.traffic, self.map):
                part.set_display(self._display)
        except InputError as error:
            self.messages.error(str(error))
        self.traffic.look_from(self._viewpoint())
        before, self._files = self._files, self._chosen_files()
        if before != self._files:
            self.charts.open(self.charts.library if before[0] == self._files[0] else Library(settings.library_path()))

    def take_over_project(self) -> None:
        self.traffic.renew_layers()
        if library := self.charts.library_of_project():
            if library.exists:
                self.charts.open(self._demo_library if library.path == self._demo_library.path else library)
            else:
                self.messages.error(f"{library.path}: this project's chart library is missing")

    def _start(self, feed: Feed) -> None:
        self._reference = None
        self.traffic.start(feed, self._viewpoint())
        self.select(None)
        self.show_panel()
        self.pick()

    def _play_demo(self) -> None:
        self._to_find_traffic = False
        self._start(ReplayFeed(Log(str(demo.LOG)), "Demo", start=demo.START_TIME))
        self._in_demo = True
        self.select(demo.ONCOMING_MMSI)

    def _own_library(self) -> Library:
        """The one in the project, unless that is the demo's."""
        shown = self.charts.library_of_project()
        return (
            shown
            if shown and shown.exists and shown.path != self._demo_library.path
            else Library(settings.library_path())
        )

    def _open_library(self) -> None:
        def show(outcome: Outcome) -> None:
            unset = self.map.canvas.mapSettings().destinationCrs().isGeographic() or not self._cells_in_view()
            if self.charts.cells and unset and (self._to_find_traffic or not self.traffic.update):
                self.map.look_over(main_bounds_of(self.charts.cells))

        self.charts.open(self._own_library(), then=show)

    @staticmethod
    def _chosen_files() -> tuple[str, ...]:
        return settings.LIBRARY.get(), settings.PLACES.get(), settings.AXIS.get()

    def _viewpoint(self) -> Viewpoint:
        times = TimeOuts(settings.LOST_FACTOR.get(), settings.SIGNAL_OUTDATED_S.get(), settings.SIGNAL_GONE_S.get())
        return Viewpoint(self._reference, self.charts.surroundings, times)

    def _snapshot(self) -> Snapshot:
        return self.traffic.update.snapshot if self.traffic.update else Snapshot()

    def _show_update(self) -> None:
        update, snapshot = self.traffic.update, self._snapshot()
        self._toolbar.show_feed(running=update is not None)
        self.panel.show_update(update)
        self.charts.yield_to(snapshot)
        if update and self._in_demo and update.status.state == ENDED:
            QTimer.singleShot(0, self._play_demo)
            self._in_demo = False
        elif self._to_find_traffic and (snapshot.own or snapshot.vessels) and not self.charts.background.busy:
            self._to_find_traffic = False
            if snapshot.own:
                self.map.look_at(snapshot.own.fix.lon, snapshot.own.fix.lat, USUAL_RANGE_M)
            elif not self._cells_in_view() or not self.map.view().shows(snapshot.lon, snapshot.lat).any():
                self._look_for_traffic(snapshot)

    def _look_for_traffic(self, snapshot: Snapshot) -> None:
        """Without an own ship: go where chart and traffic meet, or else to the traffic."""
        places = snapshot.places()
        boxes = [cell.bbox for cell in self.charts.cells]
        charted = [(x, y) for x, y in places if any(b[0] <= x <= b[2] and b[1] <= y <= b[3] for b in boxes)]
        lons, lats = zip(*(charted or places))
        self.map.look_over((min(lons), min(lats), max(lons), max(lats)))

    def _go_to(self, mmsi: int | None) -> None:
        snapshot = self._snapshot()
        if (index := snapshot.index_of.get(mmsi)) is not None:
            self.map.centre_on(snapshot.lon[index], snapshot.lat[index])

    def _picked(self, point: Any) -> None:
        place, view = self.map.lon_lat(point), self.map.view()
        if place is None:
            return
        if vessel := vessel_at(self._snapshot(), view, *place, _PICK_MM):
            self.select(vessel.mmsi)
            self.show_panel()
        elif self.charts.layers:
            library = self.charts.library
            try:
                found = objects_at(library, *place, min(_PICK_MM * view.metres_per_mm, 500))
            except InputError as error:
                self.messages.error(str(error))
                return
            self.report.setUserVisible(True)
            self.report.report(
                library, found, place, self.charts.surroundings.waterways.locate(*place), self._display.palette
            )

    def _cells_in_view(self) -> list[Any]:
        view = self.map.view()
        return [cell for cell in self.charts.cells if view.touches(cell.bbox)] if self.charts.layers else []

    def _show_notices(self) -> None:
        update = self.traffic.update
        notices = []
        if self.traffic.frozen:
            notices.append("The traffic on this map is not being updated")
        if self.traffic.vessels_hidden:
            notices.append("Vessels are hidden: tick their layers to see them")
        if self._in_demo or (self.charts.layers and self.charts.library is self._demo_library):
            notices.append(demo.NOTICE)
        if update:
            notices += [update.status.caution() if not self._in_demo else "", *wording.cautions(update.snapshot)]
        if any(cell.problems for cell in self.charts.cells):
            notices += margins.chart_cautions(self._cells_in_view())
        shown = update or project.layers_of(project.CHART)
        self.map.margins.write(notices, margins.footer(self._display, update and update.snapshot) if shown else "")
