"""The water of the river ahead, and the marks on it. Sizes are in the units of `Look`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QBrush, QPen

from inland_ecdis.chart.waterways.bans import NO_CONVOY_MEETING, NO_MEETING
from inland_ecdis.chart.waterways.structure_parts import CABLE
from inland_ecdis.traffic.alarms.alarm import DANGER
from inland_ecdis.traffic.prediction.clearances import CLEAR, MUST_OPEN, TIGHT, TOO_LITTLE
from inland_ecdis.traffic.prediction.meetings import PORT
from inland_ecdis.traffic.river import things
from inland_ecdis.traffic.river.scale import OWN_LENGTH, RiverScale
from inland_ecdis.traffic.river.things import Thing
from inland_ecdis.ui.wheelhouse.river.captions import fill, paint_lights, polygon
from inland_ecdis.ui.widgets.look import RIGHT, Brush

LEFT_BANK, RIGHT_BANK, BANK = 28.0, 108.0, 5.0
_MIDDLE, _HALF = (LEFT_BANK + RIGHT_BANK) / 2, (RIGHT_BANK - LEFT_BANK) / 2
_BEAM, _LEAST_LENGTH = 7.0, 26.0  # the half beam and the length of a vessel's mark
_APART = 2 * _BEAM + 2  # between the middles of two hulls that pass
_AROUND = 18.0  # a ring, teeth or an arrow reach no farther than this beyond a mark
_CHAMBER = 12.0  # half its width
_TICKS_M = (100, 200, 500, 1000, 2000, 3000, 4000, 5000, *range(6000, 20_001, 1000))
_MARGIN_INK = {TOO_LITTLE: "DANGER_TEXT", TIGHT: "WARNING_LINE", MUST_OPEN: "CAUTION_LINE", CLEAR: "RINGS"}
_CLOSURE_INK = {things.CLOSED: "LIGHT_RED", things.MAY_BE_CLOSED: "CAUTION_LINE"}
_WEATHER_INK = {"3": "DANGER_TEXT", "2": "WARNING_LINE"}


class Mark(NamedTuple):
    """A thing at its place on the strip, in whole units, so that it is painted again only when it has moved."""

    kind: str
    x: int
    top: int
    foot: int
    state: str = ""
    is_dangerous: bool = False
    is_quiet: bool = False
    going: str = ""
    is_old: bool = False
    is_lost: bool = False
    meets_y: int | None = None
    has_side: bool = False
    blue_sign: bool = False
    has_cones: bool = False
    gaps: tuple[tuple[int, int, bool], ...] = ()
    lights: tuple[int, ...] = ()
    closed_gaps: tuple[bool, ...] = ()

    def extent(self, bow_y: float) -> tuple[float, float]:
        """The top and the foot of all that is painted for it."""
        ys = [self.top, self.foot]
        if self.meets_y is not None:
            ys += [self.meets_y, round(bow_y) if self.is_dangerous else self.meets_y]
        return 0 if self.kind == things.END else min(ys) - _AROUND, max(ys) + _AROUND

    @property
    def y(self) -> float:
        """Where its words belong: at the middle of a hull or a lock, and at the near end of a stretch."""
        return (self.top + self.foot) / 2 if self.kind in (things.VESSEL, things.LOCK) else self.foot


class Strip(NamedTuple):
    """Where the water lies on the page, and how metres become units on it."""

    top: float
    foot: float
    bow_y: float
    scale: RiverScale
    half_width_m: float
    own_across_m: float

    def y(self, metres: float) -> int:
        return round(self.bow_y - self.scale.up(metres))

    def x(self, across_m: float, inset: float = _BEAM + 1) -> int:
        """Measured from her own lane, so that a vessel in that lane is drawn straight ahead of her."""
        x = self.own_x + (across_m - self.own_across_m) / self.half_width_m * _HALF
        return round(max(min(x, RIGHT_BANK - inset), LEFT_BANK + inset))

    @property
    def own_x(self) -> int:
        """It leaves room for a hull between her and the bank."""
        most = _HALF - _APART - _BEAM
        return round(_MIDDLE + max(min(self.own_across_m / self.half_width_m * _HALF, most), -most))

    def mark(self, thing: Thing) -> Mark:
        words, hull = thing.words, thing.hull
        mark = Mark(thing.kind, self.x(thing.across_m), self.y(thing.to_m), self.y(thing.from_m), thing.state)
        if thing.kind == things.LOCK:
            gaps = tuple((round(gap.port_m), round(gap.starboard_m), gap.is_to_take) for gap in thing.gaps)
            x = self.x(thing.across_m, _CHAMBER + 4)
            closed = tuple(gap.is_closed for gap in thing.gaps)
            return mark._replace(x=x, top=min(mark.top, mark.foot - 16), gaps=gaps, closed_gaps=closed)
        if hull is None:
            gaps = tuple((self.x(gap.port_m, 0), self.x(gap.starboard_m, 0), gap.is_to_take) for gap in thing.gaps)
            is_cable = thing.entry is not None and thing.entry.kind == CABLE
            return mark._replace(gaps=gaps, is_quiet=not words or is_cable, lights=words.lights if words else ())
        x, side = mark.x, words.side if words else None
        if side:  # widening must not put two hulls that pass on one line
            x = round(min(x, self.own_x - _APART) if side == PORT else max(x, self.own_x + _APART))
        top, foot = mark.top, mark.foot
        short = max(round(_LEAST_LENGTH if words else _LEAST_LENGTH / 2) - (foot - top), 0)
        if thing.to_m < 0:
            foot += short
        elif hull.going in (things.TO_PORT, things.TO_STARBOARD):
            top, foot = top - short // 2, foot + short // 2
        else:
            top -= short
        return Mark(
            thing.kind,
            x,
            top,
            foot,
            is_dangerous=thing.gravity == DANGER,
            is_quiet=words is None,
            going=hull.going,
            is_old=hull.is_old,
            is_lost=hull.is_lost,
            meets_y=None if hull.meets_at_m is None else self.y(hull.meets_at_m),
            has_side=side is not None,
            blue_sign=bool(words and words.blue_sign),
            has_cones=bool(words and words.cones),
        )


def paint_water(brush: Brush, strip: Strip, *, is_old: bool) -> None:
    """Paints what seldom changes: the banks, the water, the axis and the scale."""
    _block(brush, "BANK", LEFT_BANK - BANK, strip.top, RIGHT_BANK + BANK, strip.foot)
    _block(brush, "BACK" if is_old else "WATER", LEFT_BANK, strip.top, RIGHT_BANK, strip.foot)
    _paint_ticks(brush, strip)
    _pen(brush, "FAINT", 1)
    pen = brush.painter.pen()
    pen.setDashPattern([9, 11])
    brush.painter.setPen(pen)
    brush.painter.drawPolyline(polygon(brush, (strip.x(0.0), strip.foot), (strip.x(0.0), strip.top)))


def paint_marks(brush: Brush, strip: Strip, marks: Sequence[Mark], *, is_old: bool) -> None:
    painter, colour = brush.painter, brush.look.colour
    painter.save()
    painter.setClipRect(brush.rect(0, strip.top, brush.width, strip.foot - strip.top), Qt.ClipOperation.IntersectClip)
    layers = list(_PAINTERS)
    in_order = sorted(marks, key=lambda mark: (layers.index(mark.kind), not mark.is_quiet, mark.is_dangerous))
    for mark in in_order:
        if mark.meets_y is not None:
            _paint_meeting(brush, strip, mark, mark.meets_y)
        _PAINTERS[mark.kind](brush, strip, mark)
    ink = "FAINT" if is_old else "TEXT"
    _pen(brush, "HULL", 1.2)
    painter.setBrush(colour(ink))
    painter.drawPolygon(polygon(brush, *_hull(strip.own_x, strip.bow_y, strip.bow_y + OWN_LENGTH, _BEAM + 0.5)))
    painter.restore()


def paint_line(brush: Brush, ink: str, width: float, *points: tuple[float, float], is_dotted: bool = False) -> None:
    _pen(brush, ink, width, Qt.PenStyle.DotLine if is_dotted else Qt.PenStyle.SolidLine)
    brush.painter.drawPolyline(polygon(brush, *points))


def _pen(brush: Brush, ink: str, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> None:
    brush.painter.setPen(QPen(brush.look.colour(ink), width * brush.look.unit, style, Qt.PenCapStyle.FlatCap))


def _block(brush: Brush, ink: str, left: float, top: float, right: float, foot: float) -> None:
    brush.painter.fillRect(brush.rect(left, top, right - left, foot - top), brush.look.colour(ink))


def _paint_ticks(brush: Brush, strip: Strip) -> None:
    painter = brush.painter
    painter.setFont(brush.look.font(14, False))
    painter.setPen(brush.look.colour("FAINT"))
    flags = int(RIGHT | Qt.AlignmentFlag.AlignVCenter)
    for metres in _TICKS_M:
        y = strip.y(metres)
        if strip.top + 24 <= y <= strip.foot:
            painter.drawText(brush.rect(0, y - 9, LEFT_BANK - BANK - 2, 18), flags, f"{metres / 1000:g}")
            _block(brush, "FAINT", LEFT_BANK - BANK, y - 0.5, LEFT_BANK, y + 0.5)
    painter.drawText(brush.rect(0, strip.top, LEFT_BANK - BANK - 2, 18), flags, "km")


def _hull(x: float, bow: float, stern: float, beam: float) -> list[tuple[float, float]]:
    shoulder = bow + (1 if stern > bow else -1) * min(2 * beam, abs(stern - bow) / 2)
    return [(x, bow), (x + beam, shoulder), (x + beam, stern), (x - beam, stern), (x - beam, shoulder)]


def _paint_vessel(brush: Brush, strip: Strip, mark: Mark) -> None:
    painter, colour = brush.painter, brush.look.colour
    x, y, beam = mark.x, mark.y, _BEAM - 3 if mark.is_quiet else _BEAM
    corners: list[tuple[float, float]]
    if mark.going == things.STILL:
        corners = [(x - beam, mark.top), (x + beam, mark.top), (x + beam, mark.foot), (x - beam, mark.foot)]
    elif mark.going in (things.WITH_US, things.AGAINST_US):
        corners = _hull(x, *((mark.top, mark.foot) if mark.going == things.WITH_US else (mark.foot, mark.top)), beam)
    else:
        reach = (mark.foot - mark.top) / 2 * (1 if mark.going == things.TO_STARBOARD else -1)
        corners = [(along, across) for across, along in _hull(y, x + reach, x - reach, beam)]
    if mark.is_dangerous:
        radius = max((mark.foot - mark.top) / 2 + 7, 22)
        _pen(brush, "DANGER_TEXT", 4)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(brush.rect(x - 22, y - radius, 44, 2 * radius))
    ink = "DANGER_TEXT" if mark.has_cones else "FAINT" if mark.is_quiet or mark.is_old else "TEXT"
    _pen(brush, ink, 1 if mark.is_quiet else 2, Qt.PenStyle.DotLine if mark.is_old else Qt.PenStyle.SolidLine)
    painter.setBrush(colour("DANGER_TEXT" if mark.is_dangerous else "BACK" if mark.is_quiet else "HULL"))
    painter.drawPolygon(polygon(brush, *corners))
    if mark.is_lost:
        for lean in (-beam - 3, beam + 3):
            paint_line(brush, ink, 1.5, (x - lean, y - beam - 3), (x + lean, y + beam + 3))
    if mark.blue_sign:  # on its starboard side
        left = x - beam - 12 if mark.going == things.AGAINST_US else x + beam
        _block(brush, "BLUE_SIGN", left, y - 6, left + 12, y + 6)


def _paint_meeting(brush: Brush, strip: Strip, mark: Mark, y: int) -> None:
    """A diamond where the own bow will be by then, on the vessel's lane. It is hollow while the side is open."""
    x = strip.own_x if mark.is_dangerous else mark.x
    start = mark.x, mark.foot if y > mark.foot else mark.top
    if mark.is_dangerous:
        paint_line(brush, "DANGER_TEXT", 4, start, (x, y), (x, strip.bow_y))
    else:
        paint_line(brush, "RINGS", 1.2, start, (x, y), is_dotted=True)
    ink = "DANGER_TEXT" if mark.is_dangerous else "FAINT" if mark.is_old else "TEXT"
    size = 8 if mark.is_dangerous else 6
    _pen(brush, ink, 1.5)
    brush.painter.setBrush(brush.look.colour(ink if mark.has_side or mark.is_dangerous else "WATER"))
    brush.painter.drawPolygon(polygon(brush, (x, y - size), (x + size, y), (x, y + size), (x - size, y)))


