"""The file beside a day's recording that holds what the sources gave: a line of JSON for each check and each reply."""

from __future__ import annotations

import json
import os
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path

from inland_ecdis.base.language import tr
from inland_ecdis.services.recorded import HOLDS_S, Recollection, SourceCheck, SourceRecord, news
from inland_ecdis.traffic.published.bulletin import Bulletin, SourceStatus

FORMAT = 1
_HEADER = {"inland_ecdis_sources": FORMAT}
_LONGEST_LINE = 128 * 2**20


class SourcesWriter:
    """Adds what is new to a file. A reply that has not changed is not written again."""

    def __init__(self) -> None:
        self._path: Path | None = None
        self._checks: dict[str, SourceCheck] = {}  # the last of each source in that file

    def write(self, path: Path, records: Iterable[SourceRecord], now: float) -> None:
        if path != self._path or (self._checks and not path.exists()):  # it may have been deleted to make room
            self._path, self._checks = path, {}
        new = news(records, self._checks, now)
        if not new:
            return
        written = {check.reply for check in self._checks.values()}
        lines: list[object] = [
            {"reply": check.reply, "packed": packed} for check, packed in new if packed and check.reply not in written
        ]
        lines += [check._asdict() for check, _ in new]
        with path.open("a+b") as file:
            if file.seek(0, os.SEEK_END):
                file.seek(-1, os.SEEK_END)
                file.write(b"" if file.read(1) == b"\n" else b"\n")  # a power cut may have torn the last line
            else:
                lines.insert(0, _HEADER)
            file.write("".join(json.dumps(line) + "\n" for line in lines).encode())
            file.flush()
            os.fsync(file.fileno())
        self._checks.update((check.source, check) for check, _ in new)


class RecordedSources:
    """Reads such a file when it is first needed. Without the file there are no sources."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.problem = ""  # why some or all of the file is not used, once `checks` has been read
        self._offsets: dict[str, int] = {}  # of the replies, by digest
        self._recollection = Recollection()

    @cached_property
    def checks(self) -> list[SourceCheck]:
        """In the order of time."""
        try:
            return sorted(self._read(), key=lambda check: check.unix_s)
        except (FileNotFoundError, NotADirectoryError):
            pass
        except OSError as error:
            self.problem = str(error.strerror)
        return []

    def packed(self, digest: str) -> str:
        """Empty if the file lacks it."""
        try:
            with self.path.open("rb") as file:
                file.seek(self._offsets[digest])
                return str(json.loads(file.readline(_LONGEST_LINE))["packed"])
        except (OSError, ValueError, LookupError, TypeError):
            return ""

    def at(self, time: float | None) -> list[SourceStatus]:
        latest = []
        time = time or 0.0
        for times, checks in self._by_source:
            count = bisect_right(times, time)
            if count and time - times[count - 1] <= HOLDS_S:
                latest.append(checks[count - 1])
        statuses = self._recollection.statuses(latest, self.packed)
        if self.problem and self.checks:
            statuses.append(SourceStatus(self.path.name, "", Bulletin(problems={self.problem: 1})))
        elif self.problem:
            statuses.append(SourceStatus(self.path.name, "", problem=self.problem))
        return statuses

    @cached_property
    def _by_source(self) -> list[tuple[list[float], list[SourceCheck]]]:
        by_source = defaultdict(list)
        for check in self.checks:
            by_source[check.source].append(check)
        return [([check.unix_s for check in checks], checks) for checks in by_source.values()]

    def _read(self) -> Iterator[SourceCheck]:
        with self.path.open("rb") as file:
            offset = 0
            while line := file.readline(_LONGEST_LINE):
                try:
                    values = json.loads(line) if line.strip() else _HEADER
                    if values.get("inland_ecdis_sources", FORMAT) > FORMAT:
                        self.problem = tr("written by a newer release")
                        return
                    if "packed" in values:
                        self._offsets[str(values["reply"])] = offset
                    elif values != _HEADER:
                        yield SourceCheck.of(values)
                except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
                    self.problem = tr("it has damaged lines")
                offset += len(line)
