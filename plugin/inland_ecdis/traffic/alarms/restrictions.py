"""Alarms for what a Notice to Skippers closes or limits on the way. See docs/reference/notices.md."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator

from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, NOTICE, WARNING, Cause
from inland_ecdis.traffic.alarms.fit import CLOSE_M, CLOSE_S
from inland_ecdis.traffic.prediction.lane import NEAR_M
from inland_ecdis.traffic.prediction.notice_verdicts import BARRED, HEED, HEIGHT_CODES, MAY_BE_BARRED, PART, TOO_FAST
from inland_ecdis.traffic.prediction.notices_ahead import Finding, NoticeAhead
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording.ahead import notice_alarm

_SPEED_AHEAD_M = 500.0
_HELD_S = 10.0  # so that a wavering course or speed does not make it come and go
_AT_REST_S = 10 * 60.0  # a short stop must not make an acknowledged alarm sound again
_QUIET_S = HOUR_S


class Restrictions:
    """One alarm for each place. It does not become milder while she goes on, and is silent while she lies still."""

    def __init__(self) -> None:
        self._raised: dict[object, tuple[Cause, str, float]] = {}  # by subject: with its verdict, and when it last held
        self._subjects: dict[Hashable, Hashable] = {}  # of those, by structure and by a notice's place
        self._moved_at = -math.inf

    def causes(self, snapshot: Snapshot) -> Iterator[Cause]:
        now = snapshot.time or 0.0
        if snapshot.own and not snapshot.own.fix.stopped:
            self._moved_at = now
        before, fresh = self._raised, dict[object, tuple[Cause, str, float]]()
        for item in snapshot.notices_ahead:
            alarming = [(priority, each) for each in item.findings if (priority := priority_of(item, each)) is not None]
            if not alarming:
                continue
            priority, finding = min(alarming, key=lambda pair: pair[0])
            place = item.shown.place
            # A lock that several notices close is one alarm.
            is_whole = item.entry and item.entry.choice and finding.closes and not finding.is_partial
            where = item.entry.choice.obstacle if is_whole and item.entry and item.entry.choice else None
            subject = self._subject(where, (item.notice.key, item.notice.serial, place.isrs, place.name))
            last, state, _ = before.get(subject, (None, None, None))
            if now - self._moved_at > _AT_REST_S:
                priority = CAUTION
            elif last and state == finding.verdict.state:
                priority = min(priority, last.priority)
            if subject not in fresh or priority < fresh[subject][0].priority:
                text, at = notice_alarm(item, finding, now), (item.lon, item.lat)
                cause = Cause(NOTICE, subject, priority, text, None, at, _QUIET_S, item.bow_in_s, place.name)
                fresh[subject] = cause, finding.verdict.state, now
        self._raised = {**{subject: held for subject, held in before.items() if now - held[2] <= _HELD_S}, **fresh}
        self._subjects = {name: subject for name, subject in self._subjects.items() if subject in self._raised}
        return (cause for cause, _, _ in self._raised.values())

    def _subject(self, structure: Hashable | None, place: Hashable) -> Hashable:
        """An alarm stays the same when its lock is found or lost, as it is while the charts are read."""
        names = [structure, place] if structure else [place]
        subject = next((self._subjects[name] for name in names if name in self._subjects), names[0])
        self._subjects.update(dict.fromkeys(names, subject))
        return subject


def priority_of(item: NoticeAhead, finding: Finding) -> int | None:
    """A closure warns from as far as the way is known, while there are still berths and other ways to choose from."""
    state, why = finding.verdict.state, finding.verdict.why
    is_moving = item.bow_in_s is not None
    if state == BARRED and is_moving and not item.past_junction:
        is_close = item.bow_distance_m <= CLOSE_M or (item.bow_in_s or 0.0) <= CLOSE_S
        return DANGER if is_close and finding.limitation.code in HEIGHT_CODES and not item.length_m else WARNING
    if (state, why) == (HEED, PART) and is_moving and item.bow_distance_m <= NEAR_M:
        return WARNING
    if why == TOO_FAST and item.bow_distance_m > _SPEED_AHEAD_M:
        return None
    return CAUTION if state in (BARRED, MAY_BE_BARRED, HEED) else None
