"""Where meeting or overtaking is forbidden: restricted areas, and the notice marks A.2 to A.4.1."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from inland_ecdis.chart.library import Library
from inland_ecdis.chart.waterways.charted import BANK_M, DOWNSTREAM_TRAFFIC, UPSTREAM_TRAFFIC, Charted, abreast, charted
from inland_ecdis.chart.waterways.flow import Flow
from inland_ecdis.chart.waterways.queries import Waterways
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.chart.waterways.ways_ahead import Start

NO_MEETING, NO_OVERTAKING = "no meeting", "no overtaking"
NO_CONVOY_MEETING, NO_CONVOY_OVERTAKING = "no convoy meeting", "no convoy overtaking"
_BY_RESTRICTION = {28: (NO_OVERTAKING,), 29: (NO_CONVOY_OVERTAKING,), 30: (NO_MEETING, NO_OVERTAKING)}
_BY_SIGN = {
    3: (NO_OVERTAKING,),
    4: (NO_CONVOY_OVERTAKING,),
    5: (NO_MEETING, NO_OVERTAKING),
    112: (NO_CONVOY_MEETING, NO_CONVOY_OVERTAKING),
}
_END_OF_BAN = 90  # E.11
_BESIDE_M = 25.0
_LONGEST_M = 5000.0  # from a sign to the one that ends its stretch
_ACROSS_M = 50.0  # signs this near each other stand at one end of a stretch
_DEFAULT_REACH_M = 500.0  # the reach of a sign whose end the chart does not give


class Zone(NamedTuple):
    """A stretch of the scale with a ban, or at a lock or a bridge."""

    from_m: float
    to_m: float
    what: str
    things: tuple[Charted, ...]  # it holds while one of these is in force
    sense: int = 0  # of the traffic that it holds for; 0 is both


class _Sign(NamedTuple):
    """A notice mark that begins or ends a ban."""

    mark: Charted
    category: int
    at_m: float
    impact: set[int]  # the traffic that it faces, if the chart says


def bans(library: Library, waterways: Waterways, flow: Flow, notices: Sequence[Charted]) -> Iterator[Zone]:
    for area in charted(library, "resare"):
        if banned := {what for code in area.codes("restrn") for what in _BY_RESTRICTION.get(code, ())}:
            for from_m, to_m, _ in abreast(waterways.axis, area, _BESIDE_M):
                yield from (Zone(from_m, to_m, what, (area,)) for what in banned)
    signs = [
        _Sign(mark, category, at_m, mark.codes("dirimp") & {UPSTREAM_TRAFFIC, DOWNSTREAM_TRAFFIC})
        for mark in notices
        for category in mark.codes("catnmk") & {*_BY_SIGN, _END_OF_BAN}
        for at_m in waterways.feet_near(*mark.place, BANK_M)[:1]
    ]
    for sign in signs:
        if sign.category != _END_OF_BAN:
            yield from _zones_of(sign, signs, waterways, flow.downstream(sign.at_m))


def _zones_of(sign: _Sign, signs: Sequence[_Sign], waterways: Waterways, downstream: int | None) -> Iterator[Zone]:
    """The zones that a sign begins. Where downstream is not known, it holds to both sides and for all traffic."""
    stated_m = {UPSTREAM_TRAFFIC: sign.mark.number("disipu"), DOWNSTREAM_TRAFFIC: sign.mark.number("disipd")}
    traffic_sense = 0
    if downstream and len(sign.impact) == 1:
        traffic_sense = downstream if DOWNSTREAM_TRAFFIC in sign.impact else -downstream
    for sense in (-1, 1):
        sides = set(stated_m)
        if downstream:
            sides = {DOWNSTREAM_TRAFFIC if sense == downstream else UPSTREAM_TRAFFIC}
        start = Start(sign.at_m, sense, 0.0)
        reach_m = max(stated_m[side] or 0.0 for side in sides)
        if not any(stated_m.values()) and (not sign.impact or sides & sign.impact):
            reach_m = _to_its_end_m(sign, signs, Way(waterways.network, start, _LONGEST_M))
        if reach_m <= 0:
            continue
        for leg in Way(waterways.network, start, reach_m).legs:
            for ban in _BY_SIGN[sign.category]:
                # Only overtaking concerns the traffic of one direction alone.
                is_one_way = ban in (NO_OVERTAKING, NO_CONVOY_OVERTAKING)
                yield Zone(*leg.stretch, ban, (sign.mark,), traffic_sense * sense * leg.sense if is_one_way else 0)


def _to_its_end_m(sign: _Sign, signs: Sequence[_Sign], way: Way) -> float:
    """The distance to the next E.11 for the same traffic, or to the same sign for the traffic that comes towards it."""
    ends_m = (
        way.reaches(other.at_m, other.at_m)
        for other in signs
        if (other.category == _END_OF_BAN and (other.impact == sign.impact or not other.impact))
        or (other.category == sign.category and sign.impact and other.impact and other.impact != sign.impact)
    )
    return min((end_m for end_m in ends_m if end_m and end_m > _ACROSS_M), default=_DEFAULT_REACH_M)
