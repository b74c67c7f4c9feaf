"""The layers of the Notices to Skippers in force: a sign on each object and at each end of a stretch, and its line."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

from qgis.core import QgsSymbol, QgsSymbolLayer

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.captions.wishes import AHEAD, MEDIUM_MM, REST, SMALL_MM, CaptionLine, Face, Wish, lines_of
from inland_ecdis.portrayal.symbols import Brushes, driven, line, marker
from inland_ecdis.portrayal.traffic.layer_kind import BySymbol, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, fields
from inland_ecdis.traffic.published.notice_times import is_certain
from inland_ecdis.traffic.published.notices import DELAY, SEVERITY, SPEED, Limitation
from inland_ecdis.traffic.published.notices_placed import ShownNotice, ShownPlace
from inland_ecdis.traffic.shore.fairway import ACTIVE
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording import notices as words

_CLOSED, _LIMITED, _ADVICE = _GRAVEST_FIRST = "closed", "limited", "advice"
_STRAIGHT = " straight"  # of a stretch that could not be laid along the axis
_TITLES = {_CLOSED: tr("Closure"), _LIMITED: tr("Restriction"), _ADVICE: tr("Other notice")}
_TOKENS = {_CLOSED: "SIGNAL_RED", _LIMITED: "SELECTION", _ADVICE: "ASSIGNMENT"}
_FULL_SIZE_SCALE, _SMALLEST_SCALE = 20_000, 400_000  # between which the signs shrink
_OVERVIEW_SCALE = 100_000  # from here on there are no captions, and only closures and restrictions
_BAND_MM = 4.0
_LINE_MM = {_CLOSED: 0.9, _LIMITED: 0.9, _ADVICE: 0.5}
_SMALLEST_SHARE = 0.4
_RADIUS_MM = {_CLOSED: 4.7, _LIMITED: 3.4, _ADVICE: 2.5}
_LINE_CHARACTERS, _MOST_LINES = 22, 3


class DrawnPlace(NamedTuple):
    """A place of a notice that is on the map."""

    shown: ShownNotice
    place: ShownPlace
    symbol: str

    @property
    def rank(self) -> int:
        return _GRAVEST_FIRST.index(self.symbol)

    @property
    def has_line(self) -> bool:
        """Mere information often covers a whole river."""
        return len(self.place.site.line) > 1 and bool(self.place.in_force)


def drawn_places(notices: Sequence[ShownNotice]) -> Iterator[DrawnPlace]:
    """Those where something is limited now, and those of a fairway message that is words only."""
    for shown in notices:
        is_words = shown.notice.kind == "FTM" and not any(place.limitations for place in shown.places)
        for place in shown.places if shown.state == ACTIVE else ():
            if place.site.line and (place.in_force or is_words):
                symbols = {_symbol(limitation, place) for limitation in place.in_force}
                yield DrawnPlace(shown, place, min(symbols, key=_GRAVEST_FIRST.index, default=_ADVICE))


def _symbol(limitation: Limitation, shown: ShownPlace) -> str:
    """Only what stops every kind of vessel looks closed."""
    place = shown.place
    is_sure = limitation.is_for_all_kinds and is_certain(limitation)
    if limitation.closes(place) and is_sure and not (place.is_partly(limitation) or place.is_aside):
        return _CLOSED
    return _LIMITED if limitation.rank <= SEVERITY.index(DELAY) or limitation.code == SPEED else _ADVICE


def _values(drawn: list[DrawnPlace]) -> dict[str, object]:
    """Of the gravest of those that share a point."""
    shown, place, symbol = min(drawn, key=lambda each: each.rank)
    limitations = sorted(place.in_force, key=lambda each: _GRAVEST_FIRST.index(_symbol(each, place)))
    caption, detail = words.subject_words(shown.notice), ""
    if limitations:
        first = limitations[0]
        caption = words.headline(first, place.place, is_partial=place.place.is_partly(first))
        detail = words.proviso(first)
    if _closes_all_chambers(drawn):
        symbol, caption, detail = _CLOSED, tr("Lock closed"), ""
    more = 0 if symbol == _CLOSED else max(len({one.code for each in drawn for one in each.place.in_force}) - 1, 0)
    return {
        "id": shown.notice.id,
        "name": place.place.name,
        "codes": " ".join(limitation.code for limitation in limitations),
        "text": shown.notice.text,
        "symbol": symbol,
        "caption": f"{caption} +{more}" if more else caption,
        "detail": detail,
    }


def _closes_all_chambers(drawn: list[DrawnPlace]) -> bool:
    lock = drawn[0].place.site.lock
    closed = {
        (place.isrs, limitation.side or place.side)
        for each in drawn
        for place in (each.place.place,)
        for limitation in each.place.in_force
        if limitation.closes(place) and place.is_partly(limitation) and not words.proviso(limitation)
    }
    return lock is not None and len(closed) >= max(len(lock.chambers), 2)


class _NoticeRows:
    """Keeps the rows, since a country has a thousand notices and they change a few times an hour."""

    def __init__(self) -> None:
        self._kept: tuple[Sequence[ShownNotice], Rows, Rows] = (), {}, {}

    def signs(self, snapshot: Snapshot) -> Rows:
        return self._of(snapshot.notices)[0]

    def stretches(self, snapshot: Snapshot) -> Rows:
        return self._of(snapshot.notices)[1]

    def _of(self, notices: Sequence[ShownNotice]) -> tuple[Rows, Rows]:
        before, signs, stretches = self._kept
        if before is not notices:
            at_points: dict[LonLat, list[DrawnPlace]] = defaultdict(list)
            stretches = {}
            for drawn in drawn_places(notices):
                site = drawn.place.site
                for point in site.sign_points:
                    at_points[point].append(drawn)
                if drawn.has_line:
                    symbol = drawn.symbol + ("" if site.along_waterway else _STRAIGHT)
                    values = {**_values([drawn]), "symbol": symbol, "along_waterway": site.along_waterway}
                    stretches[drawn.shown.notice.key, drawn.place.place] = FeatureRow(site.line, values)
            signs = {point: FeatureRow([point], _values(drawn)) for point, drawn in at_points.items()}
            self._kept = notices, signs, stretches
        return signs, stretches


def _wish(row: FeatureRow) -> Wish:
    symbol = str(row.values["symbol"])
    is_closed = symbol == _CLOSED
    size_mm, token = (MEDIUM_MM, "DANGER_TEXT") if is_closed else (SMALL_MM, "TARGET")
    caption = wrap(str(row.values["caption"]), _LINE_CHARACTERS, break_long_words=False)
    detail = wrap(str(row.values["detail"]), _LINE_CHARACTERS, max_lines=_MOST_LINES, placeholder=" …")
    lines = lines_of(
        *(CaptionLine(part, size_mm, token, bold=symbol != _ADVICE) for part in caption), *map(CaptionLine, detail)
    )
    return Wish(None, AHEAD if is_closed else REST, row.points[0], Face(lines), radius_mm=_RADIUS_MM[symbol])


def _shrunk(size_mm: float) -> str:
    share = f"scale_linear(@map_scale, {_FULL_SIZE_SCALE}, {_SMALLEST_SCALE}, 1, {_SMALLEST_SHARE})"
    return f"{size_mm} * coalesce({share}, 1)"


def _unless_overview(part: QgsSymbolLayer, symbol: str) -> QgsSymbolLayer:
    return driven(part, LayerEnabled=f"coalesce(@map_scale, 0) < {_OVERVIEW_SCALE}") if symbol == _ADVICE else part


def _draw_sign(brushes: Brushes, symbol: str) -> QgsSymbol:
    drawing = f"skippers/{symbol}"
    _, width_mm = brushes.embedded(drawing)
    return marker(_unless_overview(driven(brushes.drawing(drawing), Width=_shrunk(width_mm)), symbol))


def _draw_stretch(brushes: Brushes, symbol: str) -> QgsSymbol:
    """Only a closure has a band: others lie on each other for miles. A straight line is dots, for it is no course."""
    kind = symbol.removesuffix(_STRAIGHT)
    token = _TOKENS[kind]
    if symbol == _CLOSED:
        band = driven(brushes.stroke("solid", _BAND_MM, token, 0.4), StrokeWidth=_shrunk(_BAND_MM))
        return line(band, brushes.stroke("dash", _LINE_MM[kind], token))
    return line(_unless_overview(brushes.stroke("short" if kind == symbol else "dot", _LINE_MM[kind], token), kind))


def _title(symbol: str) -> str:
    return _TITLES[symbol.removesuffix(_STRAIGHT)]


_ROWS = _NoticeRows()
_FIELDS = fields(string="id name codes text symbol caption detail")
_CLOSURES_ON_TOP = f"\"symbol\" LIKE '{_CLOSED}%'"
NOTICES = LayerKind(
    tr("Notices to Skippers"),
    "Point",
    _FIELDS,
    BySymbol(_draw_sign, _title, _CLOSURES_ON_TOP),
    _ROWS.signs,
    _wish,
    captioned_to_scale=_OVERVIEW_SCALE,
)
NOTICE_STRETCHES = LayerKind(
    tr("Stretches of notices"),
    "LineString",
    {**_FIELDS, **fields(boolean="along_waterway")},
    BySymbol(_draw_stretch, _title, _CLOSURES_ON_TOP),
    _ROWS.stretches,
)
