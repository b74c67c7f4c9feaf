"""The items of a print layout."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPointXY,
    QgsPrintLayout,
    QgsProperty,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImageReader
from qgis.PyQt.QtSvg import QSvgRenderer

from inland_ecdis.base.bundled import RESOURCES
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import metres_per_degree
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.display import PAPER, Display
from inland_ecdis.portrayal.layout.paper import Box
from inland_ecdis.portrayal.layout.paper_styles import ROTATION
from inland_ecdis.portrayal.margins import round_length
from inland_ecdis.portrayal.symbols import Brushes, embedded_path, font_family, line, text_format
from inland_ecdis.portrayal.view.projection import from_wgs84, page_projection, wgs84
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH, Viewport

INK = "#10181c"
SMALL_PT = 6.5
MM_PER_PT = MM_PER_INCH / 72
_GRID_MINUTES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1800)
_LEAST_GRID_MM = 40
_LONGEST_SEGMENT_MM = 16  # of the scale bar


def literal(text: str) -> str:
    """Escapes text for a label, which would evaluate [% %] and replace $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda match: f"[% char({ord(match[0])}) %]", text)


def font(points: float, *, bold: bool = False) -> QFont:
    made = QFont(font_family())
    made.setPointSizeF(points)
    made.setBold(bold)
    return made


def metrics_at_100(*, bold: bool) -> QFontMetricsF:
    """The metrics of the font at a size of 100, where its measures are not rounded coarsely."""
    large = font(1, bold=bold)
    large.setPixelSize(100)
    return QFontMetricsF(large)


def width_mm(text: str, points: float, *, bold: bool = False) -> float:
    return metrics_at_100(bold=bold).horizontalAdvance(text) / 100 * points * MM_PER_PT


def wrapped(text: str, room_mm: float, points: float, *, bold: bool = False) -> list[str]:
    lines: list[str] = []
    for word in re.findall(r"[\S\N{NO-BREAK SPACE}]+", text):
        if lines and width_mm(f"{lines[-1]} {word}", points, bold=bold) <= room_mm:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def place(item: QgsLayoutItem, name: str, box: Box, page: int = 0) -> None:
    item.setId(name)
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y), page=page)


def _add(layout: QgsPrintLayout, item: QgsLayoutItem, name: str, box: Box, page: int = 0) -> QgsLayoutItem:
    layout.addLayoutItem(item)
    place(item, name, box, page)
    return item


def label(
    layout: QgsPrintLayout, name: str, box: Box, text: str, points: float, *, page: int = 0, bold: bool = False
) -> QgsLayoutItemLabel:
    """Adds a label. Text that comes from outside must have passed `literal`."""
    item = QgsLayoutItemLabel(layout)
    item.setText(text)
    if hasattr(item, "setTextFormat"):  # since QGIS 3.24
        item.setTextFormat(lettering(points, bold=bold))
    else:
        item.setFont(font(points, bold=bold))
        item.setFontColor(QColor(INK))
    item.setHAlign(Qt.AlignmentFlag.AlignLeft)
    item.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    return _add(layout, item, name, box, page)


def framed(item: QgsLayoutItemLabel, token: str) -> None:
    item.setMarginX(1.5)
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(Brushes(PAPER).colour(token))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))


def lettering(points: float, *, bold: bool = False) -> QgsTextFormat:
    return text_format(points * MM_PER_PT, QColor(INK), bold=bold)


def framed_map(
    layout: QgsPrintLayout, name: str, box: Box, viewport: Viewport, layers: Sequence[QgsMapLayer]
) -> QgsLayoutItemMap:
    item = _add(layout, QgsLayoutItemMap(layout), name, box)
    item.setCrs(QgsCoordinateReferenceSystem.fromProj(page_projection(viewport.lat)))
    item.setLayers(list(layers))
    item.setKeepLayerSet(True)
    centre = from_wgs84(item.crs()).transform(QgsPointXY(viewport.lon, viewport.lat))
    item.setExtent(QgsRectangle.fromCenterAndSize(centre, *viewport.size_m))
    item.setMapRotation(-viewport.up_deg)
    item.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # no label is cut by the frame
    item.setFrameEnabled(True)
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    return item


def main_map(
    layout: QgsPrintLayout, box: Box, viewport: Viewport, layers: Sequence[QgsMapLayer], display: Display
) -> QgsLayoutItemMap:
    item = framed_map(layout, "map", box, viewport, layers)
    item.setBackgroundColor(Brushes(display.palette).colour("NODTA"))
    item.grids().addGrid(_grid(item, viewport, display))
    item.updateBoundingRect()
    layout.setReferenceMap(item)
    return item


