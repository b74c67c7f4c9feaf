"""`inland-ecdis render`, when it makes a page."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import capital
from inland_ecdis.base.times import zone_named
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.cli.output import Progress
from inland_ecdis.portrayal.layout import course
from inland_ecdis.portrayal.layout.export import export
from inland_ecdis.portrayal.layout.page.compose import compose
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.paper import DEFAULT_DPI, DEFAULT_PAPER
from inland_ecdis.portrayal.layout.seen import bounds_of, reach_in
from inland_ecdis.portrayal.layout.sheets import ATLAS_SCALE, OneSheet, SheetStrip, around
from inland_ecdis.portrayal.subject import CHART, TRAFFIC, Subject
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH, SCREEN_DPI, Viewport


def run(arguments: Namespace, subject: Subject, plain_view: Callable[[], Viewport]) -> tuple[list[Path], Viewport]:
    """Returns the files written, and a sheet's view. `plain_view` gives that of a picture without a page."""
    zone = zone_named(arguments.local_zone or arguments.tz)
    imprint = Imprint(arguments.title or "", arguments.author or "", arguments.logo, zone)
    project = QgsProject()
    try:
        layers = [project.addMapLayer(_open_layer(path)) for path in arguments.layer or ()]
        subject = replace(subject, stack=[TRAFFIC, *layers, CHART])
        ground = _strip(arguments, subject) if arguments.atlas else _sheet(arguments, subject, layers, plain_view)
        layout = compose(project, subject, ground, arguments.paper or DEFAULT_PAPER, imprint)
        project.layoutManager().addLayout(layout)
        with Progress() as progress:
            output, dpi = arguments.output, arguments.dpi or DEFAULT_DPI
            written = export(layout, subject, output, dpi, lambda fraction: progress(fraction, output.name))
        item = layout.referenceMap()
        pixels = item.rect().size() * (SCREEN_DPI / MM_PER_INCH)
        return written, Viewport.of(item.mapSettings(item.extent(), pixels, SCREEN_DPI, False))
    finally:
        project.clear()


def _open_layer(path: Path) -> QgsVectorLayer:
    """The layer in a file, with the style that is saved with it. The legend calls it by the file's name."""
    layer = QgsVectorLayer(str(path), capital(path.stem.replace("_", " "))) if path.is_file() else None
    if layer is None or not (layer.isValid() and layer.isSpatial()):
        raise InputError(f"--layer {path}: not a file of points, lines or areas")
    if layer.featureCount() and not bounds_of(layer):
        raise InputError(f"--layer {path}: it does not lie on the earth; check its CRS")
    return layer


def _sheet(
    arguments: Namespace, subject: Subject, layers: Sequence[QgsVectorLayer], plain_view: Callable[[], Viewport]
) -> OneSheet:
    is_placed = arguments.center or (subject.snapshot and subject.snapshot.own)
    corners = [corner for bounds in map(bounds_of, layers) if bounds for corner in (bounds[:2], bounds[2:])]
    view = around(corners) if corners and not is_placed else plain_view()
    is_fitted = not (is_placed or arguments.range)
    up_deg = arguments.up or 0.0
    if not is_fitted:  # a square, so that the range reaches the page's nearer edge, whichever that is
        view = Viewport.around(view.lon, view.lat, arguments.range or view.range_m, 1, 1, up_deg)
    if (is_fitted or arguments.turned) and (reach := reach_in(view._replace(up_deg=0), subject)):
        view = around(reach, None if arguments.turned else up_deg)
    return OneSheet(view, arguments.scale, bool(arguments.turned))


def _strip(arguments: Namespace, subject: Subject) -> SheetStrip:
    waterways = Waterways.from_library(subject.library) if subject.library else Waterways()
    if isinstance(arguments.atlas, Path):
        courses = course.along_file(arguments.atlas, waterways)
    else:
        courses = course.along_waterway(waterways, arguments.waterway, *arguments.atlas)
    return SheetStrip(courses, arguments.scale or ATLAS_SCALE)
