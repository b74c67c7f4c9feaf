"""No figure of the target list is ever cut. The tests measure what the list asks a painter to draw."""

import pytest
from qgis.PyQt.QtGui import QFont, QFontMetrics, QImage, QPainter
from qgis.PyQt.QtWidgets import QApplication, QStyleOptionViewItem

from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.traffic.tables import target_columns
from inland_ecdis.traffic.tables.target_columns import COLUMNS, SETS
from inland_ecdis.ui.traffic.target_list import TargetList
from inland_ecdis.ui.widgets.wrapping import shortened
from tests.support.sentences import OTHER, T0, inland_static, position, static
from tests.traffic.scenes import away, own, picture_of

NAMELESS = 211_888_888


class MeasuringPainter(QPainter):
    def drawText(self, room, flags, text):
        self.drawn = text, room, self.fontMetrics().horizontalAdvance(text)


@pytest.fixture(scope="module")
def snapshot():
    start_qgis()
    heard = (
        position(OTHER, *away(0, 2315), sog=15, cog=200, heading=200, blue=2),
        static(OTHER, "SCHUBVERBAND 1234567", destination="BASEL 1234567890"),
        inland_static(OTHER, "04801234", 1930, 228, 8020, hazard=2, draught_cm=280, load=1),
        position(NAMELESS, *away(180, 9990), sog=0),
    )
    return picture_of(own(sog=10, cog=0, heading=0), *heard).snapshot(T0 + 40)


def listed(snapshot, columns, width, pixels):
    table, font = TargetList(), QFont()
    font.setPixelSize(pixels)
    table.setFont(font)
    table.use_columns(columns)
    table.fill(snapshot)
    table.resize(width, 400)
    table.show()
    for _ in range(2):  # a column that is too narrow for a figure grows after the first painting
        table.grab()
        QApplication.processEvents()
    return table


def drawn_cells(table):
    """Each shown cell's column, its whole text, and what was drawn of it. All of that is in sight."""
    model, image = table.model(), QImage(10, 10, QImage.Format.Format_RGB32)
    cells = []
    with MeasuringPainter(image) as painter:
        for column in range(model.columnCount()):
            for row in range(0 if table.isColumnHidden(column) else model.rowCount()):
                index, option = model.index(row, column), QStyleOptionViewItem()
                option.font, option.rect = table.font(), table.visualRect(index)
                table.itemDelegate().paint(painter, option, index)
                text, room, needed = painter.drawn
                assert needed <= room.width() and room.left() >= 0 and room.right() < table.viewport().width()
                cells.append((model.keys[column], index.data(), text))
    return cells


@pytest.mark.parametrize(("width", "pixels"), [(200, 12), (322, 16), (352, 16), (475, 24), (560, 13), (420, 34)])
def test_every_column_can_be_reached_and_is_whole(snapshot, width, pixels):
    for name, column_set in SETS.items():
        table, seen = listed(snapshot, name, width, pixels), set()
        for first in range(table.column_bar.maximum() + 1):
            table.column_bar.setValue(first)
            table.grab()
            QApplication.processEvents()
            for key, whole, text in drawn_cells(table):
                seen.add(key)
                assert text == whole or (COLUMNS[key].is_words and not whole.isdigit()), (key, text)
        assert width < 23 * pixels or seen == set(column_set.keys)


def test_a_page_drops_the_bearing_before_the_closest_approach(snapshot):
    shown = {key for key, *_ in drawn_cells(listed(snapshot, "relative", 322, 16))}
    assert shown >= {"name", "range_m", "cpa_m", "tcpa_s"} and "bearing_deg" not in shown


def test_a_figure_that_is_longer_than_foreseen_widens_its_column(snapshot, monkeypatch):
    monkeypatch.setitem(target_columns.COLUMNS, "range_m", COLUMNS["range_m"]._replace(form="{:.0f} Kilometer".format))
    cells = drawn_cells(listed(snapshot, "relative", 352, 16))
    assert {text.split()[1] for key, _, text in cells if key == "range_m"} == {"Kilometer"}


def test_a_large_font_that_was_left_on_the_viewport_cuts_nothing(snapshot):
    table, large = listed(snapshot, "relative", 560, 12), QFont()
    before = table.viewport().grab().toImage()
    large.setPixelSize(30)
    table.viewport().setFont(large)
    assert table.viewport().grab().toImage() == before


def test_shortened_words_keep_a_number_whole_or_lose_it(snapshot):
    metrics, text = QFontMetrics(QFont()), "VTG 2315 at 06-15 14:30 UTC"
    for width in range(metrics.horizontalAdvance(text) + 1):
        kept = shortened(text, metrics, width).rstrip("…")
        assert text.startswith(kept) and "".join(filter(str.isdigit, kept)) in ("", "2315", "231506151430")
