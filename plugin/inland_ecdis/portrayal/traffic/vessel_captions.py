"""The captions of the vessels, and the room that their hulls and the own ship's way take."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from textwrap import wrap

import numpy as np

from inland_ecdis.base.earth_centred import to_lon_lat
from inland_ecdis.base.geodesy import LocalPlane, LonLat, towards
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.portrayal.captions import wishes as ranks
from inland_ecdis.portrayal.captions.room import THIN, VESSEL, WAY, Room
from inland_ecdis.portrayal.captions.wishes import CaptionBox, CaptionLine, Face, Spot, Wish, lines_of
from inland_ecdis.portrayal.traffic.crowds import CROWDED_SIZE
from inland_ecdis.portrayal.traffic.hulls import hull_box
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.way_ahead import LENGTH_M
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.time_to_go import time_to_go_s
from inland_ecdis.traffic.vessels.hull import extent_m
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording.meetings import SURE_S

_MOST_NAMES = 150
_MOST_HULLS = 300  # beyond these, a vessel takes only the room of its symbol
_CLOSE_UP_M_PER_MM = 8  # only then is a moored vessel's bare MMSI worth its room
_FAR_M_PER_MM, _MOST_FAR_NAMES = 300, 5  # from so far, more names would be a fan around one spot
_LEAST_OUTLINE_MM = 8.0
_SYMBOL_MM, _RING_MM, _AROUND_HULL_MM, _EXTRAS_MM = 2.6, 5.6, 2.8, 3.5
_EDGE_MM = 8  # a leader starts at least so far inside the view, if the hull allows
_NAME_CHARACTERS = 14
_LANE_MM = 1.5  # beside the own beam
_LANE_STEP_MM = 3


class VesselCaptions:
    """The vessels of one update. `targets` are those in view, the weightiest first.

    A map that is drawn only once can afford `names_all`.
    """

    def __init__(
        self,
        snapshot: Snapshot,
        view: Viewport,
        targets: Sequence[Target],
        selected: int | None,
        dangerous: Collection[int],
        crowded: Collection[int | None],
        *,
        names_all: bool = False,
    ) -> None:
        self.snapshot, self._view, self._targets = snapshot, view, targets
        self._selected, self._dangerous, self._crowded = selected, dangerous, crowded
        self._names_all = names_all
        self._met = {upcoming.target.vessel.key: upcoming.meeting for upcoming in snapshot.next_meetings}

    def take_room(self, room: Room, vector_s: float) -> None:
        snapshot, view = self.snapshot, self._view
        room.take_spots(*view.to_mm(snapshot.lon, snapshot.lat), _SYMBOL_MM, VESSEL)
        for target in self._targets[: None if self._names_all else _MOST_HULLS]:
            has_extras = target.vessel.particulars.hazard or target.vessel.blue_sign
            extras_mm = _EXTRAS_MM if has_extras else 0.0
            is_ringed = self._rank(target) <= ranks.SELECTED or target.vessel.position_doubts
            reach_mm = max(_SYMBOL_MM + extras_mm, _RING_MM if is_ringed else 0.0)
            if reach_mm > _SYMBOL_MM or target is snapshot.own:
                room.take([CaptionBox(*view.to_mm(target.fix.lon, target.fix.lat), reach_mm, reach_mm)], VESSEL)
            keel, half_beam_mm = self._keel(target)
            if not keel:
                continue
            spots = [view.to_mm(*end) for end in keel]
            cost = THIN if target.fix.heading_deg is None else VESSEL
            room.take_line(spots, half_beam_mm + (_AROUND_HULL_MM if is_ringed else 0.4), cost)
            if extras_mm:
                room.take_line(spots, half_beam_mm + extras_mm, THIN)
        if snapshot.own:
            self._take_way(room, snapshot.own, vector_s)

    def wishes(self, *, with_own: bool) -> list[Wish]:
        most = math.inf if self._names_all else _MOST_NAMES
        is_close_up = self._names_all or self._view.metres_per_mm <= _CLOSE_UP_M_PER_MM
        is_a_blot = self._view.metres_per_mm > _FAR_M_PER_MM and len(self._targets) > _MOST_FAR_NAMES
        wishes: list[Wish] = []
        for target in self._targets:
            rank, is_own = self._rank(target), target is self.snapshot.own
            if is_a_blot and rank > ranks.SELECTED and not is_own:
                continue
            if (is_own and not with_own) or (len(wishes) >= most and rank > ranks.AHEAD):
                continue
            is_crowded = target.vessel.key in self._crowded
            is_telling = target.vessel.particulars.name or target.state != LIVE or target.vessel.position_doubts
            if not (is_telling or is_own or rank <= ranks.AHEAD):
                if target.fix.stopped and (is_crowded or not is_close_up):
                    continue
                rank = ranks.LAST
            elif is_crowded and rank == ranks.REST:
                rank = ranks.MINOR
            place, radius_mm = self._anchor(target)
            wishes.append(Wish(target.vessel.key, rank, place, self._face(target, rank), radius_mm=radius_mm))
        return wishes

    def _rank(self, target: Target) -> int:
        key = target.vessel.key
        if key in self._dangerous:
            return ranks.DANGER
        if key is not None and key == self._selected:
            return ranks.SELECTED
        if key in self._met:
            return ranks.AHEAD
        return ranks.REST if target.fix.stopped else ranks.UNDER_WAY

    def _face(self, target: Target, rank: int) -> Face:
        """A name, and under it the time to go. What makes its position unsure takes the place of that."""
        is_grave = rank <= ranks.SELECTED
        size_mm = ranks.LARGE_MM if is_grave else ranks.MEDIUM_MM if rank <= ranks.UNDER_WAY else ranks.SMALL_MM
        name = wrap(wording.title(target.vessel), _NAME_CHARACTERS, break_long_words=False)
        lines = [CaptionLine(part, size_mm, bold=rank <= ranks.UNDER_WAY) for part in name]
        if remarks := _remarks(target):
            lines.append(CaptionLine(remarks))
        elif rank <= ranks.AHEAD:
            lines.append(CaptionLine(self._time_to_go(target), size_mm, bold=rank == ranks.DANGER))
        return Face(lines_of(*lines), plate="ALARM" if rank == ranks.DANGER else None)

    def _time_to_go(self, target: Target) -> str:
        key = target.vessel.key
        index = self.snapshot.index_of.get(key)
        if index is None or not (seconds := time_to_go_s(self.snapshot, index)):
            return ""
        meeting = self.snapshot.meeting(index)
        is_unsure = meeting and (meeting.past_junction or meeting.past_lock) and key not in self._dangerous
        return f"{duration(seconds)} ?" if is_unsure and seconds > SURE_S else duration(seconds)

    def _keel(self, target: Target) -> tuple[list[LonLat], float]:
        """The ends of the hull's middle line and its half beam in mm; no ends if it is drawn as a symbol."""
        fix, per_mm = target.fix, self._view.metres_per_mm
        box = hull_box(target, self.snapshot.waterways)
        if box is None or box.extent.bow + box.extent.stern < _LEAST_OUTLINE_MM * per_mm:
            return [], _SYMBOL_MM
        extent, (east, north) = box.extent, towards(box.direction_deg, 1)
        aside_m = (extent.starboard - extent.port) / 2
        ends_m = [(east * m + north * aside_m, north * m - east * aside_m) for m in (-extent.stern, extent.bow)]
        return LocalPlane(fix.lon, fix.lat).places(ends_m), (extent.port + extent.starboard) / 2 / per_mm

    def _anchor(self, target: Target) -> tuple[LonLat, float]:
        """Where the leader points: amidships or, while that is out of view, nearer to the end that is in it."""
        keel, half_beam_mm = ([], 0.0) if target.fix.heading_deg is None else self._keel(target)
        if not keel:
            share = CROWDED_SIZE if target.vessel.key in self._crowded else 1
            return (target.fix.lon, target.fix.lat), _SYMBOL_MM * share
        (stern_lon, stern_lat), (bow_lon, bow_lat) = keel
        view, first, last = self._view, 0.1, 0.9
        for stern, bow, size_mm in zip(view.to_mm(*keel[0]), view.to_mm(*keel[1]), (view.width_mm, view.height_mm)):
            if bow != stern:
                low, high = sorted((side * (size_mm / 2 - _EDGE_MM) - stern) / (bow - stern) for side in (-1, 1))
                first, last = max(first, low), min(last, high)
        share = min(max(min(max(0.5, first), last), 0.1), 0.9)
        return (stern_lon + share * (bow_lon - stern_lon), stern_lat + share * (bow_lat - stern_lat)), half_beam_mm

    def _take_way(self, room: Room, own: Target, vector_s: float) -> None:
        """Takes her lane along the waterway, as far as the view goes, and her vector."""
        view, fix = self._view, own.fix
        extent = extent_m(own.vessel.particulars)
        reach_mm = _LANE_MM + (max(extent.port, extent.starboard) / view.metres_per_mm if extent else 0.0)
        x, y = view.to_mm(fix.lon, fix.lat)
        room.take_line([(x, y), *_lane(self.snapshot, own, view)], reach_mm, WAY)
        if fix.sog_kn and fix.cog_deg is not None and not fix.stopped:
            right, up = towards(fix.cog_deg - view.up_deg, fix.sog_kn * KNOT_MS * vector_s / view.metres_per_mm)
            bow_x, bow_y = view.to_mm(*keel[1]) if (keel := self._keel(own)[0]) else (x, y)
            room.take_line([(x, y), (bow_x, bow_y), (bow_x + right, bow_y - up)], reach_mm, WAY)


