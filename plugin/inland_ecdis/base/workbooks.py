"""The cells of a spreadsheet in XLSX or ODS, as text."""

from __future__ import annotations

import os
import uuid
import zipfile
from typing import IO

from osgeo import gdal, ogr

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

MAX_TABLE_MB = 200

# GDAL 3.2 can set an option only for the whole process, not for one thread.
_get_gdal_option = getattr(gdal, "GetThreadLocalConfigOption", gdal.GetConfigOption)
_set_gdal_option = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)

Sheet = dict[int, list[str]]  # the cells of each row, by its number


def read_sheets(file: IO[bytes]) -> dict[str, Sheet]:
    """The sheets by name. A refusal does not name the file."""
    refusal = InputError(tr("is not a whole workbook in XLSX or ODS; save it as CSV"))
    try:
        with zipfile.ZipFile(file) as archive:
            unpacked_bytes = sum(member.file_size for member in archive.infolist())
            driver = "ODS" if "mimetype" in archive.namelist() else "XLSX"
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        raise refusal from None
    if max(unpacked_bytes, file.seek(0, os.SEEK_END)) > MAX_TABLE_MB * 2**20:
        raise InputError(tr("larger than the limit of {limit} MB when unpacked").format(limit=MAX_TABLE_MB))
    file.seek(0)
    name = f"/vsimem/{uuid.uuid4().hex}.{driver.lower()}"  # GDAL goes by the ending
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}  # titles may stand first
    before = {option: _get_gdal_option(option, None) for option in options}
    gdal.FileFromMemBuffer(name, file.read())
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for option, value in options.items():
            _set_gdal_option(option, value)
        gdal.ErrorReset()
        book = gdal.OpenEx(name, gdal.OF_VECTOR, allowed_drivers=[driver])
        layers = [book.GetLayer(at) for at in range(book.GetLayerCount())] if book else []
        sheets = {layer.GetName(): _cells(layer) for layer in layers}
        if book is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise refusal
        return sheets
    except RuntimeError:  # another plugin may have turned GDAL's exceptions on
        raise refusal from None
    finally:
        gdal.Unlink(name)
        gdal.PopErrorHandler()
        for option, old in before.items():
            _set_gdal_option(option, old)


def _cells(sheet: ogr.Layer) -> Sheet:
    return {row.GetFID(): [row.GetFieldAsString(at) for at in range(row.GetFieldCount())] for row in sheet}
