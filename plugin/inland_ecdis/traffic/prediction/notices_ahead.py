"""The notices on the reference's way, judged for the time when she gets there. See docs/reference/notices.md."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from inland_ecdis.base.geodesy import WGS84, LocalPlane, towards
from inland_ecdis.base.units import KMH_PER_MS
from inland_ecdis.chart.waterways.structures import BRIDGE, LOCK
from inland_ecdis.traffic.prediction.notice_verdicts import (
    APPLIES,
    BARRED,
    HEED,
    MAY_BE_BARRED,
    NOT_THEN,
    PART,
    PLACE,
    TIME,
    VERDICTS,
    Reference,
    Verdict,
    judged,
)
from inland_ecdis.traffic.prediction.openings import Opening
from inland_ecdis.traffic.prediction.passage import Passage
from inland_ecdis.traffic.prediction.way_ahead import Ahead, WayAhead
from inland_ecdis.traffic.published.notice_times import Spell, is_certain, next_spell
from inland_ecdis.traffic.published.notices import (
    BRIDGE_TYPES,
    CLOSED,
    LOCK_TYPES,
    NO_LIMITATION,
    NO_SERVICE,
    SIZE_CODES,
    Limitation,
    Notice,
)
from inland_ecdis.traffic.published.notices_placed import ShownNotice, ShownPlace
from inland_ecdis.traffic.shore.sites import object_key
from inland_ecdis.traffic.vessels.vessel import Fix

NEARBY_M = 3000.0  # how far it looks where there is no way to follow
_CRAWLING_MS, _USUAL_MS = 4 / KMH_PER_MS, 10 / KMH_PER_MS
_PACE_DOUBT, _USUAL_PACE_DOUBT = 0.2, 0.5  # by this share she may be sooner or later
_LOCKING_S = 30 * 60.0  # that each lock on the way may cost
_AT_BRIDGE_M = 150.0
_AT_LOCK_M = 400.0
_COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")


class Finding(NamedTuple):
    """One limitation, and what it means for her."""

    limitation: Limitation
    verdict: Verdict
    spell: Spell
    is_partial: bool = False  # it holds for one chamber, span or side, and leaves another
    parts: tuple[Opening, ...] = ()  # that chamber or span, if it is known which
    is_sure: bool = True  # that it is for her, and holds when she is there

    @property
    def closes(self) -> bool:
        return self.limitation.code in (CLOSED, NO_SERVICE) and self.verdict.state != NOT_THEN


class NoticeAhead(NamedTuple):
    """One place of a notice on her way."""

    notice: Notice
    shown: ShownPlace
    distance_m: float  # from the antenna; 0 while she is there
    length_m: float
    bow_distance_m: float
    bow_in_s: float | None  # at the present speed
    lon: float
    lat: float
    entry: Ahead | None = None  # its lock or bridge
    past_junction: bool = False
    findings: tuple[Finding, ...] = ()  # the gravest first; none for a warning in words only

    @property
    def state(self) -> str:
        return self.findings[0].verdict.state if self.findings else APPLIES

    @property
    def changes_the_chart(self) -> bool:
        """Whether the charted figures of her span or chamber would mislead."""
        holding = (finding for finding in self.findings if finding.verdict.state != NOT_THEN)
        return self.state == BARRED or any(
            each.limitation.code in SIZE_CODES and each.verdict.own_m for each in holding
        )


class _Arrival(NamedTuple):
    """When she is at a place, from coming to leaving."""

    likely: Spell
    possible: Spell


def notices_ahead(
    notices: Sequence[ShownNotice], passage: Passage, ahead: WayAhead, ship: Reference, now: float
) -> list[NoticeAhead]:
    """The nearest first."""
    pieces = set(ahead.way.senses)
    locks_m = [entry.distance_m for entry in ahead.entries if entry.kind == LOCK]
    found = []
    for notice, shown in _places(notices):
        if not shown.site.pieces.isdisjoint(pieces) and (item := _on_way(notice, shown, passage, ahead)):
            downstream = passage.river.landmarks.flow.downstream(ahead.way.place_at(item.distance_m))
            is_going_down = None if downstream is None else ahead.way.leg_at(item.distance_m).sense == downstream
            arrival = _arrival(item, passage.speed_ms, locks_m, now)
            found.append(item._replace(findings=tuple(_findings(item, ship, is_going_down, arrival, now))))
    found = [_sorted(_with_other_chambers(item, found)) for item in found]
    return sorted(filter(_is_worth_saying, found), key=lambda item: item.distance_m)


def notices_nearby(notices: Sequence[ShownNotice], fix: Fix, ship: Reference, now: float) -> list[NoticeAhead]:
    """Without a way to follow: the places that lie near and forward of the beam. None is sure to be on her way."""
    if not fix.under_way or fix.cog_deg is None:
        return []
    west, south, east, north = LocalPlane(fix.lon, fix.lat).bounds(NEARBY_M)
    speed_ms = (fix.sog_kmh or 0.0) / KMH_PER_MS
    found = []
    for notice, shown in _places(notices):
        for lon, lat in shown.site.sign_points:
            if west <= lon <= east and south <= lat <= north:
                bearing_deg, _, range_m = WGS84.inv(fix.lon, fix.lat, lon, lat)
                if range_m <= NEARBY_M and math.cos(math.radians(bearing_deg - fix.cog_deg)) > 0:
                    unsure = shown._replace(site=shown.site._replace(is_sure=False))
                    bow_m = max(range_m - ship.figures.hull.bow, 0.0)
                    item = NoticeAhead(notice, unsure, range_m, 0.0, bow_m, bow_m / speed_ms, lon, lat)
                    findings = _findings(item, ship, None, _arrival(item, speed_ms, (), now), now)
                    found.append(_sorted(item._replace(findings=tuple(findings))))
    return sorted(filter(_is_worth_saying, found), key=lambda item: item.distance_m)


def _places(notices: Sequence[ShownNotice]) -> Iterator[tuple[Notice, ShownPlace]]:
    return ((shown.notice, place) for shown in notices for place in shown.places)


def _is_worth_saying(item: NoticeAhead) -> bool:
    notice = item.notice
    return bool(item.findings) or (notice.subject == "WARNIN" and not any(place.limitations for place in notice.places))


def _sorted(item: NoticeAhead) -> NoticeAhead:
    findings = sorted(item.findings, key=lambda finding: VERDICTS.index(finding.verdict.state))
    return item._replace(findings=tuple(findings))


def _on_way(notice: Notice, shown: ShownPlace, passage: Passage, ahead: WayAhead) -> NoticeAhead | None:
    way, site = ahead.way, shown.site
    reached_m = [
        leg.after_m + abs(at_m - leg.from_m)
        for leg in way.legs
        for low_m, high_m in site.ranges
        if low_m <= leg.stretch[1] and high_m >= leg.stretch[0]
        for at_m in (max(low_m, leg.stretch[0]), min(high_m, leg.stretch[1]))
    ]
    entry = _structure(shown, ahead, min(reached_m, default=math.inf))
    if entry:
        from_m, length_m, lon, lat = entry.distance_m, 0.0, entry.lon, entry.lat
    elif reached_m and (not site.along_waterway or max(reached_m) - min(reached_m) > 1.0):
        from_m = min(reached_m)
        length_m = max(reached_m) - from_m if site.along_waterway else 0.0
        lon, lat, _ = passage.river.waterways.place_at(way.place_at(from_m))
    else:
        return None
    bow_m = max(from_m - ahead.ship.hull.bow, 0.0)
    in_s = bow_m / passage.speed_ms if passage.speed_ms else None
    return NoticeAhead(notice, shown, from_m, length_m, bow_m, in_s, lon, lat, entry, way.leg_at(from_m).past_junction)


def _structure(shown: ShownPlace, ahead: WayAhead, distance_m: float) -> Ahead | None:
    """The lock or the bridge of the way ahead that a place is: by its code, or else the nearest."""
    place = shown.place
    if place.type in LOCK_TYPES:
        return next((entry for entry in ahead.entries if entry.landmark and entry.landmark is shown.site.lock), None)
    if place.type not in BRIDGE_TYPES:
        return None
    bridges = [entry for entry in ahead.entries if entry.kind == BRIDGE and entry.choice]
    for entry in bridges:
        if entry.choice and abs(entry.distance_m - distance_m) <= _AT_LOCK_M and _by_code(shown, entry.choice.openings):
            return entry
    nearest = min(bridges, key=lambda entry: abs(entry.distance_m - distance_m), default=None)
    return nearest if nearest and abs(nearest.distance_m - distance_m) <= _AT_BRIDGE_M else None


def _arrival(item: NoticeAhead, speed_ms: float, locks_m: Sequence[float], now: float) -> _Arrival:
    """One that lies still or crawls is taken to go on now, at a usual speed."""
    speed_ms, doubt = (speed_ms, _PACE_DOUBT) if speed_ms >= _CRAWLING_MS else (_USUAL_MS, _USUAL_PACE_DOUBT)
    to_m = item.distance_m + item.length_m
    comes_s, leaves_s = item.bow_distance_m / speed_ms, to_m / speed_ms
    locking_s = _LOCKING_S * sum(lock_m < to_m - _AT_LOCK_M for lock_m in locks_m)
    possible = Spell(now + comes_s * (1 - doubt), now + leaves_s * (1 + doubt) + locking_s)
    return _Arrival(Spell(now + comes_s, now + leaves_s), possible)


def _findings(
    item: NoticeAhead, ship: Reference, is_going_down: bool | None, arrival: _Arrival, now: float
) -> Iterator[Finding]:
    place, site = item.shown.place, item.shown.site
    taken = item.entry.choice.taken if item.entry and item.entry.choice else None
    for limitation, _, present in item.shown.limitations:
        if limitation.code == NO_LIMITATION or present is None or present.start > arrival.possible.end:
            continue
        verdict = judged(limitation, place, ship, is_going_down, taken)
        if verdict is None:
            continue
        if spell := _spell_within(item, limitation, present, arrival.likely):
            verdict = verdict if is_certain(limitation) else verdict.doubted(TIME)
        elif spell := _spell_within(item, limitation, present, arrival.possible):
            verdict = verdict.doubted(TIME)
        elif present.start <= now:
            verdict = Verdict(NOT_THEN)
        else:
            continue
        if not (site.is_sure or item.entry):
            verdict = verdict.doubted(PLACE)
        finding = Finding(limitation, verdict, spell or present, is_sure=verdict.state == BARRED)
        is_of_a_part = place.is_partly(limitation) and not limitation.stops_opening(place)
        yield _of_a_part(finding, item) if is_of_a_part else finding


def _spell_within(item: NoticeAhead, limitation: Limitation, present: Spell, there: Spell) -> Spell | None:
    spell: Spell | None = present
    if present.end <= there.start:
        spell = next_spell(item.notice, limitation, there.start, (item.lon, item.lat))
    return spell if spell and spell.start <= there.end else None


def _ways_through(item: NoticeAhead) -> list[Opening]:
    choice = item.entry.choice if item.entry else None
    return [each for each in choice.openings if each.is_for_traffic or each == choice.taken] if choice else []


def _of_a_part(finding: Finding, item: NoticeAhead) -> Finding:
    """A chamber or a span that is not hers does not concern her, and where hers is closed she can take another."""
    openings, verdict = _ways_through(item), finding.verdict
    parts = _named_parts(item, finding.limitation, openings)
    if len(openings) == 1 and (parts or not (finding.limitation.side or item.shown.place.side)):
        return finding._replace(verdict=verdict if parts else verdict.doubted(PART))
    taken = item.entry.choice.taken if item.entry and item.entry.choice else None
    if verdict.state == NOT_THEN:
        return finding._replace(is_partial=True)
    if parts and taken not in parts:
        verdict = Verdict(APPLIES)
    elif not finding.closes:
        verdict = verdict if parts else verdict.doubted(PART)
    elif parts:
        verdict = Verdict(HEED, PART)
    elif len(openings) > 1 or item.shown.place.is_stretch:
        verdict = Verdict(APPLIES)
    else:
        verdict = verdict.doubted(PART)
    return finding._replace(verdict=verdict, is_partial=True, parts=parts)


def _by_code(shown: ShownPlace, openings: Sequence[Opening]) -> tuple[Opening, ...]:
    keys = set(map(object_key, shown.place.isrs))
    return tuple(opening for opening in openings if opening.isrs and object_key(opening.isrs) in keys)


def _named_parts(item: NoticeAhead, limitation: Limitation, openings: Sequence[Opening]) -> tuple[Opening, ...]:
    """Which of them a notice means: by its code, its name, a point of the compass, or as the large or the small one."""
    place = item.shown.place
    side = limitation.side or place.side
    by_name = tuple(opening for opening in openings if (opening.name or "").casefold() == place.name.casefold())
    for named in (_by_code(item.shown, openings), by_name) if place.is_part else ():
        if named and (len(named) < len(openings) or len(openings) == 1):
            return named
    if len(openings) < 2:
        return ()
    if side in _COMPASS:
        east, north = towards(45 * _COMPASS.index(side), 1.0)
        places = (LocalPlane(item.lon, item.lat).to_metres(opening.lon, opening.lat) for opening in openings)
        scores = [east * east_m + north * north_m for east_m, north_m in places]
    elif side in ("BI", "SM") and all(opening.length_m and opening.width_m for opening in openings):
        sizes = ((opening.length_m or 0) * (opening.width_m or 0) for opening in openings)
        scores = [size if side == "BI" else -size for size in sizes]
    else:
        return ()
    return (openings[scores.index(max(scores))],) if scores.count(max(scores)) == 1 else ()


def _with_other_chambers(item: NoticeAhead, found: Sequence[NoticeAhead]) -> NoticeAhead:
    """A lock or a bridge is closed to her if all notices together leave no opening that she fits."""
    if not (item.entry and any(finding.closes and finding.is_partial for finding in item.findings)):
        return item
    closures = [
        (other.shown.place, finding)
        for other in found
        if other.entry is item.entry
        for finding in other.findings
        if finding.closes and finding.is_partial
    ]
    closed = {part for _, finding in closures for part in finding.parts}
    unnamed = {(place.isrs, finding.limitation.side or place.side) for place, finding in closures if not finding.parts}
    left = [opening for opening in _ways_through(item) if opening not in closed]
    fitting = [opening for opening in left if not opening.verdict[1].is_short]
    if len(fitting) > len(unnamed) or len(_ways_through(item)) < 2:
        return item
    is_sure = (not fitting or len(unnamed) >= len(left)) and all(finding.is_sure for _, finding in closures)
    verdict = Verdict(BARRED) if is_sure else Verdict(MAY_BE_BARRED, PART)
    findings = (
        each._replace(verdict=verdict, is_partial=not is_sure) if each.closes and each.is_partial else each
        for each in item.findings
    )
    return item._replace(findings=tuple(findings))
