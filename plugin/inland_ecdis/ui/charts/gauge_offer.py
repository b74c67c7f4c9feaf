"""The button that ties the depths to the nearest gauge. Nothing is tied without it."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer, pyqtSignal

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.nearest_gauge import with_reference
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.shore.water_level import tied_gauge
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.charts.gauge_correction import GaugeFinder
from inland_ecdis.ui.widgets.wrapping import WrappingButton

_DEAF_MS = 1000  # so that a double tap does not undo itself


class GaugeOffer(WrappingButton):
    """Offers the nearest gauge with its reference level. While there is no other to offer, it undoes the tie."""

    changed = pyqtSignal()  # the settings have

    def __init__(self) -> None:
        super().__init__("")
        self._finder = GaugeFinder()
        self._offered: Gauge | None = None
        self.clicked.connect(self._store)
        self._deaf = QTimer(self, singleShot=True, interval=_DEAF_MS)
        self._deaf.timeout.connect(lambda: self.setEnabled(True))
        self.hide()

    def fill(self, snapshot: Snapshot, chosen: Gauge | None = None) -> None:
        """Without an own position, the gauge that the user has chosen is offered."""
        if self.isDown():  # it must not change its meaning under a finger
            return
        tie = settings.gauge_tie()
        self._finder.follow(snapshot, tie)
        offered = with_reference(chosen) if chosen and not snapshot.own else self._finder.nearest
        self._offered = None if offered and tie and offered.key == tie.key else offered
        words = ""
        if self._offered:
            words = tr("Correct Depths by {gauge}").format(gauge=wording.gauge_title(self._offered))
            words += "\n" + wording.gauge_reference(self._offered)
        elif tie:
            tied = tied_gauge(snapshot.gauges, tie)
            words = tr("Stop Following {gauge}").format(gauge=wording.gauge_title(tied) if tied else tr("the Gauge"))
        self.setText(words.replace("&", "&&"))
        self.setVisible(bool(words))

    def _store(self) -> None:
        if self._offered:
            settings.GAUGE_REFERENCE_M.set(self._offered.reference_m or 0.0)
        settings.LEVEL_GAUGE.set(self._offered.key if self._offered else "")
        self.setEnabled(False)
        self._deaf.start()
        self.changed.emit()
