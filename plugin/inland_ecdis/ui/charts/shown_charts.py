"""The chart library in the window."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProject, QgsProviderRegistry, QgsTask, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.wal_lock import WalLock
from inland_ecdis.chart.importer import ChartImportResult, import_charts
from inland_ecdis.chart.library import CellInfo, Library
from inland_ecdis.chart.origins import Download
from inland_ecdis.chart.schema import OVERVIEW_TABLES
from inland_ecdis.chart.waterways.charted import cells_along
from inland_ecdis.portrayal.chart.layers import TITLES, ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.nearby_cells import NearbyCells
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.ui import project
from inland_ecdis.ui.widgets.background import Background
from inland_ecdis.ui.widgets.messages import Messages

_LOOKED_EVERY_S = 0.7
_TRIED_AGAIN_AFTER_S = 30.0


class ShownCharts(QObject):
    """The open library: imports into it, and keeps its layers in the project."""

    changed = pyqtSignal()
    surroundings_changed = pyqtSignal()  # they are now those of another part of a large library

    def __init__(self, messages: Messages, display: Display) -> None:
        super().__init__()
        self.library = Library(settings.library_path())
        self.cells: list[CellInfo] = []
        self.last_import: ChartImportResult | None = None  # None also while one runs, and after one has failed
        self.surroundings = Surroundings()
        self.background = Background(messages)
        self.caution = ""  # while the charts around the own ship are not read
        self._reading = Background(messages)  # of other parts, which holds up nothing else
        self._nearby = NearbyCells([])
        self._places = np.empty((0, 2))  # of the view and the traffic
        self._next_reading = 0.0  # by the monotonic clock
        self.demo_library = Library(Path(QgsApplication.qgisSettingsDirPath()) / "inland_ecdis" / "demo.gpkg")
        self._messages = messages
        self.display = display
        self._chosen_library = settings.LIBRARY.get()
        self._chosen_tables = _chosen_tables()
        self._layers_are_outdated = False  # another program has changed the library
        self._layers: ChartLayers | None = None
        self._project_lock: WalLock | None = None  # until the layers of a saved project are taken over

    @property
    def layers(self) -> ChartLayers | None:
        """The chart's layers, or None once the user has removed any of them."""
        whole = self._layers and not any(sip.isdeleted(layer) for layer in self._layers.layers.values())
        return self._layers if whole else None

    @property
    def shows_demo(self) -> bool:
        return self.layers is not None and self._is_demo(self.library)

    @property
    def knows_only_part(self) -> bool:
        """Whether the surroundings leave out cells that are far from the view and the traffic."""
        return not self._nearby.is_whole

    def close(self) -> None:
        self._reading.close()
        self.background.close()

    def count_in_words(self) -> str:
        count = 0 if self.shows_demo else len(self.cells)
        return tr("1 cell in the library") if count == 1 else tr("{count} cells in the library").format(count=count)

    def own_library(self) -> Library:
        """The library in the project; or that of the settings, if the project has none but the demo's."""
        shown = self._library_of_project()
        return shown if shown and shown.exists and not self._is_demo(shown) else Library(settings.library_path())

    def clicked_places(self, library: Library) -> Path:
        return self.data_file(library, settings.CLICKED_PLACES)

    def data_file(self, library: Library, name: str) -> Path:
        """Where marks or places are kept. Those on the demo's river are kept apart from the user's own."""
        return library.path.with_name(name) if self._is_demo(library) else settings.data_file(name)

    def cells_in(self, view: Viewport) -> list[CellInfo]:
        return [cell for cell in self.cells if view.touches(cell.bbox)] if self.layers else []

    def apply_settings(self) -> None:
        """Opens the library again if the user has chosen another, or other tables."""
        if self._chosen_library != settings.LIBRARY.get():
            self.open(Library(settings.library_path()))
        elif self._chosen_tables != _chosen_tables():
            self.open(self.library)
        self._chosen_library = settings.LIBRARY.get()
        self._chosen_tables = _chosen_tables()

    def set_display(self, display: Display) -> None:
        self.display = display
        if self._layers and not self.layers and self._in_project():  # what is left would keep the old colours
            self._show(self.library)
        if self.layers:
            self.layers.restyle(display)

    def yield_to(self, snapshot: Snapshot) -> None:
        if self.layers and not self.background.busy:  # an import may hold the library, and renumbers its rows
            with self._messages.showing_errors():
                self.layers.yield_to(snapshot)

    def open(
        self,
        library: Library,
        paths: Sequence[Path | Download] = (),
        then: Callable[[ChartImportResult], None] | None = None,
    ) -> None:
        """Imports the paths into a library, if there are any, and shows it. The work runs in the background."""
        surroundings_of, places = self._maker_of_surroundings(library), self._places
        if paths:
            self.last_import = None

        def work(task: QgsTask) -> tuple[ChartImportResult, NearbyCells, Surroundings]:
            outcome = import_charts(library, paths, lambda done, _: task.setProgress(100 * done), task.isCanceled)
            nearby = NearbyCells(library.cells()).around(places)
            surroundings = surroundings_of(nearby.part_of(library), outcome.errors)
            outcome.warnings += surroundings.notes
            return outcome, nearby, surroundings

        def done(result: tuple[ChartImportResult, NearbyCells, Surroundings]) -> None:
            outcome, self._nearby, self.surroundings = result
            self.cells = self._nearby.all_cells
            if paths:
                self.last_import = outcome
            layers = self.layers
            is_shown = layers is not None and layers.library.path == library.path
            if layers and is_shown and (self._layers_are_outdated or layers.wal_lock.has_changed()):
                layers.reload()
            self._layers_are_outdated = False
            self._show(library)
            self._project_lock = None
            self._messages.problems(outcome.errors, outcome.warnings)
            self.changed.emit()
            if then:
                then(outcome)

        self.background.run(tr("Importing charts") if paths else tr("Opening charts"), work, done)

    def read_around(self, view: Viewport, snapshot: Snapshot) -> None:
        """In a large library, works out the waterways anew before the view or a vessel leaves those that are known."""
        own = [(snapshot.own.fix.lon, snapshot.own.fix.lat)] if snapshot.own else []
        is_unread = self.knows_only_part and self._nearby.lacks_under(own)
        self.caution = tr("Reading the charts: no bridge or depth check yet") if is_unread else ""
        if self.background.busy or self._reading.busy or time.monotonic() < self._next_reading:
            return
        self._next_reading = time.monotonic() + _LOOKED_EVERY_S
        self._places = np.vstack([*own, (view.lon, view.lat), np.column_stack([snapshot.lon, snapshot.lat])])
        if self.knows_only_part and self._nearby.lacks_near(self._places):
            self._read(self._nearby.around(self._places))

    def read_whole_waterways(self, view: Viewport, then: Callable[[], None]) -> None:
        """Makes sure that the waterway in view is known from end to end, as an atlas needs it."""
        here = self.surroundings.waterways.locate(view.lon, view.lat, max(view.size_m))
        if self.knows_only_part and here and here.waterway:
            name = here.waterway.casefold()
            wider = self._nearby.with_cells(cells_along(self.library, lambda other: other.casefold() == name))
            if wider.chosen != self._nearby.chosen:
                return self._read(wider, then)
        then()

    def _read(self, nearby: NearbyCells, then: Callable[[], None] = lambda: None) -> None:
        surroundings_of, part = self._maker_of_surroundings(self.library), nearby.part_of(self.library)
        self._next_reading = time.monotonic() + _TRIED_AGAIN_AFTER_S

        def done(surroundings: Surroundings) -> None:
            self._next_reading = 0.0
            if nearby.all_cells is self.cells:  # the library has not been opened again meanwhile
                self._nearby, self.surroundings = nearby, surroundings
                self.surroundings_changed.emit()
            then()

        self._reading.run(tr("Opening charts"), lambda task: surroundings_of(part, []), done)

    def _maker_of_surroundings(self, library: Library) -> Callable[[Library, list[str]], Surroundings]:
        """Reads the settings now, for a function that another thread may call with a part and a list for errors."""
        places, axis, weather_areas = (None, None, None) if self._is_demo(library) else _chosen_tables()
        clicked = self.clicked_places(library)

        def surroundings_of(part: Library, errors: list[str]) -> Surroundings:
            try:
                return Surroundings(part, places, axis, clicked, weather_areas)
            except InputError as error:  # a bad table must not cost the chart
                errors.append(str(error))
                return Surroundings(part)

        return surroundings_of

    def remove(self, names: Sequence[str]) -> None:
        library = self.library
        self.background.run(tr("Removing charts"), lambda task: library.remove(*names), lambda _: self.open(library))

    def follow_library(self) -> None:
        """Opens the library again if the command line or another QGIS has changed it, and notices a new day."""
        if not self.layers or self.background.busy:
            return
        self.layers.follow_day()
        if self.layers.wal_lock.has_changed():
            self._layers_are_outdated = True
            self.open(self.library)

    def bring_back_layers(self) -> None:
        """Opens the library again if its layers have been removed from the project."""
        if self.cells and not (self.layers or self.background.busy):
            self.cells = []  # so that a library which no longer opens is tried only once
            self.open(self.library)

    def open_library_of_project(self) -> None:
        library = self._library_of_project()
        if library and library.exists:
            self._lock_before_drawing(library)
            self.open(library)
        elif library:
            self._messages.error(tr("{file}: this project's chart library is missing").format(file=library.path))

    def _lock_before_drawing(self, library: Library) -> None:
        """Switches a saved project's library to the write-ahead log now, and has its layers open it again.

        A drawing that is under way at the switch can read no further, and leaves a part of the chart blank.
        """
        layers = [layer for layer in self._in_project().values() if layer.isValid()]
        self._project_lock = WalLock(library.path) if layers else None
        for layer in layers:
            layer.reload()
            layer.triggerRepaint()

    def _library_of_project(self) -> Library | None:
        for name, layer in self._in_project().items():
            if name not in OVERVIEW_TABLES:  # these may be in a file of their own
                return Library(Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"]))
        return None

    def _is_demo(self, library: Library) -> bool:
        return library.path == self.demo_library.path

    def _in_project(self) -> dict[str, QgsVectorLayer]:
        return {name: layer for name, layer in project.layers_of(project.CHART) if name in TITLES}

    def _show(self, library: Library) -> None:
        """Takes over the project's layers if they are whole and of this library, and otherwise replaces them."""
        self.library = library
        existing, named = self._in_project(), self._library_of_project()
        usable = all(name in existing and existing[name].isValid() for name in TITLES.keys() - OVERVIEW_TABLES.keys())
        if usable and named and named.path.resolve() == library.path.resolve():
            if self.layers is None:
                self._layers = ChartLayers(library, self.display, existing)
                new = {name: layer for name, layer in self._layers.layers.items() if name not in existing}
                if new:  # an earlier version's project has no overview
                    group = QgsProject.instance().layerTreeRoot().findLayer(existing["areas"].id()).parent()
                    project.add_layers(group, new)
            return
        self._layers = None
        project.remove_group(project.CHART)
        if self.cells:
            self._layers = ChartLayers(library, self.display)
            project.add_group(project.CHART, self._layers.layers)


def _chosen_tables() -> tuple[Path | None, Path | None, Path | None]:
    """The user's table of places, waterway axis and outlines of weather areas."""
    return settings.file(settings.PLACES), settings.file(settings.AXIS), settings.file(settings.WEATHER_AREAS)
