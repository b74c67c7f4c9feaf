"""The web service for Notices to Skippers, as servers on loopback play it."""

from xml.etree import ElementTree

import pytest

from inland_ecdis.base.errors import InputError
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.notices import nts
from tests.support.skipper_notices import at, document, envelope, ftm, geo, measure, result, wrm
from tests.support.web_server import WEB_PAGE, Response, WebServer, cut_off, stalled

NOTICES = [ftm(at(geo("Alder", "LCK")), number=number) for number in range(1, 8)]
LEVEL = wrm(geo("Staff", "GAU"), measure("WAL", 280, "2026-06-15T10:00:00Z"))
NOT_OFFERED = result(errors=["e010"])
FAULT = envelope("<s:Fault><faultcode>s:Server</faultcode><faultstring>Database down</faultstring></s:Fault>")


def asked(web=None, requests=None, **by_kind):
    """Each kind is answered by a reply, or by a function of the offset."""

    def answer(request):
        query = ElementTree.fromstring(request.body)
        reply, offset = by_kind.get(query.findtext(".//{*}message_type"), NOT_OFFERED), query.findtext(".//{*}offset")
        return reply(offset and int(offset)) if callable(reply) else reply

    with WebServer({"/nts": answer}) as server:
        bulletin = nts.read(nts.ask(web or Web(), server.url("/nts")))
        if requests is not None:
            requests += server.requests
        return bulletin


def test_the_query_and_our_replies_are_valid_by_the_wsdl(shared):
    etree = pytest.importorskip("lxml.etree")
    folder, requests = shared / "services/notices", []
    types = etree.fromstring(etree.tostring(etree.parse(str(folder / "nts-ms-2.0.4.0.wsdl")).find(".//{*}schema")))
    types.find("{*}import").set("schemaLocation", (folder / "nts-4.0.4.0.xsd").as_uri())
    reply = result(*NOTICES, errors=["e300"], offset=0, total=7)
    asked(requests=requests, FTM=reply)
    for body in (reply, *(request.body for request in requests)):
        etree.XMLSchema(types).assertValid(etree.fromstring(body)[0][0])
    assert [request.headers["soapaction"] for request in requests] == ['"http://www.ris.eu/nts.ms/get_messages"'] * 4
    assert not any(b"dates_issue" in request.body or b"<ids" in request.body for request in requests)


@pytest.mark.parametrize(
    "pages",
    [
        lambda offset: result(*NOTICES[offset : offset + 3], offset=offset, total=7),
        lambda offset: result(*NOTICES[offset : offset + 3], offset=offset),
        lambda offset: result(*NOTICES[offset : offset + 3], offset=offset) if offset < 7 else result(errors=["e030"]),
        lambda offset: result(*NOTICES) if offset is None else result(errors=["e130"]),
        result(*NOTICES),
    ],
    ids=["with a total", "without", "an error past the end", "refuses paging", "ignores paging"],
)
def test_all_pages_are_read(pages):
    bulletin = asked(FTM=pages, WRM=result(LEVEL))
    assert [notice.number for notice in bulletin.notices] == [1, 2, 3, 4, 5, 6, 7]
    assert (len(bulletin.levels), bulletin.problems) == (1, {})


@pytest.mark.parametrize("reply", [result(), result(offset=0, total=0), result(errors=["e030"])])
def test_no_notices_is_an_answer(reply):
    bulletin = asked(FTM=reply)
    assert (bulletin.notices, bulletin.problems) == ((), {})


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (result(errors=["e300"]), "e300"),
        (result(errors=["e310"]), "more messages than it can send"),
        (NOT_OFFERED, "does not offer"),
        (FAULT, "Database down"),
        (Response(FAULT, 500), "HTTP 500"),
        (WEB_PAGE, "web page"),
        (b"", "empty"),
        (envelope(""), "no Notices to Skippers"),
        (cut_off(result(*NOTICES)), "cut off"),
        (Response(b"<", headers={"Content-Length": 2**30}), "larger than"),
        (result(*NOTICES[:3], offset=0, total=7), "pages do not fit"),
        (lambda offset: result(*NOTICES[offset:3], offset=offset, total=7), "pages do not fit"),
        (lambda offset: result(NOTICES[0], offset=offset), "more pages"),
        (lambda offset: result(errors=["e300"]) if offset else result(NOTICES[0], offset=0, total=7), "e300"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_could_not_ask_is_never_no_notices(reply, cause):
    with pytest.raises(InputError, match=cause):
        asked(FTM=reply)


def test_a_service_that_stalls_times_out():
    with pytest.raises(InputError, match="in time"):
        asked(Web(idle_s=0.1), FTM=stalled(result(*NOTICES)))


def test_an_error_beside_messages_and_a_failing_kind_are_counted():
    bulletin = asked(FTM=result(*NOTICES, errors=["e310"]), WERM=Response(FAULT, 500))
    assert (len(bulletin.notices), sum(bulletin.problems.values())) == (7, 2)


def test_a_service_may_have_only_levels():
    assert [level.level_m for level in asked(WRM=result(LEVEL)).levels] == [2.8]


def test_a_file_on_the_web_is_fetched_as_it_is():
    with WebServer({"/a.xml": document(*NOTICES)}) as server:
        assert len(nts.read(nts.ask(Web(), server.url("/a.xml"))).notices) == 7
        assert [request.method for request in server.requests] == ["GET"]
