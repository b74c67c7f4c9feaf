"""Which symbols a map really shows, and their words."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsMapLayer, QgsSymbol, QgsVectorLayer
from shapely import wkb
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from inland_ecdis.base.geodesy import metres_per_degree
from inland_ecdis.base.language import tr
from inland_ecdis.chart.schema import wkb_of
from inland_ecdis.portrayal.background.world import GONE_SCALE
from inland_ecdis.portrayal.chart.styles import DEPTH_FILLS, in_scale_of, overview_scale
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layer_period import periods_of
from inland_ecdis.portrayal.layout.chart_words import UNLISTED, style_words
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.page.swatches import has_captions, letters, no_data, solid, swatch
from inland_ecdis.portrayal.layout.seen import bounds_of, seen_features
from inland_ecdis.portrayal.subject import CHART, TRAFFIC, Subject
from inland_ecdis.portrayal.symbols import Brushes, marker
from inland_ecdis.portrayal.traffic.crowds import CROWDED_SIZE
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.vessels.vessel import TRAIL_S

_BY_KIND = ("categorizedSymbol", "RuleRenderer")
_FIRST = {f"{TRAFFIC}/{name}": rank for rank, name in enumerate(("outlines", "vessels", "vectors", "trails"))}
_MOST_LOOKED_AT = 5000  # features of a user's layer, which may be months of positions
_LEAST_MM = 1.5  # a line or an area that is smaller cannot be told from a speck


class LegendEntry(NamedTuple):
    """One symbol in the legend."""

    number: int  # among the legend items of the layer's renderer
    words: str
    symbol: QgsSymbol | None = None  # in place of the layer's own


class LegendSection(NamedTuple):
    """A heading with the entries of its layers."""

    title: str
    layers: Sequence[tuple[QgsMapLayer, list[LegendEntry] | None]]  # None means the layer's whole legend
    period: str = ""  # of a result, unless it is the page's own


_LayerEntries = tuple[QgsVectorLayer, list[LegendEntry]]


def sections(
    subject: Subject, copies: Mapping[str, QgsVectorLayer], sheets: Sequence[Viewport], imprint: Imprint
) -> list[LegendSection]:
    """The legend of what can be seen on the sheets. `copies` are our layers, by role."""
    ground, scale = unary_union([sheet.outline() for sheet in sheets]), sheets[0].scale
    others = [layer for layer in subject.stack if not isinstance(layer, str) and layer.isInScaleRange(scale)]
    named_in_head = [] if subject.snapshot else periods_of(*others)
    of_their_own, plain = [], []
    for layer in others:
        entries, periods = _users(layer, ground, scale, may_count=len(sheets) == 1), periods_of(layer)
        if entries and [entry.words for entry in entries] == [layer.name()] and not periods:
            plain.append((layer, entries))
        else:
            words = imprint.periods(periods) if periods and periods != named_in_head else ""
            of_their_own.append(_section(layer.name(), [(layer, entries)])._replace(period=words))
    roles = sorted((role for role in copies if role.startswith(TRAFFIC)), key=lambda role: _FIRST.get(role, 9))
    traffic = [(copies[role], _traffic(copies[role], ground, scale, subject)) for role in roles]
    found = [
        _section(tr("Traffic"), _without_repeats(traffic)),
        *of_their_own,
        _section(tr("Other layers"), plain),
        _section(tr("Chart"), _chart(copies, ground, scale, subject)),
    ]
    return [section for section in found if section.layers]


def _section(title: str, layers: Iterable[tuple[QgsMapLayer, list[LegendEntry] | None]]) -> LegendSection:
    return LegendSection(title, [(layer, entries) for layer, entries in layers if entries != []])


def _is_speck(shape: QgsGeometry, scale: float) -> bool:
    """Whether a line or an area is too small to be made out. A point has its symbol's size."""
    dimension = shape.constGet().dimension()
    if not dimension:
        return False
    east_m, north_m = metres_per_degree(shape.boundingBox().center().y())
    degrees = shape.length() if dimension == 1 else math.sqrt(shape.area())
    return bool(degrees * math.sqrt(east_m * north_m) * 1000 / scale < _LEAST_MM)


