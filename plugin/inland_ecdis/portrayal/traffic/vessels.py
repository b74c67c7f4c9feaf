"""The four layers of the vessels, with their rows and their styles: symbols, outlines, course vectors and trails."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import product

from qgis.core import QgsFeatureRenderer, QgsRuleBasedRenderer, QgsSymbol, QgsSymbolLayer
from qgis.PyQt.QtCore import Qt

from inland_ecdis.base.geodesy import LocalPlane, towards
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import iso
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.portrayal.renderers import by_rules, ordered_by, rule
from inland_ecdis.portrayal.symbols import Brushes, area, at_corners, driven, line, marker, shaped, true_direction
from inland_ecdis.portrayal.traffic.crowds import CROWDED_SIZE
from inland_ecdis.portrayal.traffic.hulls import HullBox, polygon_wkt
from inland_ecdis.portrayal.traffic.layer_kind import HAS_CAPTION, IDENTITY_FIELDS, IS_LIVE, IS_OLD, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, fields
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.traffic.tables import vessel_records
from inland_ecdis.traffic.vessels.hull import outline_m
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST, TRAIL_S

_LEAST_OUTLINE_MM = 8.0  # a shorter hull would be harder to see than the triangle
_SYMBOL_MM = 2.4  # from its middle to its edge
_MM_PER_M = "1000 / @map_scale"
_OUTLINED = f'coalesce("outline_m", 0) * {_MM_PER_M} >= {_LEAST_OUTLINE_MM}'
_BEAM_MM = f'("port_m" + "starboard_m") * {_MM_PER_M}'
_ESTIMATED = f'coalesce("estimate_m", 0) * {_MM_PER_M} >= {_LEAST_OUTLINE_MM}'
_BOXED = f"coalesce({_OUTLINED} OR {_ESTIMATED}, FALSE)"
_RING_MM = 1.8  # from a hull to the middle of its danger ring
_LEAST_LAG_MM = 2.0
_LEAST_KEELED_MM = 3.5  # a keel line would make a narrower hull look hollow, as the others are
_CLOSE_SCALE = 4000  # any closer, a trail would only clutter a lock or a berth
_HULL = 'geom_from_wkt("hull_wkt")'
_BOX = 'geom_from_wkt("box_wkt")'
_RUN_M = '"sog_kmh" / 3.6 * "age_s"'  # since the report
_HULL_BY_NOW = (
    f'translate({_HULL}, {_RUN_M} * sin(radians("cog_deg")) / 111400 / cos(radians("lat")), '
    f'{_RUN_M} * cos(radians("cog_deg")) / 111200)'
)
_HEADING = '"heading_deg"'
_BOW = 2  # among the corners of an outline
_NO_HULL = dict.fromkeys(("outline_m", "bow_m", "port_m", "starboard_m", "estimate_m", "hull_wkt"))
_CONES = 'coalesce("blue_cones", 0) > 0'
_SHRUNK = f'if("crowded", {CROWDED_SIZE}, 1)'


def vessel_caption(target: Target) -> str:
    name = wording.title(target.vessel)
    remarks = wording.joined(target.fix.coarse and tr("coarse"), target.state != LIVE and wording.old(target.age_s))
    if doubts := target.vessel.position_doubts:
        remarks = wording.joined(doubts[0].words, not target.fix.stuck and remarks)
    return f"{name} ({remarks})" if remarks else name


def vessel_rows(
    target: Target, box: HullBox | None, time: float | None, vector_s: float, more: Mapping[str, object]
) -> dict[str, FeatureRow | None]:
    """One vessel's row in each of the four layers. `more` has the fields that do not come from the target."""
    fix, particulars = target.fix, target.vessel.particulars
    here = (fix.lon, fix.lat)
    plane = LocalPlane(*here)
    corners = None if fix.heading_deg is None else outline_m(particulars, fix.heading_deg)
    outline = plane.places(corners) if corners else None
    values = {**vessel_records.vessel_record(target), "received": None if time is None else iso(fix.time), **more}
    values["vessel_key"] = target.vessel.key
    values["doubts"] = " ".join(reason.code for reason in target.vessel.doubts) or None
    values["position_doubtful"] = bool(target.vessel.position_doubts)
    values["size_doubtful"] = bool(particulars.size.doubts)
    values.update(_NO_HULL)
    if box and box.is_estimate:
        values["estimate_m"] = box.extent.bow + box.extent.stern
        values["hull_wkt"] = polygon_wkt(box.corners(here))
    elif box and outline:
        values["bow_m"], stern, values["port_m"], values["starboard_m"] = box.extent
        values["outline_m"] = box.extent.bow + stern
        if more["own"] or fix.under_way:
            values["hull_wkt"] = polygon_wkt(outline)
    vector = None
    if fix.sog_kn and fix.cog_deg is not None and not fix.stopped and target.state != LOST:
        start = outline[_BOW] if outline and more["own"] else here
        run_m = towards(fix.cog_deg, fix.sog_kn * KNOT_MS * vector_s)
        vector = FeatureRow([start, LocalPlane(*start).to_lon_lat(*run_m)], values)
    trail = [(lon, lat) for then, lon, lat in target.vessel.trail if (time or 0) - then <= TRAIL_S]
    return {
        "vessels": FeatureRow([here], values),
        "outlines": FeatureRow(outline, values) if outline else None,
        "vectors": vector,
        "trails": FeatureRow([here, *reversed(trail)], values) if trail else None,
    }


