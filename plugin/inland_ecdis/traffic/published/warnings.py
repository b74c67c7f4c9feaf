"""A weather warning, as an authority publishes it."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.base.geodesy import LonLat

# The types and classes of FI 23, which choose the EMMA symbol and its colour.
WIND, RAIN, SNOW_AND_ICE, THUNDERSTORM, FOG, COLD, HEAT, FLOOD, FOREST_FIRE = range(1, 10)
SLIGHT, MEDIUM, STRONG = range(1, 4)


class WarningArea(NamedTuple):
    """Where a warning holds: within outlines, in a region that has a code, or on a stretch of waterway."""

    name: str | None
    outlines: tuple[tuple[LonLat, ...], ...] = ()
    codes: tuple[tuple[str, str], ...] = ()  # such as EMMA_ID and DE343; the user's layer of regions has the outline
    ends: tuple[LonLat, ...] = ()  # of a stretch, or one place
    above_m: float | None = None  # it holds only on ground higher than this


class PublishedWarning(NamedTuple):
    """One warning, with its texts in the user's language if it has them in that."""

    source: str  # meteoalarm, cap or nts
    id: str
    weather_type: int | None  # None gets the general symbol
    classification: int | None
    start: float | None
    end: float | None
    areas: tuple[WarningArea, ...]
    event: str | None = None  # a few words, such as "gale-force gusts"
    text: str | None = None
    sender: str | None = None
    sent: float | None = None  # if given, a warning without an end lasts for a day from this or its start
    replaces: tuple[str, ...] = ()  # the ids of earlier ones
    is_all_clear: bool = False  # it warns of nothing, and may withdraw others
