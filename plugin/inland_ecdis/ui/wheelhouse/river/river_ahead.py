"""The page beside the map: the river ahead, or one thing of it opened. See docs/reference/river-ahead.md."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtCore import QPointF, QRect, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QHideEvent, QMouseEvent, QPaintEvent, QRegion, QResizeEvent, QShowEvent, QWheelEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER
from inland_ecdis.traffic.prediction.way_ahead import LENGTH_M
from inland_ecdis.traffic.river import sheets, things
from inland_ecdis.traffic.river.rows import Rows, RowWish
from inland_ecdis.traffic.river.scale import ASTERN, OWN_LENGTH, RiverScale
from inland_ecdis.traffic.river.survey import Survey, may_wait, next_passing_s, survey
from inland_ecdis.traffic.river.things import Thing, Words
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.wheelhouse.river.captions import Images, height_of, paint_words
from inland_ecdis.ui.wheelhouse.river.facts import SetFact, paint_fact, set_facts
from inland_ecdis.ui.wheelhouse.river.strip import BANK, RIGHT_BANK, Mark, Strip, paint_line, paint_marks, paint_water
from inland_ecdis.ui.widgets.keys import paint_icon
from inland_ecdis.ui.widgets.look import CENTRE, Brush, Look

BACK_AFTER_MS = 8000
CLOSE_AFTER_MS = 60_000
_SOON_S = 180.0
_NEAR_REACH_M = 6500.0  # a little more than is in sight without a drag
# In the look's units
_WORDS_LEFT = RIGHT_BANK + BANK + 10
_NOTE, _LIST_HEADING, _EXCHANGE_LINE, _BACK_KEY = 26.0, 56.0, 22.0, 62.0  # heights
_ABOVE_SCALE = 30.0
_DRAG, _FINGER, _WHEEL = 12.0, 26.0, 0.6
_WIDER = 1.25  # the water is this much wider than what is in use
_STRETCHES = (things.WEATHER, things.BAN, things.NOTICE)
_MOST_GRAVE = 4  # rows under an opened thing


class Row(NamedTuple):
    """The words of a thing at their place."""

    key: Hashable
    words: Words
    left: float
    top: int
    mark: Mark | None = None  # that a leader goes to

    @property
    def extent(self) -> tuple[float, float]:
        """The top and the foot of the words and their leader."""
        y = self.mark.y if self.mark else self.top
        return min(self.top, y - 2), max(self.top + height_of(self.words), y + 2)


class Shown(NamedTuple):
    """All that is painted. Only what changes in it is painted again."""

    rows: tuple[Row, ...] = ()
    strip: Strip | None = None
    marks: tuple[Mark, ...] = ()
    facts: tuple[SetFact, ...] = ()  # of what is opened, whose own words are the first row
    facts_span: tuple[float, float, float] = (0, 0, 0)  # the top and the foot of their room, and the first one's top
    exchange: tuple[str, ...] = ()
    heading: str = ""
    empty: str = ""
    note: str = ""
    is_old: bool = False


class RiverAhead(QWidget):
    """The next kilometres drawn straight. A tap opens a vessel, a lock or a bridge, and a drag looks farther."""

    vessel_tapped = pyqtSignal(object)

    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look
        self.survey, self.shown = Survey(), Shown()
        self._snapshot = Snapshot()
        self._passed_over: Snapshot | None = None
        self._selected: int | None = None
        self._was_to_meet = False  # the selected vessel, when it was opened
        self._exchange = ""
        self._opened: Hashable | None = None  # the key of a lock or a bridge
        self._rows, self._images = Rows(), Images()
        self._reach_m = _NEAR_REACH_M  # of the survey
        self._half_width_m = 0.0
        self._dragged = 0.0  # up the river, or down a sheet
        self._press: tuple[QPointF, float] | None = None  # and how far it was dragged by then
        self._is_drag = False
        self._return = QTimer(self)
        self._return.setSingleShot(True)
        self._return.timeout.connect(lambda: self._drag_to(0.0))
        self._idle = QTimer(self)
        self._idle.setSingleShot(True)
        self._idle.timeout.connect(self._close_all)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def write(self, snapshot: Snapshot, selected: int | None, exchange: str) -> None:
        """Shows a new picture. `exchange` is the state of an ETA that has been sent."""
        if (selected, exchange) == (self._selected, self._exchange):
            if snapshot is self._snapshot or snapshot is self._passed_over:
                return
            if self._passed_over is None and may_wait(self._snapshot, snapshot):  # no figure is finer than a second
                self._passed_over = snapshot
                return
        self._passed_over = None
        if snapshot is not self._snapshot:
            dangers = _dangers(self.survey)
            self._reach_m = LENGTH_M if self._dragged or self._opened else _NEAR_REACH_M
            self.survey = survey(snapshot, self._reach_m)
            if not self.shown.facts and _dangers(self.survey) - dangers:
                self._dragged = 0.0
        is_to_meet = any(thing.vessel == selected and thing.in_s is not None for thing in self.survey.things)
        if selected != self._selected:
            self._opened, self._dragged, self._was_to_meet = None, 0.0, is_to_meet
            self._idle.stop()
        self._snapshot, self._selected, self._exchange = snapshot, selected, exchange
        self._arrange()
        if self._was_to_meet and self._opened is None and not is_to_meet and _is_opening(snapshot, selected):
            self._idle.start(0)  # the selection must not change while a picture is being written

    # Qt's events

    def showEvent(self, event: QShowEvent) -> None:
        self._arrange()

    def hideEvent(self, event: QHideEvent) -> None:
        self._idle.stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._press, self._is_drag = (QPointF(event.pos()) / self._look.unit, self._dragged), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press:
            start, dragged = self._press
            down = event.pos().y() / self._look.unit - start.y()
            self._is_drag = self._is_drag or abs(down) > _DRAG
            if self._is_drag:
                self._drag_to(dragged + (-down if self.shown.facts else down))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, self._press = self._press, None
        if self._idle.isActive():
            self._idle.start(CLOSE_AFTER_MS)
        if press and not self._is_drag:
            self._tap(press[0].x(), press[0].y())

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._drag_to(self._dragged + event.angleDelta().y() * (-_WHEEL if self.shown.facts else _WHEEL))

    def paintEvent(self, event: QPaintEvent) -> None:
        shown, images, region = self.shown, self._images, event.region()
        strip, is_old = shown.strip, shown.is_old

        def is_due(left: float, right: float, top: float, foot: float) -> bool:
            return bool(region.intersects(self._pixels(left, right, top, foot)))

        with self._look.brush(self) as brush:
            brush.painter.fillRect(event.rect(), self._look.colour("PANEL"))
            if strip:
                size = _WORDS_LEFT, strip.foot
                images.paint(brush, (strip, is_old), (0, 0), size, lambda on: paint_water(on, strip, is_old=is_old))
                marks = [mark for mark in shown.marks if is_due(0, _WORDS_LEFT, *mark.extent(strip.bow_y))]
                paint_marks(brush, strip, marks, is_old=is_old)
            if shown.facts:
                _paint_opened(brush, shown)
            for row in shown.rows:
                if strip and row.mark and is_due(0, _WORDS_LEFT, *row.extent):
                    _paint_leader(brush, strip, row, row.mark)
                size = brush.width - row.left - 2, height_of(row.words)
                images.paint(brush, row.words, (row.left, row.top), size, partial(paint_words, words=row.words))
            images.forget_unused()
            _paint_heading(brush, shown)
            if shown.note and is_due(0, brush.width, brush.height - _NOTE, brush.height):
                _paint_note(brush, shown)

    # Touch

    def _drag_to(self, dragged: float) -> None:
        self._dragged = max(dragged, 0.0)
        self._idle.stop()  # its minute begins again
        if self._dragged and self._reach_m < LENGTH_M:
            self._reach_m, self.survey = LENGTH_M, survey(self._snapshot)
        self._arrange()
        if self._dragged and not self.shown.facts:
            self._return.start(BACK_AFTER_MS)
        else:
            self._return.stop()

    def _close_all(self) -> None:
        self._opened = None
        if self._selected is not None:
            self.vessel_tapped.emit(None)
        self._drag_to(0.0)

    def _tap(self, x: float, y: float) -> None:
        shown = self.shown
        if shown.facts and 0 <= y - _exchange_height(shown.exchange) <= _BACK_KEY:
            if self._opened is None:
                self.vessel_tapped.emit(None)
            self._opened = None
            self._drag_to(0.0)
        elif thing := self._thing_at(x, y):
            if thing.vessel is not None:
                self._opened = None
                self.vessel_tapped.emit(thing.vessel)
            else:
                self._opened = thing.key
            self._drag_to(0.0)

    def _thing_at(self, x: float, y: float) -> Thing | None:
        """What can be opened at a place: by its words, or by the nearest mark."""
        openable = {
            thing.key: thing for thing in self.survey.things if thing.vessel is not None or thing.entry or thing.notices
        }
        for row in self.shown.rows:
            if x >= row.left and 0 <= y - row.top < height_of(row.words):
                return openable.get(row.key)
        strip = self.shown.strip
        if strip is None or x >= _WORDS_LEFT:
            return None

        def away(thing: Thing) -> float:
            mark = strip.mark(thing)
            return max(mark.top - y, y - mark.foot, 0) + (abs(mark.x - x) / 2 if thing.hull else _FINGER / 4)

        near = [thing for thing in openable.values() if away(thing) <= _FINGER]
        return min(near, key=away) if near else None

    # What goes where

    def _arrange(self) -> None:
        look, found = self._look, self.survey
        width, height = self.width() / look.unit, self.height() / look.unit
        room = look.pixels(width - 20)
        exchange = tuple(line for text in self._exchange.splitlines() for line in look.wrapped(text, 18, room))
        top, foot = _exchange_height(exchange), height - _NOTE
        was_open = bool(self.shown.facts)
        opened = self._opened_sheet()
        if was_open and not opened:
            self._dragged = 0.0
        if not opened:
            self._idle.stop()
        elif self.isVisible() and not self._idle.isActive():
            self._idle.start(CLOSE_AFTER_MS)
        if opened:
            shown = self._sheet(*opened, top, foot, width)
        elif found.has_way:
            shown = self._river(top, foot)
        else:
            rows = _stacked(found.things, top + _LIST_HEADING, foot)
            more = len(found.things) - len(rows)
            note = tr("+{number} more").format(number=more) if more else ""
            shown = Shown(rows, heading=found.note, empty="" if found.things else found.empty, note=note)
        if found.has_way or found.is_old or opened:
            shown = shown._replace(note=found.note)
        shown = shown._replace(exchange=exchange, is_old=found.is_old)
        before, self.shown = self.shown, shown
        if shown._replace(rows=before.rows, marks=before.marks) != before:
            self.update()
        elif shown != before:
            self.update(self._changed(before, shown, width))

    def _changed(self, before: Shown, after: Shown, width: float) -> QRegion:
        region = QRegion()
        for row in set(before.rows).symmetric_difference(after.rows):
            region += self._pixels(0, width, *row.extent)
        for mark in set(before.marks).symmetric_difference(after.marks):
            region += self._pixels(0, _WORDS_LEFT, *mark.extent(after.strip.bow_y if after.strip else 0))
        return region

    def _pixels(self, left: float, right: float, top: float, foot: float) -> QRect:
        unit = self._look.unit
        return QRect(
            int(left * unit), int(top * unit) - 1, int((right - left) * unit) + 2, int((foot - top) * unit) + 3
        )

    def _opened_sheet(self) -> tuple[Hashable, sheets.FactSheet] | None:
        """A lock or a bridge closes by itself once it is passed."""
        by_key = {thing.key: thing for thing in self.survey.things}
        if self._opened in by_key and (sheet := sheets.structure_sheet(self._snapshot, by_key[self._opened])):
            return self._opened, sheet
        self._opened = None
        index = None if self._selected is None else self._snapshot.index_of.get(self._selected)
        if index is None:
            return None
        key = things.VESSEL, self._snapshot.vessels[index].key
        return key, sheets.vessel_sheet(self._snapshot, index, by_key[key].words if key in by_key else None)

    def _sheet(self, key: Hashable, sheet: sheets.FactSheet, top: float, foot: float, width: float) -> Shown:
        """The gravest other things and the next meeting stand under the facts, and more while there is room."""
        head = Row(key, sheet.head, 2, round(top + _BACK_KEY))
        top = head.top + height_of(sheet.head)
        facts = set_facts(self._look, sheet.facts, width)
        wanted = sum(fact.height for fact in facts)
        others = [thing for thing in self.survey.things if thing.key != key]
        others.sort(key=lambda thing: (thing.gravity, abs(thing.from_m)))
        kept = [thing for thing in others[:_MOST_GRAVE] if thing.is_grave]
        meetings = sorted((thing for thing in others if thing.in_s is not None), key=lambda thing: thing.in_s or 0.0)
        kept += [thing for thing in meetings[:1] if thing not in kept]
        more = [thing for thing in others if thing.gravity <= things.NEXT and thing not in kept]
        least = sum(height_of(thing.words) for thing in kept if thing.words)
        rows = _stacked([*kept, *more], 0, max(least, foot - top - wanted - 8))
        end = foot - sum(height_of(row.words) for row in rows)
        self._dragged = min(self._dragged, max(wanted - (end - top - 4), 0.0))
        rows = tuple(row._replace(top=round(end + row.top)) for row in rows)
        return Shown((head, *rows), facts=facts, facts_span=(top, end - 4, round(top - self._dragged)))

    def _river(self, top: float, foot: float) -> Shown:
        found = self.survey
        wanted_m = _WIDER * found.half_width_m
        if not 0.6 * self._half_width_m <= wanted_m <= 1.1 * self._half_width_m:  # so that the lanes stand still
            self._half_width_m = wanted_m
        bow_y = foot - OWN_LENGTH - ASTERN
        scale = RiverScale(bow_y - top - _ABOVE_SCALE, found.own_length_m)
        end_m = max(thing.from_m for thing in found.things if thing.kind == things.END)
        self._dragged = min(self._dragged, max(scale.up(end_m) - scale.height + _ABOVE_SCALE, 0.0))
        strip = Strip(top, foot, round(bow_y + self._dragged), scale, self._half_width_m, round(found.own_across_m))
        marks, wishes, worded = [], [], {}
        for thing in found.things:
            mark = strip.mark(thing)
            is_in_sight = mark.foot >= top and mark.top <= foot
            if is_in_sight or (mark.meets_y is not None and top <= mark.meets_y <= foot):
                marks.append(mark)
            is_coming = thing.kind == things.LOCK or thing.gravity <= CAUTION or mark.meets_y is not None
            if thing.words and (is_in_sight or thing.is_grave or (is_coming and mark.foot < top)):
                gravity = thing.gravity if is_in_sight or thing.is_grave else things.PLAIN
                y = mark.y if thing.from_m >= 0 or thing.kind not in _STRETCHES else mark.foot + _NOTE
                wishes.append(RowWish(thing.key, y, height_of(thing.words), gravity, thing.is_grave))
                worded[thing.key] = thing.words, mark
        tops = self._rows.place(wishes, top + 2, foot)
        rows = (Row(key, worded[key][0], _WORDS_LEFT, round(y), worded[key][1]) for key, y in tops.items())
        return Shown(tuple(rows), strip, tuple(marks))


def countdown(snapshot: Snapshot) -> str:
    """The time to the first vessel, if that is soon."""
    in_s = next_passing_s(snapshot)
    return things.time_words(in_s) if in_s is not None and in_s <= _SOON_S else ""


def _is_opening(snapshot: Snapshot, key: int | None) -> bool:
    index = None if key is None else snapshot.index_of.get(key)
    return index is not None and (snapshot.target(index).relative.tcpa_s or 0.0) < 0


def _dangers(found: Survey) -> set[Hashable]:
    return {thing.key for thing in found.things if thing.gravity == DANGER}


def _stacked(listed: Sequence[Thing], top: float, foot: float) -> tuple[Row, ...]:
    """The first of these things, as many as fit."""
    rows = []
    for thing in listed:
        if thing.words:
            if top + height_of(thing.words) > foot:
                break
            rows.append(Row(thing.key, thing.words, 2, round(top)))
            top += height_of(thing.words)
    return tuple(rows)


def _exchange_height(lines: Sequence[str]) -> float:
    return _EXCHANGE_LINE * len(lines) + 12 if lines else 0.0


def _paint_leader(brush: Brush, strip: Strip, row: Row, mark: Mark) -> None:
    """What lies out of sight has an arrow in its place."""
    ink = "DANGER_TEXT" if row.words.gravity == DANGER else "FAINT"
    row_y = row.top + 17.0
    if mark.foot < strip.top or mark.top > strip.foot:
        x, lean = row.left - 6, 4 if mark.foot < strip.top else -4
        paint_line(brush, ink, 2, (x - 5, row_y + lean), (x, row_y - lean), (x + 5, row_y + lean))
        return
    y = max(min(mark.y, strip.foot - 2), strip.top + 2)
    if mark.kind in _STRETCHES:
        y = max(min(row_y, mark.foot), mark.top)
    if row.top + 8 <= y <= row.top + height_of(row.words) - 8:
        row_y = y
    start = mark.x + 8 if mark.kind in (things.VESSEL, things.SHOAL) else RIGHT_BANK + BANK
    width = 2.5 if row.words.gravity == DANGER else 1.2
    paint_line(brush, ink, width, (start, y), (RIGHT_BANK + BANK + 1, y), (row.left - 1, row_y), (row.left + 2, row_y))


def _paint_opened(brush: Brush, shown: Shown) -> None:
    key_top = _exchange_height(shown.exchange)
    brush.box(brush.rect(3, key_top + 3, brush.width - 6, _BACK_KEY - 7), "BACK", "EDGE")
    paint_icon(brush, brush.rect(14, key_top + 14, 32, 32), "back", "TEXT")
    brush.text(brush.rect(56, key_top, brush.width - 66, _BACK_KEY - 2), tr("The river ahead"), 22, bold=True)
    top, foot, y = shown.facts_span
    first, wanted = y, sum(fact.height for fact in shown.facts)
    brush.painter.save()
    brush.painter.setClipRect(brush.rect(0, top, brush.width, foot - top))
    for fact in shown.facts:
        if top - fact.height < y < foot:
            paint_fact(brush, fact, y, "FAINT" if shown.rows[0].words.is_old else "TEXT")
        y += fact.height
    brush.painter.restore()
    if wanted > foot - top + 1:
        share = (foot - top) / wanted
        brush.box(brush.rect(brush.width - 5, top + (top - first) * share, 4, (foot - top) * share), "FAINT")
    for edge in (top, foot + 1):
        brush.painter.fillRect(brush.rect(0, edge, brush.width, 1.5), brush.look.colour("EDGE"))


def _paint_heading(brush: Brush, shown: Shown) -> None:
    top = _exchange_height(shown.exchange)
    if shown.exchange:
        brush.box(brush.rect(2, 2, brush.width - 4, top - 4), "BACK", "CHOSEN", 2)
        for row, line in enumerate(shown.exchange):
            brush.text(brush.rect(10, 6 + row * _EXCHANGE_LINE, brush.width - 18, _EXCHANGE_LINE), line, 18)
    if shown.heading:
        brush.painter.fillRect(brush.rect(0, top, brush.width, _LIST_HEADING - 3), brush.look.colour("BACK"))
        brush.fitted_paragraph(brush.rect(8, top, brush.width - 16, _LIST_HEADING - 3), shown.heading, 20, "TEXT")
        brush.paragraph(brush.rect(8, top + _LIST_HEADING, brush.width - 16, 60), shown.empty, 20)


def _paint_note(brush: Brush, shown: Shown) -> None:
    fill, ink = ("CAUTION", "ON_CAUTION") if shown.is_old else ("BACK", "FAINT")
    brush.painter.fillRect(brush.rect(0, brush.height - _NOTE, brush.width, _NOTE + 1), brush.look.colour(fill))
    brush.figure(brush.rect(4, brush.height - _NOTE, brush.width - 8, _NOTE), shown.note, 16, ink, CENTRE)
