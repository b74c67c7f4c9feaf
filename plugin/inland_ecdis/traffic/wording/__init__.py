"""The picture in plain words. Everything here is plain text; whoever shows it as HTML must escape it."""

# ruff: noqa: F401 (these are the names that other folders use)
from inland_ecdis.traffic.shore.titles import bridge_title, gauge_title, station_title
from inland_ecdis.traffic.wording.ahead import (
    ahead_row,
    ahead_sections,
    depth_row,
    meetings_basis,
    no_way_ahead,
)
from inland_ecdis.traffic.wording.fairway import (
    bridge_age,
    bridge_clearance,
    gauge_level,
    gauge_line,
    gauge_reference,
    source_name,
    warning_period,
    warning_title,
)
from inland_ecdis.traffic.wording.lists import ONE_INSTANT, cautions, inbox, listed, nearest_first
from inland_ecdis.traffic.wording.meeting_rows import meeting_row
from inland_ecdis.traffic.wording.meetings import hazard_words, meetings_note
from inland_ecdis.traffic.wording.stations import assignment_order
from inland_ecdis.traffic.wording.values import (
    UNKNOWN,
    Section,
    age,
    direction,
    distance,
    joined,
    old,
    position,
    river_place,
    travel_direction,
    unless_live,
)
from inland_ecdis.traffic.wording.vessels import approach, details, reference_line, title
