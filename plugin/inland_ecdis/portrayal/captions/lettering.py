"""All that the pass has placed on one map, and its painting."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.portrayal.captions.faces import image_of, ink
from inland_ecdis.portrayal.captions.wishes import SELECTED, UNDER_WAY, Caption
from inland_ecdis.portrayal.view.viewport import Viewport

# Where this variable is set, the layers leave their captions and boards to the pass.
LETTERED_VARIABLE = "inland_ecdis_lettered"
DOT_MM = 0.5
PLATE_LINES = {"ALARM": "DANGER_TEXT", "WARNING": "SELECTION", "CAUTION": "CAUTION_LINE"}
PixelOf = Callable[[float, float], QPointF]


class Stripe(NamedTuple):
    """A coloured line or area: a span that is too low, a shoal's ring, or a dash of a warning's stretch."""

    places: Sequence[LonLat]
    token: str
    width_mm: float
    is_area: bool = False


class Lettering(NamedTuple):
    """Each part is tied to a place, so that it can be painted on a map that has moved since."""

    captions: Sequence[Caption] = ()
    stripes: Sequence[Stripe] = ()
    palette: str = "day"
    small_marks: Sequence[Caption] = ()  # of the boards that have found no room

    def paint_under(self, painter: QPainter, view: Viewport, pixel_of: PixelOf | None = None) -> None:
        """Paints what belongs between the chart and the vessels. `pixel_of` is for a map in another projection."""
        pixel_of, palette = pixel_of or view.pixel_of, self.palette
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for stripe in self.stripes:
            colour = ink(stripe.token, palette)
            pen = QPen(colour, stripe.width_mm * view.pixels_per_mm)
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            painter.setPen(pen)
            points = QPolygonF([pixel_of(*place) for place in stripe.places])
            if stripe.is_area:
                painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 190))
                painter.drawPolygon(points)
            else:
                painter.drawPolyline(points)
        self._paint(self.small_marks, painter, view, pixel_of)

    def paint_captions(self, painter: QPainter, view: Viewport, pixel_of: PixelOf | None = None) -> None:
        self._paint(self.captions, painter, view, pixel_of or view.pixel_of)

    def _paint(self, captions: Sequence[Caption], painter: QPainter, view: Viewport, pixel_of: PixelOf) -> None:
        palette, per_mm, ratio = self.palette, view.pixels_per_mm, painter.device().devicePixelRatioF()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for caption in captions:
            origin = pixel_of(*caption.wish.place) - QPointF(*caption.spot) * per_mm
            if caption.leader:
                start, end = (origin + QPointF(*spot) * per_mm for spot in caption.leader)
                token, width_mm = leader_look(caption)
                painter.setPen(QPen(ink(token, palette), width_mm * per_mm))
                painter.setBrush(ink(token, palette))
                painter.drawLine(QLineF(start, end))
                painter.drawEllipse(start, DOT_MM * per_mm, DOT_MM * per_mm)
            turns = any(sign.true_deg is not None for sign in caption.face.signs)
            image = image_of(
                caption.face, side_of(caption), palette, per_mm * ratio, round(view.up_deg) if turns else 0
            )
            middle = (origin + QPointF(caption.box.x, caption.box.y) * per_mm) * ratio
            left, top = round(middle.x() - image.width() / 2), round(middle.y() - image.height() / 2)
            painter.drawImage(QRectF(left / ratio, top / ratio, image.width() / ratio, image.height() / ratio), image)

    def place_of_caption_at(self, pixel: QPointF, view: Viewport) -> LonLat | None:
        """The place of the object whose caption is at a pixel."""
        for caption in self.captions:
            away = (pixel - view.pixel_of(*caption.wish.place)) / view.pixels_per_mm - QPointF(*caption.offset)
            if caption.leader and abs(away.x()) <= caption.box.half_width and abs(away.y()) <= caption.box.half_height:
                return caption.wish.place
        return None


def side_of(caption: Caption) -> int:
    """-1, 0 or 1 for a caption that stands left of its object, over or under it, or right of it."""
    right, _ = caption.offset
    return 0 if abs(right) < caption.box.half_width else 1 if right > 0 else -1


def leader_look(caption: Caption) -> tuple[str, float]:
    """The colour and the width of a leader."""
    if caption.face.plate:
        return PLATE_LINES[caption.face.plate], 0.45
    if caption.wish.rank == SELECTED:
        return "SELECTION", 0.55
    return ("TARGET", 0.22) if caption.wish.rank <= UNDER_WAY else ("NAMES", 0.16)
