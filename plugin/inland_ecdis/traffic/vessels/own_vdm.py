"""The own ship among the targets: an AIS receiver on board hears our transponder like any other."""

from __future__ import annotations

from collections.abc import Iterable

from inland_ecdis.traffic.vessels.own_position import SAME_ANTENNA_M, move_alike, on_one_ship
from inland_ecdis.traffic.vessels.own_ship import SILENT_S
from inland_ecdis.traffic.vessels.own_source import apart_m
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel

_NEAR_DEG = 0.005  # of latitude
_ON_TOP_M = 10.0
_LONG_ENOUGH_S = 60.0


def keeps_to(own: Vessel, vessel: Vessel) -> bool:
    """Whether the vessel's last fix is where we were at its time, and not that of a vessel passing by."""
    if own.fix is None or vessel.fix is None:
        return False
    ours = _fix_at(own, own.fix, vessel.fix.time)
    if not on_one_ship(ours, vessel.fix, vessel.particulars.length_m):
        return False
    is_recent = abs(own.fix.time - vessel.fix.time) <= 2 * SILENT_S
    return not is_recent or apart_m(ours, vessel.fix) <= SAME_ANTENNA_M or move_alike(own.fix, vessel.fix)


def is_off_track(own: Vessel, fix: Fix) -> bool:
    """Whether we have not been at this place in the last minutes."""
    if own.fix is None:
        return False
    trail = (fix._replace(lon=lon, lat=lat) for _, lon, lat in own.trail)
    return not any(on_one_ship(ours, fix, None) for ours in (own.fix, *trail))


def likely_mmsi(own: Vessel, vessels: Iterable[Vessel]) -> int | None:
    """The MMSI of the nearest target that lies on our antenna, or has run with us for a minute."""
    fix = own.fix
    if fix is None:
        return None
    found = [
        (apart_m(fix, vessel.fix), vessel.mmsi)
        for vessel in vessels
        if vessel.fix and abs(vessel.fix.lat - fix.lat) < _NEAR_DEG and _is_likely(own, fix, vessel, vessel.fix)
    ]
    return min(found, key=lambda candidate: candidate[0])[1] if found else None


def _is_likely(own: Vessel, our_fix: Fix, vessel: Vessel, fix: Fix) -> bool:
    if our_fix.time - fix.time > fix.lost_after_s or not (keeps_to(own, vessel) and move_alike(our_fix, fix)):
        return False
    if apart_m(our_fix, fix) <= _ON_TOP_M:
        return True
    if not (vessel.trail and fix.under_way and our_fix.under_way):
        return False
    time, lon, lat = vessel.trail[0]
    earlier = fix._replace(time=time, lon=lon, lat=lat)
    change_m = apart_m(_fix_at(own, our_fix, time), earlier) - apart_m(_fix_at(own, our_fix, fix.time), fix)
    return fix.time - time >= _LONG_ENOUGH_S and abs(change_m) <= SAME_ANTENNA_M


def _fix_at(own: Vessel, fix: Fix, time: float) -> Fix:
    """Our position nearest to that time."""
    then, lon, lat = min((*own.trail, (fix.time, fix.lon, fix.lat)), key=lambda point: abs(point[0] - time))
    return fix._replace(time=then, lon=lon, lat=lat)
