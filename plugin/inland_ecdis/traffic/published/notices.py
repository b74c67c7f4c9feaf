"""A Notice to Skippers as its authority published it. Codes are those of the standard, and may be unknown ones."""

from __future__ import annotations

from datetime import date, time, timezone, tzinfo
from typing import NamedTuple

from inland_ecdis.base.geodesy import LonLat

ALL, GOING_UP, GOING_DOWN = "ALL", "UPS", "DWN"
CONTINUOUS, WITHDRAWN, REDUCED_BY = "CON", "CANCEL", "RED"
CLOSED, NO_SERVICE, CHANGED_SERVICE, NO_LIMITATION = "OBSTRU", "NOSERV", "SERVIC", "NOLIM"
DELAY, SPEED = "DELAY", "SPEED"
SIZE_CODES = (
    *("VESDRA", "VESBRE", "CONBRE", "VESLEN", "CONLEN", "CLEHEI"),
    *("VESHEI", "AVALEN", "CLEWID", "AVADEP", "LEADEP"),
)
# All limitations, in the order of the developers' guide: the gravest first.
SEVERITY = (
    *(CLOSED, "PAROBS", NO_SERVICE, CHANGED_SERVICE, *SIZE_CODES, DELAY, "ALTER", "TURNIN", "PASSIN", "OVRTAK"),
    *("NOBERT", "NOMOOR", "ANCHOR", SPEED, "WAVWAS", "NOSHORE", "MINPWR", "CAUTIO", NO_LIMITATION),
)
LOCK_TYPES, BRIDGE_TYPES = ("LCK", "LKB", "SLI"), ("BRI", "BRO")
_PART_TYPES = ("LKB", "BRO")
_STRETCH_TYPES = ("RIV", "CAN", "LAK", "FWY")
# What lies beside the fairway: closed, it stops nobody who only passes.
_ASIDE_TYPES = (
    *("RMP", "BNK", "GAU", "BUO", "BEA", "ANC", "BER", "MOO", "TER", "HAR", "FDO", "FER"),
    *("HFA", "HMO", "SHY", "REF", "MAR", "LIG", "SIG", "TUR", "REP", "VTC", "BNS"),
)
_MOVING_PART, _VARIABLE = "MP", "VA"


class LimitationPeriod(NamedTuple):
    """When a limitation holds, in the local time of the waterway."""

    zone: tzinfo
    first_day: date
    last_day: date | None = None
    start: time | None = None
    end: time | None = None
    interval: str = CONTINUOUS  # with any other code the times are those of each day


class TargetGroup(NamedTuple):
    """A kind of vessel and a direction that a limitation is meant for."""

    vessels: str = ALL
    direction: str = ALL


class Limitation(NamedTuple):
    """One thing that is closed, limited or asked for."""

    code: str
    periods: tuple[LimitationPeriod, ...] = ()  # none: for as long as the notice is valid
    value: float | None = None
    unit: str | None = None  # "m" for the standard's centimetres
    indication: str | None = None  # MAX, MIN, or RED for "reduced by"
    reference: str | None = None  # the level that a height or depth is measured from
    side: str | None = None  # the part of the place that it holds for; None for all of it
    groups: tuple[TargetGroup, ...] = ()  # none: everyone

    @property
    def value_m(self) -> float | None:
        return self.value if self.unit == "m" else None

    @property
    def is_for_all_kinds(self) -> bool:
        """Whether it is for every vessel with an engine, in one direction at least."""
        return not self.groups or any(group.vessels in (ALL, "MOV") for group in self.groups)

    def stops_opening(self, place: NoticePlace) -> bool:
        """Whether it only keeps a bridge from opening, so that low vessels still pass."""
        is_moving_part = self.code == CLOSED and _MOVING_PART in (self.side, place.side)
        return place.type not in LOCK_TYPES and (self.code == NO_SERVICE or is_moving_part)

    def closes(self, place: NoticePlace) -> bool:
        return self.code in (CLOSED, NO_SERVICE) and not self.stops_opening(place)

    @property
    def rank(self) -> int:
        """The lower, the graver. An unknown code may be grave."""
        return SEVERITY.index(self.code if self.code in SEVERITY else DELAY)


class NoticePlace(NamedTuple):
    """A lock, a bridge, another object or a stretch, with what holds there."""

    name: str
    type: str  # such as LCK for a lock, LKB for one chamber, FWY for a stretch of fairway
    isrs: tuple[str, ...] = ()  # one code, or those of both ends
    points: tuple[LonLat, ...] = ()  # likewise
    limitations: tuple[Limitation, ...] = ()
    side: str | None = None  # which chamber or opening
    waterway: str | None = None

    @property
    def is_stretch(self) -> bool:
        return self.type in _STRETCH_TYPES

    @property
    def is_aside(self) -> bool:
        return self.type in _ASIDE_TYPES

    @property
    def is_part(self) -> bool:
        """Whether it is one chamber of a lock, or one opening of a bridge."""
        return self.type in _PART_TYPES or (self.side is not None and self.type in (*LOCK_TYPES, *BRIDGE_TYPES))

    def is_partly(self, limitation: Limitation) -> bool:
        """Whether a limitation holds for only one chamber, one opening or one side."""
        return self.is_part or limitation.side not in (None, _VARIABLE)


class NoticeContact(NamedTuple):
    """Where to report, or to learn more."""

    duty: str
    means: str
    address: str


class Notice(NamedTuple):
    """One version of a notice."""

    kind: str  # FTM for fairway and traffic, ICEM for ice
    country: str
    organisation: str
    year: int
    number: int
    serial: int
    subject: str
    issued: float | None
    start: float
    end: float | None
    places: tuple[NoticePlace, ...]
    zone: tzinfo = timezone.utc  # of the waterway
    text: str = ""  # the authority's own words
    reason: str | None = None
    authority: str | None = None
    contacts: tuple[NoticeContact, ...] = ()

    @property
    def id(self) -> str:
        return f"{self.organisation} {self.year}/{self.number}"

    @property
    def key(self) -> str:
        """What all versions of a notice share. Each kind of message has numbers of its own."""
        return f"{self.kind} {self.id}"
