"""A form whose fields are settings, and the small pieces that forms are made of."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, QTimeZone
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QLabel,
    QLayout,
    QVBoxLayout,
    QWidget,
)

from inland_ecdis.base.language import tr
from inland_ecdis.settings import Setting, Value
from inland_ecdis.ui.widgets.touch import ChoiceBox
from inland_ecdis.ui.widgets.wrapping import WrappingTick


def _step(setting: Setting, decimals: int) -> float:
    if decimals > 1:
        return 0.1
    return 100 if setting.limits[0] >= 100 else 1


def plain_label(text: str = "") -> QLabel:
    """A label that never takes its text for HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def lay_out(layout: QBoxLayout, *parts: QWidget | QLayout, margin: int | None = None) -> QBoxLayout:
    """Adds the parts to the layout, and returns it."""
    if margin is not None:
        layout.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part)
        else:
            layout.addLayout(part)
    return layout


def column_of(*parts: QWidget | QLayout, margin: int = 3) -> QWidget:
    widget = QWidget()
    lay_out(QVBoxLayout(widget), *parts, margin=margin)
    return widget


def choice_box(words: Mapping[Value, str], chosen: Value) -> QComboBox:
    """A list that shows the words, and has their keys as its data."""
    box = QComboBox()
    for value, text in words.items():
        box.addItem(text, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    return box


def file_box(path: str, kinds: str, *, may_be_new: bool) -> QgsFileWidget:
    box = QgsFileWidget()
    box.setFilter(kinds)
    if may_be_new:
        box.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        box.setConfirmOverwrite(False)
    box.setFilePath(path)
    return box


def log_kinds() -> str:
    """The filter of a dialog for log files."""
    endings = "nmea log txt nm4 ais csv tsv xlsx ods json geojson jsonl ndjson parquet zip gz tgz bz2 xz zst 7z tar"
    return f"{tr('Logs')} ({' '.join(f'*.{ending}' for ending in endings.split())})"


def zone_words() -> dict[str, str]:
    names = [bytes(zone).decode() for zone in QTimeZone.availableTimeZoneIds()]
    return {"UTC": "UTC"} | {name: name for name in names if "/" in name}


class Form:
    """Rows of fields, each of which shows a setting. Nothing is changed before `store`."""

    def __init__(self) -> None:
        self.layout = QFormLayout()
        self._readers: dict[Setting, Callable[[], object]] = {}

    def store(self) -> None:
        for setting, read in self._readers.items():
            setting.set(type(setting.default)(read()))

    def number(self, label: str, setting: Setting, unit: str, decimals: int = 0, tip: str = "") -> None:
        box = QDoubleSpinBox()
        box.setDecimals(decimals)
        box.setRange(*setting.limits)
        box.setSingleStep(_step(setting, decimals))
        box.setSuffix(f" {unit}")
        box.setValue(setting.get())
        self.add(label, box, setting, box.value, tip)

    def choice(self, label: str, setting: Setting[str], words: Mapping[str, str], tip: str = "") -> None:
        box = ChoiceBox(words, setting.get())
        self.add(label, box, setting, box.currentData, tip)

    def tick(self, label: str, setting: Setting[int], tip: str) -> QCheckBox:
        box = WrappingTick(label)
        box.setChecked(bool(setting.get()))
        self.add("", box, setting, box.isChecked, tip)
        return box

    def file(
        self, label: str, setting: Setting[str], kinds: str = "", tip: str = "", *, may_be_new: bool = False
    ) -> QgsFileWidget:
        box = file_box(setting.get(), f"{kinds};;{tr('All files')} (*)", may_be_new=may_be_new)
        self.add(label, box, setting, box.filePath, tip)
        return box

    def add(self, label: str, field: QWidget, setting: Setting, read: Callable[[], object], tip: str) -> None:
        field.setToolTip(tip)
        self.layout.addRow(label, field)
        self._readers[setting] = read
