"""An output layer: its rows, and afterwards its style."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.base.spreadsheets import as_text
from inland_ecdis.portrayal.analysis_styles import Style
from inland_ecdis.portrayal.layer_archive import set_archive
from inland_ecdis.portrayal.layer_period import set_period
from inland_ecdis.settings import RESULT_PROPERTY

_STYLE_NAME = "Inland ECDIS"
SinkMaker = Callable[..., tuple[QgsFeatureSink, str]]  # from fields and a geometry type, to a sink and its destination


class Table:
    """One output of an algorithm. An optional one that the user has not asked for takes rows all the same."""

    def __init__(
        self, name: str, shape: str, fields: Mapping[str, str], style: Style | None, make_sink: SinkMaker
    ) -> None:
        self.name = name
        self._types = fields
        self._style = style
        self.count = 0
        self.period: tuple[float, float] | None = None
        self.archive = ""
        # A memory layer's address names the types alike in every version of QGIS. (0,0) is any length and precision.
        columns = "&".join(f"field={field}:{kind}(0,0)" for field, kind in fields.items())
        model = QgsVectorLayer(f"{shape}?{columns}", "", "memory")
        self._fields = model.fields()
        self._sink, self.destination = make_sink(self._fields, model.wkbType())
        self._is_spreadsheet = (self.destination or "").lower().endswith((".csv", ".xlsx", ".ods"))

    def add(self, geometry: QgsGeometry | None, values: Mapping[str, object]) -> None:
        """Adds a row. Times are Unix seconds, and values that are no field are ignored."""
        self.count += 1
        if self._sink is None:
            return
        feature = QgsFeature(self._fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        feature.setAttributes([self._cell(values[name], kind) for name, kind in self._types.items()])
        if not self._sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            text = tr("The output {name} cannot be written: {cause}")
            raise InputError(text.format(name=self.name, cause=self._sink.lastError()))

    def add_point(self, place: LonLat, values: Mapping[str, object]) -> None:
        self.add(QgsGeometry.fromPointXY(QgsPointXY(*place)), values)

    def add_line(self, points: Sequence[Sequence[float]], values: Mapping[str, object]) -> None:
        """Adds a row with a line, if there are points. A third value of the points becomes M."""
        if not points:
            return self.add(None, values)
        x, y, *m = map(list, zip(*points))
        self.add(QgsGeometry(QgsLineString(x, y, [], *m)), values)

    def close(self) -> None:
        self._sink = None  # QGIS finishes the file when the sink is deleted

    def apply_style(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        if self._style is None or self._is_spreadsheet:
            return
        layer = QgsProcessingUtils.mapLayerFromString(self.destination, context)
        if layer is None or not layer.isSpatial():
            return
        self._style(layer)
        layer.setCustomProperty(RESULT_PROPERTY, 1)
        if self.period and self.count:
            set_period(layer, *self.period)
            set_archive(layer, self.archive)
        if layer.providerType() == "ogr" and (failure := _save_style(layer)):
            feedback.pushWarning(tr("The style was not saved: {cause}").format(cause=failure))

    def _cell(self, value: object, kind: str) -> object:
        if kind == "datetime" and isinstance(value, (int, float)):
            return QDateTime.fromSecsSinceEpoch(round(value), Qt.TimeSpec.UTC)
        return as_text(value) if self._is_spreadsheet and isinstance(value, str) else value


def _save_style(layer: QgsVectorLayer) -> str:
    """Saves the style with the file, which then has it after qgis_process too. Returns the cause of any failure."""
    if layer.storageType() != "GPKG":
        message, saved = layer.saveDefaultStyle()
        return "" if saved else message
    related, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, name in list(zip(ids, names))[: max(related, 0)]:
        if name == _STYLE_NAME:  # from an earlier run; QGIS would open a dialog to ask about it
            layer.deleteStyleFromDatabase(style_id)
    return layer.saveStyleToDatabase(_STYLE_NAME, "", True, "")
