"""What is painted over the wheelhouse's map: range rings, the heading line, the north arrow, the ruler and prompts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from qgis.PyQt.QtGui import QPainter, QPen, QPolygonF

from inland_ecdis.base.geodesy import LonLat, towards
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.display import RINGS_M
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.traffic.vessels.hull import extent_m
from inland_ecdis.ui.wheelhouse.map.ruler import Ruler
from inland_ecdis.ui.widgets.look import CENTRE, Brush, Look

NORTH_ARROW_CORNER = 70  # its width and height, in the look's units
_PROMPT_TEXT, _PROMPT_LINE, _GAP, _FRAME_WIDTH = 17, 21, 6, 11
_LOST_HEIGHT = 96
_CORNER_SHARE = 0.4  # of the map's width


@dataclass
class Overlay:
    """The state of what lies over the map, and its painting."""

    look: Look
    ruler: Ruler | None = None
    prompts: Sequence[str] = ()  # what a tap will do, and the last messages
    lost: str = ""  # the words in its corner, while the map must not be trusted
    top_pixels: int = 0  # that the alarm bar may take at the top

    def paint(self, painter: QPainter, viewport: Viewport, own: Target | None, range_m: int) -> None:
        brush = Brush(self.look, painter, viewport.width / self.look.unit, viewport.height / self.look.unit)
        own = None if self.lost else own
        place = (own.fix.lon, own.fix.lat) if own else None
        if own:
            _rings(brush, viewport, own, range_m)
        if self.ruler:
            _ruler(brush, viewport, self.ruler, place)
        if self.lost:
            _lost_frame(brush)
        _north_arrow(brush, viewport, self.top_pixels / self.look.unit)
        top = self.top_pixels / self.look.unit + _GAP
        if self.lost:
            top = _lost_words(brush, self.lost, top)
        _prompts(brush, self.prompts, top)

    def corner(self, map_width: int) -> QRect:
        """What the plates in the upper left corner may cover."""
        look = self.look
        height = _FRAME_WIDTH + _LOST_HEIGHT + _GAP if self.lost else 0
        for prompt in self.prompts:
            height += len(_lines_of(prompt, look, map_width / look.unit)) * _PROMPT_LINE + 8 + _GAP
        if not height:
            return QRect()
        return QRect(
            0, self.top_pixels, round(map_width * _CORNER_SHARE) + look.pixels(_GAP), look.pixels(height + _GAP)
        )


def _lines_of(prompt: str, look: Look, map_width: float) -> Sequence[str]:
    return look.wrapped(prompt, _PROMPT_TEXT, look.pixels(map_width * _CORNER_SHARE - 16), bold=True)


def _prompts(brush: Brush, prompts: Sequence[str], top: float) -> None:
    """Paints them in the upper left corner, which leaves the middle to the way ahead."""
    for prompt in prompts:
        lines = _lines_of(prompt, brush.look, brush.width)
        longest = max((brush.width_of(line, _PROMPT_TEXT, bold=True) for line in lines), default=0)
        width, height = min(longest + 16, brush.width * _CORNER_SHARE), len(lines) * _PROMPT_LINE + 8
        brush.box(brush.rect(_GAP, top, width, height), "PANEL", "EDGE", 2)
        for row, line in enumerate(lines):
            brush.figure(
                brush.rect(_GAP + 8, top + 4 + row * _PROMPT_LINE, width - 14, _PROMPT_LINE), line, _PROMPT_TEXT
            )
        top += height + _GAP


def _offset(viewport: Viewport, true_deg: float, pixels: float) -> QPointF:
    right, up = towards(true_deg - viewport.up_deg, pixels)
    return QPointF(right, -up)


def _rings(brush: Brush, viewport: Viewport, own: Target, range_m: int) -> None:
    painter, centre = brush.painter, viewport.pixel_of(own.fix.lon, own.fix.lat)
    reach = math.hypot(viewport.width, viewport.height)
    if centre.manhattanLength() > 4 * reach:
        return
    ink = brush.look.colour("RINGS")
    ink.setAlphaF(0.35)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(ink, 1))
    for metres in range(RINGS_M[range_m], range_m + 1, RINGS_M[range_m]):
        painter.drawEllipse(centre, metres / viewport.metres_per_pixel, metres / viewport.metres_per_pixel)
    if own.fix.heading_deg is not None:
        extent = extent_m(own.vessel.particulars)
        bow = centre + _offset(viewport, own.fix.heading_deg, extent.bow / viewport.metres_per_pixel if extent else 0)
        ink.setAlphaF(0.7)
        painter.setPen(QPen(ink, 1))
        painter.drawLine(QLineF(bow, centre + _offset(viewport, own.fix.heading_deg, 5 * reach)))


def _north_arrow(brush: Brush, viewport: Viewport, top: float) -> None:
    disc, unit = brush.rect(brush.width - 66, top + 8, 58, 58), brush.look.unit
    centre, painter = disc.center(), brush.painter
    painter.setPen(QPen(brush.look.colour("EDGE"), unit))
    painter.setBrush(brush.look.colour("PANEL"))
    painter.drawEllipse(disc)
    painter.setBrush(brush.look.colour("TEXT"))
    corners = ((0, 27), (-35, 14), (35, 14))
    painter.drawPolygon(QPolygonF([centre + _offset(viewport, turn, length * unit) for turn, length in corners]))
    brush.text(disc, tr("N", "north, on the compass"), 18, side=CENTRE, bold=True)


def _ruler(brush: Brush, viewport: Viewport, ruler: Ruler, own: LonLat | None) -> None:
    painter, unit, inks = brush.painter, brush.look.unit, Brushes(brush.look.palette)
    ends = [viewport.pixel_of(*end) for end in ruler.ends(own)]
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for token, width in (("HALO", 5), ("SELECTION", 2.5)):
        painter.setPen(QPen(inks.colour(token), width * unit))
        painter.drawPolyline(QPolygonF(ends))
        for end in ends:
            painter.drawEllipse(end, 7 * unit, 7 * unit)
    if reading := ruler.reading(own):
        width, height = (brush.width_of(reading, 26, bold=True) + 20) * unit, 38 * unit
        above = ends[1].y() <= ends[0].y()
        x = min(max(ends[1].x() - width / 2, 0), viewport.width - width)
        y = min(max(ends[1].y() + (-height - 14 * unit if above else 14 * unit), 0), viewport.height - height)
        plate = QRectF(x, y, width, height)
        brush.box(plate, "PANEL", "EDGE")
        brush.text(plate, reading, 26, side=CENTRE, bold=True)


def _lost_frame(brush: Brush) -> None:
    """Paints a dashed frame, which needs no colour to be seen."""
    painter, unit = brush.painter, brush.look.unit
    frame = QPen(brush.look.colour("ALARM"), 2 * _FRAME_WIDTH * unit)
    frame.setDashPattern([2, 2])
    painter.setPen(frame)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(brush.rect(0, 0, brush.width, brush.height))


def _lost_words(brush: Brush, words: str, top: float) -> float:
    """Paints them in a corner, since the fairway is needed most now. Returns where the plate ends."""
    left, top, height = _FRAME_WIDTH + _GAP, top + _FRAME_WIDTH, _LOST_HEIGHT
    plate = brush.rect(left, top, brush.width * _CORNER_SHARE - left, height)
    brush.box(plate, "ALARM", "ON_ALARM", 2)
    margin = 10 * brush.look.unit
    brush.fitted_paragraph(plate.adjusted(margin, 0, -margin, 0), words, 36, "ON_ALARM")
    return top + height + _GAP
