"""The stamps of many lines at once.

Only the first stamp of each hour, its leader, is read by the rules for single stamps. Those that differ from it only in
their minutes and seconds follow from it by arithmetic. So zones, orders of dates and notes have no second set of rules.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, Protocol

import numpy as np

from inland_ecdis.ais.columns.characters import first_equal, groups, is_digit, whole_numbers, windows

_FEW = 8  # stamps of one form are quicker read singly
_MOST_DECIMALS = 9  # with more, the sum might be rounded otherwise
_LONG_NUMBER = re.compile(r"(?<![\d.])\d{4,}(?=\d{4})", re.ASCII)  # its first digits tell whether it is a time


class StampDigits(NamedTuple):
    """The places of a stamp in its text, and of the digits that run. A Unix time has four for its seconds."""

    whole: range
    minutes: range
    seconds: range
    decimals: range

    def moved(self, by: int) -> StampDigits:
        return StampDigits(*(range(span.start + by, span.stop + by) for span in self))


class StampRules(Protocol):
    """The reader of single stamps."""

    def read_beside(self, before: str, after: str) -> float | None: ...

    def digits(self, text: str) -> StampDigits | None: ...

    def is_steady(self, time: float) -> bool: ...

    def state(self) -> object: ...


class _Followed(NamedTuple):
    """What is needed to tell whether a leader may be followed."""

    digits: StampDigits
    before: str
    after: str


class StampColumns:
    """The stamps of one block. A stamp is the text before a sentence and the text after it, or a table's cell."""

    def __init__(self, count: int, rules: StampRules, find: Callable[[str, str], StampDigits | None]) -> None:
        self.times = np.full(count, np.nan)
        self._rules = rules
        self._find = find
        self._leader = np.arange(count)  # each line leads itself until it is found to follow
        self._whole_s = np.zeros(count)  # what a line's running digits add
        self._fraction_s = np.zeros(count)
        self._followed: dict[int, _Followed] = {}
        self._is_single = np.ones(count, bool)

    def add_unstamped(self, places: np.ndarray) -> None:
        self._is_single[places] = False

    def add(self, places: np.ndarray, data: np.ndarray, before: np.ndarray, after: np.ndarray) -> None:
        """Takes the stamps of these lines. `before` and `after` hold the starts and the widths of their texts."""
        for same in groups(before[1] << 16 | after[1]):
            if len(same) >= _FEW:
                split = int(before[1, same[0]])
                texts = [windows(data, starts[same], widths[same[0]]) for starts, widths in (before, after)]
                stamps = np.hstack(texts)
                for alike in groups(first_equal(np.where(is_digit(stamps), np.uint8(ord("0")), stamps))):
                    if len(alike) >= _FEW:
                        self._add_alike(places[same[alike]], stamps[alike], split)

    def singles(self) -> Iterator[int]:
        """The lines that must be read singly, in order. The caller puts each one's time into `times`.

        Afterwards `times` has those of the other lines too. From a leader on that cannot be followed, as where the
        clocks change, all lines are read singly.
        """
        # In the hour that comes twice a stamp is read by the one before it, so the rules must have seen that too.
        self._is_single |= np.append(self._is_single[1:], True)
        for at in np.flatnonzero(self._is_single).tolist():
            yield at
            if at in self._followed and not self._may_follow(at):
                self._is_single[at:] = True
                yield from range(at + 1, len(self.times))
                break
        self.complete(len(self.times))

    def complete(self, end: int) -> None:
        """Works out the times of the followers before this place."""
        followers = np.flatnonzero(~self._is_single[:end])
        leaders = self._leader[followers]
        start = np.rint(self.times[leaders] - self._whole_s[leaders] - self._fraction_s[leaders])
        self.times[followers] = start + self._whole_s[followers] + self._fraction_s[followers]

    def _may_follow(self, at: int) -> bool:
        digits, before, after = self._followed[at]
        time = self.times.item(at)
        return not math.isnan(time) and self._rules.is_steady(time) and self._find(before, after) == digits

    def _add_alike(self, places: np.ndarray, stamps: np.ndarray, split: int) -> None:
        """Takes stamps that differ only in their digits."""
        example = stamps[0].tobytes().decode("latin-1")
        digits = self._find(example[:split], example[split:])
        if digits is None or len(digits.decimals) > _MOST_DECIMALS:
            return
        telling = {at for found in _LONG_NUMBER.finditer(example) for at in range(*found.span())}.union(digits.whole)
        telling.difference_update(digits.minutes, digits.seconds, digits.decimals)
        minutes, seconds, decimals = (
            whole_numbers(stamps[:, span.start : span.stop])
            for span in (digits.minutes, digits.seconds, digits.decimals)
        )
        if digits.minutes:
            is_plain = (minutes < 60) & (seconds < 60)
            if not is_plain.any():
                return
            places, stamps, minutes, seconds, decimals = (
                column[is_plain] for column in (places, stamps, minutes, seconds, decimals)
            )
        first = first_equal(stamps[:, sorted(telling)])
        self._leader[places] = places[first]
        self._whole_s[places] = 60 * minutes + seconds
        self._fraction_s[places] = decimals / 10 ** len(digits.decimals)
        self._is_single[places] = places == places[first]
        for leader in np.unique(first[places != places[first]]).tolist():
            text = stamps[leader].tobytes().decode("latin-1")
            self._followed[int(places[leader])] = _Followed(digits, text[:split], text[split:])