def _traffic(layer: QgsVectorLayer, ground: BaseGeometry, scale: float, subject: Subject) -> list[LegendEntry]:
    seen = list(seen_features(layer, ground, scale))
    keys = {key for _, keys in seen for key in keys}
    beyond_specks = {key for feature, keys in seen if not _is_speck(feature.geometry(), scale) for key in keys}
    renderer = layer.renderer()
    codes = {category.value() for category in renderer.categories()} if renderer.type() == "categorizedSymbol" else ()
    entries, parents, items = [], [""], renderer.legendSymbolItems()
    for index, item in enumerate(items):
        parents[item.level() + 1 :] = [layer.name() if item.label() in ("", *codes) else item.label()]
        if not (item.ruleKey() in keys and item.symbol()):
            continue
        alike = (other.symbol() for other in (item, *items) if other.label() == item.label() and other.symbol())
        sample = next(filter(None, map(swatch, alike)), None)
        if sample and (sample.type() != sample.SymbolType.Line or item.ruleKey() in beyond_specks):
            entries.append(LegendEntry(index, _traffic_words(parents[-2], parents[-1], subject), sample))
    if "crowded" in layer.fields().names() and any(vessel["crowded"] for vessel, _ in seen):
        small = swatch(marker(Brushes(subject.display.palette).drawing("vessels/octagon:paint=TARGET")))
        spare = next(index for index, item in enumerate(items) if not item.symbol())
        if small:
            small.setSize(small.size() * CROWDED_SIZE)
        entries.append(LegendEntry(spare, tr("Small symbol: lying still"), small))
    return entries


def _traffic_words(parent: str, words: str, subject: Subject) -> str:
    """The titles of a rule and its parent, which suit the Layers panel, as one phrase for a reader."""
    if (parent, words) == (tr("With heading"), tr("Own ship")):  # her outline, drawn once more
        parent = tr("True outline")
    if subject.snapshot and subject.snapshot.own and words.startswith(tr("Own ship")):
        words = wording.title(subject.snapshot.own.vessel) + words.removeprefix(tr("Own ship"))
    words = {
        tr("Course and speed"): tr("Way in the next {seconds:g} s").format(seconds=subject.display.vector_s),
        tr("Trails"): tr("Track of the last {minutes:g} min").format(minutes=TRAIL_S / 60),
        tr("Antenna"): tr("Place of the AIS antenna"),
        tr("Selected"): tr("Highlighted vessel"),
        tr("Dangerous"): tr("Risk of collision"),
        tr("Lost"): tr("No longer received"),
        tr("Meeting"): tr("Meeting, after the time under the vessel's name"),
    }.get(words, words)
    form = {
        tr("Without heading"): tr("{vessel}, heading unknown"),
        tr("Too small for an outline"): tr("{vessel}, pointing ahead"),
        tr("True outline"): tr("{vessel}, to scale"),
    }.get(parent, "{vessel}")
    return form.format(vessel=words)


