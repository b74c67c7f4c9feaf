"""The four layers of the vessels, with their rows and their styles: symbols, outlines, course vectors and trails."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import product

from qgis.core import QgsFeatureRenderer, QgsRuleBasedRenderer, QgsSingleSymbolRenderer, QgsSymbol
from qgis.PyQt.QtCore import Qt

from inland_ecdis.base.geodesy import LocalPlane, towards
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import iso
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.portrayal.renderers import by_rules, ordered_by, rule
from inland_ecdis.portrayal.symbols import Brushes, area, driven, line, marker, true_direction
from inland_ecdis.portrayal.traffic.captions import CaptionBox
from inland_ecdis.portrayal.traffic.layer_kind import HAS_CAPTION, IDENTITY_FIELDS, IS_LIVE, IS_OLD, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, fields
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.traffic.tables import vessel_records
from inland_ecdis.traffic.vessels.hull import extent_m, outline_m
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST, TRAIL_S

_LEAST_OUTLINE_MM = 8.0  # a shorter hull would be harder to see than the triangle
_SYMBOL_MM = 2.4  # from its middle to its edge
_MM_PER_M = "1000 / @map_scale"
_OUTLINED = f'coalesce("outline_m", 0) * {_MM_PER_M} >= {_LEAST_OUTLINE_MM}'
_HEADING = '"heading_deg"'
_CONES = 'coalesce("blue_cones", 0) > 0'


def vessel_caption(target: Target) -> str:
    name = wording.title(target.vessel)
    remarks = wording.joined(target.fix.coarse and tr("coarse"), target.state != LIVE and wording.old(target.age_s))
    if doubts := target.vessel.position_doubts:
        remarks = wording.joined(doubts[0].words, not target.fix.stuck and remarks)
    return f"{name} ({remarks})" if remarks else name


def vessel_rows(
    target: Target, time: float | None, vector_s: float, more: Mapping[str, object]
) -> dict[str, FeatureRow | None]:
    """One vessel's row in each of the four layers. `more` has the fields that do not come from the target."""
    fix, particulars = target.fix, target.vessel.particulars
    here = (fix.lon, fix.lat)
    corners = None if fix.heading_deg is None else outline_m(particulars, fix.heading_deg)
    values = {**vessel_records.vessel_record(target), "received": None if time is None else iso(fix.time), **more}
    values["vessel_key"] = target.vessel.key
    values["doubts"] = " ".join(reason.code for reason in target.vessel.doubts) or None
    values["position_doubtful"] = bool(target.vessel.position_doubts)
    values["size_doubtful"] = bool(particulars.size.doubts)
    values["outline_m"] = values["port_m"] = values["starboard_m"] = None
    if corners and (extent := extent_m(particulars)):
        bow, stern, values["port_m"], values["starboard_m"] = extent
        values["outline_m"] = bow + stern
    vector = None
    if fix.sog_kn and fix.cog_deg is not None and not fix.stopped and target.state != LOST:
        run_m = towards(fix.cog_deg, fix.sog_kn * KNOT_MS * vector_s)
        vector = FeatureRow([here, LocalPlane(*here).to_lon_lat(*run_m)], values)
    trail = [(lon, lat) for then, lon, lat in target.vessel.trail if (time or 0) - then <= TRAIL_S]
    return {
        "vessels": FeatureRow([here], values),
        "outlines": FeatureRow(LocalPlane(*here).places(corners), values) if corners else None,
        "vectors": vector,
        "trails": FeatureRow([here, *reversed(trail)], values) if trail else None,
    }


