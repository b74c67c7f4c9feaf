"""Instants are Unix seconds inside the program and ISO 8601 outside it."""

from __future__ import annotations

import zoneinfo
from datetime import datetime, timezone, tzinfo

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import DAY_S


def iso(time: float, zone: tzinfo = timezone.utc) -> str:
    """Such as 2026-06-15T10:05:00Z or 2026-06-15T12:05:00+02:00, with milliseconds if there are any."""
    moment = datetime.fromtimestamp(round(time, 3), zone)
    return moment.isoformat(timespec="milliseconds" if moment.microsecond else "seconds").replace("+00:00", "Z")


def in_words(time: float, zone: tzinfo = timezone.utc) -> str:
    return datetime.fromtimestamp(time, zone).strftime("%Y-%m-%d %H:%M:%S %Z")


def duration(seconds: float) -> str:
    """A span of time as short as it can be said: 42 s, 3 min 05 s, 2 h 10 min, 5 d."""
    whole = round(abs(seconds))
    if whole < 60:
        return f"{whole} s"
    if whole < 600:
        return f"{whole // 60} min {whole % 60:02} s"
    if whole < 3600:
        return f"{whole // 60} min"
    if whole >= 2 * DAY_S:
        return f"{whole // DAY_S} d"
    return f"{whole // 3600} h {whole % 3600 // 60:02} min"


def zone_named(name: str) -> tzinfo:
    """The time zone with this IANA name. Windows has no database of them, so the plugin carries one."""
    if name.upper() in ("UTC", "Z"):
        return timezone.utc
    try:
        return zoneinfo.ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        if zoneinfo.available_timezones():
            problem = tr("{name}: unknown time zone; give a name such as Europe/Paris")
        else:
            problem = tr("{name}: this Python has no database of time zones; install its package tzdata")
        raise InputError(problem.format(name=name)) from None
