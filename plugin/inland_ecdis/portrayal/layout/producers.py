"""The producer of a cell, by name where GDAL's table of agencies has it."""

from __future__ import annotations

import csv
from functools import cache
from pathlib import Path

from osgeo import gdal

from inland_ecdis.chart.library import CellInfo


def producer_of(cell: CellInfo) -> str:
    """The table is old, so the cell's letters and its number must both agree with it."""
    letters = cell.name[:2]
    name = _agencies().get((letters, str(cell.producer)))
    return f"{letters}: {name}" if name else letters


@cache
def _agencies() -> dict[tuple[str, str], str]:
    path = gdal.FindFile("s57", "s57agencies.csv")
    try:
        lines = Path(path).read_text(encoding="utf-8", errors="replace").splitlines() if path else []
    except OSError:
        return {}
    # Its commas are not quoted, and a _ stands for a letter that was lost.
    names = {(row[1], row[2]): ",".join(row[3:]).strip() for row in csv.reader(lines) if len(row) > 3}
    return {key: name for key, name in names.items() if "_" not in name and "\ufffd" not in name}
