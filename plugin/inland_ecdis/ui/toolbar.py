"""The toolbar and the menu."""

from __future__ import annotations

from collections.abc import Callable
from html import escape
from typing import NamedTuple

from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction, QActionGroup

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets.branding import NAME, icon

OPTIONS_PAGE = "InlandEcdisOptions"
_WHEELHOUSE_KEY = "F9"


class _Command(NamedTuple):
    """A button of the toolbar, which is also an entry of the menu."""

    icon: str
    text: str
    tip: str


# In the order of the toolbar. A name is a command of `Workspace.run`, a palette, a density, "settings" or
# "copy_bug_report".
_COMMANDS = {
    "download_charts": _Command(
        "download", tr("Download Charts…"), tr("Choose charts from the authorities' catalogues")
    ),
    "update_charts": _Command("update", tr("Update My Charts"), tr("Fetch what has changed since the download")),
    "import_folder": _Command(
        "import", tr("Import a Folder of Charts…"), tr("Import all S-57 cells and ZIPs in a folder")
    ),
    "list_charts": _Command(
        "charts", tr("Chart Manager…"), tr("Show your charts; list, import, zoom to and remove cells")
    ),
    "connect": _Command(
        "connect", tr("Connect to a Feed…"), tr("Receive AIS from a serial port, over TCP or UDP, or from gpsd")
    ),
    "list_feeds": _Command(
        "feeds", tr("Feeds…"), tr("Start and stop the saved feeds, record them, and watch their raw lines")
    ),
    "list_sources": _Command(
        "sources",
        tr("Levels, Weather and Notices…"),
        tr("Fetch water levels, weather warnings and Notices to Skippers from the authorities"),
    ),
    "replay": _Command("replay", tr("Replay a Log…"), tr("Play a file of NMEA sentences")),
    "import_logs": _Command("import-logs", tr("Import Logs…"), tr("Add AIS logs and tables to a traffic archive")),
    "open_archive": _Command(
        "archive",
        tr("Open Archive…"),
        tr("Step through stored traffic with the temporal controller, and export frames"),
    ),
    "stop_feed": _Command("stop", tr("Stop All Feeds"), tr("Stop the feeds or the replay, and clear the traffic")),
    "enter_wheelhouse": _Command("wheelhouse", tr("Wheelhouse"), tr("A full-screen display that follows the own ship")),
    "show_own_ship": _Command(
        "draughts", tr("Own Ship"), tr("Air draught and draught, the own MMSI, and the source of the position")
    ),
    "show_transponder": _Command(
        "transponder",
        tr("Transponder"),
        tr("Send ship and voyage data, an ETA to a lock, persons on board or a safety text"),
    ),
    "show_panel": _Command("traffic", tr("Traffic Panel"), tr("Show the targets, gauges, signals and warnings")),
    "go_to_own_ship": _Command("own-ship", tr("Go to Own Ship"), tr("Centre the map on the own ship")),
    "pick": _Command(
        "pick", tr("Pick"), tr("Click a vessel or a chart object to learn about it; drag to move the map")
    ),
    "print_layout": _Command(
        "print-layout", tr("Print Layout"), tr("Turn the present view into a print layout that you can edit")
    ),
    "export_map": _Command(
        "export-map", tr("Export Map…"), tr("Save the view or an atlas as PDF, PNG, SVG, GeoTIFF or GeoPackage")
    ),
    "export_frames": _Command(
        "export-frames",
        tr("Export Frames…"),
        tr("Save a picture of the open archive for each frame of the temporal controller"),
    ),
    "export_film": _Command(
        "export-film", tr("Export Moving Picture…"), tr("Save a period of the open archive as one GIF or MP4 file")
    ),
    "day": _Command("day", tr("Day Colours"), tr("For daylight")),
    "dusk": _Command("dusk", tr("Dusk Colours"), tr("For twilight")),
    "night": _Command("night", tr("Night Colours"), tr("For a dark wheelhouse")),
    "base": _Command("base", tr("Chart: Base"), tr("Only banks, structures, dangers and official marks")),
    "standard": _Command("standard", tr("Chart: Standard"), tr("Also restricted areas, berths, names and kilometres")),
    "all": _Command("all", tr("Chart: All"), tr("Everything, with soundings and buildings")),
    "choose_background": _Command(
        "background", tr("Background…"), tr("Under the chart: the world map, OpenStreetMap or a layer of your own")
    ),
    "settings": _Command(
        "settings", tr("Settings…"), tr("Safety depth, water level, alarms, places of gauges and more")
    ),
    "demo": _Command("plugin", tr("Demo"), tr("Show an invented river with invented traffic")),
    "copy_bug_report": _Command("plugin", tr("Copy Details for a Bug Report"), tr("Versions and recent log lines")),
}
_ONLY_IN_MENU = ("copy_bug_report",)
_SEPARATOR_AFTER = ("list_charts", "stop_feed", "pick", "export_film", "night", "choose_background")
_CHOICES = (settings.PALETTE, settings.DENSITY)


