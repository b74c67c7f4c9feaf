"""`inland-ecdis charts`"""

from __future__ import annotations

import json
from argparse import Namespace
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from inland_ecdis.base.errors import InputError
from inland_ecdis.chart.dates import age_days, age_in_words
from inland_ecdis.chart.importer import ChartImportResult, import_charts
from inland_ecdis.chart.library import CellInfo, Library, default_library
from inland_ecdis.chart.origins import Download, Origin, read_origins
from inland_ecdis.cli.output import Progress, print_note, print_table
from inland_ecdis.services.catalogues.addresses import change_address, named_catalogues
from inland_ecdis.services.catalogues.catalogue import Catalogue, Entry, load_catalogue
from inland_ecdis.services.catalogues.choosing import Shelves
from inland_ecdis.services.catalogues.downloading import Downloader
from inland_ecdis.services.catalogues.titles import country_name
from inland_ecdis.services.fetch import Web

_COLUMNS = ("Cell", "Kind", "Edition", "Update", "Issued", "Features", "Unportrayed", "Problems")
_JSON_KEYS = "name edition update issued bbox classes unportrayed problems kind producer scale"


def import_with_progress(library: Library, paths: Sequence[Path | Download]) -> ChartImportResult:
    with Progress(only_on_terminal=True) as progress:
        result = import_charts(library, paths, progress)
    for line in (*result.errors, *result.warnings):
        print_note(f"inland-ecdis: {line}")
    return result


def run(arguments: Namespace) -> int:
    _check_options(arguments)
    if arguments.new_address is not None:
        change_address(arguments.catalogue, arguments.new_address)
        _list_catalogues(arguments.json)
        return 0
    if arguments.list and arguments.catalogue is None:
        _list_catalogues(arguments.json)
        return 0
    catalogue = None if arguments.catalogue is None else load_catalogue(arguments.catalogue, Web())
    entries = catalogue.matching(arguments.match) if catalogue else []
    if catalogue and not entries:
        raise InputError(f"{catalogue.name}: no title or number holds {' or '.join(map(repr, arguments.match))}")
    if catalogue and arguments.match:
        _note_gaps(catalogue, entries, arguments.match)
    if catalogue and arguments.list:
        _list_entries(catalogue, entries, arguments.json)
        return 0

    library = Library(arguments.library or default_library())
    if arguments.library and not (arguments.paths or library.exists or (catalogue and not arguments.update)):
        raise InputError(f"{library.path}: no such chart library")
    if unwanted := [name.upper() for name in arguments.remove]:
        if missing := set(unwanted) - {cell.name for cell in library.cells()}:
            raise InputError(f"{library.path}: has no cell {', '.join(sorted(missing))}")
        library.remove(*unwanted)
    if catalogue or arguments.update:
        result = _download_and_import(library, catalogue, entries, arguments)
    else:
        result = import_with_progress(library, arguments.paths)
    if result.imported or result.unchanged:
        print_note(f"{library.path}: {result.summary()}")

    cells = library.cells()
    origins = read_origins(library)
    if arguments.json:
        print(json.dumps({"cells": [_record(cell, origins.get(cell.name, [])) for cell in cells]}, indent=1))
    elif cells and (origins or arguments.update):
        rows = [(*_row(cell), age_in_words(age_days(cell.issued))) for cell in cells]
        print_table((*_COLUMNS, "Age"), rows)
    elif cells:
        print_table(_COLUMNS, [_row(cell) for cell in cells])
    elif not result.errors:
        print_note(f"{library.path}: no charts yet; name a cell, a folder or a ZIP to import, or a --catalogue")
    return 1 if result.errors else 0


def _check_options(arguments: Namespace) -> None:
    if arguments.catalogue is None and (arguments.match or arguments.new_address is not None):
        raise InputError("--match and --new-address need --catalogue")
    if arguments.update and arguments.match:
        raise InputError("--update takes no --match")
    changes_library = arguments.paths or arguments.remove or arguments.update
    if changes_library and (arguments.list or arguments.new_address is not None):
        raise InputError("--list and --new-address change no library; import, remove or update in another call")


def _note_gaps(catalogue: Catalogue, entries: list[Entry], texts: Sequence[str]) -> None:
    """Many titles name a harbour or a side arm, so a waterway that is matched by its name would have holes."""
    shelves, matched = Shelves(catalogue), set(entries)
    for entry in dict.fromkeys(entry for text in texts for entry in shelves.of_waterway(text)):
        if entry not in matched:
            print_note(f"Not matched, but of the same waterway: {entry.title}")


def _download_and_import(
    library: Library, catalogue: Catalogue | None, entries: list[Entry], arguments: Namespace
) -> ChartImportResult:
    progress = Progress()
    with closing(Downloader(library, Web(), progress)) as downloader:
        with progress:
            if catalogue and not arguments.update:
                downloader.fetch(catalogue, entries)
            else:
                downloader.fetch_changes(catalogue)
        for line in (*downloader.errors, *downloader.warnings):
            print_note(f"inland-ecdis: {line}")
        for line in (downloader.summary(), *downloader.credits):
            print_note(line)
        result = import_with_progress(library, [*arguments.paths, *downloader.downloads])
    result.errors += downloader.errors
    return result


def _list_catalogues(as_json: bool) -> None:
    rows = named_catalogues().values()
    if as_json:
        print(json.dumps({"catalogues": [row._asdict() for row in rows]}, indent=1))
    else:
        print_table(
            ("Name", "Country", "Address"), [(row.name, country_name(row.country), row.address) for row in rows]
        )


def _list_entries(catalogue: Catalogue, entries: list[Entry], as_json: bool) -> None:
    if as_json:
        print(json.dumps({"entries": [entry._asdict() for entry in entries], "credit": catalogue.credit}, indent=1))
        return
    print_table(("Number", "Issued", "Title"), [(entry.number, entry.day, entry.title) for entry in entries])
    if catalogue.credit:
        print_note(catalogue.credit)


def _record(cell: CellInfo, origins: list[Origin]) -> dict[str, object]:
    return {
        **{key: getattr(cell, key) for key in _JSON_KEYS.split()},
        "age_days": age_days(cell.issued),
        "origins": [origin._asdict() for origin in origins],
    }


def _row(cell: CellInfo) -> tuple[object, ...]:
    features = sum(cell.classes.values())
    return (
        cell.name,
        cell.kind,
        cell.edition,
        cell.update,
        cell.issued,
        features,
        cell.unportrayed,
        "; ".join(cell.problems),
    )
