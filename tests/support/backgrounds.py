"""Backgrounds of one colour: a raster file, and tiles from loopback."""

from osgeo import gdal, osr
from qgis.PyQt.QtCore import QBuffer, QIODevice
from qgis.PyQt.QtGui import QColor, QImage

from tests.support.web_server import WebServer

PINK = "#f0a0c0"
TEMPLATE = "/{z}/{x}/{y}.png"


def pink_raster(path, bounds, **tags):
    west, south, east, north = bounds
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 8, 8, 3, options=["PHOTOMETRIC=RGB"])
    raster.SetGeoTransform([west, (east - west) / 8, 0, north, 0, (south - north) / 8])
    raster.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    raster.SetMetadata(tags)
    for number, value in enumerate(bytes.fromhex(PINK[1:]), 1):
        raster.GetRasterBand(number).Fill(value)
    raster.FlushCache()
    return path


class TileServer(WebServer):
    """Answers each address of `TEMPLATE` with a pink tile, and any other as it is told."""

    def __init__(self, answers=None):
        super().__init__(answers)
        tile, buffer = QImage(256, 256, QImage.Format.Format_RGB32), QBuffer()
        tile.fill(QColor(PINK))
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        tile.save(buffer, "PNG")
        self.tile = bytes(buffer.data())

    def response_to(self, request):
        folder = request.path.split("/")[1]
        self.answers[request.path] = self.tile if folder.isdigit() else self.answers.get(f"/{folder}", b"")
        return super().response_to(request)
