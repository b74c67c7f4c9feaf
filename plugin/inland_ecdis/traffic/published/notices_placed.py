"""The notices, on their locks, bridges and stretches."""

from __future__ import annotations

from collections.abc import Sequence

from inland_ecdis.traffic.published.notices import Notice
from inland_ecdis.traffic.surroundings import Surroundings

ShownNotice = Notice


class PlacedNotices:
    def __init__(self, notices: Sequence[Notice], surroundings: Surroundings) -> None:
        self._notices = notices

    def at(self, now: float | None) -> Sequence[ShownNotice]:
        return self._notices
