"""What is painted over the wheelhouse's map: range rings, the heading line, the north arrow and the ruler."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QPen, QPolygonF

from inland_ecdis.chart.geodesy import LonLat, towards
from inland_ecdis.language import tr
from inland_ecdis.portrayal.following import RINGS_M
from inland_ecdis.portrayal.sight import Sight
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.ui.wheelhouse.look import CENTRE, Brush
from inland_ecdis.ui.wheelhouse.ruler import Ruler


def _step(sight: Sight, true_deg: float, pixels: float) -> Any:
    right, up = towards(true_deg - sight.up_deg, pixels)
    return QPointF(right, -up)


def rings(brush: Brush, sight: Sight, own: Target, range_m: int) -> None:
    painter, centre = brush.painter, sight.pixel_of(own.fix.lon, own.fix.lat)
    reach = math.hypot(sight.width, sight.height)
    if centre.manhattanLength() > 4 * reach:
        return
    ink = brush.look.colour("RINGS")
    ink.setAlphaF(0.55)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(ink, 1))
    for metres in range(RINGS_M[range_m], range_m + 1, RINGS_M[range_m]):
        painter.drawEllipse(centre, metres / sight.metres_per_pixel, metres / sight.metres_per_pixel)
    if own.fix.heading_deg is not None:
        painter.setPen(QPen(brush.look.colour("RINGS"), 1))
        painter.drawLine(QLineF(centre, centre + _step(sight, own.fix.heading_deg, 5 * reach)))


def north_arrow(brush: Brush, sight: Sight) -> None:
    disc, unit = brush.rect(brush.width - 66, 8, 58, 58), brush.look.unit
    centre, painter = disc.center(), brush.painter
    painter.setPen(QPen(brush.look.colour("EDGE"), unit))
    painter.setBrush(brush.look.colour("PANEL"))
    painter.drawEllipse(disc)
    painter.setBrush(brush.look.colour("TEXT"))
    corners = ((0, 27), (-35, 14), (35, 14))
    painter.drawPolygon(QPolygonF([centre + _step(sight, turn, length * unit) for turn, length in corners]))
    brush.text(disc, tr("N", "north, on the compass"), 18, side=CENTRE, bold=True)


def ruler(brush: Brush, sight: Sight, measuring: Ruler, own: LonLat | None) -> None:
    painter, unit, inks = brush.painter, brush.look.unit, Brushes(brush.look.palette)
    ends = [sight.pixel_of(*each) for each in measuring.ends(own)]
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for token, width in (("HALO", 5), ("SELECTION", 2.5)):
        painter.setPen(QPen(inks.colour(token), width * unit))
        painter.drawPolyline(QPolygonF(ends))
        for end in ends:
            painter.drawEllipse(end, 7 * unit, 7 * unit)
    if reading := measuring.reading(own):
        width, height = (brush.width_of(reading, 26, bold=True) + 20) * unit, 38 * unit
        above = ends[1].y() <= ends[0].y()
        x = min(max(ends[1].x() - width / 2, 0), sight.width - width)
        y = min(max(ends[1].y() + (-height - 14 * unit if above else 14 * unit), 0), sight.height - height)
        plate = QRectF(x, y, width, height)
        brush.box(plate, "PANEL", "EDGE")
        brush.text(plate, reading, 26, side=CENTRE, bold=True)


def lost_position(brush: Brush, words: str) -> None:
    """A frame round the whole map, and the words across it. It is a shape, so it needs no colour to be seen."""
    painter, unit = brush.painter, brush.look.unit
    frame = QPen(brush.look.colour("ALARM"), 22 * unit)
    frame.setDashPattern([2, 2])
    painter.setPen(frame)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(brush.rect(0, 0, brush.width, brush.height))
    width = min(brush.width_of(words, 38, bold=True) + 48, brush.width - 48)
    plate = brush.rect((brush.width - width) / 2, brush.height * 0.42, width, 70)
    brush.box(plate, "ALARM", "ON_ALARM", 2)
    brush.text(plate.adjusted(12, 0, -12, 0), words, 38, "ON_ALARM", CENTRE, bold=True)
