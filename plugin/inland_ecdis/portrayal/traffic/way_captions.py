"""What the map says of the way ahead: the spans that are tight or too low, and the chamber that she heads for."""

from __future__ import annotations

from collections.abc import Iterator
from textwrap import wrap

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.chart.waterways.structure_parts import Chamber
from inland_ecdis.chart.waterways.structures import Landmark
from inland_ecdis.portrayal.captions import wishes as ranks
from inland_ecdis.portrayal.captions.lettering import Stripe
from inland_ecdis.portrayal.captions.wishes import LARGE_MM, MEDIUM_MM, Face, Wish, Words, lines_of
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.prediction.clearances import MUST_OPEN, TIGHT, TOO_LITTLE
from inland_ecdis.traffic.prediction.openings import HEIGHT, LENGTH, WIDTH, Choice, Opening
from inland_ecdis.traffic.prediction.way_ahead import WayAhead

_TOO_LITTLE = {
    HEIGHT: tr("{metres:.2f} too low"),
    WIDTH: tr("{metres:.2f} too narrow"),
    LENGTH: tr("{metres:.2f} too short"),
}
_PLATES = {TOO_LITTLE: "ALARM", TIGHT: "WARNING"}
_STRIPES = {TOO_LITTLE: "DANGER_TEXT", TIGHT: "SELECTION"}
_EDGE_MM = 3
_NAME_CHARACTERS = 14
_AREA_EDGE_MM, _LINE_MM = 0.7, 1.4


class WayCaptions:
    """The wishes and the coloured spans of one update, and the charted objects whose own texts give way to them."""

    def __init__(self, way: WayAhead | None, view: Viewport) -> None:
        self._view = view
        self.wishes: list[Wish] = []
        self.stripes: list[Stripe] = []
        self.replaced: set[tuple[str, int]] = set()
        for entry in way.entries if way else ():
            x, y = view.to_mm(entry.lon, entry.lat)
            if entry.choice and abs(x) < view.width_mm and abs(y) < view.height_mm:
                if entry.choice.taken.clearance:
                    self._add_spans(entry.choice, entry.landmark)
                elif entry.landmark:
                    self._add_chamber(entry.choice.taken, entry.landmark)

    def _add_chamber(self, chamber: Opening, lock: Landmark) -> None:
        size = f"{chamber.length_m:g} × {chamber.width_m:g} m" if chamber.length_m and chamber.width_m else ""
        parts = wrap(chamber.name or tr("Lock"), _NAME_CHARACTERS, break_long_words=False)
        name = [Words(part, MEDIUM_MM, bold=True) for part in parts]
        state = chamber.verdict[1].state
        face = Face(lines_of(*name, Words(size, MEDIUM_MM), Words(_verdict(chamber))), plate=_PLATES.get(state))
        place = (chamber.lon, chamber.lat)
        for placed in lock.chambers:
            if (placed.lon, placed.lat) == (chamber.lon, chamber.lat):
                self.replaced.update((basin.cell, basin.record) for basin in placed.part.basins)
                place = next(filter(self._is_well_in_view, _along(placed.part, place)), place)
        rank = ranks.DANGER if state == TOO_LITTLE else ranks.AHEAD
        self.wishes.append(Wish(("chamber", chamber.lon, chamber.lat), rank, place, face))

    def _is_well_in_view(self, place: LonLat) -> bool:
        x, y = self._view.to_mm(*place)
        return abs(x) < self._view.width_mm / 2 - _EDGE_MM and abs(y) < self._view.height_mm / 2 - _EDGE_MM

    def _add_spans(self, choice: Choice, bridge: Landmark | None) -> None:
        """Her own span has its figure and her margin. Another that is short has its figure, unless that is the same."""
        things = {(placed.lon, placed.lat): placed.part.thing for placed in bridge.spans} if bridge else {}
        written: set[str] = set()
        for span in (choice.taken, *choice.openings):
            state, figure = span.verdict[1].state, _figure(span)
            is_short = state in _STRIPES and (span is choice.taken or (span.is_for_traffic and not span.is_passed))
            if not figure or not (is_short or span is choice.taken or figure in written):
                continue
            if thing := things.pop((span.lon, span.lat), None):
                self.replaced.add((thing.cell, thing.record))
                self.stripes += _stripes(thing.shape, _STRIPES[state]) if is_short else ()
            if figure in written:
                continue
            written.add(figure)
            if span is choice.taken:
                figure = figure if choice.is_whole else f"≤ {figure}"
                lines = lines_of(Words(figure, LARGE_MM, bold=True), Words(_verdict(span), MEDIUM_MM))
                rank = ranks.DANGER if state == TOO_LITTLE else ranks.AHEAD
                self._wish(span, Face(lines, plate=_PLATES.get(state)), rank)
            else:
                token = "DANGER_TEXT" if state == TOO_LITTLE else "TARGET"
                self._wish(span, Face((Words(figure, MEDIUM_MM, token, bold=True),)), ranks.UNDER_WAY)

    def _wish(self, opening: Opening, face: Face, rank: int) -> None:
        place = (opening.lon, opening.lat)
        self.wishes.append(Wish(("span", place), rank, place, face))


def _along(chamber: Chamber, middle: LonLat) -> Iterator[LonLat]:
    """Places in a chamber from its middle to its gates, since at close range the middle may be out of view."""
    yield middle
    line, plane = chamber.centre_line, chamber.plane
    middle_m = line.project(Point(plane.to_metres(*middle)))
    for share in (-0.2, 0.2, -0.4, 0.4, -0.5, 0.5, -0.6, 0.6):
        point = line.interpolate(middle_m + share * (chamber.length.metres or 0.0))
        yield plane.to_lon_lat(point.x, point.y)


def _figure(span: Opening) -> str:
    if span.verdict[0] == WIDTH and span.width_m:
        return f"↔ {span.width_m:.2f} m"
    return f"{span.clearance.metres:.2f} m" if span.clearance and span.clearance.metres is not None else ""


def _verdict(opening: Opening) -> str:
    limit, margin = opening.verdict
    if margin.state == TOO_LITTLE:
        return _TOO_LITTLE[limit].format(metres=abs(margin.metres or 0))
    if margin.state == TIGHT:
        return tr("{metres:.2f} spare").format(metres=margin.metres)
    if margin.state == MUST_OPEN:
        return tr("must open")
    return tr("may not fit") if margin.is_doubtful else ""


def _stripes(shape: BaseGeometry, token: str) -> Iterator[Stripe]:
    for part in getattr(shape, "geoms", [shape]):
        if part.geom_type == "Polygon":
            yield Stripe(list(part.exterior.coords), token, _AREA_EDGE_MM, is_area=True)
        elif part.geom_type == "LineString":
            yield Stripe(list(part.coords), token, _LINE_MM)
