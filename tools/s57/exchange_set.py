"""The catalogue file of an exchange set (S-57 part 3, 7.4.1)."""

from __future__ import annotations

import zlib
from pathlib import Path

from tools.s57.fields import CATALOGUE_FIELD
from tools.s57.iso8211 import Field, file_content, text

CATALOGUE_NAME = "CATALOG.031"


def write_catalog(folder: Path | str) -> Path:
    """List every file below the folder with its CRC-32. The optional limits of the cells are left empty."""
    catalogue = Path(folder) / CATALOGUE_NAME
    entries = [(CATALOGUE_NAME, "ASC", "")]
    for path in sorted(catalogue.parent.rglob("*")):
        if path.is_file() and path != catalogue:
            extension = path.suffix[1:].upper()
            name = "\\".join(path.relative_to(folder).parts)
            entries.append((name, "BIN" if extension.isdigit() else extension, f"{zlib.crc32(path.read_bytes()):08X}"))
    records = [[_entry(number, *entry)] for number, entry in enumerate(entries, start=1)]
    catalogue.write_bytes(file_content([CATALOGUE_FIELD], records, binary=False))
    return catalogue


def _entry(number: int, name: str, kind: str, crc: str) -> Field:
    return Field("CATD", text(f"CD{number:010}{name}", "", "V01X01", f"{kind:3.3}", "", "", "", crc, ""))
