"""The traffic on the map."""

from __future__ import annotations

import gc
import sys
import time
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from inland_ecdis.base.language import tr
from inland_ecdis.feeds.tracker import Tracker, Update
from inland_ecdis.portrayal.captions.lettering import Lettering
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.traffic.captions import Backdrop
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.traffic.live_layer import Step
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import project
from inland_ecdis.ui.canvas_screen import CanvasScreen
from inland_ecdis.ui.map_view import MapView
from inland_ecdis.ui.widgets.messages import Messages

_TICK_MS = 20
_LONGEST_REST_MS = 200  # an update comes before its time after a seek, or when a setting has changed
_SLICE_S = 0.02  # how long the window's thread writes rows without a break
UNSEEN_PER_UPDATE = 100  # how many vessels out of view are rewritten with each update
_FULL_COLLECTION_AFTER = 500  # collections of the younger objects; Python's own is 10
_SWITCH_S = 0.001  # how long a thread waits for Python's lock, at each call into QGIS; Python's own is 5 ms
_FROZEN_S = 4.0  # a map that is older than this says so


def collect_seldom() -> tuple[int, ...]:
    """Makes Python's full garbage collections rare, and returns the thresholds as they were.

    With thousands of vessels there would be one every few seconds, and each stops the window for over 100 ms.
    """
    young, older, full = before = gc.get_threshold()
    gc.set_threshold(young, older, max(full, _FULL_COLLECTION_AFTER))
    return before


class Screen(Protocol):
    """What the traffic is shown on: QGIS's canvas, or the wheelhouse's map."""

    shown: Update | None

    def view_for(self, snapshot: Snapshot) -> Viewport: ...

    def backdrop(self) -> Backdrop: ...

    def is_free(self, waited_s: float) -> bool: ...

    def show_traffic(self, update: Update | None, lettering: Lettering | None = None) -> None:
        """Draws the layers, which now hold this update, and their captions."""


