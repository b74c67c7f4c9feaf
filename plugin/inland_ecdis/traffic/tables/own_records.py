"""The keys of `picture --json` that only the own ship has."""

from __future__ import annotations

from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.rounding import Record, rounded


def own_record(snapshot: Snapshot) -> Record:
    return {"depth_below_keel_m": rounded(snapshot.own_status.depth_below_keel_m, 2)}
