"""The traffic in the window: writes the snapshots to the layers, in slices that leave the window responsive."""

from __future__ import annotations

import time
from collections.abc import Iterator

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from inland_ecdis.feeds.watch import Update, Watch
from inland_ecdis.portrayal.captions import label_boxes
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.traffic_layers import TrafficLayers
from inland_ecdis.ui import project
from inland_ecdis.ui.map_view import MapView
from inland_ecdis.ui.messages import Messages

TICK_MS = 40
SLICE_S = 0.02
UNSEEN_PER_UPDATE = 300
FROZEN_S = 4.0  # a map that is older than this says so
PATIENCE_S = 2.5  # how long a repaint waits for the canvas to finish drawing


class ShownTraffic(QObject):
    updated = pyqtSignal()
    selected_on_map = pyqtSignal(object)

    def __init__(self, map_view: MapView, messages: Messages, display: Display) -> None:
        super().__init__()
        self.update: Update | None = None
        self.selected: int | None = None
        self.layers: TrafficLayers | None = None
        self._map, self._messages, self._display = map_view, messages, display
        self._watch: Watch | None = None
        self._steps: Iterator[bool | None] | None = None
        self._repaint_due: float | None = None
        self._shown_made = 0.0
        self._previews = False
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)

    @property
    def frozen(self) -> bool:
        return self._watch is not None and time.monotonic() - self._shown_made > FROZEN_S

    @property
    def vessels_hidden(self) -> bool:
        layers = self._whole()
        return layers is not None and not all(project.is_shown(layers.layers[name]) for name in ("vessels", "outlines"))

    def show(self, watch: Watch | None) -> None:
        canvas = self._map.canvas
        if watch and not self._watch:
            # After each repaint QGIS would draw the whole chart eight more times, around the view.
            self._previews = canvas.previewJobsEnabled()
            canvas.setPreviewJobsEnabled(False)
            canvas.setCachingEnabled(True)
            canvas.mapCanvasRefreshed.connect(self._find_labels)
            self._timer.start(TICK_MS)
        elif self._watch and not watch:
            self._timer.stop()
            canvas.mapCanvasRefreshed.disconnect(self._find_labels)
            canvas.setPreviewJobsEnabled(self._previews)
        self._watch, self.update = watch, watch.latest if watch else None
        self._shown_made = time.monotonic()
        self.renew_layers()
        canvas.refresh()
        self.updated.emit()

    def set_display(self, display: Display) -> None:
        restyle, self._display = display != self._display, display
        if restyle and (layers := self._whole()):
            layers.restyle(display)

    def select(self, mmsi: int | None) -> None:
        self.selected = mmsi
        self._begin()

    def renew_layers(self) -> None:
        """Those of a saved project are empty, and go."""
        self._steps = self._repaint_due = self.layers = None
        project.remove_group(project.TRAFFIC)
        if self._watch:
            self.layers = TrafficLayers(self._display)
            project.add_group(project.TRAFFIC, self.layers.layers)
            self.layers.layers["vessels"].selectionChanged.connect(self._take_map_selection)
            self._map.set_display(self._display)

    def _whole(self) -> TrafficLayers | None:
        return (
            None if self.layers is None or any(sip.isdeleted(each) for each in self.layers.in_order()) else self.layers
        )

    def _tick(self) -> None:
        if self._watch is None:
            return
        if (layers := self._whole()) is None:
            self.renew_layers()
            self._messages.info("The traffic layers are back, since the feed is running. Untick a layer to hide it.")
            return
        if self._steps is None and self._repaint_due is None and self._watch.latest is not self.update:
            self.update = self._watch.latest
            self.updated.emit()
            self._begin()
        deadline = time.monotonic() + SLICE_S
        while self._steps and time.monotonic() < deadline:
            step = next(self._steps, False)
            if step:
                self._repaint_due = time.monotonic()
                break
            if step is False:
                self._steps = None
        self._repaint_when_free(layers)

    def _begin(self) -> None:
        if self.update and (layers := self._whole()):
            self._steps = layers.steps(self.update.snapshot, self._map.view(), self.selected, UNSEEN_PER_UPDATE)

    def _repaint_when_free(self, layers: TrafficLayers) -> None:
        """A repaint cancels the drawing under way, so a slow chart would never appear."""
        if self._repaint_due is None or self.update is None:
            return
        canvas = self._map.canvas
        dragged = canvas.underMouse() and QApplication.mouseButtons() != Qt.MouseButton.NoButton
        if dragged or (canvas.isDrawing() and time.monotonic() - self._repaint_due < PATIENCE_S):
            return
        self._repaint_due = None
        layers.repaint()
        if canvas.renderFlag() and not canvas.isDrawing():
            self._shown_made = self.update.made

    def _find_labels(self) -> None:
        if layers := self._whole():
            layers.keep_clear_of(label_boxes(self._map.canvas.labelingResults(), self._map.canvas.mapSettings()))

    def _take_map_selection(self) -> None:
        layers = self._whole()
        features = layers.layers["vessels"].selectedFeatures() if layers else []
        if len(features) == 1 and isinstance(features[0]["mmsi"], int):
            self.selected_on_map.emit(features[0]["mmsi"])
