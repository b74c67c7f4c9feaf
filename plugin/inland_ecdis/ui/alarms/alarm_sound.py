"""The sound of the alarms."""

from __future__ import annotations

import tempfile
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.alarms.alarm import CAUTION, WARNING, Alarm
from inland_ecdis.traffic.alarms.tones import SILENCE, TONES, Tone
from inland_ecdis.ui.alarms.loudspeaker import Loudspeaker, NoSound

_RETRY_S = 30.0
_CLOSING_S = 1.0


class AlarmSound:
    """Sounds the gravest alarm until it is acknowledged, and a caution once, on a thread of its own."""

    def __init__(self) -> None:
        self.problem = ""  # why no sound can be made
        self._changed = threading.Condition()
        self._sounding: dict[str, int] = {}  # the priority of each alarm that is not acknowledged
        self._once: Tone | None = None  # a caution's tone, or one that only tries the output
        self._cautions: set[tuple[str, float | None]] = set()  # that have sounded
        self._due: float | None = 0.0  # when the next tone may begin, by the monotonic clock; None while one plays
        self._closed = False
        self._thread: threading.Thread | None = None

    def sound_for(self, alarms: Sequence[Alarm]) -> None:
        """Sets the active alarms. The first call also plays silence, so that a problem is known before it matters."""
        sounding = {alarm.key: alarm.priority for alarm in alarms if alarm.waits}
        cautions = {
            (alarm.key, alarm.since) for alarm in alarms if alarm.priority == CAUTION and not alarm.acknowledged
        }
        with self._changed:
            if not sounding and cautions - self._cautions:
                self._once, self._due = TONES[CAUTION], 0.0
            self._cautions = cautions
            if sounding.items() - self._sounding.items():  # a new alarm does not wait
                self._due = 0.0
            self._sounding = sounding
            self._wake()

    def try_out(self) -> None:
        with self._changed:
            self._once = TONES[WARNING]
            self._due = 0.0
            self._wake()

    def close(self) -> None:
        """Ends the thread. It waits only a moment: a player that hangs must not hang QGIS."""
        with self._changed:
            self._closed = True
            self._changed.notify()
        if self._thread:
            self._thread.join(_CLOSING_S)

    def _wake(self) -> None:
        if self._thread is None and not self._closed:
            if not (self._once or self._sounding):
                self._once = SILENCE
            self._thread = threading.Thread(target=self._run, name="Inland ECDIS sound", daemon=True)
            self._thread.start()
        self._changed.notify()

    def _run(self) -> None:
        loudspeaker = Loudspeaker()
        while tone := self._next_tone():
            self.problem = _play(loudspeaker, tone)
            with self._changed:
                if self._due is None:  # unless a new alarm has come meanwhile
                    self._due = time.monotonic() + (_RETRY_S if self.problem and tone is SILENCE else tone.pause_s)

    def _next_tone(self) -> Tone | None:
        """Waits until a tone is due, and returns it; or None once closed."""
        with self._changed:
            while not self._closed:
                alarm = TONES[min(self._sounding.values())] if self._sounding else None
                tone = alarm or self._once or (SILENCE if self.problem else None)
                wait_s = (self._due or 0.0) - time.monotonic()
                if tone and wait_s <= 0:
                    self._once = self._due = None
                    return tone
                self._changed.wait(wait_s if tone else None)
        return None


def _play(loudspeaker: Loudspeaker, tone: Tone) -> str:
    """Plays a tone, and returns what went wrong. The file is new each time, for a system may clear such folders."""
    try:
        with tempfile.TemporaryDirectory(prefix="inland-ecdis-") as folder:
            file = Path(folder) / "alarm.wav"
            file.write_bytes(tone.wav())
            loudspeaker.play(file)
    except NoSound as error:
        return str(error)
    except OSError as error:
        return tr("Alarms make no sound: {cause}").format(cause=error.strerror or error)
    return ""
