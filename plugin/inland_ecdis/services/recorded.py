"""What a source had given at some time, as it is kept for a restart, recorded and archived.

The replies are stored as they came, and are read again by the code that read them then.
"""

from __future__ import annotations

import base64
import gzip
import hashlib
import io
import json
import math
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.services import formats
from inland_ecdis.traffic.published.bulletin import Bulletin, SourceStatus

HOLDS_S = DAY_S + HOUR_S  # a recording repeats each check every day, so after this it has ended
_MOST_UNPACKED_BYTES = 256 * 2**20
_LATEST_TIME = 1e11


class SourceCheck(NamedTuple):
    """The state of one source from `unix_s` on. It holds no address, since that may hold a password."""

    unix_s: float
    source: str  # tells the sources apart
    name: str
    kind: str  # empty once the source is turned off
    fetched_s: float | None = None
    every_s: float | None = None
    problem: str = ""
    reply: str = ""  # the digest of the last good answer

    @classmethod
    def of(cls, values: Mapping[str, object]) -> SourceCheck:
        """Raises `ValueError` or `TypeError` if the values, which come from a file, make no check."""
        check = cls(**values)  # type: ignore[arg-type]
        times = [check.unix_s, *(time for time in (check.fetched_s, check.every_s) if time is not None)]
        texts = (check.source, check.name, check.kind, check.problem, check.reply)
        if not all(math.isfinite(time) and 0 <= time < _LATEST_TIME for time in times):
            raise ValueError
        "".join(texts).encode()
        return check


class SourceRecord(NamedTuple):
    """A check with the packed answer that it names."""

    check: SourceCheck
    packed: str = ""


class Answer(NamedTuple):
    """A source's pages or files as they came, and what they say."""

    replies: Sequence[bytes]
    bulletin: Bulletin

    @classmethod
    def of(cls, replies: Sequence[bytes], credit: str = "", problems: Mapping[str, int] | None = None) -> Answer:
        read = formats.read(replies)
        problems = {**(problems or {}), **read.problems}
        return cls(replies, read._replace(credit=read.credit or credit, problems=problems))

    @property
    def format(self) -> str:
        return formats.format_of(self.replies[0]) or ""


def pack(replies: Sequence[bytes], credit: str, problems: Mapping[str, int]) -> str:
    """Base64 of gzip of a line of JSON and the replies. `problems` are those of files that are not among them."""
    head = json.dumps({"lengths": [len(reply) for reply in replies], "credit": credit, "problems": problems})
    return base64.b64encode(gzip.compress(b"".join([head.encode(), b"\n", *replies]), 6, mtime=0)).decode()


def unpack(packed: str) -> Answer:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(base64.b64decode(packed))) as file:
            head = json.loads(file.readline(2**22))
            if min(head["lengths"]) < 0 or sum(head["lengths"]) > _MOST_UNPACKED_BYTES:
                raise ValueError
            replies = [file.read(length) for length in head["lengths"]]
            file.read(1)  # at its end, gzip checks its sum
        problems = {cause: int(count) for cause, count in head["problems"].items()}
        credit = str(head["credit"])
    except (OSError, EOFError, zlib.error, ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise InputError(tr("the stored reply is missing or damaged")) from None
    return Answer.of(replies, credit, problems)


def digest_of(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "replace")).hexdigest()[:32]


def news(records: Iterable[SourceRecord], written: Mapping[str, SourceCheck], now: float) -> list[SourceRecord]:
    """The records that a recording lacks. Each UTC day repeats them, so that it can be read without the day before."""
    midnight = now // DAY_S * DAY_S
    found = []
    for check, packed in records:
        check = check._replace(unix_s=max(check.unix_s, midnight))
        before = written.get(check.source)
        if check != before and (check.kind or (before and before.kind)):
            found.append(SourceRecord(check, packed))
    return found


class Recollection:
    """Makes the sources of a past time from their checks. A reply is read once for as long as it is in use."""

    def __init__(self) -> None:
        self._read: dict[str, Bulletin | InputError] = {}  # by digest

    def statuses(self, checks: Iterable[SourceCheck], packed_of: Callable[[str], str]) -> list[SourceStatus]:
        """`checks` has the last of each source."""
        in_use = sorted((check for check in checks if check.kind), key=lambda check: (check.name, check.source))
        self._read = {
            check.reply: self._read.get(check.reply) or _bulletin(packed_of(check.reply))
            for check in in_use
            if check.reply
        }
        return [self._status(check) for check in in_use]

    def _status(self, check: SourceCheck) -> SourceStatus:
        bulletin = self._read.get(check.reply)
        if isinstance(bulletin, InputError):
            return SourceStatus(check.name, check.kind, problem=str(bulletin))
        return SourceStatus(check.name, check.kind, bulletin, check.fetched_s, check.every_s, check.problem)


def _bulletin(packed: str) -> Bulletin | InputError:
    try:
        return unpack(packed).bulletin
    except InputError as error:
        return error
