"""The period that an analysis's layer covers, which a page about it names, and the times in its fields."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsMapLayer
from qgis.PyQt.QtCore import QDateTime, Qt

Period = tuple[int, int]
_PROPERTY = "inland_ecdis/period"  # QGIS saves it with the style
_LAST_S = 2**37  # in the year 6325


def set_period(layer: QgsMapLayer, start: float, end: float) -> None:
    layer.setCustomProperty(_PROPERTY, f"{start:.0f} {end:.0f}")


def period_of(layer: QgsMapLayer) -> Period | None:
    try:
        start, end = map(int, str(layer.customProperty(_PROPERTY, "")).split())
    except ValueError:
        return None
    return (start, end) if 0 <= start <= end < _LAST_S else None


def whole_period(layers: Iterable[QgsMapLayer]) -> Period | None:
    """From the first start to the last end."""
    times = [time for layer in layers for time in period_of(layer) or ()]
    return (min(times), max(times)) if times else None


def unix_s(value: object) -> int | None:
    """The time in a result's field. It is UTC where an older result, or QGIS reading GeoJSON, has dropped the zone."""
    moment = QDateTime.fromString(value, Qt.DateFormat.ISODate) if isinstance(value, str) else value
    if not (isinstance(moment, QDateTime) and moment.isValid()):
        return None
    if moment.timeSpec() == Qt.TimeSpec.LocalTime:
        moment = QDateTime(moment.date(), moment.time(), Qt.TimeSpec.UTC)
    return int(moment.toSecsSinceEpoch())
