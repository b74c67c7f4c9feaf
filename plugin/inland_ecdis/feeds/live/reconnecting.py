"""What the live feeds share: they try again by themselves, and say when they hear nothing."""

from __future__ import annotations

from collections.abc import Callable

from inland_ecdis.ais.unreadable import CURES, NOISE, cures
from inland_ecdis.base.doubts import Doubt, Doubts
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.feeds.feed import RECEIVING, RETRYING, SILENT, Feed, FeedBatch, FeedStatus
from inland_ecdis.feeds.live.flood import FloodGate
from inland_ecdis.feeds.live.stream import Stream

RETRY_S = (1.0, 2.0, 5.0)
SILENT_S = 30.0
RECONNECT_S = 120.0  # a sender that lost its power never says that it has gone
POLL_S = 0.1
_LATE_S = 30.0
_UNREADABLE_S = 400.0  # a moored vessel reports every 3 minutes


class LiveFeed(Feed):
    """A feed from a device or the network, which is opened again whenever it fails."""

    _noise_hint = ""  # what to try when bytes come, but no sentences

    def __init__(self, name: str, sign_bit: str) -> None:
        super().__init__(name)
        self._sign_bit = sign_bit
        self._heard = self._arrived = self.now()  # the last sentence, and the last bytes
        self._late_s = 0.0
        self._failures = 0
        self._gate = FloodGate()
        self._doubts = Doubts()
        self._unreadable: dict[str, tuple[int, float]] = {}  # by its cure: the count of lines, and when the last came

    def now(self) -> float:
        return self.clock.now()

    def doubts(self, now: float | None) -> list[Doubt]:
        return self._doubts.listed()

    def status(self) -> FeedStatus:
        status = super().status()
        if status.state != RECEIVING:
            return status
        silent_s = self.now() - self._heard
        unreadable = ". ".join(
            cure for cure, (_, came) in self._unreadable.items() if self.now() - came < _UNREADABLE_S
        )
        if silent_s > SILENT_S:
            advice = unreadable or (self._noise_hint if self._arrived > self._heard else "")
            hint = f"; {advice}" if advice else ""
            return status._replace(state=SILENT, detail=_silence(silent_s) + hint)
        if flood := self._gate.caution():
            return status._replace(detail=flood)
        if unreadable:
            return status._replace(detail=unreadable)
        if self._late_s > _LATE_S:
            late = tr("its time stamps are {duration} behind this computer's clock")
            return status._replace(detail=late.format(duration=duration(self._late_s)))
        return status

    def _run(self) -> None:
        self._heard = self._arrived = self.now()
        while not self._stopping.is_set():
            try:
                self._receive()
            except (OSError, UnicodeError, OverflowError) as error:
                self._errors += 1
                cause = getattr(error, "strerror", None) or error
                self._state = (RETRYING, tr("{cause}; trying again").format(cause=cause))
            self._stopping.wait(RETRY_S[min(self._failures, len(RETRY_S) - 1)])
            self._failures += 1

    def _receive(self) -> None:
        """Opens the connection, and reads until the feed is stopped or fails."""
        raise NotImplementedError

    def _converse(self, read: Callable[[], bytes], write: Callable[[bytes], object]) -> None:
        """Reads from one device and writes to it in turns. `read` waits for at most POLL_S."""
        stream = self._stream()
        self._opened()
        try:
            while not self._stopping.is_set():
                data = read()
                self._check_alive(stream)
                if data:
                    self._take(stream, data)
                self._send_waiting(write)
        finally:
            if self.outlet:
                self.outlet.close()
            self._hand_over(stream.end())

    def _opened(self) -> None:
        """Marks the feed as open. Its silence stays: one that never gives anything must not look well in between."""
        if self.outlet:
            self.outlet.open()
        self._state = (RECEIVING, "")

    def _send_waiting(self, write: Callable[[bytes], object]) -> None:
        while self.outlet and not self._stopping.is_set() and (lines := self.outlet.write_next(write)):
            self._deliver(FeedBatch(raw=[tr("sent: {line}").format(line=line) for line in lines]))

    def _stream(self, sender: object = "") -> Stream:
        return Stream(f"{self.name} {sender}", self.skipped, self._sign_bit, self.now(), self._doubts)

    def _check_alive(self, stream: Stream) -> None:
        """Raises OSError after a long silence. That may be the computer's sleep, and what waits is then old."""
        if self.now() - stream.heard > RECONNECT_S:
            raise OSError(_silence(RECONNECT_S))

    def _take(self, stream: Stream, data: bytes) -> None:
        self._arrived = self.now()
        lines = self._sentences(stream.cut(data.decode("latin-1"), self._arrived))
        if not self._gate.admits(len(lines)):
            self.skipped["over the rate limit"] += len(lines)
            self._hand_over(stream.gap())
            return
        batch = stream.read(lines)
        if batch.heard:
            self._heard = stream.heard
            self._late_s = stream.times.late_s
            self._failures = 0
        self._note_unreadable(has_sentences=bool(batch.heard))
        self._hand_over(batch)

    def _note_unreadable(self, has_sentences: bool) -> None:
        """Keeps when each form last came. A sentence shows that the baud rate is right, whatever noise there was."""
        unreadable = dict(self._unreadable)  # other threads read the old one
        for cure, count in cures(self.skipped).items():
            if count != unreadable.get(cure, (0, 0.0))[0]:
                unreadable[cure] = (count, self._arrived)
            if has_sentences and cure == CURES[NOISE]:
                unreadable[cure] = (count, 0.0)
        self._unreadable = unreadable

    def _sentences(self, lines: list[str]) -> list[str]:
        """Those lines that are not the connection's own talk."""
        return lines


def _silence(seconds: float) -> str:
    return tr("nothing usable for {duration}").format(duration=duration(seconds))
