"""What the chart has in and around one view: its water, its marks and its texts."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter, QPen, QTransform

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import DRAWN_TABLES, HIDDEN, wkb_of
from inland_ecdis.portrayal.captions.chart_texts import ChartText, chart_wishes
from inland_ecdis.portrayal.captions.faces import box_of
from inland_ecdis.portrayal.captions.room import MARK, Room
from inland_ecdis.portrayal.captions.wishes import CaptionBox, Sign, Wish
from inland_ecdis.portrayal.chart.styles import overview_scale
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.view.viewport import Viewport

_SPARE_MM = 60  # around the view, so that a moving map seldom reads the library
_DOTS_PER_MM = 2
_WATERWAY_MM = 2  # of the overview's lines
_FULL_DETAIL_SCALE = 5000
_MOST_ROWS = 3000
_IS_WATER = (
    f"covered <> {HIDDEN} AND (style = 'depth' OR upper(acronym) IN "
    "('UNSARE', 'RIVERS', 'CANALS', 'LAKARE', 'DOCARE', 'LOKBSN'))"
)
_IN_BOUNDS = "FROM rtree_{0}_geom JOIN {0} ON fid = id WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"


class ChartSource(NamedTuple):
    """Where another thread can read what the chart's layers show."""

    path: Path
    changed: tuple[int, ...] = ()  # differs after each change of the library
    marks: str | None = None  # the layer's filter, or None if it is not shown
    texts: str | None = None  # also None where QGIS writes them as labels

    @classmethod
    def of(cls, layers: Mapping[str, QgsVectorLayer], *, with_texts: bool) -> ChartSource | None:
        """`layers` are the chart's layers that are shown, by table."""
        layers = {name: layer for name, layer in layers.items() if name in DRAWN_TABLES}
        if not layers:
            return None
        path = next(iter(layers.values())).source().partition("|layername=")[0]
        changed = []
        for file in (path, f"{path}-wal"):
            with suppress(OSError):
                status = os.stat(file)
                changed += [status.st_mtime_ns] if status.st_size else []
        filters = {name: layer.subsetString() or "1" for name, layer in layers.items()}
        return cls(Path(path), tuple(changed), filters.get("points"), filters.get("texts") if with_texts else None)