def _paint_span(brush: Brush, strip: Strip, mark: Mark) -> None:
    """The worse the margin, the thicker the bar. Too little has teeth, and what is not known is hollow."""
    left, right, y = LEFT_BANK - BANK, RIGHT_BANK + BANK, mark.foot
    ink = _MARGIN_INK.get(mark.state, "RINGS")
    if mark.state in _CLOSURE_INK:
        _paint_closure(brush, mark.state, y)
        return
    if mark.is_quiet and mark.state not in (TOO_LITTLE, TIGHT):  # a cable
        paint_line(brush, ink, 1.5, (left, y - 3), (_MIDDLE, y + 1), (right, y - 3), is_dotted=mark.state != CLEAR)
        return
    half = {TOO_LITTLE: 4.5, CLEAR: 2.0}.get(mark.state, 3.5)
    _block(brush, ink, left, y - half, right, y + half)
    if mark.state == TOO_LITTLE:
        teeth = [(left + step * (right - left) / 14, y + half - 1 + 7 * (step % 2)) for step in range(15)]
        fill(brush, ink, *teeth)
    elif mark.state == MUST_OPEN:
        _block(brush, "WATER", _MIDDLE - 12, y - half, _MIDDLE + 12, y + half)
        paint_line(brush, ink, 5, (_MIDDLE - 13, y), (_MIDDLE + 8, y - 12))
    elif mark.state not in _MARGIN_INK:
        _block(brush, "HULL", left + 1.5, y - half + 1.5, right - 1.5, y + half - 1.5)
    for port, starboard, is_to_take in mark.gaps:
        if is_to_take:
            x = max(min((port + starboard) / 2, RIGHT_BANK - 8), LEFT_BANK + 8)
            _block(brush, "GOOD", min(port, x - 8), y - half, max(starboard, x + 8), y + half)
            fill(brush, "GOOD", (x, y + half + 1), (x + 8, y + half + 12), (x - 8, y + half + 12))


