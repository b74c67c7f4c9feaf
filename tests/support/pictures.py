"""Render with real QGIS, and read the pixels by place."""

import math
from pathlib import Path

import numpy as np
from geographiclib.geodesic import Geodesic
from qgis.PyQt.QtGui import QImage

from inland_ecdis.chart.library import Library
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.render import render
from inland_ecdis.portrayal.view.viewport import Viewport

SIZE = 600
MM = 96 / 25.4
# The standard's day colours, but for NO_DATA
LAND, NO_DATA, DRYING = "#bfbe8f", "#d6d4cf", "#58af9c"
SHALLOW, UNCERTAIN, SAFE, DEEP = "#61b7ff", "#82caff", "#a7d9fb", "#c9edff"
RED, GREEN, MAGENTA, CONTOUR = "#ea5471", "#52e83b", "#c045d1", "#4c5b63"


def as_array(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = np.frombuffer(image.constBits().asstring(image.height() * image.bytesPerLine()), np.uint8)
    return data.reshape(image.height(), -1, 4)[:, :, :3].astype(int)


def matching(pixels, colour, tolerance=12):
    return np.abs(pixels - list(bytes.fromhex(colour[1:]))).max(axis=-1) <= tolerance


class Rendered:
    def __init__(self, library=None, snapshot=None, at=(7.005, 50.005), range_m=300, selected=None, **display):
        start_qgis()
        self.at, self.metres_per_pixel = at, range_m / (SIZE / 2)
        library = library or Library(Path("no such library"))
        frame = Viewport.around(*at, range_m, SIZE, SIZE)
        self.pixels = as_array(render(frame, Display(**display), library, snapshot, selected=selected))

    def pixel_of(self, lon, lat):
        line = Geodesic.WGS84.Inverse(self.at[1], self.at[0], lat, lon)
        reach, turn = line["s12"] / self.metres_per_pixel, math.radians(line["azi1"])
        return round(SIZE / 2 + reach * math.sin(turn)), round(SIZE / 2 - reach * math.cos(turn))

    def colour(self, lon, lat):
        x, y = self.pixel_of(lon, lat)
        return "#" + bytes(self.pixels[y, x].tolist()).hex()

    def find(self, colour, place=None, reach=60, tolerance=12):
        """The pixels of a colour near a place, as arrays of how far right of it and how far above it they are."""
        x, y = self.pixel_of(*(place or self.at))
        rows, columns = np.nonzero(
            matching(self.pixels[y - reach : y + reach, x - reach : x + reach], colour, tolerance)
        )
        return columns - reach + 0.5, reach - rows - 0.5

    def count(self, colour, place=None, reach=60, tolerance=12):
        return len(self.find(colour, place, reach, tolerance)[0])