def body_of(target: Target, view: Viewport, *, ringed: bool) -> list[CaptionBox]:
    """What a vessel covers: its antenna's symbol first, then its hull from stern to bow."""
    fix, particulars = target.fix, target.vessel.particulars
    x, y = view.to_mm(fix.lon, fix.lat)
    has_extras = particulars.hazard or (target.vessel.blue_sign and fix.heading_deg is not None)
    reach = _SYMBOL_MM + (3 if has_extras or ringed or target.vessel.position_doubts else 0)
    boxes = [CaptionBox(x, y, reach, reach)]
    if fix.heading_deg is None or not (extent := extent_m(particulars)):
        return boxes
    bow_m, stern_m, _, _ = extent
    if (bow_m + stern_m) / view.metres_per_mm >= _LEAST_OUTLINE_MM:
        bow, stern, port, starboard = (min(metres / view.metres_per_mm, 150) for metres in extent)
        right, up = towards(fix.heading_deg - view.up_deg, 1)
        half_beam = min((port + starboard) / 2, 6)
        steps = int((bow + stern) / 3)
        for step in range(steps + 1):
            ahead = -stern + (bow + stern) * step / steps
            boxes.append(CaptionBox(x + right * ahead, y - up * ahead, half_beam, half_beam))
    return boxes


def _hull_rules(draw: Callable[[bool, str, bool], QgsSymbol]) -> Iterator[QgsRuleBasedRenderer.Rule]:
    """A rule for each look of a hull. `draw` gets whether it is the own ship, its colour, and whether it is old."""
    for own, cones, old in product((False, True), repeat=3):
        title = wording.joined(
            tr("Own ship") if own else tr("Vessel"), cones and tr("with blue cones"), old and tr("outdated")
        )
        where = f'{"" if own else "NOT "}"own" AND {"" if cones else "NOT "}({_CONES}) AND {IS_OLD if old else IS_LIVE}'
        yield rule(title, where, draw(own, "CARGO" if cones else "TARGET", old))


def _vessel_style(brushes: Brushes) -> QgsFeatureRenderer:
    def plain(name: str) -> QgsSymbol:
        return marker(brushes.drawing(f"vessels/{name}"))

    def hull(shape: str, turn: str, own: bool, ink: str, old: bool) -> QgsSymbol:
        symbol = f"vessels/{'own-' if own else ''}{shape}:paint={ink}{':dashed' if old else ''}"
        return marker(brushes.drawing(symbol, turn=turn))

    def to_starboard(name: str) -> QgsSymbol:
        side = f'CASE WHEN {_OUTLINED} THEN "starboard_m" * {_MM_PER_M} ELSE 1.2 END'
        return marker(driven(brushes.drawing(f"vessels/{name}", turn=_HEADING), Offset=f"array({side}, 0)"))

    def to_port(name: str) -> QgsSymbol:
        """An upright drawing, on the side where the blue sign is not."""
        reach = f'CASE WHEN {_OUTLINED} THEN "port_m" * {_MM_PER_M} + 3.6 ELSE 4.8 END'
        turn = f"radians(coalesce({true_direction(_HEADING)} + @map_rotation, 0))"
        offset = f"array(-({reach}) * cos({turn}), -({reach}) * sin({turn}))"
        return marker(driven(brushes.drawing(f"vessels/{name}"), Offset=offset))

    is_set, not_set = 'coalesce("blue_sign", FALSE)', 'NOT coalesce("blue_sign", TRUE)'
    without_heading = [
        *_hull_rules(partial(hull, "octagon", "")),
        rule(tr("Blue sign not set"), not_set, plain("dash")),
        rule(tr("Blue sign set"), is_set, plain("square")),
    ]
    triangles = _hull_rules(partial(hull, "triangle", _HEADING))
    with_heading = [
        rule(tr("Blue sign not set"), not_set, to_starboard("stub")),
        rule(tr("Blue sign set"), is_set, to_starboard("stub-square")),
        rule(tr("Too small for an outline"), f"NOT ({_OUTLINED})", children=triangles),
        rule(tr("Antenna"), _OUTLINED, plain("antenna")),
    ]
    cones = tr("Blue cones: {count}")
    renderer = by_rules(
        rule(tr("Dangerous"), '"dangerous"', plain("danger")),  # first, so that it hides neither blue sign nor cones
        rule(tr("Without heading"), f"{_HEADING} IS NULL", children=without_heading),
        rule(tr("With heading"), f"{_HEADING} IS NOT NULL", children=with_heading),
        *(rule(cones.format(count=n), f'"blue_cones" = {n}', to_port(f"cones-{n}")) for n in (1, 2, 3)),
        rule(tr("B flag"), '"b_flag"', to_port("b-flag")),
        rule(tr("Lost"), "\"state\" = 'lost'", plain("lost")),
        rule(tr("Doubtful position"), '"position_doubtful"', plain("doubt")),
        rule(tr("Selected"), '"selected"', plain("selected")),
        rule(tr("Name"), HAS_CAPTION, marker(*brushes.caption())),
    )
    return ordered_by('"own"', renderer)


