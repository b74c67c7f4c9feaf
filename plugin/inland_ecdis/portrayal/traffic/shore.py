"""The layers of what the shore broadcasts. Each has its rows, its style, and the `LayerKind` that joins them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from functools import lru_cache, partial
from textwrap import shorten, wrap

import numpy as np
from qgis.core import QgsFeatureRenderer, QgsSymbol

from inland_ecdis.ais import codes
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.artwork import UNITS_PER_MM, artwork
from inland_ecdis.portrayal.captions.wishes import MEDIUM_MM, REST, UNDER_WAY, CaptionLine, Face, Sign, Wish, lines_of
from inland_ecdis.portrayal.renderers import by_rules, rule
from inland_ecdis.portrayal.symbols import Brushes, along, area, driven, line, marker
from inland_ecdis.portrayal.traffic.layer_kind import IS_LIVE, IS_OLD, BySymbol, LayerKind, unless_lettered
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, apart, fields
from inland_ecdis.portrayal.view.viewport import MAX_LAT
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.shore.fairway import ACTIVE, Gauge
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.shore.texts import CURRENT, OUTDATED_S
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables import shore_records
from inland_ecdis.traffic.vessels.vessel import LIVE, OUTDATED

TREND_MARKS: dict[str | None, str] = {"rising": " ▲", "falling": " ▼", "steady": " ="}
_CAPTION_CHARACTERS = 40
_SIGNALS_APART_MM = 22  # of those that share a post
_WEATHER_DRAWINGS = ("unknown", "wind", "rain", "snow", "thunderstorm", "fog", "cold", "heat", "flood", "fire")
_POST_MM = 3.25  # of a signal
_LINE_CHARACTERS = 22
_EDGE_POINTS = 40  # a parallel is a curve on the map


def _reading_style(title: str, drawing: str, brushes: Brushes, *, top_mm: float) -> QgsFeatureRenderer:
    """A drawing with a title, a figure and an age above it. An old one is dashed, and its figure is not bold."""

    def sign(symbol: str, *, bold: bool) -> QgsSymbol:
        parts = unless_lettered(
            brushes.drawing(symbol),
            *brushes.caption('"title"', f"'0,{top_mm - 8:g}'"),
            *brushes.caption('"level_caption"', f"'0,{top_mm - 4:g}'", bold=bold),
            *brushes.caption('"age_caption"', f"'0,{top_mm:g}'"),
        )
        return marker(*parts)

    return by_rules(
        rule(title, IS_LIVE, sign(drawing, bold=True)),
        rule(wording.joined(title, tr("outdated")), IS_OLD, sign(f"{drawing}:dashed", bold=False)),
    )


def _reading_wish(drawing: str, row: FeatureRow) -> Wish:
    """A name and a figure. An old one is dashed, is not bold, and says its age. So does any published one."""
    is_live = row.values["state"] == LIVE
    lines = lines_of(
        *map(CaptionLine, wrap(str(row.values["title"]), _LINE_CHARACTERS)),
        CaptionLine(str(row.values["level_caption"]), MEDIUM_MM, bold=is_live),
        CaptionLine("" if is_live and row.values["source"] == AIS else str(row.values["age_caption"])),
    )
    return Wish(None, REST, row.points[0], Face(lines, (Sign(drawing if is_live else f"{drawing}:dashed"),)))


def gauge_rows(snapshot: Snapshot) -> Rows:
    """Of one gauge's levels against several references, only the newest gets a row."""
    oldest_first = sorted(snapshot.gauges, key=lambda gauge: -(gauge.age_s or 0))
    return {gauge.key: row for gauge in oldest_first if (row := _gauge_row(gauge))}


@lru_cache(maxsize=4096)  # a published gauge stays the same for many updates
def _gauge_row(gauge: Gauge) -> FeatureRow | None:
    if gauge.lon is None or gauge.lat is None:
        return None
    title = wording.gauge_title(gauge)
    if gauge.reference_code is not None:
        title = tr("{gauge} (ref. {code})").format(gauge=title, code=gauge.reference_code)
    source = gauge.sheet and wording.source_name(gauge.source)
    values = {
        **shore_records.gauge_record(gauge),
        "title": title,
        "level_caption": wording.gauge_level(gauge) + TREND_MARKS.get(gauge.trend, ""),
        "age_caption": wording.joined(source, wording.age(gauge.age_s), wording.unless_live(gauge.state)),
    }
    return FeatureRow([(gauge.lon, gauge.lat)], values)


GAUGES = LayerKind(
    tr("Gauges"),
    "Point",
    fields(
        string="country name trend state title level_caption age_caption source",
        integer="id reference_code",
        double="level_m age_s reference_m",
    ),
    partial(_reading_style, tr("Gauge"), "gauges/staff", top_mm=-11.6),
    gauge_rows,
    partial(_reading_wish, "gauges/staff"),
    is_board=True,
)


