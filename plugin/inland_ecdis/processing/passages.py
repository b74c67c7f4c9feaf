"""Passages across lines, one by one and counted."""

from __future__ import annotations

from typing import TYPE_CHECKING

from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields
from inland_ecdis.processing.plots import plot_parameters

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_FIELDS = fields(
    "line:string direction:string towards:string time:time", VESSEL, "sog_kmh cog_deg blue_sign:boolean gap_s"
)


class Passages(Algorithm):
    """Lists and counts the passages across the user's lines."""

    ID = "passages"
    TITLE = tr("Passages across a line")
    HELP = tr(
        "Lists the vessels that cross each line, and counts them by hour, day and week, and by direction, type, load "
        "and blue cones.\n"
        "Draw the line from bank to bank. A vessel has passed once it has gone from clear of the line on one side to "
        "clear of it on the other, so one that lies on the line counts once or not at all. One that is heard on one "
        "side and only after a long gap on the other is not counted; the log says how many those are.\n"
        "The direction is upstream or downstream where the charts tell, and otherwise a point of the compass. The "
        "field towards is the side of the line, as it was drawn, that the vessel went to.\n"
        "Hours, days and weeks are those of the time zone that you give. Rates are per hour recorded, and a day on "
        "which nothing was recorded has no count. For a spreadsheet, save the tables as .xlsx or .ods."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.layer("LINES", tr("Lines to count at"), "LineString")
        yield parameters.name_field("LINES")
        yield from parameters.selection()
        yield parameters.margin(tr("A vessel is clear of the line beyond (m)"))
        yield parameters.library()
        yield parameters.sink("OUTPUT", tr("Passages"), "Point")
        yield parameters.sink("COUNTS", tr("Counts of passages"), "None", optional=True)
        yield parameters.sink("BY_HOUR", tr("Passages by hour of the day"), "None", optional=True)
        yield parameters.sink("BY_DAY", tr("Passages by day"), "None", optional=True)
        yield parameters.sink("BY_WEEK", tr("Passages by week"), "None", optional=True)
        yield from plot_parameters("PLOT", optional=True)
        yield from parameters.counts(
            COUNT=tr("Number of passages"),
            UNSEEN=tr("Crossings in a gap, not counted"),
            COVERED_H=tr("Hours recorded"),
            TYPE_UNKNOWN=tr("Passages of unknown type"),
            LOAD_UNKNOWN=tr("Passages of unknown load"),
            CONES_UNKNOWN=tr("Passages with unknown blue cones"),
        )

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.passages import Directions, passages
        from inland_ecdis.portrayal import analysis_styles
        from inland_ecdis.processing import shapes
        from inland_ecdis.processing.passage_counts import PassageCounts
        from inland_ecdis.traffic.surroundings import Surroundings

        shapes.refuse_trips(job, "LINES")
        steps = job.steps(beyond_period=True)
        names, lines = shapes.figures(job, "LINES")
        directions = Directions(lines, Surroundings(job.library()))
        table = job.table("OUTPUT", "Point", _FIELDS, analysis_styles.passages)
        counts = PassageCounts(job, names)
        unseen = 0
        for found in passages(steps, lines):
            if not job.in_period(found.time):
                continue
            if not found.seen:
                unseen += 1
                continue
            row = job.under_way(found.step, found.time)
            row.update(line=names[found.line], time=found.time, gap_s=round(found.step.seconds, 1))
            row.update(direction=directions.of(found), towards="right" if found.to_right else "left")
            table.add_point(found.step.place_at(found.time), row)
            counts.add(found.line, found.time, found.step.mmsi, row)
        sums = counts.write([directions.across(line) for line in range(len(lines))])
        if unseen:
            job.warn(tr("Crossings in a gap or a jump, which are not counted: {count}").format(count=unseen))
        return {"COUNT": table.count, "UNSEEN": unseen, **sums, **job.report_on(steps)}
