"""Notices to Skippers on the river ahead."""

from __future__ import annotations

import math
from collections.abc import Sequence

from inland_ecdis.base.language import tr
from inland_ecdis.chart.waterways.structures import BRIDGE, LOCK
from inland_ecdis.traffic.alarms.alarm import CAUTION
from inland_ecdis.traffic.alarms.restrictions import priority_of
from inland_ecdis.traffic.prediction.notice_verdicts import BARRED, MAY_BE_BARRED, NOT_THEN
from inland_ecdis.traffic.prediction.notices_ahead import NoticeAhead
from inland_ecdis.traffic.river import things
from inland_ecdis.traffic.river.things import MINOR, NEXT, PLAIN, Thing, Words, distance_words, lines, said
from inland_ecdis.traffic.wording.ahead import KINDS
from inland_ecdis.traffic.wording.notices import finding_clauses, finding_title
from inland_ecdis.traffic.wording.values import joined, short_distance

_MOST_LINES, _MOST_CLAUSES = 3, 2


def with_notices(found: list[Thing], items: Sequence[NoticeAhead], bow_m: float, now: float) -> list[Thing]:
    """A notice on a lock or a bridge changes that thing, so that no row beside it says that all is well."""
    at_structures: dict[int, list[NoticeAhead]] = {id(thing.entry): [] for thing in found if thing.entry}
    apart = []
    for item in sorted(items, key=_gravity):
        if id(item.entry) in at_structures:
            at_structures[id(item.entry)].append(item)
        else:
            apart.append(notice_thing(item, bow_m, now))
    changed = [_changed(thing, some, now) if (some := at_structures.get(id(thing.entry))) else thing for thing in found]
    first_m = min((item.distance_m - bow_m for item in items if item.state == BARRED), default=math.inf)
    return [_calmed(thing) if thing.from_m > max(first_m, things.SHOWN_M) else thing for thing in (*changed, *apart)]


def _calmed(thing: Thing) -> Thing:
    """Far closures behind the first must leave room for the vessels."""
    if not (thing.words and thing.notices):
        return thing
    return thing._replace(words=thing.words._replace(gravity=max(thing.gravity, PLAIN)))


def notice_thing(item: NoticeAhead, bow_m: float, now: float) -> Thing:
    from_m = item.distance_m - bow_m
    to_m = from_m + item.length_m
    title, *others = _titles([item])
    clauses = _clauses(item, now)
    if item.length_m and to_m > 0:
        clauses.append(tr("for {distance}").format(distance=short_distance(to_m - max(from_m, 0.0))))
    if not _is_closure(item):  # its words are too long to stand beside the distance
        title, clauses, others = tr("Notice"), [title], [joined(*clauses[:_MOST_CLAUSES]), *others]
    name = "" if item.length_m else item.shown.place.name
    words = Words(title, distance_words(item.bow_distance_m), tuple(clauses), _few(others), _gravity(item), name=name)
    key = things.NOTICE, item.notice.key, item.shown.place.isrs, item.shown.place.name
    return Thing(key, things.NOTICE, from_m, to_m, words, state=_state(item), notices=(item,))


def _changed(thing: Thing, items: list[NoticeAhead], now: float) -> Thing:
    """Neither a green light, nor the span to take, nor room to spare may stand beside what a notice takes away."""
    item, words = items[0], thing.words
    if words is None:
        return thing
    findings = [finding for each in items for finding in each.findings]
    closed = {(part.port_m, part.starboard_m) for finding in findings if finding.closes for part in finding.parts}
    gaps = tuple(gap._replace(is_closed=(gap.port_m, gap.starboard_m) in closed) for gap in thing.gaps)
    (title, *others), clauses = _titles(items), _clauses(item, now)
    if _gravity(item) > CAUTION and not any(each.changes_the_chart for each in items):
        advice = lines(words.advice, _few([title, *clauses[:1], *others]))
        words = words._replace(advice=advice, gravity=min(words.gravity, _gravity(item)))
        return thing._replace(words=words, gaps=gaps, notices=tuple(items))
    by_chart = words.clauses[:1] if words.gravity <= CAUTION else ()
    if _is_closure(item):
        clauses, others = clauses or [tr("until further notice")], [*by_chart, *others]
    else:
        others = [joined(*clauses[:_MOST_CLAUSES]), *by_chart, *others]
        title, clauses = KINDS[LOCK if thing.kind == things.LOCK else BRIDGE], [title]
    gravity = min(words.gravity, _gravity(item))
    words = Words(title, words.figure, tuple(clauses), _few(others), gravity, name=item.shown.place.name)
    gaps = gaps if thing.kind == things.LOCK else ()
    return thing._replace(words=words, state=_state(item) or thing.state, gaps=gaps, notices=tuple(items))


def _titles(items: Sequence[NoticeAhead]) -> list[str]:
    return list(dict.fromkeys(finding_title(item, finding) for item in items for finding in item.findings or (None,)))


def _clauses(item: NoticeAhead, now: float) -> list[str]:
    return finding_clauses(item, item.findings[0], now) if item.findings else []


def _is_closure(item: NoticeAhead) -> bool:
    return item.state == BARRED and item.findings[0].limitation.closes(item.shown.place)


def _gravity(item: NoticeAhead) -> int:
    priorities = [priority for finding in item.findings if (priority := priority_of(item, finding)) is not None]
    is_minor = item.shown.place.is_aside or item.state == NOT_THEN
    return min(priorities, default=MINOR if is_minor else NEXT if item.findings else PLAIN)


def _state(item: NoticeAhead) -> str:
    return {BARRED: things.CLOSED, MAY_BE_BARRED: things.MAY_BE_CLOSED}.get(item.state, "")


def _few(all_lines: Sequence[str]) -> str:
    """The rest is in the sheet that a tap opens."""
    kept = said(*all_lines)
    return lines(*kept) if len(kept) <= _MOST_LINES else lines(*kept[: _MOST_LINES - 1], f"{kept[_MOST_LINES - 1]} …")