def _paint_lock(brush: Brush, strip: Strip, mark: Mark) -> None:
    """Her chamber between its gates, and a slot on each side on which there are others."""
    _block(brush, "BANK", LEFT_BANK, mark.top, RIGHT_BANK, mark.foot)
    x, taken = mark.x, [is_taken for _, _, is_taken in mark.gaps]
    if mark.state in _CLOSURE_INK:
        _paint_closure(brush, mark.state, mark.foot - 7)
        return
    hers = taken.index(True) if True in taken else 0
    for left, right, closed in (
        (x - _CHAMBER, x + _CHAMBER, mark.closed_gaps[hers : hers + 1]),
        (max(x - _CHAMBER - 17, LEFT_BANK), x - _CHAMBER - 7, mark.closed_gaps[:hers]),
        (x + _CHAMBER + 7, min(x + _CHAMBER + 17, RIGHT_BANK), mark.closed_gaps[hers + 1 :]),
    ):
        if closed:
            _block(brush, "DANGER_TEXT" if all(closed) else "WATER", left, mark.top, right, mark.foot)
    ink = _MARGIN_INK[mark.state] if mark.state in (TOO_LITTLE, TIGHT) else "TEXT"
    for y in (mark.top + 4, mark.foot):
        paint_line(brush, ink, 3.5, (x - _CHAMBER, y), (x, y - 7), (x + _CHAMBER, y))


