"""The skipper's screen: where its parts lie, and what they show. It knows nothing of QGIS's window."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import QEvent, QRect, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from qgis.PyQt.QtWidgets import QApplication, QLabel, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.symbols import font_family
from inland_ecdis.portrayal.view.following import usable_own
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.ui.alarms import alarm_bar
from inland_ecdis.ui.wheelhouse import controls, readings
from inland_ecdis.ui.wheelhouse.edge_keys import EdgeKeys
from inland_ecdis.ui.wheelhouse.instruments import LINE_HEIGHT, ROW_HEIGHT, Instruments, StatusLine
from inland_ecdis.ui.wheelhouse.map.moving_map import MovingMap
from inland_ecdis.ui.wheelhouse.map.overlay import NORTH_ARROW_CORNER, Overlay
from inland_ecdis.ui.wheelhouse.map.pinch import Pinch
from inland_ecdis.ui.wheelhouse.pages.alarms_page import AlarmsPage
from inland_ecdis.ui.wheelhouse.pages.menu_page import MenuPage
from inland_ecdis.ui.wheelhouse.river.river_ahead import RiverAhead, countdown
from inland_ecdis.ui.wheelhouse.situation import Situation
from inland_ecdis.ui.wheelhouse.typing_guard import TypingGuard, takes_text
from inland_ecdis.ui.wheelhouse.veil import Veil
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.look import Look
from inland_ecdis.ui.widgets.panel_colours import fade_placeholders, style_sheet

AHEAD = "ahead"
# In the look's units
_SIDE_WIDTH, _UPRIGHT_SIDE_WIDTH = 360, 330
_KEYS_WIDTH, _UPRIGHT_KEYS_HEIGHT = 80, 72
_HEADER_HEIGHT, _BACK_WIDTH = 62, 92
_DPI = 110  # at 1280x800; larger than life, to be read from afar
_PAGE_OF_INSTRUMENT = {"sensors": "alarms", "air_draught": "ship", "keel": "ship", "sign": "send"}


class WheelhouseScreen(QWidget):
    """The instruments, the keys, the map, and beside it the river ahead or one page. The map's size never changes."""

    commanded = pyqtSignal(str)  # the name of a command that is not a page
    acknowledged = pyqtSignal(str)  # an alarm's key

    def __init__(self, parent: QWidget | None, palette: str, chart: MovingMap) -> None:
        super().__init__(parent)
        self.setObjectName("InlandEcdisWheelhouse")
        self.look = look = Look(palette)
        self.map, self.overlay = chart, Overlay(look)
        self.alarm_bar = alarm_bar.AlarmBar(chart, look, self.acknowledged.emit)
        self.instruments, self.status_line = Instruments(look), StatusLine(look)
        self.edge = EdgeKeys(self, look, self.run)
        self.river, self.menu, self.alarm_list = RiverAhead(look), MenuPage(look, self.run), AlarmsPage(look)
        self.back = controls.key_for(AHEAD, look, lambda: self.run(AHEAD))
        self.page = AHEAD
        self._title = QLabel(objectName="title")
        self._pages: dict[str, QWidget] = {}
        self._brilliance = 1.0
        self._situation: Situation | None = None
        self._typing = TypingGuard(self, lambda: self.alarm_bar.waiting is not None, self.alarm_bar.acknowledge)
        for part in (chart, self.instruments, self.status_line, self.back, self._title):
            part.setParent(self)
        self._veil = Veil(self)
        self.add_page(AHEAD, self.river)
        self.add_page("menu", self.menu)
        self.add_page("alarms", touch.scrolling(self.alarm_list))
        self._pinch = Pinch(chart)
        chart.paint_over = self._paint_over
        self.alarm_bar.list_wanted.connect(lambda: self.run("alarms"))
        self.instruments.tapped.connect(self._open_instrument)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.show_page(AHEAD)

    def run(self, name: str) -> None:
        """Shows the page of this name, or passes the command on. The menu's key also closes the menu."""
        if name in self._pages:
            self.show_page(AHEAD if name == self.page == "menu" else name)
        elif name == "acknowledge":
            self.alarm_bar.acknowledge()
        elif name not in controls.PAGES:
            self.commanded.emit(name)

    def add_page(self, name: str, page: QWidget) -> None:
        self._pages[name] = page
        page.setParent(self)
        page.setVisible(name == self.page)
        fade_placeholders(page.findChildren(QWidget))
        self._typing.watch(page)
        self._veil.raise_()
        self._place_pages()

    def take_page(self, name: str) -> QWidget:
        self._typing.release(self._pages[name])
        return self._pages.pop(name)

    def show_page(self, name: str) -> None:
        self.page = name
        for page_name, page in self._pages.items():
            page.setVisible(page_name == name)
        self._title.setText(controls.CONTROLS[name].text)
        for part in (self.back, self._title):
            part.setVisible(name != AHEAD)
        self.edge.keys["menu"].light(name == "menu")
        self._place_pages()
        self.setFocus()
        if self._situation:
            self._show_on_page(self._situation)

    def set_look(self, palette: str, brilliance: float) -> None:
        self.look.palette = palette
        self._brilliance = brilliance
        self._veil.darkness = round(255 * (1 - brilliance))
        self._veil.brightest = None if palette == "day" else self.look.colour("ON_CHOSEN")
        self._veil.setVisible(brilliance < 1 or self._veil.brightest is not None)
        self._restyle()
        self.update()

    def show_situation(self, situation: Situation) -> None:
        self._situation = situation
        chart = self.map
        if self.alarm_bar.show_alarms(situation.alarms, at_top=chart.astern_is_up):
            self._close_open_list()
        self._show_over_map(situation)
        self._say_what_is_covered()
        self.instruments.write(readings.instrument_readings(situation))
        self.status_line.write(readings.status_readings(situation, chart.range_m, chart.orientation, chart.aim.up_from))
        self.edge.show_choices(situation.display, self._brilliance)
        self.edge.keys["follow"].light(chart.follows)
        self.edge.keys["auto"].light(chart.has_auto_range)
        self._show_on_page(situation)
        self._take_keyboard_back()

    # Qt's events

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride:  # QGIS's own shortcuts would work on what cannot be seen
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # A key that is held, or that something lies on, must not acknowledge one alarm after another.
        if not event.isAutoRepeat() and (name := controls.SHORTCUTS.get(event.key())):
            self.run(name)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        super().focusNextPrevChild(forwards)
        if not self.isAncestorOf(self.window().focusWidget()):
            self.setFocus()
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        width, height = self.width(), self.height()
        self.look.unit = max(min(max(width, height) / 1280, min(width, height) / 800), 0.6)
        self._restyle()
        pixels, is_upright = self.look.pixels, height > width
        rows = self.instruments.rows = self.status_line.rows = 2 if is_upright else 1
        top, foot = pixels(rows * ROW_HEIGHT), height - pixels(rows * LINE_HEIGHT)
        self.instruments.setGeometry(0, 0, width, top)
        self.status_line.setGeometry(0, foot, width, height - foot)
        if is_upright:
            left, side = 0, width - pixels(_UPRIGHT_SIDE_WIDTH)
            foot -= pixels(_UPRIGHT_KEYS_HEIGHT)
            self.edge.place(QRect(0, foot, width, pixels(_UPRIGHT_KEYS_HEIGHT)))
        else:
            left, side = pixels(_KEYS_WIDTH), width - pixels(_SIDE_WIDTH)
            self.edge.place(QRect(0, top, left, foot - top))
        self.map.setGeometry(left, top, side - left, foot - top)
        self.map.set_dpi(_DPI * self.look.unit)
        self._say_what_is_covered()
        self._veil.setGeometry(self.rect())
        self._place_pages()

    def paintEvent(self, event: QPaintEvent) -> None:
        with self.look.brush(self) as brush:
            brush.clear()

    # The parts

    def _place_pages(self) -> None:
        chart, pixels = self.map.geometry(), self.look.pixels
        side = QRect(chart.right() + 1, chart.top(), self.width() - chart.right() - 1, chart.height())
        header, back = pixels(_HEADER_HEIGHT), pixels(_BACK_WIDTH)
        self.back.setGeometry(side.left(), side.top(), back, header)
        self._title.setGeometry(side.left() + back, side.top(), side.width() - back, header)
        for name, page in self._pages.items():
            page.setGeometry(side if name == AHEAD else side.adjusted(0, header, 0, 0))
        # Our own pages know the night. The others have icons and pictures that do not.
        self._veil.page = QRect() if self.page in (AHEAD, "menu", "alarms") else self._pages[self.page].geometry()

    def _restyle(self) -> None:
        pixels = self.look.pixels
        sheet = style_sheet(self.look.palette) + (
            f"QScrollBar:vertical {{ width: {pixels(10)}px; }} "
            f'QLabel#title {{ font: bold {pixels(24)}px "{font_family()}"; padding-left: {pixels(8)}px; }}'
        )
        if sheet != self.styleSheet():
            self.setStyleSheet(sheet)

    def _show_on_page(self, situation: Situation) -> None:
        self.back.show_badge("" if self.page == AHEAD else countdown(situation.snapshot))
        if self.page == AHEAD:
            self.river.write(situation.snapshot, situation.selected, situation.transponder_status)
        elif self.page == "menu":
            self.menu.show_situation(situation, has_ruler=self.overlay.ruler is not None)
        elif self.page == "alarms":
            self.alarm_list.show_situation(situation)

    def _show_over_map(self, situation: Situation) -> None:
        own = usable_own(situation.snapshot)
        prompts = list(situation.prompts)
        if not situation.has_chart:
            prompts.append(tr("No chart covers this map."))
        if self.overlay.ruler and not self.overlay.ruler.reading((own.fix.lon, own.fix.lat) if own else None):
            prompts.append(tr("Ruler: tap a place on the chart"))
        before = replace(self.overlay)
        self.overlay.prompts = prompts
        is_new_user = self.page != AHEAD and situation.update is None and not situation.is_frozen
        self.overlay.lost = "" if is_new_user else _why_no_position(situation)
        self.overlay.top_pixels = self.look.pixels(alarm_bar.HEIGHT + alarm_bar.GAP) if self.map.astern_is_up else 0
        if self.overlay != before:
            self.map.update()

    def _say_what_is_covered(self) -> None:
        """The bar's place counts also while there is no alarm, so that no caption has to move when one comes."""
        chart, bar = self.map, self.look.pixels(alarm_bar.HEIGHT + alarm_bar.GAP)
        north = self.look.pixels(NORTH_ARROW_CORNER)
        chart.covered = [
            QRect(0, 0 if chart.astern_is_up else chart.height() - bar, chart.width(), bar),
            QRect(chart.width() - north, self.overlay.top_pixels, north, north),
        ]
        if corner := self.overlay.corner(chart.width()):
            chart.covered.append(corner)

    def _paint_over(self, painter: QPainter, viewport: Viewport) -> None:
        own = usable_own(self.map.shown.snapshot) if self.map.shown else None
        self.overlay.paint(painter, viewport, own, self.map.range_m)

    def _open_instrument(self, name: str) -> None:
        page = _PAGE_OF_INSTRUMENT.get(name)
        if page in self._pages:
            self.show_page(AHEAD if page == self.page else page)

    def _close_open_list(self) -> None:
        """A drop-down list would take the Space or the tap that is meant for a new alarm."""
        if open_list := QApplication.activePopupWidget():
            open_list.close()

    def _take_keyboard_back(self) -> None:
        """From a list or a button that was tapped."""
        focus = self.window().focusWidget()
        is_busy = QApplication.activePopupWidget() or QApplication.mouseButtons() != Qt.MouseButton.NoButton
        if not (is_busy or (takes_text(focus) and self.isAncestorOf(focus))):
            self.setFocus()


def _why_no_position(situation: Situation) -> str:
    if situation.is_frozen:
        return tr("DISPLAY NOT UPDATED")
    if situation.snapshot.own is None:
        return tr("NO OWN POSITION")
    return "" if usable_own(situation.snapshot) else tr("OWN POSITION LOST")
