"""Draw the manual's sheets of all symbols from symbols/.

python -m tools.symbol_sheet
"""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from inland_ecdis.base.bundled import SYMBOLS
from inland_ecdis.portrayal.artwork import artwork
from inland_ecdis.portrayal.display import colours
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.symbols import font_family

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"
COLUMNS, CELL_WIDTH, CELL_HEIGHT, CAPTION = 13, 92, 100, 28
PIXELS_PER_MM = 7

Entry = tuple[str, str]  # caption and symbol


def _drawings(folder: str, options: str = "") -> list[Entry]:
    def in_number_order(path: Path) -> list[str]:
        return [part.zfill(3) if part.isdigit() else part for part in re.split(r"(\d+)", path.stem)]

    paths = sorted((SYMBOLS / folder).glob("*.svg"), key=in_number_order)
    return [(path.stem, f"{folder}/{path.stem}{options}") for path in paths]


def _on_a_stake(entry: Entry) -> Entry:
    """A topmark alone would float nearer to the caption above than to its own."""
    caption, symbol = entry
    return caption, f"chart/beacon-stake+{symbol}" if caption.startswith(("top-", "core-")) else symbol


def sheets() -> dict[str, list[Entry]]:
    forms = [(f"signal form {form}", f"signal:form={form}:lights=111111111") for form in range(1, 15)]
    lights = ("not given", "dark", "white", "yellow", "green", "red", "flashing white", "flashing yellow")
    return {
        "chart": [
            *map(_on_a_stake, _drawings("chart", ":paint=3")),
            *_drawings("coverage"),
            ("light sector", "sector:span=70:paint=4"),
        ],
        "notice-marks": _drawings("notice", ":value=12"),
        "traffic": [
            *_drawings("vessels", ":paint=TARGET"),
            *((name, f"aids/real+{path}" if name.startswith("top") else path) for name, path in _drawings("aids")),
            *_drawings("stations", ":paint=CARGO"),
            *_drawings("gauges"),
            *_drawings("skippers"),
            *_drawings("weather", ":paint=WEATHER_2"),
            ("signal faces", "signals/facing"),
            *forms,
            *((words, f"signal:form=1:lights={state}00000000") for state, words in enumerate(lights)),
            ("outdated", "signal:form=2:lights=440000000:outdated"),
        ],
    }


def draw(entries: list[Entry], path: Path) -> None:
    rows = -(-len(entries) // COLUMNS)
    image = QImage(COLUMNS * CELL_WIDTH, rows * CELL_HEIGHT + 8, QImage.Format.Format_RGB32)
    image.fill(QColor(colours("day")["DEPDW"]))
    painter = QPainter(image)
    font = QFont(font_family())
    font.setPixelSize(11)
    painter.setFont(font)
    for number, (caption, symbol) in enumerate(entries):
        left, top = number % COLUMNS * CELL_WIDTH, number // COLUMNS * CELL_HEIGHT + 4
        made, room = artwork(symbol, "day"), CELL_HEIGHT - CAPTION
        upper_half = symbol.startswith("signal:")  # it stands on its centre
        scale = min(PIXELS_PER_MM, (CELL_WIDTH - 4) / made.width_mm, (room - 6) * (1 + upper_half) / made.height_mm)
        box = QRectF(0, 0, made.width_mm * scale, made.height_mm * scale)
        box.moveTo(
            left + (CELL_WIDTH - box.width()) / 2, top + (room - 5 if upper_half else room / 2) - box.height() / 2
        )
        QSvgRenderer(QByteArray(made.svg.encode())).render(painter, box)
        flags = int(Qt.AlignmentFlag.AlignHCenter) | int(Qt.TextFlag.TextWordWrap)
        painter.drawText(QRectF(left, top + room, CELL_WIDTH, CAPTION), flags, caption)
    painter.end()
    image.save(str(path))


if __name__ == "__main__":
    start_qgis()
    PICTURES.mkdir(exist_ok=True)
    for name, content in sheets().items():
        draw(content, PICTURES / f"symbols-{name}.png")
