"""Apply the portrayal rules to a cell: features in, rows for the four drawn tables out."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any

from osgeo import ogr

from inland_ecdis.chart.dates import is_dated
from inland_ecdis.chart.drawing import marks, rules, shapes
from inland_ecdis.chart.drawing.bank import Bank, BankPlace
from inland_ecdis.chart.drawing.locks import Chamber, whole_locks
from inland_ecdis.chart.drawing.repeated_labels import kept_apart, without_repeats
from inland_ecdis.chart.drawing.rules import Instruction
from inland_ecdis.chart.drawing.text_directions import with_directions
from inland_ecdis.chart.measures import SOUNDING, depth_range, is_measure, is_sounded, measure, rounded_down
from inland_ecdis.chart.s57.catalogue import name_of
from inland_ecdis.chart.s57.reader import Cell, Feature
from inland_ecdis.chart.schema import (
    ANY_SCALE,
    CONTOUR_STYLE,
    DENSITIES,
    DRAWN_TABLES,
    OVERVIEW_SCALE,
    UNKNOWN_DEPTH_M,
    Drawn,
)

_REAL_SIGN_SCALE = 6500  # notice marks on the bank are generic beyond this
_BRIDGE_SIGN_SCALE = 12_500  # beyond this, the signs of a bridge would hide it and each other
_SMALL_TEXT_SCALE = 16_000  # no light's character and no hectometre is written beyond this
_RULES_SCALE = 10_000  # the limits in the rules suit cells of this scale, and stretch for coarser ones
_OVERVIEW_TEXTS = ("kilometre", "lock", "town", "village")  # a skipper finds a place by these, so they outlast SCAMIN
_LOCK_SYMBOL_SCALE = 25_000
_NEAR_BRIDGE_DEG = 0.0002
_NEAR_SIGNAL_DEG = 0.0003
_LOCK_AND_BRIDGE_SIGNALS = {6, 8}  # CATSIT
_ASHORE_SCALES = (2500, _REAL_SIGN_SCALE, 10_000)  # up to each of these, a mark has one place on the bank
_GIVING_WAY = ("SISTAT", "BERTHS", "CTNARE")  # without room on the bank, these are left to the density All
_SIGN_SIZE, _SMALL_SIGN_SIZE = 0.75, 0.45
_GENERIC_RADIUS_MM, _GENERIC_APART_MM = 2.4, 4.4
_GENERIC = "generic notice marks"  # these rows wait apart, until all are known
_SIGN_RADIUS_MM, _BOARDS_RADIUS_MM = 3.6, 4.8  # without additional boards, and with them
_WALL_PRIORITY = 7  # that of the banks
_LEAST_LEADER_MM = 2.0  # beyond the symbol; each leader costs time at every redraw
_LEADER = "solid 0.15 CHGRD"
_BASE, _ALL = DENSITIES.index("base"), DENSITIES.index("all")
_PLACEHOLDER = re.compile(r"\{(\w+)(?::([^}]*))?\}")
_BANDS = {1: "h", 2: "v", 3: "d", 4: "d", 6: "h"}  # horizontal, vertical or diagonal, by COLPAT
_ON_THE_AXIS = 1  # CATDIS
_ALWAYS_DRY = (1, 2)  # WATLEV


class Drawing:
    """The rows that a cell is drawn with. Each verb of the rule language is a method `_draw_<verb>`."""

    def __init__(self, cell: Cell, *, on_top: bool) -> None:
        """`on_top` lifts an overlay or bathymetric cell over the same priority of its base cell."""
        self.rows: dict[str, list[Drawn]] = {table: [] for table in (*DRAWN_TABLES, _GENERIC)}
        self.unportrayed = 0
        self._lift = int(on_top)
        self._stretch = max(cell.scale / _RULES_SCALE, 1)
        work = []
        for feature in cell.features:
            instructions = rules.instructions_for(feature)
            if instructions is None:
                self.unportrayed += 1
            if feature.geometry:
                work.append((feature, instructions or rules.UNKNOWN))

        def having(verb: str) -> list[Feature]:
            return [feature for feature, instructions in work if any(how.verb == verb for how in instructions)]

        self._depth_areas = [feature for feature in having("depth") if feature.kind == "A"]
        self._bridges = [feature.geometry for feature, _ in work if feature.acronym.upper() == "BRIDGE"]
        self._signals = [
            shapes.anchor(feature)
            for feature, _ in work
            if feature.acronym.upper() == "SISTAT" and _LOCK_AND_BRIDGE_SIGNALS.intersection(feature.codes("CATSIT"))
        ]
        chambers = (
            Chamber(shapes.anchor(basin), name_of(basin.attributes), basin.record_id) for basin in having("lock")
        )
        self._locks = {lock.record: lock for lock in whole_locks(chambers)}
        self._has_marks_on_axis = any(mark.value("CATDIS") == _ON_THE_AXIS for mark in having("distance"))
        self._bank = Bank(feature for feature, _ in work if feature.acronym == "LNDARE" and feature.kind == "A")
        self._edges = shapes.Edges(cell, having("line"), self._depth_areas, having("walls"))
        # An area's symbol may stand anywhere, so it takes what room the marks have left.
        work.sort(key=lambda item: item[0].kind == "A" and any(how.ashore_mm for how in item[1]))
        for feature, instructions in work:
            for instruction in instructions:
                getattr(self, f"_draw_{instruction.verb}")(feature, instruction)
        dated = {feature.record_id for feature, _ in work if is_dated(feature.attributes)}
        axes = [feature for feature, _ in work if feature.acronym == "wtwaxs" and feature.kind == "L"]
        self.rows["texts"] = list(with_directions(without_repeats(self.rows["texts"], dated), axes))
        weightiest_first = sorted(self.rows.pop(_GENERIC), key=lambda row: -row.priority)
        self.rows["points"] += kept_apart(weightiest_first, _GENERIC_APART_MM, dated)

    def _add(self, table: str, feature: Feature, how: Instruction, geom: bytes, style: str, **columns: Any) -> None:
        row = Drawn(
            geom,
            feature.record_id,
            feature.acronym,
            name_of(feature.attributes),
            style,
            how.priority * 10 + self._lift,  # the last digit orders what has one priority in the rules
            how.density,
            how.beyond * self._stretch,
            min(how.upto * self._stretch, feature.number("SCAMIN") or ANY_SCALE),
        )
        if columns:
            row = row._replace(**columns)
        if row.min_scale < row.max_scale:
            self.rows[table].append(row)

    def _add_symbol(
        self, feature: Feature, how: Instruction, symbol: str, angle: float | None = None, **columns: float
    ) -> None:
        style = symbol if angle is None else f"{symbol} turned"
        for part, place in self._places(feature, how, symbol):
            self._add("points", feature, part, shapes.point_blob(place.lon, place.lat), style, angle=angle, **columns)

    def _places(self, feature: Feature, how: Instruction, symbol: str) -> Iterator[tuple[Instruction, BankPlace]]:
        """Where a symbol is drawn, at which scales. One that is moved onto the bank gets a leader."""
        origin, beyond = shapes.anchor(feature), how.beyond
        charted = BankPlace(*origin, moved_m=0.0, lacks_room=False)
        unmoved_beyond = beyond  # the scales at which it stays where it is share one row
        for scale in _ASHORE_SCALES if how.ashore_mm else ():
            upto = min(scale / self._stretch, how.upto)  # room on the screen does not depend on the cell's scale
            if upto <= beyond:
                continue
            place = self._bank.place(*origin, symbol, how.ashore_mm, scale)
            if place != charted:
                part = how._replace(beyond=beyond, upto=upto)
                if place.lacks_room and feature.acronym.upper() in _GIVING_WAY:
                    part = part._replace(density=_ALL)
                if place.moved_m * 1000 > (how.ashore_mm + _LEAST_LEADER_MM) * beyond * self._stretch:
                    self._add("lines", feature, part, shapes.lines_blob([[origin, (place.lon, place.lat)]]), _LEADER)
                if unmoved_beyond < beyond:
                    yield how._replace(beyond=unmoved_beyond, upto=beyond), charted
                yield part, place
                unmoved_beyond = upto
            beyond = upto
        yield how._replace(beyond=unmoved_beyond), charted

    def _add_text(self, feature: Feature, how: Instruction, style: str, text: str) -> None:
        lasts = style in _OVERVIEW_TEXTS or feature.acronym == "wtwaxs"
        columns = {"max_scale": min(how.upto * self._stretch, OVERVIEW_SCALE)} if lasts else {}
        for place in shapes.places_along(feature) if style == "water" else [shapes.anchor(feature)]:
            self._add("texts", feature, how, shapes.point_blob(*place), style, text=text, **columns)

    def _draw_none(self, feature: Feature, how: Instruction) -> None:
        pass

    def _draw_fill(self, feature: Feature, how: Instruction, **columns: float | None) -> None:
        if feature.kind == "A":
            geom = shapes.blob(ogr.ForceToMultiPolygon(feature.geometry))
            self._add("areas", feature, how, geom, " ".join((how.verb, *how.words)), **columns)

    def _draw_pattern(self, feature: Feature, how: Instruction) -> None:
        self._draw_fill(feature, how, priority=how.priority * 10 + 5)

    def _draw_line(self, feature: Feature, how: Instruction) -> None:
        if feature.kind in ("L", "A") and (geom := self._edges.outline(feature)):
            self._add("lines", feature, how, geom, " ".join(how.words))

    def _draw_walls(self, feature: Feature, how: Instruction) -> None:
        if geom := self._edges.walls_of(feature):
            self._add("lines", feature, how._replace(priority=_WALL_PRIORITY), geom, " ".join(how.words))

    def _draw_symbol(self, feature: Feature, how: Instruction) -> None:
        paint = ""
        colours = how.paint.split(",") if how.paint[:1].isdigit() else feature.codes(how.paint)
        if colours and all(str(colour).isdigit() for colour in colours):
            paint = f":paint={','.join(map(str, colours[:8]))}"
            if len(colours) > 1:
                pattern = next(iter(feature.codes("COLPAT")), 0)
                paint += f":bands={_BANDS.get(pattern, 'h')}"
        symbol = "+".join(part + paint for part in how.words[0].split("+"))
        self._add_symbol(feature, how, symbol, feature.number(how.turn))

    def _draw_text(self, feature: Feature, how: Instruction) -> None:
        def fill_in(placeholder: re.Match[str]) -> str:
            attribute, form = placeholder.groups()
            value = name_of(feature.attributes) if attribute == "name" else feature.value(attribute)
            if attribute == "COMCHA":
                value = marks.radio_channels(value)
            elif is_measure(attribute):
                metres = feature.number(attribute)
                value = None if metres is None else rounded_down(metres)
            if value is None:
                raise ValueError(attribute)
            return format(value, form or ("g" if isinstance(value, float) else ""))

        style, *template = how.words
        try:
            text = _PLACEHOLDER.sub(fill_in, " ".join(template))
        except (ValueError, TypeError):  # a value is unknown, or not the number that the template wants
            return
        self._add_text(feature, how, style, " ".join(text.split()))

    def _draw_lock(self, feature: Feature, how: Instruction) -> None:
        """One name for all chambers, and a symbol where they are too small to be seen."""
        if lock := self._locks.get(feature.record_id):
            geom = shapes.point_blob(*lock.place)
            if lock.name:
                self._add("texts", feature, how, geom, "lock", text=lock.name, max_scale=ANY_SCALE)
            scales = {"min_scale": _LOCK_SYMBOL_SCALE, "max_scale": ANY_SCALE}
            self._add("points", feature, how._replace(priority=9), geom, "chart/lock", **scales)

    def _draw_depth(self, feature: Feature, how: Instruction) -> None:
        shallow_m, deep_m = depth_range(feature.attributes)
        # Water without a depth lies beneath the depths that another cell may have there.
        fill = how if is_sounded(shallow_m, deep_m) else how._replace(priority=how.priority - 1)
        self._draw_fill(feature, fill, shallow_m=shallow_m, deep_m=deep_m)
        contour = how._replace(priority=4, density=_BASE)
        for shallower, geom in self._edges.steps_down_to(feature):
            depths = {"shallow_m": shallower, "deep_m": shapes.least_depth(feature)}
            self._add("lines", feature, contour, geom, CONTOUR_STYLE, max_scale=ANY_SCALE, **depths)

    def _draw_soundings(self, feature: Feature, how: Instruction) -> None:
        for point in feature.geometry if feature.geometry.GetGeometryCount() else [feature.geometry]:
            if point.Is3D() and measure(SOUNDING, point.GetZ()) is not None:
                geom = shapes.point_blob(point.GetX(), point.GetY())
                self._add("texts", feature, how, geom, "sounding", shallow_m=point.GetZ())

    def _draw_least_depth(self, feature: Feature, how: Instruction) -> None:
        if (depth := feature.number("VALSOU")) is not None:
            self._add("texts", feature, how, shapes.anchor_blob(feature), "least_depth", shallow_m=depth)

    def _draw_danger(self, feature: Feature, how: Instruction) -> None:
        """The symbol, and the sign of an isolated danger if it is shallower than the water around it."""
        self._draw_symbol(feature, how)
        if feature.value("WATLEV") in _ALWAYS_DRY:
            return
        around = [area for area in self._depth_areas if area.geometry.Intersects(feature.geometry)]
        depth_m = feature.number("VALSOU")
        if depth_m is None:
            depth_m = UNKNOWN_DEPTH_M
        around_m = max(map(shapes.least_depth, around), default=depth_m)
        if depth_m < around_m:
            always = how._replace(priority=8, density=_BASE, beyond=0)
            columns = {"shallow_m": depth_m, "deep_m": around_m, "max_scale": OVERVIEW_SCALE * self._stretch}
            self._add_symbol(feature, always, "chart/isolated-danger", **columns)

    def _draw_light(self, feature: Feature, how: Instruction) -> None:
        paint, place = marks.light_paint(feature.attributes), shapes.anchor(feature)
        is_near_signal = any(math.dist(place, signal) < _NEAR_SIGNAL_DEG for signal in self._signals)
        if is_near_signal and marks.is_fixed_red_or_green(feature.attributes):
            how = how._replace(density=_ALL)  # a charted green would be taken for what the signal shows now
        start_deg, end_deg = feature.number("SECTR1"), feature.number("SECTR2")
        if start_deg is not None and end_deg is not None:
            span_deg = round(end_deg - start_deg, 1) % 360
            if span_deg:
                # Sector limits are bearings towards the light.
                self._add_symbol(feature, how, f"sector:span={span_deg:g}:paint={paint}", (start_deg + 180) % 360)
                return
        self._add_symbol(feature, how, f"chart/light-flare:paint={paint}")
        if character := marks.light_character(feature.attributes):
            close_up = how._replace(density=_ALL, upto=min(how.upto, _SMALL_TEXT_SCALE))
            self._add_text(feature, close_up, "light", character)

    def _draw_notice(self, feature: Feature, how: Instruction) -> None:
        sign = marks.notice_sign(feature.attributes)
        orient = feature.number("ORIENT")
        if self._hangs_on_bridge(feature):
            sign = sign.rpartition("+")[2]  # additional marks would lie across the passage
            self._add_symbol(feature, how._replace(upto=_ASHORE_SCALES[0]), f"{sign}:size=0.65", orient)
            further = how._replace(beyond=_ASHORE_SCALES[0], upto=_BRIDGE_SIGN_SCALE)
            self._add_symbol(feature, further, f"{sign}:size=0.5", orient)
            return
        close_up = how._replace(upto=_REAL_SIGN_SCALE, ashore_mm=_BOARDS_RADIUS_MM if "+" in sign else _SIGN_RADIUS_MM)
        for part, place in self._places(feature, close_up, sign):
            size = f":size={_SMALL_SIGN_SIZE if place.lacks_room else _SIGN_SIZE}"
            geom = shapes.point_blob(place.lon, place.lat)
            self._add("points", feature, part, geom, sign.replace("+", f"{size}+") + size)
            if orient is not None:
                under = part._replace(priority=how.priority - 1)
                self._add("points", feature, under, geom, f"notice/direction{size} turned", angle=orient)
        # From afar a post shows its most restrictive sign (presentation library, 2.6), so that one is drawn last.
        function = marks.notice_function(feature.attributes)
        weight = len(marks.FUNCTIONS) - (*marks.FUNCTIONS, "unknown").index(function)
        afar = how._replace(beyond=_REAL_SIGN_SCALE, ashore_mm=_GENERIC_RADIUS_MM)
        for part, place in self._places(feature, afar, "notice"):
            geom, priority = shapes.point_blob(place.lon, place.lat), (how.priority - 1) * 10 + 2 + weight
            self._add(_GENERIC, feature, part, geom, f"notice/{function}", priority=priority)

    def _hangs_on_bridge(self, feature: Feature) -> bool:
        if feature.value("catnmk") not in marks.BRIDGE_SIGNS:
            return False
        return feature.number("ORIENT") is not None or any(
            0 <= bridge.Distance(feature.geometry) < _NEAR_BRIDGE_DEG for bridge in self._bridges
        )

    def _draw_distance(self, feature: Feature, how: Instruction) -> None:
        label = marks.distance_label(feature.attributes)
        if label is None:
            return
        text, is_whole = label
        if is_whole:
            self._add_text(feature, how, "kilometre", text)
            if feature.value("CATDIS") == _ON_THE_AXIS:
                self._add(
                    "points", feature, how, shapes.anchor_blob(feature), "chart/kilometre-axis", max_scale=ANY_SCALE
                )
        else:
            if self._has_marks_on_axis and feature.value("CATDIS") != _ON_THE_AXIS:  # which say the same
                how = how._replace(density=_ALL)
            self._add_text(feature, how._replace(upto=_REAL_SIGN_SCALE), "hectometre", text)
            further = how._replace(beyond=_REAL_SIGN_SCALE, upto=_SMALL_TEXT_SCALE, density=_ALL)
            self._add_text(feature, further, "hectometre", text)
