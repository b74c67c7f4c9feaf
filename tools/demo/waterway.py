"""Land and water on the chart: banks, depths, the fairway and its axis."""

from __future__ import annotations

from collections.abc import Callable

from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from tools.demo import canal, river
from tools.demo.plane import Course, parts, ripple
from tools.demo.river import AXIS, LEFT, LIMIT, RIGHT, WEIR_ARM
from tools.demo.sheet import CLOSE, FAR, NEAR, OVERVIEW, Sheet

#: The limits of the depth bands, in metres.
DEPTHS = (0.0, 1.5, 2.5, 4.0, 6.0)
KILOMETRES = 3
#: Less than this many square metres is an accident of the overlay, and joins the next deeper band.
SLIVER = 5
LOCK_CANAL = river.LOCK_UPPER_GATE - 230, river.LOCK_LOWER_GATE + 200


def draw(sheet: Sheet) -> None:
    sheet.add("M_COVR", LIMIT, CATCOV=1)
    sheet.add("m_nsys", LIMIT, marsys=11)
    _skin_of_the_earth(sheet)
    _banks(sheet)
    sheet.add("FAIRWY", river.fairway(), SCAMIN=OVERVIEW)
    sheet.add("wtwaxs", AXIS.line(), OBJNAM=river.NAME, catccl=[7], SCAMIN=FAR)
    sheet.add("SEAARE", AXIS.point(-2750), OBJNAM=river.NAME, CATSEA=53, SCAMIN=OVERVIEW)
    _distance_marks(sheet, AXIS, (AXIS.start, AXIS.end), river.river_km, river.bank)
    sheet.add("FAIRWY", canal.fairway().difference(river.fairway()), SCAMIN=OVERVIEW)
    sheet.add("wtwaxs", canal.AXIS.line(span=canal.SPAN), OBJNAM=canal.NAME, catccl=[6], SCAMIN=FAR)
    sheet.add("SEAARE", canal.AXIS.point(-2500), OBJNAM=canal.NAME, CATSEA=51, SCAMIN=OVERVIEW)
    _distance_marks(sheet, canal.AXIS, (canal.AXIS.start, canal.JUNCTION - 200), canal.km, canal.bank)


def _beyond_contours() -> list[BaseGeometry]:
    """The water deeper than each of the inner limits of DEPTHS. Each area holds the next."""

    def channel(shelf: float, phase: int) -> BaseGeometry:
        def edge(along: float, side: int) -> float:
            # A river silts up on the inside of a bend and scours the outside.
            width = shelf * (1 + side * AXIS.turn(along) / 70 + 0.35 * ripple(along, phase * side))
            return side * max(abs(river.bank(along, side)) - max(width, shelf / 3), 20)

        return AXIS.ribbon(lambda along: edge(along, LEFT), lambda along: edge(along, RIGHT))

    def weir_arm(shelf: float, phase: int, span: tuple[float, float] | None = None) -> BaseGeometry:
        def edge(along: float, side: int) -> float:
            return river.weir_arm_bank(along, side) - side * shelf * (1 + 0.4 * ripple(along, phase * side))

        return WEIR_ARM.ribbon(lambda along: edge(along, LEFT), lambda along: edge(along, RIGHT), span)

    dredged = [
        river.fairway().buffer(4),
        river.harbour_basin().buffer(6),
        AXIS.ribbon(-45, 45, LOCK_CANAL),
        AXIS.ribbon(-90, 0, river.TOWN_QUAY),
        AXIS.ribbon(0, 78, river.ANCHORAGE),
        canal.within_banks(inset=5),
        canal.walled(),
    ]
    pools = [_pool(*pool) for pool in ((-3400, -2700, 14), (-760, -250, -10), (230, 1350, 12), (1950, 3300, -12))]
    navigable = _smoothed(unary_union([channel(24, 3), weir_arm(34, 3, (0, river.WEIR - 60)), *dredged]))
    shelf = _smoothed(unary_union([channel(11, 4), weir_arm(16, 4), navigable.buffer(3, 2)]))
    return [shelf, navigable, unary_union(pools).intersection(navigable)]


