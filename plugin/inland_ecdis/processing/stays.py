"""Stays in areas."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_FIELDS = fields("area:string", VESSEL, "start:time end:time duration_s stopped_s moving_s unheard_s cut:string")
_WAIT_FIELDS = fields(
    "area:string count:integer whole:integer cut:integer waited:integer wait_median_s wait_p90_s "
    "duration_median_s duration_p90_s with_gap:integer wait_median_max_s wait_p90_max_s longest_cut_wait_s"
)
_MOST_LOGGED_AREAS = 10
_FEW_STAYS = 10


class Stays(Algorithm):
    """Lists the stays in the user's areas."""

    ID = "stays"
    TITLE = tr("Stays in an area")
    HELP = tr(
        "Lists when each vessel entered and left each area, and how long it lay still there.\n"
        "At a berth, stopped_s is the berth time. In a lock's approach it is the waiting time. With an area around "
        "the whole lock, duration_s is the passage time. The point is where the vessel lay longest.\n"
        "The field cut says start, end or both if the vessel was not seen to enter or to leave, because the data or "
        "its reports begin or end inside. Such a stay may have been longer: leave it out of averages.\n"
        "The table of waits has each area's median and 90th percentile, from the stays that were seen in full. For "
        "a lock, draw one area over each approach."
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
        yield parameters.sink("WAITS", tr("Waits by area"), "None", optional=True)
        yield from parameters.counts(COUNT=tr("Number of stays"), CUT=tr("Stays that are cut"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.stays import cut_in_words, stays
        from inland_ecdis.archive.analyses.waits import Waits
        from inland_ecdis.portrayal import analysis_styles
        from inland_ecdis.processing import shapes

        steps = job.steps()
        least_s = job.number("MIN_STAY_S")
        names, areas = shapes.figures(job, "AREAS")
        table = job.table("OUTPUT", "Point", _FIELDS, analysis_styles.stays)
        summary = job.table("WAITS", "None", _WAIT_FIELDS)
        waits = [Waits() for _ in areas]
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
                waits[stay.area].add(whole_s, stopped_s, unheard_s, is_cut=row["cut"] is not None)
                cut += row["cut"] is not None
        job.inform(tr("Stays: {count}. Cut by the edge of the data: {cut}.").format(count=table.count, cut=cut))
        for name, of_area in zip(names, waits):
            figures = of_area.figures()
            summary.add(None, {"area": name, **figures})
            if len(areas) <= _MOST_LOGGED_AREAS:
                _log_waits(job, name, figures)
        return {"COUNT": table.count, "CUT": cut, **job.report_on(steps)}


def _log_waits(job: Job, area: str, figures: Mapping[str, int | None]) -> None:
    median_s, p90_s = figures["wait_median_s"], figures["wait_p90_s"]
    if median_s is None or p90_s is None:
        job.inform(tr("{area}: no stay was seen in full, so the wait is unknown.").format(area=area))
        return
    text = tr("{area}: median wait {median}, 90th percentile {p90}. Stays seen in full: {whole}. Cut: {cut}.")
    job.inform(text.format(area=area, median=duration(median_s), p90=duration(p90_s), **figures))
    if (figures["whole"] or 0) < _FEW_STAYS:
        job.warn(tr("{area}: these are too few stays for a reliable 90th percentile.").format(area=area))
    if max(figures["longest_cut_wait_s"] or 0, figures["wait_p90_max_s"] or 0) > p90_s:
        job.warn(tr("{area}: the true waits may be longer, since long stays were cut or have gaps.").format(area=area))
