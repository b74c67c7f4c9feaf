"""The own ship's equipment in words."""

from __future__ import annotations

import math

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.own_ship import Depth, Origin, OwnStatus
from inland_ecdis.traffic.wording.values import UNKNOWN, joined, short_distance

_DEVICES = {
    own_ship.TRANSPONDER: tr("Transponder"),
    own_ship.RECEIVER: tr("Satellite receiver"),
    own_ship.OVER_THE_AIR: tr("AIS receiver"),
    own_ship.COMPASS: tr("Compass"),
    own_ship.MAGNETIC_COMPASS: tr("Magnetic compass"),
}
_WHY = {
    own_ship.ONLY: tr("the only source"),
    own_ship.CHOSEN: tr("as chosen"),
    own_ship.AGREED: tr("another source agrees"),
    own_ship.STANDS_IN: tr("standing in"),
    own_ship.STEADIER: tr("the steadier source"),
}
_DEPTHS = {
    own_ship.TO_KEEL: "{metres} m",
    own_ship.LESS_DRAUGHT: tr("{metres} m, by the draught"),
    own_ship.FLAT_BOTTOM: tr("{metres} m, if the sounder is in the ship's bottom"),
    own_ship.AT_LEAST: tr("at least {metres} m: the sounder sends no offset"),
    own_ship.NEEDS_DRAUGHT: tr("unknown without the draught; {metres} m under the sounder"),
}


def cautions(snapshot: Snapshot) -> list[str]:
    """What the skipper must know about the own position and heading. These lines lie over the map."""
    status = snapshot.own_status
    lines = [reason.words for reason in status.problems if reason is not own_ship.DISAGREE]
    if status.dissenter and status.position_from:
        other, metres = status.dissenter
        words = tr("Own position from {believed}; {other} is {distance} off")
        believed = _device(status.position_from)
        lines.insert(0, words.format(believed=believed, other=_device(other), distance=short_distance(metres)))
    if status.mmsi_to_check:
        lines.append(tr("Check the own MMSI: {mmsi} is entered").format(mmsi=f"{status.mmsi_to_check:09}"))
    if status.suggested_mmsi:
        words = tr("{mmsi} keeps to our position. If it is this ship, enter it as the own MMSI")
        lines.append(words.format(mmsi=status.suggested_mmsi))
    return lines


def rows(snapshot: Snapshot) -> list[tuple[str, str]]:
    """Which source is believed for each of the own ship's values, and why."""
    status = snapshot.own_status
    found = []
    if status.position_from:
        found.append((tr("Position"), joined(_device(status.position_from), _WHY.get(status.position_why or ""))))
    if status.motion_derived:
        found.append((tr("Speed and course"), tr("derived from the positions")))
    if status.heading_from:
        found.append((tr("Heading"), _device(status.heading_from)))
    if own_ship.SOUNDER in status.heard:
        found.append((tr("Under keel"), _depth(status)))
    return found


def depth_figure(depth: Depth) -> str:
    """The metres below the keel, or else below the sounder. Never rounded up."""
    metres = depth.sounded_m if depth.below_keel_m is None else depth.below_keel_m
    return f"{math.floor(metres * 10 + 1e-6) / 10:.1f}"


def _depth(status: OwnStatus) -> str:
    return _DEPTHS[status.depth.basis].format(metres=depth_figure(status.depth)) if status.depth else UNKNOWN


def _device(origin: Origin) -> str:
    return f"{_DEVICES[origin.kind]} {origin.name}".strip()
