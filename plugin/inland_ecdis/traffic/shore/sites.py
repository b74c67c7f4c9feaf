"""How a message names an object that has no position of its own, and where that object turns out to be."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.ais.inland_objects import ObjectReport, SignalStation

AIS = "ais"  # as the source of a level, a clearance or a warning
_SIGNAL_CATEGORIES = {1: "08", 2: "06", 3: "10", 4: "02"}  # bridge, lock, traffic and port, as the chart numbers them


class Site(NamedTuple):
    """The object that a message is about, with its name and place once they have been found."""

    key: str  # stable between runs: clicked places are saved under it
    code: str = ""  # as people read it
    name: str | None = None
    lon: float | None = None
    lat: float | None = None
    clicked: bool = False


def gauge_key(country: str | None, number: int) -> str:
    return f"gauge {country or '??'} {number}"


def object_key(isrs: str) -> str:
    """The key of the site with this ISRS code. It lacks the UN location, which the messages leave out."""
    return f"object {isrs[:2]} {isrs[5:10]} {isrs[10:15]} {isrs[15:]}"


def site_of(report: ObjectReport | SignalStation) -> Site:
    if isinstance(report, SignalStation):
        number = "?" if report.station_number is None else report.station_number
        code = f"SI{_SIGNAL_CATEGORIES.get(report.station_type or 0, '??')}{number}"
    else:
        code = report.object_code or "?????"
    parts = f"{report.country or '??'} {report.fairway_section or 0:05} {code} {report.hectometre or 0:05}"
    if report.country is None or (report.fairway_section is None and report.hectometre is None):
        # Objects that two stations both leave unnamed are not one object.
        return Site(f"object {parts} from {report.mmsi:09}", parts)
    return Site(f"object {parts}", parts)
