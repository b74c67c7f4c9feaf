"""The process that reads and draws cells: `python -m inland_ecdis.chart.worker`.

Each line of its input names a folder, as a JSON string. There job.json holds a cell's name and then its files.
The process leaves the cell's rows in rows.sqlite. Then it writes result.json, with the fields of CellInfo that the
files tell, or with the cause for which they are "refused".
"""

from __future__ import annotations

import gc
import json
import sqlite3
import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path

from osgeo import gdal

from inland_ecdis.chart import problems
from inland_ecdis.chart.drawing import shapes
from inland_ecdis.chart.drawing.cell_drawing import Drawing
from inland_ecdis.chart.s57.catalogue import name_of
from inland_ecdis.chart.s57.iso8211 import DamagedCell
from inland_ecdis.chart.s57.reader import Cell, Feature, read_cell
from inland_ecdis.chart.schema import CONTENT, FIRST_OVERLAY_USAGE, LINK_ATTRIBUTES, StoredFeature

_as_json = json.JSONEncoder(ensure_ascii=False).encode


def _kind_of(name: str, cell: Cell) -> str:
    """The third character of an inland cell's name is A or L for an overlay, and B for bathymetry."""
    acronyms = {feature.acronym.upper() for feature in cell.features}
    if "LNDARE" in acronyms or (cell.header.usage < FIRST_OVERLAY_USAGE and name[2:3] not in ("A", "B", "L")):
        return "base"
    return "bathymetric" if "DEPARE" in acronyms else "overlay"


def _stored(feature: Feature) -> StoredFeature:
    return StoredFeature(
        feature.geometry and shapes.blob(feature.geometry),
        feature.record_id,
        feature.acronym,
        name_of(feature.attributes),
        feature.value("unlocd"),
        _as_json(feature.attributes),
        feature.long_name,
        " ".join(feature.links),
    )


def _store(rows: Mapping[str, Sequence[tuple[object, ...]]], datums: Mapping[str, int | None], path: Path) -> None:
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("PRAGMA synchronous = OFF")
        database.execute("CREATE TABLE datums (json)")
        database.execute("INSERT INTO datums VALUES (?)", (_as_json(datums),))
        for table, columns in CONTENT.items():
            database.execute(f"CREATE TABLE {table} ({', '.join(columns)})")
            database.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(columns))})", rows[table])


def prepare(name: str, folder: Path, files: Sequence[Path]) -> dict[str, object]:
    """Read and draw a cell. Leaves its rows in the folder, and returns what result.json is to hold."""
    cell = read_cell(name, files, folder)
    covered = shapes.coverage(cell)
    if covered is None or covered.IsEmpty():
        raise DamagedCell(problems.NO_POSITION)
    kind = _kind_of(name, cell)
    drawing = Drawing(cell, on_top=kind != "base")
    features = [_stored(feature) for feature in cell.features]
    _store({**drawing.rows, "features": features}, cell.datums, folder / "rows.sqlite")
    linked = {str(feature.attributes.get(key) or "").upper() for feature in cell.features for key in LINK_ATTRIBUTES}
    return {
        "coverage": shapes.blob(covered).hex(),
        "kind": kind,
        "edition": cell.header.edition,
        "update": cell.header.update,
        "issued": cell.header.issued,
        "producer": cell.header.producer,
        "usage": cell.header.usage,
        "scale": cell.scale,
        "classes": dict(sorted(Counter(feature.acronym for feature in cell.features).items())),
        "unportrayed": drawing.unportrayed,
        "problems": cell.problems,
        "linked": sorted(linked - {""}),
    }


def _do_job(folder: Path) -> None:
    name, *files = json.loads((folder / "job.json").read_text(encoding="ascii"))
    try:
        result = prepare(name, folder, [Path(file) for file in files])
    except DamagedCell as cause:
        result = {"refused": str(cause)}
    (folder / "draft.json").write_text(json.dumps(result), encoding="utf-8")
    (folder / "draft.json").replace(folder / "result.json")


def main() -> None:
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # GEOS reports each ring that is not valid; we draw it anyway
    gc.disable()  # nothing becomes garbage while a cell is read, and looking for it is slow
    for line in sys.stdin:
        _do_job(Path(json.loads(line)))
        gc.collect()


if __name__ == "__main__":
    main()
