"""What is known of the own ship's equipment at one instant, and the reasons for which it may be doubted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from inland_ecdis.ais import reports
from inland_ecdis.base.doubts import Reason
from inland_ecdis.base.language import tr

SILENT_S = 5.0  # a sensor that has sent nothing for this long no longer counts
SLOWEST_SILENT_S = 16.0  # the same for a source of positions that steadily reports every 10 s
LOST_S = 60.0  # also when moored: the own sensors report every second
SOUNDER_SILENT_S = 15.0  # some sounders report only every five seconds

TRANSPONDER, RECEIVER, COMPASS, TURN_INDICATOR = "transponder", "receiver", "compass", "turn_indicator"
MAGNETIC_COMPASS, SOUNDER = "magnetic_compass", "sounder"
OVER_THE_AIR = "vdm"  # our own transponder, as an AIS receiver hears it

# Why a source of the position is believed
ONLY, CHOSEN, AGREED, STANDS_IN, STEADIER = "only", "chosen", "agreed", "stands_in", "steadier"
# How a sounding becomes a depth below the keel
TO_KEEL, LESS_DRAUGHT, FLAT_BOTTOM, AT_LEAST = "to_keel", "less_draught", "flat_bottom", "at_least"
NEEDS_DRAUGHT = "needs_draught"

FAULTS = {
    reports.NO_FIX: Reason("own_no_fix", tr("A source of the own position has no fix")),
    reports.MANUAL: Reason("own_fix_manual", tr("Own position ignored: entered by hand")),
    reports.DEAD_RECKONING: Reason("own_fix_dead_reckoning", tr("Own position ignored: dead reckoning")),
    reports.INOPERATIVE: Reason("own_fix_inoperative", tr("Own position ignored: positioning system inoperative")),
    reports.SIMULATED: Reason("own_fix_simulated", tr("Own position ignored: simulated")),
}
JUMP = Reason("own_jump", tr("Own position ignored: an impossible jump"))
JUMP_BELIEVED = Reason("own_jump_believed", tr("Own position has jumped: check it"))
LATE = Reason("own_late", tr("Own position ignored: it came late"))
FROZEN = Reason("own_frozen", tr("Own position ignored: it is frozen"))
MOTION_CONTRADICTED = Reason("own_motion_contradicted", tr("Own speed or course is wrong: taken from the positions"))
MOTION_OF_ANOTHER = Reason("own_motion_of_another_source", tr("Own speed and course come from another source"))
IMPOSSIBLE_SPEED = Reason("own_impossible_speed", tr("Own speed ignored: it is impossible"))
DISAGREE = Reason("own_sources_disagree", tr("The sources of the own position disagree"))
STRANGER = Reason("own_vdo_of_another", tr("Another vessel's reports come in as our own"))
MMSI_ELSEWHERE = Reason("own_mmsi_elsewhere", tr("A vessel elsewhere sends the own MMSI"))
NOT_AS_CHOSEN = Reason("own_source_not_as_chosen", tr("The chosen source gives no position: another stands in"))
NO_VARIATION = Reason("own_no_variation", tr("No true heading: the compass is magnetic, and no variation is sent"))
COMPASSES_DISAGREE = Reason("own_compasses_disagree", tr("The compasses disagree"))
HEADING_STUCK = Reason("own_heading_stuck", tr("Heading ignored: it is stuck"))
IMPOSSIBLE_DEPTH = Reason("own_impossible_depth", tr("Depth ignored: it is impossible"))
NEGATIVE_DEPTH = Reason("own_negative_depth", tr("Depth under the keel is negative: check draught and sounder offset"))


class Origin(NamedTuple):
    """The device that a value comes from."""

    kind: str
    name: str = ""  # its talker, such as GP, or a transponder's MMSI


class Depth(NamedTuple):
    """A fresh sounding."""

    sounded_m: float  # as the sounder sent it
    below_keel_m: float | None
    basis: str


class OwnStatus(NamedTuple):
    """How the own ship's equipment is doing at one instant."""

    heard: Mapping[str, float] = {}  # when each sensor last gave a value
    depth_below_keel_m: float | None = None
    depth: Depth | None = None
    position_from: Origin | None = None
    position_why: str | None = None
    motion_derived: bool = False  # speed and course come from successive positions
    heading_from: Origin | None = None
    problems: tuple[Reason, ...] = ()  # those that hold now
    dissenter: tuple[Origin, float] | None = None  # a source that is not believed, and how many metres away it is
    suggested_mmsi: int | None = None  # of a target that keeps to our position
    mmsi_to_check: int | None = None  # the entered one, if there are signs that it is mistyped
    silent_after_s: Mapping[str, float] = {}  # for the sources of positions, by their own rates
    sending: frozenset[str] = frozenset()  # those of them that are heard, with or without a position
    outdated_after_s: float = SILENT_S  # for the position
    is_first_fix: bool = False  # so its source's rate is not known yet
