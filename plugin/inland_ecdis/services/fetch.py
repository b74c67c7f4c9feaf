"""The one HTTP client. No server can make it wait for ever, fill the memory or read a local file."""

from __future__ import annotations

import http.client
import queue
import socket
import ssl
import threading
import time
import urllib.request
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from email.utils import mktime_tz, parsedate_tz
from pathlib import Path
from urllib.error import URLError
from urllib.parse import quote, urljoin, urlsplit

from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr

_SCHEMES = ("http", "https")
_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 5
_PIECE_BYTES = 2**16
_POLL_S = 0.1
_LONGEST_RETRY_AFTER_S = 86_400.0
_SLOWEST_DOWNLOAD_BYTES_PER_S = 2000
_LEFT_UNQUOTED = "%/:=&?~+!$,;'@()*[]"

ByteProgress = Callable[[int, "int | None"], None]  # bytes so far, and of how many if the server says


class ServiceError(InputError):
    """A service gave nothing that can be used. `status` is HTTP's, if that is the cause."""

    def __init__(self, text: str, retry_after_s: float | None = None, status: int | None = None) -> None:
        super().__init__(text)
        self.retry_after_s = retry_after_s
        self.status = status


class Unreachable(ServiceError):
    """The server itself could not be reached, or fell silent."""


def is_web_address(text: str) -> bool:
    return text.strip().lower().startswith(("http://", "https://"))


def host_of(url: str) -> str:
    """Names a server in a message, without any password or query."""
    try:
        return urlsplit(url.strip()).netloc.rpartition("@")[2] or url[:80]
    except ValueError:
        return url[:80]


@dataclass(frozen=True)
class Web:
    """Asks servers. Each call blocks, and raises `Cancelled` as soon as `cancelled` is set."""

    proxy: str | None = None  # like http://user:password@host:port; None takes the system's
    cancelled: threading.Event = field(default_factory=threading.Event)
    idle_s: float = 60.0  # the German notices take half a minute to begin
    total_s: float = 180.0
    without_proxy: Sequence[str] = ()  # the beginnings of addresses
    trusted_pem: str = ""  # certificate authorities beside the system's

    def get(self, url: str, most_bytes: int) -> bytes:
        return self._whole(_Exchange(self, url, None, {}, most_bytes))

    def post(self, url: str, body: bytes, headers: Mapping[str, str], most_bytes: int) -> bytes:
        return self._whole(_Exchange(self, url, body, headers, most_bytes))

    def download(self, url: str, path: Path, most_bytes: int, progress: ByteProgress | None = None) -> None:
        """Writes the reply to `path`, or leaves no file. It may outlast `total_s` while it keeps a crawling pace."""
        exchange = _Exchange(self, url, None, {"Accept-Encoding": "identity"}, most_bytes)
        try:
            with path.open("wb") as file, closing(exchange):
                for piece in exchange.pieces(1 / _SLOWEST_DOWNLOAD_BYTES_PER_S):
                    file.write(piece)
                    if progress:
                        progress(file.tell(), exchange.announced_bytes)
        except BaseException:
            with suppress(OSError):
                path.unlink()
            raise

    def pause(self, seconds: float) -> None:
        """Waits, to keep to a service's rate."""
        if self.cancelled.wait(seconds):
            raise Cancelled

    @staticmethod
    def _whole(exchange: _Exchange) -> bytes:
        with closing(exchange):
            return b"".join(exchange.pieces())


