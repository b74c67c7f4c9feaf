"""The toolbar and the menu."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QActionGroup

from inland_ecdis.bundled import SYMBOLS
from inland_ecdis.ui import settings

if TYPE_CHECKING:
    from inland_ecdis.ui.workspace import Workspace

NAME = "Inland ECDIS"
OPTIONS_PAGE = "InlandEcdisOptions"

# The workspace's method, the icon, the text and the tooltip.
_CHARTS = (
    ("import_folder", "import", "Import a Folder of Charts…", "Import all S-57 cells and ZIPs in a folder"),
    ("list_charts", "charts", "Chart Manager…", "Show your charts; list, import, zoom to and remove cells"),
)
_FEEDS = (
    ("connect", "connect", "Connect to a Feed…", "Receive AIS from a serial port, over TCP or UDP, or from gpsd"),
    ("list_feeds", "feeds", "Feeds…", "Start and stop the saved feeds, record them, and watch their raw lines"),
    ("replay", "replay", "Replay a Log…", "Play a file of NMEA sentences"),
    ("stop_feed", "stop", "Stop All Feeds", "Stop the feeds or the replay, and clear the traffic"),
)
_LOOKING = (
    ("show_panel", "traffic", "Traffic Panel", "Show the targets, gauges, signals and warnings"),
    ("go_to_own_ship", "own-ship", "Go to Own Ship", "Centre the map on the own ship"),
    ("pick", "pick", "Pick", "Click a vessel or a chart object to learn about it; drag to move the map"),
)
_DEMO = ("demo", "plugin", "Demo", "Show an invented river with invented traffic")
_CHOICES = (
    (settings.PALETTE, "{} Colours", {"day": "For daylight", "dusk": "For twilight", "night": "For a dark wheelhouse"}),
    (
        settings.DENSITY,
        "Chart: {}",
        {
            "base": "Only banks, structures, dangers and official marks",
            "standard": "Also restricted areas, berths, names and kilometres",
            "all": "Everything, with soundings and buildings",
        },
    ),
)


def icon(name: str) -> Any:
    return QIcon(str(SYMBOLS / "icons" / f"{name}.svg"))


class Toolbar:
    def __init__(self, iface: Any, workspace: Callable[[], Workspace | None], changed: Callable[[], None]) -> None:
        self._iface = iface
        self._workspace = workspace
        self._changed = changed
        self.actions: dict[str, Any] = {}
        self._bar = iface.addToolBar(NAME)
        self._bar.setObjectName("InlandEcdisToolbar")
        self._menu = iface.pluginMenu().addMenu(icon("plugin"), NAME)

        for commands in (_CHARTS, _FEEDS, _LOOKING):
            for command in commands:
                self._command(*command)
            self._separate()
        for setting, text, tips in _CHOICES:
            group = QActionGroup(self._bar)
            for value, tip in tips.items():
                action = group.addAction(self._add(value, value, text.format(value.capitalize()), tip))
                action.setCheckable(True)
                action.triggered.connect(lambda _, setting=setting, value=value: self._choose(setting, value))
            self._separate()
        options = self._add("settings", "settings", "Settings…", "Safety depth, water level, places of gauges and more")
        options.triggered.connect(lambda: iface.showOptionsDialog(iface.mainWindow(), OPTIONS_PAGE))
        self._command(*_DEMO)
        self.actions["pick"].setCheckable(True)
        self.show_feed(running=False)
        self.show_settings()

    def show_settings(self) -> None:
        for setting, _, _ in _CHOICES:
            self.actions[setting.get()].setChecked(True)

    def show_feed(self, *, running: bool) -> None:
        for name in ("stop_feed", "go_to_own_ship"):
            self.actions[name].setEnabled(running)

    def close(self) -> None:
        for action in self.actions.values():  # they live on until the event loop deletes them
            action.setEnabled(False)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._iface.mainWindow().removeToolBar(self._bar)
        self._menu.deleteLater()
        self._bar.deleteLater()

    def _add(self, name: str, icon_name: str, text: str, tip: str) -> Any:
        action = self.actions[name] = QAction(icon(icon_name), text, self._bar)
        action.setObjectName(f"inland_ecdis_{name}")
        action.setToolTip(f"<b>{text.rstrip('…')}</b><br>{tip}")
        self._bar.addAction(action)
        self._menu.addAction(action)
        return action

    def _command(self, method: str, icon_name: str, text: str, tip: str) -> None:
        def run() -> None:
            if workspace := self._workspace():
                getattr(workspace, method)()

        self._add(method, icon_name, text, tip).triggered.connect(run)

    def _choose(self, setting: settings.Setting[str], value: str) -> None:
        setting.set(value)
        self._changed()

    def _separate(self) -> None:
        self._bar.addSeparator()
        self._menu.addSeparator()
