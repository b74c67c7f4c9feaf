"""The charts and the traffic that the options of `picture`, `render` and `alarms` name."""

from __future__ import annotations

import tempfile
import time
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.ais.logs.stamps import parse_instant
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at
from inland_ecdis.archive.storage.address import is_archive
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.periods import nothing_recorded
from inland_ecdis.base.times import iso, zone_named
from inland_ecdis.chart.library import Library
from inland_ecdis.cli.charts import import_with_progress
from inland_ecdis.cli.logs import open_log, print_log_notes
from inland_ecdis.cli.output import print_note
from inland_ecdis.cli.sources import asked_sources, bulletins_of, names_sources
from inland_ecdis.traffic.from_log import snapshot_of
from inland_ecdis.traffic.nearby_cells import NearbyCells
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from inland_ecdis.traffic.wording import ONE_INSTANT


class Scene(NamedTuple):
    """The charts, and the traffic at one instant."""

    library: Library
    named_cells: list[str]
    snapshot: Snapshot | None
    status: int  # the exit status: a refused cell or source does not stop the rest, but is a failure
    sources: Sequence[SourceStatus]


@contextmanager
def charted(arguments: Namespace, *, with_surroundings: bool = True) -> Iterator[tuple[Scene, Surroundings]]:
    """Imports the charts and asks the sources. Without --library, the library is a temporary one."""
    with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as scratch:
        library = Library(arguments.library or Path(scratch) / "charts.gpkg")
        if arguments.library and not arguments.charts and not library.exists:
            raise InputError(f"{library.path}: no such chart library")
        result = import_with_progress(library, arguments.charts)
        if result.errors and not (result.imported or result.unchanged):
            raise SystemExit(1)
        surroundings = Surroundings()
        if with_surroundings and (arguments.ais or names_sources(arguments)):  # a chart alone needs none
            surroundings = _surroundings(arguments, library)
        named = result.imported + result.unchanged if arguments.charts else []
        sources = asked_sources(arguments)
        has_failed = bool(result.errors) or any(source.problem for source in sources)
        yield Scene(library, named, None, int(has_failed), sources), surroundings


def _surroundings(arguments: Namespace, library: Library, near: Snapshot | None = None) -> Surroundings:
    if near is not None:
        own = [(near.own.fix.lon, near.own.fix.lat)] if near.own else []
        library = NearbyCells(library.cells()).around([*own, *near.places()]).part_of(library)
    surroundings = Surroundings(library, arguments.places, arguments.axis, None, arguments.weather_areas)
    for note in surroundings.notes:
        print_note(note)
    return surroundings


@contextmanager
def scene(arguments: Namespace) -> Iterator[Scene]:
    """Imports the charts and reads the traffic."""
    at = parse_instant(arguments.at, zone_named(arguments.tz)) if arguments.at is not None else None
    is_only_log = bool(arguments.ais) and not (is_archive(arguments.ais) or names_sources(arguments))
    with charted(arguments, with_surroundings=not is_only_log) as (found, surroundings):
        if is_only_log:
            near_traffic = partial(_surroundings, arguments, found.library)
            found = found._replace(snapshot=_from_log(arguments, at, near_traffic, found.sources))
        elif arguments.ais:
            read = from_archive if is_archive(arguments.ais) else _from_log
            found = found._replace(snapshot=read(arguments, at, surroundings, found.sources))
        elif names_sources(arguments):
            found = found._replace(snapshot=without_traffic(arguments, at, surroundings, found.sources))
        if found.snapshot and found.snapshot.hole:
            print_note(nothing_recorded(found.snapshot.hole))
        for note in found.snapshot.source_notes if found.snapshot else ():
            print_note(note)
        yield found


def check_selected(mmsi: int | None, snapshot: Snapshot | None) -> None:
    if mmsi is not None and not (snapshot and mmsi in snapshot.index_of):
        raise InputError(f"--select {mmsi}: no such vessel in the picture")


def fit_settings(arguments: Namespace) -> FitSettings:
    return FitSettings(arguments.draught, arguments.air_draught, water_level_m=arguments.water_level)


def own_choice(arguments: Namespace) -> OwnChoice:
    return OwnChoice(source=arguments.position_from)


def without_traffic(
    arguments: Namespace, at: float | None, surroundings: Surroundings, sources: Sequence[SourceStatus]
) -> Snapshot:
    if arguments.own is not None:
        raise InputError("--own needs --ais")
    picture = Picture()
    picture.bulletins = bulletins_of(arguments, sources)
    return picture.snapshot(time.time() if at is None else at, None, surroundings, fit_settings=fit_settings(arguments))


def _from_log(
    arguments: Namespace,
    at: float | None,
    surroundings: Surroundings | Callable[[Snapshot], Surroundings],
    sources: Sequence[SourceStatus],
) -> Snapshot:
    log = open_log(arguments.ais, arguments)
    snapshot = snapshot_of(
        log,
        at,
        arguments.own,
        surroundings,
        fit_settings(arguments),
        own_choice(arguments),
        bulletins_of(arguments, sources),
    )
    print_log_notes(log)
    if log.period is None:
        print_note(f"{log.name}: {ONE_INSTANT}")
    note_if_outside(at, log.period, log.name, "log")
    return snapshot


def from_archive(
    arguments: Namespace, at: float | None, surroundings: Surroundings, sources: Sequence[SourceStatus]
) -> Snapshot:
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
            more_sources=sources,
        )


def note_if_outside(at: float | None, period: tuple[float, float] | None, name: str, kind: str) -> None:
    if at is not None and period and not period[0] <= at <= period[1]:
        print_note(f"{name}: {iso(at)} is outside the {kind}, which runs from {' to '.join(map(iso, period))}")
