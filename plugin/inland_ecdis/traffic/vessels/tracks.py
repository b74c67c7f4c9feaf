"""Judges what a target reports."""

from __future__ import annotations

from inland_ecdis.ais import reports
from inland_ecdis.base.doubts import Doubts
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel


def with_position(vessel: Vessel, report: reports.Position, time: float, doubts: Doubts) -> Vessel:
    fix = Fix.of(report, time)
    if fix is None:
        # A repeater's copy withdraws nothing, since it may be older than the position that we have.
        if vessel.fix and time > vessel.fix.time and report.repeat == 0:
            return vessel._replace(fix=vessel.fix._replace(withdrawn=True))
        return vessel
    if vessel.fix and not fix.supersedes(vessel.fix):
        return vessel
    return vessel.moved_to(fix)


def with_particulars(vessel: Vessel, report: reports.Report, time: float, doubts: Doubts) -> Vessel:
    particulars = vessel.particulars.with_report(report)
    for reason in particulars.doubts:
        doubts.count(reason, time, vessel.mmsi)
    return vessel._replace(particulars=particulars)
