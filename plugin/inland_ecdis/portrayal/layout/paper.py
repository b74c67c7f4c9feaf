"""The page forms, and where the parts of a map go on a page. All lengths are millimetres."""

from __future__ import annotations

from typing import NamedTuple

PAPERS = {
    "A4-landscape": (297.0, 210.0),
    "A4-portrait": (210.0, 297.0),
    "A3-landscape": (420.0, 297.0),
    "A3-portrait": (297.0, 420.0),
}
DEFAULT_PAPER = "A4-landscape"
_WIDE_VIEW = 1.4  # a narrower view comes out larger on a tall page
DEFAULT_DPI = 300
DPI_LIMITS = (50, 600)
SCALE_LIMITS = (500, 10_000_000)
_MARGIN = 10.0
REDUCTION = 0.65  # of our symbols and texts: a page is read from nearer than a screen in a wheelhouse
_HEAD = 13.0
ROW_MM = 3.3  # of the table
CAPTION_MM = 4.5  # above the table
_BAR = 8.5
_GAP = 3.0
_FIGURES = 3.2  # around the map, for the grid's figures
LEGEND_COLUMN_MM = 38.0
_LOCATOR = (35.0, 27.0)
_SMALLEST_MAP = 0.38  # of the page's height


def a4_for(width: float, height: float) -> str:
    return "A4-landscape" if width > _WIDE_VIEW * height else "A4-portrait"


class Box(NamedTuple):
    """A rectangle on a page, from its upper left corner."""

    x: float
    y: float
    width: float
    height: float


class Needs(NamedTuple):
    """The room that the parts around the map ask for."""

    legend: float = 0.0  # its height, beneath the map; or its number of columns, beside it
    table_rows: int = 0
    cautions: float = 0.0
    foot: float = 0.0


class Page:
    """The boxes of a page's parts. The legend and the locator are beside the map on a wide page, or else beneath it."""

    def __init__(self, paper: str, needs: Needs) -> None:
        width, height = self.size = PAPERS[paper]
        self.is_wide = width > height
        inner = width - 2 * _MARGIN
        self.head = Box(_MARGIN, _MARGIN, inner, _HEAD)
        self.foot = Box(_MARGIN, height - _MARGIN - needs.foot, inner, needs.foot)
        top, bottom = _MARGIN + _HEAD, self.foot.y - _GAP / 2
        self.body = Box(_MARGIN, top + _GAP, inner, bottom - top - _GAP)  # of a further page
        self.most_rows = int(height * 0.25 / ROW_MM)

        main = inner - (max(needs.legend, 1) * LEGEND_COLUMN_MM + _GAP / 2 if self.is_wide else 0)
        self.cautions = Box(_MARGIN, top, inner, needs.cautions)
        map_top = top + needs.cautions + _FIGURES + 1
        table = CAPTION_MM + (needs.table_rows + 1) * ROW_MM + 1 if needs.table_rows else 0
        self.table = Box(_MARGIN, bottom - table, main, table)
        if self.is_wide:
            self.locator = Box(_MARGIN + main + _GAP, map_top, *_LOCATOR)
            legend_top = map_top + self.locator.height + 1
            self.legend = Box(self.locator.x, legend_top, inner - main - _GAP, bottom - legend_top)
            self.legend_columns = int(needs.legend)
            bar_bottom = self.table.y
        else:
            band = max(needs.legend, _LOCATOR[1] + _GAP)
            bar_bottom = self.table.y - band - _GAP / 2
            self.locator = Box(_MARGIN + inner - _FIGURES - _LOCATOR[0], bar_bottom + _GAP, *_LOCATOR)
            self.legend = Box(_MARGIN, bar_bottom, self.locator.x - _MARGIN, band)
            self.legend_columns = int((self.legend.width + 1) / LEGEND_COLUMN_MM)
        self.bar = Box(_MARGIN + _FIGURES, bar_bottom - _BAR, main - 2 * _FIGURES, _BAR)
        self.map = Box(self.bar.x, map_top, self.bar.width, self.bar.y - _FIGURES - map_top)

    @property
    def is_crowded(self) -> bool:
        return self.map.height < _SMALLEST_MAP * self.size[1] or self.map.width < self.size[0] / 2

    @property
    def columns_overleaf(self) -> int:
        return int(self.body.width / LEGEND_COLUMN_MM)