def _pool(start: float, end: float, right: float) -> BaseGeometry:
    def edge(along: float, side: int) -> float:
        fullness = max(4 * (along - start) * (end - along) / (end - start) ** 2, 0.01) ** 0.5
        return right + side * fullness * (21 + 6 * ripple(along, 5 * side))

    return AXIS.ribbon(lambda along: edge(along, LEFT), lambda along: edge(along, RIGHT), (start, end))


def _smoothed(area: BaseGeometry) -> BaseGeometry:
    return area.buffer(25, 4).buffer(-33, 4).buffer(8, 4).simplify(0.3)


def _skin_of_the_earth(sheet: Sheet) -> None:
    """Cut the cell along all boundaries at once, so that neighbours fit without gap or overlap."""
    water, deeper = river.water(), _beyond_contours()
    boundaries = unary_union([area.boundary for area in (LIMIT, water, *deeper)])
    dry: list[BaseGeometry] = []
    bands: list[list[BaseGeometry]] = [[] for _ in DEPTHS[1:]]
    for face in polygonize(boundaries):
        inside = face.representative_point()
        if water.contains(inside):
            band = sum(area.contains(inside) for area in deeper)
            bands[min(band + (face.area < SLIVER), len(deeper))].append(face)
        elif LIMIT.contains(inside):
            dry.append(face)
    sheet.add("LNDARE", unary_union(dry))
    for faces, shallowest, deepest in zip(bands, DEPTHS, DEPTHS[1:]):
        sheet.add("DEPARE", unary_union(faces), DRVAL1=shallowest, DRVAL2=deepest)

    places = [AXIS.point(along, 24 * (-1) ** index) for index, along in enumerate(range(-3750, 4000, 300))]
    places += [WEIR_ARM.point(along) for along in (650, 1050, 1400)]
    soundings = [
        (place.x, place.y, round(DEPTHS[band] + 0.5 + 0.4 * ripple(place.x, 1), 1))
        for place in places
        for band, faces in enumerate(bands)
        if any(face.contains(place) for face in faces)
    ]
    sheet.add("SOUNDG", MultiPoint(sorted(soundings)), SCAMIN=CLOSE)


def _banks(sheet: Sheet) -> None:
    shore = river.water().boundary.difference(LIMIT.exterior)
    built = (
        (AXIS.ribbon(-50, 50, LOCK_CANAL), 9),
        (river.HARBOUR.ribbon(-50, 50, (330, river.HARBOUR.end)).buffer(3, 1), 6),
        (AXIS.ribbon(-95, -60, (470, 960)), 6),
        (canal.walled(), 6),
        (canal.AXIS.ribbon(-60, 60, (canal.AXIS.start, -780)).difference(canal.walled()), 8),
    )
    for area, category in built:
        sheet.add("SLCONS", shore.intersection(area), CATSLC=category, WATLEV=2, SCAMIN=FAR)
    sheet.add("COALNE", shore.difference(unary_union([area for area, _ in built])))
    for groyne in river.groynes():
        sheet.add("SLCONS", groyne, CATSLC=2, WATLEV=2, SCAMIN=FAR)
    (island,) = (part for part in parts(river.land(), "Polygon") if part.contains(AXIS.point(-1300, 100)))
    sheet.add("LNDRGN", island, OBJNAM="Otterwerth", SCAMIN=NEAR)


def _distance_marks(
    sheet: Sheet,
    axis: Course,
    span: tuple[float, float],
    km_at: Callable[[float], float],
    bank: Callable[[float, int], float],
) -> None:
    for along in range(-5000, 5000, 100):
        if not span[0] < along < span[1]:
            continue
        km = round(km_at(along), 1)
        whole = km.is_integer()
        scale = OVERVIEW if whole else CLOSE
        sheet.add("dismar", axis.point(along), CATDIS=1, hunits=KILOMETRES, wtwdis=km, SCAMIN=scale)
        if whole:
            board = axis.point(along, bank(along, LEFT) - 10)
            sheet.add("dismar", board, CATDIS=3, hunits=KILOMETRES, wtwdis=km, SCAMIN=NEAR)
