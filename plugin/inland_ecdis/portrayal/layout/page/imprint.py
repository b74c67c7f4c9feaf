"""What the maker of a page puts on it, and its times in words."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, datetime, timezone, tzinfo
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import Period

MOST_NAMED = 2  # of the periods or days that were recorded; more are counted


class Imprint(NamedTuple):
    """The title, the author and the logo of a page, and the zone of its times."""

    title: str = ""
    author: str = ""
    logo: Path | None = None
    zone: tzinfo | None = timezone.utc  # None is this computer's

    def local(self, time: float) -> datetime:
        return datetime.fromtimestamp(time, timezone.utc).astimezone(self.zone)

    def instant(self, time: float) -> str:
        """Such as 2016-04-01 13:00:55 CEST (UTC+2)."""
        return f"{self.local(time):%Y-%m-%d %H:%M:%S} {self._zone_at(time)}"

    def periods(self, periods: Sequence[Period]) -> str:
        """Names each period or, if there are many, says how much of the whole they cover."""
        if len(periods) <= MOST_NAMED:
            return ", ".join(map(self.period, periods))
        whole = Period(periods[0].start, periods[-1].end)
        share = sum(end - start for start, end in periods) / (whole.end - whole.start)
        words = tr("{period}, of which {percent} % was recorded")
        return words.format(period=self.period(whole), percent=f"{100 * share:.2g}" if share < 0.99 else 99)

    def days(self, periods: Sequence[Period]) -> list[date]:
        """The local days that the periods touch. One that ends at midnight does not touch the next."""
        days: set[int] = set()
        for start, end in periods:
            days.update(range(self.local(start).toordinal(), self.local(max(start, end - 1)).toordinal() + 1))
        return list(map(date.fromordinal, sorted(days)))

    def period(self, period: Period) -> str:
        """Such as 2016-03-31 00:00 – 2016-04-01 23:59 CEST (UTC+2). If the clocks change, each end has its zone."""
        start, end = (f"{self.local(time):%Y-%m-%d %H:%M}" for time in period)
        first_zone, last_zone = map(self._zone_at, period)
        if first_zone != last_zone:
            start = f"{start} {first_zone}"
        return f"{start} – {end} {last_zone}"

    def _zone_at(self, time: float) -> str:
        moment = self.local(time)
        name, offset = f"{moment:%Z}", f"{moment:%z}"
        hours, minutes = int(offset[1:3]), int(offset[3:5])
        if not (hours or minutes):
            return "UTC"
        from_utc = f"UTC{offset[0]}{hours}:{minutes:02}".removesuffix(":00")
        return f"{name} ({from_utc})" if name.isalpha() else from_utc
