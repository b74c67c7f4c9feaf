"""Find a free place beside each vessel for its name. Where there is none the name is left off, never the vessel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from inland_ecdis.chart.geodesy import towards
from inland_ecdis.portrayal.symbols import TEXT_MM
from inland_ecdis.portrayal.traffic_styles import LEAST_OUTLINE_MM
from inland_ecdis.portrayal.view import View
from inland_ecdis.traffic.hull import extent_m
from inland_ecdis.traffic.snapshot import Target

_GRID_MM = 1.5
_SYMBOL_MM = 2.4
_CHARACTER_MM = 0.68 * TEXT_MM
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, 1), (1, 1), (-1, -1))

Cell = tuple[int, int]


class Box(NamedTuple):
    x: float
    y: float
    half_width: float
    half_height: float

    def cells(self) -> Iterator[Cell]:
        for column in range(
            round((self.x - self.half_width) / _GRID_MM), round((self.x + self.half_width) / _GRID_MM) + 1
        ):
            for row in range(
                round((self.y - self.half_height) / _GRID_MM), round((self.y + self.half_height) / _GRID_MM) + 1
            ):
                yield column, row


def label_boxes(labelling_results: Any, map_settings: Any) -> list[Box]:
    """Where QGIS has put the labels of a map, from its centre."""
    if labelling_results is None or map_settings.rotation():  # a label's rectangle is not turned with the map
        return []
    extent, per_mm = map_settings.visibleExtent(), map_settings.mapUnitsPerPixel() * map_settings.outputDpi() / 25.4
    centre = extent.center()
    rectangles = (label.labelRect for label in labelling_results.labelsWithinRect(extent))
    return [
        Box(
            (each.center().x() - centre.x()) / per_mm,
            (centre.y() - each.center().y()) / per_mm,
            each.width() / per_mm / 2,
            each.height() / per_mm / 2,
        )
        for each in rectangles
    ]


class Captions:
    def __init__(self) -> None:
        self._chosen: dict[int | None, int] = {}  # a name stays on its side for as long as that is free

    def place(self, named: Sequence[tuple[Target, str]], others: Sequence[Box], view: View) -> dict[int | None, str]:
        """Offsets from the antennas, as QGIS reads them, by MMSI. The first in `named` chooses first."""
        taken = {cell for box in others for cell in box.cells()}
        bodies = [_body(target, view) for target, _ in named]
        taken.update(cell for body in bodies for box in body for cell in box.cells())
        offsets, chosen = {}, {}
        for (target, text), body in zip(named, bodies):
            mmsi, antenna, middle = target.vessel.mmsi, body[0], body[len(body) // 2]
            half_width, half_height = len(text) * _CHARACTER_MM / 2, TEXT_MM * 0.4
            places = [(gap, side) for gap in (4.2, 7.5) for side in _SIDES]
            for number in (self._chosen.get(mmsi, 0), *range(len(places))):
                gap, (right, down) = places[number]
                gap *= 0.75 if right and down else 1
                box = Box(
                    middle.x + right * (gap + half_width),
                    middle.y + down * (gap + half_height),
                    half_width,
                    half_height,
                )
                inside = abs(box.x) + half_width < view.width_mm / 2 and abs(box.y) + half_height < view.height_mm / 2
                if inside and taken.isdisjoint(box.cells()):
                    taken.update(box.cells())
                    offsets[mmsi], chosen[mmsi] = f"{box.x - antenna.x:.1f},{box.y - antenna.y - 0.3:.1f}", number
                    break
        self._chosen = chosen
        return offsets


def _body(target: Target, view: View) -> list[Box]:
    """What a vessel covers: its antenna's symbol first, and the middle of its hull in the middle."""
    fix, particulars = target.fix, target.vessel.particulars
    x, y = view.to_mm(fix.lon, fix.lat)
    has_extras = particulars.hazard or (target.vessel.blue_sign and fix.heading_deg is not None)
    reach = _SYMBOL_MM + (3 if has_extras else 0)
    boxes = [Box(x, y, reach, reach)]
    extent = None if fix.heading_deg is None else extent_m(particulars)
    if extent and fix.heading_deg is not None and (extent[0] + extent[1]) / view.metres_per_mm >= LEAST_OUTLINE_MM:
        bow, stern, port, starboard = (min(each / view.metres_per_mm, 150) for each in extent)
        right, up = towards(fix.heading_deg + view.north_deg, 1)
        half_beam = min((port + starboard) / 2, 6)
        steps = int((bow + stern) / 3)
        for step in range(steps + 1):
            ahead = -stern + (bow + stern) * step / steps
            boxes.append(Box(x + right * ahead, y - up * ahead, half_beam, half_beam))
    return boxes
