"""Whether a limitation is meant for the reference, and whether she keeps within it. None is unknown, never no."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.chart.waterways.structure_parts import UsableSize
from inland_ecdis.traffic.prediction.clearances import CLEAR, MUST_OPEN, TIGHT, TOO_LITTLE, within
from inland_ecdis.traffic.prediction.openings import Opening
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.published.notices import (
    ALL,
    DELAY,
    GOING_DOWN,
    GOING_UP,
    REDUCED_BY,
    SEVERITY,
    SIZE_CODES,
    SPEED,
    Limitation,
    NoticePlace,
)
from inland_ecdis.traffic.vessels.particulars import Particulars

VERDICTS = BARRED, MAY_BE_BARRED, HEED, APPLIES, NOT_THEN = "barred", "may be barred", "heed", "applies", "not then"
# Why a verdict is what it is
SIZE, FIGURE, LEVEL, DIRECTION, KIND = "own size", "figure", "level", "direction", "kind of vessel"
TIME, PLACE, PART, LITTLE_SPARE, TOO_FAST = "time", "place", "part", "little spare", "too fast"
HEIGHT_CODES, _DEPTH_CODES = ("CLEHEI", "VESHEI"), ("AVADEP", "LEADEP", "VESDRA")
_LENGTH_CODES, _CONVOY_CODES = ("VESLEN", "CONLEN", "AVALEN"), ("CONLEN", "CONBRE")
_LOW_WATERS, _HIGH_WATERS = ("LDC", "GLW", "LNW", "RN", "KP"), ("HDC", "HSW", "HNW", "HBO")
_SMALL_CRAFT_M = 20.0
_SPEEDING_KMH = 1.0
# ERI types, and IMO types for a vessel without one
_PUSHED = {8090, 8100, *range(8210, 8400)}
_CONVOYS = {*range(8050, 8150), 8410, *_PUSHED}
_MAY_HAVE_BARGES = {8400, 8420, 8430}
_UNKNOWN_ERI_TYPE = 8000
_KINDS = {"PAX": (range(8440, 8449), range(60, 70)), "PLE": ((1850,), (36, 37)), "WOC": ((8460,), (33, 34))}


class Verdict(NamedTuple):
    """What a limitation means for her."""

    state: str
    why: str | None = None
    own_m: float | None = None  # her size in the direction that is limited
    left_m: float | None = None  # the room for it, if that is not the notice's own figure

    def doubted(self, why: str) -> Verdict:
        return self._replace(state=MAY_BE_BARRED, why=why) if self.state == BARRED else self


class Reference(NamedTuple):
    """What is known of her."""

    figures: ShipFigures
    particulars: Particulars
    speed_kmh: float | None


def judged(
    limitation: Limitation, place: NoticePlace, ship: Reference, is_going_down: bool | None, opening: Opening | None
) -> Verdict | None:
    """None if it is not for her. `opening` is the chamber or the span that she is heading for."""
    direction = None if is_going_down is None else GOING_DOWN if is_going_down else GOING_UP
    matches = [
        (_is_of_kind(group.vessels, ship.particulars), _goes(group.direction, direction)) for group in limitation.groups
    ]
    is_for_her = _any(_all(match) for match in matches) if matches else True
    is_convoy = _is_of_kind("CNV", ship.particulars) if limitation.code in _CONVOY_CODES else True
    if is_for_her is False or is_convoy is False:
        return None
    verdict = Verdict(APPLIES) if place.is_aside else _verdict(limitation, place, ship, opening)
    if is_for_her and is_convoy:
        return verdict
    return verdict.doubted(DIRECTION if is_convoy and (True, None) in matches else KIND)


def _verdict(limitation: Limitation, place: NoticePlace, ship: Reference, opening: Opening | None) -> Verdict:
    code = limitation.code
    if limitation.stops_opening(place):
        height = opening.height if opening else None
        if height and (height.state == MUST_OPEN or height.is_short):
            return Verdict(BARRED)
        return Verdict(APPLIES) if height and height.state == CLEAR else Verdict(MAY_BE_BARRED)
    if limitation.closes(place):
        return Verdict(BARRED)
    if code in SIZE_CODES:
        return _by_size(limitation, ship.figures, opening)
    is_top_speed = code == SPEED and limitation.unit in ("km/h", None) and limitation.indication in ("MAX", None)
    if is_top_speed and limitation.value and (ship.speed_kmh or 0.0) > limitation.value + _SPEEDING_KMH:
        return Verdict(HEED, TOO_FAST)
    return Verdict(HEED if code == DELAY or code not in SEVERITY else APPLIES)


def _by_size(limitation: Limitation, ship: ShipFigures, opening: Opening | None) -> Verdict:
    """A permitted size may be used to the full. A clearance, a width or a depth needs the user's margin."""
    code, settings, reference = limitation.code, ship.settings, limitation.reference
    is_rounded, gained_m = False, 0.0
    if code in HEIGHT_CODES:
        own_m, wanted_m = ship.air_draught_m, settings.height_margin_m
        charted_m = opening.clearance.metres if opening and opening.clearance else None
        if reference in _LOW_WATERS or limitation.indication == REDUCED_BY:
            gained_m = -max(ship.level_m, 0.0)
    elif code in _DEPTH_CODES:
        own_m, wanted_m, charted_m = ship.draught_m, settings.depth_margin_m, None
        gained_m = ship.level_m if reference in _LOW_WATERS else 0.0
    elif code in _LENGTH_CODES:
        own_m, wanted_m, is_rounded = ship.length_m, 0.0, ship.is_rounded
        charted_m = opening.length_m if opening else None
    else:
        own_m, wanted_m, is_rounded = ship.beam_m, settings.width_margin_m, ship.is_rounded
        charted_m = opening.width_m if opening else None
    limit_m = limitation.value_m
    if limit_m is not None and limitation.indication == REDUCED_BY:
        limit_m = None if charted_m is None else charted_m - limit_m
    if not own_m or limit_m is None:
        return Verdict(MAY_BE_BARRED, FIGURE if own_m else SIZE, own_m)
    is_permitted_size = code.startswith(("VES", "CON"))
    is_from_water = reference is None or reference in _LOW_WATERS or (reference in _HIGH_WATERS and code == "CLEHEI")
    if code in (*HEIGHT_CODES, *_DEPTH_CODES) and not is_from_water and limitation.indication != REDUCED_BY:
        return Verdict(MAY_BE_BARRED, LEVEL, own_m)
    room = UsableSize(limit_m + gained_m, None)
    margin = within(room, own_m, 0.0 if is_permitted_size else wanted_m, is_rounded=is_rounded)
    verdict = Verdict(APPLIES, None, own_m, None if room.metres == limitation.value_m else room.metres)
    if margin.is_doubtful:
        return verdict._replace(state=MAY_BE_BARRED, why=SIZE)
    if margin.state == TOO_LITTLE or (margin.state == TIGHT and not margin.metres):
        return verdict._replace(state=BARRED)
    return verdict._replace(state=HEED, why=LITTLE_SPARE) if margin.state == TIGHT else verdict


