"""What the user has set for judging whether the ship fits."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.traffic.shore.gauge_tie import GaugeTie


class FitSettings(NamedTuple):
    """The ship's draughts, the water level, the margins, and how early a warning comes."""

    draught_m: float | None = None  # this and the next stand in place of what the reference reports
    air_draught_m: float | None = None
    entered_draught_m: float | None = None  # of the own ship: the greater of this and the reported one counts
    entered_air_draught_m: float | None = None
    water_level_m: float = 0.0  # above the chart's reference level, while no gauge gives it
    gauge: GaugeTie | None = None
    height_margin_m: float = 0.3
    width_margin_m: float = 0.1
    depth_margin_m: float = 0.3
    warning_s: float = 300.0  # a warning comes at this time or at this distance, whichever is first
    warning_m: float = 1000.0
