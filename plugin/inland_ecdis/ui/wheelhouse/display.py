"""The wheelhouse display: its parts in their places, and its keys."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QEvent, QRect, Qt
from qgis.PyQt.QtGui import QColor, QKeySequence, QPainter
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QLineEdit, QPlainTextEdit, QWidget

from inland_ecdis.language import tr
from inland_ecdis.ui.panel_colours import see_through, style_sheet
from inland_ecdis.ui.wheelhouse import keys
from inland_ecdis.ui.wheelhouse.look import Look
from inland_ecdis.ui.wheelhouse.strip import Strip

_SIDE = 340
_WIDER = {"traffic": 620, "info": 440, "send": 480}
_LEAST_MAP = 420
_KEY = Qt.Key


class Control(NamedTuple):
    text: str
    tip: str
    shortcuts: tuple[Any, ...]


CONTROLS = {
    "nearer": Control(tr("Nearer"), tr("A shorter range"), (_KEY.Key_Plus, _KEY.Key_Equal, _KEY.Key_PageDown)),
    "farther": Control(tr("Farther"), tr("A longer range"), (_KEY.Key_Minus, _KEY.Key_PageUp)),
    "follow": Control(tr("Follow"), tr("Follow the own ship again"), (_KEY.Key_Home,)),
    "orientation": Control(tr("Turn map"), tr("North, heading, course or waterway up"), (_KEY.Key_O,)),
    "ruler": Control(tr("Ruler"), tr("Bearing and distance from the ship, or between two taps"), (_KEY.Key_R,)),
    "day": Control(tr("Day"), tr("For daylight"), (_KEY.Key_1,)),
    "dusk": Control(tr("Dusk"), tr("For twilight"), (_KEY.Key_2,)),
    "night": Control(tr("Night"), tr("For a dark wheelhouse"), (_KEY.Key_3,)),
    "dimmer": Control(tr("Dimmer"), tr("Less brilliance"), (_KEY.Key_Down,)),
    "brighter": Control(tr("Brighter"), tr("More brilliance"), (_KEY.Key_Up,)),
    "base": Control(tr("Base"), tr("Only banks, structures, dangers and official marks"), (_KEY.Key_4,)),
    "standard": Control(tr("Standard"), tr("Also restricted areas, berths, names and kilometres"), (_KEY.Key_5,)),
    "all": Control(tr("All"), tr("Everything, with soundings and buildings"), (_KEY.Key_6,)),
    "feeds": Control(tr("Feeds"), tr("Start and stop the feeds"), (_KEY.Key_F,)),
    "settings": Control(tr("Settings"), tr("Safety depth, water level and alarms"), (_KEY.Key_E,)),
    "leave": Control(tr("Leave"), tr("Back to QGIS"), (_KEY.Key_F9, _KEY.Key_F11)),
}
PAGES = {
    "ahead": Control(tr("Ahead"), tr("The next meetings, locks and bridges"), (_KEY.Key_A,)),
    "traffic": Control(tr("Traffic"), tr("All targets, the fairway's news and the inbox"), (_KEY.Key_T,)),
    "info": Control(tr("Object"), tr("The chart object that was last tapped"), (_KEY.Key_I,)),
    "mark": Control(tr("Marks"), tr("Your own marks and notes"), (_KEY.Key_N,)),
    "send": Control(tr("Send"), tr("Voyage data, arrival times and texts"), (_KEY.Key_S,)),
}
_ONLY_SHORTCUTS = {
    _KEY.Key_Space: "acknowledge",
    _KEY.Key_M: "mark_ship",
    _KEY.Key_Escape: "dismiss",
}


class WheelhouseDisplay(QWidget):
    """Lies over all of its parent, so that nothing of the user's own layout has to be touched."""

    def __init__(self, parent: Any, look: Look, chart: Any, commands: Mapping[str, Callable[[], object]]) -> None:
        super().__init__(parent)
        self.setObjectName("InlandEcdisWheelhouse")
        self.look, self.chart = look, chart
        self.page = "ahead"
        self.resized: Callable[[], None] = lambda: None
        self.own_strip, self.display_strip = Strip(look, 38), Strip(look, 19)
        self.keys: dict[str, keys.Key] = {}
        self._pages: dict[str, Any] = {}
        self._shortcuts = {int(key): commands[name] for key, name in _ONLY_SHORTCUTS.items()}
        for name, control in (*CONTROLS.items(), *PAGES.items()):
            act = partial(self.show_page, name) if name in PAGES else commands[name]
            tip = f"{control.tip} ({QKeySequence(int(control.shortcuts[0])).toString()})"
            self.keys[name] = keys.Key(look, name, control.text, tip, act)
            self._shortcuts.update({int(key): act for key in control.shortcuts})
        for part in (chart, self.own_strip, self.display_strip, *self.keys.values()):
            part.setParent(self)
        self._veil = _Veil(self)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)

    def add_page(self, name: str, page: Any) -> None:
        self._pages[name] = page
        page.setParent(self)
        page.setVisible(name == self.page)
        self._veil.raise_()

    def take_page(self, name: str) -> Any:
        return self._pages.pop(name)

    def keep_up(self) -> None:
        """With a page that has grown, and with a list or a button that has kept the keyboard after a tap."""
        if self._side_width() != self.width() - self.chart.width():
            self.arrange()
        focus = self.window().focusWidget()
        is_typed_in = isinstance(focus, (QLineEdit, QAbstractSpinBox, QPlainTextEdit, QComboBox))
        is_busy = QApplication.activePopupWidget() or QApplication.mouseButtons() != Qt.MouseButton.NoButton
        if not (is_busy or (is_typed_in and self.isAncestorOf(focus))):
            self.setFocus()

    def show_page(self, name: str) -> None:
        self.page = name
        for each, page in self._pages.items():
            page.setVisible(each == name)
            self.keys[each].light(each == name)
        self.arrange()
        self.setFocus()

    def set_brilliance(self, share: float) -> None:
        self._veil.darkness = round(255 * (1 - share))
        self._veil.brightest = None if self.look.palette == "day" else self.look.colour("ON_CHOSEN")
        self._veil.setVisible(share < 1 or self._veil.brightest is not None)
        self.update()

    def arrange(self) -> None:
        width, height = self.width(), self.height()
        self.look.unit = max(min(width / 1280, height / 800), 0.6)
        pixels = self.look.pixels
        sheet = style_sheet(self.look.palette) + (
            f"QWidget {{ font-size: {pixels(15)}px; }} "
            f"QScrollBar:vertical {{ width: {pixels(24)}px; }} QScrollBar:horizontal {{ height: {pixels(24)}px; }} "
            f"QPushButton, QComboBox, QLineEdit, QAbstractSpinBox, QTabBar::tab {{ min-height: {pixels(32)}px; }}"
        )
        if sheet != self.styleSheet():
            self.setStyleSheet(sheet)
        side = self._side_width()
        top, key = pixels(self.own_strip.units_high), pixels(keys.HEIGHT)
        low = height - key - pixels(self.display_strip.units_high)
        self.own_strip.setGeometry(0, 0, width, top)
        self.chart.setGeometry(0, top, width - side, low - top)
        self.display_strip.setGeometry(0, low, width, height - key - low)
        self._in_a_row(CONTROLS, 0, height - key, width, key)
        self._in_a_row(PAGES, width - side, top, side, key)
        self._veil.page = QRect(width - side, top + key, side, low - top - key)
        for page in self._pages.values():
            page.setGeometry(self._veil.page)
        self._veil.setGeometry(self.rect())
        self.resized()

    def event(self, event: Any) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride:  # QGIS's own shortcuts would work on what cannot be seen
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if act := self._shortcuts.get(event.key()):
            act()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        super().focusNextPrevChild(forwards)
        if not self.isAncestorOf(self.window().focusWidget()):
            self.setFocus()
        return True

    def resizeEvent(self, event: Any) -> None:
        self.arrange()

    def paintEvent(self, event: Any) -> None:
        with self.look.brush(self) as brush:
            brush.clear()

    def _side_width(self) -> int:
        page = self._pages.get(self.page)
        wanted = max(page.minimumSizeHint().width() if page else 0, self.look.pixels(_WIDER.get(self.page, _SIDE)))
        return int(min(wanted, self.width() - self.look.pixels(_LEAST_MAP)))

    def _in_a_row(self, names: Mapping[str, Control], left: int, top: int, width: int, height: int) -> None:
        for at, name in enumerate(names):
            start, end = (left + width * each // len(names) for each in (at, at + 1))
            self.keys[name].setGeometry(start, top, end - start, height)


class _Veil(QWidget):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.darkness = 0
        self.page = QRect()
        self.brightest: Any = None  # on the page, whose icons and pictures know nothing of the night
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        see_through(self)

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        if self.brightest is not None:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Darken)
            painter.fillRect(self.page, self.brightest)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
        painter.fillRect(event.rect(), QColor(0, 0, 0, self.darkness))
        painter.end()
