"""A tone for each priority. They differ in rhythm as well as pitch, and lie above an engine's noise."""

from __future__ import annotations

import io
import math
import wave
from array import array
from functools import cache
from typing import NamedTuple

from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING

_RATE_HZ = 22_050
_LOUDEST = 26_000
_FADE_S = 0.01  # or each beep would click
_WAKING_S = 0.15  # a sleeping amplifier swallows the start


class Tone(NamedTuple):
    """A row of beeps."""

    pitches_hz: tuple[float, ...]
    beep_s: float
    pause_s: float  # before it is repeated

    @cache  # noqa: B019 (there are four tones)
    def wav(self) -> bytes:
        samples = array("h", [0] * round(_WAKING_S * _RATE_HZ))
        for pitch_hz in self.pitches_hz:
            count = round(self.beep_s * _RATE_HZ)
            samples.extend(self._sample(pitch_hz, number / _RATE_HZ) for number in range(count))
            samples.extend([0] * (count // 2))
        buffer = io.BytesIO()
        with wave.open(buffer, "wb") as file:
            file.setparams((1, 2, _RATE_HZ, len(samples), "NONE", ""))
            file.writeframes(samples.tobytes())
        return buffer.getvalue()

    def _sample(self, pitch_hz: float, time: float) -> int:
        phase = math.tau * pitch_hz * time
        level = min(1.0, time / _FADE_S, (self.beep_s - time) / _FADE_S)
        return round(_LOUDEST * level * (math.sin(phase) + math.sin(3 * phase) / 3))


TONES = {
    DANGER: Tone((1400.0, 1100.0, 1400.0, 1100.0), 0.12, 1.0),
    WARNING: Tone((900.0, 900.0), 0.2, 5.0),
    CAUTION: Tone((700.0,), 0.35, 1.0),  # it is not repeated
}
SILENCE = Tone((), 0.0, 0.0)
