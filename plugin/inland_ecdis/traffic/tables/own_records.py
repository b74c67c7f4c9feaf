"""The keys of `picture --json` that only the own ship has."""

from __future__ import annotations

from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.rounding import Record, rounded


def own_record(snapshot: Snapshot) -> Record:
    status = snapshot.own_status
    position, heading, depth = status.position_from, status.heading_from, status.depth
    doubts = (*(snapshot.reference.doubts if snapshot.reference else ()), *status.problems)
    return {
        "doubts": [reason.code for reason in dict.fromkeys(doubts)],
        "position_from": position and position.kind,
        "position_device": (position and position.name) or None,
        "position_why": status.position_why,
        "motion_derived": status.motion_derived,
        "heading_from": heading and heading.kind,
        "suggested_mmsi": status.suggested_mmsi,
        "depth_below_keel_m": rounded(status.depth_below_keel_m, 2),
        "depth_sounded_m": depth and rounded(depth.sounded_m, 2),
        "depth_basis": depth and depth.basis,
    }