def _paint_closure(brush: Brush, state: str, y: float) -> None:
    """The board "no entry", from bank to bank."""
    left, right = LEFT_BANK - BANK, RIGHT_BANK + BANK
    _block(brush, _CLOSURE_INK[state], left, y - 10, right, y + 10)
    _block(brush, "LIGHT_WHITE", left, y - 3, right, y + 3)


def _paint_notice(brush: Brush, strip: Strip, mark: Mark) -> None:
    """A line inside each bank. A closed stretch is hatched, behind the board that closes it."""
    ink, top = _CLOSURE_INK.get(mark.state, "CAUTION_LINE"), min(mark.top, mark.foot - 6)
    for left in (LEFT_BANK + 2, RIGHT_BANK - 5):
        _block(brush, ink, left, top, left + 3, mark.foot)
    if mark.state in _CLOSURE_INK:
        water = brush.rect(LEFT_BANK, top, 2 * _HALF, mark.foot - top)
        brush.painter.fillRect(water, QBrush(brush.look.colour(ink), Qt.BrushStyle.DiagCrossPattern))
        _paint_closure(brush, mark.state, mark.foot - 7)


def _paint_shoal(brush: Brush, strip: Strip, mark: Mark) -> None:
    ink = _MARGIN_INK.get(mark.state, "RINGS")
    top = min(mark.top, mark.foot - 10)
    if mark.state == things.CLOSED:
        _block(brush, "DANGER_TEXT", LEFT_BANK - BANK, top, RIGHT_BANK + BANK, mark.foot)
        return
    hatching = Qt.BrushStyle.DiagCrossPattern if mark.state == TOO_LITTLE else Qt.BrushStyle.BDiagPattern
    _pen(brush, ink, 2)
    brush.painter.setBrush(QBrush(brush.look.colour(ink), hatching))
    brush.painter.drawRect(brush.rect(mark.x - 12, top, 24, mark.foot - top))


