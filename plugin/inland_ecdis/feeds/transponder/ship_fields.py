"""The fields of the own ship and its voyage: what each may hold, and how it is typed and shown."""

from __future__ import annotations

import re
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from inland_ecdis.ais import codes
from inland_ecdis.ais.on_board.commands import DESTINATION_CHARACTERS, ais_text
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.transponder import day_times


@dataclass(frozen=True)
class ShipField:
    """One field of the form."""

    label: str

    def read(self, text: str) -> object:
        """The value of a text that is not empty. Raises InputError if it is not allowed."""
        raise NotImplementedError

    def typed(self, value: object) -> str:
        """The value as the user would type it."""
        return str(value)

    def holds(self, value: object) -> bool:
        """Whether a value from a file or from the transponder is one that the user could have entered."""
        try:
            return self.read(self.typed(value)) == value
        except (InputError, TypeError, ValueError, LookupError):
            return False


@dataclass(frozen=True)
class NumberField(ShipField):
    """A measure or a count. A comma serves as the decimal sign too."""

    low: float
    high: float
    decimals: int = 0
    step: float = 1

    def read(self, text: str) -> float:
        fraction = rf"([.,]\d{{0,{self.decimals}}})?" if self.decimals else ""
        if re.fullmatch(rf"\d{{1,9}}{fraction}", text, re.ASCII):
            value = float(text.replace(",", "."))
            if self.low <= value <= self.high:
                return value if self.decimals else int(value)
        words = tr("Give a number from {low} to {high}, or leave it empty.")
        raise InputError(words.format(low=self.typed(self.low), high=self.typed(self.high)))

    def typed(self, value: object) -> str:
        return f"{value:.{self.decimals}f}"


@dataclass(frozen=True)
class ChoiceField(ShipField):
    """A code that is chosen from a list."""

    words: Mapping[Any, str]

    def typed(self, value: object) -> str:
        return self.words.get(value) or str(value)

    def holds(self, value: object) -> bool:
        return isinstance(value, int) and value in self.words


class EniField(ShipField):
    """The European vessel number. All zeros means that there is none."""

    def read(self, text: str) -> str:
        if not re.fullmatch(r"[0-9]{8}", text) or not int(text):
            raise InputError(tr("An ENI has eight digits."))
        return text


class DestinationField(ShipField):
    """A short text in the alphabet of AIS."""

    def read(self, text: str) -> str:
        return ais_text(text, DESTINATION_CHARACTERS)


class ArrivalTimeField(ShipField):
    """Month, day, hour and minute in UTC."""

    def read(self, text: str) -> day_times.DayTime:
        return day_times.read_day_time(text, time.time())

    def typed(self, value: Any) -> str:
        return day_times.as_typed(value)


def _coded(kind: str, candidates: Iterable[int]) -> dict[int, str]:
    """The words for those codes that the standard's table has."""
    return {code: words for code in candidates if (words := codes.known(kind, code))}


_QUALITY = {False: tr("low"), True: tr("high (type-approved sensor)")}
_ERI_CODES = [*range(8000, 8600), *range(1500, 2000)]  # inland vessels first
_ERI_TYPES = {code: f"{code} {words}" for code, words in _coded("eri_type", _ERI_CODES).items()}

SHIP: dict[str, ShipField] = {
    "eni": EniField(tr("ENI")),
    "eri_type": ChoiceField(tr("Type of ship or convoy"), _ERI_TYPES),
    "length_m": NumberField(tr("Length, m"), 0.1, 800, decimals=1),
    "beam_m": NumberField(tr("Beam, m"), 0.1, 100, decimals=1, step=0.1),
    "speed_quality_high": ChoiceField(tr("Quality of speed"), _QUALITY),
    "course_quality_high": ChoiceField(tr("Quality of course"), _QUALITY),
    "heading_quality_high": ChoiceField(tr("Quality of heading"), _QUALITY),
}
VOYAGE: dict[str, ShipField] = {
    "nav_status": ChoiceField(tr("Status", "of a vessel"), _coded("nav_status", range(13))),
    "destination": DestinationField(tr("Destination")),
    "eta": ArrivalTimeField(tr("ETA there, UTC")),
    "draught_m": NumberField(tr("Draught, m"), 0.01, 20, decimals=2, step=0.05),
    "air_draught_m": NumberField(tr("Air draught, m"), 0.01, 40, decimals=2, step=0.05),
    "loaded": ChoiceField(tr("Load"), {True: tr("loaded"), False: tr("unloaded")}),
    "hazard": ChoiceField(tr("Blue cones"), _coded("hazard", range(5))),
    "tugs": NumberField(tr("Assisting tugs"), 0, 6),
}
PERSONS: dict[str, ShipField] = {
    "crew": NumberField(tr("Crew"), 0, 254),
    "passengers": NumberField(tr("Passengers"), 0, 8190),
    "personnel": NumberField(tr("Other personnel"), 0, 254),
}
FIELDS = {**SHIP, **VOYAGE, **PERSONS}
