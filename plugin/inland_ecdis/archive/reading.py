"""Reads an archive in bounded memory."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from inland_ecdis.archive import coverage, vessel_rows
from inland_ecdis.archive.storage.address import Place
from inland_ecdis.archive.storage.opening import open_database
from inland_ecdis.archive.storage.schema import END_OF_TIME, POSITION, hour_of
from inland_ecdis.archive.stored_reports import LONG_RANGE, second_and_fault
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import Period
from inland_ecdis.traffic.shore.weather_stations import StationPlace
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix

_REMEMBERED_VESSELS = 4096


class GaugeReading(NamedTuple):
    """A row of `gauge_readings`."""

    time: float
    mmsi: int
    country: str | None
    gauge_id: int
    reference_code: int | None
    level_m: float | None


class StationLevel(NamedTuple):
    """The water level in a row of `weather_readings`."""

    time: float  # of the measurement, or else of the report
    place: StationPlace
    level_m: float


class Archive:
    """An archive that is open to read, for one thread at a time. A span includes both ends; None leaves one open."""

    def __init__(self, place: Place) -> None:
        self.database = open_database(place)
        self.name = self.database.name
        self.history = lru_cache(_REMEMBERED_VESSELS)(self._history)

    def __enter__(self) -> Archive:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    @property
    def period(self) -> tuple[float, float] | None:
        first = self.database.value("SELECT min(first_s) FROM hours WHERE hour = (SELECT min(hour) FROM hours)")
        last = self.database.value("SELECT max(last_s) FROM hours WHERE hour = (SELECT max(hour) FROM hours)")
        return None if first is None else (first, last)

    @cached_property
    def periods(self) -> list[Period]:
        """The periods that are covered, in order. One ends where nothing at all was recorded for 30 minutes."""
        return coverage.periods_in(self.database)

    @property
    def notes(self) -> list[str]:
        if not self.database.value("SELECT count(*) FROM pending"):
            return []
        words = tr("{archive}: an import is under way or was cut short, so the vessels' data may be incomplete")
        return [words.format(archive=self.name)]

    def count_positions(self, start: float | None = None, end: float | None = None) -> int:
        """The number of positions in the whole hours that the span touches."""
        sql = "SELECT sum(reports) FROM hours WHERE kind = ? AND hour BETWEEN ? AND ?"
        return int(self.database.value(sql, POSITION, *map(hour_of, _span(start, end))) or 0)

    def mmsis(self, start: float | None = None, end: float | None = None) -> list[int]:
        """The vessels with a position in the whole hours that the span touches."""
        sql = "SELECT DISTINCT mmsi FROM hours WHERE kind = ? AND hour BETWEEN ? AND ?"
        return sorted(mmsi for (mmsi,) in self.database.rows(sql, POSITION, *map(hour_of, _span(start, end))))

    def positions(
        self, start: float | None = None, end: float | None = None, mmsis: Collection[int] | None = None
    ) -> Iterator[tuple[int, Fix]]:
        """Each MMSI and fix in order of time. A fix has only what the analyses need."""
        where = "1 = 1"
        if mmsis is not None:
            # For several, the + chooses the index that is in order of time, so that no page needs sorting.
            column = "+mmsi" if len(mmsis) > 1 else "mmsi"
            where = f"{column} IN ({', '.join(str(int(mmsi)) for mmsi in mmsis) or 'NULL'})"
        columns = "mmsi, lon, lat, sog_kn, cog_deg, heading_deg, blue_sign, second, msg_type, repeat"
        rows = self.database.in_order("positions", columns, *_span(start, end), where)
        for time, _, mmsi, lon, lat, sog, cog, heading, blue, second, msg_type, repeat in rows:
            blue = None if blue is None else bool(blue)
            second, _ = second_and_fault(second)
            late, coarse = repeat > 0, msg_type == LONG_RANGE
            fix = Fix(time, lon, lat, sog, cog, heading, blue_sign=blue, second=second, repeated=late, coarse=coarse)
            yield mmsi, fix

    def particulars(self, mmsi: int, time: float) -> Particulars:
        return next((state for since, state in reversed(self.history(mmsi)) if since <= time), Particulars())

    def gauge_readings(self, start: float | None = None, end: float | None = None) -> Iterator[GaugeReading]:
        columns = "mmsi, country, gauge_id, reference_code, level_m"
        for time, _, *values in self.database.in_order("gauge_readings", columns, *_span(start, end)):
            yield GaugeReading(time, *values)

    def station_levels(self, start: float | None = None, end: float | None = None) -> Iterator[StationLevel]:
        """The levels that weather stations reported in a span. Format 1 has none."""
        if self.database.format == 1:
            return
        columns, where = "measured_unix_s, mmsi, lon, lat, water_level_m", "water_level_m IS NOT NULL"
        for time, _, measured, mmsi, lon, lat, level_m in self.database.in_order(
            "weather_readings", columns, *_span(start, end), where
        ):
            yield StationLevel(time if measured is None else measured, StationPlace(mmsi, lon, lat), level_m)

    def _history(self, mmsi: int) -> list[tuple[float, Particulars]]:
        """Each state of a vessel's particulars, with the time from which it holds."""
        rows = self.database.rows(f"SELECT unix_s, {vessel_rows.COLUMNS} FROM vessels WHERE mmsi = ? ORDER BY 1", mmsi)
        return [(since, vessel_rows.particulars_from(values)) for since, *values in rows]


def _span(start: float | None, end: float | None) -> tuple[float, float]:
    return max(float(start or 0), 0.0), END_OF_TIME if end is None else min(float(end), END_OF_TIME)
