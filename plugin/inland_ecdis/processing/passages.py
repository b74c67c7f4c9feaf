"""Passages across lines, one by one and counted."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_WAY = "line:string direction:string towards:string"
_FIELDS = fields(_WAY, "time:time", VESSEL, "sog_kmh cog_deg blue_sign:boolean gap_s")
_GROUP = fields(_WAY, "type:string loaded:boolean blue_cones:integer b_flag:boolean")


class Passages(Algorithm):
    """Lists and counts the passages across the user's lines."""

    ID = "passages"
    TITLE = tr("Passages across a line")
    HELP = tr(
        "Lists the vessels that cross each line, and counts them by direction, type, load and blue cones.\n"
        "Draw the line from bank to bank. A vessel has passed once it has gone from clear of the line on one side to "
        "clear of it on the other, so one that lies on the line counts once or not at all. One that is heard on one "
        "side and only after a long gap on the other is not counted; the log says how many those are.\n"
        "The direction is upstream or downstream where the charts tell, and otherwise a point of the compass. The "
        "field towards is the side of the line, as it was drawn, that the vessel went to."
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
        yield from parameters.counts(COUNT=tr("Number of passages"), UNSEEN=tr("Crossings in a gap, not counted"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.passages import Directions, passages
        from inland_ecdis.portrayal import analysis_styles
        from inland_ecdis.processing import shapes
        from inland_ecdis.traffic.surroundings import Surroundings

        steps = job.steps(beyond_period=True)
        names, lines = shapes.figures(job, "LINES")
        directions = Directions(lines, Surroundings(job.library()))
        table = job.table("OUTPUT", "Point", _FIELDS, analysis_styles.passages)
        totals = job.table("COUNTS", "None", {**_GROUP, "count": "integer"})
        counts: Counter[tuple[object, ...]] = Counter()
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
            counts[tuple(row[name] for name in _GROUP)] += 1
        for group in sorted(counts, key=lambda group: [(value is None, value) for value in group]):
            totals.add(None, {**dict(zip(_GROUP, group)), "count": counts[group]})
        job.inform(tr("Passages: {count}").format(count=table.count))
        if unseen:
            job.warn(tr("Crossings in a gap or a jump, which are not counted: {count}").format(count=unseen))
        return {"COUNT": table.count, "UNSEEN": unseen, **job.report_on(steps)}
