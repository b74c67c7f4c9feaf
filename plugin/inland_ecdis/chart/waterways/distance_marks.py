"""What the distance marks of a cell say, and where on the axis they say it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from inland_ecdis.chart.s57.catalogue import Attributes
from inland_ecdis.chart.waterways.axis import Foot, may_be_one
from inland_ecdis.chart.waterways.joining import JoinedAxis
from inland_ecdis.chart.written_km import written_km

_KM_PER_UNIT = {1: 0.001, 2: 0.0003048, 3: 1.0, 4: 0.1, 5: 1.609344, 6: 1.852}  # by hunits
_KILOMETRES, _HECTOMETRES = 3, 4
_FAR_FROM_ZERO_KM = 30.0  # in a cell that counts so far, a single digit is a hectometre
_NOT_INSTALLED = 1  # CATDIS of the marks on the axis
_ON_AXIS_M = 40.0
_ON_BANK_M = 500.0
_CLEARLY_NEARER = 1.5
_SAME_MARK_M = 30.0
_BANK_SLACK = 0.15  # a board is not quite abreast of its kilometre, and less so the farther off it stands
_NAME_AND_KM = re.compile(r"(.*\w)[\s,]+km\.?\s*\d[\d.,]*", re.IGNORECASE)


class DistanceMark(NamedTuple):
    """A kilometre as the chart has it: a mark on the axis, a board on the bank, or that of a structure."""

    point: np.ndarray
    km: float
    on_axis: bool
    is_digit: bool  # then `km` is only the part after the whole kilometres
    waterway: str | None
    rank: int  # of its cell
    of_structure: bool = False


class MarkOnAxis(NamedTuple):
    """A mark brought to the axis."""

    at_m: float
    km: float
    on_axis: bool
    is_digit: bool
    waterway: str | None
    slack_m: float  # how far from here its kilometre may truly be


def read_marks(features: Sequence[tuple[np.ndarray, Attributes]], rank: int) -> Iterator[DistanceMark]:
    """The marks of one cell, from the point and the attributes of each."""
    numbered = [(point, attributes) for point, attributes in features if _is_number(attributes.get("wtwdis"))]
    numbered += _written([(point, mark) for point, mark in features if not _is_number(mark.get("wtwdis"))])
    # Some producers call the unit hectometres, for the kind of board, and write kilometres.
    hectometres_are_km = any(mark.get("hunits") == _HECTOMETRES and mark["wtwdis"] % 1 for _, mark in numbered)
    for point, attributes in numbered:
        value, unit = attributes["wtwdis"], attributes.get("hunits")
        is_digit = False
        if unit == _HECTOMETRES and hectometres_are_km:
            km = value
        elif isinstance(unit, int) and unit in _KM_PER_UNIT:
            km = value * _KM_PER_UNIT[unit]
            is_digit = unit == _HECTOMETRES and 0 <= value < 10
        elif str(attributes.get("unlocd"))[15:] == f"{value * 10:05.0f}":  # an ISRS code ends in the hectometre
            km = value
        else:
            continue
        named = _NAME_AND_KM.fullmatch(str(attributes.get("OBJNAM") or "").strip()[:200])
        on_axis = attributes.get("CATDIS", attributes.get("catdis")) == _NOT_INSTALLED
        yield DistanceMark(point, round(km, 6), on_axis, is_digit, named[1] if named else None, rank)


def _written(features: Sequence[tuple[np.ndarray, Attributes]]) -> Iterator[tuple[np.ndarray, Attributes]]:
    """The marks that have their number as text, with the attributes that later editions would give them."""
    written = [(point, mark, km) for point, mark in features if (km := written_km(mark)) is not None]
    has_digits = any(km >= _FAR_FROM_ZERO_KM for _, _, km in written)
    for point, mark, km in written:
        yield point, {**mark, "wtwdis": km, "hunits": _HECTOMETRES if has_digits and km in range(10) else _KILOMETRES}


def read_structure(point: np.ndarray, attributes: Attributes, rank: int) -> DistanceMark | None:
    """The kilometre that a bridge or the like states. Few name their unit; a wrong one fits no neighbour."""
    value, unit = attributes.get("wtwdis", 0), attributes.get("hunits") or _KILOMETRES
    if not (_is_number(value) and value and isinstance(unit, int) and unit in _KM_PER_UNIT):
        return None
    return DistanceMark(point, round(value * _KM_PER_UNIT[unit], 6), False, False, None, rank, of_structure=True)


def _is_number(value: object) -> bool:
    return isinstance(value, (int, float)) and math.isfinite(value)


def place_marks(axis: JoinedAxis, marks: Sequence[DistanceMark]) -> list[MarkOnAxis]:
    """The marks that belong beyond doubt to one piece."""
    # A name on a mark tells waterways apart only if the producer calls marks and axes alike.
    on_pieces = {piece.name.casefold() for piece in axis.pieces if piece.name}
    on_both = on_pieces & {mark.waterway.casefold() for mark in marks if mark.waterway}

    def fits(mark: DistanceMark, foot: Foot) -> bool:
        name = axis.pieces[foot.piece].name
        return may_be_one(mark.waterway, name) or not {str(mark.waterway).casefold(), str(name).casefold()} & on_both

    placed = []
    for on_axis, within_m in ((True, _ON_AXIS_M), (False, _ON_BANK_M)):
        chosen = [mark for mark in marks if mark.on_axis == on_axis]
        for mark, feet in zip(chosen, axis.feet(np.array([mark.point for mark in chosen]).reshape(-1, 3), within_m)):
            feet = [foot for foot in feet if fits(mark, foot)]
            if feet and not axis.is_beyond_end(mark.point, feet[0]) and (on_axis or _is_clear(axis, feet)):
                placed.append((mark, feet[0]))

    # Where a cell has marks of its own, those of a lesser cell under it do not count.
    marked = {foot.piece for mark, foot in placed if mark.rank == axis.pieces[foot.piece].rank}
    return [
        MarkOnAxis(
            foot.at_m,
            mark.km,
            mark.on_axis,
            mark.is_digit,
            axis.pieces[foot.piece].name or mark.waterway,
            0.0 if mark.on_axis else _BANK_SLACK * foot.off_m,
        )
        for mark, foot in placed
        if mark.rank <= axis.pieces[foot.piece].rank or foot.piece not in marked
    ]


def _is_clear(axis: JoinedAxis, feet: Sequence[Foot]) -> bool:
    """Whether a board is clearly nearest to one waterway. One that stands between two could be of either."""
    name = axis.pieces[feet[0].piece].name
    rivals = [foot for foot in feet if not may_be_one(name, axis.pieces[foot.piece].name)]
    return all(rival.off_m > _CLEARLY_NEARER * feet[0].off_m for rival in rivals)


def merged(marks: Sequence[MarkOnAxis]) -> list[MarkOnAxis]:
    """Make one mark of the boards on both banks, or of a mark that two cells have."""
    groups: list[list[MarkOnAxis]] = []
    for mark in sorted(marks, key=lambda mark: (mark.km, mark.at_m)):
        if groups and _is_same_mark(groups[-1][0], mark):
            groups[-1].append(mark)
        else:
            groups.append([mark])
    best = ([mark for mark in group if mark.on_axis] or group for group in groups)
    return [group[0]._replace(at_m=(group[0].at_m + group[-1].at_m) / 2) for group in best]


def _is_same_mark(a: MarkOnAxis, b: MarkOnAxis) -> bool:
    # Never as much as a hectometre: that would be the next mark with a wrong number.
    return a.km == b.km and abs(a.at_m - b.at_m) <= _SAME_MARK_M + min(2 * (a.slack_m + b.slack_m), 60.0)
