"""Positions joined into steps, as the judge of tracks decides. Every analysis starts from these."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from inland_ecdis.archive.analyses.defaults import MAX_GAP_S, MAX_SPEED_KMH
from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.base.units import KMH_PER_MS, KNOT_KMH
from inland_ecdis.traffic.vessels.reach import SCATTER_M, reach_m
from inland_ecdis.traffic.vessels.track_judge import BELIEVED, TrackJudge
from inland_ecdis.traffic.vessels.vessel import Fix, Track, key_of

GAP, JUMP = "gap", "jump"
_LONG_STEP_S = 30.0
_POLAR_DEG = 85.0


class Step(NamedTuple):
    """A vessel's way from one position to the next, taken as straight and at a steady speed."""

    mmsi: int
    key: int  # tells apart the vessels that share an MMSI
    start: Fix
    end: Fix
    seconds: float
    length_m: float
    broken: str | None = None  # GAP or JUMP: nothing is known of the way between the two
    jumps: int = 0  # positions left out between the two

    @property
    def speed_kmh(self) -> float:
        """Way over time, or the reported speed if the step is so short that scatter would pass for motion."""
        start_kn, end_kn = self.start.sog_kn, self.end.sog_kn
        if start_kn is None or end_kn is None or self.seconds >= _LONG_STEP_S or self.length_m >= 2 * SCATTER_M:
            return self.length_m / self.seconds * KMH_PER_MS
        return (start_kn + end_kn) / 2 * KNOT_KMH

    def nearest_report(self, time: float) -> Fix:
        return self.start if time - self.start.time <= self.end.time - time else self.end

    def course_deg(self, time: float) -> float:
        reported = self.nearest_report(time).cog_deg
        return math.degrees(math.atan2(*_way_m(self.start, self.end))) % 360 if reported is None else reported

    def time_at(self, share: float) -> float:
        return self.start.time + share * self.seconds

    def place_at(self, time: float) -> LonLat:
        start, end = self.start, self.end
        share = (time - start.time) / self.seconds
        return start.lon + share * (end.lon - start.lon), start.lat + share * (end.lat - start.lat)


class _Line:
    """The steps of one track. Its fixes wait until the judge has made up its mind about them."""

    def __init__(self, track: Track) -> None:
        self.track = track
        self.key: int | None = None  # given with its first step
        self.last: Fix | None = None  # where its steps have ended so far
        self.waiting: list[Fix] = []
        self.jumps = 0  # positions of its MMSI that were left out since its last step

    def ends_before(self, other: _Line) -> bool:
        return bool(self.last and other.waiting and self.last.time < other.waiting[0].time)


class _Sender:
    """The tracks under one MMSI."""

    def __init__(self) -> None:
        self.tracks: tuple[Track, ...] = ()
        self.lines: dict[int, _Line] = {}  # by the track's number
        self.ended: _Line | None = None  # the next line to begin goes on from this one, with a broken step
        self.keys = 0


