"""Stays in areas."""

from __future__ import annotations

from typing import TYPE_CHECKING

from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_FIELDS = fields("area:string", VESSEL, "start:time end:time duration_s stopped_s moving_s unheard_s cut:string")


class Stays(Algorithm):
    """Lists the stays in the user's areas."""

    ID = "stays"
    TITLE = tr("Stays in an area")
    HELP = tr(
        "Lists when each vessel entered and left each area, and how long it lay still there.\n"
        "At a berth, stopped_s is the berth time. In a lock's approach it is the waiting time. With an area around "
        "the whole lock, duration_s is the passage time. The point is where the vessel lay longest.\n"
        "The field cut says start, end or both if the vessel was not seen to enter or to leave, because the data or "
        "its reports begin or end inside. Such a stay may have been longer: leave it out of averages."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.layer("AREAS", tr("Areas"), "Polygon")
        yield parameters.name_field("AREAS")
        yield parameters.number("MIN_STAY_S", tr("Shortest stay (s)"), 0, 0, 1e8)
        yield from parameters.selection()
        text = tr("Longest silence within a stay (s)")
        yield parameters.advanced(parameters.number("MAX_SILENCE_S", text, defaults.MAX_SILENCE_S, 0, 1e8))
        yield parameters.margin(tr("A vessel has left when it is outside by (m)"))
        yield parameters.sink("OUTPUT", tr("Stays"), "Point")
        yield from parameters.counts(COUNT=tr("Number of stays"), CUT=tr("Stays that are cut"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.stays import cut_in_words, stays
        from inland_ecdis.portrayal import analysis_styles
        from inland_ecdis.processing import shapes

        steps = job.steps()
        least_s = job.number("MIN_STAY_S")
        names, areas = shapes.figures(job, "AREAS")
        table = job.table("OUTPUT", "Point", _FIELDS, analysis_styles.stays)
        cut = 0
        for stay in stays(steps, areas, job.number("MAX_SILENCE_S")):
            whole_s = round(stay.left) - round(stay.entered)
            if whole_s >= least_s:
                stopped_s, unheard_s = round(stay.stopped_s), round(stay.unheard_s)
                row = job.vessel(stay.mmsi, stay.entered)
                row.update(area=names[stay.area], start=stay.entered, end=stay.left, duration_s=whole_s)
                row.update(stopped_s=stopped_s, unheard_s=unheard_s, moving_s=max(whole_s - stopped_s - unheard_s, 0))
                row["cut"] = cut_in_words(stay.entry_seen, stay.exit_seen)
                table.add_point(stay.place, row)
                cut += row["cut"] is not None
        job.inform(tr("Stays: {count}. Cut by the edge of the data: {cut}.").format(count=table.count, cut=cut))
        return {"COUNT": table.count, "CUT": cut, **job.report_on(steps)}
