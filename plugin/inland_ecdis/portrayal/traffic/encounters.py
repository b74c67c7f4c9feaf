"""What is drawn of the encounters to come: closest approaches, places of meetings, and the lines of danger."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from qgis.core import QgsFeatureRenderer, QgsSingleSymbolRenderer

from inland_ecdis.base.earth_centred import to_lon_lat, to_points
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.portrayal.captions.wishes import SELECTED, UNDER_WAY, CaptionLine, Face, Wish
from inland_ecdis.portrayal.renderers import by_rules, rule
from inland_ecdis.portrayal.symbols import Brushes, along, driven, line, marker
from inland_ecdis.portrayal.traffic.layer_kind import HAS_CAPTION, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, apart, fields
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.meetings import OVERTAKEN, Meeting
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables import records, vessel_records
from inland_ecdis.traffic.time_to_go import time_to_go_s

_NEXT_MEETINGS = 3
_MOST_DANGERS = 10
_MARK = "vessels/meeting:size=0.65"
_MARK_MM = 1.8
_ON_WAY_M = 30.0  # a meeting that is farther from her likeliest way lies on another branch


class EncounterRows:
    """The rows of one update: for the selected vessel, the dangerous ones, and the next meetings."""

    def __init__(self, snapshot: Snapshot, selected: int | None, dangerous: Collection[int]) -> None:
        """`selected` is an index into the snapshot's vessels, and `dangerous` holds their keys."""
        self._snapshot, self._selected = snapshot, selected
        self._places = None if selected is None else snapshot.places_at_cpa(selected)
        self._dangers = sorted(snapshot.index_of[key] for key in dangerous if key in snapshot.index_of)
        self._dangers.sort(key=lambda index: snapshot.target(index).relative.range_m or 0.0)
        del self._dangers[_MOST_DANGERS:]
        upcoming = [meeting.index for meeting in snapshot.next_meetings[:_NEXT_MEETINGS]]
        wanted = ([] if selected is None else [selected]) + self._dangers + upcoming
        self._meetings = {index: meeting for index in wanted if (meeting := snapshot.meeting(index))}
        self._marks = {index: _passing_place(snapshot, index, meeting) for index, meeting in self._meetings.items()}

    def meeting_rows(self) -> Rows:
        """The name and the time are in the vessel's caption, so a place says only what is wrong with it."""
        rows: Rows = {}
        for index, meeting in self._meetings.items():
            values = {
                **records.meeting_record(meeting),
                "mmsi": self._snapshot.vessels[index].mmsi,
                "hazards": ", ".join(meeting.hazards) or None,
                "selected": index == self._selected,
                "caption": wording.hazard_words(meeting) or None,
                "caption_offset": None,
            }
            rows[self._snapshot.vessels[index].key] = FeatureRow([self._marks[index]], values)
        return rows

    def approach_rows(self) -> Rows:
        snapshot = self._snapshot
        rows: Rows = {}
        for index in self._dangers:
            if there := self._place_of_danger(index):
                target = snapshot.target(index)
                here = (target.fix.lon, target.fix.lat)
                values = {
                    **vessel_records.vessel_record(target),
                    "part": "danger",
                    "caption": None,
                    "caption_offset": None,
                }
                rows["danger", target.vessel.key] = FeatureRow([here, apart(here, there)], values)
        if self._selected is not None and self._places and snapshot.own:
            own_place, target_place = self._places
            target = snapshot.target(self._selected)
            values = {
                **vessel_records.vessel_record(target),
                "part": "way",
                "caption": tr("CPA {distance}").format(distance=wording.distance(target.relative.cpa_m)),
                "caption_offset": None,
            }
            rows["own"] = FeatureRow([(snapshot.own.fix.lon, snapshot.own.fix.lat), own_place], values)
            rows["target"] = FeatureRow([(target.fix.lon, target.fix.lat), target_place], values)
            rows["gap"] = FeatureRow([own_place, apart(own_place, target_place)], {**values, "part": "gap"})
        return rows

    def _place_of_danger(self, index: int) -> LonLat | None:
        if index in self._marks:
            return self._marks[index]
        if not (places := self._snapshot.places_at_cpa(index)):
            return None
        # A vessel that lies still stays where it is, so its line leads to where the reference will be.
        own_place, target_place = places
        return own_place if self._snapshot.target(index).fix.stopped else target_place


