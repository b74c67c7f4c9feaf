"""Live feeds: a TCP client and a UDP listener. Both try again by themselves."""

from __future__ import annotations

import errno
import os
import re
import select
import socket
import time
from collections import Counter

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import LineReader
from inland_ecdis.ais.reports import Received
from inland_ecdis.feeds.feed import RECEIVING, RETRYING, SILENT, SILENT_S, Feed, FeedStatus
from inland_ecdis.times import duration

LOOPBACK = "127.0.0.1"
RETRY_S = (1.0, 2.0, 5.0)
CONNECT_S = 10.0
RECONNECT_S = 120.0  # a server that lost its power never says that it has gone
MAX_SENDERS = 256
_POLL_S = 0.1
_LATE_S = 30.0
_WHOLE_SENTENCE = re.compile(r"\*[0-9A-Fa-f]{2}(?:[,\0 ][^\r\n]{0,200})?\Z")  # a datagram need not end in a line end


class SteadyClock:
    """The computer's time, except that it never steps back: old reports would look fresh."""

    def __init__(self) -> None:
        self._least_offset = time.time() - time.monotonic()

    def now(self) -> float:
        # The monotonic clock stands still while the computer sleeps, so steps forward are taken.
        running = time.monotonic()
        self._least_offset = max(self._least_offset, time.time() - running)
        return running + self._least_offset


class _Stream:
    def __init__(self, skipped: Counter[str], sign_bit: str) -> None:
        self.lines = LineReader(skipped, read_stamps=False)
        self.decoder = Decoder(skipped, sign_bit)
        self.heard = 0.0


class NetworkFeed(Feed):
    def __init__(self, name: str, host: str, port: int, sign_bit: str) -> None:
        super().__init__(name)
        self._address = (host, port)
        self._sign_bit = sign_bit
        self._clock = SteadyClock()
        self._heard = self._clock.now()
        self._late_s = 0.0
        self._failures = 0

    def now(self) -> float:
        return self._clock.now()

    def status(self) -> FeedStatus:
        status, silence = super().status(), self.now() - self._heard
        if status.state == RECEIVING and silence > SILENT_S:
            return status._replace(state=SILENT, detail=f"nothing usable for {duration(silence)}")
        if status.state == RECEIVING and self._late_s > _LATE_S:
            return status._replace(detail=f"its time stamps are {duration(self._late_s)} behind this computer's clock")
        return status

    def _run(self) -> None:
        while not self._stopping.is_set():
            try:
                self._receive()
            except (OSError, UnicodeError, OverflowError) as error:
                self._state = (RETRYING, f"{getattr(error, 'strerror', None) or error}; trying again")
            self._stopping.wait(RETRY_S[min(self._failures, len(RETRY_S) - 1)])
            self._failures += 1

    def _receive(self) -> None:
        """Until the feed is stopped or fails."""
        raise NotImplementedError

    def _opened(self) -> None:
        self._state, self._heard = (RECEIVING, ""), self.now()

    def _take(self, stream: _Stream, text: str, now: float | None = None) -> None:
        now = stream.heard = self.now() if now is None else now
        reports: list[Received] = []
        for line in stream.lines.feed(text):
            self._heard, self._failures = max(now, self._heard), 0
            if line.time is not None:  # a tag block may tell that the report was held up on its way
                self._late_s = now - line.time
            reports += stream.decoder.feed(line._replace(time=min(line.time or now, now)))
        self._hand_over(reports)

    def _finish(self, stream: _Stream) -> None:
        """What is left of a line or a message is counted, or used with the time at which it came."""
        self._take(stream, "\n", stream.heard)
        self._hand_over(stream.decoder.end())


class TcpFeed(NetworkFeed):
    def __init__(self, host: str, port: int, sign_bit: str = "auto") -> None:
        super().__init__(f"TCP {host}:{port}", host, port, sign_bit)

    def _receive(self) -> None:
        stream = _Stream(self.skipped, self._sign_bit)
        with self._connect() as connection:
            self._opened()
            try:
                while not self._stopping.is_set():
                    if self.now() - self._heard > RECONNECT_S:
                        raise OSError(f"nothing usable for {duration(RECONNECT_S)}")
                    if select.select([connection], [], [], _POLL_S)[0]:
                        if not (data := connection.recv(4096)):
                            raise OSError("the server closed the connection")
                        self._take(stream, data.decode("latin-1"))
            finally:
                self._finish(stream)

    def _connect(self) -> socket.socket:
        """As socket.create_connection, but it can be stopped at any moment."""
        code = errno.EADDRNOTAVAIL
        for family, kind, protocol, _, address in socket.getaddrinfo(*self._address, type=socket.SOCK_STREAM):
            connection = socket.socket(family, kind, protocol)
            connection.setblocking(False)
            code = connection.connect_ex(address)
            if code in (errno.EINPROGRESS, errno.EWOULDBLOCK):
                code, deadline = errno.ETIMEDOUT, time.monotonic() + CONNECT_S
                while time.monotonic() < deadline and not self._stopping.is_set():
                    if any(select.select([], [connection], [connection], _POLL_S)):
                        code = connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR)
                        break
            if code == 0:
                return connection
            connection.close()
        raise OSError(code, "Connection refused" if code == errno.ECONNREFUSED else os.strerror(code))


class UdpFeed(NetworkFeed):
    """Listens on loopback unless it is given another of this computer's addresses."""

    def __init__(self, port: int, host: str = LOOPBACK, sign_bit: str = "auto") -> None:
        super().__init__(f"UDP port {port}", host, port, sign_bit)

    def _receive(self) -> None:
        streams: dict[object, _Stream] = {}  # by sender, so that two receivers' parts are never spliced
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as listener:
            for sharing in ("SO_REUSEADDR", "SO_REUSEPORT"):  # another program may want the same port
                if hasattr(socket, sharing):
                    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, sharing), 1)
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 2**22)
            listener.bind(self._address)
            self._opened()
            while not self._stopping.is_set():
                if not select.select([listener], [], [], _POLL_S)[0]:
                    continue
                data, sender = listener.recvfrom(65_535)
                stream = streams.pop(sender) if sender in streams else _Stream(self.skipped, self._sign_bit)
                streams[sender] = stream  # last, as the most recent
                if len(streams) > MAX_SENDERS:
                    self._finish(streams.pop(next(iter(streams))))
                text = data.decode("latin-1")
                self._take(stream, text + "\n" if _WHOLE_SENTENCE.search(text[-204:]) else text)
