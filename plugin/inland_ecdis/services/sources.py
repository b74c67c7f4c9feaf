"""The sources of levels, warnings and notices: those that the plugin knows, and those that a user names."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.base import bundled
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import translated
from inland_ecdis.services.fetch import host_of, is_web_address

LEVELS, WEATHER, NOTICES = KINDS = ("levels", "weather", "notices")
_EVERY_S = {LEVELS: 900.0, WEATHER: 900.0, NOTICES: 1800.0}


class Source(NamedTuple):
    """A service, a file or a folder."""

    key: str  # its name in resources/sources.csv, or else the address that the user gave
    kind: str
    address: str
    name: str
    every_s: float
    format: str = ""  # empty if it has to be found by looking
    country: str = ""
    area: str = ""  # the country or waterway, in English
    credit: str = ""

    @property
    def is_service(self) -> bool:
        return is_web_address(self.address)


@cache
def known_sources() -> dict[str, Source]:
    sources = [
        Source(
            row["key"],
            row["kind"],
            row["address"],
            f"{row['service']} {translated(row['area'])}",
            float(row["every_min"]) * 60,
            row["format"],
            row["country"],
            row["area"],
            row["credit"],
        )
        for row in bundled.table("sources.csv")
    ]
    return {source.key: source for source in sources}


def own_source(kind: str, address: str) -> Source:
    name = Path(address).name or address
    if is_web_address(address):  # without a password or a query
        path = address.partition("?")[0].split("/")[3:]
        name = " ".join([host_of(address), *path[-1:]]).strip()
    return Source(address, kind, address, name, _EVERY_S[kind])


def sources_named(kind: str, text: str) -> list[Source]:
    """What an address, a path, or the key, area or format of known sources stands for."""
    if is_web_address(text) or (text and Path(text).exists()):
        return [own_source(kind, text)]
    of_kind = [source for source in known_sources().values() if source.kind == kind]
    for field in ("key", "area", "format"):
        if found := [source for source in of_kind if getattr(source, field).lower() == text.lower()]:
            return found
    keys = ", ".join(source.key for source in of_kind)
    raise InputError(f"{text}: no such file or folder, and none of the sources {keys}")
