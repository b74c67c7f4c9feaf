"""Puts the zone into the date and time fields of a finished result, where QGIS's writers leave it out."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry, QgsVectorLayer

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

_GEOPACKAGE = re.compile(r"\.gpkg($|['|])", re.IGNORECASE)


def has_date_time_fields(target: str) -> bool:
    """Whether an output can hold a date and time with its zone. In the others it is text."""
    is_no_file = target in ("", "TEMPORARY_OUTPUT") or target.startswith(("memory:", "postgres:", "postgis:"))
    return is_no_file or bool(_GEOPACKAGE.search(target))


def mark_as_utc(layer: QgsVectorLayer, fields: Sequence[str]) -> None:
    provider = layer.providerType()
    if provider == "postgres":
        uri = QgsDataSourceUri(layer.source())
        changes = (f'ALTER "{field}" TYPE timestamptz USING "{field}_local"::timestamptz' for field in fields)
        address, statement = layer.source(), f"ALTER TABLE {uri.quotedTablename()} {', '.join(changes)}"
    elif provider == "ogr":
        parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
        table = parts["layerName"] or layer.dataProvider().subLayers()[0].split("!!::!!")[1]
        changes = (f'"{field}" = strftime(\'%Y-%m-%dT%H:%M:%fZ\', "{field}_local")' for field in fields)
        quoted = table.replace('"', '""')
        address, statement = parts["path"], f'UPDATE "{quoted}" SET {", ".join(changes)}'
    else:
        return
    try:
        QgsProviderRegistry.instance().providerMetadata(provider).createConnection(address, {}).executeSql(statement)
    except QgsProviderConnectionException as error:
        text = tr("The output {name} cannot be written: {cause}")
        raise InputError(text.format(name=layer.name(), cause=error)) from None
    layer.reload()
