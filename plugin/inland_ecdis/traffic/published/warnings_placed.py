"""The published warnings, on the stretches that they cover."""

from __future__ import annotations

from collections.abc import Sequence

from inland_ecdis.traffic.published.warnings import PublishedWarning
from inland_ecdis.traffic.shore.fairway import Weather
from inland_ecdis.traffic.surroundings import Surroundings


class PlacedWarnings:
    def __init__(self, warnings: Sequence[PublishedWarning], surroundings: Surroundings) -> None:
        self.notes: list[str] = []
        self._warnings = warnings

    def warnings(self, heard: list[Weather], now: float | None) -> list[Weather]:
        return heard
