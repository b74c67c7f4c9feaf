"""Whether the ship fits under a span, between two walls and over the bottom. In doubt the worse figure counts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from inland_ecdis.ais.inland_objects import WORSE_THAN_30_CM
from inland_ecdis.chart.reference_levels import HIGHER, LOWER, Level, OtherLevel
from inland_ecdis.chart.waterways.structure_parts import UsableSize
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.vessels.vessel import LIVE

CHARTED = "charted"
_WORST_FIRST = TOO_LITTLE, TIGHT, MUST_OPEN, UNKNOWN, CLEAR = "too little", "tight", "must open", "unknown", "clear"
_HIGHEST_NAVIGABLE = (Level("verdat", 35), Level("verdat", 37))  # HSW, and the same by the Danube Commission
_ROUNDED_UP_M = 1.0  # what a size in whole metres is usually too great by, at most


class Clearance(NamedTuple):
    """The height under one span."""

    metres: float | None  # closed, if it opens
    source: str | None  # LIVE or CHARTED
    opens: bool = False
    open_m: float | None = None
    other_level: OtherLevel | None = None  # of the charted figures
    report: Bridge | None = None  # the one that counts, or else one that is too old or too vague


class Margin(NamedTuple):
    """Whether the ship fits, and by how much."""

    state: str
    metres: float | None = None  # to spare; negative if it is too little
    is_doubtful: bool = False  # of UNKNOWN: the figures are there, and leave it open

    @property
    def rank(self) -> tuple[int, bool, float]:
        """The worse of two margins has the lower rank."""
        return _WORST_FIRST.index(self.state), not self.is_doubtful, self.metres or 0.0

    @property
    def is_short(self) -> bool:
        """Whether less is left than the user's margin."""
        return self.state in (TOO_LITTLE, TIGHT)


_DOUBTFUL = Margin(UNKNOWN, is_doubtful=True)


def with_reports(charted: Clearance, reports: Sequence[Bridge]) -> Clearance:
    """A span's clearance by the lowest of its reports that counts. Without one the chart's figure stays."""
    counted = [(metres, report) for report in reports if (metres := _counted_m(report)) is not None]
    if counted:
        metres, report = min(counted, key=lambda pair: pair[0])
        return charted._replace(metres=metres, source=LIVE, report=report)
    return charted._replace(report=min(reports, key=lambda report: report.clearance_m or 0)) if reports else charted


def _counted_m(report: Bridge) -> float | None:
    """The clearance that a report vouches for, or None if it is too old or too vague."""
    if report.state != LIVE or report.accuracy_m == WORSE_THAN_30_CM:
        return None
    return report.clearance_m if report.least_clearance_m is None else report.least_clearance_m


def under_span(clearance: Clearance, ship: ShipFigures) -> Margin:
    if not ship.air_draught_m:
        return Margin(UNKNOWN)
    closed = Margin(UNKNOWN)
    if clearance.metres is not None and clearance.source == LIVE:
        closed = _margin(clearance.metres - ship.air_draught_m, ship.settings.height_margin_m)
    elif clearance.metres is not None:
        closed = _under_charted(clearance.metres - ship.air_draught_m, clearance.other_level, ship)
    if closed.state == CLEAR or not clearance.opens:
        return closed
    if clearance.open_m is not None:
        opened = _under_charted(clearance.open_m - ship.air_draught_m, clearance.other_level, ship)
        if opened.is_short:
            return opened
    return closed._replace(state=MUST_OPEN) if closed.is_short else closed


def taken_by_level_m(other_level: OtherLevel | None, ship: ShipFigures) -> float | None:
    """What the water takes from a charted clearance. None if the clearance is from a level that no gauge gives."""
    if other_level is None:
        return max(ship.level_m, 0.0)
    return ship.above_high_m if other_level.level in _HIGHEST_NAVIGABLE else None


def _under_charted(spare_m: float, other_level: OtherLevel | None, ship: ShipFigures) -> Margin:
    """High water takes from a charted clearance. Low water never adds to it, since charts misstate their levels.

    The water level says nothing exact about a clearance from another level. Where it may matter, the fit is unknown.
    """
    wanted_m = ship.settings.height_margin_m
    taken_m = taken_by_level_m(other_level, ship)
    if other_level is None or taken_m is not None:
        return _margin(spare_m - (taken_m or 0.0), wanted_m)
    risen = _margin(spare_m - max(ship.level_m, 0.0), wanted_m)
    as_charted = _margin(spare_m, wanted_m)
    if as_charted.is_short:
        return as_charted
    if other_level.relation == HIGHER:  # the water is less far above that level than above the one of the depths
        return _DOUBTFUL if risen.is_short else as_charted
    return _DOUBTFUL if other_level.relation == LOWER or ship.level_m > 0 else as_charted


def within(size: UsableSize, needed_m: float | None, wanted_m: float, *, is_rounded: bool) -> Margin:
    """The margin in a width or a length. A usable size may be used to the full."""
    if size.metres is None or not needed_m:
        return Margin(UNKNOWN)
    spare_m = round(size.metres - needed_m, 2) + 0.0
    if spare_m >= wanted_m:
        return Margin(CLEAR, spare_m)
    if (is_rounded and spare_m + _ROUNDED_UP_M > wanted_m) or (size.perhaps_m or 0.0) >= needed_m:
        return _DOUBTFUL
    return Margin(TOO_LITTLE if spare_m < 0 else TIGHT, spare_m)


def under_keel(depth_m: float | None, ship: ShipFigures) -> Margin:
    if not ship.draught_m or depth_m is None:
        return Margin(UNKNOWN)
    return _margin(depth_m + ship.level_m - ship.draught_m, ship.settings.depth_margin_m)


def _margin(metres: float, wanted_m: float) -> Margin:
    metres = round(metres, 2) + 0.0  # never -0.0
    if metres <= 0:
        return Margin(TOO_LITTLE, metres)
    return Margin(TIGHT if metres < wanted_m else CLEAR, metres)