class Ground:
    """It is read once, and serves for as long as the view only slides a little."""

    def __init__(self, source: ChartSource | None, view: Viewport, display: Display) -> None:
        spare = 2 * _SPARE_MM * view.pixels_per_mm
        self._made_for = (source, display)
        self.view = view._replace(width=view.width + spare, height=view.height + spare)
        self._water = np.zeros((1, 1), bool)
        self._marks = np.zeros((0, 4))
        self._wishes: list[Wish] = []
        if source and view.scale < overview_scale(display):
            self._read(source, display)
        elif source:
            rows = f"SELECT geom {_IN_BOUNDS.format('overview_lines')}"
            lines = Library(source.path).query(rows, *self.view.outline().bounds)
            self._water = _flooded(self.view, [wkb_of(blob) for (blob,) in lines])
        lon, lat = np.array([wish.place for wish in self._wishes]).reshape(-1, 2).T
        self._places = lon, lat

    def serves(self, source: ChartSource | None, view: Viewport, display: Display) -> bool:
        ours = self.view
        if (source, display) != self._made_for or not math.isclose(view.scale, ours.scale, rel_tol=1e-3):
            return False
        x, y = ours.to_mm(view.lon, view.lat)
        is_inside = 2 * abs(x) + view.width_mm <= ours.width_mm and 2 * abs(y) + view.height_mm <= ours.height_mm
        return is_inside and abs(view.up_deg - ours.up_deg) < 0.05

    def room(self, view: Viewport) -> Room:
        """The room of a view, with the water and the chart's marks in it."""
        room = Room(view)
        x, y = self.view.to_mm(view.lon, view.lat)
        if self._water.size > 1:
            top = max(round((y + (self.view.height_mm - view.height_mm) / 2) * _DOTS_PER_MM), 0)
            left = max(round((x + (self.view.width_mm - view.width_mm) / 2) * _DOTS_PER_MM), 0)
            seen = self._water[top + 1 :: _DOTS_PER_MM, left + 1 :: _DOTS_PER_MM][: room.shape[0], : room.shape[1]]
            room.water[: seen.shape[0], : seen.shape[1]] = seen
        marks = self._marks - (x, y, 0, 0)
        in_view = (np.abs(marks[:, :2]) - marks[:, 2:] < (room.half_width, room.half_height)).all(axis=1)
        room.take(map(CaptionBox._make, marks[in_view].tolist()), MARK)
        return room

    def is_water(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """For spots of `view`. Beyond its edge, the water goes on as it is there."""
        rows = np.clip((y + self.view.height_mm / 2) * _DOTS_PER_MM, 0, self._water.shape[0] - 1)
        columns = np.clip((x + self.view.width_mm / 2) * _DOTS_PER_MM, 0, self._water.shape[1] - 1)
        return self._water[rows.astype(int), columns.astype(int)]

    def wishes(self, view: Viewport) -> list[Wish]:
        """Those of the chart's texts in a view, the weightiest first."""
        x, y = view.to_mm(*self._places)
        in_view = (np.abs(x) < view.width_mm / 2) & (np.abs(y) < view.height_mm / 2)
        return [self._wishes[index] for index in np.flatnonzero(in_view).tolist()]

    def _read(self, source: ChartSource, display: Display) -> None:
        library, view = Library(source.path), self.view
        bounds = view.outline().bounds
        scale = min(view.scale, _FULL_DETAIL_SCALE) if display.full_detail else view.scale
        in_scale = f"max_scale >= {scale} AND min_scale < {scale}"
        shapes = library.query(f"SELECT geom {_IN_BOUNDS.format('areas')} AND {_IS_WATER}", *bounds)
        self._water = _flooded(view, [wkb_of(blob) for (blob,) in shapes])
        if source.marks:
            rows = f"{_IN_BOUNDS.format('points')} AND {in_scale} AND ({source.marks}) LIMIT {_MOST_ROWS}"
            marks = library.query(f"SELECT geom, style {rows}", *bounds)
            self._marks = np.array([_mark_box(view, blob, style) for blob, style in marks]).reshape(-1, 4)
        if source.texts:
            rows = f"{_IN_BOUNDS.format('texts')} AND {in_scale} AND ({source.texts})"
            columns = "geom, fid, cell, record, style, text, shallow_m"
            order = f"ORDER BY style = 'sounding', shallow_m LIMIT {_MOST_ROWS}"
            texts = library.query(f"SELECT {columns} {rows} {order}", *bounds)
            self._wishes = chart_wishes([ChartText(_point(blob), *row) for blob, *row in texts], display)


def _point(blob: bytes) -> tuple[float, float]:
    wkb = wkb_of(blob)
    lon, lat = np.frombuffer(wkb, "<f8" if wkb[0] else ">f8", 2, 5).tolist()
    return lon, lat


def _mark_box(view: Viewport, blob: bytes, style: str) -> CaptionBox:
    symbol, *flags = style.split()
    if symbol.startswith("sector"):  # an arc, with room inside it
        return CaptionBox(*view.to_mm(*_point(blob)), 1, 1)
    return box_of(Sign(symbol, true_deg=0 if "turned" in flags else None), view.to_mm(*_point(blob)))


def _flooded(view: Viewport, shapes: list[bytes]) -> np.ndarray:
    """Which dots of a view lie in one of the areas, or on one of the lines."""
    width, height = math.ceil(view.width_mm * _DOTS_PER_MM), math.ceil(view.height_mm * _DOTS_PER_MM)
    image = QImage(width, height, QImage.Format.Format_Grayscale8)
    image.fill(0)
    plane, dots_per_m = LocalPlane(view.lon, view.lat), _DOTS_PER_MM / view.metres_per_mm
    to_dots = QTransform.fromTranslate(view.width_mm / 2 * _DOTS_PER_MM, view.height_mm / 2 * _DOTS_PER_MM)
    to_dots.rotate(-view.up_deg).scale(plane.east_m_per_deg * dots_per_m, -plane.north_m_per_deg * dots_per_m)
    to_dots.translate(-view.lon, -view.lat)
    painter = QPainter(image)
    for wkb in shapes:
        shape = QgsGeometry()
        shape.fromWkb(wkb)
        if shape.isNull():
            continue
        path = to_dots.map(shape.constGet().asQPainterPath())
        if shape.constGet().dimension() == 2:
            painter.fillPath(path, Qt.GlobalColor.white)
        else:
            painter.strokePath(path, QPen(Qt.GlobalColor.white, _WATERWAY_MM * _DOTS_PER_MM))
    painter.end()
    dots = np.frombuffer(image.constBits().asstring(height * image.bytesPerLine()), np.uint8)
    return dots.reshape(height, -1)[:, :width] > 0
