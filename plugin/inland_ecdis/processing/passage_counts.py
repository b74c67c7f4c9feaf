"""The tables and the plot that sum up passages."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from inland_ecdis.ais.codes import says_type
from inland_ecdis.archive.analyses.rates import DAY, HOUR, WEEK, PassageRate, PassageRates
from inland_ecdis.base import vendored
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import nothing_recorded
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.processing.fields import fields
from inland_ecdis.processing.job import Job
from inland_ecdis.processing.plots import plot_page

_GROUP = fields(
    "line:string direction:string towards:string type:string loaded:boolean blue_cones:integer b_flag:boolean"
)
_TRAITS = ("type_unknown", "loaded", "load_unknown", "with_cones", "cones_unknown")
_SLOT_FIELDS = {
    HOUR: "hour:integer",
    DAY: "date:string weekday:string covered_pct",
    WEEK: "week:string date:string covered_pct",
}
_RATE_FIELDS = (
    "covered_h count:integer per_hour direction_a:string count_a:integer per_hour_a "
    "direction_b:string count_b:integer per_hour_b vessels:integer"
)
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_MOST_PLOTTED_LINES = 3
_MOST_NAMED_HOLES = 5


class PassageCounts:
    """Takes the rows of the passages, and writes every output of the algorithm that is about many of them."""

    def __init__(self, job: Job, names: Sequence[str]) -> None:
        self._job, self._names = job, names
        self._totals = job.table("COUNTS", "None", {**_GROUP, **fields("count:integer unknown:string")})
        traits = dict.fromkeys(_TRAITS, "integer")
        self._tables = {
            unit: job.table(
                f"BY_{unit.upper()}", "None", {**fields("line:string", slot, _RATE_FIELDS), **traits, "zone": "string"}
            )
            for unit, slot in _SLOT_FIELDS.items()
        }
        self._rates = PassageRates(job.span, job.covered, job.zone)
        self._groups: Counter[tuple[object, ...]] = Counter()
        self._traits: Counter[str] = Counter()

    def add(self, line: int, time: float, mmsi: int, row: Mapping[str, object]) -> None:
        traits = _traits_of(row)
        self._groups[tuple(row[name] for name in _GROUP)] += 1
        self._traits.update(traits)
        self._rates.add(line, time, str(row["direction"]), mmsi, traits)

    def write(self, directions: Sequence[tuple[str, str]]) -> dict[str, object]:
        """Takes the two directions across each line, and returns the outputs that are no table."""
        for group in sorted(self._groups, key=lambda group: [(value is None, value) for value in group]):
            row = dict(zip(_GROUP, group))
            unknown = [trait.removesuffix("_unknown") for trait in _traits_of(row) if trait.endswith("_unknown")]
            self._totals.add(None, {**row, "count": self._groups[group], "unknown": ", ".join(unknown) or None})
        for unit, table in self._tables.items():
            for line, name in enumerate(self._names if table.destination else ()):
                for rate in self._rates.by(unit, line):
                    row = {**_slot_values(unit, rate), **_rate_values(rate, directions[line])}
                    table.add(None, {"line": name, "zone": str(self._job.zone), **row})
        return {**self._report(), **self._plot(directions)}

    def _report(self) -> dict[str, object]:
        job = self._job
        hours = round(sum(end - start for start, end in job.covered) / HOUR_S, 2)
        unknown = {name: self._traits[f"{name}_unknown"] for name in ("type", "load", "cones")}
        text = tr(
            "Passages: {count}, in {hours} h recorded. "
            "Of these, the type is unknown for {type}, the load for {load}, and the blue cones for {cones}."
        )
        job.inform(text.format(count=sum(self._groups.values()), hours=f"{hours:.1f}", **unknown))
        job.inform(tr("Hours, days and weeks are those of the time zone {zone}.").format(zone=job.zone))
        if holes := job.holes:
            longest = sorted(holes, key=lambda hole: hole.start - hole.end)[:_MOST_NAMED_HOLES]
            text = tr("Holes in the recording: {count}. Rates are per hour recorded, and counts may be too low.")
            job.warn(text.format(count=len(holes)), *map(nothing_recorded, sorted(longest)))
        return {"COVERED_H": hours, **{f"{name.upper()}_UNKNOWN": count for name, count in unknown.items()}}

    def _plot(self, directions: Sequence[tuple[str, str]]) -> dict[str, object]:
        if not (self._job.given("PLOT") and self._job.span.start < self._job.span.end):
            return {}
        try:
            from inland_ecdis.portrayal.plots.passage_bars import plot_passages
        except ImportError as error:  # the tables are worth having without it
            self._job.warn(vendored.advice(error))
            return {}
        if len(self._names) > _MOST_PLOTTED_LINES:
            text = tr("The plot shows only the first {count} lines. Select the lines that you want in it.")
            self._job.warn(text.format(count=_MOST_PLOTTED_LINES))
        page = plot_page(self._job, "PLOT")
        plot_passages(page, self._rates, list(zip(self._names, directions))[:_MOST_PLOTTED_LINES])
        return {"PLOT": str(page.path), "VIEW": str(page.path)}


def _traits_of(row: Mapping[str, object]) -> list[str]:
    """A vessel that reports the B flag has said what it carries, though it has no number of cones."""
    holds = (
        not says_type(row["type"]),
        row["loaded"],
        row["loaded"] is None,
        row["blue_cones"],
        row["blue_cones"] is None and not row["b_flag"],
    )
    return [trait for trait, is_so in zip(_TRAITS, holds) if is_so]


def _slot_values(unit: str, rate: PassageRate) -> dict[str, object]:
    if unit == HOUR:
        return {"hour": rate.start}
    year, week, weekday = rate.day.isocalendar()
    return {
        "date": rate.day.isoformat(),
        "weekday": _WEEKDAYS[weekday - 1],
        "week": f"{year}-W{week:02}",
        "covered_pct": round(100 * (rate.share or 0), 1),
    }


def _rate_values(rate: PassageRate, directions: tuple[str, str]) -> dict[str, object]:
    row: dict[str, object] = {trait: rate.known(rate.tally.traits[trait]) for trait in _TRAITS}
    row.update(covered_h=round(rate.covered_h, 3), vessels=rate.known(len(rate.tally.mmsis)))
    for suffix, direction in (("", None), *zip(("_a", "_b"), directions)):
        per_hour = rate.per_hour(direction)
        row[f"direction{suffix}"], row[f"count{suffix}"] = direction, rate.passages(direction)
        row[f"per_hour{suffix}"] = None if per_hour is None else round(per_hour, 3)
    return row
