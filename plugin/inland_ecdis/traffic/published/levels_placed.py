"""The published levels and clearances, joined with those from AIS."""

from __future__ import annotations

from collections.abc import Sequence

from inland_ecdis.traffic.published.levels import PublishedClearance, PublishedLevel
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.surroundings import Surroundings


class PlacedLevels:
    def __init__(
        self,
        levels: Sequence[PublishedLevel],
        clearances: Sequence[PublishedClearance],
        surroundings: Surroundings,
        before: PlacedLevels | None = None,
    ) -> None:
        self._levels, self._clearances = levels, clearances

    def gauges(self, heard: list[Gauge], now: float | None) -> list[Gauge]:
        return heard

    def bridges(self, heard: list[Bridge], now: float | None) -> list[Bridge]:
        return heard