def _grid(map_item: QgsLayoutItemMap, viewport: Viewport, display: Display) -> QgsLayoutItemMapGrid:
    def interval_minutes(m_per_deg: float) -> float:
        mm_per_minute = m_per_deg / 60 * 1000 / viewport.scale
        return next((step for step in _GRID_MINUTES if step * mm_per_minute >= _LEAST_GRID_MM), _GRID_MINUTES[-1])

    east, north = map(interval_minutes, metres_per_degree(viewport.lat))
    grid = QgsLayoutItemMapGrid("WGS 84", map_item)
    grid.setCrs(wgs84())
    grid.setIntervalX(east / 60)
    grid.setIntervalY(north / 60)
    grid.setLineSymbol(line(Brushes(display.palette).stroke("solid", 0.08, "CHGRD", 0.3)))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(QgsLayoutItemMapGrid.AnnotationFormat.DegreeMinutePadded)
    grid.setAnnotationPrecision(max(0, -math.floor(math.log10(min(east, north)))))
    grid.setAnnotationTextFormat(lettering(6))
    grid.setAnnotationFrameDistance(0.9)
    grid.setRotatedAnnotationsMarginToCorner(6)
    for side in (QgsLayoutItemMapGrid.BorderSide.Left, QgsLayoutItemMapGrid.BorderSide.Right):
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, side)
    # On a turned map both kinds of line reach every edge, and their figures would collide.
    upright = f"abs(cos(radians({ROTATION}))) > 0.7"
    # To QGIS, x means the lines that run along the x axis: the latitudes.
    for side, across, along in (("Left", "x", "y"), ("Right", "x", "y"), ("Top", "y", "x"), ("Bottom", "y", "x")):
        key = getattr(QgsLayoutObject.DataDefinedProperty, f"MapGridAnnotationDisplay{side}")
        shown = QgsProperty.fromExpression(f"if({upright}, '{across}_only', '{along}_only')")
        grid.dataDefinedProperties().setProperty(key, shown)
    grid.refresh()
    return grid


def north_arrow(layout: QgsPrintLayout, map_item: QgsLayoutItemMap, box: Box) -> None:
    arrow = QgsLayoutItemPicture(layout)
    drawing = (RESOURCES / "portrayal" / "north-arrow.svg").read_bytes()
    arrow.setPicturePath(embedded_path(drawing), QgsLayoutItemPicture.Format.FormatSVG)
    arrow.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    _add(layout, arrow, "north arrow", box)
    arrow.setLinkedMap(map_item)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)


def read_logo(path: Path) -> tuple[bytes, float]:
    """The picture in a file, and its width over its height."""
    is_svg = path.suffix.lower() == ".svg"
    size = QSvgRenderer(str(path)).defaultSize() if is_svg else QImageReader(str(path)).read().size()
    if size.isEmpty():
        raise InputError(tr("{path}: not a picture. Give a PNG, JPEG or SVG file as the logo").format(path=path))
    return path.read_bytes(), size.width() / size.height()


def logo(layout: QgsPrintLayout, name: str, path: Path, room: Box, page: int) -> Box:
    """Adds a logo at the right end of the room, and returns its box. The layout holds the picture itself."""
    content, aspect = read_logo(path)
    width = min(room.width, room.height * aspect)
    box = room._replace(x=room.x + room.width - width, width=width)
    picture, formats = QgsLayoutItemPicture(layout), QgsLayoutItemPicture.Format
    kind = formats.FormatSVG if path.suffix.lower() == ".svg" else formats.FormatRaster
    picture.setPicturePath(embedded_path(content), kind)
    picture.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.MiddleRight)
    _add(layout, picture, name, box, page)
    return box


def scale_bar(layout: QgsPrintLayout, map_item: QgsLayoutItemMap, box: Box, scale: float) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(map_item)
    in_km = scale > 30_000
    units = QgsUnitTypes.DistanceUnit
    bar.setUnits(units.DistanceKilometers if in_km else units.DistanceMeters)
    bar.setUnitLabel("km" if in_km else "m")
    figures = QgsBasicNumericFormat()
    figures.setShowThousandsSeparator(False)
    bar.setNumericFormat(figures)
    most_m = scale * _LONGEST_SEGMENT_MM / 1000
    bar.setUnitsPerSegment(round_length(most_m / 1000 if in_km else most_m, (1, 2, 2.5, 5)))
    bar.setNumberOfSegments(4)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.3)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0.5)
    bar.setTextFormat(lettering(SMALL_PT))
    _add(layout, bar, "scale bar", box._replace(y=box.y + 1, width=1, height=1))
    bar.resizeToMinimumWidth()
