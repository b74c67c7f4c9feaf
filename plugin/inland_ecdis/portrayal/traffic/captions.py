"""The one pass over a map: it gathers what wants a caption, of the traffic and of the chart, and has it placed."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.portrayal.captions.chart_texts import TextKey
from inland_ecdis.portrayal.captions.faces import on_paper
from inland_ecdis.portrayal.captions.ground import ChartSource, Ground
from inland_ecdis.portrayal.captions.lettering import Lettering, Stripe
from inland_ecdis.portrayal.captions.placer import SMALL_SIGN, Placer, small_marks
from inland_ecdis.portrayal.captions.room import COVER, MARK, THIN
from inland_ecdis.portrayal.captions.wishes import AHEAD, DANGER, FIXED, MINOR, POINTED, REST, CaptionBox, Face, Wish
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.traffic.all_layers import LAYERS
from inland_ecdis.portrayal.traffic.live_layer import Rows
from inland_ecdis.portrayal.traffic.shore import warning_token
from inland_ecdis.portrayal.traffic.vessel_captions import VesselCaptions
from inland_ecdis.portrayal.traffic.warning_stretches import DASH_WIDTH_MM, bank_dashes
from inland_ecdis.portrayal.traffic.way_captions import WayCaptions
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.prediction.way_ahead import WayAhead
from inland_ecdis.traffic.shore.fairway import Signal
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.vessels.vessel import LIVE

_MOST_OF_A_LAYER = 60
_OF_A_COUNTRY = ("gauges", "bridges")
_CROWD, _BOARDS_IN_A_CROWD, _CROWD_CELL_MM = 25, 4, 4.0
_MOST_CHART_TEXTS = 400
_AROUND_SPAN_MM = 2.0
_SIGNAL_AHEAD_SIZE = 1.7


class Backdrop(NamedTuple):
    """What a map has besides the traffic."""

    chart: ChartSource | None = None
    covered: Sequence[CaptionBox] = ()  # by QGIS's labels, or by what lies over the map
    hidden: Collection[str] = ()  # the traffic layers that are not shown
    marks: Sequence[Wish] = ()  # the skipper's own
    names_own_ship: bool = True
    is_paper: bool = False


class CaptionPass:
    """Letters one map, update after update. Any thread may use it, but only one at a time."""

    def __init__(self) -> None:
        self._placer = Placer()
        self._ground: Ground | None = None

    def letter(
        self,
        view: Viewport,
        display: Display,
        backdrop: Backdrop,
        vessels: VesselCaptions | None = None,
        rows_by_layer: Mapping[str, Rows] | None = None,
    ) -> Lettering:
        """Without vessels and rows it letters only the chart."""
        ground = self._ground_for(backdrop.chart, view, display)
        room = ground.room(view)
        room.take(backdrop.covered, COVER)
        rows = {name: some for name, some in (rows_by_layer or {}).items() if name not in backdrop.hidden}
        # Where QGIS writes the chart's labels, they cannot give way to ours.
        way_ahead = vessels.snapshot.way_ahead if vessels and backdrop.chart and backdrop.chart.texts else None
        way = WayCaptions(way_ahead, view, vessels.snapshot.notices_ahead if vessels else ())
        dashes, boards = _warnings(rows.pop("warnings", {}), ground, view)
        boxes = [CaptionBox(*view.to_mm(*dash.places[0]), 0.3, 0.3) for dash in dashes]
        dashes = [dash for dash, box in zip(dashes, boxes) if room.is_free(box)]  # none over a mark of the chart
        room.take(boxes, MARK)
        for span in way.stripes:
            room.take_line([view.to_mm(*place) for place in span.places], _AROUND_SPAN_MM, THIN)

        things = [*_row_wishes(rows, _signals_ahead(way_ahead), view), *boards, *backdrop.marks]
        room.take((CaptionBox(*view.to_mm(*wish.place), wish.radius_mm, wish.radius_mm) for wish in things), MARK)
        names = []
        if vessels:
            vessels.take_room(room, display.vector_s)
            names = [] if "vessels" in backdrop.hidden else vessels.wishes(with_own=backdrop.names_own_ship)
        texts = [
            wish
            for wish in ground.wishes(view)[:_MOST_CHART_TEXTS]
            if not (isinstance(wish.key, TextKey) and wish.key.charted in way.replaced)
        ]
        first, others = ([wish for wish in names if (wish.rank == DANGER) == is_first] for is_first in (True, False))
        weighty, minor = ([wish for wish in texts if (wish.rank == REST) == is_first] for is_first in (True, False))
        # A leader that ran through another's dot would seem to end there.
        room.take((CaptionBox(*view.to_mm(*wish.place), 1, 1) for wish in weighty if wish.manner == POINTED), 2 * MARK)
        wishes = [*first, *way.wishes, *things, *weighty, *others, *minor]
        if backdrop.is_paper:
            wishes = [wish._replace(face=on_paper(wish.face)) for wish in wishes]
        captions = self._placer.place(wishes, room, view)
        return Lettering(captions, [*dashes, *way.stripes], display.palette, small_marks(wishes, captions, view))

    def _ground_for(self, chart: ChartSource | None, view: Viewport, display: Display) -> Ground:
        if self._ground is None or not self._ground.serves(chart, view, display):
            try:
                self._ground = Ground(chart, view, display)
            except InputError:  # an import holds the library; the traffic must not wait for it
                self._ground = Ground(None, view, display)
        return self._ground


def _signals_ahead(way: WayAhead | None) -> set[LonLat]:
    return {(entry.lon, entry.lat) for entry in way.entries if isinstance(entry.live, Signal)} if way else set()


def _for_us(signal: Wish, *, is_live: bool) -> Wish:
    """A signal on her way is large. Whom it is for needs no words, but its age does."""
    signs = tuple(sign._replace(size=_SIGNAL_AHEAD_SIZE) for sign in signal.face.signs)
    return signal._replace(rank=AHEAD, face=Face(() if is_live else signal.face.lines, signs))


def _row_wishes(rows_by_layer: Mapping[str, Rows], ahead: Collection[LonLat], view: Viewport) -> Iterator[Wish]:
    """The wishes of the layers that declare one for each row. The signals on her way count as what is next ahead."""
    for name, rows in rows_by_layer.items():
        if (wish_of := LAYERS[name].wish) and view.metres_per_mm * 1000 <= LAYERS[name].captioned_to_scale:
            wishes = []
            for key, row in rows.items():
                x, y = view.to_mm(*row.points[0])
                if abs(x) < view.width_mm and abs(y) < view.height_mm and (wish := wish_of(row)):
                    if name == "signals" and wish.place in ahead:
                        wish = _for_us(wish, is_live=row.values["state"] == LIVE)
                    wishes.append((wish.rank, abs(x) + abs(y), wish._replace(key=(name, key))))
            wishes.sort(key=lambda found: found[:2])
            if name in _OF_A_COUNTRY and len(wishes) > _CROWD:
                yield from _crowd([wish for *_, wish in wishes], view)
                continue
            for number, (*_, wish) in enumerate(wishes):
                if number < _MOST_OF_A_LAYER:
                    yield wish
                elif wish.face.signs:
                    yield wish._replace(face=wish.face._replace(lines=()))


def _crowd(wishes: Sequence[Wish], view: Viewport) -> Iterator[Wish]:
    """A few in the middle keep their boards. The others are small marks, and none lies on another."""
    yield from wishes[:_BOARDS_IN_A_CROWD]
    by_cell = {
        tuple(mm // _CROWD_CELL_MM for mm in view.to_mm(*wish.place)): wish for wish in wishes[_BOARDS_IN_A_CROWD:]
    }
    for wish in by_cell.values():
        yield wish._replace(rank=MINOR, manner=FIXED, face=Face(signs=(wish.face.signs[0]._replace(size=SMALL_SIGN),)))


def _warnings(rows: Rows, ground: Ground, view: Viewport) -> tuple[list[Stripe], list[Wish]]:
    """An area covers several stretches, and has one board."""
    stripes, wish_of = [], LAYERS["warnings"].wish
    wishes: dict[object, Wish] = {}
    for key, row in rows.items():
        dashes = bank_dashes(ground, tuple(row.points), int(str(row.values["slot"])))
        token = warning_token(str(row.values["symbol"]))
        stripes += [Stripe(ends, token, DASH_WIDTH_MM) for ends in dashes.in_view(view)]
        if (place := dashes.board_place(view)) and wish_of and (wish := wish_of(row)):
            subject = key if row.values["source"] == AIS else (row.values["symbol"], row.values["event"])
            wishes.setdefault(subject, wish._replace(key=("warnings", key), place=place))
    return stripes, list(wishes.values())
