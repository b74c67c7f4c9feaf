"""The levels, warnings and notices that the options of `picture`, `render` and `alarms` name."""

from __future__ import annotations

import time
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from inland_ecdis.base.errors import InputError
from inland_ecdis.cli.output import print_note
from inland_ecdis.services.asking import ask
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.file_names import sources_file_of
from inland_ecdis.services.recorded_file import RecordedSources
from inland_ecdis.services.sources import KINDS, Source, sources_named
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.store import BulletinStore


def names_sources(arguments: Namespace) -> bool:
    return any(getattr(arguments, kind) for kind in KINDS)


def asked_sources(arguments: Namespace) -> tuple[SourceStatus, ...]:
    """Asks each source once. One that fails does not stop the rest."""
    named = [source for kind in KINDS for text in getattr(arguments, kind) for source in sources_named(kind, text)]
    return tuple(_asked(source) for source in dict.fromkeys(named))


def bulletins_of(arguments: Namespace, asked: Sequence[SourceStatus]) -> BulletinStore:
    """The sources that were asked, and those that were recorded beside the log."""
    if not arguments.ais:
        return BulletinStore(lambda _: asked)
    recorded = RecordedSources(sources_file_of(Path(arguments.ais)))
    return BulletinStore(lambda at: [*recorded.at(at), *asked])


def _asked(source: Source) -> SourceStatus:
    try:
        answer, _ = ask(source, Web())
    except InputError as error:
        print_note(f"inland-ecdis: {error}")
        return SourceStatus(source.name, source.kind, problem=str(error))
    for cause, count in answer.bulletin.problems.items():
        print_note(f"{source.name}: not used: {cause} ({count} ×)")
    fetched = time.time() if source.is_service else None
    return SourceStatus(source.name, source.kind, answer.bulletin, fetched, format=answer.format)