def _hull_rules(draw: Callable[[bool, str, bool], QgsSymbol]) -> Iterator[QgsRuleBasedRenderer.Rule]:
    """A rule for each look of a hull. `draw` gets whether it is the own ship, its colour, and whether it is old."""
    for own, cones, old in product((False, True), repeat=3):
        title = wording.joined(
            tr("Own ship") if own else tr("Vessel"), cones and tr("with blue cones"), old and tr("outdated")
        )
        where = f'{"" if own else "NOT "}"own" AND {"" if cones else "NOT "}({_CONES}) AND {IS_OLD if old else IS_LIVE}'
        yield rule(title, where, draw(own, "CARGO" if cones else "TARGET", old))


def _upright_at(ahead_mm: str, starboard_mm: str) -> str:
    """An expression for the offset of an upright drawing, from a place in the vessel's own directions."""
    turn = f"radians(coalesce({true_direction(_HEADING)} + @map_rotation, 0))"
    right, down = f"({starboard_mm}) * cos(@turn)", f"({starboard_mm}) * sin(@turn)"
    offset = f"array({right} + ({ahead_mm}) * sin(@turn), {down} - ({ahead_mm}) * cos(@turn))"
    return f"with_variable('turn', {turn}, {offset})"


def _signs_and_cones(brushes: Brushes) -> list[QgsRuleBasedRenderer.Rule]:
    """The rules for what a vessel shows. It is amidships on an outline, and touches any other shape."""
    amidships = f'("bow_m" - "outline_m" / 2) * {_MM_PER_M}'
    by_beam = f"clamp(1.3, {_BEAM_MM} / 2.4, 2)"
    growth = f"CASE WHEN {_OUTLINED} THEN {by_beam} WHEN {_ESTIMATED} THEN 1.6 ELSE 1 END"
    starboard = f'CASE WHEN {_OUTLINED} THEN array("starboard_m" * {_MM_PER_M}, -{amidships}) ELSE array(1.2, 0) END'
    stub = marker(driven(brushes.drawing("vessels/stub", turn=_HEADING), Offset=starboard))
    is_set, not_set = 'coalesce("blue_sign", FALSE)', 'NOT coalesce("blue_sign", TRUE) AND "crowded" IS NOT TRUE'

    def grown(name: str, offset: str, turn: str = "") -> QgsSymbol:
        drawing = brushes.drawing(f"vessels/{name}", turn=turn)
        return marker(driven(drawing, Offset=offset, Width=f"{drawing.size():g} * {growth}"))

    def aboard(name: str, half_height_mm: float) -> QgsSymbol:
        ahead = f"{amidships} - CASE WHEN {is_set} THEN 3 + {half_height_mm:g} * 2 ELSE 0 END"
        on_hull = _upright_at(ahead, f'("starboard_m" - "port_m") / 2 * {_MM_PER_M}')
        edge = f"CASE WHEN {_HEADING} IS NULL THEN {_SYMBOL_MM - 0.3:g} ELSE 1.2 END * {_SHRUNK}"
        reach = f"(0.8 * abs(cos(@turn)) + {half_height_mm:g} * abs(sin(@turn))) * if({_ESTIMATED}, 1.6, 1)"
        to_port = _upright_at("0", f"-{edge} - {reach}")
        return grown(name, f"CASE WHEN {_OUTLINED} THEN {on_hull} ELSE {to_port} END")

    cones = tr("Blue cones: {count}")
    no_heading, heading = f"{_HEADING} IS NULL", f"{_HEADING} IS NOT NULL"
    return [
        rule(tr("Blue sign not set"), f"{no_heading} AND {not_set}", marker(brushes.drawing("vessels/dash"))),
        rule(tr("Blue sign set"), f"{no_heading} AND {is_set}", marker(brushes.drawing("vessels/square"))),
        rule(tr("Blue sign not set"), f"{heading} AND {not_set}", stub),
        rule(tr("Blue sign set"), f"{heading} AND {is_set}", grown("stub-square", starboard, _HEADING)),
        *(rule(cones.format(count=n), f'"blue_cones" = {n}', aboard(f"cones-{n}", n)) for n in (1, 2, 3)),
        rule(tr("B flag"), '"b_flag"', aboard("b-flag", 2)),
    ]


