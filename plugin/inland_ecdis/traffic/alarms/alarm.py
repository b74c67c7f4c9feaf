"""An alarm, and the cause that raises it."""

from __future__ import annotations

from typing import NamedTuple

DANGER, WARNING, CAUTION = range(3)  # priorities: the lower, the graver
PRIORITY_NAMES = ("danger", "warning", "caution")
COLLISION, LOST_TARGET, BLUE_SIGN, BEACON, WEATHER = "collision", "lost target", "blue sign", "beacon", "weather"
SENSOR, FEED, TRANSPONDER, MOORED = "sensor", "feed", "transponder", "moored"
BRIDGE, DEPTH, NOTICE = "bridge", "depth", "notice"


class Alarm(NamedTuple):
    """An active alarm, as the user sees it."""

    key: str
    kind: str
    priority: int
    text: str  # plain text, with names from the air in it
    mmsi: int | None = None
    place: tuple[float, float] | None = None  # lon, lat
    since: float | None = None
    acknowledged: bool = False
    in_s: float | None = None
    name: str | None = None

    @property
    def waits(self) -> bool:
        """Whether it sounds and flashes until it is acknowledged. A caution never does."""
        return not self.acknowledged and self.priority != CAUTION

    @property
    def is_of_equipment(self) -> bool:
        return self.kind in (SENSOR, FEED, TRANSPONDER)


class Cause(NamedTuple):
    """A reason for an alarm that holds at this instant. The alarm list makes steady alarms of these."""

    kind: str
    subject: object  # tells apart the causes of one kind
    priority: int
    text: str
    mmsi: int | None = None
    place: tuple[float, float] | None = None
    quiet_s: float = 60.0  # if it comes back within this time, it is the same alarm and stays acknowledged
    in_s: float | None = None  # the time left, from the bow
    name: str | None = None  # of the vessel or the object

    @property
    def key(self) -> str:
        return f"{self.kind}/{self.subject}"
