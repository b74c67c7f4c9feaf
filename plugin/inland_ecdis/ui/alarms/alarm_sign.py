"""The shape and the colours of each priority, so that colour never carries the meaning alone."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QPen, QPolygonF

from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.ui.widgets.look import CENTRE, Brush

COLOURS = {DANGER: ("ALARM", "ON_ALARM"), WARNING: ("WARNING", "ON_WARNING"), CAUTION: ("CAUTION", "ON_CAUTION")}


def paint_sign(brush: Brush, rect: QRectF, priority: int, fill: str, ink: str, *, acknowledged: bool = False) -> None:
    """Paints a triangle for a danger, a disc for a warning and a square for a caution, with a mark or a tick inside."""
    painter, size = brush.painter, rect.width()
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(brush.look.colour(fill))
    if priority == DANGER:
        painter.drawPolygon(QPolygonF([QPointF(rect.center().x(), rect.top()), rect.bottomRight(), rect.bottomLeft()]))
        rect = rect.adjusted(0.15 * size, 0.3 * size, -0.15 * size, 0)
    elif priority == WARNING:
        painter.drawEllipse(rect)
    else:
        painter.drawRect(rect.adjusted(0.07 * size, 0.07 * size, -0.07 * size, -0.07 * size))
    if acknowledged:
        painter.setPen(QPen(brush.look.colour(ink), 0.1 * size))
        tick = ((-0.22, 0.0), (-0.06, 0.18), (0.24, -0.2))
        painter.drawPolyline(QPolygonF([rect.center() + QPointF(x, y) * rect.width() for x, y in tick]))
    else:
        brush.text(rect, "!", 0.8 * rect.height() / brush.look.unit, ink, CENTRE, bold=True)