def _vessel_style(brushes: Brushes) -> QgsFeatureRenderer:
    red_with_cones = f"if({_CONES}, '{brushes.colour('CARGO').name()}', NULL)"

    def plain(name: str) -> QgsSymbol:
        return marker(brushes.drawing(f"vessels/{name}"))

    def hull(shape: str, turn: str, own: bool, ink: str, old: bool) -> QgsSymbol:
        symbol = f"vessels/{'own-' if own else ''}{shape}:paint={ink}{':dashed' if old else ''}"
        drawing = brushes.drawing(symbol, turn=turn)
        return marker(drawing if own else driven(drawing, Width=f"{drawing.size():g} * {_SHRUNK}"))

    def estimate(shape: str) -> QgsSymbol:
        wash = driven(brushes.fill("ESTIMATE", 0.4), LayerEnabled=f'{IS_LIVE} AND "sog_kmh" > 1')
        edge = driven(brushes.stroke("short", 0.3, "TARGET", 0.8), StrokeColor=red_with_cones)
        return marker(shaped(shape, area(wash, edge)))

    def around(*strokes: QgsSymbolLayer) -> QgsSymbol:
        for stroke in strokes:
            stroke.setOffset(-_RING_MM)
        return marker(shaped(_BOX, area(*strokes)))

    lags = f'{_OUTLINED} AND {IS_LIVE} AND "hull_wkt" IS NOT NULL AND {_RUN_M} * {_MM_PER_M} >= {_LEAST_LAG_MM}'
    ring = around(brushes.stroke("solid", 1.7, "HULL"), brushes.stroke("solid", 1.2, "TARGET"))
    brackets = marker(shaped(_BOX, area(at_corners(plain("selected-corner")))))
    own_hull = _hull_symbol(brushes, True, "TARGET", False)
    driven(own_hull.symbolLayer(0), StrokeColor=red_with_cones)
    own_hatching = _hatching(brushes, "HALO")
    own_hatching.setBrushStyle(Qt.BrushStyle.NoBrush)  # for the legend, which knows no field
    own_hull.appendSymbolLayer(driven(own_hatching, FillStyle="if(\"size_doubtful\", 'diagonal_x', 'no')"))
    keel = f"make_line(centroid(make_line(point_n({_HULL}, 1), point_n({_HULL}, 5))), point_n({_HULL}, {_BOW + 1}))"
    keel_line = shaped(keel, line(brushes.stroke("solid", 0.25, "HALO")))
    own = marker(shaped(_HULL, own_hull), driven(keel_line, LayerEnabled=f"{_BEAM_MM} >= {_LEAST_KEELED_MM}"))
    with_heading = [
        rule(
            tr("Too small for an outline"),
            f"NOT ({_OUTLINED})",
            children=_hull_rules(partial(hull, "triangle", _HEADING)),
        ),
        rule(tr("Own ship"), f'"own" AND {_OUTLINED} AND {IS_LIVE}', own),  # once more, over the others' symbols
        rule(tr("Antenna"), _OUTLINED, plain("antenna")),
    ]
    renderer = by_rules(
        rule(tr("Estimated hull"), _ESTIMATED, estimate(_HULL)),
        rule(tr("Estimated hull"), lags, estimate(f"difference({_HULL_BY_NOW}, {_HULL})")),
        # These come early, so that they hide neither blue sign nor cones.
        rule(tr("Dangerous"), f'"dangerous" AND NOT {_BOXED}', plain("danger")),
        rule(tr("Dangerous"), f'"dangerous" AND {_BOXED}', ring),
        rule(tr("Without heading"), f"{_HEADING} IS NULL", children=_hull_rules(partial(hull, "octagon", ""))),
        rule(tr("With heading"), f"{_HEADING} IS NOT NULL", children=with_heading),
        *_signs_and_cones(brushes),
        rule(tr("Lost"), "\"state\" = 'lost'", plain("lost")),
        rule(tr("Doubtful position"), '"position_doubtful"', plain("doubt")),
        rule(tr("Selected"), f'"selected" AND NOT {_BOXED}', plain("selected")),
        rule(tr("Selected"), f'"selected" AND {_BOXED}', brackets),
        rule(tr("Name"), HAS_CAPTION, marker(*brushes.caption())),
    )
    return ordered_by('"own"', renderer)


