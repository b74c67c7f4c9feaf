"""The cells of many rows, as places in one text. A string for each cell would take longer than storing the row."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np

from inland_ecdis.ais.columns.characters import as_bytes, windows
from inland_ecdis.ais.lines import MAX_LINE
from inland_ecdis.ais.tables.header import SPACE, Header

_WORD = 8  # bytes
_KEPT = np.array([(1 << 8 * count) - 1 for count in range(_WORD + 1)], "<u8")  # masks for a word's first bytes
_MIXER = 0x9E37_79B9_7F4A_7C15  # odd, with its bits well spread
_LONGEST_DECIMAL = 24
_IN_DECIMALS = np.zeros(256, np.uint8)  # by character: itself as Python reads it, or 0
_IN_DECIMALS[list(b" -.,0123456789")] = list(b" -..0123456789")


class CellColumns:
    """The cells of a block's rows, by field. A row without a cell for each title is not whole, and has empty ones."""

    def __init__(self, rows: list[str], header: Header) -> None:
        separator, width = header.separator, len(header.titles)
        lined = [  # each with a line for each cell
            row.replace(separator, "\n")
            if row.count(separator) == width - 1 and '"' not in row and len(row) <= MAX_LINE and separator != " "
            else ""
            for row in rows
        ]
        self.is_whole = np.fromiter(map(bool, lined), bool, len(rows))
        for at in np.flatnonzero(~self.is_whole).tolist():
            found = header.split(rows[at]) if len(rows[at]) <= MAX_LINE else None
            lined[at] = "\n".join(found[:width] if found else [""] * width)
            self.is_whole[at] = bool(found)
        self._text = "\n".join([*lined, " " * (MAX_LINE + _WORD)])  # so that a window may reach past the last cell
        self.data = as_bytes(self._text)
        ends = np.flatnonzero(self.data == ord("\n"))
        starts = np.append(0, ends + 1)[:-1]
        # The starts and the widths of each field's cells.
        self.spans = {
            field: np.array([starts[at::width], ends[at::width] - starts[at::width]])
            for field, at in header.places.items()
        }

    def texts(self, field: str, rows: np.ndarray) -> list[str]:
        text = self._text
        return [text[start : start + width].strip(SPACE) for start, width in zip(*self.spans[field][:, rows].tolist())]

    def row(self, at: int, fields: Iterable[str]) -> dict[str, str]:
        spans = {field: self.spans[field][:, at].tolist() for field in fields}
        return {field: self._text[start : start + width].strip(SPACE) for field, (start, width) in spans.items()}

    def distinct(self, fields: Sequence[str], rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """One of these rows for each different set of cells, and for each row the place of its like among those."""
        words = [np.zeros(len(rows), "<u8")]
        for starts, widths in (self.spans[field][:, rows] for field in fields):
            count = int(widths.max(initial=0)) // _WORD + 1  # with the line's end, which tells the width
            for at, column in enumerate(windows(self.data, starts, count * _WORD).view("<u8").T):
                words.append(column & _KEPT.take(widths + 1 - at * _WORD, mode="clip"))
        digests = words[0]
        for column in words:
            digests = (digests ^ digests >> np.uint64(29) ^ column) * np.uint64(_MIXER)
        _, first, which = np.unique(digests, return_index=True, return_inverse=True)
        like = first[which]
        if not all(np.array_equal(column, column[like]) for column in words):  # two have the same digest by chance
            first = which = np.arange(len(rows))
        return rows[first], which

    def decimals(self, field: str) -> np.ndarray:
        """The values of the cells that are plain decimals, and infinity for the others, or for all."""
        starts, widths = self.spans[field]
        longest = min(int(widths.max(initial=1)), _LONGEST_DECIMAL)
        characters = _IN_DECIMALS[windows(self.data, starts, longest)] * (np.arange(longest) < widths[:, None])
        is_decimal = (np.count_nonzero(characters, axis=1) == widths) & (widths > 0)
        values = np.full(len(starts), np.inf)
        with suppress(ValueError):  # such as two points
            values[is_decimal] = list(map(float, characters[is_decimal].view(f"S{longest}").ravel().tolist()))
        return values
