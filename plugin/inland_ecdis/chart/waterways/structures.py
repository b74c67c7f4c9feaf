"""Where each lock, and all that crosses over the water, lies along an axis and across it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.earth_centred import to_lon_lat, to_points, true_deg
from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.chart.geometry import in_metres, parts_of
from inland_ecdis.chart.part_names import contradicts, part_name
from inland_ecdis.chart.waterways.axis import Axis
from inland_ecdis.chart.waterways.charted import Abreast, Charted, abreast
from inland_ecdis.chart.waterways.structure_parts import BRIDGE, LOCK, ONE_LOCK_M, TUNNEL, Chamber, Span

__all__ = ["BRIDGE", "GAUGE", "LOCK", "SIGNAL", "Extent", "Landmark", "Placed", "placed_lock", "placed_overhead"]

SIGNAL, GAUGE = "signal", "gauge"
_THROUGH_M = 30.0  # the axis may run along the wall between two chambers, or beside a point that stands for a bridge
_LOCK_CUT_M = 300.0  # or over the weir
_ALONG = math.cos(math.radians(30))
_SPAN_OFF_M = 150.0
_ACROSS_M = 300.0  # how far to each side a span is followed
_LONGEST_BESIDE_M = 200.0  # what runs beside the axis for longer, such as a power line, is on the bank
_THINNEST_M = 3.0  # a span that is narrower is a symbol for all of the water
# Parts over the bank have no clearance, and are often drawn a little into the fairway.
_IN_FAIRWAY, _BLANK_IN_FAIRWAY = 0.1, 0.5  # the share of a span with a clearance, and of one without

Part = TypeVar("Part", Chamber, Span)


class Extent(NamedTuple):
    """Where a part lies on one piece of the axis."""

    piece: int
    from_m: float  # on the scale
    to_m: float
    left_m: float  # both count to the right of the axis, looking up the scale
    right_m: float


@dataclass(frozen=True, eq=False)
class Placed(Generic[Part]):
    """A chamber or a span, with its place along the axis."""

    part: Part
    extents: tuple[Extent, ...]
    name: str | None  # as one of several
    whole_name: str | None  # where it is the only way through
    lon: float
    lat: float
    is_for_traffic: bool = True  # it lies over the axis, the fairway or a chamber


@dataclass(frozen=True, eq=False)
class Landmark:
    """A lock, a bridge or something else over the water, a signal or a gauge."""

    kind: str
    name: str | None
    isrs: str | None
    lon: float
    lat: float
    stretches: tuple[tuple[float, float], ...]  # of the scale; none if it lies only beside the fairway
    chambers: tuple[Placed[Chamber], ...] = ()
    spans: tuple[Placed[Span], ...] = ()
    post: Charted | None = None  # the signal or the gauge

    @cached_property
    def ends_m(self) -> dict[int, tuple[float, float]]:
        """On each piece of the axis, where its first span begins and its last ends."""
        ends_m: dict[int, tuple[float, float]] = {}
        for piece, from_m, to_m, _, _ in (extent for span in self.spans for extent in span.extents):
            low_m, high_m = ends_m.get(piece, (from_m, to_m))
            ends_m[piece] = min(low_m, from_m), max(high_m, to_m)
        return ends_m


def placed_lock(axis: Axis, chambers: Sequence[Chamber]) -> Landmark:
    """The lock takes its name and its place from the chamber that the axis leads through."""
    usable = [
        (stretch, chamber, basin)
        for chamber in chambers
        for basin in chamber.basins
        for stretch in _on_pieces(axis, basin, _LOCK_CUT_M)
        if stretch.off_m == 0 or _lies_along(axis, stretch, chamber)
    ]
    usable.sort(key=lambda found: found[0].off_m)
    nearest_m = min((stretch.off_m for stretch, chamber, _ in usable if _lies_along(axis, stretch, chamber)), default=0)
    stretches = _joined([stretch for stretch, _, _ in usable if stretch.off_m <= nearest_m + _THROUGH_M])
    ordered = [chamber for _, chamber, _ in usable] + list(chambers)
    basins = [basin for chamber in ordered for basin in chamber.basins]
    name = _first([chamber.group.name for chamber in ordered] + [basin.name for basin in basins])
    isrs = _first([chamber.group.isrs for chamber in ordered] + [basin.isrs for basin in basins])
    placed = []
    for chamber in chambers:
        extents = tuple(_extent(axis, basin, stretch) for stretch, owner, basin in usable if owner is chamber)
        whole = chamber.group.name or name
        own_name = part_name(whole, _first([basin.name for basin in chamber.basins]))
        if extents:
            placed.append(Placed(chamber, extents, own_name, whole, *chamber.thing.place))
    return Landmark(LOCK, name, isrs, *basins[0].place, stretches, chambers=tuple(placed))


def placed_overhead(axis: Axis, kind: str, spans: Sequence[Span], lock_names: set[str | None]) -> Landmark | None:
    """None if no part of it is near the axis."""
    found = []
    stretches: list[Abreast] = []
    for span in spans:
        beside = _on_pieces(axis, span.thing, _SPAN_OFF_M)
        off_m = min((stretch.off_m for stretch in beside), default=0.0)
        extents = [_extent(axis, span.thing, stretch) for stretch in beside]
        if not beside or (kind == TUNNEL and not _is_for_vessels(span, extents)):
            continue
        is_for_traffic = off_m == 0 or _is_over_fairway(span)
        if not span.chambers and (is_for_traffic or off_m <= _THROUGH_M) and _is_symbol(span, kind, extents):
            is_for_traffic = True
            extents = [extent._replace(left_m=-_ACROSS_M, right_m=_ACROSS_M) for extent in extents]
        if is_for_traffic:
            stretches += [stretch for stretch in beside if stretch.off_m == off_m]
        elif max(extent.to_m - extent.from_m for extent in extents) > _LONGEST_BESIDE_M:
            continue
        found.append((span, tuple(extents), is_for_traffic))
    if not found:
        return None
    found.sort(key=lambda entry: not entry[2])
    ordered = [span for span, _, _ in found] + list(spans)
    name = _overhead_name(ordered, lock_names)
    placed = []
    for span, span_extents, is_for_traffic in found:
        whole = _overhead_name([span, *ordered], lock_names)
        own_name = part_name(whole, span.thing.name)
        place = _place_of(axis, span, span_extents[0])
        placed.append(Placed(span, span_extents, own_name, whole, *place, is_for_traffic))
    isrs = _first([each.part.thing.isrs for each in placed if each.is_for_traffic])
    return Landmark(kind, name, isrs, placed[0].lon, placed[0].lat, _joined(stretches), spans=tuple(placed))


def _overhead_name(spans: Sequence[Span], lock_names: set[str | None]) -> str | None:
    """A bridge that is grouped with a lock, or with some other place, takes that name only if it has none itself."""
    own = [span.thing.name for span in spans]
    groups = [span.group.name for span in spans]
    return _first([name for name in groups if name not in lock_names and not contradicts(name, own)] + own + groups)


def _is_over_fairway(span: Span) -> bool:
    least_share = _BLANK_IN_FAIRWAY if span.clearance_m is None else _IN_FAIRWAY
    return bool(span.chambers) or (span.in_fairway or 0.0) >= least_share


def _is_symbol(span: Span, kind: str, extents: Sequence[Extent]) -> bool:
    """Whether a span is drawn without its width: as a point, or as a tunnel's centre line."""
    shape = span.thing.shape
    is_thin = all(extent.right_m - extent.left_m < _THINNEST_M for extent in extents)
    return not shape.area and (kind == TUNNEL or not shape.length or (is_thin and kind == BRIDGE))