class Steps:
    """The steps of all vessels, each vessel's in order. One may come up to `delay_s` after the time of its start."""

    def __init__(
        self, fixes: Iterable[tuple[int, Fix]], max_gap_s: float = MAX_GAP_S, max_speed_kmh: float = MAX_SPEED_KMH
    ) -> None:
        self._fixes = fixes
        self._max_gap_s = max_gap_s
        self._judge = TrackJudge(max_speed_kmh / KMH_PER_MS, max_gap_s)
        self.delay_s = BELIEVED * max_gap_s
        self.positions = 0
        self.jumps = 0  # positions left out as impossible
        self.coarse = 0  # long-range positions left out, which come in steps of 185 m
        self.bridged = self.gaps = 0  # steps within the longest gap, and beyond it
        self.shortest_gap_s = math.inf
        self.shared: set[int] = set()  # the MMSIs that several vessels have sent at a time
        self.last_time = -math.inf

    def __iter__(self) -> Iterator[Step]:
        senders: dict[int, _Sender] = defaultdict(_Sender)
        for mmsi, fix in self._fixes:
            self.positions += 1
            self.last_time = fix.time
            if fix.coarse:
                self.coarse += 1
            elif abs(fix.lat) > _POLAR_DEG:
                self.jumps += 1
            else:
                yield from self._follow(mmsi, senders[mmsi], fix)
        for mmsi, sender in senders.items():
            for line in sender.lines.values():
                yield from self._end(mmsi, sender, line)

    def _follow(self, mmsi: int, sender: _Sender, fix: Fix) -> Iterator[Step]:
        sender.tracks, track, doubt, split_off = self._judge.verdict(sender.tracks, fix)
        if track is None:
            self.jumps += doubt is not None
            return
        lines = sender.lines
        if split_off:
            lines[split_off.number] = _Line(split_off)
            lines[split_off.number].waiting = lines[track.number].waiting[-1:]
            del lines[track.number].waiting[-1:]
        if len(lines) > 1 or len(sender.tracks) > 1 or track.positions == 1:
            yield from self._sort_out(mmsi, sender, track)
        line = lines[track.number]
        line.track = track
        # The speed that a stuck position claims would make a voyage of a stay.
        line.waiting.append(track.fix._replace(sog_kn=None) if track.fix.stuck else track.fix)
        if track.believed:
            yield from self._release(mmsi, sender, line, keep=1 if track.before_leap else 0)

    def _sort_out(self, mmsi: int, sender: _Sender, reported: Track) -> Iterator[Step]:
        """Ends the lines whose tracks have ended, and begins one for a new track."""
        going_on = {track.number: track for track in sender.tracks}
        for number, line in list(sender.lines.items()):
            is_replaced = number == reported.number and reported.positions == 1 and not reported.repeats
            if number not in going_on or (is_replaced and reported.fix.time - line.track.fix.time > self._max_gap_s):
                yield from self._end(mmsi, sender, sender.lines.pop(number))
            else:
                line.track = going_on[number]
        if reported.number not in sender.lines:
            sender.lines[reported.number] = _Line(reported)
        if not reported.believed:
            for line in sender.lines.values():
                line.jumps += line.track.believed
        if sum(track.believed and track.returned for track in sender.tracks) > 1:
            self.shared.add(mmsi)

    def _end(self, mmsi: int, sender: _Sender, line: _Line) -> Iterator[Step]:
        is_contradicted = line.track.missed > 0 or any(other.track.believed for other in sender.lines.values())
        if line.track.believed or not is_contradicted:
            yield from self._release(mmsi, sender, line, keep=0)
            sender.ended = line
        else:
            self.jumps += len(line.waiting)

    def _release(self, mmsi: int, sender: _Sender, line: _Line, keep: int) -> Iterator[Step]:
        """Makes steps of the waiting fixes, but for the last `keep`."""
        broken = None
        if line.key is None and sender.ended and sender.ended.ends_before(line):
            line.key, line.last, sender.ended = sender.ended.key, sender.ended.last, None
            broken = JUMP
        if line.key is None:
            line.key = key_of(mmsi, sender.keys)
            sender.keys += 1
        while len(line.waiting) > keep:
            fix = line.waiting.pop(0)
            if line.last and fix.time > line.last.time:  # otherwise a second receiver has heard the same report
                yield self._step(mmsi, line.key, line.last, fix, broken, line.jumps)
                line.jumps = 0
            if line.last is None or fix.time > line.last.time:
                line.last = fix
            broken = None

    def _step(self, mmsi: int, key: int, start: Fix, end: Fix, broken: str | None, jumps: int) -> Step:
        """Joins two fixes. Across the date line, their line would be drawn around the world."""
        seconds, length_m = end.time - start.time, math.hypot(*_way_m(start, end))
        most_m = SCATTER_M if start.stuck else reach_m(self._judge.fastest_ms, seconds)
        if seconds > self._max_gap_s:
            self.gaps += 1
            self.shortest_gap_s = min(self.shortest_gap_s, seconds)
            return Step(mmsi, key, start, end, seconds, length_m, GAP, jumps)
        self.bridged += 1
        if abs(end.lon - start.lon) >= 180 or length_m > most_m:
            broken = JUMP
        return Step(mmsi, key, start, end, seconds, length_m, broken, jumps)


def _way_m(start: Fix, end: Fix) -> tuple[float, float]:
    """East and north. The plane lies at the middle latitude, which keeps a step of many kilometres true."""
    east_m, half_north_m = LocalPlane(start.lon, (start.lat + end.lat) / 2).to_metres(end.lon, end.lat)
    return east_m, 2 * half_north_m
