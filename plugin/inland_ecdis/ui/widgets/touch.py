"""The small parts of forms, sized for a finger. They set no colour, so the night's palette holds."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TypeVar

from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPaintEvent, QWheelEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QListView,
    QPushButton,
    QScrollArea,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QVBoxLayout,
    QWidget,
)

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets import wrapping
from inland_ecdis.ui.widgets.row_list import RowList

TARGET_PX = 44
_WIDEST_LIST_PX = 600
_DESK_ONLY = "inland_ecdis_desk_only"

Widget = TypeVar("Widget", bound=QWidget)
Value = TypeVar("Value")


def style_sheet() -> str:
    """For a dock itself, not for its content: that takes the look of the wheelhouse while it is a page there."""
    text, note, figure, target, bar = 15, 13, 20, TARGET_PX, 28
    return f"""
        QWidget {{ font-size: {text}px; }}
        QLabel#note, QLabel#caption {{ font-size: {note}px; }}
        QLabel#figure {{ font-size: {figure}px; }}
        QLabel[bad="true"] {{ font-weight: bold; }}
        QComboBox, QLineEdit, QPushButton {{ min-height: {target - 4}px; }}
        QPushButton#step {{ min-width: {target}px; max-width: {target}px; }}
        QPushButton#large {{ min-height: {2 * target}px; }}
        QTabBar::tab {{ height: {target}px; padding: 0; }}
        QComboBox QAbstractItemView::item {{ min-height: {target}px; }}
        QScrollBar:vertical {{ width: {bar}px; }}
    """


class StatusLabel(QLabel):
    """A label of plain text. Bad news is bold and has a sign, which can also be seen at night."""

    def __init__(self, role: str = "") -> None:
        super().__init__()
        self.setObjectName(role)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)

    def say(self, words: str, is_bad: bool = False) -> None:
        self.setText(marked(words, is_bad))
        if bool(self.property("bad")) != is_bad:
            self.setProperty("bad", is_bad)
            self.style().polish(self)

    def say_or_hide(self, words: str, is_bad: bool = False) -> None:
        self.say(words, is_bad)
        self.setVisible(bool(words))


class Refusal(StatusLabel):
    """A label that shows why the user's last action was refused, and is hidden otherwise."""

    def __init__(self) -> None:
        super().__init__()
        self.hide()

    def attempt(self, action: Callable[[], object]) -> None:
        try:
            action()
            self.say_or_hide("")
        except InputError as error:
            self.say_or_hide(str(error), True)


def marked(words: str, is_bad: bool) -> str:
    return f"⚠ {words}" if is_bad and words else words


def desk_only(widget: Widget) -> Widget:
    """Marks what a page of the wheelhouse leaves out, such as a button that opens a dialog of the desktop."""
    widget.setProperty(_DESK_ONLY, True)
    return widget


def show_as_page(content: QWidget, *, is_page: bool) -> None:
    for part in content.findChildren(QWidget):
        if part.property(_DESK_ONLY):
            part.setVisible(not is_page)


def number_field() -> QLineEdit:
    """A field for which the keypad shows its digits."""
    field = QLineEdit()
    field.setInputMethodHints(Qt.InputMethodHint.ImhFormattedNumbersOnly)
    return field


def labelled(label: str, *parts: QWidget) -> QWidget:
    """Fields under their label. Beside it, a long label would leave them too little of a page's width."""
    row, caption = QWidget(), StatusLabel("caption")
    caption.say(label)
    layout = QVBoxLayout(row)
    layout.setContentsMargins(0, 2, 0, 0)
    layout.setSpacing(2)
    for part in (caption, *parts):
        layout.addWidget(part)
    return row


def button(text: str, tip: str, act: Callable[[], object], refusal: Refusal | None = None) -> QPushButton:
    """A button for a finger. An InputError of its action is shown in `refusal`."""
    made = wrapping.WrappingButton(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda: act() if refusal is None else refusal.attempt(act))
    return made


