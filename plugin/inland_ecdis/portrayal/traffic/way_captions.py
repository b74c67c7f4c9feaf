"""What the map says of the way ahead: spans that are tight or too low, the chamber that she heads for, and shoals."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from textwrap import wrap

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.geodesy import LocalPlane, LonLat, towards
from inland_ecdis.base.language import tr
from inland_ecdis.chart.schema import OVERVIEW_SCALE
from inland_ecdis.chart.waterways.structure_parts import Chamber
from inland_ecdis.chart.waterways.structures import Landmark
from inland_ecdis.portrayal.captions import wishes as ranks
from inland_ecdis.portrayal.captions.lettering import PLATE_LINES, Stripe
from inland_ecdis.portrayal.captions.wishes import LARGE_MM, MEDIUM_MM, CaptionLine, Face, Wish, lines_of
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.fit import is_fringe, shoal_priority, structure_priority
from inland_ecdis.traffic.prediction.clearances import TIGHT, TOO_LITTLE
from inland_ecdis.traffic.prediction.notices_ahead import NoticeAhead
from inland_ecdis.traffic.prediction.openings import WIDTH, Choice, Opening
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.prediction.shoals import Shoal, may_float
from inland_ecdis.traffic.prediction.way_ahead import Ahead, WayAhead
from inland_ecdis.traffic.river.places import verdict_words
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording.ahead import BOTTOMS, as_built, barrier_verdict
from inland_ecdis.traffic.wording.fairway import source_name

_PLATES = {DANGER: "ALARM", WARNING: "WARNING", CAUTION: "CAUTION"}
_STRIPES = {TOO_LITTLE: "DANGER_TEXT", TIGHT: "SELECTION"}
_EDGE_MM = 3
_NAME_CHARACTERS, _VERDICT_CHARACTERS = 14, 18
_RING_MM, _RING_LINE_MM = 4.0, 0.9
_AREA_EDGE_MM, _LINE_MM = 0.7, 1.4


class WayCaptions:
    """The wishes and the coloured spans of one update, and the charted objects whose own texts give way to them."""

    def __init__(self, way: WayAhead | None, view: Viewport, notices: Sequence[NoticeAhead] = ()) -> None:
        self._view = view
        self.wishes: list[Wish] = []
        self.stripes: list[Stripe] = []
        self.replaced: set[tuple[str, int]] = set()
        if way is None:
            return
        for entry in way.entries:
            if entry.choice and self._is_near_view(entry):
                verdict, plate = _judged(entry, entry.choice, way)
                if view.scale > OVERVIEW_SCALE and not verdict:
                    continue  # from afar, only what does not fit is worth its room
                before = len(self.wishes)
                if entry.choice.taken.clearance:
                    self._add_spans(entry.choice, entry.landmark, verdict, plate)
                elif entry.landmark:
                    self._add_chamber(entry.choice.taken, entry.landmark, verdict, plate)
                if not plate and any(item.entry is entry and item.changes_the_chart for item in notices):
                    del self.wishes[before:]  # the notice's caption stands in place of the chart's figure
        for priority, shoal in _alarming_shoals(way):
            if self._is_near_view(shoal):
                self._add_shoal(shoal, _shoal_verdict(shoal, way.ship), priority)

    def _is_near_view(self, thing: Ahead | Shoal) -> bool:
        x, y = self._view.to_mm(thing.lon, thing.lat)
        return bool(abs(x) < self._view.width_mm and abs(y) < self._view.height_mm)

    def _add_shoal(self, shoal: Shoal, verdict: str, priority: int) -> None:
        """Its mark is a ring, which leaves the chart's own symbol to be seen."""
        place, plate = (shoal.lon, shoal.lat), _PLATES[priority]
        radius_m = _RING_MM * self._view.metres_per_mm
        ring = LocalPlane(*place).places(towards(degrees, radius_m) for degrees in range(0, 361, 15))
        self.stripes.append(Stripe(ring, PLATE_LINES[plate], _RING_LINE_MM))
        title = CaptionLine(BOTTOMS[shoal.bottom.kind], LARGE_MM, bold=True)
        face = Face((title, *_wrapped(verdict)), plate=plate)
        rank = ranks.AHEAD if priority == CAUTION else ranks.DANGER
        self.wishes.append(Wish(("shoal", priority), rank, place, face, radius_mm=_RING_MM))

    def _add_chamber(self, chamber: Opening, lock: Landmark, verdict: str, plate: str | None) -> None:
        usable = f"{chamber.length_m:g} × {chamber.width_m:g} m" if chamber.length_m and chamber.width_m else ""
        size = as_built(chamber) or usable
        parts = wrap(chamber.name or tr("Lock"), _NAME_CHARACTERS, break_long_words=False)
        name = [CaptionLine(part, MEDIUM_MM, bold=True) for part in parts]
        state = chamber.verdict[1].state
        face = Face(lines_of(*name, CaptionLine(size, MEDIUM_MM), CaptionLine(verdict)), plate=plate)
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

    def _add_spans(self, choice: Choice, bridge: Landmark | None, verdict: str, plate: str | None) -> None:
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
                lines = lines_of(CaptionLine(figure, LARGE_MM, bold=True), *_wrapped(verdict), _source(span))
                rank = ranks.DANGER if state == TOO_LITTLE else ranks.AHEAD
                self._wish(span, Face(lines, plate=plate), rank)
            else:
                token = "DANGER_TEXT" if state == TOO_LITTLE else "TARGET"
                self._wish(span, Face((CaptionLine(figure, MEDIUM_MM, token, bold=True),)), ranks.UNDER_WAY)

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


