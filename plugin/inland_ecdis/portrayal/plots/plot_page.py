"""The page of a plot: its size, its look and its file."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import tzinfo
from pathlib import Path
from typing import NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from inland_ecdis.portrayal.analysis_styles import GREY
from inland_ecdis.portrayal.picture_files import drafts_for
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH

FORMATS = (".png", ".svg", ".pdf")
NOT_RECORDED = {"facecolor": "#eceef0", "edgecolor": "#b9c0c5", "hatch": "////", "linewidth": 0, "zorder": 0}
_DPI = 200
_LOOK = {
    "font.size": 9,
    "text.usetex": False,
    "svg.fonttype": "none",  # text stays text, to be searched and edited
    "pdf.fonttype": 42,
    "axes.edgecolor": GREY,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#dfe3e6",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
}
_ONE_AT_A_TIME = threading.Lock()  # matplotlib's settings and fonts are the whole process's


class PlotPage(NamedTuple):
    """The file that a plot goes to, its size, and the period that it shows. An open end follows the data."""

    path: Path
    title: str
    width_mm: float
    height_mm: float
    zone: tzinfo
    start: float | None
    end: float | None


@contextmanager
def new_figure(
    page: PlotPage, default_title: str, rows: int, columns: int = 1, *, share_x: bool = True
) -> Iterator[Sequence[Axes]]:
    """Gives the panels of a new figure to draw in, row by row, and saves the figure afterwards."""
    with _ONE_AT_A_TIME, matplotlib.rc_context(_LOOK):
        figure = Figure((page.width_mm / MM_PER_INCH, page.height_mm / MM_PER_INCH), _DPI, constrained_layout=True)
        FigureCanvasAgg(figure)
        figure.suptitle(plain(page.title or default_title), x=0.01, ha="left", fontsize=12, fontweight="bold")
        yield figure.subplots(rows, columns, sharex=share_x, sharey="row", squeeze=False).flatten()
        figure.align_ylabels()
        with drafts_for(page.path) as (draft, _):
            figure.savefig(draft, dpi=_DPI)


def plain(text: str) -> str:
    """Escapes dollar signs, between which matplotlib would read a formula."""
    return text.replace("$", r"\$")
