"""The way ahead as plain named values, for `picture --json`."""

from __future__ import annotations

from collections.abc import Callable

from inland_ecdis.traffic.prediction.clearances import under_bridge, under_keel
from inland_ecdis.traffic.prediction.way_ahead import Ahead
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.rounding import Record, rounded
from inland_ecdis.traffic.tables.shore_records import (
    bridge_record,
    gauge_record,
    signal_record,
    warning_record,
)

_LIVE_RECORDS: dict[type, Callable[..., Record]] = {
    Bridge: bridge_record,
    Gauge: gauge_record,
    Signal: signal_record,
    Weather: warning_record,
}


def _ahead_record(entry: Ahead) -> Record:
    record: Record = {
        "kind": entry.kind,
        "name": entry.name,
        "isrs": entry.isrs,
        "distance_m": rounded(entry.distance_m),
        "in_s": rounded(entry.in_s),
        "lon": round(entry.lon, 7),
        "lat": round(entry.lat, 7),
        "river_km": rounded(entry.river_km, 2),
        "past_junction": entry.past_junction,
    }
    if clearance := entry.clearance:
        fit, margin_m = under_bridge(clearance, entry.ship.air_draught_m, entry.ship.level_m)
        record.update(clearance_m=clearance.metres, clearance_from=clearance.source, opens=clearance.opens)
        record.update(fit=fit, margin_m=margin_m)
    record["live"] = _LIVE_RECORDS[type(entry.live)](entry.live) if entry.live else None
    return record


def way_ahead_record(snapshot: Snapshot) -> Record | None:
    way = snapshot.way_ahead
    if way is None:
        return None
    fit, margin_m = under_keel(way.depth, way.ship.draught_m, way.ship.level_m)
    depth = {name: rounded(value, 7 if name in ("lon", "lat") else 2) for name, value in way.depth._asdict().items()}
    return {
        "length_m": rounded(way.length_m),
        "entries": [_ahead_record(entry) for entry in way.entries],
        "least_depth": {**depth, "fit": fit, "margin_m": margin_m},
    }
