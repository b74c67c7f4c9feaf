"""The controls of a replay."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSlider, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words
from inland_ecdis.feeds.feed import Feed
from inland_ecdis.feeds.replay.log_replay import ReplayFeed
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.touch import ChoiceBox, desk_only

_SPEEDS = (0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 100.0, 300.0)
_STEP_S = 10


class ReplayBar(QWidget):
    """Pauses, speeds up and seeks the replay of a log. An archive has the temporal controller instead."""

    def __init__(self) -> None:
        super().__init__()
        self._replay: ReplayFeed | None = None
        self.pause = QPushButton(tr("Pause"), checkable=True)
        self.pause.toggled.connect(self._apply)
        self.speed = ChoiceBox({speed: f"{speed:g} ×" for speed in _SPEEDS}, 1.0)
        self.speed.currentIndexChanged.connect(self._apply)
        self.slider = QSlider(Qt.Orientation.Horizontal)  # in seconds from the log's start
        self.slider.setTracking(False)
        self.slider.setSingleStep(_STEP_S)
        self.slider.valueChanged.connect(self._seek)
        self.slider.sliderMoved.connect(self.refresh)
        self._time = desk_only(QLabel())
        lay_out(QHBoxLayout(self), self.pause, self.speed, self.slider, self._time, margin=0).setStretch(2, 1)
        self.control(None)

    def control(self, replay: Feed | None) -> None:
        self._replay = None  # so that resetting the controls steers nothing
        self.pause.setChecked(False)
        self.speed.setCurrentIndex(_SPEEDS.index(1))
        self._replay = replay if isinstance(replay, ReplayFeed) else None
        self.setVisible(self._replay is not None)
        self.refresh()

    def refresh(self) -> None:
        span = self._replay.span if self._replay else None
        now = self._replay.now() if self._replay else None
        self.slider.setEnabled(span is not None)
        if span:
            start, end = span
            if self.slider.isSliderDown():
                now = start + self.slider.sliderPosition()
            elif now is not None:
                with QSignalBlocker(self.slider):
                    self.slider.setMaximum(round(end - start))
                    self.slider.setPageStep(max(self.slider.maximum() // 20, _STEP_S))
                    self.slider.setValue(round(now - start))
        self._time.setText("" if now is None else in_words(now))

    def _apply(self) -> None:
        if self._replay:
            self._replay.set_paused(self.pause.isChecked())
            self._replay.set_speed(self.speed.currentData())

    def _seek(self, seconds: int) -> None:
        if self._replay and self._replay.span:
            self._replay.seek(self._replay.span[0] + seconds)
