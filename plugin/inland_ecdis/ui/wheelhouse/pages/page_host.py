"""What makes a panel a page: the wheelhouse's look, scrolling by a drag, and a keypad."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QApplication, QLineEdit, QScrollArea, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.ui.wheelhouse.pages.keypad import Keypad
from inland_ecdis.ui.wheelhouse.pages.page_style import page_style
from inland_ecdis.ui.wheelhouse.typing_guard import takes_text
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.drag_scroll import DragScroll
from inland_ecdis.ui.widgets.look import Look

_FOOT_HEIGHT, _MARGIN = 56, 4  # in the look's units


class PageHost(touch.FingerPage):
    """Holds one page's content. The keypad and the lists of choices stay inside it, and so never cover the map."""

    def __init__(self, look: Look, content: QWidget, to_first_steps: Callable[[], object]) -> None:
        super().__init__()
        self.content, self._look = content, look
        self.keypad = Keypad(self, look)
        self.first_steps = touch.button("← " + tr("First steps"), "", to_first_steps)
        self.first_steps.setParent(self)
        self.first_steps.hide()
        content.setParent(self)
        content.lower()
        content.show()
        touch.show_as_page(content, is_page=True)
        self._drag = DragScroll(self)
        self._drag.watch(content)
        self._drag.watch(self.choices)
        self._drag.lifted.connect(self._finger_lifted)
        self._after_focus = QTimer(self, singleShot=True)
        self._after_focus.timeout.connect(self._follow_focus)
        QApplication.instance().focusChanged.connect(self._focus_changed)

    def give_back(self) -> QWidget:
        """Returns the content as it came."""
        QApplication.instance().focusChanged.disconnect(self._focus_changed)
        self.keypad.put_away()
        self.close_choices()
        self._drag.release(self.content)
        touch.show_as_page(self.content, is_page=False)
        return self.content

    def offer_way_back(self) -> None:
        """Shows a key that leads back to the first steps, until the page is left."""
        self.first_steps.show()
        self._place()

    def restyle(self) -> None:
        """Takes the look's palette and size. That is slow, so a hidden page waits until it is shown."""
        sheet = page_style(self._look.palette, self._look.unit)
        if self.isVisible() and sheet != self.styleSheet():
            self.setStyleSheet(sheet)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Gets the keys that a field has not used up."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._end_typing()
        else:
            event.ignore()

    def showEvent(self, event: QEvent) -> None:
        self.restyle()
        self._place()

    def resizeEvent(self, event: QEvent) -> None:
        self.restyle()
        self._place()

    def hideEvent(self, event: QEvent) -> None:
        self.keypad.put_away()
        self.close_choices()
        self.first_steps.hide()

    def _focus_changed(self) -> None:
        if self.keypad.field:
            self._after_focus.start(0)

    def _follow_focus(self) -> None:
        """Waits for the finger to lift, since nothing may move under it."""
        field = self._focused_field()
        if self._drag.is_pressed or not self.keypad.field or field is self.keypad.field:
            return
        if field:
            self.keypad.open_for(field)
        else:
            self.keypad.put_away()
        self._place()

    def _finger_lifted(self, tapped: QWidget | None) -> None:
        field = self._focused_field()
        if field and tapped and (tapped is field or field.isAncestorOf(tapped)) and field is not self.keypad.field:
            self.keypad.open_for(field)
            (field if isinstance(field, (QLineEdit, QAbstractSpinBox)) else field.findChild(QLineEdit)).selectAll()
            self._place()
        else:
            self._follow_focus()

    def _focused_field(self) -> QWidget | None:
        focus = self.window().focusWidget()
        return focus if takes_text(focus) and self.isAncestorOf(focus) and focus.isVisible() else None

    def _end_typing(self) -> None:
        self.parentWidget().setFocus()
        self.keypad.put_away()
        self._place()

    def _place(self) -> None:
        margin, keypad, field = self._look.pixels(_MARGIN), self.keypad.wanted_height(), self.keypad.field
        foot = 0 if self.first_steps.isHidden() else self._look.pixels(_FOOT_HEIGHT)
        width, room = self.width() - 2 * margin, self.height() - max(keypad, foot)
        self.choices.setGeometry(self.rect())
        self.keypad.setGeometry(0, self.height() - keypad, self.width(), keypad)
        self.keypad.raise_()
        self.first_steps.setGeometry(margin, self.height() - foot + margin, width, foot - 2 * margin)
        height = max(room, self.content.minimumSizeHint().height()) if field else room
        self.content.setGeometry(margin, 0, width, height)
        if field:
            for area in self.content.findChildren(QScrollArea):
                if area.isAncestorOf(field):
                    middle = field.mapTo(area.widget(), field.rect().center())
                    area.ensureVisible(0, middle.y(), 0, 3 * field.height() // 2)
            bottom = field.mapTo(self.content, QPoint(0, field.height())).y()
            self.content.move(margin, min(room - bottom - margin, 0))