def _chart(
    copies: Mapping[str, QgsVectorLayer], ground: BaseGeometry, scale: float, subject: Subject
) -> list[_LayerEntries]:
    """The entries of the marks, the lines and the areas. The depths come first, and the rest by their words."""
    found: dict[str, list[_LayerEntries]] = {"points": [], "lines": [], "areas": []}
    drawn: dict[str, set[str]] = defaultdict(set)  # the classes of each table
    said: set[str] = set()
    for table in ("areas", "points", "lines"):
        layer = copies.get(
            f"{CHART}/{table}" if scale < overview_scale(subject.display) else f"{CHART}/overview_{table}"
        )
        if layer is None:
            continue
        classes_by_key = defaultdict(set)
        for feature, keys in seen_features(layer, ground, scale):
            drawn[table].add(feature["acronym"])
            for key in () if _is_speck(feature.geometry(), scale) else keys:
                classes_by_key[key].add(feature["acronym"])
        categories = layer.renderer().categories()
        entries, ranks = [], {}
        for index, item in enumerate(layer.renderer().legendSymbolItems()):
            style, classes = categories[index].value(), classes_by_key[item.ruleKey()]
            if table == "lines" and style.startswith("solid") and not style.endswith("DEPSC"):
                # Neither the plain outline of an area nor the hairline that leads to a mark needs an entry.
                classes = classes - drawn["areas"] - (drawn["points"] if style.startswith("solid 0.1") else set())
            if classes and style not in UNLISTED and (sample := swatch(item.symbol())):
                words = style_words(style, classes, subject.display)
                if table == "lines" and words in said:
                    words = tr("{object}: its extent").format(object=words)
                entries.append(LegendEntry(index, words, sample))
                ranks[index] = DEPTH_FILLS.index(style) if style in DEPTH_FILLS else len(DEPTH_FILLS)
        entries.sort(key=lambda entry: (ranks[entry.number], entry.words))
        if table == "points":
            said = {entry.words for entry in entries}
        if table == "lines" and _shows_clearance(copies.get(f"{CHART}/texts"), ground, scale, subject.display):
            spare = len(categories) - 1  # for unknown styles, of which a copy has none
            entries.append(LegendEntry(spare, tr("Vertical clearance"), letters("clr")))
        found[table] = _without_repeats([(layer, entries)])
    layers = [layer for of_table in found.values() for layer in of_table]
    if (cells := copies.get(f"{CHART}/cells")) and _shows_hatching(subject, ground, scale):
        layers.append((cells, [LegendEntry(0, tr("No chart data"), no_data(subject.display))]))
    return layers


def _shows_clearance(texts: QgsVectorLayer | None, ground: BaseGeometry, scale: float, display: Display) -> bool:
    if texts is None or not texts.isInScaleRange(scale):
        return False
    written = in_scale_of(display).replace("@map_scale", str(scale))
    outline = QgsGeometry.fromWkt(ground.wkt)
    return any(text.geometry().intersects(outline) for text in texts.getFeatures(f"style = 'clearance' AND {written}"))


def _shows_hatching(subject: Subject, ground: BaseGeometry, scale: float) -> bool:
    if subject.basemap.others or (subject.basemap.has_world and scale >= GONE_SCALE):
        return False
    near = [cell for cell in subject.cells() if box(*cell.bbox).intersects(ground)]
    charted = unary_union([wkb.loads(wkb_of(cell.coverage)).buffer(0) for cell in near])
    return bool(ground.difference(charted).area > ground.area / 500)


def _users(layer: QgsMapLayer, ground: BaseGeometry, scale: float, *, may_count: bool) -> list[LegendEntry] | None:
    """The entries of one of the user's own layers, or None for its whole legend."""
    renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
    if renderer is None or renderer.type() not in (*_BY_KIND, "graduatedSymbol", "singleSymbol"):
        bounds = bounds_of(layer)
        return None if bounds and box(*bounds).intersects(ground) else []
    seen = [keys for _, keys in islice(seen_features(layer, ground, scale), _MOST_LOOKED_AT)]
    if not seen:
        return []
    if renderer.type() == "singleSymbol":  # with its captions, an atlas would write its own fields there
        return [LegendEntry(0, layer.name(), swatch(renderer.symbol()) if has_captions(renderer.symbol()) else None)]
    counts = Counter(key for keys in seen for key in keys)
    is_partial = len(seen) == _MOST_LOOKED_AT
    is_ramp = renderer.type() not in _BY_KIND  # with classes left out it could not be read
    has_events = periods_of(layer) and {"mmsi", "mmsi_a"} & set(layer.fields().names())
    is_counted = may_count and has_events and not is_partial
    entries = []
    for index, item in enumerate(renderer.legendSymbolItems()):
        if item.symbol() and (is_partial or is_ramp or counts[item.ruleKey()]):
            words = f"{item.label()}\N{NO-BREAK SPACE}({counts[item.ruleKey()]})" if is_counted else item.label()
            entries.append(LegendEntry(index, words, solid(item.symbol()) if periods_of(layer) else None))
    return entries


def _without_repeats(layers: list[_LayerEntries]) -> list[_LayerEntries]:
    """Keeps only the first of the entries that have the same words."""
    firsts: dict[str, LegendEntry] = {}
    return [
        (layer, [entry for entry in entries if firsts.setdefault(entry.words, entry) is entry])
        for layer, entries in layers
    ]
