"""Asks a national web service for its messages, page by page. The question holds no position."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta, timezone
from urllib.parse import urlsplit
from xml.etree.ElementTree import Element

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.fetch import ServiceError, Web, host_of
from inland_ecdis.services.notices import documents, elements

NOT_OFFERED, PAST_THE_END, NO_PAGING, UNAVAILABLE = "e010", "e030", "e130", "e300"
_KINDS = ("FTM", "WRM", "ICEM", "WERM")
_PAGE, _MOST_PAGES = 100, 200
_DAYS_AHEAD = 365
_SERVICE = "http://www.ris.eu/nts.ms/2.0.4.0"
_HEADERS = {"Content-Type": "text/xml; charset=utf-8", "SOAPAction": '"http://www.ris.eu/nts.ms/get_messages"'}
_QUERY = f"""<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body>
<get_messages_query xmlns="{_SERVICE}" xmlns:nts="http://www.ris.eu/nts/4.0.4.0">
<message_type>{{kind}}</message_type>
<validity_period><nts:date_start>{{first}}</nts:date_start><nts:date_end>{{last}}</nts:date_end></validity_period>
{{paging}}</get_messages_query></soap:Body></soap:Envelope>"""
_PAGING = "<paging_request><offset>{}</offset><limit>{}</limit><total_count>true</total_count></paging_request>"
# Stands among the replies for a kind of message that could not be had, so that this is said wherever they are read.
_GAP = f'<get_messages_result xmlns="{_SERVICE}"><result_error>{UNAVAILABLE}</result_error></get_messages_result>'
_GAPS = {kind: f"{_GAP}<!--{kind}-->".encode() for kind in _KINDS}
_ERRORS = {
    NOT_OFFERED: tr("it does not offer such messages"),
    UNAVAILABLE: tr("some or all of its messages cannot be had just now"),
    "e310": tr("it has more messages than it can send"),
}


def ask(web: Web, address: str) -> list[bytes]:
    """The pages of all four kinds. The fairway messages must come whole, or the last good ones are better."""
    if _is_file(address):
        return [web.get(address, documents.MOST_BYTES)]
    replies: list[bytes] = []
    for number, kind in enumerate(_KINDS):
        try:
            replies += list(_pages(web, address, kind, documents.MOST_BYTES - sum(map(len, replies))))
        except ServiceError as error:
            if kind == _KINDS[0] or not replies:
                raise
            if error.retry_after_s is not None or error.status in (429, 503):
                return replies + [_GAPS[missed] for missed in _KINDS[number:]]
            replies.append(_GAPS[kind])
    if not replies:
        raise ServiceError(f"{host_of(address)}: {error_words(NOT_OFFERED)}")
    return replies


def with_gaps_filled(replies: Sequence[bytes], earlier: Sequence[bytes]) -> list[bytes]:
    """Adds the earlier pages of each kind that could not be had, so that ice does not vanish with a failed request."""
    tags = {kind.lower() for kind, gap in _GAPS.items() if gap in replies}

    def is_missed(page: bytes) -> bool:
        found = documents.documents_in(documents.opened(page))
        return bool(found) and {part.tag for document in found for part in document} <= {"identification", *tags}

    return [*replies, *filter(is_missed, earlier if tags else ())]


def errors_in(result: Element) -> list[str]:
    """A page past the end is how some services say that there are no messages."""
    codes = [(element.text or "").strip() for element in result.findall("result_error")]
    return [code for code in codes if code != PAST_THE_END]


def error_words(code: str) -> str:
    cause = _ERRORS.get(code, tr("it did not accept the request"))
    return tr("the service reports {code}: {cause}").format(code=code[:20], cause=cause)


def _is_file(address: str) -> bool:
    try:
        return urlsplit(address).path.lower().endswith((".xml", ".zip"))
    except ValueError:
        return False


def _pages(web: Web, address: str, kind: str, room_bytes: int) -> Iterator[bytes]:
    """A service may send fewer than it is asked for, leave out the total, or know no paging at all."""
    offset, is_paged = 0, True
    for _ in range(_MOST_PAGES):
        reply = web.post(address, _query(kind, offset if is_paged else None), _HEADERS, room_bytes)
        try:
            result = documents.opened(reply)
        except InputError as error:
            raise ServiceError(f"{host_of(address)}: {error}") from None
        errors, count = errors_in(result), len(documents.documents_in(result))
        if errors and not count:
            if errors == [NOT_OFFERED] and not offset:
                return
            if errors == [NO_PAGING] and is_paged and not offset:
                is_paged = False
                continue
            raise ServiceError(f"{host_of(address)}: {error_words(errors[0])}")
        paging = result.find("paging_result")
        total = elements.number(paging, "total_count")
        is_wrong_page = count and elements.number(paging, "offset") not in (None, offset)
        if is_wrong_page or (not count and offset < (total or 0)):
            raise ServiceError(f"{host_of(address)}: {tr('its pages do not fit together')}")
        yield reply
        room_bytes -= len(reply)
        offset += max(count, int(elements.number(paging, "count") or 0))  # some count messages, not documents
        has_more = count == _PAGE if paging is None else count and (total is None or offset < total)
        if not (is_paged and has_more):
            return
    raise ServiceError(f"{host_of(address)}: {tr('it sends more pages than are read')}")


def _query(kind: str, offset: int | None) -> bytes:
    """It asks by validity and never by date of issue, since a notice of years ago may still be in force."""
    today = datetime.now(timezone.utc).date()
    first, last = today - timedelta(days=1), today + timedelta(days=_DAYS_AHEAD)
    paging = "" if offset is None else _PAGING.format(offset, _PAGE)
    return _QUERY.format(kind=kind, first=first, last=last, paging=paging).encode()
