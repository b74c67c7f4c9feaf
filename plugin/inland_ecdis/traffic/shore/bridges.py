"""The clearance under bridges, as shore stations report it."""

from __future__ import annotations

from typing import NamedTuple

from inland_ecdis.ais.inland_objects import WORSE_THAN_30_CM, AgedClearance, BridgeClearance, TimedClearance
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.traffic.repeats import CLOCK_AHEAD_S, age_of
from inland_ecdis.traffic.shore.sites import AIS, Site, site_of
from inland_ecdis.traffic.vessels.vessel import state_of

OUTDATED_S = 30 * 60.0  # three reports missed, or a measurement that old
GONE_S = HOUR_S


class Bridge(NamedTuple):
    """The latest report on the clearance under one bridge."""

    site: Site
    mmsi: int | None  # None if it is published
    clearance_m: float | None  # as reported
    accuracy_m: float | None
    age_s: float | None
    measured_age_s: float | None
    state: str
    source: str = AIS

    @property
    def least_clearance_m(self) -> float | None:
        """The reported clearance less its possible error, or None if that has no known limit."""
        if self.clearance_m is None or self.accuracy_m is None or self.accuracy_m == WORSE_THAN_30_CM:
            return None
        return round(max(self.clearance_m - self.accuracy_m, 0.0), 2)


def bridge_of(report: BridgeClearance, time: float, now: float | None) -> Bridge:
    """The bridge as it is known `now`, from a report that came at `time`."""
    age_s = age_of(time, now)
    measured_age_s = None
    if isinstance(report, AgedClearance) and report.age_min is not None:
        measured_age_s = report.age_min * 60 + (age_s or 0.0)
    elif isinstance(report, TimedClearance) and report.minute_of_day is not None and age_s is not None:
        before_report_s = (time + CLOCK_AHEAD_S - report.minute_of_day * 60) % DAY_S - CLOCK_AHEAD_S
        measured_age_s = max(before_report_s, 0.0) + age_s
    state = state_of(measured_age_s or age_s, OUTDATED_S)
    accuracy_m = getattr(report, "accuracy_m", None)
    return Bridge(site_of(report), report.mmsi, report.clearance_m, accuracy_m, age_s, measured_age_s, state)
