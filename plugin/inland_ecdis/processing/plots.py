"""The plots."""

from __future__ import annotations

from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputHtml, QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm

if TYPE_CHECKING:
    from inland_ecdis.portrayal.plots.plot_page import PlotPage
    from inland_ecdis.processing.job import Job


class TimeDistancePlot(Algorithm):
    """Plots river km against time."""

    ID = "time_distance_plot"
    GROUP = "plots"
    TITLE = tr("Time-distance diagram")
    HELP = tr(
        "Plots each vessel's river km against time, as PNG, SVG or PDF.\n"
        "A steep line is a fast vessel and a level one lies still. Where two lines cross, vessels met or overtook. "
        "A line is broken where the vessel was not heard. A few hours read best; then the lines have names.\n"
        "Name a charted waterway to use its kilometres, or give one line as the axis, along which they are measured. "
        "The times on the plot are in the time zone that you give."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield from parameters.stretch()
        yield from parameters.selection()
        yield from plot_parameters()
        yield from parameters.counts(COUNT=tr("Number of vessels"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.series import runs
        from inland_ecdis.portrayal.plots import time_lines
        from inland_ecdis.processing import shapes

        sheet = plot_page(job)
        steps = job.steps()
        stretch, kms = shapes.stretch(job), shapes.km_range(job)
        found = runs(steps, stretch, *kms)
        results = job.report_on(steps)
        if not found:
            raise InputError(tr("No vessel was on that stretch in that period, so there is nothing to plot."))
        last_heard = {run.mmsi: run.line[-1][0] for run in found}
        names = {mmsi: str(job.vessel(mmsi, time)["name"] or f"{mmsi:09}") for mmsi, time in last_heard.items()}
        time_lines.time_distance(sheet, found, names, stretch.name, kms, job.holes)
        return {"OUTPUT": str(sheet.path), "VIEW": str(sheet.path), "COUNT": len(names), **results}


class GaugePlot(Algorithm):
    """Plots water levels against time."""

    ID = "gauge_plot"
    GROUP = "plots"
    TITLE = tr("Water level at a gauge")
    HELP = tr(
        "Plots the level that a gauge reported over time, as PNG, SVG or PDF.\n"
        "Give the gauge by its country and number, such as AT 9, or up to four with commas between. If the archive "
        "has no more than four, you need give none. The gauge's name comes from the charts.\n"
        "A weather station's level is plotted too. Give its MMSI or, if several share that, its name in the traffic "
        "panel, such as 002320061 51.507N 0.079W.\n"
        "The line is broken where no level came for longer than the longest gap, and where the gauge reported that "
        "it had none. The times on the plot are in the time zone that you give."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.words("GAUGES", tr("Gauges, such as AT 9"))
        yield from parameters.period()
        text = tr("Longest gap to bridge (s)")
        yield parameters.advanced(parameters.number("MAX_GAP_S", text, defaults.GAUGE_GAP_S, 1, 1e7))
        yield parameters.library()
        yield from plot_parameters()
        yield QgsProcessingOutputNumber("COUNT", tr("Number of readings"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.levels import Reading, chosen_gauges, level_lines
        from inland_ecdis.portrayal.plots import time_lines
        from inland_ecdis.traffic.shore.fairway import Gauge
        from inland_ecdis.traffic.shore.titles import gauge_title
        from inland_ecdis.traffic.shore.weather_stations import StationPlace
        from inland_ecdis.traffic.wording import weather

        sheet = plot_page(job)
        surroundings = job.surroundings()
        heard = chain[Reading](job.archive.gauge_readings(*job.period), job.archive.station_levels(*job.period))
        gauges = chosen_gauges(heard, job.text("GAUGES"), lambda: job.progress(0.5))
        panels = []
        for source, readings in gauges.items():
            if isinstance(source, StationPlace):
                title = tr("{station}, above its own datum").format(station=weather.title(source))
            else:
                title = gauge_title(surroundings.placed_gauge(Gauge(*source, None, None, None, "")))
            panels.append((title, level_lines(readings, job.number("MAX_GAP_S"))))
        time_lines.levels(sheet, panels)
        count = sum(reading.level_m is not None for readings in gauges.values() for reading in readings)
        return {"OUTPUT": str(sheet.path), "VIEW": str(sheet.path), "COUNT": count}


def plot_parameters(name: str = "OUTPUT", *, optional: bool = False) -> parameters.Declarations:
    yield parameters.words("TITLE", tr("Title"))
    yield parameters.advanced(parameters.number("WIDTH_MM", tr("Width (mm)"), 250, 100, 600))
    yield parameters.advanced(parameters.number("HEIGHT_MM", tr("Height (mm)"), 150, 70, 600))
    formats = "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)"
    yield QgsProcessingParameterFileDestination(name, tr("Plot"), formats, optional=optional)
    yield QgsProcessingOutputHtml("VIEW", tr("Plot"))  # only this kind gets a link in the results viewer


def plot_page(job: Job, name: str = "OUTPUT") -> PlotPage:
    from inland_ecdis.portrayal.plots.plot_page import FORMATS, PlotPage

    path = Path(job.read("FileOutput", name))
    if path.suffix.lower() not in FORMATS:
        raise InputError(tr("{path}: the name must end in .png, .svg or .pdf").format(path=path))
    return PlotPage(path, job.text("TITLE"), job.number("WIDTH_MM"), job.number("HEIGHT_MM"), job.zone, *job.period)