def _goes(wanted: str, direction: str | None) -> bool | None:
    if wanted == ALL:
        return True
    return None if direction is None or wanted not in (GOING_UP, GOING_DOWN) else wanted == direction


def _is_of_kind(group: str, ship: Particulars) -> bool | None:
    eri_type = None if ship.eri_type == _UNKNOWN_ERI_TYPE else ship.eri_type
    imo_type = ship.ship_type if ship.ship_type and ship.ship_type < 90 else None  # from 90 on is "other"
    if group in _KINDS:
        eri_types, imo_types = _KINDS[group]
        return eri_type in eri_types if eri_type else imo_type in imo_types if imo_type else None
    if group in ("CNV", "PUS"):
        if eri_type and eri_type not in _MAY_HAVE_BARGES:
            return eri_type in (_CONVOYS if group == "CNV" else _PUSHED)
        return False if _any(_is_of_kind(kind, ship) for kind in ("PAX", "PLE")) else None
    if group == "CND":
        return _all(_is_of_kind(kind, ship) for kind in ("CNV", "CDG"))
    if group == "COM":
        is_pleasure = _is_of_kind("PLE", ship)
        return None if is_pleasure is None else not is_pleasure
    return {
        ALL: True,
        "MOV": True,
        "NMV": False,
        "NNU": False,
        "LOA": ship.loaded,
        "CDG": None if ship.hazard is None else ship.hazard > 0,
        "SMA": ship.length_m < _SMALL_CRAFT_M if ship.length_m else None,
    }.get(group)


def _all(answers: Iterable[bool | None]) -> bool | None:
    found = set(answers)
    return False if False in found else None if None in found else True


def _any(answers: Iterable[bool | None]) -> bool | None:
    found = set(answers)
    return True if True in found else None if None in found else False
