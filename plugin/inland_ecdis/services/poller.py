"""Asks the sources that the user has turned on, each on a thread of its own, and keeps their last good replies."""

from __future__ import annotations

import logging
import threading
import time
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.kept_file import KeptFile
from inland_ecdis.base.language import tr
from inland_ecdis.services import asking
from inland_ecdis.services.fetch import ServiceError, Web, host_of
from inland_ecdis.services.notices.service import with_gaps_filled
from inland_ecdis.services.recorded import Answer, SourceCheck, SourceRecord, digest_of, pack, unpack
from inland_ecdis.services.sources import LEVELS, Source
from inland_ecdis.traffic.published.bulletin import SourceStatus

_LOG = logging.getLogger(__name__)
KEPT_FORMAT = 1
FIRST_RETRY_S = 30.0
FILES_EVERY_S = 10.0  # how often it looks whether a file has changed
_TICK_S = 1.0  # the wall clock is read this often, since a wait does not count the time that a computer sleeps
_STOPPING_S = 1.0


def wait_after(failures: int, every_s: float) -> float:
    """A lost connection is often back soon, so the waits begin short. They double, up to the usual interval."""
    return min(FIRST_RETRY_S * 2 ** min(failures - 1, 20), every_s) if failures else every_s


class _Service:
    """What the sources of one service share: one of them asks at a time, and none while the service wants a pause."""

    def __init__(self) -> None:
        self.turn = threading.Lock()
        self.not_before = 0.0  # by the monotonic clock


class _PolledSource:
    """One source and its thread. Any thread may read `status` and `record`."""

    def __init__(self, source: Source, web: Web, service: _Service, folder: Path) -> None:
        self.stopping, self.ask_now = threading.Event(), threading.Event()
        self.web = web
        self.keeping_problem = ""
        self.is_asking = False
        self._source, self._service = source, service
        self._id = digest_of(source.address)
        self._kept = KeptFile(folder / f"{self._id}.json", KEPT_FORMAT)
        self._packed = ""
        self._files: object = None  # as they were at the last reading
        every_s, address = (source.every_s, source.address) if source.is_service else (None, "")
        self._show(SourceStatus(source.name, source.kind, every_s=every_s, address=address))
        self.thread = threading.Thread(target=self._run, name="Inland ECDIS source", daemon=True)
        self.thread.start()

    def _show(self, status: SourceStatus) -> None:
        reply = digest_of(self._packed) if self._packed else ""
        check = SourceCheck(
            time.time(), self._id, status.name, status.kind, status.fetched, status.every_s, status.problem, reply
        )
        self.record = SourceRecord(check, self._packed)
        self.status = status

    def _run(self) -> None:
        source, failures = self._source, 0
        asked_at = self._kept.read(self._take_kept) if source.is_service else None
        with suppress(Cancelled):
            while True:
                self._wait(asked_at, wait_after(failures, source.every_s) if source.is_service else FILES_EVERY_S)
                self.is_asking = source.is_service
                problem = self._ask_guarded()
                self.is_asking = False
                asked_at, failures = time.time(), failures + 1 if problem else 0
                if problem and problem != self.status.problem:
                    self._show(self.status._replace(problem=problem))

    def _take_kept(self, entries: dict[str, str]) -> float | None:
        """Shows the reply of the last run. Returns when it was fetched, so that a restart does not ask too soon."""
        if not entries:
            return None
        fetched, answer = float(entries["fetched_s"]), unpack(entries["packed"])
        if not 0 < fetched < 1e11:
            raise ValueError
        self._packed = entries["packed"]
        self._show(self.status._replace(bulletin=answer.bulletin, fetched=fetched, format=answer.format))
        return fetched

    def _wait(self, asked_at: float | None, wait_s: float) -> None:
        """A clock that has been set back ends the wait too."""
        while asked_at is not None and 0 <= time.time() - asked_at < wait_s:
            if self.ask_now.wait(min(_TICK_S, wait_s)):
                break
        self.ask_now.clear()
        if self.stopping.is_set():
            raise Cancelled

    def _ask_guarded(self) -> str:
        """Returns the problem, if there is one."""
        web = replace(self.web, cancelled=self.stopping)
        try:
            if self._source.is_service:
                self._ask_service(web)
            else:
                self._read_files(web)
        except Cancelled:
            raise
        except (InputError, OSError) as error:
            return str(error)
        except Exception as error:  # a thread that ends unseen would leave the source looking well
            _LOG.exception("Internal error")
            return tr("internal error: {error}").format(error=repr(error))
        return ""

    def _ask_service(self, web: Web) -> None:
        service = self._service
        while not service.turn.acquire(timeout=0.1):
            web.pause(0)
        try:
            web.pause(max(service.not_before - time.monotonic(), 0))
            answer, unusable = asking.ask(self._source, web)
        except ServiceError as error:
            service.not_before = time.monotonic() + (error.retry_after_s or 0)
            raise
        finally:
            service.turn.release()
        if answer.bulletin.is_incomplete and self.status.format == answer.format:
            answer = Answer.of(with_gaps_filled(answer.replies, unpack(self._packed).replies), self._source.credit)
        has_lost_all = answer.bulletin.is_empty and self.status.bulletin and not self.status.bulletin.is_empty
        if has_lost_all and self._source.kind == LEVELS:  # warnings and notices come to an end, but gauges do not
            raise InputError(tr("the list of gauges is empty"))
        self._take(answer, unusable, time.time())
        self._kept.write({"fetched_s": self.status.fetched, "packed": self._packed})
        self.keeping_problem = self._kept.problem

    def _read_files(self, web: Web) -> None:
        stats = {file: file.stat() for file in asking.files_of(Path(self._source.address))}
        files = {file: (stat.st_mtime, stat.st_size) for file, stat in stats.items()}
        if files != self._files or self.status.problem:
            answer, unusable = asking.ask(self._source, web)
            self._files = files
            self._take(answer, unusable, max((stat.st_mtime for stat in stats.values()), default=None))

    def _take(self, answer: Answer, unusable: dict[str, int], fetched: float | None) -> None:
        bulletin = self.status.bulletin
        if answer.bulletin != bulletin:  # and not the bytes, which may differ only in the time of the request
            bulletin, self._packed = answer.bulletin, pack(answer.replies, self._source.credit, unusable)
        self._show(self.status._replace(bulletin=bulletin, fetched=fetched, problem="", format=answer.format))


