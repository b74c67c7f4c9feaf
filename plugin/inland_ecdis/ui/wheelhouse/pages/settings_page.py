"""The settings that are needed under way, for a finger. The map and the alarms stay in sight beside them."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from qgis.PyQt.QtCore import QEvent, QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QDoubleSpinBox, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.settings import Setting
from inland_ecdis.ui import options
from inland_ecdis.ui.charts.gauge_offer import GaugeOffer
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import Form, column_of, lay_out


class _TouchForm(Form):
    """A form whose fields are large enough for a finger, and which calls `changed` at each change."""

    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self.layout.setRowWrapPolicy(self.layout.RowWrapPolicy.WrapAllRows)
        self.fields: dict[Setting, QWidget] = {}
        self._changed = changed

    def add(self, label: str, field: QWidget, setting: Setting, read: Callable[[], object], tip: str) -> None:
        self.fields[setting] = field
        if isinstance(field, QDoubleSpinBox):
            field.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
            changed = field.valueChanged
            field = touch.Stepper(field, field.stepBy)
        elif isinstance(field, QComboBox):
            changed = field.activated
        else:
            changed = field.clicked
        changed.connect(lambda _: self._changed())
        super().add("", touch.labelled(label, field) if label else field, setting, read, tip)

    def show_stored(self) -> None:
        for setting, field in self.fields.items():
            if isinstance(field, QDoubleSpinBox):
                field.setValue(setting.get())
            elif isinstance(field, QComboBox):
                if field.findData(setting.get()) < 0:  # or Apply would undo a tie to a gauge that is not yet listed
                    field.addItem(str(setting.get()), setting.get())
                field.setCurrentIndex(max(field.findData(setting.get()), 0))
            else:
                field.setChecked(bool(setting.get()))


class SettingsPage(QWidget):
    """Depths and alarms. Nothing holds until Apply: a gauge without its reference level would falsify every depth."""

    applied = pyqtSignal()

    def __init__(self, try_sound: Callable[[], None]) -> None:
        super().__init__()
        self.apply = touch.main_button(tr("Apply"), self._store)
        self.form = _TouchForm(lambda: self.apply.setEnabled(True))
        options.add_depths(self.form, {})
        options.add_alarms(self.form, try_sound)
        for field in self.form.fields.values():
            field.installEventFilter(self)
        self.offer = GaugeOffer()
        self.offer.changed.connect(self.form.show_stored)
        self.offer.changed.connect(self.applied)
        fields = touch.scrolling(column_of(self.form.layout))
        lay_out(QVBoxLayout(self), self.offer, fields, self.apply, margin=3).setStretch(1, 1)

    def list_gauges(self, heard: Mapping[str, str]) -> None:
        """Adds the gauges that are heard to the choices. One that is no longer heard stays, without its level."""
        box = self.form.fields[settings.LEVEL_GAUGE]
        for value in heard:
            if box.findData(value) < 0:
                box.addItem("", value)
        for row in range(1, box.count()):
            box.setItemText(row, heard.get(box.itemData(row), box.itemData(row)))

    def showEvent(self, event: QEvent) -> None:
        self.form.show_stored()
        self.apply.setEnabled(False)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:  # scrolling the page must change no value
            event.ignore()
            return True
        return False

    def _store(self) -> None:
        self.form.store()
        self.apply.setEnabled(False)
        self.applied.emit()
