"""Where a downloaded cell came from. It is kept among the cell's files, and so is stored and removed with the cell."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.chart.library import Library

VERSION = 1
ORIGINS_FILE = "DOWNLOAD/ORIGINS"  # the slash sets it apart from any linked file


class Origin(NamedTuple):
    """An entry of a catalogue, as it was when it was downloaded."""

    catalogue: str  # its name, address or file
    number: str
    title: str
    address: str
    issued: str  # empty if the catalogue gives no time
    credit: str = ""
    is_whole: bool = True  # none of its files was refused


class Download(NamedTuple):
    """A file to import that came from a catalogue."""

    path: Path
    origin: Origin
    replaces: frozenset[Origin] = frozenset()  # the earlier issues of its entry


def read_origins(library: Library) -> dict[str, list[Origin]]:
    """By cell. A cell has several if its updates are entries of their own, and none if its record cannot be read."""
    found = {}
    for cell, data in library.query(
        "SELECT cell, data FROM cells CROSS JOIN files USING (cell) WHERE name = ?", ORIGINS_FILE
    ):
        try:
            record = json.loads(zlib.decompress(data))
            origins = [Origin(**fields) for fields in record["origins"]] if record["version"] == VERSION else []
        except (zlib.error, ValueError, TypeError, KeyError):
            continue
        if origins and all(isinstance(text, str) for origin in origins for text in origin[:-1]):
            found[cell] = origins
    return found


def encoded(origins: Iterable[Origin]) -> bytes:
    return json.dumps({"version": VERSION, "origins": [origin._asdict() for origin in sorted(origins)]}).encode()
