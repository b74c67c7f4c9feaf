"""What is water and what is taken of one view, in cells of a square millimetre."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from inland_ecdis.portrayal.captions.wishes import CaptionBox, Spot
from inland_ecdis.portrayal.view.viewport import Viewport

# What it costs a leader to cross a millimetre of each, in millimetres of its length.
NEVER, COVER, VESSEL, WAY, LEADER, MARK = 1000.0, 15.0, 14.0, 3.0, 12.0, 1.5
THIN = 0.05  # no caption stands there, but a leader crosses freely
_WIDEST_MM = 60.0


class Room:
    """`water` is true on the water. `taken` is 0 where a caption may stand, and elsewhere the cost of crossing."""

    def __init__(self, view: Viewport) -> None:
        self.half_width, self.half_height = view.width_mm / 2, view.height_mm / 2
        self.shape = (math.ceil(view.height_mm), math.ceil(view.width_mm))
        self.water = np.zeros(self.shape, bool)
        self.taken = np.zeros(self.shape, np.float32)

    def take(self, boxes: Iterable[CaptionBox], cost: float) -> None:
        for box in boxes:
            cells = self.taken[self._cells(box)]
            np.maximum(cells, cost, out=cells)

    def take_spots(self, x: np.ndarray, y: np.ndarray, reach_mm: float, cost: float) -> None:
        """Takes a disc around each of many spots."""
        near = (np.abs(x) < self.half_width + reach_mm) & (np.abs(y) < self.half_height + reach_mm)
        right, down = _disc(round(min(reach_mm, _WIDEST_MM), 1))
        cells = self._cell_of(x[near, None] + right, y[near, None] + down)
        self.taken[cells] = np.maximum(self.taken[cells], cost)

    def take_line(self, line: Sequence[Spot], reach_mm: float, cost: float) -> None:
        """Takes all that is within reach of a line."""
        limit = math.hypot(self.half_width, self.half_height) + reach_mm
        spots = []
        for (x, y), (next_x, next_y) in zip(line, line[1:]):
            length = math.hypot(next_x - x, next_y - y) or 1e-9
            right, down = (next_x - x) / length, (next_y - y) / length
            nearest = -(x * right + y * down)  # to the middle of the view; a line may reach far beyond it
            first, last = max(nearest - limit, 0.0), min(nearest + limit, length)
            if first <= last:
                steps = math.ceil((last - first) / max(reach_mm / 2, 0.7)) or 1
                along = first + np.arange(steps + 1) * ((last - first) / steps)
                spots.append(complex(x, y) + complex(right, down) * along)
        if spots:
            every = np.concatenate(spots)
            self.take_spots(every.real, every.imag, reach_mm, cost)

    def shows(self, spot: Spot) -> bool:
        return abs(spot[0]) < self.half_width and abs(spot[1]) < self.half_height

    def is_free(self, box: CaptionBox) -> bool:
        inside = abs(box.x) + box.half_width <= self.half_width and abs(box.y) + box.half_height <= self.half_height
        return inside and not self.taken[self._cells(box)].any()

    def is_wet(self, box: CaptionBox) -> bool:
        return bool(self.water[self._cells(box)].any())

    def is_water(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return self.water[self._cell_of(x, y)]

    def crossing_cost(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return self.taken[self._cell_of(x, y)]

    def survey(
        self, x: np.ndarray, y: np.ndarray, half_width: float, half_height: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """For boxes of one size at many places: which are free, and which are on land. Both only inside the view."""
        inside = (np.abs(x) + half_width <= self.half_width) & (np.abs(y) + half_height <= self.half_height)
        top, left = self._cell_of(x - half_width, y - half_height)
        bottom, right = (cell + 1 for cell in self._cell_of(x + half_width, y + half_height))
        first_row, first_column = top.min(), left.min()
        window = slice(first_row, bottom.max()), slice(first_column, right.max())
        top, bottom, left, right = top - first_row, bottom - first_row, left - first_column, right - first_column

        def are_clear(cells: np.ndarray) -> np.ndarray:
            sums = np.zeros((cells.shape[0] + 1, cells.shape[1] + 1), np.int32)
            cells.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, out=sums[1:, 1:])
            return inside & (sums[bottom, right] + sums[top, left] == sums[top, right] + sums[bottom, left])

        water = self.water[window]
        return are_clear(self.taken[window] > 0), are_clear(water) if water.any() else inside

    def _cell_of(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        rows = np.minimum(np.maximum(y + self.half_height, 0), self.shape[0] - 1)
        return rows.astype(int), np.minimum(np.maximum(x + self.half_width, 0), self.shape[1] - 1).astype(int)

    def _cells(self, box: CaptionBox) -> tuple[slice, slice]:
        x, y = box.x + self.half_width, box.y + self.half_height
        rows = slice(max(int(y - box.half_height), 0), max(math.ceil(y + box.half_height), 0))
        return rows, slice(max(int(x - box.half_width), 0), max(math.ceil(x + box.half_width), 0))


@lru_cache(maxsize=256)
def _disc(radius_mm: float) -> tuple[np.ndarray, np.ndarray]:
    """Offsets that leave out no cell of a disc."""
    steps = np.linspace(-radius_mm, radius_mm, math.ceil(2 * radius_mm) + 1)
    right, down = np.nonzero(np.hypot(steps[:, None], steps) <= radius_mm + 0.8)
    return steps[right], steps[down]
