"""A list of charts in the form that OpenCPN reads. It has no footprints, so charts are known by their titles."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import folded, tr
from inland_ecdis.chart.origins import Origin
from inland_ecdis.services import safe_xml
from inland_ecdis.services.catalogues.addresses import address_or_file, named_catalogues
from inland_ecdis.services.catalogues.titles import country_code, is_update, set_name, steady_name
from inland_ecdis.services.fetch import Web, is_web_address

_MOST_BYTES = 20 * 2**20
_MOST_ENTRIES = 20_000
_LONGEST_TITLE = 300


class Entry(NamedTuple):
    """One download: a cell, a set of cells, or an update to a set."""

    number: str  # in some catalogues only a position
    title: str
    address: str  # as written, so it may be relative, or not allowed
    issued: str

    @property
    def day(self) -> str | None:
        match = re.match(r"(\d{4})-?(\d\d)-?(\d\d)", self.issued)
        return "-".join(match.groups()) if match else None

    def is_held_as(self, origin: Origin) -> bool:
        """Producers also put a new file under an old date. Without any date, nothing shows that it is the same."""
        return bool(self.issued) and origin.is_whole and (origin.issued, origin.address) == (self.issued, self.address)


class Catalogue:
    """One issue of a catalogue. `name` is what finds the next: a name, an address or a file."""

    def __init__(self, name: str, address: str, entries: Iterable[Entry], credit: str = "") -> None:
        self.name, self.address, self.credit = name, address, credit
        self.entries = list(dict.fromkeys(entries))
        self._by_name: dict[str, list[Entry]] = defaultdict(list)
        self._by_set: dict[str, list[Entry]] = defaultdict(list)
        self._by_address: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            self._by_name[steady_name(entry.title)].append(entry)
            self._by_set[set_name(entry.title)].append(entry)
            self._by_address[entry.address].append(entry)

    def matching(self, texts: Sequence[str]) -> list[Entry]:
        """The entries whose title or number holds one of the texts, whatever the case and accents; or all."""
        wanted = [folded(text) for text in texts] or [""]
        return [
            entry
            for entry in self.entries
            if any(text in folded(entry.title) or text in folded(entry.number) for text in wanted)
        ]

    def successors(self, origin: Origin) -> list[Entry]:
        """The entries that now stand for one of an earlier issue. Titles, numbers and addresses all change."""
        named = self._by_name.get(steady_name(origin.title), [])
        at_address = self._by_address.get(origin.address, [])
        return (
            [entry for entry in named if entry in at_address]
            or [entry for entry in named if entry.number == origin.number]
            or named
            or at_address
        )

    def belonging_to(self, entry: Entry) -> list[Entry]:
        """The updates that are listed apart from this set, or the set that this update is for."""
        return [
            other for other in self._by_set[set_name(entry.title)] if is_update(other.title) != is_update(entry.title)
        ]


def load_catalogue(name: str, web: Web) -> Catalogue:
    """Asks for a catalogue by its name, address or file."""
    named = named_catalogues()
    country = None
    if row := named.get(name.upper()):
        if row.address in named:
            row, country = named[row.address], row.country
        name, address = row.name, row.address
    else:
        name = address = address_or_file(name)
        row = next((row for row in named.values() if Path(row.address).name == Path(address).name), None)
    content = web.get(address, _MOST_BYTES) if is_web_address(address) else _read_file(Path(address))
    try:
        entries = [entry for entry in read_entries(content) if country is None or country == country_code(entry.title)]
        if not entries:
            raise InputError(tr("the catalogue lists no charts"))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return Catalogue(name, address, entries, row.credit if row else "")


def read_entries(content: bytes) -> list[Entry]:
    """The Czech catalogue looks empty to other programs, because it has `cell` and `lname` for `chart` and `title`."""
    root = safe_xml.parse(content)
    elements = [element for element in root if safe_xml.local_name(element) in ("chart", "cell")]
    if not elements and "ProductCatalog" not in root.tag:
        raise InputError(tr("not a chart catalogue"))
    if len(elements) > _MOST_ENTRIES:
        raise InputError(tr("the catalogue has more than {count} entries").format(count=_MOST_ENTRIES))
    return [_entry(element) for element in elements]


def _entry(element: Element) -> Entry:
    texts = {safe_xml.local_name(child): " ".join((child.text or "").split()) for child in element}

    def first(*names: str) -> str:
        return next(filter(None, map(texts.get, names)), "")

    return Entry(
        first("number", "name")[:_LONGEST_TITLE],
        first("title", "lname", "number", "name", "zipfile_location")[:_LONGEST_TITLE] or "?",
        first("zipfile_location"),
        first("zipfile_datetime_iso8601", "zipfile_datetime")[:_LONGEST_TITLE],
    )


def _read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(_MOST_BYTES)  # a longer one is refused as cut off
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