def main_button(text: str, act: Callable[[], object]) -> QPushButton:
    """The button that a page is there for."""
    made = button(text, "", act)
    made.setObjectName("main")
    return made


class FingerPage(QWidget):
    """A page that lists the choices of a box on itself. A drop-down list would cover the map, and not be dimmed."""

    def __init__(self) -> None:
        super().__init__()
        self.choosing: QComboBox | None = None
        self.choices, self.choice_list = QWidget(self), RowList()
        layout = QVBoxLayout(self.choices)
        layout.setContentsMargins(4, 0, 4, 4)
        layout.addWidget(self.choice_list, 1)
        layout.addWidget(button(tr("Cancel"), "", self.close_choices))
        self.choice_list.clicked.connect(self._choose)
        self.choices.hide()

    def open_choices(self, box: QComboBox) -> None:
        self.choosing = box
        self.choice_list.fill([box.itemText(index) for index in range(box.count())])
        self.choices.show()
        self.choices.raise_()
        self.choice_list.setCurrentRow(box.currentIndex())

    def close_choices(self) -> None:
        self.choosing = None
        self.choices.hide()

    def _choose(self, tapped: QModelIndex) -> None:
        box, index = self.choosing, tapped.row()
        self.close_choices()
        if box is not None and box.itemText(index) == tapped.data():  # unless its choices have changed meanwhile
            box.setCurrentIndex(index)
            box.activated.emit(index)


class ChoiceBox(QComboBox):
    """A drop-down list for a finger. A long choice takes more lines."""

    opening = pyqtSignal()

    def __init__(self, words: Mapping[Value, str] | None = None, chosen: Value | None = None) -> None:
        super().__init__()
        self.setView(QListView())  # the style's own list takes no row height
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        wrapping.grow_with_lines(self)
        self.currentTextChanged.connect(self.updateGeometry)
        self.offer(words or {}, chosen)

    @property
    def is_open(self) -> bool:
        page = self._page()
        return page.choosing is self if page else bool(self.view().isVisible())

    def offer(self, words: Mapping[Value, str], chosen: Value | None) -> None:
        """Shows the words, and has their keys as its data."""
        self.clear()
        for value, text in words.items():
            self.addItem(text, value)
        self.setCurrentIndex(max(self.findData(chosen), 0))

    def showPopup(self) -> None:
        self.opening.emit()
        if page := self._page():
            page.open_choices(self)
        else:
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + TARGET_PX, _WIDEST_LIST_PX))
            super().showPopup()

    def heightForWidth(self, width: int) -> int:
        return max(wrapping.height_of(self.currentText(), self, self._room(width)), int(self.sizeHint().height()))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, option, metrics = QStylePainter(self), QStyleOptionComboBox(), self.fontMetrics()
        self.initStyleOption(option)
        room = self._room(self.width())
        lines = wrapping.broken(self.currentText(), metrics, room)
        if len(lines) * metrics.lineSpacing() > self.height():
            lines = [self.currentText()]
        option.currentText = "\n".join(wrapping.shortened(line, metrics, room) for line in lines)
        painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def _room(self, width: int) -> int:
        return int(width - 2 * self.fontMetrics().height())

    def _page(self) -> FingerPage | None:
        part = self.parentWidget()
        while part is not None and not isinstance(part, FingerPage):
            part = part.parentWidget()
        return part

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the page must change no value


class Stepper(QWidget):
    """A field between two large buttons, in place of a spin box's small arrows."""

    def __init__(self, field: QWidget, step: Callable[[int], object]) -> None:
        super().__init__()
        self.less = button("−", "", lambda: step(-1))
        self.more = button("+", "", lambda: step(1))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for part in (self.less, field, self.more):
            layout.addWidget(part, stretch=part is field)
        for key in (self.less, self.more):
            key.setObjectName("step")
            key.setAutoRepeat(True)
            key.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        field.setAlignment(Qt.AlignmentFlag.AlignCenter)


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(content)
    return area


def row_of(*parts: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for part in parts:
        layout.addWidget(part, stretch=0 if isinstance(part, QPushButton) else 1)
    return layout