def bridge_rows(snapshot: Snapshot) -> Rows:
    rows: Rows = {}
    for bridge in snapshot.bridges:
        site = bridge.site
        if site.lon is not None and site.lat is not None:
            values = {
                **shore_records.bridge_record(bridge),
                "title": wording.bridge_title(bridge),
                "level_caption": wording.bridge_clearance(bridge),
                "age_caption": wording.bridge_age(bridge),
            }
            rows[site.key] = FeatureRow([(site.lon, site.lat)], values)
    return rows


BRIDGES = LayerKind(
    tr("Bridge clearances"),
    "Point",
    fields(
        string="code name state title level_caption age_caption source",
        integer="mmsi",
        double="clearance_m accuracy_m least_clearance_m age_s measured_age_s",
    ),
    partial(_reading_style, tr("Clearance"), "stations/bridge", top_mm=-8),
    bridge_rows,
    partial(_reading_wish, "stations/bridge"),
    is_board=True,
)


def text_rows(snapshot: Snapshot) -> Rows:
    """The newest text on each object. The inbox has them all, and whole."""
    rows: Rows = {}
    for text in snapshot.texts:
        site = text.site
        if site and site.lon is not None and site.lat is not None and text.state == CURRENT:
            values = {
                **shore_records.text_record(text),
                "state": OUTDATED if (text.age_s or 0) > OUTDATED_S else LIVE,
                "caption": shorten(text.text or "", _CAPTION_CHARACTERS, placeholder=" …", break_on_hyphens=False),
                "age_caption": wording.age(text.age_s),
            }
            rows.setdefault(site.key, FeatureRow([(site.lon, site.lat)], values))
    return rows


def _text_wish(row: FeatureRow) -> Wish:
    is_live = row.values["state"] == LIVE
    lines = [*wrap(str(row.values["caption"]), _LINE_CHARACTERS), "" if is_live else str(row.values["age_caption"])]
    sign = Sign("stations/text" if is_live else "stations/text:dashed")
    return Wish(None, REST, row.points[0], Face(lines_of(*map(CaptionLine, lines)), (sign,)))


def _text_style(brushes: Brushes) -> QgsFeatureRenderer:
    def note(symbol: str) -> QgsSymbol:
        words = brushes.caption('"caption"', "'0,7.2'") + brushes.caption('"age_caption"', "'0,11.2'")
        return marker(*unless_lettered(brushes.drawing(symbol), *words))

    live = rule(tr("Text"), IS_LIVE, note("stations/text"))
    return by_rules(live, rule(tr("Text, old"), IS_OLD, note("stations/text:dashed")))


TEXTS = LayerKind(
    tr("Texts on objects"),
    "Point",
    fields(string="code name text time state caption age_caption", integer="mmsi dest_mmsi", double="age_s"),
    _text_style,
    text_rows,
    _text_wish,
    is_board=True,
)


def signal_rows(snapshot: Snapshot) -> Rows:
    """Signals that share a post are put side by side."""
    rows: Rows = {}
    on_post = Counter((signal.report.lon, signal.report.lat) for signal in snapshot.signals)
    placed: Counter[LonLat] = Counter()
    for signal in snapshot.signals:
        report = signal.report
        if report.lon is None or report.lat is None:
            continue
        post = (report.lon, report.lat)
        lights = "".join(str(light or 0) for light in report.lights)
        symbol = f"signal:form={report.form or 0}:lights={lights}"
        caption = wording.joined(codes.known("impact", report.impact))
        if signal.state != LIVE:
            symbol += ":outdated"
            caption = wording.joined(caption, wording.old(signal.age_s))
        across_mm = (placed[post] - (on_post[post] - 1) / 2) * _SIGNALS_APART_MM
        placed[post] += 1
        offset = f"{across_mm:g},{-artwork(symbol, 'day').height_mm / 2 - 2.2:.1f}"
        if across_mm:
            symbol += f":at={across_mm * UNITS_PER_MM:g}"
        drawn = {"lights": lights, "symbol": symbol, "caption": caption, "caption_offset": offset}
        rows[post, placed[post]] = FeatureRow([post], {**shore_records.signal_record(signal), **drawn})
    return rows


def _draw_signal(brushes: Brushes, symbol: str) -> QgsSymbol:
    facing = brushes.drawing("signals/facing", turn='"orientation_deg"')
    driven(facing, LayerEnabled='"orientation_deg" IS NOT NULL')
    return marker(facing, *unless_lettered(brushes.drawing(symbol), *brushes.caption()))


def _signal_wish(row: FeatureRow) -> Wish:
    board = Sign(str(row.values["symbol"]).partition(":at=")[0], post_mm=_POST_MM)
    return Wish(None, UNDER_WAY, row.points[0], Face(lines_of(CaptionLine(str(row.values["caption"]))), (board,)))


SIGNALS = LayerKind(
    tr("Signals"),
    "Point",
    fields(
        integer="mmsi form orientation_deg impact",
        double="age_s",
        string="code name state lights symbol caption caption_offset",
    ),
    BySymbol(_draw_signal, lambda symbol: wording.joined(tr("Signal"), ":outdated" in symbol and tr("outdated"))),
    signal_rows,
    _signal_wish,
    is_board=True,
)


