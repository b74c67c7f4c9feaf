"""Alarms for what the ship does not fit under, through or over."""

from __future__ import annotations

from collections.abc import Iterator

from inland_ecdis.traffic.alarms.alarm import Cause
from inland_ecdis.traffic.snapshot import Snapshot


class FitAlarms:
    """Follows the way ahead from one snapshot to the next."""

    def causes(self, snapshot: Snapshot) -> Iterator[Cause]:
        yield from ()
