"""The table of a page about an instant: the vessels on its map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
from shapely.geometry import MultiPoint

from inland_ecdis.ais import codes
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import Bounds
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.portrayal.layout.page.table import DASH, PageColumn, PageRow, PageTable
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.tables import vessel_records
from inland_ecdis.traffic.vessels.vessel import LOST, OUTDATED

MOST_VESSELS = 1000


class TargetTable:
    """Lists the vessels within some bounds, for whatever sheets the page comes to have."""

    def __init__(self, snapshot: Snapshot, selected: int | None, bounds: Bounds) -> None:
        self._snapshot = snapshot
        self._rows = _rows(snapshot, selected, bounds)

    def of(self, sheets: Sequence[Viewport]) -> PageTable:
        vessels_at = Counter((row.lon, row.lat) for row in self._rows)
        places = MultiPoint(list(vessels_at))
        shapes = (sheet.outline().intersection(places) for sheet in sheets)
        shown = [{(p.x, p.y) for p in getattr(shape, "geoms", [shape]) if not p.is_empty} for shape in shapes]
        counts = [sum(vessels_at[place] for place in on_sheet) for on_sheet in shown]
        if max(counts) > MOST_VESSELS:
            raise InputError(tr("A page holds at most {most} vessels. Choose a smaller area").format(most=MOST_VESSELS))
        anywhere = set().union(*shown)
        listed = [row for row in self._rows if (row.lon, row.lat) in anywhere]
        known = {field for row in listed for field, text in row.cells.items() if text != DASH}
        columns = [column for column in _columns(self._snapshot) if column.field in known]
        return PageTable(columns, self._rows, counts, [self._caption(count) for count in counts])

    def _caption(self, count: int) -> str:
        if not count:
            return tr("No vessel was received on this sheet")
        reference = [wording.reference_line(self._snapshot)] if self._snapshot.own else []
        return " · ".join([tr("Vessels: {count}").format(count=count), *reference, tr("A dash means unknown")])


def _columns(snapshot: Snapshot) -> list[PageColumn]:
    relative = [
        PageColumn("range", tr("Range"), 12),
        PageColumn("cpa", tr("CPA"), 11),
        PageColumn("tcpa", tr("CPA in"), 14),
    ]
    return [
        PageColumn("name", tr("Vessel"), 34, is_figure=False),
        PageColumn("mmsi", tr("MMSI"), 14, is_figure=False),
        PageColumn("type", tr("Type"), 35, is_figure=False),
        PageColumn("size", tr("Size, m"), 15),
        PageColumn("speed", tr("km/h"), 8),
        PageColumn("course", tr("Course"), 10),
        PageColumn("blue_sign", tr("Blue sign"), 15),
        PageColumn("cones", tr("Cones"), 9),
        *(relative if snapshot.own else ()),
        PageColumn("age", tr("Age"), 20),
    ]


def _rows(snapshot: Snapshot, selected: int | None, bounds: Bounds) -> list[PageRow]:
    """The own ship, the selected vessel, those under way and then the rest; each group nearest first, or by name."""

    def rank(target: Target) -> tuple[object, ...]:
        group = target is not snapshot.own, target.vessel.key != selected, bool(target.fix.stopped)
        return group, target.relative.range_m or 0, not target.vessel.particulars.name, wording.title(target.vessel)

    west, south, east, north = bounds
    near = (snapshot.lon >= west) & (snapshot.lon <= east) & (snapshot.lat >= south) & (snapshot.lat <= north)
    targets = [snapshot.target(index) for index in np.flatnonzero(near).tolist()]
    if snapshot.own:
        targets.append(snapshot.own)
    return [PageRow(target.fix.lon, target.fix.lat, _cells(target)) for target in sorted(targets, key=rank)]


def _cells(target: Target) -> dict[str, str]:
    """A vessel's texts by field. A cell that comes out false or empty here becomes a dash."""
    known, particulars, relative = vessel_records.vessel_record(target), target.vessel.particulars, target.relative
    age = target.age_s is not None and duration(target.age_s)
    doubtful = bool(target.vessel.doubts) and tr("doubtful")
    opening = relative.tcpa_s is not None and relative.tcpa_s < 0
    cells = {
        "name": wording.title(target.vessel) if known["mmsi"] is None else known["name"],
        "mmsi": known["mmsi"] is not None and f"{known['mmsi']:09}",
        "type": codes.vessel_type(particulars.eri_type, particulars.ship_type),
        "size": known["length_m"] and known["beam_m"] and f"{known['length_m']:g} × {known['beam_m']:g}",
        "speed": known["sog_kmh"] is not None and f"{known['sog_kmh']:.1f}",
        "course": known["cog_deg"] is not None and not target.fix.stopped and wording.direction(known["cog_deg"]),
        "blue_sign": {True: tr("set", "blue sign"), False: tr("not set", "blue sign")}.get(known["blue_sign"]),
        "cones": tr("B flag") if known["b_flag"] else known["blue_cones"] is not None and str(known["blue_cones"]),
        "range": relative.range_m is not None and wording.distance(relative.range_m),
        "cpa": relative.cpa_m is not None and wording.distance(relative.cpa_m),
        "tcpa": tr("opening") if opening else relative.tcpa_s is not None and duration(relative.tcpa_s),
        "age": wording.joined(doubtful, {OUTDATED: tr("outdated"), LOST: tr("lost")}.get(target.state), age),
    }
    return {field: " ".join((text or DASH).split()) for field, text in cells.items()}
