"""The water-level correction, which the user may tie to a gauge."""

from __future__ import annotations

import math

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.shore.water_level import level_offset
from inland_ecdis.traffic.snapshot import Snapshot

_STEP_M = 0.05  # each change restyles the chart


def gauge_choices(snapshot: Snapshot) -> dict[str, str]:
    """The values that `LEVEL_GAUGE` can take, with their words. Each reference of a gauge is a choice of its own."""
    choices = {}
    for gauge in snapshot.gauges:
        value = gauge.key + ("" if gauge.reference_code is None else f"/{gauge.reference_code}")
        choices[value] = f"{wording.gauge_title(gauge)}: {wording.gauge_line(gauge)}"
    return choices


class GaugeCorrection:
    """The correction by the gauge of the settings. `offset_m` is None without a gauge, or a usable level from it."""

    def __init__(self) -> None:
        self.offset_m: float | None = None
        self.source = ""  # the gauge's name, while the correction follows it
        self.caution = ""
        self._tie: GaugeTie | None = None
        self.apply_settings()

    def apply_settings(self) -> None:
        self._tie = settings.gauge_tie()

    def follow(self, snapshot: Snapshot) -> bool:
        """Works the correction out, and returns whether it has changed."""
        before = self.offset_m
        self.offset_m = None
        self.source = self.caution = ""
        if tie := self._tie:
            found = level_offset(snapshot.gauges, tie)
            if found.offset_m is not None:
                # Rounded down, so that a depth is never drawn greater than it is. The way ahead uses the exact level.
                self.offset_m = round(math.floor(found.offset_m / _STEP_M + 1e-6) * _STEP_M, 2)
                self.source = next(wording.gauge_title(gauge) for gauge in snapshot.gauges if gauge.key == tie.key)
            else:
                self.caution = tr("No usable level from your gauge: depths use your fixed water level")
        return self.offset_m != before