class Poller:
    """One thread chooses the sources, and any may read what they have given. `folder` is for the kept replies."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._polled: dict[Source, _PolledSource] = {}
        self._turned_off: dict[str, SourceRecord] = {}
        self._services: dict[tuple[str, str], _Service] = defaultdict(_Service)

    @property
    def is_on(self) -> bool:
        return bool(self._polled)

    def choose(self, sources: Iterable[Source], web: Web) -> None:
        """Starts the sources that are new, and stops those that are no longer among them."""
        polled = {}
        for source in {source.address: source for source in sources}.values():
            service = self._services[host_of(source.address), source.format or source.address]
            polled[source] = self._polled.get(source) or _PolledSource(source, web, service, self._folder)
            polled[source].web = web
        ended = [one for source, one in self._polled.items() if source not in polled]
        self._polled = polled
        for one in ended:
            one.stopping.set()
            one.ask_now.set()
            check = SourceCheck(time.time(), one.record.check.source, one.status.name, kind="")
            self._turned_off = {**self._turned_off, check.source: SourceRecord(check)}

    def ask_now(self) -> None:
        """Ends all waits but those that a service has asked for."""
        for one in self._polled.values():
            one.ask_now.set()

    def stop(self) -> None:
        threads = [one.thread for one in self._polled.values()]
        self.choose((), Web())
        deadline = time.monotonic() + _STOPPING_S
        for thread in threads:
            thread.join(max(deadline - time.monotonic(), 0))

    def status_of(self, source: Source) -> SourceStatus | None:
        return next((one.status for polled, one in self._polled.items() if polled.address == source.address), None)

    def is_asking(self, source: Source) -> bool:
        """Whether a request is under way, or waits for its turn."""
        return any(one.is_asking for polled, one in self._polled.items() if polled.address == source.address)

    def statuses(self) -> list[SourceStatus]:
        return [one.status for one in self._polled.values()]

    def records(self) -> list[SourceRecord]:
        on = {one.record.check.source: one.record for one in self._polled.values()}
        return list({**self._turned_off, **on}.values())

    def keeping_problem(self) -> str:
        """Why a reply would be lost at a restart."""
        return next((one.keeping_problem for one in self._polled.values() if one.keeping_problem), "")
