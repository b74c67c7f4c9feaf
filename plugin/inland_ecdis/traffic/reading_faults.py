"""Adds to a snapshot what went wrong before its reports reached the picture."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from inland_ecdis.ais.unreadable import cures
from inland_ecdis.base.doubts import Doubt, Doubts
from inland_ecdis.traffic.snapshot import Snapshot


def add_reading_faults(snapshot: Snapshot, doubts: Iterable[Doubt], skipped: Mapping[str, int]) -> None:
    """Call it before the snapshot is handed on. Several feeds may have the same doubt."""
    merged = Doubts()
    for doubt in sorted((*snapshot.doubts, *doubts), key=lambda doubt: doubt.last or 0.0):
        merged.count(doubt.reason, doubt.last, doubt.mmsi, doubt.times)
    snapshot.doubts = merged.listed()
    snapshot.not_shown = {**snapshot.not_shown, **cures(skipped)}
    snapshot.skipped = dict(skipped)
