"""The formats in which levels, warnings and notices come. Each is recognised by looking at it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.levels import euris, pegelonline
from inland_ecdis.services.notices import nts
from inland_ecdis.services.weather import cap, meteoalarm
from inland_ecdis.traffic.published.bulletin import Bulletin


class Format(NamedTuple):
    """`read` raises `InputError` if a reply as a whole is unusable. `ask` is for more than a plain GET."""

    looks_like: Callable[[bytes], bool]
    read: Callable[[Sequence[bytes]], Bulletin]
    ask: Callable[[Web, str], list[bytes]] | None = None


# By the names that resources/sources.csv uses.
FORMATS: dict[str, Format] = {
    "pegelonline": Format(pegelonline.looks_like, pegelonline.read, pegelonline.ask),
    "euris": Format(euris.looks_like, euris.read, euris.ask),
    "meteoalarm": Format(meteoalarm.looks_like, meteoalarm.read),
    "cap": Format(cap.looks_like, cap.read),
    "nts": Format(nts.looks_like, nts.read, nts.ask),
}


def format_of(reply: bytes) -> str | None:
    return next((name for name, format in FORMATS.items() if format.looks_like(reply)), None)


def why_unknown(reply: bytes) -> str:
    head = reply[:1024].lstrip().lower()
    if not head:
        return tr("it is empty")
    if b"<html" in head or b"<!doctype html" in head:
        return tr("it is a web page, and holds no data")
    return tr("it holds no levels, warnings or notices in a known format")


def read(replies: Sequence[bytes]) -> Bulletin:
    """One bulletin of pages or files. A page that shows no format, such as an empty last one, has that before it."""
    by_format: dict[str, list[bytes]] = {}
    name = None
    for reply in replies:
        name = format_of(reply) or name
        if name is None:
            raise InputError(why_unknown(reply))
        by_format.setdefault(name, []).append(reply)
    bulletins = [FORMATS[name].read(of_format) for name, of_format in by_format.items()]
    return Bulletin(
        tuple(level for bulletin in bulletins for level in bulletin.levels),
        tuple(clearance for bulletin in bulletins for clearance in bulletin.clearances),
        tuple(warning for bulletin in bulletins for warning in bulletin.warnings),
        tuple(notice for bulletin in bulletins for notice in bulletin.notices),
        sum((Counter(bulletin.problems) for bulletin in bulletins), Counter()),
        "; ".join(bulletin.credit for bulletin in bulletins if bulletin.credit),
        any(bulletin.is_incomplete for bulletin in bulletins),
    )
