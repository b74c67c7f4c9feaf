"""The lines beside a thing of the river ahead. Sizes are in the units of `Look`."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QPainter, QPen, QPixmap, QPolygonF

from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER
from inland_ecdis.traffic.prediction.meetings import PORT
from inland_ecdis.traffic.river.things import MINOR, Words
from inland_ecdis.ui.alarms.alarm_sign import COLOURS, paint_sign
from inland_ecdis.ui.widgets.look import RIGHT, Brush

_TITLE, _LINE, _PAD = 27.0, 22.0, 3.0  # heights
_TITLE_SIZE, _SIZE, _LEAST_SIZE = 22, 19, 16
_MARGIN, _GAP, _LIGHT = 6.0, 12.0, 22.0
_LIGHTS = {2: "LIGHT_WHITE", 3: "LIGHT_YELLOW", 4: "LIGHT_GREEN", 5: "LIGHT_RED", 6: "LIGHT_WHITE", 7: "LIGHT_YELLOW"}
_GREEN, _RED, _FLASHING = 4, 5, (6, 7)
_Pair = tuple[float, float]


def height_of(words: Words) -> float:
    return _TITLE + _LINE * (1 + len(words.advice.splitlines()) + bool(words.name)) + 2 * _PAD + 2


class Images:
    """Keeps the parts of the last painting as images, since most stay the same and only move."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, QPixmap] = {}
        self._used: dict[Hashable, QPixmap] = {}

    def paint(self, brush: Brush, what: Hashable, at: _Pair, size: _Pair, paint_part: Callable[[Brush], None]) -> None:
        look, ratio = brush.look, brush.painter.device().devicePixelRatioF()
        key = what, size, look.palette, look.unit, ratio
        image = self._kept.get(key)
        if image is None:
            image = QPixmap(*(round(look.pixels(units) * ratio) for units in size))
            image.setDevicePixelRatio(ratio)
            image.fill(look.colour("PANEL"))
            with Brush(look, QPainter(image), *size) as part:
                part.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                paint_part(part)
        self._used[key] = image
        brush.painter.drawPixmap(look.pixels(at[0]), look.pixels(at[1]), image)

    def forget_unused(self) -> None:
        self._kept, self._used = self._used, {}


def polygon(brush: Brush, *points: tuple[float, float]) -> QPolygonF:
    unit = brush.look.unit
    return QPolygonF([QPointF(x * unit, y * unit) for x, y in points])


def fill(brush: Brush, colour: str, *points: tuple[float, float]) -> None:
    brush.painter.setPen(Qt.PenStyle.NoPen)
    brush.painter.setBrush(brush.look.colour(colour))
    brush.painter.drawPolygon(polygon(brush, *points))


def paint_words(brush: Brush, words: Words) -> None:
    """A danger or a warning has a plate of its colour, and a caution a frame."""
    ink = "FAINT" if words.is_old else "TEXT"
    plate = brush.rect(1, 1.5, brush.width - 2, brush.height - 3)
    if words.gravity < CAUTION:
        colour, ink = COLOURS[words.gravity]
        brush.box(plate, colour)
    elif words.gravity == CAUTION:
        brush.box(plate, "PANEL", "CAUTION_LINE", 2)
    else:
        brush.painter.fillRect(brush.rect(_MARGIN, brush.height - 1, brush.width, 1), brush.look.colour("BACK"))
    _paint_title(brush, words, ink)
    left, top = _MARGIN, _PAD + _TITLE
    right = _paint_badges(brush, words, top + _LINE / 2)
    if words.gravity <= CAUTION:
        colour, on_colour = COLOURS[words.gravity]
        inks = (colour, on_colour) if words.gravity == CAUTION else (on_colour, colour)
        paint_sign(brush, brush.rect(left, top + 2, 18, 18), words.gravity, *inks)
        left += 23
    if words.side:
        point, back = (left, left + 14) if words.side == PORT else (left + 14, left)
        fill(brush, ink, (point, top + 11), (back, top + 3), (back, top + 19))
        left += 19
    _paint_clauses(brush, words, left, right - left, ink)
    width = brush.width - 2 * _MARGIN
    for line in words.advice.splitlines():
        top += _LINE
        brush.figure(brush.rect(_MARGIN, top, width, _LINE), line, _SIZE - 1, ink)
    if words.name:
        brush.text(brush.rect(_MARGIN, top + _LINE, width, _LINE), words.name, _SIZE - 1, ink)


