"""Writes a layout to files, in the format of the name's extension."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from html import unescape
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsFeedback, QgsLayoutExporter, QgsLayoutItemMap, QgsPrintLayout
from qgis.PyQt.QtCore import QSizeF

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal import picture_files, render
from inland_ecdis.portrayal.picture_files import GEOTIFFS, drafts_for
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH

Progress = Callable[[float], None]
_SVG_GROUP = re.compile(r'<g (?=[^>]*inkscape:label="([^"]*)")')
_SVG_GRADIENT = re.compile(r'(id="|url\(#)gradient')


def export(
    layout: QgsPrintLayout, subject: Subject, path: Path, dpi: float, progress: Progress = lambda _: None
) -> list[Path]:
    """Returns the files written. A PDF holds all pages; otherwise each sheet and each further page is a file.

    `progress` is called before each sheet of an atlas. If it raises, no file is left.
    """
    suffix = path.suffix.lower()
    with drafts_for(path) as (draft, written):
        if suffix == ".pdf":
            _pdf(layout, draft, dpi, path, progress)
        else:
            for sheet_draft in _sheets(layout, draft, progress):
                if suffix in GEOTIFFS:
                    _geotiff(layout, subject, sheet_draft, dpi)
                elif suffix == ".svg":
                    _svg(layout, sheet_draft, dpi, path)
                else:
                    _image(layout, sheet_draft, dpi, path)
    return written


def _sheets(layout: QgsPrintLayout, path: Path, progress: Progress) -> Iterator[Path]:
    """Turns the layout to each sheet of its atlas, and gives the name of that sheet's file."""
    atlas = layout.atlas()
    if not atlas.enabled():
        yield path
        return
    atlas.beginRender()
    try:
        for number in range(atlas.count()):
            progress(number / atlas.count())
            atlas.seekTo(number)
            yield path.with_name(f"{path.stem}-{number + 1:0{len(str(atlas.count()))}}{path.suffix}")
    finally:
        atlas.endRender()


def _set_vector_output(
    settings: QgsLayoutExporter.PdfExportSettings | QgsLayoutExporter.SvgExportSettings, dpi: float
) -> None:
    settings.dpi = dpi
    settings.forceVectorOutput = True
    settings.exportMetadata = False  # it would name the user of this computer as the author
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText


def _pdf(layout: QgsPrintLayout, draft: Path, dpi: float, path: Path, progress: Progress) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    _set_vector_output(settings, dpi)
    settings.appendGeoreference = False
    feedback, raised = QgsFeedback(), []

    def report(percent: float) -> None:
        try:
            progress(percent / 100)
        except BaseException as error:  # it cannot pass through QGIS
            raised.append(error)
            feedback.cancel()

    if layout.atlas().enabled():
        feedback.progressChanged.connect(report)
        result, _ = QgsLayoutExporter.exportToPdf(layout.atlas(), str(draft), settings, feedback)
    else:
        result = QgsLayoutExporter(layout).exportToPdf(str(draft), settings)
    if raised:
        raise raised[0]
    _check(result, path, whole=_ends_with(draft, b"%%EOF"))


def _image(layout: QgsPrintLayout, draft: Path, dpi: float, path: Path) -> None:
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi, settings.exportMetadata = dpi, False
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries to georeference a PNG, and GDAL would complain
    try:
        _check(QgsLayoutExporter(layout).exportToImage(str(draft), settings), path)
    finally:
        gdal.PopErrorHandler()


def _svg(layout: QgsPrintLayout, draft: Path, dpi: float, path: Path) -> None:
    settings = QgsLayoutExporter.SvgExportSettings()
    _set_vector_output(settings, dpi)
    settings.exportAsLayers = True
    result = QgsLayoutExporter(layout).exportToSvg(str(draft), settings)
    _check(result, path, whole=all(_ends_with(file, b"</svg>") for file in draft.parent.iterdir()))
    draft.write_text(_mended_svg(draft.read_text(encoding="utf-8"), layout), encoding="utf-8")


def _mended_svg(svg: str, layout: QgsPrintLayout) -> str:
    """Clips each map's layers to its frame, which Qt leaves out, and gives each group's gradients their own names."""
    head, *parts = svg.split("<defs")
    size = re.search(r'viewBox="0 0 ([\d.]+) ', head)
    if size is None:
        return svg
    per_mm = float(size[1]) / layout.pageCollection().page(0).pageSize().width()
    frame_by_layer: dict[str, str] = {}
    for item in (item for item in layout.items() if isinstance(item, QgsLayoutItemMap)):
        x, y, width, height = (mm * per_mm for mm in item.mapRectToScene(item.rect()).getRect())
        frame = f'<rect x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}"/>'
        head += f'<clipPath id="{item.id()}-frame">{frame}</clipPath>\n'
        frame_by_layer |= {f"{item.displayName()}: {layer.name()}": f"{item.id()}-frame" for layer in item.layers()}

    def clipped(match: re.Match[str]) -> str:
        name = unescape(match[1])  # a layer's labels and their leaders have a word in brackets after its name
        frame = frame_by_layer.get(name) or frame_by_layer.get(name.rpartition(" (")[0])
        return f'<g clip-path="url(#{frame})" ' if frame else match[0]

    parts = [_SVG_GRADIENT.sub(rf"\1group{n}-gradient", _SVG_GROUP.sub(clipped, part)) for n, part in enumerate(parts)]
    return "<defs".join([head, *parts])


def _ends_with(path: Path, end: bytes) -> bool:
    """Whether a file is whole. Qt does not notice a full disk."""
    return path.is_file() and path.read_bytes().rstrip().endswith(end)


def _geotiff(layout: QgsPrintLayout, subject: Subject, draft: Path, dpi: float) -> None:
    """Writes only the map: in a GIS the legend would lie on the neighbouring ground."""
    item = layout.referenceMap()
    size = QSizeF(*(round(mm * dpi / MM_PER_INCH) for mm in (item.rect().width(), item.rect().height())))
    settings = item.mapSettings(item.extent(), size, dpi, True)
    settings.setBackgroundColor(item.backgroundColor())
    image, _ = render.draw(settings)
    render.paint_margins(image, settings, subject)
    picture_files.save(image, settings, draft)


def _check(result: QgsLayoutExporter.ExportResult, path: Path, *, whole: bool = True) -> None:
    if result == QgsLayoutExporter.ExportResult.MemoryError:
        raise InputError(tr("{path}: not enough memory for so many pixels. Choose a lower dpi").format(path=path))
    if result != QgsLayoutExporter.ExportResult.Success or not whole:
        raise InputError(tr("{path}: could not be written. The disk may be full").format(path=path))
