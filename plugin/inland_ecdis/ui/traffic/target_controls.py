"""The row above the target list."""

from __future__ import annotations

from pathlib import Path

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QActionGroup, QFileDialog, QHBoxLayout, QMenu, QMessageBox, QToolButton, QWidget

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.traffic.tables.target_columns import RELATIVE, SETS
from inland_ecdis.traffic.tables.target_table import Filter
from inland_ecdis.ui.traffic.target_list import TargetList
from inland_ecdis.ui.widgets.branding import NAME, icon
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.touch import ChoiceBox, desk_only

_RANGES_KM = (1, 2, 5, 10, 50)


class TargetControls(QWidget):
    """The list's filter, columns and export. The filter is not remembered: it would hide vessels the next day."""

    filtered = pyqtSignal()

    def __init__(self, targets: TargetList) -> None:
        super().__init__()
        self._targets = targets
        self.search = QgsFilterLineEdit()
        self.search.setPlaceholderText(tr("Search"))
        self.search.setToolTip(tr("Part of a name, MMSI, ENI, call sign or destination"))
        self.search.valueChanged.connect(self._filter)

        self.only = _button("filter", tr("List only some targets. The map still shows all."))
        self.only.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.only.setCheckable(True)
        menu = QMenu(self.only)
        self.only.setMenu(menu)
        words = {
            "moving": tr("Moving Only"),
            "with_cones": tr("With Blue Cones"),
            "blue_sign": tr("With Blue Sign Set"),
        }
        self.ticks = {name: menu.addAction(text) for name, text in words.items()}
        menu.addSeparator()
        self.ranges = QActionGroup(menu)
        any_range = self.ranges.addAction(menu.addAction(tr("At Any Range")))
        for km in _RANGES_KM:
            self.ranges.addAction(menu.addAction(tr("Within {km} km").format(km=km))).setData(km * 1000)
        for action in (*self.ticks.values(), *self.ranges.actions()):
            action.setCheckable(True)
        any_range.setChecked(True)
        menu.triggered.connect(self._filter)

        titles = {name: column_set.title for name, column_set in SETS.items()}
        self.columns = ChoiceBox(titles, settings.TARGET_COLUMNS.get())
        self.columns.setToolTip(tr("The columns for a task"))
        self.columns.currentIndexChanged.connect(self._use_columns)
        targets.use_columns(self.columns.currentData())
        targets.reference_changed.connect(self._name_first_set)

        self.export = desk_only(_button("export-table", tr("Save the list as it is now to a CSV file")))
        self.export.clicked.connect(self._export)
        row = lay_out(QHBoxLayout(self), self.search, self.only, self.columns, self.export, margin=0)
        row.setStretch(0, 1)
        row.setStretch(2, 2)

    def _filter(self) -> None:
        ticked = {name: action.isChecked() for name, action in self.ticks.items()}
        wanted = Filter(within_m=self.ranges.checkedAction().data() or None, **ticked)
        self.only.setChecked(wanted != Filter())
        self._targets.filter(wanted._replace(text=self.search.value()))
        self.filtered.emit()

    def _use_columns(self) -> None:
        settings.TARGET_COLUMNS.set(self.columns.currentData())
        self._targets.use_columns(self.columns.currentData())

    def _name_first_set(self, has_reference: bool) -> None:
        title = SETS[RELATIVE].title if has_reference else tr("Overview")
        self.columns.setItemText(self.columns.findData(RELATIVE), title)

    def _export(self) -> None:
        offered = settings.LAST_TARGET_EXPORT.get() or "targets.csv"
        dialog = QFileDialog(self, tr("Save the Target List"), offered, "CSV (*.csv)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("csv")
        if dialog.exec():
            settings.LAST_TARGET_EXPORT.set(dialog.selectedFiles()[0])
            try:
                self._targets.export(Path(settings.LAST_TARGET_EXPORT.get()))
            except InputError as error:
                QMessageBox.warning(self, NAME, tr("The list was not saved.\n{cause}").format(cause=error))
        dialog.deleteLater()


def _button(icon_name: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setIcon(icon(icon_name))
    button.setToolTip(tip)
    return button
