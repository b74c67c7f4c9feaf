"""Decodes a block: its usual messages in columns, and the others singly."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np

from inland_ecdis.ais.columns.block import LineBlock, MessageColumns
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.fields import Field
from inland_ecdis.ais.reports import Received


class DecodedBlock(NamedTuple):
    """The reports of a block. Their places in it give the order in which the single decoder hands them on."""

    times: np.ndarray  # by place
    columns: list[MessageColumns]
    singles: list[Received]
    single_places: list[int]


def decode(block: LineBlock, decoder: Decoder) -> DecodedBlock:
    columns = block.columns()
    if block.other_reports:
        others, times = block.other_reports(), block.times.tolist()
        timed = [Received(times[place], report, own) for place, (_, report, own) in others]
        return DecodedBlock(block.times, columns, timed, [place for place, _ in others])
    is_single = np.ones(len(block), bool)
    for found in columns:
        is_single[found.places] = False
    singles: list[Received] = []
    places: list[int] = []
    flags = is_single.tobytes() + b"\1"  # searching bytes is quick; the last ends the search
    at = 0
    while True:
        single = flags.index(1, at)
        if single > at and decoder.is_waiting:
            passed = at + decoder.pass_over(block.times[at:single].tolist())
            single = passed if decoder.is_waiting else single
        if (at := single) == len(block):
            break
        is_single[at] = True
        for received in decoder.feed(block.line(at)):
            singles.append(received)
            places.append(at)
        at += 1
    block.add_state(decoder.state)
    return DecodedBlock(block.times, [found.only(~is_single[found.places]) for found in columns], singles, places)


def numbers(columns: MessageColumns, name: str) -> np.ndarray:
    """The values of a field that holds numbers or flags, with NaN for None."""
    _, field = columns.message.fields[name]
    raw = columns.raw[name]
    return field.read_column(raw) if field.read_column else _all_values(field)[raw]


@cache
def _all_values(field: Field) -> np.ndarray:
    return np.array([field.read(raw, False) for raw in range(1 << field.width)], float)


def distinct_values(columns: MessageColumns, name: str) -> tuple[list[object], np.ndarray]:
    """The different values of any field, and for each report which of them it has."""
    _, field = columns.message.fields[name]
    distinct, which = np.unique(columns.raw[name], return_inverse=True)
    return [field.read(raw, False) for raw in distinct.tolist()], which
