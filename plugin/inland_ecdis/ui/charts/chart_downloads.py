"""Downloading and updating charts in the background. The window's dialog and the wheelhouse's page both show it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from inland_ecdis.base.language import tr
from inland_ecdis.chart.dates import age_days, age_in_words
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.services.catalogues.catalogue import Catalogue, Entry
from inland_ecdis.services.catalogues.downloading import Downloader
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.widgets.background import Background, Task
from inland_ecdis.ui.widgets.messages import Messages
from inland_ecdis.ui.widgets.touch import marked
from inland_ecdis.ui.widgets.web import qgis_web

_REFRESH_MS = 200
_MOST_LINES = 100  # of problems, and of cells of one age


class ChartDownloads(QObject):
    """One download at a time. It has a queue of its own, so that a slow connection never holds up the chart."""

    import_wanted = pyqtSignal(list)  # of downloads
    changed = pyqtSignal()
    imported = pyqtSignal(bool)  # whether there is nothing to read about it

    def __init__(self, charts: ShownCharts, messages: Messages) -> None:
        super().__init__()
        self.charts, self._messages = charts, messages
        self.activity = ""  # empty while nothing runs
        self.report: list[str] = []  # on the last download, until the user has read it
        self.listing = Background(messages)  # for the catalogues that the user opens
        self._background = Background(messages)
        self._downloader: Downloader | None = None
        self._is_update = self._is_importing = False
        self._timer = QTimer(self, interval=_REFRESH_MS)
        self._timer.timeout.connect(self._follow)

    @property
    def progress(self) -> float:
        return self._running.progress

    @property
    def _running(self) -> Background:
        return self.charts.background if self._is_importing else self._background

    def download(self, catalogue: Catalogue, entries: Sequence[Entry]) -> None:
        self._start(tr("Downloading charts"), lambda downloader: downloader.fetch(catalogue, entries), is_update=False)

    def update(self) -> None:
        self._start(tr("Looking for newer charts"), Downloader.fetch_changes, is_update=True)

    def cancel(self) -> None:
        self._running.cancel()

    def dismiss_report(self) -> None:
        self.report = []
        self.changed.emit()

    def close(self) -> None:
        self._timer.stop()
        self.listing.close()
        self._background.close()
        if self._downloader:
            self._downloader.close()

    def _start(self, title: str, fetch: Callable[[Downloader], None], *, is_update: bool) -> None:
        if self.activity:
            return
        library, web = self.charts.own_library(), qgis_web()

        def work(task: Task) -> Downloader:
            def progress(fraction: float, entry: str) -> None:
                task.setProgress(100 * fraction)
                self.activity = f"{title}\n{entry}"

            self._downloader = Downloader(library, replace(web, cancelled=task.cancelled), progress)
            fetch(self._downloader)
            return self._downloader

        self.activity, self.report, self._is_update = title, [], is_update
        self._background.run(title, work, self._import)
        self._timer.start()
        self.changed.emit()

    def _import(self, downloader: Downloader) -> None:
        self._messages.problems(downloader.errors, downloader.warnings)
        self.activity, self._is_importing = tr("Importing charts"), True
        self.import_wanted.emit(downloader.downloads)

    def _follow(self) -> None:
        if not self._running.busy:
            self._finish()
        self.changed.emit()

    def _finish(self) -> None:
        downloader, result = self._downloader, self.charts.last_import
        if downloader and self._is_importing and (result or not downloader.downloads):
            self.report, errors, warnings = [downloader.summary()], downloader.errors, downloader.warnings
            if result and downloader.downloads:
                self.report.append(result.summary())
                errors, warnings = errors + result.errors, warnings + result.warnings
            problems = [*(marked(error, True) for error in errors), *warnings]
            self.report += [*problems[:_MOST_LINES], *downloader.credits]
            if self._is_update:
                self.report += _by_age(self.charts.cells)
            if downloader.downloads:  # otherwise the ticks stay, for another try
                self.imported.emit(not (problems or self._is_update))
        else:
            self.report = [marked(self._running.last_failure, True)]
        if downloader:
            downloader.close()
        self._timer.stop()
        self.activity, self._downloader, self._is_importing = "", None, False


def _by_age(cells: Sequence[CellInfo]) -> list[str]:
    """A row for each age with its cells, the oldest first."""
    names = defaultdict(list)
    for cell in sorted(cells, key=lambda cell: cell.issued or ""):
        names[age_in_words(age_days(cell.issued))].append(cell.name)
    rows = []
    for age, of_age in names.items():
        listed = ", ".join(of_age[:_MOST_LINES]) + (" …" if len(of_age) > _MOST_LINES else "")
        rows.append(f"{tr('Age')}: {age}\n{listed}")
    return rows
