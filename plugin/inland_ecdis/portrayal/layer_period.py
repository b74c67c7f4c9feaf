"""The period that an analysis's layer covers, which a page about it names, and the times in its fields."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsMapLayer
from qgis.PyQt.QtCore import QDateTime, Qt

from inland_ecdis.base.periods import Period, joined

_PROPERTY = "inland_ecdis/period"  # QGIS saves it with the style
_LAST_S = 2**37  # in the year 6325


def set_periods(layer: QgsMapLayer, periods: Iterable[Period]) -> None:
    layer.setCustomProperty(_PROPERTY, " ".join(f"{start:.0f} {end:.0f}" for start, end in periods))


def periods_of(*layers: QgsMapLayer) -> list[Period]:
    """The periods that were recorded, without the holes between them. It is empty if no layer is a result."""
    return joined(span for layer in layers for span in _spans(layer))


def _spans(layer: QgsMapLayer) -> list[tuple[int, int]]:
    try:
        times = list(map(int, str(layer.customProperty(_PROPERTY, "")).split()))
    except ValueError:
        return []
    return [(start, end) for start, end in zip(times[::2], times[1::2]) if 0 <= start <= end < _LAST_S]


def unix_s(value: object) -> int | None:
    """The time in a result's field. It is UTC where an older result, or QGIS reading GeoJSON, has dropped the zone."""
    moment = QDateTime.fromString(value, Qt.DateFormat.ISODate) if isinstance(value, str) else value
    if not (isinstance(moment, QDateTime) and moment.isValid()):
        return None
    if moment.timeSpec() == Qt.TimeSpec.LocalTime:
        moment = QDateTime(moment.date(), moment.time(), Qt.TimeSpec.UTC)
    return int(moment.toSecsSinceEpoch())
