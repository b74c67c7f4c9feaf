"""A Notice to Skippers as its authority published it. Codes are those of the standard, and may be unknown ones."""

from __future__ import annotations

from datetime import date, time, tzinfo
from typing import NamedTuple

from inland_ecdis.base.geodesy import LonLat

ALL = "ALL"


class LimitationPeriod(NamedTuple):
    """When a limitation holds, in the local time of the waterway."""

    zone: tzinfo
    first_day: date
    last_day: date | None = None
    start: time | None = None
    end: time | None = None
    interval: str = "CON"  # continuous; with any other code the times are those of each day


class TargetGroup(NamedTuple):
    """A kind of vessel and a direction that a limitation is meant for."""

    vessels: str = ALL
    direction: str = ALL  # or UPS, DWN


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


class NoticePlace(NamedTuple):
    """A lock, a bridge, another object or a stretch, with what holds there."""

    name: str
    type: str  # such as LCK for a lock, LKB for one chamber, FWY for a stretch of fairway
    isrs: tuple[str, ...] = ()  # one code, or those of both ends
    points: tuple[LonLat, ...] = ()  # likewise
    limitations: tuple[Limitation, ...] = ()
    side: str | None = None  # which chamber or opening
    waterway: str | None = None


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
