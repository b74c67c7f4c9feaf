"""Stops an import before it fills a disk."""

from __future__ import annotations

import math
import shutil
from pathlib import Path

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

_GROWTH = 9  # a library is five to nine times its cells
_LEFT_FREE_BYTES = 10 * 2**20


class NoRoom(InputError):
    """A disk is too full. Unlike a bad file, this ends the whole import."""


def require_room(path: Path, needed_bytes: int) -> None:
    """`path` need not exist yet."""
    try:
        folder = next(place for place in (path, *path.absolute().parents) if place.is_dir())
        free_bytes = shutil.disk_usage(folder).free
    except (OSError, StopIteration):  # the writing itself will say what is wrong
        return
    if needed_bytes and free_bytes < needed_bytes + _LEFT_FREE_BYTES:
        text = tr("Not enough disk space in {folder}: {needed} MB are needed, {free} MB are free. Nothing was changed")
        needed_mb = math.ceil((needed_bytes + _LEFT_FREE_BYTES) / 2**20)
        raise NoRoom(text.format(folder=folder, needed=needed_mb, free=free_bytes // 2**20))


def require_room_for_cells(library: Path, scratch: Path, cell_bytes: int) -> None:
    """The rows pass from the scratch folder into the library's journal, and lie there a second time for a while."""
    require_room(library, 2 * _GROWTH * cell_bytes)
    require_room(scratch, _GROWTH * cell_bytes)