def _hull_symbol(brushes: Brushes, own: bool, ink: str, old: bool) -> QgsSymbol:
    fill = brushes.fill("OWN_HULL" if own else "HULL", 0.45 if old else 1.0)
    fill.setStrokeColor(brushes.colour(ink))
    fill.setStrokeWidth(0.4)
    fill.setStrokeStyle(Qt.PenStyle.DotLine if old else Qt.PenStyle.SolidLine)
    fill.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
    return area(fill)


def _hatching(brushes: Brushes, ink: str) -> QgsSymbolLayer:
    hatching = brushes.fill(ink, 0.7)
    hatching.setBrushStyle(Qt.BrushStyle.DiagCrossPattern)
    hatching.setStrokeStyle(Qt.PenStyle.NoPen)
    return hatching


def _outline_style(brushes: Brushes) -> QgsFeatureRenderer:
    doubtful = rule(tr("Doubtful size"), '"size_doubtful"', area(_hatching(brushes, "TARGET")))
    rules = [*_hull_rules(partial(_hull_symbol, brushes)), doubtful]
    return ordered_by('"own"', by_rules(rule(tr("True outline"), _OUTLINED, children=rules)))


def _vector_style(brushes: Brushes) -> QgsFeatureRenderer:
    return by_rules(
        rule(tr("Course and speed"), IS_LIVE, line(brushes.stroke("dash", 0.45, "TARGET"))),
        rule(tr("Course and speed, outdated"), IS_OLD, line(brushes.stroke("dash", 0.25, "TARGET", 0.5))),
    )


def _trail_style(brushes: Brushes) -> QgsFeatureRenderer:
    return by_rules(rule("", f"@map_scale > {_CLOSE_SCALE}", line(brushes.stroke("dot", 0.45, "TARGET", 0.55))))


_REPORTED_FIELDS = fields(
    double="age_s range_m bearing_deg cpa_m tcpa_s rel_speed_kmh rel_course_deg rel_heading_deg rel_drift_deg "
    "rel_rot_deg_min sog_kmh cog_deg heading_deg rot_deg_min lon lat length_m beam_m draught_m air_draught_m river_km",
    integer="blue_cones persons",
    boolean="blue_sign b_flag loaded own selected dangerous coarse remembered position_doubtful size_doubtful",
    string="rel_heading_from received status type eni callsign destination waterway direction doubts",
)
_STYLE_FIELDS = fields(
    int8="vessel_key",
    boolean="crowded",
    double="outline_m port_m starboard_m bow_m estimate_m",
    string="caption caption_offset hull_wkt box_wkt",
)
_OUTLINE_FIELDS = fields(integer="blue_cones", boolean="own size_doubtful", double="outline_m")
VESSELS = LayerKind(tr("Vessels"), "Point", IDENTITY_FIELDS | _REPORTED_FIELDS | _STYLE_FIELDS, _vessel_style)
OUTLINES = LayerKind(tr("Outlines"), "Polygon", IDENTITY_FIELDS | _OUTLINE_FIELDS, _outline_style)
VECTORS = LayerKind(tr("Course vectors"), "LineString", IDENTITY_FIELDS, _vector_style)
TRAILS = LayerKind(tr("Trails"), "LineString", IDENTITY_FIELDS, _trail_style)
VESSEL_LAYERS = ("vessels", "outlines", "vectors", "trails")
