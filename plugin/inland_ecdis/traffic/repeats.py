"""Which of two reports on one subject counts."""

from __future__ import annotations

from collections.abc import Hashable

_REPEATER_DELAY_S = 60.0


class Newest:
    """Merged logs are not in order, and a repeater's copy may be of an earlier state than the one we have."""

    def __init__(self) -> None:
        self._heard: dict[Hashable, tuple[float, int]] = {}

    def accepts(self, subject: Hashable, time: float, repeat: int) -> bool:
        if old := self._heard.get(subject):
            waited = time - old[0]
            if waited < 0 or (repeat > old[1] and waited < _REPEATER_DELAY_S):
                return False
        self._heard[subject] = (time, repeat)
        return True

    def forget(self, before: float) -> None:
        self._heard = {subject: each for subject, each in self._heard.items() if each[0] >= before}
