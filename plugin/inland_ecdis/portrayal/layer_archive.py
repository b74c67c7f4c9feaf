"""The archive that an analysis's layer came from, so that a click on a result can open it."""

from __future__ import annotations

from qgis.core import QgsMapLayer

_PROPERTY = "inland_ecdis/archive"  # QGIS saves it with the style


def set_archive(layer: QgsMapLayer, choice: str) -> None:
    """`choice` is a path, a URL without its password, or a connection's name and a schema as a JSON list."""
    layer.setCustomProperty(_PROPERTY, choice)


def archive_of(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(_PROPERTY, ""))
