"""Single values in words."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.chart.waterways import RiverPosition
from inland_ecdis.traffic.prediction.passage import DOWNSTREAM, KM_FALLING, KM_RISING, UPSTREAM, Travel
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import LOST, OUTDATED

UNKNOWN = tr("unknown")
_DIRECTIONS = {
    UPSTREAM: tr("upstream"),
    DOWNSTREAM: tr("downstream"),
    KM_RISING: tr("km rising"),
    KM_FALLING: tr("km falling"),
}

Section = tuple[str, list[tuple[str, str]]]  # a heading, and rows of a label and a value


def distance(metres: float | None) -> str:
    if metres is None:
        return UNKNOWN
    if metres < 9999.5:
        return f"{metres:.0f} m"
    return f"{metres / 1000:.1f} km" if metres < 100_000 else f"{metres / 1000:.0f} km"


def short_distance(metres: float) -> str:
    """A distance in steps that do not flicker on a moving ship."""
    return f"{round(metres, -1):.0f} m" if metres < 995 else f"{metres / 1000:.1f} km"


def direction(degrees: float | None) -> str:
    return UNKNOWN if degrees is None else f"{round(degrees) % 360:03}°"


def position(lon: float, lat: float) -> str:
    return f"{abs(lat):.5f}° {'S' if lat < 0 else 'N'}, {abs(lon):.5f}° {'W' if lon < 0 else 'E'}"


def river_place(river: RiverPosition | None) -> str:
    if river is None:
        return tr("on no charted waterway")
    return _river_and_km(river.waterway, river.km)


def travel_line(travel: Travel) -> str:
    if travel == Travel():
        return tr("no named waterway")
    return joined(_river_and_km(travel.waterway, travel.km), travel_direction(travel))


def travel_direction(travel: Travel) -> str:
    return _DIRECTIONS.get(travel.direction or "", "")


def _river_and_km(waterway: str | None, km: float | None) -> str:
    return joined(waterway or tr("unnamed waterway"), f"km {figure(km, '{:.2f}')}")


def unless_live(state: str) -> str:
    return {OUTDATED: tr("outdated"), LOST: tr("lost")}.get(state, "")


def old(seconds: float | None) -> str:
    return tr("age unknown") if seconds is None else tr("{time} old").format(time=duration(seconds))


def age(seconds: float | None) -> str:
    return tr("age unknown") if seconds is None else tr("{time} ago").format(time=duration(seconds))


def figure(value: float | None, form: str) -> str:
    return UNKNOWN if value is None else form.format(value)


def sided(value: float | None, unit: str) -> str:
    """An angle or a turn, with its side in place of its sign."""
    if value is None:
        return UNKNOWN
    size = round(abs(value))
    if size == 0 or (size, unit) == (180, "°"):
        return f"{size}{unit}"
    return (tr("{angle} to starboard") if value > 0 else tr("{angle} to port")).format(angle=f"{size}{unit}")


def joined(*parts: object) -> str:
    """Joins the parts with commas, and leaves out those that are empty or false."""
    return ", ".join(str(part) for part in parts if part)


def day_and_time(month: int | None, day: int | None, hour: int | None, minute: int | None) -> str:
    day_words = f"{month:02}-{day:02}" if month and day else ""
    minutes = "--" if minute is None else f"{minute:02}"
    clock = "" if hour is None else f"{hour:02}:{minutes} UTC"
    return f"{day_words} {clock}".strip() or UNKNOWN


def station_name(snapshot: Snapshot, mmsi: int | None) -> str:
    name = snapshot.names.get(mmsi)
    return f"{name} ({figure(mmsi, '{:09}')})" if name else figure(mmsi, "{:09}")


def named_place(snapshot: Snapshot, code: str | None) -> str:
    name = snapshot.place_name(code)
    return f"{name} ({code})" if name else code or UNKNOWN


def river_km(km: float | None) -> str:
    return "" if km is None else f"km {km:.1f}"


class AheadRow(NamedTuple):
    """One line of a list of what lies ahead."""

    title: str
    when: str
    detail: str
    warning: str = ""  # what should stand out
