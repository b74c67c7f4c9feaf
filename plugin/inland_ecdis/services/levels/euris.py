"""EuRIS: the levels, least depths and bridge clearances that the European waterway authorities share."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import urljoin, urlsplit

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.fetch import ServiceError, Web, host_of
from inland_ecdis.services.json_values import Entry, entry, head_of, listed_under, number, parse, words
from inland_ecdis.services.levels.measurements import Findings, datum, position, with_query
from inland_ecdis.traffic.published.bulletin import Bulletin
from inland_ecdis.traffic.published.levels import EURIS, PublishedClearance, PublishedLevel
from inland_ecdis.traffic.shore.place_tables import ISRS

CREDIT = "API/Service Timeseries incorporated from EuRIS (eurisportal.eu)"
PAGE = 100
MOST_PAGES = 60
_MOST_PAGE_BYTES = 2 * 2**20
_BETWEEN_PAGES_S = 0.7  # the service allows 100 requests a minute
_LEVEL, _LEAST_DEPTH, _CLEARANCE = "WAL", "LSD", "VER"
_LOW_LEVELS = ("GLW", "RNW", "LDC", "LNW", "OLR")  # a level above one of these is itself the correction of the depths


def looks_like(reply: bytes) -> bool:
    head = head_of(reply)
    has_series = '"definedParameterCode"' in head or '"items":[]' in "".join(head.split())
    return head.startswith("{") and '"items"' in head and has_series


def ask(web: Web, address: str) -> list[bytes]:
    """All pages. A part of them would make the other gauges vanish, so any failure fails the whole."""
    replies: list[bytes] = []
    count = 0
    url = _page(address, count)
    while len(replies) < MOST_PAGES:
        reply = web.get(url, _MOST_PAGE_BYTES)
        if reply in replies:
            raise ServiceError(f"{host_of(address)}: " + tr("it sends the same page again and again"))
        try:
            items = listed_under("items", reply)
        except InputError as error:
            raise ServiceError(f"{host_of(address)}: {error}") from None
        replies.append(reply)
        count += len(items)
        link = words(entry(parse(reply)).get("nextPageLink"), 2000)
        if not items or (link is None and len(items) != PAGE):
            return replies
        url = _on_same_server(address, link) or _page(address, count)
        web.pause(_BETWEEN_PAGES_S)
    raise ServiceError(f"{host_of(address)}: " + tr("it has more than {count} pages").format(count=MOST_PAGES))


def read(replies: Sequence[bytes]) -> Bulletin:
    findings = Findings()
    for reply in replies:
        for series in map(entry, listed_under("items", reply)):
            code, kind = (
                words(series.get("id")) or words(series.get("locationCode")),
                series.get("definedParameterCode"),
            )
            if not (code and kind):
                findings.skip_entry()
            elif kind in (_LEVEL, _LEAST_DEPTH, _CLEARANCE):
                _read_series(code, kind, series, findings)
    return findings.bulletin(CREDIT)


def _page(address: str, skipped: int) -> str:
    return with_query(address, {"$top": PAGE, "$skip": skipped} if skipped else {"$top": PAGE})


def _on_same_server(address: str, link: str | None) -> str | None:
    """A reply may not send us to another server."""
    with suppress(ValueError):
        if link and urlsplit(url := urljoin(address, link))[:2] == urlsplit(address)[:2]:
            return url
    return None


def _read_series(code: str, kind: object, series: Entry, findings: Findings) -> None:
    name = words(series.get("locationName")) or words(series.get("name"))
    unit = series.get("dataUnit") or series.get("unit")
    height_m, measured = findings.measurement(series.get("value"), unit, series.get("measuredAt"))
    isrs = (words(series.get("locationCode")) or "").upper()
    shared = (EURIS, code, name, height_m, measured, *position(series.get("lon"), series.get("lat")))
    located = (*shared, isrs if ISRS.fullmatch(isrs) else None)
    water = words(series.get("fairwayName"))
    if kind == _CLEARANCE:
        findings.clearances.append(PublishedClearance(*located, water=water))
        return
    zero = datum(series.get("dataReferenceLevel") or series.get("referenceLevel"))
    is_from_low_level = kind == _LEVEL and (zero or "").upper() in _LOW_LEVELS
    findings.levels.append(
        PublishedLevel(
            *located,
            country=words(series.get("countryCode"), 2),
            water=water,
            datum=zero if kind == _LEVEL else None,
            reference_m=0.0 if is_from_low_level else None,
            reference_name=zero if is_from_low_level else None,
            trend=_trend(series),
            is_least_depth=kind == _LEAST_DEPTH,
        )
    )


def _trend(series: Entry) -> str | None:
    """A change of 0 over 0 minutes is no trend."""
    change = number(series.get("trend"))
    if change is None or not number(series.get("trendTimeDeltaMinutes")):
        return None
    return "rising" if change > 0 else "falling" if change < 0 else "steady"
