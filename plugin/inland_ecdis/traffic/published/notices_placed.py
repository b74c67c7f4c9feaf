"""The notices of all sources: which version counts, where it lies, and what is in force at an instant."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.traffic.published.notice_sites import NoticeSite, NoticeSites
from inland_ecdis.traffic.published.notice_times import Spell, next_spell
from inland_ecdis.traffic.published.notices import NO_LIMITATION, WITHDRAWN, Limitation, Notice, NoticePlace
from inland_ecdis.traffic.shore.fairway import ACTIVE, COMING
from inland_ecdis.traffic.surroundings import Surroundings

ENDED = "ended"  # all its limitations have, while the notice is still valid


class ShownLimitation(NamedTuple):
    """A limitation at one instant."""

    limitation: Limitation
    state: str
    spell: Spell | None  # the present one, or else the next


class ShownPlace(NamedTuple):
    """A place with its limitations, the gravest first."""

    place: NoticePlace
    site: NoticeSite
    limitations: tuple[ShownLimitation, ...]

    @property
    def in_force(self) -> list[Limitation]:
        """What limits anybody now."""
        limiting = (shown for shown in self.limitations if shown.limitation.code != NO_LIMITATION)
        return [shown.limitation for shown in limiting if shown.state == ACTIVE]


class ShownNotice(NamedTuple):
    """A notice that has neither expired nor been withdrawn."""

    notice: Notice
    state: str
    places: tuple[ShownPlace, ...]


class PlacedNotices:
    """Places all notices once. What is shown is worked out anew only when something begins or ends."""

    def __init__(self, notices: Iterable[Notice], surroundings: Surroundings) -> None:
        sites = NoticeSites(surroundings)
        self._versions: dict[str, list[tuple[Notice, list[NoticeSite]]]] = defaultdict(list)  # the lowest serial first
        for notice in sorted(notices, key=lambda notice: (notice.serial, notice.issued or 0.0)):
            self._versions[notice.key].append((notice, [sites.of(place) for place in notice.places]))
        self._shown: tuple[Spell, tuple[ShownNotice, ...]] = Spell(0.0, 0.0), ()

    def at(self, now: float | None) -> tuple[ShownNotice, ...]:
        """In a log without times, all are still to come."""
        now = now or 0.0
        unchanged, shown = self._shown
        if not unchanged.start <= now < unchanged.end:
            changes = [notice.issued or 0.0 for versions in self._versions.values() for notice, _ in versions]
            found = []
            for versions in self._versions.values():
                # A replay must not know of an update that came later.
                issued = [version for version in versions if (version[0].issued or 0.0) <= now]
                notice, sites = (issued or versions)[-1]
                if notice.subject != WITHDRAWN and now < (notice.end or math.inf):
                    found.append(_shown(notice, sites, now))
                    changes += [notice.start, notice.end or math.inf]
            spells = (each.spell for one in found for place in one.places for each in place.limitations)
            changes += [instant for spell in spells if spell for instant in spell]
            shown = tuple(sorted(found, key=_order))
            self._shown = Spell(now, min((at for at in changes if at > now), default=math.inf)), shown
        return shown


def _shown(notice: Notice, sites: list[NoticeSite], now: float) -> ShownNotice:
    places = []
    for place, site in zip(notice.places, sites):
        limitations = []
        for limitation in sorted(place.limitations, key=lambda limitation: limitation.rank):
            spell = next_spell(notice, limitation, now, site.line[0] if site.line else None)
            state = ENDED if spell is None else ACTIVE if spell.start <= now else COMING
            limitations.append(ShownLimitation(limitation, state, spell))
        places.append(ShownPlace(place, site, tuple(limitations)))
    states = {each.state for place in places for each in place.limitations if each.limitation.code != NO_LIMITATION}
    by_validity = ACTIVE if notice.start <= now else COMING
    state = next((state for state in (ACTIVE, COMING, ENDED) if state in states), by_validity)
    return ShownNotice(notice, state, tuple(places))


def _order(shown: ShownNotice) -> tuple[int, str, int, int]:
    notice = shown.notice
    return (ACTIVE, COMING, ENDED).index(shown.state), notice.organisation, notice.year, notice.number
