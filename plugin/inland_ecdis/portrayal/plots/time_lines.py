"""The plots of lines over time: the time-distance diagram, and water levels."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from datetime import datetime, timezone

from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.transforms import Bbox, offset_copy

from inland_ecdis.archive.analyses.series import Line, Run
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import Period
from inland_ecdis.base.units import DAY_S
from inland_ecdis.portrayal.analysis_styles import BLUE, GREY, INK, ORANGE, PURPLE
from inland_ecdis.portrayal.plots.plot_page import NOT_RECORDED, PlotPage, new_figure, plain

_MOST_NAMES = 60
_NAME_PLACES = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)  # shares of a line


def time_distance(
    page: PlotPage,
    runs: Sequence[Run],
    names: Mapping[int, str],
    waterway: str,
    kms: tuple[float, float],
    holes: Sequence[Period],
) -> None:
    looks = {1: (tr("With rising km"), BLUE), -1: (tr("With falling km"), ORANGE), 0: (tr("Lying still"), GREY)}
    title = tr("Traffic on {waterway}").format(waterway=waterway) if waterway else tr("Time-distance diagram")
    with new_figure(page, title, 1) as (axes,):
        width = 1.0 if len(names) <= _MOST_NAMES else 0.5
        for sense, (_, colour) in looks.items():
            lines = [_dated(run.line) for run in runs if run.sense == sense]
            axes.add_collection(LineCollection(lines, colors=colour, linewidths=width, capstyle="round"))
        axes.autoscale_view()
        axes.set_ylim(*(km if math.isfinite(km) else None for km in kms))
        axes.set_ylabel(tr("Kilometre"))
        _time_axis(page, axes, [run.line for run in runs])
        for hole in holes:
            (start, _), (end, _) = _dated([(time, 0) for time in hole])
            axes.axvspan(start, end, **NOT_RECORDED)
        keys = [look for sense, look in looks.items() if any(run.sense == sense for run in runs)]
        _legend(axes, keys, [Patch(**NOT_RECORDED, label=tr("Nothing recorded"))] if holes else [])
        if len(names) <= _MOST_NAMES:
            _name_runs(axes, runs, names)


def levels(page: PlotPage, gauges: Sequence[tuple[str, Mapping[int | None, Sequence[Line]]]]) -> None:
    """Plots each gauge in a panel. A gauge is its name, and its lines by the code of their reference level."""
    title = tr("Water level: {gauge}").format(gauge=gauges[0][0]) if len(gauges) == 1 else tr("Water levels")
    with new_figure(page, title, len(gauges)) as panels:
        for axes, (name, by_reference) in zip(panels, gauges):
            keys = []
            for (code, lines), colour in zip(by_reference.items(), (BLUE, ORANGE, PURPLE) * 3):
                axes.add_collection(LineCollection(list(map(_dated, lines)), colors=colour, linewidths=1.2))
                ends = _dated([point for line in lines for point in (line[0], line[-1])])
                axes.plot(*zip(*ends), ".", color=colour, markersize=4)  # a lone reading has no line
                words = tr("No reference code") if code is None else tr("Reference code {code}").format(code=code)
                keys.append((words, colour))
            axes.set_ylabel(tr("Reported level (m)"))
            if len(gauges) > 1 or page.title:
                axes.set_title(plain(name), loc="left", fontsize="medium")
            if not keys:
                axes.set_yticks([])
                axes.text(0.5, 0.5, tr("The gauge reported no level"), ha="center", transform=axes.transAxes)
            elif list(by_reference) != [None]:
                _legend(axes, keys)
        _time_axis(page, panels[-1], [line for _, own in gauges for lines in own.values() for line in lines])


def _dated(line: Line) -> Line:
    """The same line with its times in matplotlib's days."""
    epoch = float(dates.date2num(datetime.fromtimestamp(0, timezone.utc)))
    return [(epoch + time / DAY_S, value) for time, value in line]


def _time_axis(page: PlotPage, axes: Axes, lines: Sequence[Line]) -> None:
    start = min((line[0][0] for line in lines), default=None) if page.start is None else page.start
    end = max((line[-1][0] for line in lines), default=None) if page.end is None else page.end
    if start is None or end is None:
        axes.set_xticks([])
        return
    if end - start < 60:
        start, end = start - 30, end + 30
    first, last = (datetime.fromtimestamp(time, page.zone) for time in (start, end))
    axes.set_xlim(dates.date2num(first), dates.date2num(last))
    ticks = dates.AutoDateLocator(tz=page.zone, minticks=4, maxticks=max(round(page.width_mm / 20), 7))
    axes.xaxis.set_major_locator(ticks)
    forms = ["%Y", "%Y-%m", "%m-%d", "%H:%M", "%H:%M", "%H:%M:%S"]  # figures read alike in every language
    new_unit = ["", "%Y-%m", "%m-%d", "%m-%d", "%H:%M", "%H:%M"]
    axes.xaxis.set_major_formatter(dates.ConciseDateFormatter(ticks, page.zone, forms, None, new_unit, False))
    span = {"start": f"{first:%Y-%m-%d %H:%M}", "end": f"{last:%Y-%m-%d %H:%M}", "zone": page.zone}
    axes.set_xlabel(tr("{start} to {end} ({zone})").format(**span))


def _legend(axes: Axes, keys: Sequence[tuple[str, str]], areas: Sequence[Patch] = ()) -> None:
    handles = [*(Line2D([], [], color=colour, label=words) for words, colour in keys), *areas]
    axes.legend(handles=handles, loc="lower right", bbox_to_anchor=(1, 1), ncol=len(handles), borderaxespad=0)


def _name_runs(axes: Axes, runs: Sequence[Run], names: Mapping[int, str]) -> None:
    """Writes each vessel's name along its longest line, where no other name is. A line under way goes first."""
    canvas = axes.figure.canvas
    canvas.draw()  # the layout settles the slope of the lines
    shortest_first = sorted(runs, key=lambda run: (abs(run.sense), run.line[-1][0] - run.line[0][0]))
    longest = {run.mmsi: run for run in shortest_first}
    taken: list[Bbox] = []
    for mmsi, run in longest.items():
        line = _dated(run.line)
        points = axes.transData.transform(line)
        for share in _NAME_PLACES:
            at = int(share * len(line))
            reach = max(len(line) // 10, 1)
            run_x, rise = points[min(at + reach, len(line) - 1)] - points[max(at - reach, 0)]
            slope = math.atan2(rise, run_x)
            beside = offset_copy(axes.transData, axes.figure, -math.sin(slope), math.cos(slope), "points")
            label = axes.text(*line[at], plain(names[mmsi]), fontsize=6.5, color=INK, ha="center", va="bottom")
            label.set(transform=beside, rotation=math.degrees(slope), rotation_mode="anchor", in_layout=False)
            label.set_bbox({"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0})
            box = label.get_window_extent(canvas.get_renderer())
            if not box.count_overlaps(taken) and all(axes.bbox.contains(*corner) for corner in box.corners()):
                taken.append(box)
                break
            label.remove()
