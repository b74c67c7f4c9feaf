"""The judge of a vessel's size and draught, which message 5 (or 19, or 24) and the inland message FI 10 both report."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from inland_ecdis.base.doubts import Reason
from inland_ecdis.base.language import tr

IMPOSSIBLE_SIZE = Reason("impossible_size", tr("impossible size"))
SIZES_DISAGREE = Reason("sizes_disagree", tr("reported sizes disagree"))
IMPOSSIBLE_DRAUGHT = Reason("impossible_draught", tr("impossible draught"))
IMPOSSIBLE_AIR_DRAUGHT = Reason("impossible_air_draught", tr("impossible air draught"))

Antenna = tuple[int, int, int, int]  # metres to bow, stern, port and starboard
NO_ANTENNA = (0, 0, 0, 0)

_FULL_ALONG, _FULL_ACROSS = 511, 63  # all bits of the field are set
_LENGTH_M = (2.0, 500.0)  # the longest hull afloat has 488 m
_INLAND_LENGTH_M = (2.0, 350.0)  # the longest convoys, on the Danube, have 300 m
_INLAND_BEAM_M = (1.5, 50.0)  # four barges abreast have 46 m
_MOST_BEAM_PER_LENGTH = 1.5  # a pontoon or a platform may be wider than long
_MOST_LENGTH_PER_BEAM = 35.0  # barges in single file reach 25
_LONGEST_SINGLE_M = 200.0
# A barge's metres in the fields for decimetres give a hull that is smaller than this, and too slender for a launch.
_TENTH_M = (30.0, 2.5)
_LAUNCH_LENGTH_PER_BEAM = 4.5
_TENFOLD = (7.0, 14.0)  # wide, since message 5 rounds up
_WIDEST_USUAL_M = 35.0  # three barges abreast. Of two sizes that are tenfold, a wider one is the mistake
_AGREED_LENGTH_M, _AGREED_BEAM_M, _AGREED_SHARE = 5.0, 3.0, 0.1

_DRAUGHT_M = (0.1, 25.0)  # message 5 ends at 25.5 m
_DEEPEST_INLAND_M, _FULL_INLAND_DRAUGHT_M = 7.0, 20.0
_SHORTEST_BARGE_M, _EMPTY_BARGE_M = 35.0, 0.31  # its length, and a little less than it draws
_DEEPEST_KEEL_M = 4.0  # only a yacht draws more than its beam
_SLIPPED_POINT = 5.0  # of two draughts this many times apart, one has its decimal point in the wrong place
_AIR_DRAUGHT_M = (1.0, 40.0)  # the field ends at 40 m


class Size(NamedTuple):
    """What is believed of a vessel's size. None is unknown."""

    length_m: float | None
    beam_m: float | None
    antenna: Antenna  # the two distances of an impossible length or beam are 0
    doubts: tuple[Reason, ...]


@lru_cache(maxsize=16_384)
def judged_size(antenna: Antenna, inland_length_m: float | None, inland_beam_m: float | None) -> Size:
    """Leaves out what is impossible. Of two sizes that agree it takes the finer, and otherwise the larger."""
    bow, stern, port, starboard = antenna
    sent = (bow + stern or None, port + starboard or None)
    sent_inland = (inland_length_m, inland_beam_m)
    length_m, beam_m = _possible_from_antenna(antenna)
    fine_length_m, fine_beam_m = _possible_inland(*sent_inland)
    is_inland_tenfold = all(map(_is_tenfold, sent_inland, sent))
    if is_inland_tenfold or all(map(_is_tenfold, sent, sent_inland)):
        is_larger_right = max(port + starboard, inland_beam_m or 0) <= _WIDEST_USUAL_M
        if is_larger_right == is_inland_tenfold:
            length_m = beam_m = None
        else:
            fine_length_m = fine_beam_m = None

    lengths_differ = _differ(length_m, fine_length_m, _AGREED_LENGTH_M)
    beams_differ = _differ(beam_m, fine_beam_m, _AGREED_BEAM_M)
    is_overruled = (length_m, beam_m) != sent or (fine_length_m, fine_beam_m) != sent_inland
    doubts: tuple[Reason, ...] = ()
    if lengths_differ or beams_differ or (is_overruled and (length_m or fine_length_m) and sent[0] and inland_length_m):
        doubts = (SIZES_DISAGREE,)
    elif is_overruled:
        doubts = (IMPOSSIBLE_SIZE,)
    along, across = (bow, stern) if length_m else (0, 0), (port, starboard) if beam_m else (0, 0)
    return Size(
        _larger(length_m, fine_length_m) if lengths_differ else fine_length_m or length_m,
        _larger(beam_m, fine_beam_m) if beams_differ else fine_beam_m or beam_m,
        (*along, *across),
        doubts,
    )


