import base64
import gzip
import threading

import pytest

from inland_ecdis.base.errors import Cancelled
from inland_ecdis.services.fetch import ServiceError, Web
from tests.support.web_server import Response, WebServer, cut_off, dripping, redirect, self_signed, stalled

PACKED = {"Content-Encoding": "gzip"}
CHUNKED = b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nhello\r\n"


@pytest.fixture
def server():
    with WebServer({"/good": b"hello"}) as server:
        yield server


@pytest.mark.parametrize(
    "answer",
    [
        Response(gzip.compress(b"hello"), headers=PACKED),
        Response(b"hello", headers={"Content-Length": None}),
        Response(CHUNKED + b"0\r\n\r\n", raw=True),
        *(redirect("/good", status) for status in (301, 302, 303, 307, 308)),
    ],
)
def test_a_reply_arrives_whole(server, answer):
    server.answers["/"] = answer
    assert Web().get(server.url("/"), 100) == b"hello"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (b"", "is empty"),
        (b"x" * 1001, "larger than"),
        (Response(b"x" * 1001, headers={"Content-Length": None}), "larger than"),
        (Response(gzip.compress(bytes(500_000)), headers=PACKED), "larger than"),
        (cut_off(b"hello"), "cut off"),
        (Response(CHUNKED, raw=True), "cut off"),
        (Response(gzip.compress(b"hello")[:-4], headers=PACKED), "cut off"),
        (Response(raw=True), "cut off"),
        (Response(b"hello", headers=PACKED), "damaged"),
        (Response(b"!AIVDM,1,1\r\n", raw=True), "damaged"),
        (Response(status=404), "may have moved"),
        (Response(status=500), r"has a fault \(HTTP 500\)"),
        (redirect("/"), "without end"),
    ],
)
def test_a_bad_reply_is_named_and_leaves_no_file(server, tmp_path, answer, cause):
    server.answers["/"] = answer
    with pytest.raises(ServiceError, match=rf"^127\.0\.0\.1:\d+: .*{cause}"):
        Web().download(server.url("/"), tmp_path / "reply", 1000)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("answer", [stalled(), stalled(b"hello")])
def test_a_stalled_reply_times_out(server, answer):
    server.answers["/"] = answer
    with pytest.raises(ServiceError, match="no answer in time"):
        Web(idle_s=0.1).get(server.url("/"), 100)


@pytest.mark.parametrize(
    "answer", [dripping(b"x" * 9000), Response(b"HTTP/1.1 200 OK\r\nX: " + b"x" * 9000, raw=True, drip_s=0.02)]
)
def test_a_dripping_body_or_header_times_out(server, tmp_path, answer):
    server.answers["/"] = answer
    with pytest.raises(ServiceError, match="takes too long"):
        Web(total_s=0.2).download(server.url("/"), tmp_path / "reply", 10_000)


def test_cancelling_does_not_wait_for_the_server(server):
    cancelled = threading.Event()
    server.answers["/"] = lambda request: cancelled.set() or stalled()
    with pytest.raises(Cancelled):
        Web(cancelled=cancelled).get(server.url("/"), 100)


def test_a_local_file_is_never_read(server, tmp_path):
    (secret := tmp_path / "secret").write_text("secret")
    server.answers["/"] = redirect(secret.as_uri())
    for url in (secret.as_uri(), str(secret), server.url("/")):
        with pytest.raises(ServiceError, match="only http and https"):
            Web().get(url, 100)


@pytest.mark.parametrize(("header", "seconds"), [("120", 120), ("Wed, 21 Oct 2015 07:28:00 GMT", 0), ("soon", None)])
def test_a_busy_service_says_when_to_ask_again(server, header, seconds):
    server.answers["/"] = Response(status=429, headers={"Retry-After": header})
    with pytest.raises(ServiceError, match="too often") as raised:
        Web().get(server.url("/"), 100)
    assert (raised.value.status, raised.value.retry_after_s) == (429, seconds)


def test_a_post_is_repeated_at_a_moved_address(server):
    server.answers["/"] = redirect("/good", 301)
    Web().post(server.url("/"), b"<query/>", {"Content-Type": "text/xml"}, 100)
    last = server.requests[-1]
    assert (last.method, last.path, last.body, last.headers["content-type"]) == (
        "POST",
        "/good",
        b"<query/>",
        "text/xml",
    )


def test_an_address_is_quoted_once(server):
    server.answers["/File:a%20b%20%C3%BC"] = b"hello"
    assert Web().get(server.url("/File:a%20b ü?$filter=x eq 'y'"), 100) == b"hello"
    assert server.requests[0].query == {"$filter": "x eq 'y'"}


def test_certificates_are_checked_and_encryption_is_kept(server, tmp_path):
    certificate = self_signed(tmp_path)
    with WebServer({"/": b"hello", "/plain": redirect(server.url("/good"))}, certificate) as secure:
        with pytest.raises(ServiceError, match="certificate cannot be trusted"):
            Web().get(secure.url("/"), 100)
        trusting = Web(trusted_pem=certificate[0].read_text())
        assert trusting.get(secure.url("/"), 100) == b"hello"
        with pytest.raises(ServiceError, match="without encryption"):
            trusting.get(secure.url("/plain"), 100)


def test_a_proxy_is_used_unless_the_address_is_excepted(server, monkeypatch):
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    with WebServer({"/good": b"by proxy"}) as proxy:
        address = proxy.url().replace("//", "//anna:p%40ss@")
        assert Web(address).get(server.url("/good"), 100) == b"by proxy"
        assert proxy.requests[0].headers["proxy-authorization"] == "Basic " + base64.b64encode(b"anna:p@ss").decode()
        assert Web(address, without_proxy=[server.url()]).get(server.url("/good"), 100) == b"hello"
        with pytest.raises(ServiceError, match="only an HTTP proxy"):
            Web(address.replace("http", "socks5")).get(server.url("/good"), 100)