def warning_rows(snapshot: Snapshot) -> Rows:
    """A warning's symbol is its type and class, such as `1/3`; 0 is unknown. Those of one stretch get a slot each."""
    rows: Rows = {}
    slots: Counter[Hashable] = Counter()
    for warning in snapshot.warnings:
        if warning.state != ACTIVE or not warning.stretch:
            continue
        report = warning.report
        values = {
            **shore_records.warning_record(warning),
            "title": wording.warning_title(warning),
            "period": wording.warning_period(warning, snapshot.time),
            "symbol": f"{report.weather_type or 0}/{report.classification or 0}",
            "wind_to_deg": report.wind_direction and ((report.wind_direction - 1) * 45 + 180) % 360,  # 1 is north
        }
        for points in warning.stretches:
            ends = frozenset((points[0], points[-1]))
            slot = max(slots[ends], warning.slot)
            rows[ends, slot] = FeatureRow(
                [points[0], *points[1:-1], apart(points[0], points[-1])], {**values, "slot": slot}
            )
            slots[ends] = slot + 1
    return rows


def warning_token(symbol: str) -> str:
    return f"WEATHER_{int(symbol.partition('/')[2]) or 'UNKNOWN'}"


def _warning_board(symbol: str) -> str:
    kind, grade = map(int, symbol.split("/"))
    board = f"weather/board:paint={warning_token(symbol)}+weather/{_WEATHER_DRAWINGS[kind]}"
    return f"{board}+weather/class-{grade}" if grade else board


def _warning_wish(row: FeatureRow) -> Wish:
    """The pictogram, and the wind's arrow. The words are in the lists."""
    signs = [Sign(_warning_board(str(row.values["symbol"])))]
    if isinstance(wind_to_deg := row.values["wind_to_deg"], int):
        signs.append(Sign("weather/wind-arrow", true_deg=wind_to_deg))
    return Wish(None, UNDER_WAY, row.points[0], Face(signs=tuple(signs)))


def _draw_warning(brushes: Brushes, symbol: str) -> QgsSymbol:
    token, board = warning_token(symbol), _warning_board(symbol)
    up = '-14 - 21 * "slot"'  # the boards of one stretch are above each other
    sign = marker(
        driven(brushes.drawing(board), Offset=f"array(0, {up})"),
        brushes.wind_arrow("weather/wind-arrow", -9.5, up),
        *brushes.caption('"title"', f"array(0, {up} - 7.2)", bold=True),
    )
    # Two edges, so that the fairway between them stays readable.
    edges = [driven(brushes.stroke("solid", 1.2, token), Offset=f'{side} * (5 + 1.6 * "slot")') for side in (-1, 1)]
    return line(*unless_lettered(brushes.stroke("solid", 10, token, 0.14), *edges, along(sign)))


def _warning_title(symbol: str) -> str:
    kind, grade = (int(code) or None for code in symbol.split("/"))
    return wording.joined(tr("Weather warning"), codes.known("weather_type", kind), codes.known("weather_class", grade))


WARNINGS = LayerKind(
    tr("Weather warnings"),
    "LineString",
    fields(
        integer="mmsi weather_type classification min_value max_value wind_direction wind_to_deg slot",
        string="start end title period symbol source event text",
        boolean="along_waterway",
    ),
    BySymbol(_draw_warning, _warning_title),
    warning_rows,
    _warning_wish,
    is_board=True,
)


def assignment_rows(snapshot: Snapshot) -> Rows:
    rows: Rows = {}
    for assignment in snapshot.assignments:
        if assignment.corners:
            (west, south), (east, north) = assignment.corners
            lons = np.linspace(west, east + 360 if east < west else east, _EDGE_POINTS).tolist()
            ring = [(lon, max(south, -MAX_LAT)) for lon in lons] + [(lon, min(north, MAX_LAT)) for lon in lons[::-1]]
            values = {**shore_records.assignment_record(assignment), "caption": wording.assignment_order(assignment)}
            rows[assignment.report] = FeatureRow(ring, values)
    return rows


def _assignment_style(brushes: Brushes) -> QgsFeatureRenderer:
    """Draws only the edge: an area often holds the whole view, and a fill would tint the chart."""
    words = area(along(marker(*brushes.caption('"caption"', "'0,0'", token="ASSIGNMENT")), at="vertex"))
    words.setClipFeaturesToExtent(False)  # or they would be written along the edge of the view
    return by_rules(
        rule(tr("Assigned area"), IS_LIVE, area(brushes.stroke("dashdot", 0.5, "ASSIGNMENT"))),
        rule(tr("Assigned area, outdated"), IS_OLD, area(brushes.stroke("dot", 0.5, "ASSIGNMENT"))),
        rule(tr("Its order"), "", words),
    )


ASSIGNMENTS = LayerKind(
    tr("Group assignments"),
    "Polygon",
    fields(
        integer="mmsi station_type ship_type interval_code quiet_min", string="interval state caption", double="age_s"
    ),
    _assignment_style,
    assignment_rows,
)