class Toolbar:
    """The plugin's actions. They are there from QGIS's start, long before anything that they act on."""

    def __init__(self, iface: QgisInterface, run: Callable[[str], None], settings_changed: Callable[[], None]) -> None:
        """`run` is called with the name of the command that the user has chosen."""
        self._iface, self._run, self._settings_changed = iface, run, settings_changed
        self.actions: dict[str, QAction] = {}
        self._bar = iface.addToolBar(NAME)
        self._bar.setObjectName("InlandEcdisToolbar")
        self._menu = iface.pluginMenu().addMenu(icon("plugin"), NAME)

        for name, command in _COMMANDS.items():
            self._add(name, command)
        for setting in _CHOICES:
            group = QActionGroup(self._bar)
            for value in setting.among:
                group.addAction(self.actions[value]).setCheckable(True)
        self.actions["pick"].setCheckable(True)
        iface.registerMainWindowAction(self.actions["enter_wheelhouse"], _WHEELHOUSE_KEY)
        self.show_feed(running=False)
        if settings.DENSITY.get() != settings.DENSITY.default:  # the standard wants it at each start (section 1, 4.4 e)
            settings.DENSITY.set(settings.DENSITY.default)
        self.show_settings()

    def first_steps(self) -> list[QAction]:
        """The actions that a new user needs first."""
        names = ("download_charts", "import_folder", "list_charts", "connect", "list_sources", "replay")
        return [self.actions[name] for name in (*names, "import_logs", "open_archive", "demo")]

    def show_settings(self) -> None:
        for setting in _CHOICES:
            self.actions[setting.get()].setChecked(True)

    def show_feed(self, *, running: bool) -> None:
        for name in ("stop_feed", "go_to_own_ship"):
            self.actions[name].setEnabled(running)

    def close(self) -> None:
        self._iface.unregisterMainWindowAction(self.actions["enter_wheelhouse"])
        for action in self.actions.values():  # they live on until the event loop deletes them
            action.setEnabled(False)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._iface.mainWindow().removeToolBar(self._bar)
        self._menu.deleteLater()
        self._bar.deleteLater()

    def _add(self, name: str, command: _Command) -> None:
        action = self.actions[name] = QAction(icon(command.icon), command.text, self._bar)
        action.setObjectName(f"inland_ecdis_{name}")
        action.setToolTip(f"<b>{escape(command.text.rstrip('…'))}</b><br>{escape(command.tip)}")
        action.triggered.connect(lambda: self._triggered(name))
        for holder in [self._menu] if name in _ONLY_IN_MENU else [self._bar, self._menu]:
            holder.addAction(action)
            if name in _SEPARATOR_AFTER:
                holder.addSeparator()

    def _triggered(self, name: str) -> None:
        for setting in _CHOICES:
            if name in setting.among:
                setting.set(name)
                self._settings_changed()
                return
        if name == "settings":
            self._iface.showOptionsDialog(self._iface.mainWindow(), OPTIONS_PAGE)
        else:
            self._run(name)
