"""What the wheelhouse shows at one instant."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import tzinfo
from typing import NamedTuple

from inland_ecdis.feeds.tracker import Update
from inland_ecdis.portrayal.display import Display
from inland_ecdis.traffic.alarms.alarm import Alarm
from inland_ecdis.traffic.alarms.alarm_log import RaisedAlarm
from inland_ecdis.traffic.snapshot import Snapshot


class Situation(NamedTuple):
    """All that the screen shows, apart from the layers of its map."""

    update: Update | None  # None once the pictures have stopped coming
    display: Display
    alarms: Sequence[Alarm] = ()  # the gravest first
    history: Sequence[RaisedAlarm] = ()
    notices: Sequence[str] = ()  # the gravest first
    prompts: Sequence[str] = ()  # what a tap will do, and the last messages
    is_frozen: bool = False  # the traffic on the map is not being updated
    has_chart: bool = True  # one covers the map, or is still being opened
    is_mute: bool = False  # an alarm would make no sound
    is_invented: bool = False
    is_lowered: bool = False  # the wheelhouse
    selected: int | None = None  # a vessel's key
    unread_texts: int = 0
    level_gauge: str = ""  # the name of the gauge that the water level follows
    level_is_doubtful: bool = False
    over_scale: str = ""  # words for a chart that is enlarged beyond its accuracy
    transponder_status: str = ""
    zone: tzinfo | None = None  # of the clock; None is the computer's

    @property
    def snapshot(self) -> Snapshot:
        return self.update.snapshot if self.update else Snapshot()
