"""The style sheet that gives Qt's widgets the look and the type of the wheelhouse."""

from __future__ import annotations

import re
from functools import lru_cache

from inland_ecdis.portrayal.symbols import font_family
from inland_ecdis.ui.widgets.panel_colours import colour

# A colour is a token of panel-colours.csv, and 12u is twelve of the look's units.
_SHEET = """
QWidget { font-family: "$family"; font-size: 17u; }
QLabel#note, QLabel#caption, QHeaderView, QHeaderView::section, QPlainTextEdit { font-size: 15u; }
QLabel#caption, QHeaderView::section { color: $FAINT; }
QLabel#figure { font-size: 21u; font-weight: bold; }
QLabel[bad="true"] { font-weight: bold; color: $DANGER_TEXT; }
QTabBar, QTableView, QTextBrowser, QPushButton { font-size: 16u; }

QPushButton, QToolButton, QComboBox, QLineEdit, QAbstractSpinBox {
    background-color: $PANEL; border: 1px solid $EDGE; border-radius: 4u; padding: 0 4u; min-height: 46u; }
QLineEdit, QAbstractSpinBox { font-size: 20u; }
QLineEdit:focus, QAbstractSpinBox:focus { border-color: $TEXT; }
QAbstractSpinBox QLineEdit, QComboBox QLineEdit, QLineEdit QToolButton {
    background: transparent; border: none; padding: 0; min-height: 0; min-width: 0; }
QToolButton { min-width: 38u; qproperty-iconSize: 26u; }
QToolButton::menu-indicator { image: none; }
QPushButton#step { font-size: 26u; padding: 0; min-width: 54u; max-width: 54u; }
QPushButton#large { font-size: 17u; font-weight: bold; min-height: 76u; }
QPushButton#main:enabled { font-weight: bold; }
QPushButton:pressed, QPushButton:checked, QToolButton:checked, QPushButton#main:enabled {
    background-color: $CHOSEN; color: $ON_CHOSEN; }
QPushButton:disabled { background-color: $BACK; color: $FAINT; }
QComboBox { padding-left: 8u; }
QComboBox::drop-down { border: none; width: 26u; }
QComboBox::down-arrow { width: 0; height: 0; border-top: 8u solid $FAINT;
    border-left: 6u solid $PANEL; border-right: 6u solid $PANEL; }
QCheckBox { min-height: 46u; spacing: 10u; }
QCheckBox::indicator { width: 14u; height: 14u; border: 7u solid $PANEL; border-radius: 4u; background-color: $PANEL; }
QCheckBox::indicator:unchecked { width: 24u; height: 24u; border: 2u solid $FAINT; }
QCheckBox::indicator:checked { border-color: $CHOSEN; background-color: $ON_CHOSEN; }

QTabWidget::pane { border: none; }
QTabBar::tab { min-height: 46u; height: 46u; padding: 0; border: none; border-bottom: 3u solid $EDGE;
    background-color: $BACK; color: $TEXT; }
QTabBar::tab:selected { background-color: $CHOSEN; color: $ON_CHOSEN; border-bottom-color: $CHOSEN; }
QAbstractScrollArea { border: none; }
QAbstractItemView, QTextBrowser, QPlainTextEdit { background-color: $PANEL; alternate-background-color: $BACK; }
QHeaderView::section { background-color: $BACK; border: none; border-bottom: 1px solid $EDGE; min-height: 44u; }
QHeaderView::up-arrow, QHeaderView::down-arrow { subcontrol-position: top center; width: 0; height: 0;
    border-left: 5u solid $BACK; border-right: 5u solid $BACK; }
QHeaderView::up-arrow { border-top: 6u solid $FAINT; }
QHeaderView::down-arrow { border-bottom: 6u solid $FAINT; }
QSplitter::handle { background-color: $EDGE; height: 4u; }
QMenu { background-color: $PANEL; }
QMenu::item { padding: 13u 16u; }

QScrollBar:vertical { width: 10u; border: none; background: $BACK; margin: 0; }
QScrollBar::handle:vertical { background-color: $EDGE; border-radius: 4u; min-height: 44u; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QSlider { min-height: 46u; }
QSlider::groove { height: 6u; background-color: $EDGE; }
QSlider::handle { width: 26u; margin: -16u 0; border-radius: 4u; background-color: $FAINT; }
QProgressBar { min-height: 46u; border: 1px solid $EDGE; background-color: $PANEL; text-align: center; }
QProgressBar::chunk { background-color: $EDGE; }
"""


@lru_cache(maxsize=4)
def page_style(palette: str, unit: float) -> str:
    sheet = re.sub(r"(\d+)u\b", lambda size: f"{round(int(size[1]) * unit)}px", _SHEET)
    sheet = re.sub(r"\$([A-Z_]+)", lambda token: colour(token[1], palette).name(), sheet)
    return sheet.replace("$family", font_family())
