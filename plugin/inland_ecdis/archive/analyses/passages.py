"""Vessels that go from clear of a line on one side to clear of it on the other."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from inland_ecdis.archive.analyses.figures import Figure, steps_near
from inland_ecdis.archive.analyses.steps import Step
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.traffic.prediction.passage import DOWNSTREAM, KM_FALLING, KM_RISING, UPSTREAM, Passage, River
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.vessel import Fix

_COMPASS = ("north", "east", "south", "west")
_PAIRS = {UPSTREAM: DOWNSTREAM, KM_RISING: KM_FALLING, "north": "south", "east": "west"}
_OPPOSITE = {**_PAIRS, **{other: one for one, other in _PAIRS.items()}}
_PROBE_KN = 5  # any speed at which a vessel is under way


class LinePassage(NamedTuple):
    """One vessel's passage across one line."""

    line: int
    time: float
    to_right: bool  # of the line as drawn
    step: Step
    seen: bool  # false if the vessel was only heard on one side and, after a gap or a jump, on the other


def passages(steps: Iterable[Step], lines: Sequence[Figure]) -> Iterator[LinePassage]:
    """Finds the passages, also those that were not `seen` and are not to be counted."""
    # For each vessel that has come from clear of a line into its margin: the crossings that it has not taken back.
    in_margin: dict[tuple[int, int], list[LinePassage]] = {}
    for step, number in steps_near(steps, lines):
        line = lines[number]
        if (number, step.key) not in in_margin and not line.is_clear(step.start):
            continue
        crossed = in_margin.pop((number, step.key), [])
        ends_clear = line.is_clear(step.end)
        lay_on_line_unheard = bool(step.broken) and not ends_clear and not line.is_clear(step.start)
        for share, to_right in line.crossings(step):
            if crossed and crossed[-1].to_right != to_right:
                crossed.pop()
            elif lay_on_line_unheard:
                crossed.append(LinePassage(number, step.end.time, to_right, step, seen=True))
            else:
                crossed.append(LinePassage(number, step.time_at(share), to_right, step, seen=not step.broken))
        if ends_clear:
            yield from crossed
        else:
            in_margin[number, step.key] = crossed


class Directions:
    """One word for each way across each line, so that the counts have two groups however the vessels steer."""

    def __init__(self, lines: Sequence[Figure], surroundings: Surroundings) -> None:
        self._lines = lines
        self._river = River(surroundings.waterways, surroundings.landmarks)
        self._to_right: dict[int, str] = {}  # by line

    def of(self, passage: LinePassage) -> str:
        to_right = self._rightwards(passage.line, passage.step.place_at(passage.time))
        return to_right if passage.to_right else _OPPOSITE[to_right]

    def across(self, line: int) -> tuple[str, str]:
        """Both words for a line, in an order that does not depend on how it is drawn."""
        to_right = self._rightwards(line, self._lines[line].middle)
        first = to_right if to_right in _PAIRS else _OPPOSITE[to_right]
        return first, _PAIRS[first]

    def _rightwards(self, line: int, place: LonLat) -> str:
        """The word is settled at the first place that is asked about."""
        if line not in self._to_right:
            right_deg = self._lines[line].direction_deg(*place) + 90
            probe = Passage(self._river, Fix(0, *place, _PROBE_KN, right_deg % 360), 0)
            charted = probe.travel().direction if probe.start else None
            self._to_right[line] = charted or _COMPASS[round(right_deg / 90) % 4]
        return self._to_right[line]
