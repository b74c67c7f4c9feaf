"""Has an algorithm's dialog show the archive's period, where QGIS would offer today."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime, tzinfo

from qgis.core import QgsProcessingContext
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
from qgis.PyQt.QtCore import QDateTime, QEvent, QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage.address import Place
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import zone_named
from inland_ecdis.portrayal.saved_connections import saved_server

_INPUTS = ("ARCHIVE", "CONNECTION", "SCHEMA", "TIME_ZONE")
_TYPING_MS = 400


class PeriodOffer(QObject):
    """Fills the times that the user has not chosen. They mean the same as empty ones, and follow archive and zone."""

    _found = pyqtSignal(int, object)  # from the reading thread

    def __init__(self, dialog: QWidget, fields: Mapping[str, QgsAbstractProcessingParameterWidgetWrapper]) -> None:
        super().__init__(dialog)
        self._fields = fields
        self._offered: dict[str, object] = {}
        self._request = 0
        self._found.connect(self._offer)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._read)
        self._timer.start(0)
        for name in _INPUTS:
            fields[name].widgetValueHasChanged.connect(self._withdraw)
        dialog.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate:  # more may have been imported meanwhile
            self._timer.start(0)
        return False

    def _withdraw(self) -> None:
        """The period of another archive or zone would leave traffic out."""
        self._request += 1
        self._offer(self._request, dict.fromkeys(self._offered))
        self._timer.start(_TYPING_MS)

    def _read(self) -> None:
        self._request += 1
        file, connection, schema, zone = (self._fields[name].parameterValue() or "" for name in _INPUTS)
        if bool(file) != bool(connection):
            with suppress(InputError):  # the run will say what is wrong
                given = (self._request, file or saved_server(connection, schema or None), zone_named(zone or "UTC"))
                threading.Thread(target=self._read_period, args=given, name="Inland ECDIS period", daemon=True).start()

    def _read_period(self, request: int, place: Place, zone: tzinfo) -> None:
        with suppress(InputError, RuntimeError), Archive(place) as archive:  # the second, if the dialog has gone
            if period := archive.period:
                first, last = period
                times = {"START": first // 60 * 60, "END": last // 60 * 60 + 60, "TIME": last // 1}
                self._found.emit(request, {name: _on_the_clock(time, zone) for name, time in times.items()})

    def _offer(self, request: int, times: dict[str, QDateTime | None]) -> None:
        for name in times.keys() & self._fields.keys() if request == self._request else ():
            field = self._fields[name]
            if not field.parameterValue() or field.parameterValue() == self._offered.get(name):
                field.setParameterValue(times[name], QgsProcessingContext())
                self._offered[name] = field.parameterValue()


def _on_the_clock(time: float, zone: tzinfo) -> QDateTime | None:
    """None in the hour that the clocks show twice, which could be read as the other."""
    moment = datetime.fromtimestamp(time, zone)
    is_clear = moment.replace(fold=0).utcoffset() == moment.replace(fold=1).utcoffset()
    return QDateTime(moment.replace(tzinfo=None)) if is_clear else None
