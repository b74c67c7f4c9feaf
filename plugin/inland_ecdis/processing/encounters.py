"""Meetings, overtakings and crossings."""

from __future__ import annotations

from operator import attrgetter
from typing import TYPE_CHECKING

from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields

if TYPE_CHECKING:
    from inland_ecdis.archive.analyses.encounters import Encounter
    from inland_ecdis.processing.job import Job

_OF_BOTH = fields(VESSEL, "sog_kmh cog_deg blue_sign:boolean")
_FIELDS = {
    **fields("kind:string time:time distance_m uncertain:boolean rel_speed_kmh rel_heading_deg"),
    **fields("rel_heading_from:string side:string blue_sign:boolean gap_s lon lat"),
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
        "The field blue_sign says whether either vessel showed its blue sign in the two minutes before; it is empty "
        "where that is not known. Vessels that lie still, follow each other or travel side by side have no encounter.\n"
        "Positions are interpolated between reports. Where these are over 60 s apart, the encounter is uncertain: its "
        "symbol is hollow, and it is never among the closest."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.number("MAX_DISTANCE_M", tr("Greatest passing distance (m)"), defaults.ENCOUNTER_M, 1, 5000)
        yield parameters.least_speed()
        yield from parameters.selection()
        yield parameters.sink("OUTPUT", tr("Encounters"), "Point")
        yield parameters.sink("CLOSEST", tr("Closest encounters"), "Point", optional=True)
        yield from parameters.counts(COUNT=tr("Number of encounters"), UNCERTAIN=tr("Encounters that are uncertain"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.encounters import KINDS, encounters
        from inland_ecdis.portrayal import analysis_styles

        steps = job.steps(beyond_period=True, of_all_vessels=True)  # a chosen vessel's encounters are with anybody
        chosen = job.mmsis
        table = job.table("OUTPUT", "Point", _FIELDS, analysis_styles.encounters)
        ranking = job.table("CLOSEST", "Point", {"rank": "integer", **_FIELDS}, analysis_styles.closest)
        kinds = dict.fromkeys(KINDS, 0)
        closest: list[Encounter] = []
        uncertain = 0
        for found in encounters(steps, job.number("MAX_DISTANCE_M"), job.number("MIN_SPEED_KMH")):
            if not job.in_period(found.time) or (chosen and not chosen & {found.a.mmsi, found.b.mmsi}):
                continue
            table.add_point(found.place, _row(job, found))
            kinds[found.kind] += 1
            if found.is_uncertain:
                uncertain += 1
            else:
                closest = sorted([*closest, found], key=attrgetter("distance_m"))[: defaults.CLOSEST]
        for rank, found in enumerate(closest, 1):
            ranking.add_point(found.place, {"rank": rank, **_row(job, found)})
        job.inform(tr("Meetings: {meeting}. Overtakings: {overtaking}. Crossings: {crossing}.").format(**kinds))
        if uncertain:
            text = tr("Uncertain, because reports are over 60 s apart, and left out of the closest: {count}")
            job.inform(text.format(count=uncertain))
        return {"COUNT": table.count, "UNCERTAIN": uncertain, **job.report_on(steps)}


def _row(job: Job, found: Encounter) -> dict[str, object]:
    from inland_ecdis.archive.analyses.source import blue_sign_in_approach

    lon, lat = found.place
    row = {"kind": found.kind, "time": found.time, "lon": round(lon, 6), "lat": round(lat, 6)}
    row.update(side=found.side, gap_s=round(found.gap_s, 1), uncertain=found.is_uncertain)
    row.update(distance_m=round(found.distance_m, 1), rel_speed_kmh=round(found.rel_speed_kmh, 1))
    row["rel_heading_deg"], row["rel_heading_from"] = found.rel_heading
    for which, step in (("a", found.a), ("b", found.b)):
        vessel = job.under_way(step, found.time)
        vessel["blue_sign"] = blue_sign_in_approach(job.archive, step.mmsi, found.time, step.place_at(found.time))
        row.update({f"{name}_{which}": value for name, value in vessel.items()})
    signs = {row["blue_sign_a"], row["blue_sign_b"]}
    row["blue_sign"] = True if True in signs else None if None in signs else False
    return row