def _lane(snapshot: Snapshot, own: Target, view: Viewport) -> list[Spot]:
    """The line ahead that keeps her present distance from the waterway's axis."""
    fix, waterways = own.fix, snapshot.waterways
    ahead_deg = fix.cog_deg if fix.under_way else fix.heading_deg
    starts = waterways.starts(fix.lon, fix.lat, ahead_deg) if waterways and ahead_deg is not None else []
    if not (waterways and starts):
        return []
    points = Way(waterways.network, starts[0], min(1.5 * math.hypot(*view.size_m), LENGTH_M)).samples.points
    points = points[:: max(int(_LANE_STEP_MM * view.metres_per_mm / 50), 1)]
    if len(points) < 2:
        return []
    x, y = view.to_mm(*np.array([to_lon_lat(point) for point in points]).T)
    axis = x + 1j * y
    lane = axis + 1j * np.exp(1j * np.angle(np.gradient(axis))) * starts[0].starboard_m / view.metres_per_mm
    return list(zip(lane.real.tolist(), lane.imag.tolist()))


def _remarks(target: Target) -> str:
    remarks = wording.joined(target.fix.coarse and tr("coarse"), target.state != LIVE and wording.old(target.age_s))
    if doubts := target.vessel.position_doubts:
        return wording.joined(doubts[0].words, not target.fix.stuck and remarks)
    return remarks
