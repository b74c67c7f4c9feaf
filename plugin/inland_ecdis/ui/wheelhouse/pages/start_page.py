"""The page First steps: what a new user has to set up, and how far that is done."""

from __future__ import annotations

import time
from typing import NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QFontMetrics, QPaintEvent
from qgis.PyQt.QtWidgets import QAbstractButton, QSizePolicy, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.feed import RECEIVING
from inland_ecdis.traffic.wording.sources import source_caution, sources_summary
from inland_ecdis.ui.alarms.alarm_sound import AlarmSound
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.transponder.own_ship_panel import OwnShipPanel
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.keys import paint_icon
from inland_ecdis.ui.widgets.look import CENTRE, Look
from inland_ecdis.ui.widgets.wrapping import broken


class StepState(NamedTuple):
    """Whether a step is done, and what it has given or still needs."""

    is_done: bool
    words: str


class StepKey(QAbstractButton):
    """One step: its number, or a tick once it is done, with its title and state."""

    def __init__(self, look: Look, number: int, title: str) -> None:
        super().__init__()
        self.state = StepState(False, "")
        self._look, self._number = look, number
        self.setText(title)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)

    def show_state(self, state: StepState) -> None:
        if state != self.state:
            self.state = state
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with self._look.brush(self) as brush:
            brush.box(brush.rect(1, 1, brush.width - 2, brush.height - 2), "EDGE" if self.isDown() else "PANEL", "EDGE")
            sign, width = brush.rect(12, 12, 40, 40), brush.width - 72
            brush.box(sign, "GOOD" if self.state.is_done else "CHOSEN")
            if self.state.is_done:
                paint_icon(brush, brush.rect(17, 17, 30, 30), "done", "ON_CHOSEN")
            else:
                brush.figure(sign, str(self._number), 24, "ON_CHOSEN", CENTRE)
            brush.text(brush.rect(64, 12, width, 40), self.text(), 22, bold=True)
            lines = broken(self.state.words, QFontMetrics(self._look.font(16, False)), self._look.pixels(width - 4))
            for row, line in enumerate(lines):
                brush.text(brush.rect(64, 52 + 20 * row, width, 20), line, 16, "FAINT")


class StartPage(QWidget):
    """The steps. A tap opens the step's page, or tries the sound."""

    page_wanted = pyqtSignal(str)

    def __init__(
        self, look: Look, charts: ShownCharts, feeds: RunningFeeds, own_ship: OwnShipPanel, sound: AlarmSound
    ) -> None:
        super().__init__()
        self._charts, self._feeds, self._own_ship, self._sound = charts, feeds, own_ship, sound
        self._has_sounded = False
        titles = {
            "charts": tr("Charts"),
            "feeds": tr("Feeds"),
            "ship": tr("Own Ship"),
            "sound": tr("Sound"),
            "sources": tr("Sources"),
        }
        self.steps = {name: StepKey(look, number, titles[name]) for number, name in enumerate(titles, 1)}
        for name, step in self.steps.items():
            step.clicked.connect(lambda _, name=name: self._begin(name))
        self.heard = touch.main_button(tr("I Heard It"), self._confirm_sound)
        column = lay_out(QVBoxLayout(self), *self.steps.values(), self.heard, margin=3)
        for step in self.steps.values():
            column.setStretchFactor(step, 1)

    @property
    def is_needed(self) -> bool:
        """Whether there are no charts or no feed. Whoever watches a replay is not setting up a ship."""
        return not self._feeds.replay and not (self._has_charts and self._feeds.saved)

    def refresh(self) -> None:
        states = self._chart_state(), self._feed_state(), self._ship_state(), self._sound_state(), self._sources_state()
        for step, state in zip(self.steps.values(), states):
            step.show_state(state)
        self.heard.setVisible(self._has_sounded and not self._sound.problem)

    def showEvent(self, event: object) -> None:
        self._has_sounded = False
        self.refresh()

    @property
    def _has_charts(self) -> bool:
        return bool(self._charts.cells) and not self._charts.shows_demo

    def _begin(self, step: str) -> None:
        if step == "sound":
            self._sound.try_out()
            self._has_sounded = True
            self.refresh()
        else:
            self.page_wanted.emit(step)

    def _confirm_sound(self) -> None:
        settings.SOUND_WAS_HEARD.set(1)
        self._has_sounded = False
        self.refresh()

    def _chart_state(self) -> StepState:
        if not self._has_charts:
            return StepState(False, tr("Download them, or import them from a USB stick"))
        return StepState(True, self._charts.count_in_words())

    def _feed_state(self) -> StepState:
        statuses = [feed.status() for feed in self._feeds.live.values()]
        if well := [status.name for status in statuses if status.state == RECEIVING and status.reports]:
            return StepState(True, tr("Receiving: {names}").format(names=", ".join(well)))
        if statuses:
            return StepState(False, statuses[0].caution() or tr("waiting for data"))
        return StepState(
            False, tr("No feed is running") if self._feeds.saved else tr("Connect your transponder or receiver")
        )

    def _sources_state(self) -> StepState:
        statuses = self._feeds.sources.statuses()
        if not statuses:
            return StepState(False, tr("With internet: levels, weather and notices"))
        cautions = [caution for status in statuses if (caution := source_caution(status, time.time()))]
        return StepState(not cautions, cautions[0] if cautions else sources_summary(statuses, time.time()))

    def _ship_state(self) -> StepState:
        if missing := self._own_ship.missing():
            return StepState(False, tr("Still unknown: {values}").format(values=", ".join(missing)))
        return StepState(True, tr("Draughts and MMSI are known"))

    def _sound_state(self) -> StepState:
        if self._sound.problem:
            return StepState(False, self._sound.problem)
        if not settings.ALARM_SOUND.get():
            return StepState(False, tr("The alarms' sound is switched off"))
        if self._has_sounded:
            return StepState(False, tr("Nothing heard? Turn up the volume, and tap again"))
        return StepState(bool(settings.SOUND_WAS_HEARD.get()), tr("Tap to hear an alarm"))
