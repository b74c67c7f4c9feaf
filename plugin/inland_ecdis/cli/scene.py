"""The charts and the traffic that the options of `picture`, `render` and `alarms` name."""

from __future__ import annotations

import tempfile
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.ais.logs.stamps import parse_instant
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at
from inland_ecdis.archive.storage.address import is_archive
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import iso, zone_named
from inland_ecdis.chart.library import Library
from inland_ecdis.cli.charts import import_with_progress
from inland_ecdis.cli.logs import open_log, print_log_notes
from inland_ecdis.cli.output import print_note
from inland_ecdis.traffic.from_log import snapshot_of
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from inland_ecdis.traffic.wording import ONE_INSTANT


class Scene(NamedTuple):
    """The charts, and the traffic at one instant."""

    library: Library
    named_cells: list[str]
    snapshot: Snapshot | None
    status: int  # the exit status: a refused cell does not stop the rest, but is a failure


@contextmanager
def charted(arguments: Namespace) -> Iterator[tuple[Scene, Surroundings]]:
    """Imports the charts. Without --library, the library is a temporary one. Only traffic needs surroundings."""
    with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as scratch:
        library = Library(arguments.library or Path(scratch) / "charts.gpkg")
        if arguments.library and not arguments.charts and not library.exists:
            raise InputError(f"{library.path}: no such chart library")
        result = import_with_progress(library, arguments.charts)
        if result.errors and not (result.imported or result.unchanged):
            raise SystemExit(1)
        surroundings = Surroundings(library, arguments.places, arguments.axis) if arguments.ais else Surroundings()
        for note in surroundings.notes:
            print_note(note)
        named = result.imported + result.unchanged if arguments.charts else []
        yield Scene(library, named, None, 1 if result.errors else 0), surroundings


@contextmanager
def scene(arguments: Namespace) -> Iterator[Scene]:
    """Imports the charts and reads the traffic."""
    at = parse_instant(arguments.at, zone_named(arguments.tz)) if arguments.at is not None else None
    with charted(arguments) as (found, surroundings):
        if arguments.ais:
            read = from_archive if is_archive(arguments.ais) else _from_log
            found = found._replace(snapshot=read(arguments, at, surroundings))
        yield found


def check_selected(mmsi: int | None, snapshot: Snapshot | None) -> None:
    if mmsi is not None and not (snapshot and mmsi in snapshot.index_of):
        raise InputError(f"--select {mmsi}: no such vessel in the picture")


def fit_settings(arguments: Namespace) -> FitSettings:
    return FitSettings(arguments.draught, arguments.air_draught, water_level_m=arguments.water_level)


def own_choice(arguments: Namespace) -> OwnChoice:
    return OwnChoice(source=arguments.position_from)


def _from_log(arguments: Namespace, at: float | None, surroundings: Surroundings) -> Snapshot:
    log = open_log(arguments.ais, arguments)
    snapshot = snapshot_of(log, at, arguments.own, surroundings, fit_settings(arguments), own_choice(arguments))
    print_log_notes(log)
    if log.period is None:
        print_note(f"{log.name}: {ONE_INSTANT}")
    note_if_outside(at, log.period, log.name, "log")
    return snapshot


def from_archive(arguments: Namespace, at: float | None, surroundings: Surroundings) -> Snapshot:
    with Archive(arguments.ais) as archive:
        for note in archive.notes:
            print_note(note)
        note_if_outside(at, archive.period, archive.name, "archive")
        return snapshot_at(
            archive,
            at,
            arguments.own,
            surroundings,
            fit_settings=fit_settings(arguments),
            own_choice=own_choice(arguments),
        )


def note_if_outside(at: float | None, period: tuple[float, float] | None, name: str, kind: str) -> None:
    if at is not None and period and not period[0] <= at <= period[1]:
        print_note(f"{name}: {iso(at)} is outside the {kind}, which runs from {' to '.join(map(iso, period))}")
