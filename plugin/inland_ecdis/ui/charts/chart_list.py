"""The chart manager."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsGeometry, QgsWkbTypes
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.chart import problems
from inland_ecdis.chart.dates import age_days, age_in_words
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.chart.schema import wkb_of
from inland_ecdis.portrayal.view.framing import bounds_of
from inland_ecdis.portrayal.view.projection import wgs84
from inland_ecdis.traffic import wording
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.map_view import MapView
from inland_ecdis.ui.widgets.forms import lay_out, plain_label

_HEADER = (
    tr("Cell"),
    tr("Kind"),
    tr("Producer"),
    tr("Edition"),
    tr("Update", "a cell's number of updates"),
    tr("Issued"),
    tr("Scale 1:"),
    tr("State"),
    tr("Age"),
    tr("Coverage"),
)
_KINDS = {"base": tr("base", "kind of cell"), "overlay": tr("overlay"), "bathymetric": tr("bathymetric")}
_OUTLINE = QColor(192, 69, 209)
_SELECTED_FILL = QColor(192, 69, 209, 70)
_NO_FILL = QColor(0, 0, 0, 0)


class ChartList(QDialog):
    """Lists the cells of the library, and draws their coverage on the map while it is open."""

    import_wanted = pyqtSignal(list)  # of paths
    download_wanted = pyqtSignal()
    update_wanted = pyqtSignal()

    def __init__(self, parent: QWidget, charts: ShownCharts, map_view: MapView) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Chart Manager"))
        self.resize(1000, 420)
        self._charts, self._map = charts, map_view
        self._bands: list[QgsRubberBand] = []
        self.summary = plain_label()
        self.table = QTreeWidget()
        self.table.setHeaderLabels(_HEADER)
        self.table.setRootIsDecorated(False)
        self.table.setAlternatingRowColors(True)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.table.setSortingEnabled(True)
        self.table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        self.table.itemSelectionChanged.connect(self._show_coverage)
        self.table.itemDoubleClicked.connect(self._zoom)

        box = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        box.rejected.connect(self.reject)

        def button(text: str, tip: str, act: Callable[[], None]) -> QPushButton:
            added = box.addButton(text, QDialogButtonBox.ButtonRole.ResetRole)
            added.setToolTip(tip)
            added.clicked.connect(lambda: act())
            return added

        button(tr("Download…"), tr("Choose charts from the authorities' catalogues"), self.download_wanted.emit)
        button(tr("Update My Charts"), tr("Fetch what has changed since the download"), self.update_wanted.emit)
        button(tr("Import Folder…"), tr("Import all cells in a folder or exchange set"), self.ask_for_folder)
        button(tr("Import Cells or ZIPs…"), tr("Import single cells or ZIP files"), self._ask_for_files)
        self.zoom_button = button(tr("Zoom To"), tr("Show the selected cells on the map, or all"), self._zoom)
        self.remove_button = button(tr("Remove…"), tr("Remove the selected cells from the library"), self._remove)
        lay_out(QVBoxLayout(self), self.summary, self.table, box)
        charts.changed.connect(self._fill)

    def ask_for_folder(self) -> None:
        title = tr("Import a Folder of Charts")
        if folder := QFileDialog.getExistingDirectory(self.parentWidget(), title, settings.LAST_CHART_FOLDER.get()):
            settings.LAST_CHART_FOLDER.set(folder)
            self.import_wanted.emit([Path(folder)])

    def _ask_for_files(self) -> None:
        title = tr("Import Cells or ZIPs")
        kinds = f"{tr('Cells, updates and ZIPs')} (*.0?? *.zip *.ZIP);;{tr('All files')} (*)"
        files, _ = QFileDialog.getOpenFileNames(self, title, settings.LAST_CHART_FOLDER.get(), kinds)
        if files:
            settings.LAST_CHART_FOLDER.set(str(Path(files[0]).parent))
            self.import_wanted.emit([Path(file) for file in files])

    def showEvent(self, event: QEvent) -> None:
        self._fill()

    def hideEvent(self, event: QEvent) -> None:
        self._clear_coverage()

    def _fill(self) -> None:
        if not self.isVisible():
            return
        cells = self._charts.cells
        if not cells:
            summary = tr("No charts yet. Import a folder, a cell or a ZIP. Library: {path}")
        else:
            summary = tr("1 cell. Library: {path}") if len(cells) == 1 else tr("{count} cells. Library: {path}")
        self.summary.setText(summary.format(count=len(cells), path=self._charts.library.path))
        self.table.clear()
        for cell in cells:
            item = QTreeWidgetItem()
            for column, value in enumerate(_row(cell)):
                item.setData(column, Qt.ItemDataRole.DisplayRole, value)
            self.table.addTopLevelItem(item)
        for column in range(len(_HEADER)):
            self.table.resizeColumnToContents(column)
        self._show_coverage()

    def _selected(self) -> list[CellInfo]:
        names = {item.text(0) for item in self.table.selectedItems()}
        return [cell for cell in self._charts.cells if cell.name in names]

    def _zoom(self) -> None:
        if cells := self._selected() or self._charts.cells:
            self._map.look_over(bounds_of(cells))
            self._show_coverage()

    def _remove(self) -> None:
        names = [cell.name for cell in self._selected()]
        if len(names) == 1:
            words = tr("Remove {cell} from the library? Your own files stay as they are.")
        else:
            words = tr("Remove {count} cells from the library? Your own files stay as they are.")
        box = QMessageBox(QMessageBox.Icon.Question, tr("Remove Charts"), "", parent=self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(words.format(cell=names[0], count=len(names)))
        box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
        if box.exec() == QMessageBox.StandardButton.Yes:
            self._charts.remove(names)

    def _show_coverage(self) -> None:
        selected = self._selected()
        self.remove_button.setEnabled(bool(selected))
        self.zoom_button.setEnabled(bool(self._charts.cells))
        self._clear_coverage()
        if self.isVisible():
            self._draw_coverage(self._charts.cells, _NO_FILL)
            self._draw_coverage(selected, _SELECTED_FILL)

    def _draw_coverage(self, cells: list[CellInfo], fill: QColor) -> None:
        band = QgsRubberBand(self._map.canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
        band.setStrokeColor(_OUTLINE)
        band.setFillColor(fill)
        band.setWidth(2)
        crs = wgs84()
        for cell in cells:
            shape = QgsGeometry()
            shape.fromWkb(wkb_of(cell.coverage))
            band.addGeometry(shape, crs, doUpdate=cell is cells[-1])
        self._bands.append(band)

    def _clear_coverage(self) -> None:
        while self._bands:
            self._map.canvas.scene().removeItem(self._bands.pop())


def _row(cell: CellInfo) -> tuple[str | int, ...]:
    west, south, east, north = cell.bbox
    notes = list(map(problems.in_words, cell.problems))
    if cell.unportrayed:
        unknown = tr("1 object of unknown kind") if cell.unportrayed == 1 else tr("{count} objects of unknown kind")
        notes.append(unknown.format(count=cell.unportrayed))
    return (
        cell.name,
        _KINDS.get(cell.kind, cell.kind),
        f"{cell.name[:2]} ({cell.producer})",
        cell.edition,
        cell.update,
        cell.issued or tr("unknown"),
        cell.scale or tr("unknown"),
        "; ".join(notes) or tr("in order", "a cell without problems"),
        age_in_words(age_days(cell.issued)),
        tr("{start} to {end}").format(start=wording.position(west, south), end=wording.position(east, north)),
    )
