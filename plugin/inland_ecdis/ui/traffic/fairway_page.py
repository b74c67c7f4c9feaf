"""The traffic panel's Fairway page."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.charts.gauge_offer import GaugeOffer
from inland_ecdis.ui.traffic.gauge_plot import GaugePlot
from inland_ecdis.ui.widgets import rich_text, touch
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.wrapping import WrappingButton


class FairwayPage(QWidget):
    """Lists all that is received and is not a vessel, plots a gauge, and lets the user give a station its place."""

    place_wanted = pyqtSignal(str, str)  # a station's key and title

    def __init__(self) -> None:
        super().__init__()
        self._unplaced: list[tuple[str, str]] = []
        self.text = rich_text.TextPage()
        self.stations = touch.ChoiceBox()
        self.place = WrappingButton(tr("Click Its Place"))
        self.place.setToolTip(tr("Then click on the map where it stands. The place is remembered."))
        self.place.clicked.connect(
            lambda: self.place_wanted.emit(self.stations.currentData(), self.stations.currentText())
        )
        row = QWidget()
        lay_out(QHBoxLayout(row), self.stations, self.place, margin=0).setStretch(0, 1)
        self._placing = touch.labelled(tr("To place"), row)
        self._snapshot = Snapshot()
        self._listed: frozenset[str] = frozenset()  # the keys in `gauges`
        self._is_gauge_chosen = False  # by the user; until then it is the nearest
        self.offer, self.plot, self.gauges = GaugeOffer(), GaugePlot(), touch.ChoiceBox()
        self.gauges.opening.connect(self._list_gauges)
        self.gauges.activated.connect(self._choose_gauge)
        self.show_plot = touch.button(tr("Last Days"), tr("Plot the level of this gauge"), self._toggle_plot)
        self.show_plot.setCheckable(True)
        self._plotting = QWidget()
        lay_out(QHBoxLayout(self._plotting), self.gauges, self.show_plot, margin=0).setStretch(0, 1)
        parts = self.offer, self._plotting, self.plot, self.text, self._placing
        lay_out(QVBoxLayout(self), *parts, margin=3).setStretch(parts.index(self.text), 1)
        self._fill_gauge()

    def fill(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._fill_gauge()
        empty = rich_text.paragraph(tr("No warning, gauge, signal, bridge or aid to navigation has been received."))
        self.text.write(rich_text.sections(wording.listed(snapshot)) or empty)
        unplaced = sorted(snapshot.unplaced())
        clicked = sorted(set(snapshot.unplaced(or_clicked=True)) - set(unplaced))  # a click may have been wrong
        unplaced += [(key, tr("{title} (placed by you)").format(title=title)) for key, title in clicked]
        self._placing.setVisible(bool(unplaced))
        if unplaced != self._unplaced and not self.stations.is_open:
            self._unplaced = unplaced
            chosen = self.stations.currentData()
            self.stations.clear()
            for key, title in unplaced:
                self.stations.addItem(title, key)
            self.stations.setCurrentIndex(max(self.stations.findData(chosen), 0))

    def plot_gauge(self, snapshot: Snapshot, gauge: Gauge) -> None:
        """Opens the plot of a published gauge that was picked on the map."""
        self._snapshot = snapshot
        self._list_gauges()
        self.gauges.setCurrentIndex(self.gauges.findData(_published_key(gauge)))
        self.show_plot.setChecked(True)
        self._choose_gauge()

    def _fill_gauge(self) -> None:
        """A gauge is chosen by its published key, which stays while AIS and a service are the newer in turns."""
        published = self._published()
        if not self.gauges.is_open:
            nearest = None if self._is_gauge_chosen else wording.nearest_first(self._snapshot, [*published.values()])
            if published.keys() != self._listed or (nearest and nearest[0] is not published[self.gauges.currentData()]):
                self._list_gauges()
        gauge = published.get(self.gauges.currentData())
        self._plotting.setVisible(bool(published))
        self.plot.setVisible(gauge is not None and self.show_plot.isChecked())
        if gauge and self.plot.isVisible():
            self.plot.fill(self._snapshot, gauge)
        self.offer.fill(self._snapshot, gauge if self._is_gauge_chosen else None)

    def _published(self) -> dict[str, Gauge]:
        return {key: gauge for gauge in self._snapshot.gauges if (key := _published_key(gauge))}

    def _list_gauges(self) -> None:
        gauges = wording.nearest_first(self._snapshot, [*self._published().values()])
        titles = {_published_key(gauge): wording.gauge_title(gauge) for gauge in gauges}
        self._listed = frozenset(titles)
        self.gauges.offer(titles, self.gauges.currentData() if self._is_gauge_chosen else None)

    def _toggle_plot(self) -> None:
        self._is_gauge_chosen = self.show_plot.isChecked()
        self._fill_gauge()

    def _choose_gauge(self) -> None:
        self._is_gauge_chosen = True
        self._fill_gauge()


def _published_key(gauge: Gauge) -> str:
    return min((each.key for each in gauge.by_each_source if each.sheet), default="")
