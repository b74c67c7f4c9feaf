"""The files that maps are written to. An export that fails leaves what was there before."""

from __future__ import annotations

import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsMapSettings
from qgis.PyQt.QtCore import QBuffer, QIODevice
from qgis.PyQt.QtGui import QImage

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

GEOTIFFS = (".tif", ".tiff")
PICTURES = (".png", ".jpg", ".jpeg", *GEOTIFFS)
SNAPSHOT = ".gpkg"
FORMATS = (*PICTURES, ".pdf", ".svg", SNAPSHOT)
FILMS = (".gif", ".mp4")
_JPEG_QUALITY = 92


def check_output(path: Path, formats: Sequence[str] = FORMATS) -> None:
    if path.suffix.lower() not in formats:
        raise InputError(
            tr("{path}: cannot write this format; use one of {formats}").format(path=path, formats=", ".join(formats))
        )
    if not path.parent.is_dir():
        raise InputError(tr("{path}: no such folder").format(path=path))


@contextmanager
def drafts_for(path: Path) -> Iterator[tuple[Path, list[Path]]]:
    """Gives a name to write to, in an empty folder, and a list.

    If all goes well, the folder's files are moved beside `path`, and the list names them.
    """
    # Not a folder from `tempfile`, which is private: on Windows, a file that is made there stays private when moved.
    folder = path.absolute().with_name(f".inland-ecdis-{secrets.token_hex(4)}")
    written: list[Path] = []
    try:
        folder.mkdir()
        try:
            yield folder / path.name, written
            written += [draft.replace(path.with_name(draft.name)) for draft in sorted(folder.iterdir())]
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def save(image: QImage, map_settings: QgsMapSettings, path: Path) -> None:
    if path.suffix.lower() in GEOTIFFS:
        _save_geotiff(image, map_settings, path)
    else:
        save_plain(image, path)


def save_plain(image: QImage, path: Path) -> None:
    """Writes a PNG or a JPEG, which knows nothing of its place on the earth."""
    suffix = path.suffix.lower()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, suffix[1:].upper(), -1 if suffix == ".png" else _JPEG_QUALITY)
    path.write_bytes(bytes(buffer.data()))


def _save_geotiff(image: QImage, map_settings: QgsMapSettings, path: Path) -> None:
    from osgeo import gdal

    image = image.convertToFormat(QImage.Format.Format_RGBX8888)
    width, height = image.width(), image.height()
    raster = gdal.GetDriverByName("MEM").Create("", width, height, 3)
    pixels = image.constBits().asstring(4 * width * height)
    raster.WriteRaster(0, 0, width, height, pixels, buf_pixel_space=4, buf_line_space=4 * width, buf_band_space=1)
    corner, right, down = (map_settings.mapToPixel().toMapCoordinates(*at) for at in ((0, 0), (width, 0), (0, height)))
    across, along = (right - corner) / width, (down - corner) / height
    raster.SetGeoTransform([corner.x(), across.x(), along.x(), corner.y(), across.y(), along.y()])
    raster.SetProjection(map_settings.destinationCrs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    dpi = f"{map_settings.outputDpi():g}"
    raster.SetMetadata({"TIFFTAG_XRESOLUTION": dpi, "TIFFTAG_YRESOLUTION": dpi, "TIFFTAG_RESOLUTIONUNIT": "2"})
    # By way of memory, since GDAL does not report a write that fails when it closes the file.
    draft = f"/vsimem/inland_ecdis_{id(raster)}.tif"
    gdal.GetDriverByName("GTiff").CreateCopy(
        draft, raster, options=["COMPRESS=DEFLATE", "TILED=YES", "PHOTOMETRIC=RGB"]
    )
    file = gdal.VSIFOpenL(draft, "rb")
    content = gdal.VSIFReadL(1, gdal.VSIStatL(draft).size, file)
    gdal.VSIFCloseL(file)
    gdal.Unlink(draft)
    path.write_bytes(content)
