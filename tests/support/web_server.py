"""A web server on loopback that answers as it is told, well or badly.

with WebServer({"/a.json": b"[]", "/old": redirect("/a.json"), "/slow": stalled()}) as server:
    Web().get(server.url("/old"), 1000)
    assert [request.path for request in server.requests] == ["/old", "/a.json"]

An answer is bytes, a `Response`, a function from the `Request` to an answer, or a list of answers that are given in
turn, the last for ever. `server.answers` is keyed by the path as it is sent, without the query, and may be changed.
"""

from __future__ import annotations

import ssl
import subprocess
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

WEB_PAGE = b"<!DOCTYPE html>\n<html><head><title>Welcome</title></head><body><p>We have moved.<br></body></html>"


@dataclass
class Request:
    method: str
    target: str  # as sent; a proxy is sent the whole address
    path: str
    query: dict
    headers: dict  # with names in lower case
    body: bytes


@dataclass
class Response:
    body: bytes = b""
    status: int = 200
    headers: dict = field(default_factory=dict)  # a value of None leaves that header out
    sent_bytes: int | None = None  # of the body, after which it hangs up
    stalls: bool = False  # instead of hanging up
    drip_s: float = 0.0  # between bytes
    raw: bool = False  # the body is all that is sent, without status or headers


def redirect(location, status=302):
    return Response(status=status, headers={"Location": location})


def stalled(body=None):
    """Says nothing at all, or stops half way through `body`."""
    return Response(body, sent_bytes=len(body) // 2, stalls=True) if body else Response(raw=True, stalls=True)


def cut_off(body):
    return Response(body, sent_bytes=len(body) // 2)


def dripping(body, drip_s=0.02):
    return Response(body, drip_s=drip_s)


def self_signed(folder):
    """Makes a certificate for 127.0.0.1 that nobody trusts. Returns its file and that of its key."""
    certificate, key = folder / "certificate.pem", folder / "key.pem"
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=127.0.0.1"
    arguments = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key]
    subprocess.run([*command.split(), *arguments], check=True, capture_output=True)
    return certificate, key


class WebServer:
    def __init__(self, answers=None, certificate=None):
        self.answers = dict(answers or {})
        self.requests = []
        self.closing = threading.Event()
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.owner = self
        self._scheme = "https" if certificate else "http"
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(*certificate)
            self._server.socket = context.wrap_socket(self._server.socket, server_side=True)
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def url(self, path=""):
        return f"{self._scheme}://127.0.0.1:{self._server.server_port}{path}"

    def close(self):
        self.closing.set()
        self._server.shutdown()
        self._server.server_close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def response_to(self, request):
        self.requests.append(request)
        answer = self.answers.get(request.path, Response(WEB_PAGE, 404))
        while not isinstance(answer, (bytes, Response)):
            if callable(answer):
                answer = answer(request)
            elif len(answer) > 1:
                answer = answer.pop(0)
            else:
                answer = answer[0]
        return Response(answer) if isinstance(answer, bytes) else answer


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        owner, parts = self.server.owner, urlsplit(self.path)
        headers = {name.lower(): value for name, value in self.headers.items()}
        body = self.rfile.read(int(headers.get("content-length", 0)))
        request = Request(self.command, self.path, parts.path, dict(parse_qsl(parts.query)), headers, body)
        with suppress(OSError):  # the client has gone
            self._send(owner.response_to(request), owner.closing)

    do_POST = do_CONNECT = do_GET

    def _send(self, response, closing):
        if not response.raw:
            self.send_response(response.status)
            for name, value in {"Content-Length": len(response.body), **response.headers}.items():
                if value is not None:
                    self.send_header(name, str(value))
            self.end_headers()
        body = response.body[: response.sent_bytes]
        if response.drip_s:
            for byte in body:
                self.wfile.write(bytes([byte]))
                if closing.wait(response.drip_s):
                    return
        else:
            self.wfile.write(body)
        if response.stalls:
            closing.wait()

    def log_message(self, *_):
        pass
