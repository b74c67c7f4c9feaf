"""The picture in plain words. Everything here is plain text; whoever shows it as HTML must escape it."""

from inland_ecdis.traffic.titles import bridge_title, gauge_title, signal_title, site_title, station_title
from inland_ecdis.traffic.wording.fairway import (
    bridge_age,
    bridge_clearance,
    gauge_level,
    gauge_line,
    signal_line,
    warning_line,
    warning_period,
    warning_title,
)
from inland_ecdis.traffic.wording.lists import ONE_INSTANT, cautions, inbox, listed
from inland_ecdis.traffic.wording.meetings import meeting_caption, meetings_note
from inland_ecdis.traffic.wording.stations import assignment_order
from inland_ecdis.traffic.wording.values import (
    UNKNOWN,
    Section,
    age,
    direction,
    distance,
    joined,
    position,
    river_place,
)
from inland_ecdis.traffic.wording.vessels import approach, blue_sign, details, reference_line, title

__all__ = [
    "ONE_INSTANT",
    "UNKNOWN",
    "Section",
    "age",
    "approach",
    "assignment_order",
    "blue_sign",
    "bridge_age",
    "bridge_clearance",
    "bridge_title",
    "cautions",
    "details",
    "direction",
    "distance",
    "gauge_level",
    "gauge_line",
    "gauge_title",
    "inbox",
    "joined",
    "listed",
    "meeting_caption",
    "meetings_note",
    "position",
    "reference_line",
    "river_place",
    "signal_line",
    "signal_title",
    "site_title",
    "station_title",
    "title",
    "warning_line",
    "warning_period",
    "warning_title",
]
