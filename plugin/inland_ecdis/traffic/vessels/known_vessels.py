"""Names, identity and dimensions from earlier runs, so that a vessel met before is known at its first position."""

from __future__ import annotations

import threading
from pathlib import Path

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.kept_file import Entries, KeptFile
from inland_ecdis.base.language import tr
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.sizes import NO_ANTENNA

MOST_VESSELS = 20_000
_VERSION = 1
_LONGEST_M = 800
_KEPT: dict[str, type] = {
    "name": str,
    "callsign": str,
    "imo": int,
    "eni": str,
    "ship_type": int,
    "eri_type": int,
    "inland": bool,
    "antenna": list,
    "inland_length_m": float,
    "inland_beam_m": float,
}


class KnownVessels:
    """The vessels in a file, for use by any thread. When it is full, the one that was heard longest ago goes."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file = KeptFile(path, _VERSION, _is_sound)
        self._entries: Entries = self._file.read(lambda entries: dict(list(entries.items())[-MOST_VESSELS:]))
        self.problem = self._give_up_on_file() if self._file.why_unused else None
        self._lock = threading.Lock()
        self._saving = threading.Lock()  # apart, so that a slow disk never holds up a feed
        self._changes = self._saved_changes = 0

    def recall(self, mmsi: int) -> Particulars | None:
        with self._lock:
            entry = self._entries.get(str(mmsi))
        if not entry:
            return None
        antenna = tuple(entry.get("antenna", NO_ANTENNA))
        return Particulars(**{**entry, "antenna": antenna}, remembered=frozenset(entry))

    def remember(self, mmsi: int, particulars: Particulars) -> None:
        values = {name: getattr(particulars, name) for name in _KEPT}
        entry = {name: value for name, value in values.items() if value and value != NO_ANTENNA}
        if "antenna" in entry:
            entry["antenna"] = list(entry["antenna"])
        with self._lock:
            if self._entries.pop(str(mmsi), {}) != entry:
                self._changes += 1
            if entry:
                self._entries[str(mmsi)] = entry
            if len(self._entries) > MOST_VESSELS:
                del self._entries[next(iter(self._entries))]

    def save(self) -> None:
        with self._saving:
            with self._lock:
                changes = self._changes
                entries = dict(self._entries)
            if changes == self._saved_changes:
                return
            if self._file.is_left_alone:
                raise InputError(self.problem)
            self._file.write_or_raise(entries)
            self._saved_changes = changes

    def _give_up_on_file(self) -> str:
        """Sets a damaged file aside, and returns what the user must know."""
        cause = self._file.why_unused
        if self._file.is_left_alone:
            return tr("{path}: {cause}, so no vessels are remembered").format(path=self.path, cause=cause)
        try:
            aside = self._file.set_aside()
        except InputError as error:
            return str(error)
        return tr("{path}: {cause}, and set aside as {name}").format(path=self.path, cause=cause, name=aside.name)


def _is_sound(entry: object) -> bool:
    """Whether AIS could have sent these values. No layer takes a larger number, or prints a lone surrogate."""
    if not isinstance(entry, dict) or any(type(value) is not _KEPT.get(name) for name, value in entry.items()):
        return False
    antenna = entry.get("antenna", NO_ANTENNA)
    return (
        all(text.isascii() for text in entry.values() if isinstance(text, str))
        and all(0 <= number < 2**30 for number in entry.values() if isinstance(number, int))
        and all(0 < size_m <= _LONGEST_M for size_m in entry.values() if isinstance(size_m, float))
        and len(antenna) == 4
        and all(type(metres) is int and 0 <= metres < 512 for metres in antenna)
    )
