"""The plot of passages by hour of the day, by day and by week."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from inland_ecdis.archive.analyses.rates import DAY, HOUR, WEEK, PassageRate, PassageRates
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.analysis_styles import BLUE, DIRECTIONS, INK, ORANGE
from inland_ecdis.portrayal.plots.plot_page import NOT_RECORDED, PlotPage, new_figure, plain

_COLOURS = (BLUE, ORANGE)
_WHOLE = 0.98  # the share that must be recorded; no log starts at midnight to the second
_PARTLY_RECORDED = {"facecolor": "#fdf3cf", "linewidth": 0, "zorder": 0}
_FEWEST_DAYS_FOR_WEEKS = 14
_DATE_MM, _FIGURE_MM = 26, 6  # the room that a label needs


def plot_passages(page: PlotPage, rates: PassageRates, lines: Sequence[tuple[str, tuple[str, str]]]) -> None:
    """Plots a column of panels for each line, which is its name and its two directions."""
    days = list(rates.by(DAY, 0))
    units = (HOUR, DAY, WEEK) if len(days) >= _FEWEST_DAYS_FOR_WEEKS else (HOUR, DAY)
    title = tr("Passages, {first} to {last}").format(first=days[0].day, last=days[-1].day)
    width_mm = (page.width_mm - 20) / len(lines)
    with new_figure(page, title, len(units), len(lines), share_x=False) as panels:
        for line, (name, directions) in enumerate(lines):
            column = panels[line :: len(lines)]
            _by_hour(column[0], list(rates.by(HOUR, line)), directions, width_mm)
            for axes, unit in zip(column[1:], units[1:]):
                _by_date(axes, list(rates.by(unit, line)), directions, width_mm)
            for axes, unit in zip(column, units):
                _describe(axes, unit, page, is_first=line == 0)
            column[0].set_title(plain(tr("Line: {name}").format(name=name)), loc="left", fontsize="medium", pad=16)
        for axes in panels[:: len(lines)]:
            axes.set_ylim(0, max(axes.get_ylim()[1], 0.1))


def _by_hour(axes: Axes, rates: Sequence[PassageRate], directions: tuple[str, str], width_mm: float) -> None:
    """Each pair of bars stands between the ticks of its hour's start and end."""
    for direction, colour, offset in zip(directions, _COLOURS, (0.3, 0.7)):
        heights = [rate.per_hour(direction) or 0 for rate in rates]
        axes.bar(np.arange(24) + offset, heights, 0.4, color=colour, label=DIRECTIONS[direction])
    holes = [rate.start + 0.5 for rate in rates if rate.passages() is None]
    partial = [rate.start + 0.5 for rate in rates if 0 < rate.covered_h < _WHOLE]
    _shade(axes, holes, partial)
    hours = range(0, 25, 2 if width_mm > 160 else 6)
    axes.set(xlim=(0, 24), xticks=hours, xticklabels=[f"{hour:02}:00" for hour in hours])


def _by_date(axes: Axes, rates: Sequence[PassageRate], directions: tuple[str, str], width_mm: float) -> None:
    """Stacks the directions. Where there is room, each bar has its total, and its coverage if that is partial."""
    places, totals = np.arange(len(rates)), np.zeros(len(rates))
    for direction, colour in zip(directions, _COLOURS):
        counts = [rate.passages(direction) or 0 for rate in rates]
        axes.bar(places, counts, min(0.8, 0.12 * len(rates)), totals, color=colour)
        totals = totals + counts
    partial = [place for place, rate in enumerate(rates) if rate.passages() is not None and (rate.share or 0) < _WHOLE]
    holes = [place for place, rate in enumerate(rates) if rate.passages() is None]
    _shade(axes, holes, partial)
    room_mm = width_mm / len(rates)
    for place, rate in enumerate(rates):
        if room_mm >= _FIGURE_MM and rate.passages() is not None:
            words = str(rate.passages())
            if place in partial and room_mm >= _DATE_MM:
                words = tr("{count} in {hours} h").format(count=words, hours=f"{rate.covered_h:.1f}")
            axes.annotate(words, (place, totals[place]), (0, 2), textcoords="offset points", ha="center", color=INK)
    ticks = places[:: int(np.ceil(_DATE_MM / room_mm))]
    axes.set(xlim=(-0.5, len(rates) - 0.5), xticks=ticks, xticklabels=[str(rates[tick].day) for tick in ticks])
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True, steps=(1, 2, 5, 10)))
    axes.update_datalim([(0, max(1.15 * totals.max(), 1))])
    axes.autoscale_view(scalex=False)


def _shade(axes: Axes, holes: Sequence[float], partial: Sequence[float]) -> None:
    for middles, look, words in (
        (holes, NOT_RECORDED, tr("Nothing recorded")),
        (partial, _PARTLY_RECORDED, tr("Recorded in part")),
    ):
        if middles:
            spans = [(middle - 0.5, 1) for middle in middles]
            axes.broken_barh(spans, (0, 1), transform=axes.get_xaxis_transform(), label=words, **look)


def _describe(axes: Axes, unit: str, page: PlotPage, *, is_first: bool) -> None:
    below, beside = {
        HOUR: (tr("Hour of the day ({zone})"), tr("Per hour recorded")),
        DAY: (tr("Day ({zone})"), tr("Passages")),
        WEEK: (tr("Week from Monday ({zone})"), tr("Passages")),
    }[unit]
    axes.set(xlabel=below.format(zone=page.zone), ylabel=beside if is_first else "")
    axes.grid(False, axis="x")
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=4, borderaxespad=0, borderpad=0.2, columnspacing=1)
