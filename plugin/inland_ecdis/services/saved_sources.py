"""Which sources the user has turned on, added or given another address, as it is saved in the settings."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.sources import KINDS, Source, known_sources, own_source

FORMAT = 1


class SourceChoice(NamedTuple):
    """A source, and whether it is asked."""

    source: Source
    is_on: bool = False


def choices_to_text(choices: Iterable[SourceChoice]) -> str:
    """A usual address is marked, so that a later release can correct it."""
    entries = []
    for source, is_on in choices:
        is_usual = source == known_sources().get(source.key)
        if is_on or not is_usual:
            entries.append(
                {
                    "key": source.key,
                    "kind": source.kind,
                    "address": source.address,
                    "is_usual": is_usual,
                    "is_on": is_on,
                }
            )
    return json.dumps({"format": FORMAT, "sources": entries})


def choices_from_text(text: str) -> dict[str, SourceChoice]:
    """All known sources and the user's own, by key. The text is empty until something has been saved."""
    choices = {key: SourceChoice(source) for key, source in known_sources().items()}
    try:
        saved = json.loads(text) if text.strip() else {"format": FORMAT, "sources": []}
        if saved["format"] > FORMAT:
            raise InputError(tr("Saved sources: written by a newer version of Inland ECDIS"))
        choices.update((choice.source.key, choice) for choice in [_choice(**entry) for entry in saved["sources"]])
    except (ValueError, TypeError, KeyError, RecursionError):
        raise InputError(tr("Saved sources: damaged, and cannot be read")) from None
    return choices


def _choice(key: str, kind: str, address: str, is_usual: bool, is_on: bool) -> SourceChoice:
    if kind not in KINDS or not isinstance(address, str) or not address or not isinstance(is_on, bool):
        raise ValueError  # the text "false" would count as true
    known = known_sources().get(key)
    if known is None:  # also one that this release no longer lists
        return SourceChoice(own_source(kind, address), is_on)
    return SourceChoice(known if is_usual else known._replace(address=address), is_on)
