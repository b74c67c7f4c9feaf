"""An output layer: its rows, and afterwards its style."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import timezone, tzinfo

from qgis.core import (
    Qgis,
    QgsEditorWidgetSetup,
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
from inland_ecdis.base.periods import Period
from inland_ecdis.base.spreadsheets import as_cell, is_mmsi
from inland_ecdis.base.times import iso
from inland_ecdis.portrayal.analysis_styles import Style
from inland_ecdis.portrayal.layer_archive import set_archive
from inland_ecdis.portrayal.layer_period import set_periods
from inland_ecdis.processing.time_zones import has_date_time_fields, mark_as_utc
from inland_ecdis.settings import RESULT_PROPERTY

_STYLE_NAME = "Inland ECDIS"
_LOCAL_TIME = "local time"
_TIME_WIDTH_PX = 210
_SPREADSHEETS = (".csv", ".xlsx", ".ods")
SinkMaker = Callable[..., tuple[QgsFeatureSink, str]]  # from fields and a geometry type, to a sink and its destination


class Table:
    """One output of an algorithm. An optional one that the user has not asked for takes rows all the same.

    A field of the type `time` is in UTC. It has a twin `NAME_local`, as ISO 8601 text with its offset, because a date
    and time field loses its zone whenever QGIS 3.22 reads or saves it.
    """

    def __init__(
        self,
        name: str,
        shape: str,
        fields: Mapping[str, str],
        style: Style | None,
        target: str,
        zone: tzinfo,
        make_sink: SinkMaker,
    ) -> None:
        self.name = name
        self._times = [field for field, kind in fields.items() if kind == "time"]
        self._types = dict(_with_local_times(fields))
        self._style = style
        self.count = 0
        self.periods: list[Period] = []
        self.archive = ""
        self._is_spreadsheet = target.lower().endswith(_SPREADSHEETS)
        self._zone, self._has_date_times = zone, has_date_time_fields(target)
        # A memory layer's address names the types alike in every version of QGIS. (0,0) is any length and precision.
        columns = "&".join(f"field={field}:{self._stored_type(field)}(0,0)" for field in self._types)
        model = QgsVectorLayer(f"{shape}?{columns}", "", "memory")
        self._fields = model.fields()
        self._sink, self.destination = make_sink(self._fields, model.wkbType())

    def add(self, geometry: QgsGeometry | None, values: Mapping[str, object]) -> None:
        """Adds a row. Times are Unix seconds, and values that are no field are ignored."""
        self.count += 1
        if self._sink is None:
            return
        feature = QgsFeature(self._fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        values = {**values, **{f"{field}_local": values[field] for field in self._times}}
        feature.setAttributes([self._cell(field, values[field]) for field in self._types])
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
        if self._is_spreadsheet or not (self._style or self._times or "boolean" in self._types.values()):
            return
        layer = QgsProcessingUtils.mapLayerFromString(self.destination, context)
        if layer is None:
            return
        if self._times and self._has_date_times:
            mark_as_utc(layer, self._times)
        self._set_up_attribute_table(layer)
        if self._style and layer.isSpatial():
            self._style(layer)
            if self._times:
                _offer_temporal_control(layer, f"{self._times[0]}_local", f"{self._times[-1]}_local")
            layer.setCustomProperty(RESULT_PROPERTY, 1)
            if self.periods and self.count:
                set_periods(layer, self.periods)
                set_archive(layer, self.archive)
        if layer.providerType() == "ogr" and (failure := _save_style(layer)):
            feedback.pushWarning(tr("The style was not saved: {cause}").format(cause=failure))

    def _set_up_attribute_table(self, layer: QgsVectorLayer) -> None:
        """Makes room for the times. Booleans are shown as text, since QGIS's check box calls unknown "false"."""
        table = layer.attributeTableConfig()
        for index, field in enumerate(layer.fields().names()):
            if self._types.get(field) == "boolean":
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
            elif self._types.get(field) == "time":
                layer.setFieldAlias(index, f"{field} (UTC)")
            if self._types.get(field) in ("time", _LOCAL_TIME):
                table.setColumnWidth(index, _TIME_WIDTH_PX)
        layer.setAttributeTableConfig(table)

    def _stored_type(self, field: str) -> str:
        kind = self._types[field]
        if kind == "time" and self._has_date_times:
            return "datetime"
        return "string" if kind in ("time", _LOCAL_TIME) or (self._is_spreadsheet and is_mmsi(field)) else kind

    def _cell(self, field: str, value: object) -> object:
        kind = self._types[field]
        if kind in ("time", _LOCAL_TIME) and isinstance(value, (int, float)):
            if kind == "time" and self._has_date_times:
                return QDateTime.fromSecsSinceEpoch(round(value), Qt.TimeSpec.UTC)
            return iso(round(value), self._zone if kind == _LOCAL_TIME else timezone.utc)
        return as_cell(field, value) if self._is_spreadsheet else value


def _with_local_times(fields: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for field, kind in fields.items():
        yield field, kind
        if kind == "time":
            yield f"{field}_local", _LOCAL_TIME


def _offer_temporal_control(layer: QgsVectorLayer, start: str, end: str) -> None:
    """Fills in the layer's temporal properties, which offer no text field, and leaves them switched off."""

    def on_utc_clock(field: str, more_s: int) -> str:
        """QGIS compares with the controller's figures, which are UTC, as if they were the computer's time."""
        utc = f"to_datetime('1970-01-01T00:00:00Z') + make_interval(seconds:=epoch(\"{field}\") / 1000 + {more_s})"
        return f"to_datetime(format_date({utc}, 'yyyy-MM-dd HH:mm:ss'))"

    temporal = layer.temporalProperties()
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    temporal.setStartExpression(on_utc_clock(start, 0))
    temporal.setEndExpression(on_utc_clock(end, 1))


def _save_style(layer: QgsVectorLayer) -> str:
    """Saves the style with the file, which then has it after qgis_process too. Returns the cause of any failure."""
    if layer.storageType() != "GPKG":
        message, saved = layer.saveDefaultStyle()
        return "" if saved else message
    related, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, name in list(zip(ids, names))[: max(related, 0)]:
        if name == _STYLE_NAME:  # from an earlier run; QGIS would open a dialog to ask about it
            layer.deleteStyleFromDatabase(style_id)
    failure = layer.saveStyleToDatabase(_STYLE_NAME, "", True, "")
    layer.reload()  # writing has changed the journal mode, and a connection that read the rows before would find none
    return failure
