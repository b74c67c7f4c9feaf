"""The layout of the wheelhouse's screen."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import partial

from qgis.PyQt.QtCore import QEvent, QRect, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QResizeEvent
from qgis.PyQt.QtWidgets import QApplication, QWidget

from inland_ecdis.ui.wheelhouse import keys
from inland_ecdis.ui.wheelhouse.controls import CONTROLS, PAGES, WITHOUT_KEY
from inland_ecdis.ui.wheelhouse.strip import ReadingStrip
from inland_ecdis.ui.wheelhouse.typing_guard import TypingGuard, takes_text
from inland_ecdis.ui.widgets.look import Look
from inland_ecdis.ui.widgets.panel_colours import fade_placeholders, see_through, style_sheet

# What a page takes from the map: of its width, or on an upright screen of its height.
_PAGE_UNITS = 372
_LARGER_PAGES = {"traffic": 620, "info": 440, "ship": 440, "send": 480, "feeds": 560, "settings": 480}
_LEAST_MAP = 420
_UPRIGHT_TABS = 84
_MOST_OF_UPRIGHT_SCREEN = 0.42


class WheelhouseDisplay(QWidget):
    """Places the map, strips, keys and pages. It covers its parent, so the user's own layout stays untouched."""

    arranged = pyqtSignal()

    def __init__(
        self,
        parent: QWidget,
        look: Look,
        chart: QWidget,
        commands: Mapping[str, Callable[[], object]],
        alarm_waits: Callable[[], bool],
    ) -> None:
        """A key without a command shows the page of its name."""
        super().__init__(parent)
        self.setObjectName("InlandEcdisWheelhouse")
        self.look, self.chart = look, chart
        self.page = "ahead"
        self.own_strip, self.display_strip = ReadingStrip(look, 38), ReadingStrip(look, 19)
        self.keys: dict[str, keys.Key] = {}
        self._pages: dict[str, QWidget] = {}
        self._arranged_room = 0
        self._shortcuts = {int(key): commands[name] for key, name in WITHOUT_KEY.items()}
        self._typing = TypingGuard(self, alarm_waits, commands["acknowledge"])
        for name, control in (*CONTROLS.items(), *PAGES.items()):
            act = commands.get(name, partial(self.show_page, name))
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

    def add_page(self, name: str, page: QWidget) -> None:
        self._pages[name] = page
        page.setParent(self)
        page.setVisible(name == self.page)
        fade_placeholders(page.findChildren(QWidget))
        self._typing.watch(page)
        self._veil.raise_()

    def take_page(self, name: str) -> QWidget:
        self._typing.release(self._pages[name])
        return self._pages.pop(name)

    def keep_up(self) -> None:
        """Makes room for a page that has grown, and takes the keyboard back from a list or button that was tapped."""
        if self._page_room() != self._arranged_room:
            self.arrange()
        focus = self.window().focusWidget()
        is_busy = QApplication.activePopupWidget() or QApplication.mouseButtons() != Qt.MouseButton.NoButton
        if not (is_busy or (takes_text(focus) and self.isAncestorOf(focus))):
            self.setFocus()

    def show_page(self, name: str) -> None:
        self.page = name
        for page_name, page in self._pages.items():
            page.setVisible(page_name == name)
            self.keys[page_name].light(page_name == name)
        self.arrange()
        self.setFocus()

    def set_brilliance(self, share: float) -> None:
        self._veil.darkness = round(255 * (1 - share))
        self._veil.brightest = None if self.look.palette == "day" else self.look.colour("ON_CHOSEN")
        self._veil.setVisible(share < 1 or self._veil.brightest is not None)
        self.update()

    def arrange(self) -> None:
        width, height = self.width(), self.height()
        self.look.unit = max(min(max(width, height) / 1280, min(width, height) / 800), 0.6)
        self._restyle()
        pixels, rows = self.look.pixels, 2 if self._is_upright else 1
        self.own_strip.rows = rows
        top, key = pixels(self.own_strip.units_high), pixels(keys.HEIGHT)
        low = height - rows * key - pixels(self.display_strip.units_high)
        self.own_strip.setGeometry(0, 0, width, top)
        self.display_strip.setGeometry(0, low, width, height - rows * key - low)
        self._place_keys(CONTROLS, QRect(0, height - rows * key, width, rows * key), rows)
        room = self._arranged_room = self._page_room()
        tabs_length = pixels(_PAGE_UNITS)  # the same for every page, so that the tabs stay under the finger
        if self._is_upright:
            tabs = pixels(_UPRIGHT_TABS)
            self.chart.setGeometry(0, top, width, low - room - top)
            self._place_keys(PAGES, QRect(width - tabs, low - tabs_length, tabs, tabs_length), len(PAGES))
            self._veil.page = QRect(0, low - room, width - tabs, room)
        else:
            self.chart.setGeometry(0, top, width - room, low - top)
            self._place_keys(PAGES, QRect(width - tabs_length, top, tabs_length, key), 1)
            self._veil.page = QRect(width - room, top + key, room, low - top - key)
        for page in self._pages.values():
            page.setGeometry(self._veil.page)
        self._veil.setGeometry(self.rect())
        self.arranged.emit()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride:  # QGIS's own shortcuts would work on what cannot be seen
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # A key that is held, or that something lies on, must not acknowledge one alarm after another.
        if not event.isAutoRepeat() and (act := self._shortcuts.get(event.key())):
            act()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        super().focusNextPrevChild(forwards)
        if not self.isAncestorOf(self.window().focusWidget()):
            self.setFocus()
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        with self.look.brush(self) as brush:
            brush.clear()

    @property
    def _is_upright(self) -> bool:
        return bool(self.height() > self.width())

    def _restyle(self) -> None:
        pixels = self.look.pixels
        sheet = style_sheet(self.look.palette) + (
            f"QWidget {{ font-size: {pixels(15)}px; }} "
            f"QScrollBar:vertical {{ width: {pixels(24)}px; }} QScrollBar:horizontal {{ height: {pixels(24)}px; }} "
            "QPushButton, QComboBox, QLineEdit, QAbstractSpinBox, QCheckBox, QTabBar::tab, QTreeView::item "
            f"{{ min-height: {pixels(36)}px; }} "
            f"QCheckBox::indicator {{ width: {pixels(22)}px; height: {pixels(22)}px; }}"
        )
        if sheet != self.styleSheet():
            self.setStyleSheet(sheet)

    def _page_room(self) -> int:
        wanted = self.look.pixels(_LARGER_PAGES.get(self.page, _PAGE_UNITS))
        if self._is_upright:
            return min(wanted, int(self.height() * _MOST_OF_UPRIGHT_SCREEN))
        page = self._pages.get(self.page)
        wanted = max(wanted, page.minimumSizeHint().width() if page else 0)
        return int(min(wanted, self.width() - self.look.pixels(_LEAST_MAP)))

    def _place_keys(self, names: Collection[str], area: QRect, rows: int) -> None:
        columns = len(names) // rows
        for number, name in enumerate(names):
            row, column = divmod(number, columns)
            left, right = (area.left() + area.width() * edge // columns for edge in (column, column + 1))
            top, foot = (area.top() + area.height() * edge // rows for edge in (row, row + 1))
            self.keys[name].setGeometry(left, top, right - left, foot - top)


class _Veil(QWidget):
    """Dims the whole display, and at dusk and night limits how bright the page can be."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.darkness = 0
        self.page = QRect()
        self.brightest: QColor | None = None  # on the page, whose icons and pictures know nothing of the night
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        see_through(self)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        if self.brightest is not None:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Darken)
            painter.fillRect(self.page, self.brightest)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
        painter.fillRect(event.rect(), QColor(0, 0, 0, self.darkness))
        painter.end()
