"""The catalogues that have a name, and the addresses that the user has given them."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from inland_ecdis.base import bundled
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.kept_file import KeptFile
from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import default_library
from inland_ecdis.services.fetch import is_web_address


class NamedCatalogue(NamedTuple):
    """A row of resources/catalogues.csv."""

    name: str
    country: str
    waterways: str
    address: str
    credit: str


def named_catalogues() -> dict[str, NamedCatalogue]:
    """By name, with the user's addresses."""
    changed = _kept_file().read(dict)
    rows = (NamedCatalogue(**row) for row in bundled.table("catalogues.csv"))
    return {row.name: row._replace(address=changed.get(row.name, row.address)) for row in rows}


def change_address(name: str, address: str) -> None:
    """An empty address brings back the one that came with the plugin."""
    name, address, named = name.upper(), address.strip(), named_catalogues()
    if name not in named:
        raise InputError(tr("{name}: no catalogue has this name").format(name=name))
    kept = _kept_file()
    changed = kept.read(dict)
    changed.pop(name, None)
    if address:
        changed[name] = address if address in named else address_or_file(address)
    kept.write_or_raise(changed)


def address_or_file(text: str) -> str:
    """A web address as it is, or the whole path of a file that exists."""
    if is_web_address(text):
        return text.strip()
    if not Path(text).is_file():
        raise InputError(tr("{name}: not a catalogue's name, a web address or a file").format(name=text))
    return str(Path(text).absolute())


def _kept_file() -> KeptFile:
    return KeptFile(default_library().with_name("catalogue-addresses.json"), 1, lambda entry: isinstance(entry, str))
