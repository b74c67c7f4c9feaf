"""Trips summed into a flow: a network of short links, each with the number of trips along it.

It needs no axis. Knots are laid down where the trips run, and a trip goes from each nearest knot to the next.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.geodesy import LocalPlane, LonLat

_SAMPLES = 8  # of a trip, within the distance between two knots


class FlowLink(NamedTuple):
    """The way between two neighbouring knots."""

    ends: tuple[LonLat, LonLat]
    trips: int


@dataclass(eq=False)
class _Knot:
    """It gathers the samples that are nearest to its seed, and is drawn at their mean."""

    number: int
    seed: complex
    total: complex = 0j
    samples: int = 0


class Flow:
    """Sums trips. Those less than about `apart_m` from each other run along the same links."""

    def __init__(self, apart_m: float) -> None:
        self._apart_m = apart_m
        self._plane: LocalPlane | None = None
        self._knots: list[_Knot] = []
        self._near: dict[tuple[int, int], list[_Knot]] = defaultdict(list)  # by each square in their reach
        self._trips: Counter[tuple[int, int]] = Counter()

    def add(self, points: Sequence[Sequence[float]]) -> None:
        """Adds a trip. It counts once on a link, even if it comes back along it."""
        lon, lat = np.array(points)[:, :2].T
        self._plane = self._plane or LocalPlane(float(lon[0]), float(lat[0]))
        east_m, north_m = self._plane.to_metres(lon, lat)
        line = north_m + 1j * east_m
        along_m = np.concatenate([[0], np.cumsum(np.abs(np.diff(line)))])
        samples = np.interp(np.arange(0, along_m[-1], self._apart_m / _SAMPLES), along_m, line)
        passed = [self._gather(sample) for sample in samples.tolist()]
        self._trips.update({(min(pair), max(pair)) for pair in zip(passed, passed[1:]) if pair[0] != pair[1]})

    def links(self) -> Iterator[FlowLink]:
        if self._plane:
            places = [self._plane.from_complex(knot.total / knot.samples) for knot in self._knots]
            for (one, other), trips in sorted(self._trips.items()):
                yield FlowLink((places[one], places[other]), trips)

    def _gather(self, sample: complex) -> int:
        """Gives a sample to the nearest knot, or to a new one. Returns that knot's number."""
        row, column = int(sample.real // self._apart_m), int(sample.imag // self._apart_m)
        knot = min(self._near[row, column], key=lambda near: abs(near.seed - sample), default=None)
        if knot is None or abs(knot.seed - sample) > self._apart_m:
            knot = _Knot(len(self._knots), sample)
            self._knots.append(knot)
            for down, across in product((-1, 0, 1), repeat=2):
                self._near[row + down, column + across].append(knot)
        knot.total += sample
        knot.samples += 1
        return knot.number
