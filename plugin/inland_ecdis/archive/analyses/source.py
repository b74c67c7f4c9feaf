"""What the analyses take from an archive."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from time import monotonic

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.archive.analyses.defaults import APPROACH_S
from inland_ecdis.archive.reading import Archive
from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.vessels.particulars import Particulars
from inland_ecdis.traffic.vessels.vessel import Fix

ROWS_PER_PROGRESS = 2000
_APPROACH_M = 3000  # a report from farther away is another vessel's under the same MMSI
_PROGRESS_S = 0.2  # a cancelled run that lingered would write its files over those of the next
_UNKNOWN = Particulars()


def fixes(
    archive: Archive,
    start: float | None,
    end: float | None,
    mmsis: Collection[int] | None,
    progress: Callable[[float], None],
) -> Iterator[tuple[int, Fix]]:
    """The archive's positions in order of time. `progress` is called often, and may raise to end the work."""
    total = max(archive.count_positions(start, end), 1)
    due = 0.0
    for done, position in enumerate(archive.positions(start, end, mmsis)):
        if done % ROWS_PER_PROGRESS == 0 or monotonic() > due:
            progress(min(done / total, 1))
            due = monotonic() + _PROGRESS_S
        yield position


def particulars_near(archive: Archive, mmsi: int, time: float) -> Particulars:
    """The particulars at `time`, completed from the next hour, since a vessel reports them only every 6 minutes."""
    known = archive.particulars(mmsi, time)
    for since, later in archive.history(mmsi):
        if time < since <= time + HOUR_S:
            known = Particulars._make(new if old == blank else old for old, new, blank in zip(known, later, _UNKNOWN))
    return known


def blue_sign_in_approach(archive: Archive, mmsi: int, time: float, place: LonLat) -> bool | None:
    """Whether any report on the way to a place had the blue sign set. It is often taken in before the passing."""
    if not particulars_near(archive, mmsi, time).inland:
        return None
    plane, reports = LocalPlane(*place), archive.positions(time - APPROACH_S, time, [mmsi])
    signs = {fix.blue_sign for _, fix in reports if plane.distance_m(fix.lon, fix.lat) < _APPROACH_M} - {None}
    return any(signs) if signs else None


def vessel_record(archive: Archive, mmsi: int, time: float, report: Fix | None = None) -> dict[str, object]:
    """The fields that describe a vessel in an output layer."""
    known = particulars_near(archive, mmsi, time)
    return {
        "mmsi": mmsi,
        "name": known.name,
        "eni": known.eni,
        "type": codes.vessel_type(known.eri_type, known.ship_type, english=True),
        "length_m": known.length_m,
        "beam_m": known.beam_m,
        "draught_m": known.draught_m,
        "loaded": known.loaded,
        "blue_cones": known.blue_cones,
        "b_flag": None if known.hazard is None else known.hazard == B_FLAG,
        "blue_sign": report.blue_sign if report and known.inland else None,  # at sea its bits mean a special manoeuvre
    }
