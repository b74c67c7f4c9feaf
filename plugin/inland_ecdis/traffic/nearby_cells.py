"""Which cells of a large library the surroundings are worked out for. Doing all takes half a minute for 1,000."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from copy import copy
from typing import Union

import numpy as np

from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.chart.library import CellInfo, Library
from inland_ecdis.chart.waterways.charted import LibraryPart

MOST_READ_WHOLE = 40
_NEEDED_M = 30_000.0  # the way ahead, and beyond it the marks that give it kilometres and a direction
_READ_M = 60_000.0  # more, so that a ship goes for hours before they are read again
_UNDER_M = 5000.0
_GRID_DEG = 0.05  # places are rounded to this, since thousands of vessels lie on few rivers
_METRES_PER_DEG = 111_000.0
_Places = Union[Sequence[LonLat], np.ndarray]


class NearbyCells:
    """A choice among the cells of a library. At first it is all of a small one, and none of a large one."""

    def __init__(self, all_cells: list[CellInfo]) -> None:
        self.all_cells = all_cells
        self.chosen = frozenset(range(len(all_cells)) if len(all_cells) <= MOST_READ_WHOLE else ())
        self._bounds = np.array([cell.bbox for cell in all_cells]).reshape(-1, 4)

    @property
    def is_whole(self) -> bool:
        return len(self.chosen) == len(self.all_cells)

    def around(self, places: _Places) -> NearbyCells:
        return self if self.is_whole else self._with_only(self._within(places, _READ_M))

    def with_cells(self, cells: Iterable[CellInfo]) -> NearbyCells:
        names = {cell.name for cell in cells}
        return self._with_only(self.chosen | {index for index, cell in enumerate(self.all_cells) if cell.name in names})

    def lacks_near(self, places: _Places) -> bool:
        return not self._within(places, _NEEDED_M) <= self.chosen

    def lacks_under(self, places: _Places) -> bool:
        return not self._within(places, _UNDER_M) <= self.chosen

    def part_of(self, library: Library) -> Library:
        if self.is_whole:
            return library
        return LibraryPart(library, [self.all_cells[index] for index in sorted(self.chosen)])

    def _with_only(self, chosen: frozenset[int]) -> NearbyCells:
        other = copy(self)
        other.chosen = chosen
        return other

    def _within(self, places: _Places, metres: float) -> frozenset[int]:
        """The cells that reach into a square around one of the places."""
        squares = np.unique(np.round(np.array(places, float).reshape(-1, 2) / _GRID_DEG) @ (1, 1j)) * _GRID_DEG
        lon, lat = squares.real[:, None], squares.imag[:, None]
        high = metres / _METRES_PER_DEG
        wide = high / np.maximum(np.cos(np.radians(lat)), 0.01)
        west, south, east, north = self._bounds.T
        is_near = (west <= lon + wide) & (east >= lon - wide) & (south <= lat + high) & (north >= lat - high)
        return frozenset(np.flatnonzero(is_near.any(axis=0)).tolist())
