"""The way ahead as plain named values, for `picture --json`."""

from __future__ import annotations

from collections.abc import Callable

from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.chart.measures import rounded_down
from inland_ecdis.traffic.prediction.clearances import CHARTED
from inland_ecdis.traffic.prediction.notice_verdicts import BARRED
from inland_ecdis.traffic.prediction.notices_ahead import NoticeAhead
from inland_ecdis.traffic.prediction.openings import Opening
from inland_ecdis.traffic.prediction.shoals import Shoal
from inland_ecdis.traffic.prediction.way_ahead import Ahead, WayAhead
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.notice_records import notice_ahead_record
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
_OF_THE_LEAST = ("depth_m", "distance_m", "bow_distance_m", "bow_in_s", "lon", "lat", "kind", "name", "at_most")


def _ahead_record(entry: Ahead) -> Record:
    record: Record = {
        "kind": entry.kind,
        "name": entry.name,
        "isrs": entry.isrs,
        "distance_m": rounded(entry.distance_m),
        "in_s": rounded(entry.in_s),
        "bow_distance_m": rounded(entry.bow_distance_m),
        "bow_in_s": rounded(entry.bow_in_s),
        "lon": round(entry.lon, 7),
        "lat": round(entry.lat, 7),
        "river_km": rounded(entry.river_km, 2),
        "past_junction": entry.past_junction,
    }
    if choice := entry.choice:
        record.update(_sizes_and_fit(choice.taken))
        taken = choice.named or choice.taken
        if not choice.is_whole:
            record.update(clearance_m=None, clearance_from=None)
        record.update(
            side=choice.side,
            instead=_opening_record(choice.instead) if choice.instead else None,
            openings=[{**_opening_record(opening), "taken": opening == taken} for opening in choice.openings],
        )
    record["live"] = _LIVE_RECORDS[type(entry.live)](entry.live) if entry.live else None
    return record


def _entry_records(snapshot: Snapshot, way: WayAhead) -> list[Record]:
    """A notice is an entry of its own, after its lock or bridge, which says whether it is barred to her."""
    found = []
    for entry in way.entries:
        items = [item for item in snapshot.notices_ahead if item.entry is entry]
        noticed = {"notices": [item.notice.id for item in items], "barred": any(item.state == BARRED for item in items)}
        found.append((entry.distance_m, {**_ahead_record(entry), **(noticed if items else {})}))
    found += [(item.distance_m, _notice_entry(item, snapshot, way)) for item in snapshot.notices_ahead]
    return [record for _, record in sorted(found, key=lambda pair: pair[0])]


def _notice_entry(item: NoticeAhead, snapshot: Snapshot, way: WayAhead) -> Record:
    place, speed_kn = item.shown.place, snapshot.own.fix.sog_kn if snapshot.own else None
    in_s = item.distance_m / (speed_kn * KNOT_MS) if speed_kn and item.bow_in_s is not None else None
    km = snapshot.waterways.place_at(way.way.place_at(item.distance_m))[2] if snapshot.waterways else None
    when = item.distance_m, in_s, item.bow_distance_m, item.bow_in_s
    entry = Ahead("notice", place.name, *when, item.lon, item.lat, km, way.ship, past_junction=item.past_junction)
    return {**_ahead_record(entry._replace(isrs=next(iter(place.isrs), None))), **notice_ahead_record(item)}


def _opening_record(opening: Opening) -> Record:
    across = {"port_m": rounded(opening.port_m), "starboard_m": rounded(opening.starboard_m)}
    return {"name": opening.name, "isrs": opening.isrs, **across, **_sizes_and_fit(opening)}


def _sizes_and_fit(opening: Opening) -> Record:
    limit, margin = opening.verdict
    record: Record = {"fit": margin.state, "margin_m": margin.metres, "limit": limit, "width_m": opening.width_m}
    clearance = opening.clearance
    if clearance is None:
        built_length_m, built_width_m = opening.built_m or (None, None)
        return {
            **record,
            "length_m": opening.length_m,
            "built_length_m": built_length_m,
            "built_width_m": built_width_m,
        }
    other_level = clearance.other_level if clearance.source == CHARTED else None
    return {
        "clearance_m": clearance.metres,
        "clearance_from": clearance.source,
        "opens": clearance.opens,
        "other_level": {other_level.level.attribute: other_level.level.code} if other_level else None,
        **record,
    }


def _shoal_record(shoal: Shoal) -> Record:
    return {
        "depth_m": None if shoal.bottom.depth_m is None else rounded_down(shoal.bottom.depth_m),
        "distance_m": rounded(shoal.distance_m, 2),
        "bow_distance_m": rounded(shoal.bow_distance_m),
        "bow_in_s": rounded(shoal.bow_in_s),
        "lon": round(shoal.lon, 7),
        "lat": round(shoal.lat, 7),
        "kind": shoal.bottom.kind,
        "name": shoal.bottom.name,
        "at_most": shoal.bottom.is_at_most,
        "fit": shoal.margin.state,
        "margin_m": shoal.margin.metres,
    }


def way_ahead_record(snapshot: Snapshot) -> Record | None:
    way = snapshot.way_ahead
    if way is None:
        return None
    depth = way.depth
    return {
        "length_m": rounded(way.length_m),
        "offset_m": rounded(way.offset_m),
        "air_draught_m": way.ship.air_draught_m,
        "draught_m": way.ship.draught_m,
        "water_level_m": way.ship.level_m,
        "entries": _entry_records(snapshot, way),
        "least_depth": {
            **(_shoal_record(depth.least) if depth.least else dict.fromkeys(_OF_THE_LEAST)),
            "unknown_m": rounded(depth.unknown_m, 2),
            "length_m": rounded(depth.length_m, 2),
            "fit": depth.margin.state,
            "margin_m": depth.margin.metres,
        },
        "shoals": [{**_shoal_record(shoal), "length_m": rounded(shoal.length_m)} for shoal in depth.shoals],
    }
