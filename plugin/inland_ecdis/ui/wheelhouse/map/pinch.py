"""Two fingers on the map change its range."""

from __future__ import annotations

from qgis.PyQt.QtCore import QEvent, QObject, Qt

from inland_ecdis.ui.wheelhouse.map.moving_map import MovingMap

_STEP = 1.4  # by so much the fingers must part or close for each range


class Pinch(QObject):
    """Watches a map for Qt's pinch gesture. One finger is left to Qt, which makes a mouse of it."""

    def __init__(self, chart: MovingMap) -> None:
        super().__init__(chart)
        self._map = chart
        self._stepped_at = 1.0  # the gesture's scale at the last change of range
        chart.grabGesture(Qt.GestureType.PinchGesture)
        chart.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pinch = event.gesture(Qt.GestureType.PinchGesture) if event.type() == QEvent.Type.Gesture else None
        if pinch is None:
            return False
        self._map.forget_press()
        if pinch.state() == Qt.GestureState.GestureStarted:
            self._stepped_at = 1.0
        scale = pinch.totalScaleFactor()
        if not 1 / _STEP < scale / self._stepped_at < _STEP:
            self._map.zoomed.emit(-1 if scale > self._stepped_at else 1)
            self._stepped_at = scale
        event.accept(pinch)
        return True
