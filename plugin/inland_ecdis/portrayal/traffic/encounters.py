"""What is drawn of the encounters to come: closest approaches, places of meetings, and the lines of danger."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Mapping

from qgis.core import QgsFeatureRenderer, QgsSingleSymbolRenderer

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.portrayal.renderers import by_rules, rule
from inland_ecdis.portrayal.symbols import Brushes, along, driven, line, marker
from inland_ecdis.portrayal.traffic.captions import CaptionBox, Wish
from inland_ecdis.portrayal.traffic.layer_kind import HAS_CAPTION, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, apart, fields
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.meetings import Meeting
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables import records, vessel_records
from inland_ecdis.traffic.time_to_go import meeting_from_the_bow

_NEXT_MEETINGS = 3
_MOST_DANGERS = 10
_CPA_KEY = "approach"  # of its caption


class EncounterRows:
    """The captions and rows of one update: for the selected vessel, the dangerous ones, and the next meetings."""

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

    def wishes(self, view: Viewport) -> list[Wish]:
        """The selected vessel's meeting chooses its place first, then its closest approach, then other meetings."""
        wishes = []
        for index, meeting in self._meetings.items():
            body = [CaptionBox(*view.to_mm(meeting.lon, meeting.lat), 2.6, 2.6)]
            wishes.append(Wish(self._key(index), self._caption(index, meeting), body))
        if self._selected is not None and self._places:
            (x, y), (other_x, other_y) = (view.to_mm(*place) for place in self._places)
            middle = CaptionBox((x + other_x) / 2, (y + other_y) / 2, 1.5, 1.5)
            rank = 1 if self._selected in self._meetings else 0
            wishes.insert(rank, Wish(_CPA_KEY, self._cpa_caption(self._selected), [middle]))
        return wishes

    def meeting_rows(self, offsets: Mapping[Hashable, str]) -> Rows:
        rows: Rows = {}
        for index, meeting in self._meetings.items():
            selected = index == self._selected
            caption, offset = self._caption(index, meeting), offsets.get(self._key(index))
            # Even where there is no room, the selected meeting has its caption, and any other its hazard.
            if not offset and selected:
                offset = "0,12"
            elif not offset and meeting.hazards:
                caption, offset = wording.hazard_words(meeting), "0,7"
            values = {
                **records.meeting_record(meeting),
                "mmsi": self._snapshot.vessels[index].mmsi,
                "hazards": ", ".join(meeting.hazards) or None,
                "selected": selected,
                "caption": caption,
                "caption_offset": offset,
            }
            rows[self._key(index)] = FeatureRow([(meeting.lon, meeting.lat)], values)
        return rows

    def approach_rows(self, offsets: Mapping[Hashable, str]) -> Rows:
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
                "caption": self._cpa_caption(self._selected),
            }
            values["caption_offset"] = offsets.get(_CPA_KEY) or "0,-12"  # it is shown even where there is no room
            rows["own"] = FeatureRow([(snapshot.own.fix.lon, snapshot.own.fix.lat), own_place], values)
            rows["target"] = FeatureRow([(target.fix.lon, target.fix.lat), target_place], values)
            rows["gap"] = FeatureRow([own_place, apart(own_place, target_place)], {**values, "part": "gap"})
        return rows

    def _place_of_danger(self, index: int) -> LonLat | None:
        if meeting := self._meetings.get(index):
            return meeting.lon, meeting.lat
        if not (places := self._snapshot.places_at_cpa(index)):
            return None
        # A vessel that lies still stays where it is, so its line leads to where the reference will be.
        own_place, target_place = places
        return own_place if self._snapshot.target(index).fix.stopped else target_place

    def _key(self, index: int) -> Hashable:
        return "meeting", self._snapshot.vessels[index].key

    def _caption(self, index: int, meeting: Meeting) -> str:
        name = None if index == self._selected else wording.title(self._snapshot.vessels[index])
        return wording.meeting_caption(meeting_from_the_bow(self._snapshot, index) or meeting, name)

    def _cpa_caption(self, index: int) -> str:
        relative = self._snapshot.target(index).relative
        distance, time = wording.distance(relative.cpa_m), duration(relative.tcpa_s or 0)
        return tr("CPA {distance} in {time}").format(distance=distance, time=time)


def _approach_style(brushes: Brushes) -> QgsFeatureRenderer:
    caption = along(marker(*brushes.caption(token="SELECTION", bold=True)))
    gap = line(brushes.stroke("solid", 1.5, "HALO", 0.85), brushes.stroke("solid", 0.9, "SELECTION"), caption)
    danger = line(brushes.stroke("solid", 1.4, "HALO", 0.85), brushes.stroke("solid", 0.8, "TARGET"))
    return by_rules(
        rule(tr("Way to the closest approach"), "\"part\" = 'way'", line(brushes.stroke("solid", 0.35, "SELECTION"))),
        rule(tr("Closest approach"), "\"part\" = 'gap'", gap),
        rule(tr("Line of danger"), "\"part\" = 'danger'", danger),
    )


def _meeting_style(brushes: Brushes) -> QgsFeatureRenderer:
    caption = [driven(part, LayerEnabled=HAS_CAPTION) for part in brushes.caption(token="SELECTION", bold=True)]
    return QgsSingleSymbolRenderer(marker(brushes.drawing("vessels/meeting"), *caption))


_APPROACH_FIELDS = fields(integer="mmsi", double="cpa_m tcpa_s", string="part caption caption_offset")
_MEETING_FIELDS = fields(
    integer="mmsi",
    string="kind side hazards caption caption_offset",
    double="in_s river_km",
    boolean="past_junction past_lock selected",
)
APPROACH = LayerKind(tr("Closest approach"), "LineString", _APPROACH_FIELDS, _approach_style)
MEETING = LayerKind(tr("Meeting"), "Point", _MEETING_FIELDS, _meeting_style)
