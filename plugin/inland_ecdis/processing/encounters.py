"""Meetings, overtakings and crossings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_OF_BOTH = fields(VESSEL, "sog_kmh cog_deg blue_sign:boolean")
_FIELDS = {
    **fields("kind:string time:time distance_m rel_speed_kmh rel_heading_deg rel_heading_from:string side:string"),
    **fields("gap_s lon lat"),
    **{f"{name}_{which}": kind for which in "ab" for name, kind in _OF_BOTH.items()},
}


class EncountersAlgorithm(Algorithm):
    """Makes a point of each meeting, overtaking and crossing."""

    ID = "encounters"
    TITLE = tr("Encounters")
    HELP = tr(
        "Finds where two vessels under way met, overtook or crossed each other.\n"
        "Each encounter is a point midway between the two at their least distance, which is that of the antennas and "
        "not of the hulls. Courses 135° or more apart make a meeting, 45° or less an overtaking, and the rest a "
        "crossing. In an overtaking, vessel a overtakes vessel b. The field side is the side of a on which b passed.\n"
        "Positions are interpolated between reports. Where gap_s is over 60 s, place and distance are rough, and the "
        "symbol is hollow. Vessels that lie still, follow each other or travel side by side have no encounter."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.number("MAX_DISTANCE_M", tr("Greatest passing distance (m)"), defaults.ENCOUNTER_M, 1, 5000)
        yield parameters.least_speed()
        yield from parameters.selection()
        yield parameters.sink("OUTPUT", tr("Encounters"), "Point")
        yield from parameters.counts(COUNT=tr("Number of encounters"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.encounters import KINDS, encounters
        from inland_ecdis.portrayal import analysis_styles

        steps = job.steps(beyond_period=True, of_all_vessels=True)  # a chosen vessel's encounters are with anybody
        chosen = job.mmsis
        table = job.table("OUTPUT", "Point", _FIELDS, analysis_styles.encounters)
        kinds = dict.fromkeys(KINDS, 0)
        for found in encounters(steps, job.number("MAX_DISTANCE_M"), job.number("MIN_SPEED_KMH")):
            if not job.in_period(found.time) or (chosen and not chosen & {found.a.mmsi, found.b.mmsi}):
                continue
            lon, lat = found.place
            row = {"kind": found.kind, "time": found.time, "lon": round(lon, 6), "lat": round(lat, 6)}
            row.update(side=found.side, gap_s=round(found.gap_s, 1))
            row.update(distance_m=round(found.distance_m, 1), rel_speed_kmh=round(found.rel_speed_kmh, 1))
            row["rel_heading_deg"], row["rel_heading_from"] = found.rel_heading
            for which, step in (("a", found.a), ("b", found.b)):
                row.update({f"{name}_{which}": value for name, value in job.under_way(step, found.time).items()})
            table.add_point((lon, lat), row)
            kinds[found.kind] += 1
        job.inform(tr("Meetings: {meeting}. Overtakings: {overtaking}. Crossings: {crossing}.").format(**kinds))
        return {"COUNT": table.count, **job.report_on(steps)}
