"""The note at the foot of a page, which says where its chart, its traffic and its background come from."""

from __future__ import annotations

import csv
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from osgeo import gdal

from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.wording.sources import credits

_MOST_CELLS_NAMED = 12


def sources_note(subject: Subject, cells: Sequence[CellInfo], *, is_about_period: bool) -> str:
    entry = tr("{cell} (producer {producer}, edition {edition}, update {update}, issued {issued})")
    alike = defaultdict(list)
    for cell in cells[:_MOST_CELLS_NAMED]:
        alike[producer_of(cell), cell.edition, cell.update, cell.issued or wording.UNKNOWN].append(cell.name)
    named = [
        entry.format(cell=", ".join(names), producer=producer, edition=edition, update=update, issued=issued)
        for (producer, edition, update, issued), names in alike.items()
    ]
    if more := cells[_MOST_CELLS_NAMED:]:
        producers = ", ".join(sorted({cell.name[:2] for cell in more}))
        named.append(tr("further cells: {count}, by {producers}").format(count=len(more), producers=producers))
    charts = tr("Charts: {cells}. Detail: {display}.").format(cells="; ".join(named), display=subject.display.summary())
    sentences = [charts if cells else tr("No chart covers this map.")]
    if subject.snapshot or is_about_period:
        sentences.append(tr("Traffic as received by AIS: vessels without it are missing."))
    sentences += [f"{credit.rstrip('.')}." for credit in (*credits(subject.snapshot), subject.basemap.credit) if credit]
    return " ".join([*sentences, tr("Made with Inland ECDIS in information mode.")])


def producer_of(cell: CellInfo) -> str:
    """The producer's letters, and its name in GDAL's table. That is old, so letters and number must both agree."""
    letters = cell.name[:2]
    name = _agencies().get((letters, str(cell.producer)))
    return f"{letters}: {name}" if name else letters


@cache
def _agencies() -> dict[tuple[str, str], str]:
    """The names of the agencies, by their letters and their number."""
    path = gdal.FindFile("s57", "s57agencies.csv")
    try:
        lines = Path(path).read_text(encoding="utf-8", errors="replace").splitlines() if path else []
    except OSError:
        return {}
    # Its commas are not quoted, and a _ stands for a letter that was lost.
    rows = (row for row in csv.reader(lines) if len(row) > 3)
    names = {(letters, number): ",".join(name).strip() for _, letters, number, *name in rows}
    return {key: name for key, name in names.items() if "_" not in name and "\ufffd" not in name}
