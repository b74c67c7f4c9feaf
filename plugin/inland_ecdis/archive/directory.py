"""The vessels of an archive, to be found by name, ENI or MMSI."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.summaries import PRESENCE_KINDS
from inland_ecdis.base.language import folded
from inland_ecdis.base.periods import Period, joined

_IS_PRESENCE = f"kind IN ({', '.join(map(repr, sorted(PRESENCE_KINDS)))})"


class DirectoryEntry(NamedTuple):
    """A vessel, with the name and the ENI that it sent last."""

    mmsi: int
    name: str | None
    eni: str | None
    first_s: float
    last_s: float
    words: str  # by which it is found: also its earlier names and ENIs


def directory_of(archive: Archive) -> list[DirectoryEntry]:
    """In order of name, and those without one last."""
    database = archive.database
    names: dict[int, str | None] = {}
    enis: dict[int, str | None] = {}
    words: dict[int, list[str]] = defaultdict(list)
    for mmsi, name, eni in database.rows("SELECT mmsi, name, eni FROM vessels GROUP BY 1, 2, 3 ORDER BY max(unix_s)"):
        names[mmsi], enis[mmsi] = name or names.get(mmsi), eni or enis.get(mmsi)
        words[mmsi] += filter(None, (name, eni))
    seen = database.rows(f"SELECT mmsi, min(first_s), max(last_s) FROM hours WHERE {_IS_PRESENCE} GROUP BY mmsi")
    entries = [
        DirectoryEntry(
            mmsi, names.get(mmsi), enis.get(mmsi), first, last, folded(" ".join([f"{mmsi:09}", *words[mmsi]]))
        )
        for mmsi, first, last in seen
    ]
    return sorted(entries, key=lambda entry: (entry.name is None, folded(entry.name or ""), entry.mmsi))


def matching(entries: Iterable[DirectoryEntry], text: str) -> list[DirectoryEntry]:
    """The vessels that have all words of the text, whatever their case and accents."""
    wanted = folded(text).split()
    return [entry for entry in entries if all(word in entry.words for word in wanted)]


def visits_of(archive: Archive, mmsi: int) -> list[Period]:
    """When a vessel was heard. An absence within one hour of the clock is not seen."""
    return joined(archive.database.rows(f"SELECT first_s, last_s FROM hours WHERE mmsi = ? AND {_IS_PRESENCE}", mmsi))


def first_position(archive: Archive, mmsi: int, visit: Period) -> tuple[float, float, float] | None:
    """Its time, longitude and latitude."""
    sql = "SELECT unix_s, lon, lat FROM positions WHERE mmsi = ? AND unix_s BETWEEN ? AND ? ORDER BY unix_s LIMIT 1"
    return next(iter(archive.database.rows(sql, mmsi, *visit)), None)