def _paint_title(brush: Brush, words: Words, ink: str) -> None:
    """Title and figure shrink together before a name is cut. A signal's lights stand behind the title."""
    width = brush.width - 2 * _MARGIN
    lights = _LIGHT * len(words.lights) + 2 if words.lights else 0
    size: float = {DANGER: _TITLE_SIZE + 2, MINOR: _SIZE}.get(words.gravity, _TITLE_SIZE)
    wanted = brush.width_of(words.title + words.figure, size, bold=True)
    size = max(min(size, size * (width - _GAP - lights - 2) / (wanted or 1)), _SIZE)
    brush.figure(brush.rect(_MARGIN, _PAD, width, _TITLE), words.figure, size, ink, RIGHT)
    room = width - brush.width_of(words.figure, size, bold=True) - _GAP - lights
    if words.has_figures:
        brush.figure(brush.rect(_MARGIN, _PAD, room, _TITLE), words.title, size, ink)
    else:
        brush.text(brush.rect(_MARGIN, _PAD, room, _TITLE), _shortened(brush, words.title, room), size, ink, bold=True)
    if lights:
        left = _MARGIN + min(brush.width_of(words.title, size, bold=True), room) + _GAP / 2
        paint_lights(brush, brush.rect(left, _PAD + 1, lights, _LIGHT + 2), words.lights)


def _shortened(brush: Brush, name: str, room: float) -> str:
    """A long name loses its end, which is better than letters too small to read. A number in it goes as a whole."""
    kept = name
    while kept and brush.width_of(kept if kept == name else f"{kept}…", _LEAST_SIZE, bold=True) > room - 2:
        kept = kept[:-1].rstrip("0123456789 ") if kept[-1].isdigit() else kept[:-1].rstrip()
    return name if kept == name or not kept else f"{kept}…"


def _paint_clauses(brush: Brush, words: Words, left: float, width: float, ink: str) -> None:
    """As many whole clauses as fit. The first is always there, so no figure is cut."""
    is_bold = words.side is not None or words.gravity <= CAUTION
    rect = brush.rect(left, _PAD + _TITLE - 3, width, _LINE + 6)  # or the tails of large letters are cut
    for count in range(len(words.clauses), 0, -1):
        text = ", ".join(words.clauses[:count])
        if brush.width_of(text, _LEAST_SIZE, bold=is_bold) <= width - 3:
            brush.text(rect, text, _SIZE + 2 * (is_bold and count == 1), ink, bold=is_bold)
            return
    if words.clauses:
        brush.figure(rect, words.clauses[0], _SIZE, ink)


def _paint_badges(brush: Brush, words: Words, middle: float) -> float:
    """Paints cones and blue sign at the line's end, and returns where the room for words ends."""
    right = brush.width - _MARGIN
    width = 13 * words.cones + 19 * words.blue_sign
    if width and words.gravity < CAUTION:
        brush.box(brush.rect(right - width - 2, middle - 10, width + 5, 20), "PANEL")
    for _ in range(words.cones):
        fill(brush, "BLUE_SIGN", (right - 12, middle - 7), (right, middle - 7), (right - 6, middle + 8))
        right -= 13
    if words.blue_sign:
        brush.painter.fillRect(brush.rect(right - 17, middle - 8, 16, 16), brush.look.colour("BLUE_SIGN"))
        right -= 19
    return right - 3 if width else right


def paint_lights(brush: Brush, board: QRectF, lights: tuple[int, ...]) -> None:
    """Red has a bar across and green one upright, for eyes that cannot tell the two. A flashing light is a ring."""
    painter, look = brush.painter, brush.look
    brush.box(board, "BOARD", "EDGE")
    step = board.width() / len(lights)
    radius = 0.42 * min(step, board.height())
    for place, light in enumerate(lights):
        centre = QPointF(board.left() + (place + 0.5) * step, board.center().y())
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(look.colour(_LIGHTS.get(light, "RINGS")))
        painter.drawEllipse(centre, radius, radius)
        painter.setBrush(look.colour("BOARD"))
        if light in _FLASHING:
            painter.drawEllipse(centre, radius / 2, radius / 2)
        elif light in (_RED, _GREEN):
            half = QPointF(radius / 2, 0) if light == _RED else QPointF(0, radius / 2)
            painter.setPen(QPen(look.colour("BOARD"), radius / 4))
            painter.drawLine(centre - half, centre + half)
