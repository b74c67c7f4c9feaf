"""All that the river ahead shows of one snapshot."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.chart.measures import rounded_down
from inland_ecdis.traffic.prediction.clearances import CLEAR
from inland_ecdis.traffic.prediction.shoals import UNSOUNDED_M
from inland_ecdis.traffic.prediction.way_ahead import LENGTH_M, WayAhead
from inland_ecdis.traffic.river import places, vessels
from inland_ecdis.traffic.river.notices import notice_thing, with_notices
from inland_ecdis.traffic.river.straightened import Straightened
from inland_ecdis.traffic.river.things import Thing
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.time_to_go import next_meetings_from_the_bow
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST
from inland_ecdis.traffic.wording.ahead import meetings_basis, no_way_ahead
from inland_ecdis.traffic.wording.values import joined, short_distance

_LEAST_HALF_WIDTH_M = 25.0
_WAITS_S = 0.75
_WIDENS_M = 2000.0  # the vessels that we meet within this distance must find room on the water


class Survey(NamedTuple):
    """The things ahead. Without a way to follow they are only the vessels, in the order of a list."""

    things: tuple[Thing, ...] = ()
    has_way: bool = False
    note: str = ""  # the least depth, or what limits all that is shown
    empty: str = ""  # what to say in place of an empty list
    is_old: bool = False  # the own position, from which all is worked out
    own_across_m: float = 0.0
    own_length_m: float = 0.0
    half_width_m: float = _LEAST_HALF_WIDTH_M  # of the water that is in use


def survey(snapshot: Snapshot, reach_m: float = LENGTH_M) -> Survey:
    """What is ordinary and lies beyond `reach_m` is left out, which saves most of the work."""
    own = snapshot.own
    if own is None or own.state == LOST:
        return Survey(note=tr("No own position"), empty=tr("Unknown without the own position."))
    ahead = snapshot.way_ahead
    if ahead is None:
        is_known = own.is_predictable and (own.fix.under_way or own.fix.stopped)
        empty = tr("No close approach is foreseen.") if is_known and own.state == LIVE else ""
        note = meetings_basis(snapshot)
        if snapshot.has_axis and own.is_predictable and own.fix.stopped:  # which alone is no reason to show no river
            note += f". {no_way_ahead(snapshot)}"
        notices = [notice_thing(item, 0.0, snapshot.time or 0.0) for item in snapshot.notices_ahead]
        found = Survey(_with_own_keys([*vessels.by_plain_cpa(snapshot), *notices]), note=note, empty=empty)
    else:
        line = Straightened(ahead)
        afloat = vessels.on_the_way(snapshot, own, ahead, line, reach_m)
        near = [thing for thing in afloat if thing.in_s is not None and abs(thing.from_m) <= _WIDENS_M]
        offsets_m = [abs(thing.across_m) for thing in near]
        standing = places.along(ahead, line, reach_m)
        standing = with_notices(standing, snapshot.notices_ahead, ahead.ship.hull.bow, snapshot.time or 0.0)
        found = Survey(
            _with_own_keys([*standing, *afloat]),
            has_way=True,
            note=_depth(ahead) if snapshot.follows_waterway(own) else meetings_basis(snapshot),
            own_across_m=ahead.offset_m,
            own_length_m=ahead.ship.hull.bow + ahead.ship.hull.stern,
            half_width_m=max(_LEAST_HALF_WIDTH_M, ahead.fairway_m, abs(ahead.offset_m), *offsets_m),
        )
    if own.state == LIVE:
        return found
    aged = [thing._replace(words=thing.words and thing.words._replace(is_old=True)) for thing in found.things]
    age = tr("Position {age} old").format(age=duration(own.age_s or 0))
    return found._replace(things=tuple(aged), note=age, is_old=True)


def may_wait(shown: Snapshot, new: Snapshot) -> bool:
    """Whether a picture follows the shown one within a second, and has the same figures wherever an alarm has one."""
    if shown.time is None or new.time is None or not 0 < new.time - shown.time < _WAITS_S:
        return False
    return _of_alarms(shown) == _of_alarms(new)


def _of_alarms(snapshot: Snapshot) -> list[object]:
    figures: list[object] = [snapshot.own and snapshot.own.state, snapshot.dangerous]
    figures += [round(in_s) for in_s in snapshot.contacts_s.values()]
    if ahead := snapshot.way_ahead:
        near = [entry for entry in ahead.entries if entry.bow_distance_m <= ahead.warning_m]
        doubted = [entry for entry in near if entry.choice and entry.choice.taken.verdict[1].state != CLEAR]
        figures += [round(entry.bow_distance_m, -1) for entry in doubted]
        figures += [round(shoal.bow_distance_m, -1) for shoal in ahead.depth.shoals]
    return [*figures, *((item.state, round(item.bow_distance_m, -1)) for item in snapshot.notices_ahead[:1])]


def next_passing_s(snapshot: Snapshot) -> float | None:
    """The time to the first vessel that we meet or that is dangerous, if the own position is live."""
    own = snapshot.own
    if own is None or own.state != LIVE:
        return None
    if snapshot.follows_waterway(own):
        times_s = [upcoming.meeting.in_s for upcoming in next_meetings_from_the_bow(snapshot)]
    else:
        times_s = [thing.in_s for thing in vessels.by_plain_cpa(snapshot) if thing.in_s is not None]
    return min([*times_s, *snapshot.contacts_s.values()], default=None)


def _with_own_keys(things: list[Thing]) -> tuple[Thing, ...]:
    """Numbers the things that share a key, such as two shoals of one depth area."""
    seen: Counter[object] = Counter()
    for place, thing in enumerate(things):
        if seen[thing.key]:
            things[place] = thing._replace(key=(thing.key, seen[thing.key]))
        seen[thing.key] += 1
    return tuple(things)


def _depth(ahead: WayAhead) -> str:
    depth = ahead.depth
    distance = short_distance(max(depth.length_m, 0.0))
    if depth.least is None or depth.least.bottom.depth_m is None:
        return tr("Next {distance}: depth unknown").format(distance=distance)
    metres = rounded_down(depth.least.bottom.depth_m + ahead.ship.level_m)
    least = tr("Next {distance}: least depth {metres:.2f} m").format(distance=distance, metres=metres)
    return joined(least, (depth.unknown_m > UNSOUNDED_M or depth.least.bottom.is_at_most) and tr("partly unknown"))
