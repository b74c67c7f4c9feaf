"""Opens the user's vector files. GDAL is loaded only when there is one to read."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import decode, read_text, wide_encoding

if TYPE_CHECKING:
    from osgeo import gdal, ogr, osr

_MAX_WIDE_MB = 200


@contextmanager
def layers_of(path: Path) -> Iterator[list[ogr.Layer]]:
    """The file's layers. A failure of GDAL or a `ValueError` in the block becomes an `InputError` that names it."""
    from osgeo import gdal

    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        path.stat()
        with warnings.catch_warnings():
            # GDAL 3.7 and later ask for a choice of error style, which is the whole process's to make, not ours.
            warnings.simplefilter("ignore", FutureWarning)
            dataset = _opened(str(path.absolute())) or _opened_as_wide_json(path)
            if dataset is None:
                raise ValueError(tr("not a vector file that GDAL can open"))
            yield [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
        if failures:
            raise ValueError(failures[0])
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except (RuntimeError, ValueError) as error:  # GDAL raises the first if anyone in the process has asked it to
        raise InputError(f"{path}: {' '.join(str(error).split())}") from None
    finally:
        gdal.PopErrorHandler()


def to_wgs84(crs: osr.SpatialReference) -> osr.CoordinateTransformation:
    from osgeo import osr

    wgs84 = osr.SpatialReference()
    wgs84.SetWellKnownGeogCS("WGS84")
    wgs84.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transformation = osr.CreateCoordinateTransformation(crs, wgs84)
    if transformation is None:
        raise ValueError(tr("its coordinate system cannot be turned into WGS 84"))
    return transformation


def _opened(source: str, drivers: list[str] | None = None) -> gdal.Dataset | None:
    from osgeo import gdal

    try:
        return gdal.OpenEx(source, gdal.OF_VECTOR, drivers or [])
    except RuntimeError:
        return None


def _opened_as_wide_json(path: Path) -> gdal.Dataset | None:
    """Open GeoJSON in UTF-16, as Windows programs save it. GDAL cannot, but it takes the JSON in place of a name."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        head = file.read(4096)
    if not (wide_encoding(head) and decode(head).lstrip().startswith("{")):
        return None
    return _opened(read_text(path, _MAX_WIDE_MB).strip(), ["GeoJSON"])
