"""The page Charts: download or update them, or choose a folder or ZIP and import it."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QStackedWidget, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.ui.charts.chart_downloads import ChartDownloads
from inland_ecdis.ui.charts.download_page import DownloadPage
from inland_ecdis.ui.charts.folder_browser import FolderBrowser
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import column_of, lay_out
from inland_ecdis.ui.widgets.row_list import RowList
from inland_ecdis.ui.widgets.wrapping import WrappingTabs


class ChartsPage(QWidget):
    """A tab for downloads, and one for files: the folders, and for an import its progress and then its result."""

    import_wanted = pyqtSignal(list)  # of paths

    def __init__(self, downloads: ChartDownloads) -> None:
        super().__init__()
        charts = self._charts = downloads.charts
        self.count = touch.StatusLabel()
        self.browser = FolderBrowser()
        self.start = touch.main_button("", self._import)
        self.progress, self.result = QProgressBar(), RowList()
        self.result.setSelectionMode(RowList.SelectionMode.NoSelection)
        self.cancel = touch.button(tr("Cancel"), "", charts.background.cancel)
        self.more = touch.button(tr("Import More"), "", lambda: self._views.setCurrentIndex(0))
        running = lay_out(QHBoxLayout(), self.progress, self.cancel)
        self._views = QStackedWidget()
        self._views.addWidget(column_of(self.browser, self.start, margin=0))
        self._views.addWidget(column_of(running, self.result, self.more, margin=0))
        self.downloading, self.tabs = DownloadPage(downloads), WrappingTabs()
        self.update_key = touch.button(tr("Update My Charts"), "", downloads.update)
        self.update_key.clicked.connect(lambda: self.tabs.setCurrentIndex(0))
        self.tabs.addTab(column_of(self.downloading), tr("Download"))
        self.tabs.addTab(self._views, tr("From Files"))
        lay_out(QVBoxLayout(self), touch.row_of(self.count, self.update_key), self.tabs, margin=3)
        self.browser.changed.connect(self._offer_import)

    def showEvent(self, event: object) -> None:
        self.refresh()

    def refresh(self) -> None:
        charts, is_busy = self._charts, self._charts.background.busy
        self.count.say(charts.count_in_words())
        self.update_key.setVisible(bool(charts.cells) and not charts.shows_demo)
        if self._views.currentIndex() == 0:
            self.browser.look_for_drives()
            self._offer_import()
            return
        self.progress.setValue(round(charts.background.progress))
        for part in (self.progress, self.cancel):
            part.setVisible(is_busy)
        self.more.setEnabled(not is_busy)
        self.result.fill([tr("Importing charts")] if is_busy else self._outcome())

    def _outcome(self) -> list[str]:
        result = self._charts.last_import
        if result is None:
            return [touch.marked(self._charts.background.last_failure, True)]
        return [result.summary(), *(touch.marked(error, True) for error in result.errors), *result.warnings]

    def _offer_import(self) -> None:
        chosen = self.browser.chosen
        self.start.setEnabled(chosen is not None)
        is_file = chosen is not None and chosen != self.browser.folder
        self.start.setText(tr("Import This File") if is_file else tr("Import This Folder"))

    def _import(self) -> None:
        if chosen := self.browser.chosen:
            settings.LAST_CHART_FOLDER.set(str(self.browser.folder))
            self.import_wanted.emit([chosen])
            self._views.setCurrentIndex(1)
            self.refresh()