def _passing_place(snapshot: Snapshot, index: int, meeting: Meeting) -> LonLat:
    """Where the hulls begin to pass, on the other's lane. The meeting's own place is on the axis, and has no side."""
    ahead, own = snapshot.way_ahead, snapshot.own
    if not (ahead and own and snapshot.waterways) or meeting.abeam_m is None:
        return meeting.lon, meeting.lat
    way, hull, axis = ahead.way, ahead.ship.hull, snapshot.waterways.axis
    (abreast_m,), (off_m,) = way.project(to_points(np.array([meeting.lon]), np.array([meeting.lat])))
    if off_m > _ON_WAY_M or abreast_m > way.length_m:
        return meeting.lon, meeting.lat
    sooner_m = (meeting.in_s - (time_to_go_s(snapshot, index) or 0.0)) * (own.fix.sog_kn or 0.0) * KNOT_MS
    along_m = float(abreast_m) - sooner_m + (-hull.stern if meeting.kind == OVERTAKEN else hull.bow)
    at_m = way.place_at(along_m)
    point, forward = axis.point_at(at_m), axis.direction_at(at_m) * way.leg_at(along_m).sense
    starboard = np.cross(forward, point / np.linalg.norm(point))
    astern_m = min(along_m, 0.0)  # the way begins at her antenna
    return to_lon_lat(point + forward * astern_m + starboard * (ahead.offset_m + meeting.abeam_m))


def _approach_wish(row: FeatureRow) -> Wish | None:
    if row.values["part"] != "gap":
        return None
    (lon, lat), (other_lon, other_lat) = row.points
    face = Face((CaptionLine(str(row.values["caption"]), bold=True),))
    return Wish(None, SELECTED, ((lon + other_lon) / 2, (lat + other_lat) / 2), face)


def _meeting_wish(row: FeatureRow) -> Wish:
    """One without a hazard has no words, and only keeps its room."""
    hazards = str(row.values["caption"]).split(", ") if row.values["caption"] else []
    face = Face((CaptionLine(tr("Meeting"), bold=True), *map(CaptionLine, hazards)) if hazards else ())
    return Wish(None, UNDER_WAY, row.points[0], face, radius_mm=_MARK_MM)


def _approach_style(brushes: Brushes) -> QgsFeatureRenderer:
    caption = driven(along(marker(*brushes.caption(token="SELECTION", bold=True))), LayerEnabled=HAS_CAPTION)
    gap = line(brushes.stroke("solid", 1.5, "HALO", 0.85), brushes.stroke("solid", 0.9, "SELECTION"), caption)
    danger = line(brushes.stroke("solid", 1.4, "HALO", 0.85), brushes.stroke("solid", 0.8, "TARGET"))
    return by_rules(
        rule(tr("Way to the closest approach"), "\"part\" = 'way'", line(brushes.stroke("solid", 0.35, "SELECTION"))),
        rule(tr("Closest approach"), "\"part\" = 'gap'", gap),
        rule(tr("Line of danger"), "\"part\" = 'danger'", danger),
    )


def _meeting_style(brushes: Brushes) -> QgsFeatureRenderer:
    caption = [driven(part, LayerEnabled=HAS_CAPTION) for part in brushes.caption(token="SELECTION", bold=True)]
    return QgsSingleSymbolRenderer(marker(brushes.drawing(_MARK), *caption))


_APPROACH_FIELDS = fields(integer="mmsi", double="cpa_m tcpa_s", string="part caption caption_offset")
_MEETING_FIELDS = fields(
    integer="mmsi",
    string="kind side hazards caption caption_offset",
    double="in_s river_km",
    boolean="past_junction past_lock selected",
)
APPROACH = LayerKind(tr("Closest approach"), "LineString", _APPROACH_FIELDS, _approach_style, wish=_approach_wish)
MEETING = LayerKind(tr("Meeting"), "Point", _MEETING_FIELDS, _meeting_style, wish=_meeting_wish)
