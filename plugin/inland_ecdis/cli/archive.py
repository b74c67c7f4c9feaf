"""`inland-ecdis archive`"""

from __future__ import annotations

import json
from argparse import Namespace

from inland_ecdis.archive.overview import ArchiveOverview, RecordedImport, overview_of
from inland_ecdis.archive.provenance.undo import undo_import
from inland_ecdis.archive.reading import Archive
from inland_ecdis.base.periods import holes_between
from inland_ecdis.base.times import duration, iso
from inland_ecdis.cli.output import Progress, print_note, print_table


def run(arguments: Namespace) -> int:
    for import_id in dict.fromkeys(arguments.undo):
        with Progress() as progress:
            undo_import(arguments.archive, import_id, lambda fraction: progress(fraction, "Taking back"))
        print_note(f"Import {import_id} is taken back")
    with Archive(arguments.archive) as archive:
        overview = overview_of(archive)
    for note in overview.notes:
        print_note(note)
    if arguments.json:
        print(json.dumps(_record(overview), indent=1))
    else:
        _print(overview)
    return 0


def _record(overview: ArchiveOverview) -> dict[str, object]:
    return {
        "positions": overview.positions,
        "periods": [{"start": iso(start), "end": iso(end)} for start, end in overview.periods],
        "imports": list(map(_import_record, overview.imports)),
        "positions_of_unknown_imports": overview.older_positions,
        "notes": overview.notes,
    }


def _import_record(recorded: RecordedImport) -> dict[str, object]:
    return {
        "id": recorded.id,
        "file": recorded.file,
        "positions": recorded.positions,
        "messages": recorded.messages,
        "start": None if recorded.first_s is None else iso(recorded.first_s),
        "end": None if recorded.last_s is None else iso(recorded.last_s),
        "zone": recorded.zone,
        "imported": iso(recorded.imported_s),
        "cut_short": recorded.is_cut_short,
        "path": recorded.path or None,
    }


def _print(overview: ArchiveOverview) -> None:
    print(f"Positions: {overview.positions}")
    if overview.imports:
        keys = ("id", "file", "positions", "start", "end", "zone", "imported")
        records = map(_import_record, overview.imports)
        rows = [[*map(record.get, keys), "cut short" if record["cut_short"] else ""] for record in records]
        print()
        print_table(("Import", "File", "Positions added", "From", "To", "Read in", "Imported", ""), rows)
    if overview.periods:
        spans = [(*period, "recorded") for period in overview.periods]
        spans += [(*hole, "nothing") for hole in holes_between(overview.periods)]
        print()
        rows = [[iso(start), iso(end), duration(end - start), what] for start, end, what in sorted(spans)]
        print_table(("From", "To", "Length", ""), rows)
