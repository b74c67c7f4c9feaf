"""What the dialogs offer from the last run. A script or a model never gets these values."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsSettings

ARCHIVE = "inland_ecdis/last/archive"  # Open Archive offers it too
# In another zone, the same logs would be stored a second time.
IMPORT_ARCHIVE, IMPORT_ZONE = "inland_ecdis/last/import_archive", "inland_ecdis/last/import_zone"


def offer(parameter: Any, key: str) -> Any:
    value = str(QgsSettings().value(key, ""))
    if value and (key == IMPORT_ZONE or _is_file(value)):
        parameter.setGuiDefaultValueOverride(value)
    return parameter


def remember(key: str, value: str) -> None:
    """Of archives only files, for a URL may hold a password."""
    if key != IMPORT_ZONE:
        value = str(Path(value).absolute()) if _is_file(value) else ""
    if value or key != ARCHIVE:  # Open Archive may have put a saved connection there
        QgsSettings().setValue(key, value)


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:
        return False
