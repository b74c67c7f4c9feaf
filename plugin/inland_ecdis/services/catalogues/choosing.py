"""A catalogue as a user goes through it: by country, then by waterway, narrowed by a search."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from inland_ecdis.base.language import folded, tr
from inland_ecdis.services.catalogues.catalogue import Catalogue, Entry
from inland_ecdis.services.catalogues.titles import country_code, country_name, waterway_names

_MOST_UNGROUPED = 25
_RIVER_NAMES = (
    "danube donau dunaj duna dunav dunarea дунав",
    "rhine rhein rhin rijn",
    "moselle mosel moezel",
    "meuse maas",
    "scheldt schelde escaut",
    "elbe labe",
    "oder odra",
    "sava сава",
    "tisza tisa theiss тиса",
)


class Shelf(NamedTuple):
    """The entries of a country, or of one of its waterways."""

    path: tuple[str, ...]
    entries: list[Entry]


def searchable(text: str) -> str:
    """The text without case and accents, and with the other names of its rivers."""
    text = folded(text)
    words = set(re.findall(r"\w+", text))
    return " ".join([text, *(names for names in _RIVER_NAMES if words.intersection(names.split()))])


def holds_words(text: str, search: str) -> bool:
    return all(word in searchable(text) for word in folded(search).split())


class Shelves:
    def __init__(self, catalogue: Catalogue) -> None:
        self._others = tr("Others")
        entries = sorted(catalogue.entries, key=lambda entry: folded(entry.title))
        titles = [entry.title for entry in entries]
        countries = [country_name(country_code(title)) or self._others for title in titles]
        paths = list(zip(countries, waterway_names(titles)))
        counts = Counter(paths)
        self._paths = {
            entry: (country, waterway if waterway and counts[country, waterway] > 1 else self._others)
            for entry, (country, waterway) in zip(entries, paths)
        }
        self._words = {entry: searchable(" ".join((entry.title, *path))) for entry, path in zip(entries, paths)}

    def entries(self, path: tuple[str, ...], search: str) -> list[Entry]:
        words = folded(search).split()
        return [
            entry
            for entry, its_path in self._paths.items()
            if its_path[: len(path)] == path and all(word in self._words[entry] for word in words)
        ]

    def of_waterway(self, name: str) -> list[Entry]:
        return [entry for entry, (_, waterway) in self._paths.items() if folded(waterway) == folded(name)]

    def grouped(self, entries: list[Entry]) -> list[Shelf]:
        """By the first level at which they differ. Empty if they are few, or all of one waterway."""
        for depth in (1, 2) if len(entries) > _MOST_UNGROUPED else ():
            shelves = defaultdict(list)
            for entry in entries:
                shelves[self._paths[entry][:depth]].append(entry)
            if len(shelves) > 1:
                in_order = sorted(shelves, key=lambda path: (path[-1] == self._others, folded(path[-1])))
                return [Shelf(path, shelves[path]) for path in in_order]
        return []