def _paint_signal(brush: Brush, strip: Strip, mark: Mark) -> None:
    lights = mark.lights[:2] if len(mark.lights) <= 2 else ()
    if lights:
        paint_lights(
            brush, brush.rect(RIGHT_BANK + BANK - 12 * len(lights), mark.foot - 6, 12 * len(lights), 12), lights
        )
    else:
        _pen(brush, "FAINT", 1.2)
        brush.painter.setBrush(brush.look.colour("PANEL"))
        brush.painter.drawEllipse(brush.rect(RIGHT_BANK - 1, mark.foot - 3.5, 7, 7))


def _paint_gauge(brush: Brush, strip: Strip, mark: Mark) -> None:
    ink, x = "FAINT" if mark.is_quiet else "TEXT", RIGHT_BANK + 2
    _block(brush, ink, x, mark.foot - 8, x + 2, mark.foot + 8)
    for step in (-8, -1, 6):
        _block(brush, ink, x - 6, mark.foot + step, x, mark.foot + step + 2)


def _paint_weather(brush: Brush, strip: Strip, mark: Mark) -> None:
    """A dashed band on the right bank."""
    ink = _WEATHER_INK.get(mark.state, "CAUTION_LINE")
    x = RIGHT_BANK + BANK / 2
    paint_line(brush, ink, BANK + 1, (x, min(mark.top, mark.foot - 8)), (x, min(mark.foot, strip.foot)), is_dotted=True)


def _paint_ban(brush: Brush, strip: Strip, mark: Mark) -> None:
    """A band on the left bank: solid where meeting is forbidden, and hollow where only overtaking is."""
    top = min(mark.top, mark.foot - 6)
    _block(brush, "DANGER_TEXT", LEFT_BANK - BANK, top, LEFT_BANK + 1, mark.foot)
    if mark.state not in (NO_MEETING, NO_CONVOY_MEETING):
        _block(brush, "HULL", LEFT_BANK - BANK + 1.5, top + 1.5, LEFT_BANK - 0.5, mark.foot - 1.5)


def _paint_fork(brush: Brush, strip: Strip, mark: Mark) -> None:
    x, y = _MIDDLE, mark.foot
    paint_line(brush, "RINGS", 3, (x - 13, y - 14), (x, y), (x + 13, y - 14))
    paint_line(brush, "RINGS", 3, (x, y), (x, y + 10))


def _paint_end(brush: Brush, strip: Strip, mark: Mark) -> None:
    """What is not known does not look like water."""
    unknown = brush.rect(LEFT_BANK - BANK, strip.top, 2 * (_HALF + BANK), mark.foot - strip.top)
    brush.painter.fillRect(unknown, brush.look.colour("BACK"))
    brush.painter.fillRect(unknown, QBrush(brush.look.colour("EDGE"), Qt.BrushStyle.BDiagPattern))


_PAINTERS = {  # the undermost first
    things.END: _paint_end,
    things.LOCK: _paint_lock,
    things.SHOAL: _paint_shoal,
    things.FORK: _paint_fork,
    things.BAN: _paint_ban,
    things.WEATHER: _paint_weather,
    things.GAUGE: _paint_gauge,
    things.SIGNAL: _paint_signal,
    things.SPAN: _paint_span,
    things.NOTICE: _paint_notice,
    things.VESSEL: _paint_vessel,
}