class ShownTraffic(QObject):
    """Keeps the traffic layers up to date. Another thread turns each snapshot into rows; this one writes them."""

    updated = pyqtSignal()
    selected_on_map = pyqtSignal(object)  # a vessel's key

    def __init__(self, map_view: MapView, messages: Messages, display: Display) -> None:
        super().__init__()
        self.update: Update | None = None
        self.selected: int | None = None
        self.layers: TrafficLayers | None = None
        self._map, self._messages, self._display = map_view, messages, display
        self._tracker: Tracker | None = None
        self._planner: ThreadPoolExecutor | None = None
        self._thresholds_before: tuple[int, ...] = ()
        self._switch_before_s = sys.getswitchinterval()
        # An update is planned, then written step by step, and then waits for the screen. Only one is on its way.
        self._coming: Update | None = None
        self._plan: Future[list[Step]] | None = None
        self._steps: deque[Step] = deque()
        self._repaint_due: float | None = None
        self._lay_out_again = False
        self._canvas = CanvasScreen(map_view.canvas)
        self._screen: Screen = self._canvas
        self._shown_since = 0.0
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)

    @property
    def latest(self) -> Update | None:
        """The tracker's newest update, which the map may not show yet. None once the updates have stopped."""
        update = self._tracker.latest if self._tracker else None
        return update if update and time.monotonic() - update.made <= _FROZEN_S else None

    @property
    def frozen(self) -> bool:
        made = max(self._screen.shown.made if self._screen.shown else 0, self._shown_since)
        return self._tracker is not None and time.monotonic() - made > _FROZEN_S

    def notices(self) -> list[str]:
        """Why the map may not show the traffic as it is."""
        lines = []
        if self.frozen:
            lines.append(tr("The traffic on this map is not being updated"))
        if self._tracker and self._tracker.fault:
            words = tr("No new picture and no alarms, by an internal error: {error}")
            lines.append(words.format(error=self._tracker.fault))
        layers = self._whole_layers()
        if layers and not all(project.is_shown(layers.layers[name]) for name in ("vessels", "outlines")):
            lines.append(tr("Vessels are hidden: tick their layers to see them"))
        return lines

    def show(self, tracker: Tracker | None) -> None:
        self._canvas.prepare(for_traffic=tracker is not None)
        if self._planner:
            self._timer.stop()
            self._planner.shutdown()
            self._planner = None
            gc.set_threshold(*self._thresholds_before)
            sys.setswitchinterval(self._switch_before_s)
        if tracker:
            self._thresholds_before, self._switch_before_s = collect_seldom(), sys.getswitchinterval()
            sys.setswitchinterval(_SWITCH_S)
            self._planner = ThreadPoolExecutor(1, "Inland ECDIS rows")
            self._timer.start(_TICK_MS)
        self._tracker = tracker
        self.update = tracker.latest if tracker else None
        self._shown_since = time.monotonic()
        self.renew_layers()
        self._screen.show_traffic(None)
        self.updated.emit()

    def show_on(self, screen: Screen | None) -> None:
        """Moves the traffic to another screen, or with None back to QGIS's canvas."""
        self._screen = screen or self._canvas
        self._shown_since = time.monotonic()
        self._screen.show_traffic(None)
        self.lay_out()

    def set_display(self, display: Display) -> None:
        layers = self._whole_layers()
        if layers and display != self._display:
            layers.restyle(display)
        self._display = display

    def select(self, mmsi: int | None) -> None:
        self.selected = mmsi
        self.lay_out()

    def lay_out(self) -> None:
        """Has the rows worked out again, after the view or the selection has changed."""
        self._lay_out_again = True
        self._set_tick(_TICK_MS)

    def renew_layers(self) -> None:
        """Replaces the traffic layers. Those of a saved project are empty, and only go if no feed runs."""
        self._coming = self._plan = self._repaint_due = self.layers = None
        self._steps.clear()
        project.remove_group(project.TRAFFIC)
        if self._tracker:
            self.layers = TrafficLayers(self._display)
            project.add_group(project.TRAFFIC, self.layers.layers)
            self.layers.layers["vessels"].selectionChanged.connect(self._take_map_selection)
            self._map.set_display(self._display)

    def _whole_layers(self) -> TrafficLayers | None:
        """The layers, or None once the user has removed any of them."""
        is_whole = self.layers is not None and not any(map(sip.isdeleted, self.layers.in_order()))
        return self.layers if is_whole else None

    def _tick(self) -> None:
        if self._tracker is None:
            return
        layers = self._whole_layers()
        if layers is None:
            self.renew_layers()
            if self._screen is self._canvas:  # the wheelhouse has no layer tree
                words = tr("The traffic layers are back, since the feed is running. Untick a layer to hide it.")
                self._messages.info(words)
            return
        if self._plan and self._plan.done():
            plan, self._plan = self._plan, None
            self._steps.extend(plan.result())
        if self._steps:
            self._write_a_slice()
        is_idle = not (self._plan or self._steps or self._repaint_due)
        if self._repaint_due is not None and self._screen.is_free(time.monotonic() - self._repaint_due):
            self._repaint(layers)
        elif is_idle and (self._lay_out_again or self._tracker.latest is not self._coming):
            self._begin(layers, self._tracker)
        elif is_idle:
            self._set_tick(min(max(round(1000 * self._tracker.next_in_s()), _TICK_MS), _LONGEST_REST_MS))

    def _set_tick(self, interval_ms: int) -> None:
        if interval_ms != self._timer.interval():  # setting it starts the wait anew
            self._timer.setInterval(interval_ms)

    def _begin(self, layers: TrafficLayers, tracker: Tracker) -> None:
        self._coming = tracker.latest
        self._lay_out_again = False
        self._set_tick(_TICK_MS)
        view = self._screen.view_for(self._coming.snapshot)
        layers.mark_dangerous(tracker.lookout.dangerous)
        layers.backdrop = self._screen.backdrop()
        if self._planner:
            self._plan = self._planner.submit(
                layers.plan, self._coming.snapshot, view, self.selected, UNSEEN_PER_UPDATE
            )

    def _write_a_slice(self) -> None:
        deadline = time.monotonic() + _SLICE_S
        while self._steps and time.monotonic() < deadline:
            self._steps.popleft()()
        if not self._steps:
            self._repaint_due = time.monotonic()

    def _repaint(self, layers: TrafficLayers) -> None:
        self._repaint_due = None
        layers.repaint()
        self._screen.show_traffic(self._coming, layers.lettering)
        # Only now, for while the planner works, every call between Qt and Python waits for Python's lock.
        if self._coming is not self.update:
            self.update = self._coming
            self.updated.emit()

    def _take_map_selection(self) -> None:
        layers = self._whole_layers()
        features = layers.layers["vessels"].selectedFeatures() if layers else []
        if len(features) == 1 and isinstance(features[0]["vessel_key"], int):
            self.selected_on_map.emit(features[0]["vessel_key"])
