"""Many short texts of one length, as the rows of a matrix of bytes."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

_NOT_LATIN_1 = re.compile("[^\0-\xff]")
_ZERO = ord("0")


def as_bytes(text: str) -> np.ndarray:
    """One byte for each character, so that a place is the same in both."""
    try:
        return np.frombuffer(text.encode("latin-1"), np.uint8)
    except UnicodeEncodeError:
        return as_bytes(_NOT_LATIN_1.sub("\xff", text))


def windows(data: np.ndarray, starts: np.ndarray, width: int) -> np.ndarray:
    """The `width` bytes from each start on."""
    if not width or not len(starts):
        return np.zeros((len(starts), width), np.uint8)
    every = np.ndarray((len(data) - width + 1,), f"V{width}", data, strides=(1,))
    return every[starts].view(np.uint8).reshape(-1, width)


def is_digit(characters: np.ndarray) -> np.ndarray:
    return characters - np.uint8(_ZERO) < 10


def whole_numbers(digits: np.ndarray) -> np.ndarray:
    """The number that each row of digits spells."""
    numbers = np.zeros(len(digits), np.int64)
    for column in digits.T:
        numbers = 10 * numbers + (column - np.uint8(_ZERO))
    return numbers


def first_equal(matrix: np.ndarray) -> np.ndarray:
    """For each row, the number of the first row that equals it. Quick where equal rows follow each other."""
    rows = np.ascontiguousarray(matrix).view(f"S{matrix.shape[1]}").ravel()
    is_new = np.append(True, rows[1:] != rows[:-1])
    new = np.flatnonzero(is_new)
    _, first, inverse = np.unique(rows[new], return_index=True, return_inverse=True)
    return new[first][inverse][np.cumsum(is_new) - 1]


def groups(keys: np.ndarray) -> Iterator[np.ndarray]:
    """The places of each different key, in rising order."""
    if len(keys):
        order = np.argsort(keys, kind="stable")
        yield from np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
