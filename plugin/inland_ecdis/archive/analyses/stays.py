"""How long vessels stay in an area, and how much of that they lie still."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from inland_ecdis.archive.analyses.defaults import MAX_SILENCE_S, UNDER_WAY_KMH
from inland_ecdis.archive.analyses.figures import Figure, steps_near
from inland_ecdis.archive.analyses.steps import Step
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.traffic.vessels.vessel import Fix


@dataclass
class Stay:
    """One vessel's time in one area."""

    area: int
    mmsi: int
    entered: float
    entry_seen: bool  # false if the vessel was inside when it was first heard
    place: LonLat  # where it lay longest, or else where it came in
    left: float
    exit_seen: bool = False
    stopped_s: float = 0.0
    unheard_s: float = 0.0  # in gaps between two positions inside


def cut_in_words(start_seen: bool, end_seen: bool) -> str | None:
    if start_seen:
        return None if end_seen else "end"
    return "start" if end_seen else "both"


class _Visit:
    """A stay in progress. It lasts until the vessel is clear of the area, so that one on the border stays once."""

    def __init__(self, area: int, mmsi: int, entered: float, place: LonLat, *, entry_seen: bool) -> None:
        self.stay = Stay(area, mmsi, entered, entry_seen, place, left=entered)
        self.at_exit: Stay | None = None  # the stay as it was when the vessel crossed outwards
        self._rest_s = self._longest_rest_s = 0.0

    def spend(self, step: Step, until: float) -> None:
        stay = self.stay
        seconds = until - stay.left
        stay.left = until
        if step.broken:
            stay.unheard_s += seconds
        elif step.speed_kmh < UNDER_WAY_KMH:
            stay.stopped_s += seconds
            self._rest_s += seconds
            if self._rest_s > self._longest_rest_s:
                self._longest_rest_s = self._rest_s
                stay.place = step.place_at(until)
        else:
            self._rest_s = 0.0

    def ended(self) -> Stay:
        return self.at_exit or self.stay


def stays(steps: Iterable[Step], areas: Sequence[Figure], max_silence_s: float = MAX_SILENCE_S) -> Iterator[Stay]:
    """Finds the stays. One goes on through a gap of `max_silence_s` if the vessel is at the area before and after."""
    visits: dict[tuple[int, int], _Visit] = {}
    for step, number in steps_near(steps, areas):
        area = areas[number]
        visit = visits.pop((number, step.key), None)
        ends_inside = area.surrounds(step.end)
        ends_away = not ends_inside and area.is_clear(step.end)
        if not visit and area.surrounds(step.start):
            visit = _first_heard_inside(number, step.mmsi, step.start)
        if not step.broken:
            visit = _follow(visit, step, area, number)
        elif visit and not ends_away and step.seconds <= max_silence_s:
            visit.spend(step, step.end.time)
            visit.at_exit = None if ends_inside else visit.at_exit or replace(visit.stay)
        else:
            if visit:
                yield visit.ended()
            visit = _first_heard_inside(number, step.mmsi, step.end) if ends_inside else None
        if visit and ends_away:
            yield visit.ended()
        elif visit:
            visits[number, step.key] = visit
    for visit in visits.values():
        yield visit.ended()


def _first_heard_inside(area: int, mmsi: int, fix: Fix) -> _Visit:
    return _Visit(area, mmsi, fix.time, (fix.lon, fix.lat), entry_seen=False)


def _follow(visit: _Visit | None, step: Step, area: Figure, number: int) -> _Visit | None:
    for share, _ in area.crossings(step):  # they lead in and out by turns
        time = step.time_at(share)
        if visit is None:
            visit = _Visit(number, step.mmsi, time, step.place_at(time), entry_seen=True)
        else:
            visit.spend(step, time)
            visit.at_exit = None if visit.at_exit else replace(visit.stay, exit_seen=True)
    if visit:
        visit.spend(step, step.end.time)
    return visit
