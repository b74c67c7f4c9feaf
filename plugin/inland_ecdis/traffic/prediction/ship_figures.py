"""The figures that decide whether the reference fits: its size, its draughts and the water level."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.shore.water_level import level_offset, tied_gauge
from inland_ecdis.traffic.vessels.hull import HullExtent, extent_m
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Vessel

_UNKNOWN_BEAM_M = 6.0  # the water that is searched for a vessel of unknown size


class ShipFigures(NamedTuple):
    """What every verdict on the way ahead rests on. None is unknown."""

    air_draught_m: float | None = None
    draught_m: float | None = None
    level_m: float = 0.0  # of the water, above the level that the depths refer to
    beam_m: float | None = None
    length_m: float | None = None
    is_rounded: bool = False  # beam and length are known only in whole metres, rounded up
    hull: HullExtent = HullExtent(0.0, 0.0, _UNKNOWN_BEAM_M / 2, _UNKNOWN_BEAM_M / 2)
    settings: FitSettings = FitSettings()
    above_high_m: float | None = None  # the water above the highest navigable level, if the tied gauge gives that

    @classmethod
    def of(cls, ship: Vessel | None, settings: FitSettings, gauges: Iterable[Gauge], *, is_own: bool) -> ShipFigures:
        """Of a reported and an entered draught the greater counts. What is entered is of the own ship only."""
        reported = ship.particulars if ship else Particulars()
        entered = settings if is_own else FitSettings()
        by_gauge_m = above_high_m = None
        if settings.gauge and (gauge := tied_gauge(gauges, settings.gauge)):
            by_gauge_m = level_offset([gauge], settings.gauge).offset_m
            high_water_m = gauge.sheet.high_water_m if gauge.sheet else None
            if by_gauge_m is not None and gauge.level_m is not None and high_water_m is not None:
                above_high_m = max(round(gauge.level_m - high_water_m, 2), 0.0)
        half_beam_m = (reported.beam_m or _UNKNOWN_BEAM_M) / 2
        return cls(
            settings.air_draught_m or max(reported.air_draught_m or 0, entered.entered_air_draught_m or 0) or None,
            settings.draught_m or max(reported.draught_m or 0, entered.entered_draught_m or 0) or None,
            settings.water_level_m if by_gauge_m is None else by_gauge_m,
            reported.beam_m,
            reported.length_m,
            reported.beam_m != reported.inland_beam_m,
            # Where the antenna's place is not known, the whole length may lie ahead of it.
            extent_m(reported) or HullExtent(reported.length_m or 0.0, 0.0, half_beam_m, half_beam_m),
            settings,
            above_high_m,
        )