def _outline_style(brushes: Brushes) -> QgsFeatureRenderer:
    def hull(own: bool, ink: str, old: bool) -> QgsSymbol:
        fill = brushes.fill("OWN_HULL" if own else "HULL", 0.45 if old else 1.0)
        fill.setStrokeColor(brushes.colour(ink))
        fill.setStrokeWidth(0.4)
        fill.setStrokeStyle(Qt.PenStyle.DotLine if old else Qt.PenStyle.SolidLine)
        fill.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
        return area(fill)

    hatching = brushes.fill("TARGET", 0.7)
    hatching.setBrushStyle(Qt.BrushStyle.DiagCrossPattern)
    hatching.setStrokeStyle(Qt.PenStyle.NoPen)
    rules = [*_hull_rules(hull), rule(tr("Doubtful size"), '"size_doubtful"', area(hatching))]
    return ordered_by('"own"', by_rules(rule(tr("True outline"), _OUTLINED, children=rules)))


def _vector_style(brushes: Brushes) -> QgsFeatureRenderer:
    return by_rules(
        rule(tr("Course and speed"), IS_LIVE, line(brushes.stroke("dash", 0.45, "TARGET"))),
        rule(tr("Course and speed, outdated"), IS_OLD, line(brushes.stroke("dash", 0.25, "TARGET", 0.5))),
    )


def _trail_style(brushes: Brushes) -> QgsFeatureRenderer:
    return QgsSingleSymbolRenderer(line(brushes.stroke("dot", 0.45, "TARGET", 0.55)))


_REPORTED_FIELDS = fields(
    double="age_s range_m bearing_deg cpa_m tcpa_s rel_speed_kmh rel_course_deg rel_heading_deg rel_drift_deg "
    "rel_rot_deg_min sog_kmh cog_deg heading_deg rot_deg_min lon lat length_m beam_m draught_m air_draught_m river_km",
    integer="blue_cones persons",
    boolean="blue_sign b_flag loaded own selected dangerous coarse remembered position_doubtful size_doubtful",
    string="rel_heading_from received status type eni callsign destination waterway direction doubts",
)
_STYLE_FIELDS = fields(int8="vessel_key", double="outline_m port_m starboard_m", string="caption caption_offset")
_OUTLINE_FIELDS = fields(integer="blue_cones", boolean="own size_doubtful", double="outline_m")
VESSELS = LayerKind(tr("Vessels"), "Point", IDENTITY_FIELDS | _REPORTED_FIELDS | _STYLE_FIELDS, _vessel_style)
OUTLINES = LayerKind(tr("Outlines"), "Polygon", IDENTITY_FIELDS | _OUTLINE_FIELDS, _outline_style)
VECTORS = LayerKind(tr("Course vectors"), "LineString", IDENTITY_FIELDS, _vector_style)
TRAILS = LayerKind(tr("Trails"), "LineString", IDENTITY_FIELDS, _trail_style)
VESSEL_LAYERS = ("vessels", "outlines", "vectors", "trails")