def _possible_from_antenna(antenna: Antenna) -> tuple[float | None, float | None]:
    bow, stern, port, starboard = antenna
    length_m = None if _FULL_ALONG in (bow, stern) else bow + stern or None
    beam_m = None if _FULL_ACROSS in (port, starboard) else port + starboard or None
    are_both_huge = bow + stern > _LENGTH_M[1] and port + starboard > _FULL_ACROSS
    if are_both_huge or (length_m and _is_too_wide(length_m, port + starboard)):
        return None, None
    return _possible_shape(length_m, beam_m)


def _possible_inland(length_m: float | None, beam_m: float | None) -> tuple[float | None, float | None]:
    if length_m and beam_m:
        is_tenth = length_m <= _TENTH_M[0] and beam_m < _TENTH_M[1] and length_m > _LAUNCH_LENGTH_PER_BEAM * beam_m
        if is_tenth or _is_too_wide(length_m, beam_m):
            return None, None
    return _possible_shape(_within(length_m, _INLAND_LENGTH_M), _within(beam_m, _INLAND_BEAM_M))


def _is_too_wide(length_m: float, beam_m: float) -> bool:
    return beam_m > _MOST_BEAM_PER_LENGTH * length_m


def _possible_shape(length_m: float | None, beam_m: float | None) -> tuple[float | None, float | None]:
    """Of a hull that is too slender the length stays, if a single vessel can have it: that is the safe side."""
    if length_m and beam_m and length_m > _MOST_LENGTH_PER_BEAM * beam_m:
        if length_m <= _LONGEST_SINGLE_M:
            return length_m, None
        return None, beam_m
    return _within(length_m, _LENGTH_M), beam_m


def _within(metres: float | None, limits: tuple[float, float]) -> float | None:
    least, most = limits
    return metres if metres and least <= metres <= most else None


def _is_tenfold(large_m: float | None, small_m: float | None) -> bool:
    return bool(large_m and small_m and _within(large_m / small_m, _TENFOLD))


def _differ(one_m: float | None, other_m: float | None, agreed_m: float) -> bool:
    return bool(one_m and other_m and abs(one_m - other_m) > max(agreed_m, _AGREED_SHARE * max(one_m, other_m)))


def _larger(one_m: float | None, other_m: float | None) -> float | None:
    return max(one_m or 0, other_m or 0) or None


def judged_draught(inland_m: float | None, sea_m: float | None, size: Size) -> tuple[float | None, bool]:
    """The draught to believe, and whether the one that would otherwise count is impossible."""
    least_m, most_m = _DRAUGHT_M
    if size.length_m and size.length_m > _SHORTEST_BARGE_M:
        least_m = _EMPTY_BARGE_M
    if size.beam_m:
        most_m = min(max(size.beam_m, _DEEPEST_KEEL_M), most_m)
    limits = (least_m, most_m)
    fine_m, rough_m = _within(inland_m, limits), _within(sea_m, limits)
    if fine_m:
        is_borne_out = rough_m is not None and fine_m < _SLIPPED_POINT * rough_m
        is_too_deep = fine_m >= _FULL_INLAND_DRAUGHT_M or (fine_m > _DEEPEST_INLAND_M and not is_borne_out)
        if is_too_deep or (rough_m and rough_m >= _SLIPPED_POINT * fine_m and rough_m <= _DEEPEST_INLAND_M):
            fine_m = None
    draught_m = fine_m or rough_m
    return draught_m, draught_m != (inland_m or sea_m)


def is_possible_air_draught(metres: float) -> bool:
    least_m, full_m = _AIR_DRAUGHT_M
    return least_m <= metres < full_m
