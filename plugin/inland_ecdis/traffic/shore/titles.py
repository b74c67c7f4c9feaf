"""What the objects of the fairway and the stations are called."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.ais.stations import AidToNavigation
from inland_ecdis.base.language import capital, tr
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Signal
from inland_ecdis.traffic.shore.sites import Site
from inland_ecdis.traffic.shore.stations import AIRCRAFT, BASE, Station, beacon_type

_KINDS = {BASE: "Base station", AIRCRAFT: "SAR aircraft"}
_KINDS_IN_WORDS = {BASE: tr("Base station"), AIRCRAFT: tr("SAR aircraft")}


def gauge_title(gauge: Gauge) -> str:
    code = gauge.sheet.code if gauge.sheet else " ".join(filter(None, (gauge.country, str(gauge.id))))
    return gauge.name or tr("Gauge {code}").format(code=code)


def signal_title(signal: Signal) -> str:
    kind = codes.known("signal_station", signal.station_type)
    words = (
        tr("{kind} signal").format(kind=capital(kind)) if kind else tr("Signal"),
        signal.site and (signal.site.name or signal.site.code),
        codes.known("impact", signal.report.impact),
    )
    return " ".join(filter(None, words))


def bridge_title(bridge: Bridge) -> str:
    return bridge.site.name or tr("Bridge {code}").format(code=bridge.site.code)


def site_title(site: Site) -> str:
    return site.name or tr("Object {code}").format(code=site.code)


def station_type(station: Station, *, english: bool = False) -> str | None:
    report = station.report
    if isinstance(report, AidToNavigation):
        if report.inland_type is None:
            return codes.known("aid_type", report.aton_type, english=english)
        listed = codes.known("inland_aid_type", report.inland_type, english=english)
        return listed or codes.unlisted_type("AIS", report.inland_type, english=english)
    return (_KINDS if english else _KINDS_IN_WORDS).get(station.kind) or beacon_type(station.mmsi)


def station_title(station: Station) -> str:
    kind = tr("Aid") if isinstance(station.report, AidToNavigation) else station_type(station)
    return station.name or f"{kind} {station.mmsi:09}"
