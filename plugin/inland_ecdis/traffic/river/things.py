"""What the river ahead is made of. Distances along run from the own bow, and those across to starboard of the axis."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.traffic.alarms.alarm import CAUTION
from inland_ecdis.traffic.prediction.notices_ahead import NoticeAhead
from inland_ecdis.traffic.prediction.way_ahead import Ahead
from inland_ecdis.traffic.wording.ahead import HERE_M
from inland_ecdis.traffic.wording.values import short_distance

VESSEL, SPAN, LOCK, SIGNAL, GAUGE, SHOAL = "vessel", "span", "lock", "signal", "gauge", "shoal"
WEATHER, BAN, NOTICE, FORK, END = "weather", "ban", "notice", "fork", "end"
NEXT, PLAIN, MINOR = range(CAUTION + 1, CAUTION + 4)  # the gravities below the alarms' priorities
WITH_US, AGAINST_US, TO_PORT, TO_STARBOARD, STILL = "with us", "against us", "to port", "to starboard", "still"
CLOSED, MAY_BE_CLOSED = "closed", "may be closed"  # the states of a barrier or a notice that leaves no way past
SHOWN_M = 5000.0


class Words(NamedTuple):
    """The lines beside a thing."""

    title: str
    figure: str  # the time or the distance
    clauses: tuple[str, ...] = ()  # the second line. What does not fit is left out, from the end
    advice: str = ""  # further lines, for what must not be left out
    gravity: int = PLAIN
    is_old: bool = False
    has_figures: bool = False  # in the title, which must then never be cut
    name: str = ""  # of a lock, on a line of its own
    side: str | None = None  # ours, on which a vessel passes
    blue_sign: bool = False
    cones: int = 0
    lights: tuple[int, ...] = ()  # in the codes of FI 40


class DrawnHull(NamedTuple):
    """How a vessel is drawn."""

    going: str
    is_old: bool = False
    is_lost: bool = False
    meets_at_m: float | None = None  # where the own bow will be when the two begin to pass


class Gap(NamedTuple):
    """One span or one chamber."""

    port_m: float
    starboard_m: float
    is_to_take: bool
    is_closed: bool = False  # by a notice


class Thing(NamedTuple):
    """One mark on the river ahead."""

    key: Hashable  # stays the same from one picture to the next
    kind: str
    from_m: float  # its near end; negative if that is abeam or astern
    to_m: float
    words: Words | None = None  # None for a quiet mark
    across_m: float = 0.0
    state: str = ""  # of a margin; or the class of a weather warning, or the kind of a ban
    hull: DrawnHull | None = None
    gaps: tuple[Gap, ...] = ()
    vessel: int | None = None  # its key
    in_s: float | None = None  # the time to go of a vessel
    entry: Ahead | None = None
    notices: tuple[NoticeAhead, ...] = ()

    @property
    def gravity(self) -> int:
        return self.words.gravity if self.words else MINOR + 1

    @property
    def is_grave(self) -> bool:
        """Whether it is a danger or a warning, whose words are always in sight."""
        return self.gravity < CAUTION


def distance_words(bow_m: float) -> str:
    return tr("here") if bow_m < HERE_M else short_distance(bow_m)


def time_words(seconds: float) -> str:
    """The alarm's time, written shorter: now, 42 s, 3:05, 12 min."""
    whole = round(seconds)
    if not whole:
        return tr("now")
    return "{}:{:02}".format(*divmod(whole, 60)) if 60 <= whole < 600 else duration(whole)


def said(*clauses: object) -> tuple[str, ...]:
    """The clauses that are not empty or false."""
    return tuple(str(clause) for clause in clauses if clause)


def lines(*parts: object) -> str:
    return "\n".join(said(*parts))
