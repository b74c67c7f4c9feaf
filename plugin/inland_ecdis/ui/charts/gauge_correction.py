"""The water-level correction, which the user may tie to a gauge."""

from __future__ import annotations

import math

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.nearest_gauge import Pound, with_reference
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.shore.water_level import level_offset, tied_gauge
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST

_STEP_M = 0.05  # each change restyles the chart
_SEARCH_EVERY_S = 5.0
_MOST_PUBLISHED_CHOICES = 30


def gauge_choices(snapshot: Snapshot) -> dict[str, str]:
    """The values that `LEVEL_GAUGE` can take, with their words. Each scale of a gauge is a choice of its own."""
    choices = {}
    tied_key = settings.LEVEL_GAUGE.get()
    for rank, gauge in enumerate(wording.nearest_first(snapshot, snapshot.gauges)):
        for reading in gauge.by_each_source:
            if reading.sheet is None or rank < _MOST_PUBLISHED_CHOICES or reading.key == tied_key:
                value = reading.key + ("" if reading.reference_code is None else f"/{reading.reference_code}")
                choices[value] = f"{wording.gauge_title(gauge)}: {wording.gauge_line(reading)}"
    return choices


class GaugeFinder:
    """Keeps the nearest gauge that can correct the depths, and whether the tied one measures other water."""

    def __init__(self) -> None:
        self.nearest: Gauge | None = None
        self.is_tie_elsewhere = False
        self._case: object = None

    def follow(self, snapshot: Snapshot, tie: GaugeTie | None) -> None:
        own = snapshot.own if snapshot.own and snapshot.own.state != LOST else None
        when = (snapshot.time or 0.0) // _SEARCH_EVERY_S
        case = when, len(snapshot.gauges), own and own.vessel.key, id(snapshot.waterways), tie
        if case == self._case:
            return
        self._case, self.nearest, self.is_tie_elsewhere = case, None, False
        if own and snapshot.gauges and snapshot.waterways and snapshot.landmarks:
            pound = Pound(snapshot.waterways, snapshot.landmarks, (own.fix.lon, own.fix.lat))
            tied = tied_gauge(snapshot.gauges, tie) if tie else None
            self.nearest, self.is_tie_elsewhere = pound.nearest(snapshot.gauges), bool(tied and pound.excludes(tied))
        elif not snapshot.own:  # nothing is nearest, but the charts may have only one
            usable = filter(None, map(with_reference, snapshot.gauges))
            charted = [gauge for gauge in usable if gauge.sheet and gauge.sheet.is_by_axis]
            self.nearest = charted[0] if len(charted) == 1 else None


class GaugeCorrection:
    """The correction by the gauge of the settings. `offset_m` is None without a gauge, or a usable level from it."""

    def __init__(self) -> None:
        self.offset_m: float | None = None
        self.source = ""  # the gauge's name, while the correction follows it
        self.caution = ""
        self._tie: GaugeTie | None = None
        self._finder = GaugeFinder()
        self._hinted: set[str] = set()
        self.apply_settings()

    def apply_settings(self) -> None:
        self._tie = settings.gauge_tie()

    def follow(self, snapshot: Snapshot) -> bool:
        """Works the correction out, and returns whether it has changed."""
        before = self.offset_m
        self.offset_m = None
        self.source = self.caution = ""
        self._finder.follow(snapshot, self._tie)
        if tie := self._tie:
            gauge = tied_gauge(snapshot.gauges, tie)
            exact_m = level_offset([gauge], tie).offset_m if gauge else None
            if gauge and exact_m is not None:
                # Rounded down, so that a depth is never drawn greater than it is. The way ahead uses the exact level.
                self.offset_m = round(math.floor(exact_m / _STEP_M + 1e-6) * _STEP_M, 2)
                self.source = wording.gauge_title(gauge)
                if self._finder.is_tie_elsewhere:
                    caution = tr("{gauge} is far away, past a lock or on other water: depths may be wrong")
                    self.caution = caution.format(gauge=self.source)
            elif gauge and gauge.state != LIVE:
                caution = tr("The level of {gauge} is outdated ({age}): depths use your fixed water level")
                self.caution = caution.format(gauge=wording.gauge_title(gauge), age=wording.old(gauge.age_s))
            else:
                self.caution = tr("No usable level from your gauge: depths use your fixed water level")
        return self.offset_m != before

    def take_hint(self) -> str:
        """Says once of each gauge that it is on offer."""
        gauge = self._finder.nearest
        if gauge is None or gauge.key in self._hinted or (self._tie and self._tie.key == gauge.key):
            return ""
        self._hinted.add(gauge.key)
        return tr("Depths can follow {gauge}: see Traffic, Fairway").format(gauge=wording.gauge_title(gauge))
