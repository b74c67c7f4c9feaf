"""The plugin as QGIS sees it. Everything heavy is imported when it is first used."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QWidget

from inland_ecdis import settings
from inland_ecdis.base import language, vendored
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.description import from_text
from inland_ecdis.processing.provider import Provider
from inland_ecdis.ui.archive.results import ArchiveMoment, ResultWatch
from inland_ecdis.ui.bug_report import BugReport
from inland_ecdis.ui.charts.locator import ChartLocator
from inland_ecdis.ui.curtain import Curtain
from inland_ecdis.ui.options import OptionsFactory, OptionsPage
from inland_ecdis.ui.toolbar import Toolbar
from inland_ecdis.ui.widgets.branding import NAME

if TYPE_CHECKING:
    from inland_ecdis.ui.workspace import Workspace

_AFTER_START_MS = 1000


class InlandEcdisPlugin:
    """Adds the toolbar, the options page, the locator filter and the algorithms. The workspace is made on demand."""

    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self._workspace: Workspace | None = None
        self._curtain: Curtain | None = None
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        """All that qgis_process calls; it has no `iface`."""
        if self._provider is None:
            self._provider = Provider(has_window=self.iface is not None)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        if settings.START_IN_WHEELHOUSE.get() and settings.PALETTE.get() != "day":
            self._curtain = Curtain(self.iface.mainWindow())
        self._bug_report = BugReport()
        self._bug_report.start()
        self.initProcessing()
        self.toolbar = Toolbar(self.iface, self._run, self._apply_settings)
        self._options = OptionsFactory(self._options_page)
        self.iface.registerOptionsWidgetFactory(self._options)
        self._locator = ChartLocator()
        self.iface.registerLocatorFilter(self._locator)
        self._results = ResultWatch()
        self._results.chosen.connect(self._show_moment)
        self.iface.projectRead.connect(self._project_read)
        self._project_read()
        self._after_start = QTimer(singleShot=True)
        self._after_start.timeout.connect(self._start_saved_feeds)
        self._after_start.start(0 if settings.START_IN_WHEELHOUSE.get() else _AFTER_START_MS)

    def unload(self) -> None:
        if self.iface is not None:
            self._leave_window()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        vendored.release()
        language.use(None)

    def _leave_window(self) -> None:
        self._after_start.stop()
        self._lift_curtain()
        self.iface.projectRead.disconnect(self._project_read)
        self._results.chosen.disconnect(self._show_moment)
        self._results.deleteLater()
        self.iface.deregisterLocatorFilter(self._locator)
        self.iface.unregisterOptionsWidgetFactory(self._options)
        if self._workspace:
            self._workspace.close()
            self._workspace = None
        self.toolbar.close()
        self._bug_report.stop()

    def workspace(self) -> Workspace | None:
        """Makes the workspace at the first call. If this QGIS lacks a library, it says so and returns None."""
        if self._workspace is None:
            vendored.use()
            try:
                from inland_ecdis.ui.workspace import Workspace
            except ImportError as error:
                self.iface.messageBar().pushMessage(NAME, vendored.advice(error), Qgis.MessageLevel.Critical, 0)
                return None
            self._workspace = Workspace(self.iface, self.toolbar)
            self._locator.charts, self._locator.map = self._workspace.charts, self._workspace.map
        return self._workspace

    def _run(self, command: str) -> None:
        if command == "copy_bug_report":  # without the workspace, since it may be the thing that fails
            self._copy_bug_report()
        elif workspace := self.workspace():
            workspace.run(command)

    def _show_moment(self, moment: ArchiveMoment) -> None:
        if workspace := self.workspace():
            workspace.archive.show_result(moment)

    def _copy_bug_report(self) -> None:
        tracker = self._workspace.feeds.tracker if self._workspace else None
        feeds = [status.in_words() for status in tracker.latest.statuses] if tracker and tracker.latest else []
        if self._workspace:
            feeds += [f"{feed.name}: {feed.title}" for feed in self._workspace.feeds.live]
            feeds += [f"{source.name}: {source.problem or 'on'}" for source in self._workspace.feeds.sources.statuses()]
        QApplication.clipboard().setText(self._bug_report.text(feeds))
        words = tr("Versions and recent log lines are on the clipboard. Read them before you send them.")
        self.iface.messageBar().pushInfo(NAME, words)

    def _options_page(self, parent: QWidget | None) -> OptionsPage:
        if workspace := self._workspace:
            return OptionsPage(parent, self._apply_settings, workspace.heard_gauges(), workspace.alarms.sound.try_out)
        return OptionsPage(parent, self._apply_settings, gauges={}, try_sound=None)

    def _apply_settings(self) -> None:
        if self._workspace:
            self._workspace.apply_settings()

    def _start_saved_feeds(self) -> None:
        is_wanted = settings.START_IN_WHEELHOUSE.get() or _a_feed_starts_with_qgis()
        try:
            if is_wanted and (workspace := self.workspace()):
                workspace.start_saved_feeds()
        finally:
            self._lift_curtain()

    def _lift_curtain(self) -> None:
        if self._curtain:
            self._curtain.lift()
            self._curtain = None

    def _project_read(self) -> None:
        layers = QgsProject.instance().mapLayers().values()
        has_our_layers = any(layer.customProperty(settings.ROLE_PROPERTY) for layer in layers)
        has_our_entries = QgsProject.instance().subkeyList("inland_ecdis", "/")
        if (has_our_layers or has_our_entries) and (workspace := self.workspace()):
            workspace.take_over_project()


def _a_feed_starts_with_qgis() -> bool:
    stored = settings.FEEDS.get()
    try:
        return bool(stored) and any(feed.starts_with_qgis for feed in from_text(stored))
    except InputError:
        return True  # so that the workspace is made, and reports the damage


def start_demo_window() -> None:
    """Starts the plugin and its demo. `inland-ecdis demo` has QGIS run this, in a profile without the plugin."""
    from qgis import utils

    plugin = utils.plugins["inland_ecdis"] = InlandEcdisPlugin(utils.iface)
    plugin.initGui()
    window = utils.iface.mainWindow()
    if browser := window.findChild(QDockWidget, "Browser"):
        browser.hide()
    window.showMaximized()
    plugin.toolbar.actions["demo"].trigger()
