"""The page for downloading charts, and the dialog that holds it in the window."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QProgressBar, QStackedWidget, QVBoxLayout, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.ui.charts.catalogue_browser import CatalogueBrowser
from inland_ecdis.ui.charts.chart_downloads import ChartDownloads
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import column_of, lay_out
from inland_ecdis.ui.widgets.row_list import RowList


class DownloadPage(QStackedWidget):
    """Shows the catalogues, and from the start of a download its progress and then its report."""

    def __init__(self, downloads: ChartDownloads) -> None:
        super().__init__()
        self._downloads = downloads
        self.browser, self.progress, self.result = CatalogueBrowser(downloads), QProgressBar(), RowList()
        self.result.setSelectionMode(RowList.SelectionMode.NoSelection)
        self.cancel = touch.button(tr("Cancel"), "", downloads.cancel)
        self.more = touch.button(tr("Choose Charts"), "", downloads.dismiss_report)
        self.addWidget(self.browser)
        self.addWidget(column_of(touch.row_of(self.progress, self.cancel), self.result, self.more, margin=0))
        downloads.changed.connect(self._refresh)
        downloads.imported.connect(self.browser.start_again)
        self._refresh()

    def _refresh(self) -> None:
        activity, report = self._downloads.activity, self._downloads.report
        self.setCurrentIndex(1 if activity or report else 0)
        self.progress.setValue(round(self._downloads.progress))
        for part in (self.progress, self.cancel):
            part.setVisible(bool(activity))
        self.more.setVisible(not activity)
        self.result.fill([activity] if activity else report)


class DownloadDialog(QDialog):
    """It makes way for the new chart, unless there is something to read. A download goes on if it is closed."""

    def __init__(self, parent: QWidget, downloads: ChartDownloads) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Download Charts"))
        self.setStyleSheet(touch.style_sheet())
        self.resize(560, 640)
        self._downloads = downloads
        self.page = DownloadPage(downloads)
        lay_out(QVBoxLayout(self), self.page)
        downloads.imported.connect(self._make_way)

    def choose(self) -> None:
        self._downloads.dismiss_report()
        self.show()
        self.raise_()

    def update_charts(self) -> None:
        self.choose()
        self._downloads.update()

    def _make_way(self, is_clean: bool) -> None:
        if is_clean:
            self.hide()