def _source(span: Opening) -> CaptionLine:
    """Who published her span's figure, unless that is the chart's or came by AIS."""
    report = span.clearance.report if span.clearance and span.clearance.source == LIVE else None
    return CaptionLine(source_name(report.source) if report and report.source != AIS else "")


def _judged(entry: Ahead, choice: Choice, way: WayAhead) -> tuple[str, str | None]:
    """The verdict and the plate of her opening. As on the strip, too little counts from afar, and a doubt does not."""
    priority = structure_priority(entry, choice)
    if priority is None:
        return "", None
    counts = choice.taken.verdict[1].is_short or entry.bow_distance_m <= way.warning_m
    return verdict_words(choice.taken, is_whole=choice.is_whole), _PLATES[priority] if counts else None


def _alarming_shoals(way: WayAhead) -> Iterator[tuple[int, Shoal]]:
    """The nearest shoal that would alarm, and each graver one behind it, with their priorities."""
    shoals, gravest = way.depth.shoals, CAUTION + 1
    for shoal in shoals:
        is_judged = shoal.margin.is_short if shoal.bottom.is_barrier else way.ship.draught_m
        if is_judged and shoal.bow_in_s is not None and shoal.bow_distance_m <= way.warning_m:
            priority = shoal_priority(shoal, way.ship)
            if priority < gravest and not is_fringe(shoal, shoals, way.ship):
                gravest = priority
                yield priority, shoal


def _shoal_verdict(shoal: Shoal, ship: ShipFigures) -> str:
    bottom, margin = shoal.bottom, shoal.margin
    if bottom.is_barrier:
        return barrier_verdict(shoal)
    if not margin.is_short:
        return tr("depth unknown")
    if may_float(bottom, ship):
        return tr("may be too shallow")
    form = tr("{metres:.2f} m too shallow") if margin.state == TOO_LITTLE else tr("only {metres:.2f} m spare")
    return form.format(metres=abs(margin.metres)) if margin.metres else tr("nothing to spare")


def _wrapped(verdict: str) -> list[CaptionLine]:
    """A wider plate would find no room on the bank of an upright screen."""
    return [CaptionLine(part, MEDIUM_MM) for part in wrap(verdict, _VERDICT_CHARACTERS, break_long_words=False)]


def _stripes(shape: BaseGeometry, token: str) -> Iterator[Stripe]:
    for part in getattr(shape, "geoms", [shape]):
        if part.geom_type == "Polygon":
            yield Stripe(list(part.exterior.coords), token, _AREA_EDGE_MM, is_area=True)
        elif part.geom_type == "LineString":
            yield Stripe(list(part.coords), token, _LINE_MM)