def _is_for_vessels(tunnel: Span, extents: Sequence[Extent]) -> bool:
    """A tunnel that crosses the waterway carries a road under it, unless it has a clearance and is not buried."""
    runs_along = any(extent.to_m - extent.from_m > extent.right_m - extent.left_m for extent in extents)
    return runs_along or (tunnel.clearance_m is not None and not tunnel.thing.number("BURDEP"))


def _place_of(axis: Axis, span: Span, extent: Extent) -> tuple[float, float]:
    """The middle of a span, but for a long line the place where it crosses."""
    lon, lat = span.thing.place
    crossing = to_lon_lat(axis.point_at(extent.from_m))
    return crossing if LocalPlane(lon, lat).distance_m(*crossing) > _ACROSS_M else (lon, lat)


def _on_pieces(axis: Axis, thing: Charted, within_m: float) -> list[Abreast]:
    """The stretches abreast of an object, without the mere ends of pieces that stop short of it."""
    beside = list(abreast(axis, thing, within_m))
    ends_m = [end.at_m for stretch in beside for end in axis.ends_of[axis.piece_at(stretch.from_m)]]
    proper = [
        stretch
        for stretch in beside
        if stretch.off_m == 0 or all(max(end_m - stretch.from_m, stretch.to_m - end_m) > 0.01 for end_m in ends_m)
    ]
    return proper or beside


def _extent(axis: Axis, thing: Charted, stretch: Abreast) -> Extent:
    plane = LocalPlane(*to_lon_lat(axis.point_at((stretch.from_m + stretch.to_m) / 2)))
    reach_m = _ACROSS_M + stretch.off_m + (stretch.to_m - stretch.from_m) / 2
    whole = in_metres(thing.shape, plane)
    near = whole.intersection(Point(0, 0).buffer(reach_m, 4))
    piece = axis.piece_at(stretch.from_m)
    samples_m = np.linspace(axis.on_piece(stretch.from_m, -reach_m), axis.on_piece(stretch.to_m, reach_m), 200)
    samples = axis.points_at(samples_m)
    rights_m = []
    for corner in _corners(whole if near.is_empty else near):
        point = to_points(*plane.to_lon_lat(*corner[:2]))
        rights_m.append(axis.right_of_m(point, float(samples_m[np.linalg.norm(samples - point, axis=1).argmin()])))
    return Extent(piece, stretch.from_m, stretch.to_m, min(rights_m), max(rights_m))


def _corners(shape: BaseGeometry) -> Iterator[tuple[float, ...]]:
    outlines = [polygon.exterior for polygon in parts_of(shape, "Polygon")]
    for part in outlines + parts_of(shape, "LineString") + parts_of(shape, "Point"):
        yield from part.coords


def _lies_along(axis: Axis, stretch: Abreast, chamber: Chamber) -> bool:
    """Whether a chamber lies along the axis. One that lies across it leads into another waterway."""
    if not chamber.thing.shape.area or stretch.to_m == stretch.from_m:
        return False
    east, north = chamber.centre_line.coords[1]
    axis_deg = true_deg(axis.direction_at((stretch.from_m + stretch.to_m) / 2), chamber.plane.lon, chamber.plane.lat)
    return abs(math.cos(math.atan2(east, north) - math.radians(axis_deg))) >= _ALONG


def _first(values: Sequence[str | None]) -> str | None:
    return next(filter(None, values), None)


def _joined(found: Sequence[Abreast]) -> tuple[tuple[float, float], ...]:
    """Make one stretch of those that follow each other closely."""
    joined: list[tuple[float, float]] = []
    for from_m, to_m, _ in sorted(found):
        if joined and from_m <= joined[-1][1] + ONE_LOCK_M:
            joined[-1] = joined[-1][0], max(to_m, joined[-1][1])
        else:
            joined.append((from_m, to_m))
    return tuple(joined)