class _Exchange(urllib.request.AbstractHTTPHandler):
    """One request with its redirects.

    It runs on a thread of its own, because a socket's time-out bounds neither a name look-up nor a header that drips.
    """

    def __init__(self, web: Web, url: str, body: bytes | None, headers: Mapping[str, str], most_bytes: int) -> None:
        super().__init__()
        self.announced_bytes: int | None = None
        self._web, self._url, self._body, self._most_bytes = web, url, body, most_bytes
        self._headers = {"User-Agent": "Inland-ECDIS (QGIS plugin)", "Accept-Encoding": "gzip", **headers}
        self._arrived: queue.Queue[bytes | Exception | None] = queue.Queue(16)  # None is the end
        self._closed = threading.Event()
        self._connection: http.client.HTTPConnection | None = None

    def pieces(self, extra_s_per_byte: float = 0.0) -> Iterator[bytes]:
        self._web.pause(0)
        threading.Thread(target=self._run, name="inland-ecdis-web", daemon=True).start()
        deadline = time.monotonic() + self._web.total_s
        while True:
            self._web.pause(0)
            if time.monotonic() > deadline:
                raise self._error(tr("the reply takes too long"))
            try:
                piece = self._arrived.get(timeout=_POLL_S)
            except queue.Empty:
                continue
            if piece is None:
                return
            if isinstance(piece, Exception):
                raise piece
            deadline += len(piece) * extra_s_per_byte
            yield piece

    def close(self) -> None:
        self._closed.set()
        if self._connection and (open_socket := self._connection.sock):
            with suppress(OSError):
                open_socket.shutdown(socket.SHUT_RDWR)

    def _run(self) -> None:
        with suppress(Cancelled):
            try:
                with self._follow_redirects() as response:
                    self._read(response)
            except (OSError, ValueError, http.client.HTTPException, zlib.error) as error:
                kind = Unreachable if isinstance(error, (URLError, socket.timeout)) else ServiceError
                self._hand_over(kind(f"{host_of(self._url)}: {_cause(error)}"))
            except Exception as error:  # raised again on the caller's thread
                self._hand_over(error)
            else:
                self._hand_over(None)

    def _hand_over(self, piece: bytes | Exception | None) -> None:
        while not self._closed.is_set():
            with suppress(queue.Full):
                return self._arrived.put(piece, timeout=_POLL_S)
        raise Cancelled

    def _follow_redirects(self) -> http.client.HTTPResponse:
        url, body = self._url.strip(), self._body
        for _ in range(_MOST_REDIRECTS + 1):
            response = self._open(url, body)
            if response.status == 200:
                return response
            response.close()
            location = response.headers.get("Location")
            if response.status not in _REDIRECTS or not location:
                text = f"{host_of(self._url)}: {_refusal(response.status)} (HTTP {response.status})"
                raise ServiceError(text, _retry_after_s(response.headers.get("Retry-After", "")), response.status)
            moved = urljoin(url, quote(location, _LEFT_UNQUOTED + "#", encoding="latin-1"))
            if urlsplit(url).scheme == "https" and urlsplit(moved).scheme == "http":
                raise self._error(tr("it leads to an address without encryption"))
            url, body = moved, None if response.status == 303 else body
        raise self._error(tr("it leads from one address to another without end"))

    def _open(self, url: str, body: bytes | None) -> http.client.HTTPResponse:
        if self._closed.is_set():
            raise Cancelled
        parts = urlsplit(url)
        if parts.scheme not in _SCHEMES or not parts.hostname:
            raise self._error(tr("only http and https addresses are followed"))
        _ = parts.port  # raises if it is out of range
        proxy = self._web.proxy
        proxies = None if proxy is None else dict.fromkeys(_SCHEMES, proxy)
        if url.startswith(tuple(self._web.without_proxy)):
            proxies = {}
        elif proxy is not None and not is_web_address(proxy):
            raise self._error(tr("only an HTTP proxy can be used"))
        opener = urllib.request.OpenerDirector()
        for handler in (urllib.request.ProxyHandler(proxies), urllib.request.UnknownHandler(), self):
            opener.add_handler(handler)
        quoted = parts._replace(path=quote(parts.path, _LEFT_UNQUOTED), query=quote(parts.query, _LEFT_UNQUOTED))
        return opener.open(urllib.request.Request(quoted.geturl(), body, self._headers), timeout=self._web.idle_s)

    # urllib finds the next four by their names.
    http_request = https_request = urllib.request.AbstractHTTPHandler.do_request_

    def http_open(self, request: urllib.request.Request) -> http.client.HTTPResponse:
        return self._send(request, http.client.HTTPConnection(request.host, timeout=self._web.idle_s))

    def https_open(self, request: urllib.request.Request) -> http.client.HTTPResponse:
        context = ssl.create_default_context()
        if self._web.trusted_pem:
            with suppress(ssl.SSLError):
                context.load_verify_locations(cadata=self._web.trusted_pem)
        return self._send(request, http.client.HTTPSConnection(request.host, timeout=self._web.idle_s, context=context))

    def _send(
        self, request: urllib.request.Request, connection: http.client.HTTPConnection
    ) -> http.client.HTTPResponse:
        self._connection = connection
        return self.do_open(lambda *_, **__: connection, request)

    def _read(self, response: http.client.HTTPResponse) -> None:
        self.announced_bytes = response.length
        self._check_size(response.length or 0)
        is_packed = response.headers.get("Content-Encoding", "").strip().lower() in ("gzip", "x-gzip")
        unpacker = zlib.decompressobj(zlib.MAX_WBITS | 16) if is_packed else None
        received = size = 0
        while piece := response.read1(_PIECE_BYTES):
            received += len(piece)
            if unpacker:
                piece = unpacker.decompress(piece, self._most_bytes - size + 1)
            size += len(piece)
            self._check_size(max(size, received))
            self._hand_over(piece)
        if response.length or (unpacker and received and not unpacker.eof):
            raise http.client.IncompleteRead(b"")
        if not size:
            raise self._error(tr("the reply is empty"))

    def _check_size(self, size: int) -> None:
        if size > self._most_bytes:
            raise self._error(tr("the reply is larger than {size:.3g} MB").format(size=self._most_bytes / 2**20))

    def _error(self, cause: str) -> ServiceError:
        return ServiceError(f"{host_of(self._url)}: {cause}")


def _refusal(status: int) -> str:
    if status in (404, 410):
        return tr("nothing is at this address; it may have moved")
    if status in (401, 403, 407):
        return tr("access is refused")
    if status == 429:
        return tr("asked too often")
    return tr("the service has a fault") if status >= 500 else tr("the request was not answered")


def _cause(error: BaseException) -> str:
    if isinstance(error, URLError) and isinstance(error.reason, BaseException):
        error = error.reason
    if isinstance(error, ssl.SSLCertVerificationError):
        return tr("its certificate cannot be trusted ({cause})").format(cause=error.verify_message)
    if isinstance(error, (socket.timeout, TimeoutError)):
        return tr("no answer in time")
    if isinstance(error, (http.client.IncompleteRead, ConnectionResetError)):
        return tr("the reply was cut off")
    if isinstance(error, (ValueError, http.client.InvalidURL)):
        return tr("the address is not valid")
    if isinstance(error, OSError):
        return tr("no connection ({cause})").format(cause=error.strerror or error)
    return tr("the reply is damaged")


def _retry_after_s(header: str) -> float | None:
    """The header holds seconds or a date."""
    try:
        date = parsedate_tz(header)
        seconds = mktime_tz(date) - time.time() if date else float(int(header))
    except (ValueError, OverflowError):
        return None
    return min(max(seconds, 0.0), _LONGEST_RETRY_AFTER_S)
